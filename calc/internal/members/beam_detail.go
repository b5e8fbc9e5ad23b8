package members

import (
	"math"

	"structbook/calc/internal/codes/is456"
	"structbook/calc/internal/design"
	"structbook/calc/internal/draw"
	"structbook/calc/record"
)

// Run is where a beam's bars go. All of them run its whole length.
type Run struct {
	Beams   int     // alike
	Spans   int     // in each; 1 if it is not set
	Span    float64 // m, between the centres of the supports
	Support float64 // m, the width of each
	Ring    float64 // m: the diameter of the centre line, if the beam is a ring
	Stubs   Stubs
}

// Stubs says where a beam's supports stand, for its elevation.
type Stubs uint8

// The supports pass through the beam, stand under it, or stand on it.
const (
	Through Stubs = iota
	Under
	Over
)

// BeamDetail is a beam with its marks, ready to draw.
type BeamDetail struct {
	BeamBars
	Run
	TopBar, BottomBar, SideBar record.Bar
	Link, EndLink, CrossTie    record.Bar
}

// Schedule lists the bars.
func (b BeamBars) Schedule(s *design.Sheet, run Run) BeamDetail {
	run.Spans = max(run.Spans, 1)
	det := BeamDetail{BeamBars: b, Run: run}
	cover, depth := b.Cover/1000, b.Depth.Value/1000
	main := func(g Group, role string, faces int, anchored bool) record.Bar {
		bars, length := g.Bars(role, faces*run.Beams), float64(run.Spans)*run.Span+run.Support-2*cover
		switch {
		case run.Ring > 0:
			across := b.Width.Value/1000 - 2*b.inset() - bars.Diameter/1000
			bars = bars.Ring(run.Ring).Varying(run.Ring-across, run.Ring+across)
			bars.Tension = b.Tension.Exists()
		case anchored: // Ld + 10 diameters from the support's face, less the 8 that the bend is worth (IS 13920 6.2.5)
			leg := max(is456.Anchorage(s, bars.Diameter)+0.002*bars.Diameter-(run.Support-cover), 0.012*bars.Diameter)
			if !b.Hogging.Exists() && !b.Ductile { // on simple supports there is no column for the legs to turn into
				leg = min(leg, depth-2*b.inset())
			}
			bars = bars.You(leg, length, leg)
		default:
			bars = bars.Straight(length)
		}
		return s.Bar(bars)
	}
	det.TopBar, det.BottomBar = main(b.Top, "top", 1, true), main(b.Bottom, "bottom", 1, true)
	if b.Side.Number() > 0 {
		det.SideBar = main(b.Side, "side face", 2, false)
	}
	ends, middle := det.zones()
	spans, width := run.Beams*run.Spans, b.Width.Value/1000-2*cover
	var sets int
	if middle > 0 {
		sets = spans * b.Links.Across(middle)
		det.Link = s.Bar(b.Links.Bars("links", sets).Link(width, depth-2*cover))
	}
	if ends > 0 {
		close := b.Links.Bars("links near supports", 2*spans*int(math.Ceil(1000*ends/b.EndSpacing)))
		close.Spacing, sets = b.EndSpacing, sets+close.Count
		det.EndLink = s.Bar(close.Link(width, depth-2*cover))
	}
	if b.Legs > 2 {
		det.CrossTie = s.Bar(design.Bar{Role: "inner legs, with each link", Diameter: b.Links.Diameter.Value, Count: sets * (b.Legs - 2)}.Tie(depth - 2*cover))
	}
	return det
}

// zones gives the length of close links at each end of a span, and the length between.
func (b *BeamDetail) zones() (ends, middle float64) {
	clear := max(b.Span-b.Support, 0.1)
	if b.Ring > 0 {
		clear = b.Span // a ring's links go on through its supports
	}
	if b.EndSpacing < b.Links.Spacing.Value {
		ends = min(2*b.EffectiveDepth.Value/1000, clear/2)
	}
	if middle = clear - 2*ends; ends > 0 && middle < 2*b.Links.Spacing.Value/1000 {
		return clear / 2, 0
	}
	return ends, middle
}

// places gives the centres of a group's bars. The first layer is at y, and the others lie towards inward.
func (b *BeamDetail) places(g Group, y, inward float64) []draw.Point {
	dia := g.Diameter.Value / 1000
	edge := b.Width.Value/2000 - b.inset() - dia/2
	var points []draw.Point
	for left, y := g.Number(), y+inward*dia/2; left > 0; left, y = left-g.PerLayer, y+inward*(dia+max(dia, 0.025)) {
		points = append(points, draw.Spread(min(left, g.PerLayer), draw.P(-edge, y), draw.P(edge, y))...)
	}
	return points
}

