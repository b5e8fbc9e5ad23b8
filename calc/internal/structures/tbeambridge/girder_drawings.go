package tbeambridge

import (
	"math"

	"structbook/calc/formula"
	"structbook/calc/internal/design"
	"structbook/calc/internal/draw"
	"structbook/calc/internal/structures/decks"
	"structbook/calc/record"
)

// sideLevels gives the heights of the side bars, with the top of the slab at 0.
func (w *web) sideLevels(bottom rows, slab float64) []draw.Point {
	return draw.Spread(w.side.Each+2, draw.P(0, bottom.level(0)-w.depth), draw.P(0, -slab))[1 : w.side.Each+1]
}

// inner gives how far from the web's centre the centre of a corner bar is.
func (w *web) inner(diameter float64) float64 { return w.width/2 - (insideLinks+diameter/2)/1000 }

func (w *web) row(d *draw.Canvas, bar record.Bar, y float64) {
	d.Dot(bar, draw.Spread(bar.Each, draw.P(-w.inner(bar.Diameter), y), draw.P(w.inner(bar.Diameter), y))...)
}

// cut draws the web and a stub of the slab, with links and side bars.
func (w *web) cut(d *draw.Canvas, links linkSet, bottom rows, slab float64) {
	half, low := w.width/2-decks.Cover, decks.Cover-w.depth
	d.Cut(draw.Rect(-w.width/2, -w.depth, w.width/2, 0)...)
	d.Cut(draw.Rect(-w.width/2-0.2, -slab, w.width/2+0.2, 0)...)
	d.Link(links.outer, draw.P(-half, low), draw.P(half, -w.head))
	if w.legs == 4 {
		d.Link(links.inner, draw.P(-links.inner.Legs[0]/2, low), draw.P(links.inner.Legs[0]/2, -w.head))
	}
	for _, p := range w.sideLevels(bottom, slab) {
		d.Dot(w.side, draw.P(-w.inner(w.side.Diameter), p.Y), draw.P(w.inner(w.side.Diameter), p.Y))
	}
	d.DimX(-w.width/2, w.width/2, -w.depth)
}

func (g *girder) sections(d *draw.Canvas, slab float64) {
	d.Height(100)
	d.DimY(-g.depth, 0, -g.width/2)
	d.DimY(-slab, 0, -g.width/2-0.2)
	for view, link := range []linkSet{g.zones[0], g.zones[len(g.zones)-1]} {
		d.MoveTo(draw.P(float64(view)*(g.width+0.6), 0))
		g.cut(d, link, g.bottom, slab)
		d.Text(draw.P(0, g.depth/20), [...]string{"At the bearing", "At mid-span"}[view])
		g.row(d, g.hangers, -g.head-(largestLink+g.hangers.Diameter/2)/1000)
		for i := range g.runs {
			if run, y := &g.runs[i], g.bottom.level(i)-g.depth; view == 1 {
				g.row(d, run.Bar(), y)
				if below := y - g.bottom.pitch/2000; i > 0 {
					d.Bar(g.spacers, draw.P(-g.inner(0), below), draw.P(g.inner(0), below))
				}
			} else if run.Leg > 0 {
				g.row(d, run.End(), y)
			}
		}
	}
}

func (g *girder) elevation(s *design.Sheet, d *draw.Canvas) {
	span, half, slab := s.Get("L"), s.Get("L_t")/2, s.Get("t")/1000
	inner, step := half-decks.Cover, span/2/halfSteps
	d.Height(150)
	d.Polygon(draw.Outline, draw.Rect(-half, -g.depth, half, 0)...)
	d.Line(draw.Hidden, draw.P(-half, -slab), draw.P(half, -slab))
	d.Line(draw.Centre, draw.P(0, 0.2), draw.P(0, -g.depth-0.2))
	for i, links := range g.zones {
		link := links.outer
		from, to := step*float64(zoneEnds[i])-span/2, step*float64(zoneEnds[i+1])-span/2
		if i == 0 {
			from = -inner
		}
		for _, each := range []record.Bar{link, links.inner} {
			d.Repeat(each, draw.P(to-from, 0), draw.P(from, decks.Cover-g.depth), draw.P(from, -g.head))
		}
		d.Tag(link, draw.P(from+(to-from)/3, -g.head))
		d.DimX(from, to, -g.depth).As("%.0f, " + link.Mark)
	}
	d.Bar(g.hangers, draw.P(0, -g.head-0.02), draw.P(inner, -g.head-0.02))
	for _, p := range g.sideLevels(g.bottom, slab) {
		d.Bar(g.side, p, draw.P(inner, p.Y))
	}
	for _, x := range []float64{-span / 2, span / 2} {
		d.Solid(draw.Outline, draw.Rect(x-0.15, -g.depth, x+0.15, -g.depth-0.06)...)
	}
	for i, run := range g.runs {
		level := g.bottom.level(i) - g.depth
		d.Line(record.BarLayer, draw.P(0, level), draw.P(run.Length/2, level))
	}
	d.DimX(-span/2, span/2, -g.depth).As("%.0f between bearings")
	d.DimY(-g.depth, 0, -half)
}

