package members

import (
	"cmp"
	"slices"

	"structbook/calc/internal/codes/is456"
	"structbook/calc/internal/design"
	"structbook/calc/internal/draw"
	"structbook/calc/internal/unit"
)

// SquareCage is like bars round a square section, the same in each face.
type SquareCage struct {
	PerFace  int // corners included
	Diameter float64
}

// SquareCages lists the cages that the stock allows with these numbers of bars in a face, the lightest first.
func SquareCages(s *design.Sheet, perFace ...int) (cages []SquareCage) {
	for _, diameter := range mainSizes(s, 12, 0) {
		for _, count := range perFace {
			cages = append(cages, SquareCage{count, diameter})
		}
	}
	slices.SortStableFunc(cages, func(a, b SquareCage) int { return cmp.Compare(a.Area(), b.Area()) })
	return cages
}

// Count gives the number of bars.
func (c SquareCage) Count() int { return 4 * (c.PerFace - 1) }

// Area gives the area of all the bars.
func (c SquareCage) Area() float64 { return float64(c.Count()) * BarArea(c.Diameter) }

// State puts the cage on the sheet, as n_f bars of dia in a face, and A_s in all.
func (c SquareCage) State(s *design.Sheet, where string) {
	s.Chosen("bars_in_face", "Bars in each face", "n_f", float64(c.PerFace), unit.None)
	s.Chosen("bar_size", "Bar diameter", "dia", c.Diameter, unit.MM)
	if s.Recording() {
		s.Provide("Provide " + design.Num(float64(c.Count())).String() + " bars of {dia} mm, {n_f} in each face, " + where + ".")
	}
	s.Step("provided", "Steel provided", "A_s = (n_f - 1)*pi*dia^2", unit.MM2)
}

// Resistance enters M_R, the moment of resistance about either axis with an axial load in kN, compression positive.
// The side, and the inset from a face to the centres of the bars, are in mm.
func (c SquareCage) Resistance(s *design.Sheet, side, inset, load float64) design.Figure {
	section := is456.Section{Fck: s.Get("f_ck"), Fy: s.Get("f_y"), Depth: side, Width: side}
	for row := range c.PerFace {
		count := 2
		if row == 0 || row == c.PerFace-1 {
			count = c.PerFace
		}
		section.Layers = append(section.Layers, is456.Layer{
			Depth: inset + (side-2*inset)*float64(row)/float64(c.PerFace-1), Area: float64(count) * BarArea(c.Diameter)})
	}
	return s.Value("resistance", "Moment of resistance either way, by strain compatibility", "M_R",
		max(section.Moment(1000*load)/1e6, 0.01), unit.KNm).Cite("IS 456 38.1")
}

// Places gives the centres of the bars, on a square of this side about the origin.
func (c SquareCage) Places(side float64) []draw.Point {
	corners := draw.Square(draw.Point{}, side)
	return draw.Spread(c.Count()+1, append(corners, corners[0])...)[1:]
}

// Bars starts a mark of the schedule, for a number of like members.
func (c SquareCage) Bars(role string, members int) design.Bar {
	return design.Bar{Role: role, Diameter: c.Diameter, Count: members * c.Count(), Each: c.Count()}
}
