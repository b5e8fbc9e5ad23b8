package undergroundtank

import (
	"structbook/calc/internal/design"
	"structbook/calc/internal/draw"
	"structbook/calc/internal/unit"
)

var caseNames = [2]string{full: "full", empty: "empty"}

// strip works the base under each case, with the corner fixed and then free to turn. It leaves each case's figures
// on the sheet with the suffix 1 (full) or 2 (empty), for the members to gather.
func (t *tank) strip(s *design.Sheet) {
	s.Section("The strip across the width")
	s.Step("base.span", "Span between the walls' middles", "l = B + t_w/1000", unit.M)
	s.Step("base.overhang", "Edge to the middle of a wall", "a = e + t_w/2000", unit.M)
	s.Step("roof.load", "Load on the roof", "w = gamma_c*t_r/1000 + w_f + w_l", unit.KNPerM2)
	s.Step("wall.load", "Load that a wall brings down", "P_w = gamma_c*t_w/1000*H + w*B_o/2", unit.KNPerM)
	s.Step("frame.wall_share", "The wall's share of the corner's stiffness", "k_w = 3*t_w^3/H/(3*t_w^3/H + 2*t_b^3/l)", unit.None)
	for i, name := range caseNames {
		c := t.cases[i].Part("")
		s.Heading([]string{"Full", "Empty"}[i])
		t.reaction(c, i)
		c.Step("base.end_moment_"+name, "Base at a wall, corner fixed", "M_b = M_f + M_t", unit.KNmPerM)
		c.Step("base.mid_moment_"+name, "Middle of the base", "M_m = M_b + q*l^2/8", unit.KNmPerM)
		corner := c.Step("frame.corner_moment_"+name, "Foot of the wall, when the corner turns", "M_c = M_f*(1 - k_w) - (M_t + q*l^2/12)*k_w", unit.KNmPerM)
		c.Value("frame.wall_span_moment_"+name, "Span moment of the wall then, searched for at 400 depths", "M'_s", t.loads[i].span(corner.Value), unit.KNmPerM)
		c.Step("frame.base_end_moment_"+name, "Base at a wall then", "M'_b = M_c + M_t", unit.KNmPerM)
		c.Step("frame.base_mid_moment_"+name, "Middle of the base then", "M'_m = M'_b + q*l^2/8", unit.KNmPerM)
		c.Step("frame.foot_shear_"+name, "Shear at the foot then", []string{"V_c = V_f + (M_c - M_f)/H", "V_c = V_f - (M_c - M_f)/H"}[i], unit.KNPerM)
		c.Step("wall.greatest_shear_"+name, "The greater shear at the foot", "V = max(V_f, abs(V_c))", unit.KNPerM)
		c.Step("roof.prop_force_"+name, "The greater force on the roof", "R_p = P - min(V_f, V_c)", unit.KNPerM)
		for _, symbol := range gathered {
			s.Bind(symbol[1+i], c.Ref(symbol[0]))
		}
	}
	s.Say("The truth lies between a fixed corner and one that turns, so each member is designed for both, full and empty.")
	s.Plot("Moments in a wall", func() draw.Plot { return t.momentPlot(s) })
}

// gathered gives each symbol of a case, and its names when full and when empty.
var gathered = func() (names [][3]string) {
	for _, symbol := range []string{"M_f", "M_s", "M_t", "M_b", "M_m", "M_c", "M'_s", "M'_b", "M'_m", "R_p"} {
		names = append(names, [3]string{symbol, symbol + "1", symbol + "2"})
	}
	return append(names, [3]string{"q", "q_1", "q_2"}, [3]string{"V", "V_1", "V_2"})
}()

// reaction works the soil's net pressure q under the base, and the toe's moment M_t at the wall's middle.
func (t *tank) reaction(c *design.Sheet, i int) {
	if i == full {
		c.Step("base.net_pressure_full", "Upward pressure that bends the base", "q = 2*P_w/(B_o + 2*e)", unit.KNPerM2)
		c.Step("base.toe_moment_full", "Moment of a toe", "M_t = -q*a^2/2", unit.KNmPerM)
		return
	}
	rule := "q = 2*(P_w + g*e)/(B_o + 2*e)"
	if t.wet {
		rule = "q = max(2*(P_w + g*e)/(B_o + 2*e), gamma_w*h_w - gamma_c*t_b/1000)"
	}
	c.Step("base.toe_load", "Soil and surcharge on a toe", "g = gamma_s*H + q_s", unit.KNPerM2).BindIn(t.cases[empty], "g")
	c.Step("base.net_pressure_empty", "Upward pressure that bends the base", rule, unit.KNPerM2)
	c.Step("base.toe_moment_empty", "Moment of a toe", "M_t = g*e*(a - e/2) - q*a^2/2", unit.KNmPerM)
}

func (t *tank) momentPlot(s *design.Sheet) draw.Plot {
	plot := draw.Plot{XLabel: "Moment, kN.m/m (positive stretches the inside)", YLabel: "Depth, m", YDown: true, Height: 45}
	for n, foot := range []string{"M_f1", "M_c1", "M_f2", "M_c2"} {
		curve := draw.Series{Name: []string{"Full, corner fixed", "Full, corner turns", "Empty, corner fixed", "Empty, corner turns"}[n]}
		for _, at := range draw.Spread(41, draw.Point{}, draw.P(0, s.Get("H"))) {
			curve.Points = append(curve.Points, draw.P(t.loads[n/2].moment(at.Y, s.Get(foot)), at.Y))
		}
		plot.Series = append(plot.Series, curve)
	}
	return plot
}
