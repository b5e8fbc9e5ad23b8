package dxf

import (
	"math"
	"slices"

	"structbook/calc/record"
)

// withoutSeams drops the edges between pieces of cut concrete that touch. A picture paints over them, but in CAD they
// would read as joints.
func withoutSeams(paths []record.Path) []record.Path {
	var cut concretePieces
	isPiece := func(p record.Path) bool { return p.Layer == record.CutLayer && p.Radius == 0 && len(p.Points) > 2 }
	for _, p := range paths {
		if isPiece(p) {
			cut = append(cut, p.Points)
		}
	}
	var kept []record.Path
	for _, p := range paths {
		if isPiece(p) {
			kept = append(kept, cut.faces(p)...)
		} else {
			kept = append(kept, p)
		}
	}
	return kept
}

type concretePieces [][]record.Point

// faces gives the runs of a piece's outline that have concrete on one side only.
func (c concretePieces) faces(piece record.Path) (runs []record.Path) {
	const probe = 0.5 // mm to each side of an edge
	whole, running := true, false
	for i, a := range piece.Points {
		b := piece.Points[(i+1)%len(piece.Points)]
		length := math.Hypot(b.X-a.X, b.Y-a.Y)
		at := func(share, aside float64) record.Point {
			return record.Point{X: a.X + (b.X-a.X)*share - (b.Y-a.Y)*aside/length, Y: a.Y + (b.Y-a.Y)*share + (b.X-a.X)*aside/length}
		}
		shares := c.crossings(a, b)
		for k := 1; k < len(shares); k++ {
			from, to := shares[k-1], shares[k]
			switch middle := (from + to) / 2; {
			case (to-from)*length < probe/10:
			case c.hold(at(middle, probe)) && c.hold(at(middle, -probe)):
				whole, running = false, false
			case running:
				runs[len(runs)-1].Points = append(runs[len(runs)-1].Points, at(to, 0))
			default:
				runs, running = append(runs, record.Path{Layer: piece.Layer, Points: []record.Point{at(from, 0), at(to, 0)}}), true
			}
		}
	}
	if whole {
		return []record.Path{piece}
	}
	return runs
}

// crossings gives the shares of the way from a to b at which any edge meets it, in order, from 0 to 1.
func (c concretePieces) crossings(a, b record.Point) []float64 {
	const slack = 1e-6
	shares := []float64{0, 1}
	for _, outline := range c {
		for i, p := range outline {
			q := outline[(i+1)%len(outline)]
			turn := (b.X-a.X)*(q.Y-p.Y) - (b.Y-a.Y)*(q.X-p.X)
			if math.Abs(turn) < slack {
				continue
			}
			share, along := ((p.X-a.X)*(q.Y-p.Y)-(p.Y-a.Y)*(q.X-p.X))/turn, ((p.X-a.X)*(b.Y-a.Y)-(p.Y-a.Y)*(b.X-a.X))/turn
			if share > 0 && share < 1 && along > -slack && along < 1+slack {
				shares = append(shares, share)
			}
		}
	}
	slices.Sort(shares)
	return shares
}

// hold reports whether a point is in any piece, by the even-odd rule.
func (c concretePieces) hold(at record.Point) bool {
	return slices.ContainsFunc(c, func(outline []record.Point) (inside bool) {
		for i, p := range outline {
			if q := outline[(i+1)%len(outline)]; (p.Y > at.Y) != (q.Y > at.Y) && at.X < p.X+(q.X-p.X)*(at.Y-p.Y)/(q.Y-p.Y) {
				inside = !inside
			}
		}
		return inside
	})
}
