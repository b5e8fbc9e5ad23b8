// Package circulartank designs a round tank on the ground: a dome, a ring beam, a cylindrical wall and a floor.
package circulartank

import (
	"slices"

	"structbook/calc/internal/codes/is1893"
	"structbook/calc/internal/codes/is3370"
	"structbook/calc/internal/design"
	"structbook/calc/internal/members"
	"structbook/calc/internal/unit"
)

// Structure is the entry in the catalogue.
var Structure = design.Define(design.Structure{
	ID: "circular-tank", Title: "Circular ground tank",
	Aim: "To design a circular water tank on the ground, with its dome, ring beam, wall and floor, and to detail its reinforcement.",
	Problem: "Design a circular tank on the ground to hold {capacity} m³ of water, with a domed roof and a {base} base. " +
		"Use {concrete} concrete and {steel} steel, and follow {code}.",
	Inputs: slices.Concat(
		design.Group("Tank",
			design.Number("capacity", "Capacity", "V_req", unit.M3, 5, 5000).Like("500").Explain("water held below the freeboard"),
			design.Choice("base", "Base of the wall", "flexible", "hinged", "fixed").OrChoice("fixed"),
			design.Number("water_depth", "Water depth", "h_w", unit.M, 0.5, 15).OrSized("from the diameter, or half the cube root of the capacity, within 2 to 6 m; less on a weak soil"),
			design.Number("freeboard", "Freeboard", "h_f", unit.M, 0, 2).Or(0.3),
			design.Number("diameter", "Diameter", "D", unit.M, 1.5, 50).OrSized("the least that gives the capacity").Explain("inside")),
		design.Group("Code and materials", is3370.Inputs("Fe500")...),
		design.Group("Roof",
			design.Number("top_dome_rise", "Dome rise", "h_d", unit.M, 0.2, 25).OrSized("a fifth of the diameter"),
			design.Number("top_dome_thickness", "Dome thickness", "t_d", unit.MM, 75, 400).OrSized("from 125 in steps of 10"),
			design.Number("roof_live_load", "Roof live load", "q_l", unit.KNPerM2, 0, 10).Or(0.75).Explain("on the dome's surface"),
			design.Number("roof_finishes", "Roof finishes", "q_f", unit.KNPerM2, 0, 10).Or(0.5),
			design.Number("top_ring_width", "Ring beam width", "b_r", unit.MM, 150, 2000).OrSized("from 250, or the wall's thickness, in steps of 50"),
			design.Number("top_ring_depth", "Ring beam depth", "d_r", unit.MM, 150, 2000).OrSized("as the width")),
		design.Group("Wall and floor",
			design.Number("wall_thickness", "Wall thickness", "t", unit.MM, 100, 1200).OrSized("from 200 in steps of 10"),
			design.Number("wall_effective_cover", "Wall effective cover", "c_w", unit.MM, 25, 100).OrRule("55; 35 under IS 3370:1965").Explain("to the centre of the vertical bars"),
			design.Number("floor_thickness", "Floor thickness", "t_f", unit.MM, 125, 1500).OrSized("from 200 in steps of 10; at least the wall's with a fixed base"),
			design.Number("floor_projection", "Floor projection", "e", unit.M, 0.1, 3).OrSized("from 0.3, or what anchors the wall's bars, in steps of 0.05").Explain("beyond the wall's outer face"),
			design.Number("key_depth", "Shear key depth", "h_k", unit.M, 0, 3).OrSized("none, unless friction cannot hold the tank in an earthquake").Explain("below the floor's edge")),
		design.Group("Site", slices.Concat([]design.Input{
			members.BearingCapacity(150).Explain("compared with the gross pressure"),
			design.Number("base_friction", "Friction under the floor", "mu", unit.None, 0.2, 0.7).Or(0.4).Assume().Explain("on the sliding sheet, in an earthquake"),
		}, is1893.Site(), is1893.Factors(1.5, 2))...),
		design.Group("Bars", design.BarDiameter("top_dome", "Dome"), design.BarDiameter("top_ring", "Ring beam"),
			design.BarDiameter("wall", "Wall"), design.BarDiameter("floor", "Floor"))),
	Design:     work,
	Sketch:     sketch,
	KeyFigures: []string{"tank.capacity", "wall.hoop_tension", "top_ring.hoop_tension", "floor.pressure_mean"},
	NotCovered: []string{
		"Earth against the wall, and ground water above the floor's underside: these need checks of earth pressure and flotation.",
		"Settlement, and soft spots under the floor.",
		"Temperature and shrinkage, beyond the code's least steel; movement joints.",
		"Water that an earthquake spills through the overflow and the manhole.",
		"The sizes of the pipes, and the ladder and covers.",
	},
	Pipework: true,
})
