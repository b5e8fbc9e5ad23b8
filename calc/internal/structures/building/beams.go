package building

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"structbook/calc/formula"
	"structbook/calc/internal/codes/is456"
	"structbook/calc/internal/design"
	"structbook/calc/internal/members"
	"structbook/calc/internal/unit"
)

// beamType is the beams of one band of levels along one axis: those on the outer grid lines, or those on the inner.
type beamType struct {
	line
	name      string // types whose bars are alike have one name
	levels    []int
	along     axis
	outer     bool
	spans     []envelope // by bay
	whole     envelope
	hog, sag  float64 // its moments of resistance at a column
	shearLoad float64 // that it can resist
}

func (b *building) beamTypeAt(level int, p place, a axis) *beamType {
	outer := b.atEnd(p, a.other())
	return b.beamTypes[slices.IndexFunc(b.beamTypes, func(t *beamType) bool {
		return t.along == a && t.outer == outer && slices.Contains(t.levels, level)
	})]
}

func (b *building) linesOf(t *beamType) int {
	if t.outer {
		return 2
	}
	return len(b.lines[t.along.other()]) - 2
}

func (b *building) where(t *beamType) string {
	if t.outer {
		return b.bandName(t.levels) + ", outer"
	}
	return b.bandName(t.levels) + ", inner"
}

// innerBars is the direction whose bars pass inside the other's in a column: that of the shorter spans.
func (b *building) innerBars() axis {
	x, y := b.bays[alongX], b.bays[alongY]
	if cmp.Or(cmp.Compare(slices.Max(x), slices.Max(y)), slices.Compare(x, y), cmp.Compare(b.column[alongY], b.column[alongX])) < 0 {
		return alongX
	}
	return alongY
}

func (b *building) beamSection(s *design.Sheet, crossed bool) members.Beam {
	return members.Beam{Width: s.Ref("b_b"), Depth: s.Ref("D_b"), Cover: beamCover, Crossed: crossed, MostStress: 4.5,
		LargestBar: max(12, 50*min(b.column[alongX], b.column[alongY]))}
}

func (b *building) groupBeams() {
	for _, a := range axes {
		for _, levels := range b.bands() {
			for _, outer := range []bool{true, false} {
				if t := (&beamType{levels: levels, along: a, outer: outer, spans: make([]envelope, len(b.bays[a]))}); b.linesOf(t) > 0 {
					b.beamTypes = append(b.beamTypes, t)
				}
			}
		}
	}
	for _, m := range b.model.beams {
		t := b.beamTypeAt(m.level, m.at, m.along)
		t.spans[m.at[m.along]].cover(&m.envelope)
		t.whole.cover(&m.envelope)
	}
}

func (b *building) designBeams(root *design.Sheet) {
	root.Section("Beams")
	s := root.Part("beam").Member("Beams", "B").SizedBy(b.beamGrows).BarsFrom("beam_bar_diameter")
	s.Say("Up to three floors have the same beams. Their outer lines are one type each way, and their inner lines another. A type is designed as a " +
		"rectangle for the worst of all its spans. Its ratio in the schedule is that of its section, since its bars are chosen to be enough.")
	b.groupBeams()
	if b.ductile {
		b.proportionBeams(s)
	}
	ratios, worst := schedule(s, "Every beam passes", len(b.beamTypes), func(s *design.Sheet, i int) { b.designBeam(s, b.beamTypes[i]) })
	b.nameBeams()
	b.listBeamTypes(s, ratios)
	t := b.beamTypes[worst]
	s.Heading(fmt.Sprintf("The governing beam: %s along %s (%s)", t.name, t.along, strings.ToLower(b.where(t))))
	b.designBeam(s, t)
	bars := book{kind: "Beams", mark: "B"}
	for _, t := range b.beamTypes {
		bars.owner = t.name
		t.schedule(s, &bars, b.linesOf(t), t.levels...)
	}
	bars.close(s, b.steel)
	b.designStairBeam(root)
}

