package is456

import (
	"strconv"

	"structbook/calc/formula"
	"structbook/calc/internal/design"
	"structbook/calc/internal/unit"
)

// Panel is a slab on four beams, with its corners held down.
type Panel struct {
	Short, Long         design.Figure // m
	Load                design.Figure // factored, kN/m2
	FreeShort, FreeLong int           // how many of its short and of its long edges are discontinuous
}

// PanelMoments are for each metre of width. One that the panel does not have is none.
type PanelMoments struct {
	ShortSupport, ShortSpan, LongSupport, LongSpan design.Figure
}

type panelCase struct {
	support, span         *formula.Table
	longSupport, longSpan float64
}

func table26Row(values ...float64) *formula.Table {
	return &formula.Table{Source: "IS 456 Table 26", X: []float64{1, 1.1, 1.2, 1.3, 1.4, 1.5, 1.75, 2}, Y: values}
}

var table26 = [9]panelCase{
	{table26Row(0.032, 0.037, 0.043, 0.047, 0.051, 0.053, 0.060, 0.065), table26Row(0.024, 0.028, 0.032, 0.036, 0.039, 0.041, 0.045, 0.049), 0.032, 0.024},
	{table26Row(0.037, 0.043, 0.048, 0.051, 0.055, 0.057, 0.064, 0.068), table26Row(0.028, 0.032, 0.036, 0.039, 0.041, 0.044, 0.048, 0.052), 0.037, 0.028},
	{table26Row(0.037, 0.044, 0.052, 0.057, 0.063, 0.067, 0.077, 0.085), table26Row(0.028, 0.033, 0.039, 0.044, 0.047, 0.051, 0.059, 0.065), 0.037, 0.028},
	{table26Row(0.047, 0.053, 0.060, 0.065, 0.071, 0.075, 0.084, 0.091), table26Row(0.035, 0.040, 0.045, 0.049, 0.053, 0.056, 0.063, 0.069), 0.047, 0.035},
	{table26Row(0.045, 0.049, 0.052, 0.056, 0.059, 0.060, 0.065, 0.069), table26Row(0.035, 0.037, 0.040, 0.043, 0.044, 0.045, 0.049, 0.052), 0, 0.035},
	{nil, table26Row(0.035, 0.043, 0.051, 0.057, 0.063, 0.068, 0.080, 0.088), 0.045, 0.035},
	{table26Row(0.057, 0.064, 0.071, 0.076, 0.080, 0.084, 0.091, 0.097), table26Row(0.043, 0.048, 0.053, 0.057, 0.060, 0.064, 0.069, 0.073), 0, 0.043},
	{nil, table26Row(0.043, 0.051, 0.059, 0.065, 0.071, 0.076, 0.087, 0.096), 0.057, 0.043},
	{nil, table26Row(0.056, 0.064, 0.072, 0.079, 0.085, 0.089, 0.100, 0.107), 0, 0.056},
}

// Case gives the panel's number in Table 26.
func (p Panel) Case() int { return [3][3]int{{1, 3, 6}, {2, 4, 8}, {5, 7, 9}}[p.FreeShort][p.FreeLong] }

// OneWay reports whether the panel is too long for Table 26.
func (p Panel) OneWay() bool { return p.Long.Value/p.Short.Value > 2 }

// Moments works the moments by Table 26, or by the greatest coefficients of Table 12 if the panel spans one way.
func (p Panel) Moments(sheet *design.Sheet) (m PanelMoments) {
	s := sheet.Part("").Bind("l_x", p.Short).Bind("l_y", p.Long).Bind("w_u", p.Load)
	ratio := s.Step("side_ratio", "Ratio of the sides", "r = l_y/l_x", unit.None)
	switch {
	case p.OneWay() && p.FreeLong == 2:
		m.ShortSpan = s.Step("span_moment", "One way, simply supported", "M_x = w_u*l_x^2/8", unit.KNmPerM)
		return m
	case p.OneWay():
		m.ShortSupport = s.Step("support_moment", "One way, over a support", "M_xs = w_u*l_x^2/9", unit.KNmPerM).Cite("IS 456 Table 12")
		m.ShortSpan = s.Step("span_moment", "One way, at mid-span", "M_x = w_u*l_x^2/10", unit.KNmPerM).Cite("IS 456 Table 12")
		return m
	}
	row := table26[p.Case()-1]
	if s.Recording() {
		s.Say("Its edges make it case " + strconv.Itoa(p.Case()) + " of Table 26.")
	}
	if row.support != nil {
		s.Lookup("support_coefficient", "Coefficient at a support", "alpha_xs", row.support, ratio, unit.None)
		m.ShortSupport = s.Step("support_moment", "Short way, over a support", "M_xs = alpha_xs*w_u*l_x^2", unit.KNmPerM).Cite("IS 456 D-1.1")
	}
	s.Lookup("span_coefficient", "Coefficient at mid-span", "alpha_x", row.span, ratio, unit.None)
	m.ShortSpan = s.Step("span_moment", "Short way, at mid-span", "M_x = alpha_x*w_u*l_x^2", unit.KNmPerM).Cite("IS 456 D-1.1")
	if row.longSupport > 0 {
		s.Value("long_support_coefficient", "Coefficient at a support, long way", "alpha_ys", row.longSupport, unit.None).Cite("IS 456 Table 26")
		m.LongSupport = s.Step("long_support_moment", "Long way, over a support", "M_ys = alpha_ys*w_u*l_x^2", unit.KNmPerM)
	}
	s.Value("long_span_coefficient", "Coefficient at mid-span, long way", "alpha_y", row.longSpan, unit.None).Cite("IS 456 Table 26")
	m.LongSpan = s.Step("long_span_moment", "Long way, at mid-span", "M_y = alpha_y*w_u*l_x^2", unit.KNmPerM)
	return m
}
