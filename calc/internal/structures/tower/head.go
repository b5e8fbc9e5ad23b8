package tower

import (
	"fmt"

	"structbook/calc/internal/design"
	"structbook/calc/internal/unit"
)

const clearances = "IS 5613"

// swing is an angle of the insulator string, with the least air gap there in m.
type swing struct{ angle, gap float64 }

// voltageClass is what is usual or required at one voltage, in m, kN and degrees.
type voltageClass struct {
	span                               float64
	conductor, earthWire               string
	subconductors                      float64
	insulator, insulatorWeight, cage   float64
	ground, phases, earthGap, shielded float64
	swings                             []swing
}

var voltages = map[string]voltageClass{
	"66":  {250, "Dog", "7/3.15", 1, 1.25, 0.4, 1.1, 5.5, 2.0, 3.0, 30, []swing{{0, 0.915}, {15, 0.915}, {30, 0.76}, {45, 0.61}, {60, 0.61}}},
	"132": {320, "Panther", "7/3.15", 1, 2.15, 0.7, 1.4, 6.1, 3.9, 6.1, 30, []swing{{0, 1.53}, {15, 1.53}, {30, 1.37}, {45, 1.22}, {60, 1.07}}},
	"220": {350, "Zebra", "7/3.15", 1, 2.4, 1.2, 1.8, 7.0, 4.9, 8.5, 30, []swing{{0, 2.13}, {15, 1.98}, {30, 1.83}, {45, 1.675}}},
	"400": {400, "Moose", "7/3.66", 2, 3.85, 2.2, 2.6, 8.84, 8.0, 9.0, 20, []swing{{0, 3.05}, {22, 3.05}, {44, 1.86}}},
}

// line fills in what the voltage implies, and works the wind pressure.
func (t *tower) line(s *design.Sheet) {
	t.class = voltages[s.Choice("voltage")]
	s.Settle("span", t.class.span)
	s.Settle("subconductors", t.class.subconductors)
	s.Settle("insulator_length", t.class.insulator)
	s.Settle("insulator_weight", t.class.insulatorWeight)
	s.Settle("cage_width", t.class.cage)
	conductor.settle(s, t.class.conductor)
	earthWire.settle(s, t.class.earthWire)
	if s.Get("t_0") > s.Get("t_e") {
		s.Refuse("minimum_temperature", "is {t_0} °C; it must not exceed everyday_temperature, {t_e} °C")
	}
	if s.Get("t_max") < s.Get("t_e") {
		s.Refuse("maximum_temperature", "is {t_max} °C; it must not be under everyday_temperature, {t_e} °C")
	}

	s.Section("Spans and wind pressure")
	s.Say("The loads of IS 802 are ultimate as they stand. Transverse means across the line, along the arms.")
	s.Derive("wind_span", "Wind span", "L_w = L")
	s.Derive("maximum_weight_span", "Maximum weight span", "L_max = 1.5*L")
	if s.Derive("minimum_weight_span", "Minimum weight span", "L_min = 0.5*L").Value > s.Get("L_max") {
		s.Refuse("minimum_weight_span", "is {L_min} m; it must not exceed maximum_weight_span, {L_max} m")
	}
	t.terrain.DesignPressure(s.Part("wind"), int(s.Input("reliability_level").Value)).BindIn(s, "P_d")
}

// head sizes the arms and the peak from the electrical clearances.
func (t *tower) head(root *design.Sheet) {
	root.Section("Clearances of the head")
	s := root.Part("head")
	var reaches []any
	rule := "L_a = up(b_c/2 + max("
	for i, at := range t.class.swings {
		if reaches = append(reaches, at.angle, at.gap); i > 0 {
			rule += ", "
		}
		rule += "L_i*sin(%g) + %g"
	}
	if s.Derive("arm_length", "Arm length, for the string at each swing", fmt.Sprintf(rule+") + 0.3, 0.1)", reaches...)).Value < s.Get("b_c")/2+0.3 {
		s.Refuse("arm_length", "is {L_a} m from the centre line; it must reach 0.3 m beyond the cage, which is {b_c} m wide")
	}
	s.Step("arm_reach", "Reach beyond the cage", "a = L_a - b_c/2", unit.M)
	s.Fit(func() {
		s.Size("arm_spacing", 2, 0.1)
		s.Step("phase_spacing", "From an arm to the next on its side", "s_v = if(n_c > 1, s, 2*s)", unit.M)
		s.Value("least_phase_spacing", "Least spacing of phases at {voltage} kV", "s_min", t.class.phases, unit.M).Cite(clearances)
		s.Check("phases", "The phases are far enough apart", "s_min <= s_v", unit.M, clearances).Grow("arm_spacing").Rule()
		s.Step("tie_slope", "Slope of an arm's ties", "m = s/(2*a)", unit.None)
		for _, at := range t.class.swings {
			gaps(s, at)
		}
	})
	s.Heading("Earth wire")
	s.Fit(func() {
		s.Size("peak_height", 1.5, 0.1)
		s.Step("drop", "From the earth wire down to the top conductor", "y = h_p + s/2 + L_i", unit.M)
		s.Value("least_drop", "Least gap at {voltage} kV", "y_min", t.class.earthGap, unit.M).Cite(clearances)
		s.Check("earth_wire_gap", "The earth wire is far enough above", "y_min <= y", unit.M, clearances).Grow("peak_height").Rule()
		s.Value("greatest_shield_angle", "Greatest shield angle", "beta_max", t.class.shielded, unit.Deg).Cite(clearances)
		s.Check("shielded", "It shields the conductors", "atan(L_a/y) <= beta_max", unit.Deg, clearances).Grow("peak_height").Rule()
	})
}

func gaps(head *design.Sheet, at swing) {
	s := head.Part(fmt.Sprintf("swing_%g.", at.angle))
	s.Chosen("angle", "Swing", "theta", at.angle, unit.Deg)
	s.Value("gap", "Least air gap with the string swung {theta}°", "g", at.gap, unit.M).Cite(clearances)
	s.Check("to_arm", "The gap to its own arm", "g <= L_i*cos(theta)", unit.M, "").Rule()
	s.Check("to_cage", "The gap to the cage", "g + L_i*sin(theta) <= a", unit.M, "").Grow("arm_length").Rule()
	s.Check("to_tie", "The gap to the tie below", "g*sqrt(1 + m^2) + L_i*(cos(theta) + m*sin(theta)) <= s_v", unit.M, "").Grow("arm_spacing").Rule()
}
