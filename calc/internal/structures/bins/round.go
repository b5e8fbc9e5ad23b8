package bins

import (
	"math"

	"structbook/calc/formula"
	"structbook/calc/internal/codes/is3370"
	"structbook/calc/internal/codes/is456"
	"structbook/calc/internal/codes/is4995"
	"structbook/calc/internal/design"
	"structbook/calc/internal/members"
	"structbook/calc/internal/unit"
	"structbook/calc/record"
)

// RoundInputs declares the covers of a round bin.
func RoundInputs() []design.Input {
	return []design.Input{
		design.Number("wall_clear_cover", "Wall clear cover", "c_w", unit.MM, 15, 75).Or(30),
		design.Number("hopper_clear_cover", "Hopper clear cover", "c_h", unit.MM, 15, 75).Or(30),
	}
}

// RingInputs declares the ring beam and the number of columns.
func RingInputs(least string) []design.Input {
	return []design.Input{
		design.Number("ring_beam_width", "Ring beam width", "b_r", unit.MM, 150, 3000).OrSized("the column's size, and from " + least + " in steps of 50"),
		design.Number("ring_beam_depth", "Ring beam depth", "d_r", unit.MM, 150, 5000).OrSized("from " + least + " in steps of 50, until it passes"),
		design.Whole("column_count", "Number of columns", "n", 4, 40).OrSized("the least even number with at most 4 m between them"),
	}
}

// Round is a cylinder and a cone that hang from a ring beam. It reads D, H, a, h, t and t_h.
type Round struct {
	Cracks bool // the width of cracks is checked too

	Bands, ConeBands []members.Band // the wall's from its top, and the cone's from its top
	Verticals        record.Bar
	Slope            record.Bar   // those that reach the outlet
	Stopped          []record.Bar // those between them, the shortest first
	Trimmers         record.Bar
	Beam             members.BeamDetail
	Frame            *Frame
	faces, coneFaces int
	slant            float64
}

// Stresses prints the constants of a round bin.
func (r *Round) Stresses(s *design.Sheet) {
	Stresses(s)
	is456.WorkingStress(s, "material.")
	s.Lookup("material.direct_tension", "Tension on the transformed section", "sigma_ct", is456.DirectTension, s.Ref("f_ck"), unit.NPerMM2)
	if r.Cracks {
		s.Value("material.crack_limit", "Greatest crack width", "w_lim", 0.2, unit.MM).Cite(is4995.Clause)
	}
}

// faces gives the layers of bars in a thickness.
func faces(thickness float64) int {
	if thickness > 150 {
		return 2
	}
	return 1
}

var (
	asHoops   = [...]string{1: "as hoops, in one layer", 2: "as hoops on each face"}
	upright   = [...]string{1: "vertically, in one layer", 2: "vertically on each face"}
	downSlope = [...]string{1: "down the slope, measured at its top", 2: "down the slope on each face, measured at its top"}
)

// tie designs a strip, whose sheet has the thickness t and the clear cover c_c, for a factored tension. Steel is
// added, up to double, to keep the cracks fine.
func (r *Round) tie(sheet *design.Sheet, tension, steel, leastPercent design.Figure, where [3]string, widest float64) (mat members.Mat) {
	s := sheet.Part("").Bind("T_u", tension).Bind("A_st", steel).Bind("p_min", leastPercent)
	t := s.Ref("t")
	service := s.Step("service_tension", "Tension in service", "T_s = T_u/f", unit.KNPerM)
	choose := func(factor float64) {
		need := "A_req = max(A_st, p_min/100*1000*t)"
		if factor > 1 {
			s.Value("crack_factor", "Steel is added to control cracking, by a factor found by trial", "k_cr", factor, unit.None)
			need = "A_req = max(k_cr*A_st, p_min/100*1000*t)"
		}
		mat = members.Spaced{Need: s.Step("needed", "Steel to provide", need, unit.MM2PerM), Faces: faces(t.Value), Widest: widest,
			Largest: max(8, t.Value/8), Main: true, Where: where[faces(t.Value)]}.Choose(s)
		if !r.Cracks {
			return
		}
		depth := "c_b = c_c + dia/2"
		if mat.Faces == 1 {
			depth = "c_b = t/2"
		}
		cover := s.Bind("dia", mat.Diameter).Step("bar_depth", "From the face to the centre of the bars", depth, unit.MM)
		is3370.Cracked{Thickness: t, Cover: cover, Steel: mat.Area, Diameter: mat.Diameter, Spacing: mat.Spacing,
			Limit: s.Ref("w_lim"), Clause: is4995.Clause}.InTension(s, service)
	}
	factor := 1.0
	if r.Cracks {
		factor = s.First(1, 0.04, 2, choose)
	}
	choose(factor)
	s.Bind("A_prov", mat.Area).Check("concrete_tension", "Tension in the concrete", "T_s*1000/(1000*t + m*A_prov) <= sigma_ct", unit.NPerMM2, "IS 456 B-2.1.1")
	return mat
}

