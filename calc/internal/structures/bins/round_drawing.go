package bins

import (
	"fmt"
	"math"

	"structbook/calc/internal/design"
	"structbook/calc/internal/draw"
	"structbook/calc/internal/members"
)

// Shape is a round bin's section in m, on the right of its axis.
type Shape struct {
	Radius, Wall, Cone float64      // inside radius and the two thicknesses
	Foot, Top          float64      // the levels of the wall
	Face               []draw.Point // the cone's inner face, from the top down
}

// Shape gives the bin's section.
func (r *Round) Shape(s *design.Sheet) Shape {
	radius, foot := s.Get("D")/2, r.Frame.Top
	return Shape{radius, s.Get("t") / 1000, s.Get("t_h") / 1000, foot, foot + s.Get("H"),
		[]draw.Point{draw.P(radius, foot), draw.P(s.Get("a")/2, s.Get("h_o"))}}
}

func (r *Round) beamOutline(g Shape) []draw.Point {
	centre, half := g.Radius+g.Wall/2, r.Beam.Width.Value/2000
	return draw.Rect(centre-half, g.Foot-r.Beam.Depth.Value/1000, centre+half, g.Foot)
}

// Arrangement adds the sectional elevation and the plan. The contents are heaped to a height in m, and top draws the
// right half of what stands on the wall.
func (r *Round) Arrangement(s *design.Sheet, heap float64, top func(g Shape) []draw.Point) {
	s.Draw("Sectional elevation", func(d *draw.Canvas) {
		g := r.Shape(s)
		d.Height(150)
		r.Frame.Elevation(s, d)
		d.Shade(draw.Soil, draw.Symmetric(draw.P(0, g.Top+heap), draw.P(g.Radius, g.Top), g.Face[0], g.Face[1])...)
		for _, outline := range [][]draw.Point{draw.Rect(g.Radius, g.Foot, g.Radius+g.Wall, g.Top), draw.Band(g.Cone, g.Face...), r.beamOutline(g), top(g)} {
			d.Cut(outline...)
			d.Cut(draw.Mirror(outline...)...)
		}
		d.Level(draw.P(g.Radius+g.Wall, g.Top), "Top of wall")
		d.DimX(-g.Radius, g.Radius, g.Top).As("Ø%.0f inside")
		d.DimY(g.Foot, g.Top, -g.Radius-g.Wall)
	})
	s.Draw("Plan", func(d *draw.Canvas) {
		g := r.Shape(s)
		d.Height(85)
		for _, radius := range []float64{g.Radius + g.Wall, g.Radius, g.Face[1].X} {
			d.Circle(draw.Outline, draw.Point{}, radius)
		}
		d.Note(draw.P(g.Face[1].X, 0), "Outlet, Ø"+design.Num(2000*g.Face[1].X).String())
		centre, half := g.Radius+g.Wall/2, r.Beam.Width.Value/2000
		d.Circle(draw.Hidden, draw.Point{}, centre-half)
		d.Circle(draw.Hidden, draw.Point{}, centre+half)
		d.Note(draw.Polar(draw.Point{}, centre+half, -15), "Ring beam, "+section(r.Beam))
		r.Frame.Plan(s, d)
	})
}

// brokenEnd keeps the hoops within a length of wall that is broken off, in m.
const brokenEnd = 0.08

