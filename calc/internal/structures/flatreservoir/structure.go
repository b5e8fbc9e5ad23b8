// Package flatreservoir designs an elevated cylinder with a flat roof and floor on radial beams, on five braced
// columns and a ribbed raft.
package flatreservoir

import (
	"slices"

	"structbook/calc/internal/codes/is1893"
	"structbook/calc/internal/codes/is3370"
	"structbook/calc/internal/codes/is875"
	"structbook/calc/internal/design"
	"structbook/calc/internal/members"
	"structbook/calc/internal/unit"
)

// Structure is the entry in the catalogue.
var Structure = design.Define(design.Structure{
	ID: "flat-reservoir", Title: "Flat-bottomed elevated reservoir",
	Aim: "To design an elevated reservoir with a flat roof and floor, its braced staging and its ribbed raft, and to detail its reinforcement.",
	Problem: "Design a flat-bottomed reservoir to hold {V} m³ on a staging {H_s} m high, in seismic zone {seismic_zone}, to {code}. " +
		"Use {concrete} concrete in the container, {staging_concrete} below it, and {steel} steel.",
	Inputs: slices.Concat(
		design.Group("Tank",
			design.Number("capacity", "Capacity", "V", unit.M3, 15, 600).Like("150").Explain("live storage"),
			members.StagingHeight("ground to the top of the floor slab"),
			design.Number("water_depth", "Water depth", "h_w", unit.M, 1, 8).OrSized("0.55 × the cube root of the capacity, at least 2; or to suit a given diameter").
				Explain("live storage only"),
			design.Number("diameter", "Diameter", "D", unit.M, 2.5, 16).OrSized("the least that holds the capacity").Explain("inside"),
			design.Number("dead_storage", "Dead storage", "h_d", unit.M, 0, 1).Or(0.15).Explain("depth below the live storage"),
			design.Number("freeboard", "Freeboard", "h_f", unit.M, 0.15, 1.5).Or(0.3)),
		design.Group("Materials", append(is3370.Inputs("Fe415"), members.StagingConcrete())...),
		design.Group("Roof",
			size("roof_thickness", "Roof thickness", "t_r", 100, 500, "from 130 in steps of 10"),
			design.Number("roof_finish", "Roof finish", "q_rf", unit.KNPerM2, 0, 5).Or(1),
			design.Number("roof_live_load", "Roof live load", "q_l", unit.KNPerM2, 0, 5).Or(0.75),
			design.Number("roof_beam_width", "Roof beam width", "b_r", unit.MM, 150, 600).Or(230),
			size("roof_beam_depth", "Roof beam depth", "d_r", 200, 1200, "from 300 in steps of 50").Explain("with the slab"),
			size("inner_column_diameter", "Inner column diameter", "d_p", 200, 1000, "from 300 in steps of 50").Explain("the post in the water")),
		design.Group("Wall and floor",
			size("wall_thickness", "Wall thickness", "t", 100, 800, "from 160 in steps of 10, until it is uncracked"),
			design.Number("wall_effective_cover", "Wall effective cover", "c_w", unit.MM, 30, 75).OrRule("55; 50 under IS 3370:1965").Explain("to the centre of the vertical bars"),
			size("floor_thickness", "Floor thickness", "t_f", 120, 1200, "from 200 in steps of 10, until it is uncracked"),
			design.Number("floor_finish", "Floor finish", "q_ff", unit.KNPerM2, 0, 5).Or(0.5),
			size("floor_beam_depth", "Floor beam depth", "d_f", 300, 2500, "from 500 in steps of 50, and 200 more than the floor").Explain("with the slab"),
			size("floor_beam_width", "Floor beam width", "b_f", 200, 1250, "half the depth, and at least 300"),
			size("ring_beam_width", "Ring beam width", "b_k", 200, 2000, "the column's diameter"),
			size("ring_beam_depth", "Ring beam depth", "d_k", 200, 1500, "from 300 in steps of 50").Explain("wholly below the slab")),
		design.Group("Gallery", append(members.GalleryInputs(), design.Number("gallery_finish", "Gallery finish", "q_gf", unit.KNPerM2, 0, 5).Or(0.5))...),
		design.Group("Staging", append(members.StagingInputs("400", "250"), members.BraceHeights("mid-depth of the raft's ribs"))...),
		design.Group("Site", slices.Concat(is875.WindSite(), is1893.Site(), is1893.Factors(1.5, 2.5), []design.Input{
			members.BearingCapacity(150).Explain("net of the soil above"),
			design.Number("foundation_depth", "Foundation depth", "D_f", unit.M, 1, 8).OrSized("0.5 more than the ribs' depth, and at least 2").
				Explain("ground to the raft's underside"),
			design.Number("water_table_depth", "Water table depth", "h_t", unit.M, 0, 100).OrSized("half the foundation depth").
				Explain("below the ground; for flotation only")})...),
		design.Group("Raft",
			design.Number("raft_side", "Raft side", "B", unit.M, 3, 30).OrSized("in steps of 0.1, until the soil passes"),
			size("raft_thickness", "Raft thickness", "t_s", 150, 1500, "from 250 in steps of 25").Explain("of the slab"),
			size("raft_beam_depth", "Raft rib depth", "d_R", 400, 3000, "from 800 in steps of 50").Explain("with the slab"),
			size("raft_beam_width", "Raft rib width", "b_R", 250, 2100, "100 more than the column").Explain("under the columns"),
			size("raft_edge_beam_width", "Raft edge rib width", "b_E", 250, 2100, "half the other ribs' width, and at least 300")),
		design.Group("Bars", design.BarDiameter("roof", "Roof"), design.BarDiameter("wall", "Wall"), design.BarDiameter("floor", "Floor"),
			design.BarDiameter("floor_beam", "Floor beam"), design.BarDiameter("raft", "Raft"), design.BarDiameter("raft_beam", "Raft rib"))),
	Design: work, Sketch: sketch, Pipework: true,
	KeyFigures: []string{"tank.live_volume", "container.total_load", "wall.hoop_tension", "wind.base_shear", "seismic.base_shear_full",
		"column.factored_moment", "soil.pressure_max"},
	NotCovered: []string{
		"The steel of the ladders, their landings and the rails, which are only measured; pipes and their thrusts.",
		"Gusts on a flexible staging, twisting in an earthquake, and the bending of the roof and the post by a sloshing wave.",
		"Settlement, piles and liquefaction; temperature and shrinkage beyond the least steel; loads during building.",
		"The values of the 1965 and 2009 tank codes, and some of IS 1893-2 and IS 13920, are from secondary sources: confirm them against the printed codes.",
	},
})

func size(key, label, symbol string, least, most float64, blank string) design.Input {
	return design.Number(key, label, symbol, unit.MM, least, most).OrSized(blank)
}
