package frame

import "math"

// Result is one solved load case.
type Result struct {
	model     *Model
	movements []Six
	starts    []Six // what each member's first node exerts on it, in its own axes
	spread    [][]spreadLoad
	reactions []Six
	applied   Six
}

// Forces act at a section of a member, in its own axes. They add as the loads do.
type Forces struct {
	Axial  float64 // positive in compression
	Vy, Vz float64
	Twist  float64
	My     float64 // in the x-z plane; positive when a beam sags
	Mz     float64 // in the x-y plane
}

// Plus gives these forces with a multiple of others.
func (f Forces) Plus(factor float64, g Forces) Forces {
	return Forces{f.Axial + factor*g.Axial, f.Vy + factor*g.Vy, f.Vz + factor*g.Vz,
		f.Twist + factor*g.Twist, f.My + factor*g.My, f.Mz + factor*g.Mz}
}

// Solve solves one load case.
func (s *Solver) Solve(load *Load) *Result {
	m := s.model
	r := &Result{model: m, movements: make([]Six, len(m.nodes)), starts: make([]Six, len(m.members)),
		spread: make([][]spreadLoad, len(m.members)), reactions: make([]Six, len(m.nodes))}
	atNodes, held := make([]Six, len(m.nodes)), make([][12]float64, len(m.members))
	for _, p := range load.nodal {
		atNodes[p.node].add(1, p.force[:])
		r.reactions[p.node].add(-1, p.force[:])
		r.applied.addAbout(m.nodes[p.node].at, p.force)
	}
	for _, w := range load.spread {
		b := &m.members[w.member]
		r.spread[w.member] = append(r.spread[w.member], w)
		own := w.endLoads(b)
		for i, f := range own {
			held[w.member][i] += f
		}
		inModel := b.endsToModel(&own)
		atNodes[b.ends[0]].add(1, inModel[:6])
		atNodes[b.ends[1]].add(1, inModel[6:])
		for _, lump := range w.lumps(b.length) {
			f := scale(w.direction, lump.Load)
			r.applied.addAbout(add(m.nodes[b.ends[0]].at, scale(b.axes[0], lump.At)), Six{f[0], f[1], f[2]})
		}
	}
	vector := make([]float64, s.total)
	s.eachTerm(func(node, freedom int, t term) { vector[t.unknown] += t.factor * atNodes[node][freedom] })
	vector = s.unknowns(vector)
	s.eachTerm(func(node, freedom int, t term) { r.movements[node][freedom] += t.factor * vector[t.unknown] })
	for n := range m.members {
		r.recover(n, held[n])
	}
	return r
}

func (s *Solver) eachTerm(visit func(node, freedom int, t term)) {
	for node := range s.terms {
		for freedom, terms := range &s.terms[node] {
			for _, t := range terms {
				visit(node, freedom, t)
			}
		}
	}
}

// recover finds a member's end forces from the movements, and passes them to its nodes.
func (r *Result) recover(n int, held [12]float64) {
	b := &r.model.members[n]
	var moved [12]float64
	copy(moved[:6], r.movements[b.ends[0]][:])
	copy(moved[6:], r.movements[b.ends[1]][:])
	k := b.stiffness()
	ends := b.endForces(&k, &moved)
	for i := range ends {
		ends[i] -= held[i]
	}
	r.starts[n] = Six(ends[:6])
	inModel := b.endsToModel(&ends)
	r.reactions[b.ends[0]].add(1, inModel[:6])
	r.reactions[b.ends[1]].add(1, inModel[6:])
}

func (s *Six) add(factor float64, other []float64) {
	for i := range s {
		s[i] += factor * other[i]
	}
}

// addAbout adds what acts at a place, with its moment about the origin.
func (s *Six) addAbout(at Vector, force Six) {
	moment := cross(at, Vector(force[:3]))
	s.add(1, force[:])
	s.add(1, []float64{0, 0, 0, moment[0], moment[1], moment[2]})
}

// Movement gives a node's movement.
func (r *Result) Movement(node int) Six { return r.movements[node] }

// Reaction gives what a support exerts on the frame.
func (r *Result) Reaction(node int) Six { return r.reactions[node] }

// Forces gives the forces at a share of a member's length: 0 at its first node, 1 at its second.
func (r *Result) Forces(member int, share float64) Forces {
	b, start := &r.model.members[member], r.starts[member]
	x := share * b.length
	f := Forces{start[0], start[1], start[2], start[3], start[4] + start[2]*x, start[1]*x - start[5]}
	for _, w := range r.spread[member] {
		if w.from.At >= x {
			continue
		}
		var load, moment float64
		for _, lump := range w.lumps(x) {
			load, moment = load+lump.Load, moment+lump.Load*(x-lump.At)
		}
		own := b.toOwn(w.direction)
		f = Forces{f.Axial + own[0]*load, f.Vy + own[1]*load, f.Vz + own[2]*load, f.Twist, f.My + own[2]*moment, f.Mz + own[1]*moment}
	}
	return f
}

// Balance gives the sums of the loads and of the reactions, with moments about the origin, and the share of the
// greatest load by which they fail to cancel.
func (r *Result) Balance() (loads, reactions Six, miss float64) {
	for n, node := range r.model.nodes {
		var held Six
		for freedom, fixed := range node.fixed {
			if fixed && !node.isMaster {
				held[freedom] = r.reactions[n][freedom]
			}
		}
		reactions.addAbout(node.at, held)
	}
	size := math.SmallestNonzeroFloat64
	for i := range r.applied {
		size, miss = max(size, math.Abs(r.applied[i])), max(miss, math.Abs(r.applied[i]+reactions[i]))
	}
	return r.applied, reactions, miss / size
}
