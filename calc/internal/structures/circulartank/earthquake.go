package circulartank

import (
	"structbook/calc/internal/codes/is1893"
	"structbook/calc/internal/design"
	"structbook/calc/internal/unit"
)

// earthquake works the pressure p_e on the wall, the shear V_e, moment M_w and vertical force N_e at its foot, and the
// moment M_e on the floor.
func (t *tank) earthquake(root *design.Sheet) {
	root.Section("Earthquake")
	s := root.Part("seismic")
	s.Heading("Weights")
	root.Step("top_ring.weight", "Ring beam", "W_r = gamma_c*pi*(D + b_r/1000)*b_r*d_r/10^6", unit.KN)
	root.Step("wall.weight", "Wall", "W_w = gamma_c*pi*(D + t/1000)*t/1000*H", unit.KN)
	root.Step("seismic.roof_weight", "Dome and ring, without the live load", "W_t = W_d - q_l*S + W_r", unit.KN)
	liquid := is1893.Liquid{Weight: s.Step("water_weight", "Water at its full supply level", "W_l = gamma_w*V", unit.KN), Depth: s.Ref("h_w"), Length: s.Ref("D")}
	s.Heading("The two masses of the water")
	m := liquid.Masses(s)
	s.Bind("W_i", m.Impulsive).Bind("W_c", m.Convective).Bind("h_i", m.ImpulsiveLever).Bind("h_c", m.ConvectiveLever).Bind("A_c", m.Coefficient)
	s.Heading("Pressure on the wall")
	s.Step("depth_ratio", "Depth over diameter", "r_h = h_w/D", unit.None)
	s.Step("period_factor", "Coefficient of the impulsive period", "C_i = 1/(sqrt(r_h)*(0.46 - 0.3*r_h + 0.067*r_h^2))", unit.None).Cite("IS 1893-2 4.3.1")
	coefficient := is1893.Coefficient(s, s.Step("period_impulsive", "Impulsive period", "T_i = C_i*h_w*sqrt(gamma_w/9.81*D/(t*E_c))", unit.S))
	root.Bind("p_e", liquid.WallPressure(s, m, coefficient, s.Ref("t"))).Bind("A_h", coefficient).Bind("W_l", liquid.Weight)
	s.Heading("Forces at the base")
	s.Step("shear", "Shear at the foot of the wall", "V_e = sqrt((A_h*(W_i + W_w + W_t))^2 + (A_c*W_c)^2)", unit.KN).Cite("IS 1893-2 4.6").BindIn(root, "V_e")
	s.Step("empty_moment", "Moment of the empty tank", "M_t = A_h*(W_w*H/2 + W_t*(H + d_r/1000 + h_d/2))", unit.KNm).BindIn(root, "M_t")
	s.Step("moment", "Moment on the floor, with the water", "M_e = sqrt((A_h*W_i*h_i + M_t)^2 + (A_c*W_c*h_c)^2)", unit.KNm).Cite("IS 1893-2 4.7").BindIn(root, "M_e")
	s.Bind("h_i", m.ImpulsiveHeight).Bind("h_c", m.ConvectiveHeight).
		Step("wall_moment", "Moment at the foot of the wall", "M_w = sqrt((A_h*W_i*h_i + M_t)^2 + (A_c*W_c*h_c)^2)", unit.KNm).Cite("IS 1893-2 4.7").BindIn(root, "M_w")
	s.Step("vertical_force", "Its greatest push or pull on the floor", "N_e = M_w/(pi*r^2)", unit.KNPerM).BindIn(root, "N_e")
	t.wave(root.Part("wave").Bind("d_max", m.Sloshing))
}

