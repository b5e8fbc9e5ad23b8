package building

import (
	"fmt"
	"slices"

	"structbook/calc/formula"
	"structbook/calc/internal/codes/is456"
	"structbook/calc/internal/design"
	"structbook/calc/internal/members"
	"structbook/calc/internal/unit"
)

// stair is a dog-legged stair. Each flight spans from a beam at the floor, along its going and its landing, to a beam
// at mid-storey.
type stair struct {
	well                             well
	risers                           int
	riser, tread, width, span, waist float64
	start                            float64 // of the steps: the face of the beam at the floor, from its centre
	deadReaction, liveReaction       float64 // of two flights, at each end
	flights                          [2][]placedBar
	across                           *entry
	landingBeam, trimmer             line
}

func (b *building) designStair(root *design.Sheet) {
	root.Section("Stair")
	s, st := root.Part("stair").Member("Stair", "T").SizedBy("stair_waist").BarsFrom("stair_bar_diameter"), &b.stair
	s.Say("The stair is dog-legged. Each flight, with its half of the landing, spans simply from a beam at the floor to a landing beam at mid-storey.")
	s.Value("storey", "Height of the tallest storey", "h_t", slices.Max(b.heights), unit.M)
	st.risers = int(s.Step("risers", "Risers in a flight", "n_r = up(1000*h_t/(2*R_s), 1)", unit.None).BindIn(root, "n_r").Value)
	st.riser = s.Step("riser", "Riser, as built", "R_a = 1000*h_t/(2*n_r)", unit.MM).Value / 1000
	going := s.Step("going", "Going of a flight", "G = (n_r - 1)*T_s/1000", unit.M).BindIn(root, "l_g")
	span := s.Derive("stair_span", "Span: the going and a landing", "l_s = G + b_s")
	if span.Value < going.Value+0.6 {
		s.Refuse("stair_span", "is {l_s} m; it must hold the going of {G} m and a landing of at least 0.6 m")
	}
	span = b.placeStair(s, span).BindIn(root, "l_f")
	s.Bind("l_s", span)
	st.tread, st.width, st.span = s.Get("T_s")/1000, s.Get("b_s"), span.Value
	st.start = b.width / 2
	s.Step("landing", "Landing, to the centre of its beam; the steps start at the other beam's face", "l_l = l_s - G - b_b/2000", unit.M)
	if s.Get("R_s") > 190 || s.Get("T_s") < 250 {
		s.Warn("The stair is steep: a riser should be at most 190 mm, and a tread at least 250 mm.")
	}
	if slices.Min(b.heights) < slices.Max(b.heights) {
		s.Say("A storey that is less tall has as many risers, each of them lower. Its bars are cut as for the tallest.")
	}
	var main, top, across members.Mat
	s.Fit(func() {
		waist := s.Size("stair_waist", formula.Up(1000*span.Value/25, 10), 10)
		st.waist = waist.Value / 1000
		s.Step("dead_load", "Waist, steps and finish, in plan", "w_s = gamma_c*(t_w*sqrt(R_s^2 + T_s^2)/T_s + R_s/2)/1000 + g_f", unit.KNPerM2)
		s.Step("load", "Factored load, taken on the landing too", "w_u = 1.5*(w_s + q_s)", unit.KNPerM2)
		face := members.Face{Moment: s.Step("moment", "Moment", "M_u = w_u*l_s^2/8", unit.KNmPerM), Where: "at the bottom, crossed at the inside of the kink",
			Shear: s.Step("shear", "Shear, and the reaction on each beam", "V_st = w_u*l_s/2", unit.KNPerM)}
		face.Largest = openSlab(s, waist, 1)
		main = stiffFace(s.Part("main"), face, span, is456.Simple)
		part := s.Part("top").Bind("A_b", main.Area)
		top = members.Distribution(part, part.Step("needed", "Top steel at the beams", "A_req = max(A_min, A_b/2)", unit.MM2PerM), 1, "at the top, at both ends")
		across = members.Distribution(s.Part("distribution"), s.Ref("A_min"), 1, "across the flight")
	})
	st.liveReaction = s.Step("live_reaction", "Live load of two flights on each beam", "R_l = q_s*b_s*l_s", unit.KN).Value
	if !b.lumped {
		st.deadReaction = s.Step("dead_reaction", "Dead load of two flights on each beam", "R_d = w_s*b_s*l_s", unit.KN).Value
	}
	var bars book
	b.scheduleFlights(s, &bars, main, top, across)
	bars.close(s, b.steel)
	root.Bind("V_st", s.Ref("V_st"))
}

