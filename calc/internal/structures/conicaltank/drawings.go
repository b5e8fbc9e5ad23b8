package conicaltank

import (
	"math"

	"structbook/calc/internal/design"
	"structbook/calc/internal/draw"
	"structbook/calc/internal/structures/overhead"
	"structbook/calc/record"
)

// section is the tank's right half in m, with the ground at y = 0.
type section struct {
	*tank
	radius, top, wall, base           float64 // the radii of the shaft and the cone's top, and the shaft's thicknesses
	foot, rim, eaves, water, waterOut float64 // levels, and the radius of the water's surface
	springs, crown                    float64 // the levels of the dome's underside at its edge, and of its top at the inner shaft
	innerOut, innerWall               float64
	raftTop, underside                float64
}

func (t *tank) drawings(s *design.Sheet) {
	s.Section("Drawings")
	g := section{tank: t, radius: s.Get("r"), top: s.Get("r_t"), wall: s.Get("t_s") / 1000, base: s.Get("t_b") / 1000,
		foot: s.Get("H_s"), rim: s.Eval("H_s + H"), eaves: s.Eval("H_s + H + max(0, d_t - t_r)/1000"), water: s.Eval("H_s + h_w"), waterOut: s.Get("r_w"),
		springs: s.Eval("H_s - t_d/1000"), crown: s.Eval("H_s + h_d - rho + sqrt(rho^2 - D_i^2/4)"), innerOut: s.Get("D_i") / 2, innerWall: s.Get("t_i") / 1000,
		raftTop: -s.Get("h_b"), underside: -s.Get("D_f")}
	s.Draw("Sectional elevation", g.elevation)
	s.Draw("Half section: bars of the container", g.half)
	s.Draw("Top ring, with the roof and the cone", g.topJunction)
	s.Draw("Bottom ring, with the cone, the dome and the shaft", g.bottomJunction)
	s.Draw("Plan of the roof's bars", t.roof.plan)
	s.Draw("Plan of the bottom dome's bars", func(d *draw.Canvas) {
		t.dome.Plan(d)
		d.Hoop(t.holeTrim, draw.Point{}, t.dome.Hole+0.1)
		overhead.DrawPipeHoles(d, t.pipeTrim, t.dome)
	})
	s.Draw("Shaft: section at the door", g.shaftPlan)
	s.Draw("Shaft: laps up the height", g.laps)
	s.Draw("Shaft: trimmers at the door", g.door)
	s.Draw("Raft: plan, with a quarter of each layer of bars", func(d *draw.Canvas) {
		d.Height(100)
		t.raft.Plan(d)
	})
	s.Draw("Raft: half section, with the dowels", g.raftSection)
}

func (g section) ringFoot() float64 { return g.foot - g.bottomRing.Depth/1000 }

func (g section) bottomRingCorner() draw.Point {
	return draw.P(g.radius-g.bottomRing.Width/2000, g.ringFoot())
}

func (g section) innerShaft() []draw.Point {
	return draw.Rect(g.innerOut-g.innerWall, g.crown-g.dome.Thickness.Value/2000, g.innerOut, g.rim)
}

