package conicaltank

import (
	"math"

	"structbook/calc/internal/codes/is456"
	"structbook/calc/internal/design"
	"structbook/calc/internal/draw"
	"structbook/calc/internal/members"
	"structbook/calc/internal/unit"
	"structbook/calc/record"
)

const manhole = 0.6 // m

type roofBars struct {
	long, short, hoops, crown, edge, trimmers record.Bar
	faces                                     int
	radius, rise, slant, thickness            float64 // m
	anchorage, cover                          float64
}

func (t *tank) designRoof(root *design.Sheet) {
	root.Section("Conical roof")
	s := root.Part("roof").Member("Roof", "R").SizedBy("roof_thickness").BarsFrom("roof_bar_diameter")
	s.Derive("roof_rise", "Rise", "h_r = D/5")
	thickness := s.Size("roof_thickness", 125, 10).Value
	s.Step("slant", "Length of its slope", "L_r = sqrt(r_t^2 + h_r^2)", unit.M)
	s.Step("surface", "Its surface", "S_r = pi*r_t*L_r", unit.M2).BindIn(root, "S_r")
	s.Step("load", "Load on it", "q = gamma_c*t_r/1000 + q_f + q_l", unit.KNPerM2)
	s.Step("total_load", "Whole load", "W_r = q*S_r", unit.KN).BindIn(root, "W_r")
	s.Step("meridional_force", "Meridional compression at the edge", "N_m = q*L_r^2/(2*h_r)", unit.KNPerM)
	s.Step("hoop_force", "Hoop compression at the edge", "N_h = q*r_t^2/h_r", unit.KNPerM)
	s.Step("greatest_stress", "Greatest compression", "sigma_c = max(N_m, N_h)/t_r", unit.NPerMM2)
	s.Check("compression", "The concrete carries the compression", "sigma_c <= sigma_cc", unit.NPerMM2, "IS 456 Table 21")
	s.Step("curvature", "Radius of curvature at the edge", "rho_r = r_t*L_r/h_r", unit.M)
	s.Check("buckling", "The shell does not buckle (customary limit)", "sigma_c <= 0.025*E_c*t_r/(1000*rho_r)", unit.NPerMM2, "")
	ask := members.Spaced{Need: t.least(s, "t_r").Both, Widest: min(250, max(thickness, 100)), Largest: max(8, thickness/8), Main: true, Where: "each way, in one layer"}
	if thickness >= 180 {
		ask.Faces, ask.Where = 2, "each way, on both faces"
	}
	mat := ask.Choose(s)
	t.roof = roofBars{faces: mat.Faces, radius: s.Get("r_t"), rise: s.Get("h_r"), slant: s.Get("L_r"), thickness: thickness / 1000,
		anchorage: is456.Anchorage(s, mat.Diameter.Value), cover: min(t.edition.Cover()+mat.Diameter.Value/2, thickness/2) / 1000}
	t.roof.schedule(s, mat)
	s.Heading("Manhole, which carries the vent")
	t.roof.trimmers = members.Opening{Name: "manhole", Size: design.Found(manhole), Cut: mat.Area, Faces: mat.Faces}.Trim(s.Part("manhole"))
	s.Measure(record.Concrete, "Roof", "V_c = S_r*t_r/1000")
	s.Measure(record.Formwork, "Soffit of the roof", "A_f = S_r")
}

// schedule stops alternate radial bars where their spacing has halved, and the rest at a mesh over the apex.
func (r *roofBars) schedule(s *design.Sheet, mat members.Mat) {
	half := mat.Faces * ((mat.Round(2*math.Pi*r.radius) + 1) / 2)
	radial := func(role string, count int, spacing, length float64) record.Bar {
		bars := mat.Bars(role, count).Bent(length+0.15, max(0.1, r.anchorage-0.15), 90-math.Atan2(r.rise, r.radius)*180/math.Pi)
		bars.Spacing *= spacing
		return s.Bar(bars)
	}
	r.long = radial("long radial bars", half, 2, 0.75*r.slant)
	r.short = radial("short radial bars", half, 2, min(0.75*r.slant, r.slant/2+r.anchorage))
	r.hoops = s.Bar(mat.Bars("hoops", mat.Faces*mat.Across(0.75*r.slant)).Ring(1.25*r.radius).Varying(r.radius/2, 2*r.radius))
	r.crown = members.Mesh(s, mat, "mesh over the apex", mat.Faces, 2*(r.slant/4+r.anchorage), 0)
	s.Provide("Long and short radial bars alternate, at that spacing at the edge, and turn down into the ring.")
	if mat.Faces == 1 {
		reach := s.Step("edge_zone", "Length that the edge bends", "l_e = up(min(2*sqrt(rho_r*t_r/1000), 0.75*L_r), 0.05)", unit.M)
		s.Provide("Provide the same radial bars near the top face as well, over {l_e} m from the edge.")
		r.edge = radial("top bars at the edge", 2*half, 1, reach.Value)
	}
}

