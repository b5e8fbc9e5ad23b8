package flatreservoir

import (
	"math"

	"structbook/calc/formula"
	"structbook/calc/internal/codes/is1893"
	"structbook/calc/internal/codes/is456"
	"structbook/calc/internal/design"
	"structbook/calc/internal/members"
	"structbook/calc/internal/unit"
	"structbook/calc/record"
)

// raft is a square slab under upstanding ribs: four through the outer columns, four along the edges and four radial.
type raft struct {
	side, thickness float64 // m
	top, bottom     record.Bar
	ribs            [ribKinds]members.BeamDetail
	grillage        *grillage
}

const raftCover = 75 // mm, to the centre of the slab's bars

// supportCoefficient is for two adjacent edges discontinuous, which covers a panel with one.
var supportCoefficient = &formula.Table{Source: "IS 456 Table 26", X: []float64{1, 1.1, 1.2, 1.3, 1.4, 1.5, 1.75, 2},
	Y: []float64{0.047, 0.053, 0.060, 0.065, 0.071, 0.075, 0.084, 0.091}}

func (f *raft) design(sheet *design.Sheet, stand *members.Stand) {
	s := sheet.Part("").Bind("W_s", stand.Weight).Bind("M_f", stand.FullMoment).Bind("M_e", stand.EmptyMoment).
		Bind("V_f", stand.FullShear).Bind("V_e", stand.EmptyShear)
	s.Section("Raft: the soil")
	s.Say("The raft is square, with its sides parallel to the outer braces. The soil on it is ignored, and the side load acts along a diagonal.")
	s.Derive("raft_beam_width", "Width of the ribs under the columns", "b_R = d_c + 100")
	s.Derive("raft_edge_beam_width", "Width of the edge ribs", "b_E = max(300, up(b_R/2, 50))")
	s.Derive("water_table_depth", "Depth of the water table", "h_t = D_f/2")
	s.Step("foundation.load", "Load on the raft, full", "P = W + W_s", unit.KN)
	s.Step("foundation.load_empty", "Load on the raft, empty", "P_e = W_e + W_s", unit.KN)
	s.Step("raft.column_spacing", "Side of the square of columns", "l_s = sqrt(2)*r", unit.M)
	f.thickness = s.Size("raft_thickness", 250, 25).Value / 1000
	s.Aim("t_s + 200 <= d_R").Grow("raft_beam_depth")
	if s.Get("t_s")+50 > s.Get("d_R") {
		s.Refuse("raft_beam_depth", "is {d_R} mm; it includes the slab of {t_s} mm, and must be at least 50 mm deeper")
	}
	if s.Get("t_s") < 2*raftCover+20 {
		s.Refuse("raft_thickness", "is {t_s} mm, which leaves no room for two meshes at a cover of 75 mm")
	}
	s.Fit(func() { f.soil(s) })
	if s.Get("e_c") < 0.1 {
		s.Refuse("raft_side", "is {B} m, which leaves no slab between the edge ribs and those through the columns, {b_R} mm wide and {l_s} m apart")
	}
	if s.Get("b_R")/1000 > 0.8*s.Get("r") {
		s.Refuse("raft_beam_width", "is {b_R} mm: ribs of that width leave no room between the columns")
	}
	if s.Get("b_R") < s.Get("d_c") {
		s.Warn("The raft's ribs are narrower than the columns: widen them round each column, to hold its starter bars.")
	}
	s.Section("Raft: the slab")
	f.slab(s.Part("raft").Member("Raft slab", "S").SizedBy("raft_thickness").BarsFrom("raft_bar_diameter"))
	s.Section("Raft: the ribs")
	f.designRibs(s, stand)
}

