package members

import (
	"math"

	"structbook/calc/internal/codes/is456"
	"structbook/calc/internal/design"
	"structbook/calc/internal/draw"
	"structbook/calc/internal/unit"
	"structbook/calc/record"
)

// GalleryInputs declares `gallery_width` (w_g), `gallery_thickness` (t_g) and `gallery_live_load` (q_g).
func GalleryInputs() []design.Input {
	return []design.Input{
		design.Number("gallery_width", "Gallery width", "w_g", unit.M, 0.5, 2).Or(1).Explain("all round, at floor level"),
		design.Number("gallery_thickness", "Gallery thickness", "t_g", unit.MM, 80, 500).OrSized("from 150, in steps of 10").Explain("mean"),
		design.Number("gallery_live_load", "Gallery live load", "q_g", unit.KNPerM2, 0.75, 10).Or(3),
	}
}

// Gallery is a walkway that cantilevers from the foot of a round tank, by limit state. It reads GalleryInputs and
// gamma_c.
type Gallery struct {
	Root   design.Figure // m, the radius of the wall's outer face
	Finish design.Figure // kN/m2; it may be none
	Behind float64       // m of concrete behind the root that the bars may run into, before they turn down
}

// GalleryDetail is a designed gallery with its marks, ready to draw.
type GalleryDetail struct {
	Gallery
	Area, Dead, Live design.Figure // m2 and kN, in all
	Moment           design.Figure // kN.m/m at the root, in service
	Radial, Rings    record.Bar
	width, thickness float64 // m
}

// RailHeight is the height of a hand rail, in m.
const RailHeight = 1.1

const galleryCover = 35 // mm, to the centre of the radial bars

// Design prints the section "Gallery": it sizes the slab, and lists and measures it and its rail. Its ids start with
// "gallery.", and its marks with Y.
func (g Gallery) Design(root *design.Sheet) (det GalleryDetail) {
	root.Section("Gallery")
	root.Fit(func() {
		s := root.Part("gallery.").Member("Gallery", "Y").SizedBy("gallery_thickness").BarsFrom("").Bind("r_o", g.Root)
		thickness := s.Size("gallery_thickness", 150, 10)
		s.Bind("t_g", thickness).Bind("w_g", s.Input("gallery_width")).Bind("q_g", s.Input("gallery_live_load"))
		det = GalleryDetail{Gallery: g, width: s.Get("w_g"), thickness: thickness.Value / 1000}
		det.loads(s)
		det.bars(s)
		s.Measure(record.Concrete, "Gallery", "V_c = A_g*t_g/1000")
		s.Measure(record.Formwork, "Soffit and edge of the gallery", "A_f = A_g + 2*pi*(r_o + w_g)*t_g/1000")
		s.Measure(record.Railing, "Rail of the gallery", "L_r = 2*pi*(r_o + w_g)")
	})
	return det
}

func (g *GalleryDetail) loads(s *design.Sheet) {
	if g.Finish.Exists() {
		s.Bind("q_f", g.Finish).Step("dead_pressure", "Slab and finish", "g_g = gamma_c*t_g/1000 + q_f", unit.KNPerM2)
	} else {
		s.Step("dead_pressure", "Weight of the slab", "g_g = gamma_c*t_g/1000", unit.KNPerM2)
	}
	g.Area = s.Step("area", "Area", "A_g = pi*((r_o + w_g)^2 - r_o^2)", unit.M2)
	g.Dead = s.Step("weight", "Weight", "W_g = g_g*A_g", unit.KN)
	g.Live = s.Step("live_load", "Live load", "Q_g = q_g*A_g", unit.KN)
	g.Moment = s.Step("moment", "Moment at the root; a ring gathers its load onto a shorter line", "M_g = (g_g + q_g)*w_g^2*(1/2 + w_g/(3*r_o))", unit.KNmPerM)
	s.Value("rail_height", "Height of the rail", "h_r", RailHeight, unit.M)
	s.Step("rail_moment", "From the rail: a push of 0.75 kN/m, and a weight of 0.3 kN/m", "M_r = (0.75*h_r + 0.3*w_g)*(1 + w_g/r_o)", unit.KNmPerM).
		Cite("IS 875-2 Table 3")
}

func (g *GalleryDetail) bars(s *design.Sheet) {
	OpenStrip(s, s.Ref("t_g"), s.Value("cover", "Cover to the centre of the bars", "c_g", galleryCover, unit.MM))
	face := Face{Moment: s.Step("factored_moment", "Factored moment", "M_u = 1.5*(M_g + M_r)", unit.KNmPerM),
		Shear:  s.Step("factored_shear", "Factored shear", "V_u = 1.5*((g_g + q_g)*A_g/(2*pi*r_o) + 0.3*(1 + w_g/r_o))", unit.KNPerM),
		Widest: 300 * g.Root.Value / (g.Root.Value + g.width), Where: "radially at the top, measured at the root"}
	face.Steel = StripSteel(s, "steel", "Steel for bending", face.Moment, design.Figure{})
	radial := face.Design(s.Part("radial"))
	is456.SpanDepth{Basic: is456.Cantilever, Span: s.Ref("w_g"), Needed: face.Steel, Provided: radial.Area}.Check(s)
	rings := Distribution(s.Part("rings"), s.Ref("A_min"), 1, "as rings under them")

	anchorage, reach := is456.Anchorage(s, radial.Diameter.Value), g.width-0.03
	bars := radial.Bars("radial, top", radial.Round(2*math.Pi*g.Root.Value))
	if behind := max(g.Behind, 0.05); behind < anchorage {
		bars = bars.Ell(reach+behind, max(anchorage-behind, 0.012*bars.Diameter))
	} else {
		bars = bars.Straight(reach + anchorage)
	}
	g.Radial = s.Bar(bars)
	inner, outer := 2*g.Root.Value+0.1, 2*(g.Root.Value+g.width)-0.1
	bars = rings.Bars("rings", rings.Across(g.width-0.1)).Ring((inner+outer)/2).Varying(inner, outer)
	bars.Tension = false
	g.Rings = s.Bar(bars)
}

// Outline gives the right half of the section, whose top is at y. The axis is at x = 0.
func (g GalleryDetail) Outline(y float64) []draw.Point {
	return draw.Rect(g.Root.Value, y-g.thickness, g.Root.Value+g.width, y)
}

// Rail gives the line of the rail's post; see Outline.
func (g GalleryDetail) Rail(y float64) []draw.Point {
	x := g.Root.Value + g.width - 0.06
	return []draw.Point{draw.P(x, y), draw.P(x, y+RailHeight)}
}

// Section draws the right half with its bars; see Outline.
func (g GalleryDetail) Section(d *draw.Canvas, y float64) {
	edge, level := g.Root.Value+g.width, y-galleryCover/1000.0
	d.Cut(g.Outline(y)...)
	d.Line(draw.Steel, g.Rail(y)...)
	bar := []draw.Point{draw.P(edge-0.03, level), draw.P(edge-0.03-g.Radial.Legs[0], level)}
	if g.Radial.Shape == record.Ell {
		bar = append(bar, draw.P(bar[1].X, level-g.Radial.Legs[1]))
	}
	d.Bar(g.Radial, bar...)
	d.Dots(g.Rings, draw.P(g.Root.Value+0.05, level-0.012), draw.P(edge-0.05, level-0.012))
	d.DimX(g.Root.Value, edge, y-g.thickness)
	d.Across(draw.P(edge-g.width/3, y), draw.P(edge-g.width/3, y-g.thickness))
}
