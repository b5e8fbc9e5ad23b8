package frame

import "math"

// Down is the direction of gravity.
var Down = Vector{0, 0, -1}

// Load is one load case.
type Load struct {
	nodal  []nodalLoad
	spread []spreadLoad
}

type nodalLoad struct {
	node  int
	force Six
}

type spreadLoad struct {
	member    int
	direction Vector
	from, to  Ordinate
}

// Ordinate is a load per unit length at a distance from a member's first node.
type Ordinate struct{ At, Load float64 }

// At adds forces and moments at a node.
func (l *Load) At(node int, force Six) { l.nodal = append(l.nodal, nodalLoad{node, force}) }

// Along adds a load on a member that runs straight from each ordinate to the next.
func (l *Load) Along(member int, direction Vector, ordinates ...Ordinate) {
	for i := 1; i < len(ordinates); i++ {
		if ordinates[i].At > ordinates[i-1].At {
			l.spread = append(l.spread, spreadLoad{member, direction, ordinates[i-1], ordinates[i]})
		}
	}
}

// Uniform adds an even downward load along the whole of a member.
func (l *Load) Uniform(m *Model, member int, load float64) {
	l.Along(member, Down, Ordinate{0, load}, Ordinate{m.Length(member), load})
}

// lumps stands three point loads for the stretch of a load up to a distance. They are exact for the quartics met here.
func (w spreadLoad) lumps(upTo float64) (lumps [3]Ordinate) {
	half := (min(upTo, w.to.At) - w.from.At) / 2
	if half <= 0 {
		return lumps
	}
	for i, point := range [3][2]float64{{-math.Sqrt(0.6), 5.0 / 9}, {0, 8.0 / 9}, {math.Sqrt(0.6), 5.0 / 9}} {
		run := half * (1 + point[0])
		lumps[i] = Ordinate{w.from.At + run, half * point[1] * (w.from.Load + (w.to.Load-w.from.Load)*run/(w.to.At-w.from.At))}
	}
	return lumps
}

// endLoads gives the loads at a member's ends that do the same work, in its own axes.
func (w spreadLoad) endLoads(b *member) (f [12]float64) {
	own, l := b.toOwn(w.direction), b.length
	for _, lump := range w.lumps(l) {
		x, p := lump.At/l, scale(own, lump.Load)
		far, turnNear, turnFar := x*x*(3-2*x), l*x*(1-x)*(1-x), -l*x*x*(1-x)
		if b.section.Iy == 0 {
			far, turnNear, turnFar = x, 0, 0
		}
		for i, share := range [12]float64{
			p[0] * (1 - x), p[1] * (1 - far), p[2] * (1 - far), 0, -p[2] * turnNear, p[1] * turnNear,
			p[0] * x, p[1] * far, p[2] * far, 0, -p[2] * turnFar, p[1] * turnFar,
		} {
			f[i] += share
		}
	}
	return f
}
