package members

import (
	"math"

	"structbook/calc/formula"
	"structbook/calc/internal/codes/is456"
	"structbook/calc/internal/design"
	"structbook/calc/internal/draw"
	"structbook/calc/record"
)

// Rise is where a column's bars go.
type Rise struct {
	Columns  int
	Panels   []float64 // m, from joint to joint, the lowest first
	Joint    float64   // m, the depth of a beam or brace
	IntoFoot float64   // m that the bars go down into the foundation; 0 if they lap with those below
	IntoHead float64   // m that they go up into what is carried; 0 if they lap with those above
}

// ColumnDetail is a column with its marks, ready to draw.
type ColumnDetail struct {
	ColumnBars
	Rise
	Main, Starter record.Bar
	Tie, Hoop     ColumnTies // outside and inside the confined lengths
	lap           float64
}

// ColumnTies is one set of ties: the outer link, and the cross-ties that run along x and y.
type ColumnTies struct{ Link, AlongX, AlongY record.Bar }

// Schedule lists the bars. Starters from the foundation lap with the main bars about the middle of the first panel.
func (c ColumnBars) Schedule(s *design.Sheet, rise Rise) ColumnDetail {
	anchorage := max(is456.Anchorage(s, c.Diameter), 0.03*c.Diameter)
	// All the bars lap at one section, so the lap is lengthened as far as the panel allows (IS 456 26.2.5).
	det := ColumnDetail{ColumnBars: c, Rise: rise, lap: max(anchorage, formula.Down(min(1.4*anchorage, rise.Panels[0]), 0.01))}
	if c.Ductile && rise.IntoFoot > 0 {
		s.Say("The column's bars all lap at one section, over a longer lap with confining ties. IS 13920 7.3.2 allows only half of them " +
			"there: to meet it, run alternate starters on by 1.3 laps, or use couplers.")
	}
	bars := design.Bar{Role: "main bars", Diameter: c.Diameter, Count: rise.Columns * c.Count, Each: c.Count}
	length := det.height() + rise.IntoHead
	if rise.IntoFoot > 0 {
		starters := bars
		starters.Role = "starters"
		foot := max(anchorage-rise.IntoFoot-0.008*c.Diameter, 0.012*c.Diameter, 0.3) // the bend is worth 8 diameters (IS 456 26.2.2.1)
		det.Starter = s.Bar(starters.Ell(rise.IntoFoot+det.lapStart()+det.lap, foot))
		length -= det.lapStart()
	}
	if rise.IntoHead > 0 {
		det.Main = s.Bar(bars.Ell(length, max(anchorage-rise.IntoHead, 0.012*c.Diameter)))
	} else {
		det.Main = s.Bar(bars.Straight(length + det.lap))
	}
	var plain, confined int
	for _, zone := range det.zones() {
		if zone.confined {
			confined += c.Confining.Round(zone.to - zone.from)
		} else {
			plain += c.Ties.Round(zone.to - zone.from)
		}
	}
	det.Tie, det.Hoop = det.scheduleTies(s, c.Ties, "ties", plain), det.scheduleTies(s, c.Confining, "confining ties", confined)
	return det
}

func (c *ColumnDetail) height() (sum float64) {
	for _, panel := range c.Panels {
		sum += panel
	}
	return sum
}

func (c *ColumnDetail) lapStart() float64 { return max(0, (c.Panels[0]-c.lap)/2) }

type tieZone struct {
	from, to float64
	confined bool
}

// zones splits the height into lengths of plain and of confining ties. A short gap between two confined lengths is
// confined too.
func (c *ColumnDetail) zones() []tieZone {
	foot, head := -min(c.IntoFoot, 0.3), c.height()+c.IntoHead
	if !c.Ductile {
		return []tieZone{{foot, head, false}}
	}
	zones, from, level := make([]tieZone, 0, 8), foot, 0.0
	gap := func(low, high float64) {
		if high-low > 0.45 {
			zones, from = append(zones, tieZone{from, low, true}, tieZone{low, high, false}), high
		}
	}
	for i, panel := range c.Panels {
		low, high := level+c.Confined+c.Joint/2, level+panel-c.Confined-c.Joint/2
		if lap := level + (panel-c.lap)/2; i == 0 {
			gap(low, min(high, lap))
			low = max(low, lap+c.lap)
		}
		gap(low, high)
		level += panel
	}
	return append(zones, tieZone{from, head, true})
}

func (c *ColumnDetail) scheduleTies(s *design.Sheet, mat Mat, role string, sets int) (ties ColumnTies) {
	if sets *= c.Columns; sets == 0 {
		return ties
	}
	x, y := (c.SizeX.Value-2*c.Cover)/1000, (c.SizeY.Value-2*c.Cover)/1000
	if c.round() {
		hoops := mat.Bars(role, sets).Ring(x - mat.Diameter.Value/1000)
		hoops.Tension = false
		return ColumnTies{Link: s.Bar(hoops)}
	}
	ties.Link = s.Bar(mat.Bars(role, sets).Link(x, y))
	if c.SizeX.Value == c.SizeY.Value && c.AlongX > 2 {
		ties.AlongX = s.Bar(mat.Bars("cross-ties", sets*(c.AlongX+c.AlongY-4)).Tie(x))
		ties.AlongY = ties.AlongX
		return ties
	}
	if c.AlongY > 2 {
		ties.AlongX = s.Bar(mat.Bars("cross-ties", sets*(c.AlongY-2)).Tie(x))
	}
	if c.AlongX > 2 {
		ties.AlongY = s.Bar(mat.Bars("cross-ties", sets*(c.AlongX-2)).Tie(y))
	}
	return ties
}

