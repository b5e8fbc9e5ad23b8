package members

import (
	"math"
	"slices"

	"structbook/calc/formula"
	"structbook/calc/internal/design"
	"structbook/calc/internal/draw"
	"structbook/calc/internal/unit"
	"structbook/calc/record"
)

// tidy drops a solver's round-off.
func tidy(number float64) record.Entry { return design.Num(math.Round(number*1000)/1000 + 0) }

func (f *Stand) braces(s *design.Sheet) {
	s.Say("Side loads reverse, so both faces get the same bars. They are for the moment at the column's face, which is taken as that of the square of equal area.")
	if f.Spokes == nil {
		f.Brace = f.brace(s.Part("brace"), "Braces", "B", outerBrace, s.Ref("l_b"))
		return
	}
	s.Heading("Outer braces")
	f.Brace = f.brace(s.Part("outer_brace"), "Outer braces", "B", outerBrace, s.Ref("l_b"))
	s.Heading("Inner braces")
	f.InnerBrace = f.brace(s.Part("inner_brace"), "Inner braces", "BI", innerBrace, f.Radius)
}

func (f *Stand) brace(s *design.Sheet, name, mark string, kind int, span design.Figure) BeamDetail {
	s.Member(name, mark).SizedBy("brace_depth").BarsFrom("brace_bar_diameter").Bind("l", span)
	all := f.model.kinds[kind]
	s.Value("wind_moment", "Greatest moment from the wind alone", "M_w", f.windAlone(kind).moment, unit.KNm)
	s.Value("factored_moment", "Greatest factored moment, before P-Δ", "M_1", f.envelope(kind, all, false).moment, unit.KNm)
	var still peaks
	for _, member := range all {
		for end := range 2 {
			still.hold(kind, f.forces(&combination{gravity: [3]float64{1.2, 1.2, 1.2}}, member, end, false))
		}
	}
	p := f.envelope(kind, all, true)
	s.Value("second_order_moment", "The same with P-Δ", "M_2", p.moment, unit.KNm)
	face := s.Step("face", "From the column's centre to its face", "a_f = d_c*sqrt(pi)/4000", unit.M).Value
	beam := Beam{Width: s.Ref("b_b"), Depth: s.Ref("d_b"), Cover: braceCover, Reversible: true, MostStress: 5, Shear: design.Found(p.shear),
		Hogging:   s.Value("face_moment", "Greatest factored moment there, from the frame", "M_u", f.faceMoment(all, face/span.Value), unit.KNm).Cite("IS 456 22.6.1"),
		ClearSpan: s.Step("clear_length", "Clear span", "l_c = l - d_c/1000", unit.M), GravityShear: design.Found(still.shear), Ductile: ductileStaging(s)}
	if p.twist > 0.01 {
		beam.Torsion = design.Found(p.twist)
	}
	if p.tension > 0.01 {
		beam.Tension = design.Found(p.tension)
	}
	if beam.Ductile {
		beam.LargestBar = max(12, s.Get("d_c")/20) // IS 13920 7.1.1
		if s.Get("d_b") > 250*beam.ClearSpan.Value {
			s.Warn("Some braces are deeper than a quarter of their clear span, which IS 13920 6.1 advises against: consider a wider staging.")
		}
	}
	s.Check("enters_column", "The brace's bars pass inside the column's", "b_b + 50 <= d_c", unit.MM, "").Grow("column_diameter").Rule()
	bars := beam.Design(s)
	reach := s.Value("reach", "The outer bars run past the column's centre, as far as its ties, by", "l_a", reachInColumn(s.Get("d_c"), bars), unit.MM)
	detail := bars.Schedule(s, Run{Beams: len(all), Span: span.Value, Support: 2 * (reach.Value + braceCover) / 1000})
	s.Measure(record.Concrete, name, "V_c = n*n_b*l_c*b_b*d_b/10^6")
	s.Measure(record.Formwork, name+": soffits and sides", "A_f = n*n_b*l_c*(b_b + 2*d_b)/1000")
	s.Measure(record.Paint, name, "A_p = n*n_b*l_c*2*(b_b + d_b)/1000")
	return detail
}

