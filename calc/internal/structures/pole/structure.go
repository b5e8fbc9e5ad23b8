// Package pole designs a solid, square, tapered concrete pole for a straight power line.
package pole

import (
	"slices"

	"structbook/calc/internal/codes/is456"
	"structbook/calc/internal/design"
	"structbook/calc/internal/unit"
)

const belowTop = "0.2 m below the top"

// Structure is the entry in the catalogue.
var Structure = design.Define(design.Structure{
	ID: "pole", Title: "Power-line pole",
	Aim: "To design a reinforced concrete pole for a power line, against wind and broken wires, and to detail its reinforcement.",
	Problem: "Design a concrete pole {pole_length} m long for a line with spans of {span} m. It carries {conductor_count} conductors of " +
		"{conductor_diameter} mm, each with a tension of {conductor_tension} kN, in a wind of {wind_pressure} kN/m². Use {concrete} concrete and {steel} steel.",
	Inputs: slices.Concat(
		design.Group("Line",
			design.Number("span", "Span", "L", unit.M, 10, 150).Like("50").Explain("between poles"),
			design.Number("wind_pressure", "Wind pressure", "p", unit.KNPerM2, 0.2, 3).Like("1"),
			design.Whole("conductor_count", "Number of conductors", "n_c", 1, 8).Or(3),
			design.Number("conductor_diameter", "Conductor diameter", "d_c", unit.MM, 2, 35).Like("7.1"),
			design.Number("conductor_tension", "Conductor tension", "T", unit.KN, 0.2, 20).Like("3").Explain("in one wire"),
			design.Number("conductor_height", "Conductor height", "h_a", unit.M, 2, 11).OrRule(belowTop).Explain("of the cross-arm, above ground"),
			design.Number("neutral_diameter", "Neutral diameter", "d_n", unit.MM, 0, 35).Or(0).Explain("0 for none"),
			design.Number("neutral_height", "Neutral height", "h_n", unit.M, 2, 12).OrRule(belowTop),
			design.Number("lighting_wire_diameter", "Lighting wire diameter", "d_l", unit.MM, 0, 35).Or(0).Explain("0 for none"),
			design.Number("lighting_wire_height", "Lighting wire height", "h_l", unit.M, 2, 12).OrRule(belowTop),
			design.Number("outer_wire_offset", "Outer wire offset", "a_1", unit.M, 0, 3).Or(1.4).Explain("from the pole's axis"),
			design.Number("inner_wire_offset", "Inner wire offset", "a_2", unit.M, 0, 3).Or(0.6).Explain("on the opposite arm"),
			design.Number("wire_shape_factor", "Shape factor of a wire", "c_w", unit.None, 0.5, 1.2).OrRule("2/3")),
		design.Group("Pole",
			design.Number("pole_length", "Pole length", "L_p", unit.M, 4, 12).Like("7").Explain("overall"),
			design.Number("foundation_depth", "Planted depth", "e", unit.M, 0.75, 3).OrRule("1.2 m for a pole up to 7.5 m, 1.5 m up to 9 m, then a sixth of it"),
			design.Number("top_width", "Top width", "b_t", unit.MM, 100, 700).OrSized("from 125, until the cross-arm section takes the torsion"),
			design.Number("base_width", "Base width", "b_b", unit.MM, 100, 1000).OrSized("from 75 over the top width, until every section passes"),
			design.Number("pole_effective_cover", "Effective cover", "c", unit.MM, 25, 75).Or(45).Explain("to the centre of the main bars"),
			design.BarDiameter("pole", "Main")),
		design.Group("Materials",
			is456.Concrete("M20"),
			design.Choice("steel", "Steel grade", "Fe415", "Fe500").Means("f_y", unit.NPerMM2, 415, 500).
				AlsoSpelt(func(grade string) []string { return []string{grade[len("Fe"):]} }).OrChoice("Fe415"),
			is456.ConcreteWeight(),
			design.Number("load_factor", "Load factor", "f", unit.None, 1, 3).Or(2.5).Explain("IS 785")),
		design.Group("Soil",
			design.Number("soil_unit_weight", "Unit weight of soil", "gamma_s", unit.KNPerM3, 8, 22).Or(18).Assume(),
			design.Number("soil_friction_angle", "Friction angle of soil", "phi", unit.Deg, 15, 45).Or(30).Assume())),
	Design:     work,
	Sketch:     sketch,
	KeyFigures: []string{"ground.moment", "pole.torsion", "crossarm.equivalent_shear_stress", "pole.ultimate_transverse_load", "pole.weight"},
	NotCovered: []string{
		"Angle and terminal poles, and stays.",
		"The cross-arm's steelwork and its fixing to the pole.",
		"Electrical clearances and earthing.",
		"Planting in clay or below the water table, and the pole's twisting in the ground.",
	},
})
