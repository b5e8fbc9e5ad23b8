package members

import (
	"cmp"
	"slices"

	"structbook/calc/formula"
	"structbook/calc/internal/codes/is456"
	"structbook/calc/internal/design"
)

// Stretch is a length of a column, between two levels in m.
type Stretch struct{ From, To float64 }

// Length gives it in m.
func (r Stretch) Length() float64 { return r.To - r.From }

// Lap is where the bars of one set lap.
type Lap struct {
	Stretch
	Set   int
	tight bool // it is where the column may hinge
}

// SetNames are the two sets of a column's bars, which alternate round its section.
var SetNames = [2]string{"A", "B"}

// Splices is where a column's bars are lapped. The two sets take turns, so that only half the bars lap at one level
// (IS 13920 7.3.2, IS 456 26.2.5).
type Splices struct {
	Whole Stretch // from the bars' feet to their heads
	Laps  []Lap
}

// LapLength gives the lap of a column's bars in m: the development length in tension.
func LapLength(s *design.Sheet, diameter float64) float64 {
	return formula.Up(is456.Lap(s, diameter), 0.025)
}

// Splice centres the laps in the clear heights, lowest first. Each set is lapped once if there is a good place, and then
// only while its rest is too long for one bar. A tall panel, or a lone one with room, takes a lap of each. The hinge is
// the length from each joint that laps should keep out of, as well as the outer quarters; 0 if the column is not ductile.
func Splice(whole Stretch, panels []Stretch, lap, hinge float64) Splices {
	const (
		longestRest = 10.7 // m; with its bent ends it fits a stock bar
		tall        = 4.6  // m; a stock bar does not reach through two such panels
	)
	apart := formula.Up(1.3*lap, 0.025) // IS 456 26.2.5.1
	p, set, start := Splices{Whole: whole, Laps: make([]Lap, 0, 4)}, 0, [2]float64{whole.From, whole.From}
	for _, panel := range panels {
		count, taken := 1, lap
		if both := lap + apart; panel.Length() > tall && both <= panel.Length() || len(panels) == 1 && both <= panel.Length()/2 {
			count, taken = 2, both
		}
		clear := formula.Down((panel.Length()-taken)/2, 0.025)
		tight := hinge > 0 && (panel.Length()-taken)/2 < max(hinge, panel.Length()/4)-1e-9
		for i := 0; i < count && clear >= 0; i, set = i+1, 1-set {
			if from := panel.From + clear + float64(i)*apart; whole.To-start[set] > longestRest || start[set] == whole.From && !tight {
				p.Laps, start[set] = append(p.Laps, Lap{Stretch{from, from + lap}, set, tight}), from
			}
		}
	}
	return p
}

// Pieces gives the bars of one set, lowest first.
func (p Splices) Pieces(set int) []Stretch {
	pieces, from := make([]Stretch, 0, 1+len(p.Laps)), p.Whole.From
	for _, lap := range p.Laps {
		if lap.Set == set {
			pieces, from = append(pieces, Stretch{from, lap.To}), lap.From
		}
	}
	return append(pieces, Stretch{from, p.Whole.To})
}

// WarnNearJoints warns of laps where the column may hinge.
func (p Splices) WarnNearJoints(s *design.Sheet) {
	if slices.ContainsFunc(p.Laps, func(l Lap) bool { return l.tight }) {
		s.Warn("The column laps are centred between the joints, but some panels are too short to keep them in the middle half and " +
			"twice the effective depth from a joint, as IS 13920 7.3.2 asks. Use couplers there, or smaller bars.")
	}
}

// TieZone is a length of column with one kind of tie.
type TieZone struct {
	Stretch
	Confined bool
}

// TieZones confines a length of column at the laps and over the given stretches, which include its two ends. A short
// gap between two of those is confined too.
func (p Splices) TieZones(tied Stretch, confined []Stretch) []TieZone {
	const shortestGap = 0.6
	for _, lap := range p.Laps {
		confined = append(confined, lap.Stretch)
	}
	slices.SortFunc(confined, func(a, b Stretch) int { return cmp.Compare(a.From, b.From) })
	zones, run := make([]TieZone, 0, 2*len(confined)), Stretch{tied.From, tied.From}
	for _, next := range confined {
		if next.From-run.To > shortestGap {
			zones = append(zones, TieZone{run, true}, TieZone{Stretch{run.To, next.From}, false})
			run.From = next.From
		}
		run.To = max(run.To, next.To)
	}
	return append(zones, TieZone{Stretch{run.From, tied.To}, true})
}

// Cut gives a piece its shape and its role. The lowest has a foot and the highest a head, of these lengths in m.
func (p Splices) Cut(bars design.Bar, piece Stretch, set int, foot, head float64) design.Bar {
	lowest, highest := piece.From == p.Whole.From, piece.To == p.Whole.To
	if bars.Role = [2]string{"main bars, set A", "main bars, set B"}[set]; lowest && !highest {
		bars.Role = [2]string{"starters, set A", "starters, set B"}[set]
	}
	switch {
	case lowest && highest:
		return bars.Zed(foot, piece.Length(), head)
	case lowest:
		return bars.Ell(piece.Length(), foot)
	case highest:
		return bars.Ell(piece.Length(), head)
	}
	return bars.Straight(piece.Length())
}

// BentEnds gives the lengths in m that a column's bars are turned through, to anchor them where they go these depths
// into the foundation and into what is carried. The foot's bend is worth 8 diameters (IS 456 26.2.2.1).
func BentEnds(s *design.Sheet, diameter, intoFoot, intoHead float64) (foot, head float64) {
	anchorage, dia := is456.Lap(s, diameter), diameter/1000
	return max(anchorage-intoFoot-8*dia, 12*dia, 0.3), max(anchorage-intoHead, 12*dia)
}
