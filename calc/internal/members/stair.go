package members

import (
	"math"

	"structbook/calc/formula"
	"structbook/calc/internal/codes/is456"
	"structbook/calc/internal/design"
	"structbook/calc/internal/unit"
	"structbook/calc/record"
)

// StairInputs declares the inputs that a Stair reads.
func StairInputs() []design.Input {
	return []design.Input{
		design.Number("stair_tread", "Stair tread", "g_s", unit.MM, 200, 350).Or(250),
		design.Number("stair_width", "Stair width", "b_s", unit.M, 0.6, 1.5).Or(0.9),
		design.Whole("stair_flights", "Flights", "n_f", 1, 60).OrSized("the fewest with risers of 190 mm or less").Explain("each goes from one column to the next"),
		design.Whole("stair_risers", "Risers in a flight", "n_r", 2, 40).OrSized("the fewest of 190 mm or less"),
		design.Number("stair_waist", "Stair waist", "t_s", unit.MM, 100, 500).OrSized("from a twentieth of the span, and 150, in steps of 10"),
		design.Number("stair_live_load", "Stair live load", "q_s", unit.KNPerM2, 1, 10).Or(3),
		design.Number("stair_landing_weight", "Weight of a landing", "W_ld", unit.KN, 1, 40).Or(7).Explain("with its bracket"),
	}
}

// Stair winds round the outside of a ring of columns. Each flight spans between two landings, and each landing sits
// on a bracket from a column. It is designed by limit state, and reads StairInputs and gamma_c.
type Stair struct {
	Height          design.Figure // m, from the ground to the floor that it serves
	Girder          design.Figure // mm, the depth of one that stands on the columns, under that floor; it may be none
	Radius, Columns design.Figure // of the ring; m
	Column          design.Figure // mm, the diameter of each
}

// StairDetail is a designed stair with its marks, ready to draw.
type StairDetail struct {
	Stair
	Dead, Live    design.Figure // kN, in all
	LandingMoment design.Figure // kN.m in service, on a column
	Flights       int           // that are built

	Main, Top, Across record.Bar
	Bracket           BeamDetail
	risers            int
	span, rise, tread float64 // m
	width, waist      float64 // m
}

const (
	stairCover     = 35  // mm, to the centre of the main bars
	bracketWidth   = 300 // mm
	bracketCover   = 30  // mm, clear
	deepestBracket = 750 // mm
)

// Design prints the section "Stair" on a sheet that has the stair's concrete. Its ids start with "stair.", and its
// marks with S.
func (st Stair) Design(root *design.Sheet) (det StairDetail) {
	root.Section("Stair")
	root.Fit(func() {
		s := root.Part("stair.").Member("Stair", "S").SizedBy("stair_waist").BarsFrom("").
			Bind("H", st.Height).Bind("r", st.Radius).Bind("n", st.Columns).Bind("d_c", st.Column)
		det = StairDetail{Stair: st}
		det.layOut(s)
		det.loads(s)
		det.stopShort(s)
		det.flight(s.Part("flight"))
		det.landing(s.Part("landing"))
		s.Measure(record.Concrete, "Flights, landings and brackets", "V_c = n_b*(F_s + W_ld)/gamma_c")
		s.Measure(record.Formwork, "Soffits, edges and risers", "A_f = n_b*((b_s + 2*t_s/1000)*(l_f + b_s) + b_s*h_f)")
		s.Measure(record.Railing, "Rails on both sides, and any ladder above the flights", "L_r = n_b*(2*l_f + b_s) + (n_f - n_b)*h_f")
	})
	return det
}

func (st *StairDetail) layOut(s *design.Sheet) {
	st.span = s.Step("span", "Distance from column to column", "c = 2*r*sin(180/n)", unit.M).Value
	if s.Eval("1000*c - d_c") < s.Get("g_s") {
		s.Refuse("column_count", "is {n}; the columns are then too close for a flight between them")
	}
	if s.Given("stair_risers") {
		s.Derive("stair_flights", "Flights", "n_f = up(H/(0.19*n_r), 1)")
	} else {
		s.Derive("stair_flights", "Flights", "n_f = up(H/(0.19*min(40, down((1000*c - d_c)/g_s, 1) + 1)), 1)")
	}
	st.rise = s.Step("flight_rise", "Rise of a flight", "h_f = H/n_f", unit.M).Value
	s.Derive("stair_risers", "Risers in a flight", "n_r = max(2, up(h_f/0.19, 1))")
	if s.Step("riser", "Riser", "R_s = 1000*h_f/n_r", unit.MM).Value > 190.001 {
		s.Warn("The stair's risers are {R_s} mm; 190 mm is the usual limit.")
	}
	s.Check("treads_fit", "The treads fit between the brackets", "(n_r - 1)*g_s <= 1000*c - min(d_c, 300)", unit.MM, "").Grow().Rule()
	st.waist = s.Size("stair_waist", max(150, formula.Up(st.span*50, 10)), 10).Value / 1000
	st.risers, st.tread, st.width = int(s.Get("n_r")), s.Get("g_s")/1000, s.Get("b_s")
}

func (st *StairDetail) loads(s *design.Sheet) {
	s.Step("slope_length", "Length on the slope", "l_f = sqrt(c^2 + h_f^2)", unit.M)
	s.Step("flight_weight", "Weight of a flight", "F_s = gamma_c*b_s*(t_s*l_f + (n_r - 1)*g_s*h_f/(2*n_r))/1000", unit.KN)
	st.Dead = s.Step("dead_load", "Weight of the whole stair", "S_d = n_f*(F_s + W_ld)", unit.KN)
	st.Live = s.Step("live_load", "Live load on it", "S_l = n_f*q_s*b_s*(c + b_s)", unit.KN)
}

