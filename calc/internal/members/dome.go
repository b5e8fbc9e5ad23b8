package members

import (
	"cmp"
	"math"

	"structbook/calc/formula"
	"structbook/calc/internal/codes/is3370"
	"structbook/calc/internal/codes/is456"
	"structbook/calc/internal/design"
	"structbook/calc/internal/draw"
	"structbook/calc/internal/unit"
	"structbook/calc/record"
)

// Dome is a spherical shell of a tank, by membrane theory. Forces are in service, and positive in compression.
type Dome struct {
	Base, Rise design.Figure // m; Base is a radius
	Thickness  design.Figure // mm
	Hole       float64       // m: the radius of an opening at the crown, if there is one
	Name       string        // in the quantities; "Dome" if it is not set
	Suffix     string        // tells the symbols of two domes apart: "_1" gives rho_1, theta_1 and S_1

	Radius, Angle, Surface design.Figure // Shape works these
}

func (d *Dome) open(s *design.Sheet) *design.Sheet {
	return s.Part("").Bind("a", d.Base).Bind("h", d.Rise).Bind("t", d.Thickness).Bind("rho", d.Radius).Bind("theta", d.Angle).Bind("S", d.Surface)
}

// Shape works radius, half_angle and surface. It refuses, at the input that gives the rise, more than a hemisphere.
func (d Dome) Shape(sheet *design.Sheet, riseKey string) Dome {
	s := sheet.Part("").Bind("a", d.Base).Bind("h", d.Rise)
	if d.Rise.Value > d.Base.Value {
		s.Refuse(riseKey, "is {h} m; a dome can be no deeper than a hemisphere, which here is {a} m")
	}
	d.Radius = s.Step("radius", "Radius of the dome", "rho"+d.Suffix+" = (a^2 + h^2)/(2*h)", unit.M).BindIn(s, "rho")
	d.Angle = s.Step("half_angle", "Half the angle at its centre", "theta"+d.Suffix+" = acos(1 - h/rho)", unit.Deg)
	d.Surface = s.Step("surface", "Its surface", "S"+d.Suffix+" = 2*pi*rho*h", unit.M2)
	return d
}

// DomeForces act at the edge, per metre.
type DomeForces struct {
	Total, Meridional, Hoop design.Figure
	Stress                  design.Figure // meridional, if it has been worked already
}

// Carry works total_load, meridional_force and hoop_force for a weight spread over the surface.
func (d Dome) Carry(sheet *design.Sheet, load design.Figure) DomeForces {
	s := d.open(sheet).Bind("q", load)
	return DomeForces{
		Total:      s.Step("total_load", "Whole load", "W_t = q*S", unit.KN),
		Meridional: s.Step("meridional_force", "Meridional force at the edge", "N_m = q*rho/(1 + cos(theta))", unit.KNPerM),
		Hoop:       s.Step("hoop_force", "Hoop force at the edge", "N_h = q*rho*cos(theta) - N_m", unit.KNPerM),
	}
}

// DomeDetail is a designed dome with its marks, ready to draw.
type DomeDetail struct {
	Dome
	Mesh                            Mat
	Long, Short, Hoops, Crown, Edge record.Bar
	cover, crown, edge, anchorage   float64 // m; crown and edge are along the shell
}

