// Package draw turns a structure's geometry into a finished drawing. A design says what is there, in metres with y
// upward; the package picks the scale and places dimensions, levels and bar marks so that no two overlap.
package draw

import (
	"fmt"
	"math"
	"slices"

	"structbook/calc/record"
)

// The layers that a design draws on.
const (
	Outline = record.OutlineLayer
	Hidden  = record.HiddenLayer
	Centre  = record.CentreLayer
	Soil    = record.SoilLayer
	Water   = record.WaterLayer
	Steel   = record.SteelLayer
	Load    = record.LoadLayer
	Curve   = record.CurveLayer
)

// Canvas collects one drawing.
type Canvas struct {
	paths      []record.Path
	dimensions []*Dimension
	callouts   []*callout
	labels     []label
	arrows     [][2]Point
	grounds    [][2]Point
	origin     Point
	height     float64
	diagram    bool
	enlarged   string // the words that say what is, for the title
	trueSize   bool   // this is the second painting of such a view
}

// Height sets the most paper that the drawing may take, in mm: 120 unless it is set, and 215 at most.
func (d *Canvas) Height(mm float64) { d.height = min(mm, 215) }

// NotToScale marks the drawing as a diagram, which fills its space and has no scale.
func (d *Canvas) NotToScale() { d.diagram = true }

// Enlarge gives the size to draw a thin member at. On the page it is the enlarged one, and the words join the title. The
// view is painted again for CAD, with the true one.
func (d *Canvas) Enlarge(size, enlarged float64, words string) float64 {
	if d.trueSize {
		return size
	}
	d.diagram, d.enlarged = true, words
	return enlarged
}

// Schematic reports whether the view is not to scale, so that close bars may be drawn wider apart.
func (d *Canvas) Schematic() bool { return d.diagram }

// MoveTo sets the origin of what follows, to put a second view beside the first.
func (d *Canvas) MoveTo(origin Point) { d.origin = origin }

func (d *Canvas) at(p Point) Point { return Add(p, d.origin) }

func (d *Canvas) add(path record.Path) {
	path.Points = Shift(path.Points, d.origin)
	d.paths = append(d.paths, path)
}

// Cut draws concrete that the section cuts. Pieces that touch are painted as one.
func (d *Canvas) Cut(outline ...Point) { d.Shade(record.CutLayer, outline...) }

// CutCircle is Cut for a round section.
func (d *Canvas) CutCircle(centre Point, radius float64) {
	d.add(record.Path{Layer: record.CutLayer, Points: []Point{centre}, Radius: radius, Fill: record.TintFill})
}

// Hole clears an opening in what has been drawn.
func (d *Canvas) Hole(outline ...Point) {
	d.add(record.Path{Layer: Outline, Points: outline, Closed: true, Fill: record.VoidFill})
}

// Shade draws a closed outline with a pale fill.
func (d *Canvas) Shade(layer record.Layer, outline ...Point) {
	d.add(record.Path{Layer: layer, Points: outline, Closed: true, Fill: record.TintFill})
}

// Solid draws a closed outline filled with the layer's colour.
func (d *Canvas) Solid(layer record.Layer, outline ...Point) {
	d.add(record.Path{Layer: layer, Points: outline, Closed: true, Fill: record.SolidFill})
}

// Polygon draws a closed outline.
func (d *Canvas) Polygon(layer record.Layer, outline ...Point) {
	d.add(record.Path{Layer: layer, Points: outline, Closed: true})
}

// Line draws a line through the points.
func (d *Canvas) Line(layer record.Layer, points ...Point) {
	d.add(record.Path{Layer: layer, Points: points})
}

// Circle draws a circle.
func (d *Canvas) Circle(layer record.Layer, centre Point, radius float64) {
	d.add(record.Path{Layer: layer, Points: []Point{centre}, Radius: radius})
}

// Break marks the edge at which a drawing cuts a member short.
func (d *Canvas) Break(from, to Point) {
	along := Sub(to, from)
	at := func(share, aside float64) Point {
		return Add(from, Add(Times(along, share), Times(P(-along.Y, along.X), aside)))
	}
	d.Line(record.DimensionLayer, at(-0.2, 0), at(0.4, 0), at(0.45, 0.15), at(0.55, -0.15), at(0.6, 0), at(1.2, 0))
}

// Ground draws the ground line, hatched below.
func (d *Canvas) Ground(x1, x2, y float64) {
	d.Line(Soil, P(x1, y), P(x2, y))
	d.grounds = append(d.grounds, [2]Point{d.at(P(min(x1, x2), y)), d.at(P(max(x1, x2), y))})
}

// Arrow draws a force, with its words at the tail.
func (d *Canvas) Arrow(tail, head Point, words string) {
	d.Line(Load, tail, head)
	d.arrows = append(d.arrows, [2]Point{d.at(tail), d.at(head)})
	if words != "" {
		d.labels = append(d.labels, label{at: d.at(tail), text: words, away: Unit(Sub(tail, head))})
	}
}

type label struct {
	at, away Point
	text     string
}

// Text centres a few words on a point, or as near it as there is room.
func (d *Canvas) Text(at Point, words string) {
	d.labels = append(d.labels, label{at: d.at(at), text: words})
}