func (g section) elevation(d *draw.Canvas) {
	d.Height(190)
	edge, ringOut, ringTop := g.raft.Outer.Value/2, g.top+g.topRing.Width/1000, g.rim+g.topRing.Depth/1000
	water := append([]draw.Point{draw.P(g.waterOut, g.water), draw.P(g.innerOut, g.water)},
		g.dome.Line(g.foot, g.innerOut, g.dome.Radius.Value*g.dome.Angle.Value*math.Pi/180, 0)...)
	d.Shade(draw.Water, water...)
	d.Shade(draw.Water, draw.Mirror(water...)...)
	for _, outline := range [][]draw.Point{g.roof.outline(g.eaves, g.roof.slant), draw.Rect(g.top, g.rim, ringOut, ringTop), g.cone.Outline(g.foot),
		g.dome.Outline(g.springs), g.innerShaft(), draw.Rect(g.bottomRingCorner().X, g.ringFoot(), g.radius+g.bottomRing.Width/2000, g.foot),
		draw.Rect(g.radius-g.wall/2, 0, g.radius+g.wall/2, g.ringFoot()), draw.Rect(g.radius-g.base/2, g.raftTop, g.radius+g.base/2, 0),
		draw.Rect(0, g.underside, edge, g.raftTop)} {
		d.Cut(outline...)
		d.Cut(draw.Mirror(outline...)...)
	}
	d.Ground(-edge-1, edge+1, 0)
	d.Polygon(draw.Outline, draw.Rect(-doorWidth/2, 0, doorWidth/2, doorHeight)...)
	d.Note(draw.P(doorWidth/2, doorHeight/2), "Door, 900 × 2100")
	flights, reach := math.Ceil(g.ringFoot()/2.5), 0.55*g.radius
	var stairs []draw.Point
	for i := 0.0; i <= flights; i++ {
		stairs, reach = append(stairs, draw.P(reach, g.ringFoot()*i/flights)), -reach
	}
	d.Line(draw.Hidden, append(stairs, draw.P(0, g.ringFoot()), draw.P(0, g.rim))...)
	d.Note(draw.Along(stairs, 0.6*draw.Length(stairs)), "Stairs, and a ladder in the inner shaft")
	for i, pipe := range []struct {
		name     string
		x, level float64
	}{{"Inlet", -0.72, g.water + 0.15}, {"Overflow", -0.64, g.water}, {"Outlet", 0.68, g.foot + g.dome.Rise.Value}, {"Scour", 0.82, g.foot + 0.3*g.dome.Rise.Value}} {
		d.Line(draw.Steel, draw.P(pipe.x*g.radius, 0), draw.P(pipe.x*g.radius, pipe.level))
		d.Note(draw.P(pipe.x*g.radius, g.foot*(0.85-0.14*float64(i))), pipe.name)
	}
	d.Level(draw.P(ringOut, ringTop), "Top of ring")
	d.Level(draw.P(g.waterOut, g.water), "Full supply")
	d.Level(draw.P(g.radius+g.bottomRing.Width/2000, g.foot), "Foot of cone")
	d.Level(draw.P(edge+1, 0), "Ground")
	d.Level(draw.P(edge, g.underside), "Underside of raft")
	d.DimX(-g.top, g.top, g.eaves+g.roof.rise).As("Ø%.0f inside")
	d.DimX(-g.radius, g.radius, g.underside).As("Ø%.0f")
	d.DimX(-edge, edge, g.underside).As("Ø%.0f")
	d.DimY(0, g.foot, -g.radius)
	d.DimY(g.foot, g.rim, -g.top)
	d.DimY(g.eaves, g.eaves+g.roof.rise, -g.top)
}

func (g section) half(d *draw.Canvas) {
	d.Height(190)
	g.roof.section(d, g.eaves, math.Inf(1))
	g.cone.Section(d, g.foot, 0, math.Inf(1))
	g.dome.Section(d, g.springs, math.Inf(1))
	g.topRing.Draw(d, draw.P(g.top, g.rim))
	g.bottomRing.Draw(d, g.bottomRingCorner())
	d.Cut(g.innerShaft()...)
	places, low := []float64{0.5}, g.crown-g.dome.Thickness.Value/2000
	if g.inner.faces == 2 {
		places = []float64{0.3, 0.7}
	}
	for _, share := range places {
		x := g.innerOut - share*g.innerWall
		d.Bar(g.inner.upright, draw.P(x, g.rim-0.04), draw.P(x, low), draw.Polar(draw.P(x, low), g.inner.upright.Legs[1], -12))
		d.Dots(g.inner.hoops, draw.P(x+0.012, g.crown), draw.P(x+0.012, g.rim-0.05))
	}
	d.Across(draw.P(g.innerOut-g.innerWall, (g.crown+g.rim)/2), draw.P(g.innerOut, (g.crown+g.rim)/2))
	d.Line(draw.Centre, draw.P(0, g.ringFoot()), draw.P(0, g.eaves+g.roof.rise+0.4))
	d.DimX(0, g.radius, g.ringFoot())
	d.DimX(0, g.top, g.ringFoot())
	for _, band := range g.cone.Bands {
		rise := (g.rim - g.foot) / g.cone.Slant.Value
		d.DimY(g.foot+rise*band.From, g.foot+rise*band.To, 0)
	}
}

