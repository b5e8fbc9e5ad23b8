// Package silo designs a deep cylinder with a roof and a conical hopper, by Janssen's or Airy's theory and IS 4995.
package silo

import (
	"slices"

	"structbook/calc/internal/design"
	"structbook/calc/internal/draw"
	"structbook/calc/internal/structures/bins"
	"structbook/calc/internal/unit"
)

// Structure is the entry in the catalogue.
var Structure = design.Define(design.Structure{
	ID: "silo", Title: "Circular silo",
	Aim: "To design a circular silo with its roof, conical hopper, ring beam, columns and foundation, and to detail its reinforcement.",
	Problem: "Design a silo {D} m in diameter and {H} m high, for a material that weighs {w} kN/m³ and has an angle of repose of {phi}°. " +
		"Use {concrete} concrete and {steel} steel.",
	Inputs: slices.Concat(
		design.Group("Silo", append([]design.Input{
			design.Number("diameter", "Diameter", "D", unit.M, 2, 25).Like("6").Explain("inside"),
			design.Number("wall_height", "Wall height", "H", unit.M, 3, 60).Like("18").Explain("filled level to its top"),
			design.Number("opening_diameter", "Opening diameter", "a", unit.M, 0.15, 5).OrRule("a tenth of the diameter, and at least 0.5"),
			design.Number("hopper_height", "Hopper height", "h", unit.M, 0.2, 30).OrSized("for a slope of 50°, and 15° over the repose"),
			bins.Thickness("wall_thickness", "Wall thickness", "t"), bins.Thickness("hopper_thickness", "Hopper thickness", "t_h"),
			design.Number("roof_thickness", "Roof thickness", "t_r", unit.MM, 80, 600).OrSized("from 120 in steps of 10, until it passes"),
			design.Number("roof_rib_depth", "Roof rib depth", "d_k", unit.MM, 200, 3000).OrSized("in steps of 50, until it passes").Explain("ribs are used where a plain slab needs over 250 mm"),
			design.Number("roof_live_load", "Roof live load", "q_l", unit.KNPerM2, 0, 20).Or(2).Assume(),
		}, bins.RoundInputs()...)...),
		design.Group("Contents", append(bins.Material("15.5", "25"),
			design.Number("wall_friction_coefficient", "Wall friction coefficient", "mu'", unit.None, 0.1, 1).OrRule("tan(0.75 φ)"),
			design.Choice("theory", "Theory", "janssen", "airy").OrChoice("janssen"))...),
		bins.Grades(), bins.Site(2.5, 250),
		design.Group("Stand", slices.Concat(bins.RingInputs("400"), bins.Stand("400"), bins.RaftInputs())...),
		bins.BarDiameters(), design.Group("Bars", design.BarDiameter("roof", "Roof"))),
	Design:     work,
	Sketch:     func(d *draw.Canvas) { bins.Sketch(d, "diameter", "opening diameter", 3.4) },
	KeyFigures: []string{"material.weight", "wall.design_hoop_tension", "wall.compressive_stress", "hopper.top_hoop_tension", "support.load"},
	NotCovered: append([]string{"Homogenising silos and joined cells; machinery and openings in the roof; the gust response of a slender silo.",
		bins.EdgeBending}, bins.NotCovered...),
})
