package building

import (
	"structbook/calc/internal/analysis/frame"
	"structbook/calc/internal/design"
)

// model is the space frame.
type model struct {
	frame.Model
	solver  *frame.Solver
	nodes   [][]int // by level, and then by place
	masters []int   // of the floor over each storey
	beams   []*beam
	columns []*column
}

// beam is one span, from a place to the next along an axis.
type beam struct {
	member, level int
	at            place
	along         axis
	envelope      envelope
}

// column is one storey of a column.
type column struct {
	member, storey int
	at             place
	ends           [][]frame.Forces // at its foot and its head, by load case
}

// The shares of the gross stiffness that cracked members keep (IS 1893-1 6.4.3.1).
const (
	crackedColumn = 0.70
	crackedBeam   = 0.35
)

func (b *building) buildModel(s *design.Sheet) {
	m, modulus := &b.model, 1000*s.Get("E_c")
	upright := frame.Rectangle(modulus, b.column[alongY], b.column[alongX]).Cracked(crackedColumn)
	level := frame.Rectangle(modulus, b.width, b.depth).Cracked(crackedBeam)
	for k, z := range b.levels {
		nodes := make([]int, len(b.places))
		for i, p := range b.places {
			if nodes[i] = m.Node(b.lines[alongX][p[alongX]], b.lines[alongY][p[alongY]], z); k == 0 {
				m.Fix(nodes[i])
			}
		}
		if m.nodes = append(m.nodes, nodes); k == 0 {
			continue
		}
		m.masters = append(m.masters, m.Node(b.centre(alongX), b.centre(alongY), z))
		m.Diaphragm(m.masters[k-1], nodes...)
		for i, p := range b.places {
			m.columns = append(m.columns, &column{member: m.Member(m.nodes[k-1][i], nodes[i], upright), storey: k - 1, at: p})
			for _, a := range axes {
				if b.hasBay(p, a) {
					m.beams = append(m.beams, &beam{member: m.Member(nodes[i], nodes[b.index(p.moved(a, 1))], level), level: k, at: p, along: a})
				}
			}
		}
	}
	var err error
	if m.solver, err = m.Factorise(); err != nil {
		s.Unbuildable(err.Error())
	}
}

// slabLoad puts on each beam what the panels beside it shed by lines at 45°.
func (b *building) slabLoad(pressure func(level int, panel place) float64) *frame.Load {
	load := &frame.Load{}
	for _, m := range b.model.beams {
		span, across := b.bays[m.along][m.at[m.along]], m.along.other()
		for _, panel := range [2]place{m.at, m.at.moved(across, -1)} {
			if !b.hasPanel(panel) {
				continue
			}
			rise := min(span, b.bays[across][panel[across]]) / 2
			if peak := rise * pressure(m.level, panel); peak != 0 {
				load.Along(m.member, frame.Down, frame.Ordinate{}, frame.Ordinate{At: rise, Load: peak},
					frame.Ordinate{At: span - rise, Load: peak}, frame.Ordinate{At: span})
			}
		}
	}
	return load
}

func (b *building) deadLoad() *frame.Load {
	load := b.slabLoad(func(level int, _ place) float64 { return b.deckAt(level).dead.Value })
	for _, m := range b.model.beams {
		even := b.weights.rib
		if m.level < b.storeys() {
			even += b.wall(m.at, m.along) * (b.heights[m.level] - b.depth)
		} else if b.atEnd(m.at, m.along.other()) {
			even += b.weights.parapet
		}
		load.Uniform(&b.model.Model, m.member, even)
	}
	for _, c := range b.model.columns {
		load.Uniform(&b.model.Model, c.member, b.weights.column)
	}
	return load
}

func (b *building) liveLoad(loaded func(panel place) bool) *frame.Load {
	return b.slabLoad(func(level int, panel place) float64 {
		if !loaded(panel) {
			return 0
		}
		return b.deckAt(level).live.Value
	})
}

// stairLoad puts the reaction at each end of a storey's two flights, and the weight of a metre of the stair's beams, on
// the frame: through the landing beam to its columns, and through any trimmer to the beams beside the well. It takes
// off the pressure that the other cases put on the panel, and puts back that of the slab beyond the trimmer.
func (b *building) stairLoad(reaction, beamWeight float64, pressure func(*deck) float64) *frame.Load {
	w := &b.stair.well
	across, displaces := w.run.other(), w.fits && reaction > 0
	load := b.slabLoad(func(level int, panel place) float64 {
		if !displaces || panel != w.panel {
			return 0
		}
		return -pressure(b.deckAt(level))
	})
	patch := func(member int, from, to, force float64) {
		load.Along(member, frame.Down, frame.Ordinate{At: from, Load: force / (to - from)}, frame.Ordinate{At: to, Load: force / (to - from)})
	}
	flights := min(2*b.stair.width, w.breadth)
	far, own := reaction*flights/(2*w.breadth), beamWeight*w.breadth/2
	for _, m := range b.model.beams {
		var slab float64 // on the trimmer, and as much on the beam beyond it
		if displaces {
			slab = pressure(b.deckAt(m.level)) * w.rest * w.breadth / 2
		}
		for side, share := range [2]float64{reaction - far + own, far + own} {
			if m.along != w.run || m.at != w.panel.moved(across, side) {
				continue
			}
			load.At(b.model.nodes[m.level][b.index(w.columns()[side])], frame.Six{2: -share})
			if at := w.inBay(w.length); w.trimmed() {
				patch(m.member, at-b.width/2, at+b.width/2, share+slab/2)
			}
		}
		if m.along != across || m.at != w.farSide() {
			continue
		}
		if w.trimmed() {
			patch(m.member, 0, w.breadth, slab)
		} else {
			patch(m.member, 0, flights, reaction)
		}
	}
	return load
}

// push is a force along an axis and a torque, on a line that is offset from the master across that axis.
func push(a axis, force, offset float64) (six frame.Six) {
	six[a], six[5] = force, force*offset
	if a == alongX {
		six[5] = -six[5]
	}
	return six
}

// sideLoad pushes each floor along an axis.
func (b *building) sideLoad(a axis, forces []float64, offset func(storey int) float64) *frame.Load {
	load := &frame.Load{}
	for k, force := range forces {
		load.At(b.model.masters[k], push(a, force, offset(k)))
	}
	return load
}

// edgeSways gives the movement along an axis of the two edges of a level that lie along it.
func (b *building) edgeSways(r *frame.Result, level int, a axis) [2]float64 {
	nodes := b.model.nodes[level]
	return [2]float64{r.Movement(nodes[0])[a], r.Movement(nodes[len(nodes)-1])[a]}
}
