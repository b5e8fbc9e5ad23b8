package tbeambridge

import (
	"math"

	"structbook/calc/internal/codes/irc"
)

// plate is a simply supported panel. Navier's double series gives the moments at its centre that Pigeaud's curves
// show. A vehicle is its wheel lines times its axles, so the series of each direction is summed apart.
type plate struct{ across, along float64 }

const (
	terms   = 100 // the odd ones up to 199
	poisson = 0.15
)

type series [terms]float64

func wave(term int, side float64) float64 { return float64(2*term+1) * math.Pi / side }

// add adds a load that is spread over a length, centred at a distance from the middle of a side. What lies beyond
// the side is lost.
func (s *series) add(side, centre, length, load float64) {
	from, to := max(centre-length/2, -side/2), min(centre+length/2, side/2)
	for i := 0; i < terms && from < to; i++ {
		k := wave(i, side)
		s[i] += 2 * load * (math.Sin(k*to) - math.Sin(k*from)) / (length * side * k)
	}
}

func (s *series) dot(other *series) (sum float64) {
	for i := range s {
		sum += s[i] * other[i]
	}
	return sum
}

// response gives what each term across the plate adds to m1 and to m2, for a load along it.
func (p plate) response(along *series) (first, second series) {
	var betas series
	for j := range betas {
		betas[j] = wave(j, p.along) * wave(j, p.along)
	}
	for i := range first {
		alpha := wave(i, p.across) * wave(i, p.across)
		for j, beta := range betas {
			term := along[j] / ((alpha + beta) * (alpha + beta))
			first[i], second[i] = first[i]+term*alpha, second[i]+term*beta
		}
	}
	return first, second
}

// central gives Pigeaud's m1 and m2 for a patch at the centre.
func (p plate) central(width, length float64) (m1, m2 float64) {
	var across, along series
	across.add(p.across, 0, width, 1)
	along.add(p.along, 0, length, 1)
	first, second := p.response(&along)
	return across.dot(&first), across.dot(&second)
}

// worst gives the greatest moment across the bridge, and the greatest along it, with each wheel in turn at the centre.
func (p plate) worst(v irc.Vehicle, wheels []irc.Wheel, coat float64) (transverse, longitudinal float64) {
	contact, lines := v.Heaviest(), make([]series, len(wheels))
	for i, centred := range wheels {
		for _, wheel := range wheels {
			lines[i].add(p.across, wheel.At-centred.At, contact.Across+2*coat, wheel.Share)
		}
	}
	for _, layout := range v.Layouts {
		for _, centred := range layout {
			var along series
			for _, axle := range layout {
				along.add(p.along, axle.At-centred.At, contact.Along+2*coat, axle.Load)
			}
			first, second := p.response(&along)
			for i := range lines {
				m1, m2 := lines[i].dot(&first), lines[i].dot(&second)
				transverse, longitudinal = max(transverse, m1+poisson*m2), max(longitudinal, m2+poisson*m1)
			}
		}
	}
	return transverse, longitudinal
}
