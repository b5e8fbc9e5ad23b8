package members

import (
	"cmp"
	"math"

	"structbook/calc/internal/codes/is456"
	"structbook/calc/internal/design"
	"structbook/calc/internal/unit"
)

// Beam is a rectangular beam, by limit state. Its actions are factored magnitudes: figures from the sheet, or
// design.Found for a solver's. Any of them may be none.
type Beam struct {
	Width, Depth design.Figure
	Cover        float64 // clear, to the links
	Crossed      bool    // at the supports its bars pass inside a layer of another beam's

	Hogging, Sagging design.Figure // they stretch the top, and the bottom
	Reversible       bool          // Hogging acts both ways, and both faces get the same bars
	Shear, Torsion   design.Figure
	Tension          design.Figure // axial; shared by the two faces

	MostStress            float64       // Mu/bd² that is allowed with compression steel; 0 for none
	LeastTop, LeastBottom design.Figure // mm2 that another check asks for, such as a liquid face's
	LeastLinks            design.Figure // mm2/m of all the legs, likewise
	LargestBar            float64       // if a joint limits it

	Ductile      bool          // detail to IS 13920; it then needs the two below
	ClearSpan    design.Figure // m
	GravityShear design.Figure // under 1.2 (dead + imposed)
}

// BeamBars is a designed Beam.
type BeamBars struct {
	Beam
	Top, Bottom    Group
	Side           Group // on each face; it has no bars in a shallow beam
	Links          Mat   // the area is of one leg
	Legs           int
	EndSpacing     float64       // of the links over twice the depth from each support, mm
	EffectiveDepth design.Figure //
	Hog, Sag       design.Figure // the moments of resistance of a ductile beam
}

// Design chooses the bars in the fewest layers that hold them, and then the links.
func (b Beam) Design(sheet *design.Sheet) BeamBars {
	s := sheet.Part("").Bind("b", b.Width).Bind("D", b.Depth)
	bars := BeamBars{Beam: b}
	bars.takeActions(s)
	layers, most := 1, min(3, max(1, int(b.Depth.Value/220)))
	for ; layers < most; layers++ {
		fits := false
		s.Try(func() {
			top, bottom := bars.steelNeeded(s, layers)
			_, _, _, fits = bars.face(s, max2(top, bottom), layers, "").pick(s)
		})
		if fits {
			break
		}
	}
	bars.mainBars(s, layers)
	bars.links(s)
	bars.sideBars(s)
	return bars
}

func max2(a, b design.Figure) design.Figure {
	if a.Value >= b.Value {
		return a
	}
	return b
}

func (b *BeamBars) takeActions(s *design.Sheet) {
	take := func(f *design.Figure, id, label, symbol, forceUnit string) {
		if f.Exists() {
			*f = s.Take(id, label, symbol, *f, forceUnit)
		}
	}
	take(&b.Hogging, "design_hogging", "Hogging moment, from the analysis", "M_h", unit.KNm)
	take(&b.Sagging, "design_sagging", "Sagging moment, from the analysis", "M_s", unit.KNm)
	take(&b.Shear, "design_shear", "Shear, from the analysis", "V_u", unit.KN)
	take(&b.Torsion, "design_torsion", "Torsion, from the analysis", "T_u", unit.KNm)
	take(&b.Tension, "design_tension", "Tension, from the analysis", "N_u", unit.KN)
}

// largest gives the largest main bar and link that the effective depth allows for.
func (b *Beam) largest(s *design.Sheet) (bar, link float64) {
	bar, link = 25, 12
	if b.Depth.Value > 750 {
		bar, link = 32, 16
	}
	sizes := mainSizes(s, 12, min(bar, cmp.Or(b.LargestBar, bar)))
	return sizes[len(sizes)-1], max(link, usable(s, 8, link)[0])
}