// at gives a point at a distance up the slope from the edge, and a height above the underside, which springs from y.
func (r *roofBars) at(y, along, above float64) draw.Point {
	cos, sin := r.radius/r.slant, r.rise/r.slant
	return draw.P(r.radius-along*cos+above*sin, y+along*sin+above*cos)
}

func (r *roofBars) outline(y, length float64) []draw.Point {
	upper := r.at(y, length, r.thickness)
	if length == r.slant {
		upper = draw.P(0, y+r.rise+r.thickness*r.slant/r.radius)
	}
	return []draw.Point{r.at(y, 0, 0), r.at(y, length, 0), upper, r.at(y, 0, r.thickness)}
}

// section draws a length of the right half, from the edge.
func (r *roofBars) section(d *draw.Canvas, y, length float64) {
	length = min(length, r.slant)
	d.Cut(r.outline(y, length)...)
	radial := func(bar record.Bar, above float64) {
		if bend := r.at(y, -0.15, above); bar.Mark != "" {
			d.Bar(bar, r.at(y, min(length, bar.Legs[0]-0.15), above), bend, draw.Sub(bend, draw.P(0, bar.Legs[1])))
		}
	}
	for face := range r.faces {
		above, inward := r.cover, 0.012
		if face == 1 {
			above, inward = r.thickness-r.cover, -inward
		}
		radial(r.long, above)
		radial(r.short, above-inward/2)
		d.Dots(r.hoops, r.at(y, 0, above+inward), r.at(y, min(length, 0.75*r.slant), above+inward))
		if length == r.slant {
			d.Bar(r.crown, r.at(y, max(0, 0.75*r.slant-r.anchorage), above+inward), r.at(y, length, above+inward))
		}
	}
	radial(r.edge, r.thickness-members.EdgeCover(r.thickness, r.cover))
	d.Across(r.at(y, length/2, 0), r.at(y, length/2, r.thickness))
}

func (r *roofBars) plan(d *draw.Canvas) {
	centre := draw.Point{}
	inner := func(bar record.Bar) float64 { return r.at(0, bar.Legs[0]-0.15, 0).X }
	d.Height(120)
	d.Circle(draw.Outline, centre, r.radius)
	pitch := max(360*float64(r.faces)/float64(r.long.Count), 1.5)
	for angle := 25.0; angle < 70; angle += pitch {
		d.Bar(r.long, draw.Polar(centre, inner(r.long), angle), draw.Polar(centre, r.radius, angle))
		d.Bar(r.short, draw.Polar(centre, inner(r.short), angle+pitch/2), draw.Polar(centre, r.radius, angle+pitch/2))
	}
	members.DrawPolarMesh(d, record.Bar{}, r.hoops, r.radius/4, r.radius-0.05, -25, 10)
	if r.faces == 1 {
		members.DrawPolarMesh(d, r.edge, record.Bar{}, inner(r.edge), r.radius, -80, -45)
	}
	for _, y := range []float64{-1, 1} {
		members.DrawMesh(d, r.crown, r.radius/4+r.anchorage, -1, y)
	}
	hatch := draw.Polar(centre, 0.65*r.radius, 100)
	d.Circle(draw.Outline, hatch, manhole/2)
	d.Hoop(r.trimmers, hatch, manhole/2+0.1)
	d.Note(hatch, "Manhole, Ø600")
	d.DimX(-r.radius, r.radius, 0).As("Ø%.0f")
}
