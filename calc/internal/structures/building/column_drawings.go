package building

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"structbook/calc/internal/design"
	"structbook/calc/internal/draw"
	"structbook/calc/internal/members"
	"structbook/calc/record"
)

func (b *building) drawColumns(s *design.Sheet) {
	s.Say("A column's bars are in two sets, A and B, which alternate round its section and never lap at one level. " +
		"Each elevation shows one bar of each, and names the section at every floor.")
	var sections []string
	details := map[string]*members.ColumnDetail{}
	for _, k := range b.stacks {
		for _, l := range k.lifts {
			name := l.section
			if details[name] == nil {
				sections, details[name] = append(sections, name), &members.ColumnDetail{ColumnBars: l.ColumnBars}
				details[name].Lowest = [2]record.Bar{l.main[0].bar(), l.main[1].bar()}
			}
			for kind, ties := range [2]*members.ColumnTies{&details[name].Tie, &details[name].Hoop} {
				if set := l.ties[kind]; set[0] != nil {
					*ties = members.ColumnTies{Link: set[0].bar(), AlongX: set[1].bar(), AlongY: set[2].bar()}
				}
			}
		}
		var alike []string
		for _, other := range b.stacks {
			if other.sameBars(k) {
				alike = append(alike, fmt.Sprintf("%s (%s)", other.name(), other.kind))
			}
		}
		if strings.HasPrefix(alike[0], k.name()) {
			s.Draw("Column "+strings.Join(alike, " and ")+", from footing to roof", func(d *draw.Canvas) { b.stackElevation(d, k) })
		}
	}
	for _, name := range sections {
		s.Draw("Column section "+name+", with the marks where it is first used", func(d *draw.Canvas) {
			details[name].Section(d)
			d.Height(42)
		})
	}
	s.Draw("Outer and inner joints of the lowest floor, along x", b.drawJoints)
}

// sameBars reports whether one elevation serves two stacks.
func (k *stack) sameBars(other *stack) bool {
	return slices.Equal(k.pieces[0], other.pieces[0]) && slices.Equal(k.pieces[1], other.pieces[1]) &&
		slices.EqualFunc(k.zones, other.zones, func(a, b tieZone) bool {
			return a.Stretch == b.Stretch && a.lift.section == b.lift.section && a.lift.ties[a.kind] == b.lift.ties[b.kind]
		})
}

// onFooting gives what the drawing of a footing shows of its column.
func (k *stack) onFooting() members.ColumnDetail {
	return members.ColumnDetail{ColumnBars: k.lifts[0].ColumnBars, Lowest: [2]record.Bar{k.pieces[0][0].bar(), k.pieces[1][0].bar()},
		Foot: k.foot, Rise: members.Rise{IntoFoot: k.footing.top - k.splices.Whole.From}}
}

func (b *building) stackElevation(d *draw.Canvas, k *stack) {
	roof, f := b.levels[b.storeys()], &k.footing
	half := d.Enlarge(b.column[alongX]/2, (roof+2)/28, "with the width enlarged")
	pad, foot, inset := 2.5*half, 0.9*half, 0.28*half
	if !d.Schematic() {
		pad, foot, inset = f.Side.Value/2, k.foot, (columnCover+10+k.lifts[0].Diameter/2)/1000
	}
	d.Height(min(215, 45+38*float64(b.storeys())))
	d.Cut(draw.Rect(-half, f.top, half, roof)...)
	d.Cut(draw.Rect(-pad, f.top-f.thickness, pad, f.top)...)
	for level, z := range b.levels {
		d.Cut(draw.Rect(-1.6*half, z-b.depth, 1.6*half, z)...)
		d.Level(draw.P(1.6*half, z), b.levelName(level))
	}
	var marks [2][]record.Bar
	for set, pieces := range k.pieces {
		for _, piece := range pieces {
			marks[set] = append(marks[set], piece.bar())
		}
	}
	k.splices.Draw(d, marks, half-inset, foot, 0.4*half, 1.6*half)
	for _, lap := range k.splices.Laps {
		d.DimY(b.levels[b.storeyAt(lap.From)], lap.From, -1.6*half)
	}
	for _, l := range k.lifts {
		d.Note(draw.P(half, b.levels[l.storey+1]-b.depth-0.3), "Section "+l.section)
	}
	for i, zone := range k.zones {
		tie, pitch := zone.lift.ties[zone.kind][0].bar(), half/[2]float64{2, 5}[zone.kind]
		if !d.Schematic() {
			pitch = tie.Spacing / 1000
		}
		for _, p := range draw.Spread(int(zone.Length()/pitch)+2, draw.P(0, zone.From), draw.P(0, zone.To)) {
			d.Bar(tie, draw.P(-0.82*half, p.Y), draw.P(0.82*half, p.Y))
		}
		if zone.kind != plain || !zone.lift.Ductile || k.zones[i-1].kind == plain {
			continue
		}
		if next := k.zones[i+1]; next.kind == plain { // it runs on into the next lift
			zone.To = next.To
		}
		d.DimY(zone.From, zone.To, -1.6*half).As("%.0f plain")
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
		for set, side := range []float64{-1, 1} {
			x := side * (half - 0.06)
			d.Bar(l.main[set].bar(), draw.P(x, -b.depth-0.7), draw.P(x, above-0.05))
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