func (g *girder) drawRows(s *design.Sheet, d *draw.Canvas) {
	span := s.Get("L")
	pitch := span/25 + g.runs[0].Leg/2
	for _, x := range []float64{-span / 2, span / 2} {
		d.Line(draw.Centre, draw.P(x, -pitch/2), draw.P(x, float64(len(g.runs))*pitch))
	}
	for i := range g.runs {
		run := &g.runs[i]
		run.Draw(d, float64(i)*pitch, span/200)
		if run.Leg == 0 {
			d.DimX(-span/2, -run.Length/2, 0).As("%.0f to " + run.End().Mark)
		}
	}
	g.runs[0].DimLaps(d, 0)
	d.DimX(-span/2, span/2, 0).As("%.0f between bearings")
}

// drawForces draws a cross girder as a free beam.
func drawForces(d *draw.Canvas, k deck, dead float64, forces []force) {
	half := k.girder(k.count - 1)
	left, right := min(-half, forces[0].at), max(half, forces[len(forces)-1].at)
	size := (right - left) / 12
	d.NotToScale()
	d.Height(55)
	d.Line(draw.Outline, draw.P(left, 0), draw.P(right, 0))
	d.Shade(draw.Load, draw.Rect(-half, 0, half, size/5)...)
	d.Note(draw.P(half, size/10), "Dead load, "+formula.Format(dead)+" kN/m")
	for i, f := range forces {
		d.Arrow(draw.P(f.at, -math.Copysign(size, f.up)), draw.P(f.at, 0), formula.Format(math.Abs(f.up)))
		d.DimX(forces[max(0, i-1)].at, f.at, -1.5*size)
	}
}

func (c *crossGirder) elevation(d *draw.Canvas, g shape) {
	d.Polygon(draw.Outline, draw.Rect(-g.face(), -c.depth, g.face(), 0)...)
	for i := range g.count {
		d.Cut(draw.Rect(g.girder(i)-g.web/2, -g.depth, g.girder(i)+g.web/2, 0)...)
		if from := g.girder(i) + g.web/2 + 0.05; i < g.count-1 {
			d.Repeat(c.link.outer, draw.P(g.spacing-g.web-0.1, 0), draw.P(from, decks.Cover-c.depth), draw.P(from, -c.head))
			d.DimX(g.girder(i), g.girder(i+1), -g.depth)
		}
	}
	bent := func(bar record.Bar, y, up float64) {
		half := bar.Legs[1] / 2
		d.Bar(bar, draw.P(-half, y+up*bar.Legs[0]), draw.P(-half, y), draw.P(half, y), draw.P(half, y+up*bar.Legs[0]))
	}
	for i, bar := range c.bottomBars {
		bent(bar, c.bottom.level(i)-c.depth, 1)
	}
	for i, bar := range c.topBars {
		bent(bar, -c.top.level(i), -1)
	}
	for _, p := range c.sideLevels(c.bottom, g.slab) {
		d.Bar(c.side, draw.P(-c.side.Legs[0]/2, p.Y), draw.P(c.side.Legs[0]/2, p.Y))
	}
	d.DimY(-c.depth, 0, -g.face())
}

func (c *crossGirder) section(d *draw.Canvas, slab float64) {
	d.Height(75)
	c.cut(d, c.link, c.bottom, slab)
	for i, bar := range c.bottomBars {
		c.row(d, bar, c.bottom.level(i)-c.depth)
	}
	for i, bar := range c.topBars {
		c.row(d, bar, -c.top.level(i))
	}
	d.DimY(-c.depth, 0, -c.width/2)
}
