package intzetank

import (
	"math"

	"structbook/calc/internal/design"
	"structbook/calc/internal/draw"
	"structbook/calc/internal/members"
	"structbook/calc/internal/structures/overhead"
)

// middleOutline gives the middle ring, whose top is at the foot of the wall.
func middleOutline(s *design.Sheet) []draw.Point {
	return draw.Rect(s.Get("r_w"), s.Eval("H_s + h_k - d_2/1000"), s.Eval("r_w + b_2/1000"), s.Eval("H_s + h_k"))
}

func (t *tank) outline(s *design.Sheet) overhead.Shape {
	radius, foot, top := s.Get("r_w"), s.Eval("H_s + h_k"), s.Eval("H_s + h_k + H")
	wall := []draw.Point{draw.P(radius, foot), draw.P(radius+s.Get("t_b")/1000, foot), draw.P(radius+s.Get("t_t")/1000, top), draw.P(radius, top)}
	return overhead.Shape{WallFoot: foot, WallTop: top, RingInside: radius, Wetted: wall[:1],
		Concrete: [][]draw.Point{wall, middleOutline(s), t.cone.Outline(s.Get("H_s"))}}
}

func (t *tank) drawings(s *design.Sheet) {
	s.Section("Drawings")
	g, floor, ring := t.outline(s), s.Get("H_s"), middleOutline(s)
	s.Draw("Sectional elevation", func(d *draw.Canvas) {
		t.Elevation(s, d, g)
		ladder(d, ring[2].X+0.1, g)
		if isWalkway(s) {
			rail := []draw.Point{ring[2], draw.Add(ring[2], draw.P(0, members.RailHeight))}
			d.Line(draw.Steel, rail...)
			d.Line(draw.Steel, draw.Mirror(rail...)...)
		}
	})
	t.Plans(s, func(d *draw.Canvas) { d.Circle(draw.Hidden, draw.Point{}, s.Get("r_w")) })
	s.Draw("Half section: bars of the container", func(d *draw.Canvas) {
		t.HalfSection(s, d, g)
		t.cone.Section(d, floor, 0, math.Inf(1))
		t.middleRing.Draw(d, ring[0])
		d.DimY(floor, g.WallFoot, s.Get("r"))
	})
	s.Draw("Junction of the top dome, top ring and wall", func(d *draw.Canvas) { t.TopJunction(d, g) })
	s.Draw("Junction of the wall, middle ring and cone", func(d *draw.Canvas) {
		t.Wall.Section(d, g.WallFoot, 0, min(1.2, s.Get("H")))
		t.cone.Section(d, floor, t.cone.Slant.Value-1.2, math.Inf(1))
		t.middleRing.Draw(d, ring[0])
		d.DimX(ring[0].X, ring[1].X, ring[0].Y)
		d.DimY(ring[0].Y, ring[2].Y, ring[0].X)
	})
	s.Draw("Junction of the cone, bottom dome and girder", func(d *draw.Canvas) {
		t.cone.Section(d, floor, 0, 1.2)
		t.Base(s, d, 1.2)
	})
	t.Details(s)
}

func ladder(d *draw.Canvas, x float64, g overhead.Shape) {
	const width, rungs = 0.45, 0.6 // every second rung is drawn
	d.Polygon(draw.Steel, draw.Rect(x, 0, x+width, g.WallTop)...)
	for y := rungs; y < g.WallTop; y += rungs {
		d.Line(draw.Steel, draw.P(x, y), draw.P(x+width, y))
	}
	d.Note(draw.P(x+width, (g.WallFoot+g.WallTop)/2), "Caged ladder, shown beside the tank")
}

func sketch(d *draw.Canvas) {
	overhead.Sketch(d, 1.8, 1, [][]draw.Point{draw.Band(-0.25, draw.P(1.8, 6), draw.P(2.8, 7)), draw.Rect(2.8, 6.7, 3.5, 7)})
	d.DimY(6, 7, -2.8).Say("cone")
	d.DimY(7, 10.5, -2.8).Say("wall height")
	d.Note(draw.P(3.5, 6.85), "middle ring")
}
