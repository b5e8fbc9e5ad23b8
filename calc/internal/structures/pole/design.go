package pole

import (
	"fmt"
	"math"

	"structbook/calc/formula"
	"structbook/calc/internal/codes/is456"
	"structbook/calc/internal/design"
	"structbook/calc/internal/members"
	"structbook/calc/internal/unit"
	"structbook/calc/record"
)

type pole struct {
	cage     members.SquareCage
	stations []station // from the cross-arm down to the ground
	zones    []zone    // from the top down
	main     record.Bar
	lift     float64 // m, from the top to the lifting point
	block    float64 // m, the side of the concrete round the butt; 0 if there is none
}

func work(s *design.Sheet) {
	var p pole
	s.Section("Design constants")
	is456.LimitState(s, "material.")
	shape(s)
	wind(s)

	s.Section("Section at the ground")
	ground := demands(s.Part("ground").Bind("b", s.Ref("b_0")), s.Part("broken_wire"), 0)
	s.Step("pole.ultimate_transverse_load", "Load 0.6 m below the top, by which the pole is ordered and tested",
		"P_u = f*(M_w + M_p)/(h - 0.6)", unit.KN).Cite("IS 785")
	s.Section("Section at the cross-arm")
	s.Say("The torque does not fall with height, so the narrowest section that carries it is the worst in torsion.")
	arm := stationAt(s.Part("crossarm").SizedBy("top_width"), s.Ref("h_a"))

	steel := p.mainBars(s, arm, ground)
	p.stirrups(steel)
	p.handling(steel)
	p.planting(s, ground)
	p.quantities(s)
	p.drawings(s)
}

func shape(s *design.Sheet) {
	s.Section("Shape of the pole")
	if length := s.Get("L_p"); length < 6 || length > 9 {
		s.Warn("IS 785 covers poles from 6 to 9 m long; this one is {L_p} m.")
	}
	s.Derive("foundation_depth", "Planted depth", "e = if(L_p <= 7.5, 1.2, if(L_p <= 9, 1.5, L_p/6))")
	height := s.Step("pole.height", "Height above ground", "h = L_p - e", unit.M).Value
	if height < 2.5 {
		s.Refuse("foundation_depth", "is {e} m, which leaves {h} m of the pole above ground; it must leave 2.5 m")
	}
	if s.Derive("conductor_height", "Height of the cross-arm", "h_a = h - 0.2").Value > height+1e-9 {
		s.Refuse("conductor_height", "is {h_a} m; the cross-arm must be on the pole, whose top is {h} m above ground")
	}
	if s.Get("a_2") > s.Get("a_1") {
		s.Refuse("inner_wire_offset", "is {a_2} m; it must not exceed outer_wire_offset, {a_1} m")
	}
	const leastCore = 30 // mm between the centres of the corner bars
	narrowest := 2*s.Get("c") + leastCore
	top := s.Size("top_width", max(125, formula.Up(narrowest, 25)), 25).Value
	base := s.Size("base_width", top+75, 25).Value
	if top < narrowest {
		s.Refuse("top_width", "is {b_t} mm, which leaves no room for bars inside an effective cover of {c} mm")
	}
	if base < narrowest {
		s.Refuse("base_width", "is {b_b} mm, which leaves no room for bars inside an effective cover of {c} mm")
	}
	s.Check("pole.taper", "It does not widen upward", "b_t <= b_b", unit.MM, "").Grow("base_width").Rule()
	if !s.Given("base_width") {
		s.Aim("b_b <= 2*b_t").Grow("top_width") // a thin top holds too few bars for a wide butt
	}
	s.Step("ground.width", "Width at the ground", "b_0 = b_t + (b_b - b_t)*h/L_p", unit.MM)
	s.Step("pole.weight", "Weight", "W = gamma_c*L_p*(b_t^2 + b_t*b_b + b_b^2)/(3*10^6)", unit.KN)
}

// otherWires are the wires that a pole may carry beside its conductors.
var otherWires = [...]struct{ key, name, suffix string }{{"neutral", "neutral", "n"}, {"lighting_wire", "lighting wire", "l"}}

// wireTerms gives a term of a formula for each of the other wires that the pole has. %[1]s stands for its suffix.
func wireTerms(s *design.Sheet, term string) (text string) {
	for _, wire := range otherWires {
		if s.Get("d_"+wire.suffix) > 0 {
			text += fmt.Sprintf(term, wire.suffix)
		}
	}
	return text
}

func wind(s *design.Sheet) {
	s.Section("Loads")
	s.Derive("wire_shape_factor", "Shape factor of a round wire", "c_w = 2/3")
	s.Step("conductor.wind_load", "Wind on the conductors", "F_c = n_c*c_w*p*d_c/1000*L", unit.KN)
	for _, wire := range otherWires {
		if s.Get("d_"+wire.suffix) == 0 {
			continue
		}
		if s.Derive(wire.key+"_height", "Height of the "+wire.name, "h_"+wire.suffix+" = h - 0.2").Value > s.Get("h")+1 {
			s.Refuse(wire.key+"_height", "is over 1 m above the top of the pole, which is at {h} m; no pin holds a wire there")
		}
		s.Step(wire.key+".wind_load", "Wind on the "+wire.name, fmt.Sprintf("F_%[1]s = c_w*p*d_%[1]s/1000*L", wire.suffix), unit.KN)
	}
	s.Step("wires.wind_load", "Wind on all the wires", "F_w = F_c"+wireTerms(s, " + F_%[1]s"), unit.KN)
	s.Step("wires.wind_moment", "Moment of that at the ground", "M_w = F_c*h_a"+wireTerms(s, " + F_%[1]s*h_%[1]s"), unit.KNm)
	s.Step("pole.wind_load", "Wind on the pole", "F_p = p*h*(b_t + b_0)/2000", unit.KN)
	s.Step("pole.wind_moment", "Moment of that at the ground", "M_p = p*h^2*(b_0 + 2*b_t)/6000", unit.KNm)
	s.Say("In skew snapping two wires break in opposite spans. Their pulls cancel, and their torques add.")
	s.Step("pole.torsion", "Torque, from the cross-arm down to the ground", "T_u = f*T*(a_1 + a_2)", unit.KNm)
	s.Step("broken_wire.pull", "Pull when only the outer wire breaks", "V_b = f*T", unit.KN)
	s.Step("broken_wire.torque", "Its torque", "T_b = f*T*a_1", unit.KNm)
}

