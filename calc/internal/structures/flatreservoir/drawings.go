package flatreservoir

import (
	"fmt"
	"math"

	"structbook/calc/internal/design"
	"structbook/calc/internal/draw"
	"structbook/calc/internal/members"
)

// outline is the container's sizes, in m.
type outline struct{ inner, outer, radius, height, roof, floor float64 }

func (t *tank) drawings(s *design.Sheet) {
	if !s.Recording() {
		return
	}
	o := outline{s.Get("D") / 2, s.Get("r_o"), s.Get("r"), s.Get("H"), s.Get("t_r") / 1000, s.Get("t_f") / 1000}
	s.Section("Drawings")
	s.Provide("Provide a caged steel ladder with a landing at each brace level, a ladder inside, a vent, a locked cover, " +
		"inlet, outlet, overflow and scour pipes, a level gauge, a lightning conductor, and water bars at construction joints.")
	s.Draw("Sectional elevation", func(d *draw.Canvas) { t.elevation(s, d, o) })
	s.Draw("Plan at a brace level", func(d *draw.Canvas) { d.Height(80); t.stand.Plan(d) })
	s.Draw("Plan under the floor", func(d *draw.Canvas) { t.underside(d, o, s.Get("w_g")) })
	s.Draw("Roof: plan of bars", func(d *draw.Canvas) { t.roof.plan(d, o, t.roofBeam) })
	s.Draw("Floor and gallery: plan of bars", func(d *draw.Canvas) {
		t.floor.plan(d, o, t.floorBeam)
		edge := o.outer + s.Get("w_g")
		d.Circle(draw.Outline, draw.Point{}, edge)
		members.DrawPolarMesh(d, t.gallery.Radial, t.gallery.Rings, o.outer+0.05, edge-0.05, 5, 40)
	})
	s.Draw("Wall: section, with the bands of hoops", func(d *draw.Canvas) { t.wallSection(d, o) })
	s.Draw("Joint of the wall, floor, ring beam and gallery", func(d *draw.Canvas) { t.floorJoint(d, o) })
	s.Draw("Joint of the wall and the roof", func(d *draw.Canvas) { t.roofJoint(d, o) })
	s.Draw("Roof beam: one span, from the post to the wall", func(d *draw.Canvas) { radialSpan(d, t.roofBeam, true) })
	s.Draw("Roof beam: section", t.roofBeam.Section)
	s.Draw("Inner column: elevation", t.post.Elevation)
	s.Draw("Inner column: section", t.post.Section)
	s.Draw("Floor beam: one span, from the centre to an outer column", func(d *draw.Canvas) { radialSpan(d, t.floorBeam, false) })
	s.Draw("Floor beam: section", t.floorBeam.Section)
	s.Draw("Ring beam: one span, unrolled", t.ring.Elevation)
	s.Draw("Ring beam: section", t.ring.Section)
	t.stand.Details(s)
	t.raft.drawings(s, t.stand)
}

