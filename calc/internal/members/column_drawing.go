package members

import (
	"slices"

	"structbook/calc/internal/design"
	"structbook/calc/internal/draw"
	"structbook/calc/record"
)

// Section draws the cross-section: at a joint and between joints, side by side, if they differ. It names the
// Lowest bars.
func (c ColumnDetail) Section(d *draw.Canvas) {
	d.Height(55)
	x, y, left := c.SizeX.Value/2000, c.SizeY.Value/2000, 0.0
	if c.round() {
		y = x
	}
	if across := d.DimX(-x, x, -y); c.round() {
		across.As("Ø%.0f")
	} else {
		d.DimY(-y, y, -x)
	}
	d.DimY(-y, c.Cover/1000-y, -x).As("%.0f clear")
	for _, ties := range []ColumnTies{c.Tie, c.Hoop} {
		if ties.Link.Mark != "" {
			d.MoveTo(draw.P(left, 0))
			if c.round() {
				d.CutCircle(draw.Point{}, x)
			} else {
				d.Cut(draw.Rect(-x, -y, x, y)...)
			}
			c.cage(d, ties, c.Lowest)
			left += 2.6 * x
		}
	}
	d.MoveTo(draw.Point{})
}

// cage draws the bars in plan. The two sets alternate round the section.
func (c *ColumnDetail) cage(d *draw.Canvas, ties ColumnTies, sets [2]record.Bar) {
	inset := c.inset(c.Diameter) / 1000
	x, y, out := c.SizeX.Value/2000-inset, c.SizeY.Value/2000-inset, (c.Diameter+ties.Link.Diameter)/2000
	if c.round() {
		d.Hoop(ties.Link, draw.Point{}, x+out)
		for i := range c.Count {
			d.Dot(sets[i%2], draw.Polar(draw.Point{}, x, 360*float64(i)/float64(c.Count)))
		}
		return
	}
	d.Link(ties.Link, draw.P(-x-out, -y-out), draw.P(x+out, y+out))
	corners, placed := draw.Rect(-x, -y, x, y), 0
	for side, from := range corners {
		to, count := corners[(side+1)%4], c.AlongX
		if from.X == to.X {
			count = c.AlongY
		}
		for _, p := range draw.Spread(count, from, to)[:count-1] {
			d.Dot(sets[placed%2], p)
			placed++
		}
	}
	for _, p := range draw.Spread(c.AlongX, draw.P(-x, 0), draw.P(x, 0))[1 : c.AlongX-1] {
		d.Bar(ties.AlongY, draw.P(p.X+out, -y-out), draw.P(p.X+out, y+out))
	}
	for _, p := range draw.Spread(c.AlongY, draw.P(0, -y), draw.P(0, y))[1 : c.AlongY-1] {
		d.Bar(ties.AlongX, draw.P(-x-out, p.Y+out), draw.P(x+out, p.Y+out))
	}
}

// cageAt draws the bars in plan at a joint's level, with the closest ties.
func (c *ColumnDetail) cageAt(d *draw.Canvas, level float64) {
	var here [2]record.Bar
	for set := range here {
		here[set] = c.marks[set][slices.IndexFunc(c.splices.Pieces(set), func(piece Stretch) bool { return piece.To >= level })]
	}
	ties := c.Hoop
	if ties.Link.Mark == "" {
		ties = c.Tie
	}
	c.cage(d, ties, here)
}

