package intzetank

import (
	"structbook/calc/formula"
	"structbook/calc/internal/codes/is875"
	"structbook/calc/internal/design"
	"structbook/calc/internal/members"
	"structbook/calc/internal/structures/overhead"
	"structbook/calc/internal/unit"
)

func (t *tank) stand(s *design.Sheet) {
	s.Section("Staging: levels and loads")
	s.Size("foundation_girder_width", s.Get("d_c")+150, 50)
	s.Size("foundation_girder_depth", 700, 50)
	s.Derive("foundation_depth", "Depth of the foundation", "D_f = max(2, d_f/1000 + 0.3)")
	overhead.Levels(s)
	rule := "n_b = max(1, up(H_s/4, 1) - 1)"
	if s.Choice("seismic_zone") == "V" { // the shear in a brace goes with the height of a panel
		rule = "n_b = max(2, up(H_s/4, 1), down(H_s/3, 1)) - 1"
	}
	braces := s.Derive("brace_levels", "Levels of braces", rule).Value
	if s.Eval("H_s/(n_b + 1) - max(d_b, d_g + d_b/2)/1000") < 0.3 {
		s.Refuse("brace_levels", "is {n_b}; braces {d_b} mm deep, under a girder {d_g} mm deep, then leave under 0.3 m of column clear")
	}
	staging := overhead.Staging(s, s.Ref("V_t"))
	staging.RoundCoefficient = s.Ref("C_f")
	for level := 1.0; level <= braces; level++ {
		staging.Levels = append(staging.Levels, s.Get("z_g")+s.Get("H_s")*level/(braces+1))
	}
	staging.Floor = s.Bind("h_q", staging.Liquid.Depth).Step("level.floor", "Level of that cylinder's floor", "z_f = z_s + h_k + H - f_b - h_q", unit.M)
	staging.Water = s.Step("container.water_weight", "Water, up to the top of the wall", "W_w = W_wc + W_wd", unit.KN)
	staging.Imposed = s.Step("container.live_load", "Live load on the roof", "W_l = q_r*S_1", unit.KN)
	s.Step("container.column_heads", "Heads of the columns, weighed up to the top of the girder", "G_h = gamma_c*n*pi*d_c^2/4*d_g/10^9", unit.KN)
	staging.Empty = s.Step("container.empty_weight", "Empty container, with those heads", "W_e = W_g + G_h - W_w - W_l", unit.KN)
	s.Step("container.upper_moment", "Moment of the roof's, top ring's and wall's weights about the top of the girder",
		"Q_1 = (W_top - W_l)*(h_k + H + h_1/2) + G_1*(h_k + H) + G_w*(h_k + H/2)", unit.KNm)
	s.Step("container.lower_moment", "Of the other weights", "Q_2 = G_2*h_k + G_c*h_k/2 + G_d*h_2/2 - (G_g + G_h)*d_g/2000", unit.KNm)
	s.Step("container.mass_height", "Centre of the empty container, above the girder", "y_e = (Q_1 + Q_2)/W_e", unit.M)
	staging.EmptyHeight = s.Step("container.mass_level", "The same, above $z_f$", "z_e = z_s + y_e - z_f", unit.M)
	staging.WindPressure, staging.WindArea, staging.WindLevel = wind(s)
	t.Stand = staging.Design(s)

	s.Section("Staging: loads at the foot, and a check by hand")
	s.Bind("W_s", t.Stand.Weight).Step("staging.load_full", "Load on the foundation, full", "P = W_g + G_h + W_s", unit.KN)
	s.Step("staging.load_empty", "The same, empty", "P_e = P - W_w - W_l", unit.KN)
	hand := s.Part("column")
	hand.Step("gravity_load", "Load on one column", "P_c = P/n", unit.KN)
	hand.Step("hand_axial", "The wind adds about", "P_h = 2*M_g/(n*r)", unit.KN)
	hand.Step("hand_shear", "Wind shear in one column, at most", "V_h = 2*F_g/n", unit.KN)
	hand.Step("hand_moment", "Its moment, with a hinge at mid-panel", "M_h = V_h*H_s/(2*(n_b + 1))", unit.KNm)
	s.Say("Compare $P_h$ and $M_h$ with the frame's $P_w$ and $M_w$, under Columns. The design uses the frame's.")
}