func (t *tank) elevation(s *design.Sheet, d *draw.Canvas, o outline) {
	floor, depth, half := s.Get("H_s"), s.Get("D_f"), t.raft.side/2
	top, full, low := floor+o.height, floor+o.height-s.Get("h_f"), floor+s.Get("h_d")
	both := func(points []draw.Point) {
		d.Cut(points...)
		d.Cut(draw.Mirror(points...)...)
	}
	d.Height(190)
	t.stand.Elevation(d)
	d.Shade(draw.Water, draw.Rect(-o.inner, floor, o.inner, full)...)
	d.Line(draw.Hidden, draw.P(-o.inner, low), draw.P(o.inner, low))
	d.Polygon(draw.Outline, draw.Rect(-o.inner, top+o.roof-t.roofBeam.Depth.Value/1000, o.inner, top)...)
	d.Polygon(draw.Outline, draw.Rect(-o.radius, floor-t.floorBeam.Depth.Value/1000, o.radius, floor)...)
	d.Cut(draw.Rect(-o.outer, top, o.outer, top+o.roof)...)
	d.Cut(draw.Rect(-o.outer, floor-o.floor, o.outer, floor)...)
	d.Cut(draw.Rect(-t.post.SizeX.Value/2000, floor, t.post.SizeX.Value/2000, top)...)
	both(draw.Rect(o.inner, floor, o.outer, top))
	both(draw.Rect(o.radius-t.ring.Width.Value/2000, floor-o.floor-t.ring.Depth.Value/1000, o.radius+t.ring.Width.Value/2000, floor-o.floor))
	both(t.gallery.Outline(floor))
	d.Line(draw.Steel, t.gallery.Rail(floor)...)
	d.Line(draw.Steel, draw.Mirror(t.gallery.Rail(floor)...)...)

	corner, rib := half*math.Sqrt2, t.raft.ribs[mainRib].Depth.Value/1000
	d.Polygon(draw.Outline, draw.Rect(-corner, -depth, corner, rib-depth)...)
	d.Cut(draw.Rect(-corner, -depth, corner, t.raft.thickness-depth)...)
	d.Cut(draw.Rect(-o.radius-t.raft.ribs[mainRib].Width.Value/1414, -depth, o.radius+t.raft.ribs[mainRib].Width.Value/1414, rib-depth)...)
	d.Ground(-corner-0.4, corner+0.4, 0)
	d.Level(draw.P(corner+0.4, 0), "Ground")
	d.Level(draw.P(corner, -depth), "Underside of raft")
	d.Level(draw.P(o.outer+s.Get("w_g"), floor), "Floor")
	d.Level(draw.P(o.outer, low), "Lowest water")
	d.Level(draw.P(o.outer, full), "Highest water")
	d.Level(draw.P(o.outer, top+o.roof), "Roof")
	d.DimX(-o.inner, o.inner, top+o.roof).As("Ø%.0f inside")
	d.DimX(-o.radius, o.radius, -depth)
	d.DimX(-corner, corner, -depth).As("%.0f on the diagonal")
	d.DimY(-depth, 0, -corner)
	d.DimY(0, floor, -o.outer)
	d.DimY(floor, top, -o.outer)
}

// radialSpan draws a beam from the centre outward, with the legs that anchor its bars at the outer end.
func radialSpan(d *draw.Canvas, b members.BeamDetail, levelLeg bool) {
	b.Elevation(d)
	end, inset := b.Span+b.Support/2-b.Cover/1000, (b.Cover+b.Links.Diameter.Value)/1000
	top, bottom := b.Depth.Value/1000-inset-b.TopBar.Diameter/2000, inset+b.BottomBar.Diameter/2000
	d.Bar(b.TopBar, draw.P(end, top), draw.P(end, top-b.TopBar.Legs[0]))
	if levelLeg {
		d.Note(draw.P(end, bottom), "Bottom bars turn level, along the wall")
	} else {
		d.Bar(b.BottomBar, draw.P(end-0.03, bottom), draw.P(end-0.03, bottom+b.BottomBar.Legs[0]))
	}
	d.Note(draw.P(0, top), "Bars run on through the centre")
}

// cross draws the four radial beams in plan.
func cross(d *draw.Canvas, beams members.BeamDetail, reach float64) {
	half := beams.Width.Value / 2000
	d.Polygon(draw.Hidden, draw.Rect(-reach, -half, reach, half)...)
	d.Polygon(draw.Hidden, draw.Rect(-half, -reach, half, reach)...)
}

func (t *tank) underside(d *draw.Canvas, o outline, gallery float64) {
	half := t.ring.Width.Value / 2000
	d.Height(85)
	d.Circle(draw.Outline, draw.Point{}, o.outer+gallery)
	d.Circle(draw.Outline, draw.Point{}, o.radius+half)
	d.Circle(draw.Outline, draw.Point{}, o.radius-half)
	cross(d, t.floorBeam, o.radius)
	for _, p := range t.stand.Places() {
		d.CutCircle(p, t.stand.Column.SizeX.Value/2000)
	}
	d.Note(draw.Polar(draw.Point{}, o.radius, 45), fmt.Sprintf("Ring beam, %.0f × %.0f", t.ring.Width.Value, t.ring.Depth.Value))
	d.Note(draw.P(o.radius/2, 0), fmt.Sprintf("Floor beams, %.0f × %.0f", t.floorBeam.Width.Value, t.floorBeam.Depth.Value))
	d.Note(draw.Polar(draw.Point{}, o.outer+0.7*gallery, -35), "Gallery")
	d.DimX(-o.radius, o.radius, 0).As("Ø%.0f to the columns")
	d.DimX(-o.outer-gallery, o.outer+gallery, 0).As("Ø%.0f")
}

