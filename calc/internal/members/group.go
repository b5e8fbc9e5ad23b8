package members

import (
	"math"

	"structbook/calc/internal/design"
	"structbook/calc/internal/unit"
)

// Counted asks for a number of bars side by side in a beam or ring.
type Counted struct {
	Need     design.Figure // mm2
	Room     float64       // mm across, inside the links; 0 if that sets no limit
	Layers   int           // at most; 1 if it is not set
	Fewest   int           // 2 if it is not set
	Multiple int           // of which the count must be one, such as 4 in a ring
	Largest  float64       // diameter
	Where    string        // ends the sentence "Provide 4 bars of 16 mm"
}

// Group is a number of like bars.
type Group struct {
	Count, Diameter, Area design.Figure
	PerLayer              int
}

// pick gives the lightest bars that fit, leaning to fewer; or else the most steel that does fit.
func (r Counted) pick(s *design.Sheet) (count, perLayer int, diameter float64, fits bool) {
	const widestGap = 150 // IS 456 Table 15, for Fe500
	best, multiple := math.Inf(1), max(r.Multiple, 1)
	for _, size := range mainSizes(s, 12, r.Largest) {
		n, across := max(r.Fewest, 2, int(math.Ceil(r.Need.Value/BarArea(size)-1e-9))), math.MaxInt16
		if r.Room > 0 {
			gap := max(size, 25) // IS 456 26.3.2, for 20 mm aggregate
			n, across = max(n, int(math.Ceil((r.Room+widestGap)/(size+widestGap)))), max(2, int((r.Room+gap)/(size+gap)))
		}
		n = (n + multiple - 1) / multiple * multiple
		most := across * max(r.Layers, 1)
		if cost := float64(n) * (BarArea(size) + 25); n <= most && cost < best {
			count, perLayer, diameter, fits, best = n, min(n, across), size, true, cost
		} else if !fits {
			count, perLayer, diameter = most, across, size
		}
	}
	return count, perLayer, diameter, fits
}

// Choose picks the bars, states them, and checks that they are enough.
func (r Counted) Choose(sheet *design.Sheet) Group {
	s := sheet.Part("").Bind("A_req", r.Need)
	count, perLayer, diameter, _ := r.pick(s)
	g := Group{PerLayer: perLayer}
	g.Count = s.Chosen("bar_count", "Number of bars", "n", float64(count), unit.None)
	g.Diameter = s.Chosen("bar_size", "Bar diameter", "dia", diameter, unit.MM)
	if s.Recording() {
		s.Provide("Provide {n} bars of {dia} mm " + r.Where + ".")
	}
	g.Area = s.Step("provided", "Steel provided", "A_prov = n*pi*dia^2/4", unit.MM2)
	s.Check("enough_steel", "Steel is enough", "A_req <= A_prov", unit.MM2, "").Rule()
	return g
}

// Number gives the count as a whole number.
func (g Group) Number() int { return int(g.Count.Value) }

// Bars starts a mark of the schedule, for a number of like members.
func (g Group) Bars(role string, members int) design.Bar {
	return design.Bar{Role: role, Diameter: g.Diameter.Value, Count: members * g.Number(), Each: g.Number()}
}
