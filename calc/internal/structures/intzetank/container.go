package intzetank

import (
	"math"

	"structbook/calc/formula"
	"structbook/calc/internal/codes/is3370"
	"structbook/calc/internal/design"
	"structbook/calc/internal/members"
	"structbook/calc/internal/structures/overhead"
	"structbook/calc/internal/unit"
	"structbook/calc/record"
)

func (t *tank) shape(s *design.Sheet) (roof, floor members.Dome) {
	s.Section("Size of the tank")
	diameter, ring, columns := "D = up(1.3*V^(1/3), 0.5)", "D_0 = up(0.65*D, 0.1)", "n = max(6, up(pi*D_0/3.5, 2))"
	// In zones IV and V: more of a shallow tank's water sloshes, which draws little force; long braces have less shear and
	// give a longer period; and a wide ring shortens the raft's overhang.
	if s.Get("Z") > 0.2 {
		diameter, ring, columns = "D = up(1.7*V^(1/3), 0.5)", "D_0 = down(0.8*D, 0.1)", "n = max(6, up(pi*D_0/5.5, 2))"
	}
	s.Derive("diameter", "Diameter", diameter)
	if s.Derive("staging_diameter", "Diameter of the staging", ring).Value > s.Get("D")-0.599 {
		s.Refuse("staging_diameter", "is {D_0} m; to leave room for the cone it must be at least 0.6 m under the tank's diameter of {D} m")
	}
	s.Derive("cone_height", "Height of the cone", "h_k = max(0.3, (D - D_0)/2)")
	s.Derive("top_dome_rise", "Rise of the top dome", "h_1 = up(D/6, 0.01)")
	s.Derive("bottom_dome_rise", "Rise of the bottom dome", "h_2 = D_0/5")
	s.Derive("column_count", "Number of columns", columns)
	radius, staging := s.Step("tank.radius", "Radius of the wall", "r_w = D/2", unit.M), s.Step("tank.staging_radius", "Radius of the staging", "r = D_0/2", unit.M)

	s.Heading("Top dome")
	roof = members.Dome{Base: radius, Rise: s.Ref("h_1"), Suffix: "_1"}.Shape(s.Part("top_dome"), "top_dome_rise")
	s.Heading("Bottom dome")
	floor = members.Dome{Base: staging, Rise: s.Ref("h_2"), Suffix: "_2"}.Shape(s.Part("bottom_dome"), "bottom_dome_rise")
	s.Bind("theta_1", roof.Angle).Bind("S_1", roof.Surface).Bind("rho_2", floor.Radius).Bind("theta_2", floor.Angle).Bind("S_2", floor.Surface)
	s.Step("bottom_dome.volume", "Volume under it", "U_2 = pi*h_2^2*(rho_2 - h_2/3)", unit.M3)
	s.Heading("Cone and wall")
	t.cone.Cone = members.Cone{Foot: staging, Top: radius, Height: s.Ref("h_k")}.Shape(s.Part("cone"))
	s.Bind("U_c", t.cone.Volume).Bind("c_k", t.cone.Spread)
	s.Derive("wall_height", "Height that gives the capacity", "H = up(max(1.5, f_b + 0.1, (V - U_c + U_2)/(pi*r_w^2) + f_b), 0.1)")
	switch {
	case s.Get("H") <= s.Get("f_b"):
		s.Refuse("wall_height", "is {H} m; it includes the freeboard of {f_b} m")
	case s.Get("h_2") >= s.Eval("h_k + H - f_b"):
		s.Refuse("bottom_dome_rise", "is {h_2} m; the dome would stand above the water")
	}
	s.Step("tank.capacity", "Volume held", "V_t = pi*r_w^2*(H - f_b) + U_c - U_2", unit.M3)
	s.Check("tank.holds", "It holds the water", "V <= V_t", unit.M3, "").Grow("wall_height").Rule()
	s.Say("The loads below take water up to the top of the wall.")
	return roof, floor
}

func (t *tank) roof(root *design.Sheet, dome members.Dome) {
	root.Section("Top dome")
	s := overhead.Open(root, "top_dome", "Top dome", "D", "top_dome_thickness")
	dome.Thickness = s.Size("top_dome_thickness", 125, 10)
	forces := dome.Carry(s, s.Step("load", "Load on its surface", "q_1 = gamma_c*t_1/1000 + q_f + q_r", unit.KNPerM2))
	root.Bind("W_top", forces.Total)
	t.Roof(s, dome, forces)

	root.Section("Top ring")
	s = overhead.Open(root, "top_ring", "Top ring", "T", "top_ring_width", "top_ring_depth").Bind("N_1", forces.Meridional)
	t.TopRing = overhead.Ring(s, "Top ring", s.Size("top_ring_width", 250, 50), s.Size("top_ring_depth", 250, 50),
		s.Step("hoop_tension", "Hoop tension", "T_1 = N_1*cos(theta_1)*r_w", unit.KN), s.Step("centre_line", "Diameter of its centre line", "D_1 = D + b_1/1000", unit.M))
	s.Step("weight", "Weight", "G_1 = gamma_c*pi*D_1*b_1*d_1/10^6", unit.KN).BindIn(root, "G_1")
}