func (p *pole) handling(steel *design.Sheet) {
	steel.Section("Handling and deflection")
	s := steel.Part("handling.")
	p.lift = s.Step("balance_point", "Centre of gravity, from the top, where it is lifted",
		"l_g = L_p*(b_t^2 + 2*b_t*b_b + 3*b_b^2)/(4*(b_t^2 + b_t*b_b + b_b^2))", unit.M).Value
	width := s.Step("width", "Width there", "b = b_t + (b_b - b_t)*l_g/L_p", unit.MM)
	s.Step("moment", "Moment from 1.5 times its own weight", "M_h = 1.5*gamma_c*l_g^2*(b^2 + 2*b*b_t + 3*b_t^2)/(12*10^6)", unit.KNm)
	p.cage.Resistance(s, width.Value, s.Get("c"), 0)
	s.Check("strong_enough", "It can be lifted", "M_h <= M_R", unit.KNm, "")
	s.Provide("Mark the lifting point {l_g} m from the top.")
	s.Value("pole.tip_deflection", "Sway of the top in the working wind, by virtual work with 0.35 of the gross stiffness",
		"delta", tipDeflection(s), unit.MM)
}

// tipDeflection integrates curvature times lever arm up the pole, and gives mm. The ground is taken as rigid.
func tipDeflection(s *design.Sheet) (sway float64) {
	const slices, cracked = 40, 0.35
	height, moment := s.Get("h"), windMoment(s)
	for i := range slices {
		s.Try(func() {
			slice := s.Part("")
			z := slice.Value("", "", "z", height*(float64(i)+0.5)/slices, unit.M).Value
			inertia := math.Pow(slice.Step("", "", widthRule, unit.MM).Value, 4) / 12
			sway += slice.Eval(moment) * 1e6 / (cracked * s.Get("E_c") * inertia) * 1000 * (height - z) * 1000 * height / slices
		})
	}
	return sway
}

func (p *pole) planting(root *design.Sheet, ground station) {
	root.Section("Planting")
	s := ground.sheet.Part("planting.")
	s.Say("The pole turns about its butt against three times the passive pressure of a granular soil (Broms).")
	s.Step("passive_coefficient", "Passive coefficient", "K_p = tan(45 + phi/2)^2", unit.None)
	s.Step("moment", "Moment about the butt, from wind or a broken wire", "M_f = max(M_u + V_u*e, M_b + V_b*e)", unit.KNm)
	if s.Step("width_needed", "Width that must bear on the soil", "B_req = M_f/(0.5*gamma_s*K_p*e^3)", unit.M).Value <= s.Get("b_0")/1000 {
		s.Check("wide_enough", "The butt is wide enough", "B_req <= b_0/1000", unit.M, "").Rule()
		s.Provide("Plant the pole {e} m deep, in well rammed earth.")
		return
	}
	p.block = s.Step("block_width", "Side of a block, with 100 mm round the butt", "B = up(max(B_req, b_b/1000 + 0.2), 0.05)", unit.M).BindIn(root, "B").Value
	s.Provide("Plant the pole {e} m deep, in a block of lean concrete {B} m square, cast against firm ground.")
	if p.block > 1.5*s.Get("e") {
		s.Warn("The block is much wider than it is deep, which is beyond Broms's method: plant the pole deeper.")
	}
}

func (p *pole) quantities(root *design.Sheet) {
	s := root.Part("pole").Member("Pole", "P")
	s.Measure(record.Concrete, "Pole", "V_c = W/gamma_c")
	s.Measure(record.Formwork, "Mould: soffit, sides and ends", "A_f = 3*L_p*(b_t + b_b)/2000 + (b_t^2 + b_b^2)/10^6")
	s = root.Part("planting").Member("Planting", "")
	if p.block == 0 {
		s.Measure(record.Excavation, "Pit, with room to ram", "V_e = (b_b/1000 + 0.6)^2*(e + 0.1)")
		s.Measure(record.LeanConcrete, "100 mm under the butt", "V_l = 0.1*(b_b/1000 + 0.6)^2")
		return
	}
	s.Measure(record.Excavation, "Pit", "V_e = B^2*(e + 0.1)")
	s.Measure(record.LeanConcrete, "100 mm under the butt", "V_l = 0.1*B^2")
	s.Part("block").Measure(record.LeanConcrete, "Plain block round the butt", "V_b = e*(B^2 - (b_0^2 + b_0*b_b + b_b^2)/(3*10^6))")
}
