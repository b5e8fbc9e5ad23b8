package members

import (
	"math"

	"structbook/calc/formula"
	"structbook/calc/internal/codes/is456"
	"structbook/calc/internal/design"
	"structbook/calc/internal/draw"
	"structbook/calc/internal/unit"
	"structbook/calc/record"
)

// RoundRaft is a solid or annular slab under a ring girder or a shaft. It reads q_a and gamma_c.
type RoundRaft struct {
	Outer, Inner design.Figure // diameters, m; Inner is 0 in a solid raft
	Circle       design.Figure // m, the radius of the girder's centre line
	Thickness    design.Figure // mm
	RibWidth     design.Figure // mm, of the girder or the shaft's wall
	RibDepth     design.Figure // mm, from the raft's underside
	Depth        design.Figure // m, from the ground to the underside
}

func (r RoundRaft) open(s *design.Sheet) *design.Sheet {
	return s.Part("").Bind("D_o", r.Outer).Bind("D_i", r.Inner).Bind("r", r.Circle).Bind("t", r.Thickness).
		Bind("b_g", r.RibWidth).Bind("d_g", r.RibDepth).Bind("D_f", r.Depth)
}

// Bear checks the soil. It leaves the raft's area A and modulus Z_f on the sheet.
func (r RoundRaft) Bear(sheet *design.Sheet, loads []SoilLoad) {
	s := r.open(sheet)
	s.Step("area", "Area", "A = pi*(D_o^2 - D_i^2)/4", unit.M2).BindIn(sheet, "A")
	s.Step("modulus", "Modulus of the base", "Z_f = pi*(D_o^4 - D_i^4)/(32*D_o)", unit.M3).BindIn(sheet, "Z_f")
	s.Step("own_pressure", "Weight over that of the soil it replaces", "q_x = (gamma_c - 18)*(t + 2*pi*r*b_g*(d_g - t)/(1000*A))/1000", unit.KNPerM2)
	ground(s, loads)
}

// RaftBars is a designed RoundRaft. A narrow ring has radial and ring bars at the bottom; any other raft has a mesh.
type RaftBars struct {
	RoundRaft
	Bottom, Rings, Top Mat
}

func (r RoundRaft) narrow() bool { return r.Inner.Value >= 0.4*r.Outer.Value }

// Design bends the slab as a plate and chooses its bars. The two pressures are factored: an even one, and what
// overturning adds at the edge.
func (r RoundRaft) Design(sheet *design.Sheet, even, tilt design.Figure) RaftBars {
	s, bars := r.open(sheet).Bind("q_u", even).Bind("Delta_u", tilt), RaftBars{RoundRaft: r}
	r.Plate(s)
	s.Heading("Bars at the bottom")
	bars.chooseBottom(s, s.Value("slab_cover", "Least cover to the centre of a bar", "c_f", FootingCover+10, unit.MM), RaftRules{})
	s.Heading("Bars at the top")
	s.Say("The top is stretched inside the rib by the greatest pressure, or over the rib where an edge is about to lift and hangs from it with its fill.")
	bars.Top = Face{Smallest: 10, Largest: 32, Where: "each way at the top", Moment: s.Step("top_moment", "Moment that stretches the top",
		"M_top = max((q_u + Delta_u)*m_top, 1.5*(18*D_f + (gamma_c - 18)*t/1000)*max(m_r, m_t) + Delta_u*max(0, m_a - m_r, m_b - m_t))", unit.KNmPerM)}.Design(s.Part("top"))
	return bars
}

// RaftDetail is a raft with its marks, ready to draw.
type RaftDetail struct {
	RaftBars
	BottomBar, BottomRing, TopBar, TopRing record.Bar
}

