// Package is802 holds the loads (Section 1, 1995) and the strengths (Section 2, 1992) of IS 802 Part 1, for
// transmission towers. Both are ultimate. Its tables have not been confirmed against the printed code.
package is802

import (
	"structbook/calc/formula"
	"structbook/calc/internal/design"
	"structbook/calc/internal/unit"
)

// Loads and Strengths are the two sections of the code, as clauses cite them.
const (
	Loads     = "IS 802-1-1"
	Strengths = "IS 802-1-2"
)

func held(x []float64, y ...float64) *formula.Table {
	return &formula.Table{Source: Loads, X: x, Y: y, HoldsBelow: true, HoldsAbove: true}
}

var (
	speeds = []float64{33, 39, 44, 47, 50, 55}
	risk   = [3]*formula.Table{
		held(speeds, 1, 1, 1, 1, 1, 1), held(speeds, 1.08, 1.10, 1.11, 1.12, 1.13, 1.14), held(speeds, 1.17, 1.22, 1.25, 1.27, 1.28, 1.30),
	}
	roughness = [3]float64{1.08, 1, 0.85}

	heights   = []float64{10, 20, 30, 40, 50, 60}
	towerGust = [3]*formula.Table{
		held(heights, 1.70, 1.85, 1.96, 2.07, 2.13, 2.20),
		held(heights, 1.92, 2.20, 2.30, 2.40, 2.48, 2.55),
		held(heights, 2.55, 2.82, 2.98, 3.12, 3.24, 3.34),
	}

	spans       = []float64{200, 300, 400, 500}
	wireHeights = []float64{10, 20, 40, 60}
	wireGust    = [3][4][4]float64{ // by terrain, height and span
		{{1.70, 1.65, 1.60, 1.56}, {1.90, 1.87, 1.83, 1.79}, {2.10, 2.04, 2.00, 1.95}, {2.24, 2.18, 2.12, 2.07}},
		{{1.83, 1.78, 1.73, 1.69}, {2.12, 2.04, 1.95, 1.88}, {2.34, 2.27, 2.20, 2.13}, {2.55, 2.46, 2.37, 2.28}},
		{{2.05, 1.98, 1.93, 1.88}, {2.44, 2.35, 2.25, 2.15}, {2.76, 2.67, 2.58, 2.49}, {2.97, 2.87, 2.77, 2.67}},
	}

	// Drag is the drag coefficient of a square tower of angles, against the solidity of one face.
	Drag = held([]float64{0.05, 0.1, 0.2, 0.3, 0.4, 0.5}, 3.6, 3.4, 2.9, 2.5, 2.2, 2.0)
)

// Terrain is a terrain category: 1, 2 or 3.
type Terrain int

// DesignPressure works P_d from the basic speed V_b, for a reliability level of 1, 2 or 3.
func (t Terrain) DesignPressure(s *design.Sheet, level int) design.Figure {
	s.Step("reference_speed", "Reference speed", "V_R = V_b/1.375", unit.MPerS).Cite(Loads)
	s.Lookup("risk_coefficient", "Risk coefficient", "K_1", risk[level-1], s.Ref("V_b"), unit.None)
	s.Value("terrain_coefficient", "Terrain coefficient", "K_2", roughness[t-1], unit.None).Cite(Loads)
	return s.Step("design_pressure", "Design wind pressure", "P_d = 0.6*(V_R*K_1*K_2)^2/1000", unit.KNPerM2).Cite(Loads)
}

// TowerGust gives the gust factor of a tower and its insulators, against height.
func (t Terrain) TowerGust() *formula.Table { return towerGust[t-1] }

// WireGust gives the gust factor of a wire of this span, against height.
func (t Terrain) WireGust(span float64) *formula.Table {
	column := make([]float64, len(wireHeights))
	for i := range column {
		atSpan, _ := held(spans, wireGust[t-1][i][:]...).At(span) // it holds at both ends
		column[i] = formula.Up(atSpan, 0.0001)
	}
	return held(wireHeights, column...)
}
