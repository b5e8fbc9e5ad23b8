package boxtank

import (
	"strconv"

	"structbook/calc/internal/design"
	"structbook/calc/internal/draw"
	"structbook/calc/internal/members"
	"structbook/calc/record"
)

// inside is how far a second layer of bars is drawn behind the first, in m.
const inside = 0.018

// Drawings adds the tank's drawings. It reads the depth of water h_l.
func (b *Box) Drawings(s *design.Sheet) {
	if !s.Recording() {
		return
	}
	g, water, floor := b.sizes(s), s.Get("h_l"), b.FloorLevel
	s.Say("Inner bars cross at a corner and anchor in the far face: they never bend round it. " +
		"Give every inside corner a 150 mm haunch, and every construction joint a water bar. " +
		"The walls' vertical bars, and the slabs' bars across the width, lie nearest to each face.")
	if b.Roof == nil {
		s.Provide("Cover to the centres of those bars: {c_w} mm in the walls, and {c_b} mm in the floor.")
	} else {
		s.Provide("Cover to the centres of those bars: {c_w} mm in the walls, {c_b} mm in the base, and {c_r} mm in the roof.")
	}
	title := "Plan"
	if b.Tanks > 1 {
		title = "Plan of each of the " + strconv.Itoa(b.Tanks) + " tanks"
	}
	s.Draw(title, func(d *draw.Canvas) { b.plan(d, g, water) })
	s.Draw("Long section, with levels", func(d *draw.Canvas) { b.elevation(s, d, g, water) })
	s.Draw("Horizontal section at a corner", func(d *draw.Canvas) { b.corner(d, g) })
	for i, title := range [2]string{"Cross section: a long wall", "Long section: a short wall"} {
		s.Draw(title, func(d *draw.Canvas) {
			v, half := whole(d), g.sides[1-i]/2
			v.high.X = min(half, max(g.height, b.Base.Top[i].endLength()+0.3))
			d.Height(150)
			b.section(v, g, i)
			if v.high.X == half {
				d.Line(draw.Centre, draw.P(half, floor-g.base-0.3), draw.P(half, floor+g.height+g.roof+0.2))
				d.DimX(0, half, floor-g.base)
			}
			d.DimY(floor, floor+g.height, -g.wall)
			d.DimX(-g.wall-g.toe, -g.wall, floor-g.base)
		})
	}
	s.Draw("Joint of a long wall with the base", func(d *draw.Canvas) {
		v := whole(d)
		v.high = draw.P(min(g.sides[1]/2, max(1, g.base+0.3)), floor+min(0.75*g.height, max(0.9, g.wall+0.3)))
		d.Height(85)
		b.section(v, g, 0)
	})
	if b.Roof != nil {
		s.Draw("Joint of a long wall with the roof", func(d *draw.Canvas) {
			v := whole(d)
			v.low.Y, v.high.X = floor+g.height-min(0.9, 0.6*g.height), min(g.sides[1]/2, b.Roof.ties.Legs[0])
			d.Height(75)
			b.section(v, g, 0)
		})
		s.Draw("Section through the sump", func(d *draw.Canvas) { b.sumpBars(d, g) })
		s.Draw("Roof: plan of the bars", func(d *draw.Canvas) { b.roofPlan(d, g) })
	}
	s.Draw(map[bool]string{true: "Floor", false: "Base"}[b.Roof == nil]+": plan of the bars", func(d *draw.Canvas) { b.Base.plan(d, g, g.wall+g.toe, b.Columns) })
	s.Draw("Trimmers at a pipe, on both faces", func(d *draw.Canvas) {
		d.Height(35)
		d.Cut(draw.Square(draw.Point{}, 3*pipeHole)...)
		d.Hole(draw.Arc(draw.Point{}, pipeHole/2, 0, 360)...)
		d.Hoop(b.pipeTrimmers, draw.Point{}, b.pipeTrimmers.Legs[0]/2)
		d.Note(draw.P(pipeHole/2, 0), "Pipe with a puddle flange")
		d.DimX(-pipeHole/2, pipeHole/2, -pipeHole/2)
	})
}

// endLength gives how far a layer's end bars reach past the inside face, if it has any.
func (l *Layer) endLength() float64 {
	if l.end.Mark == "" {
		return 0
	}
	return l.end.Legs[0] - l.past
}

