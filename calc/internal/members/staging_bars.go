package members

import (
	"cmp"
	"slices"

	"structbook/calc/formula"
	"structbook/calc/internal/codes/is456"
	"structbook/calc/internal/design"
	"structbook/calc/internal/draw"
	"structbook/calc/internal/unit"
	"structbook/calc/record"
)

// longestLift is the most, in m, that a bar runs to the top without another lap. With its hook it fits a stock bar.
const longestLift = 10

// StagingColumn is a round column whose bars are in two sets, alternate round the section. The sets lap in alternate
// panels, so that only half the bars lap at one level (IS 13920 7.3.2).
type StagingColumn struct {
	ColumnBars
	Rise
	Starter record.Bar // the first set's, for a drawing of the foundation: its second leg is the foot

	levels     []float64 // of the foot, the braces and the head
	laps       []columnLap
	sets       [2][]lift
	foot, head float64 // m: the bent ends
	zones      []tieZone
	tie, hoop  record.Bar // outside and inside the confined lengths
}

// Levels below are in m above the foundation.
type (
	columnLap struct {
		set      int
		from, to float64
	}
	lift struct {
		bar      record.Bar
		from, to float64
	}
)

func scheduleStagingColumn(s *design.Sheet, bars ColumnBars, rise Rise) StagingColumn {
	c := StagingColumn{ColumnBars: bars, Rise: rise, levels: []float64{0}}
	for i, panel := range rise.Panels {
		c.levels = append(c.levels, c.levels[i]+panel)
	}
	dia := bars.Diameter / 1000
	anchorage := max(is456.Anchorage(s, bars.Diameter), 30*dia)
	c.foot, c.head = max(anchorage-rise.IntoFoot-8*dia, 12*dia, 0.3), max(anchorage-rise.IntoHead, 12*dia)
	lap := s.Value("lap", "Lap: the development length in tension", "L_lap", formula.Up(1000*anchorage, 25), unit.MM).Cite("IS 13920 7.3.2").Value / 1000
	s.Provide("Lap the bars {L_lap} mm at the middle of a panel, as drawn. Sets A and B alternate round the column, and never lap in one panel.")
	c.placeLaps(lap)
	if depth := (bars.SizeX.Value - bars.inset(bars.Diameter)) / 1000; bars.Ductile && slices.ContainsFunc(c.laps, func(l columnLap) bool { return c.clearOfJoints(l) < 2*depth }) {
		s.Warn("Some column laps lie within twice the effective depth of a joint, as the panels are short. IS 13920 7.3.2 keeps laps out of there: consider couplers.")
	}
	for set, name := range [2]string{", set A", ", set B"} {
		c.cutBars(s, set, name)
	}
	c.Starter = c.sets[0][0].bar
	c.Starter.Legs = []float64{c.sets[0][0].to + rise.IntoFoot, c.foot}
	c.placeTies()
	c.tie, c.hoop = c.rings(s, c.Ties, "ties", false), c.rings(s, c.Confining, "confining ties", true)
	return c
}

func (c *StagingColumn) top() float64 { return c.levels[len(c.Panels)] }

// placeLaps gives the panels that have room for a lap to the two sets in turn, until the rest of each is short.
func (c *StagingColumn) placeLaps(lap float64) {
	set, rest := 0, [2]float64{2 * longestLift, 2 * longestLift} // a starter is always lapped, if it can be
	for i, panel := range c.Panels {
		if from := c.levels[i] + (panel-lap)/2; panel-c.Joint >= lap {
			if rest[set] > longestLift {
				c.laps, rest[set] = append(c.laps, columnLap{set, from, from + lap}), c.top()+c.IntoHead-from
			}
			set = 1 - set
		}
	}
}

// clearOfJoints gives the distance in m from a lap to the nearest brace's face. It is the same at both ends.
func (c *StagingColumn) clearOfJoints(lap columnLap) float64 {
	above, _ := slices.BinarySearch(c.levels, lap.to)
	return c.levels[min(above, len(c.Panels))] - lap.to - c.Joint/2
}

func (c *StagingColumn) cutBars(s *design.Sheet, set int, name string) {
	bars := design.Bar{Role: "starters" + name, Diameter: c.Diameter, Count: c.Columns * c.Count / 2, Each: c.Count / 2}
	from, top := -c.IntoFoot, c.top()+c.IntoHead
	for _, lap := range c.laps {
		if lap.set != set {
			continue
		}
		shaped := bars.Straight(lap.to - from)
		if from < 0 {
			shaped = bars.Ell(lap.to-from, c.foot)
		}
		c.sets[set] = append(c.sets[set], lift{s.Bar(shaped), from, lap.to})
		bars.Role, from = "main bars"+name, lap.from
	}
	bars.Role = "main bars" + name
	shaped := bars.Ell(top-from, c.head)
	if from < 0 {
		shaped = bars.Zed(c.foot, top-from, c.head)
	}
	c.sets[set] = append(c.sets[set], lift{s.Bar(shaped), from, top})
}

