// Package is800 holds the limit state clauses of IS 800:2007. Its steps read f_y and f_u from the sheet, and work in
// N and mm, with forces in kN.
package is800

import (
	"structbook/calc/internal/design"
	"structbook/calc/internal/unit"
)

// The imperfection factors of 8.2.2 and Table 7.
const (
	RolledBeam = 0.21
	CurveC     = 0.49
)

// Constants works E, G, epsilon and the design stress f_d, and defines them in s.
func Constants(s *design.Sheet) {
	s.Value("steel.modulus", "Modulus of elasticity", "E", 200000, unit.NPerMM2).Cite("IS 800 2.2.4.1")
	s.Step("steel.shear_modulus", "Shear modulus", "G = E/2.6", unit.NPerMM2)
	s.Step("steel.design_stress", "Design stress", "f_d = f_y/1.1", unit.NPerMM2).Cite("IS 800 Table 5")
	s.Step("steel.epsilon", "Yield stress ratio", "epsilon = sqrt(250/f_y)", unit.None).Cite("IS 800 Table 2")
}

// Reduction works chi, the share of the yield stress that a member of that slenderness reaches before it buckles.
func Reduction(sheet *design.Sheet, slenderness design.Figure, imperfection float64, clause string) design.Figure {
	s := sheet.Part("").Bind("lambda", slenderness)
	s.Value("imperfection", "Imperfection factor", "alpha", imperfection, unit.None).Cite(clause)
	s.Step("curve_term", "Term of the buckling curve", "Phi = (1 + alpha*(lambda - 0.2) + lambda^2)/2", unit.None)
	return s.Step("reduction", "Reduction for buckling", "chi = min(1, 1/(Phi + sqrt(Phi^2 - lambda^2)))", unit.None).Cite(clause)
}

// StrutStress works the design stress f_cd on curve c, from KL/r, and defines it in s.
func StrutStress(s *design.Sheet, ratio design.Figure) design.Figure {
	scope := s.Part("").Bind("r_s", ratio)
	slenderness := scope.Step("relative_slenderness", "Relative slenderness", "lambda = r_s*sqrt(f_y/E)/pi", unit.None)
	scope.Bind("chi", Reduction(scope, slenderness, CurveC, "IS 800 7.1.2.1"))
	return scope.Step("stress", "Design compressive stress", "f_cd = chi*f_d", unit.NPerMM2).BindIn(s, "f_cd")
}

// ShearCapacity works V_d of an unstiffened web, whose sheet has the beam's depth D, and the web's depth d_w and
// thickness t_w.
func ShearCapacity(s *design.Sheet) design.Figure {
	if s.Eval("d_w/t_w") <= s.Eval("67*epsilon") {
		s.Check("stocky", "The web yields before it buckles in shear", "d_w/t_w <= 67*epsilon", unit.None, "IS 800 8.4.2.1").Rule()
		return s.Step("shear_capacity", "Shear capacity", "V_d = D*t_w*f_d/(sqrt(3)*1000)", unit.KN).Cite("IS 800 8.4.1")
	}
	const clause = "IS 800 8.4.2.2"
	s.Step("critical_shear", "Critical stress, as $d_w$/$t_w$ is over 67 $epsilon$", "tau_cr = 5.35*pi^2*E/(10.92*(d_w/t_w)^2)", unit.NPerMM2).Cite(clause)
	s.Step("shear_slenderness", "Slenderness in shear", "lambda_w = sqrt(f_y/(sqrt(3)*tau_cr))", unit.None)
	s.Step("buckling_shear", "Buckling stress",
		"tau_b = if(lambda_w < 1.2, min(1, 1 - 0.8*(lambda_w - 0.8)), 1/lambda_w^2)*f_y/sqrt(3)", unit.NPerMM2).Cite(clause)
	return s.Step("shear_capacity", "Shear capacity", "V_d = D*t_w*tau_b/(1.1*1000)", unit.KN).Cite(clause)
}

// FatigueStrength works the normal stress range that a detail of a category bears N times, with the factor gamma_f.
func FatigueStrength(s *design.Sheet, detail string, category float64) design.Figure {
	s.Value("category", "Category: "+detail, "f_n", category, unit.NPerMM2).Cite("IS 800 Table 26")
	return s.Step("strength", "Fatigue strength",
		"f_f = if(N <= 5*10^6, f_n*(5*10^6/N)^(1/3), f_n*(5*10^6/N)^(1/5))/gamma_f", unit.NPerMM2).Cite("IS 800 13.4")
}

// WeldFatigueStrength is FatigueStrength for the throat of a fillet weld in shear.
func WeldFatigueStrength(s *design.Sheet) design.Figure {
	return s.Step("fatigue_strength", "Fatigue strength of the throat, category 67", "tau_f = 67*(5*10^6/N)^(1/5)/gamma_f", unit.NPerMM2).Cite("IS 800 13.4")
}
