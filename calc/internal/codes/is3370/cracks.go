package is3370

import (
	"structbook/calc/internal/design"
	"structbook/calc/internal/unit"
)

// Cracked is a section at service load, for the crack widths of Annex B.
type Cracked struct {
	Width     design.Figure // mm; none for a 1 m strip
	Thickness design.Figure // mm, overall
	Cover     design.Figure // mm, from the face to the centre of the bars
	Steel     design.Figure // of the stretched face in bending; of both faces in direct tension
	Diameter  design.Figure
	Spacing   design.Figure
	Limit     design.Figure // mm: 0.1 or 0.2
	Clause    string        // of the limit, if it is not IS 3370's
	Joint     bool          // the section is a construction joint
}

const annexB = "IS 3370-2:2021 Annex B"

func (c Cracked) open(sheet *design.Sheet) *design.Sheet {
	s := sheet.Part("crack").Bind("t", c.Thickness).Bind("c", c.Cover).Bind("A_s", c.Steel).
		Bind("dia", c.Diameter).Bind("s", c.Spacing).Bind("w_lim", c.Limit)
	if !c.Width.Exists() {
		c.Width = s.Chosen("strip", "Width of the strip", "b", 1000, unit.MM)
	}
	s.Bind("b", c.Width)
	s.Step("distance", "From midway between bars to a bar", "a_cr = sqrt((s/2)^2 + c^2) - dia/2", unit.MM)
	return s
}

func (c Cracked) forceUnit() string {
	if c.Width.Exists() {
		return unit.KN
	}
	return unit.KNPerM
}

// stiffening works what the concrete between cracks takes off the strain, from its value for deformed bars and 0.2 mm.
func (c Cracked) stiffening(s *design.Sheet, usual string) {
	if c.Limit.Value < 0.2 {
		usual = "1.5*" + usual
	}
	if s.Get("f_y") <= 250 {
		usual = "0.625*" + usual
	}
	s.Step("stiffening", "Strain taken by the concrete", "epsilon_2 = "+usual, unit.None).Cite(annexB)
}

func (c Cracked) check(s *design.Sheet) design.Verdict {
	if c.Clause == "" {
		c.Clause = "IS 3370-2:2021 4.4.3"
	}
	if c.Joint {
		return s.Check("limit", "Cracks are fine enough, with 0.05 mm for the joint", "w_cr + 0.05 <= w_lim", unit.MM, "IS 3370-2:2021 4.4.3.5")
	}
	return s.Check("limit", "Cracks are fine enough", "w_cr <= w_lim", unit.MM, c.Clause)
}

// InTension checks the crack width under a direct tension in kN, and gives the steel's stress for the caller to limit.
func (c Cracked) InTension(sheet *design.Sheet, tension design.Figure) (design.Verdict, design.Figure) {
	s := c.open(sheet).Bind("T", tension)
	stress := s.Step("steel_stress", "Steel stress in service", "f_s = T*1000/A_s", unit.NPerMM2)
	c.stiffening(s, "2*b*t/(3*200000*A_s)")
	s.Step("width", "Crack width", "w_cr = 3*a_cr*max(0, f_s/200000 - epsilon_2)", unit.MM).Cite(annexB)
	return c.check(s), stress
}

// InBending checks the crack width under a moment in kN.m, with a direct tension in kN if there is one, and the
// stresses up to which the annex holds. Tension is put on the steel, and lifts the neutral axis.
func (c Cracked) InBending(sheet *design.Sheet, moment, tension design.Figure) design.Verdict {
	s := c.open(sheet).Bind("M", moment)
	s.Step("depth", "Effective depth", "d = t - c", unit.MM)
	s.Step("stiffness", "Steel ratio times the long-term modular ratio", "r_m = 200000/(0.5*E_c)*A_s/(b*d)", unit.None)
	s.Step("neutral_axis", "Depth of the neutral axis", "x = d*(sqrt(r_m^2 + 2*r_m) - r_m)", unit.MM)
	s.Step("concrete_stress", "Concrete stress in service", "f_c = 2*abs(M)*10^6/(b*x*(d - x/3))", unit.NPerMM2)
	if tension.Exists() {
		s.Bind("T", tension).Step("steel_force", "Force in the bars, with the tension",
			"F_s = if(abs(M)*1000 >= T*(d - t/2), (abs(M)*1000 - T*(d - t/2))/(d - x/3) + T, T/2 + abs(M)*1000/(2*d - t))", c.forceUnit())
		s.Step("steel_stress", "Steel stress in service", "f_s = F_s*1000/A_s", unit.NPerMM2)
		s.Step("lifted_axis", "Neutral axis with the tension", "x = if(F_s > T, x*(1 - T/F_s), 0)", unit.MM)
	} else {
		s.Step("steel_stress", "Steel stress in service", "f_s = abs(M)*10^6/(A_s*(d - x/3))", unit.NPerMM2)
	}
	s.Check("steel_elastic", "The steel stays elastic", "f_s <= 0.6*f_y", unit.NPerMM2, annexB)
	s.Check("concrete_elastic", "The concrete stays elastic", "f_c <= 0.4*f_ck", unit.NPerMM2, annexB)
	s.Step("strain", "Strain at the face", "epsilon_1 = f_s/200000*(t - x)/(d - x)", unit.None)
	c.stiffening(s, "b*(t - x)^2/(3*200000*A_s*(d - x))")
	s.Step("width", "Crack width", "w_cr = 3*a_cr*max(0, epsilon_1 - epsilon_2)/(1 + 2*(a_cr - c + dia/2)/(t - x))", unit.MM).Cite(annexB)
	return c.check(s)
}
