package silo

import (
	"math"

	"structbook/calc/formula"
	"structbook/calc/internal/codes/is456"
	"structbook/calc/internal/design"
	"structbook/calc/internal/draw"
	"structbook/calc/internal/members"
	"structbook/calc/internal/unit"
	"structbook/calc/record"
)

// roof is a round slab on the wall, with parallel ribs under it if it is wide.
type roof struct {
	bottom, top record.Bar
	rings       record.Bar // they hold the radial top bars of a plain slab
	rib         members.BeamDetail
	ribs        int
}

const (
	thickestPlainSlab = 250
	roofCover         = 20 // clear
)

// design leaves the roof's weight on the sheet as W_t.
func (r *roof) design(root *design.Sheet) {
	root.Section("Roof")
	s := root.Part("roof").Member("Roof", "S").SizedBy("roof_thickness").BarsFrom("roof_bar_diameter")
	s.Step("span", "Span, between the centres of the wall", "D_r = D + t/1000", unit.M)
	area := s.Step("area", "Area", "A_r = pi*(D + 2*t/1000)^2/4", unit.M2)
	thickest := float64(thickestPlainSlab)
	if s.Given("roof_thickness") {
		thickest = s.Get("t_r")
	}
	plain := !s.Given("roof_rib_depth") && s.Try(func() {
		trial := s.Part("")
		slab(trial, trial.Value("trial", "", "t_r", thickest, unit.MM), true)
	}) <= 1
	s.Fit(func() {
		part := s.Part("")
		if !plain {
			r.ribs = int(part.Step("ribs", "Parallel ribs, at no more than 3 m", "n_k = max(1, up(D_r/3, 1) - 1)", unit.None).Value)
		}
		mat, outside := slab(part, s.Size("roof_thickness", 120, 10), plain), math.Sqrt(4*area.Value/math.Pi)-0.06
		r.bottom = members.Mesh(s, mat, "bottom, each way", 1, outside, 0)
		if plain {
			s.Provide("Provide the same bars at the top, radially, for a fifth of the span from the edge, tied to rings at 300 mm c/c.")
			r.top = s.Bar(mat.Bars("top, radial at the edge", mat.Round(math.Pi*outside)).Ell(outside/5, is456.Anchorage(s, mat.Diameter.Value)))
			rings := design.Bar{Role: "top rings", Diameter: mat.Diameter.Value, Spacing: 300, Count: int(outside/5/0.3) + 1}
			first, last := outside-0.6*float64(rings.Count-1)-0.04, outside-0.04
			rings = rings.Ring((first+last)/2).Varying(first, last)
			rings.Tension = false
			r.rings = s.Bar(rings)
			s.Step("weight", "Weight of the roof", "W_t = gamma_c*A_r*t_r/1000", unit.KN).BindIn(root, "W_t")
		} else {
			r.top = members.Mesh(s, mat, "top, each way", 1, outside, 0)
			r.designRibs(part.Part("rib").SizedBy("roof_rib_depth").BarsFrom("")).BindIn(s, "V_k")
			s.Step("weight", "Weight of the roof", "W_t = gamma_c*(A_r*t_r/1000 + V_k)", unit.KN).BindIn(root, "W_t")
		}
		s.Measure(record.Concrete, "Roof slab", "V_c = A_r*t_r/1000")
		s.Measure(record.Formwork, "Soffit of the roof", "A_f = A_r")
	})
}

func slab(s *design.Sheet, thickness design.Figure, plain bool) members.Mat {
	largest := max(12, s.MainDiameter(), s.Stock()[0])
	members.OpenStrip(s, thickness, s.Value("cover", "Cover to the centre of the inner layer", "c_r", roofCover+1.5*largest, unit.MM))
	s.Step("load", "Factored load", "q_u = f*(gamma_c*t_r/1000 + q_l)", unit.KNPerM2)
	face, stiffness := members.Face{Largest: largest, Where: "each way at the bottom"}, is456.SpanDepth{Basic: is456.Simple}
	if plain {
		// A round plate sags 0.064/0.208 as much as a strip of the same span, as a strip of 0.74 of that span would.
		stiffness.Span = s.Step("deflection_span", "Span of a strip that would sag as much", "l_s = 0.75*D_r", unit.M)
		face.Moment = s.Step("moment", "Moment at the centre, each way", "M_u = 3*q_u*D_r^2/64", unit.KNmPerM)
		face.Shear = s.Step("shear", "Shear at the edge", "V_u = q_u*D_r/4", unit.KNPerM)
	} else {
		stiffness.Span = s.Step("rib_spacing", "Spacing of the ribs", "l_s = D_r/(n_k + 1)", unit.M)
		face.Moment = s.Step("moment", "Moment over a rib, and between ribs", "M_u = q_u*l_s^2/8", unit.KNmPerM)
		face.Shear = s.Step("shear", "Shear at a rib", "V_u = 0.625*q_u*l_s", unit.KNPerM)
		face.Where, stiffness.Basic = "each way, top and bottom", is456.Continuous
	}
	face.Steel = members.StripSteel(s, "steel", "Steel for bending", face.Moment, design.Figure{})
	mat := face.Design(s)
	stiffness.Needed, stiffness.Provided = face.Steel, mat.Area
	stiffness.Check(s)
	return mat
}

