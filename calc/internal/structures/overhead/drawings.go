package overhead

import (
	"fmt"
	"math"

	"structbook/calc/internal/design"
	"structbook/calc/internal/draw"
	"structbook/calc/internal/members"
	"structbook/calc/record"
)

// Shape is the right half of a container, in m above the ground.
type Shape struct {
	Concrete   [][]draw.Point // outlines besides the domes, the top ring and the girder
	Wetted     []draw.Point   // from the edge of the bottom dome to the foot of the wall
	WallFoot   float64
	WallTop    float64 // the top ring is centred on it
	RingInside float64 // the radius of the top ring's inner face
}

func (t *Tank) roofSpringing(g Shape) float64 { return g.WallTop - t.TopDome.Thickness.Value/2000 }

// roofInside gives the top dome as far as the inner face of its ring.
func (t *Tank) roofInside(g Shape) members.DomeDetail {
	dome := t.TopDome
	dome.Angle = design.Found(math.Asin(min(1, g.RingInside/dome.Radius.Value)) * 180 / math.Pi)
	return dome
}

func (t *Tank) floorSpringing(s *design.Sheet) float64 {
	return s.Get("H_s") - t.BottomDome.Thickness.Value/1000
}

func (t *Tank) ringCorner(g Shape) draw.Point {
	return draw.P(g.RingInside, g.WallTop-t.TopRing.Depth/2000)
}

func girderOutline(s *design.Sheet) []draw.Point {
	return draw.Rect(s.Eval("r - b_g/2000"), s.Eval("H_s - d_g/1000"), s.Eval("r + b_g/2000"), s.Get("H_s"))
}

func cutBoth(d *draw.Canvas, outlines ...[]draw.Point) {
	for _, outline := range outlines {
		d.Cut(outline...)
		d.Cut(draw.Mirror(outline...)...)
	}
}

// Elevation draws the whole tank in section, with its levels and pipes.
func (t *Tank) Elevation(s *design.Sheet, d *draw.Canvas, g Shape) {
	radius, floor, supply, base := s.Get("D")/2, s.Get("H_s"), g.WallTop-s.Get("f_b"), -s.Get("D_f")
	outer, corner, dome := t.raft.Outer.Value/2, t.ringCorner(g), t.BottomDome
	d.Height(205)
	t.Stand.Elevation(d)
	water := dome.Line(floor, 0, dome.Radius.Value*dome.Angle.Value*math.Pi/180, 0)
	water = append(append(water, g.Wetted...), draw.P(radius, supply))
	d.Shade(draw.Water, draw.Symmetric(water...)...)
	girder := girderOutline(s)
	d.Line(draw.Outline, girder[0], draw.Mirror(girder[0])[0])
	cutBoth(d, g.Concrete...)
	cutBoth(d, t.roofInside(g).Outline(t.roofSpringing(g)), dome.Outline(t.floorSpringing(s)), girder,
		draw.Rect(corner.X, corner.Y, corner.X+t.TopRing.Width/1000, corner.Y+t.TopRing.Depth/1000),
		draw.Rect(t.raft.Inner.Value/2, base, outer, base+s.Get("t_f")/1000),
		draw.Rect(s.Eval("r - b_f/2000"), base, s.Eval("r + b_f/2000"), base+s.Get("z_b")))
	d.Line(draw.Outline, draw.P(-s.Get("r"), base+s.Get("z_b")), draw.P(s.Get("r"), base+s.Get("z_b")))
	reach := max(outer, radius) + 1
	d.Ground(-reach, reach, 0)
	for i, pipe := range []struct {
		name       string
		share, top float64
	}{{"Scour", -0.5, floor + 0.8*dome.Rise.Value}, {"Outlet", -0.3, floor + dome.Rise.Value + 0.15}, {"Overflow", 0.3, supply}, {"Inlet", 0.5, (supply + g.WallTop) / 2}} {
		x := pipe.share * dome.Base.Value
		d.Line(draw.Steel, draw.P(x, 0), draw.P(x, pipe.top))
		d.Note(draw.P(x, floor*(0.42+0.05*float64(i))), pipe.name)
	}
	d.Level(draw.P(0, t.roofSpringing(g)+s.Eval("h_1 + t_1/1000")), "Crown")
	d.Level(draw.P(radius, supply), "Full supply")
	d.Level(girder[2], "Top of girder")
	d.Level(draw.P(reach, 0), "Ground")
	d.Level(draw.P(outer, base), "Underside of raft")
	d.DimX(-radius, radius, g.WallTop).As("Ø%.0f inside")
	d.DimX(-outer, outer, base).As("Ø%.0f")
	d.DimY(0, floor, -radius)
	d.DimY(floor, g.WallFoot, -radius)
	d.DimY(g.WallFoot, g.WallTop, -radius)
}