func (b *Beam) face(s *design.Sheet, need design.Figure, layers int, where string) Counted {
	bar, link := b.largest(s)
	return Counted{Need: need, Room: max(1, b.Width.Value-2*(b.Cover+link)), Layers: layers, Largest: bar, Where: where}
}

// steelNeeded works the steel of the two faces.
func (b *BeamBars) steelNeeded(s *design.Sheet, layers int) (top, bottom design.Figure) {
	bar, link := b.largest(s)
	cover := math.Ceil(b.Cover + link + bar/2 + float64(layers-1)*(bar+max(bar, 25))/2)
	label := "Cover to the centre of the bars"
	if b.Crossed {
		cover, label = cover+bar, "Cover to the centre of the bars, inside those that cross them"
	}
	if 2*cover+20 >= b.Depth.Value {
		s.Aim("D <= 0") // so that a blank depth grows
		s.Unbuildable("a beam {D} mm deep has no room for its bars")
	}
	s.Value("effective_cover", label, "d'", cover, unit.MM)
	b.EffectiveDepth = s.Step("effective_depth", "Effective depth", "d = D - d'", unit.MM)
	s.Step("limiting_moment", "Limiting moment", "M_lim = Q_u*b*d^2/10^6", unit.KNm).Cite("IS 456 G-1.1")
	if b.Ductile {
		s.Step("least_steel", "Least steel on each face", "A_min = max(0.85, 0.24*sqrt(f_ck))*b*d/f_y", unit.MM2).Cite("IS 13920 6.2.1")
	} else {
		s.Step("least_steel", "Least steel", "A_min = 0.85*b*d/f_y", unit.MM2).Cite("IS 456 26.5.1.1")
	}
	if b.Torsion.Exists() {
		s.Step("torsion_moment", "Moment that stands for the torsion", "M_t = T_u*(1 + D/b)/1.7", unit.KNm).Cite("IS 456 41.4.2")
	}
	if b.Reversible {
		pull, push := b.bend(s.Part("face"), b.Hogging, "Each face")
		top = b.need(s.Part("face"), "Steel on each face", pull, push, max2(b.LeastTop, b.LeastBottom))
		return top, top
	}
	topPull, bottomPush := b.bend(s.Part("top"), b.Hogging, "Top")
	bottomPull, topPush := b.bend(s.Part("bottom"), b.Sagging, "Bottom")
	if topPull.Exists() && bottomPull.Exists() {
		topPull.PrintAs("A_st_top")
		bottomPull.PrintAs("A_st_bot")
	}
	return b.need(s.Part("top"), "Top steel", topPull, topPush, b.LeastTop), b.need(s.Part("bottom"), "Bottom steel", bottomPull, bottomPush, b.LeastBottom)
}

// bend works the tension steel for one moment, and the compression steel if it needs any.
func (b *BeamBars) bend(s *design.Sheet, moment design.Figure, face string) (pull, push design.Figure) {
	label := func(words string) string {
		if !s.Recording() {
			return words
		}
		return face + ": " + words
	}
	switch {
	case moment.Exists() && b.Torsion.Exists():
		s.Bind("M", moment).Step("equivalent_moment", label("moment with torsion"), "M_e = M + M_t", unit.KNm).BindIn(s, "M")
	case moment.Exists():
		s.Bind("M", moment)
	case b.Torsion.Exists():
		s.Bind("M", s.Ref("M_t"))
	default:
		return pull, push
	}
	if b.MostStress > 0 {
		s.Value("stress_limit", "Greatest $M$/$b$$d$², with compression steel", "Q_max", max(b.MostStress, s.Get("Q_u")), unit.NPerMM2)
		s.Check("deep_enough", label("the section is enough"), "M <= Q_max*b*d^2/10^6", unit.KNm, "")
	} else {
		s.Check("deep_enough", label("depth is enough"), "M <= M_lim", unit.KNm, "IS 456 G-1.1")
	}
	if s.Get("M") <= s.Get("M_lim") {
		return s.Step("bending_steel", label("steel for bending"),
			"A_st = 0.5*f_ck/f_y*(1 - sqrt(1 - 4*M*10^6/(0.87*f_ck*b*d^2)))*b*d", unit.MM2).Cite("IS 456 G-1.1"), push
	}
	strain := 0.0035 * (1 - s.Get("d'")/(s.Get("k_u")*s.Get("d")))
	s.Value("compression_stress", "Stress in the compression bars, from their strain", "f_sc",
		max(is456.SteelStress(s.Get("f_y"), strain), s.Get("f_ck")), unit.NPerMM2).Cite("IS 456 Fig. 23")
	push = s.Step("compression_steel", "Compression steel", "A_sc = (M - M_lim)*10^6/((f_sc - 0.446*f_ck)*(d - d'))", unit.MM2).Cite("IS 456 G-1.2")
	return s.Step("bending_steel", label("steel for bending"),
		"A_st = (0.36*f_ck*b*k_u*d + (M - M_lim)*10^6/(d - d'))/(0.87*f_y)", unit.MM2).Cite("IS 456 G-1.2"), push
}

