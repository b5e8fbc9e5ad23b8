package rectangularbunker

import (
	"math"

	"structbook/calc/internal/design"
	"structbook/calc/internal/draw"
	"structbook/calc/internal/structures/bins"
	"structbook/calc/record"
)

// section is the right half of a vertical cut through the bunker, in m.
type section struct {
	half, wall, plate, beam float64
	foot, top               float64
	face                    []draw.Point // the plate's inner face, from the top down
}

// cutThrough gives the section that cuts the walls of one side, and so runs along the other.
func (b *bunker) cutThrough(s *design.Sheet, side int) section {
	half, foot := s.Get(sides[side].other)/2, b.frame.Top
	return section{half, s.Get("t") / 1000, s.Get("t_h") / 1000, s.Get("b_e") / 1000, foot, foot + s.Get("H"),
		[]draw.Point{draw.P(half, foot), draw.P(s.Get("a")/2, s.Get("h_o"))}}
}

func (g section) beamCorner(level float64) draw.Point { return draw.P(g.half+(g.wall-g.beam)/2, level) }

func (g section) outlines() [][]draw.Point {
	beam := func(level float64) []draw.Point {
		return draw.Shift(draw.Rect(0, 0, g.beam, g.beam), g.beamCorner(level))
	}
	return [][]draw.Point{draw.Rect(g.half, g.foot, g.half+g.wall, g.top), draw.Band(g.plate, g.face...), beam(g.top), beam(g.foot - g.beam)}
}

func (b *bunker) drawings(s *design.Sheet) {
	if !s.Recording() {
		return
	}
	s.Section("Drawings")
	s.Draw("Sectional elevation", func(d *draw.Canvas) { b.elevation(s, d) })
	s.Draw("Plan", func(d *draw.Canvas) { b.plan(s, d) })
	s.Draw("Level section through the walls: one quarter", func(d *draw.Canvas) { b.wallPlan(s, d) })
	for i, title := range []string{"Half section through a long wall", "Half section through a short wall"}[:b.distinct()] {
		if b.square {
			title = "Half section through a wall and the hopper"
		}
		s.Draw(title, func(d *draw.Canvas) { b.halfSection(s, d, i) })
		if i == 0 {
			s.Draw("Junction of wall and hopper", func(d *draw.Canvas) { b.junctionDetail(s, d) })
		}
		s.Draw([]string{"Hopper plate", "Short hopper plate"}[i]+", laid flat: inner face (left) and outer",
			func(d *draw.Canvas) { b.plateBars(s, d, i) })
		s.Draw([]string{"Edge beams: top (left) and foot", "Edge beams of the short sides: top (left) and foot"}[i], func(d *draw.Canvas) {
			b.top[i].Section(d)
			b.junction[i].Draw(d, draw.P(1.4*b.top[i].Width/1000, 0))
		})
	}
	b.frame.Details(s)
}

func (b *bunker) elevation(s *design.Sheet, d *draw.Canvas) {
	g := b.cutThrough(s, 1)
	d.Height(140)
	b.frame.Elevation(s, d)
	ridge := g.half - s.Get("B")/2
	right := []draw.Point{draw.P(ridge, g.top+s.Get("s")), draw.P(g.half, g.top), g.face[0], g.face[1]}
	d.Shade(draw.Soil, draw.Symmetric(right...)...)
	for _, outline := range g.outlines() {
		d.Cut(outline...)
		d.Cut(draw.Mirror(outline...)...)
	}
	d.Level(draw.P(g.half+g.wall, g.top), "Top of wall")
	d.DimX(-g.half, g.half, g.top).As("%.0f inside")
	d.DimY(g.foot, g.top, -g.half-g.wall)
}

func (b *bunker) plan(s *design.Sheet, d *draw.Canvas) {
	x, y, t, a := s.Get("L")/2, s.Get("B")/2, s.Get("t")/1000, s.Get("a")
	d.Height(85)
	d.Cut(draw.Rect(-x-t, -y-t, x+t, y+t)...)
	inside, outlet := draw.Rect(-x, -y, x, y), draw.Square(draw.Point{}, a)
	d.Hole(inside...)
	d.Polygon(draw.Outline, outlet...)
	for i := range inside {
		d.Line(draw.Outline, inside[i], outlet[i])
	}
	d.Note(draw.P(a/2, 0), "Outlet, "+design.Num(1000*a).String()+" square")
	d.DimX(-x, x, y).As("%.0f inside")
	d.DimY(-y, y, -x).As("%.0f inside")
	b.frame.Plan(s, d)
}

