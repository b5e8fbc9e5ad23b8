package building

import (
	"math"

	"structbook/calc/internal/codes/is456"
	"structbook/calc/internal/design"
	"structbook/calc/internal/draw"
	"structbook/calc/internal/members"
)

const binderSpacing = 300 // mm

// deckBars is where a deck's bars lie.
type deckBars struct {
	bottom, top []laid
	corners     []laid
}

// laid is a band of like bars in one panel.
type laid struct {
	mark     *entry
	binders  *entry // that tie a band of top bars together
	panel    *panel
	along    axis
	from, to float64 // along the bars
	middle   float64 // of the band, across them
	bent     int     // the end that turns down into a beam: -1, 1, or 0 for neither
}

// heaviest is the bars that the panels of a deck share.
type heaviest struct {
	bottom, top  [2][mostBays + 1]members.Mat // by axis, and then by bay or grid line
	edge         members.Mat
	corner       [2]members.Mat
	cornerLength float64
}

func (d *deck) heaviest() (h heaviest) {
	for _, p := range d.panels {
		for _, a := range axes {
			h.bottom[a][p.at[a]] = heavier(h.bottom[a][p.at[a]], p.bottom[a])
			for side, joined := range p.joined[a] {
				if joined {
					h.top[a][p.at[a]+side] = heavier(h.top[a][p.at[a]+side], p.top[a][1])
				}
			}
		}
		h.edge = heavier(h.edge, p.top[alongX][0])
		for i, mat := range p.corner {
			if h.corner[i] = heavier(h.corner[i], mat); mat.Area.Exists() {
				h.cornerLength = max(h.cornerLength, p.shape.Short.Value/5)
			}
		}
	}
	return h
}

func (b *building) scheduleDeck(s *design.Sheet, k *book, d *deck) {
	h, bearing := d.heaviest(), b.width/2-beamCover/1000.0
	for _, p := range d.panels {
		for _, a := range axes {
			breadth := p.span[a.other()] - b.width
			lay := func(list *[]laid, mat members.Mat, role string, from, to float64, bent int) {
				bars := mat.Bars(role, mat.Across(breadth)).Straight(to - from)
				if bent != 0 {
					bars = bars.Ell(to-from, min(max(is456.Anchorage(s, bars.Diameter)-2*bearing, 0.1), b.depth-0.06))
				}
				band := laid{mark: k.add(bars, d.levels...), panel: p, along: a, from: from, to: to, middle: p.from[a.other()] + p.span[a.other()]/2, bent: bent}
				if list == &d.bars.top {
					binders := design.Bar{Role: "binders", Diameter: s.Stock()[0], Spacing: binderSpacing, Count: max(1, int(math.Ceil(1000*(to-from-b.width)/binderSpacing)))}
					band.binders = k.add(binders.Straight(p.span[a.other()]), d.levels...)
				}
				*list = append(*list, band)
			}
			first, last, reach := p.from[a], p.from[a]+p.span[a], min(b.width/2+0.15*b.bays[a][p.at[a]], p.span[a])
			lay(&d.bars.bottom, h.bottom[a][p.at[a]], "bottom", first-bearing, last+bearing, 0)
			if !p.joined[a][0] {
				lay(&d.bars.top, h.edge, "edge", first-bearing, first+reach, -1)
			}
			if !p.joined[a][1] {
				lay(&d.bars.top, h.edge, "edge", last-reach, last+bearing, 1)
				continue
			}
			next := b.bays[a][p.at[a]+1]
			reach = b.width/2 + 0.3*max(p.span[a], next)
			lay(&d.bars.top, h.top[a][p.at[a]+1], "top", last-min(reach, p.span[a]), last+min(reach, next), 0)
		}
		b.scheduleCorners(k, d, p, &h)
	}
}

// scheduleCorners lists the torsion steel as hairpins, each of which is a top and a bottom bar.
func (b *building) scheduleCorners(k *book, d *deck, p *panel, h *heaviest) {
	for corner := range 4 {
		sides := [2]int{corner % 2, corner / 2}
		free := 0
		for _, a := range axes {
			if !p.joined[a][sides[a]] {
				free++
			}
		}
		if free == 0 || p.shape.OneWay() {
			continue
		}
		mat, leg := h.corner[free-1], h.cornerLength+b.width-beamCover/1000.0
		mark := k.add(mat.Bars("hairpins", 2*mat.Across(h.cornerLength)).You(leg, b.slab-2*slabCover/1000.0, leg), d.levels...)
		for _, a := range axes {
			start := func(a axis) (at, inward float64) {
				return p.from[a] + float64(sides[a])*p.span[a], float64(1 - 2*sides[a])
			}
			from, inward := start(a)
			edge, sideways := start(a.other())
			reach := min(h.cornerLength, p.shape.Short.Value/3) + b.width/2
			d.bars.corners = append(d.bars.corners, laid{mark: mark, panel: p, along: a, from: from, to: from + inward*reach, middle: edge + sideways*0.7*reach})
		}
	}
}

