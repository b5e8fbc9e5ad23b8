package plate

import "gonum.org/v1/gonum/integrate/quad"

// series is a set of shapes along one direction of a panel: Legendre polynomials, each times a factor that meets the
// conditions at both ends. Places along it are shares of its length.
type series struct {
	length        float64
	start, end    Edge
	terms, stride int // the degrees are 0, stride, 2*stride, ...
}

// shape is a function and its two derivatives at one place.
type shape struct{ value, slope, curvature float64 }

func (f shape) times(g shape) shape {
	return shape{f.value * g.value, f.slope*g.value + f.value*g.slope, f.curvature*g.value + 2*f.slope*g.slope + f.value*g.curvature}
}

type node struct{ share, weight float64 }

// nodes are Gauss points, enough to integrate the product of any two shapes exactly.
var nodes = func() (all [32]node) {
	var shares, weights [len(all)]float64
	quad.Legendre{}.FixedLocations(shares[:], weights[:], 0, 1)
	for i := range all {
		all[i] = node{shares[i], weights[i]}
	}
	return all
}()

func (s series) at(share float64) []shape {
	xi := shape{2*share - 1, 2 / s.length, 0}
	now, before := shape{value: 1}, shape{}
	for range s.start {
		now = now.times(shape{1 + xi.value, xi.slope, 0})
	}
	for range s.end {
		now = now.times(shape{1 - xi.value, -xi.slope, 0})
	}
	shapes := make([]shape, 0, s.terms)
	for degree := 0; len(shapes) < s.terms; degree++ {
		if degree%s.stride == 0 {
			shapes = append(shapes, now)
		}
		n, raised := float64(degree), now.times(xi)
		a, b := (2*n+1)/(n+1), n/(n+1) // Bonnet's recurrence
		now, before = shape{a*raised.value - b*before.value, a*raised.slope - b*before.slope, a*raised.curvature - b*before.curvature}, now
	}
	return shapes
}

func (s series) atNodes() [][]shape {
	shapes := make([][]shape, len(nodes))
	for i, n := range nodes {
		shapes[i] = s.at(n.share)
	}
	return shapes
}

// product holds the integrals of one shape times another.
type product struct{ values, slopes, curvatures, curvatureValue, valueCurvature float64 }

func (s series) products(shapes [][]shape) [][]product {
	table := make([][]product, s.terms)
	for i := range table {
		table[i] = make([]product, s.terms)
		for j := range table[i] {
			p := &table[i][j]
			for n := range nodes {
				f, g, weight := shapes[n][i], shapes[n][j], nodes[n].weight*s.length
				p.values += weight * f.value * g.value
				p.slopes += weight * f.slope * g.slope
				p.curvatures += weight * f.curvature * g.curvature
				p.curvatureValue += weight * f.curvature * g.value
				p.valueCurvature += weight * f.value * g.curvature
			}
		}
	}
	return table
}

// integrals gives the work that a load does on each shape.
func (s series) integrals(shapes [][]shape, load func(share float64) float64) []float64 {
	work := make([]float64, s.terms)
	for n, at := range nodes {
		force := at.weight * s.length * load(at.share)
		for i := range work {
			work[i] += force * shapes[n][i].value
		}
	}
	return work
}
