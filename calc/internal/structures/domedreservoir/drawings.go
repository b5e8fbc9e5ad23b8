package domedreservoir

import (
	"structbook/calc/internal/design"
	"structbook/calc/internal/draw"
	"structbook/calc/internal/structures/overhead"
)

func (t *reservoir) outline(s *design.Sheet) overhead.Shape {
	floor, top, radius := s.Get("H_s"), s.Eval("H_s + H_w"), s.Get("D")/2
	return overhead.Shape{WallFoot: floor, WallTop: top, RingInside: s.Eval("r_m - b_1/2000"), Wetted: []draw.Point{draw.P(radius, floor)},
		Concrete: [][]draw.Point{draw.Rect(radius, floor, s.Get("r_o"), top), parapetOutline(s, top), t.gallery.Outline(floor)}}
}

func (t *reservoir) drawings(s *design.Sheet) {
	s.Section("Drawings")
	g := t.outline(s)
	s.Draw("Sectional elevation", func(d *draw.Canvas) {
		t.Elevation(s, d, g)
		t.stair.Elevation(d)
		d.Line(draw.Steel, t.gallery.Rail(g.WallFoot)...)
		d.Line(draw.Steel, draw.Mirror(t.gallery.Rail(g.WallFoot)...)...)
	})
	t.Plans(s, t.stair.Plan)
	s.Draw("Half section: bars of the container", func(d *draw.Canvas) {
		t.HalfSection(s, d, g)
		t.parapet.section(s, d, g.WallTop)
		t.gallery.Section(d, g.WallFoot)
	})
	s.Draw("Junction of the top dome, top ring, parapet and wall", func(d *draw.Canvas) {
		t.TopJunction(d, g)
		t.parapet.section(s, d, g.WallTop)
	})
	s.Draw("Junction of the wall, bottom dome, girder and gallery", func(d *draw.Canvas) {
		t.Wall.Section(d, g.WallFoot, 0, min(1.2, s.Get("H_w")))
		t.Base(s, d, 0.9)
		t.gallery.Section(d, g.WallFoot)
	})
	t.Details(s)
	t.stair.Details(s)
}

func sketch(d *draw.Canvas) {
	overhead.Sketch(d, 2.8, 0, [][]draw.Point{draw.Rect(3, 5.85, 4, 6), draw.Rect(2.85, 9.5, 2.97, 10.4)})
	d.DimX(3, 4, 6).Say("gallery width")
	d.Note(draw.P(2.97, 10.1), "parapet")
}
