// Package intzetank designs an overhead tank whose floor is a cone and a dome, which thrust against each other, on a
// braced ring of columns and a ring raft.
package intzetank

import (
	"slices"

	"structbook/calc/internal/codes/is3370"
	"structbook/calc/internal/codes/is456"
	"structbook/calc/internal/codes/is875"
	"structbook/calc/internal/design"
	"structbook/calc/internal/members"
	"structbook/calc/internal/structures/overhead"
	"structbook/calc/internal/unit"
)

func effectiveCover(part, label, symbol string, usual float64) design.Input {
	return design.Number(part+"_effective_cover", label+" effective cover", symbol, unit.MM, 40, 120).Or(usual).Explain("to the centre of the main bars")
}

// Structure is the entry in the catalogue.
var Structure = design.Define(design.Structure{
	ID: "intze-tank", Title: "Intze tank",
	Aim: "To design an Intze tank, with its staging and raft, and to detail its reinforcement.",
	Problem: "Design an Intze tank of {capacity} m³ on a staging {staging_height} m high in seismic zone {seismic_zone}. " +
		"Use {concrete} concrete and {steel} steel, to {code}.",
	Inputs: slices.Concat(
		overhead.Duty(50, 3000, "500"),
		design.Group("Materials", is3370.Inputs("Fe500")...),
		design.Group("Shape",
			overhead.Metres("diameter", "Diameter", "D", 3, 30, "1.3 times the cube root of the capacity; 1.7 in zones IV and V").Explain("inside the wall"),
			overhead.Metres("staging_diameter", "Staging diameter", "D_0", 2, 25, "0.65 of the diameter; 0.8 in zones IV and V").
				Explain("centre line of the columns and girders; the foot of the cone"),
			overhead.Metres("cone_height", "Cone height", "h_k", 0.3, 8, "for a slope of 45°"),
			overhead.Metres("top_dome_rise", "Top dome rise", "h_1", 0.3, 8, "a sixth of the diameter"),
			overhead.Metres("bottom_dome_rise", "Bottom dome rise", "h_2", 0.2, 8, "a fifth of the staging's diameter"),
			overhead.Metres("wall_height", "Wall height", "H", 1, 20, "the least that gives the capacity; at least 1.5 m").Explain("with the freeboard")),
		design.Group("Container",
			overhead.Millimetres("top_dome_thickness", "Top dome thickness", "t_1", 75, 400, "from 125, in steps of 10"),
			overhead.Millimetres("top_ring_width", "Top ring width", "b_1", 150, 1500, "from 250 in steps of 50, until it is uncracked"),
			overhead.Millimetres("top_ring_depth", "Top ring depth", "d_1", 150, 1500, "from 250 in steps of 50, until it is uncracked"),
			design.Number("wall_top_thickness", "Wall thickness at the top", "t_t", unit.MM, 150, 600).Or(200),
			overhead.Millimetres("wall_bottom_thickness", "Wall thickness at the foot", "t_b", 150, 1200, "from that at the top, in steps of 50"),
			overhead.Millimetres("middle_ring_width", "Middle ring width", "b_2", 200, 3000, "twice its depth"),
			overhead.Millimetres("middle_ring_depth", "Middle ring depth", "d_2", 200, 1500, "from 250 in steps of 50, until it is uncracked"),
			overhead.Millimetres("cone_thickness", "Cone thickness", "t_k", 150, 1500, "from 200 in steps of 10, until it is uncracked"),
			overhead.Millimetres("bottom_dome_thickness", "Bottom dome thickness", "t_2", 100, 800, "from 200, in steps of 10"),
			overhead.Millimetres("girder_width", "Girder width", "b_g", 250, 2000, "the larger of the column and half the depth, or what the cone's foot needs"),
			overhead.Millimetres("girder_depth", "Girder depth", "d_g", 300, 3000, "from 600, in steps of 50"),
			effectiveCover("girder", "Girder", "c_g", 70)),
		design.Group("Loads", overhead.RoofLoad(),
			design.Number("roof_finishes", "Roof finishes", "q_f", unit.KNPerM2, 0, 3).Or(0.5).Explain("on the dome's surface"),
			design.Number("fittings_weight", "Weight of fittings", "W_p", unit.KN, 0, 1500).OrRule("0.2 kN for each m³").
				Explain("pipes, ladders and lining; put on the bottom dome")),
		design.Group("Staging", append([]design.Input{
			design.Whole("column_count", "Number of columns", "n", 4, 24).OrSized("the least even number, from 6, that are 3.5 m apart or less; 5.5 m in zones IV and V"),
			design.Whole("brace_levels", "Levels of braces", "n_b", 1, 12).OrSized("the fewest that are 4 m apart or less; about 3 m in zone V").
				Explain("evenly spaced over the staging height")}, overhead.StagingInputs("450", "300")...)...),
		overhead.Site("compared with the gross pressure",
			is875.WindPressure().Explain("the same at all heights; leave it blank to use a wind speed"),
			design.Number("wind_speed", "Basic wind speed", "V_b", unit.MPerS, 25, 70).OrRule("the wind pressure is used").Explain("in terrain category 2"),
			design.Number("wind_force_coefficient", "Wind force coefficient of round parts", "C_f", unit.None, 0.5, 1.2).Or(0.7)),
		design.Group("Foundation",
			design.Number("soil_unit_weight", "Unit weight of soil", "gamma_s", unit.KNPerM3, 12, 24).Or(18),
			is456.LoadFactor().Explain("for the foundation's steel"),
			overhead.Metres("foundation_depth", "Foundation depth", "D_f", 0.6, 8, "0.3 m more than its girder, and at least 2 m").
				Explain("from the ground to the raft's underside"),
			overhead.Millimetres("foundation_girder_width", "Foundation girder width", "b_f", 250, 2500, "the column and 150"),
			overhead.Millimetres("foundation_girder_depth", "Foundation girder depth", "d_f", 400, 4000, "from 700 in steps of 50; at least the raft and 300").
				Explain("with the raft"),
			effectiveCover("foundation_girder", "Foundation girder", "c_fg", 75),
			overhead.Metres("raft_width", "Raft width", "b_r", 0.6, 30, "in steps of 0.1, until the soil passes").
				Explain("of a ring centred on the columns; solid once it passes the staging's diameter"),
			overhead.Millimetres("raft_thickness", "Raft thickness", "t_f", 250, 3000, "from 300 in steps of 50, until it needs no links"),
			effectiveCover("raft", "Raft", "c_f", 75)),
		overhead.Bars(design.BarDiameter("middle_ring", "Middle ring"), design.BarDiameter("cone", "Cone"))),
	Design:   work,
	Sketch:   sketch,
	Pipework: true,
	KeyFigures: []string{"tank.capacity", "wall.hoop_tension", "cone.hoop_tension", "girder.total_load", "wind.force", "seismic.base_shear_full",
		"raft.pressure_gravity"},
	NotCovered: overhead.NotCovered("Access is by steel ladder: there is no stair. People on the middle ring load its overhang, and are not added to the staging's load."),
})

type tank struct {
	overhead.Tank
	middleRing members.Ring
	cone       members.ConeDetail
	coneForces members.ConeForces
	girder     members.TankGirder
}

func work(s *design.Sheet) {
	var t tank
	is3370.Begin(s, s.Get("V"))
	overhead.SizeStaging(s, 450, 300)
	roof, floor := t.shape(s)
	s.Fit(func() { t.roof(s, roof) })
	s.Fit(func() { wallForces(s) })
	s.Fit(func() { t.middle(s) })
	s.Fit(func() { t.coneLoads(s) })
	s.Fit(func() { t.floor(s, floor) })
	s.Fit(func() { t.girderForces(s) })
	t.stand(s)
	t.shellBars(s)
	t.girderBars(s)
	t.foundation(s)
	t.drawings(s)
}
