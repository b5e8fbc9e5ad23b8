package members

import (
	"slices"
	"strings"

	"structbook/calc/internal/design"
	"structbook/calc/internal/draw"
	"structbook/calc/internal/unit"
	"structbook/calc/record"
)

// Pad is a square footing of one thickness under a rectangular column. It reads q_a and gamma_c. Call Bear and then
// Design, each with its own size if that is being sought.
type Pad struct {
	Name               string        // of its type, where a structure has several
	Column, ColumnLong design.Figure // mm, the shorter side and the longer; the second may be none
	Depth              design.Figure // m, from the ground to its underside
	Loads              []SoilLoad
	Factor             design.Figure // the load factor
	ColumnLoad         design.Figure // the greatest, factored

	Side      design.Figure // m
	Thickness design.Figure // mm
}

// FootingCover is the clear cover against the ground, in mm (IS 456 26.4.2.2).
const FootingCover = 50

const padInset = FootingCover + 30 // mm, to the centre of the inner layer of bars

// Bear checks the soil, and gives the greatest pressure that bends the pad.
func (p Pad) Bear(sheet *design.Sheet) design.Figure {
	s := sheet.Part("").Bind("B", p.Side).Bind("t", p.Thickness).Bind("D_f", p.Depth)
	s.Step("area", "Area", "A = B^2", unit.M2)
	s.Step("modulus", "Modulus of the base", "Z_f = B^3/6", unit.M3)
	s.Step("own_pressure", "Weight over that of the soil it replaces", "q_x = (gamma_c - 18)*t/1000", unit.KNPerM2)
	return ground(s, p.Loads)
}

// Design checks the pad under the pressure from Bear, taken as even, and chooses its bars.
func (p Pad) Design(sheet *design.Sheet, pressure design.Figure) Mat {
	s := sheet.Part("").Bind("B", p.Side).Bind("c", p.Column).Bind("q", pressure).Bind("f", p.Factor).Bind("c_l", p.Column)
	if p.ColumnLong.Exists() {
		s.Bind("c_l", p.ColumnLong)
	}
	OpenStrip(s, p.Thickness, s.Value("effective_cover", "Cover to the inner layer of bars", "c_e", padInset, unit.MM))
	s.Step("design_pressure", "Factored pressure, taken as even", "q_u = f*q", unit.KNPerM2)
	s.Step("overhang", "Overhang", "a = (B - c/1000)/2", unit.M)
	mat := Face{
		Moment:     s.Step("moment", "Moment at the column's face", "M_u = q_u*a^2/2", unit.KNmPerM).Cite("IS 456 34.2.3.2"),
		Shear:      s.Step("shear", "Shear at $d$ from the face", "V_u = q_u*max(0, a - d/1000)", unit.KNPerM).Cite("IS 456 34.2.4.1"),
		ShearSteel: 0.3, Smallest: 10, Largest: 20, Where: "each way at the bottom, turned up at the ends",
	}.Design(s)
	s.Step("punching_stress", "Punching stress at $d$/2 from the face",
		"tau_p = q_u*max(0, B^2 - (c + d)*(c_l + d)/10^6)*1000/(2*(c + c_l + 2*d)*d)", unit.NPerMM2)
	s.Check("punching", "The column does not punch through", "tau_p <= min(1, 0.5 + c/c_l)*0.25*sqrt(f_ck)", unit.NPerMM2, "IS 456 31.6.3.1")
	s.Bind("dia", mat.Diameter).Check("anchorage", "The bars are anchored, with their turned-up ends",
		"k_d*dia <= 1000*a - 50 + (t - 100) + 4*dia", unit.MM, "IS 456 34.2.4.3")
	s.Take("column_load", "Greatest factored load on the column", "P_u", p.ColumnLoad, unit.KN)
	s.Check("column_bearing", "Bearing under the column", "P_u*1000/(c*c_l) <= 0.45*f_ck*min(2, 1000*B/c_l, 1 + 4*t/c_l)", unit.NPerMM2, "IS 456 34.4")
	return mat
}

// PadDetail is a pad with its marks, ready to draw.
type PadDetail struct {
	Pad
	Mesh, Top record.Bar // most pads have no top bars
}

// hangs reports whether an edge is held down by its own weight and its fill alone, under some load.
func (p Pad) hangs() bool {
	return slices.ContainsFunc(p.Loads, func(l SoilLoad) bool { return 6*l.Moment.Value > l.Axial.Value*p.Side.Value })
}

