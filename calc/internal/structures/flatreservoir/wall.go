package flatreservoir

import (
	"math"

	"structbook/calc/internal/analysis/shell"
	"structbook/calc/internal/codes/is3370"
	"structbook/calc/internal/design"
	"structbook/calc/internal/members"
	"structbook/calc/internal/unit"
	"structbook/calc/record"
)

func tankWall(s *design.Sheet) members.TankWall {
	return members.TankWall{Diameter: s.Ref("D"), Height: s.Ref("H"), Thickness: s.Ref("t"), Cover: s.Ref("c_w"), Base: shell.Fixed}
}

func (t *tank) wallForces(root *design.Sheet) {
	root.Section("Wall: forces")
	s, height := root.Part("wall"), root.Get("H")
	s.Say("The wall is solved as a thin shell with a free top. A hinged base gives the greater hoop tension, and a fixed one the base moment. " +
		"Its bars are chosen after the staging, which gives the earthquake.")
	s.Step("shell_parameter", "Shell parameter", "beta = 2.88^0.25*H/sqrt(D*t/2000)", unit.None).BindIn(root, "beta")
	hinged, fixed := tankWall(s).Solved(s, shell.Hinged), tankWall(s).Solved(s, shell.Fixed)
	tension, _ := shell.Peak(hinged.Hoop, 0, height)
	is3370.TieSteel(s, "hoop_steel", s.Value("hoop_tension", "Greatest hoop tension, base hinged", "T", tension, unit.KNPerM), unit.MM2PerM)
	span, _ := shell.Peak(func(x float64) float64 { return -fixed.Moment(x) }, 0, height)
	s.Value("span_moment", "Greatest moment that stretches the outer face, base fixed", "M_s", span, unit.KNmPerM)
	s.Value("base_shear", "Shear at the fixed base", "Q_w", math.Abs(fixed.Shear(0)), unit.KNPerM).BindIn(root, "Q_w")
	moment := s.Value("base_moment", "Moment there, stretching the water face", "M_w", fixed.Moment(0), unit.KNmPerM).BindIn(root, "M_w")
	s.Step("base_depth", "Effective depth", "d = t - c_w", unit.MM)
	is3370.BendSteel(s, "base_steel", "Steel for that moment alone", moment, design.Figure{})
}

func (t *tank) designWall(root *design.Sheet) {
	root.Section("Wall: bars")
	s := root.Part("wall").Member("Wall", "W").SizedBy("wall_thickness").BarsFrom("wall_bar_diameter")
	wall := tankWall(s)
	wall.JointMoment, wall.JointShear, wall.IntoTop = t.floor.joint, t.floor.tension, s.Get("t_r")/1000-0.04
	wall.IntoFloor, wall.Toe = s.Eval("(t_f + d_k)/1000")-0.06, s.Eval("(b_k - t)/2000") // they end in the ring beam
	s.Heading("Earthquake")
	wall.QuakePressure = t.stand.Liquid.WallPressure(root.Part("seismic"), t.stand.Masses, t.stand.FullCoefficient, s.Ref("t"))
	if t.stand.Masses.Sloshing.Value > s.Get("h_f") {
		t.tieRoofDown(root.Part("wave").Bind("d_max", t.stand.Masses.Sloshing))
	}
	s.Heading("Least steel")
	wall.Least = t.edition.LeastSteel(s, is3370.Panel{Thickness: s.Ref("t"), Length: s.Ref("D"), Elevated: true})
	t.wall = wall.Design(s)
	t.wall.CheckCover(s)
	s.Provide("Take the vertical bars down through the floor into the ring beam. Lap the hoops by 2 $L_d$ and stagger the laps.")
	t.wall.Plots(s)
}

// tieRoofDown holds the roof against a wave that is higher than the freeboard.
func (t *tank) tieRoofDown(s *design.Sheet) {
	s.Warn("The sloshing wave, {d_max} m, is higher than the freeboard and will strike the roof. The roof is tied to the wall by its top mesh.")
	s.Step("pressure", "Head of the wave at the roof, doubled as it comes suddenly", "p_w = 2*gamma_w*(d_max - h_f)", unit.KNPerM2)
	if s.Eval("1.5*p_w - 0.9*q_r") <= 0 {
		s.Check("outweighed", "The roof outweighs it", "1.5*p_w <= 0.9*q_r", unit.KNPerM2, "IS 456 Table 18").Rule()
		return
	}
	s.Step("lift", "Factored pull on the wall, if that acted on all the roof", "U = (1.5*p_w - 0.9*q_r)*D/4", unit.KNPerM)
	s.Bind("A_t", t.roof.topSteel).Check("tied_down", "The legs of the top mesh hold the roof down", "U <= 0.87*f_y*A_t/1000", unit.KNPerM, "IS 456 Table 18")
}

// ringBeam is the tie at the foot of the deep beam that the wall makes between the columns.
type ringBeam struct {
	members.BeamDetail
	upper, middle, hangers record.Bar // in the wall
}

