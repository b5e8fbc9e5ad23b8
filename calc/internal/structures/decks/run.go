package decks

import (
	"math"
	"slices"
	"strconv"

	"structbook/calc/formula"
	"structbook/calc/internal/design"
	"structbook/calc/internal/draw"
	"structbook/calc/record"
)

// Run is a layer of main bars along a span, centred on it. Bars too long for the stock are cut so that no lap is at
// mid-span, and so that the laps are staggered when every other bar is turned end for end.
type Run struct {
	Length, Leg float64 // m; Leg is turned up at both ends, if it is not 0
	pieces      []piece
}

type piece struct {
	bar      record.Bar
	from, to float64 // from one end
}

// cuts gives where each piece starts and ends.
func (r *Run) cuts(lap float64) [][2]float64 {
	const stock = 12
	longest := formula.Down(stock-r.Leg, 0.05)
	switch {
	case r.Length+2*r.Leg <= stock:
		return [][2]float64{{0, r.Length}}
	case longest-lap >= 0.6*r.Length:
		end := min(longest, formula.Down(0.85*r.Length, 0.05))
		return [][2]float64{{0, end}, {end - lap, r.Length}}
	}
	var cuts [][2]float64
	for _, middles := range []int{1, 3, 2, 4} { // an odd number keeps the laps further from mid-span
		middle := formula.Down(min(stock, r.Length/(float64(middles)+1)+lap), 0.05)
		covered := float64(middles)*(middle-lap) - lap
		first := formula.Up((r.Length-covered)/2+0.65*lap+0.001, 0.05)
		cuts = [][2]float64{{0, first}}
		for i := range middles {
			from := cuts[i][1] - lap
			cuts = append(cuts, [2]float64{from, from + middle})
		}
		cuts = append(cuts, [2]float64{cuts[middles][1] - lap, r.Length})
		central := func(cut [2]float64) bool { return math.Abs(cut[0]+lap/2-r.Length/2) <= 0.65*lap }
		if first <= longest && !slices.ContainsFunc(cuts[1:], central) {
			break
		}
	}
	return cuts
}

// crowdedLap lengthens a lap in a corner with under two diameters of cover, or close to the next (IS 456 26.2.5.1).
const crowdedLap = 1.4

// Schedule lists the bars, a mark for each piece.
func (r *Run) Schedule(s *design.Sheet, bars design.Bar) {
	lap := formula.Up(crowdedLap*max(s.Get("k_d"), 30)*bars.Diameter/1000, 0.05)
	cuts := r.cuts(lap)
	r.pieces = nil
	for i, cut := range cuts {
		shaped, length := bars, cut[1]-cut[0]
		if len(cuts) > 1 && s.Listing() {
			shaped.Role += ", piece " + strconv.Itoa(i+1)
		}
		switch {
		case r.Leg == 0 || i > 0 && i < len(cuts)-1:
			shaped = shaped.Straight(length)
		case len(cuts) == 1:
			shaped = shaped.You(r.Leg, length, r.Leg)
		default:
			shaped = shaped.Ell(length, r.Leg)
		}
		r.pieces = append(r.pieces, piece{s.Bar(shaped), cut[0], cut[1]})
	}
}

// Lapped reports whether a bar is in several pieces.
func (r *Run) Lapped() bool { return len(r.pieces) > 1 }

// StateLaps says how the pieces are joined, if there are several.
func (r *Run) StateLaps(s *design.Sheet) {
	if r.Lapped() && s.Recording() {
		s.Provide("Lap the pieces of long bars by " + Number(1000*(r.pieces[0].to-r.pieces[1].from)) + " mm, which is " + Number(crowdedLap) +
			" times the usual lap since they lie close together (IS 456 26.2.5.1). Turn every other bar end for end to stagger the laps.")
	}
}

// Bar gives the mark of the piece at mid-span.
func (r *Run) Bar() record.Bar { return r.pieces[(len(r.pieces)-1)/2].bar }

// End gives the mark of the piece at the left end.
func (r *Run) End() record.Bar { return r.pieces[0].bar }

// DimLaps dimensions the laps of a bar from Draw.
func (r *Run) DimLaps(d *draw.Canvas, y float64) {
	for i, next := range r.pieces[1:] {
		d.DimX(next.from-r.Length/2, r.pieces[i].to-r.Length/2, y).As("%.0f lap")
	}
}

// Draw draws one bar about x = 0 at the height y. Every other piece is lifted, to show the laps.
func (r *Run) Draw(d *draw.Canvas, y, lift float64) {
	for i, p := range r.pieces {
		at := y + lift*float64(i%2)
		points := []draw.Point{draw.P(p.from-r.Length/2, at), draw.P(p.to-r.Length/2, at)}
		if r.Leg > 0 && i == 0 {
			points = append([]draw.Point{draw.P(points[0].X, at+r.Leg)}, points...)
		}
		if r.Leg > 0 && i == len(r.pieces)-1 {
			points = append(points, draw.P(r.Length/2, at+r.Leg))
		}
		d.Bar(p.bar, points...)
	}
}
