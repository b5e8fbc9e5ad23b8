package rectangulartank

import (
	"structbook/calc/internal/design"
	"structbook/calc/internal/members"
	"structbook/calc/internal/structures/boxtank"
	"structbook/calc/internal/unit"
	"structbook/calc/record"
)

// bars sets the plate's moments beside the hand method's, and chooses bars for the greater.
func (t *tank) bars(s *design.Sheet, walls [2]*design.Sheet) {
	s.Section("Walls as plates")
	s.Say("Each wall is solved as a thin plate with a free top and three fixed edges, by the Rayleigh-Ritz method.")
	if t.wide {
		s.Say("The vertical bars are chosen for the greater of the two methods' moments, and the horizontal bars for the plate's alone. " +
			"The hand method hangs the whole pressure on a horizontal strip, so its moments grow as the square of the span without limit. " +
			"But the floor holds a wall this long: beyond about twice its height from a corner it is a plain cantilever, and more length adds nothing at the corner.")
		s.Warn("Every wall is over twice as long as it is high, so the horizontal bars follow the plate solution, and not the hand method.")
	} else {
		s.Say("The bars are chosen for the greater of the two methods' moments.")
	}
	t.compare(s, walls)
	boxtank.CheckBalance(s, t.panels)
	s.Value("plate_corner_moment", "The plates' greater corner moment, which bends both walls", "M_pc",
		max(t.panels[0].Under[water].Side, t.panels[1].Under[water].Side), unit.KNmPerM)
	footShear := s.Step("long_wall.foot_shear", "Shear at the foot of a wall, at most", "V_f = gamma_w*H^2/2", unit.KNPerM)
	if t.wide {
		s.Bind("M_cd", s.Ref("M_pc"))
		side := s.Step("side_reaction", "Shear at a corner, and tension in the next wall: taken as great", "V_s = V_f", unit.KNPerM).BindIn(s, "V_c")
		walls[0].Bind("T", side)
		walls[1].Bind("T", side)
	} else {
		s.Step("design_corner_moment", "Corner moment for the bars", "M_cd = max(M_c, M_pc)", unit.KNmPerM)
	}
	s.Value("corner_influence", "The plates' corner moment under an even 1 kN/m²", "m_c", max(t.panels[0].Under[even].Side, t.panels[1].Under[even].Side), unit.M2)
	s.Step("corner_quake_moment", "An earthquake adds at a corner", "M_ce = m_c*p_e", unit.KNmPerM)
	s.Heading("Shear at a corner")
	s.Bind("V_cd", boxtank.WithQuake(s.Part("side"), "V", s.Ref("V_c"), "F_e = p_e*min(H, L/2)").PrintAs("V_cd"))
	s.Heading("Shear at the foot")
	s.Bind("V_fd", boxtank.WithQuake(s.Part("foot"), "V", footShear, "F_e = p_e*H").PrintAs("V_fd"))
	for i, wall := range walls {
		if s.Get("L") != s.Get("B") {
			s.Section([]string{"Bars of the long walls", "Bars of the short walls"}[i])
		} else if i == 0 {
			s.Section("Bars of all four walls")
		} else {
			t.Walls[1], t.feet[1] = t.Walls[0], t.feet[0]
			break
		}
		t.vertical(wall, i)
		t.horizontal(wall, i)
	}
	s.Section("Details of the walls")
	top := s.Part("top").Bind("A_s", t.Walls[0].Inner.Ends.Area).BarsFrom("")
	t.Coping = members.Counted{Need: top.Step("steel", "Steel added at the free edge: that of 200 mm of a corner", "A_e = 0.2*A_s", unit.MM2),
		Largest: 25, Where: "along the top of the walls"}.Choose(top)
	t.ListWalls(s)
}