func (b *BeamBars) inset() float64 { return (b.Cover + b.Links.Diameter.Value) / 1000 }

func (b *BeamDetail) sideLevels() []draw.Point {
	return draw.Spread(b.Side.Number()+2, draw.P(0, b.inset()), draw.P(0, b.Depth.Value/1000-b.inset()))[1 : b.Side.Number()+1]
}

// Bars draws the bars of the section, whose soffit has its middle at a point.
func (b BeamDetail) Bars(d *draw.Canvas, soffit draw.Point) {
	half, depth, link := b.Width.Value/2000, b.Depth.Value/1000, b.inset()-b.Links.Diameter.Value/2000
	shown := b.Link
	if shown.Mark == "" {
		shown = b.EndLink
	}
	d.Link(shown, draw.Add(soffit, draw.P(link-half, link)), draw.Add(soffit, draw.P(half-link, depth-link)))
	top := b.places(b.Top, depth-b.inset(), -1)
	for leg := 1; leg < b.Legs-1; leg++ {
		nearest := min(leg, b.Legs-1-leg) // counted from the nearer side, so that the legs are symmetric
		x := top[int(math.Round(float64(nearest*(b.Top.PerLayer-1))/float64(b.Legs-1)))].X + (b.Top.Diameter.Value+b.Links.Diameter.Value)/2000
		if nearest != leg {
			x = -x
		}
		d.Bar(b.CrossTie, draw.Add(soffit, draw.P(x, link)), draw.Add(soffit, draw.P(x, depth-link)))
	}
	d.Dot(b.TopBar, draw.Shift(top, soffit)...)
	d.Dot(b.BottomBar, draw.Shift(b.places(b.Bottom, b.inset(), 1), soffit)...)
	for _, level := range b.sideLevels() {
		x := half - b.inset() - b.Side.Diameter.Value/2000
		d.Dot(b.SideBar, draw.Add(soffit, draw.P(-x, level.Y)), draw.Add(soffit, draw.P(x, level.Y)))
	}
}

// Section draws the cross-section on its own.
func (b BeamDetail) Section(d *draw.Canvas) {
	half, depth := b.Width.Value/2000, b.Depth.Value/1000
	d.Height(65)
	d.Cut(draw.Rect(-half, 0, half, depth)...)
	b.Bars(d, draw.Point{})
	d.DimX(-half, half, 0)
	d.DimY(0, depth, -half)
	d.DimY(0, b.Cover/1000, -half).As("%.0f clear")
}

// Elevation draws one span between its supports, unrolled if the beam is a ring.
func (b BeamDetail) Elevation(d *draw.Canvas) {
	depth, face, cover := b.Depth.Value/1000, b.Support/2, b.Cover/1000
	d.Height(85)
	d.Cut(draw.Rect(-face, 0, b.Span+face, depth)...)
	low, high := [...]float64{Through: -0.15, Under: -0.15, Over: 0}[b.Stubs], [...]float64{Through: 0.15, Under: 0, Over: 0.15}[b.Stubs]
	for _, x := range []float64{0, b.Span} {
		d.Polygon(draw.Outline, draw.Rect(x-face, low, x+face, depth+high)...)
	}
	main := func(bar record.Bar, y, turn float64) {
		start, end := draw.P(cover-face, y), draw.P(b.Span+face-cover, y)
		if leg := draw.P(0, turn*bar.Legs[0]); bar.Shape == record.You && b.Spans == 1 {
			inside := draw.P(0.025*max(turn, 0), 0) // so that the two legs are seen apart
			start, end = draw.Add(start, inside), draw.Sub(end, inside)
			d.Bar(bar, draw.Add(start, leg), start, end, draw.Add(end, leg))
		} else {
			d.Bar(bar, start, end)
		}
	}
	main(b.TopBar, depth-b.inset()-b.Top.Diameter.Value/2000, -1)
	main(b.BottomBar, b.inset()+b.Bottom.Diameter.Value/2000, 1)
	for _, level := range b.sideLevels() {
		d.Bar(b.SideBar, draw.P(cover-face, level.Y), draw.P(b.Span+face-cover, level.Y))
	}
	ends, middle := b.zones()
	x := (b.Span - 2*ends - middle) / 2
	for i, length := range []float64{ends, middle, ends} {
		if link := []record.Bar{b.EndLink, b.Link, b.EndLink}[i]; length > 0 {
			d.Repeat(link, draw.P(length, 0), draw.P(x, cover), draw.P(x, depth-cover))
			if ends > 0 {
				d.DimX(x, x+length, 0)
			}
			x += length
		}
	}
	d.DimX(0, b.Span, low)
	d.DimY(0, depth, -face)
}
