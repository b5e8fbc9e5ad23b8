package irc

import (
	"structbook/calc/formula"
	"structbook/calc/internal/codes/is456"
	"structbook/calc/internal/design"
	"structbook/calc/internal/unit"
)

// The limits of IRC 21 on cover and, for the control of cracks, on main bars. They are in mm.
const (
	ClearCover     = 40
	WidestMain     = 150
	LargestInSlab  = 25
	LargestInBeams = 32
)

var (
	steelStress   = &formula.Table{Source: "IRC 21 Table 10", X: []float64{415, 500}, Y: []float64{200, 240}}
	greatestShear = is456.ByGrade("IRC 21 Table 12A", 1.8, 1.9, 2.2, 2.3, 2.5)

	// BasicShear is the basic shear stress of a slab in the edition of 1987.
	BasicShear = is456.ByGrade("IRC 21:1987 304.7", 0.34, 0.40, 0.45, 0.50, 0.50)

	// SimpleWidth and ContinuousWidth give the coefficient of a wheel's effective width, against the slab's width
	// over its span.
	SimpleWidth = widthTable(0.40, 0.80, 1.16, 1.48, 1.72, 1.96, 2.12, 2.24, 2.36, 2.48, 2.60, 2.64, 2.72, 2.80, 2.84, 2.88, 2.92, 2.96, 3.00)

	ContinuousWidth = widthTable(0.40, 0.80, 1.16, 1.44, 1.68, 1.84, 1.96, 2.08, 2.16, 2.24, 2.28, 2.36, 2.40, 2.48, 2.48, 2.52, 2.56, 2.60, 2.60)
)

func widthTable(coefficients ...float64) *formula.Table {
	table := &formula.Table{Source: "IRC 21 305.16.2", Y: coefficients, HoldsAbove: true}
	for i := range coefficients {
		table.X = append(table.X, float64(i+1)/10)
	}
	return table
}

// Steel declares the input `steel`, which means f_y. Decks take deformed bars only.
func Steel() design.Input {
	return design.Choice("steel", "Steel grade", "Fe415", "Fe500").Means("f_y", unit.NPerMM2, 415, 500).
		AlsoSpelt(func(grade string) []string { return []string{grade[len("Fe"):]} }).OrChoice("Fe415")
}

// Stresses works sigma_cbc, sigma_st, m, j, Q and k_d, and defines them in s.
func Stresses(s *design.Sheet) {
	c := s.Part("section.")
	c.Step("bending_compression", "Compression in bending", "sigma_cbc = f_ck/3", unit.NPerMM2).Cite("IRC 21 Table 9").BindIn(s, "sigma_cbc")
	c.Lookup("steel_stress", "Tension in the bars", "sigma_st", steelStress, s.Ref("f_y"), unit.NPerMM2).BindIn(s, "sigma_st")
	c.Value("modular_ratio", "Modular ratio", "m", 10, unit.None).Cite("IRC 21 Table 9").BindIn(s, "m")
	c.Step("axis_factor", "Neutral axis factor", "k = m*sigma_cbc/(m*sigma_cbc + sigma_st)", unit.None)
	c.Step("lever_factor", "Lever arm factor", "j = 1 - k/3", unit.None).BindIn(s, "j")
	c.Step("moment_factor", "Moment factor", "Q = sigma_cbc*k*j/2", unit.NPerMM2).BindIn(s, "Q")
	c.Lookup("bond_stress", "Bond stress of plain bars", "tau_bd", is456.WorkingBond, s.Ref("f_ck"), unit.NPerMM2)
	c.Step("development_ratio", "Development length of deformed bars, in diameters", "k_d = sigma_st/(4*1.6*tau_bd)", unit.None).BindIn(s, "k_d")
	c.Step("modulus", "Modulus of concrete", "E_c = 5000*sqrt(f_ck)", unit.NPerMM2).Cite("IS 456 6.2.3.1").BindIn(s, "E_c")
	if s.Get("f_ck") < 25 {
		s.Warn("IRC 21 asks for at least M25 in a deck.")
	}
}

// GreatestShear looks up tau_max, the most shear stress that a beam with links may have.
func GreatestShear(s *design.Sheet) design.Figure {
	return s.Lookup("section.greatest_shear", "Greatest shear stress in a beam", "tau_max", greatestShear, s.Ref("f_ck"), unit.NPerMM2)
}
