// Package domedreservoir designs a cylinder with a top and a bottom dome, with its gallery and stair, on a braced ring
// of columns and an annular raft.
package domedreservoir

import (
	"slices"

	"structbook/calc/internal/codes/is3370"
	"structbook/calc/internal/codes/is875"
	"structbook/calc/internal/design"
	"structbook/calc/internal/members"
	"structbook/calc/internal/structures/overhead"
	"structbook/calc/internal/unit"
)

// Structure is the entry in the catalogue.
var Structure = design.Define(design.Structure{
	ID: "domed-reservoir", Title: "Domed overhead reservoir",
	Aim: "To design an overhead reservoir with a domed roof and floor, with its gallery, stair, staging and raft, and to detail its reinforcement.",
	Problem: "Design an overhead reservoir of {capacity} m³ with a domed roof and floor, on a staging {staging_height} m high in seismic zone " +
		"{seismic_zone}. Use {concrete} concrete in the container, {staging_concrete} below it, and {steel} steel, to {code}.",
	Inputs: slices.Concat(
		overhead.Duty(10, 1000, "75"),
		design.Group("Materials", append(is3370.Inputs("Fe415"), members.StagingConcrete())...),
		design.Group("Container",
			overhead.Metres("diameter", "Diameter", "D", 2, 20, "1.3 times the cube root of the capacity").Explain("inside"),
			overhead.Metres("top_dome_rise", "Top dome rise", "h_1", 0.2, 6, "a sixth of the diameter"),
			overhead.Millimetres("top_dome_thickness", "Top dome thickness", "t_1", 60, 400, "from 100, in steps of 10"),
			overhead.Millimetres("top_ring_width", "Top ring width", "b_1", 100, 1200, "from 200 in steps of 50, until it is uncracked"),
			overhead.Millimetres("top_ring_depth", "Top ring depth", "d_1", 100, 1200, "from 200 in steps of 50, until it is uncracked"),
			overhead.RoofLoad(),
			design.Number("parapet_height", "Parapet height", "h_p", unit.M, 0.3, 1.5).Or(0.9).Explain("of concrete, on the top ring"),
			design.Number("parapet_thickness", "Parapet thickness", "t_p", unit.MM, 75, 250).Or(100),
			overhead.Millimetres("wall_thickness", "Wall thickness", "t_w", 100, 800, "from 160 in steps of 10, until it is uncracked"),
			design.Number("wall_effective_cover", "Wall effective cover", "c_w", unit.MM, 25, 80).OrRule("55; 50 under IS 3370:1965").
				Explain("to the centre of the vertical bars"),
			overhead.Metres("bottom_dome_rise", "Bottom dome rise", "h_2", 0.2, 6, "a sixth of the diameter"),
			overhead.Millimetres("bottom_dome_thickness", "Bottom dome thickness", "t_2", 80, 600, "from 150, in steps of 10"),
			overhead.Millimetres("girder_width", "Girder width", "b_g", 200, 2000, "the largest of the column, a third of the depth, and the wall and 150"),
			overhead.Millimetres("girder_depth", "Girder depth", "d_g", 300, 3000, "from 600 in steps of 50, until it is uncracked")),
		design.Group("Gallery and stair", slices.Concat(members.GalleryInputs(), members.StairInputs(), []design.Input{
			design.Number("stair_wind_area", "Wind area of the stair", "A_sw", unit.M2, 0, 40).OrSized("0.2 m² for each metre of staging").
				Explain("all of it, with its force coefficient")})...),
		design.Group("Staging", append([]design.Input{
			design.Whole("column_count", "Number of columns", "n", 4, 24).OrSized("the least that are 4.5 m apart or less").Explain("even"),
			overhead.Metres("staging_diameter", "Staging diameter", "D_0", 1.5, 21, "with the girder flush with the outside of the wall").
				Explain("centre line of the columns and both girders"),
			members.BraceHeights("the top of the foundation girder")}, overhead.StagingInputs("400", "250")...)...),
		overhead.Site("net of the soil above", is875.WindSite()...),
		design.Group("Foundation",
			overhead.Metres("foundation_depth", "Foundation depth", "D_f", 0.6, 8, "0.5 m more than its girder, and at least 2 m").
				Explain("from the ground to the raft's underside"),
			overhead.Millimetres("foundation_girder_width", "Foundation girder width", "b_f", 200, 2500, "the column and 100"),
			overhead.Millimetres("foundation_girder_depth", "Foundation girder depth", "d_f", 300, 4000, "from 600 in steps of 50; at least the raft and 200").
				Explain("with the raft"),
			overhead.Metres("raft_outer_diameter", "Raft outer diameter", "D_o", 2, 40, "in steps of 0.1, until the soil passes"),
			overhead.Metres("raft_inner_diameter", "Raft inner diameter", "D_i", 0, 20, "to centre the ring on the columns; 0 if that is under 1 m"),
			overhead.Millimetres("raft_thickness", "Raft thickness", "t_f", 200, 3000, "from 250 in steps of 25, until it needs no links")),
		overhead.Bars()),
	Design:   work,
	Sketch:   sketch,
	Pipework: true,
	KeyFigures: []string{"tank.water_depth", "wall.hoop_tension", "container.total_load", "wind.base_shear", "seismic.base_shear_full",
		"column.factored_moment", "soil.pressure_max"},
	NotCovered: overhead.NotCovered("The stair is a load on the staging: the stiffness that its flights add, and the force that they then draw, are left out."),
})

type reservoir struct {
	overhead.Tank
	gallery members.GalleryDetail
	stair   members.StairDetail
	parapet parapet
	girder  members.TankGirder
}

func work(s *design.Sheet) {
	var t reservoir
	is3370.Begin(s, s.Get("V"))
	overhead.SizeStaging(s, 400, 250)
	s.Fit(func() { t.container(s) })
	staging := t.stand(s)
	t.wallBars(s)
	t.girderBars(s)
	t.foundation(staging)
	t.drawings(s)
}
