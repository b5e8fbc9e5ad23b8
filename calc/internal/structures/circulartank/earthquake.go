package circulartank

import (
	"structbook/calc/internal/codes/is1893"
	"structbook/calc/internal/design"
	"structbook/calc/internal/unit"
)

// earthquake works the pressure p_e on the wall, and the shear V_e and the moment M_e on the floor.
func earthquake(root *design.Sheet) {
	root.Section("Earthquake")
	s := root.Part("seismic")
	liquid := is1893.Liquid{Weight: s.Step("water_weight", "Water at its full supply level", "W_l = gamma_w*V", unit.KN), Depth: s.Ref("h_w"), Length: s.Ref("D")}
	m := liquid.Masses(s)
	s.Bind("W_i", m.Impulsive).Bind("W_c", m.Convective).Bind("h_i", m.ImpulsiveLever).Bind("h_c", m.ConvectiveLever).Bind("A_c", m.Coefficient)
	m.WarnOfSloshing(s, s.Ref("h_f"))
	s.Step("depth_ratio", "Depth over diameter", "r_h = h_w/D", unit.None)
	s.Step("period_factor", "Coefficient of the impulsive period", "C_i = 1/(sqrt(r_h)*(0.46 - 0.3*r_h + 0.067*r_h^2))", unit.None).Cite("IS 1893-2 4.3.1")
	coefficient := is1893.Coefficient(s, s.Step("period_impulsive", "Impulsive period", "T_i = C_i*h_w*sqrt(gamma_w/9.81*D/(t*E_c))", unit.S))
	root.Bind("p_e", liquid.WallPressure(s, m, coefficient, s.Ref("t"))).Bind("A_h", coefficient).Bind("W_l", liquid.Weight)
	s.Step("roof_weight", "Dome and ring, without the live load", "W_t = W_d - q_l*S + W_r", unit.KN).BindIn(root, "W_t")
	s.Step("shear", "Shear at the foot of the wall", "V_e = sqrt((A_h*(W_i + W_w + W_t))^2 + (A_c*W_c)^2)", unit.KN).Cite("IS 1893-2 4.6").BindIn(root, "V_e")
	s.Step("empty_moment", "Moment of the empty tank", "M_t = A_h*(W_w*H/2 + W_t*(H + d_r/1000 + h_d/2))", unit.KNm).BindIn(root, "M_t")
	s.Step("moment", "Moment on the floor, with the water", "M_e = sqrt((A_h*W_i*h_i + M_t)^2 + (A_c*W_c*h_c)^2)", unit.KNm).Cite("IS 1893-2 4.7").BindIn(root, "M_e")
}

func (t *tank) stability(root *design.Sheet) {
	root.Section("Stability in an earthquake")
	s := root.Part("stability").SizedBy("floor_projection")
	s.Step("empty_weight", "Weight of the empty tank", "W_0 = W_t + W_w + W_f", unit.KN)
	s.Step("full_shear", "Shear under the floor, full", "F = V_e + A_h*W_f", unit.KN)
	s.Step("full_moment", "Moment under the floor, full", "M_o = M_e + (V_e + A_h*W_f/2)*t_f/1000", unit.KNm)
	s.Step("empty_moment", "The same, empty", "M_0 = M_t + A_h*(W_0 - W_f/2)*t_f/1000", unit.KNm)
	t.sliding(s)
	s.Check("full_overturning", "The full tank does not overturn", "1.4*M_o <= 0.9*(W_0 + W_l)*r_f", unit.KNm, "IS 456 20.1")
	s.Check("empty_overturning", "The empty tank does not overturn", "1.4*M_0 <= 0.9*W_0*r_f", unit.KNm, "IS 456 20.1")
	s.Step("edge_pressure", "Pressure at the floor's edge", "q_e = (W_0 + W_l)/(pi*r_f^2) + M_o/(pi*r_f^3/4)", unit.KNPerM2)
	is1893.BearingIncrease(s)
	s.Check("bearing", "The soil carries it", "q_e <= k_q*q_a", unit.KNPerM2, "IS 1893-1 6.3.5.2").Grow(widening(s)...)
	if t.key.depth > 0 {
		t.key.design(s)
	}
}
