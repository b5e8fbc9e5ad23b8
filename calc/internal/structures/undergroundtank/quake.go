package undergroundtank

import (
	"structbook/calc/internal/codes/is3370"
	"structbook/calc/internal/codes/is456"
	"structbook/calc/internal/design"
	"structbook/calc/internal/members"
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

// againstWave gives the least steel on each face of the roof, raised if the wave lifts it. The rule gives that moment.
func againstWave(sheet *design.Sheet, rule string) design.Figure {
	if sheet.Get("w_u") == 0 {
		return sheet.Ref("A_face")
	}
	s := sheet.Part("wave")
	s.Heading("The wave under the roof")
	s.Say("Its greatest pressure is taken under a whole span. It reverses the moments.")
	s.Step("moment", "Moment", "M_w = "+rule, unit.KNmPerM)
	moment := s.Step("design_moment", "At stresses a third higher", "M_d = 0.75*M_w", unit.KNmPerM).Cite("IS 456 B-2.3")
	s.Step("depth", "Effective depth, behind the largest bar allowed", "d = d - min(t/8, 40)", unit.MM).BindIn(sheet, "d_v")
	s.Check("deep_enough", "The concrete carries the compression", "M_d <= 0.5*sigma_cbc*k*j*1000*d^2/10^6", unit.KNmPerM, "IS 456 B-2.3")
	is3370.BendSteel(s, "bending_steel", "Steel for it, with the pull of the walls", moment, s.Ref("T")).BindIn(s, "A_st")
	return s.Step("steel", "Least steel on a face", "A_w = max(A_face, A_st)", unit.MM2PerM)
}

// waveShear checks the roof for the shear that the rule gives, if the wave lifts it. The bars are on the stretched face.
func (t *tank) waveShear(sheet *design.Sheet, rule string, bars members.Mat) {
	if sheet.Get("w_u") == 0 {
		return
	}
	s := sheet.Part("wave").Bind("A_prov", bars.Area).Bind("d", sheet.Ref("d_v"))
	s.Heading("Shear under the wave")
	s.Step("shear", "Shear", "V_w = "+rule, unit.KNPerM)
	table, label, stress, limit := &is456.Table23, "Shear stress, less a quarter for the higher stresses", "tau_v = 0.75*V_w/d", "tau_v <= tau_c"
	if t.edition == is3370.Y2021 {
		table, label, stress, limit = &is456.Table19, "Shear stress at collapse", "tau_v = 1.5*V_w/d", "tau_v <= tau_c*max(0.1, 1 - 8*1.5*T/(t*f_ck))"
	}
	s.Step("nominal_shear", label, stress, unit.NPerMM2)
	table.Strength(s, s.Step("steel_percent", "Tension steel", "p_t = 100*A_prov/(1000*d)", unit.Percent))
	s.Check("shear_safe", "No links are needed", limit, unit.NPerMM2, table[0].Source)
}
