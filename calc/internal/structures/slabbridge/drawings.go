package slabbridge

import (
	"fmt"

	"structbook/calc/internal/design"
	"structbook/calc/internal/draw"
	"structbook/calc/internal/structures/decks"
)

// drawPlace draws the vehicle in elevation, and below it the plan of the patches that its axles load.
func (c *crossing) drawPlace(s *design.Sheet, e effect, at place) {
	s.Draw(c.Name+" placed for "+e.id+": axle loads in kN, and their patches in plan", func(d *draw.Canvas) {
		d.Height(115)
		decks.DrawSpan(d, c.span, c.thickness+c.coat)
		decks.DrawAxles(d, at.axles, max(c.span, c.deck)/6)
		top := -c.thickness - c.coat - 0.3 - c.span/25
		d.Polygon(draw.Outline, draw.Rect(0, top, c.span, top-c.deck)...)
		for _, face := range []float64{s.Get("b_k"), c.deck - s.Get("b_k")} {
			d.Line(draw.Hidden, draw.P(0, top-face), draw.P(c.span, top-face))
		}
		for n, axle := range at.axles {
			load := c.spread(axle).On(c.span, 0)
			from, to := load.Offset-load.Length/2, load.Offset+load.Length/2
			width, whole := c.widths(axle, load.Offset)
			reach := c.spread(axle).Length / 2
			d.Line(draw.Hidden, draw.P(axle.At-reach, -c.thickness-c.coat), draw.P(axle.At-axle.Along/2, 0))
			d.Line(draw.Hidden, draw.P(axle.At+reach, -c.thickness-c.coat), draw.P(axle.At+axle.Along/2, 0))
			for i := 0; i < len(c.wheels); i++ {
				near := max(0, c.wheels[i].At-width/2)
				for i+1 < len(c.wheels) && c.wheels[i+1].At-c.wheels[i].At <= width {
					i++
				}
				d.Polygon(draw.Load, draw.Rect(from, top-near, to, top-min(c.deck, c.wheels[i].At+width/2))...)
			}
			for _, wheel := range c.wheels {
				d.Solid(draw.Load, draw.Shift(draw.Rect(-axle.Along/2, -axle.Across/2, axle.Along/2, axle.Across/2), draw.P(axle.At, top-wheel.At))...)
			}
			d.Note(draw.P(to, top-c.wheels[len(c.wheels)-1].At), fmt.Sprintf("Axle %d: %.0f long, %.0f wide in all", n+1, 1000*load.Length, 1000*whole))
		}
		last := 0.0
		for _, wheel := range c.wheels {
			d.DimY(top-last, top-wheel.At, 0)
			last = wheel.At
		}
		d.DimY(top, top-c.deck, 0)
	})
}

func (b *bridge) drawings(s *design.Sheet) {
	s.Section("Drawings")
	s.Draw("Cross-section of the deck", func(d *draw.Canvas) { b.crossSection(s, d) })
	s.Draw("Edge of the deck, with the kerb", func(d *draw.Canvas) { b.edgeDetail(s, d) })
	s.Draw("Section along the span, under the road", func(d *draw.Canvas) { b.longSection(s, d) })
	s.Draw("Plan of bars: bottom on the left, top on the right", func(d *draw.Canvas) { b.plan(s, d) })
	if b.edge.Lapped() {
		s.Draw("A bar under a kerb, with its lap", func(d *draw.Canvas) {
			b.edge.Draw(d, 0, 0.08)
			b.edge.DimLaps(d, 0)
		})
	}
}

func (b *bridge) crossSection(s *design.Sheet, d *draw.Canvas) {
	half, road, depth := s.Get("B")/2, s.Get("C")/2, s.Get("D")/1000
	inner, main, across := half-decks.Cover, s.Get("c_1")/1000-depth, s.Get("c_2")/1000-depth
	d.Cut(draw.Rect(-half, -depth, half, 0)...)
	b.kerb.Road(s, d)
	d.Dots(b.main.Bar(), draw.P(-road, main), draw.P(road, main))
	for _, side := range []float64{-1, 1} {
		d.Dots(b.edge.Bar(), draw.P(side*min(inner-0.02, road+b.edge.Bar().Spacing/1000), main), draw.P(side*(inner-0.02), main))
	}
	leg := across + b.distribution.Legs[0]
	d.Bar(b.distribution, draw.P(-inner, leg), draw.P(-inner, across), draw.P(inner, across), draw.P(inner, leg))
	d.Bar(b.topAcross, draw.P(-inner, -0.046), draw.P(inner, -0.046))
	d.Dots(b.topAlong, draw.P(-inner+0.02, -0.066), draw.P(inner-0.02, -0.066))
	b.kerb.Bars(d, -half)
	b.kerb.Bars(d, road)
	d.Note(draw.P(-road/2, s.Get("t_c")/1000), "Wearing coat, "+decks.Number(s.Get("t_c")))
	d.DimX(-half, -road, -depth)
	d.DimX(-road, road, -depth)
	d.DimX(road, half, -depth)
	d.DimY(-depth, 0, -half)
	d.DimY(0, b.kerb.Height, -half)
}

