package boxtank

import (
	"structbook/calc/internal/design"
	"structbook/calc/internal/draw"
)

// pipe passes through a short wall, at a height above the floor and a share of the width.
type pipe struct {
	name          string
	far           bool // in the wall at the far end
	height, share float64
}

func (b *Box) pipes(g sizes, water float64) []pipe {
	high := min(water+pipeHole/2, g.height-pipeHole)
	all := []pipe{{"Inlet", false, high, 0.5}, {"Overflow", true, high, 0.75}, {"Outlet", true, min(haunch+pipeHole, high), 0.5}}
	if b.Roof == nil {
		all = append(all, pipe{"Washout", true, pipeHole / 4, 0.25})
	}
	return all
}

// reach gives the ends of a pipe, along the tank.
func (p pipe) reach(g sizes) (inside, outside float64) {
	if p.far {
		return g.sides[0] - 0.1, g.sides[0] + g.wall + g.toe + 0.3
	}
	return 0.1, -g.wall - g.toe - 0.3
}

func (b *Box) plan(d *draw.Canvas, g sizes, water float64) {
	length, width, edge := g.sides[0], g.sides[1], g.wall+g.toe
	d.Height(110)
	d.Polygon(draw.Outline, draw.Rect(-edge, -edge, length+edge, width+edge)...)
	d.Cut(draw.Rect(-g.wall, -g.wall, length+g.wall, width+g.wall)...)
	d.Hole(draw.Rect(0, 0, length, width)...)
	b.Columns.plan(whole(d), g)
	b.Columns.dimension(d, g)
	for _, p := range b.pipes(g, water) {
		inside, outside := p.reach(g)
		y := p.share * width
		d.Polygon(draw.Water, draw.Rect(inside, y-pipeHole/4, outside, y+pipeHole/4)...)
		if p.far {
			d.Note(draw.P(outside, y), p.name)
		} else {
			d.Text(draw.P(0.1+length/16, y+min(width/6, 0.4+length/30)), p.name)
		}
	}
	if b.Roof != nil {
		places := g.manholes()
		for _, x := range places {
			d.Polygon(draw.Hidden, draw.Square(draw.P(x, g.holeLine), opening)...)
		}
		d.Note(draw.P(places[0], g.holeLine-opening/2), "Manhole, over a sump")
		if d.DimX(places[0], length, g.holeLine); g.holeLine != width/2 {
			d.DimY(0, g.holeLine, places[len(places)-1])
		}
	}
	d.DimX(0, length, width).As("%.0f inside")
	d.DimX(-edge, length+edge, -edge)
	d.DimX(-edge, -g.wall, -edge)
	d.DimY(0, width, 0).As("%.0f inside")
	d.DimY(-edge, width+edge, -edge)
}

func (b *Box) elevation(s *design.Sheet, d *draw.Canvas, g sizes, water float64) {
	length, edge, floor := g.sides[0], g.wall+g.toe, b.FloorLevel
	d.Height(85)
	d.Shade(draw.Water, draw.Rect(0, floor, length, floor+water)...)
	b.concrete(whole(d), g, length)
	b.Columns.beyond(whole(d), g, 0, floor)
	margin := 0.6 + length/30
	if b.Roof == nil {
		d.Ground(-edge-margin, -edge, 0)
		d.Ground(length+edge, length+edge+margin, 0)
	} else {
		d.Ground(-edge-margin, -g.wall, 0)
		d.Ground(length+g.wall, length+edge+margin, 0)
		for _, x := range g.manholes() {
			d.Hole(draw.Rect(x-opening/2, 0, x+opening/2, g.roof)...)
		}
		b.sumpSection(d, g, g.manholes()[0])
	}
	for _, p := range b.pipes(g, water) {
		inside, outside := p.reach(g)
		d.Polygon(draw.Water, draw.Rect(inside, floor+p.height-pipeHole/4, outside, floor+p.height+pipeHole/4)...)
		d.Level(draw.P(outside, floor+p.height), p.name)
	}
	if s.Given("water_table_depth") && s.Get("d_w") < g.height+g.base {
		y := -s.Get("d_w")
		d.Line(draw.Water, draw.P(-edge-margin, y), draw.P(-g.wall, y))
		d.Level(draw.P(-edge-margin/2, y), "Ground water")
	}
	d.Level(draw.P(length+g.wall, floor+g.height), "Top of wall")
	d.Level(draw.P(0.7*length, floor+water), "Full supply")
	d.Level(draw.P(0.6*length, floor), "Floor")
	d.DimX(0, length, floor-g.base).As("%.0f inside")
	d.DimY(floor, floor+g.height, -g.wall)
	d.DimY(floor-g.base, floor, -edge)
}

// concrete draws a vertical cut through the tank, where it has this span.
func (b *Box) concrete(v view, g sizes, span float64) {
	edge, floor := g.wall+g.toe, b.FloorLevel
	if low, high := draw.P(-edge-lean, floor-g.base-lean), draw.P(span+edge+lean, floor-g.base); v.meets(low, high) {
		v.Shade(draw.Soil, draw.Map(draw.Rect(low.X, low.Y, high.X, high.Y), v.clamp)...)
	}
	v.block(-edge, floor-g.base, span+edge, floor)
	if k := b.Key; k.depth > 0 {
		v.block(-edge, floor-g.base-k.depth, k.width-edge, floor-g.base)
		v.block(span+edge-k.width, floor-g.base-k.depth, span+edge, floor-g.base)
	}
	v.block(-g.wall, floor, 0, floor+g.height)
	v.block(span, floor, span+g.wall, floor+g.height)
	if b.Roof != nil {
		v.block(-g.wall, floor+g.height, span+g.wall, floor+g.height+g.roof)
	}
}

func (b *Box) sumpSection(d *draw.Canvas, g sizes, x float64) {
	half, floor := opening/2, b.FloorLevel
	d.Cut(draw.Rect(x-half-g.base, floor-g.base-sumpDepth, x+half+g.base, floor)...)
	d.Hole(draw.Rect(x-half, floor-sumpDepth, x+half, floor)...)
}

// Sketch shows a form's user which dimension is which.
func Sketch(d *draw.Canvas, buried bool) {
	b, g := &Box{}, sizes{height: 2.5, wall: 0.3, base: 0.35, toe: 0.5}
	const span, water = 4.5, 2.0
	d.NotToScale()
	d.Shade(draw.Water, draw.Rect(0, 0, span, water)...)
	ground, gap, part := 0.0, g.wall+g.toe, "floor"
	if buried {
		b.Roof, g.roof, ground, gap, part = &Roof{}, 0.2, g.height, g.wall, "base"
		d.Note(draw.P(span-1, g.height+g.roof/2), "roof thickness")
		d.DimY(0, g.height, -g.wall).Say("height")
		d.Line(draw.Water, draw.P(-1.4, 1.4), draw.P(-g.wall, 1.4))
		d.DimY(1.4, g.height, -1.4).Say("water table depth")
	} else {
		d.DimY(0, water, -g.wall).Say("water depth")
	}
	b.concrete(whole(d), g, span)
	d.Ground(-1.4, -gap, ground)
	d.Ground(span+gap, span+1.4, ground)
	d.Note(draw.P(span-0.5, (water+g.height)/2), "freeboard")
	d.Note(draw.P(span+g.wall/2, 1.2), "wall thickness")
	d.Note(draw.P(span+g.wall+g.toe, -g.base/2), part+" thickness")
	d.DimX(0, span, -g.base).Say("length, or width")
	d.DimX(-g.wall-g.toe, -g.wall, -g.base).Say(part + " projection")
}
