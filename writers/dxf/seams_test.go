package dxf

import (
	"math"
	"testing"

	"structbook/calc/record"
)

func block(x1, y1, x2, y2 float64) record.Path {
	return record.Path{Layer: record.CutLayer, Closed: true, Points: []record.Point{{X: x1, Y: y1}, {X: x2, Y: y1}, {X: x2, Y: y2}, {X: x1, Y: y2}}}
}

func TestTouchingConcreteHasOneOutline(t *testing.T) {
	for name, c := range map[string]struct {
		pieces    []record.Path
		perimeter float64
	}{
		"a wall on a slab":      {[]record.Path{block(0, 0, 1000, 200), block(400, 200, 600, 900)}, 2 * (1000 + 900)},
		"a beam through a post": {[]record.Path{block(0, 400, 1000, 600), block(400, 0, 600, 900)}, 2 * (1000 + 900)},
		"two halves":            {[]record.Path{block(0, 0, 500, 200), block(500, 0, 1000, 200)}, 2 * (1000 + 200)},
		"two that are apart":    {[]record.Path{block(0, 0, 100, 100), block(120, 0, 220, 100)}, 800},
	} {
		var drawn float64
		for _, path := range withoutSeams(c.pieces) {
			points := path.Points
			if path.Closed {
				points = append(points, points[0])
			}
			for i, p := range points[1:] {
				drawn += math.Hypot(p.X-points[i].X, p.Y-points[i].Y)
			}
		}
		if math.Abs(drawn-c.perimeter) > 1e-6 {
			t.Errorf("%s: %g mm are drawn, round a shape of %g", name, drawn, c.perimeter)
		}
	}
}
