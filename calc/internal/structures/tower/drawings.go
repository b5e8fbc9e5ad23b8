package tower

import (
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"structbook/calc/internal/analysis/frame"
	"structbook/calc/internal/design"
	"structbook/calc/internal/draw"
)

func sketch(d *draw.Canvas) {
	d.NotToScale()
	d.Height(80)
	half := []draw.Point{draw.P(3, 0), draw.P(0.9, 9), draw.P(0.9, 16.5), draw.P(0, 19.5)}
	d.Line(draw.Steel, half...)
	d.Line(draw.Steel, draw.Mirror(half...)...)
	for _, z := range []float64{9, 12, 15} {
		d.Polygon(draw.Steel, draw.P(-4, z), draw.P(4, z), draw.P(0.9, z+1.5), draw.P(-0.9, z+1.5))
	}
	d.Ground(-5, 5, 0)
	d.DimX(-3, 3, 0).Say("base width")
	d.DimX(0, 4, 15).Say("arm length")
	d.DimY(0, 9, -4).Say("bottom arm height")
	d.DimY(9, 12, -4).Say("spacing")
	d.DimY(16.5, 19.5, -0.9).Say("peak")
	d.Note(draw.P(0.9, 11.2), "cage")
	d.Note(draw.P(2.8, 1), "leg section")
}

// view flattens a bar, and reports whether it is on the side that is seen.
type view func(b bar) (from, to draw.Point, seen bool)

func across(b bar) (from, to draw.Point, seen bool) {
	return draw.P(b[0][0], b[0][2]), draw.P(b[1][0], b[1][2]), max(b[0][1], b[1][1]) < 1e-9
}

func along(b bar) (from, to draw.Point, seen bool) {
	return draw.P(b[0][1], b[0][2]), draw.P(b[1][1], b[1][2]), min(b[0][0], b[1][0]) > -1e-9
}

func fromAbove(b bar) (from, to draw.Point, seen bool) {
	return draw.P(b[0][0], b[0][1]), draw.P(b[1][0], b[1][1]), true
}

// paint draws the groups that are wanted, with their marks if they are named. Redundants are in thin broken lines.
func (t *tower) paint(d *draw.Canvas, see view, named bool, wanted func(g *group) bool) {
	for _, g := range t.groups {
		for i := 0; i < len(g.bars) && wanted(g); i++ {
			from, to, seen := see(g.bars[i])
			if !seen {
				continue
			}
			if g.kind == redundants {
				d.Line(draw.Hidden, from, to)
			} else {
				d.Line(draw.Steel, from, to)
			}
			// A redundant of a side face is seen edge on, where its mark would seem to name the leg.
			if middle := g.bars[i].at(0.5); named && (g.kind != redundants || g.inArm || math.Abs(middle[0]) < math.Abs(middle[1])) {
				short := g.listed
				short.Role = ""
				d.Member(short, draw.Add(from, draw.Times(draw.Sub(to, from), 0.35)))
				d.Member(short, draw.Add(from, draw.Times(draw.Sub(to, from), 0.8)))
			}
		}
	}
}

func (t *tower) drawings(s *design.Sheet) {
	s.Section("Drawings")
	s.Draw("Transverse and longitudinal elevations", t.elevations)
	const panelsInView = 5
	for from := 0; from < t.waist; {
		to := from + int(math.Ceil(float64(t.waist-from)/float64(parts(float64(t.waist-from), panelsInView))))
		s.Draw(fmt.Sprintf("A face of panels %d to %d; redundants are in broken lines", from+1, to), func(d *draw.Canvas) { t.face(d, from, to) })
		from = to
	}
	s.Draw("A face of the cage and peak", func(d *draw.Canvas) { t.face(d, t.waist, t.peak()) })
	s.Draw("Arms: elevation", t.armElevation)
	s.Draw("Plans at the arms and at their ties, from the bottom arm up", t.plans)
	s.Draw("Clearances of the head", func(d *draw.Canvas) { t.clearances(s, d) })
	s.Plot("The bottom conductor over level ground", func() draw.Plot { return t.sagCurve(s) })
	s.Draw("Lowest leg splice", t.spliceDetail)
	if bottom := t.first(diagonals); bottom != t.plated {
		s.Draw("Foot of a bottom diagonal", func(d *draw.Canvas) { t.braceEnd(d, bottom) })
	}
	s.Draw("The most loaded gusset", func(d *draw.Canvas) { t.braceEnd(d, t.plated) })
	s.Draw("Footing: section", func(d *draw.Canvas) { t.footingSection(s, d) })
	s.Draw("Footing: plan, with bottom bars on the left and top bars on the right", func(d *draw.Canvas) { t.footingPlan(s, d) })
	s.Draw("Chimney: section", func(d *draw.Canvas) { t.chimneySection(s, d) })
	s.Draw("Plan at the base, and setting out of the footings", func(d *draw.Canvas) { t.settingOut(s, d) })
}