// Hoops designs the hoops of a strip for a factored tension; see tie.
func (r *Round) Hoops(s *design.Sheet, tension, steel design.Figure) members.Mat {
	if !steel.Exists() {
		steel = s.Part("").Bind("T_u", tension).Step("steel", "Steel for it", "A_st = T_u*1000/(0.87*f_y)", unit.MM2PerM)
	}
	return r.tie(s, tension, steel, s.Ref("p_h_min"), asHoops, is4995.GreatestHoopSpacing)
}

// OpenWall gives the wall's part.
func OpenWall(s *design.Sheet) *design.Sheet {
	return s.Part("wall").Member("Wall", "W").SizedBy("wall_thickness").BarsFrom("wall_bar_diameter").Bind("c_c", s.Ref("c_w"))
}

// OpenHopper gives the hopper's part, in which t is the hopper's thickness.
func OpenHopper(s *design.Sheet) *design.Sheet {
	return s.Part("hopper").Member("Hopper", "H").SizedBy("hopper_thickness").BarsFrom("hopper_bar_diameter").Bind("t", s.Ref("t_h")).Bind("c_c", s.Ref("c_h"))
}

// SizeThickness sizes the wall or the hopper, and refuses one that has no room inside its covers.
func SizeThickness(s *design.Sheet, key string, cover, least float64) design.Figure {
	room := 2*cover + 20
	thickness := s.Size(key, formula.Up(max(150, least, room+30), 10), 10)
	if thickness.Value < room {
		s.Refuse(key, "leaves no room for bars inside its covers")
	}
	return thickness
}

// WallBands schedules the wall's hoops from the top down, each band for the tension at its foot.
func (r *Round) WallBands(s *design.Sheet, band float64, tension func(s *design.Sheet) design.Figure) {
	t, diameter := s.Get("t"), s.Get("D")
	r.faces = faces(t)
	r.Bands = members.Banded{Length: s.Get("H"), Band: band, Title: "Hoops of the wall, each band for the pressure at its foot", Measured: "Depth, m",
		Diameter: func(float64) float64 { return diameter + t/1000 }, Gap: (t - 2*s.Get("c_w") - 16) / 1000,
		Design: func(s *design.Sheet, _, to float64) (float64, members.Mat) {
			s.Value("depth", "Depth", "z", to, unit.M)
			force := tension(s)
			return force.Value, r.Hoops(s, force, design.Figure{})
		}}.Schedule(s)
}

// WallVerticals chooses the vertical bars, and measures the wall. They run from the ring beam to a height above the wall.
func (r *Round) WallVerticals(s *design.Sheet, need design.Figure, above float64) members.Mat {
	t := s.Get("t")
	mat := members.Spaced{Need: need, Faces: faces(t), Largest: max(8, t/8), Where: upright[faces(t)]}.Choose(s.Part("vertical"))
	anchorage := is456.Anchorage(s, mat.Diameter.Value)
	r.Verticals = s.Bar(mat.Bars("vertical", mat.Faces*mat.Round(math.Pi*s.Eval("D + t/1000"))).Ell(s.Get("H")+above+0.2, max(0.15, anchorage-0.2)))
	s.Measure(record.Concrete, "Wall", "V_c = pi*(D + t/1000)*t/1000*H")
	s.Measure(record.Formwork, "Both faces of the wall", "A_f = 2*pi*(D + t/1000)*H")
	return mat
}

// ConeShape works the cone's slope and volume.
func ConeShape(s *design.Sheet, leastSlope, step string) {
	if s.Get("a") > 0.8*s.Get("D") {
		s.Refuse("opening_diameter", "is {a} m; it must be well under the diameter, {D} m")
	}
	s.Derive("hopper_height", "Hopper height for free flow", "h = up((D - a)/2*tan(max("+leastSlope+", phi + 15)), "+step+")")
	WarnOfFlow(s, s.Step("hopper.slope", "Slope of the cone", "theta = atan(2*h/(D - a))", unit.Deg).Value)
	s.Step("hopper.volume", "Volume of the cone", "V_h = pi*h*(D^2 + D*a + a^2)/12", unit.M3)
}

