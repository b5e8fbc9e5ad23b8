package draw

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"structbook/calc/record"
)

// Dimension is a measured length, lettered in mm.
type Dimension struct {
	from, to Point
	kind     dimensionKind
	format   string
	words    string
}

type dimensionKind uint8

const (
	level dimensionKind = iota
	upright
	across
)

// DimX dimensions a level distance between two points at the height y. It stands below the drawing, or above it if
// y is in the upper part.
func (d *Canvas) DimX(x1, x2, y float64) *Dimension {
	return d.dimension(level, P(min(x1, x2), y), P(max(x1, x2), y))
}

// DimY dimensions an upright distance between two points at x. It stands to the left of the drawing.
func (d *Canvas) DimY(y1, y2, x float64) *Dimension {
	return d.dimension(upright, P(x, min(y1, y2)), P(x, max(y1, y2)))
}

// Across dimensions a short distance where it lies, at any slope: a thickness. The figure stands beyond the second
// point.
func (d *Canvas) Across(from, to Point) *Dimension { return d.dimension(across, from, to) }

func (d *Canvas) dimension(kind dimensionKind, from, to Point) *Dimension {
	dim := &Dimension{from: d.at(from), to: d.at(to), kind: kind, format: "%.0f"}
	if Distance(from, to) > 5e-4 {
		d.dimensions = append(d.dimensions, dim)
	}
	return dim
}

// As letters the length in a format of its own, such as "Ø%.0f inside".
func (dim *Dimension) As(format string) { dim.format = format }

// Say letters the dimension with words in place of its length.
func (dim *Dimension) Say(words string) { dim.words = words }

func (dim *Dimension) text() string {
	if dim.words != "" {
		return record.Plain(dim.words)
	}
	return fmt.Sprintf(dim.format, 1000*Distance(dim.from, dim.to))
}

func (dim *Dimension) repeats(other *Dimension) bool {
	return other.kind == dim.kind && other.from.Y == dim.from.Y && other.to.Y == dim.to.Y && other.text() == dim.text()
}

// tier is one line of dimensions beside the drawing, with the stretches that its lines and its figures take.
type tier struct{ lines, figures [][2]float64 }

func overlaps(taken [][2]float64, span [2]float64) bool {
	return slices.ContainsFunc(taken, func(t [2]float64) bool { return span[0] < t[1]-0.01 && t[0] < span[1]-0.01 })
}

// fit finds room for a dimension's figure: at its middle, or else past one end.
func (t *tier) fit(span [2]float64, width float64) (middle float64, ok bool) {
	if overlaps(t.lines, span) || overlaps(t.figures, span) {
		return 0, false
	}
	places := []float64{(span[0] + span[1]) / 2}
	if width+0.8 > span[1]-span[0] {
		places = []float64{span[1] + width/2 + 1, span[0] - width/2 - 1}
	}
	for _, middle := range places {
		if figure := [2]float64{middle - width/2 - 0.4, middle + width/2 + 0.4}; !overlaps(t.figures, figure) && !overlaps(t.lines, figure) {
			t.lines, t.figures = append(t.lines, span), append(t.figures, figure)
			return middle, true
		}
	}
	return 0, false
}

// side is an edge of the drawing. Positions on it are (along, out), which point turns into paper.
type side struct {
	upright    bool
	edge, sign float64
	tiers      []*tier
}

func (s *side) point(along, out float64) Point {
	if s.upright {
		return P(out, along)
	}
	return P(along, out)
}

func (p *paper) dimensions(all []*Dimension, zoom float64, geometry box) {
	left := &side{upright: true, edge: geometry.low.X, sign: -1}
	below, above := &side{edge: geometry.low.Y, sign: -1}, &side{edge: geometry.high.Y, sign: 1}
	all = slices.Clone(all)
	slices.SortStableFunc(all, func(a, b *Dimension) int { // short ones stand nearest
		return cmp.Compare(math.Round(1e4*Distance(a.from, a.to)), math.Round(1e4*Distance(b.from, b.to)))
	})
	for i, dim := range all {
		from, to := Times(dim.from, zoom), Times(dim.to, zoom)
		switch {
		case dim.kind == upright && slices.ContainsFunc(all[:i], dim.repeats): // two spans of one beam each give its depth
		case dim.kind == across:
			p.thickness(from, to, dim.text())
		case dim.kind == upright:
			p.dimension(left, [2]float64{from.Y, to.Y}, from.X, dim.text())
		case from.Y > geometry.low.Y+0.6*geometry.size().Y:
			p.dimension(above, [2]float64{from.X, to.X}, from.Y, dim.text())
		default:
			p.dimension(below, [2]float64{from.X, to.X}, from.Y, dim.text())
		}
	}
}

func (p *paper) dimension(s *side, span [2]float64, feature float64, text string) {
	const firstTier, tierStep, overshoot = 6.5, 5.0, 1.0
	for i := 0; ; i++ {
		if i == len(s.tiers) {
			s.tiers = append(s.tiers, &tier{})
		}
		middle, ok := s.tiers[i].fit(span, textWidth(text))
		if !ok {
			continue
		}
		out := s.edge + s.sign*(firstTier+tierStep*float64(i))
		p.line(record.DimensionLayer, s.point(min(span[0], middle), out), s.point(max(span[1], middle), out))
		for _, end := range span {
			p.line(record.DimensionLayer, s.point(end, feature+s.sign*0.6), s.point(end, out+s.sign*overshoot))
			p.line(record.DimensionLayer, Add(s.point(end, out), P(-0.6, -0.6)), Add(s.point(end, out), P(0.6, 0.6)))
		}
		lift := 1.6
		if s.upright {
			lift = -lift
		}
		p.place(centred(text, s.point(middle, out+lift), s.upright), s.point(0, s.sign))
		return
	}
}

func (p *paper) thickness(from, to Point, text string) {
	along := Unit(Sub(to, from))
	before, beyond := Sub(from, Times(along, 3.5)), Add(to, Times(along, 3.5))
	p.line(record.DimensionLayer, before, beyond)
	p.arrowhead(record.DimensionLayer, before, from, 1.6)
	p.arrowhead(record.DimensionLayer, beyond, to, 1.6)
	p.beside(beyond, along, text)
}

// beside letters a point on one side of it.
func (p *paper) beside(at, away Point, text string) {
	reach := P(textWidth(record.Plain(text))/2+0.6, textSize/2+0.6)
	lean := func(share float64) float64 { return max(-1, min(1, 1.5*share)) }
	p.place(centred(text, Add(at, P(lean(away.X)*reach.X, lean(away.Y)*reach.Y)), false), away)
}
