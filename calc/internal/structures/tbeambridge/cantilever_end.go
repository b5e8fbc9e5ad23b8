package tbeambridge

import (
	"strconv"

	"structbook/calc/internal/design"
	"structbook/calc/internal/members"
	"structbook/calc/internal/structures/decks"
	"structbook/calc/internal/unit"
)

// cantileverEnd is the strip of a cantilever at an end of the deck, where the top bars are doubled.
type cantileverEnd struct {
	root, section *design.Sheet // with the depths at the root, and where the shear is taken
	shear         design.Figure
}

// atDeckEnd works the end strip's actions, and raises A_st on the sheet of the section for shear to half its need.
func (c *cantilever) atDeckEnd(cantilever, section *design.Sheet) cantileverEnd {
	s := cantilever.Part("end").Bind("d_v", section.Ref("d"))
	s.Heading("At an end of the deck")
	s.Say("A wheel at the end spreads one way only, so the top bars are doubled there. The thrust in the sloping soffit takes a part of its shear.")
	slope := s.Step("slope", "Slope of the soffit", "i_s = (t_r - t_t)/(1000*c)", unit.None)
	var moments, shears []design.Figure
	for _, v := range c.standing {
		var lineMoments, lineShears []design.Figure
		for i, sheet := range v.lines {
			line, n := sheet.Part("end").Bind("i_s", slope).Bind("d_v", s.Ref("d_v")), strconv.Itoa(i+1)
			load, reach := v.Heaviness(line.Step("width", v.Name+", line "+n+": effective width", "b_x = (b_e + "+decks.Number(v.Heaviest().Along)+")/2", unit.M).Value)
			line.Step("factor", "Factor on its load", "k_x = "+decks.Number(load)+"/((b_x"+decks.Plus(reach)+")*q)", unit.None)
			lineMoments = append(lineMoments, line.Step("moment", "Its moment", "M_x"+n+" = k_x*M_n", unit.KNmPerM))
			lineShears = append(lineShears, line.Step("shear", "Its shear", "V_x"+n+" = k_x*V_n*max(0, 1 - max(0, x - x_v)*1000*i_s/d_v)", unit.KNPerM).Cite("IS 456 B-5.1.1"))
		}
		all := v.sheet.Part("end")
		moments = append(moments, all.Step("moment", "Moment, with impact", decks.Of("M", v.Vehicle)+" = (1 + I/100)*("+decks.Gather(all, "M", " + ", lineMoments)+")", unit.KNmPerM))
		shears = append(shears, all.Step("shear", "Shear, with impact", decks.Of("V", v.Vehicle)+" = (1 + I/100)*("+decks.Gather(all, "V", " + ", lineShears)+")", unit.KNPerM))
	}
	live, _ := decks.Greatest(s, "M", moments)
	moment := s.Step("moment", "Moment at the root, with all the other loads", "M_e = M_k - M_L + q_f*b_k*(c - b_k/2) + "+live, unit.KNmPerM)
	live, _ = decks.Greatest(s, "V", shears)
	e := cantileverEnd{root: s, section: section.Part("end"), shear: s.Step("shear", "Shear, with all the other loads", "V_e = V_d + "+live, unit.KNPerM)}
	s.Bind("A_1", s.Ref("A_st")).Step("steel", "Steel for bending", "A_eb = M_e*10^6/(sigma_st*j*d)", unit.MM2PerM)
	s.Value("shear_steel", "Steel to raise $tau_c$ for the shear, which is checked below", "A_ev", decks.ShearSteel(section, e.shear), unit.MM2PerM)
	s.Bind("M", moment).Step("main_steel", "Steel all along, so that twice as much serves the end", "A_m = max(A_1, A_eb/2, A_ev/2)", unit.MM2PerM).BindIn(section, "A_st")
	return e
}

// verify checks the strip, of a length in m, with twice the top bars.
func (e cantileverEnd) verify(top members.Mat, length float64) {
	s := e.root.Bind("A_prov", top.Area)
	if s.Recording() {
		s.Provide("Double the top bars over " + decks.Number(1000*length) + " mm from each end of the deck. Tie each extra bar beside a main one.")
	}
	steel := s.Step("provided", "Steel there", "A_x = 2*A_prov", unit.MM2PerM)
	s.Step("neutral_axis", "Neutral axis at the root", "x_n = m*A_x/1000*(sqrt(1 + 2*1000*d/(m*A_x)) - 1)", unit.MM)
	s.Step("concrete_stress", "Stress in the concrete", "sigma_c = 2*M*10^6/(1000*x_n*(d - x_n/3))", unit.NPerMM2)
	s.Check("concrete_safe", "The concrete is safe", "sigma_c <= sigma_cbc", unit.NPerMM2, "IRC 21 Table 9")
	s.Check("steel_safe", "The steel is safe", "M*10^6/(A_x*(d - x_n/3)) <= sigma_st", unit.NPerMM2, "IRC 21 Table 10")
	decks.Shear(e.section, e.shear, steel)
}
