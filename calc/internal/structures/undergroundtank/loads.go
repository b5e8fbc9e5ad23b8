package undergroundtank

import (
	"structbook/calc/internal/codes/is3370"
	"structbook/calc/internal/design"
	"structbook/calc/internal/unit"
)

// load is the pressure on a wall: an even part, one that grows with depth, and one that grows below the water table.
type load struct {
	sign                      float64 // 1 if it pushes outward
	even, growing, submerged  float64
	waterTable, heightOfWalls float64
}

func (l load) size(depth float64) float64 {
	return l.even + l.growing*depth + l.submerged*max(0, depth-l.waterTable)
}

// moment gives the moment at a depth in a wall that is propped at its top and has this moment at its foot. Both are
// positive when they stretch the inside.
func (l load) moment(depth, foot float64) float64 {
	cantilever := func(x float64) float64 {
		wet := max(0, x-l.waterTable)
		return l.sign * (l.even*x*x/2 + l.growing*x*x*x/6 + l.submerged*wet*wet*wet/6)
	}
	return cantilever(depth) - (cantilever(l.heightOfWalls)-foot)*depth/l.heightOfWalls
}

// span gives the greatest moment that stretches the face away from the load.
func (l load) span(foot float64) (greatest float64) {
	const steps = 400
	for i := 1.0; i <= steps; i++ {
		greatest = max(greatest, -l.sign*l.moment(l.heightOfWalls*i/steps, foot))
	}
	return greatest
}

// pressures works the walls as propped cantilevers with a fixed foot. It defines the thrust P, the signed foot moment
// M_f, its shear V_f and the span moment M_s, each with the suffix 1 when full and 2 when empty.
func (t *tank) pressures(s *design.Sheet) {
	height := s.Get("H")
	s.Section("Pressures on the walls")
	s.Say("A 1 m strip is taken across the width. The roof props the walls, which are first taken as fixed at the foot. " +
		"A signed moment is positive when it stretches the inside.")
	s.Heading("Full: water to the roof, and no backfill, as in the leak test")
	t.loads[full] = load{sign: 1, growing: s.Get("gamma_w"), heightOfWalls: height}
	s.Step("wall.pressure_full", "Pressure at the foot", "p_1 = gamma_w*H", unit.KNPerM2)
	s.Step("wall.thrust_full", "Thrust", "P_1 = p_1*H/2", unit.KNPerM)
	s.Step("wall.foot_moment_full", "Moment at the foot", "M_f1 = p_1*H^2/15", unit.KNmPerM)
	s.Step("wall.foot_shear_full", "Shear at the foot", "V_f1 = 0.4*p_1*H", unit.KNPerM)
	s.Step("wall.span_moment_full", "Span moment", "M_s1 = p_1*H^2/(15*sqrt(5))", unit.KNmPerM)

	s.Heading("Empty: backfill, surcharge and ground water")
	k := t.earthCoefficient(s)
	if s.Given("water_table_depth") {
		s.Step("soil.submerged_height", "Height of wall under the water table", "z = max(0, H - d_w)", unit.M)
	} else {
		s.Warn("No water table is given, so the tank is not checked against floating. If water can stand in the backfill, give water_table_depth.")
		s.Value("soil.submerged_height", "Height of wall under the water table", "z", 0, unit.M)
	}
	s.Step("soil.surcharge_pressure", "From the surcharge", "p_o = K*q_s", unit.KNPerM2)
	s.Step("soil.earth_pressure", "From the soil, at the foot", "p_k = K*gamma_s*H", unit.KNPerM2)
	s.Step("soil.water_pressure", "Added by the ground water, at the foot", "p_w = (1 - K)*gamma_w*z", unit.KNPerM2)
	t.loads[empty] = load{-1, s.Get("p_o"), k * s.Get("gamma_s"), (1 - k) * s.Get("gamma_w"), height - s.Get("z"), height}
	s.Step("wall.pressure_empty", "Pressure at the foot", "p_2 = p_o + p_k + p_w", unit.KNPerM2)
	s.Step("wall.thrust_empty", "Thrust", "P_2 = p_o*H + p_k*H/2 + p_w*z/2", unit.KNPerM)
	s.Step("wall.foot_moment_empty", "Moment at the foot", "M_2 = p_o*H^2/8 + p_k*H^2/15 + p_w*z^2*(20*H^2 - 15*H*z + 3*z^2)/(120*H^2)", unit.KNmPerM)
	s.Step("wall.foot_shear_empty", "Shear at the foot", "V_f2 = p_o*H/2 + p_k*H/3 + p_w*z*(H - z/3)/(2*H) + M_2/H", unit.KNPerM)
	foot := s.Step("wall.signed_foot_moment_empty", "The moment stretches the outside", "M_f2 = -M_2", unit.KNmPerM)
	s.Value("wall.span_moment_empty", "Span moment, searched for at 400 depths", "M_s2", t.loads[empty].span(foot.Value), unit.KNmPerM)
}

func (t *tank) earthCoefficient(s *design.Sheet) float64 {
	label, rule := "Coefficient of earth pressure at rest", "K = 1 - sin(phi)"
	if s.Choice("earth_pressure") == "active" {
		label, rule = "Coefficient of active earth pressure", "K = (1 - sin(phi))/(1 + sin(phi))"
	}
	k := s.Step("soil.coefficient", label, rule, unit.None)
	if t.edition == is3370.Y2021 && k.Value < 0.5-1e-9 {
		k = s.Step("soil.raised_coefficient", "Raised to the least that this edition allows", "K = max(K, 0.5)", unit.None).Cite("IS 3370-2:2021 4.2.6")
	}
	return k.Value
}