// callout is lettering beside the drawing, with a leader to one of its candidate points.
type callout struct {
	mark, text string
	candidates []Point
	pinned     bool
	level      bool
}

// Note points at something, and names it beside the drawing.
func (d *Canvas) Note(at Point, words string) {
	d.callouts = append(d.callouts, &callout{text: words, candidates: []Point{d.at(at)}, pinned: true})
}

// NoteOnce is Note, unless the drawing already says so.
func (d *Canvas) NoteOnce(at Point, words string) {
	if !slices.ContainsFunc(d.callouts, func(c *callout) bool { return c.text == words }) {
		d.Note(at, words)
	}
}

// Level marks the level of a point, which is its y: "+3.000 Outlet".
func (d *Canvas) Level(at Point, name string) {
	text := fmt.Sprintf("%+.3f %s", at.Y, name)
	if math.Abs(at.Y) < 5e-4 {
		text = "±0.000 " + name
	}
	d.callouts = append(d.callouts, &callout{text: text, candidates: []Point{d.at(at)}, pinned: true, level: true})
}

// marked gives the callout of a mark. Each mark is named once in a drawing, however often it is drawn.
func (d *Canvas) marked(mark, text string) *callout {
	at := slices.IndexFunc(d.callouts, func(c *callout) bool { return c.mark == mark })
	if at < 0 {
		at, d.callouts = len(d.callouts), append(d.callouts, &callout{mark: mark, text: text})
	}
	return d.callouts[at]
}

func (d *Canvas) offer(c *callout, points ...Point) {
	if !c.pinned {
		c.candidates = append(c.candidates, Shift(points, d.origin)...)
	}
}

func (d *Canvas) offerAlong(c *callout, points []Point) {
	for _, share := range []float64{0.12, 0.25, 0.37, 0.5, 0.63, 0.75, 0.88} {
		d.offer(c, Along(points, share*Length(points)))
	}
}

func (d *Canvas) barCallout(bar record.Bar) *callout {
	return d.marked(bar.Mark, bar.Mark+"  "+bar.Size()+" "+bar.Role)
}

// Bar draws a bar that lies in the plane of the drawing, and names its mark. A bar with no mark, one that the
// design did not need, is skipped, here and in the methods below.
func (d *Canvas) Bar(bar record.Bar, points ...Point) {
	if bar.Mark != "" {
		d.Line(record.BarLayer, points...)
		d.offerAlong(d.barCallout(bar), points)
	}
}

// Link draws a closed link with its hooks, between two opposite corners.
func (d *Canvas) Link(bar record.Bar, low, high Point) {
	size := min(high.X-low.X, high.Y-low.Y)
	hook, gap := min(max(8*bar.Diameter/1000, 0.075), size/3)/math.Sqrt2, min(2.5*bar.Diameter/1000, size/8)
	d.Bar(bar, P(low.X+hook, high.Y-gap-hook), P(low.X, high.Y-gap), P(low.X, high.Y), high, P(high.X, low.Y), low,
		P(low.X, high.Y), P(low.X+gap, high.Y), P(low.X+gap+hook, high.Y-hook))
}

// Hoop draws a ring bar in plan.
func (d *Canvas) Hoop(bar record.Bar, centre Point, radius float64) {
	if bar.Mark != "" {
		d.Circle(record.BarLayer, centre, radius)
		d.offerAlong(d.barCallout(bar), Arc(centre, radius, -100, 100))
	}
}

// Dot draws bars that the section cuts, one at each point.
func (d *Canvas) Dot(bar record.Bar, points ...Point) {
	if bar.Mark == "" {
		return
	}
	for _, p := range points {
		d.add(record.Path{Layer: record.BarLayer, Points: []Point{p}, Radius: bar.Diameter / 2000, Fill: record.SolidFill})
	}
	d.offer(d.barCallout(bar), points...)
}

// Dots draws cut bars along a line, at no more than their spacing.
func (d *Canvas) Dots(bar record.Bar, along ...Point) {
	if bar.Mark != "" {
		d.Dot(bar, Spread(int(math.Ceil(Length(along)/(bar.Spacing/1000)-1e-6))+1, along...)...)
	}
}

// Repeat draws a bar again and again at no more than its spacing, moving it by shift in all: links along a beam,
// or a layer of a slab in plan.
func (d *Canvas) Repeat(bar record.Bar, shift Point, points ...Point) {
	if bar.Mark == "" {
		return
	}
	for _, by := range Spread(int(math.Ceil(math.Hypot(shift.X, shift.Y)/(bar.Spacing/1000)-1e-6))+1, Point{}, shift) {
		d.Bar(bar, Shift(points, by)...)
	}
}

// Tag fixes the point that a bar's leader goes to.
func (d *Canvas) Tag(bar record.Bar, at Point) {
	if bar.Mark != "" {
		c := d.barCallout(bar)
		c.candidates, c.pinned = []Point{d.at(at)}, true
	}
}

// Member draws a steel member as a line, and names its mark. With one point it only names it.
func (d *Canvas) Member(member record.Member, points ...Point) {
	c := d.marked(member.Mark, member.Mark+"  "+member.Section+" "+member.Role)
	if len(points) == 1 {
		d.offer(c, points...)
		return
	}
	d.Line(Steel, points...)
	d.offerAlong(c, points)
}
