package conicaltank

import (
	"structbook/calc/internal/codes/is1893"
	"structbook/calc/internal/codes/is456"
	"structbook/calc/internal/design"
	"structbook/calc/internal/members"
	"structbook/calc/internal/unit"
)

func (t *tank) designRaft(root *design.Sheet) {
	root.Section("Raft")
	var s *design.Sheet
	root.Fit(func() {
		s = root.Part("raft").Member("Raft", "F").SizedBy("raft_diameter").BarsFrom("raft_bar_diameter")
		bear(s)
	})
	s.SizedBy(thickerOrWider(s, "raft_thickness", 1200)).Heading("Bending under the weights")
	s.Say("The raft is a plate with a free edge, under a ring load and an even pressure; Poisson's ratio is 0.2. A positive moment stretches the bottom.")
	s.Step("ring_load", "Load of the shaft", "P = P_f + G_u", unit.KN)
	s.Step("net_pressure", "Pressure that bends the raft", "p = P/A_r", unit.KNPerM2)
	s.Step("ring_term", "Moment from the ring load", "M_P = P*(0.8*(1 - r^2/a^2) + 2.4*ln(a/r))/(8*pi)", unit.KNmPerM)
	s.Step("moment_centre", "Moment at the centre", "M_c = M_P - 3.2*p*a^2/16", unit.KNmPerM)
	s.Step("moment_shaft", "Radial moment at the shaft", "M_r = M_P - 3.2*p*(a^2 - r^2)/16", unit.KNmPerM)
	s.Step("moment_tangential", "Tangential moment there", "M_t = M_P - p*(3.2*a^2 - 1.6*r^2)/16", unit.KNmPerM)
	hand := s.Part("").Bind("t", s.Ref("t_f"))
	hand.Step("hand_depth", "Effective depth of the lower layer", "d = t - c_f", unit.MM)
	members.StripSteel(hand, "steel_radial", "Steel for it, before wind or earthquake",
		hand.Step("factored_moment", "Factored radial moment, from the weights alone", "M_g = f*M_r", unit.KNmPerM), design.Figure{})

	s.Heading("Bottom bars, with wind or earthquake")
	bars := members.RaftBars{RoundRaft: members.RoundRaft{Outer: s.Ref("D_r"), Inner: s.Chosen("hole", "Hole in the raft", "D_h", 0, unit.M), Circle: s.Ref("r"),
		Thickness: s.Ref("t_f"), RibWidth: s.Ref("t_b"), Depth: s.Ref("D_f"),
		RibDepth: s.Chosen("buried_depth", "From the raft's underside to the ground", "d_g", 1000*s.Get("D_f"), unit.MM)}}
	s.Step("tilt_pressure", "Pressure added at the edge, tank full", "Delta = max(Delta_w, Delta_f)", unit.KNPerM2)
	members.MeshDepth(s, s.Ref("t_f"), s.Ref("c_f"), func(s *design.Sheet) float64 {
		bars.Bottom = bottomMesh(s, bars.RoundRaft)
		return bars.Bottom.Diameter.Value
	})

	s.Heading("Top bars")
	s.Step("lifting_moment", "Moment on the lifting side, where the slab hangs from the shaft, full or empty",
		"M_h = max(f*Delta_f*m_a - 0.9*M_r, f*max(Delta_w, Delta_e)*m_a - 0.9*M_r*(P_e + G_u)/P)", unit.KNmPerM)
	bars.Top = members.Face{Smallest: 12, Where: "each way at the top",
		Moment: s.Step("top_moment", "Moment for the top mesh", "M_top = max(0, -f*M_c, M_h)", unit.KNmPerM)}.Design(s.Part("top"))
	t.raft = bars.Schedule(s)
}

func bottomMesh(s *design.Sheet, raft members.RoundRaft) members.Mat {
	s.Step("outer_section", "Radius at $d$ outside the shaft", "x_o = min(a, r + (t_b/2 + d)/1000)", unit.M)
	s.Step("inner_section", "Radius at $d$ inside it", "x_i = max(0, r - (t_b/2 + d)/1000)", unit.M)
	raft.Tilt(s)
	s.Step("outer_shear", "Factored shear outside the shaft", "V_o = f*(p*(a^2 - x_o^2)/(2*x_o) + Delta*v_o)", unit.KNPerM)
	s.Step("inner_shear", "Inside it", "V_i = f*(p*x_i/2 + Delta*v_i)", unit.KNPerM)
	return members.Face{Smallest: 12, ShearSteel: 0.35, Where: "each way at the bottom",
		Shear:  s.Step("shear", "The greater shear", "V_u = max(V_o, V_i)", unit.KNPerM),
		Moment: s.Step("bottom_moment", "Moment for the bottom mesh", "M_u = f*(max(M_r, M_t) + Delta*max(m_a, m_b))", unit.KNmPerM)}.Design(s.Part("bottom"))
}

