package pdf

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"structbook/calc/formula"
	"structbook/calc/record"
)

func (d *document) result(r *record.Record) {
	checks := r.Checks()
	d.section(map[Style]string{LabRecord: "Result", DesignNote: "Verdict"}[d.book.Style])
	failing := slices.DeleteFunc(slices.Clone(checks), func(l *record.Line) bool { return l.Check.OK })
	if r.Status == record.OK {
		d.add(d.banner(d.words(body.in(bold).inked(green), fmt.Sprintf("The design passes all %d of the checks that were made.", len(checks))),
			pageWidth, green, colour{232, 245, 235}).kept())
	} else {
		d.alarm(fmt.Sprintf("The design FAILS %d of its %d checks. %s", len(failing), len(checks), r.Advice))
	}
	checks = slices.DeleteFunc(checks, func(l *record.Line) bool { return l.Check.Rule && l.Check.OK })
	slices.SortStableFunc(checks, func(a, b *record.Line) int { return cmp.Compare(b.Value, a.Value) })
	first := len(d.blocks)
	t := d.table([]float64{84, 30, 30, 25}, []align{left, right, right, left}, "The checks that govern", "Demand", "Capacity", "Ratio")
	for _, l := range checks[:min(len(checks), max(6, len(failing)))] {
		t.add(together(t.cell(0, d.label(small, capital(l.Label))), t.cell(0, d.label(aside, placeOf(r, l)))), t.cell(1, []box{d.quantity(small, l.Check.Demand, l.Unit)}),
			t.cell(2, []box{d.quantity(small, l.Check.Capacity, l.Unit)}), t.cell(3, []box{d.verdict(small, l)}))
	}
	d.holdShortTable(first)
	var sizes []string
	for i := range r.Lines {
		if l := &r.Lines[i]; l.Kind == record.InputLine && l.Input.Used && l.Input.Blank == record.Sized && (l.Value != 0 || l.Input.Text != "") {
			sizes = append(sizes, strings.ToLower(l.Label)+" "+inSentence.Replace(l.InputText()))
		}
	}
	d.add(space(2))
	if len(sizes) > 0 {
		d.prose("Sizes. ", d.words(body, capital(strings.Join(sizes, "; "))+"."))
	}
	totals := r.Estimate.Totals
	quantities := fmt.Sprintf("Steel %.0f kg.", totals.Steel)
	if totals.Concrete > 0 {
		quantities = fmt.Sprintf("Concrete %s m³; steel %.0f kg; formwork %s m².", formula.Format(totals.Concrete), totals.Steel, formula.Format(totals.Formwork))
	}
	d.prose("Quantities. ", d.words(body, quantities))
	d.bullets("Notes", r.Notes)
	d.bullets("This design does not cover", r.NotCovered)
}

// inSentence keeps a unit with its number, and a list apart from the semicolons round it.
var inSentence = strings.NewReplacer(" m", "\u00a0m", "; ", ", ")

// placeOf names the section and the heading that a line stands under.
func placeOf(r *record.Record, line *record.Line) string {
	var section, heading string
	for i := 0; &r.Lines[i] != line; i++ {
		if l := &r.Lines[i]; l.Kind == record.SectionLine {
			section, heading = l.Label, ""
		} else if l.Kind == record.HeadingLine {
			heading = l.Label
		}
	}
	return joined(" › ", section, heading)
}

var markItem = regexp.MustCompile(`^(.*?)[\s:=(-]*(\d+(?:\.\d+)?)\)?$`)

// marks adds the box for the examiner, from a text such as "Calculations 5; Viva 2".
func (d *document) marks(r *record.Record) {
	const mostItems = 8
	var header []string
	total, numbered := 0.0, true
	items := strings.FieldsFunc(cmp.Or(r.Details["marks"], "Calculations; Drawings; Viva"), func(c rune) bool { return c == ';' || c == ',' || c == '|' })
	for _, item := range items[:min(len(items), mostItems)] {
		item = brief(strings.TrimSpace(item), 40)
		if parts := markItem.FindStringSubmatch(item); parts != nil {
			most, _ := strconv.ParseFloat(parts[2], 64) // it matched as a number
			item, total = parts[1]+" ("+parts[2]+")", total+most
		} else {
			numbered = false
		}
		header = append(header, item)
	}
	if header = append(header, "Total"); numbered {
		header[len(header)-1] += fmt.Sprintf(" (%g)", total)
	}
	defer d.holdTogether(len(d.blocks) - 4) // so that the box is never alone on a page
	d.add(paragraph(d.words(body.in(bold), "Marks"), pageWidth, left).inset(0, 3, 0).kept())
	t := d.table(slices.Repeat([]float64{1}, len(header)), slices.Repeat([]align{centre}, len(header)), header...)
	d.add(t.ruled([]block{space(9)}, false).kept(), d.signatures("Student", "Signature of the faculty, with date"))
}

func (d *document) answers(r *record.Record) {
	var t *table
	for _, m := range d.book.Answers {
		if m.Record != r || m.Line == nil {
			continue
		}
		if t == nil {
			d.section("Your own figures")
			t = d.table([]float64{62, 28, 28, 51}, []align{left, right, right, left}, "Step", "Yours", "This record", "Remark")
		}
		ink := small.inked(red)
		if m.Agrees {
			ink = small.inked(green)
		}
		t.add(t.cell(0, append(d.label(small, m.Line.Label+" "), d.words(aside, m.Line.ID)...)), t.cell(1, []box{d.quantity(small, m.Own, m.Line.Unit)}),
			t.cell(2, []box{d.quantity(small, m.Line.Value, m.Line.Unit)}), t.cell(3, d.words(ink, m.Remark)))
	}
}