func (g section) topJunction(d *draw.Canvas) {
	d.Height(90)
	g.roof.section(d, g.eaves, 1)
	g.cone.Section(d, g.foot, g.cone.Slant.Value-1, math.Inf(1))
	g.topRing.Draw(d, draw.P(g.top, g.rim))
	d.DimX(g.top, g.top+g.topRing.Width/1000, g.rim+g.topRing.Depth/1000)
	d.DimY(g.rim, g.rim+g.topRing.Depth/1000, g.top)
}

func (g section) bottomJunction(d *draw.Canvas) {
	d.Height(105)
	low, corner := g.ringFoot()-0.5, g.bottomRingCorner()
	g.cone.Section(d, g.foot, 0, g.cone.Starters.Legs[0]+0.1)
	g.dome.Section(d, g.springs, 0.9)
	d.Cut(draw.Rect(g.radius-g.wall/2, low, g.radius+g.wall/2, g.ringFoot())...)
	g.bottomRing.Draw(d, corner)
	g.wallBars(d, g.shaft.lifts[len(g.shaft.lifts)-1].bar, low, g.foot-0.06, g.ringFoot())
	d.DimX(corner.X, corner.X+g.bottomRing.Width/1000, low)
	d.DimY(g.ringFoot(), g.foot, corner.X)
}

// barInset is from the middle of the shaft's wall to its vertical bars.
func (g section) barInset() float64 { return g.wall/2 - shaftCover/1000.0 }

// wallBars draws vertical bars on both faces of the shaft between two levels, and its hoops up to a third.
func (g section) wallBars(d *draw.Canvas, bar record.Bar, from, to, hoopsTo float64) {
	for _, side := range []float64{-1, 1} {
		x := g.radius + side*g.barInset()
		d.Bar(bar, draw.P(x, from), draw.P(x, to))
		d.Dots(g.shaft.hoops, draw.P(x+side*0.012, from+0.04), draw.P(x+side*0.012, hoopsTo-0.04))
	}
}

func (g section) shaftPlan(d *draw.Canvas) {
	d.Height(95)
	centre, gap, bar := draw.Point{}, math.Asin(doorWidth/2/g.radius)*180/math.Pi, g.shaft.lifts[0].bar
	arc := func(radius, clear float64) []draw.Point { return draw.Arc(centre, radius, gap+clear, 360-gap-clear) }
	d.Cut(draw.Band(g.wall, arc(g.radius+g.wall/2, 0)...)...)
	for _, side := range []float64{-1, 1} {
		radius := g.radius + side*g.barInset()
		d.Bar(g.shaft.hoops, arc(radius+side*0.015, 1)...)
		d.Dots(bar, arc(radius, 4)...)
		d.Dot(g.shaft.jambs, draw.Polar(centre, radius, gap+1.5), draw.Polar(centre, radius, -gap-1.5))
	}
	d.Note(draw.P(g.radius, 0), "Door, 900")
	d.Across(draw.P(-g.radius-g.wall/2, 0), draw.P(-g.radius+g.wall/2, 0))
	d.DimX(-g.radius, g.radius, 0).As("Ø%.0f to the middle of the wall")
}

func (g section) laps(d *draw.Canvas) {
	d.Height(130)
	width := d.Enlarge(g.wall, g.foot/12, "with the wall drawn thicker than it is")
	d.Cut(draw.Rect(0, g.underside, width, g.foot)...)
	place := func(bar record.Bar, turn int, from float64) {
		for _, share := range [2][2]float64{{0.15, 0.85}, {0.25, 0.75}}[turn%2] {
			d.Bar(bar, draw.P(share*width, from), draw.P(share*width, from+bar.Legs[0]))
		}
	}
	lapEnd := g.dowelFoot() + g.shaft.dowels.Legs[0]
	place(g.shaft.dowels, 1, g.dowelFoot())
	for i, l := range g.shaft.lifts {
		place(l.bar, i, l.from)
		d.DimY(l.from, lapEnd, 0).As("lap %.0f")
		d.Level(draw.P(width, l.from), "Foot of "+l.bar.Mark)
		lapEnd = l.from + l.bar.Legs[0]
	}
}

