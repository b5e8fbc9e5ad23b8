package boxculvert

import (
	"fmt"
	"math"

	"structbook/calc/internal/draw"
	"structbook/calc/record"
)

// apart is the offset in m at which bars of one layer are drawn, so that each can be followed.
const apart = 0.022

// diagonal gives the ends of a haunch bar, in the wall and in the slab, from the inner corner of a top right haunch.
func diagonal(slab, wall, cover float64) [2]draw.Point {
	line := math.Sqrt2*cover - haunch // x + y along the bar
	return [2]draw.Point{draw.P(wall-cover, line-wall+cover), draw.P(line-slab+cover, slab-cover)}
}

func bothSides(d *draw.Canvas, bar record.Bar, points ...draw.Point) {
	d.Bar(bar, points...)
	d.Bar(bar, draw.Mirror(points...)...)
}

// linkPlaces gives the distances of the rows of links from a support's face.
func (m *member) linkPlaces() []float64 {
	places := make([]float64, m.linkRows)
	for i := range places {
		places[i] = m.linkZone * (float64(i) + 0.5) / float64(m.linkRows)
	}
	return places
}

// behind gives the distance in m from a layer of main bars to the distribution bars inside it.
func (m *member) behind() float64 { return (m.innerBars.Diameter + m.distribution.Diameter) / 2000 }

func (c *culvert) barSection(d *draw.Canvas, g shape) {
	d.Height(165)
	g.concrete(d)
	c.top.slabBars(d, g, g.height, 1)
	c.bottom.slabBars(d, g, 0, -1)

	m, near, far := &c.wall, g.half+g.cover, g.outside()-g.cover
	low, high := g.cover-g.bottom, g.height+g.top-g.cover
	bothSides(d, m.innerBars, draw.P(far-apart, low+apart), draw.P(near, low+apart), draw.P(near, high-apart), draw.P(far-apart, high-apart))
	bothSides(d, m.outerBars, draw.P(far-2*apart, high-m.outerRun[0]), draw.P(far-2*apart, low+m.outerRun[1]))
	for _, side := range []float64{1, -1} {
		for _, x := range []float64{near + m.behind(), far - m.behind() - apart} {
			d.Dots(m.distribution, draw.P(side*x, haunch/2), draw.P(side*x, g.height-haunch/2))
		}
	}
	for _, at := range m.linkPlaces() {
		bothSides(d, m.links, draw.P(near, at), draw.P(far, at))
		bothSides(d, m.links, draw.P(near, g.height-at), draw.P(far, g.height-at))
	}
	upperEnd, lowerEnd := high-c.upper.wallLeg, low+c.lower.wallLeg
	if upperEnd < lowerEnd {
		d.DimY(upperEnd, lowerEnd, -g.outside()).As("%.0f lap")
	}
	d.DimY(max(upperEnd, lowerEnd), high, -g.outside())
	d.DimY(low, min(upperEnd, lowerEnd), -g.outside())
}

// slabBars draws a slab whose inner face is at a level, with its corners. out is 1 for the top slab, and -1 for the bottom.
func (m *member) slabBars(d *draw.Canvas, g shape, level, out float64) {
	at := func(x, depth float64) draw.Point { return draw.P(x, level+out*depth) }
	c, end, near, far := m.corners[0], g.outside()-g.cover, g.cover, m.t/1000-g.cover
	d.Bar(m.innerBars, at(apart-end, far-apart), at(apart-end, near), at(end-apart, near), at(end-apart, far-apart))
	side := end
	if out < 0 {
		side -= apart / 2 // to show the lap in the wall
	}
	if c.across {
		d.Bar(c.bars, at(-side, far-c.wallLeg), at(-side, far), at(side, far), at(side, far-c.wallLeg))
	} else {
		bothSides(d, c.bars, at(side, far-c.wallLeg), at(side, far), at(end-c.slabLeg, far))
		d.DimX(-end, c.slabLeg-end, at(0, far).Y)
	}
	d.Bar(m.outerBars, at(m.outerRun[0]-end, far-apart), at(end-m.outerRun[1], far-apart))
	ends := diagonal(m.t/1000, g.wall, g.cover)
	bothSides(d, c.diagonals, at(g.half+ends[0].X, ends[0].Y), at(g.half+ends[1].X, ends[1].Y))
	half := m.distributed(2*g.outside(), g.cover) / 2
	for _, depth := range []float64{near + m.behind(), far - m.behind() - apart} {
		d.Dots(m.distribution, at(-half, depth), at(half, depth))
	}
	for _, from := range m.linkPlaces() {
		bothSides(d, m.links, at(g.half-from, near), at(g.half-from, far))
	}
	d.DimX(g.half-m.linkZone, g.half, at(0, far).Y).Say(fmt.Sprintf("%d rows of links in %.0f", m.linkRows, 1000*m.linkZone))
}

