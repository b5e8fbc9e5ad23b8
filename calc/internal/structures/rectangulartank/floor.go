package rectangulartank

import (
	"structbook/calc/internal/codes/is3370"
	"structbook/calc/internal/design"
	"structbook/calc/internal/members"
	"structbook/calc/internal/structures/boxtank"
	"structbook/calc/internal/unit"
	"structbook/calc/record"
)

// bearing checks the soil, and gives the floor's sheet.
func bearing(sheet *design.Sheet) *design.Sheet {
	s := sheet.Part("floor").Member("Floor", "F").SizedBy("floor_thickness").BarsFrom("floor_bar_diameter")
	s.Bind("t", s.Ref("t_b"))
	s.Section("Pressure on the soil")
	s.Step("wall.weight", "Weight of the walls", "W_w = 2*(l + b)*t_w/1000*H*gamma_c", unit.KN).BindIn(sheet, "W_w")
	s.Step("area", "Area of the floor", "A_b = (L + 2*t_w/1000 + 2*e)*(B + 2*t_w/1000 + 2*e)", unit.M2).BindIn(sheet, "A_b")
	s.Step("total_load", "Walls, water and floor", "W = W_w + gamma_w*L*B*H + gamma_c*A_b*t/1000", unit.KN).BindIn(sheet, "W")
	s.Step("pressure_mean", "Mean pressure", "q_m = W/A_b", unit.KNPerM2)
	s.Check("bearing", "The soil carries the tank", "q_m <= q_a", unit.KNPerM2, "IS 456 34.1").Grow("floor_projection")
	s.Step("wall_load", "Weight of a metre of wall", "P = gamma_c*t_w/1000*H", unit.KNPerM)
	s.Step("edge_pressure", "Pressure under a wall, without the floor's weight", "q_e = P/(t_w/1000 + 2*e) + gamma_w*H", unit.KNPerM2)
	s.Check("edge_bearing", "The soil carries the edge", "q_e + gamma_c*t/1000 <= q_a", unit.KNPerM2, "IS 456 34.1").Grow("floor_projection")
	return s
}

func (t *tank) floor(s *design.Sheet) {
	s.Section("Floor")
	s.Heading("A strip across the width")
	s.Say("The water and the floor's own weight go straight to the ground. A wall's weight is spread evenly over half the floor, " +
		"but no further than one elastic length from the wall: a wider floor bends, and does not carry it to the middle. " +
		"That gives more moment than a beam on elastic soil has. A positive moment stretches the top.")
	t.edition.Uncracked(s, "thick_enough", "The floor takes the foot moment uncracked", "t_f <= t", unit.MM)
	s.Bind("A_face", t.edition.LeastSteel(s, is3370.Panel{Thickness: s.Ref("t"), Length: s.Ref("L"), GroundSlab: true}).Face)
	s.Step("overhang", "Edge to the middle of a wall", "a = e + t_w/2000", unit.M)
	s.Step("subgrade_modulus", "Stiffness of a soft soil, which settles 25 mm at its safe pressure", "k_g = q_a/0.025", unit.KNPerM3)
	s.Step("elastic_length", "Elastic length of the uncracked floor", "l_e = (4*1000*E_c*(t/1000)^3/(12*k_g))^(1/4)", unit.M)
	s.Step("spread", "Width that carries a wall", "b_e = a + min(b/2, l_e)", unit.M)
	s.Step("net_pressure", "Reaction to the walls", "q = P/b_e", unit.KNPerM2)
	s.Step("mid_moment_empty", "Greatest moment, empty", "M_1 = P*(b_e/2 - a)", unit.KNmPerM)
	s.Bind("M_f", t.feet[0].moment).Step("moment_full", "Greatest moment, full", "M_2 = M_f + max(M_1, 0)", unit.KNmPerM)
	s.Step("shear", "Shear beside a wall", "V = q*min(B/2, l_e)", unit.KNPerM)
	t.floorBars(s)
	t.ListBase(s)
	s.Measure(record.Excavation, "For the floor, whose top is at ground level", "V_e = (L + 2*(t_w/1000 + e + 0.3))*(B + 2*(t_w/1000 + e + 0.3))*(t/1000 + 0.1)")
}

// edgeQuake gives the moment that an earthquake adds to the top of the floor, beside a long wall or a short one.
func (t *tank) edgeQuake(s *design.Sheet, wall int) design.Figure {
	if !t.keyMoment.Exists() {
		return t.feet[wall].quakeMoment
	}
	return s.Part("").Bind("M_e", t.feet[wall].quakeMoment).Bind("M_k", t.keyMoment).
		Step("keyed_quake_moment", "An earthquake adds, from the wall and the shear key", "M_ek = M_e + M_k", unit.KNmPerM)
}

func (t *tank) floorBars(s *design.Sheet) {
	plain := members.LiquidFace{Thickness: s.Ref("t"), Cover: s.Ref("c_b"), Least: s.Ref("A_face")}
	top := plain
	s.Heading("Top bars")
	top.Moment, top.QuakeMoment, top.Shear = s.Ref("M_2"), t.edgeQuake(s, 0), s.Ref("V")
	top.Tension = s.Bind("V_f", t.feet[0].shear).Step("tension", "The wall's foot shear is a tension in the floor", "T = V_f", unit.KNPerM)
	if s.Get("L") <= 2*s.Get("B") {
		top.Where = "at the top, both ways"
		t.Base.Top[0].Ends = boxtank.Behind(s.Part("top"), top, members.Mat{})
		t.Base.Top[1].Ends = t.Base.Top[0].Ends
	} else {
		top.Where = "at the top, across the width"
		t.Base.Top[0].Ends = top.Design(s.Part("top"))
		s.Heading("Top bars along the length")
		ends := s.Part("end").Bind("M_f", t.feet[1].moment)
		top.Moment = ends.Step("moment", "From a short wall, with its weight as for a long one", "M_3 = M_f + max(M_1, 0)", unit.KNmPerM)
		top.QuakeMoment, top.Where = t.edgeQuake(ends, 1), "at the top, lengthwise, at the ends"
		t.Base.Top[1] = boxtank.Layer{Ends: boxtank.Behind(ends, top, t.Base.Top[0].Ends), Reach: boxtank.EndReach(s),
			Middle: boxtank.Between(s, top.Tension, "at the top between them")}
	}

	s.Heading("The projection, and the bottom bars")
	toe, bottom := s.Part("toe"), plain
	bottom.Moment = toe.Step("moment", "Moment at the wall, or of the strip if it sags", "M_t = max(q_e*e^2/2, q*a^2/2)", unit.KNmPerM)
	bottom.Shear = toe.Step("shear", "Shear at the wall", "V_t = q_e*e", unit.KNPerM)
	bottom.Tension, bottom.Dry, bottom.Secondary, bottom.Where = top.Tension, true, true, "at the bottom, both ways"
	t.Base.Bottom[0].Ends = boxtank.Behind(toe, bottom, members.Mat{})
	t.Base.Bottom[1].Ends = t.Base.Bottom[0].Ends
}