// wind works the wind on the container for the frame, and leaves the whole force F_g and its moment about the ground
// M_g on the sheet.
func wind(root *design.Sheet) (pressure, area, level design.Figure) {
	root.Heading("Wind, with nothing sheltered")
	s := root.Part("wind")
	if s.Given("wind_speed") && !s.Given("wind_pressure") {
		is875.HeightFactor(s, 2, s.Step("height", "Height of the top of the tank", "H_T = H_s + h_k + H + h_1", unit.M))
		pressure = s.Step("pressure", "Wind pressure", "p_z = 0.0006*(V_b*k_2)^2", unit.KNPerM2).Cite("IS 875-3 7.2")
	} else {
		pressure = s.Step("pressure", "Wind pressure", "p_z = p_w", unit.KNPerM2)
	}
	s.Step("wall_width", "Width over the wall", "B = D + 2*t_w/1000", unit.M)
	s.Step("girder_width", "Width over the girder", "B_g = D_0 + b_g/1000", unit.M)
	s.Step("dome_area", "Area of the top dome", "A_1 = 2/3*D*h_1", unit.M2)
	s.Step("wall_area", "Of the wall", "A_2 = B*H", unit.M2)
	s.Step("cone_area", "Of the cone", "A_3 = (B_g + B)*h_k/2", unit.M2)
	s.Step("girder_area", "Of the girder", "A_4 = B_g*d_g/1000", unit.M2)
	area = s.Step("area", "Of the container, with its coefficient", "A_w = C_f*(A_1 + A_2 + A_3 + A_4)", unit.M2)
	s.Step("cone_centre", "Centre of the cone's area, above the girder", "y_3 = h_k*(B_g + 2*B)/(3*(B_g + B))", unit.M)
	s.Step("area_moment", "Moment of the areas about the top of the girder", "Q_A = A_1*(h_k + H + 0.4*h_1) + A_2*(h_k + H/2) + A_3*y_3 - A_4*d_g/2000", unit.M3)
	s.Step("centre", "Height of their centre above the ground", "y_w = H_s + C_f*Q_A/A_w", unit.M)
	level = s.Step("level", "Level of that centre", "z_w = z_g + y_w", unit.M)
	s.Say("The whole force and its moment are for the checks by hand. The frame shares the same force among its levels.")
	s.Step("column_area", "Area of the columns, with its coefficient", "A_c = C_f*n*d_c/1000*(H_s - d_g/1000)", unit.M2)
	s.Step("brace_area", "Of the braces", "A_b = C_b*n_b*D_0*d_b/1000", unit.M2)
	s.Step("force", "Whole wind force", "F_g = p_z*(A_w + A_c + A_b)", unit.KN).BindIn(root, "F_g")
	s.Step("moment", "Its moment about the ground", "M_g = p_z*(A_w*y_w + A_c*(H_s - d_g/1000)/2 + A_b*H_s/2)", unit.KNm).BindIn(root, "M_g")
	return pressure, area, level
}

func (t *tank) foundation(s *design.Sheet) {
	t.Found(s, overhead.Foundation{Upstand: 300, GirderCover: clearCover(s.Get("c_fg"), members.FootingCover), Raft: raft, Support: supportSteel,
		RingFoundation: members.RingFoundation{Full: s.Ref("P"), Empty: s.Ref("P_e"), Factor: s.Ref("f"), Fill: s.Ref("gamma_s")}})
}

func raft(s *design.Sheet, f *members.RingFoundation) (members.RaftBearing, members.RaftBars) {
	if s.Size("raft_width", formula.Up(s.Get("b_f")/1000+0.6, 0.1), 0.1).Value < s.Get("b_f")/1000+0.1 {
		s.Refuse("raft_width", "is {b_r} m; the raft must reach beyond its girder, which is {b_f} mm wide")
	}
	f.Thickness = s.Size("raft_thickness", 300, 50)
	f.Outer = s.Step("outer_diameter", "Outer diameter", "D_o = D_0 + b_r", unit.M)
	f.Inner = s.Step("inner_diameter", "Inner diameter; a hole under a fifth of the outer is filled", "D_i = if(D_0 - b_r >= D_o/5, D_0 - b_r, 0)", unit.M)
	bearing := f.Bear(s.Part("").SizedBy("raft_width"), "pressure_gravity")
	s.Bind("A", bearing.Area).Bind("Z_r", bearing.Modulus).Bind("q_0", bearing.Gravity).Bind("q", bearing.Design)
	s.Step("pressure_full_wind", "For comparison, the pressure on the soil with wind alone", "q_w = q_0 + (M_g + F_g*D_f)/Z_r", unit.KNPerM2)
	s.Say("The outer overhang is first worked by hand, as a cantilever under gravity. The bars are chosen further on, with wind or earthquake.")
	s.Step("net_pressure", "Pressure from the staging under gravity", "p = P/A", unit.KNPerM2)
	s.Step("overhang", "Outer overhang", "e = (b_r - b_f/1000)/2", unit.M)
	moment := s.Step("moment", "Its moment as a cantilever that widens outward", "M_c = p*e^2/2*(1 + 4*e/(3*(D_0 + b_f/1000)))", unit.KNmPerM)
	hand := s.Part("").Bind("t", f.Thickness).Bind("M", moment)
	hand.Step("hand_depth", "Effective depth of the radial bars", "d = t - c_f", unit.MM)
	members.StripSteel(hand, "steel_radial", "Radial steel for it", hand.Step("hand_moment", "Factored moment", "M_u = f*M", unit.KNmPerM), design.Figure{})
	rules := members.RaftRules{Radial: s.Step("lateral_moment", "The cantilever's moment with wind or earthquake", "M_l = M_c*q/p", unit.KNmPerM)}
	return bearing, f.Slab(s, bearing, f.Plate(s), s.Ref("c_f"), rules)
}

// supportSteel works the steel under gravity alone, as a hand calculation would. A section that is too shallow for the
// formula fails the girder's own check.
func supportSteel(sheet *design.Sheet) {
	s := sheet.Part("")
	s.Step("hand_depth", "Effective depth", "d = d_f - c_fg", unit.MM)
	if s.Eval("4.6*f*M_sup*10^6/(f_ck*b_f*d^2)") < 1 {
		s.Step("steel_support", "Bottom steel at a column, under gravity alone", "A_st = 0.5*f_ck/f_y*(1 - sqrt(1 - 4.6*f*M_sup*10^6/(f_ck*b_f*d^2)))*b_f*d", unit.MM2).
			Cite("IS 456 G-1.1")
	}
}
