// Package shell solves the bending of thin shells in closed form.
package shell

import (
	"math"

	"gonum.org/v1/gonum/mat"
)

// Poisson is the ratio for concrete, as in IS 3370 Part 4.
const Poisson = 0.2

// Base is how a wall is held at its foot.
type Base int

// The bases.
const (
	Sliding Base = iota
	Hinged
	Fixed
)

// Cylinder is a wall of one thickness with a free top, full of liquid. Lengths are in m.
type Cylinder struct {
	Height, Radius, Thickness float64
	UnitWeight                float64
	Base                      Base
}

// Wall is a solved Cylinder. Its hoop tension is the membrane's, plus a damped wave from each edge.
type Wall struct {
	Cylinder
	Beta      float64
	constants [4]float64
}

// Solve finds the waves from the conditions at the two edges.
func (c Cylinder) Solve() Wall {
	w := Wall{Cylinder: c, Beta: math.Pow(3*(1-Poisson*Poisson), 0.25) / math.Sqrt(c.Radius*c.Thickness)}
	if c.Base == Sliding {
		return w
	}
	conditions := [4]struct {
		x     float64
		order int
	}{{c.Height, 2}, {c.Height, 3}, {0, 0}, {0, 2}}
	if c.Base == Fixed {
		conditions[3].order = 1
	}
	waves, membrane := mat.NewDense(4, 4, nil), mat.NewVecDense(4, nil)
	for i, condition := range conditions {
		row := w.waves(condition.x, condition.order)
		waves.SetRow(i, row[:])
		membrane.SetVec(i, -w.membrane(condition.x, condition.order)/math.Pow(w.Beta, float64(condition.order)))
	}
	if err := mat.NewVecDense(4, w.constants[:]).SolveVec(waves, membrane); err != nil {
		w.constants[0] = math.NaN() // a wall of no height; the design then stops with its cause
	}
	return w
}

// waves gives a derivative of each of the four waves, without its power of beta.
func (w *Wall) waves(x float64, order int) [4]float64 {
	wave := func(distance, sign float64) (cos, sin float64) {
		sin, cos = math.Sincos(w.Beta * distance)
		for range order {
			cos, sin = sign*(-cos-sin), sign*(cos-sin)
		}
		decay := math.Exp(-w.Beta * distance)
		return decay * cos, decay * sin
	}
	a, b := wave(x, 1)
	c, d := wave(w.Height-x, -1)
	return [4]float64{a, b, c, d}
}

func (w *Wall) membrane(x float64, order int) float64 {
	return w.UnitWeight * w.Radius * [4]float64{w.Height - x, -1, 0, 0}[order]
}

func (w *Wall) derivative(x float64, order int) float64 {
	var sum float64
	for i, wave := range w.waves(x, order) {
		sum += w.constants[i] * wave
	}
	return w.membrane(x, order) + sum*math.Pow(w.Beta, float64(order))
}

// Hoop gives the hoop tension at a height above the base, per metre.
func (w Wall) Hoop(x float64) float64 { return w.derivative(x, 0) }

// Moment gives the moment at a height, positive when it stretches the liquid face.
func (w Wall) Moment(x float64) float64 {
	return w.derivative(x, 2) / (4 * math.Pow(w.Beta, 4) * w.Radius)
}

// Shear gives the shear at a height.
func (w Wall) Shear(x float64) float64 {
	return w.derivative(x, 3) / (4 * math.Pow(w.Beta, 4) * w.Radius)
}

// Peak gives the greatest value of a smooth function between two places, and where it is.
func Peak(f func(x float64) float64, from, to float64) (value, at float64) {
	value = math.Inf(-1)
	for _, steps := range [...]float64{48, 12, 12, 12} { // each pass closes in on the best of the last
		step := (to - from) / steps
		for i := 0.0; i <= steps; i++ {
			if v := f(from + i*step); v > value {
				value, at = v, from+i*step
			}
		}
		from, to = max(from, at-step), min(to, at+step)
	}
	return value, at
}
