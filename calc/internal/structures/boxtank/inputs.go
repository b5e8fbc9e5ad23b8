// Package boxtank holds what the rectangular tanks on and in the ground share: their plan, the plate solution of
// their walls, the earthquake, and their bars and drawings. It reads the inside length L, width B and height H, the
// thicknesses t_w and t_b of the walls and the base, their covers c_w and c_b, and the base's projection e.
package boxtank

import (
	"cmp"

	"structbook/calc/internal/design"
	"structbook/calc/internal/unit"
)

// Capacity declares `capacity`, V_req, which the sides and this third size may replace.
func Capacity(third, example string) design.Input {
	return design.Number("capacity", "Capacity", "V_req", unit.M3, 2, 2500).
		Unless("unless the length, width and " + third + " are all given").Explain("water held below the freeboard").Like(example)
}

// Sides declares `length` and `width`.
func Sides(widthRule string) []design.Input {
	return []design.Input{
		design.Number("length", "Length", "L", unit.M, 1, 150).OrSized("the plan area over the width").Explain("inside"),
		design.Number("width", "Width", "B", unit.M, 1, 30).OrSized(widthRule).Explain("inside"),
	}
}

// Freeboard declares `freeboard`, f_b.
func Freeboard() design.Input {
	return design.Number("freeboard", "Freeboard", "f_b", unit.M, 0, 1.5).Or(0.3)
}

// Thickness declares a thickness that is sized in steps of 10 mm.
func Thickness(key, label, symbol, from string) design.Input {
	return design.Number(key, label, symbol, unit.MM, 100, 2000).OrSized("from " + from + " in steps of 10, until it passes")
}

// Cover declares an effective cover. Size it before the thicknesses are fitted, so that it grows for their last bars only.
func Cover(key, label, symbol, usual string) design.Input {
	return design.Number(key, label, symbol, unit.MM, 25, 120).OrSized(usual + "; more, in steps of 5, if the bars are large").
		Explain("to the centre of the outer layer of bars, on both faces")
}

// NeedCapacity refuses a blank capacity unless the sides and this third size are given.
func NeedCapacity(s *design.Sheet, third string) {
	if !s.Given("capacity") && (!s.Given("length") || !s.Given("width") || !s.Given(third)) {
		s.Refuse("capacity", "is required unless length, width and "+third+" are all given")
	}
}

// Plan is the rules for a tank's blank sides.
type Plan struct {
	Area, Held string // for the plan area A_p and the water held V_w, if it is not one plain box
	Width      string // from A_p
	DepthKey   string
}

// Work finds the blank sides for the depth of water h_l, makes L the longer, and checks the capacity, which it gives.
func (p Plan) Work(s *design.Sheet) float64 {
	if !s.Given("length") || !s.Given("width") {
		s.Step("tank.plan_area", "Plan area needed", cmp.Or(p.Area, "A_p = V_req/h_l"), unit.M2)
	}
	widthRule, lengthRule := p.Width, "L = max(B, up(A_p/B, 0.1))"
	if s.Given("length") {
		widthRule = "B = max(1, up(A_p/L, 0.1))"
	} else if s.Given("width") {
		lengthRule = "L = max(1, up(A_p/B, 0.1))"
	}
	s.Derive("width", "Width", widthRule)
	s.Derive("length", "Length", lengthRule)
	if s.Get("B") > s.Get("L") {
		s.Say("The width is the greater side, so the two change places.")
		given := s.Part("tank").Bind("L", s.Ref("L")).Bind("B", s.Ref("B"))
		given.Step("long_side", "Long side", "L' = max(L, B)", unit.M).BindIn(s, "L")
		given.Step("short_side", "Short side", "B' = min(L, B)", unit.M).BindIn(s, "B")
	}
	held := s.Step("tank.capacity", "Water held", cmp.Or(p.Held, "V_w = L*B*h_l"), unit.M3)
	if s.Given("capacity") {
		s.Check("tank.holds", "It holds the water", "V_req <= V_w", unit.M3, "").GrowFirst("length", "width", p.DepthKey).Rule()
	}
	if s.Get("L") > 30 {
		s.Warn("The tank is over 30 m long: it needs movement joints, or dividing into shorter tanks.")
	}
	return held.Value
}

// Size gives a member's thickness, and refuses a cover that leaves no lever arm.
func Size(s *design.Sheet, key string, from float64, cover design.Figure) {
	for from <= 2*cover.Value+20 {
		from += 10
	}
	if s.Size(key, from, 10).Value <= 2*cover.Value {
		s.Part("").Bind("c", cover).Refuse(key, "is {"+key+"} mm; it must be over twice the effective cover, {c} mm")
	}
}
