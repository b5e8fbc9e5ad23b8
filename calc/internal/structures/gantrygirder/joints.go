package gantrygirder

import (
	"fmt"

	"structbook/calc/internal/codes/is800"
	"structbook/calc/internal/design"
	"structbook/calc/internal/unit"
	"structbook/calc/record"
)

// Sizes that do not vary, in mm.
const (
	seatThickness = 16
	seatEdge      = 40 // from the flange to the nearest bolt
	tieThickness  = 10
	tieGap        = 200 // between its two lines of bolts
	clipThickness = 12
	clipWidth     = 2 * is800.BoltEnd

	narrowestForClips = 200 // the depth of the channel
)

// plate is a flat, in mm.
type plate struct{ width, thickness, length float64 }

// fittings is all that is fixed to the two sections.
type fittings struct {
	stiffener, seat, tie, clip plate
	capWeld, stiffenerWeld     float64 // mm
	seatWeld                   float64
	seatBolts, seatRows        int
	tieBolts, clipBolts        int // at each end of a tie, and in each clip
	clipPairs                  int
	clipSpacing                float64
	stop                       endStop

	marks struct{ beam, channel, stiffener, seat, tie, clip, bolt record.Member }
}

func (g *girder) joints(s *design.Sheet) {
	s.Section("Welds and stiffeners")
	g.capWelds(s.Part("weld"))
	g.stiffeners(s.Part("stiffener"))
	s.Section("Seats, ties and rail clips")
	is800.Bolt(s)
	g.seats(s.Part("seat"))
	g.ties(s.Part("tie"))
	g.clips(s.Part("clip"))
	s.Section("End stops")
	g.stop.design(s.Part("stop"), g.beam.Name)
}

func (g *girder) capWelds(s *design.Sheet) {
	s.Heading("Channel to beam")
	s.Step("shear_flow", "Shear flow, on both welds", "q_v = V*1000*A_c*(y - c_y)/I_z", unit.KNPerM)
	s.Step("surge_flow", "Surge, across each weld", "q_h = H_u*1000/(2*(2*h_r + 5*t_c))", unit.KNPerM)
	g.capWeld = is800.Fillet{
		Parts: [2]design.Figure{s.Ref("T"), s.Ref("t_c")},
		Flow:  s.Step("resultant", "Resultant on each weld", "q_w = sqrt((q_v/2)^2 + q_h^2)", unit.KNPerM),
		Range: s.Step("flow_range", "Range on each weld, unfactored", "q_r = i*V_w*1000*A_c*(y - c_y)/(2*I_z)", unit.KNPerM),
		Where: "along both edges of the top flange, without a break",
	}.Design(s).Value
	if g.clearance() < 3*g.capWeld {
		s.Warn("The channel's flanges leave little room to lay the welds beside the beam: ask the fabricator, or give a wider channel_section.")
	}
}

func (g *girder) stiffeners(s *design.Sheet) {
	const thinnest, thickest = 8, 18 // a thicker flat has a lower yield stress
	s.Heading("Stiffeners at the supports")
	if s.Get("V") <= min(s.Get("F_cs"), s.Get("F_bs")) {
		s.Check("web_alone", "The web alone carries the reaction", "V <= min(F_cs, F_bs)", unit.KN, "IS 800 8.7.3").Rule()
		s.Say("The stiffeners then serve only to hold the ends against twist.")
		g.flats(s, thinnest)
	} else {
		s.Say("The reaction $V$ is more than the web alone can carry, so the stiffeners are designed for all of it.")
		g.bearingFlats(s, s.First(thinnest, 2, thickest, func(thickness float64) { g.bearingFlats(s, thickness) }))
	}
	w := s.Part("weld")
	g.stiffenerWeld = is800.Fillet{
		Parts: [2]design.Figure{s.Ref("t_w"), s.Ref("t_s")},
		Flow:  w.Step("flow", "Reaction, on each of four welds", "q_w = V*1000/(4*d_w)", unit.KNPerM),
		Where: "on both sides of each stiffener, to the web",
	}.Design(w).Value
}

