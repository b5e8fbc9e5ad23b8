// Package building designs a regular moment frame on a rectangular grid, with its slabs, stair and pad footings, to
// IS 456, IS 875, IS 1893 (Part 1) and IS 13920.
package building

import (
	"slices"

	"structbook/calc/internal/codes/is1893"
	"structbook/calc/internal/codes/is456"
	"structbook/calc/internal/codes/is875"
	"structbook/calc/internal/design"
	"structbook/calc/internal/members"
	"structbook/calc/internal/unit"
)

// The limits of the method. A frame beyond them needs walls, or joints between its blocks.
const (
	mostBays    = 12 // each way
	mostStoreys = 10
	mostHeight  = 40 // m
)

// Structure is the entry in the catalogue.
var Structure = design.Define(design.Structure{
	ID: "building", Title: "Framed building",
	Aim: "To analyse a framed building for gravity, wind and earthquake, to design its slabs, beams, columns, footings and stair, and to draw them.",
	Problem: "Design a framed building of {storeys} storeys, with bays of {bays_x} m along x and {bays_y} m along y, in seismic zone {seismic_zone} " +
		"on {soil_type} soil. Use {concrete} concrete and {steel} steel.",
	Inputs: slices.Concat(
		design.Group("Frame",
			design.List("bays_x", "Bays along x", unit.M, 2, 10).Like("4; 4.5; 4").Explain("centre-line spans from the origin; 12 at most"),
			design.List("bays_y", "Bays along y", unit.M, 2, 10).Like("4.5; 4").Explain("centre-line spans from the origin; 12 at most"),
			design.Whole("storeys", "Storeys", "n_s", 1, mostStoreys).Or(4).Explain("slabs, with the roof: G+3 is 4; 40 m in all at most"),
			design.Number("storey_height", "Storey height", "h_s", unit.M, 2.4, 6).Or(3.2).Explain("floor to floor"),
			design.Number("ground_storey_height", "Ground storey height", "h_1", unit.M, 2.4, 6).OrSized("the storey height").Explain("plinth to first floor"),
			design.Number("slab_thickness", "Slab thickness", "t_s", unit.MM, 100, 400).OrSized("from 125 in steps of 5, until it passes"),
			design.Number("beam_depth", "Beam depth", "D_b", unit.MM, 250, 1200).OrSized("from a twelfth of the longest bay and 400, in steps of 50").Explain("with the slab"),
			design.Number("beam_width", "Beam width", "b_b", unit.MM, 200, 800).OrSized("from half the depth and 300, in steps of 50"),
			columnSize("x"), columnSize("y")),
		design.Group("Materials", is456.Concrete("M25"), is456.Steel("Fe500"), is456.ConcreteWeight(),
			design.Number("masonry_unit_weight", "Unit weight of masonry", "gamma_m", unit.KNPerM3, 4, 26).Or(20)),
		design.Group("Loads",
			design.Number("outer_wall_thickness", "Outer wall thickness", "t_o", unit.MM, 0, 500).Or(230).Explain("with plaster, on every outer grid line; 0 for none"),
			design.Number("inner_wall_thickness", "Inner wall thickness", "t_i", unit.MM, 0, 500).Or(115).Explain("with plaster, on every inner grid line; 0 for none"),
			design.Number("parapet_height", "Parapet height", "h_p", unit.M, 0, 2).Or(1).Explain("as thick as the outer wall"),
			design.Number("floor_finish", "Floor finish", "g_f", unit.KNPerM2, 0, 5).Or(1),
			design.Number("roof_finish", "Roof finish", "g_r", unit.KNPerM2, 0, 6).Or(2),
			design.Number("live_load", "Live load", "q_f", unit.KNPerM2, 1, 10).Or(3).Assume().Explain("IS 875-2 Table 1"),
			design.Number("roof_live_load", "Roof live load", "q_r", unit.KNPerM2, 0.5, 10).Or(1.5),
			design.Number("floor_dead_load", "Lumped floor dead load", "p_f", unit.KNPerM2, 4, 30).OrRule("worked out from the members").
				Explain("if given, it stands for the slab, finish, beams, columns and walls"),
			design.Number("roof_dead_load", "Lumped roof dead load", "p_r", unit.KNPerM2, 4, 30).OrRule("that of the floor").Explain("counts only with the floor's")),
		design.Group("Earthquake", slices.Concat(is1893.Site(), is1893.Factors(1, 5), []design.Input{
			design.Choice("infill", "Masonry infill", "yes", "no").OrChoice("yes").Explain("picks the formula for the period; the walls weigh the same")})...),
		design.Group("Wind", append(is875.WindSite(),
			design.Number("wind_force_coefficient", "Wind force coefficient", "C_f", unit.None, 0.8, 2).Or(1.3).Explain("IS 875-3 Fig. 4"))...),
		design.Group("Foundation", members.BearingCapacity(150),
			design.Number("foundation_depth", "Foundation depth", "D_f", unit.M, 1, 4).Or(1.5).Explain("plinth to the footing's underside")),
		design.Group("Stair",
			design.Number("stair_riser", "Stair riser", "R_s", unit.MM, 120, 220).Or(150),
			design.Number("stair_tread", "Stair tread", "T_s", unit.MM, 200, 350).Or(300),
			design.Number("stair_width", "Stair width", "b_s", unit.M, 0.75, 2.5).Or(1.2).Explain("of a flight and of a landing"),
			design.Number("stair_live_load", "Stair live load", "q_s", unit.KNPerM2, 1.5, 10).Or(3),
			design.Number("stair_span", "Stair span", "l_s", unit.M, 1.5, 11).OrSized("the going and one landing").Explain("level, between its beams"),
			design.Number("stair_waist", "Stair waist", "t_w", unit.MM, 100, 600).OrSized("from a 25th of the span, in steps of 10")),
		design.Group("Bars", design.BarDiameter("slab", "Slab"), design.BarDiameter("beam", "Beam"), design.BarDiameter("column", "Column"),
			design.BarDiameter("footing", "Footing"), design.BarDiameter("stair", "Stair"))),
	Design: func(s *design.Sheet) { work(s) },
	Sketch: sketch,
	KeyFigures: []string{"seismic.weight", "seismic.base_shear_x", "seismic.base_shear_y", "frame.drift_x", "frame.drift_y",
		"column.factored_axial", "footing.load_max"},
	NotCovered: []string{
		"Basements, shear walls, cantilevers, setbacks, lifts, roof tanks, a room over the stair, and an open ground storey.",
		"The stiffness and strength of the infill, and the bracing that the stair and its landing beam give to the frame.",
		"The end moments of the landing beam on its columns, and irregularities other than a soft storey and torsion (IS 1893-1 Tables 5 and 6).",
		"Combined footings, rafts and piles; settlement and liquefaction; the ground floor, which rests on fill.",
		"Exposure worse than mild, fire, temperature and shrinkage, and the gust response to wind.",
		"Doors, windows, flooring, waterproofing and services: the estimate is for the frame and plain plastered walls.",
	},
})

func columnSize(along string) design.Input {
	return design.Number("column_size_"+along, "Column size along "+along, "c_"+along, unit.MM, 230, 1200).OrSized("from 400 in steps of 50, until it passes")
}
