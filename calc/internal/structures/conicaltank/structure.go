// Package conicaltank designs an overhead funnel tank on a hollow shaft and a round raft.
package conicaltank

import (
	"slices"

	"structbook/calc/internal/codes/is1893"
	"structbook/calc/internal/codes/is3370"
	"structbook/calc/internal/codes/is456"
	"structbook/calc/internal/codes/is875"
	"structbook/calc/internal/design"
	"structbook/calc/internal/members"
	"structbook/calc/internal/unit"
	"structbook/calc/record"
)

// Structure is the entry in the catalogue.
var Structure = design.Define(design.Structure{
	ID: "conical-tank", Title: "Conical tank on a shaft",
	Aim: "To design an overhead conical water tank, with its shaft and raft, and to detail its reinforcement.",
	Problem: "Design a funnel-shaped tank to hold {capacity} m³ of water on a shaft {shaft_height} m high, in seismic zone {seismic_zone}. " +
		"Use {concrete} concrete and {steel} steel, and follow {code}.",
	Inputs: slices.Concat(
		design.Group("Tank",
			design.Number("capacity", "Capacity", "V_req", unit.M3, 20, 2000).Like("350").Explain("water held below the freeboard"),
			design.Number("shaft_height", "Shaft height", "H_s", unit.M, 4, 45).Like("20").Explain("from the ground to the foot of the cone"),
			design.Number("freeboard", "Freeboard", "h_f", unit.M, 0, 2).Or(0.3).Explain("part of the cone's height"),
			design.Number("shaft_diameter", "Shaft diameter", "D_s", unit.M, 2, 16).
				OrSized("from the capacity and the height, and larger while the shaft needs over 300 mm or the raft over 1.2 m").Explain("to the middle of its wall; also the cone's foot"),
			design.Number("top_diameter", "Top diameter", "D", unit.M, 3, 45).OrSized("the least that gives the capacity").Explain("inside, at the top of the cone"),
			design.Number("cone_height", "Cone height", "H", unit.M, 0.8, 20).OrSized("for a slope of 45°")),
		design.Group("Code and materials", is3370.Inputs("Fe500")...),
		design.Group("Container",
			design.Number("roof_rise", "Roof rise", "h_r", unit.M, 0.3, 15).OrSized("a fifth of the top diameter"),
			design.Number("roof_thickness", "Roof thickness", "t_r", unit.MM, 75, 400).OrSized("from 125 in steps of 10"),
			design.Number("top_ring_width", "Top ring width", "b_t", unit.MM, 150, 2500).OrSized("from 300 in steps of 50"),
			design.Number("top_ring_depth", "Top ring depth", "d_t", unit.MM, 150, 2500).OrSized("as the width"),
			design.Number("cone_bottom_thickness", "Cone thickness at the foot", "t_1", unit.MM, 120, 1500).OrSized("from 250 in steps of 10"),
			design.Number("cone_top_thickness", "Cone thickness at the top", "t_2", unit.MM, 120, 1500).OrSized("from 200, growing with the foot"),
			design.Number("bottom_dome_rise", "Bottom dome rise", "h_d", unit.M, 0.2, 8).OrSized("a fifth of the shaft's diameter"),
			design.Number("bottom_dome_thickness", "Bottom dome thickness", "t_d", unit.MM, 100, 800).OrSized("from 200 in steps of 10"),
			design.Number("inner_shaft_diameter", "Inner shaft diameter", "D_i", unit.M, 0.8, 4).Or(1.2).Explain("outside"),
			design.Number("inner_shaft_thickness", "Inner shaft thickness", "t_i", unit.MM, 100, 400).Or(150),
			design.Number("bottom_ring_width", "Bottom ring width", "b_b", unit.MM, 200, 2500).OrSized("from 400 in steps of 50"),
			design.Number("bottom_ring_depth", "Bottom ring depth", "d_b", unit.MM, 200, 2500).OrSized("from 600, growing with the width")),
		design.Group("Shaft and raft",
			design.Number("shaft_thickness", "Shaft thickness", "t_s", unit.MM, 120, 900).OrSized("from 200 in steps of 10").Explain("above the ground"),
			design.Number("shaft_base_thickness", "Shaft thickness below ground", "t_b", unit.MM, 120, 1200).OrSized("100 more than above the ground"),
			design.Number("raft_diameter", "Raft diameter", "D_r", unit.M, 3, 45).OrSized("from 1 m over the shaft's, in steps of 0.25"),
			design.Number("raft_thickness", "Raft thickness", "t_f", unit.MM, 250, 4000).OrSized("from 500 in steps of 50, until it needs no links"),
			design.Number("raft_effective_cover", "Raft effective cover", "c_f", unit.MM, 50, 120).Or(75).Explain("to the centre of the lowest bars"),
			design.Number("foundation_depth", "Foundation depth", "D_f", unit.M, 0.5, 8).OrSized("2 m, or 0.5 m over the raft's thickness").Explain("to the raft's underside")),
		design.Group("Loads",
			design.Number("roof_live_load", "Roof live load", "q_l", unit.KNPerM2, 0, 10).Or(0.75).Explain("on the roof's surface"),
			design.Number("roof_finishes", "Roof finishes", "q_f", unit.KNPerM2, 0, 10).Or(0.5),
			design.Number("fittings_weight", "Weight of fittings", "W_x", unit.KN, 0, 3000).OrRule("0.5 kN for each m³ of capacity").Explain("pipes, stairs and plaster"),
			is456.LoadFactor().Explain("for the raft's steel")),
		design.Group("Site", slices.Concat(windInputs(), []design.Input{
			design.Number("wind_force_coefficient", "Wind force coefficient", "C_f", unit.None, 0.4, 1.5).Or(0.7),
			members.BearingCapacity(150).Explain("compared with the gross pressure"),
			design.Number("soil_unit_weight", "Unit weight of soil", "gamma_s", unit.KNPerM3, 10, 24).Or(18),
		}, is1893.Site(), is1893.Factors(1.5, 1.8))...),
		design.Group("Bars", design.BarDiameter("roof", "Roof"), design.BarDiameter("top_ring", "Top ring"), design.BarDiameter("cone", "Cone"),
			design.BarDiameter("bottom_dome", "Bottom dome"), design.BarDiameter("bottom_ring", "Bottom ring"),
			design.BarDiameter("shaft", "Shaft"), design.BarDiameter("raft", "Raft"))),
	Design:     work,
	Sketch:     sketch,
	KeyFigures: []string{"tank.capacity", "top_ring.hoop_tension", "cone.hoop_tension", "shaft.load_full", "raft.pressure_gravity"},
	NotCovered: []string{
		"The dynamic response to wind: gusts and vortex shedding.",
		"A sloshing wave that strikes the roof.",
		"Settlement and tilt of the raft, and ground water above its underside.",
		"Temperature and shrinkage, beyond the code's least steel.",
		"The stairs, landings, ladders, pipes and lightning conductor: only their weight is allowed for.",
		"The formwork for the cone, and loads during construction.",
	},
	Pipework: true,
})

