package undergroundtank

import (
	"structbook/calc/internal/design"
	"structbook/calc/internal/unit"
)

// quake defines p_q, the greater pressure that an earthquake adds from the water or the earth, its moment M_e, and w_u,
// by which the wave lifts the roof.
func (t *tank) quake(sheet *design.Sheet) {
	sheet.Section("Earthquake")
	t.Shake(sheet)
	s := sheet.Part("seismic")
	s.Step("earth_pressure", "Added earth pressure by Seed and Whitman's rule, spread evenly, and the wall's inertia",
		"p_s = Z/2*I*(3/8*gamma_s*H + gamma_c*t_w/1000)", unit.KNPerM2)
	s.Step("pressure", "The greater, taken either way", "p_q = max(p_e, p_s)", unit.KNPerM2).BindIn(sheet, "p_q")
	s.Step("moment", "Its moment in a wall or the base, at most", "M_e = p_q*H^2/8", unit.KNmPerM).BindIn(sheet, "M_e")
	s.Step("roof_uplift", "Pressure of the wave under the roof", "p_u = gamma_w*max(0, d_s - f_b)", unit.KNPerM2)
	s.Step("roof_weight", "Weight of the roof", "w_d = gamma_c*t_r/1000 + w_f", unit.KNPerM2)
	if s.Step("roof_lift", "What is left, with 0.9 of the weight against 1.5 of the wave", "w_u = max(0, p_u - 0.6*w_d)", unit.KNPerM2).BindIn(sheet, "w_u").Value == 0 {
		s.Say("The roof's weight holds it down against the wave.")
	}
}

// againstWave gives the least steel on each face of the roof, raised if the wave lifts it. The rule gives that moment, M_u.
func againstWave(sheet *design.Sheet, rule string) design.Figure {
	if sheet.Get("w_u") == 0 {
		return sheet.Ref("A_face")
	}
	s := sheet.Part("wave")
	s.Heading("The wave under the roof")
	s.Say("Its greatest pressure is taken under a whole span, at stresses a third higher. It reverses the moments.")
	s.Step("moment", "Moment", rule, unit.KNmPerM)
	s.Step("depth", "Effective depth, with a 16 mm bar in front", "d = d - 16", unit.MM)
	s.Check("deep_enough", "The concrete carries the compression", "0.75*M_u <= 0.5*sigma_cbc*k*j*1000*d^2/10^6", unit.KNmPerM, "IS 456 B-2.3")
	return s.Step("steel", "Least steel on a face", "A_w = max(A_face, 0.75*M_u*10^6/(sigma_st*j*d))", unit.MM2PerM)
}
