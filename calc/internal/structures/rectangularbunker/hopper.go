package rectangularbunker

import (
	"structbook/calc/internal/codes/is456"
	"structbook/calc/internal/design"
	"structbook/calc/internal/members"
	"structbook/calc/internal/structures/bins"
	"structbook/calc/internal/unit"
	"structbook/calc/record"
)

// plate is one sloping side of the hopper.
type plate struct {
	sheet                *design.Sheet
	slope, tension       design.Figure
	inner, outer, sloped record.Bar
}

// plateSteps are the formulas that differ between the long plates and the short.
var plateSteps = [2]struct{ slope, width, slant, tension, pressure, span, pull string }{
	{"theta_L = atan(2*h/(B - a))", "c_L = (L + a)/2", "s_L = h/sin(theta_L)", "N_L = f*W_h/(2*(L + B)*sin(theta_L))",
		"p_L" + normalPressure, "l_L = c_L + t/1000", "T_L = f*p_S*c_S/2*sin(theta_L)/sin(theta_S)^2"},
	{"theta_S = atan(2*h/(L - a))", "c_S = (B + a)/2", "s_S = h/sin(theta_S)", "N_S = f*W_h/(4*B*sin(theta_S))",
		"p_S" + normalPressure, "l_S = c_S + t/1000", "T_S = f*p_L*c_L/2*sin(theta_S)/sin(theta_L)^2"},
}

const normalPressure = " = w*z*(cos(theta)^2 + cos(phi)^2*sin(theta)^2) + g*cos(theta)"

var plateSymbols = [2]struct{ slope, width, slant, pressure, span string }{
	{"theta_L", "c_L", "s_L", "p_L", "l_L"}, {"theta_S", "c_S", "s_S", "p_S", "l_S"},
}

func (b *bunker) hopperPlates(root *design.Sheet) {
	root.Section("Hopper")
	s := root.Part("hopper").Member("Hopper", "H").SizedBy("hopper_thickness").BarsFrom("hopper_bar_diameter")
	openStrip(s, "hopper_thickness", "c_h")
	s.Step("unit_weight", "Weight of a plate and its lining", "g = gamma_c*(t + t_l)/1000", unit.KNPerM2)
	s.Step("mid_depth", "Depth of material at mid-height", "z = H + h/2 + s/2", unit.M)
	for i, side := range sides {
		p, steps, symbols := &b.plates[i], plateSteps[i], plateSymbols[i]
		if p.sheet = side.open(s, side.plate); i == b.distinct() {
			for _, pair := range [...][2]string{{"theta_S", "theta_L"}, {"c_S", "c_L"}, {"s_S", "s_L"}, {"p_S", "p_L"}, {"l_S", "l_L"}} {
				s.Bind(pair[0], s.Ref(pair[1]))
			}
			break
		}
		b.heading(s, side, " plates: shape and pressure")
		p.slope = p.sheet.Step("slope", "Slope", steps.slope, unit.Deg).BindIn(s, symbols.slope).BindIn(p.sheet, "theta")
		bins.WarnOfFlow(s, p.slope.Value)
		p.sheet.Step("slant", "Length down the slope", steps.slant, unit.M).BindIn(s, symbols.slant).BindIn(p.sheet, "s_p")
		p.sheet.Step("mid_width", "Width at mid-height", steps.width, unit.M).BindIn(s, symbols.width).BindIn(p.sheet, "c_p")
		p.sheet.Step("span", "Span there", steps.span, unit.M).BindIn(s, symbols.span).BindIn(p.sheet, "l_p")
		p.sheet.Step("normal_pressure", "Normal pressure there", steps.pressure, unit.KNPerM2).BindIn(s, symbols.pressure).BindIn(p.sheet, "p_n")
	}
	s.Heading("The whole hopper")
	s.Step("weight", "Its weight", "W_k = 2*g*(c_L*s_L + c_S*s_S)", unit.KN).BindIn(root, "W_k")
	s.Step("load", "Load that hangs from the walls", "W_h = W_m + W_k", unit.KN).BindIn(root, "W_h")
	s.Step("corner_moment", "Moment at a corner, at mid-height", "M_h = f*(p_L*l_L^3 + p_S*l_S^3)/(12*(l_L + l_S))", unit.KNmPerM)
	var cut design.Figure
	for i := range b.distinct() {
		if steel := b.plate(i); steel.Value > cut.Value {
			cut = steel
		}
	}
	if b.square {
		b.plates[1] = b.plates[0]
	}
	s.Heading("Outlet")
	b.trimmers = members.Opening{Size: s.Ref("a"), Cut: cut, Square: true}.Trim(s.Part("outlet"))
	s.Measure(record.Concrete, "Hopper", "V_c = 2*t/1000*(l_L*s_L + l_S*s_S)")
	s.Measure(record.Formwork, "Both faces of the hopper", "A_f = 4*(l_L*s_L + l_S*s_S)")
}