// plan shows the top mesh in one quadrant, the bottom mesh in the next, and the openings in the other two.
func (b *slab) plan(d *draw.Canvas, o outline, beams members.BeamDetail) {
	d.Height(108)
	d.Circle(draw.Outline, draw.Point{}, o.outer)
	d.Circle(draw.Hidden, draw.Point{}, o.inner)
	cross(d, beams, o.inner)
	members.DrawMesh(d, b.top, o.outer-0.05, 1, 1)
	members.DrawMesh(d, b.bottom, o.outer-0.05, 1, -1)
	for i, h := range b.holes {
		for n := range h.count {
			at := place(o.inner, []float64{135, 225, 155, 205}[i+n])
			if h.square {
				members.DrawTrimmedHole(d, h.trimmers, at, h.size)
			} else {
				d.Circle(draw.Outline, at, h.size/2)
				d.Hoop(h.trimmers, at, h.size/2+0.1)
			}
			if n == 0 {
				d.Text(draw.Add(at, draw.P(0, max(h.size, h.trimmers.Legs[len(h.trimmers.Legs)/2])/2+0.06*o.inner)), fmt.Sprintf("%s, %.0f", h.name, 1000*h.size))
			}
		}
	}
	d.DimX(-o.outer, o.outer, 0).As("Ø%.0f")
}

// edge draws a slab's section near the wall, with its top at y.
func (b *slab) edge(d *draw.Canvas, from, to, y float64) {
	depth := b.thickness.Value / 1000
	d.Cut(draw.Rect(from, y-depth, to, y)...)
	top, bottom, layer := y-b.topCover, y-depth+b.bottomCover, b.top.Diameter/1000
	d.Bar(b.top, draw.P(from, top+layer), draw.P(to-0.05, top+layer), draw.P(to-0.05, top+layer-b.top.Legs[0]))
	d.Dots(b.top, draw.P(from+0.05, top), draw.P(to-0.1, top))
	d.Bar(b.bottom, draw.P(from, bottom-layer), draw.P(to-0.05, bottom-layer))
	d.Dots(b.bottom, draw.P(from+0.05, bottom), draw.P(to-0.1, bottom))
	d.DimY(y-depth, y, from)
}

// hangers draws the U-bars up to a height above the floor.
func (t *tank) hangers(d *draw.Canvas, o outline, to float64) {
	bar := t.ring.hangers
	side, foot := bar.Legs[1]/2-0.01, 0.04-o.floor-t.ring.Depth.Value/1000
	top := min(to, foot+bar.Legs[0])
	d.Bar(bar, draw.P(o.radius-side, top), draw.P(o.radius-side, foot), draw.P(o.radius+side, foot), draw.P(o.radius+side, top))
}

// ringOutline draws the ring beam, and gives the level of its soffit.
func (t *tank) ringOutline(d *draw.Canvas, o outline) float64 {
	half, soffit := t.ring.Width.Value/2000, -o.floor-t.ring.Depth.Value/1000
	d.Cut(draw.Rect(o.radius-half, soffit, o.radius+half, -o.floor)...)
	return soffit
}

func (t *tank) wallSection(d *draw.Canvas, o outline) {
	from := o.inner - 0.6
	d.Height(185)
	t.ringOutline(d, o)
	d.Cut(draw.Rect(from, o.height, o.outer, o.height+o.roof)...)
	d.Cut(draw.Rect(from, -o.floor, o.outer, 0)...)
	d.Cut(t.gallery.Outline(0)...)
	t.wall.Section(d, 0, 0, o.height)
	t.hangers(d, o, o.height)
	for _, x := range []float64{o.radius - 0.012, o.radius + 0.012} {
		d.Dot(t.ring.upper, draw.Spread(t.ring.upper.Each/2, draw.P(x, 0.82*o.height), draw.P(x, 0.97*o.height))...)
		d.Dot(t.ring.middle, draw.Spread(t.ring.middle.Each/2, draw.P(x, 0.25*o.height), draw.P(x, 0.7*o.height))...)
	}
	for _, band := range t.wall.Bands {
		d.DimY(band.From, band.To, o.inner)
	}
	d.DimY(0, t.wall.Foot.Legs[0]-t.wall.IntoFloor, o.inner).As(t.wall.Foot.Mark + ": %.0f")
	d.DimY(0, o.height, o.inner)
}

