// Package undergroundtank designs a roofed rectangular tank with the top of its walls at ground level.
package undergroundtank

import (
	"slices"

	"structbook/calc/internal/analysis/plate"
	"structbook/calc/internal/codes/is1893"
	"structbook/calc/internal/codes/is3370"
	"structbook/calc/internal/design"
	"structbook/calc/internal/draw"
	"structbook/calc/internal/members"
	"structbook/calc/internal/structures/boxtank"
	"structbook/calc/internal/unit"
)

// Parts of the problem's statement.
const (
	oneTank = "Design an underground tank, {L} m by {B} m and {H} m high inside, to hold {V_w} m³ of water. "
	onSite  = "The soil weighs {gamma_s} kN/m³ and has an angle of friction of {phi}°. Use {concrete} concrete and {steel} steel, to {code}."
)

// Structure is the entry in the catalogue.
var Structure = design.Define(design.Structure{
	ID: "underground-tank", Title: "Underground tank",
	Aim:     "To design the roof, walls and base of an underground water tank, full and empty, and to detail its reinforcement.",
	Problem: oneTank + onSite,
	Inputs: slices.Concat(
		design.Group("Tank", slices.Concat([]design.Input{
			boxtank.Capacity("height", "50"),
			design.Number("height", "Height", "H", unit.M, 1, 7).OrSized("from the plan; or 0.7 of the cube root of one tank's capacity, within 2 to 4 m").
				Explain("inside, with the freeboard"),
		}, boxtank.Sides("half the length, and 5 m at most; two thirds of it with columns"), []design.Input{
			design.Whole("bays", "Bays across the width", "n_B", 1, 12).OrSized("1; or bays of up to 4 m, if the tank is wide").
				Explain("with more than 1, columns carry the roof"),
			design.Whole("tanks", "Number of tanks", "n_t", 1, 40).OrSized("1; more, each up to 30 m long, if a wide tank would float").
				Explain("all alike, and sharing the capacity"),
			boxtank.Freeboard(),
			boxtank.Thickness("wall_thickness", "Wall thickness", "t_w", "200"),
			boxtank.Thickness("base_thickness", "Base thickness", "t_b", "200"),
			boxtank.Thickness("roof_thickness", "Roof thickness", "t_r", "150"),
			design.Number("column_size", "Column size", "c_c", unit.MM, 200, 900).OrSized("from 300 in steps of 50, until it passes").Explain("square"),
			boxtank.Cover("wall_effective_cover", "Wall effective cover", "c_w", "55"),
			boxtank.Cover("base_effective_cover", "Base effective cover", "c_b", "60"),
			boxtank.Cover("roof_effective_cover", "Roof effective cover", "c_r", "55"),
			design.Number("base_projection", "Base projection", "e", unit.M, 0, 3).OrSized("0.3 m, or what holds the tank down").
				Explain("the toe beyond the wall's outer face"),
		})...),
		design.Group("Loads",
			design.Number("roof_live_load", "Roof live load", "w_l", unit.KNPerM2, 0, 40).Or(1.5).Explain("with any traffic"),
			design.Number("roof_finishes", "Roof finishes", "w_f", unit.KNPerM2, 0, 40).Or(0.5).Explain("with any earth cover"),
			design.Number("surcharge", "Surcharge", "q_s", unit.KNPerM2, 0, 60).Or(10).Explain("on the ground beside the tank").Assume(),
			design.Number("flotation_factor", "Flotation factor", "F_f", unit.None, 1, 2).OrRule("1.25; 1.2 under the 1965 and 2009 editions")),
		design.Group("Materials", is3370.Inputs("Fe500")...),
		design.Group("Site", slices.Concat([]design.Input{
			design.Number("soil_unit_weight", "Unit weight of soil", "gamma_s", unit.KNPerM3, 13, 24).Or(18).Assume(),
			design.Number("soil_friction_angle", "Soil friction angle", "phi", unit.Deg, 0, 45).Or(30).Assume(),
			design.Choice("earth_pressure", "Earth pressure", "active", "at_rest").OrChoice("at_rest"),
			design.Number("water_table_depth", "Water table depth", "d_w", unit.M, 0, 100).OrRule("no ground water").
				Explain("below the top of the wall; 0 is waterlogged"),
			members.BearingCapacity(150).Explain("compared with the gross pressure"),
			design.Number("subgrade_modulus", "Subgrade modulus", "k_g", unit.KNPerM3, 2000, 200000).OrRule("120 times the bearing capacity").
				Explain("used under a tank with columns"),
		}, is1893.Site(), is1893.Factors(1.5, 4))...),
		design.Group("Bars", design.BarDiameter("wall", "Wall"), design.BarDiameter("base", "Base"), design.BarDiameter("roof", "Roof"),
			design.BarDiameter("column", "Column"))),
	Design:     work,
	Sketch:     func(d *draw.Canvas) { boxtank.Sketch(d, true) },
	KeyFigures: []string{"tank.capacity", "wall.foot_moment_full", "wall.foot_moment_empty", "base.mid_moment_full", "tank.weight_empty"},
	NotCovered: []string{
		"Partitions and wheel loads: the roof carries an even load.",
		"Tilting by uneven uplift or backfill, settlement and the bending that it causes in the roof, and the support and dewatering of the pit.",
		"Temperature and shrinkage beyond the least steel, movement joints, manhole covers, and the sizes of the pipes.",
	},
	Pipework: true,
})

// The load cases, and the unit pressure for which the walls are also solved as plates.
const (
	full = iota
	empty
	even
)

type tank struct {
	boxtank.Box
	edition  is3370.Edition
	wet      bool // ground water stands above the underside of the base
	columned bool
	turnedUp bool // long toes add to the moment at the foot of a full tank's wall
	column   members.ColumnDetail
	loads    [2]load
	panels   [2]boxtank.Panel
	peaks    [3]plate.Peaks // of either wall, under each load
}

func work(s *design.Sheet) {
	t := &tank{edition: is3370.Begin(s, shape(s)), columned: s.Get("n_B") > 1}
	t.Roof, t.FloorLevel, t.Tanks = &boxtank.Roof{}, -s.Get("H"), int(s.Get("n_t"))
	t.pressures(s)
	t.panels = boxtank.Solve(s, plate.Hinged, []plate.Edge{plate.Fixed, plate.Hinged}, t.loads[full].size, t.loads[empty].size, boxtank.Even)
	for i := range t.peaks {
		t.peaks[i] = boxtank.Worse(t.panels[0].Under[i], t.panels[1].Under[i])
	}
	s.Size("wall_effective_cover", 55, 5)
	s.Size("base_effective_cover", 60, 5)
	s.Size("roof_effective_cover", 55, 5)
	s.Fit(func() {
		boxtank.Size(s, "wall_thickness", 200, s.Ref("c_w"))
		boxtank.Size(s, "base_thickness", 200, s.Ref("c_b"))
		boxtank.Size(s, "roof_thickness", 150, s.Ref("c_r"))
		t.stability(s)
		if t.columned {
			t.grid(s)
			t.beddedStrip(s)
		} else {
			t.strip(s)
		}
		t.quake(s)
		t.walls(s)
		t.base(s)
		if t.roof(s); t.columned {
			t.columns(s)
		}
	})
	s.Section("Drawings")
	s.Say("Cast the roof before the leak test or any backfill. Backfill evenly. Keep the pit pumped dry until the toes are covered.")
	if t.Drawings(s); t.columned {
		s.Draw("Column: elevation", t.column.Elevation)
		s.Draw("Column: section", t.column.Section)
	}
}