// wallPlan draws a corner, with half of each wall that meets there.
func (b *bunker) wallPlan(s *design.Sheet, d *draw.Canvas) {
	t, cover, column := s.Get("t")/1000, s.Get("c_w")/1000, s.Get("c")/1000
	x, y := s.Get("L")/2, s.Get("B")/2
	d.Height(115)
	d.Cut(draw.P(0, y), draw.P(x, y), draw.P(x, 0), draw.P(x+t, 0), draw.P(x+t, y+t), draw.P(0, y+t))
	d.Cut(draw.Square(draw.P(x+t/2, y+t/2), column)...)
	d.Note(draw.P(x+t/2+column/2, y+t/2+column/2), "Column; its bars are drawn apart")
	for i, w := range b.walls {
		along, out := []float64{x, y}[i], []float64{y, x}[i]
		at := func(u, v float64) draw.Point { return []draw.Point{draw.P(u, v), draw.P(v, u)}[i] }
		far, apart := along+t-cover, 0.015*float64(1+i) // bars that meet at the corner are drawn side by side
		leg := func(bar record.Bar) float64 { return min(bar.Legs[0], out) }
		// An inner bar crosses the corner and turns along the far face: it never bends round the inside.
		d.Bar(w.inner, at(0, out+cover), at(far-2*apart, out+cover), at(far-2*apart, out+cover-leg(w.inner)))
		d.Bar(w.outer, at(0, out+t-cover), at(far-apart, out+t-cover), at(far-apart, out+t-cover-leg(w.outer)))
		d.Dots(w.vertical, at(0.05, out+cover+0.014), at(along, out+cover+0.014))
		d.Dots(w.vertical, at(0.05, out+t-cover-0.014), at(along, out+t-cover-0.014))
		d.Across(at(along/3, out+t), at(along/3, out))
		d.Line(draw.Centre, at(0, -0.1), at(0, out+t+0.15))
	}
	d.DimX(0, x, 0)
	d.DimY(0, y, 0)
}

func (b *bunker) halfSection(s *design.Sheet, d *draw.Canvas, side int) {
	g := b.cutThrough(s, side)
	slant := draw.Length(g.face)
	d.Height(210)
	b.bars(s, d, side, math.Inf(1), slant)
	b.top[side].Draw(d, g.beamCorner(g.top))
	for _, depth := range []float64{s.Get("c_h") / 1000, g.plate - s.Get("c_h")/1000} {
		d.Dot(b.trimmers, draw.Along(draw.Offset(depth, g.face...), slant-0.05))
	}
	d.Line(draw.Centre, draw.P(0, g.face[1].Y-0.3), draw.P(0, g.top+g.beam))
	d.DimX(0, g.face[1].X, g.face[1].Y)
	d.DimX(0, g.half, g.face[1].Y)
	d.DimY(g.face[1].Y, g.foot, 0)
	d.DimY(g.foot, g.top, 0)
}

func (b *bunker) junctionDetail(s *design.Sheet, d *draw.Canvas) {
	g := b.cutThrough(s, 0)
	d.Height(130)
	b.bars(s, d, 0, min(s.Get("H"), b.plates[0].sloped.Legs[1]+0.15), min(draw.Length(g.face), 0.3+g.beam))
	d.DimY(g.foot-g.beam, g.foot, g.beamCorner(0).X)
}

