// Package is456 holds the clauses and tables of IS 456:2000. Its steps read f_ck and f_y from the sheet.
package is456

import (
	"strings"

	"structbook/calc/formula"
	"structbook/calc/internal/design"
	"structbook/calc/internal/unit"
)

var grades = []float64{20, 25, 30, 35, 40}

// Concrete declares the input `concrete`, which means f_ck.
func Concrete(usual string) design.Input { return Grade("concrete", "Concrete grade", "f_ck", usual) }

// Grade declares a grade of concrete. To design a part in a second grade, bind f_ck to its symbol in that part and
// call LimitState there.
func Grade(key, label, symbol, usual string) design.Input {
	return design.Choice(key, label, "M20", "M25", "M30", "M35", "M40").
		Means(symbol, unit.NPerMM2, grades...).AlsoSpelt(bareNumber).OrChoice(usual)
}

// Steel declares the input `steel`, which means f_y.
func Steel(usual string) design.Input {
	return design.Choice("steel", "Steel grade", "Fe250", "Fe415", "Fe500").
		Means("f_y", unit.NPerMM2, 250, 415, 500).AlsoSpelt(bareNumber).OrChoice(usual)
}

func bareNumber(grade string) []string { return []string{strings.TrimLeft(grade, "MFe")} }

// ConcreteWeight declares `concrete_unit_weight`, gamma_c.
func ConcreteWeight() design.Input {
	return design.Number("concrete_unit_weight", "Unit weight of concrete", "gamma_c", unit.KNPerM3, 20, 28).Or(25)
}

// LoadFactor declares `load_factor`, f.
func LoadFactor() design.Input {
	return design.Number("load_factor", "Load factor", "f", unit.None, 1, 2.5).Or(1.5)
}

// ByGrade makes a table with one value for each grade, M20 to M40.
func ByGrade(source string, values ...float64) *formula.Table {
	return &formula.Table{Source: source, X: grades, Y: values}
}

// BySteel makes a table with one value each for Fe250, Fe415 and Fe500.
func BySteel(source string, values ...float64) *formula.Table {
	return &formula.Table{Source: source, X: []float64{250, 415, 500}, Y: values}
}

var (
	bond          = ByGrade("IS 456 26.2.1.1", 1.2, 1.4, 1.5, 1.7, 1.9)
	neutralAxis   = BySteel("IS 456 38.1", 0.53, 0.48, 0.46)
	leastSlab     = BySteel("IS 456 26.5.2.1", 0.15, 0.12, 0.12)
	greatestShear = ByGrade("IS 456 Table 20", 2.8, 3.1, 3.5, 3.7, 4.0)

	bendingStress        = ByGrade("IS 456 Table 21", 7, 8.5, 10, 11.5, 13)
	directStress         = ByGrade("IS 456 Table 21", 5, 6, 8, 9, 10)
	greatestWorkingShear = ByGrade("IS 456 Table 24", 1.8, 1.9, 2.2, 2.3, 2.5)

	// DirectTension is the permissible tension on the transformed section. It is not for tanks.
	DirectTension = ByGrade("IS 456 B-2.1.1", 2.8, 3.2, 3.6, 4.0, 4.4)
)

// LimitState works the constants that the members read: k_u, Q_u, tau_c_max, p_min, E_c and k_d. It defines them in
// s, with ids that start with the prefix, such as "material.".
func LimitState(s *design.Sheet, prefix string) {
	c, fck, fy := s.Part(prefix), s.Ref("f_ck"), s.Ref("f_y")
	s.Bind("k_u", c.Lookup("neutral_axis_limit", "Greatest $x_u$/$d$", "k_u", neutralAxis, fy, unit.None))
	s.Bind("Q_u", c.Step("moment_factor", "Limiting moment factor", "Q_u = 0.36*k_u*(1 - 0.42*k_u)*f_ck", unit.NPerMM2).Cite("IS 456 G-1.1"))
	s.Bind("tau_c_max", c.Lookup("greatest_shear", "Greatest shear stress", "tau_c_max", greatestShear, fck, unit.NPerMM2))
	s.Bind("p_min", c.Lookup("least_slab_steel", "Least steel in a slab", "p_min", leastSlab, fy, unit.Percent))
	s.Bind("E_c", c.Step("modulus", "Modulus of concrete", "E_c = 5000*sqrt(f_ck)", unit.NPerMM2).Cite("IS 456 6.2.3.1"))
	c.Lookup("bond_stress", "Bond stress of plain bars", "tau_bd", bond, fck, unit.NPerMM2)
	s.Bind("k_d", c.Step("development_ratio", "Development length, in bar diameters",
		"k_d = if(f_y > 250, 0.87*f_y/(4*1.6*tau_bd), 0.87*f_y/(4*tau_bd))", unit.None).Cite("IS 456 26.2.1"))
}

// WorkingStress works sigma_cbc and m, as LimitState does its constants.
func WorkingStress(s *design.Sheet, prefix string) {
	c := s.Part(prefix)
	s.Bind("sigma_cbc", c.Lookup("bending_compression", "Compression in bending", "sigma_cbc", bendingStress, s.Ref("f_ck"), unit.NPerMM2))
	s.Bind("m", c.Step("modular_ratio", "Modular ratio", "m = 280/(3*sigma_cbc)", unit.None).Cite("IS 456 B-1.3"))
}

// WorkingLimits works sigma_cc and tau_w_max, the greatest shear stress at working load.
func WorkingLimits(s *design.Sheet, prefix string) {
	c, fck := s.Part(prefix), s.Ref("f_ck")
	s.Bind("sigma_cc", c.Lookup("direct_compression", "Direct compression", "sigma_cc", directStress, fck, unit.NPerMM2))
	s.Bind("tau_w_max", c.Lookup("greatest_working_shear", "Greatest shear at working load", "tau_w_max", greatestWorkingShear, fck, unit.NPerMM2))
}

// Anchorage gives the development length of a bar in m, for schedules and drawings.
func Anchorage(s *design.Sheet, diameter float64) float64 {
	return formula.Up(s.Get("k_d")*diameter/1000, 0.01)
}

// Lap gives the lap of a bar in bending tension, in m (26.2.5.1).
func Lap(s *design.Sheet, diameter float64) float64 {
	return max(Anchorage(s, diameter), 0.03*diameter)
}