func (t *tank) compare(s *design.Sheet, walls [2]*design.Sheet) {
	if !s.Recording() {
		return
	}
	none := design.Text("–")
	sideways := func(moment float64) record.Entry {
		if t.wide {
			return design.Text(design.Num(moment).String() + ", not used")
		}
		return design.Num(moment)
	}
	var rows []design.Row
	for i, wall := range walls {
		name, p, mid := design.Text([]string{"Long", "Short"}[i]), t.panels[i].Under[water], none
		if wall.Has("M_m") {
			mid = sideways(wall.Get("M_m"))
		}
		rows = append(rows,
			design.Row{name, design.Text("Corner, water face"), sideways(s.Get("M_c")), design.Num(p.Side)},
			design.Row{name, design.Text("Span, horizontal"), mid, design.Num(p.Horizontal)},
			design.Row{name, design.Text("Foot, water face"), design.Num(wall.Get("M_f")), design.Num(p.Foot)},
			design.Row{name, design.Text("Span, vertical"), none, design.Num(p.Vertical)})
	}
	s.Table("Moments in the walls", []string{"Wall", "Place", "Hand method, kN.m/m", "Plate, kN.m/m"}, rows)
}

// face starts a face of a wall for a plate's moment under the water and under an even unit pressure. The rule, if
// there is one, sets the hand method's moment against the plate's, M_p.
func face(s *design.Sheet, underWater, underUnit float64, rule string) members.LiquidFace {
	f := members.LiquidFace{Thickness: s.Ref("t"), Cover: s.Ref("c_w"), Least: s.Ref("A_face")}
	if f.Moment = s.Value("plate_moment", "The plate's moment", "M_p", underWater, unit.KNmPerM); rule != "" {
		f.Moment = s.Step("greater_moment", "The greater moment", rule, unit.KNmPerM)
	}
	s.Value("influence", "The plate's moment under an even 1 kN/m²", "m_p", underUnit, unit.M2)
	f.QuakeMoment = s.Step("quake_moment", "An earthquake adds", "M_e = m_p*p_e", unit.KNmPerM)
	return f
}

func (t *tank) horizontal(s *design.Sheet, i int) {
	w, p := &t.Walls[i], t.panels[i].Under
	s.Heading("Horizontal, water face, at the corners")
	tension := boxtank.WithQuake(s, "T", s.Ref("T"), []string{"F_e = p_e*min(H, B/2)", "F_e = p_e*min(H, L/2)"}[i])
	corner := members.LiquidFace{Thickness: s.Ref("t"), Cover: s.Ref("c_w"), Least: s.Ref("A_face"), Moment: s.Ref("M_cd"), QuakeMoment: s.Ref("M_ce"),
		Tension: tension, Shear: s.Ref("V_cd"), Where: "horizontally on the water face at the corners, up to the top"}
	w.Inner.Ends = boxtank.Behind(s.Part("corner"), corner, w.InnerUpright)

	// A short wall may hog from end to end, so only a cantilever's corner bars stop short.
	rule := "M = max(M_m, M_p)"
	if t.wide || !s.Has("M_m") {
		w.Inner.Middle = boxtank.Between(s, tension, "horizontally on the water face, beyond {H} m from the corners")
		w.Inner.Reach, rule = s.Get("H"), ""
	} else {
		s.Say("These bars run the whole length of the wall.")
	}
	s.Heading("Horizontal, outer face")
	part := s.Part("span")
	outer := face(part, p[water].Horizontal, p[even].Horizontal, rule)
	outer.Tension, outer.Dry, outer.Where = tension, true, "horizontally on the outer face, up to the top"
	w.Outer.Ends = boxtank.Behind(part, outer, w.OuterUpright)
}

func (t *tank) vertical(s *design.Sheet, i int) {
	w, p := &t.Walls[i], t.panels[i].Under
	s.Heading("Vertical, water face")
	part := s.Part("inner")
	inner := face(part, p[water].Foot, p[even].Foot, "M_w = max(M_f, M_p)")
	inner.Shear, inner.Joint, inner.Where = s.Ref("V_fd"), true, "vertically on the water face"
	w.InnerUpright = inner.Design(part)
	t.feet[i] = foot{inner.Moment, inner.QuakeMoment, inner.Shear}

	s.Heading("Vertical, outer face")
	part = s.Part("outer")
	outer := face(part, p[water].Vertical, p[even].Vertical, "")
	outer.Dry, outer.Secondary, outer.Where = true, true, "vertically on the outer face"
	w.OuterUpright = outer.Design(part)
}
