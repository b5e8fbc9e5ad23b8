// Package is875 holds the loads of IS 875.
package is875

import (
	"structbook/calc/formula"
	"structbook/calc/internal/design"
	"structbook/calc/internal/unit"
)

// WindPressure declares `wind_pressure`, p_w, as an assumption with a default.
func WindPressure() design.Input {
	return design.Number("wind_pressure", "Wind pressure", "p_w", unit.KNPerM2, 0, 6).Or(1.5).Assume().
		Explain("design pressure, the same at all heights")
}

// WindSite declares `wind_speed`, `terrain_category`, `wind_factor`, and a `wind_pressure` that replaces them.
func WindSite() []design.Input {
	return []design.Input{
		design.Number("wind_speed", "Basic wind speed", "V_b", unit.MPerS, 25, 70).Or(47).Assume().Explain("IS 875-3 Annex A"),
		design.Whole("terrain_category", "Terrain category", "", 1, 4).Or(2).Assume().Explain("1 open, 2 scattered, 3 towns, 4 city centres"),
		design.Number("wind_factor", "Wind factor", "k_w", unit.None, 0.6, 2).Or(1).Explain("k1 × k3 × k4"),
		WindPressure().OrRule("from the wind speed"),
	}
}

var heightFactor = func() (tables [4]*formula.Table) {
	for i, column := range [4][]float64{
		{1.05, 1.09, 1.12, 1.15, 1.20, 1.26, 1.30},
		{1.00, 1.05, 1.07, 1.12, 1.17, 1.24, 1.28},
		{0.91, 0.97, 1.01, 1.06, 1.12, 1.20, 1.24},
		{0.80, 0.80, 0.80, 0.97, 1.10, 1.20, 1.24},
	} {
		tables[i] = &formula.Table{Source: "IS 875-3 Table 2", X: []float64{10, 15, 20, 30, 50, 100, 150}, Y: column, HoldsBelow: true}
	}
	return tables
}()

// HeightFactor looks up k_2 at a height in m, in a terrain category from 1 to 4.
func HeightFactor(s *design.Sheet, terrain int, height design.Figure) design.Figure {
	return s.Lookup("wind.height_factor", "Terrain and height factor", "k_2", heightFactor[terrain-1], height, unit.None)
}

// Pressure works `wind.pressure` at a height, from the inputs of WindSite.
func Pressure(s *design.Sheet, height design.Figure) design.Figure {
	if s.Given("wind_pressure") {
		return s.Step("wind.pressure", "Wind pressure, as given", "p_z = p_w", unit.KNPerM2)
	}
	HeightFactor(s, int(s.Input("terrain_category").Value), height)
	return s.Step("wind.pressure", "Wind pressure", "p_z = 0.0006*(V_b*k_w*k_2)^2", unit.KNPerM2).Cite("IS 875-3 7.2")
}

// RoughCylinder is the force coefficient of a rough cylinder against its height over its diameter.
var RoughCylinder = &formula.Table{Source: "IS 875-3 Table 25", X: []float64{2, 5, 10, 20}, Y: []float64{0.7, 0.8, 0.9, 1}, HoldsBelow: true}