// bars draws the foot beam with the wall up to a height above it, and the plate for a length down its slope.
func (b *bunker) bars(s *design.Sheet, d *draw.Canvas, side int, height, slant float64) {
	g, w, p := b.cutThrough(s, side), b.walls[side], b.plates[side]
	cover, plateCover := s.Get("c_w")/1000, s.Get("c_h")/1000
	top, face := min(g.top, g.foot+height), []draw.Point{g.face[0], draw.Along(g.face, slant)}
	d.Cut(draw.Rect(g.half, g.foot, g.half+g.wall, top)...)
	d.Cut(draw.Band(g.plate, face...)...)
	bins.Bench(d, g.face[0], (g.beam-g.wall)/2, p.slope.Value)
	b.junction[side].Draw(d, g.beamCorner(g.foot-g.beam))
	inner, outer, low := g.half+cover, g.half+g.wall-cover, g.foot-g.beam+0.06
	d.Dots(w.inner, draw.P(inner, g.foot+0.05), draw.P(inner, top-0.05))
	d.Dots(w.outer, draw.P(outer, g.foot+0.05), draw.P(outer, top-0.05))
	upright := func(bar record.Bar, x, foot, turn float64) (end draw.Point) {
		end = draw.P(x, min(foot+bar.Legs[0], g.foot+height))
		d.Bar(bar, end, draw.P(x, foot), draw.P(x+turn*min(bar.Legs[1], g.beam/2-0.04), foot))
		return end
	}
	upright(w.vertical, inner+0.012, low, -1)
	upright(w.vertical, outer-0.012, low, 1)
	d.Tag(w.junction, upright(w.junction, inner+0.022, low+0.02, 1)) // in the same layer, and drawn beside it

	for i, depth := range []float64{plateCover, g.plate - plateCover} {
		level := draw.Offset(depth, g.face...)
		d.Dots([]record.Bar{p.inner, p.outer}[i], draw.Along(level, 0.15), draw.Along(level, slant-0.12))
		line := draw.Offset(depth+float64(1-2*i)*0.014, g.face...)
		x := g.half + g.wall*[]float64{0.5, 0.58}[i]
		bend := draw.P(x, line[0].Y+(x-line[0].X)*math.Tan(p.slope.Value*math.Pi/180))
		d.Bar(p.sloped, draw.Add(bend, draw.P(0, p.sloped.Legs[1])), bend, draw.Along(line, slant-0.03))
	}
	if lining := s.Get("t_l") / 1000; lining > 0 {
		d.Shade(draw.Soil, draw.Band(-lining, face...)...)
		d.Note(draw.Along(draw.Offset(-lining/2, g.face...), 0.5*slant), "Lining, "+design.Num(1000*lining).String())
	}
	middle := draw.Along(g.face, 0.7*slant)
	d.Across(draw.Offset(g.plate, middle, g.face[1])[0], middle)
	d.Across(draw.P(g.half+g.wall, (g.foot+2*top)/3), draw.P(g.half, (g.foot+2*top)/3))
}

// plateBars draws one plate laid flat, to show where its bars stop at the valleys.
func (b *bunker) plateBars(s *design.Sheet, d *draw.Canvas, side int) {
	p, slant := b.plates[side], draw.Length(b.cutThrough(s, side).face)
	top, outlet := s.Get(sides[side].edge)/2, s.Get("a")/2
	d.Height(75)
	d.Polygon(draw.Outline, draw.P(-top, slant), draw.P(top, slant), draw.P(outlet, 0), draw.P(-outlet, 0))
	d.Line(draw.Centre, draw.P(0, -0.1), draw.P(0, slant+0.1))
	for i, level := range [...]record.Bar{p.inner, p.outer} {
		sign := float64(2*i - 1)
		for y := slant - 0.05; y > 0.1; y -= level.Spacing / 1000 {
			d.Bar(level, draw.P(0, y), draw.P(sign*(outlet+(top-outlet)*y/slant), y))
		}
		for x := p.sloped.Spacing / 2000; x < top-0.05; x += p.sloped.Spacing / 1000 {
			d.Bar(p.sloped, draw.P(sign*x, slant), draw.P(sign*x, max(0.03, slant*(x-outlet)/(top-outlet))))
		}
	}
	d.Bar(b.trimmers, draw.P(-outlet-0.05, 0.05), draw.P(outlet+0.05, 0.05))
	d.Note(draw.P((top+outlet)/2, slant/2), "Valley: level bars cross it, and turn into the outer face of the next plate")
	d.DimX(-top, top, slant)
	d.DimX(-outlet, outlet, 0)
	d.DimY(0, slant, -top)
}
