package tbeambridge

import (
	"structbook/calc/internal/codes/irc"
	"structbook/calc/internal/design"
	"structbook/calc/internal/members"
	"structbook/calc/internal/structures/decks"
	"structbook/calc/internal/unit"
)

// overhang is the slab beyond an end cross girder, with its actions at that girder's face.
type overhang struct {
	panel                 *design.Sheet
	length, moment, shear design.Figure
}

func freeEnd(panel *design.Sheet, vehicles []irc.Vehicle) overhang {
	panel.Heading("The slab beyond an end cross girder")
	s := panel.Part("end")
	o := overhang{panel: panel, length: s.Step("length", "It stands out, with a wheel on its edge, by", "l_e = l_o - b_c/2000", unit.M)}
	var moments, shears []design.Figure
	for _, v := range vehicles {
		part, contact, heaviest := s.Part(string(v.Kind)), v.Heaviest(), 0.0
		for _, layout := range v.Layouts {
			for _, axle := range layout {
				heaviest = max(heaviest, axle.Load*v.Wheels[len(v.Wheels)/2].Share) // the inner wheels carry most
			}
		}
		v.Impact(part, o.length)
		part.Step("load", "The part of its heaviest wheel or track that is on it", "W = "+decks.Number(heaviest)+"*min(1, l_e/"+decks.Number(contact.Along)+")", unit.KN)
		part.Step("lever", "Its lever", "x = l_e - min(l_e, "+decks.Number(contact.Along)+")/2", unit.M)
		shears = append(shears, part.Step("shear", "Shear on its effective width",
			decks.Of("V", v)+" = (1 + I/100)*W/(1.2*x + "+decks.Number(contact.Across)+" + 2*t_c/1000)", unit.KNPerM).Cite("IRC 21 305.16.2"))
		moments = append(moments, part.Step("moment", "Its moment", decks.Of("M", v)+" = "+decks.Of("V", v)+"*x", unit.KNmPerM))
	}
	live, _ := decks.Greatest(s, "M", moments)
	o.moment = s.Step("moment", "Moment, with the dead load", "M_e = g*l_e^2/2 + "+live, unit.KNmPerM)
	live, _ = decks.Greatest(s, "V", shears)
	o.shear = s.Step("shear", "Shear, with the dead load", "V_e = g*l_e + "+live, unit.KNPerM)
	return o
}

// topBars chooses the top bars along the bridge, on a sheet with their depth d, for a panel's moment and for the overhang.
// It defines their bent end l_b in the panel.
func (o overhang) topBars(s *design.Sheet, panelMoment design.Figure) members.Mat {
	s.Bind("M_y", panelMoment).Bind("M_e", o.moment).Bind("V_e", o.shear).Bind("l_e", o.length)
	moment := s.Step("panel.end_design_moment", "Moment for the top bars: the panel's, or that at the end", "M_l = max(M_y, M_e)", unit.KNmPerM)
	decks.Depth(s, "panel.longitudinal_depth_required", moment)
	decks.Steel(s, "steel", "Steel for bending", moment)
	s.Say("A load close to a support counts for shear in the ratio of its lever to twice the effective depth.")
	reduced := s.Step("end_shear", "Shear at the end, so reduced", "V_r = M_e*1000/(2*d)", unit.KNPerM).Cite("IS 456 B-5.5")
	bars := decks.MainBars(s, reduced, "along the bridge, at the top")
	decks.Shear(s, reduced, bars.Area)
	s.Check("end_shear_limit", "The end can take its whole shear", "V_e*1000/(1000*d) <= tau_max/2", unit.NPerMM2, "IRC 21 Table 12A")
	s.Bind("dia", bars.Diameter).Bind("A_prov", bars.Area)
	s.Step("end_bend", "The top bars end bent down, by", "l_b = down(t - 2*c_s, 10)", unit.MM).BindIn(o.panel, "l_b")
	s.Step("end_stress", "Their stress at the cross girder", "sigma_e = M_e*10^6/(A_prov*j*d)", unit.NPerMM2)
	s.Check("end_anchored", "They are anchored in the end", "k_d*dia*sigma_e/sigma_st <= 1000*l_e - 40 + l_b", unit.MM, "IS 456 26.2.1")
	return bars
}
