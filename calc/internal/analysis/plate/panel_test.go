package plate

import (
	"math"
	"testing"
)

func evenLoad(float64) float64        { return 1 }
func waterLoad(depth float64) float64 { return depth }

func solvePanel(t *testing.T, p Panel, load Pressure) Bending {
	t.Helper()
	solved, err := p.Solve(load)
	if err != nil {
		t.Fatal(err)
	}
	return solved[0]
}

// navier gives the moments at the centre of a hinged plate of unit height under a unit pressure.
func navier(width float64) (horizontal, vertical float64) {
	for m := 1.0; m < 200; m += 2 {
		for n := 1.0; n < 200; n += 2 {
			a, b := m*m/(width*width), n*n
			term := 16 / (math.Pow(math.Pi, 4) * m * n * (a + b) * (a + b)) * math.Sin(m*math.Pi/2) * math.Sin(n*math.Pi/2)
			horizontal, vertical = horizontal+term*(a+Poisson*b), vertical+term*(b+Poisson*a)
		}
	}
	return horizontal, vertical
}

func TestPanelMeetsClassicalCases(t *testing.T) {
	square, _ := navier(1)
	_, oblong := navier(2)
	foot, side := func(p Peaks) float64 { return p.Foot }, func(p Peaks) float64 { return p.Side }
	horizontal, vertical := func(p Peaks) float64 { return p.Horizontal }, func(p Peaks) float64 { return p.Vertical }
	for _, c := range []struct {
		name  string
		panel Panel
		load  Pressure
		read  func(Peaks) float64
		want  float64
	}{
		{"Navier, square", Panel{1, 1, Hinged, Hinged, Hinged}, evenLoad, horizontal, square},
		{"Navier, 2 by 1", Panel{6, 3, Hinged, Hinged, Hinged}, evenLoad, vertical, 9 * oblong},
		// Timoshenko and Woinowsky-Krieger. With no free edge, these moments do not depend on Poisson's ratio.
		{"fixed square", Panel{1, 1, Fixed, Fixed, Fixed}, evenLoad, side, 0.0513},
		{"fixed, 2 by 1, long edge", Panel{2, 1, Fixed, Fixed, Fixed}, evenLoad, foot, 0.0829},
		{"fixed, 2 by 1, short edge", Panel{2, 1, Fixed, Fixed, Fixed}, evenLoad, side, 0.0571},
		{"square with two fixed edges", Panel{1, 1, Fixed, Hinged, Hinged}, evenLoad, side, 0.0697},
		{"square with one fixed edge", Panel{1, 1, Hinged, Hinged, Fixed}, evenLoad, foot, 0.084},
		{"fixed square under water", Panel{1, 1, Fixed, Fixed, Fixed}, waterLoad, foot, 0.0334},
		// A long panel bends as a beam.
		{"cantilever", Panel{90, 3, Fixed, Free, Fixed}, waterLoad, foot, 27.0 / 6},
		{"propped, foot", Panel{10, 1, Hinged, Hinged, Fixed}, waterLoad, foot, 1.0 / 15},
		{"propped, span", Panel{10, 1, Hinged, Hinged, Fixed}, waterLoad, vertical, 1 / (15 * math.Sqrt(5))},
	} {
		if got := c.read(solvePanel(t, c.panel, c.load).Peaks()); math.Abs(got/c.want-1) > 0.01 {
			t.Errorf("%s: %.5f, not %.5f", c.name, got, c.want)
		}
	}
}

// The coefficients are from another solution, rounded to three places: allow for that, and 1 %.
func TestFootOfAnOpenTankWall(t *testing.T) {
	for width, want := range map[float64]float64{0.5: 0.012, 1: 0.035, 1.5: 0.061, 2: 0.086, 2.5: 0.109, 3: 0.127, 4: 0.149, 5: 0.159, 8: 0.167} {
		if got := solvePanel(t, Panel{width, 1, Fixed, Free, Fixed}, waterLoad).Peaks().Foot; math.Abs(got-want) > 0.0005+0.01*want {
			t.Errorf("width %g: %.4f, not %.3f", width, got, want)
		}
	}
}

func TestPanelIsInEquilibrium(t *testing.T) {
	for _, edges := range [][3]Edge{{Fixed, Free, Fixed}, {Fixed, Hinged, Fixed}, {Fixed, Hinged, Hinged}, {Fixed, Fixed, Fixed}, {Free, Free, Fixed}} {
		for _, width := range []float64{0.1, 0.3, 1, 2, 4, 7, 30} {
			b := solvePanel(t, Panel{width, 1, edges[0], edges[1], edges[2]}, waterLoad)
			if miss := b.Imbalance(); !(miss < 0.02) {
				t.Errorf("edges %v, width %g: out of balance by %.3f", edges, width, miss)
			}
		}
	}
}

func TestMechanismIsRefused(t *testing.T) {
	if _, err := (Panel{1, 1, Free, Free, Hinged}).Solve(evenLoad); err == nil {
		t.Error("a panel on one hinge was solved")
	}
}
