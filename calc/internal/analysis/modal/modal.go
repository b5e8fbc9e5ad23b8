// Package modal finds the natural modes of lumped masses, and combines their responses. Any consistent units serve.
package modal

import (
	"errors"
	"math"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"
)

// ErrUnstable says that the masses and the flexibility are not those of a structure that stands.
var ErrUnstable = errors.New("the structure has a mode of vibration without stiffness or mass")

// Mode is one way of vibrating. Its shape is scaled to a modal mass of one.
type Mode struct {
	Period  float64
	Shape   []float64
	Inertia []float64 // the masses times the shape
}

// Solve gives every mode, the longest period first. flexibility[i][j] is the movement of freedom j under a unit load
// on freedom i.
func Solve(flexibility [][]float64, masses []float64) ([]Mode, error) {
	count := len(masses)
	if count == 0 || floats.Min(masses) <= 0 {
		return nil, ErrUnstable
	}
	scaled := mat.NewSymDense(count, nil)
	for i := range count {
		for j := i; j < count; j++ {
			scaled.SetSym(i, j, math.Sqrt(masses[i]*masses[j])*(flexibility[i][j]+flexibility[j][i])/2)
		}
	}
	var eigen mat.EigenSym
	if !eigen.Factorize(scaled, true) {
		return nil, ErrUnstable
	}
	var vectors mat.Dense
	eigen.VectorsTo(&vectors)
	modes := make([]Mode, count)
	for k, value := range eigen.Values(nil) { // each is 1/ω², and they ascend
		if !(value > 0) {
			return nil, ErrUnstable
		}
		mode := Mode{2 * math.Pi * math.Sqrt(value), make([]float64, count), make([]float64, count)}
		for i, mass := range masses {
			mode.Shape[i] = vectors.At(i, k) / math.Sqrt(mass)
			mode.Inertia[i] = mass * mode.Shape[i]
		}
		modes[count-1-k] = mode
	}
	return modes, nil
}

// Participation gives the mode's factor, for a ground movement that moves each freedom by its influence. Its square
// is the mass that the mode sets moving.
func (m Mode) Participation(influence []float64) float64 { return floats.Dot(m.Inertia, influence) }

// CQC holds the correlation of each pair of modes, for the complete quadratic combination.
type CQC [][]float64

// Correlate gives the correlations of modes that have one damping ratio.
func Correlate(modes []Mode, damping float64) CQC {
	c := make(CQC, len(modes))
	for i := range modes {
		c[i] = make([]float64, len(modes))
		for j := range modes {
			r, z := modes[i].Period/modes[j].Period, damping*damping
			c[i][j] = 8 * z * (1 + r) * r * math.Sqrt(r) / ((1-r*r)*(1-r*r) + 4*z*r*(1+r)*(1+r))
		}
	}
	return c
}

// Product gives the sum of a[i] ρ[i][j] b[j].
func (c CQC) Product(a, b []float64) (sum float64) {
	for i, row := range c {
		sum += a[i] * floats.Dot(row, b)
	}
	return sum
}

// Combine gives the likely peak of a result from its peak in each mode.
func (c CQC) Combine(peaks []float64) float64 { return math.Sqrt(max(0, c.Product(peaks, peaks))) }
