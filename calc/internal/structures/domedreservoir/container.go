package domedreservoir

import (
	"math"

	"structbook/calc/formula"
	"structbook/calc/internal/analysis/shell"
	"structbook/calc/internal/codes/is3370"
	"structbook/calc/internal/design"
	"structbook/calc/internal/members"
	"structbook/calc/internal/structures/overhead"
	"structbook/calc/internal/unit"
	"structbook/calc/record"
)

// container sizes the members for their own loads. The girder's width sets the span of the bottom dome, and that the
// depth of the water, so they are sized together.
func (t *reservoir) container(s *design.Sheet) {
	floor := shape(s)
	t.roof(s)
	wallForces(s)
	t.floor(s, floor)
	t.gallery = members.Gallery{Root: s.Ref("r_o"), Behind: s.Get("b_g")/1000 - 0.08}.Design(s)
	t.girderForces(s)
}

func shape(s *design.Sheet) members.Dome {
	s.Section("Size of the tank")
	s.Derive("diameter", "Diameter", "D = up(1.3*V^(1/3), 0.1)")
	s.Derive("top_dome_rise", "Rise of the top dome", "h_1 = up(D/6, 0.05)")
	s.Derive("bottom_dome_rise", "Rise of the bottom dome", "h_2 = up(D/6, 0.05)")
	if int(s.Derive("column_count", "Number of columns", "n = max(4, up(pi*D/4.5, 2))").Value)%2 != 0 {
		s.Refuse("column_count", "is {n}; it must be even")
	}
	wall := s.Size("wall_thickness", 160, 10).Value
	// The ends of the wall's bars turn into the 150 mm inside it.
	s.Size("girder_width", formula.Up(max(s.Get("d_c"), s.Size("girder_depth", 600, 50).Value/3, wall+150), 50), 50)
	s.Derive("staging_diameter", "Diameter of the staging", "D_0 = D + (2*t_w - b_g)/1000")
	s.Step("tank.staging_radius", "Radius of the girder", "r = D_0/2", unit.M)
	s.Step("tank.wall_radius", "Radius of the middle of the wall", "r_m = (D + t_w/1000)/2", unit.M)
	s.Step("tank.outer_radius", "Radius of its outer face", "r_o = D/2 + t_w/1000", unit.M)
	if !s.Aim("max(r_m - r, r - D/2) <= b_g/2000 + 0.001").Grow("girder_width").OK {
		s.Refuse("staging_diameter", "is {D_0} m; the wall, {D} m inside, must stand on the girder, which is {b_g} mm wide")
	}
	if s.Step("tank.dome_radius", "Radius of the base of the bottom dome", "a_2 = r - b_g/2000", unit.M).Value < 0.3 {
		s.Refuse("girder_width", "is {b_g} mm, which leaves no room for the bottom dome")
	}
	s.Heading("Bottom dome, and the depth of the water")
	dome := members.Dome{Base: s.Ref("a_2"), Rise: s.Ref("h_2"), Thickness: s.Size("bottom_dome_thickness", 150, 10), Suffix: "_2"}.
		Shape(s.Part("bottom_dome"), "bottom_dome_rise")
	s.Bind("rho_2", dome.Radius).Bind("theta_2", dome.Angle).Bind("S_2", dome.Surface)
	s.Step("tank.dome_volume", "Volume under the bottom dome", "V_d = pi*h_2^2*(rho_2 - h_2/3)", unit.M3)
	if s.Step("tank.water_depth", "Depth of water at the wall", "H = (V + V_d)/(pi*D^2/4)", unit.M).Value <= s.Get("h_2") {
		s.Refuse("bottom_dome_rise", "is {h_2} m; the dome would stand above the water, which is {H} m deep. Use a lower dome or a smaller diameter")
	}
	s.Step("tank.wall_height", "Height of the wall", "H_w = H + f_b", unit.M)
	return dome
}

func (t *reservoir) roof(root *design.Sheet) {
	root.Section("Top dome")
	s := overhead.Open(root, "top_dome", "Top dome", "D", "top_dome_thickness")
	dome := members.Dome{Base: s.Ref("r_m"), Rise: s.Ref("h_1"), Thickness: s.Size("top_dome_thickness", 100, 10), Suffix: "_1"}.Shape(s, "top_dome_rise")
	root.Bind("rho_1", dome.Radius).Bind("theta_1", dome.Angle).Bind("S_1", dome.Surface)
	s.Step("load", "Load on its surface", "q_1 = gamma_c*t_1/1000 + q_r", unit.KNPerM2)
	thrust := s.Step("thrust", "Meridional thrust at the edge", "N_1 = q_1*rho_1/(1 + cos(theta_1))", unit.KNPerM).BindIn(root, "N_1")
	stress := s.Step("stress", "Stress from the thrust", "sigma_1 = N_1/t_1", unit.NPerMM2)
	t.Roof(s, dome, members.DomeForces{Meridional: thrust, Stress: stress,
		Hoop: s.Step("hoop_force", "Hoop force at the edge", "N_h = q_1*rho_1*cos(theta_1) - N_1", unit.KNPerM)})

	root.Section("Top ring")
	s = overhead.Open(root, "top_ring", "Top ring", "T", "top_ring_width", "top_ring_depth")
	t.TopRing = overhead.Ring(s, "Top ring", s.Size("top_ring_width", 200, 50), s.Size("top_ring_depth", 200, 50),
		s.Step("hoop_tension", "Hoop tension", "T_1 = N_1*cos(theta_1)*r_m", unit.KN), s.Step("centre_line", "Diameter of its centre line", "D_1 = 2*r_m", unit.M))
}