func (t *tank) floorJoint(d *draw.Canvas, o outline) {
	const kicker, shown = 0.15, 0.6
	from := o.radius - t.ring.Width.Value/2000 - 0.25
	d.Height(125)
	soffit := t.ringOutline(d, o)
	t.floor.edge(d, from, o.outer, 0)
	t.gallery.Section(d, 0)
	t.wall.Section(d, 0, 0, shown)
	t.ring.Bars(d, draw.P(o.radius, soffit))
	t.hangers(d, o, shown)
	d.Line(draw.Hidden, draw.P(o.inner, kicker), draw.P(o.outer, kicker))
	d.Solid(draw.Steel, draw.Rect(o.radius-0.004, kicker/2, o.radius+0.004, 1.5*kicker)...)
	d.Note(draw.P(o.radius, 1.4*kicker), "Water bar, in the joint on a kicker of 150")
	d.DimY(soffit, -o.floor, from)
}

func (t *tank) roofJoint(d *draw.Canvas, o outline) {
	d.Height(55)
	t.roof.edge(d, o.inner-0.6, o.outer, o.height+o.roof)
	t.wall.Section(d, 0, o.height-0.5, o.height)
}

func (f *raft) drawings(s *design.Sheet, stand *members.Stand) {
	names := [ribKinds]string{"Radial rib", "Rib through the columns", "Edge rib"}
	s.Draw("Raft: plan", func(d *draw.Canvas) { f.plan(d, names, stand.Column.SizeX.Value/2000) })
	s.Draw("Raft: section from a column to the edge", func(d *draw.Canvas) { f.section(d, stand) })
	for kind, rib := range f.ribs {
		s.Draw(names[kind]+": elevation", func(d *draw.Canvas) {
			if kind == radialRib {
				radialSpan(d, rib, false)
				return
			}
			rib.Elevation(d)
			if kind == mainRib {
				main, half, top := f.grillage.spread(), stand.Column.SizeX.Value/2000, rib.Depth.Value/1000
				for _, x := range []float64{rib.Span/2 - main, rib.Span/2 + main} {
					d.Polygon(draw.Hidden, draw.Rect(x-half, top, x+half, top+0.5)...)
				}
				d.DimX(rib.Span/2-main, rib.Span/2+main, top+0.5).As("%.0f between columns")
			}
		})
		s.Draw(names[kind]+": section", rib.Section)
	}
}

func (f *raft) plan(d *draw.Canvas, names [ribKinds]string, column float64) {
	g, half := f.grillage, f.side/2
	d.Height(105)
	d.Polygon(draw.Outline, draw.Square(draw.Point{}, f.side)...)
	var last [ribKinds]draw.Point
	for member, kind := range g.kinds {
		from, to := g.ends(member)
		width := f.ribs[kind].Width.Value / 1000
		past := draw.Times(draw.Unit(draw.Sub(to, from)), f.ribs[edgeRib].Width.Value/2000)
		if kind == radialRib {
			past = draw.Point{}
		}
		d.Cut(draw.Band(width, draw.Offset(-width/2, draw.Sub(from, past), draw.Add(to, past))...)...)
		last[kind] = draw.Times(draw.Add(from, to), 0.5)
	}
	for kind, rib := range f.ribs {
		d.Note(last[kind], fmt.Sprintf("%s, %.0f × %.0f: %s, %s", names[kind], rib.Width.Value, rib.Depth.Value, rib.TopBar.Mark, rib.BottomBar.Mark))
	}
	for _, node := range g.columns {
		d.Circle(draw.Outline, draw.P(g.At(node)[0], g.At(node)[1]), column)
	}
	main := g.spread()
	d.DimX(-main, main, -half)
	d.DimX(-half, half, -half)
	d.DimY(-half, half, -half)
}

