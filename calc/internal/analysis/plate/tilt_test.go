package plate

import (
	"math"
	"testing"

	"structbook/calc/internal/expect"
)

// Held at its edge, the raft is Timoshenko's simply supported plate under a linearly varying load.
func TestTiltHeldAtEdge(t *testing.T) {
	const a, nu = 3.0, Poisson
	raft := Annulus{Outer: a, Support: a}
	expect.Within(t, "shear at the centre", -raft.Tilted(0).Shear, (5+nu)*a/(12*(3+nu)), 1e-12)
	expect.Within(t, "greatest radial moment", -raft.Tilted(a/math.Sqrt(3)).Radial, a*a*(5+nu)/(72*math.Sqrt(3)), 1e-12)
}

func TestTiltBalances(t *testing.T) {
	for _, raft := range []Annulus{{Outer: 6.5, Support: 2.5}, {Outer: 6, Inner: 1, Support: 3.5}, {Outer: 6, Inner: 4, Support: 5}} {
		a, b, r := raft.Outer, raft.Inner, raft.Support
		inside, outside := raft.Tilted(r), raft.Tilted(r+1e-10)
		expect.Within(t, "moment of the reaction", (inside.Shear-outside.Shear)*r*r, (a*a*a*a-b*b*b*b)/(4*a), 1e-6)
		expect.Within(t, "step in the moment at the support", inside.Radial-outside.Radial, 0, 1e-6)
		for _, edge := range []float64{a, b} {
			// A free edge has no moment, and its shear is only what stands for the twisting moment.
			at := raft.Tilted(edge)
			expect.Within(t, "moment at an edge", at.Radial, 0, 1e-9)
			expect.Within(t, "Kirchhoff's shear at an edge", at.Shear*edge-at.Ring/(1+Poisson), 0, 1e-9)
		}
	}
}

func TestTiltOfLargeRing(t *testing.T) {
	expect.Within(t, "moment of a strip footing", Annulus{Outer: 501, Inner: 499, Support: 500}.Tilted(500).Radial, 0.5, 5e-3)
}