// topBars chooses the top mesh of a pad that hangs from its column, or that is over 1 m thick.
func (p Pad) topBars(sheet *design.Sheet) Mat {
	const where = "each way at the top"
	s := sheet.Part("top").BarsFrom("").Bind("c", p.Column).Bind("f", p.Factor)
	least := s.Value("nominal_steel", "Nominal steel at the top", "A_top", 360, unit.MM2PerM).Cite("IS 456 34.5.2")
	if !p.hangs() {
		return Spaced{Need: least, Smallest: 10, Where: where}.Choose(s)
	}
	s.Say("Under wind or earthquake an edge of the pad hangs from the column, with the fill on it.")
	s.Chosen("effective_depth", "Effective depth, as at the bottom", "d", p.Thickness.Value-padInset, unit.MM)
	s.Step("limiting_moment", "Limiting moment, with the same depth as at the bottom", "M_lim = Q_u*1000*d^2/10^6", unit.KNmPerM)
	return Face{Least: least, Smallest: 10, Largest: 20, Where: where, Moment: s.Step("moment", "Moment that stretches the top",
		"M_top = f*(18*D_f + (gamma_c - 18)*t/1000)*(B - c/1000)^2/8", unit.KNmPerM)}.Design(s)
}

// Schedule adds top bars if they are needed, lists the bars of a number of pads, and measures them.
func (p Pad) Schedule(sheet *design.Sheet, mat Mat, count design.Figure) PadDetail {
	s := sheet.Part("").Bind("n", count).Bind("B", p.Side).Bind("t", p.Thickness).Bind("D_f", p.Depth)
	name := strings.TrimSpace("footings " + p.Name)
	s.Measure(record.Excavation, "Pits for the "+name+", with working room", "V_e = n*(B + 0.6)^2*(D_f + 0.1)")
	s.Measure(record.LeanConcrete, "100 mm under the "+name, "V_l = n*0.1*(B + 0.2)^2")
	s.Measure(record.Concrete, strings.TrimSpace("Footings "+p.Name), "V_c = n*B^2*t/1000")
	s.Measure(record.Formwork, "Sides of the "+name, "A_f = n*4*B*t/1000")
	length, leg := p.Side.Value-2*FootingCover/1000.0, (p.Thickness.Value-2*FootingCover)/1000
	det := PadDetail{Pad: p, Mesh: s.Bar(mat.Bars("each way", 2*int(count.Value)*mat.Across(length)).You(leg, length, leg))}
	if p.hangs() || p.Thickness.Value > 1000 {
		s.Heading("Top bars of the " + name)
		top := p.topBars(s)
		det.Top = s.Bar(top.Bars("top, each way", 2*int(count.Value)*top.Across(length)).Straight(length))
	}
	return det
}

// Embedment gives how far a column's bars go down into a foundation of a thickness in mm: to the top of its mesh.
func Embedment(thickness float64) float64 { return (thickness - FootingCover - 40) / 1000 }

// Draw draws the section, with the plan below it.
func (p PadDetail) Draw(d *draw.Canvas, column ColumnDetail) {
	half, t, c, cover := p.Side.Value/2, p.Thickness.Value/1000, p.Column.Value/2000, FootingCover/1000.0
	edge, dia, stub := half-cover, p.Mesh.Diameter/1000, t+max(0.5, half/2)
	d.Height(125)
	d.Cut(draw.Rect(-half, 0, half, t)...)
	d.Cut(draw.Rect(-c, t, c, stub)...)
	d.Shade(draw.Soil, draw.Rect(-half-0.1, -0.1, half+0.1, 0)...)
	d.Note(draw.P(half+0.05, -0.05), "Lean concrete, 100")
	d.Bar(p.Mesh, draw.P(-edge, t-cover), draw.P(-edge, cover), draw.P(edge, cover), draw.P(edge, t-cover))
	d.Dots(p.Mesh, draw.P(-edge+2*dia, cover+1.5*dia), draw.P(edge-2*dia, cover+1.5*dia))
	if p.Top.Mark != "" {
		d.Bar(p.Top, draw.P(2*dia-edge, t-cover), draw.P(edge-2*dia, t-cover))
		d.Dots(p.Top, draw.P(4*dia-edge, t-cover-1.5*dia), draw.P(edge-4*dia, t-cover-1.5*dia))
	}
	column.DrawStarters(d, draw.P(0, t), stub-t)
	d.DimY(0, t, -half)
	d.Note(draw.P(edge-0.1, cover/2), "Cover 50")

	centre := draw.P(0, -half-0.1-half/3)
	d.MoveTo(centre)
	d.Polygon(draw.Outline, draw.Square(draw.Point{}, 2*half)...)
	d.Repeat(p.Mesh, draw.P(2*edge, 0), draw.P(-edge, -edge), draw.P(-edge, edge))
	d.Repeat(p.Mesh, draw.P(0, 2*edge), draw.P(-edge, -edge), draw.P(edge, -edge))
	long := max(c, p.ColumnLong.Value/2000)
	d.Cut(draw.Rect(-c, -long, c, long)...)
	d.DimX(-half, half, -half)
	d.DimX(-c, c, -long)
	d.DimY(-half, half, -half)
	d.MoveTo(draw.Point{})
}
