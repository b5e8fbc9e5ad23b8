package silo

import (
	"structbook/calc/internal/codes/is4995"
	"structbook/calc/internal/codes/is875"
	"structbook/calc/internal/design"
	"structbook/calc/internal/structures/bins"
	"structbook/calc/internal/unit"
)

type silo struct {
	bins.Round
	pressures
	roof roof
}

func work(s *design.Sheet) {
	b := silo{Round: bins.Round{Cracks: true}}
	b.Stresses(s)
	s.Section("Shape and contents")
	s.Derive("opening_diameter", "Outlet", "a = max(0.5, D/10)")
	bins.ConeShape(s, "50", "0.1")
	s.Step("material.weight", "Weight held", "W_m = w*(pi*D^2*H/4 + V_h)", unit.KN)
	if s.Get("H") < s.Eval("D*tan(45 + phi/2)") {
		s.Warn("The plane of rupture meets the surface of the material: this bin is shallow enough to be a bunker.")
	}
	s.Lookup("wind.coefficient", "Force coefficient for wind", "C_f", is875.RoughCylinder,
		s.Step("wind.aspect", "Height over diameter", "r_h = H/D", unit.None), unit.None)
	s.Section("Pressures")
	b.pressures = constants(s)
	b.atFoot(s)
	s.Fit(func() { b.hoops(s) })
	b.roof.design(s)
	s.Fit(func() { b.hopper(s) })
	b.Stand(s, 400, carried)
	b.wallAsColumn(s)
	b.drawings(s)
}

func (b *silo) hoops(root *design.Sheet) {
	root.Section("Wall: hoop tension")
	s := bins.OpenWall(root)
	least := s.Step("least_thickness", "Least thickness", "t_min = max(100, 100 + 25*(D - 3)/3, 100 + 25*(H - 6)/12)", unit.MM).Cite(is4995.Clause)
	bins.SizeThickness(s, "wall_thickness", s.Get("c_w"), least.Value)
	s.Check("thick_enough", "The wall is thick enough", "t_min <= t", unit.MM, is4995.Clause).Rule()
	s.Heading("By the theory alone, for comparison")
	s.Step("service_hoop_tension", "Hoop tension", "T_s = p_h*D/2", unit.KNPerM)
	s.Step("hoop_tension", "Factored hoop tension", "T_u = f*p_h*D/2", unit.KNPerM)
	s.Step("hoop_steel", "Hoop steel", "A_h = T_u*1000/(0.87*f_y)", unit.MM2PerM)

	const tension, steel = "T_d = f*p_d*D/2", "A_d = T_d*1000/(0.87*f_y)"
	s.Heading("At the foot, for the design pressure")
	b.Hoops(s.Part("foot"), s.Step("design_hoop_tension", "Hoop tension", tension, unit.KNPerM), s.Step("design_hoop_steel", "Hoop steel", steel, unit.MM2PerM))
	s.Heading("At mid-height: by the theory, and then by IS 4995")
	mid := s.Part("mid")
	b.horizontal(mid, "design_pressure", mid.Step("depth", "Depth", "z = H/2", unit.M),
		ids{"wall.mid_horizontal_pressure", "material.mid_vertical_pressure", "wall.mid_friction_load"}).BindIn(mid, "p_d")
	mid.Step("design_hoop_tension", "Hoop tension", tension, unit.KNPerM)
	mid.Step("design_hoop_steel", "Hoop steel", steel, unit.MM2PerM)
	b.WallBands(s, 3, func(s *design.Sheet) design.Figure {
		b.horizontal(s, "pressure", s.Ref("z"), usual).BindIn(s, "p_d")
		return s.Step("tension", "Hoop tension", tension, unit.KNPerM)
	})
	s.Step("weight", "Weight of the wall", "W_w = gamma_c*pi*(D + t/1000)*t/1000*H", unit.KN).BindIn(root, "W_w")
}

func (b *silo) hopper(root *design.Sheet) {
	root.Section("Conical hopper")
	bins.SizeThickness(root, "hopper_thickness", root.Get("c_h"), 0)
	s := bins.OpenHopper(root)
	s.Step("weight", "Weight of the cone", "W_k = gamma_c*t_h/1000*pi*((D + a)/2 + t_h/(1000*sin(theta)))*h/sin(theta)", unit.KN).BindIn(root, "W_k")
	s.Step("load", "Load that hangs from its top", "W_h = q_d*pi*D^2/4 + w*V_h + W_k", unit.KN)
	b.ConeSlope(s).BindIn(root, "N")

	s.Heading("Hoops")
	s.Step("top_normal_pressure", "Normal pressure at the top", "p_n = q_d*cos(theta)^2 + p_d*sin(theta)^2 + gamma_c*t_h/1000*cos(theta)", unit.KNPerM2)
	tension := s.Step("top_hoop_tension", "Hoop tension at the top", "T_h = f*p_n*D/(2*sin(theta))", unit.KNPerM)
	b.Hoops(s.Part("top_hoops"), tension, s.Step("top_hoop_steel", "Hoop steel", "A_h = T_h*1000/(0.87*f_y)", unit.MM2PerM))
	s.Step("pressure_gradient", "The normal pressure grows, for each metre down, by", "k_n = w*(cos(theta)^2 + p_d/q_d*sin(theta)^2)", unit.KNPerM3)
	peak := s.Step("peak_depth", "Depth below the top at which the hoop tension peaks", "y_p = min(h, max(0, (D/2*tan(theta) - p_n/k_n)/2))", unit.M)
	b.ConeHoops(s, peak.Value, func(s *design.Sheet) design.Figure {
		return s.Step("hoop_tension", "Hoop tension", "T_h = f*(p_n + k_n*y)*(D/2 - y/tan(theta))/sin(theta)", unit.KNPerM)
	})
}

