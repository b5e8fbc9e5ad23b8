package decks

import (
	"structbook/calc/internal/codes/irc"
	"structbook/calc/internal/design"
	"structbook/calc/internal/draw"
)

// DrawSpan draws a simply supported span from the origin, with its top at y = 0.
func DrawSpan(d *draw.Canvas, span, depth float64) {
	size := span / 50
	d.Cut(draw.Rect(0, -depth, span, 0)...)
	for _, x := range []float64{0, span} {
		d.Polygon(draw.Outline, draw.P(x, -depth), draw.P(x-size, -depth-1.5*size), draw.P(x+size, -depth-1.5*size))
	}
	d.DimX(0, span, -depth)
}

// DrawAxles draws the axles that stand on or beside a span from DrawSpan. Their places are from its left support,
// and their arrows have a length in m.
func DrawAxles(d *draw.Canvas, axles []irc.Axle, arrow float64) {
	last, height := 0.0, arrow/12
	for _, axle := range axles {
		d.Solid(draw.Load, draw.Rect(axle.At-axle.Along/2, 0, axle.At+axle.Along/2, height)...)
		d.Arrow(draw.P(axle.At, arrow), draw.P(axle.At, height), "")
		d.Text(draw.P(axle.At+0.35*arrow, 0.6*arrow), Number(axle.Load))
		d.DimX(last, axle.At, arrow)
		last = axle.At
	}
}

// DrawWheels draws wheels on the cross-section of Kerb.Road. Their places are from the face of the left kerb.
func DrawWheels(s *design.Sheet, d *draw.Canvas, wheels []irc.Wheel, axle irc.Axle) {
	face, coat := -s.Get("C")/2, s.Get("t_c")/1000
	last := face
	for _, wheel := range wheels {
		x := face + wheel.At
		d.Solid(draw.Load, draw.Rect(x-axle.Across/2, coat, x+axle.Across/2, coat+0.12)...)
		d.Arrow(draw.P(x, coat+0.7), draw.P(x, coat+0.12), "")
		d.Text(draw.P(x+0.25, coat+0.45), Number(wheel.Share*axle.Load))
		d.DimX(last, x, coat+0.7)
		last = x
	}
}

// Envelope is the greatest moment and shear at even steps from a support to mid-span.
type Envelope struct {
	Name            string
	Moments, Shears []float64
}

// PlotEnvelopes plots moment and shear over the whole span. The unit of the shears ends in per, such as "/m".
func PlotEnvelopes(s *design.Sheet, member string, span float64, per string, envelopes []Envelope) {
	series := func(pick func(Envelope) []float64, farSign float64) (all []draw.Series) {
		for _, e := range envelopes {
			values := pick(e)
			points := make([]draw.Point, 2*len(values))
			for i, value := range values {
				x := span / 2 * float64(i) / float64(len(values)-1)
				points[i], points[len(points)-1-i] = draw.P(x, value), draw.P(span-x, farSign*value)
			}
			all = append(all, draw.Series{Name: e.Name, Points: points})
		}
		return all
	}
	const along = "Distance from the bearing, m"
	s.Plot(member+": envelope of moment", func() draw.Plot {
		return draw.Plot{XLabel: along, YLabel: "Moment, kN.m" + per, YDown: true, Height: 42,
			Series: series(func(e Envelope) []float64 { return e.Moments }, 1)}
	})
	s.Plot(member+": envelope of shear", func() draw.Plot {
		return draw.Plot{XLabel: along, YLabel: "Shear, kN" + per, Height: 42,
			Series: series(func(e Envelope) []float64 { return e.Shears }, -1)}
	})
}
