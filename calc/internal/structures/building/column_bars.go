package building

import (
	"cmp"
	"fmt"
	"slices"

	"structbook/calc/formula"
	"structbook/calc/internal/codes/is456"
	"structbook/calc/internal/design"
	"structbook/calc/internal/draw"
	"structbook/calc/internal/members"
)

// tieZone is a length of column with one kind of tie.
type tieZone struct {
	lift     *lift
	from, to float64
	kind     int // plain or confining
}

const (
	plain = iota
	confining
)

// lapAt gives where the bars of a storey start, and where those from below stop: about the middle of its clear height.
func (b *building) lapAt(s *design.Sheet, k *stack, storey int) [2]float64 {
	diameter := max(k.lifts[storey].Diameter, k.lifts[max(0, storey-1)].Diameter)
	lap := formula.Up(max(is456.Anchorage(s, diameter), 0.03*diameter), 0.05)
	if b.ductile && lap > (b.heights[storey]-b.depth)/2 {
		s.Warn("Some column laps are longer than the middle half of the clear height (IS 13920 7.3.2): use couplers there, or smaller bars.")
	}
	start := b.levels[storey] + max(0, formula.Down((b.heights[storey]-b.depth-lap)/2, 0.05))
	return [2]float64{start, start + lap}
}

func (b *building) scheduleColumns(root *design.Sheet) {
	s := root.Part("column").Member("Columns", "C")
	if b.ductile {
		s.NotCovered("The staggering of column laps. All the bars are scheduled as lapped at each mid-storey, in confining ties, and IS 13920 7.3.2 " +
			"allows half at one section: couple alternate bars, or carry them through two storeys.")
	}
	var bars book
	for _, k := range b.stacks {
		b.scheduleStack(s, &bars, k)
	}
	bars.close(s, b.steel)
}

func (b *building) scheduleStack(s *design.Sheet, bars *book, k *stack) {
	count, roof := len(k.places), b.levels[b.storeys()]-0.05
	for i, l := range k.lifts {
		main, lap := design.Bar{Role: "main bars", Diameter: l.Diameter, Each: l.Count, Count: count * l.Count}, b.lapAt(s, k, i)
		anchorage, from, to := is456.Anchorage(s, l.Diameter), lap[0], roof
		if i == 0 {
			starters, embedded := main, members.Embedment(1000*k.footing.thickness)
			starters.Role, from = "starters", k.footing.top-min(embedded, 0.3)
			k.starter = bars.add(starters.Ell(lap[1]-k.footing.top+embedded, max(anchorage-embedded-0.008*l.Diameter, 0.3)), 0)
		}
		if l.extent = [2]float64{lap[0], roof}; i+1 < len(k.lifts) {
			next := b.lapAt(s, k, i+1)
			to, l.extent[1] = next[0], next[1]
			l.main = bars.add(main.Straight(next[1]-lap[0]), i+1)
		} else {
			l.main = bars.add(main.Ell(roof-lap[0], max(anchorage-b.depth+0.05, 0.012*l.Diameter)), i+1)
		}
		for _, zone := range b.tieZones(l, from, to, lap) {
			k.zones = append(k.zones, zone)
			l.scheduleTies(bars, zone, count)
		}
	}
}

// tieZones splits a lift into lengths of plain and of confining ties. The stub, the joints with the lengths beside them
// and the laps are confined, and so is a short gap between two of those.
func (b *building) tieZones(l *lift, from, to float64, lap [2]float64) (zones []tieZone) {
	switch {
	case !l.Ductile:
		return []tieZone{{l, from, to, plain}}
	case l.stack.kind == "stair":
		return []tieZone{{l, from, to, confining}}
	}
	floor := b.levels[l.storey+1]
	for _, gap := range [][2]float64{{max(from, b.levels[l.storey]+l.Confined), lap[0]}, {lap[1], floor - b.depth - l.Confined}, {floor + l.Confined, to}} {
		if gap[1]-gap[0] > 0.45 {
			zones, from = append(zones, tieZone{l, from, gap[0], confining}, tieZone{l, gap[0], gap[1], plain}), gap[1]
		}
	}
	if to > from {
		zones = append(zones, tieZone{l, from, to, confining})
	}
	return zones
}

func (l *lift) scheduleTies(bars *book, zone tieZone, columns int) {
	mat := [2]members.Mat{l.Ties, l.Confining}[zone.kind]
	sets, x, y := columns*mat.Round(zone.to-zone.from), (l.SizeX.Value-2*l.Cover)/1000, (l.SizeY.Value-2*l.Cover)/1000
	l.ties[zone.kind] = [3]*entry{
		bars.add(mat.Bars("ties", sets).Link(x, y), l.storey+1),
		bars.add(mat.Bars("cross-ties", sets*(l.AlongY-2)).Tie(x), l.storey+1),
		bars.add(mat.Bars("cross-ties", sets*(l.AlongX-2)).Tie(y), l.storey+1),
	}
}

