// Package tbeambridge designs one simply supported span of a two-lane bridge: a deck slab on long girders and
// cross girders.
package tbeambridge

import (
	"slices"

	"structbook/calc/internal/design"
	"structbook/calc/internal/structures/decks"
	"structbook/calc/internal/unit"
)

// Structure is the entry in the catalogue.
var Structure = design.Define(design.Structure{
	ID: "t-beam-bridge", Title: "Tee-beam bridge",
	Aim: "To design the deck slab, girders and cross girders of a two-lane tee-beam bridge for IRC loads, and to detail their reinforcement.",
	Problem: "Design a tee-beam bridge with a span of {span} m and a carriageway of {carriageway_width} m, for IRC Class {loading} loading. " +
		"Use {concrete} concrete and {steel} steel.",
	Inputs: slices.Concat(
		design.Group("Span", design.Number("span", "Span", "L", unit.M, 9, 30).Like("16").Explain("between the centres of the bearings")),
		decks.Road(design.Number("kerb_width", "Kerb width", "w_k", unit.MM, 225, 1500).Or(600), "A", "AA", "70R"),
		design.Group("Girders",
			design.Whole("girder_count", "Number of girders", "n", 2, 6).OrRule("3 for a carriageway up to 8.1 m, else 4"),
			design.Number("girder_spacing", "Girder spacing", "S", unit.M, 1.2, 5).OrRule("the carriageway over the number of girders").Explain("centres"),
			design.Number("girder_depth", "Girder depth", "D", unit.MM, 700, 4000).OrSized("a tenth of the span, at least 1000, until it passes").Explain("with the slab"),
			design.Number("girder_width", "Girder width", "b_w", unit.MM, 250, 1000).OrSized("from 300, until the shear passes and the bars fit in four rows"),
			design.Number("girder_effective_cover", "Effective cover in the girders", "c_g", unit.MM, 60, 300).Or(150).Explain("for the first estimate of the steel")),
		design.Group("Cross girders",
			design.Whole("cross_girder_count", "Number of cross girders", "n_c", 3, 12).OrRule("at least 5, at no more than 4.5 m").Explain("with the two at the ends"),
			design.Number("cross_girder_width", "Cross girder width", "b_c", unit.MM, 200, 600).Or(300),
			design.Number("cross_girder_depth", "Cross girder depth", "D_c", unit.MM, 500, 4000).OrSized("0.8 of the girder depth, until it passes").Explain("with the slab"),
			design.Number("cross_girder_effective_cover", "Effective cover in the cross girders", "c_c", unit.MM, 50, 200).Or(80).Explain("for the first estimate of the steel")),
		design.Group("Slab",
			design.Number("slab_thickness", "Slab thickness", "t", unit.MM, 150, 450).OrSized("from 200, until depth passes, and shear with 0.75 % of steel"),
			design.Number("cantilever_root_thickness", "Cantilever root thickness", "t_r", unit.MM, 150, 650).OrSized("from the slab's, until depth and shear pass"),
			design.Number("cantilever_tip_thickness", "Cantilever tip thickness", "t_t", unit.MM, 130, 400).Or(200),
			design.Number("slab_effective_cover", "Effective cover in the slab", "c_s", unit.MM, 25, 80).Or(48).Explain("and in the cantilever")),
		decks.Materials(),
		design.Group("Bars", design.BarDiameter("slab", "Slab"), design.BarDiameter("cantilever", "Cantilever"),
			design.BarDiameter("girder", "Girder"), design.BarDiameter("cross_girder", "Cross girder"))),
	Design:     work,
	Sketch:     sketch,
	KeyFigures: []string{"panel.transverse_moment", "outer_girder.moment", "outer_girder.shear", "outer_girder.steel"},
	NotCovered: decks.NotCovered("Piers, abutments, foundations and the inside of the bearings; the reactions are given for them.",
		"Jacking on the end cross girders."),
})