// placeTies confines the joints and the laps of a ductile column, and any short gap between them.
func (c *StagingColumn) placeTies() {
	foot, head := -min(c.IntoFoot, 0.3), c.top()+c.IntoHead
	if !c.Ductile {
		c.zones = []tieZone{{foot, head, false}}
		return
	}
	var dense []tieZone
	for _, level := range c.levels {
		dense = append(dense, tieZone{level - c.Confined - c.Joint/2, level + c.Confined + c.Joint/2, true})
	}
	for _, lap := range c.laps {
		dense = append(dense, tieZone{lap.from, lap.to, true})
	}
	slices.SortFunc(dense, func(a, b tieZone) int { return cmp.Compare(a.from, b.from) })
	from, to := foot, foot
	for _, next := range dense {
		if next.from-to > 0.45 {
			c.zones, from = append(c.zones, tieZone{from, to, true}, tieZone{to, next.from, false}), next.from
		}
		to = max(to, next.to)
	}
	c.zones = append(c.zones, tieZone{from, head, true})
}

func (c *StagingColumn) rings(s *design.Sheet, mat Mat, role string, confined bool) record.Bar {
	var count int
	for _, zone := range c.zones {
		if zone.confined == confined {
			count += c.Columns * mat.Round(zone.to-zone.from)
		}
	}
	if count == 0 {
		return record.Bar{}
	}
	rings := mat.Bars(role, count).Ring((c.SizeX.Value - 2*c.Cover - mat.Diameter.Value) / 1000)
	rings.Tension = false
	return s.Bar(rings)
}

// cage draws the bars in plan, with the closest ties. The marks are those just below a level.
func (c *StagingColumn) cage(d *draw.Canvas, level float64) {
	radius, ring := (c.SizeX.Value/2-c.inset(c.Diameter))/1000, c.hoop
	if ring.Mark == "" {
		ring = c.tie
	}
	d.Hoop(ring, draw.Point{}, radius+(c.Diameter+ring.Diameter)/2000)
	for i := range c.Count {
		lifts := c.sets[i%2]
		here := slices.IndexFunc(lifts, func(l lift) bool { return l.to >= level })
		d.Dot(lifts[here].bar, draw.Polar(draw.Point{}, radius, 360*float64(i)/float64(c.Count)))
	}
}

func (c *StagingColumn) section(d *draw.Canvas) {
	half := c.SizeX.Value / 2000
	d.Height(55)
	d.CutCircle(draw.Point{}, half)
	c.cage(d, 0)
	d.DimX(-half, half, -half).As("Ø%.0f")
	d.DimY(-half, c.Cover/1000-half, -half).As("%.0f clear")
}

// elevation draws one bar of each set, A on the left, with every lap and the lengths of the ties.
func (c *StagingColumn) elevation(d *draw.Canvas) {
	half, top := c.SizeX.Value/2000, c.top()
	d.Height(max(150, min(215, 1000*top/75+40)))
	d.Cut(draw.Rect(-half, 0, half, top)...)
	d.Cut(draw.Rect(-half-c.foot-0.1, -c.IntoFoot-0.075, half+c.foot+0.1, 0)...)
	d.Cut(draw.Rect(-half-0.3, top, half+0.3, top+c.IntoHead+0.05)...)
	for _, level := range c.levels[1:len(c.Panels)] {
		d.Cut(draw.Rect(-half-0.3, level-c.Joint/2, half+0.3, level+c.Joint/2)...)
	}
	for set, side := range [2]float64{-1, 1} {
		for i, l := range c.sets[set] {
			x := side * (half - c.inset(c.Diameter)/1000 - float64(i%2)*half/4)
			points := []draw.Point{draw.P(x, l.from), draw.P(x, l.to)}
			if i == 0 {
				points = slices.Insert(points, 0, draw.P(x+side*c.foot, l.from))
			}
			if i == len(c.sets[set])-1 {
				points = append(points, draw.P(x-side*min(c.head, half), l.to))
			}
			d.Bar(l.bar, points...)
		}
	}
	for _, zone := range c.zones {
		ring, x := c.tie, half-c.Cover/1000
		if zone.confined {
			ring = c.hoop
		}
		d.Repeat(ring, draw.P(0, zone.to-zone.from), draw.P(-x, zone.from), draw.P(x, zone.from))
		d.DimY(zone.from, zone.to, -half)
	}
	for _, lap := range c.laps {
		d.DimY(lap.from, lap.to, -half).As("%.0f lap " + [2]string{"A", "B"}[lap.set])
	}
	d.DimY(0, top, -half)
}