func (b *building) shortestClear(a axis) float64 { return slices.Min(b.bays[a]) - b.column[a] }

func (b *building) proportionBeams(sheet *design.Sheet) {
	s := sheet.Part("").SizedBy()
	s.Value("shortest_span", "Shortest clear span", "l_min", min(b.shortestClear(alongX), b.shortestClear(alongY)), unit.M)
	if !s.Check("not_deep", "The beams are long enough to yield in bending", "D_b <= 1000*l_min/4", unit.MM, "IS 13920 6.1.3").Rule().OK {
		s.Warn("The shortest bay leaves {l_min} m between its columns, too little for beams {D_b} mm deep: lengthen it, or brace the building with walls.")
	}
	s.Check("not_narrow", "They are wide enough for their depth", "b_b/D_b >= 0.3", unit.None, "IS 13920 6.1.1").Rule().Grow("beam_width")
}

// resistance is the moment of resistance of the steel A_s, whose lever is at least that between the two faces' bars.
const resistance = "0.87*f_y*A_s*max(d - A_s*f_y/(b_b*f_ck), 2*d - D_b)/10^6"

func (b *building) designBeam(s *design.Sheet, t *beamType) {
	beam := b.beamSection(s, t.along == b.innerBars())
	beam.Hogging, beam.Sagging, beam.Shear = design.Found(t.whole.hog()), design.Found(t.whole.sag()), design.Found(t.whole.shear)
	beam.Torsion, beam.Ductile = design.Found(t.whole.torsion), b.ductile
	if b.ductile {
		b.worstHinges(s, &beam, t.along, func(bay int) float64 { return t.spans[bay].gravityShear })
	}
	bars := beam.Design(s)
	t.line = newLine(bars, b.lines[t.along], b.column[t.along])
	t.atRoof = t.levels[0] == b.storeys()
	t.holdLaps(s)
	s.Bind("d", bars.EffectiveDepth)
	t.hog, t.sag = s.Bind("A_s", bars.Top.Area).Eval(resistance), s.Bind("A_s", bars.Bottom.Area).Eval(resistance)
	t.shearLoad = 0.87 * min(s.Get("f_y"), 415) * float64(bars.Legs) * bars.Links.Area.Value * bars.EffectiveDepth.Value / 1e6
	if !b.ductile {
		strength, _ := is456.Table19.For(s.Get("f_ck")).At(100 * min(bars.Top.Area.Value, bars.Bottom.Area.Value) / s.Eval("b_b*d"))
		t.shearLoad += strength * s.Eval("b_b*d/1000")
	}

	s.Heading("Its deflection, cover and curtailment")
	basic := float64(is456.Continuous)
	if len(t.spans) == 1 {
		basic = is456.Simple
	}
	is456.SpanDepth{Basic: basic, Span: s.Value("longest_span", "Longest span", "l", slices.Max(b.bays[t.along]), unit.M), Width: beam.Width,
		Needed: bars.Bottom.Area, Provided: bars.Bottom.Area}.Check(s)
	s.Bind("dia", bars.Top.Diameter)
	if bars.Bottom.Diameter.Value > bars.Top.Diameter.Value {
		s.Bind("dia", bars.Bottom.Diameter)
	}
	s.Bind("dia_l", bars.Links.Diameter).Check("cover", "The cover to the main bars is at least their diameter", "dia <= 30 + dia_l", unit.MM, "IS 456 26.4.1").Rule().Grow()
	if b.ductile {
		s.Check("column_side", "The columns are 20 beam bars wide", "20*dia <= min(c_x, c_y)", unit.MM, "IS 13920 7.1.1").Rule().Grow("column_size_x", "column_size_y")
	}
	b.curtail(s, t)
}

