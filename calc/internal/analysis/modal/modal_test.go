package modal

import (
	"errors"
	"math"
	"slices"
	"testing"
)

// A building of n like storeys has ω = 2 √(k/m) sin((2j − 1) π/(4n + 2)), and shapes that are sines.
func TestShearBuilding(t *testing.T) {
	const mass, stiffness = 300.0, 90000.0
	for _, n := range []int{1, 2, 4, 10} {
		flexibility := make([][]float64, n)
		for i := range n {
			for j := range n {
				flexibility[i] = append(flexibility[i], float64(min(i, j)+1)/stiffness)
			}
		}
		modes, err := Solve(flexibility, slices.Repeat([]float64{mass}, n))
		if err != nil {
			t.Fatal(err)
		}
		var moving float64
		for j, mode := range modes {
			angle := float64(2*j+1) * math.Pi / float64(2*n+1)
			if want := math.Pi / (math.Sqrt(stiffness/mass) * math.Sin(angle/2)); math.Abs(mode.Period/want-1) > 1e-10 {
				t.Errorf("%d storeys, mode %d: the period is %v, not %v", n, j+1, mode.Period, want)
			}
			for i, got := range mode.Shape {
				if want := mode.Shape[0] * math.Sin(float64(i+1)*angle) / math.Sin(angle); math.Abs(got-want) > 1e-9 {
					t.Errorf("%d storeys, mode %d: floor %d moves %v, not %v", n, j+1, i+1, got, want)
				}
			}
			share := mode.Participation(slices.Repeat([]float64{1}, n))
			moving += share * share
		}
		if math.Abs(moving/(mass*float64(n))-1) > 1e-10 {
			t.Errorf("%d storeys: the modes move a mass of %v", n, moving)
		}
	}
}

func TestCQC(t *testing.T) {
	for _, c := range []struct{ second, want, within float64 }{
		{1, 7, 1e-12},                            // like periods add
		{0.01, 5, 1e-3},                          // distant ones give the root of the sum of squares
		{0.9, math.Sqrt(25 + 2*12*0.4730), 1e-3}, // ρ = 0.473 at a ratio of 0.9
	} {
		if got := Correlate([]Mode{{Period: 1}, {Period: c.second}}, 0.05).Combine([]float64{3, 4}); math.Abs(got-c.want) > c.within {
			t.Errorf("with periods of 1 and %v s the peak is %v, not %v", c.second, got, c.want)
		}
	}
}

func TestRefusesWhatCannotStand(t *testing.T) {
	if _, err := Solve([][]float64{{1, 2}, {2, 1}}, []float64{1, 1}); !errors.Is(err, ErrUnstable) {
		t.Errorf("a negative flexibility gives %v", err)
	}
	if _, err := Solve([][]float64{{1}}, []float64{0}); !errors.Is(err, ErrUnstable) {
		t.Errorf("no mass gives %v", err)
	}
}
