package undergroundtank

import (
	"strconv"
	"strings"

	"structbook/calc/internal/design"
	"structbook/calc/internal/draw"
	"structbook/calc/internal/unit"
)

var (
	caseNames    = [2]string{full: "full", empty: "empty"}
	caseHeadings = [2]string{full: "Case 1: full", empty: "Case 2: empty"}
	curveNames   = [4]string{"Full, corner fixed", "Full, corner turns", "Empty, corner fixed", "Empty, corner turns"}
)

// caseSteps gives a way to work the steps of one case. In its formulas, # stands for the case's suffix.
func caseSteps(s *design.Sheet, i int) func(id, label, text, units string) {
	return func(id, label, text, units string) {
		s.Step(id+"_"+caseNames[i], label, strings.ReplaceAll(text, "#", strconv.Itoa(i+1)), units)
	}
}

func roofLoad(s *design.Sheet) {
	s.Step("roof.load", "Load on the roof", "w = gamma_c*t_r/1000 + w_f + w_l", unit.KNPerM2)
}

// strip works the base under each case, with the corner fixed and then free to turn.
func (t *tank) strip(s *design.Sheet) {
	s.Section("The strip across the width")
	s.Step("base.span", "Span between the walls' middles", "l = B + t_w/1000", unit.M)
	s.Step("base.overhang", "Edge to the middle of a wall", "a = e + t_w/2000", unit.M)
	roofLoad(s)
	s.Step("wall.load", "Load that a wall brings down", "P_w = gamma_c*t_w/1000*H + w*B_o/2", unit.KNPerM)
	s.Step("frame.wall_share", "The wall's share of the corner's stiffness", "k_w = 3*t_w^3/H/(3*t_w^3/H + 2*t_b^3/l)", unit.None)
	for i := range caseNames {
		step := caseSteps(s, i)
		s.Heading(caseHeadings[i])
		t.reaction(s, i)
		step("base.end_moment", "Base at a wall, corner fixed", "M_b# = M_f# + M_t#", unit.KNmPerM)
		step("base.mid_moment", "Middle of the base", "M_m# = M_b# + q_#*l^2/8", unit.KNmPerM)
		step("frame.corner_moment", "Foot of the wall, when the corner turns", "M_c# = M_f#*(1 - k_w) - (M_t# + q_#*l^2/12)*k_w", unit.KNmPerM)
		step("frame.base_end_moment", "Base at a wall then", "M'_b# = M_c# + M_t#", unit.KNmPerM)
		step("frame.base_mid_moment", "Middle of the base then", "M'_m# = M'_b# + q_#*l^2/8", unit.KNmPerM)
		if t.turnedWall(s, i); i == full {
			t.longToes(s)
		}
	}
	s.Say("The truth lies between a fixed corner and one that turns, so each member is designed for both, full and empty.")
	s.Plot("Moments in a wall", func() draw.Plot { return t.momentPlot(s) })
}

// longToes adds the foot moment M_x and its shear, where the toes are so long that the water's weight turns them up
// against the walls.
func (t *tank) longToes(s *design.Sheet) {
	const spread, moment = "p_1*B/(B_o + 2*e)", "M_c1 + k_w*(q_x*a^2/2 + (p_1 - q_x)*l^2/12)"
	if t.turnedUp = s.Eval(strings.ReplaceAll(moment, "q_x", spread)) > s.Get("M_f1"); !t.turnedUp {
		return
	}
	s.Say("The toes are long. If the water's weight spreads under them too, they turn up and add to the moment at the wall's foot.")
	s.Step("base.water_spread", "The water's weight, spread over the whole base", "q_x = "+spread, unit.KNPerM2)
	s.Step("frame.spread_moment", "Foot of the wall then", "M_x = "+moment, unit.KNmPerM)
	s.Step("frame.spread_shear", "The greatest shear at the foot", "V_1 = max(V_1, V_f1 + (M_x - M_f1)/H)", unit.KNPerM)
}

// turnedWall works the wall with the moment M_c of a turning corner at its foot, and the worse of the two corners' forces.
func (t *tank) turnedWall(s *design.Sheet, i int) {
	step, suffix := caseSteps(s, i), strconv.Itoa(i+1)
	s.Value("frame.wall_span_moment_"+caseNames[i], "Span moment of the wall as the corner turns, from 400 depths", "M'_s"+suffix,
		t.loads[i].span(s.Get("M_c"+suffix)), unit.KNmPerM)
	step("frame.foot_shear", "Shear at its foot then", []string{"V_c1 = V_f1 + (M_c1 - M_f1)/H", "V_c2 = V_f2 - (M_c2 - M_f2)/H"}[i], unit.KNPerM)
	step("wall.greatest_shear", "The greater shear at the foot", "V_# = max(V_f#, abs(V_c#))", unit.KNPerM)
	step("roof.prop_force", "The greater force on the roof", "R_p# = P_# - min(V_f#, V_c#)", unit.KNPerM)
}

// reaction works the soil's net pressure q under the base, and the toe's moment M_t at the wall's middle.
func (t *tank) reaction(s *design.Sheet, i int) {
	if i == full {
		s.Step("base.net_pressure_full", "Upward pressure that bends the base", "q_1 = 2*P_w/(B_o + 2*e)", unit.KNPerM2)
		s.Step("base.toe_moment_full", "Moment of a toe", "M_t1 = -q_1*a^2/2", unit.KNmPerM)
		return
	}
	rule := "q_2 = 2*(P_w + g*e)/(B_o + 2*e)"
	if t.wet {
		rule = "q_2 = max(2*(P_w + g*e)/(B_o + 2*e), gamma_w*h_w - gamma_c*t_b/1000)"
	}
	s.Step("base.toe_load", "Soil and surcharge on a toe", "g = gamma_s*H + q_s", unit.KNPerM2)
	s.Step("base.net_pressure_empty", "Upward pressure that bends the base", rule, unit.KNPerM2)
	s.Step("base.toe_moment_empty", "Moment of a toe", "M_t2 = g*e*(a - e/2) - q_2*a^2/2", unit.KNmPerM)
}

func (t *tank) momentPlot(s *design.Sheet) draw.Plot {
	plot := draw.Plot{XLabel: "Moment, kN.m/m (positive stretches the inside)", YLabel: "Depth, m", YDown: true, Height: 45}
	for n, foot := range []string{"M_f1", "M_c1", "M_f2", "M_c2"} {
		curve := draw.Series{Name: curveNames[n]}
		for _, at := range draw.Spread(41, draw.Point{}, draw.P(0, s.Get("H"))) {
			curve.Points = append(curve.Points, draw.P(t.loads[n/2].moment(at.Y, s.Get(foot)), at.Y))
		}
		plot.Series = append(plot.Series, curve)
	}
	return plot
}
