// Package plate solves the bending of thin plates.
package plate

import "math"

// Poisson is the ratio for concrete.
const Poisson = 0.2

// Annulus is a round raft with free edges, pressed evenly from below and held down along one circle. Its results
// are for a pressure of one. Inner is 0 for a solid raft.
type Annulus struct{ Outer, Inner, Support float64 }

// Moments gives the radial and ring moments at a radius, positive when they stretch the bottom.
func (a Annulus) Moments(x float64) (radial, ring float64) {
	// Adding the two solutions that carry no load frees the edges.
	falling := 0.0
	outer, _ := a.loaded(a.Outer)
	if a.Inner > 0 {
		inner, _ := a.loaded(a.Inner)
		falling = (outer - inner) / (1/(a.Inner*a.Inner) - 1/(a.Outer*a.Outer))
	}
	even := -outer - falling/(a.Outer*a.Outer)
	radial, ring = a.loaded(x)
	if a.Inner > 0 {
		falling /= x * x
	}
	return radial + even + falling, ring + even - falling
}

// loaded gives the moments of one solution that balances the loads, from its slope's derivative and its slope over x.
func (a Annulus) loaded(x float64) (radial, ring float64) {
	derivative, slope := 3*x*x/16, x*x/16
	if hole := a.Inner * a.Inner / 8; hole > 0 {
		derivative, slope = derivative-hole*(2*math.Log(x)+1), slope-hole*(2*math.Log(x)-1)
	}
	if x > a.Support {
		load, log, near := (a.Outer*a.Outer-a.Inner*a.Inner)/8, 2*math.Log(x/a.Support), a.Support*a.Support/(x*x)
		derivative, slope = derivative-load*(log+1-near), slope-load*(log-1+near)
	}
	return derivative + Poisson*slope, slope + Poisson*derivative
}

// Extremes gives the greatest moments that stretch the bottom, radial and ring, and the greatest that stretches the top.
func (a Annulus) Extremes() (radial, ring, top float64) {
	for _, x := range a.stations() {
		r, t := a.Moments(x)
		radial, ring, top = max(radial, r), max(ring, t), max(top, -r, -t)
	}
	return radial, ring, top
}

const stationSteps = 8

// stations gives the radii that are searched for the greatest moments.
func (a Annulus) stations() (radii [2 * (stationSteps + 1)]float64) {
	for i := range stationSteps + 1 {
		share := float64(i) / stationSteps
		radii[2*i], radii[2*i+1] = a.Inner+(a.Support-a.Inner)*share, a.Support+(a.Outer-a.Support)*share
	}
	return radii
}
