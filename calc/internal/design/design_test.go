package design_test

import (
	"math"
	"strings"
	"testing"

	"structbook/calc/internal/design"
	"structbook/calc/record"
)

// A square strut carries P at 10 N/mm2, so its side is the root of 100 P.
var strut = design.Define(design.Structure{
	ID: "strut", Problem: "Carry {P} kN.",
	Inputs: []design.Input{
		design.Number("load", "Load", "P", "kN", 1, 1e5), design.Number("side", "Side", "b", "mm", 50, 1000).OrSized("until it passes"),
		design.Number("offset", "Offset", "e", "mm", -10, 10).Or(1), design.Number("spare", "Spare", "", "", 0, 9).Or(0),
	},
	Design: func(s *design.Sheet) {
		s.Size("side", 100, 10)
		s.Step("strut.root", "A root", "r = sqrt(e)", "")
		s.Check("strut.stress", "Stress", "P*1000/b^2 <= 10", "N/mm2", "").Grow("side")
	},
})

func work(given ...record.Given) *record.Record { return strut.Record(given, record.Cell{}, false) }

func TestABlankSizeIsTheFirstThatPasses(t *testing.T) {
	for load := 1.0; load < 9999; load *= 1.37 {
		want := max(100, 10*math.Ceil(math.Sqrt(100*load)/10))
		if got := work(record.Given{Key: "load", Number: load}).Find("side"); got.Value != want || got.Input.Origin != record.FromSizing {
			t.Errorf("%v kN gets %v mm, not %v", load, got.Value, want)
		}
	}
}

func TestAGivenSizeIsKeptAndAdvisedOn(t *testing.T) {
	r := work(record.Given{Key: "load", Number: 900}, record.Given{Key: "side", Number: 200})
	if r.Status != record.Fails || r.Find("side").Value != 200 || r.Governing().Value != 2.25 || !strings.Contains(r.Advice, "side 300 mm") {
		t.Errorf("%s, %q", r.Status, r.Advice)
	}
	if r = work(record.Given{Key: "load", Number: 2e4}); r.Status != record.Fails || !strings.Contains(r.Advice, "No larger size") {
		t.Errorf("past its limit: %s, %q", r.Status, r.Advice)
	}
}

func TestAStepWithNoValueEndsTheDesign(t *testing.T) {
	r := work(record.Given{Key: "load", Number: 10}, record.Given{Key: "offset", Number: -4})
	if r.Status != record.Invalid || !strings.Contains(r.Faults[0].Message, "strut.root") || !strings.Contains(r.Faults[0].Message, "e = -4") {
		t.Errorf("%s: %v", r.Status, r.Faults)
	}
}

func TestAnUnusedInputIsNamed(t *testing.T) {
	if r := work(record.Given{Key: "load", Number: 10}, record.Given{Key: "spare", Number: 3}); len(r.Notes) != 1 || !strings.Contains(r.Notes[0], "spare") {
		t.Errorf("the notes are %q", r.Notes)
	}
}

func TestCuttingLengths(t *testing.T) {
	bar := design.Bar{Role: "test", Diameter: 16, Count: 1}
	for name, c := range map[string]struct {
		bar    design.Bar
		pieces int
		length float64 // before it is rounded up to 25 mm
	}{
		"a bend takes 2.93 diameters":      {bar.Ell(1, 0.5), 1, 1.5 - 2.93*0.016},
		"IS 2502 Table VIII":               {bar.Link(0.332, 0.532), 1, 2*(0.3+0.5) + 23.6*0.016},
		"a ring has a lap of 2 Ld":         {bar.Ring(2), 1, 2*math.Pi + 1.6},
		"the longest of a mesh are lapped": {bar.Straight(11).Varying(2, 14), 1, 11.4},
		"a long bar is lapped for Ld":      {bar.Straight(20), 2, 10.4},
		"a large ring has a lap apiece":    {bar.Ring(10), 4, 10*math.Pi/4 + 1.6},
	} {
		r := design.Define(design.Structure{Design: func(s *design.Sheet) {
			s.Value("a.b", "Ld over the diameter", "k_d", 50, "")
			s.Member("Test", "T").Bar(c.bar)
		}}).Record(nil, record.Cell{}, false)
		if got := r.Bars[0]; got.Count != c.pieces || got.Length < c.length-1e-9 || got.Length > c.length+0.025 {
			t.Errorf("%s: %d of %v m, not %d of %v", name, got.Count, got.Length, c.pieces, c.length)
		}
	}
}
