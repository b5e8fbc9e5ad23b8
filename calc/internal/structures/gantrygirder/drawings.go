package gantrygirder

import (
	"fmt"

	"structbook/calc/internal/codes/is800"
	"structbook/calc/internal/design"
	"structbook/calc/internal/draw"
	"structbook/calc/record"
)

// The steelwork is drawn in mm, with heights from the underside of the beam.

func at(x, y float64) draw.Point { return draw.P(x/1000, y/1000) }

func box(x1, y1, x2, y2 float64) []draw.Point { return draw.Rect(x1/1000, y1/1000, x2/1000, y2/1000) }

// piece draws one part, and names its mark.
func piece(d *draw.Canvas, mark record.Member, x1, y1, x2, y2 float64) {
	d.Shade(draw.Steel, box(x1, y1, x2, y2)...)
	d.Member(mark, at((x1+x2)/2, (y1+y2)/2))
}

func (g *girder) top() float64 { return g.beam.Depth + g.channel.Web }

// bolt draws an upright bolt through plates between two heights.
func (g *girder) bolt(d *draw.Canvas, x, low, high float64) {
	const head, half = 13, 15
	d.Line(draw.Centre, at(x, low-2*head), at(x, high+2*head))
	d.Solid(draw.Steel, box(x-half, high, x+half, high+head)...)
	d.Solid(draw.Steel, box(x-half, low-head, x+half, low)...)
	d.Member(g.marks.bolt, at(x, high+head/2))
}

func (g *girder) drawings(s *design.Sheet) {
	s.Section("Drawings")
	diagrams(s)
	span, rail := 1000*s.Get("L"), s.Get("h_r")
	s.Draw("Elevation", func(d *draw.Canvas) {
		g.side(d, span, span+g.seat.length/2, rail)
		d.DimX(0, span/1000, 0).As("%.0f between bearings")
		d.DimX(-g.seat.length/2000, (span+g.seat.length/2)/1000, 0)
		d.DimY(0, g.top()/1000, -g.seat.length/2000)
	})
	s.Draw("Cross-section", func(d *draw.Canvas) {
		d.Height(125)
		g.crossSection(d, rail)
		g.railClips(d, rail)
		for _, axis := range [][2]string{{"y", "Elastic axis, "}, {"y_p", "Plastic axis, "}} {
			y, reach := g.top()-s.Get(axis[0]), g.channel.Depth/2+30
			d.Line(draw.Centre, at(-reach, y), at(reach, y))
			d.Note(at(reach, y), fmt.Sprintf("%s%.0f below the top", axis[1], s.Get(axis[0])))
		}
		d.Note(at(g.beam.Width/2+g.capWeld/3, g.beam.Depth-g.capWeld/3), fmt.Sprintf("%g mm fillet, continuous, both edges", g.capWeld))
		d.DimX(-g.beam.Width/2000, g.beam.Width/2000, 0)
		d.DimX(-g.channel.Depth/2000, g.channel.Depth/2000, g.top()/1000)
		d.DimY(0, g.beam.Depth/1000, -g.beam.Width/2000)
		d.DimY(g.top()/1000, (g.top()+rail)/1000, -g.channel.Depth/2000)
	})
	s.Draw("Support: end view, with the tie to the column", func(d *draw.Canvas) { g.endView(d, rail) })
	s.Draw("Support: side view", func(d *draw.Canvas) {
		d.Height(85)
		g.side(d, span, g.clipPlace(span, 1)+g.clip.length, rail)
		d.DimX(-g.seat.length/2000, g.seat.length/2000, -seatThickness/1000.0)
		d.DimX(-g.seat.length/2000, g.clipPlace(span, 0)/1000, (g.top()+rail)/1000)
		d.DimX(g.clipPlace(span, 0)/1000, g.clipPlace(span, 1)/1000, (g.top()+rail)/1000)
	})
	s.Draw("End stop", func(d *draw.Canvas) { g.drawStop(s, d) })
}

// side draws the girder from the side, from its left end as far as a distance from that bearing.
func (g *girder) side(d *draw.Canvas, span, end, rail float64) {
	start, top, flange := -g.seat.length/2, g.top(), g.beam.Flange
	toe := top - g.channel.Width
	d.Polygon(draw.Steel, box(start, 0, end, toe)...)
	d.Line(draw.Steel, at(start, flange), at(end, flange))
	d.Member(g.marks.beam, at(0.45*end, toe/2))
	d.Shade(draw.Steel, box(start, toe, end, top)...)
	d.Member(g.marks.channel, at(0.62*end, (toe+top)/2))
	d.Polygon(draw.Hidden, box(start, top, end, top+rail)...)
	for _, x := range []float64{0, span} {
		if x > end {
			continue
		}
		piece(d, g.marks.stiffener, x-g.stiffener.thickness/2, flange, x+g.stiffener.thickness/2, toe)
		piece(d, g.marks.seat, x+start, -seatThickness, x-start, 0)
		piece(d, g.marks.tie, x+start*sign(x), top, x+(start+g.tie.width)*sign(x), top+tieThickness)
		for row := range g.seatRows {
			g.bolt(d, x+float64(2*row-g.seatRows+1)*(g.seat.length/2-is800.BoltEnd), -2*seatThickness, 0)
		}
	}
	for i := range g.clipPairs {
		if x := g.clipPlace(span, i); x+g.clip.length/2 <= end {
			piece(d, g.marks.clip, x-g.clip.length/2, top, x+g.clip.length/2, top+clipThickness)
		}
	}
}

