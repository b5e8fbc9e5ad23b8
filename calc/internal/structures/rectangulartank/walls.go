package rectangulartank

import (
	"structbook/calc/formula"
	"structbook/calc/internal/codes/is3370"
	"structbook/calc/internal/design"
	"structbook/calc/internal/unit"
)

var footCoefficient = &formula.Table{Source: "plate table",
	X: []float64{0.5, 1, 1.5, 2, 2.5, 3, 4, 5, 8}, Y: []float64{0.012, 0.035, 0.061, 0.086, 0.109, 0.127, 0.149, 0.159, 0.167},
	HoldsBelow: true, HoldsAbove: true}

// walls works the hand method, and then chooses the bars. The sheet of each wall gets its direct tension T, its
// foot moment M_f, and its mid moment M_m unless it is a cantilever.
func (t *tank) walls(sheet *design.Sheet) {
	s := sheet.Part("wall").Member("Walls", "W").SizedBy("wall_thickness").BarsFrom("wall_bar_diameter")
	s.Bind("t", s.Ref("t_w"))
	long, short := s.Part("long_wall."), s.Part("short_wall.")
	s.Section("Walls by the approximate method")
	if t.wide {
		s.Say("Even the short walls are over twice as long as they are high, so they carry the water down to the floor, and not sideways. " +
			"This method's horizontal moments, tensions and steel do not arise, and are worked only for comparison with the plates that follow.")
	}
	s.Step("effective_depth", "Effective depth", "d = t - c_w", unit.MM)
	s.Step("long_span", "Span of a long wall", "l = L + t/1000", unit.M).BindIn(sheet, "l")
	s.Step("short_span", "Span of a short wall", "b = B + t/1000", unit.M).BindIn(sheet, "b")
	s.Step("cantilever_height", "Height that the floor holds", "h = min(H, max(H/4, 1))", unit.M)
	s.Step("frame_pressure", "Pressure above it, carried sideways", "p = gamma_w*(H - h)", unit.KNPerM2)
	s.Step("cantilever_moment", "Moment of the part below it", "M_0 = gamma_w*H*h^2/6", unit.KNmPerM)
	long.Step("direct_tension", "Tension in a long wall", "T_L = p*B/2", unit.KNPerM).BindIn(long, "T")
	if s.Step("side_ratio", "Ratio of the sides", "r = L/B", unit.None).Value <= 2 {
		t.frame(s, long, short)
	} else {
		t.cantilevers(s, long, short)
	}
	is3370.BendSteel(short, "steel_corner", "Steel of a short wall at a corner", s.Ref("M_c"), short.Ref("T"))
	plateFoot(short, "B", "a short wall")
	is3370.BendSteel(long, "steel_vertical", "Vertical steel of a long wall", long.Ref("M_f"), design.Figure{})
	is3370.BendSteel(short, "steel_vertical", "Vertical steel of a short wall", short.Ref("M_f"), design.Figure{})

	s.Heading("Thickness and least steel")
	s.Bind("T_S", short.Ref("T")).Bind("M_f", long.Ref("M_f"))
	s.Step("tension_thickness", "Half the thickness for the tension alone", "z = T_S/(2*sigma_ct)", unit.MM)
	s.Step("corner_thickness", "Thickness uncracked at a corner", "t_c = z + sqrt(z^2 + 6000*M_c/sigma_cbt)", unit.MM)
	s.Step("foot_thickness", "Thickness uncracked at the foot", "t_f = sqrt(6000*M_f/sigma_cbt)", unit.MM).BindIn(sheet, "t_f")
	s.Step("thickness_required", "Thickness required", "t_req = max(t_c, t_f)", unit.MM)
	if t.wide {
		s.Say("These walls do not span sideways, so only the thickness at the foot counts.")
		t.edition.Uncracked(s, "thick_enough", "The walls are thick enough", "t_f <= t", unit.MM)
	} else {
		t.edition.Uncracked(s, "thick_enough", "The walls are thick enough", "t_req <= t", unit.MM)
	}
	s.Bind("A_face", t.edition.LeastSteel(s, is3370.Panel{Thickness: s.Ref("t"), Length: s.Ref("L")}).Face)
	t.bars(s, [2]*design.Sheet{long, short})
}

func (t *tank) frame(s, long, short *design.Sheet) {
	s.Say("The tank is no more than twice as long as it is wide, so its walls are a closed frame. A positive mid moment stretches the outer face.")
	short.Step("direct_tension", "Tension in a short wall", "T_S = p*L/2", unit.KNPerM).BindIn(short, "T")
	s.Step("corner_shear", "Shear at a corner", "V_c = p*L/2", unit.KNPerM)
	s.Step("corner_moment", "Moment at a corner", "M_c = p*(l^3 + b^3)/(12*(l + b))", unit.KNmPerM)
	long.Step("mid_moment", "Mid moment of a long wall", "M_m = p*l^2/8 - M_c", unit.KNmPerM)
	short.Step("mid_moment", "Mid moment of a short wall", "M_m = p*b^2/8 - M_c", unit.KNmPerM)
	is3370.BendSteel(long, "steel_corner", "Steel of a long wall at a corner", s.Ref("M_c"), long.Ref("T"))
	t.midSteel(long, "Steel at the middle of a long wall")
	t.midSteel(short, "Steel at the middle of a short wall")
	plateFoot(long, "L", "a long wall")
}

func (t *tank) cantilevers(s, long, short *design.Sheet) {
	s.Say("The tank is over twice as long as it is wide, so the long walls are cantilevers and the short walls span between them.")
	long.Step("foot_moment", "Foot moment of a long wall", "M_f = gamma_w*H^3/6", unit.KNmPerM)
	is3370.TieSteel(long, "steel_tension", long.Ref("T"), unit.MM2PerM)
	short.Step("direct_tension", "Tension in a short wall, from the end metre of a long one", "T_S = p*1", unit.KNPerM).BindIn(short, "T")
	s.Step("corner_shear", "Shear at a corner", "V_c = p*B/2", unit.KNPerM)
	s.Step("corner_moment", "Moment at a corner", "M_c = p*b^2/12", unit.KNmPerM)
	short.Step("mid_moment", "Mid moment of a short wall", "M_m = p*b^2/16", unit.KNmPerM)
	t.midSteel(short, "Steel at the middle of a short wall")
}

func (t *tank) midSteel(wall *design.Sheet, label string) {
	face := wall.Part("")
	if wall.Get("M_m") > 0 {
		t.edition.DryFace(face, wall.Get("t"))
	}
	is3370.BendSteel(face, "steel_mid", label, wall.Ref("M_m"), wall.Ref("T"))
}

func plateFoot(wall *design.Sheet, span, name string) {
	ratio := wall.Step("aspect", "Span over height of "+name, "r_s = "+span+"/H", unit.None)
	wall.Lookup("foot_coefficient", "Its foot coefficient", "k_f", footCoefficient, ratio, unit.None)
	wall.Step("foot_moment", "Foot moment of "+name, "M_f = max(k_f*gamma_w*H^3, M_0)", unit.KNmPerM)
}
