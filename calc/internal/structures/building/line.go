package building

import (
	"fmt"
	"math"

	"structbook/calc/internal/codes/is456"
	"structbook/calc/internal/design"
	"structbook/calc/internal/draw"
	"structbook/calc/internal/members"
)

// line is a beam that is continuous over unequal spans, with some of its top bars curtailed.
type line struct {
	members.BeamBars
	grid    []float64    // the centres of its supports
	support float64      // the width of each
	through int          // top bars that run its whole length
	extras  [][2]float64 // where the other top bars start and stop

	top, bottom, side, link, endLink, crossTie *entry
	extraMarks                                 []*entry
}

func newLine(bars members.BeamBars, grid []float64, support float64) line {
	return line{BeamBars: bars, grid: grid, support: support, through: bars.Top.Number()}
}

// overhang gives how far the bars go past the centre of an end support.
func (l *line) overhang() float64 { return l.support/2 - (columnCover+10)/1000.0 }

func (l *line) ends() [2]float64 {
	return [2]float64{-l.overhang(), l.grid[len(l.grid)-1] + l.overhang()}
}

// bends reports which ends of a bar turn into an end support.
func (l *line) bends(extent [2]float64) (first, last bool) {
	return extent[0] < l.ends()[0]+1e-6, extent[1] > l.ends()[1]-1e-6
}

// words gives the bars for a schedule: top through, top extra, bottom, side and links.
func (l *line) words() []any {
	return []any{countWords(l.through, l.Top.Diameter.Value), countWords(l.Top.Number()-l.through, l.Top.Diameter.Value),
		countWords(l.Bottom.Number(), l.Bottom.Diameter.Value), countWords(l.Side.Number(), l.Side.Diameter.Value),
		fmt.Sprintf("%d legs Ø%g@%g/%g", l.Legs, l.Links.Diameter.Value, l.EndSpacing, l.Links.Spacing.Value)}
}

// zones gives the length of close links at each end of a span, and the length between.
func (l *line) zones(bay int) (ends, middle float64) {
	gap := l.grid[bay+1] - l.grid[bay] - l.support
	if l.EndSpacing < l.Links.Spacing.Value {
		ends = math.Ceil(l.EffectiveDepth.Value/25) / 20 // twice the depth, up to 50 mm
	}
	if middle = gap - 2*ends; ends > 0 && middle < 2*l.Links.Spacing.Value/1000 {
		return gap / 2, 0
	}
	return ends, middle
}

func (l *line) schedule(s *design.Sheet, k *book, count int, levels ...int) {
	width, depth := (l.Width.Value-2*l.Cover)/1000, (l.Depth.Value-2*l.Cover)/1000
	main := func(role string, diameter float64, each int, extent [2]float64) *entry {
		bars, length := design.Bar{Role: role, Diameter: diameter, Each: each, Count: each * count}, extent[1]-extent[0]
		// Ld + 10 diameters from the support's face, less the 8 that the bend is worth (IS 13920 6.2.5).
		leg := max(is456.Anchorage(s, diameter)+0.002*diameter-l.support/2-l.overhang(), 0.012*diameter)
		if 1000*l.support <= l.Width.Value {
			leg = min(leg, depth) // it rests on another beam, with no column to turn into
		}
		switch first, last := l.bends(extent); {
		case first && last:
			return k.add(bars.You(leg, length, leg), levels...)
		case first || last:
			return k.add(bars.Ell(length, leg), levels...)
		}
		return k.add(bars.Straight(length), levels...)
	}
	l.top = main("top", l.Top.Diameter.Value, l.through, l.ends())
	for _, extent := range l.extras {
		l.extraMarks = append(l.extraMarks, main("extra", l.Top.Diameter.Value, l.Top.Number()-l.through, extent))
	}
	l.bottom = main("bottom", l.Bottom.Diameter.Value, l.Bottom.Number(), l.ends())
	l.side = k.add(l.Side.Bars("each side", 2*count).Straight(l.ends()[1]-l.ends()[0]), levels...)
	var open, tight int
	for bay := range len(l.grid) - 1 {
		ends, middle := l.zones(bay)
		if tight += 2 * count * int(math.Ceil(1000*ends/l.EndSpacing)); middle > 0 {
			open += count * l.Links.Across(middle)
		}
	}
	links := l.Links.Bars("links", open).Link(width, depth)
	l.link = k.add(links, levels...)
	links.Count, links.Spacing = tight, l.EndSpacing
	l.endLink = k.add(links, levels...)
	l.crossTie = k.add(design.Bar{Role: "inner legs", Diameter: links.Diameter, Count: (open + tight) * (l.Legs - 2)}.Tie(depth), levels...)
}

// draw adds the long section, a few spans to a drawing, and the cross-sections. name gives each support's, or is nil.
func (l *line) draw(s *design.Sheet, title string, name func(support int) string) {
	const spansInView = 4
	bays := len(l.grid) - 1
	views := (bays + spansInView - 1) / spansInView
	for view := range views {
		s.Draw(title+": long section, with the depth enlarged", func(d *draw.Canvas) { l.longSection(d, view*bays/views, (view+1)*bays/views, name) })
	}
	s.Draw(title+": sections at a support and at mid-span", l.crossSections)
}