func (f *raft) soil(s *design.Sheet) {
	f.side = s.Size("raft_side", formula.Up(s.Get("l_s")+1.5, 0.1), 0.1).Value
	s.Step("raft.edge_gap", "Clear width of an edge panel", "e_c = (B - l_s - (b_R + 2*b_E)/1000)/2", unit.M)
	s.Aim("l_s + (b_R + 2*b_E)/1000 + 1 <= B").Grow("raft_side") // room for the formwork between the ribs
	s.Step("raft.weight", "Own weight", "W_f = gamma_c*(B^2*t_s/1000 + 4*(d_R - t_s)/10^6*(b_R*(B + r) + b_E*B))", unit.KN)
	s.Step("raft.modulus", "Modulus about a diagonal", "Z_r = B^3/(6*sqrt(2))", unit.M3)
	soil := s.Part("soil").SizedBy("raft_side")
	soil.Step("pressure", "Pressure, full", "q_0 = (P + W_f)/B^2", unit.KNPerM2)
	soil.Check("bearing", "The soil carries it", "q_0 <= q_a", unit.KNPerM2, "IS 456 34.1")
	soil.Step("pressure_max", "Greatest pressure, with wind or earthquake", "q_max = q_0 + M_f/Z_r", unit.KNPerM2)
	is1893.BearingIncrease(soil)
	soil.Check("bearing_lateral", "The soil carries it with wind or earthquake", "q_max <= k_q*q_a", unit.KNPerM2, "IS 1893-1 6.3.5.2")
	empty := soil.Step("weight_empty", "Weight on the soil, empty", "W_0 = P_e + W_f", unit.KN)
	soil.Step("pressure_min", "Least pressure", "q_min = min(W_0/B^2 - M_e/Z_r, q_0 - M_f/Z_r)", unit.KNPerM2)
	soil.Check("no_lift_empty", "No corner lifts, empty", "M_e/Z_r <= W_0/B^2", unit.KNPerM2, "")
	soil.Check("no_lift_full", "No corner lifts, full", "M_f/Z_r <= q_0", unit.KNPerM2, "")
	is456.Overturning(soil, "overturning", "It does not overturn, empty", s.Ref("M_e"), soil.Step("restoring", "Restoring moment about an edge", "M_r = W_0*B/2", unit.KNm))
	is456.Sliding(soil, "sliding", "It does not slide, empty", s.Ref("V_e"), empty)
	is456.Sliding(soil, "sliding_full", "It does not slide, full", s.Ref("V_f"), soil.Step("weight_full", "Weight on the soil, with the water", "W_1 = W_0 + W_w", unit.KN))
	soil.Step("uplift", "Uplift, with water to at least half the depth", "U = gamma_w*B^2*max(D_f - h_t, D_f/2)", unit.KN)
	soil.Check("flotation", "It does not float, empty", "1.25*U <= W_0", unit.KN, "IS 3370-1:2021 8").Grow("raft_thickness")
}

