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
	deadReaction, liveReaction       float64 // of two flights, at each end
	flights                          [2][]placedBar
	across                           *entry
	beam                             line
}

// well is the panel that the stair takes. The landing beam lies on its first grid line along the run.
type well struct {
	panel           place
	run             axis
	length, breadth float64
	fits            bool
	trimmed         bool // a beam ends the well, and a slab fills the rest of the panel
}

// findWell picks the least panel that holds the stair, or else the one that comes nearest. Between like panels it
// takes the farthest from the origin, so that the choice does not hang on which axis is called x.
func (b *building) findWell(span, breadth float64) (best well) {
	var bestRank []float64
	for _, p := range b.places {
		for _, a := range axes {
			if !b.hasPanel(p) {
				continue
			}
			length, across := b.bays[a][p[a]], b.bays[a.other()][p[a.other()]]
			short := formula.Up(max(0, span-length)+max(0, breadth-across), 0.001)
			rank := []float64{short, across, length, -float64(p[a] + p[a.other()]), -float64(p[a]), b.length(a)}
			if bestRank == nil || slices.Compare(rank, bestRank) < 0 {
				bestRank, best = rank, well{panel: p, run: a, length: length, breadth: across, fits: short == 0 && len(b.places) > 4}
			}
		}
	}
	const leastGap = 0.3 // m between the trimmer and the next beam, to strike their forms
	if best.trimmed = best.fits && best.length-span > b.width+leastGap; best.trimmed {
		best.length = span
	}
	return best
}

func (b *building) designStair(root *design.Sheet) {
	root.Section("Stair")
	s, st := root.Part("stair").Member("Stair", "T").SizedBy("stair_waist").BarsFrom("stair_bar_diameter"), &b.stair
	s.Value("storey", "Height of the tallest storey", "h_t", slices.Max(b.heights), unit.M)
	st.risers = int(s.Step("risers", "Risers in a flight", "n_r = up(1000*h_t/(2*R_s), 1)", unit.None).BindIn(root, "n_r").Value)
	going := s.Step("going", "Going of a flight", "G = (n_r - 1)*T_s/1000", unit.M).BindIn(root, "l_g")
	span := s.Derive("stair_span", "Span: the going and a landing", "l_s = G + b_s")
	if span.Value < going.Value+0.6 {
		s.Refuse("stair_span", "is {l_s} m; it must hold the going of {G} m and a landing of at least 0.6 m")
	}
	span = b.placeStair(s, span).BindIn(root, "l_f")
	s.Bind("l_s", span)
	st.riser, st.tread, st.width, st.span = s.Get("h_t")/float64(2*st.risers), s.Get("T_s")/1000, s.Get("b_s"), span.Value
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
			Shear: s.Step("shear", "Shear", "V_u = w_u*l_s/2", unit.KNPerM)}
		face.Largest = openSlab(s, waist, 1)
		main = stiffFace(s.Part("main"), face, span, is456.Simple)
		part := s.Part("top").Bind("A_b", main.Area)
		top = members.Distribution(part, part.Step("needed", "Top steel at the beams", "A_req = max(A_min, A_b/2)", unit.MM2PerM), 1, "at the top, at both ends")
		across = members.Distribution(s.Part("distribution"), s.Ref("A_min"), 1, "across the flight")
	})
	st.liveReaction = s.Step("live_reaction", "Live load of two flights on each beam", "R_l = q_s*b_s*l_s", unit.KN).Value
	if !b.lumped {
		st.deadReaction = s.Step("dead_reaction", "Their dead load", "R_d = w_s*b_s*l_s", unit.KN).Value
	}
	var bars book
	b.scheduleFlights(s, &bars, main, top, across)
	bars.close(s, b.steel)
	root.Bind("V_st", s.Ref("V_u"))
}

// placeStair finds the well, and gives the span of the flights in it.
func (b *building) placeStair(s *design.Sheet, span design.Figure) design.Figure {
	b.stair.well = b.findWell(span.Value, 2*s.Get("b_s")+b.width)
	w := &b.stair.well
	name := (&panel{at: w.panel}).name()
	if w.fits {
		s.Say(fmt.Sprintf("The stair runs along %s in panel %s, the least that holds it. Its landing beam spans between columns %s and %s.",
			w.run, name, w.panel, w.panel.moved(w.run.other(), 1)))
		if w.length > span.Value+1e-9 {
			return s.Value("bay", "The bay leaves no room for a trimmer, so the flights span all of it", "l_f", w.length, unit.M)
		}
		return span
	}
	s.Warn(fmt.Sprintf("No panel can be spared that holds a stair {l_s} m long and two flights wide, so the plans show no well. "+
		"Its loads are put on panel %s; lengthen a bay, or give the stair a frame of its own.", name))
	s.NotCovered("The place and the well of the stair, which fits in no panel.")
	return span
}

// designStairBeam designs the landing beam and the trimmer alike, for the heavier of what each carries.
func (b *building) designStairBeam(root *design.Sheet) {
	s, w := root.Part("stair_beam").Member("Stair beams", "L").SizedBy(b.beamGrows).BarsFrom("beam_bar_diameter"), &b.stair.well
	s.Heading("Landing beam at mid-storey, and the trimmer of the stair's well")
	s.Value("span", "Span", "l", w.breadth, unit.M)
	other := b.wall(w.panel, w.run.other()) * slices.Max(b.heights) / 2
	for _, d := range b.decks {
		other = max(other, (d.dead.Value+d.live.Value)*(b.bays[w.run][w.panel[w.run]]-w.length)/2)
	}
	s.Value("other_load", "The wall over the one or the slab beside the other, whichever is more", "w_x", other, unit.KNPerM)
	s.Step("load", "Factored load, with the flights' all along it", "w_u = V_st + 1.5*(w_x + gamma_c*b_b*D_b/10^6)", unit.KNPerM)
	beam := b.beamSection(s)
	beam.Hogging = s.Step("hogging", "Moment if its ends are held", "M_h = w_u*l^2/12", unit.KNm)
	beam.Sagging = s.Step("sagging", "Moment if they are free", "M_s = w_u*l^2/8", unit.KNm)
	beam.Shear = s.Step("shear", "Shear", "V_u = w_u*l/2", unit.KN)
	b.stair.beam = newLine(beam.Design(s), []float64{0, w.breadth}, b.width)
	var bars book
	b.stair.beam.schedule(s, &bars, w.beams(), levelsFrom(1, b.storeys())...)
	bars.close(s, b.steel)
}

// beams gives the number of beams that the stair adds to a storey.
func (w *well) beams() int {
	if w.trimmed {
		return 2
	}
	return 1
}
