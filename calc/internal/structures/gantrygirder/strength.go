package gantrygirder

import (
	"structbook/calc/internal/codes/is800"
	"structbook/calc/internal/design"
	"structbook/calc/internal/unit"
)

func (g *girder) bending(root *design.Sheet) {
	root.Section("Bending and lateral buckling")
	root.Say("The whole section carries the vertical loads. The top flange and the channel alone carry the surge.")
	modulus, lateral, buckling := "Z = min(Z_p, 1.2*Z_e)", "M_dy = min(Z_pc + T*B^2/4, 1.2*I_f/(h/2))*f_d/10^6", "M_d = min(Z, chi*Z_p)*f_d/10^6"
	if !g.compact {
		modulus, lateral, buckling = "Z = Z_e", "M_dy = I_f/(h/2)*f_d/10^6", "M_d = chi*Z*f_d/10^6"
	}
	root.Step("bending.modulus", "Modulus that may be used", modulus, unit.MM3).Cite("IS 800 8.2.1.2")
	root.Step("bending.section_capacity", "Capacity of the section", "M_dz = Z*f_d/10^6", unit.KNm)
	root.Step("bending.lateral_capacity", "Capacity against surge", lateral, unit.KNm).Cite("IS 800 8.2.1.2")

	root.Heading("Lateral buckling between the columns, with the load on top")
	s := root.Part("buckling")
	s.Step("flange_share", "Top flange's share of $I_y$", "beta = I_f/I_y", unit.None)
	s.Step("euler_load", "Euler load, sideways", "P_e = pi^2*E*I_y/(1000*(1000*K*L)^2)", unit.KN)
	s.Step("load_height", "Load, above the shear centre", "y_g = (1 - beta)*h_y + T/2 + t_c", unit.MM)
	s.Step("asymmetry", "Term for unequal flanges", "y_j = 0.8*(2*beta - 1)*h_y/2", unit.MM)
	s.Step("height_term", "The two together", "u = 0.459*y_g - 0.525*y_j", unit.MM)
	s.Step("critical_moment", "Elastic critical moment",
		"M_cr = 1.132*P_e*(sqrt(beta*(1 - beta)*h_y^2 + G*(I_tb + I_tc)/(1000*P_e) + u^2) - u)/1000", unit.KNm).Cite("IS 800 Annex E")
	slenderness := s.Step("slenderness", "Slenderness", "lambda = sqrt(Z*f_y/(M_cr*10^6))", unit.None)
	s.Bind("chi", is800.Reduction(s, slenderness, is800.RolledBeam, "IS 800 8.2.2"))
	s.Step("capacity", "Capacity, with buckling", buckling, unit.KNm).Cite("IS 800 8.2.2")
	s.Step("interaction", "Bending both ways", "r = M_z/M_d + M_y/M_dy", unit.None)
	s.Check("safe", "The girder carries both moments", "r <= 1", unit.None, "IS 800 9.3.1")

	s.Say("The surge acts at the rail head, and so also twists the girder. The flanges resist that as a couple; the drag is left out of this case.")
	if s.Step("twist_interaction", "Bending both ways, with the twist", "r_t = (M_z - M_r)/M_d + M_y*(1 + (h_r + t_c + T/2)/h_y)/M_dy", unit.None).Value > 1 {
		s.Warn("With the twist from surge at the rail head, the bending ratio, {r_t}, exceeds the limit: a heavier section is advisable.")
	} else {
		s.Say("That is within 1 as well.")
	}
}

func web(root *design.Sheet) {
	root.Section("Web")
	s := root.Part("web")
	is800.ShearCapacity(s).BindIn(root, "V_d")
	s.Check("shear", "The web carries the shear", "V <= V_d", unit.KN, "IS 800 8.4")
	s.Check("side_shear", "The channel carries the surge", "V_y <= h*t_c*f_d/(sqrt(3)*1000)", unit.KN, "IS 800 8.4")
	highShear(s.Part("high_shear"))

	s.Heading("Under a wheel")
	strut := s.Part("strut")
	is800.StrutStress(strut, strut.Step("slenderness", "Slenderness of the web as a strut", "r_w = 0.7*d_w*sqrt(12)/t_w", unit.None)).BindIn(s, "f_cd")
	s.Step("wheel_buckling", "Buckling load", "F_cw = (2*h_r + D)*t_w*f_cd/1000", unit.KN).Cite("IS 800 8.7.3.1")
	s.Check("wheel_stable", "The web does not buckle under a wheel", "W_u <= F_cw", unit.KN, "IS 800 8.7.3.1")
	s.Step("wheel_bearing", "Bearing load", "F_bw = (2*h_r + 5*(t_c + T + R))*t_w*f_d/1000", unit.KN).Cite("IS 800 8.7.4")
	s.Check("wheel_borne", "The web does not crush under a wheel", "W_u <= F_bw", unit.KN, "IS 800 8.7.4")
	s.Heading("At a support, without stiffeners")
	s.Step("support_buckling", "Buckling load", "F_cs = (b_s + D/2)*t_w*f_cd/1000", unit.KN).Cite("IS 800 8.7.3.1").BindIn(root, "F_cs")
	s.Step("support_bearing", "Bearing load", "F_bs = (b_s + 2.5*(T + R))*t_w*f_d/1000", unit.KN).Cite("IS 800 8.7.4").BindIn(root, "F_bs")
}