// WallSection draws the wall with its bars, between two depths below its top.
func (r *Round) WallSection(s *design.Sheet, d *draw.Canvas, from, to float64) {
	g, cover := r.Shape(s), (s.Get("c_w")+8)/1000
	inner, outer, inward := g.Radius+cover, g.Radius+g.Wall-cover, 0.016
	if r.faces == 1 {
		inner, outer, inward = g.Radius+g.Wall/2, g.Radius+g.Wall/2, 0.012
	}
	d.Cut(draw.Rect(g.Radius, g.Top-to, g.Radius+g.Wall, g.Top-from)...)
	members.DrawBands(d, r.Bands, []draw.Point{draw.P(inner, g.Top-0.04), draw.P(inner, g.Foot+0.04)},
		[]draw.Point{draw.P(outer, g.Top-0.04), draw.P(outer, g.Foot+0.04)}, from+min(from, brokenEnd), to-min(s.Get("H")-to, brokenEnd))
	high := g.Top - from
	if from == 0 {
		high = g.Foot - 0.2 + r.Verticals.Legs[0]
	}
	for face, x := range []float64{outer - inward, inner + inward}[:r.faces] {
		if points := []draw.Point{draw.P(x, high), draw.P(x, g.Top-to)}; g.Top-to > g.Foot+1e-6 {
			d.Bar(r.Verticals, points...)
		} else {
			d.Bar(r.Verticals, points[0], draw.P(x, g.Foot-0.2), draw.P(x+float64(2*face-1)*min(r.Verticals.Legs[1], r.Beam.Width.Value/2500), g.Foot-0.2))
		}
	}
	d.Across(draw.P(g.Radius+g.Wall, g.Top-(2*from+to)/3), draw.P(g.Radius, g.Top-(2*from+to)/3))
}

// ConeSection draws the ring beam, and the cone with its bars for a length down its slope.
func (r *Round) ConeSection(s *design.Sheet, d *draw.Canvas, length float64) {
	g, cover := r.Shape(s), (s.Get("c_h")+8)/1000
	length = min(length, r.slant)
	face := []draw.Point{g.Face[0], draw.Along(g.Face, length)}
	d.Cut(draw.Band(g.Cone, face...)...)
	d.Cut(r.beamOutline(g)...)
	Bench(d, g.Face[0], (r.Beam.Width.Value/1000-g.Wall)/2, s.Get("theta"))
	r.Beam.Bars(d, draw.P(g.Radius+g.Wall/2, g.Foot-r.Beam.Depth.Value/1000))
	depths := []float64{g.Cone - cover, cover}
	if r.coneFaces == 1 {
		depths = []float64{g.Cone / 2}
	}
	for i, depth := range depths {
		line := draw.Offset(depth+float64(2*i-1)*0.016, g.Face...)
		// The bars rise into the wall, in line with its own vertical bars.
		x := g.Radius + g.Wall*[]float64{0.62, 0.38}[i]
		bend := draw.P(x, line[0].Y+(x-line[0].X)*math.Tan(s.Get("theta")*math.Pi/180))
		rise := draw.Add(bend, draw.P(0, r.Slope.Legs[1]))
		d.Bar(r.Slope, rise, bend, draw.Along(line, min(length, r.slant-0.04)))
		for _, bar := range r.Stopped {
			if stop := draw.Along(line, bar.Legs[0]); bar.Legs[0] < length && i == 0 {
				d.Tag(bar, stop)
				d.Bar(bar, stop, draw.Offset(-0.04, stop, line[1])[0])
			}
		}
	}
	members.DrawBands(d, r.ConeBands, draw.Offset(depths[len(depths)-1], g.Face...), draw.Offset(depths[0], g.Face...), 0, length-0.04)
	middle := draw.Along(face, 0.6*length)
	d.Across(draw.Offset(g.Cone, middle, g.Face[1])[0], middle)
	if length == r.slant {
		for _, band := range r.ConeBands[1:] {
			at := draw.Along(g.Face, band.From)
			d.Line(draw.Hidden, at, draw.Offset(-0.25, at, g.Face[1])[0])
			d.Text(draw.Offset(-0.4, at, g.Face[1])[0], fmt.Sprintf("%.0f", 1000*band.From))
		}
		end := draw.Along(g.Face, r.slant-0.09)
		d.Dot(r.Trimmers, draw.Offset(0.3*g.Cone, end, g.Face[1])[0], draw.Offset(0.7*g.Cone, end, g.Face[1])[0])
		d.Line(draw.Centre, draw.P(0, g.Face[1].Y-0.3), draw.P(0, g.Foot+0.3))
		d.DimX(0, g.Face[1].X, g.Face[1].Y)
		d.DimX(0, g.Radius, g.Face[1].Y)
		d.DimY(g.Face[1].Y, g.Foot, 0)
	}
}

