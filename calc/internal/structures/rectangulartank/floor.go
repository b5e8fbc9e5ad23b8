package rectangulartank

import (
	"structbook/calc/internal/codes/is1893"
	"structbook/calc/internal/codes/is3370"
	"structbook/calc/internal/codes/is456"
	"structbook/calc/internal/design"
	"structbook/calc/internal/members"
	"structbook/calc/internal/structures/boxtank"
	"structbook/calc/internal/unit"
	"structbook/calc/record"
)

func (t *tank) floor(sheet *design.Sheet) {
	s := sheet.Part("floor").Member("Floor", "F").SizedBy("floor_thickness").BarsFrom("floor_bar_diameter")
	s.Bind("t", s.Ref("t_b"))
	s.Section("Floor")
	s.Heading("Pressure on the soil")
	s.Step("wall.weight", "Weight of the walls", "W_w = 2*(l + b)*t_w/1000*H*gamma_c", unit.KN).BindIn(sheet, "W_w")
	s.Step("area", "Area of the floor", "A_b = (L + 2*t_w/1000 + 2*e)*(B + 2*t_w/1000 + 2*e)", unit.M2).BindIn(sheet, "A_b")
	s.Step("total_load", "Walls, water and floor", "W = W_w + gamma_w*L*B*H + gamma_c*A_b*t/1000", unit.KN).BindIn(sheet, "W")
	s.Step("pressure_mean", "Mean pressure", "q_m = W/A_b", unit.KNPerM2)
	s.Check("bearing", "The soil carries the tank", "q_m <= q_a", unit.KNPerM2, "IS 456 34.1").Grow("floor_projection")
	s.Step("wall_load", "Weight of a metre of wall", "P = gamma_c*t_w/1000*H", unit.KNPerM)
	s.Step("edge_pressure", "Pressure under a wall, without the floor's weight", "q_e = P/(t_w/1000 + 2*e) + gamma_w*H", unit.KNPerM2)
	s.Check("edge_bearing", "The soil carries the edge", "q_e + gamma_c*t/1000 <= q_a", unit.KNPerM2, "IS 456 34.1").Grow("floor_projection")

	s.Heading("A strip across the width")
	s.Say("The water and the floor's own weight go straight to the ground. The walls' weight is spread evenly, which is safe: " +
		"a floor that bends carries it nearer to the walls. A positive moment stretches the top.")
	t.edition.Uncracked(s, "thick_enough", "The floor takes the foot moment uncracked", "t_f <= t", unit.MM)
	s.Bind("A_face", t.edition.LeastSteel(s, is3370.Panel{Thickness: s.Ref("t"), Length: s.Ref("L"), GroundSlab: true}).Face)
	s.Step("overhang", "Edge to the middle of a wall", "a = e + t_w/2000", unit.M)
	s.Step("net_pressure", "Reaction to the walls", "q = 2*P/(b + 2*a)", unit.KNPerM2)
	s.Step("mid_moment_empty", "Mid moment, empty", "M_1 = q*(b^2/8 - a^2/2)", unit.KNmPerM)
	s.Bind("M_f", t.feet[0].moment).Step("moment_full", "Greatest moment, full", "M_2 = M_f + max(M_1, 0)", unit.KNmPerM)
	s.Step("shear", "Shear beside a wall", "V = q*B/2", unit.KNPerM)
	t.floorBars(s)
	t.ListBase(s)
	s.Measure(record.Excavation, "For the floor, whose top is at ground level", "V_e = (L + 2*(t_w/1000 + e + 0.3))*(B + 2*(t_w/1000 + e + 0.3))*(t/1000 + 0.1)")
}

