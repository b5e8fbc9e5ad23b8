package gantrygirder

import (
	"structbook/calc/internal/analysis/rolling"
	"structbook/calc/internal/design"
	"structbook/calc/internal/unit"
)

const craneLoads = "IS 875-2 6.3"

func wheelLoads(s *design.Sheet) {
	s.Section("Wheel loads")
	s.Say("Limit state method of IS 800:2007. The crane has two wheels on each rail, and they are heaviest when the hook is nearest.")
	if s.Get("a_h") >= s.Get("L_c")/2 {
		s.Refuse("hook_approach", "is {a_h} m; it must be under half the crane span of {L_c} m")
	}
	s.Derive("crane_weight", "Weight of the crane, assumed", "W_c = L_c*(5 + W_h/32)")
	s.Derive("crab_weight", "Weight of the crab, assumed", "W_t = 5 + W_h/5")
	s.Derive("wheel_base", "Wheel base, assumed", "c = max(2.5, up(L_c/5.5, 0.1))")
	s.Step("crane.lifted_load", "Hook load and crab", "U = W_h + W_t", unit.KN)
	s.Step("wheel.static_load", "Static load on one wheel", "W = W_c/4 + U*(1 - a_h/L_c)/2", unit.KN)
	impact := 1.25
	if manual(s) {
		impact = 1.1
	}
	s.Value("wheel.impact", "Impact factor, {crane_type} crane", "i", impact, unit.None).Cite(craneLoads)
	s.Step("wheel.design_load", "Factored, with impact", "W_u = f*i*W", unit.KN)
	s.Step("wheel.static_surge", "Surge on one wheel, all on one rail", "H = k_h/100*U/2", unit.KN).Cite(craneLoads)
	s.Step("wheel.surge_load", "Factored surge", "H_u = f*H", unit.KN)
	s.Step("rail.static_drag", "Drag along one rail", "F = 0.05*2*W", unit.KN).Cite(craneLoads)
	s.Step("rail.drag_force", "Factored drag", "F_d = f*F", unit.KN)
	s.Derive("buffer_force", "Buffer force on one end stop, assumed: a stop at half of gravity", "F_s = 0.5*(W_c/2 + W_t*(1 - a_h/L_c))")
	s.Step("rail.buffer_force", "Factored buffer force", "F_su = f*F_s", unit.KN)
}

func manual(s *design.Sheet) bool { return s.Choice("crane_type") == "manual" }

// wheels gives the two wheels of one rail, each with that load.
func wheels(s *design.Sheet, load float64) rolling.Train {
	return rolling.Train{{Weight: load}, {Offset: s.Get("c"), Weight: load}}
}

// wheelPlaces works the greatest effects of wheels of 1 kN, which serve for every load that moves with the crane.
func wheelPlaces(s *design.Sheet) {
	s.Heading("Worst places of the wheels, for wheels of 1 kN")
	s.Step("wheels.widest_base", "Two wheels govern if $c$ is under", "c_2 = (2 - sqrt(2))*L", unit.M)
	s.Step("wheels.place", "The moment peaks under a wheel at", "x = if(c < c_2, L/2 - c/4, L/2)", unit.M)
	s.Step("wheels.moment_factor", "Moment under that wheel", "k_m = if(c < c_2, 2*x^2/L, L/4)", unit.M)
	s.Value("wheels.rolled_moment", "The same, found by rolling the wheels across", "k_m'", wheels(s, 1).GreatestMoment(s.Get("L")).Value, unit.M)
	s.Step("wheels.shear_factor", "Shear, with one wheel at the support", "k_v = max(1, 2 - c/L)", unit.None)
	s.Step("wheels.end_distance", "Wheels even about mid-span: support to wheel", "a = max(L - c, 0)/2", unit.M)
	s.Step("wheels.deflection_factor", "Deflection times $EI$: the greater of that, and one wheel at mid-span", "k_e = max(a*(3*L^2 - 4*a^2)/24, L^3/48)", unit.M3)
}

func actions(s *design.Sheet) {
	s.Section("Moments and shears")
	if tabled := s.Eval("(m_b + m_c)*9.81/1000"); s.Derive("girder_weight", "Weight of beam and channel", "w_g = (m_b + m_c)*9.81/1000").Value < 0.95*tabled {
		s.Warn("girder_weight is {w_g} kN/m, which is less than these sections weigh.")
	}
	s.Step("girder.dead_load", "Girder and rail", "w = w_g + w_r", unit.KNPerM)
	s.Step("girder.drag_reaction", "Reactions from the drag at the rail head", "R_d = F_d*(D/2 + h_r)/(1000*L)", unit.KN)
	s.Step("girder.wheel_moment", "Moment from the wheels", "M_w = W_u*k_m", unit.KNm)
	s.Step("girder.dead_moment", "Moment from the dead load", "M_g = f*w*L^2/8", unit.KNm)
	s.Step("girder.drag_moment", "Moment from the drag", "M_r = R_d*x", unit.KNm)
	s.Step("girder.moment", "Design moment", "M_z = M_w + M_g + M_r", unit.KNm)
	s.Step("girder.lateral_moment", "Moment from the surge", "M_y = H_u*k_m", unit.KNm)
	s.Step("girder.static_wheel_shear", "Shear from the static wheels", "V_w = W*k_v", unit.KN)
	s.Step("girder.shear", "Design shear", "V = W_u*k_v + f*w*L/2 + R_d", unit.KN)
	s.Step("girder.lateral_shear", "Shear from the surge", "V_y = H_u*k_v", unit.KN)
}

func reactions(root *design.Sheet) {
	root.Section("Reactions on a column")
	root.Say("One wheel stands over the column, and a like girder spans each side of it. Surge and drag act at the rail head, either way.")
	s := root.Part("column")
	s.Step("vertical", "Vertical, with impact", "P = i*W*k_v + w*L", unit.KN)
	s.Step("factored_vertical", "The same, factored", "P_u = f*P", unit.KN)
	s.Step("surge", "Across the rail", "P_y = H*k_v", unit.KN)
	s.Step("factored_surge", "The same, factored", "P_yu = f*P_y", unit.KN)
	s.Step("drag", "Along the rail", "P_x = F", unit.KN)
	s.Step("factored_drag", "The same, factored", "P_xu = f*P_x", unit.KN)
	s.Say("A column at an end of the runway takes the buffer force $F_s$ in place of the drag.")
	s.Step("spacing", "Spacing of the columns, with 10 mm between the girders", "L_s = L + (b_s + 10)/1000", unit.M)
}
