package pole

import (
	"fmt"

	"structbook/calc/formula"
	"structbook/calc/internal/design"
	"structbook/calc/internal/draw"
)

func outline(top, base, height, depth float64) []draw.Point {
	return []draw.Point{draw.P(-base/2, -depth), draw.P(base/2, -depth), draw.P(top/2, height), draw.P(-top/2, height)}
}

// crossArm draws the arm with no more than four of its wires, first the two that snap.
func crossArm(d *draw.Canvas, wires int, height, outer, inner float64) {
	d.Polygon(draw.Steel, draw.Rect(-outer-0.1, height-0.04, outer+0.1, height+0.04)...)
	for _, x := range []float64{outer, -inner, -outer, inner}[:min(wires, 4)] {
		d.Circle(draw.Outline, draw.P(x, height+0.09), 0.04)
	}
}

func sketch(d *draw.Canvas) {
	d.NotToScale()
	d.Height(70)
	d.Cut(outline(0.25, 0.45, 4, 1)...)
	d.Ground(-1.8, 1.8, 0)
	crossArm(d, 4, 3.6, 1.7, 0.9)
	d.DimY(-1, 4, -1.8).Say("pole length")
	d.DimY(0, 3.6, -1.8).Say("conductor height")
	d.DimY(-1, 0, -1.8).Say("depth")
	d.DimX(0, 1.7, 3.7).Say("outer offset")
	d.DimX(-0.9, 0, 3.7).Say("inner")
	d.Note(draw.P(0.125, 4), "top width")
	d.Note(draw.P(0.225, -1), "base width")
}

func (p *pole) drawings(s *design.Sheet) {
	s.Section("Drawings")
	s.Draw("Elevation, with the working wind loads", func(d *draw.Canvas) { p.elevation(s, d) })
	s.Draw("Long section", func(d *draw.Canvas) { p.longSection(s, d) })
	s.Draw("Cross-sections at the top, the ground and the butt", func(d *draw.Canvas) { p.crossSections(s, d) })
	s.Draw("Plan of the cross-arm, with the working pulls", func(d *draw.Canvas) { snapping(s, d) })
	s.Plot("Factored moments up the pole", func() draw.Plot {
		plot := draw.Plot{XLabel: "Moment, kN.m", YLabel: "Height, m"}
		for _, curve := range [][2]string{{"M_u", "Wind"}, {"M_e", "Wind with skew snapping, equivalent"}, {"M_eb", "One broken wire, equivalent"}} {
			series := draw.Series{Name: curve[1]}
			for _, at := range p.stations {
				series.Points = append(series.Points, draw.P(at.sheet.Get(curve[0]), at.height))
			}
			plot.Series = append(plot.Series, series)
		}
		return plot
	})
}

func force(s *design.Sheet, symbol string) string { return formula.Format(s.Get(symbol)) + " kN" }

func (p *pole) elevation(s *design.Sheet, d *draw.Canvas) {
	top, base, height, depth := s.Get("b_t")/1000, s.Get("b_b")/1000, s.Get("h"), s.Get("e")
	arm, outer := s.Get("h_a"), s.Get("a_1")
	reach := max(outer+0.1, p.block/2+0.3, 0.8)
	d.Height(150)
	if p.block > 0 {
		d.Shade(draw.Soil, draw.Rect(-p.block/2, -depth-0.1, p.block/2, 0)...)
		d.Note(draw.P(p.block/2, -depth/2), "Block of lean concrete, with 100 under the butt")
		d.DimX(-p.block/2, p.block/2, -depth).As("%.0f square")
	}
	d.Cut(outline(top, base, height, depth)...)
	d.Ground(-reach, reach, 0)
	crossArm(d, int(s.Get("n_c")), arm, outer, s.Get("a_2"))
	tip := -outer - 0.15
	d.Arrow(draw.P(tip-0.7, arm), draw.P(tip, arm), "")
	d.Text(draw.P(tip-0.35, arm-0.25), force(s, "F_c"))
	d.Arrow(draw.P(-base/2-0.7, height/2), draw.P(-base/2, height/2), force(s, "F_p"))
	for _, wire := range otherWires {
		if s.Has("F_" + wire.suffix) {
			at := draw.P(top/2+0.05, s.Get("h_"+wire.suffix))
			d.Circle(draw.Outline, at, 0.04)
			d.Level(at, wire.name+", "+force(s, "F_"+wire.suffix))
		}
	}
	d.Level(draw.P(outer+0.1, arm), "cross-arm")
	d.Level(draw.P(reach, 0), "ground")
	d.DimY(-depth, 0, -base/2)
	d.DimY(0, height, -base/2)
	d.DimY(-depth, height, -base/2)
	d.DimX(-base/2, base/2, -depth)
	d.DimX(-top/2, top/2, height)
	d.DimX(0, outer, arm)
	d.DimX(-s.Get("a_2"), 0, arm)
}