func (b *building) drawColumns(s *design.Sheet) {
	var sections []string
	details := map[string]*members.ColumnDetail{}
	for _, k := range b.stacks {
		s.Draw(fmt.Sprintf("Column %s (%s), from footing to roof, with the width enlarged", k.name(), k.kind), func(d *draw.Canvas) { b.stackElevation(d, k) })
		for _, l := range k.lifts {
			if details[l.section] == nil {
				sections, details[l.section] = append(sections, l.section), &members.ColumnDetail{ColumnBars: l.ColumnBars, Main: l.main.bar()}
			}
			for kind, ties := range [2]*members.ColumnTies{&details[l.section].Tie, &details[l.section].Hoop} {
				if set := l.ties[kind]; set[0] != nil {
					*ties = members.ColumnTies{Link: set[0].bar(), AlongX: set[1].bar(), AlongY: set[2].bar()}
				}
			}
		}
	}
	for _, name := range sections {
		s.Draw("Column section "+name, func(d *draw.Canvas) {
			details[name].Section(d)
			d.Height(42)
		})
	}
	s.Draw("Outer and inner joints of the lowest floor, along x", b.drawJoints)
}

func (b *building) stackElevation(d *draw.Canvas, k *stack) {
	roof, f := b.levels[b.storeys()], &k.footing
	half := (roof + 2) / 28
	d.NotToScale()
	d.Height(min(215, 45+38*float64(b.storeys())))
	d.Cut(draw.Rect(-half, f.top, half, roof)...)
	d.Cut(draw.Rect(-2.5*half, f.top-f.thickness, 2.5*half, f.top)...)
	for level, z := range b.levels {
		d.Cut(draw.Rect(-1.6*half, z-b.depth, 1.6*half, z)...)
		d.Level(draw.P(1.6*half, z), b.levelName(level))
	}
	foot := f.top - members.Embedment(1000*f.thickness)
	below := foot + k.starter.cut.A // where the bars from below stop
	for _, side := range []float64{-1, 1} {
		d.Bar(k.starter.bar(), draw.P(side*0.5*half, below), draw.P(side*0.5*half, foot), draw.P(side*1.8*half, foot))
		for i, l := range k.lifts {
			x := side * half * (0.72 - 0.22*float64(i%2))
			points := []draw.Point{draw.P(x, l.extent[0]), draw.P(x, l.extent[1])}
			if i == len(k.lifts)-1 {
				points = append(points, draw.P(0.2*x, l.extent[1]))
			}
			d.Bar(l.main.bar(), points...)
		}
	}
	for i, l := range k.lifts {
		d.DimY(b.levels[i], l.extent[0], -1.6*half)
		d.DimY(l.extent[0], below, -1.6*half).As("%.0f lap")
		d.Note(draw.P(half, b.levels[i+1]-b.depth-0.3), fmt.Sprintf("Section %s, bars %s", l.section, l.main.Mark))
		below = l.extent[1]
	}
	for _, zone := range k.zones {
		for _, p := range draw.Spread(int((zone.to-zone.from)/half*[2]float64{2, 5}[zone.kind])+2, draw.P(0, zone.from), draw.P(0, zone.to)) {
			d.Bar(zone.lift.ties[zone.kind][0].bar(), draw.P(-0.82*half, p.Y), draw.P(0.82*half, p.Y))
		}
		if zone.kind == plain && zone.lift.Ductile {
			d.DimY(zone.from, zone.to, -1.6*half).As("%.0f plain")
		}
	}
}

// drawJoints shows how the bars of the first beam along x end in its outer column, and pass through an inner one.
func (b *building) drawJoints(d *draw.Canvas) {
	t, half, stub := b.beamTypeAt(1, place{}, alongX), b.column[alongX]/2, 0.9
	inset, above := t.topInset(), 0.7
	if b.storeys() == 1 {
		above = 0
	}
	d.Height(75)
	for i := range min(2, len(b.bays[alongX])) {
		l, left := b.stackAt(place{i, 0}).lifts[0], -half-float64(i)*stub
		d.MoveTo(draw.P(float64(i)*(2*half+2*stub+0.3), 0))
		d.Cut(draw.Rect(-half, -b.depth-0.7, half, above)...)
		d.Cut(draw.Rect(left, -b.depth, half+stub, 0)...)
		for _, side := range []float64{-1, 1} {
			x := side * (half - 0.06)
			d.Bar(l.main.bar(), draw.P(x, -b.depth-0.7), draw.P(x, above-0.05))
			if side > 0 || i > 0 {
				d.Repeat(cmp.Or(t.endLink, t.link).bar(), draw.P(side*(stub-0.1), 0), draw.P(side*(half+0.05), -0.03), draw.P(side*(half+0.05), 0.03-b.depth))
			}
		}
		d.Repeat(cmp.Or(l.ties[confining][0], l.ties[plain][0]).bar(), draw.P(0, b.depth+0.6+above), draw.P(0.04-half, -b.depth-0.65), draw.P(half-0.04, -b.depth-0.65))
		for face, mark := range []*entry{t.top, t.bottom} {
			y, turn := []float64{-inset, inset - b.depth}[face], float64(2*face-1)*mark.cut.A
			points := []draw.Point{draw.P(left, y), draw.P(half+stub, y)}
			if i == 0 {
				points[0].X += 0.09 + 0.04*float64(face)
				points = slices.Insert(points, 0, draw.Add(points[0], draw.P(0, min(turn, above-0.05-y))))
			}
			d.Bar(mark.bar(), points...)
		}
		d.DimX(-half, half, -b.depth-0.7)
	}
	d.MoveTo(draw.Point{})
	d.DimY(-b.depth, 0, -half)
}