// edgeDetail is the left end of the cross-section, large enough to show the layers. The deck's edge is at x = 0.
func (b *bridge) edgeDetail(s *design.Sheet, d *draw.Canvas) {
	depth, kerb := s.Get("D")/1000, b.kerb.Width
	end, main, across := kerb+0.9, s.Get("c_1")/1000-depth, s.Get("c_2")/1000-depth
	d.Height(85)
	d.Cut(draw.Rect(0, -depth, end, 0)...)
	d.Cut(draw.Rect(0, 0, kerb, b.kerb.Height)...)
	d.Shade(draw.Soil, draw.Rect(kerb, 0, end, s.Get("t_c")/1000)...)
	d.Dots(b.main.Bar(), draw.P(kerb, main), draw.P(end-0.03, main))
	d.Dots(b.edge.Bar(), draw.P(decks.Cover+0.02, main), draw.P(max(decks.Cover+0.02, kerb-b.edge.Bar().Spacing/1000), main))
	d.Bar(b.distribution, draw.P(decks.Cover, across+b.distribution.Legs[0]), draw.P(decks.Cover, across), draw.P(end, across))
	d.Bar(b.topAcross, draw.P(decks.Cover, -0.046), draw.P(end, -0.046))
	d.Dots(b.topAlong, draw.P(decks.Cover+0.02, -0.066), draw.P(end-0.03, -0.066))
	b.kerb.Bars(d, 0)
	d.DimX(0, kerb, -depth)
	d.DimY(-depth, 0, 0)
	d.DimY(0, b.kerb.Height, 0)
}

func (b *bridge) longSection(s *design.Sheet, d *draw.Canvas) {
	half, clear, depth := s.Get("L_t")/2, s.Get("L_c")/2, s.Get("D")/1000
	inner, across := half-decks.Cover-0.03, s.Get("c_2")/1000-depth+0.01
	drawSeated(d, clear, half, depth, s.Get("t_c")/1000)
	b.main.Draw(d, s.Get("c_1")/1000-depth, 0.03)
	d.Dots(b.distribution, draw.P(-inner, across), draw.P(inner, across))
	d.Dots(b.topAcross, draw.P(-inner, -0.046), draw.P(inner, -0.046))
	d.Bar(b.topAlong, draw.P(-inner, -0.066), draw.P(inner, -0.066))
	if b.ties.Mark != "" {
		for _, side := range []float64{-1, 1} {
			d.Repeat(b.ties, draw.P(side*(0.1-b.tieReach), 0), draw.P(side*(half-0.1), decks.Cover-depth), draw.P(side*(half-0.1), -decks.Cover))
			d.Bar(b.tieCarriers, draw.P(side*(half-decks.Cover), -0.066), draw.P(side*(half-decks.Cover-b.tieReach), -0.066))
		}
		d.DimX(-half, b.tieReach-half, -depth).As("ties over %.0f")
	}
	d.DimX(-half, -clear, -depth)
	d.DimX(-clear, clear, -depth).As("%.0f clear")
	d.DimX(clear, half, -depth)
	d.DimY(-depth, 0, -half)
}

// drawSeated draws the slab along its span, with its coat and the tops of the abutments.
func drawSeated(d *draw.Canvas, clear, half, depth, coat float64) {
	d.Cut(draw.Rect(-half, -depth, half, 0)...)
	d.Shade(draw.Soil, draw.Rect(-half, 0, half, coat)...)
	for _, side := range []float64{-1, 1} {
		d.Solid(draw.Outline, draw.Rect(side*clear, -depth, side*half, -depth-0.025)...)
		d.Polygon(draw.Hidden, draw.Rect(side*clear, -depth-0.025, side*(half+0.15), -depth-0.4)...)
	}
}

func (b *bridge) plan(s *design.Sheet, d *draw.Canvas) {
	half, side, road := s.Get("L_t")/2, s.Get("B")/2, s.Get("C")/2
	x, y := half-decks.Cover, side-decks.Cover
	d.Height(125)
	d.Polygon(draw.Outline, draw.Rect(-half, -side, half, side)...)
	d.Line(draw.Centre, draw.P(0, -side-0.3), draw.P(0, side+0.3))
	// Each layer is drawn over a band only, so that the two ways can be told apart.
	d.Repeat(b.main.End(), draw.P(0, -road), draw.P(-x, road), draw.P(0, road))
	d.Repeat(b.distribution, draw.P(x/2, 0), draw.P(-x, -y), draw.P(-x, y))
	d.Repeat(b.topAlong, draw.P(0, -y), draw.P(0.1, 0), draw.P(x, 0))
	d.Repeat(b.topAcross, draw.P(-x/2, 0), draw.P(x, -y), draw.P(x, y))
	for _, sign := range []float64{-1, 1} {
		d.Line(draw.Hidden, draw.P(sign*s.Get("L_c")/2, -side), draw.P(sign*s.Get("L_c")/2, side))
		d.Repeat(b.edge.End(), draw.P(0, sign*min(0, road+b.edge.End().Spacing/1000-y)), draw.P(-x, sign*y), draw.P(0, sign*y))
	}
	d.Text(draw.P(0, -side-0.6), "Each layer covers the whole slab; a part of it is drawn")
	d.DimX(-half, half, side)
	d.DimY(-road, road, -half)
	d.DimY(-side, side, -half)
	d.Tag(b.edge.End(), draw.P(-x/4, -y))
}

func sketch(d *draw.Canvas) {
	d.NotToScale()
	drawSeated(d, 2, 2.4, 0.5, 0.08)
	d.DimX(-2, 2, -0.5).Say("clear span")
	d.DimX(2, 2.4, -0.5).Say("bearing width")
	d.DimY(-0.5, 0, -2.4).Say("slab thickness")
	d.Note(draw.P(0, 0.08), "wearing coat")
}
