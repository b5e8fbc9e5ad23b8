package bins

import (
	"cmp"
	"math"
	"slices"

	"structbook/calc/internal/design"
	"structbook/calc/internal/draw"
	"structbook/calc/internal/members"
)

// places gives the centres of the columns in plan.
func (f *Frame) places() []draw.Point {
	if f.ring() && f.Columns.Value == 4 {
		return draw.Square(draw.Point{}, math.Sqrt2*f.Radius.Value)
	}
	if !f.ring() {
		return draw.Rect(-f.Long.Value/2, -f.Short.Value/2, f.Long.Value/2, f.Short.Value/2)
	}
	places := make([]draw.Point, int(f.Columns.Value))
	for i := range places {
		places[i] = draw.Polar(draw.Point{}, f.Radius.Value, f.bearing(i))
	}
	return places
}

func (f *Frame) bearing(column int) float64 {
	if f.Columns.Value == 4 {
		return 0
	}
	return 360 * float64(column) / f.Columns.Value
}

// square gives the outline of a column or its pad, which in a ring of over four faces the centre.
func (f *Frame) square(column int, side float64) []draw.Point {
	corners := make([]draw.Point, 4)
	for i := range corners {
		corners[i] = draw.Polar(f.places()[column], side/math.Sqrt2, f.bearing(column)+45+90*float64(i))
	}
	return corners
}

// Elevation draws the stand with its levels. The bin adds itself above f.Top.
func (f *Frame) Elevation(s *design.Sheet, d *draw.Canvas) {
	half, depth, soffit := s.Get("c")/2000, s.Get("D_f"), f.Top-f.BeamDepth.Value/1000
	foot, head, reach := f.foot, soffit, math.Abs(f.places()[0].X)
	if f.Wall > 0 {
		head = f.Top + f.Wall + f.BeamDepth.Value/1000
	}
	for _, level := range f.Levels {
		d.Polygon(draw.Outline, draw.Rect(-reach, level-f.Brace.Depth.Value/2000, reach, level+f.Brace.Depth.Value/2000)...)
		d.Level(draw.P(reach+half, level), "Brace")
	}
	for _, p := range f.places() {
		if p.Y < 1e-6 {
			d.Hole(draw.Rect(p.X-half, foot, p.X+half, head)...)
		}
	}
	edge := reach + f.pad.Side.Value/2
	if slab := f.raft.slab; slab.Outer.Exists() {
		edge = slab.Outer.Value / 2
		d.Cut(draw.Rect(-edge, -depth, edge, slab.Thickness.Value/1000-depth)...)
		girder := f.Radius.Value + slab.RibWidth.Value/2000
		d.Cut(draw.Rect(-girder, -depth, girder, foot)...)
		d.DimX(-edge, edge, -depth).As("Ø%.0f")
	} else {
		d.Cut(draw.Rect(2*reach-edge, -depth, edge, foot)...)
		d.Cut(draw.Rect(-edge, -depth, edge-2*reach, foot)...)
		d.DimX(2*reach-edge, edge, -depth)
	}
	d.Ground(-edge-0.4, edge+0.4, 0)
	d.Level(draw.P(edge+0.4, 0), "Ground")
	d.Level(draw.P(edge, -depth), "Underside of foundation")
	d.Level(draw.P(reach+half, f.Top), "Top of hopper")
	d.Level(draw.P(s.Get("a")/2, s.Get("h_o")), "Outlet")
	d.DimX(-reach, reach, -depth)
	d.DimY(-depth, 0, -edge)
	d.DimY(0, s.Get("h_o"), -reach-half)
	d.DimY(s.Get("h_o"), f.Top, -reach-half)
}

// section gives a beam's width and depth, as a drawing names them.
func section(b members.BeamDetail) string {
	return design.Num(b.Width.Value).String() + " × " + design.Num(b.Depth.Value).String()
}

