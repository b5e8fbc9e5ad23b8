package conicaltank

import (
	"structbook/calc/internal/codes/is1893"
	"structbook/calc/internal/codes/is875"
	"structbook/calc/internal/design"
	"structbook/calc/internal/unit"
)

func weights(s *design.Sheet) {
	s.Section("Weights on the shaft")
	s.Size("shaft_base_thickness", s.Get("t_s")+100, 10)
	s.Size("raft_thickness", 500, 50)
	s.Derive("fittings_weight", "Pipes, stairs and plaster", "W_x = 0.5*V_req")
	if s.Derive("foundation_depth", "Depth of the foundation", "D_f = max(2, t_f/1000 + 0.5)").Value < s.Get("t_f")/1000 {
		s.Refuse("foundation_depth", "is {D_f} m; it must be at least the raft's thickness, {t_f} mm")
	}
	if s.Get("H_s") < s.Get("d_b")/1000+doorHeight+0.5 {
		s.Refuse("shaft_height", "is {H_s} m, which leaves no room for a door under a bottom ring {d_b} mm deep")
	}
	s.Step("shaft.buried_length", "Length of shaft below the ground", "h_b = D_f - t_f/1000", unit.M)
	s.Step("shaft.weight_above", "Shaft above the ground", "G_s = gamma_c*2*pi*r*t_s/1000*H_s", unit.KN)
	s.Step("shaft.weight_below", "Shaft below it", "G_u = gamma_c*2*pi*r*t_b/1000*h_b", unit.KN)
	s.Step("shaft.weight", "Whole shaft", "G = G_s + G_u", unit.KN)
	s.Step("shaft.load_full", "Load at the ground, tank full", "P_f = W_k + W_d + G_b + G_s + W_x", unit.KN)
	s.Step("shaft.load_empty", "The same, empty and without live load", "P_e = P_f - gamma_w*V_t - q_l*S_r", unit.KN)
	s.Step("shaft.area", "Area of the shaft", "A_s = 2*pi*r*t_s/1000", unit.M2)
	s.Step("shaft.inertia", "Its second moment", "I_s = pi*((r + t_s/2000)^4 - (r - t_s/2000)^4)/4", unit.M4)
}

// wind works the force F_w and the moment M_w at the ground.
func wind(root *design.Sheet) {
	root.Section("Wind")
	s := root.Part("wind")
	top := s.Step("height", "Height of the roof's apex", "z_t = H_s + H + d_t/1000 + h_r", unit.M).BindIn(root, "z_t")
	if s.Given("wind_speed") || s.Given("wind_pressure") {
		root.Bind("p_z", is875.Pressure(s, top))
	} else {
		s.Settle("wind_pressure", 1.5)
		s.Step("pressure", "Wind pressure, assumed", "p_z = p_w", unit.KNPerM2).BindIn(root, "p_z")
	}
	s.Step("foot_width", "Width at the cone's foot", "B_0 = D_s + b_b/1000", unit.M)
	s.Step("top_width", "Width at its top", "B_1 = D + 2*b_t/1000", unit.M)
	s.Step("shaft_area", "Exposed area of the shaft", "A_1 = (D_s + t_s/1000)*H_s", unit.M2)
	s.Step("cone_area", "Of the cone", "A_2 = (B_0 + B_1)*H/2", unit.M2)
	s.Step("ring_area", "Of the top ring", "A_3 = B_1*d_t/1000", unit.M2)
	s.Step("roof_area", "Of the roof", "A_4 = B_1*h_r/2", unit.M2)
	s.Step("cone_level", "Height of the cone's centre", "z_2 = H_s + H*(B_0 + 2*B_1)/(3*(B_0 + B_1))", unit.M)
	s.Step("ring_level", "Of the top ring's", "z_3 = H_s + H + d_t/2000", unit.M)
	s.Step("roof_level", "Of the roof's", "z_4 = z_t - 2*h_r/3", unit.M)
	s.Step("force", "Wind force", "F_w = p_z*C_f*(A_1 + A_2 + A_3 + A_4)", unit.KN).Cite("IS 875-3 7.4").BindIn(root, "F_w")
	s.Step("moment", "Its moment about the ground", "M_w = p_z*C_f*(A_1*H_s/2 + A_2*z_2 + A_3*z_3 + A_4*z_4)", unit.KNm).BindIn(root, "M_w")
	s.Step("container_moment", "About the cone's foot", "M_kw = p_z*C_f*(A_2*(z_2 - H_s) + A_3*(z_3 - H_s) + A_4*(z_4 - H_s))", unit.KNm).BindIn(root, "M_kw")
}