// Design checks the shell (meridional_stress), chooses and lists its bars, and measures it. The bars of the inner
// face have a clear cover in mm.
func (d Dome) Design(sheet *design.Sheet, forces DomeForces, least is3370.Least, cover float64) DomeDetail {
	s, det := d.open(sheet).Bind("N_m", forces.Meridional).Bind("N_h", forces.Hoop).Bind("A_min", least.Both), DomeDetail{Dome: d}
	if !forces.Stress.Exists() {
		forces.Stress = s.Step("meridional_stress", "Meridional stress", "sigma_m = N_m/t", unit.NPerMM2)
	}
	s.Bind("sigma_m", forces.Stress).Step("greatest_stress", "Greatest compression", "sigma_c = max(sigma_m, N_h/t)", unit.NPerMM2)
	s.Check("compression", "The concrete carries the compression", "sigma_c <= sigma_cc", unit.NPerMM2, "IS 456 Table 21")
	s.Check("buckling", "The shell does not buckle (customary limit)", "sigma_c <= 0.025*E_c*t/(1000*rho)", unit.NPerMM2, "")
	need := least.Both
	if forces.Hoop.Value < 0 {
		s.Warn("A dome's half angle passes 51.8°: its edge is in hoop tension, and its hoops are ties.")
		tension := s.Step("edge_tension", "Hoop tension at the edge", "T = abs(N_h)", unit.KNPerM)
		is3370.TieSteel(s, "tie_steel", tension, unit.MM2PerM).BindIn(s, "A_t")
		s.Check("uncracked", "The edge does not crack", "T/t <= sigma_ct", unit.NPerMM2, "IS 3370-2 Table 1")
		need = s.Step("needed", "Steel to provide", "A_req = max(A_t, A_min)", unit.MM2PerM)
	}
	ask := Spaced{Need: need, Widest: min(250, max(d.Thickness.Value, 100)), Largest: max(8, d.Thickness.Value/8), Main: true, Where: "each way, in one layer"}
	if d.Thickness.Value >= 180 {
		ask.Faces, ask.Where = 2, "each way, on both faces"
	}
	det.Mesh = ask.Choose(s)
	det.cover = min(cover+det.Mesh.Diameter.Value/2, d.Thickness.Value/2) / 1000
	det.schedule(s)
	name := cmp.Or(d.Name, "Dome")
	s.Measure(record.Concrete, name, "V_c = S*t/1000")
	s.Measure(record.Formwork, name+": soffit", "A_f = S")
	return det
}

func (d *Dome) meridian() float64 { return d.Radius.Value * d.Angle.Value * math.Pi / 180 }

// rim gives the distance along the shell from the crown to the edge of the hole.
func (d *Dome) rim() float64 { return d.Radius.Value * math.Asin(d.Hole/d.Radius.Value) }

// schedule stops alternate meridians where their spacing has halved, and the rest at a mesh over the crown, or at the hole.
func (d *DomeDetail) schedule(s *design.Sheet) {
	mesh, rho, length := d.Mesh, d.Radius.Value, d.meridian()
	d.anchorage, d.crown = is456.Anchorage(s, mesh.Diameter.Value), length/4
	if d.Hole > 0 {
		d.crown = d.rim() + 0.05
	}
	half := mesh.Faces * ((mesh.Round(2*math.Pi*d.Base.Value) + 1) / 2)
	meridians := func(role string, count int, spacing, length float64) record.Bar {
		bars := mesh.Bars(role, count).Arc(length+d.anchorage, rho)
		bars.Spacing *= spacing
		return s.Bar(bars)
	}
	var faces string
	if mesh.Faces == 2 {
		faces = ", each face"
	}
	d.Long = meridians("long meridians"+faces, half, 2, length-d.crown)
	d.Short = meridians("short meridians"+faces, half, 2, length-d.shortFrom())
	inner := rho * math.Sin(d.crown/rho)
	mean := 2 * rho * rho * (math.Cos(d.crown/rho) - math.Cos(length/rho)) / (length - d.crown)
	d.Hoops = s.Bar(mesh.Bars("hoops"+faces, mesh.Faces*mesh.Across(length-d.crown)).Ring(mean).Varying(2*inner, 2*d.Base.Value))
	if d.Hole == 0 {
		d.Crown = Mesh(s, mesh, "crown mesh"+faces, mesh.Faces, 2*(d.crown+d.anchorage), 0)
	}
	s.Chosen("anchorage", "Development length", "L_d", formula.Up(1000*d.anchorage, 5), unit.MM)
	s.Provide("Long and short meridians alternate, at that spacing at the edge. Run them {L_d} mm into the ring, bent down inside its links.")
	if mesh.Faces == 1 {
		d.edge = s.Step("edge_zone", "Length that the edge bends", "l_e = up(min(max(2*sqrt(rho*t/1000), 0.4*a), 0.8*a), 0.05)", unit.M).Value
		s.Provide("Provide the same bars near the top face as well, over {l_e} m from the edge.")
		d.Edge = meridians("top bars at the edge", 2*half, 1, d.edge)
	}
}

