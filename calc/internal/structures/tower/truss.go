package tower

import (
	"math"

	"gonum.org/v1/gonum/floats"

	"structbook/calc/internal/analysis/frame"
	"structbook/calc/internal/design"
	"structbook/calc/internal/unit"
)

// truss is the main members as pin-ended bars, in kN and m. Redundants carry nothing, and are left out.
type truss struct {
	frame.Model
	nodes  map[frame.Vector]int
	groups []*group // by member
	feet   [4]int
	tip    int
}

func (m *truss) node(at frame.Vector) int {
	n, known := m.nodes[at]
	if !known {
		n = m.Node(at[0], at[1], at[2])
		m.nodes[at] = n
	}
	return n
}

func (t *tower) newTruss() *truss {
	const modulus = 2e8
	m := &truss{nodes: map[frame.Vector]int{}}
	for _, g := range t.groups {
		for i := 0; g.kind != redundants && i < len(g.bars); i++ {
			m.Member(m.node(g.bars[i][0]), m.node(g.bars[i][1]), frame.Section{E: modulus, Area: g.angle.Area / 1e6})
			m.groups = append(m.groups, g)
		}
	}
	for k := range m.feet {
		m.feet[k] = m.node(t.corner(0, k))
		m.Fix(m.feet[k], 0, 1, 2)
	}
	m.tip = m.node(t.points[earthPoint])
	return m
}

// response is every member's thrust, then three reactions for each foot, then the peak's sway across the line.
// Responses add as their loads do, so that a few solutions serve all the cases.
type response []float64

func (m *truss) respond(solver *frame.Solver, load *frame.Load) response {
	result, r := solver.Solve(load), make(response, 0, len(m.groups)+13)
	for member := range m.groups {
		r = append(r, result.Forces(member, 0).Axial)
	}
	for _, foot := range m.feet {
		reaction := result.Reaction(foot)
		r = append(r, reaction[:3]...)
	}
	return append(r, result.Movement(m.tip)[0])
}

func (r response) reaction(foot int) frame.Vector { return frame.Vector(r[len(r)-13+3*foot:]) }

// byLevel shares a force at each level among its four corners, along one axis.
func (t *tower) byLevel(m *truss, axis int, forces []float64) *frame.Load {
	var load frame.Load
	for at, force := range forces {
		var share frame.Six
		share[axis] = force / 4
		for k := range 4 {
			load.At(m.node(t.corner(at, k)), share)
		}
	}
	return &load
}

// envelope is what the truss hands to a footing, in kN, and its answer to the normal case.
type envelope struct {
	thrust, lift         float64 // over every case
	mainThrust, mainLift float64 // over the cases that statics was given
	side, bothSides      float64 // side thrust after the share that runs down the raking leg: either way, and both ways added
	slide                float64 // the whole level reaction, either way
	normal               response
}

// solve finds the greatest thrust and pull of every group, with the sections as they stand.
func (t *tower) solve(s *design.Sheet) {
	m := t.newTruss()
	solver, err := m.Factorise()
	if err != nil {
		s.Unbuildable(err.Error())
	}
	weights, perKg := make([]float64, len(t.levels)), t.weight/t.mass()
	for _, g := range t.groups {
		g.thrust, g.pull = 0, 0
		half := perKg * g.mass() / 2
		weights[g.panel] -= half
		weights[g.panel+1] -= half
	}
	own, windX, windY := m.respond(solver, t.byLevel(m, 2, weights)), m.respond(solver, t.byLevel(m, 0, t.wind)), m.respond(solver, t.byLevel(m, 1, t.wind))
	var units [mostPoints][3]response
	for i, point := range t.points {
		for axis := range 3 {
			var load frame.Load
			var force frame.Six
			force[axis] = 1
			load.At(m.node(point), force)
			units[i][axis] = m.respond(solver, &load)
		}
	}

	t.forces = envelope{mainLift: math.Inf(-1)}
	sum := make(response, len(own))
	for i := range t.cases {
		c := &t.cases[i]
		floats.AddScaledTo(sum, own, c.windX, windX)
		floats.AddScaled(sum, c.windY, windY)
		for point := range t.points {
			for axis, force := range c.at[point] {
				floats.AddScaled(sum, force, units[point][axis])
			}
		}
		for member, g := range m.groups {
			g.thrust, g.pull = max(g.thrust, sum[member]), max(g.pull, -sum[member])
		}
		if t.noteReactions(c, sum); i == normalCase {
			t.forces.normal = append(response{}, sum...)
		}
	}
	for _, g := range t.groups {
		for _, held := range g.holds {
			g.thrust = max(g.thrust, 0.025*max(held.thrust, held.pull))
			g.pull = g.thrust
		}
	}
}