// clipPlace gives the distance of a pair of clips from the left bearing.
func (g *girder) clipPlace(span float64, pair int) float64 {
	return span/2 + g.clipSpacing*(float64(pair)-float64(g.clipPairs-1)/2)
}

// sign gives the direction into the span from a bearing.
func sign(bearing float64) float64 {
	if bearing > 0 {
		return -1
	}
	return 1
}

// railFoot gives half the width at which the rail is drawn: its real shape is the crane maker's.
func (g *girder) railFoot(rail float64) float64 { return min(0.45*rail, g.beam.Width/4) }

func (g *girder) crossSection(d *draw.Canvas, rail float64) {
	b, c, top, foot := g.beam, g.channel, g.top(), g.railFoot(rail)
	whole := func(right ...draw.Point) []draw.Point {
		for i := len(right) - 1; i >= 0; i-- {
			right = append(right, draw.Mirror(right[i])...)
		}
		return right
	}
	d.Shade(draw.Steel, whole(at(b.Width/2, 0), at(b.Width/2, b.Flange), at(b.Web/2, b.Flange),
		at(b.Web/2, b.Depth-b.Flange), at(b.Width/2, b.Depth-b.Flange), at(b.Width/2, b.Depth))...)
	d.Shade(draw.Steel, whole(at(c.Depth/2-c.Flange, b.Depth), at(c.Depth/2-c.Flange, top-c.Width), at(c.Depth/2, top-c.Width), at(c.Depth/2, top))...)
	d.Polygon(draw.Outline, whole(at(foot, top), at(foot, top+0.12*rail), at(foot/5, top+0.25*rail), at(foot/5, top+0.65*rail),
		at(0.6*foot, top+0.72*rail), at(0.6*foot, top+rail))...)
	weld := []draw.Point{at(b.Width/2, b.Depth), at(b.Width/2+g.capWeld, b.Depth), at(b.Width/2, b.Depth-g.capWeld)}
	d.Solid(draw.Outline, weld...)
	d.Solid(draw.Outline, draw.Mirror(weld...)...)
	d.Member(g.marks.beam, at(0, 0.3*b.Depth))
	d.Member(g.marks.channel, at((c.Depth-c.Flange)/2, top-0.7*c.Width))
	d.Note(at(0.6*foot, top+0.9*rail), "Rail, as the crane needs")
}

func (g *girder) railClips(d *draw.Canvas, rail float64) {
	foot, top := g.railFoot(rail), g.top()
	for _, side := range []float64{1, -1} {
		x, under := 0.8*foot+clipWidth/2, g.beam.Depth
		if x < g.beam.Width/2 {
			under -= g.beam.Flange
		}
		piece(d, g.marks.clip, side*0.8*foot, top, side*(0.8*foot+clipWidth), top+clipThickness)
		g.bolt(d, side*x, under, top+clipThickness)
	}
}

func (g *girder) endView(d *draw.Canvas, rail float64) {
	b, top, half := g.beam, g.top(), g.seat.width/2
	first := g.channel.Depth/2 - g.channel.Flange - 20 // the tie's bolts in the channel
	if first < b.Width/2+15 {
		first = b.Width/2 - 25
	}
	column := max(first+tieGap+is800.BoltEnd+10, half+20)
	d.Height(110)
	g.crossSection(d, rail)
	d.Line(draw.Hidden, at(-column, top+rail), at(-column, -200))
	d.Line(draw.Hidden, at(-column, -seatThickness), at(half+20, -seatThickness), at(half+20, -2*seatThickness), at(-column, -2*seatThickness))
	d.Line(draw.Hidden, at(-column, top), at(-first-tieGap+is800.BoltEnd, top), at(-first-tieGap+is800.BoltEnd, top-tieThickness), at(-column, top-tieThickness))
	d.Note(at(half+20, -1.5*seatThickness), "Bracket, column and cleat: not designed here")
	piece(d, g.marks.seat, -half, -seatThickness, half, 0)
	piece(d, g.marks.tie, -first+is800.BoltEnd, top, -first-tieGap-is800.BoltEnd, top+tieThickness)
	g.bolt(d, -first, b.Depth, top+tieThickness)
	g.bolt(d, -first-tieGap, top-tieThickness, top+tieThickness)
	for _, side := range []float64{1, -1} {
		piece(d, g.marks.stiffener, side*b.Web/2, b.Flange, side*(b.Web/2+g.stiffener.width), b.Depth-b.Flange)
		for x := b.Width/2 + seatEdge; x < half; x += is800.BoltPitch {
			g.bolt(d, side*x, -2*seatThickness, 0)
		}
	}
	d.Note(at(b.Web/2, 0.62*b.Depth), fmt.Sprintf("%g mm fillets to the web", g.stiffenerWeld))
	d.Note(at(b.Width/2, b.Flange/4), fmt.Sprintf("%g mm fillets to the seat", g.seatWeld))
	d.DimX(-half/1000, half/1000, -seatThickness/1000.0)
	d.DimX(-(b.Width/2+seatEdge)/1000, (b.Width/2+seatEdge)/1000, -seatThickness/1000.0)
	d.DimX(-(first+tieGap)/1000, -first/1000, top/1000)
}