func openWall(root *design.Sheet) *design.Sheet {
	return overhead.Open(root, "wall", "Wall", "W", "wall_bottom_thickness")
}

func wallForces(root *design.Sheet) {
	root.Section("Wall: thickness")
	s := openWall(root)
	if s.Size("wall_bottom_thickness", s.Get("t_t"), 50).Value < s.Get("t_t") {
		s.Refuse("wall_bottom_thickness", "is {t_b} mm; the wall must be no thinner at its foot than at its top, {t_t} mm")
	}
	tension := s.Step("hoop_tension", "Hoop tension at the foot", "T_w = gamma_w*H*r_w", unit.KNPerM)
	is3370.TieThickness(s, "thickness_required", tension, is3370.TieSteel(s, "steel_hoop", tension, unit.MM2PerM)).BindIn(s, "t_req")
	is3370.EditionOf(s).Uncracked(s, "uncracked", "The concrete does not crack", "t_req <= t_b", unit.MM)
	s.Step("mean_thickness", "Mean thickness", "t_w = (t_t + t_b)/2", unit.MM).BindIn(root, "t_w")
	s.Step("weight", "Weight", "G_w = gamma_c*pi*(D + t_w/1000)*t_w/1000*H", unit.KN).BindIn(root, "G_w")
}

func (t *tank) middle(root *design.Sheet) {
	root.Section("Middle ring")
	s := overhead.Open(root, "middle_ring", "Middle ring", "M", "middle_ring_depth")
	if s.Given("middle_ring_depth") {
		s.SizedBy("middle_ring_width")
	}
	depth := s.Size("middle_ring_depth", 250, 50)
	width := s.Size("middle_ring_width", formula.Up(max(2*depth.Value, s.Get("t_b")), 50), 50)
	if width.Value < s.Get("t_b") {
		s.Refuse("middle_ring_width", "is {b_2} mm; the wall that stands on it is {t_b} mm thick")
	}
	centre := s.Step("centre_line", "Diameter of its centre line", "D_2 = D + b_2/1000", unit.M)
	s.Step("weight", "Weight", "G_2 = gamma_c*pi*D_2*b_2*d_2/10^6", unit.KN).BindIn(root, "G_2")
	s.Step("load", "Load on the top of the cone", "W_1 = W_top + G_1 + G_w + G_2", unit.KN).BindIn(root, "W_1")
	s.Step("vertical_load", "The same for each metre", "w_1 = W_1/(pi*D)", unit.KNPerM)
	t.middleRing = overhead.Ring(s, "Middle ring", width, depth,
		s.Step("hoop_tension", "Hoop tension, from the cone's thrust and the water", "T_2 = W_1*c_k/(2*pi) + gamma_w*H*d_2/1000*r_w", unit.KN), centre)
	if isWalkway(s) {
		t.walkway(s.Part("walkway"))
	}
}

// isWalkway reports whether the middle ring stands far enough out from the wall to walk on.
func isWalkway(s *design.Sheet) bool { return s.Get("b_2")-s.Get("t_b") >= 600 }

func (t *tank) walkway(s *design.Sheet) {
	s.Heading("The overhang, as a walkway with 3 kN/m² and a rail")
	s.Step("overhang", "Overhang", "e = (b_2 - t_b)/1000", unit.M)
	s.Value("rail_height", "Height of the rail", "h_r", members.RailHeight, unit.M)
	s.Step("moment", "Factored moment", "M_u = 1.5*((gamma_c*d_2/1000 + 3)*e^2/2 + 0.3*e + 0.75*h_r)*(1 + e/r_w)", unit.KNmPerM)
	s.Value("link_steel", "Steel in the top legs of the links", "A_l", 1000*members.BarArea(t.middleRing.Link.Diameter)/t.middleRing.Link.Spacing, unit.MM2PerM)
	s.Value("link_cover", "Cover to their centre", "c_l", t.middleRing.Cover+t.middleRing.Link.Diameter/2, unit.MM)
	s.Check("strong_enough", "The links carry it", "M_u <= 0.87*f_y*A_l*(d_2 - c_l - A_l*f_y/(1000*f_ck))/10^6", unit.KNmPerM, "IS 456 G-1.1").Grow()
	s.Measure(record.Railing, "Rail of the walkway", "L_r = pi*(D + 2*b_2/1000)")
}

