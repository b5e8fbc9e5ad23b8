// Package rectangulartank designs an open tank of four walls, joined to a floor that rests on the ground.
package rectangulartank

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

// Structure is the entry in the catalogue.
var Structure = design.Define(design.Structure{
	ID: "rectangular-tank", Title: "Rectangular ground tank",
	Aim: "To design the walls and floor of an open rectangular water tank that rests on the ground, and to detail its reinforcement.",
	Problem: "Design an open tank on the ground, {L} m by {B} m inside, to hold {V_w} m³ of water at a depth of {h_l} m. " +
		"Use {concrete} concrete and {steel} steel, to {code}.",
	Inputs: slices.Concat(
		design.Group("Tank", slices.Concat([]design.Input{
			boxtank.Capacity("water depth", "40"),
			design.Number("water_depth", "Water depth", "h_l", unit.M, 0.5, 6).OrSized("from the plan; or 0.6 of the capacity's cube root, within 1 to 3 m"),
		}, boxtank.Sides("square up to 50 m3; above that, 0.4 of the length, or more to keep that within 30 m"), []design.Input{
			boxtank.Freeboard(),
			boxtank.Thickness("wall_thickness", "Wall thickness", "t_w", "200"),
			boxtank.Cover("wall_effective_cover", "Wall effective cover", "c_w", "55, or 40 under IS 3370:1965"),
			boxtank.Thickness("floor_thickness", "Floor thickness", "t_b", "200"),
			design.Number("floor_projection", "Floor projection", "e", unit.M, 0, 2).
				OrSized("from 0.3 in steps of 0.05, until the soil carries the edge").Explain("beyond the wall's outer face"),
		})...),
		design.Group("Materials", is3370.Inputs("Fe500")...),
		design.Group("Site", slices.Concat([]design.Input{members.BearingCapacity(150).Explain("compared with the gross pressure")},
			is1893.Site(), is1893.Factors(1.5, 2))...),
		design.Group("Bars", design.BarDiameter("wall", "Wall"), design.BarDiameter("floor", "Floor"))),
	Design:     work,
	Sketch:     func(d *draw.Canvas) { boxtank.Sketch(d, false) },
	KeyFigures: []string{"tank.capacity", "wall.corner_moment", "long_wall.foot_moment", "long_wall.steel_vertical", "floor.pressure_mean"},
	NotCovered: []string{
		"A roof, earth against the walls, and ground water above the underside of the floor: for these, use underground-tank.",
		"Settlement, and turning of the floor under a wall: the walls are taken as fixed at the foot.",
		"Sliding on clay or on a slope. Friction under the floor is taken as 0.4: confirm it for the sliding sheet that is used.",
		"Temperature and shrinkage beyond the least steel, movement joints, and the sizes of the pipes.",
	},
	Pipework: true,
})

// The loads for which the walls are solved as plates.
const (
	water = iota
	even
)

type tank struct {
	boxtank.Box
	edition   is3370.Edition
	wide      bool // every wall is over twice as long as it is high, and does not span sideways
	panels    [2]boxtank.Panel
	feet      [2]foot       // of the long and the short walls
	keyMoment design.Figure // that a shear key puts on the floor, if there is one
}

// foot is what a wall puts on the floor.
type foot struct{ moment, quakeMoment, shear design.Figure }

func work(s *design.Sheet) {
	t := &tank{edition: is3370.Begin(s, shape(s))}
	t.wide = s.Get("B") > 2*s.Get("H")
	t.covers(s)
	t.panels = boxtank.Solve(s, plate.Free, []plate.Edge{plate.Fixed}, boxtank.Water(s), boxtank.Even)
	s.Fit(func() {
		boxtank.Size(s, "wall_thickness", 200, s.Ref("c_w"))
		boxtank.Size(s, "floor_thickness", 200, s.Ref("c_b"))
		s.Size("floor_projection", 0.3, 0.05)
		s.Section("Earthquake")
		masses := t.Shake(s)
		if s.Get("d_s") > s.Get("f_b") {
			s.Warn("In an earthquake the wave is {d_s} m high, and the freeboard {f_b} m: water will spill. Raise the freeboard if that matters.")
		}
		t.walls(s)
		floor := bearing(s)
		t.stability(s, masses)
		t.floor(floor)
	})
	s.Section("Drawings")
	t.Drawings(s)
}

func shape(s *design.Sheet) (capacity float64) {
	s.Section("Size of the tank")
	boxtank.NeedCapacity(s, "water_depth")
	if s.Given("length") && s.Given("width") {
		s.Derive("water_depth", "Depth that holds the water", "h_l = max(0.5, up(V_req/(L*B), 0.1))")
	} else {
		s.Derive("water_depth", "Depth of water", "h_l = up(min(3, max(1, 0.6*V_req^(1/3))), 0.1)")
	}
	capacity = boxtank.Plan{DepthKey: "water_depth",
		Width: "B = max(1, up(if(V_req <= 50, sqrt(A_p), if(A_p <= 360, sqrt(A_p/2.5), min(30, A_p/30))), 0.1))"}.Work(s)
	s.Step("wall.height", "Height of the walls, to which the loads take the water", "H = h_l + f_b", unit.M)
	if !s.Given("length") || !s.Given("width") {
		s.Problem("Design an open rectangular tank on the ground, to hold {V_req} m³ of water. Use {concrete} concrete and {steel} steel, to {code}.")
	}
	if capacity > 200 {
		s.Warn("Above about 200 m³, a circular tank is cheaper.")
	}
	return capacity
}

func (t *tank) covers(s *design.Sheet) {
	usual := 55.0
	if t.edition == is3370.Y1965 {
		usual = 40
	}
	s.Size("wall_effective_cover", usual, 5)
	s.Value("floor.effective_cover", "Cover to the centre of the floor's bars: the least clear cover, and 16 mm", "c_b", t.edition.Cover()+16, unit.MM)
}