// earthquake works the pressure p_e on the cone, and the shears and the moments at the ground: V_f and M_f with the
// tank full, V_e and M_e with it empty.
func earthquake(root *design.Sheet) {
	root.Section("Earthquake")
	s := root.Part("seismic")
	s.Say("The water is taken as a cylinder of the same volume and top diameter, standing at the cone's foot. Wind and earthquake never act together.")
	liquid := is1893.Liquid{Weight: s.Step("water_weight", "Water at its full supply level", "W_l = gamma_w*V", unit.KN),
		Length: s.Step("diameter", "Diameter of the cylinder", "D_e = 2*r_w", unit.M),
		Depth:  s.Step("depth", "Its depth", "h_e = V/(pi*r_w^2)", unit.M)}
	m := liquid.Masses(s)
	s.Bind("W_i", m.Impulsive).Bind("W_c", m.Convective).Bind("h_i", m.ImpulsiveLever).Bind("h_c", m.ConvectiveLever).Bind("A_c", m.Coefficient)
	m.WarnOfSloshing(s, s.Ref("h_f"))

	s.Heading("Periods")
	s.Step("container_weight", "Empty container and fittings", "W_e = P_e - G_s", unit.KN)
	s.Step("upper_moment", "Moment of the roof's and the top ring's weights about the cone's foot",
		"Q_1 = (W_r - q_l*S_r)*(H + d_t/1000 + h_r/3) + G_t*(H + d_t/2000)", unit.KNm)
	s.Step("lower_moment", "Of the other weights", "Q_2 = G_c*H*(r + 2*r_t)/(3*(r + r_t)) + G_d*h_d/2 + G_i*(H + h_d)/2 - G_b*d_b/2000", unit.KNm)
	s.Step("mass_level", "Height of the container's centre of mass", "z_c = H_s + (Q_1 + Q_2)/W_e", unit.M).BindIn(root, "z_c")
	s.Step("structure_weight", "Container and a third of the shaft", "W_s = W_e + G/3", unit.KN)
	s.Step("stiffness", "Stiffness of the shaft, fixed at the raft", "K = 3*E_c*1000*I_s/(z_c + h_b)^3", unit.KNPerM)
	period := s.Step("period_full", "Period, tank full", "T_f = 2*pi*sqrt((W_i + W_s)/(9.81*K))", unit.S).Cite("IS 1893-2 4.3.1")
	const unchecked = ", so IS 875-3 9.1 asks for a dynamic check of the wind, which is not made here."
	if period.Value > 1 {
		s.Warn("The tower's period is over 1 s" + unchecked)
	} else if s.Eval("z_t/(D_s + t_s/1000)") > 5 {
		s.Warn("The tower is over five times as high as its shaft is wide" + unchecked)
	}

	s.Heading("Tank full")
	full := s.Part("full")
	coefficient := is1893.Coefficient(full, period)
	full.Step("shear", "Shear", "V_f = sqrt((A_h*(W_i + W_s))^2 + (A_c*W_c)^2)", unit.KN).Cite("IS 1893-2 4.6").BindIn(root, "V_f")
	full.Step("impulsive_moment", "Impulsive moment at the ground", "M_i = A_h*(W_i*(H_s + h_i) + W_s*z_c)", unit.KNm)
	full.Step("moment", "With the sloshing water's", "M_f = sqrt(M_i^2 + (A_c*W_c*(H_s + h_c))^2)", unit.KNm).Cite("IS 1893-2 4.7").BindIn(root, "M_f")
	full.Step("container_moment", "Moment at the cone's foot", "M_kf = sqrt((A_h*(W_i*h_i + Q_1 + Q_2))^2 + (A_c*W_c*h_c)^2)", unit.KNm).BindIn(root, "M_kf")
	liquid.Depth = s.Ref("h_w") // the pressure at the foot goes with the real depth
	root.Bind("p_e", liquid.WallPressure(s, m, coefficient, s.Ref("t_1")))

	s.Heading("Tank empty")
	empty := s.Part("empty")
	is1893.Coefficient(empty, s.Step("period_empty", "Period", "T_e = 2*pi*sqrt(W_s/(9.81*K))", unit.S))
	empty.Step("shear", "Shear", "V_e = A_h*W_s", unit.KN).BindIn(root, "V_e")
	empty.Step("moment", "Moment at the ground", "M_e = V_e*z_c", unit.KNm).BindIn(root, "M_e")
	empty.Step("container_moment", "Moment at the cone's foot", "M_ke = A_h*(Q_1 + Q_2)", unit.KNm).BindIn(root, "M_ke")
}
