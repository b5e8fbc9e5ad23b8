package plate

import (
	"math"
	"testing"
)

// Timoshenko's solid plate under a ring load, less the same plate under the even pressure that balances it.
func TestSolidRaft(t *testing.T) {
	const a, r, nu = 4.5, 2.5, Poisson
	for _, x := range []float64{0, 1, r} {
		want := a*a*((1-nu)*(1-r*r/(a*a))+2*(1+nu)*math.Log(a/r))/8 - (3+nu)*(a*a-x*x)/16
		if got, _ := (Annulus{Outer: a, Support: r}).Moments(x); math.Abs(got-want) > 1e-12 {
			t.Errorf("at %v: %v, not %v", x, got, want)
		}
	}
}

// A very large ring is a straight strip footing, with a cantilever each side.
func TestLargeRing(t *testing.T) {
	ring := Annulus{Outer: 2001, Inner: 1999, Support: 2000}
	for x, want := range map[float64]float64{1999: 0, 1999.5: 0.125, 2000: 0.5, 2001: 0} {
		if got, _ := ring.Moments(x); math.Abs(got-want) > 2e-3 {
			t.Errorf("at %v: %v, not %v", x, got, want)
		}
	}
}
