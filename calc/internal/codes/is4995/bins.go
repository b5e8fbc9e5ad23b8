// Package is4995 holds the loads on bins (IS 4995 Part 1) and their least steel (Part 2).
package is4995

import (
	"structbook/calc/internal/codes/is456"
	"structbook/calc/internal/design"
	"structbook/calc/internal/unit"
)

// MaterialClass declares `material_class`.
func MaterialClass() design.Input {
	return design.Choice("material_class", "Material class", "granular", "powdery").OrChoice("granular").Assume().
		Explain("granular: grain, coal. powdery: cement, flour, ash")
}

// State is filling or emptying.
type State int

// The states of Table 2.
const (
	Filling State = iota
	Emptying
)

var table2 = map[string][2]struct {
	friction string
	ratio    float64
}{
	"granular": {{"mu_w = tan(0.75*phi)", 0.5}, {"mu_w = tan(0.6*phi)", 1}},
	"powdery":  {{"mu_w = tan(phi)", 0.5}, {"mu_w = tan(phi)", 0.7}},
}

// Constants defines the wall friction mu_w and the pressure ratio K of a state.
func (state State) Constants(s *design.Sheet) {
	row := table2[s.Choice("material_class")][state]
	s.Step("wall_friction", "Wall friction, {material_class} material", row.friction, unit.None).Cite("IS 4995-1 Table 2")
	s.Value("pressure_ratio", "Pressure ratio", "K", row.ratio, unit.None).Cite("IS 4995-1 Table 2")
}

// Janssen is the horizontal pressure at a depth z in a bin of hydraulic radius R_h, filled with a unit weight w.
// It follows "symbol = ".
const Janssen = "w*R_h/mu_w*(1 - exp(-mu_w*K*z/R_h))"

// Limits of Part 2.
const (
	GreatestHoopSpacing = 200 // mm
	Clause              = "IS 4995-2"
)

var (
	leastHoops     = is456.BySteel(Clause, 0.30, 0.25, 0.25)
	leastVerticals = is456.BySteel(Clause, 0.25, 0.20, 0.20)
)

// LeastSteel defines the least per cent of horizontal steel, p_h_min, and of vertical steel, p_v_min.
func LeastSteel(s *design.Sheet) {
	s.Lookup("material.least_horizontal_steel", "Least horizontal steel in a bin", "p_h_min", leastHoops, s.Ref("f_y"), unit.Percent)
	s.Lookup("material.least_vertical_steel", "Least vertical steel in a bin", "p_v_min", leastVerticals, s.Ref("f_y"), unit.Percent)
}