func (t *tower) elevations(d *draw.Canvas) {
	base, cage, top, arm := t.levels[0].width/2, t.levels[t.waist].width/2, t.levels[t.peak()].height, t.points[topPoint][0]
	all, reach := func(*group) bool { return true }, max(base, arm)
	d.Height(200)
	t.paint(d, across, false, all)
	d.Ground(-reach, 2*base+reach+3, 0)
	d.DimX(-base, base, 0)
	d.DimX(0, arm, t.points[topPoint][2])
	d.DimX(-cage, cage, t.levels[t.peak()-1].height)
	d.DimY(0, top, -reach)
	last := 0.0
	for _, at := range []int{t.waist, t.waist + 2, t.waist + 4, t.peak() - 1, t.peak()} {
		d.DimY(last, t.levels[at].height, -reach)
		last = t.levels[at].height
	}
	d.MoveTo(draw.P(reach+base+2, 0))
	t.paint(d, along, false, func(g *group) bool { return !g.inArm })
	for _, l := range t.levels[1:t.peak()] {
		d.Level(draw.P(l.width/2, l.height), fmt.Sprintf("width %.0f", 1000*l.width))
	}
	d.Level(draw.P(0, top), "earth wire")
}

func (t *tower) face(d *draw.Canvas, from, to int) {
	d.Height(200)
	t.paint(d, across, true, func(g *group) bool { return !g.inArm && g.kind != planBraces && g.panel >= from && g.panel < to })
	low, high := t.levels[from], t.levels[to]
	for at := from; at < to; at++ {
		d.DimY(t.levels[at].height, t.levels[at+1].height, -t.levels[at].width/2)
	}
	d.DimX(-low.width/2, low.width/2, low.height)
	d.DimX(-high.width/2, high.width/2, high.height)
}

func (t *tower) armElevation(d *draw.Canvas) {
	d.Height(130)
	t.paint(d, across, false, func(g *group) bool { return g.panel >= t.waist && g.panel < t.peak()-1 && g.kind == legs })
	t.paint(d, across, true, func(g *group) bool { return g.inArm })
	for _, g := range t.groups {
		// Some lie only between the two faces, where this view has no line. The plans name those between the struts.
		if g.inArm && g.kind == redundants && !slices.ContainsFunc(g.bars, func(b bar) bool { return b.liesAt(t.levels[g.panel].height) }) {
			short := g.listed
			short.Role = ""
			middle := g.bars[0].at(0.5)
			d.Member(short, draw.P(middle[0], middle[2]))
		}
	}
	for at := t.waist; at < t.waist+cagePanels; at++ {
		d.DimY(t.levels[at].height, t.levels[at+1].height, -t.levels[at].width/2)
	}
	d.Line(draw.Centre, draw.P(0, t.levels[t.waist].height), draw.P(0, t.levels[t.peak()-1].height))
	d.DimX(0, t.points[topPoint][0], t.levels[t.waist].height)
}

func (t *tower) plans(d *draw.Canvas) {
	d.Height(150)
	cage := t.levels[t.waist].width
	for at := t.waist; at < t.peak(); at++ {
		d.MoveTo(draw.P(0, 1.3*cage*float64(at-t.waist)))
		level := func(b bar) (from, to draw.Point, seen bool) {
			from, to, _ = fromAbove(b)
			return from, to, b.liesAt(t.levels[at].height)
		}
		t.paint(d, level, false, func(g *group) bool { return g.kind == horizontals || g.kind == armStruts })
		t.paint(d, level, true, func(g *group) bool { return g.kind == planBraces || g.inArm && g.kind == redundants })
		if d.Text(draw.P(-t.points[topPoint][0]-cage, 0), fmt.Sprintf("%+.3f", t.levels[at].height)); at == t.waist {
			d.DimX(-cage/2, cage/2, -cage/2)
			d.DimX(0, t.points[topPoint][0], -cage/2)
		}
	}
}

