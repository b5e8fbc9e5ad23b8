package boxculvert

import (
	"math"

	"structbook/calc/formula"
	"structbook/calc/internal/design"
	"structbook/calc/internal/draw"
	"structbook/calc/record"
)

// shape is the cross-section in m, about the middle of the invert.
type shape struct{ half, height, top, bottom, wall, cover float64 }

func (g shape) outside() float64 { return g.half + g.wall }

func (g shape) concrete(d *draw.Canvas) {
	right := []draw.Point{draw.P(0, -g.bottom), draw.P(g.outside(), -g.bottom), draw.P(g.outside(), g.height+g.top), draw.P(0, g.height+g.top),
		draw.P(0, g.height), draw.P(g.half-haunch, g.height), draw.P(g.half, g.height-haunch), draw.P(g.half, haunch), draw.P(g.half-haunch, 0), draw.P(0, 0)}
	d.Cut(right...)
	d.Cut(draw.Mirror(right...)...)
}

func sketch(d *draw.Canvas) {
	g := shape{half: 1.5, height: 2.4, top: 0.3, bottom: 0.35, wall: 0.3}
	d.NotToScale()
	d.Height(70)
	g.concrete(d)
	d.DimX(-g.half, g.half, 0).Say("clear span")
	d.DimY(0, g.height, -g.half).Say("clear height")
	d.Note(draw.P(1, g.height+g.top/2), "top slab thickness")
	d.Note(draw.P(g.half+g.wall/2, 1.2), "wall thickness")
	d.Note(draw.P(1, -g.bottom/2), "bottom slab thickness")
	d.Arrow(draw.P(0, 3.4), draw.P(0, g.height+g.top), "superimposed dead load and live load")
}

func (c *culvert) drawings(s *design.Sheet) {
	s.Section("Drawings")
	g := shape{s.Get("l") / 2, s.Get("h"), c.top.t / 1000, c.bottom.t / 1000, c.wall.t / 1000, s.Get("c") / 1000}
	s.Draw("Cross-section", g.section)
	s.Draw("Envelope of moments in kN·m/m, drawn on the stretched face", c.envelope)
	s.Draw("Cross-section: bars", func(d *draw.Canvas) { c.barSection(d, g) })
	s.Draw("Bottom corner", func(d *draw.Canvas) { c.cornerDetail(d, g) })
	s.Draw("Part section along the barrel, with the wall's inner bars beyond", func(d *draw.Canvas) { c.alongBarrel(d, g) })
}

func (g shape) section(d *draw.Canvas) {
	d.Height(95)
	g.concrete(d)
	d.Shade(draw.Soil, draw.Rect(-g.outside()-0.15, -g.bottom-0.1, g.outside()+0.15, -g.bottom)...)
	d.Note(draw.P(g.outside()+0.1, -g.bottom-0.05), "Lean concrete, 100 thick")
	d.Note(draw.P(g.half-haunch/2, g.height-haunch/2), "Haunches, 150 × 150")
	d.Level(draw.P(g.half-haunch, 0), "Invert")
	d.Level(draw.P(g.outside(), g.height+g.top), "Top of roof")
	xs, ys := []float64{-g.outside(), -g.half, g.half, g.outside()}, []float64{-g.bottom, 0, g.height, g.height + g.top}
	for i := range 3 {
		d.DimX(xs[i], xs[i+1], -g.bottom)
		d.DimY(ys[i], ys[i+1], -g.outside())
	}
	d.DimX(xs[0], xs[3], -g.bottom)
	d.DimY(ys[0], ys[3], -g.outside())
}

// pressure draws a load on the line from a to b. Its ordinates stand on the left of that line.
func pressure(d *draw.Canvas, a, b draw.Point, first, last float64, words string) {
	along := draw.Unit(draw.Sub(b, a))
	out := draw.P(-along.Y, along.X)
	tail := func(share float64) (from, to draw.Point) {
		to = draw.Add(a, draw.Times(draw.Sub(b, a), share))
		return draw.Add(to, draw.Times(out, first+(last-first)*share)), to
	}
	start, _ := tail(0)
	end, _ := tail(1)
	d.Polygon(draw.Load, a, start, end, b)
	for i := 0.0; i <= 6; i++ {
		if from, to := tail(i / 6); draw.Distance(from, to) > 0.06*draw.Distance(a, b) {
			d.Arrow(from, to, "")
		}
	}
	middle, _ := tail(0.5)
	if out.X == 0 {
		d.Text(draw.Add(middle, draw.Times(out, 0.07*draw.Distance(a, b))), words)
	} else {
		d.Note(middle, words)
	}
}

