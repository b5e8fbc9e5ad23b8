package undergroundtank

import (
	"math"
	"strconv"

	"structbook/calc/internal/analysis/bedded"
	"structbook/calc/internal/design"
	"structbook/calc/internal/draw"
	"structbook/calc/internal/unit"
)

// state is what is in the tank and round it.
type state struct{ water, backfill bool }

var caseStates = [2]state{full: {water: true}, empty: {backfill: true}}

// bending is the worst that the strips of a wide base have in one case.
type bending struct {
	top, bottom, shear, pressure float64 // magnitudes
	turn                         float64 // what a turning corner adds to the signed moment at the wall's foot
	imbalance                    float64 // the share of the load that the soil's pressure misses
}

// beddedStrip takes the place of strip in a tank with columns. A base so wide does not spread the walls' weight evenly.
func (t *tank) beddedStrip(s *design.Sheet) {
	s.Section("The base on elastic soil")
	s.Say("A 1 m strip is solved each way, as a free beam on elastic soil under the walls, the rows of columns, the water between the walls " +
		"and the soil on the toes. The uplift and the base's own weight are even, and do not bend it. " +
		"A wall's foot moment and shear act at the top of the base. The corner is first fixed, and then turns with the wall.")
	s.Step("base.overhang", "Edge to the middle of a wall", "a = e + t_w/2000", unit.M)
	s.Step("wall.load", "Load that a wall brings down", "P_w = gamma_c*t_w/1000*H + w*(l + t_w/1000)/2", unit.KNPerM)
	s.Step("base.column_pressure", "Load that the columns bring down, on each square metre", "q_c = w + gamma_c*H*(c_c/1000)^2/(l*l_L)", unit.KNPerM2)
	s.Step("base.toe_load", "Soil and surcharge on a toe", "g = gamma_s*H + q_s", unit.KNPerM2)
	if s.Derive("subgrade_modulus", "Stiffness of the soil, by Bowles's rule with a safety factor of 3", "k_g = 40*3*q_a"); !s.Given("subgrade_modulus") {
		s.Warn("The soil's stiffness is estimated from its bearing capacity, as {k_g} kN/m³. Softer soil needs thicker walls and base: " +
			"give subgrade_modulus from the soil report.")
	}
	if s.Get("e") > 0.5 {
		s.Warn("With toes of {e} m, strips can understate the moments on the inner faces of a wide tank by a quarter. Check the base as a plate on the soil.")
	}
	s.Step("base.elastic_length", "Elastic length of the uncracked base", "l_e = (4*1000*E_c*(t_b/1000)^3/(12*k_g))^(1/4)", unit.M)
	s.Step("frame.wall_stiffness", "Moment that turns the foot of a propped wall through a radian", "K_w = 3*1000*E_c*(t_w/1000)^3/(12*H)", unit.KNmPerM)
	var imbalance float64
	report := func(name, suffix string, worst bending) {
		s.Value("base.mid_moment_"+name, "Greatest moment that stretches the top", "M_m"+suffix, worst.top, unit.KNmPerM)
		s.Value("base.bottom_moment_"+name, "Greatest moment that stretches the bottom", "M_n"+suffix, worst.bottom, unit.KNmPerM)
		s.Value("base.greatest_shear_"+name, "Greatest shear", "V_b"+suffix, worst.shear, unit.KNPerM)
		s.Value("base.net_pressure_"+name, "Greatest pressure that these loads put on the soil", "q_"+suffix, worst.pressure, unit.KNPerM2)
		imbalance = max(imbalance, worst.imbalance)
	}
	for i, name := range caseNames {
		s.Heading(caseHeadings[i])
		suffix, worst := strconv.Itoa(i+1), solveBase(s, caseStates[i])
		report(name, suffix, worst)
		s.Value("frame.strip_moment_"+name, "Foot of the wall, when the strip's corner turns", "M_k"+suffix, s.Get("M_f"+suffix)+worst.turn, unit.KNmPerM)
		caseSteps(s, i)("frame.corner_moment", "A fifth more, since the four walls settle as one and load the middle of each side", "M_c# = 1.2*M_k#", unit.KNmPerM)
		t.turnedWall(s, i)
	}
	s.Heading("Case 3: the worse of full with backfill, and empty without")
	s.Say("The walls lie between cases 1 and 2 then, but the base and the soil may not.")
	report("other", "3", solveBase(s, state{water: true, backfill: true}, state{}))
	s.Heading("Equilibrium and bearing")
	s.Value("base.imbalance", "Load that the soil's pressure leaves unbalanced, rounded up", "r_p", math.Floor(1e4*imbalance+1)/100, unit.Percent)
	s.Check("base.balanced", "The strips are in equilibrium", "r_p <= 1", unit.Percent, "").Grow().Rule()
	s.Check("base.edge_bearing", "The soil carries the greatest pressure", "max(q_1, q_2, q_3) + gamma_c*t_b/1000 <= q_a", unit.KNPerM2, "IS 456 34.1").Grow()
	s.Plot("Moments in the base, from an edge to the middle of the width", func() draw.Plot { return basePlot(s) })
	s.Plot("Moments in a wall", func() draw.Plot { return t.momentPlot(s) })
}

