package members

import (
	"cmp"
	"math"

	"structbook/calc/formula"
	"structbook/calc/internal/design"
	"structbook/calc/internal/unit"
)

// BarArea gives the area of one bar.
func BarArea(diameter float64) float64 { return math.Pi / 4 * diameter * diameter }

// Spaced asks for bars at an even spacing.
type Spaced struct {
	Need     design.Figure // mm2/m
	Faces    int           // that share the need; 1 if it is not set
	Widest   float64       // spacing, mm; 300 if it is not set
	Closest  float64       // spacing, mm; 75 if it is not set
	Smallest float64       // diameter; 8 if it is not set
	Largest  float64       // diameter; an eighth of a slab's thickness
	Main     bool          // the user may fix the diameter; see Sheet.BarsFrom
	Where    string        // ends the sentence "Provide 12 mm bars at 150 mm c/c"
}

// Mat is bars at an even spacing.
type Mat struct {
	Diameter, Spacing design.Figure
	Area              design.Figure // of all its faces, mm2/m
	Faces             int
}

// usable gives the stock sizes between two limits, or else the one nearest to them.
func usable(s *design.Sheet, smallest, largest float64) []float64 {
	stock := s.Stock()
	for len(stock) > 1 && stock[0] < smallest {
		stock = stock[1:]
	}
	for len(stock) > 1 && largest > 0 && stock[len(stock)-1] > largest {
		stock = stock[:len(stock)-1]
	}
	return stock
}

// mainSizes is usable for main bars, whose diameter the user may have fixed.
func mainSizes(s *design.Sheet, smallest, largest float64) []float64 {
	if fixed := s.MainDiameter(); fixed > 0 {
		return []float64{fixed}
	}
	return usable(s, smallest, largest)
}

// pick gives the smallest bar that need not be crowded, or else the largest. It says whether that is uncrowded.
func (r Spaced) pick(s *design.Sheet) (diameter, spacing float64, roomy bool) {
	const comfortable = 120
	widest := cmp.Or(r.Widest, 300)
	sizes := usable(s, cmp.Or(r.Smallest, 8), r.Largest)
	if r.Main {
		sizes = mainSizes(s, cmp.Or(r.Smallest, 8), r.Largest)
	}
	for _, diameter = range sizes {
		spacing = min(widest, float64(max(r.Faces, 1))*1000*BarArea(diameter)/max(r.Need.Value, 1))
		if spacing >= min(0.8*widest, comfortable) {
			break
		}
	}
	step, closest := 10.0, min(widest, max(cmp.Or(r.Closest, 75), 2*diameter+20))
	if spacing < 100 {
		step = 5
	}
	return diameter, max(formula.Down(spacing, step), formula.Down(closest, 5), 5), spacing >= closest
}

// Choose picks the bars, states them, and checks that they are enough.
func (r Spaced) Choose(sheet *design.Sheet) Mat {
	s := sheet.Part("").Bind("A_req", r.Need)
	diameter, spacing, _ := r.pick(s)
	mat := Mat{Faces: max(r.Faces, 1)}
	mat.Diameter = s.Chosen("bar_size", "Bar diameter", "dia", diameter, unit.MM)
	mat.Spacing = s.Chosen("bar_spacing", "Bar spacing", "s", spacing, unit.MM)
	if s.Recording() {
		s.Provide("Provide {dia} mm bars at {s} mm c/c " + r.Where + ".")
	}
	provided := "A_prov = 1000*pi*dia^2/(4*s)"
	if mat.Faces == 2 {
		provided = "A_prov = 2*1000*pi*dia^2/(4*s)"
	}
	mat.Area = s.Step("provided", "Steel provided", provided, unit.MM2PerM)
	if r.Need.Value > 0 {
		s.Check("enough_steel", "Steel is enough", "A_req <= A_prov", unit.MM2PerM, "").Rule()
	}
	if r.Largest > 0 && diameter > r.Largest {
		s.Value("largest_bar", "Largest bar that the section takes", "dia_max", r.Largest, unit.MM)
		s.Check("bar_fits", "The bar suits the section", "dia <= dia_max", unit.MM, "IS 456 26.5.2.2").Rule()
	}
	return mat
}

// Across gives the number of bars in one face over a width in m, with one at each edge.
func (m Mat) Across(width float64) int {
	return int(math.Ceil(max(width, 0)*1000/m.Spacing.Value-1e-6)) + 1
}

// Round gives the number of bars in one face round a circle, or along a stretch that shares its edge with the next.
func (m Mat) Round(length float64) int { return max(1, m.Across(length)-1) }

// Bars starts a mark of the schedule; give it its shape, and then hand it to Sheet.Bar.
func (m Mat) Bars(role string, count int) design.Bar {
	return design.Bar{Role: role, Diameter: m.Diameter.Value, Spacing: m.Spacing.Value, Count: count}
}

// BarToAllow gives the bar diameter to allow for in an effective depth, from the smallest up. The block designs with
// one, and gives the diameter that it then chose: a larger bar lessens the depth, which may call for a larger bar
// again. It leaves nothing on the sheet.
func BarToAllow(s *design.Sheet, smallest float64, choose func(allowed float64) float64) (allowed float64) {
	for chosen := smallest; chosen > allowed; {
		allowed = chosen
		s.Try(func() { chosen = choose(allowed) })
	}
	return allowed
}