// EdgeCover gives the cover in m to the top bars at the edge of a shell with one layer: that of the layer, if the
// thickness leaves room for it.
func EdgeCover(thickness, cover float64) float64 { return min(cover, max(0.03, thickness-cover-0.025)) }

func (d *DomeDetail) shortFrom() float64 { return max(d.crown, (d.meridian()-d.anchorage)/2) }

// Line gives a line in the shell, between two distances along it from the crown, and at a height in m above its
// underside. The axis is at x = 0, and the underside springs from y.
func (d Dome) Line(y, from, to, above float64) []draw.Point {
	rho := d.Radius.Value
	return draw.Arc(draw.P(0, y+d.Rise.Value-rho), rho+above, 90-from/rho*180/math.Pi, 90-to/rho*180/math.Pi)
}

// Outline gives the right half of the section; see Line.
func (d Dome) Outline(y float64) []draw.Point {
	return draw.Band(d.Thickness.Value/1000, d.Line(y, d.rim(), d.meridian(), 0)...)
}

// Section draws the right half with its bars, which run on into the ring. Only the last length, in m, of the shell
// is drawn: pass math.Inf(1) for all of it.
func (d DomeDetail) Section(c *draw.Canvas, y, length float64) {
	t, end := d.Thickness.Value/1000, d.meridian()
	start := max(d.rim(), end-length)
	c.Cut(draw.Band(t, d.Line(y, start, end, 0)...)...)
	meridian := func(bar record.Bar, from, above float64) {
		straight := min(0.1, max(0, 0.15-above*math.Tan(d.Angle.Value*math.Pi/180))) // the upper bars enter the ring further out
		points := d.Line(y, max(from, start), end+straight, above)
		c.Bar(bar, append(points, draw.Sub(points[len(points)-1], draw.P(0, d.anchorage-straight)))...)
	}
	for face := range d.Mesh.Faces {
		above, inward := d.cover, 0.012
		if face == 1 {
			above, inward = t-d.cover, -inward
		}
		meridian(d.Long, d.crown, above)
		meridian(d.Short, d.shortFrom(), above-inward/2)
		if reach := d.crown + d.anchorage; start < reach {
			c.Bar(d.Crown, d.Line(y, start, reach, above+inward)...)
		}
		c.Dots(d.Hoops, d.Line(y, max(d.crown, start), end, above+inward)...)
	}
	meridian(d.Edge, end-d.edge, t-EdgeCover(t, d.cover))
	middle := (start + end) / 2
	c.Across(d.Line(y, middle, end, 0)[0], d.Line(y, middle, end, t)[0])
}

// Plan draws the bars in plan, over a sector.
func (d DomeDetail) Plan(c *draw.Canvas) {
	a, centre := d.Base.Value, draw.Point{}
	across := func(along float64) float64 { return d.Radius.Value * math.Sin(along/d.Radius.Value) }
	c.Height(100)
	c.Circle(draw.Outline, centre, a)
	if d.Hole > 0 {
		c.Circle(draw.Outline, centre, d.Hole)
	}
	pitch := max(360*float64(d.Mesh.Faces)/float64(d.Long.Count), 1.5)
	for angle := 0.0; angle < 60; angle += pitch {
		c.Bar(d.Long, draw.Polar(centre, across(d.crown), angle), draw.Polar(centre, a, angle))
		c.Bar(d.Short, draw.Polar(centre, across(d.shortFrom()), angle+pitch/2), draw.Polar(centre, a, angle+pitch/2))
	}
	DrawPolarMesh(c, record.Bar{}, d.Hoops, across(d.crown), a-0.05, -40, 20)
	DrawPolarMesh(c, d.Edge, record.Bar{}, across(d.meridian()-d.edge), a, -85, -50)
	for _, x := range []float64{-1, 1} {
		DrawMesh(c, d.Crown, across(d.crown+d.anchorage), x, 1)
		DrawMesh(c, d.Crown, across(d.crown+d.anchorage), x, -1)
	}
	c.DimX(-a, a, 0).As("Ø%.0f")
}
