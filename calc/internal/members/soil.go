package members

import (
	"structbook/calc/internal/codes/is1893"
	"structbook/calc/internal/design"
	"structbook/calc/internal/unit"
)

// BearingCapacity declares `bearing_capacity`, q_a.
func BearingCapacity(usual float64) design.Input {
	return design.Number("bearing_capacity", "Safe bearing capacity", "q_a", unit.KNPerM2, 40, 1500).Or(usual).Assume()
}

// SoilLoad is one unfactored combination on a foundation, without the foundation's own weight. Its actions are
// figures from the sheet, or design.Found.
type SoilLoad struct {
	Name    string
	Axial   design.Figure
	Moment  design.Figure // about the underside; on a square pad, the sum of the two axes'. It may be none.
	Lateral bool          // it has wind or earthquake
}

// ground checks the soil under a foundation whose sheet has its area A, modulus Z_f, depth D_f, and q_x, by which
// it outweighs the soil that it replaces. The bearing capacity is net. It gives the greatest pressure from the loads.
func ground(s *design.Sheet, loads []SoilLoad) design.Figure {
	area, modulus := s.Get("A"), s.Get("Z_f")
	worst := func(lateral bool, sign float64) (found *SoilLoad) {
		badness := func(l *SoilLoad) float64 { return sign*l.Axial.Value/area + l.Moment.Value/modulus }
		for i := range loads {
			if l := &loads[i]; (sign < 0 || l.Lateral == lateral) && (found == nil || badness(l) > badness(found)) {
				found = l
			}
		}
		return found
	}
	open := func(name, words string, l *SoilLoad) *design.Sheet {
		part := s.Part(name)
		if s.Recording() {
			part.Say(words + l.Name + ".")
		}
		if part.Take("load", "Load, from the analysis", "P", l.Axial, unit.KN); l.Moment.Exists() {
			part.Take("moment", "Moment, from the analysis", "M", l.Moment, unit.KNm)
		}
		return part
	}
	press := func(part *design.Sheet, l *SoilLoad) design.Figure {
		if l.Moment.Exists() {
			return part.Step("pressure", "Pressure at the edge", "q = P/A + M/Z_f", unit.KNPerM2)
		}
		return part.Step("pressure", "Pressure", "q = P/A", unit.KNPerM2)
	}
	load := worst(false, 1)
	part := open("gravity", "Greatest pressure: ", load)
	greatest := press(part, load)
	part.Check("bearing", "The soil carries it", "q + q_x <= q_a", unit.KNPerM2, "IS 456 34.1")
	if load = worst(true, 1); load != nil {
		part = open("lateral", "Greatest pressure: ", load)
		greatest = max2(greatest, press(part, load))
		is1893.BearingIncrease(part)
		part.Check("bearing", "The soil carries it with wind or earthquake", "q + q_x <= k_q*q_a", unit.KNPerM2, "IS 1893-1 6.3.5.2")
	}
	if load = worst(true, -1); load.Moment.Exists() {
		held := "M/Z_f <= P/A + q_x + 18*D_f"
		if load.Axial.Value < 0 {
			held = "M/Z_f + abs(P)/A <= q_x + 18*D_f"
		}
		open("lift", "Least pressure: ", load).Check("held_down", "No edge lifts, with fill at 18 kN/m³", held, unit.KNPerM2, "")
	}
	return greatest
}