// Section draws the cross-section: at a joint and between joints, side by side, if they differ.
func (c ColumnDetail) Section(d *draw.Canvas) {
	d.Height(55)
	x, y, left := c.SizeX.Value/2000, c.SizeY.Value/2000, 0.0
	if c.round() {
		y = x
	}
	d.DimX(-x, x, -y)
	d.DimY(-y, y, -x)
	d.DimY(-y, c.Cover/1000-y, -x).As("%.0f clear")
	for _, ties := range []ColumnTies{c.Tie, c.Hoop} {
		if ties.Link.Mark != "" {
			d.MoveTo(draw.P(left, 0))
			c.cut(d, ties)
			left += 2.6 * x
		}
	}
	d.MoveTo(draw.Point{})
}

func (c *ColumnDetail) cut(d *draw.Canvas, ties ColumnTies) {
	x, y, inset := c.SizeX.Value/2000, c.SizeY.Value/2000, c.inset(c.Diameter)/1000
	tie := inset - (c.Diameter+ties.Link.Diameter)/2000
	if c.round() {
		d.CutCircle(draw.Point{}, x)
		d.Hoop(ties.Link, draw.Point{}, x-tie)
		for i := range c.Count {
			d.Dot(c.Main, draw.Polar(draw.Point{}, x-inset, 360*float64(i)/float64(c.Count)))
		}
		return
	}
	d.Cut(draw.Rect(-x, -y, x, y)...)
	d.Link(ties.Link, draw.P(tie-x, tie-y), draw.P(x-tie, y-tie))
	for i, p := range draw.Spread(c.AlongX, draw.P(inset-x, 0), draw.P(x-inset, 0)) {
		if d.Dot(c.Main, draw.P(p.X, inset-y), draw.P(p.X, y-inset)); i > 0 && i < c.AlongX-1 {
			d.Bar(ties.AlongY, draw.P(p.X+inset-tie, tie-y), draw.P(p.X+inset-tie, y-tie))
		}
	}
	for _, p := range draw.Spread(c.AlongY, draw.P(0, inset-y), draw.P(0, y-inset))[1 : c.AlongY-1] {
		d.Dot(c.Main, draw.P(inset-x, p.Y), draw.P(x-inset, p.Y))
		d.Bar(ties.AlongX, draw.P(tie-x, p.Y+inset-tie), draw.P(x-tie, p.Y+inset-tie))
	}
}

// Elevation draws the column from its foot, at y = 0, with its laps and the lengths of its ties.
func (c ColumnDetail) Elevation(d *draw.Canvas) {
	half, top := c.SizeX.Value/2000, c.height()
	d.Height(max(125, 1000*top/75+25))
	d.Cut(draw.Rect(-half, 0, half, top)...)
	if c.IntoFoot > 0 {
		reach := half + c.Starter.Legs[1] + 0.1
		d.Cut(draw.Rect(-reach, -c.IntoFoot-0.075, reach, 0)...)
	}
	if c.IntoHead > 0 {
		d.Cut(draw.Rect(-half-0.3, top, half+0.3, top+c.IntoHead+0.05)...)
	}
	level := 0.0
	for _, panel := range c.Panels[:len(c.Panels)-1] {
		level += panel
		d.Cut(draw.Rect(-half-0.3, level-c.Joint/2, half+0.3, level+c.Joint/2)...)
	}
	for _, side := range []float64{-1, 1} {
		x, start := side*(half-c.inset(c.Diameter)/1000), 0.0
		if c.IntoFoot > 0 {
			start = c.lapStart()
			beside := x - side*max(0.03, half/6)
			d.Bar(c.Starter, draw.P(beside, start+c.lap), draw.P(beside, -c.IntoFoot), draw.P(beside+side*c.Starter.Legs[1], -c.IntoFoot))
		}
		end := draw.P(x, start+c.Main.Legs[0])
		if c.IntoHead > 0 {
			d.Bar(c.Main, draw.P(x, start), end, draw.P(x-side*math.Min(c.Main.Legs[1], half), end.Y))
		} else {
			d.Bar(c.Main, draw.P(x, start), end)
		}
	}
	for _, zone := range c.zones() {
		link, x := c.Tie.Link, half-c.Cover/1000
		if zone.confined {
			link = c.Hoop.Link
		}
		d.Repeat(link, draw.P(0, zone.to-zone.from), draw.P(-x, zone.from), draw.P(x, zone.from))
		d.DimY(zone.from, zone.to, -half)
	}
	if c.IntoFoot > 0 {
		d.DimY(c.lapStart(), c.lapStart()+c.lap, -half).As("%.0f lap")
	}
	d.DimY(0, top, -half)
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