func (t *tank) designRingBeam(root *design.Sheet) {
	const clause = "IS 456 29"
	root.Section("Ring beam, and the wall as a deep beam")
	s := root.Part("ring_beam").Member("Ring beam", "K").SizedBy("wall_thickness").Bind("M_h", t.stand.HeadMoment).Bind("M_f", t.stand.FullMoment).
		Bind("V_s", t.stand.FloorBeam.Shear)
	s.Say("The wall and the ring beam span together between the four outer columns. A column's moment from a side load is added, at stresses a third higher. " +
		"The floor and the roof keep this curved beam from twisting.")
	s.Value("load", "Load that reaches the outer columns through the wall", "W_r", t.stand.FloorBeam.Rim, unit.KN)
	s.Step("span", "Span", "l_k = pi*r/2", unit.M)
	s.Step("whole_depth", "Depth of the deep beam", "D_k = H + (t_f + d_k)/1000", unit.M)
	s.Step("lever_arm", "Lever arm", "z_k = min(0.5*l_k, 0.2*(l_k + 1.5*D_k), 0.8*D_k)", unit.M).Cite(clause)
	s.Step("support_moment", "Moment over a column, in a ring on four supports", "M_1 = 0.0342*W_r*r", unit.KNm)
	s.Step("span_moment", "Moment at mid-span", "M_2 = 0.0176*W_r*r", unit.KNm)
	s.Check("web", "The wall does not crack in shear", "W_r/8/(z_k*t) <= sigma_ct", unit.NPerMM2, t.edition.Clause())
	s.Step("reaction", "Factored load over a column, with overturning", "P_k = 1.5*(W_r/4 + M_f/(2*r))", unit.KN)
	s.Check("wall_bearing", "Bearing of the wall, spread at 45°", "P_k*1000/(t*(d_c + 2*(t_f + d_k))) <= 0.45*f_ck", unit.NPerMM2, "IS 456 34.4").
		GrowFirst("ring_beam_depth", "wall_thickness")
	s.Check("column_bearing", "Bearing on the column, with a floor beam's end", "(P_k + 1.5*V_s)*1000/(pi/4*d_c*min(d_c, b_k)) <= 0.45*min(f_ck, f_cs)", unit.NPerMM2, "IS 456 34.4").
		GrowFirst("column_diameter", "ring_beam_width")

	if t.floor.legFoot > s.Get("t_f") {
		s.Value("mesh_depth", "Depth that the legs of the floor's top mesh reach", "z_l", t.floor.legFoot, unit.MM)
		s.Check("mesh_fits", "They end within the ring beam", "z_l + 30 <= t_f + d_k", unit.MM, "").Grow("ring_beam_depth").Rule()
	}

	s.Heading("Ties in the ring beam")
	tie := s.Step("tie_steel", "Steel for the span, and at least 3 bars of 12 mm", "A_2 = max(339, max(M_2, 0.75*(M_2 + M_h))*1000/(sigma_st*z_k))", unit.MM2)
	beam := members.Beam{Width: s.Ref("b_k"), Depth: s.Ref("d_k"), Cover: dryCover, LeastBottom: tie,
		Tension:  s.Step("tie_force", "Factored pull in the tie, whose bars lap by 2 $L_d$", "N_u = 1.5*M_2/z_k", unit.KN),
		LeastTop: s.Value("top_least", "3 bars of 12 mm at the top", "A_0", 339, unit.MM2)}
	t.ring.BeamDetail = beam.Design(s.Part("").SizedBy("ring_beam_depth")).
		Schedule(s, members.Run{Beams: 1, Spans: 4, Span: s.Get("l_k"), Support: s.Get("d_c") / 1000, Ring: 2 * s.Get("r"), Stubs: members.Under})

	s.Heading("Rings added to the wall, for the moment over the columns")
	s.Step("support_steel", "Steel over a column", "A_1 = max(M_1, 0.75*(M_1 + M_h))*1000/(sigma_st*z_k)", unit.MM2)
	rings := func(name, where string, need design.Figure) record.Bar {
		bars := members.Counted{Need: need, Fewest: 4, Multiple: 2, Largest: 16, Where: "as rings in the " + where + " of the wall, half on each face"}.Choose(s.Part(name))
		return s.Bar(bars.Bars("added rings, "+where, 1).Ring(2 * s.Get("r")))
	}
	t.ring.upper = rings("upper", "top fifth", s.Step("upper_steel", "Its share near the top", "A_u = A_1*min(1, max(0, 0.5*(l_k/D_k - 0.5)))", unit.MM2).Cite(clause))
	t.ring.middle = rings("middle", "middle three fifths", s.Step("middle_steel", "The rest", "A_m = A_1 - A_u", unit.MM2))

	s.Heading("Hangers")
	s.Bind("W_g", t.gallery.Dead).Bind("Q_g", t.gallery.Live).
		Step("hung_load", "Floor, gallery and ring beam, which hang from the wall", "w_h = (q_2*(A_o - 4*S_b) + W_g + Q_g)/(2*pi*r) + gamma_c*b_k*d_k/10^6", unit.KNPerM)
	hangers := members.Spaced{Need: is3370.TieSteel(s, "hanger_steel", s.Ref("w_h"), unit.MM2PerM), Faces: 2, Largest: 16,
		Where: "as U-bars from the ring beam to the top of the wall"}.Choose(s.Part("hanger"))
	leg := s.Eval("(t_f + d_k)/1000") - 0.04 + s.Get("H") - 0.05 // the wall's own bars are busy with its bending
	t.ring.hangers = s.Bar(hangers.Bars("hangers", hangers.Round(2*math.Pi*s.Get("r"))).You(leg, s.Eval("(t - 2*c_w + 10)/1000"), leg))
	s.Measure(record.Concrete, "Ring beam", "V_c = 2*pi*r*b_k*d_k/10^6")
	s.Measure(record.Formwork, "Soffit and sides of the ring beam", "A_f = 2*pi*r*(b_k + 2*d_k)/1000")
}
