package plate

import (
	"errors"
	"math"

	"gonum.org/v1/gonum/mat"
)

// Edge is how an edge of a panel is held. Its value is the number of conditions that it puts on the deflection.
type Edge int

// The edges.
const (
	Free Edge = iota
	Hinged
	Fixed
)

// Panel is an upright rectangular plate of even thickness, whose two sides are held alike.
type Panel struct {
	Width, Height    float64
	Sides, Top, Foot Edge
}

// Pressure gives the load at a depth below the top.
type Pressure func(depth float64) float64

// longest is the ratio of width to height beyond which the sides no longer affect each other or the middle.
const longest = 10

// Bending is a panel under one load. Its moments are positive where they stretch the face away from the load.
type Bending struct {
	height     float64
	across, up series
	weights    []float64 // of across[i]*up[j], at i*up.terms+j
	load       Pressure
}

// Solve finds the bending under each load by the Rayleigh-Ritz method, on a panel of unit height and stiffness.
func (p Panel) Solve(loads ...Pressure) ([]Bending, error) {
	if p.Sides == Free && p.Top+p.Foot < Fixed {
		return nil, errors.New("the panel is not held")
	}
	aspect := min(p.Width/p.Height, longest)
	across := series{length: aspect, start: p.Sides, end: p.Sides, terms: 7 + int(0.7*aspect), stride: 2} // even, by symmetry
	up := series{length: 1, start: p.Foot, end: p.Top, terms: 12 + int(min(12, 2/aspect)), stride: 1}
	x, y := across.atNodes(), up.atNodes()
	var factors mat.Cholesky
	if !factors.Factorize(stiffness(across.products(x), up.products(y))) {
		return nil, errors.New("the panel's equations have no solution")
	}
	spread := across.integrals(x, func(float64) float64 { return 1 })
	solved := make([]Bending, len(loads))
	for n, load := range loads {
		work := up.integrals(y, func(share float64) float64 { return load((1 - share) * p.Height) })
		var forces, weights mat.VecDense
		forces.ReuseAsVec(len(spread) * len(work))
		for i := range forces.Len() {
			forces.SetVec(i, spread[i/up.terms]*work[i%up.terms])
		}
		if err := factors.SolveVecTo(&weights, &forces); err != nil {
			return nil, err
		}
		solved[n] = Bending{p.Height, across, up, weights.RawVector().Data, load}
	}
	return solved, nil
}

// stiffness assembles the bending energy, in which each term is a product of an integral across and one up.
func stiffness(x, y [][]product) *mat.SymDense {
	terms := len(y)
	k := mat.NewSymDense(len(x)*terms, nil)
	for row := range len(x) * terms {
		for column := row; column < len(x)*terms; column++ {
			a, b := &x[row/terms][column/terms], &y[row%terms][column%terms]
			k.SetSym(row, column, a.curvatures*b.values+a.values*b.curvatures+
				Poisson*(a.curvatureValue*b.valueCurvature+a.valueCurvature*b.curvatureValue)+2*(1-Poisson)*a.slopes*b.slopes)
		}
	}
	return k
}

// line sums the series across at one place, and leaves a weight for each term up.
func (b Bending) line(x []shape) []shape {
	sums := make([]shape, b.up.terms)
	for i, f := range x {
		for j := range sums {
			weight := b.weights[i*len(sums)+j] * b.height * b.height
			sums[j] = shape{sums[j].value + weight*f.value, sums[j].slope + weight*f.slope, sums[j].curvature + weight*f.curvature}
		}
	}
	return sums
}

func moments(line, y []shape) (horizontal, vertical, twisting float64) {
	var xx, yy, xy float64
	for j, g := range y {
		xx, yy, xy = xx+line[j].curvature*g.value, yy+line[j].value*g.curvature, xy+line[j].slope*g.slope
	}
	return -xx - Poisson*yy, -yy - Poisson*xx, -(1 - Poisson) * xy
}

// Peaks are the sizes of a panel's greatest moments.
type Peaks struct {
	Foot, Side           float64 // at those edges, stretching the loaded face
	Horizontal, Vertical float64 // in the span, stretching the other face
}

// Peaks searches a grid over half of the panel. Where a fixed side meets a free top, thin-plate theory is singular,
// so the side's moment is read no nearer to the top than a tenth of the height.
func (b Bending) Peaks() (p Peaks) {
	const steps = 20
	var y [steps + 1][]shape
	for j := range y {
		y[j] = b.up.at(float64(j) / steps)
	}
	for i := range steps + 1 {
		line := b.line(b.across.at(float64(i) / (2 * steps)))
		for j := range y {
			horizontal, vertical, _ := moments(line, y[j])
			if j == 0 {
				p.Foot = max(p.Foot, -vertical)
			}
			if i > 0 {
				p.Horizontal, p.Vertical = max(p.Horizontal, horizontal), max(p.Vertical, vertical)
			} else if j <= steps*9/10 {
				p.Side = max(p.Side, -horizontal)
			}
		}
	}
	return p
}

// Imbalance tests equilibrium by virtual work, in a movement that turns the fixed edges as if they were hinged. The
// solution knows no such movement. It gives the share of the load's work that the moments leave unbalanced.
func (b Bending) Imbalance() float64 {
	released := func(s series) series {
		return series{length: s.length, start: min(s.start, Hinged), end: min(s.end, Hinged), terms: 1, stride: 1}
	}
	across, up := released(b.across), released(b.up)
	x, y, u, v := b.across.atNodes(), b.up.atNodes(), across.atNodes(), up.atNodes()
	side, foot, top := b.line(b.across.at(0)), b.up.at(0), b.up.at(1)
	sideTurn, footTurn, topTurn := across.at(0)[0].slope, up.at(0)[0].slope, up.at(1)[0].slope
	var outer, inner float64
	for i, a := range nodes {
		line, f := b.line(x[i]), u[i][0]
		for j, c := range nodes {
			horizontal, vertical, twisting := moments(line, y[j])
			g, area := v[j][0], a.weight*c.weight*across.length
			outer += area * b.load((1-c.share)*b.height) * b.height * b.height * f.value * g.value
			inner -= area * (horizontal*f.curvature*g.value + vertical*f.value*g.curvature + 2*twisting*f.slope*g.slope)
		}
		if _, moment, _ := moments(line, foot); b.up.start == Fixed {
			inner -= a.weight * across.length * moment * f.value * footTurn
		}
		if _, moment, _ := moments(line, top); b.up.end == Fixed {
			inner += a.weight * across.length * moment * f.value * topTurn
		}
		if moment, _, _ := moments(side, y[i]); b.across.start == Fixed {
			inner -= 2 * a.weight * moment * v[i][0].value * sideTurn
		}
	}
	return math.Abs(inner/outer - 1)
}
