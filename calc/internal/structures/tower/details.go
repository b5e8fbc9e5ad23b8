package tower

import (
	"fmt"
	"math"

	"structbook/calc/internal/codes/is802"
	"structbook/calc/internal/design"
	"structbook/calc/internal/draw"
	"structbook/calc/internal/members"
	"structbook/calc/record"
)

// boltRow draws holes of a diameter in mm along a line.
func boltRow(d *draw.Canvas, count, diameter float64, from, to draw.Point) {
	for _, at := range draw.Spread(int(count), from, to) {
		d.Circle(draw.Outline, at, diameter/2000)
	}
}

func (t *tower) spliceDetail(d *draw.Canvas) {
	leg, plate := t.legs[0], t.joints.cover
	flange, half, bolt := leg.angle.Depth/1000, plate.length/2000, leg.strength.BoltDiameter/1000
	gauge, reach, end := flange-plate.width/2000, half+0.08, is802.EndDistance*bolt
	d.Height(95)
	d.Polygon(draw.Steel, draw.Rect(0, 0.002, flange, reach)...)
	d.Polygon(draw.Steel, draw.Rect(0, -reach, flange, -0.002)...)
	d.Shade(draw.Outline, draw.Rect(flange-plate.width/1000, -half, flange, half)...)
	for _, side := range []float64{-1, 1} {
		boltRow(d, leg.strength.Bolts/2, 1000*bolt, draw.P(gauge, side*end), draw.P(gauge, side*(half-end)))
	}
	d.DimY(-half, half, 0)
	d.DimY(half-end, half, 0)
	d.DimY(end, end+is802.Pitch*bolt, 0).As("%.0f pitch")
	d.DimX(0, flange, -reach)
	covers := t.joints.covers
	covers.Role = plate.String() + ", inside and outside each flange"
	d.Member(covers, draw.P(flange, -0.6*half))
	d.Member(leg.listed, draw.P(flange, half+0.02))
	d.Member(t.footing.stub, draw.P(flange, -reach+0.02))
	d.Member(t.joints.zinc, draw.P(flange, reach-0.01))
	for _, bolts := range t.joints.bolts {
		d.Member(bolts, draw.P(gauge, -end))
	}
}

// braceEnd draws a brace where it meets a leg, on its gusset if it has one.
func (t *tower) braceEnd(d *draw.Canvas, brace *group) {
	const shown = 0.15 // m of the brace beyond its bolts
	leg, sine, row := t.legs[brace.panel], t.sine(brace), brace.boltRow()/1000
	flange, way := leg.angle.Depth/1000, draw.P(sine, math.Sqrt(1-sine*sine))
	first, middle, reach := draw.P(flange-rolledEdge/1000.0-row*sine, 0), row*way.Y/2, max(0.1, brace.gusset.length/2000+0.03)
	d.Height(90)
	if gusset := brace.gusset; gusset.length > 0 {
		first = draw.P(flange+cutEdge/1000, 0)
		half, listed := gusset.length/2000, t.joints.gussets
		d.Shade(draw.Outline, draw.Rect(0, middle-half, gusset.width/1000, middle+half)...)
		boltRow(d, brace.strength.Bolts, braceBolt, draw.P(flange/2, middle-row/2), draw.P(flange/2, middle+row/2))
		listed.Role = gusset.String()
		d.Member(listed, draw.P(gusset.width/1000, middle-0.8*half))
		d.DimX(0, gusset.width/1000, middle-half)
		d.DimY(middle-half, middle+half, 0)
	}
	d.Polygon(draw.Steel, draw.Rect(0, middle-reach, flange, middle+reach)...)
	d.Member(leg.listed, draw.P(flange, middle-reach+0.01))
	axis := []draw.Point{draw.Sub(first, draw.Times(way, cutEdge/1000)), draw.Add(first, draw.Times(way, row+shown))}
	edge := is802.EdgeDistance(brace.angle.Depth)
	d.Polygon(draw.Steel, draw.Band(brace.angle.Depth/1000, draw.Offset(-edge/1000, axis...)...)...)
	boltRow(d, brace.strength.Bolts, braceBolt, first, draw.Add(first, draw.Times(way, row)))
	named := brace.listed
	named.Role = ""
	d.Member(named, axis[1])
	d.Note(first, fmt.Sprintf("%g bolts M16 at %g; %g to the end, %g to the toe", brace.strength.Bolts, boltPitch, cutEdge, edge))
	d.DimX(0, flange, middle-reach)
}