func (b *BeamBars) need(s *design.Sheet, label string, pull, push, least design.Figure) design.Figure {
	text := "A_req = max(A_min"
	switch {
	case pull.Exists() && b.Tension.Exists():
		s.Bind("A_st", pull)
		text = "A_req = max(A_min, A_st + N_u*1000/(2*0.87*f_y)"
	case pull.Exists():
		s.Bind("A_st", pull)
		text = "A_req = max(A_min, A_st"
	case b.Tension.Exists():
		text = "A_req = max(A_min, N_u*1000/(2*0.87*f_y)"
	case !push.Exists() && !least.Exists():
		return s.Ref("A_min")
	}
	if push.Exists() {
		s.Bind("A_sc", push)
		text += ", A_sc"
	}
	if least.Exists() {
		s.Bind("A_other", least)
		text += ", A_other"
	}
	return s.Step("needed", label, text+")", unit.MM2)
}

func (b *BeamBars) mainBars(s *design.Sheet, layers int) {
	top, bottom := b.steelNeeded(s, layers)
	if b.Reversible {
		b.Top = b.face(s, top, layers, "at the top and at the bottom").Choose(s.Part("face"))
		b.Bottom = b.Top
	} else {
		b.Top = b.face(s, top, layers, "at the top").Choose(s.Part("top"))
		if b.Ductile {
			bottom = s.Part("bottom").Bind("A_req", bottom).Bind("A_top", b.Top.Area).
				Step("ductile_steel", "At least half the top steel", "A_req = max(A_req, A_top/2)", unit.MM2).Cite("IS 13920 6.2.3")
		}
		b.Bottom = b.face(s, bottom, layers, "at the bottom").Choose(s.Part("bottom"))
	}
	s.Bind("A_s", max2(b.Top.Area, b.Bottom.Area))
	if b.Ductile {
		s.Check("most_steel", "The steel is not too much", "A_s <= 0.025*b*d", unit.MM2, "IS 13920 6.2.2")
	} else if s.Get("A_s") > 0.02*b.Width.Value*b.Depth.Value {
		s.Check("most_steel", "The steel is not too much", "A_s <= 0.04*b*D", unit.MM2, "IS 456 26.5.1.1")
	}
}

func (b *BeamBars) sideBars(sheet *design.Sheet) {
	if b.Depth.Value <= 450 || b.Depth.Value <= 750 && !b.Torsion.Exists() {
		return
	}
	s := sheet.Part("side").BarsFrom("")
	need := s.Step("needed", "Side-face steel, each face", "A_side = 0.001*b*D/2", unit.MM2).Cite("IS 456 26.5.1.3")
	fewest := int(math.Ceil((b.Depth.Value-2*b.Cover-40)/min(300, b.Width.Value))) - 1
	b.Side = Counted{Need: need, Fewest: fewest, Largest: 20, Where: "on each side face"}.Choose(s)
}