func (g *girder) flats(s *design.Sheet, thickness float64) {
	s.Value("thickness", "Thickness of the flats", "t_s", thickness, unit.MM)
	outstand := s.Step("outstand", "Outstand", "b_st = down(min((B - t_w)/2, 14*epsilon*t_s), 5)", unit.MM).Cite("IS 800 8.7.1.2")
	g.stiffener = plate{outstand.Value, thickness, g.beam.Depth - 2*g.beam.Flange}
	s.Provide("Provide a pair of {b_st} × {t_s} mm flats over each support, fitted tight to the flanges and cut clear of the roots.")
}

func (g *girder) bearingFlats(s *design.Sheet, thickness float64) {
	g.flats(s, thickness)
	s.Step("area", "The flats and 20 $t_w$ of web", "A_s = 2*b_st*t_s + 20*t_w^2", unit.MM2).Cite("IS 800 8.7.1.5")
	s.Step("inertia", "Their inertia about the web", "I_s = t_s*(2*b_st + t_w)^3/12", unit.MM4)
	is800.StrutStress(s, s.Step("slenderness", "Slenderness", "r_st = 0.7*d_w/sqrt(I_s/A_s)", unit.None))
	s.Check("stable", "The stiffeners do not buckle", "V <= A_s*f_cd/1000", unit.KN, "IS 800 8.7.5.1").Rule()
	s.Check("borne", "The stiffeners do not crush", "V <= 2*(b_st - R)*t_s*f_y/(0.8*1.1*1000)", unit.KN, "IS 800 8.7.5.2").Rule()
}

// bolts chooses a number of bolts, by a rule, for the force F_b on a plate, and checks them.
func bolts(s *design.Sheet, thickness design.Figure, rule, provide string) int {
	is800.BoltValue(s, thickness)
	count := s.Chosen("bolt_count", "Number of bolts", "n", s.Eval(rule), unit.None)
	s.Provide(provide)
	s.Check("bolts_hold", "The bolts are enough", "F_b <= n*V_db", unit.KN, "IS 800 10.3.2").Rule()
	return int(count.Value)
}

func (g *girder) seats(s *design.Sheet) {
	s.Heading("Seats")
	s.Step("force", "Force along the girder: the drag, or the buffer's", "F_b = max(F_d, F_su)", unit.KN)
	thickness := s.Value("thickness", "Thickness of the seat plate", "t_p", seatThickness, unit.MM)
	g.seatBolts = bolts(s, thickness, "up(F_b/V_db, 4)",
		"Provide a seat plate {b_s} mm long under each end, with {n} bolts of {d_b} mm beside the flange. Slot the holes along the girder at one end, but not under an end stop.")
	if g.seatRows = 1; s.Get("b_s") >= 2*is800.BoltEnd+is800.BoltPitch {
		g.seatRows = 2
	}
	beside := seatEdge + is800.BoltEnd + is800.BoltPitch*float64(g.seatBolts/(2*g.seatRows)-1)
	g.seat = plate{g.beam.Width + 2*beside, seatThickness, s.Get("b_s")}
	w := s.Part("weld")
	g.seatWeld = is800.Fillet{
		Parts: [2]design.Figure{s.Ref("T"), thickness},
		Flow:  w.Step("flow", "That force, on each of two welds", "q_w = F_b*1000/(2*b_s)", unit.KNPerM),
		Where: "from each edge of the flange to the seat",
	}.Design(w).Value
}