func (l *line) longSection(d *draw.Canvas, first, last int, name func(int) string) {
	left, right := l.grid[first]-l.support/2, l.grid[last]+l.support/2
	depth := (right - left) / 10
	d.NotToScale()
	d.Height(70)
	d.Cut(draw.Rect(left, 0, right, depth)...)
	for i, x := range l.grid[first : last+1] {
		if d.Cut(draw.Rect(x-l.support/2, -0.2*depth, x+l.support/2, 1.15*depth)...); name != nil {
			d.Text(draw.P(x, -0.36*depth), name(first+i))
		}
	}
	main := func(mark *entry, extent [2]float64, y, turn, inset float64) {
		points := []draw.Point{draw.P(max(left, extent[0]+inset), y), draw.P(min(right, extent[1]-inset), y)}
		if points[0].X >= points[1].X {
			return
		}
		atFirst, atLast := l.bends(extent)
		if atFirst && first == 0 {
			points = append([]draw.Point{draw.Add(points[0], draw.P(0, turn))}, points...)
		}
		if atLast && last == len(l.grid)-1 {
			points = append(points, draw.Add(points[len(points)-1], draw.P(0, turn)))
		}
		d.Bar(mark.bar(), points...)
	}
	main(l.top, l.ends(), 0.88*depth, -0.7*depth, 0)
	main(l.bottom, l.ends(), 0.12*depth, 0.55*depth, l.support/2)
	d.Bar(l.side.bar(), draw.P(left+0.05, depth/2), draw.P(right-0.05, depth/2))
	for i, extent := range l.extras {
		main(l.extraMarks[i], extent, 0.75*depth, -0.55*depth, l.support/8)
	}
	for bay := first; bay < last; bay++ {
		l.drawSpan(d, bay, depth)
	}
}

// drawSpan shows the first and the last links of each zone, and dimensions the zones and the curtailed bars.
func (l *line) drawSpan(d *draw.Canvas, bay int, depth float64) {
	start, end := l.grid[bay], l.grid[bay+1]
	ends, middle := l.zones(bay)
	x := start + l.support/2
	for i, length := range []float64{ends, middle, ends} {
		if length <= 0 {
			continue
		}
		mark, pitch := l.endLink, depth/12
		if i == 1 {
			mark, pitch = l.link, depth/4
		} else {
			d.DimX(x, x+length, 0)
		}
		for _, p := range draw.Spread(int(length/pitch)+2, draw.P(x, 0), draw.P(x+length, 0)) {
			d.Bar(mark.bar(), draw.P(p.X, 0.07*depth), draw.P(p.X, 0.93*depth))
		}
		x += length
	}
	for _, extent := range l.extras {
		if extent[1] > start && extent[1] < end {
			d.DimX(start, extent[1], 1.15*depth)
		}
		if extent[0] > start && extent[0] < end {
			d.DimX(extent[0], end, 1.15*depth)
		}
	}
	d.DimX(start, end, -0.2*depth)
}

// topInset gives the distance from a face to the centres of the top bars.
func (l *line) topInset() float64 {
	return (l.Cover + l.Links.Diameter.Value + l.Top.Diameter.Value/2) / 1000
}

func (l *line) crossSections(d *draw.Canvas) {
	half, depth := l.Width.Value/2000, l.Depth.Value/1000
	detail := members.BeamDetail{BeamBars: l.BeamBars, TopBar: l.top.bar(), BottomBar: l.bottom.bar(), SideBar: l.side.bar(),
		EndLink: l.endLink.bar(), CrossTie: l.crossTie.bar()}
	d.Height(38)
	d.DimX(-half, half, 0)
	d.DimY(0, depth, -half)
	if l.endLink == nil {
		detail.EndLink = l.link.bar()
	}
	d.Cut(draw.Rect(-half, 0, half, depth)...)
	detail.Bars(d, draw.Point{})
	inset := l.topInset()
	if len(l.extras) > 0 {
		pitch := 2 * (half - inset) / float64(l.Top.PerLayer-1)
		extra := draw.P(inset-half+pitch, depth-inset)
		if l.Top.Number() > l.Top.PerLayer {
			extra.X, extra.Y = inset-half, extra.Y-(l.Top.Diameter.Value+max(l.Top.Diameter.Value, 25))/1000
			if l.Top.Number() == l.Top.PerLayer+1 {
				extra.X = 0
			}
		}
		d.Note(extra, countWords(l.Top.Number()-l.through, l.Top.Diameter.Value)+" extra, over the supports")
	}
	d.MoveTo(draw.P(3*half, 0))
	d.Cut(draw.Rect(-half, 0, half, depth)...)
	detail.Link = l.link.bar()
	detail.Top.Count, detail.Top.PerLayer = design.Found(float64(l.through)), min(l.through, l.Top.PerLayer)
	detail.Bars(d, draw.Point{})
	d.Tag(l.top.bar(), draw.P(half-inset, depth-inset))
}