const (
	braceCover  = 30 // mm, clear
	columnCover = 40
)

// reachInColumn gives how far, in mm, the outermost bars of a brace can run past the centre of a round column before
// they meet its ties, which are taken as 12 mm. All the bars are cut alike.
func reachInColumn(diameter float64, brace BeamBars) float64 {
	inside, offset := diameter/2-columnCover-12, brace.Width.Value/2-1000*brace.inset()
	return formula.Down(math.Sqrt(max(0, inside*inside-offset*offset)), 5)
}

// JointRules are the formulas for M_sum and A_sum: the braces' moments of resistance and their steel, each summed in the
// worst plane of a joint.
type JointRules struct{ Moment, Steel string }

func (f *Stand) columns(s *design.Sheet) {
	s.Section("Columns")
	s.Value("column.clear_height", "Longest clear panel", "l_u", slices.Max(f.clearPanels(s)), unit.M)
	s.Value("column.built_height", "Height from the foundation to the container", "l_t", f.Top.Value-f.Foot-f.Head, unit.M)
	s.Value("column.exposed_height", "Of which above the ground", "l_p", f.Top.Value-f.Head-f.Ground.Value, unit.M)
	if ductileStaging(s) {
		storey := math.Inf(1)
		for i := range f.Levels {
			storey = min(storey, (f.panels[i]+f.panels[i+1])/2)
		}
		s.Value("column.storey", "Least mean of the two panels at a joint", "h_s", storey, unit.M)
		if s.Bind("M_b", f.Brace.Hog).Bind("A_b", f.Brace.Top.Area); f.Spokes != nil {
			s.Bind("M_i", f.InnerBrace.Hog).Bind("A_i", f.InnerBrace.Top.Area)
		}
	}
	outer := s.Part("column")
	if f.Spokes == nil {
		f.Column = f.column(outer, "Columns", "C", outerColumn, JointRules{"M_sum = 2*M_b*cos(180/n)", "A_sum = 2*A_b*cos(180/n)"})
		return
	}
	f.Column = f.column(outer, "Columns", "C", outerColumn, JointRules{
		"M_sum = max(2*M_b*cos(180/n), 2*M_b*sin(180/n) + M_i)", "A_sum = max(2*A_b*cos(180/n), 2*A_b*sin(180/n) + A_i)"})
	s.Section("Centre column")
	f.CentreColumn = f.column(s.Part("centre_column"), "Centre column", "CC", centreColumn, JointRules{"M_sum = 2*M_i", "A_sum = 2*A_i"})
}