// rake gives how far a leg of the body leans in, each way, for each metre of height.
func (o *shape) rake() float64 {
	return (o.levels[0].width - o.levels[1].width) / (2 * o.levels[1].height)
}

func (t *tower) noteReactions(c *loadCase, r response) {
	e := &t.forces
	for k := range 4 {
		reaction, foot := r.reaction(k), t.corner(0, k)
		if e.thrust, e.lift = max(e.thrust, reaction[2]), max(e.lift, -reaction[2]); c.main {
			e.mainThrust, e.mainLift = max(e.mainThrust, reaction[2]), max(e.mainLift, -reaction[2])
		}
		left := func(axis int) float64 {
			return math.Abs(reaction[axis] + math.Copysign(t.rake(), foot[axis])*reaction[2])
		}
		e.side, e.bothSides = max(e.side, left(0), left(1)), max(e.bothSides, left(0)+left(1))
		e.slide = max(e.slide, math.Abs(reaction[0]), math.Abs(reaction[1]))
	}
}

func (t *tower) analysis(root *design.Sheet) {
	root.Section("Analysis as a space truss")
	s := root.Part("truss")
	s.Say("The main members are pin-ended bars on four pinned feet, solved by the stiffness method. The normal case and each broken wire are run " +
		"for both weight spans and both directions of wind. So are wind along the line, and wind at 45° with half the wind on the wires and 1.2 times that on the tower. " +
		"Construction has no wind, twice the wires' vertical loads and 5 kN of lineman and tackle at an arm tip, with the wires whole and with each broken.")
	s.Value("cases", "Load cases", "n_t", float64(len(t.cases)), unit.None)
	var shear, moment, vertical float64
	for k := range 4 {
		reaction := t.forces.normal.reaction(k)
		shear, moment, vertical = shear-reaction[0], moment+reaction[2]*t.corner(0, k)[0], vertical+reaction[2]
	}
	s.Value("shear", "Sum of the transverse reactions, in the normal case", "F_R", shear, unit.KN)
	s.Value("vertical_load", "Sum of the vertical reactions", "P_R", vertical, unit.KN)
	s.Value("moment", "Their moment", "M_R", moment, unit.KNm)
	s.Check("balance", "The reactions balance the loading tree", "max(F_R/F_n, F_n/F_R, P_R/P_n, P_n/P_R, M_R/M_n, M_n/M_R) <= 1.001", unit.None, "").Rule()
	thrust := s.Value("main_thrust", "Greatest thrust on a foot in the normal and broken-wire cases, to compare with $C_s$", "C_m", t.forces.mainThrust, unit.KN)
	lift := s.Value("main_lift", "Greatest lift, to compare with $U_s$", "U_m", t.forces.mainLift, unit.KN)
	if max(math.Abs(thrust.Value-s.Get("C_0")), math.Abs(lift.Value-s.Get("U_0"))) > 0.02*s.Get("C_0") {
		s.Warn("The truss's reactions differ from those of statics by over 2 %. The footings take the greater.")
	}
	if s.Value("deflection", "Sway of the peak in the normal case", "delta", 1000*t.forces.normal[len(t.forces.normal)-1], unit.MM).Value > 10*s.Get("H") {
		s.Warn("The peak sways {delta} mm at the ultimate load, which is over a hundredth of the height: a wider base or cage would stiffen it.")
	}
	t.bottomLeg(root)
}

// bottomLeg works C_l and U_l, the forces in the bottom leg if the diagonals do not help it.
func (t *tower) bottomLeg(root *design.Sheet) {
	root.Heading("Bottom leg, by statics about the crossing of its diagonals")
	leg := root.Part("leg")
	crossing := leg.Step("crossing_height", "Height of the crossing", "z_x = z_1*b_0/(b_0 + b_1)", unit.M).Value
	leg.Bind("b", leg.Step("crossing_width", "Width there", "b_x = 2*b_0*b_1/(b_0 + b_1)", unit.M))
	leg.Step("length", "Length of the leg", "l = sqrt(z_1^2 + (b_0 - b_1)^2/2)", unit.M).BindIn(root, "l")
	leg.Bind("C_s", t.worstLeg(leg, crossing, true)).Step("compression", "Compression", "C_l = C_s*l/z_1", unit.KN).BindIn(root, "C_l")
	leg.Bind("U_s", t.worstLeg(leg, crossing, false)).Step("tension", "Tension", "U_l = U_s*l/z_1", unit.KN).BindIn(root, "U_l")
}

// legStatics gives the compression and the tension of the bottom leg, without printing them.
func (t *tower) legStatics(s *design.Sheet) (thrust, pull float64) {
	s.Try(func() {
		scope := s.Part("")
		t.bottomLeg(scope)
		thrust, pull = scope.Get("C_l"), scope.Get("U_l")
	})
	return thrust, pull
}