// placeStair finds the well, and gives the span of the flights in it.
func (b *building) placeStair(s *design.Sheet, span design.Figure) design.Figure {
	b.stair.well = b.findWell(span.Value, s.Get("b_s"))
	w := &b.stair.well
	name := (&panel{at: w.panel}).name()
	if w.fits {
		s.Say(fmt.Sprintf("The stair runs along %s in panel %s, the least that holds it. Its landing beam spans between columns %s and %s.",
			w.run, name, w.columns()[0], w.columns()[1]))
		if w.length > span.Value+1e-9 {
			return s.Value("bay", "The bay leaves no room for a trimmer, so the flights span all of it", "l_f", w.length, unit.M)
		}
		return span
	}
	s.Warn(fmt.Sprintf("No panel can be spared that holds a stair {l_s} m long and two flights wide, with a floor at its foot, so the plans show no well. "+
		"Its loads are put on panel %s; lengthen a bay, shorten the flights, or give the stair a frame of its own.", name))
	s.NotCovered("The place and the well of the stair, which fits in no panel.")
	return span
}

// designStairBeam designs the landing beam and any trimmer alike, for the heavier of what each carries.
func (b *building) designStairBeam(root *design.Sheet) {
	s, st, w := root.Part("stair_beam").Member("Stair beams", "L").SizedBy(b.beamGrows).BarsFrom("beam_bar_diameter"), &b.stair, &b.stair.well
	title, carried, other := "Landing beam of the stair", "Half a storey of wall on it", b.wall(w.columns()[0], w.run.other())*slices.Max(b.heights)/2
	if w.trimmed() {
		title, carried = "Landing beam and trimmer of the stair", "The wall on the landing beam or the slab on the trimmer, whichever is more"
		for _, d := range b.decks {
			other = max(other, (d.dead.Value+d.live.Value)*w.rest/2)
		}
	}
	s.Section(title)
	s.Value("span", "Span", "l", w.breadth, unit.M)
	s.Value("other_load", carried, "w_x", other, unit.KNPerM)
	s.Step("load", "Factored load, with the flights' reaction all along it", "w_u = V_st + 1.5*(w_x + gamma_c*b_b*D_b/10^6)", unit.KNPerM)
	beam, column := b.beamSection(s, false), b.column[w.run.other()]
	beam.Hogging = s.Step("hogging", "Moment if its ends are held", "M_h = w_u*l^2/12", unit.KNm)
	beam.Sagging = s.Step("sagging", "Moment if they are free", "M_s = w_u*l^2/8", unit.KNm)
	beam.Shear = s.Step("shear", "Shear", "V_u = w_u*l/2", unit.KN)
	if b.ductile { // it joins two columns, and sways with them
		beam.Ductile, beam.ClearSpan = true, design.Found(w.breadth-column)
		beam.GravityShear = s.Step("gravity_shear", "Shear under 1.2 (DL + IL)", "V_g = 1.2*V_u/1.5", unit.KN)
	}
	designed, bars := beam.Design(s), book{kind: "Stair", mark: "L", owner: "landing beams"}
	st.landingBeam = newLine(designed, []float64{0, w.breadth}, column)
	st.landingBeam.schedule(s, &bars, 1, levelsFrom(1, b.storeys())...)
	if w.trimmed() { // one at the plinth too, under the foot of the stair
		st.trimmer, bars.owner = newLine(designed, []float64{0, w.breadth}, b.width), "trimmers"
		st.trimmer.onBeams = true
		st.trimmer.schedule(s, &bars, 1, levelsFrom(0, b.storeys())...)
		part := s.Part("hanger").Bind("dia", designed.Links.Diameter)
		count := part.Step("count", "Links that hang each end of a trimmer from its beam", "n_h = max(2, up(1000*V_u/(0.87*min(f_y, 415)*2*pi*dia^2/4), 1))", unit.None)
		part.Provide("Provide {n_h} more links of {dia} mm in each beam where a trimmer meets it.")
		hangers := design.Bar{Role: "hangers", Diameter: designed.Links.Diameter.Value, Each: int(count.Value), Count: 2 * int(count.Value)}
		st.trimmer.hanger = bars.add(hangers.Link(b.width-2*beamCover/1000.0, b.depth-2*beamCover/1000.0), levelsFrom(0, b.storeys())...)
	}
	bars.close(s, b.steel)
}
