package pdf

import (
	"cmp"
	"math"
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

// workedSection starts a section that the design note sets in its three columns, unless it has no working.
func (d *document) workedSection(title string, worked bool) {
	opens := d.book.Style == DesignNote && worked && d.columnHeads == nil
	if !worked {
		d.columnHeads = nil
	}
	if d.section(title); opens {
		d.columnHeads = d.table([]float64{referenceWidth, pageWidth - referenceWidth - outputWidth, outputWidth}, make([]align, 3),
			"Reference", "Calculation", "Output").header
	}
}

// hasWorking reports whether a step or a check comes before the next section.
func hasWorking(lines []record.Line) bool {
	for i := 0; i < len(lines) && lines[i].Kind != record.SectionLine; i++ {
		if kind := lines[i].Kind; kind == record.StepLine || kind == record.ValueLine || kind == record.CheckLine {
			return true
		}
	}
	return false
}

func (d *document) heading(title string) {
	text := paragraph(d.words(pen{bold, 3.8, navy}, title), pageWidth, left)
	line := block{height: 1.5, paint: func(x, y float64) { d.rule(x, y, x+pageWidth, y, 0.2, navy) }}
	start := d.bookmark(title, 1)
	start.header, start.barrier = d.columnHeads, true
	clear(d.said)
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
	for i := range r.Lines {
		if l := &r.Lines[i]; l.Kind == record.SectionLine {
			d.workedSection(record.Plain(l.Label), hasWorking(r.Lines[i+1:]))
		} else {
			d.line(r, l)
		}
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
		value, symbol := d.words(small, brief(strings.ReplaceAll(l.InputText(), "_", " "), 400)), []box{}
		if l.Symbol != "" {
			symbol = []box{d.symbol(small, l.Symbol)}
		}
		switch {
		case l.Input.Form == record.ChoiceForm && l.Symbol != "" && l.Input.Text == formula.Format(l.Value),
			l.Input.Form == record.NumberForm && l.Value != 0 && math.Abs(l.Value) < 1e-4:
			value = []box{d.quantity(small, l.Value, l.Unit)}
		case l.Input.Form == record.ChoiceForm && l.Symbol != "":
			value = slices.Concat(value, d.words(small, ": "), symbol, d.words(small, " = "), []box{d.quantity(small, l.Value, l.Unit)})
		}
		source := small.inked(grey)
		if l.Input.Origin == record.FromUser {
			source = small
		}
		t.add(t.cell(0, d.words(small, l.Label)), t.cell(1, symbol), t.cell(2, value), t.cell(3, d.words(source, l.Input.Source())))
	}
}
