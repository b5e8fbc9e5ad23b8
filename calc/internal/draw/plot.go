package draw

import (
	"cmp"
	"fmt"
	"math"

	"structbook/calc/formula"
	"structbook/calc/record"
)

// Plot is a graph with two axes.
type Plot struct {
	XLabel, YLabel string // with their units
	Series         []Series
	XNames         []string // of x = 0, 1, ..., if x is a choice
	YDown          bool     // for depths, and for moments drawn on the tension side
	FreeZero       bool     // the axes need not reach zero
	Height         float64  // of the frame, in mm: 55 unless it is set
}

// Series is one curve, or one set of points.
type Series struct {
	Name   string // for the legend; none if it is empty
	Points []Point
	Dots   bool // mark the points
	NoLine bool
}

// axis maps a range of values, widened to round numbers, onto a length of paper.
type axis struct{ low, high, step, length float64 }

func newAxis(low, high, length float64) axis {
	if high-low <= 1e-9*max(math.Abs(low), math.Abs(high)) {
		margin := cmp.Or(math.Abs(high)/10, 1)
		low, high = low-margin, high+margin
	}
	step := math.Pow10(int(math.Floor(math.Log10((high - low) / 6))))
	for _, times := range []float64{2, 2.5, 2} {
		if (high-low)/step > 7 {
			step *= times
		}
	}
	return axis{step * math.Floor(low/step+1e-9), step * math.Ceil(high/step-1e-9), step, length}
}

func (a axis) at(value float64) float64 { return (value - a.low) / (a.high - a.low) * a.length }

func (a axis) ticks() []float64 {
	ticks := make([]float64, int((a.high-a.low)/a.step+1e-6)+1)
	for i := range ticks {
		ticks[i] = a.low + float64(i)*a.step
	}
	return ticks
}

// Finish lays the plot out.
func (plot Plot) Finish(title string) *record.Drawing {
	const width = 105
	var data box
	if !plot.FreeZero {
		data.hold(Point{})
	}
	for _, s := range plot.Series {
		data.hold(s.Points...)
	}
	height := cmp.Or(plot.Height, 55)
	x, y := newAxis(data.low.X, data.high.X, width), newAxis(data.low.Y, data.high.Y, height)
	name := formula.Format
	if count := float64(len(plot.XNames)); count > 0 {
		x = axis{0, max(1, count-1), math.Ceil(count / 8), width}
		name = func(tick float64) string { return fmt.Sprintf("%.14s", plot.XNames[int(min(tick, count-1))]) }
	}
	onPaper := func(q Point) Point {
		if plot.YDown {
			return P(x.at(q.X), height-y.at(q.Y))
		}
		return P(x.at(q.X), y.at(q.Y))
	}
	p := &paper{}
	gridOrZero := func(tick, step float64) record.Layer {
		if math.Abs(tick) < step/2 {
			return record.DimensionLayer
		}
		return record.GridLayer
	}
	for _, tick := range x.ticks() {
		p.line(gridOrZero(tick, x.step), P(x.at(tick), 0), P(x.at(tick), height))
		p.beside(P(x.at(tick), -0.8), P(0, -1), name(tick))
	}
	for _, tick := range y.ticks() {
		at := onPaper(P(x.low, tick))
		p.line(gridOrZero(tick, y.step), at, P(width, at.Y))
		p.beside(Add(at, P(-0.8, 0)), P(-1, 0), formula.Format(tick))
	}
	p.paths = append(p.paths, record.Path{Layer: record.DimensionLayer, Points: Rect(0, 0, width, height), Closed: true})
	frame := p.bounds()
	p.place(centred(plot.XLabel, P(width/2, frame.low.Y-2.5), false), P(0, -1))
	p.place(centred(plot.YLabel, P(frame.low.X-2.5, height/2), true), P(-1, 0))

	legend := height - 1.5
	for i, s := range plot.Series {
		layer := Curve + record.Layer(i)
		p.series(s, layer, Map(s.Points, onPaper))
		if s.Name != "" {
			p.series(s, layer, []Point{P(width+3, legend), P(width+8, legend)})
			entry := &leader{lines: wrap(s.Name, 33), y: legend}
			p.write(entry, width+9.5)
			legend -= entry.height()
		}
	}
	finished := p.drawing(title, 1)
	finished.Diagram = true
	return finished
}

func (p *paper) series(s Series, layer record.Layer, points []Point) {
	if !s.NoLine && len(points) > 1 {
		p.line(layer, points...)
	}
	for i := 0; i < len(points) && (s.Dots || s.NoLine || len(points) == 1); i++ {
		p.paths = append(p.paths, record.Path{Layer: layer, Points: points[i : i+1], Radius: 0.55, Fill: record.SolidFill})
	}
}
