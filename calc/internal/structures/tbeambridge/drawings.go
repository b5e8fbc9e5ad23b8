package tbeambridge

import (
	"structbook/calc/internal/codes/irc"
	"structbook/calc/internal/design"
	"structbook/calc/internal/draw"
	"structbook/calc/internal/structures/decks"
)

// shape is the deck's cross-section in m, with the top of the slab's centre as the origin.
type shape struct {
	deck
	web, depth, slab, root, tip, edge float64
}

func shapeOf(s *design.Sheet) shape {
	mm := func(symbol string) float64 { return s.Get(symbol) / 1000 }
	return shape{deckOf(s), mm("b_w"), mm("D"), mm("t"), mm("t_r"), mm("t_t"), s.Eval("C/2 + b_k")}
}

// face gives the outer face of the right outer girder.
func (g shape) face() float64 { return g.girder(g.count-1) + g.web/2 }

func (g shape) cantilever() []draw.Point {
	return []draw.Point{draw.P(g.face(), 0), draw.P(g.edge, 0), draw.P(g.edge, -g.tip), draw.P(g.face(), -g.root)}
}

func (g shape) cut(d *draw.Canvas) {
	d.Cut(draw.Rect(-g.face(), -g.slab, g.face(), 0)...)
	d.Cut(g.cantilever()...)
	d.Cut(draw.Mirror(g.cantilever()...)...)
	for i := range g.count {
		d.Cut(draw.Rect(g.girder(i)-g.web/2, -g.depth, g.girder(i)+g.web/2, 0)...)
	}
}

// drawActions shows the vehicles that govern a girder, and its envelopes.
func (b *bridge) drawActions(s *design.Sheet, g *girder) {
	if !s.Recording() {
		return
	}
	span := s.Get("L")
	place := func(title string, axles []irc.Axle) {
		s.Draw(title+": axle loads in kN", func(d *draw.Canvas) {
			decks.DrawSpan(d, span, span/40)
			decks.DrawAxles(d, axles, span/12)
		})
	}
	outer := b.girders[0]
	if p := b.passages[g.forMoment]; g == outer || g.forMoment != outer.forMoment {
		place(p.Name+" placed for moment", p.forMoment)
	} else {
		s.Say("For moment, " + p.Name + " stands as it does for the outer girder.")
	}
	if p := b.passages[g.forShear]; g == outer || g.forShear != outer.forShear {
		place(p.Name+" placed for shear", p.forShear)
	} else {
		s.Say("For shear, " + p.Name + " stands as it does for the outer girder.")
	}
	var table []design.Row
	for i := 0; i <= halfSteps; i += halfSteps / 4 {
		table = append(table, design.Row{design.Num(span / 2 * float64(i) / halfSteps), design.Num(g.dead.Moments[i]), design.Num(g.total.Moments[i]),
			design.Num(g.dead.Shears[i]), design.Num(g.total.Shears[i])})
	}
	s.Table("Envelopes at each eighth of the span", []string{"From the bearing, m", "Moment without a vehicle, kN.m", "Greatest moment, kN.m",
		"Shear without a vehicle, kN", "Greatest shear, kN"}, table)
	decks.PlotEnvelopes(s, g.name, span, "", []decks.Envelope{g.total, g.dead})
}

func (b *bridge) drawings(s *design.Sheet) {
	s.Section("Drawings")
	g, governs := shapeOf(s), b.vehicles[b.girders[0].forMoment]
	s.Draw("Plan of the girders, cross girders and bearings", func(d *draw.Canvas) { g.plan(s, d) })
	s.Draw("Cross-section, with "+governs.Name+" placed for the outer girder: loads in kN", func(d *draw.Canvas) { b.crossSection(s, d, g, governs) })
	s.Draw("Bars of the slab, cantilever and kerb", func(d *draw.Canvas) { b.slabSection(s, d, g) })
	s.Draw("Plan of the slab's bars at one end: top bars above the centre line, bottom bars below it", func(d *draw.Canvas) { b.slabPlan(s, d, g) })
	for _, each := range b.girders {
		s.Draw(each.name+": elevation, with links on the left and long bars on the right", func(d *draw.Canvas) { each.elevation(s, d) })
		s.Draw(each.name+": the rows of bottom bars drawn apart, with their laps and cut-offs", func(d *draw.Canvas) { each.drawRows(s, d) })
		s.Draw(each.name+": sections at the bearing and at mid-span", func(d *draw.Canvas) { each.sections(d, g.slab) })
	}
	s.Draw("Cross girder: elevation", func(d *draw.Canvas) { b.cross.elevation(d, g) })
	s.Draw("Cross girder: section", func(d *draw.Canvas) { b.cross.section(d, g.slab) })
}