func (g section) door(d *draw.Canvas) {
	d.Height(85)
	const half = doorWidth / 2
	jambs, lintel, diagonal := g.shaft.jambs, g.shaft.lintel.Legs[0]/2, g.shaft.diagonals.Legs[0]/2
	d.Polygon(draw.Outline, draw.Rect(-half, 0, half, doorHeight)...)
	for _, side := range []float64{-1, 1} {
		bend, corner := draw.P(side*(half+0.07), -g.shaft.jambBelow), draw.P(side*(half+0.1), doorHeight+0.1)
		d.Bar(jambs, draw.Add(bend, draw.P(0, jambs.Legs[0])), bend, draw.Add(bend, draw.P(side*jambs.Legs[1], 0)))
		d.Bar(g.shaft.diagonals, draw.Polar(corner, diagonal, 90+45*side), draw.Polar(corner, -diagonal, 90+45*side))
	}
	for _, y := range []float64{-0.07, doorHeight + 0.07} {
		d.Bar(g.shaft.lintel, draw.P(-lintel, y), draw.P(lintel, y))
	}
	d.Level(draw.P(half, 0), "Sill")
	d.DimX(-half, half, 0)
	d.DimY(0, doorHeight, -half)
}

func (g section) dowelFoot() float64 { return g.raftTop - g.shaft.dowelDepth }

// raftSection has the raft's underside at y = 0.
func (g section) raftSection(d *draw.Canvas) {
	g.raft.Section(d)
	ground, dowels := -g.underside, g.shaft.dowels
	low := g.dowelFoot() + ground
	high := low + dowels.Legs[0]
	d.Cut(draw.Rect(g.radius-g.wall/2, ground, g.radius+g.wall/2, high+0.2)...)
	g.wallBars(d, g.shaft.lifts[0].bar, ground, high+0.2, high+0.2)
	for _, side := range []float64{-1, 1} {
		x := g.radius + side*(g.barInset()-0.02)
		d.Bar(dowels, draw.P(x, high), draw.P(x, low), draw.P(x+side*dowels.Legs[1], low))
		d.Dots(g.shaft.hoops, draw.P(x+side*0.03, ground+g.raftTop), draw.P(x+side*0.03, ground))
	}
	d.Across(draw.P(g.radius+g.wall/2, high), draw.P(g.radius-g.wall/2, high))
	d.Ground(g.radius+g.base/2, g.raft.Outer.Value/2, ground)
}

func sketch(d *draw.Canvas) {
	d.NotToScale()
	d.Height(85)
	for _, outline := range [][]draw.Point{draw.Rect(0, -1.5, 4, -0.8), draw.Rect(1.9, -0.8, 2.1, 8), draw.Band(-0.25, draw.P(2, 8), draw.P(6, 12)),
		draw.Rect(6, 11.8, 6.5, 12.4), draw.Band(0.15, draw.P(0, 14.2), draw.P(6, 12.2)), draw.Band(0.15, draw.Arc(draw.P(0, 5.9), 2.9, 80, 46.4)...), draw.Rect(0.45, 8.7, 0.6, 12)} {
		d.Cut(outline...)
		d.Cut(draw.Mirror(outline...)...)
	}
	d.Ground(-6, 6, 0)
	d.DimX(-6, 6, 14.2).Say("top diameter")
	d.DimX(-2, 2, -1.5).Say("shaft diameter")
	d.DimX(-4, 4, -1.5).Say("raft diameter")
	d.DimY(0, 8, -2.1).Say("shaft height")
	d.DimY(8, 12, -6).Say("cone height")
	d.Note(draw.P(3, 13.3), "roof")
	d.Note(draw.P(6.5, 12.1), "top ring")
	d.Note(draw.P(0.6, 10.5), "inner shaft")
	d.Note(draw.P(1.2, 8.6), "bottom dome")
	d.Note(draw.P(2.1, 7.9), "bottom ring")
}