// designRibs designs every rib as the longest, and gives their volume below the slab.
func (r *roof) designRibs(s *design.Sheet) design.Figure {
	s.Heading("Ribs, all as the longest")
	span := s.Ref("D_r")
	depth := s.Size("roof_rib_depth", formula.Up(max(span.Value*1000/16, s.Get("t_r")+150), 50), 50)
	if depth.Value <= s.Get("t_r") {
		s.Refuse("roof_rib_depth", "is {d_k} mm; it includes the slab, which is {t_r} mm thick")
	}
	width := s.Step("width", "Width", "b_k = max(250, up(d_k/3, 50))", unit.MM)
	s.Step("load", "Factored load", "w_u = 1.1*q_u*l_s + f*gamma_c*b_k*(d_k - t_r)/10^6", unit.KNPerM)
	moment := s.Step("moment", "Moment", "M_u = w_u*D_r^2/8", unit.KNm)
	bars := members.Beam{Width: width, Depth: depth, Cover: 25, Sagging: moment, Shear: s.Step("shear", "Shear", "V_u = w_u*D_r/2", unit.KN)}.Design(s)
	is456.SpanDepth{Basic: is456.Simple, Span: span, Width: width, Needed: bars.Bottom.Area, Provided: bars.Bottom.Area}.Check(s.Bind("d", bars.EffectiveDepth))
	r.rib = bars.Schedule(s, members.Run{Beams: r.ribs, Span: span.Value, Support: span.Value - s.Get("D"), Stubs: members.Under})
	if r.ribs > 1 {
		s.Say("The outer ribs are shorter: cut their bars to suit. The quantities take all as the longest.")
	}
	s.Measure(record.Formwork, "Sides of the roof ribs", "A_f = 2*n_k*D*(d_k - t_r)/1000")
	volume := s.Step("volume", "Volume of the ribs, below the slab", "V_k = n_k*D*b_k*(d_k - t_r)/10^6", unit.M3)
	s.Measure(record.Concrete, "Roof ribs", "V_c = V_k")
	return volume
}

// section draws the slab from a radius to its edge.
func (r *roof) section(s *design.Sheet, d *draw.Canvas, level, from float64) {
	edge, t := s.Eval("D/2 + t/1000"), s.Get("t_r")/1000
	d.Cut(draw.Rect(from, level, edge, level+t)...)
	d.Bar(r.bottom, draw.P(from, level+0.025), draw.P(edge-0.03, level+0.025))
	d.Dots(r.bottom, draw.P(from+0.04, level+0.04), draw.P(edge-0.08, level+0.04))
	if y := level + t - 0.025; r.ribs == 0 {
		d.Bar(r.top, draw.P(max(from, edge-r.top.Legs[0]), y), draw.P(edge-0.03, y), draw.P(edge-0.03, y-r.top.Legs[1]))
		for i := range r.rings.Count {
			if x := edge - 0.05 - 0.3*float64(i); x > from {
				d.Dot(r.rings, draw.P(x, y-0.015))
			}
		}
	} else {
		d.Bar(r.top, draw.P(from, y), draw.P(edge-0.03, y))
		d.Dots(r.top, draw.P(from+0.04, y-0.015), draw.P(edge-0.08, y-0.015))
	}
	d.DimY(level, level+t, from)
}

func (r *roof) plan(s *design.Sheet, d *draw.Canvas) {
	edge, span := s.Eval("D/2 + t/1000"), s.Eval("D + t/1000")
	d.Height(90)
	d.Circle(draw.Outline, draw.Point{}, edge)
	d.Circle(draw.Hidden, draw.Point{}, s.Get("D")/2)
	members.DrawMesh(d, r.bottom, edge-0.03, 1, -1)
	if r.ribs == 0 {
		members.DrawPolarMesh(d, r.top, r.rings, edge-r.top.Legs[0], edge-0.03, 10, 80)
	} else {
		members.DrawMesh(d, r.top, edge-0.03, 1, 1)
	}
	for i := range r.ribs {
		y, half := span*(float64(i+1)/float64(r.ribs+1)-0.5), r.rib.Width.Value/2000
		reach := math.Sqrt(span*span/4 - y*y)
		d.Polygon(draw.Hidden, draw.Rect(-reach, y-half, reach, y+half)...)
		d.DimY(y-span/float64(r.ribs+1), y, -reach)
	}
	d.DimX(-edge, edge, 0).As("Ø%.0f")
}