// baseLoads gives the strip that spans a side in so many bays, and its loads. The wall is the first.
func baseLoads(s *design.Sheet, side, bays string, now state) (bedded.Strip, []bedded.Action) {
	toe, wall, count := s.Get("e"), s.Get("a"), int(s.Get(bays))
	span := s.Get(side) + s.Get("t_w")/1000
	loads := []bedded.Action{{At: wall, Force: s.Get("P_w")}}
	for row, bay := 1, span/float64(count); 2*row <= count; row++ {
		load := bedded.Action{At: wall + bay*float64(row), Force: s.Get("q_c") * bay}
		if 2*row == count {
			load.Force /= 2
		}
		loads = append(loads, load)
	}
	if now.water {
		loads = append(loads, bedded.Action{At: 2*wall - toe, Even: s.Get("p_1")})
	}
	if now.backfill {
		loads = append(loads, bedded.Action{Even: s.Get("g")}, bedded.Action{At: toe, Even: -s.Get("g")})
	}
	return bedded.Strip{Length: span + 2*wall, Elastic: s.Get("l_e"), Modulus: s.Get("k_g")}, loads
}

// fixedFoot gives the signed moment and the outward shear at a wall's fixed foot.
func fixedFoot(s *design.Sheet, now state) (moment, shear float64) {
	if now.water {
		moment, shear = s.Get("M_f1"), s.Get("V_f1")
	}
	if now.backfill {
		moment, shear = moment+s.Get("M_f2"), shear-s.Get("V_f2")
	}
	return moment, shear
}

// corners solves a strip with the forces of the wall's fixed foot on it, and then with the corner free to turn. It
// gives what the turn adds to the moment at the foot too.
func corners(s *design.Sheet, strip bedded.Strip, loads []bedded.Action, now state) (solved [2]bedded.Solved, added float64) {
	wall, halfDepth, stiffness := &loads[0], s.Get("t_b")/2000, s.Get("K_w")
	moment, shear := fixedFoot(s, now)
	wall.Couple = moment + shear*halfDepth
	solved[0] = strip.Solve(loads...)
	// The foot is half a depth above the base's middle, so it moves sideways as it turns, and its shear has a lever.
	lever, perCouple := 1+halfDepth/s.Get("H"), strip.Solve(bedded.Action{At: wall.At, Couple: 1}).At(wall.At).Tilt
	added = -stiffness * lever * solved[0].At(wall.At).Tilt / (1 + stiffness*lever*lever*perCouple)
	wall.Couple += lever * added
	solved[1] = strip.Solve(loads...)
	return solved, added
}

func solveBase(s *design.Sheet, states ...state) (worst bending) {
	for _, now := range states {
		for _, way := range [2][2]string{{"B", "n_B"}, {"L", "n_L"}} {
			strip, loads := baseLoads(s, way[0], way[1], now)
			solved, added := corners(s, strip, loads, now)
			if math.Abs(added) > math.Abs(worst.turn) {
				worst.turn = added
			}
			for _, beam := range solved {
				worst.search(beam, loads)
			}
		}
	}
	return worst
}

// search takes in the greatest values along a strip, and on both sides of each load.
func (b *bending) search(beam bedded.Solved, loads []bedded.Action) {
	const stations, beside = 60, 1e-9
	hold := func(x float64) float64 {
		at := beam.At(x)
		b.top, b.bottom = max(b.top, at.Hogging), max(b.bottom, -at.Hogging)
		b.shear, b.pressure = max(b.shear, math.Abs(at.Shear)), max(b.pressure, at.Pressure)
		return at.Pressure
	}
	var carried, load float64
	for i, step := 0.5, beam.Length/(2*stations); i < stations; i++ {
		carried += step * hold(i*step)
	}
	for _, action := range loads {
		load += action.Force + action.Even*(beam.Length/2-action.At)
		hold(max(0, action.At-beside))
		hold(min(action.At, beam.Length/2-beside))
	}
	hold(0)
	b.imbalance = max(b.imbalance, math.Abs(carried/load-1))
}

func basePlot(s *design.Sheet) draw.Plot {
	plot := draw.Plot{XLabel: "From the edge, m", YLabel: "Moment, kN.m/m (positive stretches the top)"}
	for loadCase, now := range caseStates {
		strip, loads := baseLoads(s, "B", "n_B", now)
		solved, _ := corners(s, strip, loads, now)
		for i, beam := range solved {
			curve := draw.Series{Name: curveNames[2*loadCase+i]}
			for _, at := range draw.Spread(200, draw.Point{}, draw.P(strip.Length/2-1e-9, 0)) {
				curve.Points = append(curve.Points, draw.P(at.X, beam.At(at.X).Hogging))
			}
			plot.Series = append(plot.Series, curve)
		}
	}
	return plot
}
