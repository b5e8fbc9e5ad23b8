package building

import (
	"slices"

	"structbook/calc/formula"
	"structbook/calc/internal/draw"
)

// well is the panel that the stair takes. The landing beam lies on one of its two grid lines across the run, and the
// flights leave the floor from the other, or from a trimmer.
type well struct {
	panel           place
	run             axis
	landing         int // 0 if the landing beam is on the panel's first grid line along the run, and 1 if on its last
	length, breadth float64
	rest            float64 // of the bay, beyond a trimmer; a slab fills it
	fits            bool
}

// findWell picks the least panel that holds the stair and has a floor to step on to, or else the one that comes
// nearest. Between like panels it puts the landing on an outer wall, and then goes farthest from the origin, so that
// the choice does not hang on which axis is called x.
func (b *building) findWell(span, flight float64) (best well) {
	penalty := map[bool]float64{true: 1}
	var bestRank []float64
	for _, p := range b.places {
		for _, a := range axes {
			for landing := 0; landing < 2 && b.hasPanel(p); landing++ {
				w := well{panel: p, run: a, landing: landing, length: b.bays[a][p[a]], breadth: b.bays[a.other()][p[a.other()]]}
				short := formula.Up(max(0, span-w.length)+max(0, 2*flight+b.width-w.breadth), 0.001)
				blind := !b.hasBay(p.moved(a, 1-2*landing), a) && w.length-span < flight-1e-9
				w.fits = short == 0 && !blind && len(b.places) > 4
				rank := []float64{short, penalty[blind], w.breadth, w.length, penalty[!b.atEnd(w.columns()[0], a)],
					-float64(p[a] + p[a.other()]), -float64(p[a] + landing), b.length(a)}
				if bestRank == nil || slices.Compare(rank, bestRank) < 0 {
					bestRank, best = rank, w
				}
			}
		}
	}
	const leastGap = 0.3 // m between the trimmer and the next beam, to strike their forms
	if best.fits && best.length-span > b.width+leastGap {
		best.length, best.rest = span, best.length-span
	}
	return best
}

func (w *well) trimmed() bool { return w.rest > 0 }

// columns gives the two that carry the landing beam. The flights lie against the side of the first.
func (w *well) columns() [2]place {
	first := w.panel.moved(w.run, w.landing)
	return [2]place{first, first.moved(w.run.other(), 1)}
}

// farSide gives where the frame's beam that faces the landing beam starts.
func (w *well) farSide() place { return w.panel.moved(w.run, 1-w.landing) }

// inBay turns a distance from the landing beam into one from the start of the bay.
func (w *well) inBay(distance float64) float64 {
	if w.landing == 1 {
		return w.length + w.rest - distance
	}
	return distance
}

// beams gives the number of beams that the stair adds to a storey.
func (w *well) beams() int {
	if w.trimmed() {
		return 2
	}
	return 1
}

// inWell gives the point in plan at a distance from the landing beam, and another from the side of the flights.
func (b *building) inWell(along, across float64) draw.Point {
	w := &b.stair.well
	return draw.Add(b.point(w.panel), w.run.point(w.inBay(along), across))
}