// highShear checks bending wherever the shear beside a wheel lowers the section's capacity.
func highShear(s *design.Sheet) {
	const places = 40
	limit, span := 0.6*s.Get("V_d"), s.Get("L")
	if s.Get("V") <= limit {
		s.Check("absent", "The shear is too low to weaken the section in bending", "V <= 0.6*V_d", unit.KN, "IS 800 9.2.1").Rule()
		return
	}
	s.Heading("Bending where the shear is over 0.6 $V_d$")
	var worst, highest float64
	for i := 1.0; i <= places/2; i++ {
		var shear float64
		ratio := s.Try(func() { shear = bendingBesideWheel(s, span*i/places) })
		if shear <= limit {
			break
		}
		if ratio > highest {
			worst, highest = span*i/places, ratio
		}
	}
	if highest == 0 {
		s.Say("That is so only within a fortieth of the span from a support, where the moment is small.")
		return
	}
	bendingBesideWheel(s, worst)
}

// bendingBesideWheel checks the section under a wheel, with the other wheel further along. It gives the shear there.
func bendingBesideWheel(s *design.Sheet, place float64) float64 {
	s.Value("place", "Worst place for a wheel, by trial", "x_v", place, unit.M)
	s.Step("reaction_factor", "Reaction, for wheels of 1 kN", "k = (L - x_v + max(0, L - x_v - c))/L", unit.None)
	shear := s.Step("force", "Shear beside the wheel", "V_x = W_u*k + f*w*(L/2 - x_v) + R_d", unit.KN)
	s.Step("moment", "Moment there", "M_x = (W_u*k + f*w*(L - x_v)/2 + R_d)*x_v", unit.KNm)
	s.Step("flange_capacity", "Capacity of the beam's flanges alone", "M_fd = B*T*h_y*f_d/10^6", unit.KNm)
	s.Step("capacity", "Capacity, with that shear", "M_dv = M_dz - min(1, (2*V_x/V_d - 1)^2)*(M_dz - M_fd)", unit.KNm).Cite("IS 800 9.2.2")
	s.Check("safe", "The section carries both moments with the shear", "M_x/M_dv + H_u*k*x_v/M_dy <= 1", unit.None, "IS 800 9.2.2")
	return shear.Value
}

func service(root *design.Sheet) {
	const limits = "IS 800 Table 6"
	root.Section("Deflection and fatigue")
	s := root.Part("deflection")
	s.Heading("Deflection under the static wheels")
	s.Step("vertical", "Vertical", "delta_z = W*k_e*10^12/(E*I_z)", unit.MM)
	limit := "delta_max = 1000*L/if(W_h <= 500, 750, 1000)"
	if manual(s) {
		limit = "delta_max = 1000*L/500"
	}
	s.Step("vertical_limit", "Its limit", limit, unit.MM).Cite(limits)
	s.Check("stiff", "Stiff enough vertically", "delta_z <= delta_max", unit.MM, limits)
	s.Step("lateral", "Sideways", "delta_y = H*k_e*10^12/(E*I_f)", unit.MM)
	s.Check("stiff_sideways", "Stiff enough sideways", "delta_y <= min(1000*L/400, 10)", unit.MM, limits)

	s = root.Part("fatigue")
	s.Heading("Fatigue of the bottom flange, under the unfactored wheels with impact")
	s.Step("stress_range", "Stress range", "f_r = i*W*k_m*10^6/Z_e", unit.NPerMM2)
	is800.FatigueStrength(s, "plain rolled steel", 118)
	s.Check("endures", "The bottom flange endures", "f_r <= f_f", unit.NPerMM2, "IS 800 13.6")
	s.Provide("Make no holes or welds in the bottom flange between the seats.")
	s = s.Part("top")
	s.Heading("Fatigue of the top flange")
	s.Step("stress_range", "Stress range at the welds", "f_r = i*W*k_m*10^6*(y - t_c)/I_z", unit.NPerMM2)
	is800.FatigueStrength(s, "beside a continuous weld", 92)
	s.Check("endures", "The top flange endures", "f_r <= f_f", unit.NPerMM2, "IS 800 13.6")
}
