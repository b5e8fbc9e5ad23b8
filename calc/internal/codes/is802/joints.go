package is802

import (
	"structbook/calc/formula"
	"structbook/calc/internal/design"
	"structbook/calc/internal/unit"
)

// The setting out of a row of bolts, in diameters.
const (
	Pitch       = 2.5
	EndDistance = 1.5
)

// Block shear is by IS 800, with its own material factors.
const blockShear = "IS 800 6.4.1"

var ultimateStress = &formula.Table{Source: "IS 2062", X: []float64{165, 250, 300, 350, 410, 450}, Y: []float64{290, 410, 440, 490, 540, 570}}

// UltimateStress defines F_u, for the grade whose yield stress is F_y.
func UltimateStress(s *design.Sheet) {
	s.Lookup("steel.ultimate_stress", "Ultimate stress of the angles and plates", "F_u", ultimateStress, s.Ref("F_y"), unit.NPerMM2)
}

// EdgeDistance gives that from an angle's bolts to the toe of its flange, in mm.
func EdgeDistance(flange float64) float64 { return max(20, 0.4*flange) }

// shearedLength works the gross and net lengths along a row of n_r bolts, from the end of the steel.
func shearedLength(s *design.Sheet) {
	s.Step("sheared_length", "Length along the row of bolts, from the end", "l_s = (2.5*(n_r - 1) + 1.5)*d_b", unit.MM)
	s.Step("net_length", "The same, less the holes", "l_n = l_s - (n_r - 0.5)*(d_b + 1.5)", unit.MM)
}

// tearing checks that the bolts do not tear a block from the end of a flange, and gives the pull that would, in kN.
func (m Member) tearing(sheet *design.Sheet) float64 {
	s, strength := sheet.Part("block"), "T_db = min(T_1, T_2)"
	if s.Bind("n_r", s.Ref("n_b")); m.Class.bothFlanges {
		s.Step("row", "Bolts in each flange", "n_r = n_b/2", unit.None)
		strength = "T_db = 2*min(T_1, T_2)"
	}
	shearedLength(s)
	s.Step("edge", "From the bolts to the toe", "e = max(20, 0.4*b)", unit.MM)
	s.Step("yielding", "Block shear of a flange, yielding along the bolts", "T_1 = (l_s*F_y/(sqrt(3)*1.1) + 0.9*(e - (d_b + 1.5)/2)*F_u/1.25)*t/1000", unit.KN).Cite(blockShear)
	s.Step("rupture", "The same, rupturing along them", "T_2 = (0.9*l_n*F_u/(sqrt(3)*1.25) + e*F_y/1.1)*t/1000", unit.KN).Cite(blockShear)
	capacity := s.Step("strength", "Strength of the end in block shear", strength, unit.KN)
	s.Check("shear", "The bolts do not tear out", "U <= T_db", unit.KN, blockShear)
	return capacity.Value
}

// Gusset is a plate that takes a brace's force from one row of bolts. Its sheet must have F_y and F_u.
type Gusset struct {
	Thrust, Pull        float64 // kN, ultimate
	Bolts, BoltDiameter float64 // at least two
	Free                float64 // mm along the brace, from its nearest bolt to those that hold the plate
}

// Thinnest gives the least even thickness that passes, from one in mm.
func (g Gusset) Thinnest(s *design.Sheet, least float64) float64 {
	const thickest = 25
	return s.First(formula.Up(least, 2), 2, thickest, func(thickness float64) { g.Verify(s, thickness) })
}

// Verify checks a thickness in mm for block shear, and for tension and buckling on Whitmore's width.
func (g Gusset) Verify(sheet *design.Sheet, thickness float64) {
	s := sheet.Part("")
	s.Value("thrust", "Thrust in the member", "C", g.Thrust, unit.KN)
	s.Value("pull", "Pull in it", "U", g.Pull, unit.KN)
	s.Value("bolts", "Its bolts", "n_r", g.Bolts, unit.None)
	s.Value("bolt_diameter", "Their diameter", "d_b", g.BoltDiameter, unit.MM)
	s.Value("thickness", "Thickness of the gusset, the least that passes", "t", thickness, unit.MM)
	shearedLength(s)
	s.Step("block_strength", "Block shear, on both sides of the row", "T_db = 2*min(l_s*F_y/1.1, 0.9*l_n*F_u/1.25)*t/(sqrt(3)*1000)", unit.KN).Cite(blockShear)
	s.Check("block_shear", "The bolts do not tear out", "U <= T_db", unit.KN, blockShear)
	s.Step("width", "Width that works, spreading at 30° from the first bolt", "b_w = 2*2.5*(n_r - 1)*d_b*tan(30)", unit.MM)
	s.Check("rupture", "Its net section carries the pull", "U <= F_y*(b_w - d_b - 1.5)*t/1000", unit.KN, Strengths)
	s.Value("free_length", "From the member's bolts to those in the leg", "l_g", g.Free, unit.MM)
	s.Step("slenderness", "Slenderness, free to sway", "lambda_e = 1.2*l_g*sqrt(12)/t", unit.None)
	bucklingStress(s.Bind("F", s.Ref("F_y")))
	s.Check("buckling", "It carries the thrust", "C <= F_a*b_w*t/1000", unit.KN, Strengths)
}