// corner draws a long wall along x and a short wall along y, from their inside corner.
func (b *Box) corner(d *draw.Canvas, g sizes) {
	shown := func(i int) float64 {
		return min(g.sides[i]/2, max(2, b.Walls[i].Inner.endLength()+0.5, b.Walls[i].Outer.endLength()+0.5))
	}
	v := whole(d)
	v.high = draw.P(shown(0), shown(1))
	d.Height(115)
	v.block(-g.wall, -g.wall, g.sides[0], 0)
	v.block(-g.wall, -g.wall, 0, g.sides[1])
	v.haunch(b.cornerHaunch, draw.P, g.wall-g.wallCover, g.wall-g.wallCover)
	for i := range b.Walls {
		w := &b.Walls[i]
		at := func(along, out float64) draw.Point { return [2]draw.Point{draw.P(along, out), draw.P(out, along)}[i] }
		inner, outer := -g.wallCover-inside, g.wallCover+inside-g.wall
		w.Inner.draw(v, func(along, turned float64) draw.Point { return at(along+3*inside, inner+turned) })
		w.Outer.draw(v, func(along, turned float64) draw.Point { return at(along+2*inside, outer+turned) })
		v.dots(w.innerBars, at(0.05, -g.wallCover), at(g.sides[i], -g.wallCover))
		v.dots(w.outerBars, at(g.wallCover-g.wall, g.wallCover-g.wall), at(g.sides[i], g.wallCover-g.wall))
		v.thickness(at(0.8*shown(i), -g.wall), at(0.8*shown(i), 0))
		if reach := w.Inner.endLength(); reach > 0 && i == 0 {
			d.DimX(0, reach, -g.wall)
		} else if reach > 0 {
			d.DimY(0, reach, -g.wall)
		}
	}
}

// section draws a vertical cut through the middle of one wall, whose inside face is at x = 0.
func (b *Box) section(v view, g sizes, side int) {
	w, floor := &b.Walls[side], b.FloorLevel
	b.concrete(v, g, g.sides[1-side])
	b.Columns.beyond(v, g, 1-side, floor)
	v.haunch(b.floorHaunch, func(x, y float64) draw.Point { return draw.P(x, floor+y) }, g.wall-g.wallCover, g.base-g.baseCover)
	inner, outer := -g.wallCover, g.wallCover-g.wall
	low, high := floor-g.base+g.baseCover, floor-g.base+g.baseCover+g.upright()
	foot := low + 2*inside
	v.bar(w.innerBars, draw.P(inner, high), draw.P(inner, foot+inside), draw.P(inner-w.innerBars.Legs[1], foot+inside))
	v.bar(w.outerBars, draw.P(outer, high), draw.P(outer, foot), draw.P(outer+w.outerBars.Legs[1], foot))
	top := floor + g.height - 0.05
	if b.Roof == nil {
		if top -= 0.08; v.shows(draw.P(inner, high)) {
			v.Dot(w.coping, draw.Spread(w.coping.Each, draw.P(inner-inside, high), draw.P(outer+inside, high))...)
		}
	}
	v.dots(w.Inner.middle, draw.P(inner-inside, floor+0.05), draw.P(inner-inside, top))
	v.dots(w.Outer.middle, draw.P(outer+inside, floor+0.05), draw.P(outer+inside, top))
	b.Base.section(v, side, low, floor-g.baseCover)
	b.Key.draw(v, side, draw.P(-g.wall-g.toe, floor-g.base))
	if joint := draw.P(-g.wall/2, floor+haunch); v.shows(joint) {
		v.Line(draw.Hidden, draw.P(-g.wall, joint.Y), draw.P(0, joint.Y))
		v.Line(draw.Water, draw.Add(joint, draw.P(0, -0.11)), draw.Add(joint, draw.P(0, 0.11)))
		v.Note(draw.Add(joint, draw.P(0, 0.11)), "Water bar in the joint")
	}
	v.note(draw.P(0.8*v.high.X, floor-g.base-lean/2), "100 lean concrete, under a sliding sheet")
	middle := min(floor+0.6*g.height, v.high.Y-0.1)
	v.thickness(draw.P(0, middle), draw.P(-g.wall, middle))
	v.thickness(draw.P(0.6*v.high.X, floor-g.base), draw.P(0.6*v.high.X, floor))
	if r, soffit := b.Roof, floor+g.height; r != nil {
		y := soffit + g.roof - g.roofCover
		r.section(v, side, soffit+g.roofCover, y)
		x := outer + 2*inside
		y -= 2 * inside // under the mat, so that both show
		v.bar(r.ties, draw.P(x, y-r.ties.Legs[1]), draw.P(x, y), draw.P(x+r.ties.Legs[0], y))
		v.thickness(draw.P(0.6*v.high.X, soffit), draw.P(0.6*v.high.X, soffit+g.roof))
	}
}

