package gantrygirder

import (
	"math"

	"structbook/calc/formula"
	"structbook/calc/internal/analysis/rolling"
	"structbook/calc/internal/design"
	"structbook/calc/internal/draw"
)

// crane draws a crane of that span across its two girders, with the hook that far from the left rail.
func crane(d *draw.Canvas, span, approach float64, hookLoad string) (bridge, crab draw.Point) {
	u := span / 25 // the parts are symbols, in proportion to the span
	d.NotToScale()
	d.Shade(draw.Steel, draw.Rect(-u, u, span+u, 2.2*u)...)
	for _, x := range []float64{0, span} {
		d.Polygon(draw.Steel, draw.Rect(x-0.15*u, 0, x+0.15*u, u)...)
		d.Line(draw.Steel, draw.P(x-0.6*u, -0.3*u), draw.P(x-0.6*u, 0), draw.P(x+0.6*u, 0), draw.P(x+0.6*u, -0.3*u))
		d.Line(draw.Steel, draw.P(x, 0), draw.P(x, -1.6*u))
		d.Line(draw.Steel, draw.P(x-0.4*u, -1.6*u), draw.P(x+0.4*u, -1.6*u))
	}
	d.Shade(draw.Steel, draw.Rect(approach-u, 2.2*u, approach+u, 3.2*u)...)
	d.Arrow(draw.P(approach, 2.2*u), draw.P(approach, -3*u), "")
	d.Text(draw.P(approach+2*u, -2.6*u), hookLoad)
	return draw.P(0.6*span, 1.6*u), draw.P(approach+u/2, 2.9*u)
}

func sketch(d *draw.Canvas) {
	bridge, crab := crane(d, 15, 2.5, "crane capacity")
	d.Height(60)
	d.Note(bridge, "crane weight")
	d.Note(crab, "crab weight")
	d.Note(draw.P(15, -0.5), "gantry girder: its span and the wheel base run into the page")
	d.DimX(0, 2.5, -1).Say("hook approach")
	d.DimX(0, 15, -1).Say("crane span")
}

func diagrams(s *design.Sheet) {
	s.Draw("The crane, with its hook at the nearest", func(d *draw.Canvas) {
		span, approach := s.Get("L_c"), s.Get("a_h")
		bridge, crab := crane(d, span, approach, "Hook, "+formula.Format(s.Get("W_h"))+" kN")
		d.Height(65)
		d.Note(bridge, "Crane, "+formula.Format(s.Get("W_c"))+" kN")
		d.Note(crab, "Crab, "+formula.Format(s.Get("W_t"))+" kN")
		d.DimX(0, approach, -span/8)
		d.DimX(0, span, -span/8)
	})
	span, train := s.Get("L"), wheels(s, s.Get("W_u"))
	s.Draw("Factored wheels placed for the greatest moment, and their moments in kN·m", func(d *draw.Canvas) {
		placed(d, train, span, s.Get("x"), func(moment, _ float64) float64 { return -moment })
	})
	s.Draw("Factored wheels placed for the greatest shear, and their shears in kN", func(d *draw.Canvas) {
		placed(d, train, span, train.Shear(span, 0).Origin, func(_, shear float64) float64 { return shear })
	})
	s.Plot("Envelopes of the factored wheels and dead load", func() draw.Plot {
		moments, shears := train.Envelope(span, 80)
		dead := s.Eval("f*w")
		plot := draw.Plot{XLabel: "Distance from a support, m", YLabel: "kN·m, kN", Height: 45,
			Series: []draw.Series{{Name: "Greatest moment"}, {Name: "Greatest shear, of either sign"}}}
		for i, moment := range moments {
			x, mirror := moment.At, len(shears)-1-i
			shear := max(shears[i].Value+dead*(span/2-x), shears[mirror].Value-dead*(span/2-x))
			plot.Series[0].Points = append(plot.Series[0].Points, draw.P(x, moment.Value+dead*x*(span-x)/2))
			plot.Series[1].Points = append(plot.Series[1].Points, draw.P(x, shear))
		}
		return plot
	})
}

// placed draws the wheels on the span with the first at a place, and below them the diagram of one effect.
func placed(d *draw.Canvas, train rolling.Train, span, origin float64, effect func(moment, shear float64) float64) {
	const hair = 1e-6
	u := span / 30
	d.NotToScale()
	d.Height(70)
	d.Line(draw.Steel, draw.P(0, 0), draw.P(span, 0))
	for _, x := range []float64{0, span} {
		d.Polygon(draw.Outline, draw.P(x, 0), draw.P(x-u/2, -0.8*u), draw.P(x+u/2, -0.8*u))
	}
	d.Line(draw.Centre, draw.P(span/2, -0.8*u), draw.P(span/2, 3.4*u))
	ordinate := func(x float64) draw.Point { return draw.P(x, effect(train.Effects(span, origin, x))) }
	outline, last := []draw.Point{{}, ordinate(0)}, 0.0
	var figures []draw.Point
	for _, wheel := range train.Placed(span, origin) {
		d.Arrow(draw.P(wheel.Offset, 2.5*u), draw.P(wheel.Offset, 0), formula.Format(wheel.Weight)+" kN")
		d.DimX(last, wheel.Offset, 3.4*u)
		last = wheel.Offset
		outline, figures = append(outline, ordinate(last), ordinate(last+hair)), append(figures, ordinate(last))
	}
	d.DimX(last, span, 3.4*u)
	outline = append(outline, ordinate(span), draw.P(span, 0))
	var high, low float64
	for _, p := range outline {
		high, low = max(high, p.Y), min(low, p.Y)
	}
	onPaper := func(p draw.Point) draw.Point { return draw.P(p.X, -2*u+(p.Y-high)*4.5*u/(high-low)) }
	d.Shade(draw.Load, draw.Map(outline, onPaper)...)
	for _, p := range figures {
		d.Text(draw.Add(onPaper(p), draw.P(1.2*u, math.Copysign(0.5*u, p.Y))), formula.Format(math.Abs(p.Y)))
	}
}
