package bins

import (
	"math"
	"testing"

	"structbook/calc/internal/analysis/frame"
)

// The substitute frame must match the space frame for a square of four columns, and be safe for a ring.
func TestSwayBesideTheSpaceFrame(t *testing.T) {
	const modulus, radius = 22e6, 3.0
	panels := []float64{4.7, 3}
	for _, c := range [][3]float64{{4, 0.35, 0.4}, {4, 0.8, 0.4}, {6, 0.4, 0.5}, {8, 0.4, 0.7}, {8, 1.2, 0.4}} {
		count, column, brace := int(c[0]), frame.Rectangle(modulus, c[1], c[1]), frame.Rectangle(modulus, 0.3, c[2])
		column.Area *= 1000 // the substitute's columns keep their length
		var m frame.Model
		var tops, middles, columns, braces []int
		for i := range count {
			sin, cos := math.Sincos(2 * math.Pi * (float64(i) + 0.5) / c[0])
			foot, middle, top := m.Node(radius*cos, radius*sin, 0), m.Node(radius*cos, radius*sin, panels[0]), m.Node(radius*cos, radius*sin, panels[0]+panels[1])
			m.Fix(foot)
			tops, middles, columns = append(tops, top), append(middles, middle), append(columns, m.Member(foot, middle, column), m.Member(middle, top, column))
		}
		for i := range count {
			braces = append(braces, m.Member(middles[i], middles[(i+1)%count], brace))
		}
		master := m.Node(0, 0, panels[0]+panels[1])
		m.Rigid(master, tops...)
		solver, err := m.Factorise()
		if err != nil {
			t.Fatal(err)
		}
		var load frame.Load
		load.At(master, frame.Six{c[0]})
		result := solver.Solve(&load)
		greatest := func(members []int) (most float64) {
			for _, member := range members {
				most = max(most, math.Abs(result.Forces(member, 0).My), math.Abs(result.Forces(member, 1).My))
			}
			return most
		}
		bay := 2 * radius * math.Sin(math.Pi/c[0])
		got := solveSway(modulus*column.Iy, modulus*brace.Iy, panels, c[0], bay, bay, true)
		for name, ratio := range map[string]float64{"stiffness": got.stiffness * result.Movement(master)[0] / c[0], "column": got.column / greatest(columns), "brace": got.brace / greatest(braces)} {
			if count == 4 && math.Abs(ratio-1) > 0.005 || ratio < 0.97 || ratio > 1.35 {
				t.Errorf("%v: the %s is %.3f of the space frame's", c, name, ratio)
			}
		}
	}
}
