package frame

import (
	"errors"
	"slices"

	"gonum.org/v1/gonum/blas"
	"gonum.org/v1/gonum/blas/blas64"
	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/lapack/lapack64"
)

// ErrMechanism says that the frame can move without straining.
var ErrMechanism = errors.New("the frame is a mechanism: some part of it can move freely")

// Solver is a factorised model, ready for any number of load cases.
//
// A master touches a whole floor, and would spread the band over it. So the masters' freedoms come last, as a dense
// border that is solved through its Schur complement, and the rest are ordered for a narrow band.
type Solver struct {
	model        *Model
	terms        [][6][]term // by node: each freedom as a sum of unknowns
	inner, total int         // unknowns in the band, and in all
	band, border blas64.TriangularBand
	coupling     [][]float64 // by border unknown: its column of the matrix
	influence    [][]float64 // the band's inverse times that column
}

type term struct {
	unknown int
	factor  float64
}

// Factorise numbers the unknowns, assembles the stiffness and factorises it.
func (m *Model) Factorise() (*Solver, error) {
	s := &Solver{model: m}
	s.number()
	outer := s.total - s.inner
	band, border := newBand(s.inner, s.bandwidth()), newBand(outer, max(0, outer-1))
	for range outer {
		s.coupling = append(s.coupling, make([]float64, s.inner))
	}
	s.assemble(func(i, j int, stiffness float64) {
		switch {
		case j < s.inner:
			band.Data[i*band.Stride+j-i] += stiffness
		case i < s.inner:
			s.coupling[j-s.inner][i] += stiffness
		default:
			border.Data[(i-s.inner)*border.Stride+j-i] += stiffness
		}
	})
	var sound bool
	if s.band, sound = cholesky(band, diagonal(band)); !sound {
		return nil, ErrMechanism
	}
	before := diagonal(border)
	for j, column := range s.coupling {
		s.influence = append(s.influence, solve(s.band, slices.Clone(column)))
		for i := range j + 1 {
			border.Data[i*border.Stride+j-i] -= floats.Dot(s.coupling[i], s.influence[j])
		}
	}
	if s.border, sound = cholesky(border, before); !sound {
		return nil, ErrMechanism
	}
	return s, nil
}

func newBand(size, width int) blas64.SymmetricBand {
	return blas64.SymmetricBand{Uplo: blas.Upper, N: size, K: width, Stride: width + 1, Data: make([]float64, size*(width+1))}
}

func diagonal(a blas64.SymmetricBand) []float64 {
	values := make([]float64, a.N)
	for i := range values {
		values[i] = a.Data[i*a.Stride]
	}
	return values
}

// cholesky factorises in place. A pivot that is only round-off of its diagonal is a mechanism too.
func cholesky(a blas64.SymmetricBand, diagonal []float64) (blas64.TriangularBand, bool) {
	factor, sound := lapack64.Pbtrf(a)
	for i := 0; sound && i < a.N; i++ {
		pivot := factor.Data[i*factor.Stride]
		sound = pivot*pivot > 1e-11*diagonal[i]
	}
	return factor, sound
}

func solve(factor blas64.TriangularBand, b []float64) []float64 {
	if len(b) > 0 {
		lapack64.Pbtrs(factor, blas64.General{Rows: len(b), Cols: 1, Stride: 1, Data: b})
	}
	return b
}

func (s *Solver) number() {
	nodes := s.model.nodes
	turns := make([]bool, len(nodes)) // a joint of pin-ended bars has no turning to solve for
	for _, b := range s.model.members {
		if b.section.Iy > 0 || b.section.Iz > 0 || b.section.J > 0 {
			turns[b.ends[0]], turns[b.ends[1]] = true, true
		}
	}
	s.terms = make([][6][]term, len(nodes))
	order := s.model.sweep()
	for _, masters := range []bool{false, true} {
		s.inner = s.total
		for _, n := range order {
			for freedom := 0; nodes[n].isMaster == masters && freedom < 6; freedom++ {
				if !nodes[n].fixed[freedom] && !nodes[n].follows[freedom] && (freedom < 3 || turns[n] || masters) {
					s.terms[n][freedom] = []term{{s.total, 1}}
					s.total++
				}
			}
		}
	}
	for n := range nodes {
		s.follow(n)
	}
}