// ConeSlope works the tension down the cone from the load W_h that hangs on it, and chooses those bars.
func (r *Round) ConeSlope(s *design.Sheet) design.Figure {
	tension := s.Step("slope_tension", "Tension down the slope, at the top", "N = f*W_h/(pi*D*sin(theta))", unit.KNPerM)
	steel := s.Step("slope_steel", "Steel for it", "A_s = N*1000/(0.87*f_y)", unit.MM2PerM)
	mat := r.tie(s.Part("slope_bars"), tension, steel, s.Ref("p_v_min"), downSlope, 300)

	// Alternate bars stop each time that their spacing has halved, until the rest have room at the outlet. The load below
	// such a circle is under half of that below the last, so the rest carry it.
	diameter, opening, anchorage := s.Get("D"), s.Get("a"), is456.Anchorage(s, mat.Diameter.Value)
	r.slant, r.coneFaces = s.Eval("h/sin(theta)"), mat.Faces
	share := 2 // one bar in so many reaches the outlet
	for float64(share)*mat.Spacing.Value*opening/diameter < mat.Diameter.Value+25 {
		share *= 2
	}
	long := (mat.Round(math.Pi*diameter) + share - 1) / share
	list := func(role string, oneIn int, length float64) record.Bar {
		bars := mat.Bars(role, mat.Faces*long*share/oneIn).InTension()
		bars.Spacing *= float64(oneIn)
		return s.Bar(bars.Bent(min(length, r.slant-0.04), anchorage, 90-s.Get("theta")))
	}
	r.Slope, r.Stopped = list("down the slope, to the outlet", share, r.slant), nil
	beyond := anchorage
	for oneIn := 2; oneIn <= share; oneIn *= 2 {
		r.Stopped = append(r.Stopped, list("down the slope, stopped", oneIn, r.slant*(diameter-diameter/float64(oneIn))/(diameter-opening)+beyond))
		beyond = 0.012 * mat.Diameter.Value // lower down the bars are lightly stressed (IS 456 26.2.3.1)
	}
	return tension
}

// ConeHoops schedules the cone's hoops, trims the outlet and measures the cone. tension works the factored hoop
// tension at the depth y below the cone's top; peak is the depth at which it is greatest.
func (r *Round) ConeHoops(s *design.Sheet, peak float64, tension func(s *design.Sheet) design.Figure) {
	diameter, opening, fall, t := s.Get("D"), s.Get("a"), s.Get("h")/r.slant, s.Get("t")/1000
	r.ConeBands = members.Banded{Length: r.slant, Band: max(1, r.slant/5), Title: "Hoops of the cone, each band for its greatest tension", Measured: "Down the slope, m",
		Diameter: func(at float64) float64 { return diameter - (diameter-opening)*at/r.slant + t*fall },
		Design: func(s *design.Sheet, from, to float64) (float64, members.Mat) {
			s.Value("depth", "Depth below the top", "y", min(max(peak, from*fall), to*fall), unit.M)
			force := tension(s)
			return force.Value, r.Hoops(s, force, design.Figure{})
		}}.Schedule(s)
	s.Heading("Outlet")
	last := r.ConeBands[len(r.ConeBands)-1].Hoops
	cut := s.Value("outlet_steel", "Hoops of the lowest band", "A_low", last.Area.Value, unit.MM2PerM)
	r.Trimmers = members.Opening{Size: s.Ref("a"), Cut: cut}.Trim(s.Part("outlet"))
	s.Measure(record.Concrete, "Cone", "V_c = t_h/1000*pi*((D + a)/2 + t_h/(1000*sin(theta)))*h/sin(theta)")
	s.Measure(record.Formwork, "Both faces of the cone", "A_f = pi*(D + a)*h/sin(theta)")
}

// Stand sizes the ring beam, designs it with the columns and the foundation, and keeps them for the drawings. The
// sheet has the slope tension N. load works what the stand carries, given the ring beam's weight W_r.
func (r *Round) Stand(root *design.Sheet, least float64, load func(s *design.Sheet) Bin) {
	root.Section("Loads on the stand")
	radius := root.Step("ring_beam.radius", "Radius of the ring beam and the columns", "r = (D + t/1000)/2", unit.M)
	columns := root.Derive("column_count", "Columns at no more than 4 m", "n = max(4, up(2*pi*r/4, 2))")
	var s *design.Sheet
	root.Fit(func() {
		s = root.Part("")
		column := Size(s, least).Value
		depth := s.Size("ring_beam_depth", least, 50)
		width := s.Size("ring_beam_width", formula.Up(max(least, column, s.Get("t"), depth.Value/2.5), 50), 50)
		s.Step("ring_beam.weight", "Weight of the ring beam", "W_r = gamma_c*2*pi*r*b_r*d_r/10^6", unit.KN)
		bin := load(s)
		bin.Columns, bin.Radius, bin.BeamDepth = columns, radius, depth
		r.Frame = bin.Design(s)

		s.Section("Ring beam")
		beam := s.Part("ring_beam").Member("Ring beam", "R").SizedBy("ring_beam_depth")
		beam.Step("compression", "Compression from the cone's pull", "C = N*cos(theta)*D/2", unit.KN)
		beam.Check("crushing", "The ring carries it", "C <= 0.4*f_ck*b_r*d_r/1000", unit.KN, "IS 456 39.3")
		if columns.Value == 4 {
			beam.Say("The four columns stand square to one another, and so askew to the ring. Cast each to its full section up to the top of the ring beam.")
		}
		r.Frame.ringActions(beam)
		r.Beam = r.Frame.ringGirder(beam, width, depth, 30, false)
		beam.Measure(record.Concrete, "Ring beam", "V_c = 2*pi*r*b_r*d_r/10^6")
		beam.Measure(record.Formwork, "Soffit and sides of the ring beam", "A_f = 2*pi*r*(b_r + 2*d_r)/1000")
	})
	r.Frame.Found(s)
}