// cornerDetail draws the bottom right corner, about its inner angle.
func (c *culvert) cornerDetail(d *draw.Canvas, g shape) {
	left, high := -max(0.6, g.bottom+0.25), max(0.6, g.wall+0.25)
	far, low := g.wall-g.cover, g.cover-g.bottom
	d.Height(100)
	d.Cut(draw.P(left, -g.bottom), draw.P(g.wall, -g.bottom), draw.P(g.wall, high), draw.P(0, high), draw.P(0, haunch), draw.P(-haunch, 0), draw.P(left, 0))
	d.Bar(c.lower.bars, draw.P(max(left, far-c.lower.slabLeg), low), draw.P(far, low), draw.P(far, min(high, low+c.lower.wallLeg)))
	d.Bar(c.bottom.innerBars, draw.P(left, -g.cover), draw.P(far-apart, -g.cover), draw.P(far-apart, low+2*apart))
	d.Bar(c.wall.innerBars, draw.P(g.cover, high), draw.P(g.cover, low+apart), draw.P(far-2*apart, low+apart))
	ends := diagonal(g.bottom, g.wall, g.cover)
	d.Bar(c.lower.diagonals, draw.P(ends[0].X, -ends[0].Y), draw.P(ends[1].X, -ends[1].Y))
	for x := far - 0.05; x > left; x -= c.bottom.distribution.Spacing / 1000 {
		d.Dot(c.bottom.distribution, draw.P(x, -g.cover-c.bottom.behind()), draw.P(x, low+c.bottom.behind()))
	}
	for y := haunch / 2; y < high; y += c.wall.distribution.Spacing / 1000 {
		d.Dot(c.wall.distribution, draw.P(g.cover+c.wall.behind(), y), draw.P(far-c.wall.behind(), y))
	}
	d.DimX(-haunch, 0, high)
	d.DimX(0, g.wall, high)
	d.DimY(0, haunch, left)
	d.DimY(-g.bottom, 0, left)
	d.DimX(far, g.wall, -g.bottom).As("%.0f to the bar's centre")
}

// alongBarrel draws a length of the barrel cut at mid-span, with the height of the vent broken.
func (c *culvert) alongBarrel(d *draw.Canvas, g shape) {
	const length, vent, first = 1.5, 0.6, 0.05
	d.Height(90)
	d.Cut(draw.Rect(0, -g.bottom, length, 0)...)
	d.Cut(draw.Rect(0, vent, length, vent+g.top)...)
	row := func(bar record.Bar, y float64) {
		for x := first; x < length && bar.Mark != ""; x += bar.Spacing / 1000 {
			d.Dot(bar, draw.P(x, y))
		}
	}
	for _, slab := range []struct {
		*member
		level, out float64
	}{{&c.top, vent, 1}, {&c.bottom, 0, -1}} {
		near, far, outerBars := slab.level+slab.out*g.cover, slab.level+slab.out*(slab.t/1000-g.cover), slab.outerBars
		if slab.corners[0].across {
			outerBars = slab.corners[0].bars
		}
		row(slab.innerBars, near)
		row(outerBars, far)
		for _, y := range []float64{near + slab.out*slab.behind(), far - slab.out*slab.behind()} {
			d.Bar(slab.distribution, draw.P(0, y), draw.P(length, y))
		}
		d.DimX(first, first+slab.innerBars.Spacing/1000, near)
		d.DimY(slab.level, slab.level+slab.out*slab.t/1000, 0)
	}
	for x := first; x < length; x += c.wall.innerBars.Spacing / 1000 {
		d.Bar(c.wall.innerBars, draw.P(x, 0), draw.P(x, vent))
	}
	for y := haunch / 2; y < vent; y += c.wall.distribution.Spacing / 1000 {
		d.Bar(c.wall.distribution, draw.P(0, y), draw.P(length, y))
	}
	d.DimY(0, vent, 0).Say("vent, shortened")
}