func loadDiagram(s *design.Sheet, d *draw.Canvas) {
	l, h := s.Get("L"), s.Get("H")
	top, bottom, even, soil, wet := s.Get("w_t"), s.Get("w_b"), s.Get("p_q"), s.Get("p_s"), s.Get("p_w")
	scale, gap := min(0.25*max(l, h)/max(bottom, even+soil), 0.3*l/wet), 0.02*max(l, h)
	d.NotToScale()
	d.Height(85)
	d.Polygon(draw.Outline, draw.Rect(0, 0, l, h)...)
	pressure(d, draw.P(0, h+gap), draw.P(l, h+gap), scale*top, scale*top, "Roof, "+formula.Format(top))
	pressure(d, draw.P(l, -gap), draw.P(0, -gap), scale*bottom, scale*bottom, "Ground, "+formula.Format(bottom))
	pressure(d, draw.P(l+gap, h), draw.P(l+gap, 0), scale*even, scale*(even+soil),
		"Earth and surcharge on both walls, "+formula.Format(even)+" to "+formula.Format(even+soil))
	pressure(d, draw.P(l-gap, 0), draw.P(l-gap, 0.999*h), scale*wet, 0, "Water on both walls, 0 to "+formula.Format(wet))
	in := 0.07 * max(l, h)
	for i, at := range []draw.Point{draw.P(in, h-in), draw.P(l/2, h-in), draw.P(l/2, in), draw.P(in, in), draw.P(in, h/2)} {
		d.Text(at, "ABCDE"[i:i+1])
	}
	d.DimX(0, l, -gap-scale*bottom).As("L = %.0f")
	d.DimY(0, h, 0).As("H = %.0f")
}

func (c *culvert) envelope(d *draw.Canvas) {
	l, h := c.top.length, c.wall.length
	var greatest float64
	for _, m := range c.members() {
		for _, f := range faces {
			_, size := m.peak(f, points(0, 1)...)
			greatest = max(greatest, size)
		}
	}
	scale := 0.27 * min(l, h) / greatest
	d.NotToScale()
	d.Height(115)
	for _, side := range []struct {
		*member
		from, to, inward draw.Point
		lettered         bool
	}{
		{&c.top, draw.P(0, h), draw.P(l, h), draw.P(0, -1), true}, {&c.bottom, draw.P(0, 0), draw.P(l, 0), draw.P(0, 1), true},
		{&c.wall, draw.P(l, h), draw.P(l, 0), draw.P(-1, 0), true}, {&c.wall, draw.P(0, h), draw.P(0, 0), draw.P(1, 0), false},
	} {
		ordinate := func(at, moment float64) draw.Point {
			return draw.Add(draw.Add(side.from, draw.Times(draw.Sub(side.to, side.from), at)), draw.Times(side.inward, scale*moment))
		}
		for i, f := range faces {
			outline := []draw.Point{side.from}
			for step := 0.0; step <= 4*divisions; step++ {
				_, size := side.peak(f, step/(4*divisions))
				outline = append(outline, ordinate(step/(4*divisions), f.sign*max(0, size)))
			}
			d.Shade([...]record.Layer{draw.Water, draw.Load}[i], append(outline, side.to)...)
			places := points(0, 1)
			if f == outer && side.isWall() {
				places = []float64{0.5}
			}
			if p, size := side.peak(f, places...); side.lettered && size > 0 {
				d.Text(ordinate(p.at, f.sign*(size+0.065*max(l, h)/scale)), tenths(f.sign*size).String())
			}
		}
	}
	d.Polygon(draw.Outline, draw.Rect(0, 0, l, h)...)
	for _, letter := range []struct {
		name string
		at   draw.Point
	}{{"A", draw.P(l, h)}, {"D", draw.P(l, 0)}} {
		d.Text(draw.Add(letter.at, draw.P(0.04*max(l, h), math.Copysign(0.04*max(l, h), letter.at.Y-h/2))), letter.name)
	}
}
