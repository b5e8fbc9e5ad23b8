package frame

import (
	"errors"
	"math"
	"testing"
)

const modulus = 25e6

var oblong = Rectangle(modulus, 0.3, 0.5)

func near(t *testing.T, what string, got, want float64) {
	t.Helper()
	if !(math.Abs(got-want) <= 1e-6*math.Abs(want)+1e-11) {
		t.Errorf("%s is %.10g, want %.10g", what, got, want)
	}
}

func solved(t *testing.T, m *Model, load *Load) *Result {
	t.Helper()
	solver, err := m.Factorise()
	if err != nil {
		t.Fatal(err)
	}
	r := solver.Solve(load)
	if _, _, miss := r.Balance(); miss > 1e-8 {
		t.Errorf("loads and reactions differ by %g", miss)
	}
	return r
}

func TestCantilever(t *testing.T) {
	const l = 4.0
	var m Model
	root, tip := m.Node(0, 0, 0), m.Node(l, 0, 0)
	beam := m.Member(root, tip, oblong)
	m.Fix(root)
	var load Load
	load.At(tip, Six{7, 3, -5, 2})
	load.Uniform(&m, beam, 6)
	load.Along(beam, Down, Ordinate{0, 9}, Ordinate{l, 0})
	r := solved(t, &m, &load)
	near(t, "stretch", r.Movement(tip)[0], 7*l/(modulus*oblong.Area))
	near(t, "side sway", r.Movement(tip)[1], 3*l*l*l/(3*modulus*oblong.Iz))
	near(t, "drop", -r.Movement(tip)[2], (5*l*l*l/3+6*l*l*l*l/8+9*l*l*l*l/30)/(modulus*oblong.Iy))
	near(t, "twist", r.Movement(tip)[3], 2*l/(oblong.G*oblong.J))
	near(t, "axial force", r.Forces(beam, 0.5).Axial, -7)
	near(t, "root moment", r.Forces(beam, 0).My, -(5*l + 6*l*l/2 + 9*l*l/6))
	near(t, "mid moment", r.Forces(beam, 0.5).My, -(5*l/2 + 6*l*l/8 + 4.5*l*l/24))
	near(t, "mid side moment", r.Forces(beam, 0.5).Mz, 3*l/2)
	near(t, "tip shear", r.Forces(beam, 1).Vz, 5)
}

// The closed forms of a portal neglect changes of length, so the areas are large.
func TestPortal(t *testing.T) {
	const h, l, push, w = 4.0, 6.0, 10.0, 12.0
	column, beam := oblong, Rectangle(modulus, 0.3, 0.6)
	column.Area, beam.Area = 1e5, 1e5
	var m Model
	a, b, c, d := m.Node(0, 0, 0), m.Node(0, 0, h), m.Node(l, 0, h), m.Node(l, 0, 0)
	left, top := m.Member(a, b, column), m.Member(b, c, beam)
	m.Member(d, c, column)
	m.Fix(a)
	m.Fix(d)
	k := beam.Iy / l / (column.Iy / h)
	var side, gravity Load
	side.At(b, Six{push})
	r := solved(t, &m, &side)
	near(t, "foot moment", math.Abs(r.Forces(left, 0).My), push*h/2*(3*k+1)/(6*k+1))
	near(t, "sway", r.Movement(b)[0], push*h*h*h/(12*modulus*column.Iy)*(3*k+2)/(6*k+1))
	gravity.Uniform(&m, top, w)
	r = solved(t, &m, &gravity)
	near(t, "knee moment", r.Forces(top, 0).My, -w*l*l/(6*(k+2)))
	near(t, "thrust", r.Reaction(a)[0], w*l*l/(4*h*(k+2)))
}

func TestGrillage(t *testing.T) {
	const a, b, p = 3.0, 2.0, 10.0
	rigidity := modulus * oblong.Iy
	var bent Model
	root, knee, tip := bent.Node(0, 0, 0), bent.Node(0.6*a, 0.8*a, 0), bent.Node(0.6*a-0.8*b, 0.8*a+0.6*b, 0)
	arm := bent.Member(root, knee, oblong)
	bent.Member(knee, tip, oblong)
	bent.Fix(root)
	var load Load
	load.At(tip, Six{2: -p})
	r := solved(t, &bent, &load)
	near(t, "drop of a bent cantilever", -r.Movement(tip)[2], p*(a*a*a+b*b*b)/(3*rigidity)+p*a*b*b/(oblong.G*oblong.J))
	near(t, "its twist", math.Abs(r.Forces(arm, 0.5).Twist), p*b)

	var crossed Model
	centre := crossed.Node(0, 0, 0)
	for _, at := range [][2]float64{{a, 0}, {-a, 0}, {0, b}, {0, -b}} {
		end := crossed.Node(at[0], at[1], 0)
		crossed.Member(centre, end, oblong)
		crossed.Fix(end, 0, 1, 2)
	}
	load = Load{}
	load.At(centre, Six{2: -p})
	near(t, "drop of crossed beams", -solved(t, &crossed, &load).Movement(centre)[2], p/(6*rigidity*(1/(a*a*a)+1/(b*b*b))))
}