// bear sizes the raft's diameter for the soil and for stability.
func bear(s *design.Sheet) {
	diameter := s.Size("raft_diameter", 3, 0.25).Value
	if s.Aim("D_s + max(1, t_b/1000 + 0.5) <= D_r"); diameter < s.Eval("D_s + t_b/1000 + 0.2") {
		s.Refuse("raft_diameter", "is {D_r} m; the raft must reach 0.1 m beyond a shaft of {D_s} m whose wall is {t_b} mm thick")
	}
	s.Step("radius", "Radius", "a = D_r/2", unit.M)
	s.Step("area", "Area", "A_r = pi*a^2", unit.M2)
	s.Step("modulus", "Modulus of the base", "Z_r = pi*a^3/4", unit.M3)
	s.Step("buried_weight", "Buried shaft, raft and fill", "G_f = G_u + gamma_c*A_r*t_f/1000 + gamma_s*(A_r - 2*pi*r*t_b/1000)*h_b", unit.KN)
	full := s.Step("total_load", "Load on the soil, tank full", "W_1 = P_f + G_f", unit.KN)
	empty := s.Step("empty_load", "The same, tank empty", "W_2 = P_e + G_f", unit.KN)
	s.Step("pressure_gravity", "Pressure from the weights", "q_g = W_1/A_r", unit.KNPerM2)
	s.Check("bearing", "The soil carries it", "q_g <= q_a", unit.KNPerM2, "IS 456 34.1")

	s.Heading("Pressure with wind")
	s.Step("wind_moment", "Moment about the underside", "M_ow = M_w + F_w*D_f", unit.KNm)
	s.Step("wind_pressure", "Pressure that it adds at the edge", "Delta_w = M_ow/Z_r", unit.KNPerM2)
	s.Step("pressure_full_wind", "Greatest pressure, tank full", "q_w = q_g + Delta_w", unit.KNPerM2)
	s.Check("bearing_wind", "The soil carries it with wind", "q_w <= 1.25*q_a", unit.KNPerM2, "IS 1904")
	s.Step("pressure_empty_wind", "Least pressure, tank empty", "q_0 = W_2/A_r - Delta_w", unit.KNPerM2)

	s.Heading("Pressure with earthquake")
	fullMoment := s.Step("full_quake_moment", "Moment about the underside, tank full", "M_of = M_f + V_f*D_f", unit.KNm)
	s.Step("empty_quake_moment", "The same, tank empty", "M_oe = M_e + V_e*D_f", unit.KNm)
	s.Step("full_quake_pressure", "Pressure added at the edge, tank full", "Delta_f = M_of/Z_r", unit.KNPerM2)
	s.Step("empty_quake_pressure", "The same, tank empty", "Delta_e = M_oe/Z_r", unit.KNPerM2)
	is1893.BearingIncrease(s)
	s.Check("bearing_quake", "The soil carries it with an earthquake", "q_g + Delta_f <= k_q*q_a", unit.KNPerM2, "IS 1893-1 6.3.5.2")

	s.Heading("Stability")
	s.Check("held_full", "No edge lifts, tank full", "Delta_f <= q_g", unit.KNPerM2, "")
	s.Check("held_empty", "No edge lifts, tank empty", "max(Delta_w, Delta_e) <= W_2/A_r", unit.KNPerM2, "")
	is456.Overturning(s, "overturning_full", "The full tank does not overturn", fullMoment, s.Step("restoring_full", "Restoring moment, tank full", "M_rf = W_1*a", unit.KNm))
	is456.Overturning(s, "overturning_empty", "The empty tank does not overturn", s.Step("empty_moment", "Overturning moment, tank empty", "M_o = max(M_ow, M_oe)", unit.KNm),
		s.Step("restoring_empty", "Restoring moment", "M_re = W_2*a", unit.KNm))
	is456.Sliding(s, "sliding_full", "The full tank does not slide", s.Ref("V_f"), full)
	is456.Sliding(s, "sliding_empty", "The empty tank does not slide", s.Step("empty_shear", "Sliding force, tank empty", "F = max(F_w, V_e)", unit.KN), empty)
}
