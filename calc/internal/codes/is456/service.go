package is456

import (
	"structbook/calc/internal/design"
	"structbook/calc/internal/unit"
)

// The basic ratios of span to effective depth, 23.2.1.
const (
	Cantilever = 7
	Simple     = 20
	Continuous = 26
)

// SpanDepth is the deflection check of 23.2.1. The sheet must have the effective depth d.
type SpanDepth struct {
	Basic            float64
	Span             design.Figure // m
	Width            design.Figure // mm; none for a 1 m strip
	Needed, Provided design.Figure // tension steel at mid-span
	Working          bool          // the need was found at the working stress sigma_st, and not at collapse
}

// Check works the modification factor by the customary fit to Fig. 4, and checks the ratio.
func (c SpanDepth) Check(sheet *design.Sheet) design.Verdict {
	s := sheet.Part("deflection").Bind("l", c.Span).Bind("A_req", c.Needed).Bind("A_prov", c.Provided)
	stress := "f_s = 0.58*f_y*A_req/A_prov"
	if c.Working {
		stress = "f_s = sigma_st*A_req/A_prov"
	}
	s.Step("steel_stress", "Steel stress in service", stress, unit.NPerMM2).Cite("IS 456 Fig. 4")
	if c.Width.Exists() {
		s.Bind("b", c.Width).Step("steel_percent", "Tension steel", "p_t = 100*A_prov/(b*d)", unit.Percent)
	} else {
		s.Step("steel_percent", "Tension steel", "p_t = 100*A_prov/(1000*d)", unit.Percent)
	}
	s.Step("factor", "Modification factor", "k_t = 1/max(0.5, 0.225 + 0.00322*f_s + 0.625*log(p_t))", unit.None).Cite("IS 456 Fig. 4")
	s.Value("basic_ratio", "Basic ratio of span to depth", "r_b", c.Basic, unit.None).Cite("IS 456 23.2.1")
	if c.Span.Value > 10 {
		return s.Check("span_depth", "It is deep enough not to sag", "1000*l/d <= r_b*k_t*10/l", unit.None, "IS 456 23.2.1")
	}
	return s.Check("span_depth", "It is deep enough not to sag", "1000*l/d <= r_b*k_t", unit.None, "IS 456 23.2.1")
}

// Overturning checks 20.1 for wind or earthquake. Both moments are unfactored, in kN.m.
func Overturning(sheet *design.Sheet, id, label string, overturning, restoring design.Figure) design.Verdict {
	s := sheet.Part("").Bind("M_o", overturning).Bind("M_r", restoring)
	return s.Check(id, label, "1.4*M_o <= 0.9*M_r", unit.KNm, "IS 456 20.1")
}

// Sliding checks 20.2, with a friction of 0.4 between concrete and soil and no help from passive pressure.
func Sliding(sheet *design.Sheet, id, label string, force, weight design.Figure) design.Verdict {
	s := sheet.Part("").Bind("F", force).Bind("W", weight)
	return s.Check(id, label, "1.4*F <= 0.4*0.9*W", unit.KN, "IS 456 20.2")
}
