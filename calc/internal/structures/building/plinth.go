package building

import (
	"slices"

	"structbook/calc/internal/analysis/frame"
	"structbook/calc/internal/design"
	"structbook/calc/internal/unit"
)

func (b *building) designPlinthBeams(root *design.Sheet) {
	root.Section("Plinth beams")
	root.Say("They carry the walls of the ground storey and the foot of the stair, and tie the columns. Those that meet a column share the moment of its base shear about the footing. " +
		"They have the section of the floor beams.")
	s := root.Part("plinth").Member("Plinth beams", "P").SizedBy(b.beamGrows).BarsFrom("beam_bar_diameter")
	var loads [2]struct{ shear, axial float64 }
	for _, c := range b.model.columns[:len(b.places)] {
		c.under(b.limitState, func(_ *combination, f frame.Forces) {
			for a, shear := range [2]float64{f.Vz, f.Vy} {
				loads[a].shear, loads[a].axial = max(loads[a].shear, shear/float64(b.beamsAt(c.at, axis(a)))), max(loads[a].axial, f.Axial)
			}
		})
	}
	work := func(s *design.Sheet, i int) {
		a := axis(i)
		s.Value("span", "Longest span", "l", slices.Max(b.bays[a]), unit.M)
		s.Value("column_shear", "Greatest share of a column's factored shear", "V_c", loads[a].shear, unit.KN)
		s.Value("column_load", "Greatest factored load on a column", "P_c", loads[a].axial, unit.KN)
		s.Value("shortest_span", "Shortest span", "l_1", slices.Min(b.bays[a]), unit.M)
		s.Step("load", "Factored load, with the thicker wall", "w_u = 1.5*(gamma_c*b_b*D_b/10^6 + gamma_m*max(t_o, t_i)/1000*(h_1 - D_b/1000))", unit.KNPerM)
		shears := b.plinthGravity(s, a)
		beam := b.beamSection(s, a == b.innerBars())
		beam.Hogging, beam.Reversible = s.Step("moment", "Moment, either way", "M_u = M_w + V_c*D_f", unit.KNm), true
		beam.Shear = s.Step("shear", "Shear", "V_u = V_w + 2*V_c*D_f/l_1", unit.KN)
		beam.Tension = s.Bind("A_h", s.Ref("A_h"+a.String())).Step("tie_force", "Tie force", "N_u = A_h/4*P_c", unit.KN).Cite("IS 1893-1 7.12.1")
		if beam.Ductile = b.ductile; b.ductile {
			b.worstHinges(s, &beam, a, func(bay int) float64 { return 1.2 / 1.5 * shears[bay] })
			s.Value("hinged_shear", "Shear from the gravity loads, in the span that has most when its ends yield", "V_h", 1.5/1.2*beam.GravityShear.Value, unit.KN)
			beam.GravityShear = s.Step("gravity_shear", "The same under 1.2 (DL + IL)", "V_g = 1.2*V_h/1.5", unit.KN)
		}
		b.plinth[a] = newLine(beam.Design(s), b.lines[a], b.column[a])
		b.plinth[a].holdLaps(s)
	}
	ratios, worst := schedule(s, "The plinth beams pass both ways", len(axes), work)
	var rows []design.Row
	for _, a := range axes {
		l := &b.plinth[a]
		words := l.words()
		rows = append(rows, row(plinthName(a), l.Hogging.Value, l.Shear.Value, words[0], words[2], words[3], words[4], ratios[a]))
	}
	s.Table("Plinth beam schedule: {b_b} × {D_b} mm", []string{"Type", "Moment, kN.m", "Design shear, kN", "Top", "Bottom", "Side", "Links: ends/middle", "Ratio"}, rows)
	s.Heading("The governing plinth beam: " + plinthName(axis(worst)))
	work(s, worst)
	bars := book{kind: "Plinth beams", mark: "P"}
	for _, a := range axes {
		bars.owner = plinthName(a)
		b.plinth[a].schedule(s, &bars, len(b.lines[a.other()]), 0)
	}
	bars.close(s, b.steel)
}

// plinthGravity works the moment M_w and the shear V_w from what stands on the plinth beams along an axis. The lowest
// flight rests on the beam across its foot, or through a trimmer on those beside the well. It is taken at mid-span of a
// propped span, whose moment is 3 P l/16, and wholly at one end for the shear. It gives the shear in each bay.
func (b *building) plinthGravity(s *design.Sheet, a axis) (shears []float64) {
	for _, span := range b.bays[a] {
		shears = append(shears, 0.6*s.Get("w_u")*span)
	}
	w := &b.stair.well
	carrier, span, flight, lines := w.run.other(), w.breadth, "P_s = V_st*b_s", []place{w.farSide()}
	if w.trimmed() {
		sides := w.columns()
		carrier, span, flight, lines = w.run, w.length+w.rest, flight+" + 1.5*gamma_c*b_b*D_b/10^6*l_t/2", sides[:]
	}
	moment, shear := "M_w = w_u*l^2/10", "V_w = 0.6*w_u*l"
	if a == carrier {
		var wall float64
		for _, p := range lines {
			thickness := s.Get("t_i")
			if b.atEnd(p, a.other()) {
				thickness = s.Get("t_o")
			}
			wall = max(wall, thickness)
		}
		s.Value("stair_span", "Span that carries the foot of the stair", "l_2", span, unit.M)
		s.Value("stair_wall", "Thickness of the wall on that span", "t_2", wall, unit.MM)
		s.Step("stair_span_load", "Factored load along it", "w_2 = 1.5*(gamma_c*b_b*D_b/10^6 + gamma_m*t_2/1000*(h_1 - D_b/1000))", unit.KNPerM)
		if w.trimmed() {
			s.Value("trimmer_span", "Span of the trimmer at the plinth", "l_t", w.breadth, unit.M)
		}
		s.Step("flight_load", "Factored reaction of the lowest flight", flight, unit.KN)
		shears[w.panel[a]] = max(shears[w.panel[a]], s.Eval("0.6*w_2*l_2 + P_s"))
		moment, shear = "M_w = max(w_u*l^2/10, w_2*l_2^2/10 + 3*P_s*l_2/16)", "V_w = max(0.6*w_u*l, 0.6*w_2*l_2 + P_s)"
	}
	s.Step("weight_moment", "Moment from the gravity loads", moment, unit.KNm)
	s.Step("weight_shear", "Shear from the gravity loads", shear, unit.KN)
	return shears
}

func plinthName(a axis) string { return [2]string{"PX", "PY"}[a] }

// plinthLoad gives the weight of half of each plinth beam and ground-storey wall that meets a column.
func (b *building) plinthLoad(p place) (load float64) {
	for _, a := range axes {
		for _, bay := range [2]place{p.moved(a, -1), p} {
			if b.hasBay(bay, a) {
				load += b.bays[a][bay[a]] / 2 * (b.weights.wholeBeam + b.wall(p, a)*(b.heights[0]-b.depth))
			}
		}
	}
	return load
}