func (f *Stand) column(s *design.Sheet, name, mark string, kind int, joint JointRules) ColumnDetail {
	s.Member(name, mark).SizedBy("column_diameter").BarsFrom("column_bar_diameter")
	all := f.model.kinds[kind]
	wind, first := f.windAlone(kind), f.envelope(kind, all, false)
	if kind == outerColumn {
		s.Value("wind_axial", "Greatest thrust from the wind alone", "P_w", wind.axial, unit.KN)
	}
	s.Value("wind_moment", "Greatest moment from the wind alone", "M_w", wind.moment, unit.KNm)
	s.Value("factored_axial", "Greatest factored thrust, before P-Δ", "P_1", first.axial, unit.KN)
	s.Value("factored_moment", "Greatest factored moment, before P-Δ", "M_1", first.moment, unit.KNm)
	var landing float64
	if f.Stair != nil && f.Stair.LandingMoment.Exists() && kind == outerColumn {
		landing = s.Bind("M_l", f.Stair.LandingMoment).
			Step("landing_share", "Added to every moment: half that of a stair's landing", "M_a = 1.5*M_l/2", unit.KNm).Value
	}
	column := Column{SizeX: s.Ref("d_c"), Height: s.Ref("l_u"), LengthFactor: 1.2, Cover: columnCover, MostSteel: 3, Ductile: ductileStaging(s)}
	var greatest peaks
	sections := make([]axialAndMoment, 2*len(all))
	for i := range f.combined {
		c := &f.combined[i]
		for j := range sections {
			at := f.forces(c, all[j/2], j%2, true)
			greatest.hold(kind, at)
			sections[j] = axialAndMoment{at.Axial, resultant(at.My, at.Mz) + landing}
		}
		for _, load := range critical(sections) {
			column.Loads = append(column.Loads, ColumnLoad{Name: c.name, P: design.Found(load.axial), Mx: design.Found(load.moment),
				Seismic: c.side != nil && c.side.seismic})
		}
	}
	if column.Shear = s.Value("factored_shear", "Greatest factored shear, with P-Δ", "V_a", greatest.shear, unit.KN); column.Ductile {
		part := s.Part("joint")
		column.JointX, column.Shear = BracedJoint(part, joint, part.Step("side", "Side of the square of equal area", "h_j = d_c*sqrt(pi)/2", unit.MM))
	}
	bars := column.Design(s)
	s.Plot(name+": interaction curve, with the loads", func() draw.Plot { return bars.Interaction(s) })
	count := len(all) / len(f.panels)
	detail := bars.Schedule(s, Rise{Columns: count, Panels: f.builtPanels(), Joint: s.Get("d_b") / 1000, IntoFoot: f.IntoFoot, IntoHead: f.IntoHead})
	s.Chosen("number", "Columns", "n_c", float64(count), unit.None)
	s.Measure(record.Concrete, name, "V_c = n_c*pi*d_c^2/4/10^6*l_t")
	s.Measure(record.Formwork, name, "A_f = n_c*pi*d_c/1000*l_t")
	s.Measure(record.Paint, name+", above the ground", "A_p = n_c*pi*d_c/1000*l_p")
	return detail
}

type axialAndMoment struct{ axial, moment float64 }

// critical drops the loads that have less moment than both a load of more thrust and a load of less. It uses the
// room of its argument.
func critical(loads []axialAndMoment) []axialAndMoment {
	least, most, bent := loads[0], loads[0], loads[0]
	for _, load := range loads {
		if load.axial < least.axial {
			least = load
		}
		if load.axial > most.axial {
			most = load
		}
		if load.moment > bent.moment {
			bent = load
		}
	}
	return slices.DeleteFunc(loads, func(load axialAndMoment) bool {
		return load.axial >= bent.axial && load.moment < most.moment || load.axial <= bent.axial && load.moment < least.moment
	})
}

// BracedJoint works what yielding braces ask of a column with this side in mm, and checks the joint. It reads the
// column's shear V_a, the storey h_s and the brace's width b_b.
// No face counts as confined: that needs a brace three quarters as wide as the face.
func BracedJoint(s *design.Sheet, rules JointRules, side design.Figure) (moment, shear design.Figure) {
	s.Bind("h_j", side)
	s.Step("brace_moments", "The braces' moments of resistance at a joint, in the worst plane", rules.Moment, unit.KNm)
	moment = s.Step("column_moment", "The column above and the column below must each resist", "M_j = 1.4*M_sum/2", unit.KNm).Cite("IS 13920 7.2.1")
	shear = s.Step("column_shear", "Column shear with the braces yielding", "V_u = max(V_a, 1.4*M_sum/h_s)", unit.KN).Cite("IS 13920 7.5")
	s.Step("brace_steel", "Brace steel that pulls on the joint", rules.Steel, unit.MM2)
	s.Step("shear", "Shear in the joint", "V_j = max(0, 1.25*f_y*A_sum/1000 - M_sum/h_s)", unit.KN)
	s.Say("No face of the joint is counted as confined by a brace, so its strength is the least of the three in the code.")
	s.Check("strong_enough", "The joint carries it", "V_j*1000/(h_j*min(h_j, b_b + h_j/2)) <= sqrt(f_ck)", unit.NPerMM2, "IS 13920 9.1.1")
	return moment, shear
}
