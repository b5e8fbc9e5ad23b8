package circulartank

import (
	"fmt"
	"math"

	"structbook/calc/internal/analysis/shell"
	"structbook/calc/internal/design"
	"structbook/calc/internal/draw"
	"structbook/calc/internal/members"
	"structbook/calc/record"
)

// section is the tank's right half in m, with the top of the floor at y = 0.
type section struct {
	*tank
	radius, outside, edge         float64 // of the wall's two faces, and of the floor
	slab, water, height, springs  float64
	wallCover, ringOut, ringDepth float64
}

func (t *tank) drawings(s *design.Sheet) {
	s.Section("Drawings")
	g := section{tank: t, radius: s.Get("r"), outside: s.Eval("r + t/1000"), edge: s.Get("r_f"), slab: s.Get("t_f") / 1000, water: s.Get("h_w"),
		height: s.Get("H"), wallCover: s.Get("c_w") / 1000, ringOut: s.Eval("r + b_r/1000"), ringDepth: s.Get("d_r") / 1000}
	g.springs = g.height + max(0, g.ringDepth-s.Eval("t_d*cos(theta)/1000"))
	s.Draw("Sectional elevation", g.elevation)
	s.Draw("Plan, with the trimmers at the openings", g.plan)
	s.Draw("Half section: bars of the dome, ring, wall and floor", g.half)
	s.Draw("Ring beam, with the dome and the wall", g.ringDetail)
	s.Draw("Base of the wall", g.baseDetail)
	s.Draw("Plan of the dome's bars", t.dome.Plan)
	s.Draw("Plan of the floor's bars", g.floorPlan)
}

// upstand gives the haunch or the kerb, if there is one.
func (g section) upstand() []draw.Point {
	switch g.base {
	case shell.Fixed:
		return []draw.Point{draw.P(g.radius-haunch/1000.0, 0), draw.P(g.radius, 0), draw.P(g.radius, haunch/1000.0)}
	case shell.Sliding:
		return draw.Rect(g.outside+kerbGap/1000.0, 0, g.outside+(kerbGap+g.joint.kerbWidth)/1000, kerbHeight/1000.0)
	}
	return nil
}

func (g section) elevation(d *draw.Canvas) {
	d.Shade(draw.Water, draw.Rect(-g.radius, 0, g.radius, g.water)...)
	d.Shade(draw.Soil, draw.Rect(-g.leanEdge(), -g.slab-0.1, g.leanEdge(), -g.slab)...)
	d.Cut(draw.Rect(-g.edge, -g.slab, g.edge, 0)...)
	for _, outline := range [][]draw.Point{draw.Rect(g.radius, 0, g.outside, g.height), draw.Rect(g.radius, g.height, g.ringOut, g.height+g.ringDepth),
		g.dome.Outline(g.springs), g.upstand(), g.keyOutline()} {
		if outline != nil {
			d.Cut(outline...)
			d.Cut(draw.Mirror(outline...)...)
		}
	}
	d.Ground(g.edge, g.edge+0.8, 0)
	d.Ground(-g.edge-0.8, -g.edge, 0)
	pipes := func(side float64, high, low string) {
		x, under := side*g.drainAt(), -g.slab-g.key.depth-0.35
		d.Hole(draw.Rect(side*(g.radius-0.2), g.water, side*(g.outside+0.5), g.water+0.12)...)
		d.Hole(draw.Rect(x-0.06, under, x+0.06, 0)...)
		d.Hole(draw.Rect(x-side*0.06, under-0.12, side*(g.edge+0.5), under)...)
		d.Text(draw.P(side*0.72*g.radius, g.water-g.radius/12), high)
		d.Text(draw.P(side*0.72*g.radius, g.radius/12), low)
	}
	pipes(-1, "Inlet", "Washout")
	pipes(1, "Overflow", "Outlet")
	opening := func(x, size float64, name string) {
		rho := g.dome.Radius.Value
		y := g.springs + g.dome.Rise.Value - rho + math.Sqrt(rho*rho-x*x)
		d.Hole(draw.Rect(x-size/2, y-0.15, x+size/2, y+0.45)...)
		d.Note(draw.P(x, y+0.45), name)
	}
	opening(0, pipeSleeve, "Vent, Ø250")
	opening(g.manholeAt(), manhole, "Manhole, Ø600")
	d.Level(draw.P(g.edge, 0), "Floor and ground")
	d.Level(draw.P(g.outside+0.5, g.water), "Full supply")
	d.Level(draw.P(g.ringOut, g.height+g.ringDepth), "Top of ring")
	d.DimX(-g.radius, g.radius, -g.slab).As("Ø%.0f inside")
	d.DimX(-g.edge, g.edge, -g.slab).As("Ø%.0f")
	d.DimY(0, g.height, -g.outside)
	d.DimY(g.springs, g.springs+g.dome.Rise.Value, -g.outside)
}

func (g section) manholeAt() float64 { return max(g.radius-1.2, 0.55*g.radius) }

func (g section) drainAt() float64 { return max(g.radius-1.2, 0.6*g.radius) }

