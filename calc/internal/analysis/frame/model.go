// Package frame solves linear space frames and trusses by the stiffness method. Members lie on their centre lines,
// with no shear deformation. Any consistent units serve; the designs use kN and m. The z axis is upward.
package frame

import "math"

// Vector is a place, a direction or a force.
type Vector [3]float64

// Six holds what acts or moves at a node: along x, y and z, then about them.
type Six [6]float64

// Section is a member's stiffness. A member's own x runs from its first node to its second. Its z is upward, or
// along -x of the model if it stands upright. Iy resists bending in its x-z plane: gravity on a beam, and sway
// along the model's x on a column. A section with an area alone is a pin-ended bar.
type Section struct{ E, G, Area, Iy, Iz, J float64 }

// Rectangle gives a concrete section whose depth lies along the member's z.
func Rectangle(modulus, width, depth float64) Section {
	p, q := max(width, depth), min(width, depth)
	torsion := p * q * q * q * (1.0/3 - 0.21*q/p*(1-math.Pow(q/p, 4)/12))
	return Section{modulus, modulus / 2.4, width * depth, width * depth * depth * depth / 12, depth * width * width * width / 12, torsion}
}

// Circle gives a round concrete section.
func Circle(modulus, diameter float64) Section {
	inertia := math.Pi * math.Pow(diameter, 4) / 64
	return Section{modulus, modulus / 2.4, math.Pi * diameter * diameter / 4, inertia, inertia, 2 * inertia}
}

// Cracked gives the section with its bending and twisting stiffness scaled.
func (s Section) Cracked(share float64) Section {
	s.Iy, s.Iz, s.J = share*s.Iy, share*s.Iz, share*s.J
	return s
}

// Model is a frame. Nodes and members are numbered from 0 as they are added.
type Model struct {
	nodes   []node
	members []member
}

type node struct {
	at       Vector
	fixed    [6]bool
	master   int
	follows  [6]bool // the freedoms that go with the master
	isMaster bool
}

type member struct {
	ends    [2]int
	section Section
	length  float64
	axes    [3]Vector
}

// Node adds a node.
func (m *Model) Node(x, y, z float64) int {
	m.nodes = append(m.nodes, node{at: Vector{x, y, z}})
	return len(m.nodes) - 1
}

// Member adds a member between two nodes.
func (m *Model) Member(from, to int, section Section) int {
	along := sub(m.nodes[to].at, m.nodes[from].at)
	length := math.Sqrt(dot(along, along))
	x, y := scale(along, 1/length), Vector{0, 1, 0}
	if level := math.Hypot(x[0], x[1]); level > 1e-9 {
		y = Vector{-x[1] / level, x[0] / level, 0}
	}
	m.members = append(m.members, member{[2]int{from, to}, section, length, [3]Vector{x, y, cross(x, y)}})
	return len(m.members) - 1
}

// Fix holds the given freedoms of a node, numbered as in Six; with none given, all of them. A held node must not
// follow a master, or be one.
func (m *Model) Fix(node int, freedoms ...int) {
	if len(freedoms) == 0 {
		freedoms = []int{0, 1, 2, 3, 4, 5}
	}
	for _, freedom := range freedoms {
		m.nodes[node].fixed[freedom] = true
	}
}

// Rigid makes nodes move with a master as one body.
func (m *Model) Rigid(master int, nodes ...int) {
	m.tie(master, nodes, [6]bool{true, true, true, true, true, true})
}

// Diaphragm makes nodes move with a master in plan, as a floor does. The master has those three freedoms only.
func (m *Model) Diaphragm(master int, nodes ...int) {
	m.tie(master, nodes, [6]bool{true, true, false, false, false, true})
	m.Fix(master, 2, 3, 4)
}

func (m *Model) tie(master int, nodes []int, follows [6]bool) {
	m.nodes[master].isMaster = true
	for _, n := range nodes {
		m.nodes[n].master, m.nodes[n].follows = master, follows
	}
}

// At gives the place of a node.
func (m *Model) At(node int) Vector { return m.nodes[node].at }

// Members gives the number of members.
func (m *Model) Members() int { return len(m.members) }

// Ends gives a member's nodes.
func (m *Model) Ends(member int) [2]int { return m.members[member].ends }

// Length gives a member's length.
func (m *Model) Length(member int) float64 { return m.members[member].length }

// stiffness gives the member's matrix in its own axes.
func (b *member) stiffness() (k [12][12]float64) {
	s, l := b.section, b.length
	for freedom, spring := range [4]float64{0: s.E * s.Area / l, 3: s.G * s.J / l} {
		k[freedom][freedom], k[freedom+6][freedom+6], k[freedom][freedom+6], k[freedom+6][freedom] = spring, spring, -spring, -spring
	}
	beam := [4][4]float64{{12, 6 * l, -12, 6 * l}, {6 * l, 4 * l * l, -6 * l, 2 * l * l}, {-12, -6 * l, 12, -6 * l}, {6 * l, 2 * l * l, -6 * l, 4 * l * l}}
	inY, inZ, signZ := [4]int{1, 5, 7, 11}, [4]int{2, 4, 8, 10}, [4]float64{1, -1, 1, -1}
	for i := range 4 {
		for j := range 4 {
			k[inY[i]][inY[j]] = s.E * s.Iz / (l * l * l) * beam[i][j]
			k[inZ[i]][inZ[j]] = s.E * s.Iy / (l * l * l) * beam[i][j] * signZ[i] * signZ[j]
		}
	}
	return k
}

func (b *member) toOwn(v Vector) Vector {
	return Vector{dot(b.axes[0], v), dot(b.axes[1], v), dot(b.axes[2], v)}
}

// endsToOwn gives the four vectors at a member's ends in its own axes.
func (b *member) endsToOwn(ends *[12]float64) (own [12]float64) {
	for i := 0; i < 12; i += 3 {
		for j := range 3 {
			own[i+j] = b.axes[j][0]*ends[i] + b.axes[j][1]*ends[i+1] + b.axes[j][2]*ends[i+2]
		}
	}
	return own
}

// endsToModel is the reverse of endsToOwn.
func (b *member) endsToModel(own *[12]float64) (ends [12]float64) {
	for i := 0; i < 12; i += 3 {
		for j := range 3 {
			ends[i+j] = b.axes[0][j]*own[i] + b.axes[1][j]*own[i+1] + b.axes[2][j]*own[i+2]
		}
	}
	return ends
}

// endForces gives the forces at a member's ends, in its own axes, from their movements in the model's.
func (b *member) endForces(k *[12][12]float64, moved *[12]float64) (f [12]float64) {
	for j, movement := range b.endsToOwn(moved) {
		for i := 0; movement != 0 && i < 12; i++ {
			f[i] += k[j][i] * movement // k is symmetric
		}
	}
	return f
}

func add(a, b Vector) Vector            { return Vector{a[0] + b[0], a[1] + b[1], a[2] + b[2]} }
func sub(a, b Vector) Vector            { return add(a, scale(b, -1)) }
func scale(a Vector, by float64) Vector { return Vector{a[0] * by, a[1] * by, a[2] * by} }
func dot(a, b Vector) float64           { return a[0]*b[0] + a[1]*b[1] + a[2]*b[2] }
func cross(a, b Vector) Vector {
	return Vector{a[1]*b[2] - a[2]*b[1], a[2]*b[0] - a[0]*b[2], a[0]*b[1] - a[1]*b[0]}
}