// section draws the slab's bars between two levels, with those of one way in the plane of the drawing.
func (slab *Slab) section(v view, way int, bottom, top float64) {
	for face, layers := range [2]*[2]Layer{&slab.Bottom, &slab.Top} {
		y, inward := [2]float64{bottom, top}[face], float64(1-2*face)
		seen, cut := &layers[way], &layers[1-way]
		seen.draw(v, func(along, turned float64) draw.Point {
			return draw.P(along+inside*float64(face), y+inward*(turned+inside*float64(way)))
		})
		y += inward * inside * float64(1-way)
		v.dots(cut.middle, draw.P(0.04-seen.past, y), draw.P(seen.span+seen.past-0.04, y))
	}
}

// plan draws typical bars of each layer, with their ends laid flat: the top face above the bottom face. It gives the
// window of the bottom face, where it leaves the origin.
func (slab *Slab) plan(d *draw.Canvas, g sizes, overhang float64, columns Columns) view {
	v, width := whole(d), g.sides[1]
	if most := max(4*width, slab.Top[1].endLength()+3); g.sides[0] > most {
		v.high.X = most
	}
	length := min(g.sides[0], v.high.X)
	if d.Height(135); columns.Bays[1] > 0 {
		d.Height(190)
	}
	for face, layers := range [2]*[2]Layer{&slab.Top, &slab.Bottom} {
		d.MoveTo(draw.P(0, float64(1-face)*1.25*(width+2*overhang)))
		d.Polygon(draw.Outline, draw.Map(draw.Rect(-overhang, -overhang, g.sides[0]+overhang, width+overhang), v.clamp)...)
		d.Polygon(draw.Hidden, draw.Rect(0, 0, length, width)...)
		columns.plan(v, g)
		d.Text(draw.P(length/2, 1.1*(width+2*overhang)-overhang), [2]string{"Top face", "Bottom face"}[face])
		layers[0].draw(v, func(along, turned float64) draw.Point { return draw.P(0.45*length+turned, along) })
		layers[1].draw(v, func(along, turned float64) draw.Point { return draw.P(along, 0.15*width+3*min(turned, 0.025)+turned) })
		if reach := layers[1].endLength(); reach > 0 {
			d.DimX(0, reach, 0.15*width)
		}
	}
	d.DimY(-overhang, width+overhang, -overhang)
	if length == g.sides[0] {
		d.DimX(-overhang, length+overhang, -overhang)
	} else {
		d.Note(draw.P(length, width/2), "And so on; the far end is like this one")
	}
	return v
}

func (b *Box) roofPlan(d *draw.Canvas, g sizes) {
	r, width := b.Roof, g.sides[1]
	v := r.plan(d, g, g.wall, b.Columns)
	for _, x := range g.manholes() {
		if centre := draw.P(x, g.holeLine); v.shows(draw.P(x+opening, 0)) {
			members.DrawTrimmedHole(d, r.trimmers, centre, opening)
		}
	}
	d.MoveTo(draw.P(0, 1.25*(width+2*g.wall)))
	edge, x := g.wallCover-g.wall, 0.7*min(g.sides[0], v.high.X)
	d.Bar(r.ties, draw.P(x, edge), draw.P(x, edge+r.ties.Legs[0]))
	d.Bar(r.ties, draw.P(x, width-edge), draw.P(x, width-edge-r.ties.Legs[0]))
	d.Bar(r.ties, draw.P(edge, 0.7*width), draw.P(edge+r.ties.Legs[0], 0.7*width))
}

func (b *Box) sumpBars(d *draw.Canvas, g sizes) {
	floor, reach := b.FloorLevel, opening/2+g.base+0.3
	d.Height(55)
	pit, under := opening/2, floor-g.base
	d.Cut(draw.Symmetric(draw.P(pit, floor-sumpDepth), draw.P(pit, floor), draw.P(reach, floor), draw.P(reach, under),
		draw.P(pit+g.base, under), draw.P(pit+g.base, under-sumpDepth))...)
	d.Break(draw.P(-reach, under), draw.P(-reach, floor))
	d.Break(draw.P(reach, under), draw.P(reach, floor))
	top := floor - g.baseCover
	for _, bar := range [2]record.Bar{b.sump.lining, b.sump.outside} {
		half, low := bar.Legs[1]/2, top-bar.Legs[0]
		d.Bar(bar, draw.P(-half, top), draw.P(-half, low), draw.P(half, low), draw.P(half, top))
	}
	for face, bar := range b.sump.trimmers {
		x, y := opening/2+members.TrimmerGap+inside, top-float64(face)*(g.base-2*g.baseCover)
		for _, side := range [2]float64{-1, 1} {
			d.Dot(bar, draw.Spread(bar.Each, draw.P(side*x, y), draw.P(side*(x+0.05*float64(bar.Each-1)), y))...)
		}
	}
	d.DimX(-opening/2, opening/2, floor)
	d.DimY(floor-sumpDepth, floor, -opening/2)
}
