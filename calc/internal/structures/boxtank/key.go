package boxtank

import (
	"structbook/calc/internal/design"
	"structbook/calc/internal/draw"
	"structbook/calc/internal/members"
	"structbook/calc/internal/unit"
	"structbook/calc/record"
)

// KeyCover is to the centre of a key's links, in m. They are cast against the earth.
const KeyCover = 0.08

// Key is a downstand under the edge of the base, all round. The zero Key is none.
type Key struct {
	width, depth float64 // m; the depth is below the base
	links        record.Bar
	along        [2]record.Bar // under the long walls, and the short
}

// ListKey lists and measures a shear key of width t and depth d_k, on its sheet, which has the least steel A_min.
func (b *Box) ListKey(s *design.Sheet, links members.Mat) {
	g, k := b.sizes(s), &b.Key
	k.width, k.depth = s.Get("t")/1000, s.Get("d_k")
	round := s.Step("length", "Length of the key", "l_k = 2*(L + B) + 8*(t_w/1000 + e) - 4*t/1000", unit.M).Value
	outside := links.Diameter.Value / 1000
	k.links = s.Bar(links.Bars("links", links.Round(round)).Link(k.width-2*KeyCover+outside, k.depth+g.base-g.baseCover-KeyCover))
	along := Light(s.Part("along"), s.Ref("A_min"), "along the key, on both faces")
	for i, side := range [2]string{"long", "short"} {
		k.along[i] = s.Bar(along.Bars("along the "+side+" sides", 2*2*along.Across(k.depth-KeyCover)).
			Straight(g.sides[i] + 2*(g.wall+g.toe-KeyCover)))
	}
	s.Measure(record.Excavation, "Trench for the key", "V_e = l_k*t/1000*(d_k - 0.1)")
	s.Measure(record.Concrete, "Shear key", "V_c = l_k*t/1000*d_k")
}

// draw shows the key's bars, under the corner of the base that is at this point.
func (k *Key) draw(v view, side int, corner draw.Point) {
	if k.depth == 0 {
		return
	}
	left, right, low := corner.X+KeyCover, corner.X+k.width-KeyCover, corner.Y-k.depth+KeyCover
	link := draw.Rect(left, low, right, low+k.links.Legs[1])
	v.bar(k.links, append(link, link[0])...)
	for _, x := range [2]float64{left + inside, right - inside} {
		v.dots(k.along[side], draw.P(x, low+inside), draw.P(x, corner.Y-inside))
	}
	v.DimY(corner.Y-k.depth, corner.Y, corner.X)
	v.DimX(corner.X, corner.X+k.width, corner.Y-k.depth)
}