func (g shape) plan(s *design.Sheet, d *draw.Canvas) {
	span, over, gap, width := s.Get("L"), s.Get("l_o"), s.Get("a"), s.Get("b_c")/1000
	d.Height(90)
	d.Polygon(draw.Hidden, draw.Rect(-over, -g.edge, span+over, g.edge)...)
	for i := range int(s.Get("n_c")) {
		x := float64(i) * gap
		d.Cut(draw.Rect(x-width/2, -g.face(), x+width/2, g.face())...)
		d.DimX(max(0, x-gap), x, -g.edge)
	}
	for i := range g.count {
		y := g.girder(i)
		d.Cut(draw.Rect(-over, y-g.web/2, span+over, y+g.web/2)...)
		d.Solid(draw.Outline, draw.Square(draw.P(0, y), g.web-0.05)...)
		d.Solid(draw.Outline, draw.Square(draw.P(span, y), g.web-0.05)...)
		d.DimY(g.girder(max(0, i-1)), y, -over)
	}
	d.DimX(0, span, -g.edge).As("%.0f between bearings")
	d.DimX(-over, span+over, g.edge)
	d.DimY(-g.edge, g.edge, -over)
}

func (b *bridge) crossSection(s *design.Sheet, d *draw.Canvas, g shape, v irc.Vehicle) {
	cross := s.Get("D_c") / 1000
	d.Polygon(draw.Outline, draw.Rect(-g.face(), -cross, g.face(), 0)...)
	g.cut(d)
	b.kerb.Road(s, d)
	ways := v.Abreast(g.passing)
	wheels := ways[len(ways)-1]
	if last := wheels[len(wheels)-1].At; len(ways) > 1 && g.courbon(0, (wheels[len(v.Wheels)].At+last-g.road)/2) < 0 {
		wheels = ways[0] // the second train would relieve the girder
	}
	decks.DrawWheels(s, d, wheels, v.Heaviest())
	for i := range g.count - 1 {
		d.DimX(g.girder(i), g.girder(i+1), -g.depth)
	}
	d.DimX(-g.edge, g.girder(0), -g.depth)
	d.DimX(g.girder(g.count-1), g.edge, -g.depth)
	d.Across(draw.P(g.face()-g.web, -(g.depth+g.root)/2), draw.P(g.face(), -(g.depth+g.root)/2))
	d.DimX(-g.road/2, g.road/2, b.kerb.Height).As("%.0f carriageway")
	d.DimX(g.road/2, g.edge, b.kerb.Height)
	d.DimY(-g.depth, 0, -g.edge)
	d.DimY(-cross, 0, -g.face())
	d.Text(draw.P(g.girder(0)+g.spacing/2, -(cross+g.slab)/2), "Cross girder")
	d.Across(draw.P(g.face()-g.spacing/2, 0), draw.P(g.face()-g.spacing/2, -g.slab))
}

func (b *bridge) slabSection(s *design.Sheet, d *draw.Canvas, g shape) {
	p, c, cover := &b.panel, &b.cantilever, s.Get("c_s")/1000
	face, tip, stub := g.face(), g.edge-decks.Cover, max(g.root, g.slab)+0.3
	from := min(face-g.web-g.spacing/2, tip-c.top.Legs[0]-0.1)
	d.Cut(draw.Rect(from, -g.slab, face, 0)...)
	d.Cut(draw.Rect(face-g.web, -stub, face, 0)...)
	d.Cut(g.cantilever()...)
	d.Cut(draw.Rect(g.road/2, 0, g.edge, b.kerb.Height)...)
	d.Shade(draw.Soil, draw.Rect(from, 0, g.road/2, s.Get("t_c")/1000)...)
	inside := face - decks.Cover
	d.Bar(p.bottom, draw.P(from, cover-g.slab), draw.P(inside, cover-g.slab))
	d.Bar(p.top, draw.P(from, -cover), draw.P(inside, -cover), draw.P(inside, -cover-p.top.Legs[0]))
	d.Tag(p.top, draw.P(from+0.05, -cover))
	d.Dots(p.bottomAlong, draw.P(from+0.03, cover+0.016-g.slab), draw.P(inside-0.03, cover+0.016-g.slab))
	d.Dots(p.topAlong, draw.P(from+0.03, -cover-0.016), draw.P(inside-0.03, -cover-0.016))
	d.Bar(c.top, draw.P(tip-c.top.Legs[0], 0.012-cover), draw.P(tip, 0.012-cover), draw.P(tip, 0.012-cover-c.top.Legs[1]))
	soffit := func(x, up float64) draw.Point { return draw.P(x, up-g.root+(g.root-g.tip)*(x-face)/(g.edge-face)) }
	d.Bar(c.bottom, soffit(face-g.web+decks.Cover, cover), soffit(tip, cover))
	d.Dots(c.bottomAlong, soffit(face+decks.Cover, cover+0.014), soffit(tip-0.02, cover+0.014))
	d.Dots(c.topAlong, draw.P(face+decks.Cover, -cover-0.006), draw.P(tip-0.02, -cover-0.006))
	b.kerb.Bars(d, g.road/2)
	d.DimX(face, g.edge, -stub)
	d.DimX(face-g.web, face, -stub)
	d.DimX(tip-c.top.Legs[0], face-g.web, -stub).As("Ld %.0f")
	d.DimY(-g.slab, 0, from)
	d.DimY(-g.root, 0, face).As("%.0f root")
	d.Across(draw.P(g.edge, 0), draw.P(g.edge, -g.tip))
}

