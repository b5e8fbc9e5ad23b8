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

func roman(number int) (text string) {
	for i, value := range []int{50, 40, 10, 9, 5, 4, 1} {
		for ; number >= value; number -= value {
			text += []string{"L", "XL", "X", "IX", "V", "IV", "I"}[i]
		}
	}
	return text
}

func (d *document) section(title string) {
	d.sections++
	if d.book.Style == DesignNote {
		d.heading(strconv.Itoa(d.sections) + ". " + title)
	} else {
		d.heading(roman(d.sections) + ". " + title)
	}
}

func (d *document) heading(title string) {
	text := paragraph(d.words(pen{bold, 3.8, navy}, title), pageWidth, left)
	line := block{height: 1.5, paint: func(x, y float64) { d.rule(x, y, x+pageWidth, y, 0.2, navy) }}
	start := d.bookmark(title, 1)
	start.header = d.columnHeads
	d.add(start, together(text, line).inset(0, 3.5, 0).kept())
}

// prose adds a paragraph a line at a time, so that it can break across pages.
func (d *document) prose(lead string, words []box) {
	head := d.text(body.in(bold), lead)
	hang := 0.0
	if lead == "•  " {
		hang = head.width
	}
	for _, line := range lines(append([]box{head}, words...), pageWidth, hang) {
		d.add(stack([]box{line}, pageWidth, left, leading))
	}
	d.add(space(0.8))
}

func (d *document) bullets(title string, items []string) {
	if len(items) > 0 {
		d.add(paragraph(d.words(body.in(bold), title), pageWidth, left).inset(0, 2, 0.3).kept())
	}
	for _, item := range items {
		d.prose("•  ", d.words(body, item))
	}
}

func (d *document) chapter(r *record.Record) {
	p := d.begin()
	if d.book.Style == LabRecord && !d.isReport() {
		d.add(over(paragraph(d.words(body.in(bold), "Experiment No: "+p.number), pageWidth, left),
			paragraph(d.words(body.in(bold), "Date: "+cmp.Or(brief(r.Details["date"], 40), "______________")), pageWidth, right)))
	}
	d.add(d.centred(pen{bold, 5, black}, p.title, 3).inset(0, 0, 3))
	if r.Status == record.Invalid {
		d.alarm("This structure was not designed, since its input has faults.")
		for _, fault := range r.Faults {
			d.prose("•  ", d.words(body, fault.Error()))
		}
		return
	}
	if r.Status == record.Fails {
		d.alarm("This design FAILS, and must not be built. " + r.Advice)
	}
	d.prose("Aim. ", d.label(body, r.Aim))
	d.prose("Problem. ", d.label(body, r.Problem))
	if d.book.Style == DesignNote {
		d.result(r)
	} else {
		d.add(paragraph(d.words(pen{bold, 4.2, black}, "Solution"), pageWidth, left).inset(0, 2, 0).kept())
	}
	d.data(r)
	if d.book.Style == DesignNote {
		d.add(space(3))
		d.columnHeads = d.table([]float64{referenceWidth, pageWidth - referenceWidth - outputWidth, outputWidth}, make([]align, 3), "Reference", "Calculation", "Output").header
	}
	for i := range r.Lines {
		d.line(r, &r.Lines[i])
	}
	d.columnHeads = nil
	d.barSchedule(r)
	d.memberList(r)
	d.estimate(r)
	d.answers(r)
	if d.book.Style == DesignNote {
		d.add(d.signatures(joined(": ", "Designed by", brief(r.Details["designed_by"], 80)), joined(": ", "Checked by", brief(r.Details["checked_by"], 80))))
		return
	}
	if d.result(r); !d.isReport() {
		d.marks(r)
	}
}

func (d *document) alarm(text string) {
	d.add(d.banner(d.words(body.in(bold).inked(red), text), pageWidth, red, colour{253, 232, 232}))
}

func (d *document) data(r *record.Record) {
	d.section("Data")
	t := d.table([]float64{72, 18, 44, 35}, []align{left, centre, left, left}, "Input", "Symbol", "Value", "Source")
	for i := range r.Lines {
		l := &r.Lines[i]
		if l.Kind != record.InputLine || !l.Input.Shown() {
			continue
		}
		value, symbol := d.words(small, brief(l.InputText(), 400)), []box{}
		if l.Symbol != "" {
			symbol = []box{d.symbol(small, l.Symbol)}
		}
		if l.Input.Form == record.ChoiceForm && l.Symbol != "" {
			value = slices.Concat(value, d.words(small, ": "), symbol, d.words(small, " = "), []box{d.quantity(small, l.Value, l.Unit)})
		}
		source := small.inked(grey)
		if l.Input.Origin == record.FromUser {
			source = small
		}
		t.add(t.cell(0, d.words(small, l.Label)), t.cell(1, symbol), t.cell(2, value), t.cell(3, d.words(source, l.Input.Source())))
	}
}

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
	t := d.table([]float64{84, 30, 30, 25}, []align{left, right, right, left}, "The checks that govern", "Demand", "Capacity", "Ratio")
	for _, l := range checks[:min(len(checks), max(6, len(failing)))] {
		t.add(t.cell(0, append(d.label(small, capital(l.Label)+" "), d.words(aside, l.ID)...)), t.cell(1, []box{d.quantity(small, l.Check.Demand, l.Unit)}),
			t.cell(2, []box{d.quantity(small, l.Check.Capacity, l.Unit)}), t.cell(3, []box{d.verdict(small, l)}))
	}
	var sizes []string
	for i := range r.Lines {
		if l := &r.Lines[i]; l.Kind == record.InputLine && l.Input.Used && l.Input.Blank == record.Sized {
			sizes = append(sizes, strings.ToLower(l.Label)+" "+l.InputText())
		}
	}
	d.add(space(2))
	if len(sizes) > 0 {
		d.prose("Sizes. ", d.words(body, capital(strings.Join(sizes, "; "))+"."))
	}
	totals := r.Estimate.Totals
	d.prose("Quantities. ", d.words(body, fmt.Sprintf("Concrete %s m³; steel %.0f kg; formwork %s m².", formula.Format(totals.Concrete), totals.Steel, formula.Format(totals.Formwork))))
	d.bullets("Notes", r.Notes)
	d.bullets("This design does not cover", r.NotCovered)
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
	for i := len(d.blocks) - 4; i < len(d.blocks); i++ { // so that the box is never alone on a page
		d.blocks[i].keep = true
	}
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
