package is456

import (
	"structbook/calc/formula"
	"structbook/calc/internal/design"
	"structbook/calc/internal/unit"
)

// ShearTable is the shear strength of concrete against the per cent of tension steel, for each grade.
type ShearTable [5]*formula.Table

func shearTable(source string, columns [5][]float64) (table ShearTable) {
	steel := []float64{0.15, 0.25, 0.5, 0.75, 1, 1.25, 1.5, 1.75, 2, 2.25, 2.5, 2.75, 3}
	for i, column := range columns {
		table[i] = &formula.Table{Source: source, X: steel, Y: column, HoldsBelow: true, HoldsAbove: true}
	}
	return table
}

// Table19 is for the limit state method.
var Table19 = shearTable("IS 456 Table 19", [5][]float64{
	{0.28, 0.36, 0.48, 0.56, 0.62, 0.67, 0.72, 0.75, 0.79, 0.81, 0.82, 0.82, 0.82},
	{0.29, 0.36, 0.49, 0.57, 0.64, 0.70, 0.74, 0.78, 0.82, 0.85, 0.88, 0.90, 0.92},
	{0.29, 0.37, 0.50, 0.59, 0.66, 0.71, 0.76, 0.80, 0.84, 0.88, 0.91, 0.94, 0.96},
	{0.29, 0.37, 0.50, 0.59, 0.67, 0.73, 0.78, 0.82, 0.86, 0.90, 0.93, 0.96, 0.99},
	{0.30, 0.38, 0.51, 0.60, 0.68, 0.74, 0.79, 0.84, 0.88, 0.92, 0.95, 0.98, 1.01},
})

// Table23 is for the working stress method.
var Table23 = shearTable("IS 456 Table 23", [5][]float64{
	{0.18, 0.22, 0.30, 0.35, 0.39, 0.42, 0.45, 0.47, 0.49, 0.51, 0.51, 0.51, 0.51},
	{0.19, 0.23, 0.31, 0.36, 0.40, 0.44, 0.46, 0.49, 0.51, 0.53, 0.55, 0.56, 0.57},
	{0.20, 0.23, 0.31, 0.37, 0.41, 0.45, 0.48, 0.50, 0.53, 0.55, 0.57, 0.58, 0.60},
	{0.20, 0.23, 0.31, 0.37, 0.42, 0.45, 0.49, 0.52, 0.54, 0.56, 0.58, 0.60, 0.62},
	{0.20, 0.23, 0.32, 0.38, 0.42, 0.46, 0.49, 0.52, 0.55, 0.57, 0.60, 0.62, 0.63},
})

// For gives the column of a grade.
func (t *ShearTable) For(fck float64) *formula.Table { return t[int(fck-20)/5] }

// Strength looks up tau_c for a per cent of steel.
func (t *ShearTable) Strength(s *design.Sheet, steel design.Figure) design.Figure {
	return s.Lookup("shear_strength", "Shear strength of M{f_ck}", "tau_c", t.For(s.Get("f_ck")), steel, unit.NPerMM2)
}

// SteelFor gives the least per cent of steel at which the strength reaches a stress: 0 if any will do, and 3 if
// none will.
func (t *ShearTable) SteelFor(fck, stress float64) float64 {
	column := t.For(fck)
	if stress <= column.Y[0] {
		return 0
	}
	steel, _ := (&formula.Table{X: column.Y, Y: column.X}).At(stress)
	return steel
}

// SlabFactor works k_s, by which a thin slab of thickness t is stronger in shear.
func SlabFactor(s *design.Sheet) design.Figure {
	return s.Step("depth_factor", "Factor for a solid slab", "k_s = min(1.3, max(1, 1.6 - 0.002*t))", unit.None).Cite("IS 456 40.2.1.1")
}

// SlabSteelFor is SteelFor for a solid slab, whose sheet has t and d, under a shear in kN/m. It leaves nothing on the sheet.
func (t *ShearTable) SlabSteelFor(s *design.Sheet, shear float64) float64 {
	var factor float64
	s.Try(func() { factor = SlabFactor(s.Part("")).Value })
	return t.SteelFor(s.Get("f_ck"), shear/s.Get("d")/factor)
}