func (t *tower) footingSection(s *design.Sheet, d *draw.Canvas) {
	f, depth := &t.footing, s.Get("D_f")
	half, chimney, top := s.Get("B")/2, s.Get("c")/2000, s.Get("t")/1000-depth
	on := func(offset, z float64) draw.Point { return draw.P(offset-t.rake()*(z+depth), z) } // beside the raking axis
	d.Height(135)
	d.Shade(draw.Soil, draw.Rect(-half-0.05, -depth-0.05, half+0.05, -depth)...)
	d.Note(draw.P(half, -depth-0.025), "Lean concrete, 50")
	d.Cut(draw.Rect(-half, -depth, half, top)...)
	d.Cut(on(-chimney, top), on(chimney, top), on(chimney, plinth), on(-chimney, plinth))
	d.Ground(min(-half, on(-chimney, 0).X-0.3), on(-chimney, 0).X, 0)
	d.Ground(on(chimney, 0).X, half, 0)
	for _, mesh := range []struct {
		bar                record.Bar
		edge, level, turns float64
	}{{f.bottom, half - cover, cover - depth, top - cover}, {f.top, half - cover - 0.03, top - cover, cover - depth + 0.03}} {
		d.Bar(mesh.bar, draw.P(-mesh.edge, mesh.turns), draw.P(-mesh.edge, mesh.level), draw.P(mesh.edge, mesh.level), draw.P(mesh.edge, mesh.turns))
		inner := mesh.level + math.Copysign(1.5*mesh.bar.Diameter/1000, mesh.turns-mesh.level)
		d.Dots(mesh.bar, draw.P(0.03-mesh.edge, inner), draw.P(mesh.edge-0.03, inner))
	}
	foot, head := top-members.Embedment(s.Get("t")), plinth-cover
	for _, side := range []float64{-1, 1} {
		x := side * (chimney - f.inset)
		d.Bar(f.main, on(x, head), on(x, foot), on(x+side*f.main.Legs[1], foot))
	}
	d.Repeat(f.tie, draw.Sub(on(0, head), on(0, foot)), on(cover-chimney, foot), on(chimney-cover, foot))

	flange, end := t.legs[0].angle.Depth/2000, stubCover-depth
	d.Polygon(draw.Steel, on(-flange, end), on(flange, end), on(flange, spliceHeight), on(-flange, spliceHeight))
	d.Member(f.stub, on(flange, spliceHeight-0.1))
	for tier := range f.cleats.Count / 8 {
		low := on(0, end+tierPitch*float64(tier))
		d.Polygon(draw.Steel, draw.Shift(draw.Rect(-f.cleats.Length/2, 0, f.cleats.Length/2, cleatAngle.Depth/1000), low)...)
		d.Member(f.cleats, draw.Add(low, draw.P(f.cleats.Length/2, 0.08)))
		d.Member(f.cleatBolts, draw.Add(low, draw.P(0, 0.05)))
	}
	d.DimX(-half, half, -depth)
	d.DimX(on(-chimney, plinth).X, on(chimney, plinth).X, plinth)
	d.DimY(-depth, top, -half)
	d.DimY(-depth, 0, -half)
	d.DimY(0, plinth, -half)
}

func (t *tower) footingPlan(s *design.Sheet, d *draw.Canvas) {
	f, half := &t.footing, s.Get("B")/2
	edge := half - cover
	d.Height(80)
	d.Polygon(draw.Outline, draw.Square(draw.Point{}, 2*half)...)
	for i, mesh := range []record.Bar{f.bottom, f.top} {
		side := float64(2*i - 1)
		d.Repeat(mesh, draw.P(0, 2*edge), draw.P(side*edge, -edge), draw.P(side*0.05, -edge))
		d.Repeat(mesh, draw.P(side*(0.1-edge), 0), draw.P(side*edge, -edge), draw.P(side*edge, edge))
	}
	d.Cut(draw.Square(draw.Point{}, s.Get("c")/1000)...)
	d.DimX(-half, half, -half)
	d.DimY(-half, half, -half)
}

func (t *tower) chimneySection(s *design.Sheet, d *draw.Canvas) {
	f, half, angle := &t.footing, s.Get("c")/2000, t.legs[0].angle
	d.Height(60)
	d.Cut(draw.Square(draw.Point{}, 2*half)...)
	tie := half - cover - f.tie.Diameter/2000
	d.Link(f.tie, draw.P(-tie, -tie), draw.P(tie, tie))
	d.Bar(f.inner, draw.P(tie, 0), draw.P(0, tie), draw.P(-tie, 0), draw.P(0, -tie), draw.P(tie, 0))
	d.Dot(f.main, f.cage.Places(2*(half-f.inset))...)
	heel, flange := angle.Centroid/1000, angle.Depth/1000
	d.Solid(draw.Steel, draw.Band(angle.Web/1000, draw.P(heel, heel-flange), draw.P(heel, heel), draw.P(heel-flange, heel))...)
	d.Member(f.stub, draw.P(heel, 0))
	d.DimX(-half, half, -half)
	d.DimY(-half, cover-half, -half).As("%.0f clear")
}

func (t *tower) settingOut(s *design.Sheet, d *draw.Canvas) {
	base, width := t.levels[0].width/2, s.Get("B")
	centre := base + t.rake()*s.Get("D_f")
	d.Height(105)
	t.paint(d, fromAbove, false, func(g *group) bool { return g.panel == 0 && g.kind != redundants })
	for _, at := range draw.Square(draw.Point{}, 2) {
		d.Polygon(draw.Hidden, draw.Square(draw.Times(at, centre), width)...)
		d.Polygon(draw.Outline, draw.Square(draw.Times(at, base), s.Get("c")/1000)...)
	}
	reach := centre + width/2
	d.Line(draw.Centre, draw.P(0, -reach), draw.P(0, reach))
	d.Line(draw.Centre, draw.P(-centre, -centre), draw.P(centre, centre))
	d.Note(draw.P(0, reach), "Centre of the line")
	d.Note(draw.P(base, base), fmt.Sprintf("Stubs at the ground: diagonal %.0f", 2000*math.Sqrt2*base))
	d.Note(draw.P(centre, -centre), fmt.Sprintf("Pads: diagonal %.0f between centres", 2000*math.Sqrt2*centre))
	d.DimX(-base, base, -base).As("%.0f stubs")
	d.DimX(-centre, centre, -centre).As("%.0f pads")
	d.DimY(-centre, centre, -centre)
	d.DimY(centre-width/2, reach, -reach)
}