func (f *raft) section(d *draw.Canvas, stand *members.Stand) {
	width, depth := f.ribs[mainRib].Width.Value/1000, f.ribs[mainRib].Depth.Value/1000
	main, edge, cover := f.grillage.spread(), f.side/2, raftCover/1000.0
	edgeWidth := f.ribs[edgeRib].Width.Value / 1000
	from, column := main-width/2-0.5, stand.Column.SizeX.Value/2000
	d.Height(80)
	d.Polygon(draw.Outline, draw.Rect(from, -0.1, edge+0.1, 0)...)
	d.Cut(draw.Rect(from, 0, edge, f.thickness)...)
	d.Cut(draw.Rect(main-width/2, 0, main+width/2, depth)...)
	d.Cut(draw.Rect(edge-edgeWidth, 0, edge, depth)...)
	d.Polygon(draw.Hidden, draw.Rect(main-column, depth, main+column, depth+0.4)...)
	f.ribs[mainRib].Bars(d, draw.P(main, 0))
	f.ribs[edgeRib].Bars(d, draw.P(edge-edgeWidth/2, 0))
	d.Bar(f.bottom, draw.P(from, cover-0.012), draw.P(edge-0.05, cover-0.012), draw.P(edge-0.05, cover+f.bottom.Legs[0]))
	d.Dots(f.bottom, draw.P(main+width/2+0.05, cover), draw.P(edge-edgeWidth-0.05, cover))
	d.Bar(f.top, draw.P(from, f.thickness-cover+0.012), draw.P(edge-0.05, f.thickness-cover+0.012))
	d.Dots(f.top, draw.P(main+width/2+0.05, f.thickness-cover), draw.P(edge-edgeWidth-0.05, f.thickness-cover))
	d.Note(draw.P(edge, -0.05), "Lean concrete, 100")
	d.DimX(main, edge, -0.1)
	d.DimY(0, f.thickness, from)
	d.DimY(0, depth, from)
}

func sketch(d *draw.Canvas) {
	const inner, wall, floor, top, base = 2.2, 0.15, 4.5, 6.7, -1.4
	d.NotToScale()
	d.Shade(draw.Water, draw.Rect(-inner, floor, inner, top-0.45)...)
	d.Polygon(draw.Outline, draw.Rect(-inner, 2, inner, 2.25)...)
	d.Polygon(draw.Outline, draw.Rect(-inner, floor-0.5, inner, floor)...)
	for _, half := range [][]draw.Point{draw.Rect(0, top, inner+wall, top+wall), draw.Rect(inner, floor, inner+wall, top), draw.Rect(0, floor-0.2, inner+0.9, floor),
		draw.Rect(0, floor, 0.1, top), draw.Rect(0, base, 0.15, floor), draw.Rect(inner-0.08, base, inner+0.22, floor), draw.Rect(0, base, 3.2, base+0.2),
		draw.Rect(2.9, base, 3.2, base+0.6)} {
		d.Cut(half...)
		d.Cut(draw.Mirror(half...)...)
	}
	d.Ground(-3.6, 3.6, 0)
	d.DimX(-inner, inner, top+wall).Say("diameter")
	d.DimX(-3.2, 3.2, base).Say("raft side")
	d.DimY(base, 0, -3.2).Say("foundation depth")
	d.DimY(0, floor, -inner).Say("staging height")
	d.DimY(floor+0.15, top-0.45, -inner).Say("water depth")
	d.Note(draw.P(inner, top-0.2), "freeboard")
	d.Note(draw.P(0, 5.7), "inner column")
	d.Note(draw.P(inner+0.8, floor-0.1), "gallery")
	d.Note(draw.P(1.2, floor-0.4), "floor beam")
	d.Note(draw.P(1.2, 2.1), "brace")
	d.Note(draw.P(inner+0.1, 1), "column")
	d.Note(draw.P(3.1, base+0.45), "raft rib")
}