// A ring pinched across a diameter. The moment at a load is P/2 times the mean distance of the ring from the load's
// line; for a polygon of n sides that is P r cot(π/n)/n, which tends to P r/π.
func TestRing(t *testing.T) {
	const n, radius, p = 48, 3.0, 10.0
	section := oblong
	section.Area = 1e3
	var m Model
	for i := range n {
		m.Node(radius*math.Cos(2*math.Pi*float64(i)/n), radius*math.Sin(2*math.Pi*float64(i)/n), 0)
	}
	for i := range n {
		m.Member(i, (i+1)%n, section)
	}
	m.Fix(0)
	var load Load
	load.At(n/2, Six{p})
	r := solved(t, &m, &load)
	atLoad := p * radius / (n * math.Tan(math.Pi/n))
	near(t, "moment at the load", math.Abs(r.Forces(n/2, 0).Mz), atLoad)
	near(t, "moment at the side", math.Abs(r.Forces(n/4, 0).Mz), p*radius/2-atLoad)
}

func TestTruss(t *testing.T) {
	const radius, h, leg, p = 3.0, 4.0, 5.0, 30.0
	bar := Section{E: 2e8, Area: 1e-3}
	var m Model
	apex := m.Node(0, 0, h)
	for i := range 3 {
		foot := m.Node(radius*math.Cos(2*math.Pi*float64(i)/3), radius*math.Sin(2*math.Pi*float64(i)/3), 0)
		m.Fix(foot)
		m.Member(foot, apex, bar)
	}
	var load Load
	load.At(apex, Six{2: -p})
	r := solved(t, &m, &load)
	near(t, "leg force", r.Forces(1, 0.5).Axial, p/3*leg/h)
	near(t, "drop", -r.Movement(apex)[2], p*leg*leg*leg/(3*h*h*bar.E*bar.Area))
}

func TestRigidMaster(t *testing.T) {
	const h, arm, p = 4.0, 1.5, 10.0
	var m Model
	foot, head, master := m.Node(0, 0, 0), m.Node(0, 0, h), m.Node(0, 0, h+arm)
	m.Member(foot, head, oblong)
	m.Fix(foot)
	m.Rigid(master, head)
	var load Load
	load.At(master, Six{p, p})
	r := solved(t, &m, &load)
	flexibility := (h*h*h/3 + arm*h*h + arm*arm*h) / modulus
	near(t, "sway along x", r.Movement(master)[0], p*flexibility/oblong.Iy)
	near(t, "sway along y", r.Movement(master)[1], p*flexibility/oblong.Iz)
}

func TestDiaphragm(t *testing.T) {
	const h, half, p, torque = 4.0, 2.0, 10.0, 7.0
	column := Circle(modulus, 0.4)
	var m Model
	master := m.Node(0, 0, h)
	for _, at := range [][2]float64{{half, half}, {-half, half}, {-half, -half}, {half, -half}} {
		foot, head := m.Node(at[0], at[1], 0), m.Node(at[0], at[1], h)
		m.Member(foot, head, column)
		m.Fix(foot)
		m.Diaphragm(master, head)
	}
	var load Load
	load.At(master, Six{0: p, 5: torque})
	r, spring := solved(t, &m, &load), 3*modulus*column.Iy/(h*h*h)
	near(t, "sway", r.Movement(master)[0], p/(4*spring))
	near(t, "turn", r.Movement(master)[5], torque/(4*(2*half*half*spring+column.G*column.J/h)))
}

func TestMechanism(t *testing.T) {
	var hinged, square, loose Model
	hinged.Member(hinged.Node(0, 0, 0), hinged.Node(1, 2, 3), oblong)
	hinged.Fix(0, 0, 1, 2)

	for _, at := range [][2]float64{{0, 0}, {0.3, 3}, {4.3, 3.1}, {4, 0}} {
		square.Fix(square.Node(at[0], 0, at[1]), 1)
	}
	for i := range 3 {
		square.Member(i, i+1, Section{E: 2e8, Area: 1e-3})
	}
	square.Fix(0)
	square.Fix(3)

	loose.Member(loose.Node(0, 0, 0), loose.Node(0, 0, 3), oblong)
	loose.Rigid(loose.Node(0, 0, 4), 1)
	for name, m := range map[string]*Model{"hinged post": &hinged, "unbraced square": &square, "unsupported master": &loose} {
		if _, err := m.Factorise(); !errors.Is(err, ErrMechanism) {
			t.Errorf("%s gives %v, want a mechanism", name, err)
		}
	}
}
