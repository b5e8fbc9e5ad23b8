package members

import (
	"cmp"

	"structbook/calc/formula"
	"structbook/calc/internal/codes/is456"
	"structbook/calc/internal/design"
	"structbook/calc/internal/draw"
	"structbook/calc/internal/unit"
	"structbook/calc/record"
)

// TrimmerGap is the distance in m from the side of a square opening to its trimmers.
const TrimmerGap = 0.075

// Opening is a hole in a slab or shell.
type Opening struct {
	Name   string        // "manhole", to tell it from the others; "opening" if it is not set
	Size   design.Figure // m, its side or diameter: from the sheet, or design.Found
	Cut    design.Figure // mm2/m of steel that it interrupts
	Faces  int           // 2 if that is the steel of both faces, which then share the trimmers
	Square bool
	Room   float64 // m from the middle of a square hole in a slab to where bars must stop; 0 at a hopper's outlet
	Count  int     // 1 if it is not set
}

// Trim puts back beside the hole the steel that it cuts, and lists those bars. In a slab, those of a square hole run a
// development length past it; a hopper's plates end at the outlet, which has a closed frame.
func (o Opening) Trim(sheet *design.Sheet) record.Bar {
	s := sheet.Part("").Bind("A_s", o.Cut).BarsFrom("")
	name, shared := cmp.Or(o.Name, "opening"), ""
	if o.Faces == 2 {
		shared = ", half on each face"
	}
	role := func(words string) string {
		if o.Name == "" {
			return words
		}
		return o.Name + " " + words
	}
	s.Take("opening", "Size of the "+name, "a", o.Size, unit.M)
	need := s.Step("cut_steel", "Half the steel that the opening cuts", "A_t = A_s*a/2", unit.MM2)
	count := max(o.Count, 1)
	if !o.Square {
		bars := Counted{Need: need, Multiple: o.Faces, Largest: 25, Where: "as rings round the " + name + shared}.Choose(s)
		return s.Bar(bars.Bars(role("trimmer rings"), count).Ring(o.Size.Value + 0.2))
	}
	bars := Counted{Need: need, Multiple: o.Faces, Largest: 25, Where: "along each side of the " + name + shared}.Choose(s)
	side := o.Size.Value + 2*TrimmerGap
	if o.Room == 0 {
		return s.Bar(bars.Bars(role("trimmers, lapped round the corners"), 4*count).Ell(side, min(is456.Anchorage(s, bars.Diameter.Value), side)))
	}
	length := formula.Up(s.Bind("dia", bars.Diameter).
		Step("trimmer_length", "Their length, anchored past both corners", "l_t = a + 2*k_d*dia/1000", unit.M).Cite("IS 456 26.2.1").Value, 0.05)
	straight := max(side, formula.Down(2*o.Room, 0.05))
	if length <= straight {
		return s.Bar(bars.Bars(role("trimmers, each side"), 4*count).Straight(length))
	}
	leg := max((length-straight)/2, 0.008*bars.Diameter.Value)
	return s.Bar(bars.Bars(role("trimmers, each side, ends bent flat"), 4*count).You(leg, straight, leg))
}

// DrawTrimmedHole draws a square hole of a slab in plan, with one trimmer along each side.
func DrawTrimmedHole(d *draw.Canvas, trimmers record.Bar, centre draw.Point, size float64) {
	d.Hole(draw.Square(centre, size)...)
	half, off := trimmers.Legs[len(trimmers.Legs)/2]/2, size/2+TrimmerGap
	points := []draw.Point{draw.P(-half, off), draw.P(half, off)}
	if trimmers.Shape == record.You {
		end := off - trimmers.Legs[0]
		points = []draw.Point{draw.P(-half, end), points[0], points[1], draw.P(half, end)}
	}
	for range 4 {
		d.Bar(trimmers, draw.Shift(points, centre)...)
		points = draw.Map(points, func(p draw.Point) draw.Point { return draw.P(-p.Y, p.X) })
	}
}