func (g section) plan(d *draw.Canvas) {
	d.Height(85)
	centre, hatch := draw.Point{}, draw.P(g.manholeAt(), 0)
	d.Circle(draw.Outline, centre, g.edge)
	d.Circle(draw.Outline, centre, g.ringOut)
	d.Circle(draw.Hidden, centre, g.radius)
	d.Circle(draw.Outline, centre, pipeSleeve/2)
	d.Circle(draw.Outline, hatch, manhole/2)
	d.Hoop(g.ventTrim, centre, pipeSleeve/2+0.1)
	d.Hoop(g.manholeTrim, hatch, manhole/2+0.1)
	for i, name := range []string{"Overflow", "Inlet"} {
		angle := []float64{30, 150}[i]
		d.Hole(draw.Band(0.12, draw.Polar(centre, g.radius-0.2, angle), draw.Polar(centre, g.edge+0.3, angle))...)
		d.Text(draw.Polar(centre, 0.72*g.radius, angle), name)
		d.Bar(g.pipeTrim, draw.Arc(centre, g.radius+g.wallCover, angle-13/g.radius, angle+13/g.radius)...)
	}
	for i, name := range []string{"Outlet", "Washout"} {
		at := draw.Polar(centre, g.drainAt(), []float64{-55, 235}[i])
		d.Circle(draw.Hidden, at, pipeSleeve/2)
		d.Hoop(g.drainTrim, at, pipeSleeve/2+0.1)
		d.Text(draw.Add(at, draw.P(0, 0.25+g.radius/12)), name)
	}
	d.DimX(-g.edge, g.edge, 0).As("Ø%.0f")
}

func (g section) half(d *draw.Canvas) {
	d.Height(150)
	g.floorSection(d, 0)
	g.wall.Section(d, 0, 0, g.height)
	g.dome.Section(d, g.springs, math.Inf(1))
	g.ring.Draw(d, draw.P(g.radius, g.height))
	d.Line(draw.Centre, draw.P(0, -g.slab-0.3), draw.P(0, g.springs+g.dome.Rise.Value+0.4))
	d.DimX(0, g.radius, -g.slab)
	for _, band := range g.wall.Bands {
		d.DimY(band.From, band.To, 0)
	}
}

func (g section) ringDetail(d *draw.Canvas) {
	d.Height(80)
	g.wall.Section(d, 0, max(0, g.height-0.6), g.height)
	g.dome.Section(d, g.springs, 1)
	g.ring.Draw(d, draw.P(g.radius, g.height))
	d.Note(draw.P(g.ringOut, g.height+0.02), fmt.Sprintf("Ring beam, %.0f wide and %.0f deep, with %.0f clear cover", g.ring.Width, g.ring.Depth, g.ring.Cover))
}

func (g section) baseDetail(d *draw.Canvas) {
	d.Height(115)
	reach, high := g.floor.bottomEdge.Legs[0], 0.9
	if g.base != shell.Hinged {
		reach = max(reach, g.floor.topEdge.Legs[0])
	}
	if g.base == shell.Fixed {
		high = g.wall.Foot.Legs[0] - g.wall.IntoFloor + 0.2
	}
	g.floorSection(d, max(0, g.edge-reach-0.25))
	g.wall.Section(d, 0, 0, min(g.height, high))
	if g.base == shell.Fixed {
		middle, joint := (g.radius+g.outside)/2, g.joint.kicker/1000
		d.Line(draw.Hidden, draw.P(g.radius, joint), draw.P(g.outside, joint))
		d.Solid(draw.Steel, draw.Rect(middle-0.004, joint-waterBar/2000.0, middle+0.004, joint+waterBar/2000.0)...)
		d.Note(draw.P(middle, joint+0.06), "Water bar, in the kicker's joint")
		d.DimY(0, joint, g.radius)
		d.DimY(0, high-0.2, g.radius)
	} else {
		joint := "Joint, with sealant"
		if g.base == shell.Sliding {
			joint = "Sliding layer, with sealant"
			d.Note(draw.P(g.outside+(kerbGap+g.joint.kerbWidth)/1000, kerbHeight/1000.0), fmt.Sprintf("Kerb, %.0f wide and %d high", g.joint.kerbWidth, kerbHeight))
		}
		d.Line(draw.Steel, draw.P(g.radius, 0), draw.P(g.outside, 0))
		d.Note(draw.P(g.outside-0.02, 0), joint)
		d.Solid(draw.Steel, draw.Rect(g.radius-waterBar/1000.0, 0, g.radius, 0.015)...)
		d.Solid(draw.Steel, draw.Rect(g.radius-0.015, 0, g.radius, waterBar/1000.0)...)
		d.Note(draw.P(g.radius-0.008, 0.12), "Water bar, bonded over the joint")
	}
	for _, bar := range []record.Bar{g.floor.bottomEdge, g.floor.topEdge} {
		if end := g.edge - floorCover/1000.0; bar.Mark != "" {
			d.DimX(end-bar.Legs[0], end, -g.slab).As(bar.Mark + ": %.0f")
		}
	}
	d.Note(draw.P(g.leanEdge()-0.05, -g.slab-0.05), "Lean concrete, 100, under a sliding sheet")
	d.DimX(g.outside, g.edge, -g.slab)
	d.DimY(-g.slab, 0, g.radius)
}

