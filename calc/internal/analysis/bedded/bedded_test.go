package bedded

import (
	"math"
	"testing"

	"structbook/calc/internal/expect"
)

// Hetényi, Beams on Elastic Foundation: a finite beam with a load at its middle, and with one at each end.
func TestFiniteBeam(t *testing.T) {
	for _, z := range []float64{0.5, 2, 5, 12} {
		s, p := Strip{Length: 2 * z, Elastic: 2, Modulus: 9000}, 100.0
		under := math.Sinh(z) + math.Sin(z)
		middle := s.Solve(Action{At: s.Length / 2, Force: p / 2}).At(s.Length / 2)
		expect.Within(t, "sagging under the load", -middle.Hogging, p*s.Elastic/4*(math.Cosh(z)-math.Cos(z))/under, 1e-9)
		expect.Within(t, "pressure under it", middle.Pressure, p/(2*s.Elastic)*(math.Cosh(z)+math.Cos(z)+2)/under, 1e-9)
		ends := s.Solve(Action{Force: p})
		expect.Within(t, "hogging between end loads", ends.At(s.Length/2).Hogging, 2*p*s.Elastic*math.Sinh(z/2)*math.Sin(z/2)/under, 1e-9)
		expect.Within(t, "pressure at an end", ends.At(0).Pressure, 2*p/s.Elastic*(math.Cosh(z)+math.Cos(z))/under, 1e-9)
	}
}

func TestLongBeamWithAnEndCouple(t *testing.T) {
	s := Strip{Length: 200, Elastic: 3, Modulus: 6000}.Solve(Action{Couple: 50})
	expect.Within(t, "tilt", s.At(0).Tilt, 4*50/(6000.0*27), 1e-9)
	expect.Within(t, "moment", s.At(2).Hogging, 50*math.Exp(-2.0/3)*(math.Cos(2.0/3)+math.Sin(2.0/3)), 1e-9)
}

// A strip far stiffer than its soil has an even pressure, and the moments of statics.
func TestRigidStrip(t *testing.T) {
	s := Strip{Length: 10, Elastic: 100, Modulus: 1}.Solve(Action{At: 1, Force: 60, Couple: 20})
	expect.Within(t, "pressure", s.At(3).Pressure, 12, 1e-3)
	expect.Within(t, "middle", s.At(5).Hogging, 20+60*4-12*25/2.0, 1e-3)
}

func TestEvenLoad(t *testing.T) {
	whole := Strip{Length: 10, Elastic: 2, Modulus: 9000}.Solve(Action{Even: 30}).At(1.3)
	expect.Within(t, "pressure under a load from end to end", whole.Pressure, 30, 1e-9)
	expect.Within(t, "which bends nothing", 1+math.Abs(whole.Hogging)+math.Abs(whole.Shear)+math.Abs(whole.Tilt), 1, 1e-9)
	rigid := Strip{Length: 10, Elastic: 100, Modulus: 1}.Solve(Action{At: 2, Even: 30})
	expect.Within(t, "middle of a rigid strip", rigid.At(5).Hogging, 30*9/2.0-18*25/2.0, 1e-3)
	expect.Within(t, "its shear", rigid.At(2).Shear, -18*2, 1e-3)
}
