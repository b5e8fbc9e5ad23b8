// Package slabbridge designs a simply supported solid slab that carries two lanes, by effective widths.
package slabbridge

import (
	"slices"

	"structbook/calc/internal/design"
	"structbook/calc/internal/structures/decks"
	"structbook/calc/internal/unit"
)

// Structure is the entry in the catalogue.
var Structure = design.Define(design.Structure{
	ID: "slab-bridge", Title: "Slab bridge deck",
	Aim: "To design the solid slab deck of a two-lane road bridge for IRC loads, and to detail its reinforcement.",
	Problem: "Design a slab deck with a clear span of {clear_span} m and a carriageway of {carriageway_width} m, for IRC Class {loading} " +
		"and Class A loads. Use {concrete} concrete and {steel} steel.",
	Inputs: slices.Concat(
		design.Group("Span",
			design.Number("clear_span", "Clear span", "L_c", unit.M, 2, 12).Like("6").Explain("the effective span must be from 3 to 12 m"),
			design.Number("bearing_width", "Bearing width", "b_s", unit.MM, 200, 1000).Or(400)),
		decks.Road(design.Number("kerb_width", "Kerb width", "b_k", unit.M, 0.225, 1.5).Or(0.6), "AA", "70R"),
		design.Group("Slab",
			design.Number("slab_thickness", "Slab thickness", "D", unit.MM, 200, 1500).OrSized("80 for each metre of clear span, at least 300, until it passes"),
			design.Number("slab_effective_cover", "Effective cover to the main bars", "c_1", unit.MM, 25, 100).Or(52.5),
			design.Number("distribution_effective_cover", "Effective cover to the distribution bars", "c_2", unit.MM, 35, 130).Or(71)),
		decks.Materials(),
		design.Group("Bars", design.BarDiameter("slab", "Main"), design.BarDiameter("distribution", "Distribution"))),
	Design:     work,
	Sketch:     sketch,
	KeyFigures: []string{"slab.effective_span", "slab.moment", "slab.shear", "slab.main_steel"},
	NotCovered: decks.NotCovered("The abutments, their foundations and the bearings; the reactions are given for them."),
})