// point gives the place that lies at a distance along an axis and another across it.
func (a axis) point(along, across float64) draw.Point {
	if a == alongX {
		return draw.P(along, across)
	}
	return draw.P(across, along)
}

// draw shows one bar of the band, with its mark beside it.
func (l laid) draw(d *draw.Canvas, aside float64, lettered bool) {
	across := l.middle + aside
	d.Bar(l.mark.bar(), l.along.point(l.from, across), l.along.point(l.to, across))
	if lettered {
		at := l.from + 0.33*(l.to-l.from)
		if l.bent != 0 { // past its free end, clear of the beam
			at = (l.from+l.to)/2 - float64(l.bent)*((l.to-l.from)/2+0.15)
		}
		d.Text(l.along.point(at, across+0.35), l.mark.Mark)
	}
}

func (b *building) drawDeck(s *design.Sheet, deck *deck) {
	lettered := max(b.length(alongX), b.length(alongY)) < 30
	s.Draw("Slab of the "+deck.name+": bottom bars and corner hairpins, one of each band", func(d *draw.Canvas) {
		b.drawFloor(d)
		for _, l := range deck.bars.bottom {
			l.draw(d, 0.15*float64(l.panel.at[l.along]%2), lettered)
		}
		for _, l := range deck.bars.corners {
			if l.draw(d, 0, false); lettered && l.along == alongX {
				d.Text(draw.P(l.to+math.Copysign(0.15, l.to-l.from), l.middle+math.Copysign(0.35, l.panel.from[alongY]+l.panel.span[alongY]/2-l.middle)), l.mark.Mark)
			}
		}
	})
	s.Draw("Slab of the "+deck.name+": top bars, one of each band, and their binders", func(d *draw.Canvas) {
		b.drawFloor(d)
		shown := map[*entry]bool{}
		for _, l := range deck.bars.top {
			if l.draw(d, 0.15*float64(l.bent), lettered); !shown[l.binders] {
				at, half := l.from+0.85*(l.to-l.from), l.binders.cut.A/2
				if l.bent > 0 {
					at = l.from + 0.15*(l.to-l.from)
				}
				shown[l.binders] = true
				d.Bar(l.binders.bar(), l.along.point(at, l.middle-half), l.along.point(at, l.middle+half))
			}
		}
	})
}

// drawSlabSections cuts the first panel of a deck each way.
func (b *building) drawSlabSections(s *design.Sheet, deck *deck) {
	for _, a := range axes {
		s.Draw("Slab of the "+deck.name+": section along "+a.String()+" of panel "+deck.panels[0].name(), func(d *draw.Canvas) { b.slabSection(d, deck, a) })
	}
}

func (b *building) slabSection(d *draw.Canvas, deck *deck, a axis) {
	p, cover := deck.panels[0], slabCover/1000.0+0.005
	first, last, end := p.from[a], p.from[a]+p.span[a], p.from[a]+p.span[a]+b.width/2
	layer := func(along axis) float64 {
		if along == p.shortWay() {
			return cover
		}
		return cover + 0.012
	}
	d.Height(60)
	for _, l := range deck.bars.bottom {
		if y := layer(l.along) - b.slab; l.panel == p && l.along == a {
			d.Bar(l.mark.bar(), draw.P(l.from, y), draw.P(l.to, y))
		} else if l.panel == p {
			d.Dots(l.mark.bar(), draw.P(first+b.width/2, y), draw.P(last-b.width/2, y))
		}
	}
	for _, l := range deck.bars.top {
		if l.panel != p || l.along != a {
			continue
		}
		points := []draw.Point{draw.P(l.from, -cover), draw.P(l.to, -cover)}
		if l.bent < 0 {
			points[0], points[1] = points[1], points[0]
		}
		if l.bent != 0 {
			points = append(points, draw.Add(points[1], draw.P(0, -l.mark.cut.B)))
		}
		d.Bar(l.mark.bar(), points...)
		d.Dots(l.binders.bar(), draw.P(l.from+0.05, -cover-0.012), draw.P(l.to-0.05, -cover-0.012))
		if l.bent < 0 { // each free end is set out from the grid line
			d.DimX(first, l.to, -b.depth)
		} else {
			d.DimX(l.from, last, -b.depth)
		}
		if l.bent == 0 {
			d.DimX(last, l.to, -b.depth)
		}
		end = max(end, l.to)
	}
	d.Cut(draw.Rect(first-b.width/2, -b.slab, end, 0)...)
	for _, x := range []float64{first, last} {
		d.Cut(draw.Rect(x-b.width/2, -b.depth, x+b.width/2, 0)...)
	}
	d.DimX(first, last, -b.depth)
	d.DimY(-b.slab, 0, first-b.width/2)
}
