package boxtank

import (
	"structbook/calc/internal/codes/is1893"
	"structbook/calc/internal/codes/is3370"
	"structbook/calc/internal/design"
	"structbook/calc/internal/unit"
)

// Way is a direction of shaking, and the symbol of the tank's side that lies along it.
type Way struct{ Name, Side string }

// Ways gives the directions that differ: one, in a square tank.
func Ways(s *design.Sheet) []Way {
	if s.Get("L") == s.Get("B") {
		return []Way{{"along", "L"}}
	}
	return []Way{{"along", "L"}, {"across", "B"}}
}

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
	ways := Ways(s)
	for i, way := range ways {
		s.Heading([]string{"Shaking along the length", "Shaking across the width"}[i])
		part := s.Part(way.Name)
		water.Length = s.Ref(way.Side)
		masses[i] = water.Masses(part)
		s.Bind([]string{"p_L", "p_B"}[i], water.WallPressure(part, masses[i], s.Ref("A_h"), s.Ref("t_w")))
		s.Bind([]string{"d_L", "d_B"}[i], masses[i].Sloshing)
	}
	if len(ways) == 1 {
		s.Say("The tank is square, so shaking across it gives the same.")
		s.Bind("p_B", s.Ref("p_L")).Bind("d_B", s.Ref("d_L"))
	} else {
		s.Heading("The worse of the two")
	}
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