// worstHinges gives a beam the span that has most shear when both its ends yield. Its main bars do not hang on that.
func (b *building) worstHinges(s *design.Sheet, beam *members.Beam, a axis, gravityShear func(bay int) float64) {
	var moments, most float64
	beam.ClearSpan, beam.GravityShear = design.Found(1), design.Found(0)
	s.Try(func() {
		bars := beam.Design(s)
		moments = bars.Hog.Value + bars.Sag.Value
	})
	for bay, span := range b.bays[a] {
		length, gravity := span-b.column[a], gravityShear(bay)
		if shear := gravity + 1.4*moments/length; shear > most {
			most, beam.ClearSpan, beam.GravityShear = shear, design.Found(length), design.Found(gravity)
		}
	}
}

// curtail runs the fewest top bars through, and stops the others where those are enough for the envelope.
func (b *building) curtail(sheet *design.Sheet, t *beamType) {
	s, top := sheet.Part("through").Bind("dia", t.Top.Diameter), t.Top
	least := max(sheet.Eval("max(0.85, 0.24*sqrt(f_ck))*b_b*d/f_y"), top.Area.Value/4)
	if t.whole.sag() > sheet.Eval("Q_u*b_b*d^2/10^6") {
		least = top.Area.Value // they are compression steel at mid-span
	}
	if t.through = min(top.Number(), max(t.Legs, int(math.Ceil(least/members.BarArea(top.Diameter.Value))))); t.through == top.Number() {
		s.Say("All the top bars run through.")
		return
	}
	s.Value("count", "Top bars that run through: the least steel, a quarter of the top steel, and one for each leg", "n_t", float64(t.through), unit.None).Cite("IS 13920 6.2.4")
	s.Step("steel", "Their area", "A_s = n_t*pi*dia^2/4", unit.MM2)
	s.Step("resistance", "Their moment of resistance", "M_Rt = "+resistance, unit.KNm)
	spare := s.Eval("M_Rt") - t.whole.torsion*s.Eval("(1 + D_b/b_b)/1.7")
	beyond := s.Step("extension", "Extension of the others, past the point where that is enough", "l_e = max(d, 12*dia)/1000", unit.M).Cite("IS 456 26.2.3.1").Value
	shortest := s.Step("anchorage", "Their least length past the column's face", "l_d = k_d*dia/1000", unit.M).Value + t.support/2
	s.Provide("Provide {n_t} of the top bars right through. Stop the others as the long section shows.")

	reach := func(bay, from, step int) float64 {
		if bay < 0 || bay == len(t.spans) {
			return t.overhang()
		}
		needed := 0
		for i := range stations/2 + 1 {
			if t.spans[bay].hogging[from+i*step] > spare {
				needed = i + 1
			}
		}
		span := b.bays[t.along][bay]
		return min(span, formula.Up(max(shortest, span/4, span*float64(needed)/(stations-1)+beyond), 0.25))
	}
	for i, at := range t.grid {
		from, to := at-reach(i-1, stations-1, -1), at+reach(i, 0, 1)
		if last := len(t.extras) - 1; last >= 0 && from < t.extras[last][1]+0.3 {
			t.extras[last][1] = to
		} else {
			t.extras = append(t.extras, [2]float64{from, to})
		}
	}
}

func (b *building) nameBeams() {
	names, counts := map[string]string{}, [2]int{}
	for _, t := range b.beamTypes {
		bars := fmt.Sprint(t.along, t.words(), t.extras)
		if names[bars] == "" {
			counts[t.along]++
			names[bars] = fmt.Sprint(strings.ToUpper(t.along.String()), counts[t.along])
		}
		t.name = names[bars]
	}
}

func (b *building) listBeamTypes(s *design.Sheet, ratios []float64) {
	var rows []design.Row
	for i := 0; i < len(b.beamTypes) && s.Recording(); i++ {
		t := b.beamTypes[i]
		rows = append(rows, row(slices.Concat([]any{t.name, b.where(t), t.whole.hog(), t.whole.sag(), t.Shear.Value}, t.words(), []any{ratios[i]})...))
	}
	s.Table("Beam schedule: {b_b} × {D_b} mm", []string{"Type", "Where", "Hog, kN.m", "Sag, kN.m", "Design shear, kN", "Top, through", "Top, extra", "Bottom",
		"Side", "Links: ends/middle", "Ratio"}, rows)
}
