package is800

import (
	"structbook/calc/internal/design"
	"structbook/calc/internal/unit"
)

// WeldStress works f_wd, the design stress on the throat of a shop weld, and defines it in s.
func WeldStress(s *design.Sheet) {
	s.Step("steel.weld_stress", "Design stress of a shop weld", "f_wd = f_u/(sqrt(3)*1.25)", unit.NPerMM2).Cite("IS 800 10.5.7.1")
}

// Fillet is a fillet weld between two parts.
type Fillet struct {
	Parts [2]design.Figure // their thicknesses
	Flow  design.Figure    // factored, in N/mm of one weld
	Range design.Figure    // of the unfactored flow, if the weld is checked for fatigue
	Where string           // ends the sentence "Provide 6 mm fillet welds"
}

// Design chooses the size of the weld, in whole mm, and checks it. It gives the size.
func (w Fillet) Design(sheet *design.Sheet) design.Figure {
	s := sheet.Part("").Bind("t_1", w.Parts[0]).Bind("t_2", w.Parts[1]).Bind("q", w.Flow)
	s.Step("thicker_part", "Thicker part", "t_max = max(t_1, t_2)", unit.MM)
	s.Step("least_size", "Least size", "s_min = if(t_max <= 10, 3, if(t_max <= 20, 5, if(t_max <= 32, 6, 10)))", unit.MM).Cite("IS 800 Table 21")
	need := "up(max(min(s_min, down(min(t_1, t_2), 1)), q/(0.7*f_wd)), 1)"
	if w.Range.Exists() {
		WeldFatigueStrength(s.Bind("q_f", w.Range))
		need = "max(" + need + ", up(q_f/(0.7*tau_f), 1))"
	}
	size := s.Chosen("size", "Size of the weld", "s_w", s.Eval(need), unit.MM)
	if s.Recording() {
		s.Provide("Provide {s_w} mm fillet welds " + w.Where + ".")
	}
	s.Check("strong_enough", "The weld is strong enough", "q <= 0.7*s_w*f_wd", unit.KNPerM, "IS 800 10.5.7").Rule()
	if w.Range.Exists() {
		s.Check("endures", "The weld endures", "q_f/(0.7*s_w) <= tau_f", unit.NPerMM2, "IS 800 13.6").Rule()
	}
	s.Check("fits", "The weld is not larger than the thinner part", "s_w <= min(t_1, t_2)", unit.MM, "IS 800 Table 21").Rule()
	return size
}

// The bolt that BoltValue works, with its hole, end distance and pitch, in mm.
const (
	BoltSize  = 20
	BoltHole  = 22
	BoltEnd   = 35
	BoltPitch = 55
)

// Bolt works what does not depend on the plate for a 20 mm bolt of grade 4.6 in single shear, and defines it in s.
func Bolt(s *design.Sheet) {
	s.Value("bolt.diameter", "Bolts of grade 4.6: diameter", "d_b", BoltSize, unit.MM)
	s.Value("bolt.hole", "Hole", "d_0", BoltHole, unit.MM).Cite("IS 800 Table 19")
	s.Value("bolt.end_distance", "Least end distance", "e_b", BoltEnd, unit.MM).Cite("IS 800 10.2.4")
	s.Value("bolt.pitch", "Least pitch", "p_b", BoltPitch, unit.MM).Cite("IS 800 10.2.2")
	s.Step("bolt.shear_capacity", "Single shear, through the thread", "V_dsb = 0.78*pi*d_b^2/4*400/(sqrt(3)*1.25*1000)", unit.KN).Cite("IS 800 10.3.3")
	s.Step("bolt.bearing_factor", "Bearing factor", "k_b = min(e_b/(3*d_0), p_b/(3*d_0) - 0.25, 400/f_u, 1)", unit.None).Cite("IS 800 10.3.4")
}

// BoltValue works V_db, the capacity of one Bolt that bears on a plate, and defines it in s.
func BoltValue(s *design.Sheet, plate design.Figure) design.Figure {
	return s.Part("").Bind("t", plate).Step("bolt_value", "One bolt, in shear or bearing",
		"V_db = min(V_dsb, 2.5*k_b*d_b*t*f_u/(1.25*1000))", unit.KN).Cite("IS 800 10.3.2").BindIn(s, "V_db")
}