// follow writes a node's tied freedoms in its master's: the master's movement, and its turn times the arm.
func (s *Solver) follow(n int) {
	node := &s.model.nodes[n]
	master, arm := &s.terms[node.master], sub(node.at, s.model.nodes[node.master].at)
	for freedom, follows := range node.follows {
		if !follows {
			continue
		}
		terms := slices.Clone(master[freedom])
		for axis := 0; freedom < 3 && axis < 3; axis++ {
			var turn Vector
			turn[axis] = 1
			if factor := cross(turn, arm)[freedom]; factor != 0 && master[3+axis] != nil {
				terms = append(terms, term{master[3+axis][0].unknown, factor})
			}
		}
		s.terms[n][freedom] = terms
	}
}

// sweep orders the nodes breadth first from a far corner, as Cuthill and McKee do, so that neighbours stay near.
func (m *Model) sweep() []int {
	neighbours := make([][]int, len(m.nodes))
	for _, b := range m.members {
		neighbours[b.ends[0]] = append(neighbours[b.ends[0]], b.ends[1])
		neighbours[b.ends[1]] = append(neighbours[b.ends[1]], b.ends[0])
	}
	reach := func(order []int, start int, seen []bool) []int {
		seen[start] = true
		next := len(order)
		for order = append(order, start); next < len(order); next++ {
			for _, n := range neighbours[order[next]] {
				if !seen[n] {
					seen[n], order = true, append(order, n)
				}
			}
		}
		return order
	}
	var order []int
	seen, probed := make([]bool, len(m.nodes)), make([]bool, len(m.nodes))
	for n := range m.nodes {
		if !seen[n] {
			part := reach(nil, n, probed)
			order = reach(order, part[len(part)-1], seen)
		}
	}
	return order
}

func (s *Solver) endTerms(b *member, freedom int) []term {
	return s.terms[b.ends[freedom/6]][freedom%6]
}

func (s *Solver) bandwidth() (width int) {
	for i := range s.model.members {
		least, most := s.inner, 0
		for freedom := range 12 {
			for _, t := range s.endTerms(&s.model.members[i], freedom) {
				if t.unknown < s.inner {
					least, most = min(least, t.unknown), max(most, t.unknown)
				}
			}
		}
		width = max(width, most-least)
	}
	return width
}

// assemble gives each entry of the upper triangle to put.
func (s *Solver) assemble(put func(i, j int, stiffness float64)) {
	for n := range s.model.members {
		b := &s.model.members[n]
		own := b.stiffness()
		for q := range 12 {
			if len(s.endTerms(b, q)) == 0 {
				continue
			}
			var moved [12]float64
			moved[q] = 1
			forces := b.endForces(&own, &moved)
			for p, stiffness := range b.endsToModel(&forces) {
				for _, row := range s.endTerms(b, p) {
					for _, column := range s.endTerms(b, q) {
						if row.unknown <= column.unknown {
							put(row.unknown, column.unknown, stiffness*row.factor*column.factor)
						}
					}
				}
			}
		}
	}
}

// unknowns solves for a vector of loads, which it overwrites.
func (s *Solver) unknowns(loads []float64) []float64 {
	inner, outer := solve(s.band, loads[:s.inner]), loads[s.inner:]
	for j, column := range s.coupling {
		outer[j] -= floats.Dot(column, inner)
	}
	for j, movement := range solve(s.border, outer) {
		floats.AddScaled(inner, -movement, s.influence[j])
	}
	return loads
}