// Bench draws the fill on a beam that juts in from the foot of a wall, which would otherwise hold material back.
func Bench(d *draw.Canvas, foot draw.Point, ledge, slope float64) {
	if ledge < 0.01 {
		return
	}
	rise := ledge * math.Tan(slope*math.Pi/180)
	d.Shade(draw.Soil, foot, draw.Add(foot, draw.P(-ledge, 0)), draw.Add(foot, draw.P(0, rise)))
	d.Note(draw.Add(foot, draw.P(-ledge/3, rise/3)), "Mortar benching, at the hopper's slope")
}

// Details adds the drawings that both round bins have: the junction, the plans of bars, the ring beam and the stand.
func (r *Round) Details(s *design.Sheet) {
	s.Draw("Junction of wall, cone and ring beam", func(d *draw.Canvas) {
		height, reach := s.Get("H"), max(0.9, r.Slope.Legs[1]+0.2)
		r.WallSection(s, d, max(0, height-reach), height)
		r.ConeSection(s, d, 0.7+r.Beam.Width.Value/1000)
	})
	s.Draw("Plan of the cone's bars, and the wall's laps", func(d *draw.Canvas) { r.barPlan(s, d) })
	s.Draw("Ring beam: section at a support and at mid-span", r.Beam.Section)
	s.Draw("Ring beam: one span, unrolled", r.Beam.Elevation)
	r.Frame.Details(s)
}

func (r *Round) barPlan(s *design.Sheet, d *draw.Canvas) {
	g, centre := r.Shape(s), draw.Point{}
	radiusAt := func(along float64) float64 { return draw.Along(g.Face, along).X }
	d.Height(105)
	for _, radius := range []float64{g.Radius + g.Wall, g.Radius, g.Face[1].X} {
		d.Circle(draw.Outline, centre, radius)
	}
	pitch := max(360*float64(r.coneFaces)/float64(r.Slope.Count), float64(int(1)<<len(r.Stopped)))
	for angle := 5.0; angle < 65; angle += pitch {
		d.Bar(r.Slope, draw.Polar(centre, g.Face[1].X+0.04, angle), draw.Polar(centre, g.Radius, angle))
		for i, bar := range r.Stopped {
			apart := pitch / float64(int(1)<<(len(r.Stopped)-1-i))
			for at := angle + apart/2; at < min(angle+pitch, 80); at += apart {
				d.Bar(bar, draw.Polar(centre, radiusAt(bar.Legs[0]), at), draw.Polar(centre, g.Radius, at))
			}
		}
	}
	for _, band := range r.ConeBands {
		for _, p := range draw.Spread(band.Hoops.Round(band.To-band.From), draw.P(radiusAt(band.From), 0), draw.P(radiusAt(band.To-band.Hoops.Spacing.Value/1000), 0)) {
			d.Bar(band.Outer, draw.Arc(centre, p.X, -65, 0)...)
		}
	}
	d.Hoop(r.Trimmers, centre, g.Face[1].X+0.1)
	// Neighbouring hoops of the wall are drawn side by side, to show that their laps do not meet.
	hoop := r.Bands[len(r.Bands)-1].Outer
	lap := math.Min(50, 2*s.Get("k_d")*hoop.Diameter/1000/g.Radius*180/math.Pi)
	for i, start := range []float64{-80, -80 + 1.3*lap} {
		radius := g.Radius + g.Wall + g.Radius*(0.05+0.07*float64(i))
		d.Bar(hoop, draw.Arc(centre, radius, -100, start+lap)...)
		d.Bar(hoop, draw.Arc(centre, radius+0.02*g.Radius, start, 50)...)
		if i == 0 {
			d.Note(draw.Polar(centre, radius, start+lap/2), "Two hoops of the wall, drawn outside it: laps are 2 Ld, and 1.3 laps apart")
		}
	}
	d.DimX(-g.Radius, g.Radius, 0).As("Ø%.0f")
}