func (t *tank) floorBars(s *design.Sheet) {
	plain := members.LiquidFace{Thickness: s.Ref("t"), Cover: s.Ref("c_b"), Least: s.Ref("A_face")}
	top := plain
	s.Heading("Top bars")
	top.Moment, top.QuakeMoment, top.Shear = s.Ref("M_2"), t.feet[0].quakeMoment, s.Ref("V")
	top.Tension = s.Bind("V_f", t.feet[0].shear).Step("tension", "The wall's foot shear is a tension in the floor", "T = V_f", unit.KNPerM)
	if s.Get("L") <= 2*s.Get("B") {
		top.Where = "at the top, both ways"
		t.Base.Top[0].Ends = top.Design(s.Part("top"))
		t.Base.Top[1].Ends = t.Base.Top[0].Ends
	} else {
		top.Where = "at the top, across the width"
		t.Base.Top[0].Ends = top.Design(s.Part("top"))
		s.Heading("Top bars along the length")
		ends := s.Part("end").Bind("M_f", t.feet[1].moment)
		top.Moment = ends.Step("moment", "From a short wall, with its weight as for a long one", "M_3 = M_f + max(M_1, 0)", unit.KNmPerM)
		top.QuakeMoment, top.Where = t.feet[1].quakeMoment, "at the top, lengthwise, at the ends"
		t.Base.Top[1] = boxtank.Layer{Ends: top.Design(ends), Reach: boxtank.EndReach(s),
			Middle: boxtank.Between(s, top.Tension, "at the top between them")}
	}

	s.Heading("The projection, and the bottom bars")
	toe, bottom := s.Part("toe"), plain
	bottom.Moment = toe.Step("moment", "Moment at the wall, or of the strip if it sags", "M_t = max(q_e*e^2/2, q*a^2/2)", unit.KNmPerM)
	bottom.Shear = toe.Step("shear", "Shear at the wall", "V_t = q_e*e", unit.KNPerM)
	bottom.Tension, bottom.Dry, bottom.Secondary, bottom.Where = top.Tension, true, true, "at the bottom, both ways"
	t.Base.Bottom[0].Ends = bottom.Design(toe)
	t.Base.Bottom[1].Ends = t.Base.Bottom[0].Ends
}

// stability checks the full tank against sliding, and the soil under its edge, in an earthquake each way.
func stability(sheet *design.Sheet, masses [2]is1893.Masses) {
	s := sheet.Part("stability")
	s.Section("Stability in an earthquake")
	s.Step("floor_weight", "Weight of the floor", "W_f = gamma_c*A_b*t_b/1000", unit.KN)
	weight := s.Step("weight", "The tank, filled to its supply level", "W_s = W_w + W_f + gamma_w*V_w", unit.KN)
	is1893.BearingIncrease(s)
	for i, way := range boxtank.Ways {
		m := masses[i]
		part := s.Part(way.Name).Bind("W_i", m.Impulsive).Bind("W_c", m.Convective).Bind("A_c", m.Coefficient).
			Bind("h_i", m.ImpulsiveLever).Bind("h_c", m.ConvectiveLever).Bind("D", s.Ref(way.Side))
		shear := part.Step("shear", "Base shear, "+way.Name, "V = sqrt((A_h*(W_i + W_w + W_f))^2 + (A_c*W_c)^2)", unit.KN).Cite("IS 1893-2 4.6")
		is456.Sliding(part, "sliding", "It does not slide", shear, weight)
		part.Step("moment", "Overturning moment",
			"M = sqrt((A_h*(W_i*(h_i + t_b/1000) + W_w*(H/2 + t_b/1000) + W_f*t_b/2000))^2 + (A_c*W_c*(h_c + t_b/1000))^2)", unit.KNm).Cite("IS 1893-2 4.7")
		part.Step("pressure", "Change of pressure at the edge", "q_o = 6*M/(A_b*(D + 2*t_w/1000 + 2*e))", unit.KNPerM2)
		part.Check("bearing", "The soil carries it", "W_s/A_b + q_o <= k_q*q_a", unit.KNPerM2, "IS 1893-1 6.3.5.2").Grow("floor_projection")
		part.Check("held_down", "No edge lifts", "q_o <= W_s/A_b", unit.KNPerM2, "").Grow("floor_projection")
	}
}