// plate works one pair of plates, and gives the steel down their slope.
func (b *bunker) plate(i int) design.Figure {
	p, steps := &b.plates[i], plateSteps[i]
	s := p.sheet
	b.heading(s, sides[i], " plates: forces and steel")
	p.tension = s.Step("slope_tension", "Tension down the slope, at the top edge", steps.tension, unit.KNPerM).BindIn(s, "N")
	s.Step("slope_steel", "Steel for it, both faces", "A_s = N*1000/(0.87*f_y)", unit.MM2PerM)
	actions := frameActions{corner: s.Ref("M_h"),
		span:    s.Step("span_moment", "Moment at mid-span", "M_s = f*p_n*l_p^2/8 - M_h", unit.KNmPerM),
		tension: s.Step("horizontal_tension", "Level pull from the neighbouring plates", steps.pull, unit.KNPerM)}
	actions.steel(s)
	if b.square {
		s.Say("The second pair of plates has the figures of the first.")
		other := b.plates[1].sheet
		repeated(other, "slope", "Slope", "theta_2 = x", p.slope, unit.Deg)
		repeated(other, "normal_pressure", "Normal pressure", "p_2 = x", s.Ref("p_n"), unit.KNPerM2)
		repeated(other, "slope_tension", "Tension down the slope", "N_2 = x", p.tension, unit.KNPerM)
		repeated(other, "slope_steel", "Steel for it", "A_2 = x", s.Ref("A_s"), unit.MM2PerM)
		actions.repeat(other, "horizontal_tension")
	}

	b.heading(s, sides[i], " plates: level bars")
	inner, outer := actions.bars(s, s.Step("shear", "Shear at $d$ from a corner", "V_u = f*p_n*max(0, c_p/2 - d/1000)", unit.KNPerM))
	slant, through := s.Get("s_p"), 2*s.Eval("(t - c_h)/1000")
	level := func(mat members.Mat, role string) record.Bar {
		leg := is456.Anchorage(s, mat.Diameter.Value)
		return s.Bar(mat.Bars(role, b.like()*mat.Across(slant)).You(leg, s.Get("c_p")+through, leg).Varying(s.Get("a")+through, s.Get("L_e")+through).InTension())
	}
	p.inner, p.outer = level(inner, "level, inner face"), level(outer, "level, outer face")

	// The top edge is held by the wall, and bends down the slope as the wall's foot does.
	b.heading(s, sides[i], " plates: bars down the slope")
	down := s.Part("down")
	openInnerLayer(down, s.Ref("c_h"), inner.Diameter)
	moment := down.Step("moment", "Moment down the slope, at the top edge", "M_v = f*p_n*l_p^2/24", unit.KNmPerM)
	down.Step("least", "Least steel on a face", "A_least = max(A_s/2, p_v_min/100*1000*t/2)", unit.MM2PerM)
	mat := members.Face{Moment: moment, Tension: p.tension, Least: down.Ref("A_least"), Where: "down the slope on each face, measured at the top"}.Design(down)
	mean := slant * (s.Get("L_e") + s.Get("a")) / (2 * s.Get("L_e")) // those near the corners stop at the valleys
	p.sloped = s.Bar(mat.Bars("down the slope, each face", 2*b.like()*mat.Across(s.Get("L_e"))).
		Bent(mean+0.15, is456.Anchorage(s, mat.Diameter.Value), 90-p.slope.Value).Varying(0.3, slant).InTension())
	return s.Ref("A_s")
}