func (f *raft) slab(s *design.Sheet) {
	s.Step("net_pressure", "Net pressure from gravity", "q_n = P/B^2", unit.KNPerM2)
	s.Step("panel_circle", "Circle inscribed in a triangular panel", "d_t = (2 - sqrt(2))*r", unit.M)
	s.Step("panel_moment", "Moment in that panel, from gravity", "M_t = q_n*d_t^2/30", unit.KNmPerM)
	s.Step("design_pressure", "Factored pressure at a corner, taken everywhere", "q_u = 1.5*(q_n + M_f/Z_r)", unit.KNPerM2)
	s.Step("edge_span", "Span from a column's rib to the edge rib", "l_e = (B - l_s - b_E/1000)/2", unit.M)
	ratio := s.Step("edge_ratio", "Ratio of the sides of an edge panel", "r_e = max(l_s, l_e)/min(l_s, l_e)", unit.None)
	if ratio.Value > 2 {
		s.Value("edge_coefficient", "It spans one way, as a propped cantilever", "alpha_e", 0.125, unit.None)
	} else {
		s.Lookup("edge_coefficient", "Its moment coefficient", "alpha_e", supportCoefficient, ratio, unit.None)
	}
	members.OpenStrip(s, s.Ref("t_s"), s.Value("cover", "Cover to the centre of the bars", "c_s", raftCover, unit.MM))
	mat := members.Face{Smallest: 10, ShearSteel: 0.5, Where: "each way, at the top and at the bottom",
		Moment: s.Step("factored_moment", "Greatest moment: triangular, edge or corner panel", "M_u = q_u*max(d_t^2/30, alpha_e*min(l_s, l_e)^2, 0.047*l_e^2)", unit.KNmPerM),
		Shear:  s.Step("factored_shear", "Shear at $d$ from a rib", "V_u = q_u*max(0, max(d_t/2, 0.6*l_e) - b_R/2000 - d/1000)", unit.KNPerM)}.Design(s)
	length := f.side - 0.1
	f.bottom = s.Bar(mat.Bars("bottom, each way", 2*mat.Across(length)).You(0.2, length, 0.2))
	f.top = s.Bar(mat.Bars("top, each way", 2*mat.Across(length)).Straight(length))
	s.Measure(record.Excavation, "Pit, with working space", "V_x = (B + 1)^2*(D_f + 0.1)")
	s.Measure(record.LeanConcrete, "100 mm under the raft", "V_l = 0.1*(B + 0.2)^2")
	s.Measure(record.Concrete, "Raft slab", "V_c = B^2*t_s/1000")
	ribs := s.Part("raft_ribs.").Member("Raft ribs", "G")
	ribs.Heading("For the quantities")
	ribs.Step("panel_share", "Clear size of a triangular panel, over its size on centre lines", "k_p = max(0, 1 - b_R/(1000*d_t))", unit.None)
	ribs.Step("plan_area", "Area of the ribs in plan", "A_r = B^2 - 4*e_c*(e_c + l_s - b_R/1000) - 2*(k_p*r)^2", unit.M2)
	ribs.Step("side_length", "Length of their inner sides", "l_r = 24*e_c + 8*(l_s - b_R/1000) + 4*k_p*(2*r + l_s)", unit.M)
	ribs.Measure(record.Concrete, "Raft ribs, above the slab", "V_c = A_r*(d_R - t_s)/1000")
	ribs.Measure(record.Formwork, "Edge of the raft, and sides of the ribs", "A_f = (4*B*d_R + l_r*(d_R - t_s))/1000")
}

func (f *raft) designRibs(s *design.Sheet, stand *members.Stand) {
	s.Say("The ribs are solved as a grillage without torsion, for every combination. It carries the forces and moments at the feet of the five " +
		"columns, and the plane of soil pressure that balances them; each patch of soil bears on the nearest rib.")
	width, edge := s.Get("b_R")/1000, s.Get("b_E")/1000
	f.grillage = newGrillage(f.side, s.Get("l_s")/2, (f.side-edge)/2, edge/width, stand.Footing.Value)
	actions, miss, err := f.grillage.envelope(stand.Bases)
	if err != nil {
		s.Unbuildable(err.Error())
	}
	s.Value("raft.imbalance", "Greatest difference between the loads and the soil's push", "e_g", math.Round(1e5*miss)/1e3, unit.Percent)
	s.Check("raft.balanced", "The soil balances the loads", "e_g <= 0.1", unit.Percent, "").Rule()
	straight := members.Run{Beams: 4, Span: f.side - edge, Support: edge, Stubs: members.Over}
	for kind, rib := range [ribKinds]struct {
		id, name, mark, width string
		run                   members.Run
	}{
		{"radial_rib", "Radial ribs", "GR", "b_R", members.Run{Beams: 2, Spans: 2, Span: s.Get("r"), Support: width, Stubs: members.Over}},
		{"main_rib", "Ribs through the columns", "GM", "b_R", straight},
		{"edge_rib", "Edge ribs", "GE", "b_E", straight},
	} {
		s.Heading(rib.name)
		part := s.Part(rib.id).Member(rib.name, rib.mark).SizedBy("raft_beam_depth").BarsFrom("raft_beam_bar_diameter")
		f.ribs[kind] = members.Beam{Width: s.Ref(rib.width), Depth: s.Ref("d_R"), Cover: 50,
			Hogging: part.Value("top_tension", "Greatest moment that stretches the top, from the grillage", "M_h", actions[kind].top, unit.KNm),
			Sagging: part.Value("bottom_tension", "Greatest that stretches the bottom", "M_s", actions[kind].bottom, unit.KNm),
			Shear:   part.Value("greatest_shear", "Greatest shear", "V_u", actions[kind].shear, unit.KN)}.Design(part).Schedule(part, rib.run)
	}
}
