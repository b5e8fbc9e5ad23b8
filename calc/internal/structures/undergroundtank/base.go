package undergroundtank

import (
	"structbook/calc/internal/design"
	"structbook/calc/internal/members"
	"structbook/calc/internal/structures/boxtank"
	"structbook/calc/internal/unit"
	"structbook/calc/record"
)

func (t *tank) twoWay(s *design.Sheet) bool { return t.columned || s.Get("L") < 2*s.Get("B") }

func (t *tank) base(sheet *design.Sheet) {
	s := sheet.Part("base").Member("Base", "B").SizedBy("base_thickness").BarsFrom("base_bar_diameter")
	s.Section("Base")
	plain := t.open(s, "t_b", "c_b")
	inner, outer := "M_in = max(0, M_m1, M'_m1, M_m2, M'_m2, M_t2)", "M_out = max(0, -M_b1, -M'_b1, -M_t1, -M_b2, -M'_b2, -M_t2)"
	shear := "V = max(max(q_1, q_2)*B/2, V_t)"
	if t.columned {
		s.Say("The strip has the mean moment across a bay. The half of it that is along a row of columns takes 0.6 of the moment in the span " +
			"and 0.75 of that at the columns, so the excess is added.")
		s.Step("panel_moment", "Free moment of a bay under the columns' load", "M_0 = q_c*l^2/8", unit.KNmPerM).Cite("IS 456 31.5.5")
		inner, outer, shear = "M_in = max(M_m1, M_m2, M_m3) + 0.2*M_0", "M_out = max(M_n1, M_n2, M_n3) + 0.5*M_0", "V = max(V_b1, V_b2, V_b3, V_t)"
	}
	s.Step("inner_moment", "Greatest moment on the top", inner, unit.KNmPerM)
	s.Step("outer_moment", "Greatest moment on the bottom", outer, unit.KNmPerM)
	t.bend(s)
	s.Step("spread_pressure", "Under a bare toe, with the full tank's whole weight spread evenly",
		"q_t = q_g - gamma_s*H*(1 - L_o*B_o/A_b) - gamma_c*t/1000", unit.KNPerM2)
	s.Step("toe_shear", "Shear in a toe", "V_t = max(q_t, q_1, abs(g - q_2))*e", unit.KNPerM)
	plain.Shear = s.Step("shear", "Shear beside a wall, on either side", shear, unit.KNPerM)
	plain.QuakeMoment, plain.Flat = s.Ref("M_e"), t.columned
	plain.Tension = s.Step("tension", "The full wall's foot shear, taken as tension with the greatest moment", "T = V_full", unit.KNPerM)
	where := "across the width and into the toes"
	if t.twoWay(s) {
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
	if !t.twoWay(s) {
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