// floorSection draws the floor from a radius to its edge, with the bars of the joint.
func (g section) floorSection(d *draw.Canvas, from float64) {
	cover := min(floorCover/1000.0, 0.3*g.slab)
	end, top, bottom := g.edge-floorCover/1000.0, -cover, cover-g.slab
	d.Shade(draw.Soil, draw.Rect(from, -g.slab-0.1, g.leanEdge(), -g.slab)...)
	d.Cut(draw.Rect(from, -g.slab, g.edge, 0)...)
	if outline := g.upstand(); outline != nil {
		d.Cut(outline...)
	}
	if outline := g.keyOutline(); outline != nil {
		d.Cut(outline...)
		g.keyBars(d, from)
	}
	mesh := func(bar record.Bar, y, inward float64) {
		d.Bar(bar, draw.P(from, y+inward), draw.P(end-0.03, y+inward))
		d.Dots(bar, draw.P(from+0.03, y+1.7*inward), draw.P(end-0.05, y+1.7*inward))
	}
	radial := func(bar record.Bar, x, y, inward float64) {
		if bar.Mark == "" {
			return
		}
		far := y + math.Copysign(bar.Legs[1]-0.006, inward)
		points := []draw.Point{draw.P(end-bar.Legs[0], y), draw.P(x, y), draw.P(x, far)}
		if bar.Shape == record.You {
			points = append(points, draw.P(x-bar.Legs[2], far))
		}
		d.Bar(bar, points...)
	}
	mesh(g.floor.top, top, -0.016)
	mesh(g.floor.bottom, bottom, 0.016)
	radial(g.floor.topEdge, end-0.015, top, -1)
	radial(g.floor.bottomEdge, end, bottom, 1)
	switch j := g.joint; g.base {
	case shell.Fixed:
		high := draw.P(g.outside-g.wallCover, g.outside-g.wallCover-g.radius+haunch/2000.0)
		low := draw.Polar(high, j.haunch.Legs[0], 225)
		d.Bar(j.haunch, high, low, draw.P(low.X-j.haunch.Legs[1], low.Y))
	case shell.Hinged:
		bend := draw.P((g.radius+g.outside)/2, -intoFloor(1000*g.slab))
		d.Bar(j.dowels, draw.Add(bend, draw.P(0, j.dowels.Legs[0])), bend, draw.Sub(bend, draw.P(j.dowels.Legs[1], 0)))
	case shell.Sliding:
		low := draw.P(g.outside+(kerbGap+40)/1000.0, 0.04-g.slab)
		high := draw.Add(low, draw.P(j.kerb.Legs[0], j.kerb.Legs[1]))
		d.Link(j.kerb, low, high)
		d.Dot(j.kerbRings, draw.Rect(low.X+0.015, low.Y+0.015, high.X-0.015, high.Y-0.015)...)
	}
}

func (g section) floorPlan(d *draw.Canvas) {
	d.Height(100)
	end := g.edge - floorCover/1000.0
	d.Circle(draw.Outline, draw.Point{}, g.edge)
	d.Circle(draw.Hidden, draw.Point{}, g.outside)
	d.Circle(draw.Hidden, draw.Point{}, g.radius)
	members.DrawMesh(d, g.floor.top, end, -1, 1)
	members.DrawMesh(d, g.floor.bottom, end, -1, -1)
	members.DrawPolarMesh(d, g.floor.bottomEdge, record.Bar{}, end-g.floor.bottomEdge.Legs[0], end, -80, -10)
	if g.base != shell.Hinged {
		members.DrawPolarMesh(d, g.floor.topEdge, record.Bar{}, end-g.floor.topEdge.Legs[0], end, 10, 80)
	}
	d.DimX(-g.edge, g.edge, 0).As("Ø%.0f")
}

func sketch(d *draw.Canvas) {
	d.NotToScale()
	d.Height(70)
	d.Shade(draw.Water, draw.Rect(-5, 0, 5, 3.3)...)
	d.Cut(draw.Rect(-6, -0.3, 6, 0)...)
	d.Cut(draw.Band(0.15, draw.Arc(draw.P(0, -1.05), 7.25, 133.6, 46.4)...)...)
	for _, outline := range [][]draw.Point{draw.Rect(5, 0, 5.3, 4), draw.Rect(5, 4, 5.45, 4.4)} {
		d.Cut(outline...)
		d.Cut(draw.Mirror(outline...)...)
	}
	d.DimX(-5, 5, -0.3).Say("diameter")
	d.DimX(5.3, 6, -0.3).Say("floor projection")
	d.DimY(0, 3.3, -5.3).Say("water depth")
	d.DimY(4.2, 6.2, -5.3).Say("dome rise")
	d.Note(draw.P(5, 3.65), "freeboard")
	d.Note(draw.P(5.45, 4.2), "ring beam")
	d.Note(draw.P(5.3, 0), "base: flexible, hinged or fixed")
}