// Schedule lists the slab's bars, and measures the slab, its pit and the lean concrete.
func (r RaftBars) Schedule(sheet *design.Sheet) RaftDetail {
	s, det := r.open(sheet), RaftDetail{RaftBars: r}
	s.Measure(record.Excavation, "Pit, with working room", "V_e = pi*((D_o + 1)^2 - max(0, D_i - 1)^2)/4*(D_f + 0.1)")
	s.Measure(record.LeanConcrete, "100 mm under the raft", "V_l = 0.1*pi*((D_o + 0.2)^2 - max(0, D_i - 0.2)^2)/4")
	s.Measure(record.Concrete, "Raft slab", "V_c = pi*(D_o^2 - D_i^2)/4*t/1000")
	s.Measure(record.Formwork, "Edges of the raft", "A_f = pi*(D_o + D_i)*t/1000")
	outer, inner, tallest := r.Outer.Value-0.1, r.Inner.Value+0.1, (r.Thickness.Value-2*FootingCover)/1000
	overhang := outer/2 - r.Circle.Value - r.RibWidth.Value/2000
	leg := max(min(tallest, 0.012*r.Bottom.Diameter.Value), formula.Up(is456.Anchorage(s, r.Bottom.Diameter.Value)-overhang, 0.01))
	if !r.narrow() { // a small hole is cut from the mesh on site
		det.BottomBar, det.TopBar = Mesh(s, r.Bottom, "bottom, each way", 1, outer, min(leg, tallest)), Mesh(s, r.Top, "top, each way", 1, outer, 0)
		return det
	}
	width := (outer - inner) / 2
	leg = min(tallest+0.3, max(leg, is456.Anchorage(s, r.Bottom.Diameter.Value)-(width-r.RibWidth.Value/1000)/2))
	rings := func(mat Mat, role string) record.Bar {
		bars := mat.Bars(role, mat.Across(width)).Ring((outer+inner)/2).Varying(inner, outer)
		bars.Tension = false
		return s.Bar(bars)
	}
	det.BottomBar = s.Bar(r.Bottom.Bars("radial, bottom", r.Bottom.Round(math.Pi*(2*r.Circle.Value+r.RibWidth.Value/1000))).You(leg, width, leg))
	det.BottomRing = rings(r.Rings, "rings, bottom")
	det.TopBar = s.Bar(r.Top.Bars("radial, top", r.Top.Round(math.Pi*outer)).Straight(width))
	det.TopRing = rings(r.Top, "rings, top")
	return det
}

// Section draws a half section from the axis, with the underside at y = 0. The caller adds the rib's bars.
func (r RaftDetail) Section(d *draw.Canvas) {
	outer, inner, t, cover := r.Outer.Value/2, r.Inner.Value/2, r.Thickness.Value/1000, FootingCover/1000.0
	rib, circle, from := r.RibWidth.Value/2000, r.Circle.Value, r.Inner.Value/2+cover
	d.Cut(draw.Rect(inner, 0, outer, t)...)
	d.Cut(draw.Rect(circle-rib, 0, circle+rib, r.RibDepth.Value/1000)...)
	d.Shade(draw.Soil, draw.Rect(max(0, inner-0.1), -0.1, outer+0.1, 0)...)
	d.Note(draw.P(outer+0.05, -0.05), "Lean concrete, 100")
	turned := min(t-cover, cover+r.BottomBar.Legs[0])
	bottom := []draw.Point{draw.P(from, turned), draw.P(from, cover), draw.P(outer-cover, cover), draw.P(outer-cover, turned)}
	lower, upper := r.BottomRing, r.TopRing
	if !r.narrow() {
		lower, upper = r.BottomBar, r.TopBar
	}
	if inner == 0 {
		bottom = bottom[1:]
		d.Line(draw.Centre, draw.P(0, -0.2), draw.P(0, t+0.3))
	}
	d.Bar(r.BottomBar, bottom...)
	d.Bar(r.TopBar, draw.P(from+0.03, t-cover), draw.P(outer-cover-0.03, t-cover))
	d.Dots(lower, draw.P(from+0.04, cover+0.025), draw.P(outer-cover-0.04, cover+0.025))
	d.Dots(upper, draw.P(from+0.04, t-cover-0.025), draw.P(outer-cover-0.04, t-cover-0.025))
	d.DimX(inner, circle-rib, 0)
	d.DimX(circle-rib, circle+rib, 0)
	d.DimX(circle+rib, outer, 0)
	d.DimY(0, t, inner)
	d.DimY(0, r.RibDepth.Value/1000, circle-rib)
}

// Plan draws the raft with its bottom bars in one quarter, and its top bars in another.
func (r RaftDetail) Plan(d *draw.Canvas) {
	outer, inner, centre := r.Outer.Value/2, r.Inner.Value/2, draw.Point{}
	d.Circle(draw.Outline, centre, outer)
	for _, radius := range []float64{inner, r.Circle.Value - r.RibWidth.Value/2000, r.Circle.Value + r.RibWidth.Value/2000} {
		if radius > 0 {
			d.Circle(draw.Outline, centre, radius)
		}
	}
	if r.narrow() {
		DrawPolarMesh(d, r.BottomBar, r.BottomRing, inner+0.05, outer-0.05, -80, -10)
		DrawPolarMesh(d, r.TopBar, r.TopRing, inner+0.05, outer-0.05, 10, 80)
	} else {
		drawMeshRound(d, r.BottomBar, inner, outer-0.05, 1, -1)
		drawMeshRound(d, r.TopBar, inner, outer-0.05, 1, 1)
	}
	d.DimX(-outer, outer, 0).As("Ø%.0f")
	d.DimX(-r.Circle.Value, r.Circle.Value, 0).As("Ø%.0f")
	d.DimX(-inner, inner, 0).As("Ø%.0f")
}
