package members

import (
	"cmp"
	"math"
	"slices"

	"structbook/calc/internal/codes/is456"
	"structbook/calc/internal/design"
)

// Cage is the main bars of a column.
type Cage struct {
	Count          int
	Diameter       float64
	AlongX, AlongY int // the bars in a face of a rectangle, corners included

	carries bool
}

// tieAllowance is the link that the places of the bars allow for, in mm.
const tieAllowance = 12

func (c Cage) area() float64 { return float64(c.Count) * BarArea(c.Diameter) }

// inset gives the distance from a face to the centres of the bars.
func (c *Column) inset(diameter float64) float64 { return c.Cover + tieAllowance + diameter/2 }

// cages lists the cages that IS 456 26.5.3.1 allows, the lightest first.
func (c *Column) cages(s *design.Sheet) []Cage {
	gross, cages, fallback := s.Get("A_g"), make([]Cage, 0, 16), Cage{}
	if 2*c.inset(25)+20 >= min(c.SizeX.Value, s.Get("b")) {
		s.Aim("D <= 0") // so that a blank size grows
		s.Unbuildable("a column of {D} mm has no room for its bars")
	}
	smallest := 12.0
	if c.Ductile {
		smallest = 16 // confining ties are within 6 diameters, so thinner bars cost more in ties than they save
	}
	for _, diameter := range mainSizes(s, smallest, 0) {
		for extra := range 40 {
			cage, pitch := c.cage(diameter, extra)
			if extra == 0 && fallback.Count == 0 {
				fallback = cage
			}
			if pitch < diameter+max(diameter, 50) || cage.area() > 0.04*gross { // room to lap them and to place concrete
				break
			}
			if fallback = cage; cage.area() >= 0.008*gross {
				cages = append(cages, cage)
			}
		}
	}
	if c.Like.Count > 0 {
		fallback = c.Like
		cages = slices.DeleteFunc(cages, func(cage Cage) bool {
			return cage.AlongX != c.Like.AlongX || cage.AlongY != c.Like.AlongY || cage.Diameter < c.Like.Diameter
		})
		fallback.Diameter = cmp.Or(fallback.Diameter, slices.Max(mainSizes(s, 12, 0)))
	}
	if len(cages) == 0 {
		return append(cages, fallback)
	}
	cost := func(c Cage) float64 { return c.area() + 100*float64(c.Count) } // each bar needs its tie
	slices.SortStableFunc(cages, func(a, b Cage) int { return cmp.Compare(cost(a), cost(b)) })
	most := 0.0
	return slices.DeleteFunc(cages, func(c Cage) bool { // a dearer cage must bring more steel
		keep := c.area() > 1.03*most
		if keep {
			most = c.area()
		}
		return !keep
	})
}

// cage gives the fewest bars at 300 mm or less, and some more, with their least pitch.
func (c *Column) cage(diameter float64, extra int) (Cage, float64) {
	x := c.SizeX.Value - 2*c.inset(diameter)
	if c.round() {
		count := max(6, 2*int(math.Ceil(math.Pi*x/600))) + 2*extra
		return Cage{Count: count, Diameter: diameter}, math.Pi * x / float64(count)
	}
	y, widest, fewest := c.SizeY.Value-2*c.inset(diameter), 300.0, 1
	if c.Ductile {
		widest, fewest = 300-diameter-2*tieAllowance, 2 // IS 13920 7.4: the cells of the ties are within 300 mm
	}
	gapsX, gapsY := max(fewest, int(math.Ceil(x/widest)))+extra, max(fewest, int(math.Ceil(y/widest)))+extra
	return Cage{Count: 2 * (gapsX + gapsY), Diameter: diameter, AlongX: gapsX + 1, AlongY: gapsY + 1}, min(x/float64(gapsX), y/float64(gapsY))
}

// section gives the section bent along one axis, with its layers in room. turn is for a round one; see RingLayers.
func (c *ColumnBars) section(s *design.Sheet, alongY bool, turn float64, room []is456.Layer) is456.Section {
	sec := is456.Section{Fck: s.Get("f_ck"), Fy: s.Get("f_y"), Depth: c.SizeX.Value, Width: c.SizeY.Value}
	inset, area := c.inset(c.Diameter), BarArea(c.Diameter)
	if c.round() {
		sec.Layers = is456.RingLayers(room, sec.Depth, sec.Depth-2*inset, c.Count, area, turn)
		return sec
	}
	rows, inFace := c.AlongX, c.AlongY
	if alongY {
		sec.Depth, sec.Width, rows, inFace = sec.Width, sec.Depth, inFace, rows
	}
	for row := range rows {
		count := 2
		if row == 0 || row == rows-1 {
			count = inFace
		}
		room = append(room, is456.Layer{Depth: inset + (sec.Depth-2*inset)*float64(row)/float64(rows-1), Area: float64(count) * area})
	}
	sec.Layers = room
	return sec
}

// resistance gives the moment of resistance in kN.m at an axial load in kN. A round column may be bent towards a bar
// or between two.
func (c *ColumnBars) resistance(s *design.Sheet, alongY bool, force float64) float64 {
	var room [16]is456.Layer
	sec := c.section(s, alongY, 0, room[:0])
	moment := sec.Moment(1000 * force)
	if c.round() {
		sec = c.section(s, alongY, 0.5, room[:0])
		moment = min(moment, sec.Moment(1000*force))
	}
	return moment / 1e6
}

func (c *ColumnBars) balanced(s *design.Sheet, alongY bool) float64 {
	var room [16]is456.Layer
	sec := c.section(s, alongY, 0, room[:0])
	return sec.Balanced() / 1000
}
