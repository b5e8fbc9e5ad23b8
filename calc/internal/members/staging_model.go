package members

import (
	"math"

	"structbook/calc/internal/analysis/frame"
)

// The kinds of member in a staging.
const (
	outerColumn = iota
	centreColumn
	outerBrace
	innerBrace
	floorBeam
	memberKinds
)

// stagingShape is all that the frame's stiffness depends on, in kN and m.
type stagingShape struct {
	columns             int
	radius, master      float64
	levels              []float64 // of the braces, and last of the column tops
	column, brace, beam frame.Section
	spokes              bool
}

// stagingModel is a staging as a frame.
type stagingModel struct {
	frame.Model
	stagingShape
	solver *frame.Solver
	nodes  [][]int // by level from the base, then by column
	body   int     // the master node, if the container is rigid
	kinds  [memberKinds][]int
}

// build makes the frame with a rigid container, or else bare with its floor beams. Columns and braces have the same
// numbers in both, and the columns of each kind come panel by panel from the foot.
func (shape stagingShape) build(rigid bool) (m *stagingModel, err error) {
	m = &stagingModel{stagingShape: shape}
	n := shape.columns
	join := func(kind, from, to int, section frame.Section) {
		m.kinds[kind] = append(m.kinds[kind], m.Member(from, to, section))
	}
	m.addLevel(0)
	for _, node := range m.nodes[0] {
		m.Fix(node)
	}
	for i, z := range shape.levels {
		below, here := m.nodes[i], m.addLevel(z)
		for k := range here {
			join(outerColumn+k/n, below[k], here[k], shape.column)
		}
		for k := 0; k < n && i < len(shape.levels)-1; k++ {
			if join(outerBrace, here[k], here[(k+1)%n], shape.brace); shape.spokes {
				join(innerBrace, here[n], here[k], shape.brace)
			}
		}
	}
	if tops := m.tops(); rigid {
		m.body = m.Node(0, 0, shape.master)
		m.Rigid(m.body, tops...)
	} else {
		for _, node := range tops[:n] {
			join(floorBeam, tops[n], node, shape.beam)
		}
	}
	m.solver, err = m.Factorise()
	return m, err
}

func (m *stagingModel) addLevel(z float64) (nodes []int) {
	for k := range m.columns {
		sin, cos := math.Sincos(2 * math.Pi * float64(k) / float64(m.columns))
		nodes = append(nodes, m.Node(m.radius*cos, m.radius*sin, z))
	}
	if m.spokes {
		nodes = append(nodes, m.Node(0, 0, z))
	}
	m.nodes = append(m.nodes, nodes)
	return nodes
}

func (m *stagingModel) tops() []int { return m.nodes[len(m.nodes)-1] }

// push adds a level force on the rigid container, at a height and a plan angle in radians.
func (m *stagingModel) push(load *frame.Load, force, height, angle float64) {
	sin, cos := math.Sincos(angle)
	moment := force * (height - m.master)
	load.At(m.body, frame.Six{force * cos, force * sin, 0, -moment * sin, moment * cos})
}

// shareAmong divides a force equally among nodes.
func shareAmong(load *frame.Load, nodes []int, x, y, z float64) {
	count := float64(len(nodes))
	for _, node := range nodes {
		load.At(node, frame.Six{x / count, y / count, z / count})
	}
}

// ownWeight adds the weight of the columns and braces.
func (m *stagingModel) ownWeight(load *frame.Load, unitWeight float64) {
	for kind, area := range [...]float64{m.column.Area, m.column.Area, m.brace.Area, m.brace.Area} {
		for _, member := range m.kinds[kind] {
			load.Uniform(&m.Model, member, unitWeight*area)
		}
	}
}

// container adds a load of the container, and gives the part that goes straight to the outer columns.
func (m *stagingModel) container(load *frame.Load, total float64, spoke SpokeLoad) (rim float64) {
	if len(m.kinds[floorBeam]) == 0 {
		load.At(m.body, frame.Six{2: -total})
		return total
	}
	for _, beam := range m.kinds[floorBeam] {
		load.Along(beam, frame.Down, frame.Ordinate{Load: spoke.Even},
			frame.Ordinate{At: m.radius / 2, Load: spoke.Even + spoke.Peak}, frame.Ordinate{At: m.radius, Load: spoke.Even})
	}
	load.At(m.tops()[m.columns], frame.Six{2: -spoke.Centre})
	rim = total - spoke.Centre - float64(m.columns)*m.radius*(spoke.Even+spoke.Peak/2)
	shareAmong(load, m.tops()[:m.columns], 0, 0, -rim)
	return rim
}

// stagingCase is one solved load case.
type stagingCase struct {
	*frame.Result
	name        string
	ends        [][2]frame.Forces // by member
	full, empty bool              // the states of the tank that a lateral case goes with
	seismic     bool
}

func (m *stagingModel) solve(name string, load *frame.Load) stagingCase {
	c := stagingCase{Result: m.solver.Solve(load), name: name, ends: make([][2]frame.Forces, m.Members())}
	for member := range c.ends {
		c.ends[member] = [2]frame.Forces{c.Forces(member, 0), c.Forces(member, 1)}
	}
	return c
}

// peaks are the greatest actions in some members, each on its own.
type peaks struct{ axial, tension, moment, shear, twist float64 }

// hold takes in the forces at a section. A column's moment and shear are resultants; a brace's are upright.
func (p *peaks) hold(kind int, f frame.Forces) {
	moment, shear := math.Abs(f.My), math.Abs(f.Vz)
	if kind <= centreColumn {
		moment, shear = resultant(f.My, f.Mz), resultant(f.Vy, f.Vz)
	}
	*p = peaks{max(p.axial, f.Axial), max(p.tension, -f.Axial), max(p.moment, moment), max(p.shear, shear), max(p.twist, math.Abs(f.Twist))}
}

func resultant(a, b float64) float64 { return math.Sqrt(a*a + b*b) }
