// Package bedded solves a strip with free ends on elastic soil, in closed form. It adds up Hetényi's solutions for an
// endless beam, with a force and a couple at each end that free it.
package bedded

import "math"

// Strip is a beam of one stiffness, loaded symmetrically about its middle.
type Strip struct {
	Length  float64
	Elastic float64 // the elastic length, (4EI/k)^¼
	Modulus float64 // k, of the soil
}

// Action is a load on the first half, which has its mirror image on the second. Give half of one at the middle.
type Action struct {
	At     float64 // from the end
	Force  float64 // downward
	Couple float64 // by which the hogging moment rises, going inward
	Even   float64 // a downward pressure, from here to the middle
}

// State is the strip at one section.
type State struct {
	Pressure float64 // of the soil
	Tilt     float64 // radians; positive if the nearer end is lower
	Hogging  float64
	Shear    float64 // the slope of Hogging
}

// Solved is a strip under its loads.
type Solved struct {
	Strip
	actions []Action
}

// Solve frees the ends of the strip under these actions.
func (s Strip) Solve(actions ...Action) Solved {
	end := func(actions ...Action) State { return Solved{s, actions}.At(0) }
	loaded, force, couple := end(actions...), end(Action{Force: 1}), end(Action{Couple: 1})
	determinant := force.Hogging*couple.Shear - couple.Hogging*force.Shear
	// An action at the very end is inside the strip, so the end must be left with it.
	for _, a := range actions {
		if a.At == 0 {
			loaded.Hogging, loaded.Shear = loaded.Hogging-a.Couple, loaded.Shear-a.Force
		}
	}
	return Solved{s, append([]Action{{
		Force:  (couple.Hogging*loaded.Shear - loaded.Hogging*couple.Shear) / determinant,
		Couple: (loaded.Hogging*force.Shear - force.Hogging*loaded.Shear) / determinant,
	}}, actions...)}
}

// At gives the state just inward of a section of the first half.
func (s Solved) At(x float64) (state State) {
	for _, a := range s.actions {
		s.add(&state, x-a.At, x >= a.At, a.Force, a.Couple, a.Even)
		s.add(&state, x-(s.Length-a.At), false, a.Force, -a.Couple, -a.Even)
	}
	return state
}

// add adds what a force, a couple and the start of an even load do to an endless beam, at a distance before or beyond them.
func (s Strip) add(to *State, distance float64, beyond bool, force, couple, even float64) {
	l, side := s.Elastic, -1.0
	if beyond {
		side = 1
	}
	z := math.Abs(distance) / l
	sin, cos := math.Sincos(z)
	decay := math.Exp(-z)
	b, d := decay*sin, decay*cos
	to.Pressure += force*(d+b)/(2*l) - side*couple*b/(l*l) + even*(1+side*(1-d))/2
	to.Tilt += (side*force*b/(l*l) + couple*(d-b)/(l*l*l) - even*(d+b)/(2*l)) / s.Modulus
	to.Hogging += side*couple*d/2 - force*l*(d-b)/4 - side*even*l*l*b/4
	to.Shear += side*force*d/2 - couple*(d+b)/(2*l) - even*l*(d-b)/4
}
