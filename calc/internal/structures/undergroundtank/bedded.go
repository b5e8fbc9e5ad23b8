package undergroundtank

import (
	"math"
	"strconv"

	"structbook/calc/internal/analysis/bedded"
	"structbook/calc/internal/design"
	"structbook/calc/internal/draw"
	"structbook/calc/internal/unit"
)

// bending is the worst that the strips of a wide base have in one case. Moments are magnitudes, but for the corner's.
type bending struct {
	corner, top, bottom, shear, pressure float64
	imbalance                            float64 // the share of the load that the soil's pressure misses
}

// beddedStrip takes the place of strip in a tank with columns. A base so wide does not spread the walls' weight evenly.
func (t *tank) beddedStrip(s *design.Sheet) {
	s.Section("The base on elastic soil")
	s.Say("A 1 m strip is solved each way, as a free beam on elastic soil under the walls, the rows of columns and the soil on the toes. " +
		"The water, the uplift and the base's own weight are even, and do not bend it. The corner is first fixed, and then turns with the wall.")
	s.Step("base.overhang", "Edge to the middle of a wall", "a = e + t_w/2000", unit.M)
	s.Step("wall.load", "Load that a wall brings down", "P_w = gamma_c*t_w/1000*H + w*(l + t_w/1000)/2", unit.KNPerM)
	s.Step("base.column_pressure", "Load that the columns bring down, on each square metre", "q_c = w + gamma_c*H*(c_c/1000)^2/(l*l_L)", unit.KNPerM2)
	s.Step("base.toe_load", "Soil and surcharge on a toe, when empty", "g = gamma_s*H + q_s", unit.KNPerM2)
	if s.Derive("subgrade_modulus", "Stiffness of the soil, by Bowles's rule with a safety factor of 3", "k_g = 40*3*q_a"); !s.Given("subgrade_modulus") {
		s.Warn("The soil's stiffness is estimated from its bearing capacity, as {k_g} kN/m³. Softer soil needs thicker walls and base: " +
			"give subgrade_modulus from the soil report.")
	}
	s.Step("base.elastic_length", "Elastic length of the uncracked base", "l_e = (4*1000*E_c*(t_b/1000)^3/(12*k_g))^(1/4)", unit.M)
	s.Step("frame.wall_stiffness", "Moment that turns the foot of a propped wall through a radian", "K_w = 3*1000*E_c*(t_w/1000)^3/(12*H)", unit.KNmPerM)
	var imbalance float64
	for i, name := range caseNames {
		value := func(id, label, symbol string, number float64, units string) {
			s.Value(id+"_"+name, label, symbol+strconv.Itoa(i+1), number, units)
		}
		s.Heading(caseHeadings[i])
		worst := solveBase(s, i)
		value("frame.corner_moment", "Foot of the wall, when the corner turns", "M_c", worst.corner, unit.KNmPerM)
		value("base.mid_moment", "Greatest moment that stretches the top", "M_m", worst.top, unit.KNmPerM)
		value("base.bottom_moment", "Greatest moment that stretches the bottom", "M_n", worst.bottom, unit.KNmPerM)
		value("base.greatest_shear", "Greatest shear", "V_b", worst.shear, unit.KNPerM)
		value("base.net_pressure", "Greatest pressure that these loads put on the soil", "q_", worst.pressure, unit.KNPerM2)
		t.turnedWall(s, i)
		imbalance = max(imbalance, worst.imbalance)
	}
	s.Heading("Equilibrium and bearing")
	s.Value("base.imbalance", "Load that the soil's pressure leaves unbalanced, rounded up", "r_p", math.Floor(1e4*imbalance+1)/100, unit.Percent)
	s.Check("base.balanced", "The strips are in equilibrium", "r_p <= 1", unit.Percent, "").Grow().Rule()
	s.Check("base.edge_bearing", "The soil carries the edge", "max(q_1 + gamma_w*H, q_2) + gamma_c*t_b/1000 <= q_a", unit.KNPerM2, "IS 456 34.1").Grow()
	s.Plot("Moments in the base, from an edge to the middle of the width", func() draw.Plot { return basePlot(s) })
	s.Plot("Moments in a wall", func() draw.Plot { return t.momentPlot(s) })
}

// baseLoads gives the strip that spans a side in so many bays, and its loads in one case.
func baseLoads(s *design.Sheet, side, bays string, loadCase int) (bedded.Strip, []bedded.Action) {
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
	const slices = 4
	for i := 0.5; loadCase == empty && i < slices; i++ {
		loads = append(loads, bedded.Action{At: toe * i / slices, Force: s.Get("g") * toe / slices})
	}
	return bedded.Strip{Length: span + 2*wall, Elastic: s.Get("l_e"), Modulus: s.Get("k_g")}, loads
}

// corners solves a strip with the wall's fixed-foot moment on it, and then with the corner free to turn. The wall is
// the first load. It gives the moment at the turning corner too.
func corners(strip bedded.Strip, loads []bedded.Action, fixed, wallStiffness float64) (solved [2]bedded.Solved, turning float64) {
	wall := &loads[0]
	loose, perMoment := strip.Solve(loads...).At(wall.At).Tilt, strip.Solve(bedded.Action{At: wall.At, Couple: 1}).At(wall.At).Tilt
	turning = (fixed - wallStiffness*loose) / (1 + wallStiffness*perMoment)
	for i, moment := range [2]float64{fixed, turning} {
		wall.Couple = moment
		solved[i] = strip.Solve(loads...)
	}
	return solved, turning
}

func footMoment(s *design.Sheet, loadCase int) float64 {
	return s.Get([2]string{full: "M_f1", empty: "M_f2"}[loadCase])
}

func solveBase(s *design.Sheet, loadCase int) bending {
	const stations, beside = 60, 1e-9
	fixed := footMoment(s, loadCase)
	worst := bending{corner: fixed}
	for _, way := range [2][2]string{{"B", "n_B"}, {"L", "n_L"}} {
		strip, loads := baseLoads(s, way[0], way[1], loadCase)
		solved, turning := corners(strip, loads, fixed, s.Get("K_w"))
		if math.Abs(turning-fixed) > math.Abs(worst.corner-fixed) {
			worst.corner = turning
		}
		for _, beam := range solved {
			hold := func(x float64) float64 {
				at := beam.At(x)
				worst.top, worst.bottom = max(worst.top, at.Hogging), max(worst.bottom, -at.Hogging)
				worst.shear, worst.pressure = max(worst.shear, math.Abs(at.Shear)), max(worst.pressure, at.Pressure)
				return at.Pressure
			}
			var carried, load float64
			for i, step := 0.5, strip.Length/(2*stations); i < stations; i++ {
				carried += step * hold(i*step)
			}
			for _, action := range loads {
				load += action.Force
				hold(max(0, action.At-beside))
				hold(min(action.At, strip.Length/2-beside))
			}
			hold(0)
			worst.imbalance = max(worst.imbalance, math.Abs(carried/load-1))
		}
	}
	return worst
}

func basePlot(s *design.Sheet) draw.Plot {
	plot := draw.Plot{XLabel: "From the edge, m", YLabel: "Moment, kN.m/m (positive stretches the top)"}
	for loadCase := range caseNames {
		strip, loads := baseLoads(s, "B", "n_B", loadCase)
		solved, _ := corners(strip, loads, footMoment(s, loadCase), s.Get("K_w"))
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