// Plan draws the columns and braces, and the foundation below them.
func (f *Frame) Plan(s *design.Sheet, d *draw.Canvas) {
	for i := 0; len(f.Levels) > 0 && f.ring() && i < len(f.places()); i++ {
		ends, width := []draw.Point{f.places()[i], f.places()[(i+1)%len(f.places())]}, f.Brace.Width.Value/1000
		if d.Polygon(draw.Hidden, draw.Band(width, draw.Offset(-width/2, ends...)...)...); i == len(f.places())-1 {
			d.Note(draw.Along(draw.Offset(width/2, ends...), draw.Length(ends)/2), "Braces, "+section(f.Brace))
		}
	}
	for i := range f.places() {
		if f.pad.Side.Exists() {
			d.Polygon(draw.Hidden, f.square(i, f.pad.Side.Value)...)
		}
		d.Solid(draw.Outline, f.square(i, s.Get("c")/1000)...)
	}
	if slab := f.raft.slab; slab.Outer.Exists() {
		d.Circle(draw.Hidden, draw.Point{}, slab.Outer.Value/2)
		d.Note(draw.Polar(draw.Point{}, slab.Outer.Value/2, -45), "Raft, Ø"+design.Num(1000*slab.Outer.Value).String())
	} else {
		corners := slices.Concat(f.square(0, f.pad.Side.Value), f.square(2, f.pad.Side.Value))
		d.Note(slices.MaxFunc(corners, func(a, b draw.Point) int { return cmp.Compare(a.X, b.X) }), "Pads, "+design.Num(1000*f.pad.Side.Value).String()+" square")
	}
	d.Note(f.places()[1], design.Num(f.Columns.Value).String()+" columns, "+design.Num(s.Get("c")).String()+" square")
	if f.ring() {
		d.Circle(draw.Centre, draw.Point{}, f.Radius.Value)
		d.DimX(-f.Radius.Value, f.Radius.Value, 0).As("Ø%.0f to the columns")
	} else {
		d.DimX(-f.Long.Value/2, f.Long.Value/2, -f.Short.Value/2)
		d.DimY(-f.Short.Value/2, f.Short.Value/2, -f.Long.Value/2)
	}
}

// Details adds the drawings of the columns, braces and foundation.
func (f *Frame) Details(s *design.Sheet) {
	s.Draw("Column: elevation", f.Column.Elevation)
	s.Draw("Column: sections", f.Column.Section)
	if len(f.Levels) > 0 {
		s.Draw("Brace: elevation", f.Brace.Elevation)
		if f.ShortBrace.Beams > 0 {
			s.Draw("Short brace: elevation", f.ShortBrace.Elevation)
		}
		s.Draw("Brace: section", f.Brace.Section)
		if f.ShortBrace.CrossTie.Mark != "" {
			s.Draw("Short brace: section", f.ShortBrace.Section)
		}
	}
	slab := f.raft.slab
	if !slab.Outer.Exists() {
		s.Draw("Footing: section and plan", func(d *draw.Canvas) { f.pad.Draw(d, f.Column) })
		return
	}
	s.Draw("Raft: half section", func(d *draw.Canvas) {
		slab.Section(d)
		top, half := slab.RibDepth.Value/1000, s.Get("c")/2000
		d.Cut(draw.Rect(f.Radius.Value-half, top, f.Radius.Value+half, top+0.6)...)
		f.raft.girder.Bars(d, draw.P(f.Radius.Value, top-f.raft.girder.Depth.Value/1000))
		f.Column.DrawStarters(d, draw.P(f.Radius.Value, top), 0.6)
	})
	s.Draw("Raft: plan of bars", func(d *draw.Canvas) {
		slab.Plan(d)
		for i := range f.places() {
			d.Solid(draw.Outline, f.square(i, s.Get("c")/1000)...)
		}
	})
	s.Draw("Raft girder: section, above the raft's bottom bars", f.raft.girder.Section)
	s.Draw("Raft girder: one span, unrolled", f.raft.girder.Elevation)
}

// Sketch draws the key to a bin's form, from the names of its width and its opening.
func Sketch(d *draw.Canvas, width, opening string, wall float64) {
	const half, top, outlet, t = 1.5, 3.6, 2.0, 0.16
	d.NotToScale()
	face := []draw.Point{draw.P(half, top+wall), draw.P(half, top), draw.P(0.3, outlet)}
	d.Shade(draw.Soil, face[0], face[1], face[2], draw.P(-0.3, outlet), draw.P(-half, top), draw.P(-half, top+wall))
	for _, outline := range [][]draw.Point{draw.Band(t, face...), draw.Rect(half, -1, half+0.3, top), draw.Rect(half-0.45, -1.3, half+0.75, -1)} {
		d.Cut(outline...)
		d.Cut(draw.Mirror(outline...)...)
	}
	d.Ground(-2.6, 2.6, 0)
	d.DimX(-half, half, top+wall).Say(width)
	d.Height(125)
	d.DimY(top, top+wall, -half).Say("wall height")
	d.DimY(outlet, top, -half).Say("hopper height")
	d.DimY(0, outlet, -half).Say("outlet clearance")
	d.DimY(-1.3, 0, -half).Say("foundation depth")
	d.DimX(half-0.45, half+0.75, -1.3).Say("footing size")
	d.Note(draw.P(half+t/2, top+wall/2), "wall thickness")
	d.Note(draw.P(1, 2.8), "hopper thickness")
	d.Note(draw.P(0, outlet), opening)
	d.Note(draw.P(half+0.15, 1), "column size")
	d.Note(draw.P(half+0.6, -1.15), "footing thickness")
}