func carried(s *design.Sheet) bins.Bin {
	s.Step("support.load", "Contents, cone and wall", "W = W_m + W_k + W_w", unit.KN)
	return bins.Bin{
		Stored:       s.Step("support.stored_load", "Contents, and the live load on the roof", "W_v = W_m + q_l*pi*D^2/4", unit.KN),
		Dead:         s.Step("support.dead_load", "Weight of the empty silo", "W_d = W_k + W_w + W_r + W_t", unit.KN),
		DeadHeight:   s.Step("support.dead_height", "Its centre, above the top of the cone", "y_d = (W_w*H/2 + W_t*H - W_k*h/3)/W_d", unit.M),
		StoredHeight: s.Step("support.stored_height", "Centre of the contents", "y_m = w*(pi*D^2*H^2/8 - V_h*h/4)/W_m", unit.M),
		WindForce:    s.Step("wind.bin_force", "Wind on the wall and cone", "F_b = C_f*p_w*(D + 2*t/1000)*(H + h/2)", unit.KN).Cite("IS 875-3 7.4"),
		WindHeight:   s.Step("wind.bin_height", "Its height above the top of the cone", "y_w = (H - h/2)/2", unit.M),
	}
}

// wallAsColumn checks the foot of the wall under the friction, the roof and overturning.
func (b *silo) wallAsColumn(root *design.Sheet) {
	root.Section("Wall: compression at the foot")
	s := bins.OpenWall(root).Bind("A_1", b.Frame.FullCoefficient).Bind("A_0", b.Frame.EmptyCoefficient)
	s.Say("$A_h$ is the stand's coefficient for the silo full or empty, and $F$ is the friction load while filling.")
	s.Step("compressive_stress", "Stress from the friction and its own weight", "sigma_w = (F_d + gamma_c*t/1000*H)/t", unit.NPerMM2)
	s.Step("stress_with_roof", "The same, with the roof", "sigma = sigma_w + (W_t + q_l*pi*D^2/4)/(pi*(D + t/1000)*t)", unit.NPerMM2)
	s.Step("dead_stress", "Stress from dead load alone", "sigma_0 = (W_w + W_t)/(pi*(D + t/1000)*t)", unit.NPerMM2)
	s.Step("section_modulus", "Modulus of the wall", "Z_w = pi*(D + t/1000)^2*t/4000", unit.M3)
	s.Step("wind_moment", "Moment from wind", "M_w = C_f*p_w*(D + 2*t/1000)*H^2/2", unit.KNm)
	s.Step("moment_full", "Moment from wind or earthquake, full", "M_1 = max(M_w, A_1*((W_w + w*pi*D^2*H/4)*H/2 + W_t*H))", unit.KNm)
	s.Step("moment_empty", "Moment from wind or earthquake, empty", "M_0 = max(M_w, A_0*(W_w*H/2 + W_t*H))", unit.KNm)
	s.Step("design_stress", "Factored compression", "sigma_u = max(f*sigma, 1.2*(sigma + M_1/(1000*Z_w)))", unit.NPerMM2).Cite("IS 456 Table 18")
	s.Step("uplift_stress", "Factored tension on the windward side, empty or full",
		"sigma_t = max(0, 1.5*M_0/(1000*Z_w) - 0.9*sigma_0, 1.5*M_1/(1000*Z_w) - 0.9*(sigma_0 + F_f/t))", unit.NPerMM2)
	need := s.Step("vertical_steel", "Vertical steel", "A_v = max(p_v_min/100, sigma_t/(0.87*f_y))*1000*t", unit.MM2PerM).Cite(is4995.Clause)
	s.Bind("A_prov", b.WallVerticals(s, need, s.Get("t_r")/1000-0.03).Area)
	s.Step("gathering", "The load gathers over a column, spreading at 45° through the ring beam, by", "k_g = max(1, 2000*pi*r/(n*(c + 2*d_r)))", unit.None)
	s.Check("compression", "The wall carries the compression", "k_g*sigma_u <= 0.4*f_ck + 0.67*f_y*A_prov/(1000*t)", unit.NPerMM2, "IS 456 39.3")
}
