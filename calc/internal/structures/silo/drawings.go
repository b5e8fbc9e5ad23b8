package silo

import (
	"math"

	"structbook/calc/internal/design"
	"structbook/calc/internal/draw"
	"structbook/calc/internal/structures/bins"
	"structbook/calc/internal/unit"
)

func (b *silo) drawings(s *design.Sheet) {
	s.Section("Drawings")
	b.Arrangement(s, 0, func(g bins.Shape) []draw.Point { return draw.Rect(0, g.Top, g.Radius+g.Wall, g.Top+s.Get("t_r")/1000) })
	if s.Recording() {
		plot := b.pressurePlot(s)
		s.Plot("Pressure on the wall, and the strength of the hoop bands", func() draw.Plot { return plot })
	}
	s.Draw("Wall: hoop bands", func(d *draw.Canvas) { b.bandKey(s, d) })
	s.Draw("Junction of roof and wall", func(d *draw.Canvas) {
		g := b.Shape(s)
		d.Height(70)
		b.WallSection(s, d, 0, 0.9)
		b.roof.section(s, d, g.Top, max(0, g.Radius-1))
	})
	s.Draw("Roof: plan of bars", func(d *draw.Canvas) { b.roof.plan(s, d) })
	if b.roof.ribs > 0 {
		s.Draw("Roof rib: section", b.roof.rib.Section)
		s.Draw("Roof rib: elevation", b.roof.rib.Elevation)
	}
	s.Draw("Half section: bars of the cone, with its bands measured down the slope", func(d *draw.Canvas) {
		d.Height(190)
		b.WallSection(s, d, max(0, s.Get("H")-max(1.5, b.Slope.Legs[1]+0.2)), s.Get("H"))
		b.ConeSection(s, d, math.Inf(1))
	})
	b.Details(s)
}

func (b *silo) pressurePlot(s *design.Sheet) draw.Plot {
	curves := []draw.Series{{Name: "Janssen's theory"}, {Name: "IS 4995, filling"}, {Name: "IS 4995, emptying"}, {Name: "Pressure that the hoops can take"}}
	if b.airy {
		curves[0].Name = "Airy's theory"
	}
	for _, at := range draw.Spread(41, draw.Point{}, draw.P(0, s.Get("H"))) {
		s.Try(func() {
			depth := s.Part("").Value("depth", "Depth", "z", at.Y, unit.M)
			for i, state := range []state{b.byTheory(depth, usual), janssen(b.filling, depth, usual), janssen(b.emptying, depth, usual)} {
				curves[i].Points = append(curves[i].Points, draw.P(state.horizontal.Value, at.Y))
			}
		})
	}
	for _, band := range b.Bands {
		strength := band.Hoops.Area.Value * s.Eval("0.87*f_y/(1000*f*D/2)")
		curves[3].Points = append(curves[3].Points, draw.P(strength, band.From), draw.P(strength, band.To))
	}
	return draw.Plot{XLabel: "Horizontal pressure, kN/m²", YLabel: "Depth, m", YDown: true, Series: curves, Height: 70}
}

// bandKey draws the whole height of the wall, widened so that its bands can be told apart.
func (b *silo) bandKey(s *design.Sheet, d *draw.Canvas) {
	width, height := d.Enlarge(s.Get("t")/1000, s.Get("t")/100, "with the thickness drawn ten times over"), s.Get("H")
	d.Height(130)
	d.Cut(draw.Rect(0, 0, width, height)...)
	outer := 0.55 * width // a single layer is in the middle
	if b.Bands[0].Hoops.Faces == 2 {
		outer = 0.8 * width
		d.Bar(b.Verticals, draw.P(0.3*width, 0), draw.P(0.3*width, height))
	}
	d.Bar(b.Verticals, draw.P(outer-0.1*width, 0), draw.P(outer-0.1*width, height))
	for _, band := range b.Bands {
		top, foot := height-band.From, height-band.To
		d.Line(draw.Hidden, draw.P(0, foot), draw.P(width, foot))
		shown := 5
		if !d.Schematic() {
			shown = band.Hoops.Round(top - foot)
		}
		margin := (top - foot) / float64(2*shown)
		d.Dot(band.Inner, draw.Spread(shown, draw.P(0.2*width, foot+margin), draw.P(0.2*width, top-margin))...)
		d.Dot(band.Outer, draw.Spread(shown, draw.P(outer, foot+margin), draw.P(outer, top-margin))...)
		d.DimY(foot, top, 0)
	}
	d.DimY(0, height, 0)
	d.DimX(0, width, 0).Say(design.Num(s.Get("t")).String())
}