// windInputs makes the wind speed optional.
func windInputs() []design.Input {
	inputs := is875.WindSite()
	for i, in := range inputs {
		switch in.Key {
		case "wind_speed":
			inputs[i] = in.OrRule("the wind pressure is used")
		case "wind_pressure":
			inputs[i] = in.OrRule("from the wind speed at the tank's top; 1.5 if that is blank too")
		}
	}
	return inputs
}

type tank struct {
	edition is3370.Edition

	roof                roofBars
	topRing, bottomRing members.Ring
	cone                members.ConeDetail
	coneForces          members.ConeForces
	dome                members.DomeDetail
	inner               innerShaftBars
	holeTrim, pipeTrim  record.Bar
	shaft               shaftBars
	raft                members.RaftDetail
}

// work goes from the top down. The cone's bars wait for the earthquake, which needs every weight.
func work(s *design.Sheet) {
	t := tank{edition: is3370.Begin(s, s.Get("V_req"))}
	t.shape(s)
	s.Size("cone_bottom_thickness", 250, 10)
	s.Size("cone_top_thickness", 200, 10)
	s.Size("shaft_thickness", 200, 10)
	s.Fit(func() { t.designRoof(s) })
	s.Fit(func() { t.designTopRing(s) })
	t.loadCone(s)
	s.Fit(func() { t.designDome(s) })
	t.designInnerShaft(s)
	s.Fit(func() { t.designBottomRing(s) })
	weights(s)
	wind(s)
	earthquake(s)
	t.designCone(s)
	t.designShaft(s)
	t.designRaft(s)
	t.drawings(s)
}
