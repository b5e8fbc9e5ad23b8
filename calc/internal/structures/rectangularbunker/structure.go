// Package rectangularbunker designs four walls and a pyramid hopper on four corner columns.
package rectangularbunker

import (
	"slices"

	"structbook/calc/formula"
	"structbook/calc/internal/design"
	"structbook/calc/internal/draw"
	"structbook/calc/internal/members"
	"structbook/calc/internal/structures/bins"
	"structbook/calc/internal/unit"
	"structbook/calc/record"
)

// Structure is the entry in the catalogue.
var Structure = design.Define(design.Structure{
	ID: "rectangular-bunker", Title: "Rectangular bunker",
	Aim: "To design the side walls and hopper bottom of a rectangular bunker, with its columns and footings, and to detail its reinforcement.",
	Problem: "Design a bunker {L} m by {B} m in plan to store {stored_weight} kN of a material that weighs {w} kN/m³ and has an angle of repose of {phi}°. " +
		"Use {concrete} concrete and {steel} steel.",
	Inputs: slices.Concat(
		design.Group("Contents", append([]design.Input{bins.StoredWeight("300")}, bins.Material("9", "30")...)...),
		design.Group("Bunker",
			design.Number("length", "Length", "L", unit.M, 0.75, 15).OrSized("the width; or the cube root of the volume").Explain("inside"),
			design.Number("width", "Width", "B", unit.M, 0.75, 15).OrSized("the length").Explain("inside"),
			design.Number("wall_height", "Wall height", "H", unit.M, 0.5, 20).OrSized("the least that gives the volume"),
			design.Number("opening_size", "Opening size", "a", unit.M, 0.15, 4).Or(0.5).Explain("side of the square outlet"),
			design.Number("hopper_height", "Hopper height", "h", unit.M, 0.1, 20).OrSized("for a slope of 45°, and 15° over the repose"),
			bins.Thickness("wall_thickness", "Wall thickness", "t"), bins.Thickness("hopper_thickness", "Hopper thickness", "t_h"), bins.Lining(),
			design.Number("wall_effective_cover", "Wall effective cover", "c_w", unit.MM, 20, 90).Or(40).Explain("to the centre of the horizontal bars"),
			design.Number("hopper_effective_cover", "Hopper effective cover", "c_h", unit.MM, 20, 90).Or(40)),
		bins.Grades(), bins.Site(1.5, 150),
		design.Group("Stand", append([]design.Input{
			design.Number("edge_beam_size", "Edge beam size", "b_e", unit.MM, 150, 2000).OrSized("from 300 in steps of 50, until it passes").Explain("square; at the top and foot of the walls"),
		}, bins.Stand("300")...)...),
		bins.BarDiameters()),
	Design:     work,
	Sketch:     func(d *draw.Canvas) { bins.Sketch(d, "length, or width", "opening size", 2.2) },
	KeyFigures: []string{"bunker.volume", "wall.corner_moment", "long_wall.corner_steel", "hopper.corner_moment", "support.load"},
	NotCovered: append([]string{"Combined footings and rafts, where the pads would overlap."}, bins.NotCovered...),
})

type bunker struct {
	walls    [2]wall // long, short
	plates   [2]plate
	top      [2]members.Ring
	junction [2]members.Ring
	trimmers record.Bar
	frame    *bins.Frame
	square   bool
}

func work(s *design.Sheet) {
	b := &bunker{}
	bins.Stresses(s)
	shape(s)
	b.square = s.Get("L") == s.Get("B")
	s.Fit(func() { b.sideWalls(s) })
	s.Fit(func() { b.hopperPlates(s) })
	var stand *design.Sheet
	s.Fit(func() {
		stand = s.Part("")
		b.frame = carried(stand).Design(stand)
		b.beams(stand)
	})
	b.frame.Found(stand)
	b.drawings(s)
}

