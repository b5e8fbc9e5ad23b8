package is3370

import (
	"structbook/calc/formula"
	"structbook/calc/internal/design"
	"structbook/calc/internal/unit"
)

// Panel is a wall, slab or shell, as the rules for least steel see it.
type Panel struct {
	Thickness  design.Figure // mm
	Length     design.Figure // m: the tank's greatest dimension between movement joints
	Elevated   bool
	GroundSlab bool
}

func byLength(long, short, most float64) *formula.Table {
	return &formula.Table{Source: "IS 3370-2:2021 Table 5", X: []float64{14, long}, Y: []float64{short, most}, HoldsBelow: true, HoldsAbove: true}
}

// table5 is by elevated, then by deformed bars.
var table5 = map[[2]bool]*formula.Table{
	{true, false}: byLength(28, 0.44, 0.66), {true, true}: byLength(28, 0.28, 0.42),
	{false, false}: byLength(22, 0.40, 0.60), {false, true}: byLength(22, 0.24, 0.36),
}

// Least is the least steel each way, in mm2/m.
type Least struct {
	Both design.Figure // both faces together: <part>.steel_minimum
	Face design.Figure // for each face: the greater, where a ground slab's two differ
}

// LeastSteel works the least steel of a panel.
func (e Edition) LeastSteel(sheet *design.Sheet, p Panel) Least {
	s := sheet.Part("").Bind("t", p.Thickness).Bind("L", p.Length)
	const label = "Least steel, per cent of the surface zone"
	both, face := "A_min = 10*p_z*min(t, 500)", "A_face = A_min/2"
	switch e {
	case Y1965:
		both = "A_min = if(f_y > 250, 0.8*10*p_z*t, 10*p_z*t)"
		s.Step("least_percent", "Least mild steel", "p_z = min(0.3, max(0.2, 0.3 - 0.1*(t - 100)/350))", unit.Percent).Cite("IS 3370-2:1965 7.1.1")
	case Y2009:
		s.Step("least_percent", label, "p_z = if(f_y > 250, if(L <= 15, 0.24, 0.35), if(L <= 15, 0.4, 0.64))", unit.Percent).Cite("IS 3370-2:2009 8.1.1")
	case Y2021:
		s.Lookup("least_percent", label, "p_z", table5[[2]bool{p.Elevated, s.Get("f_y") > 250}], p.Length, unit.Percent)
		if p.Length.Value > 30 {
			s.Warn("The tank is over 30 m between movement joints: IS 3370 may need more than its tabled least steel.")
		}
	}
	if p.GroundSlab && e != Y1965 {
		both, face = "A_min = if(t < 300, 10*p_z*t/2, 10*p_z*(min(t/2, 250) + 100))", "A_face = 10*p_z*min(t/2, 250)"
	}
	return Least{
		Both: s.Step("steel_minimum", "Least steel each way, both faces", both, unit.MM2PerM).Cite(e.Clause()),
		Face: s.Step("steel_minimum_face", "Least steel on one face", face, unit.MM2PerM),
	}
}