// stopShort leaves out the top flights. They lie on the chords of the ring, and so would run into its girder.
func (st *StairDetail) stopShort(s *design.Sheet) {
	if s.Bind("n_b", s.Ref("n_f")); st.Girder.Exists() {
		s.Bind("d_g", st.Girder).Step("flights_built", "Flights that have 2.1 m of headroom under the girder", "n_b = max(1, down((H - d_g/1000 - 2.1)/h_f, 1))", unit.None)
		s.Provide("Build {n_b} flights, and a caged steel ladder from the top landing to a hatch in the gallery.")
		s.Say("The loads of a stair of the whole height stand for those flights and the ladder.")
	}
	st.Flights = int(s.Get("n_b"))
}

func (st *StairDetail) flight(s *design.Sheet) {
	s.Heading("Flights")
	s.Step("moment", "Moment on the full width", "M_f = (F_s + q_s*b_s*c)*c/8", unit.KNm)
	s.Step("outer_span", "The flights run outside the columns, so their span between the brackets is",
		"c_m = 2*(r + d_c/2000)*sin(180/n) + b_s*tan(180/n)", unit.M)
	s.Step("line_load", "Load on each metre of it", "w_f = F_s/c + q_s*b_s", unit.KNPerM)
	s.Step("design_moment", "Moment on that span, continuous over the landings, if it is greater", "M_d = max(M_f, w_f*c_m^2/10)", unit.KNm)
	OpenStrip(s, s.Ref("t_s"), s.Value("cover", "Cover to the centre of the bars", "c_s", stairCover, unit.MM))
	face := Face{Moment: s.Step("factored_moment", "Factored moment", "M_u = 1.5*M_d/b_s", unit.KNmPerM),
		Shear: s.Step("factored_shear", "Factored shear", "V_u = 1.5*0.6*w_f*c_m/b_s", unit.KNPerM),
		Where: "along the bottom, and at the top over a quarter of the span from each landing", Smallest: 10}
	face.Steel = StripSteel(s, "steel", "Steel for bending", face.Moment, design.Figure{})
	main := face.Design(s)
	is456.SpanDepth{Basic: is456.Continuous, Span: s.Ref("c_m"), Needed: face.Steel, Provided: main.Area}.Check(s)
	across := Distribution(s.Part("across"), s.Ref("A_min"), 1, "across them, in the flights and landings")

	count, slope := st.Flights*main.Across(st.width-0.06), s.Get("l_f")
	anchorage, angle := is456.Anchorage(s, main.Diameter.Value), math.Atan2(st.rise/float64(st.risers), st.tread)*180/math.Pi
	// Each end crosses its half of the landing, and is anchored beyond the bracket.
	landing := s.Eval("(c_m - c)/2")
	end := landing + max(anchorage, st.width/2)
	st.Main = s.Bar(main.Bars("bottom; crank the upper end as drawn", count).Bent(slope+landing+anchorage, end, angle))
	st.Top = s.Bar(main.Bars("top, at each landing", 2*count).Bent(slope/4+(st.waist-2*stairCover/1000.0)/math.Sin(angle*math.Pi/180), end, angle))
	st.Across = s.Bar(across.Bars("across", st.Flights*across.Across(1.5*slope+2*st.width)).Straight(st.width - 0.06))
}

func (st *StairDetail) landing(s *design.Sheet) {
	s.Heading("Landings, each on a bracket from its column")
	st.LandingMoment = s.Step("moment", "Moment at the column", "M_l = (S_d + S_l)/n_f*2*b_s/3", unit.KNm)
	beam := Beam{Width: s.Value("width", "Width of the bracket", "b_k", bracketWidth, unit.MM), Cover: bracketCover, LargestBar: 20,
		Hogging: s.Step("factored_moment", "Factored moment", "M_u = 1.5*M_l", unit.KNm),
		Shear:   s.Step("factored_shear", "Factored shear", "V_u = 1.5*(S_d + S_l)/n_f", unit.KN)}
	var bars BeamBars
	work := func(depth float64) {
		part := s.Part("").SizedBy()
		beam.Depth = part.Value("depth", "Its depth, with the landing", "D_k", depth, unit.MM)
		bars = beam.Design(part)
		is456.SpanDepth{Basic: is456.Cantilever, Span: s.Ref("b_s"), Width: beam.Width, Needed: bars.Top.Area, Provided: bars.Top.Area}.
			Check(part.Bind("d", bars.EffectiveDepth))
	}
	work(s.First(min(deepestBracket, formula.Up(1000*st.waist+150, 50)), 50, deepestBracket, work))
	s.Provide("Take the bracket's bars through to the far side of the column and turn them down, for a full development length.")

	cover, column := bracketCover/1000.0, st.Column.Value/1000
	length, depth := st.width+column-3*cover, beam.Depth.Value/1000-2*cover
	leg := max(is456.Anchorage(s, bars.Top.Diameter.Value)-(column-2*cover), 0.012*bars.Top.Diameter.Value)
	links := st.Flights * bars.Links.Across(st.width-cover)
	st.Bracket = BeamDetail{BeamBars: bars,
		TopBar:    s.Bar(bars.Top.Bars("bracket, top", st.Flights).You(leg, length, depth)),
		BottomBar: s.Bar(bars.Bottom.Bars("bracket, bottom", st.Flights).Straight(length)),
		Link:      s.Bar(bars.Links.Bars("bracket links", links).Link(bracketWidth/1000.0-2*cover, depth))}
	if bars.Legs > 2 {
		st.Bracket.CrossTie = s.Bar(bars.Links.Bars("inner legs", links*(bars.Legs-2)).Tie(depth))
	}
}