func openWall(root *design.Sheet) *design.Sheet {
	return overhead.Open(root, "wall", "Wall", "W", "wall_thickness")
}

func wallForces(root *design.Sheet) {
	root.Section("Wall: forces at the full supply level")
	s, e := openWall(root), is3370.EditionOf(root)
	s.Settle("wall_effective_cover", max(50, e.Cover()+10))
	s.Aim("2*c_w + 60 <= t_w") // so that concrete passes between the two faces' hoops
	if s.Eval("2*c_w + 20") > s.Get("t_w") {
		s.Refuse("wall_effective_cover", "is {c_w} mm; a wall {t_w} mm thick then has no room for two faces of bars")
	}
	if s.Get("c_w") < e.Cover()+4 {
		s.Refuse("wall_effective_cover", "is {c_w} mm; {code} asks for "+design.Num(e.Cover()).String()+" mm of clear cover, and half a bar must be added")
	}
	s.Say("The wall is a thin shell with a free top. Its foot is taken as hinged for the hoop tension, and as fixed for the moment and the shear.")
	wall := members.TankWall{Diameter: s.Ref("D"), Height: s.Ref("H"), Thickness: s.Ref("t_w")}
	peak, _ := shell.Peak(wall.Solved(s, shell.Hinged).Hoop, 0, s.Get("H"))
	is3370.TieSteel(s, "hoop_steel", s.Value("hoop_tension", "Greatest hoop tension, from the shell's solution", "T_w", peak, unit.KNPerM), unit.MM2PerM)
	e.Uncracked(s, "hoop_uncracked", "The hoop tension does not crack the concrete", "T_w/t_w <= sigma_ct", unit.NPerMM2)
	fixed := wall.Solved(s, shell.Fixed)
	s.Value("base_moment", "Moment at the foot, which stretches the water face", "M_w", fixed.Moment(0), unit.KNmPerM).BindIn(root, "M_w")
	s.Value("base_shear", "Shear at the foot", "Q_w", math.Abs(fixed.Shear(0)), unit.KNPerM).BindIn(root, "Q_w")
	s.Step("base_steel", "Steel for that moment", "A_st = M_w*10^6/(sigma_st*j*(t_w - c_w))", unit.MM2PerM)
	e.Uncracked(s, "base_uncracked", "The moment does not crack the concrete", "6*M_w*1000/t_w^2 <= sigma_cbt", unit.NPerMM2)
}

func (t *reservoir) floor(root *design.Sheet, dome members.Dome) {
	root.Section("Bottom dome")
	s := overhead.Open(root, "bottom_dome", "Bottom dome", "E", "bottom_dome_thickness")
	s.Step("load", "Water over the dome, and its own weight", "W_2 = gamma_w*(pi*a_2^2*H - V_d) + gamma_c*t_2/1000*S_2", unit.KN).BindIn(root, "W_2")
	t.Floor(s, dome, members.DomeForces{
		Meridional: s.Step("thrust", "Meridional thrust at the edge", "N_2 = W_2*rho_2/(2*pi*a_2^2)", unit.KNPerM).BindIn(root, "N_2"),
		Hoop:       s.Step("hoop_force", "Hoop force at the edge", "N_h = (gamma_w*H + gamma_c*t_2/1000*cos(theta_2))*rho_2 - N_2", unit.KNPerM)})
}

