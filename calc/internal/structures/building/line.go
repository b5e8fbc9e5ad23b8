package building

import (
	"fmt"
	"math"

	"structbook/calc/formula"
	"structbook/calc/internal/codes/is456"
	"structbook/calc/internal/design"
	"structbook/calc/internal/members"
)

// line is a beam that is continuous over unequal spans, with some of its top bars curtailed.
type line struct {
	members.BeamBars
	grid    []float64    // the centres of its supports
	support float64      // the width of each
	atRoof  bool         // no column stands on it
	onBeams bool         // it rests on other beams, with no column to turn into
	lap     float64      // the length of a lap, if its bars are too long to be in one piece
	through int          // top bars that run its whole length
	extras  [][2]float64 // where the other top bars start and stop

	top, bottom, side, link, endLink, crossTie, hanger *entry
	extraMarks                                         []*entry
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

// leg gives the length that a bar turns through in an end support: Ld + 10 diameters from the support's face, less the
// 8 that the bend is worth (IS 13920 6.2.5).
func (l *line) leg(s *design.Sheet, diameter float64) float64 {
	leg := max(is456.Anchorage(s, diameter)+0.002*diameter-l.support/2-l.overhang(), 0.012*diameter)
	if l.onBeams {
		return min(leg, (l.Depth.Value-2*l.Cover)/1000)
	}
	return leg
}

// lapZone gives the part of a bay where bars may be lapped: not within twice the depth or a quarter of the clear span
// of a support (IS 13920 6.2.6.1).
func (l *line) lapZone(bay int) (from, to float64) {
	clearSpan := l.grid[bay+1] - l.grid[bay] - l.support
	margin := l.support/2 + formula.Up(max(2*l.EffectiveDepth.Value/1000, clearSpan/4), 0.05)
	return l.grid[bay] + margin, l.grid[bay+1] - margin
}

// holdLaps sees whether the through bars must be lapped, and in a ductile beam closes the links that hold the laps.
func (l *line) holdLaps(s *design.Sheet) {
	const widest = 150
	diameter := max(l.Top.Diameter.Value, l.Bottom.Diameter.Value)
	if l.ends()[1]-l.ends()[0]+2*l.leg(s, diameter) <= design.StockLength {
		return
	}
	if l.lap = is456.Lap(s, diameter); !l.Ductile {
		return
	}
	if l.Links.Spacing.Value > widest {
		l.Links.Spacing = design.Found(widest)
		s.Provide("Close the links between the end zones to 150 mm c/c, since the bars are lapped there (IS 13920 6.2.6.1).")
	}
}

// lapBays lists the bays whose zone holds a lap.
func (l *line) lapBays() (bays []int) {
	for bay := range len(l.grid) - 1 {
		if from, to := l.lapZone(bay); l.lap > 0 && to-from >= l.lap {
			bays = append(bays, bay)
		}
	}
	return bays
}

// lapsFit reports whether stock bars reach from one lap zone to the next, and to the ends.
func (l *line) lapsFit() bool {
	reached := l.ends()[0]
	for _, bay := range l.lapBays() {
		from, to := l.lapZone(bay)
		if from+l.lap-reached > design.StockLength {
			return false
		}
		reached = to - l.lap
	}
	return l.lap == 0 || len(l.lapBays()) > 0 && l.ends()[1]-reached <= design.StockLength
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
	if l.Ductile && !l.lapsFit() {
		s.Warn("Some beams have no room for laps clear of their hinges (IS 13920 6.2.6.1): join their bars with couplers.")
	}
	width, depth := (l.Width.Value-2*l.Cover)/1000, (l.Depth.Value-2*l.Cover)/1000
	main := func(role string, diameter float64, each int, extent [2]float64) *entry {
		bars, length := design.Bar{Role: role, Diameter: diameter, Each: each, Count: each * count}, extent[1]-extent[0]
		leg := l.leg(s, diameter)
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