// Plans adds the plan at a brace level, with what more draws on it, and the plan at the girder.
func (t *Tank) Plans(s *design.Sheet, more func(d *draw.Canvas)) {
	s.Draw("Plan at a level of braces", func(d *draw.Canvas) {
		d.Height(100)
		t.Stand.Plan(d)
		more(d)
	})
	s.Draw("Plan at the ring girder", func(d *draw.Canvas) {
		girder := girderOutline(s)
		d.Height(75)
		d.CutCircle(draw.Point{}, girder[1].X)
		d.Hole(draw.Arc(draw.Point{}, girder[0].X, 0, 360)...)
		for _, place := range t.Stand.Places() {
			d.Circle(draw.Hidden, place, s.Get("d_c")/2000)
		}
		d.Circle(draw.Hidden, draw.Point{}, s.Get("D")/2)
		d.Note(draw.Polar(draw.Point{}, s.Get("r"), -180/s.Get("n")), fmt.Sprintf("Girder, %.0f × %.0f", s.Get("b_g"), s.Get("d_g")))
		d.Note(draw.Polar(draw.Point{}, s.Get("D")/2, 50), "Water face of the wall, above")
		d.DimX(-s.Get("r"), s.Get("r"), 0).As("Ø%.0f")
	})
}

// head draws the top ring, with a length in m of the dome and of the wall; pass math.Inf(1) for all of them.
func (t *Tank) head(d *draw.Canvas, g Shape, length float64) {
	height, y := g.WallTop-g.WallFoot, t.roofSpringing(g)
	t.roofInside(g).Section(d, y, length)
	t.Wall.Section(d, g.WallFoot, max(0, height-length), height)
	t.TopRing.Draw(d, t.ringCorner(g))
	if t.roofTies.Mark != "" {
		bend := draw.P(t.Wall.Diameter.Value/2+t.Wall.Cover.Value/1000+0.03, g.WallTop)
		d.Bar(t.roofTies, draw.Add(bend, draw.P(0, -t.roofTies.Legs[0])), bend, draw.Polar(bend, t.roofTies.Legs[1], 180-t.TopDome.Angle.Value))
	}
}

// TopJunction draws the top ring with its sizes, and what meets it.
func (t *Tank) TopJunction(d *draw.Canvas, g Shape) {
	corner := t.ringCorner(g)
	d.Height(115)
	t.head(d, g, 0.7)
	d.DimX(corner.X, corner.X+t.TopRing.Width/1000, g.WallTop)
	d.DimY(corner.Y, corner.Y+t.TopRing.Depth/1000, corner.X)
}

// Base draws the girder, with a length in m of the bottom dome.
func (t *Tank) Base(s *design.Sheet, d *draw.Canvas, length float64) {
	t.base(s, d, length)
	t.Girder.Bars(d, draw.P(s.Get("r"), s.Eval("H_s - d_g/1000")))
}

func (t *Tank) base(s *design.Sheet, d *draw.Canvas, length float64) {
	girder := girderOutline(s)
	t.BottomDome.Section(d, t.floorSpringing(s), length)
	d.Cut(girder...)
	d.DimX(girder[0].X, girder[1].X, girder[0].Y)
	d.DimY(girder[0].Y, girder[2].Y, girder[0].X)
}

