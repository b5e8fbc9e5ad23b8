package is802

import "math"

// Wire is a conductor or an earth wire of IS 398.
type Wire struct {
	Name      string
	Diameter  float64 // mm
	Area      float64 // mm2
	Mass      float64 // kg/m
	Strength  float64 // kN
	Modulus   float64 // N/mm2
	Expansion float64 // 1/degC
}

// Conductors are of aluminium on a steel core, and EarthWires of galvanised steel.
var (
	Conductors = []Wire{
		{"Dog", 14.15, 118.5, 0.394, 32.41, 77500, 19.8e-6},
		{"Panther", 21.00, 261.5, 0.974, 89.67, 80000, 17.8e-6},
		{"Zebra", 28.62, 484.5, 1.621, 130.32, 69000, 19.3e-6},
		{"Moose", 31.77, 597.0, 2.004, 161.20, 69000, 19.3e-6},
	}
	EarthWires = []Wire{
		{"7/3.15", 9.45, 54.55, 0.428, 56.0, 190000, 11.5e-6},
		{"7/3.66", 10.98, 73.65, 0.583, 68.4, 190000, 11.5e-6},
	}
)

// Tension solves the change of state of a parabolic span, K = T/A - E (q L/T)²/24 + E α rise, and gives T in N.
// The load is q L in N, and the rise is over the everyday temperature.
func (w Wire) Tension(constant, load, rise float64) float64 {
	a, c := constant-w.Modulus*w.Expansion*rise, w.Modulus*load*load/(24*w.Area*w.Area)
	// The cubic is convex beyond its one positive root, so Newton's method falls to it from this upper bound.
	stress := max(a, 0) + math.Cbrt(c)
	for range 100 {
		fall := (stress*stress*(stress-a) - c) / (stress * (3*stress - 2*a))
		if stress -= fall; fall < 1e-13*stress {
			break
		}
	}
	return stress * w.Area
}