func shape(s *design.Sheet) {
	s.Section("Size of the bunker")
	s.Step("bunker.required_volume", "Volume needed", "V_req = W_s/w", unit.M3)
	if s.Given("width") {
		s.Derive("length", "Length of a square bunker", "L = B")
	} else {
		s.Derive("length", "Side of a square bunker", "L = down(V_req^(1/3), 0.25)")
		s.Derive("width", "Width", "B = L")
	}
	if s.Get("B") > s.Get("L") {
		s.Say("The width was given as the greater side, so the two change places.")
		s.Bind("L_1", s.Ref("L"))
		s.Step("bunker.long_side", "Long side", "L' = max(L_1, B)", unit.M).BindIn(s, "L")
		s.Step("bunker.short_side", "Short side", "B' = min(L_1, B)", unit.M).BindIn(s, "B")
	}
	if s.Get("a") > 0.8*s.Get("B") {
		s.Refuse("opening_size", "is {a} m; it must be well under the width, {B} m")
	}
	s.Derive("hopper_height", "Hopper height for free flow", "h = up((L - a)/2*tan(max(45, phi + 15)), 0.05)")
	s.Step("hopper.volume", "Volume of the hopper", "V_h = h*(L*B + a^2 + (L + a)*(B + a))/6", unit.M3)
	s.Step("heap.height", "Height of the heap", "s = B/2*tan(phi)", unit.M)
	s.Step("heap.volume", "Volume of the heap", "V_s = B*s*(3*L - B)/6", unit.M3)
	s.Derive("wall_height", "Wall height that gives the volume", "H = max(0.5, up((V_req - V_h - V_s)/(L*B), 0.1))")
	s.Step("bunker.volume", "Volume held", "V = L*B*H + V_h + V_s", unit.M3)
	s.Check("bunker.capacity", "It holds the material", "V_req <= V", unit.M3, "").Grow("wall_height").Rule()
	s.Step("material.weight", "Weight held", "W_m = w*V", unit.KN)
	if s.Get("H") > s.Eval("B*tan(45 + phi/2)") {
		s.Warn("The plane of rupture meets the far wall: this bin is a silo, and is better designed as one.")
	}
}

func carried(s *design.Sheet) bins.Bin {
	s.Section("Loads on the stand")
	bins.Size(s, 300)
	s.Size("edge_beam_size", formula.Up(max(300, s.Get("t")), 50), 50)
	s.Step("edge_beam.weight", "Weight of one level of edge beams", "W_b = 2*gamma_c*(b_e/1000)^2*(l + b)", unit.KN)
	s.Say("The columns run on up the corners to the top of the walls, which anchor their bars and hold them against turning.")
	s.Step("support.corner_volume", "Concrete that they add there", "V_p = 4*(H*max(0, c^2 - t^2) + 2*b_e/1000*max(0, c^2 - b_e^2))/10^6", unit.M3)
	s.Step("support.load", "Contents, hopper and walls", "W = W_h + W_w", unit.KN)
	return bins.Bin{
		Columns: s.Value("support.columns", "Columns, one at each corner", "n", 4, unit.None),
		Long:    s.Ref("l"), Short: s.Ref("b"), BeamDepth: s.Ref("b_e"), Wall: s.Get("H"), Stored: s.Ref("W_m"),
		Dead:         s.Step("support.dead_load", "Weight of the empty bunker", "W_d = W_k + W_w + 2*W_b + gamma_c*V_p", unit.KN),
		DeadHeight:   s.Step("support.dead_height", "Its centre, above the top of the hopper", "y_d = ((W_w + gamma_c*V_p)*H/2 + W_b*H - W_k*h/3)/W_d", unit.M),
		StoredHeight: s.Step("support.stored_height", "Centre of the contents", "y_m = (L*B*H^2/2 + V_s*(H + s/3) - V_h*h/4)/V", unit.M),
		WindForce: s.Step("wind.bin_force", "Wind on the long wall, heap and hopper", "F_b = 1.35*p_w*(L + 2*t/1000)*(H + s/2 + h/2)", unit.KN).
			Cite("IS 875-3 Fig. 4"),
		WindHeight: s.Step("wind.bin_height", "Its height above the top of the hopper", "y_w = (H + s/2 - h/2)/2", unit.M),
	}
}
