package members

import (
	"math"

	"structbook/calc/internal/codes/is3370"
	"structbook/calc/internal/codes/is456"
	"structbook/calc/internal/design"
	"structbook/calc/internal/unit"
	"structbook/calc/record"
)

// RingGirder is a ring beam on, or under, evenly spaced columns.
type RingGirder struct {
	Width, Depth design.Figure // mm
	Cover        float64       // mm, clear
	Radius       design.Figure // m, of its centre line
	Columns      design.Figure
	Column       design.Figure // mm, the diameter of each
	Actions      RingActions   // in service; see RingBeamActions
}

func (g RingGirder) open(s *design.Sheet) *design.Sheet {
	return s.Part("").Bind("b", g.Width).Bind("t", g.Depth).Bind("r", g.Radius).
		Bind("M_sup", g.Actions.Support).Bind("M_mid", g.Actions.Span).Bind("T_r", g.Actions.Torsion)
}

// beam gives the section with its shear and torsion at collapse. The sheet has the factor k_f on the service actions.
func (g RingGirder) beam(s *design.Sheet) Beam {
	s.Bind("V_f", g.Actions.FaceShear(s, g.Radius, g.Columns, g.Column))
	return Beam{Width: g.Width, Depth: g.Depth, Cover: g.Cover,
		Shear:   s.Step("factored_shear", "Factored shear", "V_u = k_f*V_f", unit.KN),
		Torsion: s.Step("factored_torsion", "Factored torsion", "T_u = k_f*T_r", unit.KNm)}
}

func (g RingGirder) run(columns Stubs) Run {
	return Run{Beams: 1, Spans: int(g.Columns.Value), Span: 2 * math.Pi * g.Radius.Value / g.Columns.Value,
		Support: g.Column.Value / 1000, Ring: 2 * g.Radius.Value, Stubs: columns}
}

// TankGirder is the RingGirder under a tank. Its top is a liquid face.
type TankGirder struct {
	RingGirder
	Tension, Compression design.Figure // kN round the ring in service: one of them, or neither
}

// Uncracked checks the gross section at a column, by the edition in use. It needs nothing from the staging, so it
// can size the girder before the staging is analysed.
func (g TankGirder) Uncracked(sheet *design.Sheet) {
	s, e := g.open(sheet), is3370.EditionOf(sheet)
	const label = "The concrete does not crack"
	s.Step("bending_stress", "Bending stress on the wet face, at a column", "sigma_b = 6*M_sup*10^6/(b*t^2)", unit.NPerMM2)
	switch {
	case g.Tension.Exists():
		s.Bind("T", g.Tension).Step("cracking_share", "Share of the cracking strength that is used, with the hoop tension",
			"u_c = T*1000/(b*t*sigma_ct) + sigma_b/sigma_cbt", unit.None)
		e.Uncracked(s, "uncracked", label, "u_c <= 1", unit.None)
	case g.Compression.Exists():
		s.Bind("C", g.Compression).Step("hoop_stress", "Compression round the ring", "sigma_h = C*1000/(b*t)", unit.NPerMM2)
		e.Uncracked(s, "uncracked", label, "sigma_b - sigma_h <= sigma_cbt", unit.NPerMM2)
		s.Check("compression", "The concrete carries the compression", "sigma_h/sigma_cc + sigma_b/sigma_cbc <= 1", unit.None, "IS 456 B-4.1")
	default:
		e.Uncracked(s, "uncracked", label, "sigma_b <= sigma_cbt", unit.NPerMM2)
	}
	if e == is3370.Y2021 {
		s.Say("A blank depth is the least at which this section stays uncracked. The crack width is checked with the bars.")
	}
}

// GirderSway is what the staging adds to the girder on it, with wind or earthquake.
type GirderSway struct {
	Moment design.Figure // kN.m, unfactored: the greatest at a column's head
	Axial  design.Figure // kN, factored: the greatest at a column's head
}

