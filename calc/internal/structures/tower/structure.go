// Package tower designs a square, self-supporting lattice suspension tower of bolted angles, on four footings.
//
// The axes are x across the line, y along it, and z upward from the ground.
package tower

import (
	"slices"

	"structbook/calc/internal/codes/is456"
	"structbook/calc/internal/codes/is802"
	"structbook/calc/internal/codes/sections"
	"structbook/calc/internal/design"
	"structbook/calc/internal/members"
	"structbook/calc/internal/unit"
)

const byVoltage = "the usual one for the voltage"

// Structure is the entry in the catalogue.
var Structure = design.Define(design.Structure{
	ID: "transmission-tower", Title: "Transmission tower",
	Aim: "To design a lattice suspension tower for a power line, with its members, joints and footings.",
	Problem: "Design a suspension tower for a {voltage} kV line with a normal span of {span} m, where the basic wind speed is {wind_speed} m/s. " +
		"The number of circuits is {circuits}, the conductor is {conductor}, and the earth wire is {earth_wire}.",
	Inputs: slices.Concat(
		design.Group("Line",
			design.Choice("voltage", "Voltage", "66", "132", "220", "400").Means("U_n", unit.KV, 66, 132, 220, 400).
				AlsoSpelt(func(number string) []string { return []string{number + " kV"} }).Like("220"),
			design.Number("span", "Span", "L", unit.M, 100, 500).OrRule(byVoltage).Explain("normal, on level ground"),
			design.Choice("circuits", "Circuits", "1", "2").Means("n_c", unit.None, 1, 2).OrChoice("2"),
			design.Number("deviation_angle", "Deviation angle", "Delta", unit.Deg, 0, 2).Or(2).Explain("a greater one needs an angle tower"),
			design.Number("wind_span", "Wind span", "L_w", unit.M, 50, 750).OrRule("the span"),
			design.Number("maximum_weight_span", "Maximum weight span", "L_max", unit.M, 50, 1200).OrRule("1.5 times the span"),
			design.Number("minimum_weight_span", "Minimum weight span", "L_min", unit.M, 0, 500).OrRule("half the span")),
		design.Group("Weather",
			design.Number("wind_speed", "Basic wind speed", "V_b", unit.MPerS, 33, 55).Like("44"),
			design.Whole("terrain_category", "Terrain category", "", 1, 3).Or(2).Explain("1 coast or desert, 2 open country, 3 built up"),
			design.Whole("reliability_level", "Reliability level", "", 1, 3).Or(1).Explain("return periods of 50, 150 and 500 years"),
			design.Number("broken_wire_wind", "Wind with a broken wire", "k_b", unit.Percent, 0, 100).Or(75).Explain("0 gives the 1995 rule"),
			design.Number("minimum_temperature", "Minimum temperature", "t_0", unit.DegC, -30, 25).Or(0),
			design.Number("everyday_temperature", "Everyday temperature", "t_e", unit.DegC, 5, 45).Or(32),
			design.Number("maximum_temperature", "Maximum temperature", "t_max", unit.DegC, 40, 100).Or(75)),
		design.Group("Conductor", append(conductor.inputs(), design.Whole("subconductors", "Wires in a phase", "n_s", 1, 4).OrRule(byVoltage))...),
		design.Group("Earth wire", earthWire.inputs()...),
		design.Group("Stringing",
			design.Number("everyday_tension_limit", "Everyday tension limit", "u_e", unit.Percent, 10, 35).Or(25).Explain("of the strength"),
			design.Number("maximum_tension_limit", "Maximum tension limit", "u_max", unit.Percent, 30, 80).Or(70).Explain("of the strength"),
			design.Number("insulator_length", "Insulator length", "L_i", unit.M, 0.6, 6).OrRule(byVoltage).Explain("arm to conductor"),
			design.Number("insulator_weight", "Insulator weight", "W_i", unit.KN, 0.1, 8).OrRule(byVoltage).Explain("for each phase"),
			design.Number("insulator_diameter", "Insulator diameter", "d_i", unit.MM, 100, 450).Or(255)),
		design.Group("Tower",
			design.Number("cage_width", "Cage width", "b_c", unit.M, 0.8, 4).OrRule(byVoltage).Explain("the upright part that carries the arms"),
			design.Number("arm_length", "Arm length", "L_a", unit.M, 1, 12).OrSized("0.3 m more than the swung string needs").Explain("centre line to tip"),
			design.Number("arm_spacing", "Arm spacing", "s", unit.M, 1.5, 14).OrSized("the least that gives the clearances"),
			design.Number("peak_height", "Peak height", "h_p", unit.M, 1, 20).OrSized("the least that shields the conductors").Explain("above the cage"),
			design.Number("bottom_arm_height", "Bottom arm height", "H_1", unit.M, 6, 60).OrSized("for the ground clearance, and 0.15 m more"),
			design.Number("base_width", "Base width", "b_0", unit.M, 1.5, 25).OrSized("the height over 5.5, and wider if no angle is strong enough"),
			design.Whole("body_panels", "Body panels", "N", 2, 20).OrSized("about as high as they are wide").Explain("below the bottom arm"),
			design.Number("body_solidity", "Body solidity", "phi_b", unit.None, 0.05, 0.6).OrSized("0.15, raised if the members cover more"),
			design.Number("cage_solidity", "Cage solidity", "phi_c", unit.None, 0.05, 0.6).OrSized("0.25, raised if the members cover more"),
			design.Number("tower_weight", "Tower weight", "W_t", unit.KN, 3, 1500).OrSized("1.15 times that of the members"),
			design.Number("yield_stress", "Yield stress of the angles", "F_y", unit.NPerMM2, 230, 450).Or(250),
			sections.Angles.Input("leg_section", "Leg section").OrSized("the lightest that passes").Explain("of the bottom panel"),
			design.Whole("leg_subdivisions", "Leg subdivisions", "n_l", 1, 20).OrSized("one for each 1.5 m of the bottom panel")),
		design.Group("Footings",
			design.Number("foundation_depth", "Foundation depth", "D_f", unit.M, 1.5, 5).Or(3).Explain("ground to the pad's base"),
			design.Number("footing_width", "Footing width", "B", unit.M, 0.8, 10).OrSized("from 1.2, until uplift and bearing pass"),
			design.Number("footing_thickness", "Footing thickness", "t", unit.MM, 200, 1200).OrSized("from 300, until it passes"),
			design.Number("chimney_width", "Chimney width", "c", unit.MM, 250, 1200).OrSized("from 400, until 3 % of steel will do"),
			design.Number("soil_unit_weight", "Unit weight of soil", "gamma_s", unit.KNPerM3, 8, 20).Or(16).Assume(),
			design.Number("uplift_cone_angle", "Uplift cone angle", "psi", unit.Deg, 5, 35).Or(30).Assume().Explain("from the vertical; 30 is for dry soil"),
			members.BearingCapacity(130), is456.ConcreteWeight().Or(24), is456.Concrete("M20"), is456.Steel("Fe415"),
			design.BarDiameter("footing", "Footing"), design.BarDiameter("chimney", "Chimney"))),
	Design:     work,
	Sketch:     sketch,
	KeyFigures: []string{"tower.height", "conductor.sag", "normal.transverse_moment", "leg.compression", "footing.uplift", "tower.member_mass"},
	NotCovered: []string{
		"Angle and dead-end towers, and uneven legs.",
		"Ice, and narrow-front wind.",
		"Wet, rock and pile foundations.",
		"The eccentricity of a gusset on its leg. Each is sized for one member, though several may share a plate.",
		"Earthing, step bolts, hangers and the prototype test.",
		"Shop drawings: lengths are between the centres of joints, and redundants are listed by their mean length.",
	},
})

type tower struct {
	terrain is802.Terrain
	class   voltageClass
	shape
	phase, earth *design.Sheet // the working of each wire
	cases        []loadCase
	wind         []float64 // kN at each level and at the peak, in full wind
	weight       float64   // kN
	lattice
	forces  envelope
	plated  *group // the one whose gusset is worked and drawn
	joints  joints
	footing footing
}

func work(s *design.Sheet) {
	t := tower{terrain: is802.Terrain(s.Input("terrain_category").Value)}
	t.line(s)
	t.head(s)
	s.Fit(func() { t.wires(s) })
	t.wireLoads(s)
	s.Fit(func() {
		t.body(s)
		t.settle(s)
		t.towerLoads(s)
		t.analysis(s)
		t.members(s)
	})
	t.connect(s)
	s.Section("Footings")
	is456.LimitState(s, "material.")
	s.Fit(func() { t.footings(s) })
	t.drawings(s)
}