// wave sets the sloshing wave beside the room under the dome, and designs for the part of it that strikes the dome.
func (t *tank) wave(s *design.Sheet) {
	s.Heading("The wave and the dome")
	if s.Step("room", "From the water to the dome's springing", "h_s = h_f + max(0, d_r - t_d*cos(theta))/1000", unit.M).Value >= s.Get("d_max") {
		s.Check("clears", "The wave stays below the dome", "d_max <= h_s", unit.M, "IS 1893-2 4.11").Rule()
		return
	}
	s.Warn("An earthquake raises a wave of {d_max} m, which strikes the dome {h_s} m above the water. The dome and the ring are checked for it; " +
		"more freeboard would avoid it.")
	s.SizedBy("top_ring_depth").Bind("rho", t.dome.Radius).Bind("A_r", t.ring.Main.Area) // a deeper ring raises the dome
	s.Step("pressure", "Head of the wave at the springing, doubled as it comes suddenly", "p_w = 2*gamma_w*(d_max - h_s)", unit.KNPerM2)
	s.Step("wetted_angle", "Angle from the crown at which that head has fallen to nothing", "psi = acos(min(1, cos(theta) + (d_max - h_s)/rho))", unit.Deg)
	s.Step("wetted_length", "Length of dome that is wetted", "l_w = rho*(theta - psi)*pi/180", unit.M)
	s.Step("uplift", "Its lift on the edge", "U = p_w*rho*(sin(theta) - sin(psi))/2", unit.KNPerM)
	s.Check("held_down", "The dome and the ring outweigh it", "1.5*U <= 0.9*W_t/(pi*D)", unit.KNPerM, "IS 456 Table 18")
	s.Step("ring_tension", "Its outward push adds to the ring's tension", "T_w = p_w*(d_max - h_s)/2*r", unit.KN)
	s.Check("ring_holds", "The ring's bars carry both", "1.5*(T_r + T_w) <= 0.87*f_y*A_r/1000", unit.KN, "IS 456 Table 18")
	s.Step("moment", "Moment at the edge: the lesser of a cantilever's and a fixed shell's", "M_d = p_w*min(l_w^2/6, rho*t_d/3400)", unit.KNmPerM)
	s.Value("steel", "Meridians of the inner face", "A_i", t.dome.Mesh.Area.Value/float64(t.dome.Mesh.Faces), unit.MM2PerM)
	s.Value("depth", "Their effective depth", "d", max(s.Get("t_d")-t.edition.Cover()-t.dome.Mesh.Diameter.Value/2, s.Get("t_d")/2), unit.MM)
	s.Check("dome_holds", "The dome's edge carries the moment", "1.5*M_d <= 0.87*f_y*A_i*0.9*d/10^6", unit.KNmPerM, "IS 456 Table 18")
}

func (t *tank) stability(root *design.Sheet) {
	root.Section("Stability in an earthquake")
	s := root.Part("stability").SizedBy("floor_projection")
	s.Step("empty_weight", "Weight of the empty tank", "W_0 = W_t + W_w + W_f", unit.KN)
	s.Step("full_shear", "Shear under the floor, full", "F = V_e + A_h*W_f", unit.KN)
	s.Step("full_moment", "Moment under the floor, full", "M_1 = M_e + (V_e + A_h*W_f/2)*t_f/1000", unit.KNm)
	s.Step("empty_moment", "The same, empty", "M_0 = M_t + A_h*(W_0 - W_f/2)*t_f/1000", unit.KNm)
	t.sliding(s)
	s.Check("full_overturning", "The full tank does not overturn", "1.4*M_1 <= 0.9*(W_0 + W_l)*r_f", unit.KNm, "IS 456 20.1")
	s.Check("empty_overturning", "The empty tank does not overturn", "1.4*M_0 <= 0.9*W_0*r_f", unit.KNm, "IS 456 20.1")
	s.Step("edge_pressure", "Pressure at the edge, if the floor tilts as one", "q_e = (W_0 + W_l)/(pi*r_f^2) + M_1/(pi*r_f^3/4)", unit.KNPerM2)
	s.Check("bearing", "The soil carries the tilting tank", "q_e <= k_q*q_a", unit.KNPerM2, "IS 1893-1 6.3.5.2").Grow(widening(s)...)
	if t.key.depth > 0 {
		t.key.design(s)
	}
}