func (p *pole) longSection(s *design.Sheet, d *draw.Canvas) {
	stretch := d.Enlarge(1, 3, "with the width drawn three times over") / 1000
	height, depth := s.Get("h"), s.Get("e")
	core := func(z float64) float64 { return stretch * (widthAt(s, z)/2 - s.Get("c")) }
	d.Height(150)
	d.Cut(outline(stretch*s.Get("b_t"), stretch*s.Get("b_b"), height, depth)...)
	top, foot := height-endCover, endCover-depth
	for i := range p.cage.PerFace {
		share := 2*float64(i)/float64(p.cage.PerFace-1) - 1
		bar := []draw.Point{draw.P(share*core(top), top), draw.P(share*core(foot), foot)}
		if len(p.main.Legs) > 1 {
			bar = append(bar, draw.P(share*(core(foot)-1000*stretch*p.main.Legs[1]), foot))
		}
		d.Bar(p.main, bar...)
	}
	edge := stretch * s.Get("b_b") / 2
	for _, zone := range p.zones {
		for _, at := range draw.Spread(zone.bar.Count, draw.P(0, zone.top), draw.P(0, zone.bottom+zone.bar.Spacing/2000)) {
			half := core(at.Y) + stretch*p.cage.Diameter/2
			d.Bar(zone.bar, draw.P(-half, at.Y), draw.P(half, at.Y))
		}
		d.DimY(zone.bottom, zone.top, -edge)
	}
	d.DimY(-depth, height, -edge)
	d.Ground(edge, edge+0.4, 0)
	d.Level(draw.P(edge+0.4, 0), "ground")
	lift := height - p.lift
	d.Level(draw.P(stretch*widthAt(s, lift)/2, lift), "lifting point")
}

func (p *pole) crossSections(s *design.Sheet, d *draw.Canvas) {
	d.Height(70)
	left := 0.0
	for i, height := range []float64{s.Get("h"), 0, -s.Get("e")} {
		side, stirrup := widthAt(s, height)/1000, p.zones[min(2*i, 2)].bar
		core := side - 2*s.Get("c")/1000
		half := (core + (p.cage.Diameter+stirrup.Diameter)/1000) / 2
		d.MoveTo(draw.P(left+side/2, side/2))
		d.Cut(draw.Square(draw.Point{}, side)...)
		d.Link(stirrup, draw.P(-half, -half), draw.P(half, half))
		d.Dot(p.main, p.cage.Places(core)...)
		d.Text(draw.P(0, 0.62*side), [...]string{"Top", "Ground", "Butt"}[i])
		if d.DimX(-side/2, side/2, -side/2); i == 0 {
			d.DimY(-side/2, -core/2, -side/2)
		}
		left += 1.3 * side
	}
}

func snapping(s *design.Sheet, d *draw.Canvas) {
	outer, inner := s.Get("a_1"), s.Get("a_2")
	reach := max(outer, 0.8) + 0.1
	d.Height(65)
	for i, name := range []string{"Skew snapping", "One broken wire"} {
		d.MoveTo(draw.P(float64(i)*2.6*reach, 0))
		d.Cut(draw.Square(draw.Point{}, s.Get("b_t")/1000)...)
		d.Polygon(draw.Steel, draw.Rect(-outer-0.1, -0.04, outer+0.1, 0.04)...)
		d.Arrow(draw.P(outer, 0.04), draw.P(outer, 0.6*reach), "")
		d.Text(draw.P(outer, 0.7*reach), force(s, "T"))
		if d.DimX(0, outer, -0.04); i == 0 {
			d.Arrow(draw.P(-inner, -0.04), draw.P(-inner, -0.6*reach), "")
			d.Text(draw.P(-inner-0.25*reach, -0.4*reach), force(s, "T"))
			d.DimX(-inner, 0, -0.04)
		}
		d.Text(draw.P(-0.2*reach, 0.5*reach), fmt.Sprintf("(%c) %s", 'a'+i, name))
	}
}