func (t *tower) clearances(s *design.Sheet, d *draw.Canvas) {
	d.Height(150)
	t.paint(d, across, false, func(g *group) bool {
		return g.panel >= t.waist && (g.kind == legs || g.kind == armStruts || g.kind == armTies)
	})
	tip, peak, length := draw.P(t.points[topPoint][0], t.points[topPoint][2]), draw.P(0, s.Get("H")), s.Get("L_i")
	for _, at := range t.class.swings {
		wire := draw.Polar(tip, length, -90-at.angle)
		d.Line(draw.Outline, tip, wire)
		d.Circle(draw.Hidden, wire, at.gap)
		d.Note(wire, fmt.Sprintf("swing %g°, air gap %.0f", at.angle, 1000*at.gap))
	}
	wire := draw.P(tip.X, tip.Y-length)
	d.Line(draw.Centre, wire, peak, draw.P(0, wire.Y))
	d.Note(draw.Times(draw.Add(draw.Times(peak, 3), wire), 0.25), fmt.Sprintf("shield angle %.1f°", math.Atan(tip.X/(peak.Y-wire.Y))*180/math.Pi))
	d.DimY(wire.Y, peak.Y, 0)
	d.DimY(wire.Y, tip.Y, 0)
	d.DimX(0, tip.X, tip.Y)
}

func (t *tower) sagCurve(s *design.Sheet) draw.Plot {
	span, hung := s.Get("L"), s.Get("H_1")-s.Get("L_i")
	curve := func(name string, sag float64) draw.Series {
		series := draw.Series{Name: name}
		for i := range 41 {
			share := float64(i) / 40
			series.Points = append(series.Points, draw.P(share*span, hung-4*sag*share*(1-share)))
		}
		return series
	}
	return draw.Plot{XLabel: "Along the span, m", YLabel: "Height, m", Height: 40, Series: []draw.Series{
		curve("Hottest", s.Get("S")), curve("Coldest", s.Get("S_c")),
		{Name: "Least clearance", Points: []draw.Point{draw.P(0, t.class.ground), draw.P(span, t.class.ground)}},
	}}
}

// trees draws the three loading trees side by side, as diagrams.
func (t *tower) trees(d *draw.Canvas) {
	const pitch, arm, rise = 7.4, 1.7, 2.4
	d.NotToScale()
	d.Height(85)
	for i, index := range [...]int{normalCase, brokenEarthCase, brokenTopCase} {
		c := &t.cases[index]
		d.MoveTo(draw.P(pitch*float64(i), 0))
		d.Line(draw.Steel, draw.P(0, 0), draw.P(0, 4*rise))
		d.Text(draw.P(0, -0.5), c.name)
		d.Text(draw.P(0, -1.1), fmt.Sprintf("wind on the tower %.1f", c.windX*floats.Sum(t.wind)))
		for point, place := range t.points {
			at := draw.P(0, 4*rise)
			if point != earthPoint {
				at = draw.P(math.Copysign(arm, place[0]), rise*float64(1+(t.armLevel(point)-t.waist)/2))
				d.Line(draw.Steel, draw.P(0, at.Y), at)
			}
			arrows(d, at, c.at[point])
		}
	}
}

func arrows(d *draw.Canvas, at draw.Point, load frame.Vector) {
	for axis, way := range [3][2]draw.Point{ // the arrow's head, and its figure
		{draw.P(1.1, 0), draw.P(0.8, 0.35)}, {draw.P(-0.7, 0.7), draw.P(-0.9, 1)}, {draw.P(0, -1), draw.P(0.6, -0.9)},
	} {
		if load[axis] != 0 {
			d.Arrow(at, draw.Add(at, way[0]), "")
			d.Text(draw.Add(at, way[1]), fmt.Sprintf("%.1f", math.Abs(load[axis])))
		}
	}
}