func (t *reservoir) girderForces(root *design.Sheet) {
	root.Section("Weight of the container")
	c := root.Bind("W_gal", t.gallery.Dead).Bind("Q_gal", t.gallery.Live).Part("container")
	weigh := func(id, label, text, symbol string) { c.Step(id, label, text, unit.KN).BindIn(root, symbol) }
	weigh("top_dome", "Top dome", "G_1 = gamma_c*t_1/1000*S_1", "G_1")
	weigh("top_ring", "Top ring", "G_r = gamma_c*b_1*d_1/10^6*2*pi*r_m", "G_r")
	weigh("parapet", "Parapet", "G_p = gamma_c*t_p/1000*h_p*2*pi*r_m", "G_p")
	weigh("wall", "Wall", "G_w = gamma_c*t_w/1000*H_w*2*pi*r_m", "G_w")
	weigh("bottom_dome", "Bottom dome", "G_2 = gamma_c*t_2/1000*S_2", "G_2")
	weigh("girder", "Ring girder", "G_g = gamma_c*b_g*d_g/10^6*2*pi*r", "G_g")
	weigh("empty_weight", "Empty, with the gallery", "W_e = G_1 + G_r + G_p + G_w + G_2 + G_g + W_gal", "W_e")
	weigh("water_weight", "Water", "W_w = gamma_w*V", "W_w")
	weigh("live_load", "Live load on the roof and the gallery", "W_l = q_r*S_1 + Q_gal", "W_l")
	weigh("total_load", "Whole load", "W = W_e + W_w + W_l", "W")
	c.Step("upper_moment", "Moment about the floor of the weights on the wall", "Q_1 = G_1*(H_w + h_1/2) + G_r*H_w + G_p*(H_w + h_p/2)", unit.KNm)
	c.Step("lower_moment", "Of the other weights", "Q_2 = G_w*H_w/2 + G_2*h_2/2 - G_g*d_g/2000", unit.KNm)
	c.Step("mass_height", "Centre of the empty container, above the floor", "z_e = (Q_1 + Q_2)/W_e", unit.M).BindIn(root, "z_e")

	root.Section("Ring girder: forces")
	s := overhead.OpenGirder(root)
	t.girder = overhead.RingGirder(s, s.Ref("W"), is3370.EditionOf(s).Cover())
	s.Bind("M_sup", t.girder.Actions.Support).Bind("M_mid", t.girder.Actions.Span)
	s.Step("support_moment", "Hogging, which stretches the wet face", "M_wet = M_sup", unit.KNm)
	s.Step("span_moment", "Sagging, which stretches the dry face", "M_dry = M_mid", unit.KNm)
	t.girder.Tension = s.Step("hoop_tension", "Hoop tension, from the dome and the wall", "T_g = N_2*cos(theta_2)*a_2 + Q_w*D/2", unit.KN)
	t.girder.Uncracked(s)
}

func (t *reservoir) wallBars(root *design.Sheet) {
	root.Section("Wall: bars, for water up to its top")
	s, cover := openWall(root), is3370.EditionOf(root).Cover()
	t.Wall = members.TankWall{Diameter: s.Ref("D"), Height: s.Ref("H_w"), Thickness: s.Ref("t_w"), Cover: s.Ref("c_w"), Base: shell.Fixed,
		QuakePressure: t.Shake(root, s.Ref("t_w")), Least: overhead.Least(s, s.Ref("t_w")),
		IntoFloor: min(0.6, (s.Get("d_g")-cover-50)/1000), IntoTop: overhead.IntoTopRing(s, s.Ref("t_w"))}.Design(s)
	t.Wall.CheckCover(s)
	t.Wall.Plots(s)
	t.TieRoof(s)
	overhead.Notes(s)
	s.Measure(record.Plaster, "Inside the wall, and the floor", "A_p = pi*D*H_w + S_2 + pi*(D^2/4 - a_2^2)")
	s.Measure(record.Paint, "Outside of the container", "A_o = S_1 + S_2 + 2*pi*(r_o*H_w + 2*r_m*h_p + r*(b_g + 2*d_g)/1000)")
	s.Measure(record.Railing, "Ladders to the roof, and inside", "L_r = 2*H_w + h_p")
	t.parapet.design(root)
}

func (t *reservoir) girderBars(root *design.Sheet) {
	root.Section("Ring girder: bars")
	s := overhead.OpenGirder(root).Bind("M_gal", t.gallery.Moment).Bind("T_g", t.girder.Tension)
	s.Say("The wall, the gallery and the dome stand off the girder's centre line, and the hoop tension enters at its top. They try to roll " +
		"it outward, which bends it evenly all round. The girder's bars take all of that moment, with no help from the shells.")
	s.Step("wall_load", "Load that comes down the wall", "W_1 = G_1 + G_r + G_p + G_w + q_r*S_1", unit.KN)
	s.Step("offset_moment", "Ring moment from the loads that stand off the centre line", "M_v = (W_1*(r_m - r) + (W_gal + Q_gal)*(r_o - r) - W_2*(r - a_2))/(2*pi)", unit.KNm)
	moment := s.Step("ring_moment", "With the gallery's and the wall's moments and the tension; positive stretches the top",
		"M_ring = M_v + M_gal*r_o + M_w*r_m + T_g*d_g/2000", unit.KNm)
	s.Value("head_thrust", "Greatest factored thrust at the head of a column, from the frame", "P_h", t.Stand.HeadThrust(), unit.KN)
	thrust := s.Step("greatest_thrust", "Or, with water to the top of the wall", "P_col = max(P_h, 1.5*(W + gamma_w*pi*D^2/4*f_b)/n)", unit.KN)
	t.Girder = t.girder.Design(s, moment, members.GirderSway{Moment: t.Stand.HeadMoment, Axial: thrust})
}
