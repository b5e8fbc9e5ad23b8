package boxtank

import (
	"structbook/calc/internal/codes/is1893"
	"structbook/calc/internal/codes/is3370"
	"structbook/calc/internal/design"
	"structbook/calc/internal/unit"
)

// Ways names the two directions of shaking, and the side of the tank that lies along each.
var Ways = [2]struct{ Name, Side string }{{"along", "L"}, {"across", "B"}}

// Shake works the water's response to an earthquake each way, for its depth h_l. It defines A_h, the
// greatest added pressure on a wall p_e, and the highest wave d_s.
func (b *Box) Shake(sheet *design.Sheet) (masses [2]is1893.Masses) {
	s := sheet.Part("seismic")
	s.Step("coefficient", "Coefficient of a stiff tank, at the peak of the spectrum", "A_h = Z/2*(I/R)*2.5", unit.None).
		Cite("IS 1893-2 4.5").BindIn(sheet, "A_h")
	water := is1893.Liquid{Depth: s.Ref("h_l"), Rectangular: true}
	if b.Roof == nil { // a buried tank cannot slide or overturn
		water.Weight = s.Step("water_weight", "Weight of the water", "W_l = gamma_w*V_w", unit.KN)
	}
	for i, way := range Ways {
		s.Heading([]string{"Shaking along the length", "Shaking across the width"}[i])
		part := s.Part(way.Name)
		water.Length = s.Ref(way.Side)
		masses[i] = water.Masses(part)
		s.Bind([]string{"p_L", "p_B"}[i], water.WallPressure(part, masses[i], s.Ref("A_h"), s.Ref("t_w")))
		s.Bind([]string{"d_L", "d_B"}[i], masses[i].Sloshing)
	}
	s.Heading("The worse of the two")
	s.Step("wall_pressure", "Added pressure, taken as even over every wall", "p_e = max(p_L, p_B)", unit.KNPerM2).BindIn(sheet, "p_e")
	s.Step("sloshing_height", "The higher wave", "d_s = max(d_L, d_B)", unit.M).BindIn(sheet, "d_s")
	return masses
}

// WithQuake gives one service force, a shear V or a tension T, that covers both the static force and the
// combinations with what an earthquake adds, which is worked from the rule "F_e = ...".
func WithQuake(sheet *design.Sheet, symbol string, static design.Figure, rule string) design.Figure {
	name := map[string]string{"V": "shear", "T": "tension"}[symbol]
	s := sheet.Part("").Bind("F", static)
	s.Step("quake_"+name, "An earthquake adds to the "+name, rule, unit.KNPerM)
	if is3370.EditionOf(s) == is3370.Y2021 {
		return s.Step("covering_"+name, "Service "+name+" that covers every combination",
			symbol+" = max(F + 0.3*F_e, (1.2*F + 1.4*F_e)/1.5)", unit.KNPerM).Cite("IS 3370-2:2021 Table 1")
	}
	return s.Step("covering_"+name, "Design "+name+", at stresses a third higher with earthquake",
		symbol+" = max(F, 0.75*(F + F_e))", unit.KNPerM).Cite("IS 456 B-2.3")
}