func (g *girder) ties(s *design.Sheet) {
	s.Heading("Ties from the top flange to the columns")
	s.Step("force", "Surge, and 2.5 % of the flange's force", "F_b = V_y + 0.025*M_z*1000/h_y", unit.KN).Cite("IS 800 8.3.4")
	s.Value("thickness", "Thickness of the flat", "t_p", tieThickness, unit.MM)
	s.Value("free_length", "Between its lines of bolts", "l_p", tieGap, unit.MM)
	g.tieBolts = bolts(s, s.Ref("t_c"), "max(2, up(F_b/V_db, 1))",
		"Provide a {t_p} mm flat at each end, with {n} bolts of {d_b} mm to the channel and {n} to the column.")
	width := s.Step("width", "Width of the flat", "b_p = 2*e_b + (n - 1)*p_b", unit.MM)
	g.tie = plate{width.Value, tieThickness, tieGap + 2*is800.BoltEnd}
	s.Check("holds", "The tie does not tear", "F_b <= 0.9*(b_p - n*d_0)*t_p*f_u/(1.25*1000)", unit.KN, "IS 800 6.3.1").Rule()
	is800.StrutStress(s, s.Step("slenderness", "Slenderness", "r_p = l_p*sqrt(12)/t_p", unit.None))
	s.Check("stable", "The tie does not buckle", "F_b <= b_p*t_p*f_cd/1000", unit.KN, "IS 800 7.1.2").Rule()
}

func (g *girder) clips(s *design.Sheet) {
	s.Heading("Rail clips, for the surge of one wheel")
	g.clipPairs = int(s.Step("pairs", "Pairs of clips", "n_c = up(L/0.6, 1) + 1", unit.None).Value)
	g.clipBolts = bolts(s.Bind("F_b", s.Ref("H_u")), s.Ref("t_c"), "up(F_b/V_db, 1)",
		"Provide {n_c} pairs of clips, with {n} × {d_b} mm bolt in each clip.")
	g.clip = plate{clipWidth, clipThickness, 2*is800.BoltEnd + is800.BoltPitch*float64(g.clipBolts-1)}
	s.Value("end_distance", "End of the girder to the first pair, clear of the tie", "e_c", g.tie.width+g.clip.length, unit.MM)
	g.clipSpacing = s.Step("spacing", "Spacing of the pairs", "s_c = (1000*L + b_s - 2*e_c)/(n_c - 1)", unit.MM).Value
	s.Check("close_enough", "The clips are close enough", "s_c <= 600", unit.MM, "").Rule()
	if g.channel.Depth < narrowestForClips {
		s.Warn("The channel is too narrow to take bolted clips beside a rail: hold the rail by hook bolts of the same size and spacing.")
	}
}

// list adds one girder to the member list and the quantities.
func (g *girder) list(root *design.Sheet) {
	const boltLength, boltMass = 0.07, 0.33 // m, and kg with its nut and washer
	reactions(root)
	root.Section("Steel in one girder")
	s := root.Part("girder").Member("Girder", "G")
	length := s.Step("length", "Length, over the seats", "L_g = L + b_s/1000", unit.M).Value
	var fitted float64
	flat := func(role string, p plate, count int) record.Member {
		mass := float64(count) * p.width * p.thickness * p.length * record.SteelDensity / 1e9
		fitted += mass
		return s.Steelwork(role, fmt.Sprintf("%g × %g", p.width, p.thickness), count, p.length/1000, mass)
	}
	m := &g.marks
	m.beam = s.Steelwork("beam", g.beam.Name, 1, length, length*g.beam.Mass)
	m.channel = s.Steelwork("channel", g.channel.Name, 1, length, length*g.channel.Mass)
	m.stiffener, m.seat = flat("stiffeners", g.stiffener, 4), flat("seat plates", g.seat, 2)
	m.tie, m.clip = flat("ties", g.tie, 2), flat("rail clips", g.clip, 2*g.clipPairs)
	count := 2*g.seatBolts + 4*g.tieBolts + 2*g.clipPairs*g.clipBolts
	m.bolt = s.Steelwork("bolts, grade 4.6", fmt.Sprint("M", is800.BoltSize), count, boltLength, boltMass*float64(count))
	s.Value("fittings_mass", "Plates, clips and bolts, from the list", "m_f", fitted+m.bolt.Mass, unit.Kg)
	s.Step("mass", "Mass, without the rail", "m_g = (m_b + m_c)*L_g + m_f", unit.Kg)
	s.Measure(record.Paint, "Faces of the beam and the channel", "A_p = (2*D + 2*B + 2*h + 4*b_c)/1000*L_g")
}