func openCone(root *design.Sheet) *design.Sheet {
	return overhead.Open(root, "cone", "Cone", "K", "cone_thickness")
}

func (t *tank) coneLoads(root *design.Sheet) {
	root.Section("Cone: forces")
	s := openCone(root)
	t.cone.Thickness, t.cone.Head = s.Size("cone_thickness", 200, 10), s.Ref("H")
	t.cone.Rim = s.Get("t_b") / 1000
	t.coneForces = t.cone.Carry(s, s.Ref("W_1"))
	root.Bind("G_c", t.coneForces.Weight).Bind("W_wc", t.coneForces.Water).Bind("W_c", t.coneForces.Total)
	s.Bind("T", t.coneForces.Hoop).Aim("T/sigma_ct - (m - 1)*T/sigma_st <= t_k") // the hoops check it, once the earthquake is known
}

func (t *tank) floor(root *design.Sheet, dome members.Dome) {
	root.Section("Bottom dome")
	s := overhead.Open(root, "bottom_dome", "Bottom dome", "E", "bottom_dome_thickness")
	dome.Thickness = s.Size("bottom_dome_thickness", 200, 10)
	s.Derive("fittings_weight", "Weight of pipes, ladders and lining", "W_p = 0.2*V")
	s.Step("water_weight", "Water that stands over it", "W_wd = gamma_w*(pi*r^2*(H + h_k) - U_2)", unit.KN).BindIn(root, "W_wd")
	s.Step("dead_load", "Its weight, with the fittings", "G_d = gamma_c*t_2/1000*S_2 + W_p", unit.KN).BindIn(root, "G_d")
	s.Step("total_load", "Whole load", "W_d = G_d + W_wd", unit.KN).BindIn(root, "W_d")
	t.Floor(s, dome, members.DomeForces{
		Meridional: s.Step("meridional_force", "Meridional force at the edge", "N_2 = W_d/(pi*D_0*sin(theta_2))", unit.KNPerM).BindIn(root, "N_2"),
		Hoop:       s.Step("hoop_force", "Hoop force at the edge", "N_h = (gamma_w*(H + h_k) + G_d/S_2*cos(theta_2))*rho_2 - N_2", unit.KNPerM)})
}

// clearCover gives the cover to the links that goes with an effective cover, for links of 12 mm and bars of 25 mm.
func clearCover(effective, least float64) float64 { return max(least, math.Floor(effective-24.5)) }

func (t *tank) girderForces(root *design.Sheet) {
	root.Section("Ring girder: forces")
	s := overhead.OpenGirder(root)
	coneFoot := 2 * s.Get("t_k") * s.Get("h_k") / t.cone.Slant.Value // its water face meets the girder's centre line
	s.Size("girder_width", formula.Up(max(s.Get("d_c"), s.Size("girder_depth", 600, 50).Value/2, coneFoot), 50), 50)
	if s.Get("b_g")/1000 > s.Get("r") {
		s.Refuse("girder_width", "is {b_g} mm, which is too wide for a ring of {D_0} m: use a wider staging")
	}
	s.Step("radial_thrust", "The cone pushes in, and the dome pushes out", "F_r = W_c*c_k/(pi*D_0) - N_2*cos(theta_2)", unit.KNPerM)
	hoop := s.Step("hoop_compression", "Hoop compression", "C_g = F_r*r", unit.KN)
	s.Step("weight", "Weight", "G_g = gamma_c*pi*D_0*b_g*d_g/10^6", unit.KN).BindIn(root, "G_g")
	load := s.Step("total_load", "Whole load", "W_g = W_c + W_d + G_g", unit.KN).BindIn(root, "W_g")
	if t.girder = overhead.RingGirder(s, load, clearCover(s.Get("c_g"), is3370.EditionOf(s).Cover())); hoop.Value >= 0 {
		t.girder.Compression = hoop
	} else {
		t.girder.Tension = s.Step("hoop_tension", "The dome pushes harder, so the girder is a tie", "T_g = -C_g", unit.KN)
	}
	s.Bind("M_sup", t.girder.Actions.Support).Step("steel_support", "First estimate of the top steel, at a column", "A_st = M_sup*10^6/(sigma_st*j*(d_g - c_g))", unit.MM2)
	t.girder.Uncracked(s)
}
