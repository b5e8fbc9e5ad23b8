// Package gantrygirder designs a rolled beam with a channel on top, under one travelling crane.
package gantrygirder

import (
	"slices"

	"structbook/calc/internal/codes/is456"
	"structbook/calc/internal/codes/sections"
	"structbook/calc/internal/design"
	"structbook/calc/internal/unit"
)

const (
	beamKey, channelKey = "beam_section", "channel_section"
	lightest            = "the lightest pair that fits and passes every check"
	makersFigure        = "a blank is a rough guess: use the crane maker's figure"
)

// Structure is the entry in the catalogue.
var Structure = design.Define(design.Structure{
	ID: "gantry-girder", Title: "Gantry girder",
	Aim: "To design a steel gantry girder for an overhead travelling crane, with its welds, stiffeners and end connections.",
	Problem: "Design a simply supported gantry girder of {L} m span for one {crane_type} crane that lifts {W_h} kN and spans {L_c} m between its rails. " +
		"The steel yields at {f_y} N/mm².",
	Inputs: slices.Concat(
		design.Group("Crane",
			design.Number("crane_capacity", "Crane capacity", "W_h", unit.KN, 5, 1000).Like("200").Explain("load on the hook"),
			design.Number("crane_span", "Crane span", "L_c", unit.M, 4, 40).Like("15").Explain("between the rails"),
			design.Number("crane_weight", "Crane weight", "W_c", unit.KN, 2, 2000).OrRule("crane span × (5 + capacity/32)").Assume().Explain("without the crab; "+makersFigure),
			design.Number("crab_weight", "Crab weight", "W_t", unit.KN, 0, 500).OrRule("5 + capacity/5").Assume().Explain(makersFigure),
			design.Number("hook_approach", "Hook approach", "a_h", unit.M, 0, 5).Or(1).Assume().Explain("least distance from the hook to a rail"),
			design.Number("wheel_base", "Wheel base", "c", unit.M, 0.5, 10).OrRule("crane span/5.5, and at least 2.5").Assume().Explain(makersFigure),
			design.Choice("crane_type", "Crane type", "electric", "manual").OrChoice("electric"),
			design.Number("surge", "Surge", "k_h", unit.Percent, 1, 20).Or(5).Explain("of the hook load and crab; 10 for a crane with a rigid mast"),
			design.Number("buffer_force", "Buffer force", "F_s", unit.KN, 1, 2000).OrRule("half the weight of crane and crab on one rail").Assume().
				Explain("on one end stop, unfactored; "+makersFigure),
			design.Number("buffer_height", "Buffer height", "h_b", unit.MM, 50, 1500).Or(250).Assume().Explain("above the rail")),
		design.Group("Girder",
			design.Number("span", "Span", "L", unit.M, 2, 15).Like("6").Explain("of the gantry girder, between its bearings"),
			sections.Beams.Input(beamKey, "Beam section").OrSized(lightest).Explain("such as ISMB 600"),
			sections.Channels.Input(channelKey, "Channel section").OrSized(lightest).Explain("such as ISMC 300"),
			design.Number("girder_weight", "Girder weight", "w_g", unit.KNPerM, 0.1, 10).OrRule("from the tabled masses").Explain("beam and channel, without the rail"),
			design.Number("rail_weight", "Rail weight", "w_r", unit.KNPerM, 0, 2).Or(0.3),
			design.Number("rail_height", "Rail height", "h_r", unit.MM, 30, 250).Or(100),
			design.Number("bearing_length", "Bearing length", "b_s", unit.MM, 75, 400).Or(150).Explain("stiff bearing at each support"),
			design.Number("effective_length_factor", "Effective length factor", "K", unit.None, 0.5, 2).Or(1).Explain("for lateral buckling")),
		design.Group("Steel",
			design.Number("yield_stress", "Yield stress", "f_y", unit.NPerMM2, 200, 550).OrRule("250 if the beam's flange is under 20 mm thick, else 240"),
			design.Number("ultimate_stress", "Ultimate stress", "f_u", unit.NPerMM2, 300, 700).Or(410).Explain("for the welds and bolted plates"),
			is456.LoadFactor(),
			design.Number("fatigue_cycles", "Fatigue cycles", "N", unit.None, 1e4, 1e8).Or(500000).Explain("passes of the loaded crane in the girder's life"),
			design.Number("fatigue_safety_factor", "Fatigue safety factor", "gamma_f", unit.None, 1, 2).Or(1.35))),
	Design:     work,
	Sketch:     sketch,
	KeyFigures: []string{"girder.moment", "girder.shear", "buckling.interaction", "deflection.vertical", "girder.mass"},
	NotCovered: []string{
		"Two cranes in one span, cranes with four wheels a side, and ladle or charging cranes.",
		"Skewing of the crane, the buffers themselves, wind and earthquake.",
		"The rail itself, the bending of its clips, the brackets and the columns.",
		"Fatigue at the clips' holes and of the end connections.",
		"The clauses of IS 800 and the tables of IS 808 are from secondary sources: confirm them against the printed codes.",
	},
})

// girder is the state of one pair of sections.
type girder struct {
	pair
	compact bool
	fittings
}

func work(s *design.Sheet) {
	wheelLoads(s)
	wheelPlaces(s)
	g := girder{pair: choose(s)}
	g.verify(s)
	g.joints(s)
	g.list(s)
	g.drawings(s)
}

// verify checks the two sections, without what is fixed to them.
func (g *girder) verify(s *design.Sheet) {
	g.tabled(s)
	g.classify(s)
	actions(s)
	properties(s)
	g.bending(s)
	web(s)
	service(s)
}
