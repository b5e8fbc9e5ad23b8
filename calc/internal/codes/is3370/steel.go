package is3370

import (
	"structbook/calc/internal/design"
	"structbook/calc/internal/unit"
)

// TieSteel works the steel for a direct tension, at sigma_st.
func TieSteel(s *design.Sheet, id string, tension design.Figure, areaUnit string) design.Figure {
	return s.Part("").Bind("T", tension).Step(id, "Steel for the tension", "A_t = T*1000/sigma_st", areaUnit)
}

// TieArea works the concrete that stays uncracked under a tension in kN, with its TieSteel.
func TieArea(s *design.Sheet, id string, tension, steel design.Figure) design.Figure {
	return s.Part("").Bind("T", tension).Bind("A_t", steel).
		Step(id, "Concrete that stays uncracked", "A_c = T*1000/sigma_ct - (m - 1)*A_t", unit.MM2)
}

// TieThickness is TieArea for a 1 m strip.
func TieThickness(s *design.Sheet, id string, tension, steel design.Figure) design.Figure {
	return s.Part("").Bind("T", tension).Bind("A_t", steel).
		Step(id, "Thickness that stays uncracked", "t_req = (T*1000/sigma_ct - (m - 1)*A_t)/1000", unit.MM)
}

// BendSteel works the steel on the stretched face of a 1 m strip, for a moment of either sign and a direct tension,
// if there is one. The sheet must have the thickness t and the effective depth d. Direct tension has the same stress on
// any face.
func BendSteel(sheet *design.Sheet, id, label string, moment, tension design.Figure) design.Figure {
	s := sheet.Part("").Bind("M", moment)
	if !tension.Exists() {
		return s.Step(id, label, "A_st = abs(M)*10^6/(sigma_st*j*d)", unit.MM2PerM)
	}
	if !s.Has("sigma_tie") { // see DryFace
		s.Bind("sigma_tie", s.Ref("sigma_st"))
	}
	return s.Bind("T", tension).Step(id, label, "A_st = if(abs(M)*1000 >= T*(d - t/2), "+
		"(abs(M)*10^6 - T*1000*(d - t/2))/(sigma_st*j*d) + T*1000/sigma_tie, (T*1000/2 + abs(M)*10^6/(2*d - t))/sigma_tie)", unit.MM2PerM)
}

// WithQuake gives the action to design for in service, and at collapse under the 2021 edition, from a static action
// and what an earthquake adds, if anything. The older editions raise the stresses by a third instead.
func (e Edition) WithQuake(sheet *design.Sheet, static, quake design.Figure, symbol, forceUnit string) (service, collapse design.Figure) {
	const table = "IS 3370-2:2021 Table 1"
	s := sheet.Part("").Bind("F", static)
	switch {
	case !quake.Exists() && e != Y2021:
		return static, design.Figure{}
	case !quake.Exists():
		return static, s.Step("collapse_"+actionNames[symbol], atCollapse[symbol], symbol+"_u = 1.5*abs(F)", forceUnit).Cite(table)
	case e != Y2021:
		return s.Bind("E", quake).Step("design_"+actionNames[symbol], "With earthquake, at stresses a third higher",
			symbol+"_d = max(abs(F), 0.75*(abs(F) + E))", forceUnit).Cite("IS 456 B-2.3"), design.Figure{}
	}
	s.Bind("E", quake)
	return s.Step("design_"+actionNames[symbol], "In service, with earthquake", symbol+"_d = abs(F) + 0.3*E", forceUnit).Cite(table),
		s.Step("collapse_"+actionNames[symbol], atCollapse[symbol], symbol+"_u = max(1.5*abs(F), 1.2*abs(F) + 1.4*E)", forceUnit).Cite(table)
}

var (
	actionNames = map[string]string{"T": "tension", "M": "moment", "V": "shear"}
	atCollapse  = map[string]string{"T": "Tension at collapse", "M": "Moment at collapse", "V": "Shear at collapse"}
)
