package building

import (
	"cmp"
	"slices"
	"strings"

	"structbook/calc/internal/design"
	"structbook/calc/internal/draw"
	"structbook/calc/internal/members"
)

// draw adds the long section, a few spans to a drawing, and the cross-sections. name gives each support's, or is nil.
func (l *line) draw(s *design.Sheet, title string, name func(support int) string) {
	const spansInView = 4
	short, _, _ := strings.Cut(title, " (")
	bays := len(l.grid) - 1
	views := (bays + spansInView - 1) / spansInView
	for view := range views {
		s.Draw(title+": long section", func(d *draw.Canvas) { l.longSection(d, view*bays/views, (view+1)*bays/views, name) })
	}
	if len(l.extras) == 0 {
		s.Draw(short+": section", l.midSection)
		return
	}
	s.Draw(short+": sections at a support and at mid-span", l.crossSections)
}

func (l *line) longSection(d *draw.Canvas, first, last int, name func(int) string) {
	left, right := l.grid[first]-l.support/2, l.grid[last]+l.support/2
	depth := d.Enlarge(l.Depth.Value/1000, (right-left)/10, "with the depth enlarged")
	d.Height(70)
	d.Cut(draw.Rect(left, 0, right, depth)...)
	foot, head := -0.3*depth, 1.15*depth
	if !d.Schematic() && !l.onBeams { // room for the bars' bent ends
		foot, head = min(foot, depth-l.top.cut.A-0.15), max(head, l.bottom.cut.A+0.15)
	}
	if l.atRoof || l.onBeams {
		head = depth
	}
	for i, x := range l.grid[first : last+1] {
		if d.Cut(draw.Rect(x-l.support/2, foot, x+l.support/2, head)...); name != nil {
			d.Text(draw.P(x, -0.14*depth), name(first+i))
		}
		if l.hanger != nil {
			d.Link(l.hanger.bar(), draw.P(x-0.45*l.support, 0.05*depth), draw.P(x+0.45*l.support, 0.95*depth))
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
	if inset := l.topInset(); d.Schematic() {
		main(l.top, l.ends(), 0.88*depth, -0.7*depth, 0)
		main(l.bottom, l.ends(), 0.12*depth, 0.55*depth, l.support/2)
	} else {
		main(l.top, l.ends(), depth-inset, -min(l.top.cut.A, depth-foot-2*inset), 0)
		main(l.bottom, l.ends(), inset, min(l.bottom.cut.A, head-2*inset), 0.04)
	}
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
		if !d.Schematic() {
			pitch = mark.bar().Spacing / 1000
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
	if from, to := l.lapZone(bay); slices.Contains(l.lapBays(), bay) {
		d.DimX(from, to, 0).As("%.0f for laps")
	}
	d.DimX(start, end, -0.3*depth)
}

// topInset gives the distance from a face to the centres of the top bars.
func (l *line) topInset() float64 {
	return (l.Cover + l.Links.Diameter.Value + l.Top.Diameter.Value/2) / 1000
}

func (l *line) detail() members.BeamDetail {
	return members.BeamDetail{BeamBars: l.BeamBars, TopBar: l.top.bar(), BottomBar: l.bottom.bar(), SideBar: l.side.bar(),
		Link: l.link.bar(), EndLink: l.endLink.bar(), CrossTie: l.crossTie.bar()}
}

// midSection is the one section of a beam whose bars all run through.
func (l *line) midSection(d *draw.Canvas) {
	l.detail().Section(d)
	d.Height(38)
}

func (l *line) crossSections(d *draw.Canvas) {
	half, depth, detail := l.Width.Value/2000, l.Depth.Value/1000, l.detail()
	d.Height(38)
	d.DimX(-half, half, 0)
	d.DimY(0, depth, -half)
	detail.Link = cmp.Or(l.endLink, l.link).bar()
	d.Cut(draw.Rect(-half, 0, half, depth)...)
	detail.Bars(d, draw.Point{})
	inset := l.topInset()
	extra := draw.P(inset-half+2*(half-inset)/float64(l.Top.PerLayer-1), depth-inset)
	if l.Top.Number() > l.Top.PerLayer {
		extra.X, extra.Y = inset-half, extra.Y-(l.Top.Diameter.Value+max(l.Top.Diameter.Value, 25))/1000
		if l.Top.Number() == l.Top.PerLayer+1 {
			extra.X = 0
		}
	}
	d.Note(extra, countWords(l.Top.Number()-l.through, l.Top.Diameter.Value)+" extra, over the supports")
	d.MoveTo(draw.P(3*half, 0))
	d.Cut(draw.Rect(-half, 0, half, depth)...)
	detail.Link = l.link.bar()
	detail.Top.Count, detail.Top.PerLayer = design.Found(float64(l.through)), min(l.through, l.Top.PerLayer)
	detail.Bars(d, draw.Point{})
	d.Tag(l.top.bar(), draw.P(half-inset, depth-inset))
}
