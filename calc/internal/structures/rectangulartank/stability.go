package rectangulartank

import (
	"structbook/calc/internal/codes/is1893"
	"structbook/calc/internal/codes/is456"
	"structbook/calc/internal/design"
	"structbook/calc/internal/members"
	"structbook/calc/internal/structures/boxtank"
	"structbook/calc/internal/unit"
)

// stability checks the full tank against sliding, and the soil under its edge, in an earthquake each way.
func (t *tank) stability(sheet *design.Sheet, masses [2]is1893.Masses) {
	s := sheet.Part("stability")
	s.Section("Stability in an earthquake")
	s.Step("floor_weight", "Weight of the floor", "W_f = gamma_c*A_b*t_b/1000", unit.KN)
	s.Step("weight", "The tank, filled to its supply level", "W_s = W_w + W_f + gamma_w*V_w", unit.KN)
	is1893.BearingIncrease(s)
	for i, way := range boxtank.Ways(s) {
		m := masses[i]
		part := s.Part(way.Name).Bind("W_i", m.Impulsive).Bind("W_c", m.Convective).Bind("A_c", m.Coefficient).
			Bind("h_i", m.ImpulsiveLever).Bind("h_c", m.ConvectiveLever).Bind("D", s.Ref(way.Side))
		part.Step("shear", "Base shear, "+way.Name, "V_"+way.Side+" = sqrt((A_h*(W_i + W_w + W_f))^2 + (A_c*W_c)^2)", unit.KN).Cite("IS 1893-2 4.6").
			BindIn(s, "V_"+way.Side)
		part.Step("impulsive_moment", "Moment of the tank and the water that moves with it", "M_i = A_h*(W_i*(h_i + t_b/1000) + W_w*(H/2 + t_b/1000) + W_f*t_b/2000)", unit.KNm)
		part.Step("moment", "Overturning moment, with the sloshing water", "M = sqrt(M_i^2 + (A_c*W_c*(h_c + t_b/1000))^2)", unit.KNm).Cite("IS 1893-2 4.7")
		part.Step("pressure", "Change of pressure at the edge", "q_o = 6*M/(A_b*(D + 2*t_w/1000 + 2*e))", unit.KNPerM2)
		part.Check("bearing", "The soil carries it", "W_s/A_b + q_o <= k_q*q_a", unit.KNPerM2, "IS 1893-1 6.3.5.2").Grow("floor_projection")
		part.Check("held_down", "No edge lifts", "q_o <= W_s/A_b", unit.KNPerM2, "").Grow("floor_projection")
	}
	if !s.Has("V_B") {
		s.Bind("V_B", s.Ref("V_L"))
	}
	t.sliding(s)
}

// sliding checks the base shears V_L and V_B against friction, and adds a shear key if that is not enough.
func (t *tank) sliding(s *design.Sheet) {
	s.Heading("Sliding")
	byFriction := func() {
		for _, way := range boxtank.Ways(s) {
			is456.Sliding(s.Part(way.Name), "sliding", "It does not slide "+way.Name, s.Ref("V_"+way.Side), s.Ref("W_s"))
		}
	}
	if s.Try(byFriction) <= 1 {
		t.Key, t.keyMoment = boxtank.Key{}, design.Figure{}
		byFriction()
		return
	}
	s.Say("Friction is not enough, so a shear key runs under the edge of the floor, all round. Passive earth acts on the leading edge alone. " +
		"The key moves with the ground round it, so its own weight is left out.")
	s.Warn("The shear key relies on firm, drained soil that weighs 16 kN/m³ and has an angle of friction of 30°, or better. " +
		"Cast it against undisturbed ground, ram the fill beside the floor, and dig no trench near it.")
	s.Step("friction", "Friction, on 0.9 of the weight", "F_r = 0.4*0.9*W_s", unit.KN).Cite("IS 456 20.2")
	s.Step("passive_gradient", "Passive pressure for each metre of depth", "g_p = 16*tan(45 + 30/2)^2", unit.KNPerM3)
	s.Step("floor_length", "Length of the floor", "L_f = L + 2*(t_w/1000 + e)", unit.M)
	s.Step("floor_width", "Its width", "B_f = B + 2*(t_w/1000 + e)", unit.M)
	s.Step("lacking", "Force that friction leaves on a metre of edge", "F_x = max((1.4*V_L - F_r)/B_f, (1.4*V_B - F_r)/L_f, 0)", unit.KNPerM)
	s.Step("key_depth", "Depth of the key below the floor, from 0.3 to 1.5 m", "d_k = min(1.5, max(0.3, up(sqrt(2*F_x/(0.9*g_p)) - t_b/1000, 0.05)))", unit.M)
	s.Step("passive_force", "Passive earth on the floor's edge and the key, taken at 0.9", "P_p = 0.9*g_p*(t_b/1000 + d_k)^2/2", unit.KNPerM)
	s.Part("along").Check("sliding", "It does not slide along", "1.4*V_L <= F_r + P_p*B_f", unit.KN, "IS 456 20.2").Grow()
	s.Part("across").Check("sliding", "It does not slide across", "1.4*V_B <= F_r + P_p*L_f", unit.KN, "IS 456 20.2").Grow()
	t.shearKey(s.Part("key").Member("Shear key", "K").BarsFrom(""))
}

// shearKey designs the key as a cantilever, at collapse, for all the passive pressure that the soil can give.
func (t *tank) shearKey(s *design.Sheet) {
	s.Heading("Shear key")
	shear := s.Step("shear", "Passive earth on the key", "V_u = g_p*d_k*(t_b/1000 + d_k/2)", unit.KNPerM)
	moment := s.Step("moment", "Its moment at the underside of the floor", "M_u = g_p*d_k^2*(t_b/2000 + d_k/3)", unit.KNmPerM)
	t.keyMoment = s.Step("floor_moment", "Its moment in the floor, without the factor of 1.4", "M_k = (M_u + V_u*t_b/2000)/1.4", unit.KNmPerM)
	var links members.Mat
	work := func(width float64) {
		members.OpenStrip(s, s.Value("width", "Width of the key", "t", width, unit.MM), s.Value("cover", "Its effective cover", "c", 1000*boxtank.KeyCover, unit.MM))
		links = members.Face{Moment: moment, Shear: shear, Smallest: 10, ShearSteel: 0.3, Where: "as closed links, up to the top bars of the floor"}.Design(s)
	}
	work(s.First(300, 50, 800, work))
	s.Provide("Provide a key {t} mm wide and {d_k} m deep under the edge of the floor, all round.")
	t.ListKey(s, links)
}