// Elevation draws the column from its foot, at y = 0: one bar of each set, with every lap and the lengths of the ties.
func (c ColumnDetail) Elevation(d *draw.Canvas) {
	half, top := c.SizeX.Value/2000, c.top()
	d.Height(max(125, min(215, 1000*top/75+40)))
	d.Cut(draw.Rect(-half, 0, half, top)...)
	d.Cut(draw.Rect(-half-c.Foot-0.1, -c.IntoFoot-0.075, half+c.Foot+0.1, 0)...)
	d.Cut(draw.Rect(-half-0.3, top, half+0.3, top+c.IntoHead+0.05)...)
	for _, level := range c.levels[1:len(c.Panels)] {
		d.Cut(draw.Rect(-half-0.3, level-c.Joint/2, half+0.3, level+c.Joint/2)...)
	}
	c.splices.Draw(d, c.marks, half-c.inset(c.Diameter)/1000, c.Foot, min(c.head, half), half+0.3)
	for _, zone := range c.zones {
		link, x := c.Tie.Link, half-c.Cover/1000
		if zone.Confined {
			link = c.Hoop.Link
		}
		d.Repeat(link, draw.P(0, zone.Length()), draw.P(-x, zone.From), draw.P(x, zone.From))
		d.DimY(zone.From, zone.To, -half)
	}
	d.DimY(0, top, -half)
}

// Draw draws one bar of each set at x from the axis, A on the left, with its ends turned through foot and head. The ties
// would hide the laps, so the bars are drawn again beyond the edge on the right, and dimensioned at the edge on the left.
func (p Splices) Draw(d *draw.Canvas, marks [2][]record.Bar, x, foot, head, edge float64) {
	gap := p.Whole.Length() / 100
	for set, side := range [2]float64{-1, 1} {
		apart := edge + 4*gap + foot + float64(set)*(2*head+4*gap)
		d.Text(draw.P(apart, p.Whole.To+2.5*gap), SetNames[set])
		for i, piece := range p.Pieces(set) {
			beside := apart + gap*float64(i%2)
			for _, at := range [2]float64{side * x, beside} {
				points := []draw.Point{draw.P(at, piece.From), draw.P(at, piece.To)}
				if i == 0 {
					points = slices.Insert(points, 0, draw.P(at+side*foot, piece.From))
				}
				if piece.To == p.Whole.To {
					points = append(points, draw.P(at-side*head, piece.To))
				}
				d.Bar(marks[set][i], points...)
			}
			d.Tag(marks[set][i], draw.P(beside, piece.From+(0.45+0.1*float64(set))*piece.Length()))
		}
	}
	for _, lap := range p.Laps {
		d.DimY(lap.From, lap.To, -edge).As("%.0f lap " + SetNames[lap.Set])
	}
}

// DrawStarters draws the lowest bar of each set, in a column that stands at a point, up to a height above it.
func (c ColumnDetail) DrawStarters(d *draw.Canvas, foot draw.Point, height float64) {
	for set, side := range [2]float64{-1, 1} {
		x := side * (c.SizeX.Value/2 - c.inset(c.Diameter)) / 1000
		d.Bar(c.Lowest[set], draw.Shift([]draw.Point{draw.P(x, height), draw.P(x, -c.IntoFoot), draw.P(x+side*c.Foot, -c.IntoFoot)}, foot)...)
	}
}

// Interaction plots the section's strength along x, with the loads.
func (c ColumnBars) Interaction(s *design.Sheet) draw.Plot {
	sec := c.section(s, false, 0, nil)
	curve, loads := draw.Series{Name: "Strength, by strain compatibility"}, draw.Series{Name: "Factored loads, before slenderness", NoLine: true}
	for _, point := range sec.Curve() {
		curve.Points = append(curve.Points, draw.P(max(0, point[1]/1e6), point[0]/1000))
	}
	for i := 0; i < len(c.Loads); i += 1 + len(c.Loads)/300 {
		loads.Points = append(loads.Points, draw.P(c.Loads[i].Mx.Value, c.Loads[i].P.Value))
	}
	for _, load := range outermost(c.Loads) {
		loads.Points = append(loads.Points, draw.P(load.Mx.Value, load.P.Value))
	}
	return draw.Plot{XLabel: "Moment, kN.m", YLabel: "Axial load, kN", Series: []draw.Series{curve, loads}}
}