// HalfSection draws the domes, the top ring, the wall and the girder, with the axis and the bands of hoops.
func (t *Tank) HalfSection(s *design.Sheet, d *draw.Canvas, g Shape) {
	floor, radius := s.Get("H_s"), s.Get("D")/2
	d.Height(210)
	t.head(d, g, math.Inf(1))
	t.base(s, d, math.Inf(1))
	d.Note(girderOutline(s)[1], "For the girder's bars, see its section")
	d.Line(draw.Centre, draw.P(0, floor-0.5), draw.P(0, g.WallTop+s.Get("h_1")+0.4))
	for _, band := range t.Wall.Bands {
		d.DimY(g.WallFoot+band.From, g.WallFoot+band.To, 0)
	}
	d.DimY(g.WallTop, g.WallTop+s.Get("h_1"), 0)
	d.DimY(floor, floor+s.Get("h_2"), 0)
	d.DimX(0, radius, g.WallTop)
}

func trimmed(d *draw.Canvas, bar record.Bar, centre draw.Point, size float64) {
	d.Hole(draw.Arc(centre, size/2, 0, 360)...)
	d.Hoop(bar, centre, size/2+0.1)
}

// DrawPipeHoles adds the holes of TrimPipes to the plan of a dome.
func DrawPipeHoles(d *draw.Canvas, rings record.Bar, dome members.DomeDetail) {
	var place draw.Point
	for i := range pipeCount {
		place = draw.Polar(draw.Point{}, 0.75*dome.Base.Value, 235-45*float64(i))
		trimmed(d, rings, place, pipeHole)
	}
	d.Note(place, fmt.Sprintf("%d holes for the pipes, Ø%.0f", pipeCount, 1000*pipeHole))
}

// Details adds the plans of the domes, and the drawings of the girder, the staging and the foundation.
func (t *Tank) Details(s *design.Sheet) {
	s.Draw("Roof: plan of the top dome's bars", func(d *draw.Canvas) {
		t.TopDome.Plan(d)
		place := draw.Polar(draw.Point{}, max(t.TopDome.Base.Value-1, t.TopDome.Base.Value/2), 100)
		trimmed(d, t.manhole, place, manholeSize)
		trimmed(d, t.vent, draw.Point{}, pipeHole)
		d.Note(place, fmt.Sprintf("Manhole, Ø%.0f; the vent is at the crown", 1000*manholeSize))
	})
	s.Draw("Floor: plan of the bottom dome's bars", func(d *draw.Canvas) {
		t.BottomDome.Plan(d)
		DrawPipeHoles(d, t.pipes, t.BottomDome)
	})
	s.Draw("Ring girder: two spans, unrolled", func(d *draw.Canvas) {
		t.Girder.Elevation(d)
		d.MoveTo(draw.P(t.Girder.Span, 0))
		t.Girder.Elevation(d)
	})
	s.Draw("Ring girder: section at a column and at mid-span", t.Girder.Section)
	t.Stand.Details(s)
	s.Draw("Raft: plan, with a quarter of each layer of bars", func(d *draw.Canvas) {
		t.raft.Plan(d)
		if t.hole.Mark != "" {
			first, last := t.raft.HoleRings(t.hole)
			d.Hoop(t.hole, draw.Point{}, first)
			d.Hoop(t.hole, draw.Point{}, last)
		}
		for _, place := range t.Stand.Places() {
			d.CutCircle(place, s.Get("d_c")/2000)
		}
	})
	s.Draw("Raft: half section, with its girder and a column's starters", func(d *draw.Canvas) { t.raftSection(s, d) })
	s.Draw("Foundation girder: one span unrolled, above the raft's bottom bars", t.foundationGirder.Elevation)
	s.Draw("Foundation girder: section above the raft's bottom bars", t.foundationGirder.Section)
}

func (t *Tank) raftSection(s *design.Sheet, d *draw.Canvas) {
	centre, half, top := s.Get("r"), s.Get("d_c")/2000, s.Get("z_b")
	t.raft.Section(d)
	if t.hole.Mark != "" {
		const level = 0.13 // on the bottom mesh
		first, last := t.raft.HoleRings(t.hole)
		d.Dots(t.hole, draw.P(first, level), draw.P(last, level))
	}
	d.Cut(draw.Rect(centre-half, top, centre+half, top+0.6)...)
	t.foundationGirder.Bars(d, draw.P(centre, top-t.foundationGirder.Depth.Value/1000))
	t.Stand.Column.DrawStarters(d, draw.P(centre, top), 0.6)
}