// Design chooses the bars for the steel's stress in service and for collapse, lists them, and measures the girder. The
// ring moment, which may be none, is the same all round and stretches the top when it is positive. Hoop compression
// is not counted as a help.
func (g TankGirder) Design(sheet *design.Sheet, ringMoment design.Figure, sway GirderSway) BeamDetail {
	s := g.open(sheet).Bind("V_sup", g.Actions.Shear)
	top, bottom := g.Actions.Support, g.Actions.Span
	if ringMoment.Exists() {
		s.Bind("M_ring", ringMoment)
		top = s.Step("service_hogging", "Hogging in service", "M_top = M_sup + max(M_ring, 0)", unit.KNm)
		bottom = s.Step("service_sagging", "Sagging in service", "M_bot = M_mid + max(-M_ring, 0)", unit.KNm)
	}
	s.Bind("M_top", top).Bind("M_bot", bottom)
	s.Take("column_moment", "Greatest moment from a side load at the head of a column", "M_col", sway.Moment, unit.KNm)
	s.Take("column_load", "Greatest factored load on a column", "P_col", sway.Axial, unit.KN)
	s.Step("load_factor", "Factor on the service actions, as if every column had that load", "k_f = max(1.5, P_col/(2*V_sup))", unit.None)
	beam := g.beam(s)
	beam.Hogging = s.Step("factored_hogging", "Factored hogging, with half the column's moment", "M_h = k_f*M_top + 1.5*M_col/2", unit.KNm)
	beam.Sagging = s.Step("factored_sagging", "Factored sagging", "M_s = max(k_f*M_bot, 1.5*M_col/2)", unit.KNm)
	if g.Tension.Exists() {
		beam.Tension = s.Bind("T", g.Tension).Step("factored_tension", "Factored hoop tension", "N_u = 1.5*T", unit.KN)
	}
	limitState := is3370.EditionOf(s) == is3370.Y2021
	if limitState && s.Get("w_lim") < 0.2 {
		s.Step("fine_stress", "Steel stress for cracks of 0.1 mm", "sigma_f = if(f_y > 250, 100, 85)", unit.NPerMM2).Cite("IS 3370-2:2021 Table 2").BindIn(s, "sigma_st")
	}

	choose := func(s *design.Sheet, depth float64) BeamBars {
		s.Heading("Steel in service")
		s.Value("service_depth", "Effective depth of the bars that are chosen below", "d", depth, unit.MM)
		beam.LeastTop = g.serviceSteel(s.Bind("M", top), "service_top", "Top steel, at the stress of a liquid face")
		beam.LeastBottom = g.serviceSteel(s.Bind("M", bottom), "service_bottom", "Bottom steel, at the same stress")
		if !limitState {
			beam.LeastLinks = g.workingLinks(s, beam.LeastTop)
		}
		s.Heading("Steel at collapse, and the bars")
		return beam.Design(s.Part("bars"))
	}
	// More steel may need another layer, which in turn needs more steel.
	depth := g.Depth.Value
	for last := math.Inf(1); depth < last; {
		last = depth
		s.Try(func() { depth = min(depth, choose(s.Part(""), depth).EffectiveDepth.Value) })
	}
	bars := choose(s, depth)
	if limitState {
		g.crackWidth(s, bars)
	}
	s.Measure(record.Concrete, "Ring girder", "V_c = 2*pi*r*b*t/10^6")
	s.Measure(record.Formwork, "Sides and soffit of the girder", "A_f = 2*pi*r*(b + 2*t)/1000")
	return bars.Schedule(s, g.run(Under))
}

func (g TankGirder) serviceSteel(s *design.Sheet, id, label string) design.Figure {
	if g.Tension.Exists() {
		return s.Step(id, label, "A_w = M*10^6/(sigma_st*j*d) + T*1000/(2*sigma_st)", unit.MM2)
	}
	return s.Step(id, label, "A_w = M*10^6/(sigma_st*j*d)", unit.MM2)
}

// workingLinks checks the shear at working stress, and gives the steel of all the legs of the links at the stress of a
// liquid face.
func (g TankGirder) workingLinks(sheet *design.Sheet, topSteel design.Figure) design.Figure {
	s := sheet.Part("working").Bind("V_T", g.Actions.ShearAtTorsion).Bind("A_s", topSteel)
	s.Step("shear", "Shear stress in service, at a column or with the greatest torsion",
		"tau_w = max(V_sup, V_T + 1600*T_r/b)*1000/(b*d)", unit.NPerMM2).Cite("IS 456 B-6.3.1")
	s.Check("shear_limit", "The section can take it", "tau_w <= tau_w_max", unit.NPerMM2, "IS 456 B-5.2.3")
	s.Step("face_shear", "The same at a column's face, with the greatest torsion", "tau_f = (V_f + 1600*T_r/b)*1000/(b*d)", unit.NPerMM2)
	is456.Table23.Strength(s, s.Step("steel_percent", "Top steel", "p_t = 100*A_s/(b*d)", unit.Percent))
	return s.Step("links", "Links at the stress of a liquid face, all legs", "A_l = 1000*max(0, tau_f - tau_c)*b/sigma_st", unit.MM2PerM).Cite("IS 456 B-5.4")
}

func (g TankGirder) crackWidth(s *design.Sheet, bars BeamBars) {
	s.Heading("Crack width on the wet face")
	pitch := (g.Width.Value - 2*(g.Cover+bars.Links.Diameter.Value) - bars.Top.Diameter.Value) / float64(max(bars.Top.PerLayer-1, 1))
	is3370.Cracked{Width: g.Width, Thickness: g.Depth, Steel: bars.Top.Area, Diameter: bars.Top.Diameter, Limit: s.Ref("w_lim"),
		Cover:   s.Step("top_cover", "Cover to the centre of the top bars", "c = t - d", unit.MM),
		Spacing: s.Value("top_pitch", "Pitch of the top bars", "s", math.Ceil(max(pitch, 1)), unit.MM)}.InBending(s, s.Ref("M_top"), g.Tension)
}