func (b *bridge) slabPlan(s *design.Sheet, d *draw.Canvas, g shape) {
	const length, band = 6.0, 1.2
	p, c, face, tip := &b.panel, &b.cantilever, g.face()-decks.Cover, g.edge-decks.Cover
	d.Height(130)
	d.Line(draw.Outline, draw.P(length, g.edge), draw.P(0, g.edge), draw.P(0, -g.edge), draw.P(length, -g.edge))
	d.Line(draw.Centre, draw.P(-0.2, 0), draw.P(length+0.2, 0))
	for i := range g.count {
		d.Polygon(draw.Hidden, draw.Rect(0, g.girder(i)-g.web/2, length, g.girder(i)+g.web/2)...)
	}
	start := tip - c.top.Legs[0]
	d.Repeat(c.top, draw.P(c.doubled()+band, 0), draw.P(decks.Cover, start), draw.P(decks.Cover, tip))
	between := decks.Cover + c.top.Spacing/4000
	d.Repeat(c.extra, draw.P(c.doubled()-between, 0), draw.P(between, start), draw.P(between, tip))
	d.Repeat(c.bottom, draw.P(band, 0), draw.P(decks.Cover, -tip), draw.P(decks.Cover, g.web-2*decks.Cover-face))
	x := length/2 - 0.2
	d.Repeat(p.top, draw.P(band, 0), draw.P(x, 0), draw.P(x, face))
	d.Repeat(p.bottom, draw.P(band, 0), draw.P(x, 0), draw.P(x, -face))
	x += band + 0.3
	d.Repeat(p.topAlong, draw.P(0, face-0.1), draw.P(x, 0.1), draw.P(length, 0.1))
	d.Repeat(p.bottomAlong, draw.P(0, 0.1-face), draw.P(x, -0.1), draw.P(length, -0.1))
	reach := tip - face - 2*decks.Cover
	d.Repeat(c.topAlong, draw.P(0, -reach), draw.P(x, tip), draw.P(length, tip))
	d.Repeat(c.bottomAlong, draw.P(0, reach), draw.P(x, -tip), draw.P(length, -tip))
	d.Text(draw.P(length/2, -g.edge-0.3), "A part of each layer is drawn; all run the deck's length")
	d.DimX(0, c.doubled(), g.edge).As("%.0f doubled")
	d.DimY(-g.edge, g.edge, 0)
	d.DimY(-s.Get("C")/2, s.Get("C")/2, 0)
}

func sketch(d *draw.Canvas) {
	g := shape{deck{count: 3, spacing: 2.5, road: 7.5}, 0.35, 1.6, 0.25, 0.35, 0.2, 4.35}
	d.NotToScale()
	g.cut(d)
	kerb := draw.Rect(g.road/2, 0, g.edge, 0.3)
	for _, outline := range [][]draw.Point{kerb, draw.Mirror(kerb...)} {
		d.Cut(outline...)
	}
	d.DimX(-g.road/2, g.road/2, 0.3).Say("carriageway width")
	d.DimX(g.road/2, g.edge, 0.3).Say("kerb width")
	d.DimX(-g.spacing, 0, -g.depth).Say("girder spacing")
	d.DimX(g.face()-g.web, g.face(), -g.depth).Say("girder width")
	d.DimY(-g.depth, 0, -g.edge).Say("girder depth")
}
