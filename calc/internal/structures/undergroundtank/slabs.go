package undergroundtank

import (
	"structbook/calc/internal/codes/is3370"
	"structbook/calc/internal/codes/is456"
	"structbook/calc/internal/design"
	"structbook/calc/internal/members"
	"structbook/calc/internal/structures/boxtank"
	"structbook/calc/internal/unit"
	"structbook/calc/record"
)

func twoWay(s *design.Sheet) bool { return s.Get("L") < 2*s.Get("B") }

func (t *tank) base(sheet *design.Sheet) {
	s := sheet.Part("base").Member("Base", "B").SizedBy("base_thickness").BarsFrom("base_bar_diameter")
	s.Section("Base")
	plain := t.open(s, "t_b", "c_b")
	s.Step("inner_moment", "Greatest moment on the top", "M_in = max(0, M_m1, M'_m1, M_m2, M'_m2, M_t2)", unit.KNmPerM)
	s.Step("outer_moment", "Greatest moment on the bottom", "M_out = max(0, -M_b1, -M'_b1, -M_t1, -M_b2, -M'_b2, -M_t2)", unit.KNmPerM)
	t.bend(s)
	s.Step("spread_pressure", "Under a bare toe, with the full tank's whole weight spread evenly",
		"q_t = q_g - gamma_s*H*(1 - L_o*B_o/A_b) - gamma_c*t/1000", unit.KNPerM2)
	s.Step("toe_shear", "Shear in a toe", "V_t = max(q_t, q_1, abs(g - q_2))*e", unit.KNPerM)
	plain.Shear = s.Step("shear", "Shear beside a wall, on either side", "V = max(max(q_1, q_2)*B/2, V_t)", unit.KNPerM)
	plain.QuakeMoment = s.Ref("M_e")
	plain.Tension = s.Step("tension", "The full wall's foot shear, taken as tension with the greatest moment", "T = V_full", unit.KNPerM)
	where := "across the width and into the toes"
	if twoWay(s) {
		where = "both ways and into the toes"
	}
	s.Say("The same bars run lengthwise at the end walls, in the second layer, so they are designed at that depth.")
	s.Heading("Top bars")
	top := plain
	top.Moment, top.Where = s.Ref("M_in"), "at the top, "+where
	t.Base.Top[0].Ends = boxtank.Behind(s.Part("top"), top, members.Mat{})
	s.Heading("Bottom bars")
	part, bottom := s.Part("bottom"), plain
	bottom.Moment = part.Step("moment", "With the toe under the whole weight", "M = max(M_out, q_t*e^2/2)", unit.KNmPerM)
	bottom.Dry, bottom.Where = !t.wet, "at the bottom, "+where
	t.Base.Bottom[0].Ends = boxtank.Behind(part, bottom, members.Mat{})

	t.Base.Top[1], t.Base.Bottom[1] = t.Base.Top[0], t.Base.Bottom[0]
	if !twoWay(s) {
		s.Heading("Bars along the length")
		s.Say("Near each end wall the base has the same bars lengthwise as across.")
		middle := boxtank.Between(s, plain.Tension, "on both faces between them")
		t.Base.Top[1] = boxtank.Layer{Ends: t.Base.Top[0].Ends, Middle: middle, Reach: boxtank.EndReach(s)}
		t.Base.Bottom[1] = boxtank.Layer{Ends: t.Base.Bottom[0].Ends, Middle: middle, Reach: boxtank.EndReach(s)}
	}
	t.ListBase(s)
	t.ListSump(s)
	s.Measure(record.Excavation, "The pit, with 0.6 m to work in", "V_e = (L_o + 2*e + 1.2)*(B_o + 2*e + 1.2)*(H + t/1000 + 0.1)")
}

func (t *tank) roof(sheet *design.Sheet) {
	s := sheet.Part("roof").Member("Roof", "R").SizedBy("roof_thickness").BarsFrom("roof_bar_diameter")
	s.Section("Roof")
	r := t.Roof
	main := t.open(s, "t_r", "c_r")
	main.Moment = s.Step("moment", "Moment, spanning one way", "M = w*l^2/8", unit.KNmPerM)
	is3370.BendSteel(s, "steel_main", "Steel for it", main.Moment, design.Figure{})
	t.edition.Uncracked(s, "deep_enough", "The concrete carries the compression", "M <= 0.5*sigma_cbc*k*j*1000*d^2/10^6", unit.KNmPerM)
	main.Shear = s.Step("shear", "Shear at a wall", "V = w*B/2", unit.KNPerM)
	main.Tension = boxtank.WithQuake(s, "T", s.Ref("R_p1"), "F_e = p_q*H/2")
	along := main
	if twoWay(s) {
		s.Say("The roof is under twice as long as it is wide, so it spans both ways.")
		s.Step("side_ratio", "Ratio of the spans", "r = (L + t_w/1000)/l", unit.None)
		main.Moment = s.Step("moment_across", "Moment across", "M_x = r^4/(1 + r^4)*M", unit.KNmPerM).Cite("IS 456 Table 27")
		along.Moment = s.Step("moment_along", "Moment along", "M_y = r^2/(1 + r^4)*M", unit.KNmPerM).Cite("IS 456 Table 27")
	}
	s.Heading("Bottom bars across, with the pull of the walls; the underside is a liquid face")
	main.Where = "at the bottom, across the width"
	across := main.Design(s.Part("across"))
	r.Bottom[0].Ends = across
	s.Bind("A_x", across.Area).Bind("T", main.Tension)
	need := is3370.BendSteel(s, "steel_needed", "Steel that the span needs", main.Moment, main.Tension)
	is456.SpanDepth{Basic: is456.Simple, Span: s.Ref("l"), Needed: need, Provided: across.Area, Working: true}.Check(s)

	s.Heading("Other bars")
	if twoWay(s) {
		along.Shear, along.Secondary, along.Where = design.Figure{}, true, "at the bottom, lengthwise"
		r.Bottom[1].Ends = boxtank.Behind(s.Part("along"), along, across)
	} else {
		r.Bottom[1].Ends = boxtank.Between(s, main.Tension, "at the bottom, lengthwise")
	}
	r.Top[0].Ends = boxtank.Least(s.Part("top"), "at the top, both ways")
	r.Top[1].Ends = r.Top[0].Ends
	ties := s.Part("tie")
	r.Ties = boxtank.Light(ties, ties.Step("steel", "At the walls: half the main steel, or a tie for the prop force either way",
		"A_req = max(A_x/2, max(T, R_p2 + p_q*H/2)*1000/sigma_st)", unit.MM2PerM), "at the top along all four walls, turned down into them")
	t.ListRoof(s)
}
