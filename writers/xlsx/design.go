package xlsx

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"

	"structbook/calc/record"
)

// The layout of a design's sheet. The hidden columns hold each input as it was run, and whether it has changed.
const (
	resultCol, verdictCol, idCol = 4, 5, 7
	asRunCol, changedCol         = 9, 10
	sideCol                      = 12 // where wide tables stand

	verdictRow, bannerRow, headerRow = 2, 3, 4
)

var designWidths = []float64{46, 10, 58, 12, 11, 24, 38, 2, 12, 8, 2}

const bannerText = "An input has changed. Sizes, bars and solver results are still those of the last run: run again."

type designSheet struct {
	grid
	rec      *record.Record
	rows     []int // by line
	row      int   // the last in use
	watched  int
	firstBar int
	sideRow  int
	sideCols int
	totals   [4]int // the rows of concrete, steel, formwork and cost
}

func (s *designSheet) result(line int) string { return address(resultCol, s.rows[line]) }

func (s *designSheet) add(cells ...cell) int {
	s.row++
	s.put(1, s.row, cells...)
	return s.row
}

func (s *designSheet) wide(c cell) {
	s.row++
	s.across(s.row, idCol, c)
}

var staleCell = absolute(changedCol, 1)

func (r *Results) design(rec *record.Record, picture picture) *designSheet {
	name := rec.Name
	if roll := rec.Details["roll_number"]; r.taken[strings.ToLower(record.SheetName(name))] && rec.Source.Sheet == name {
		name += " results"
	} else if r.taken[strings.ToLower(record.SheetName(name))] && roll != "" {
		name = roll + " " + name
	}
	s := &designSheet{grid: grid{name: r.newSheet(name)}, rec: rec, rows: make([]int, len(rec.Lines))}
	for range 2 { // the first pass finds every line's row, since a formula may read a later one
		s.grid, s.row, s.watched, s.sideRow = grid{name: s.name}, headerRow, 1, headerRow
		s.data()
		s.working()
		s.schedules()
		s.estimate()
		s.closing()
	}
	s.head()
	r.colourVerdicts(s.name, address(verdictCol, headerRow+1)+":"+address(verdictCol, s.row))
	r.colourVerdicts(s.name, address(2, verdictRow))
	r.keep(r.file.SetConditionalFormat(s.name, address(1, bannerRow), []excelize.ConditionalFormatOptions{r.rule(staleCell+">0", "7F4F00", "FFE699")}))
	if r.keep(picture.err); picture.file != nil {
		s.wide(words(section, picture.title))
		s.row += r.addPicture(s.name, s.row+2, picture) + 2
	}
	p := page{widths: designWidths, headerRow: headerRow, hidden: [2]int{asRunCol, changedCol}, landscape: true,
		printArea: []string{absolute(1, 1) + ":" + absolute(idCol, s.row)}}
	if s.sideCols > 0 {
		p.printArea = append(p.printArea, absolute(sideCol, headerRow+1)+":"+absolute(sideCol+s.sideCols-1, s.sideRow))
		for range s.sideCols {
			p.widths = append(p.widths[:len(p.widths):len(p.widths)], 15)
		}
	}
	r.flush(&s.grid, p)
	s.cells = nil
	return s
}

func (s *designSheet) head() {
	checks := address(verdictCol, headerRow+1) + ":" + address(verdictCol, s.row)
	s.across(1, idCol, words(title, s.rec.Heading()))
	s.put(1, verdictRow, words(look{bold: true}, "Verdict"), words(verdict, statusTexts[s.rec.Status]).
		from(fmt.Sprintf(`IF(%s>0,"%s",IF(COUNTIF(%s,"%s")>0,"%[4]s","%s"))`, staleCell, staleText, checks, failText, passText)),
		words(look{ink: grey}, "From "+s.rec.Source.String()+". A check's result is its demand over its capacity."))
	s.across(bannerRow, idCol, words(look{bold: true}, "").from(fmt.Sprintf(`IF(%s>0,"%s","")`, staleCell, bannerText)))
	s.put(1, headerRow, headings(header, "Step", "Symbol", "Formula", "Result", "Unit", "Clause", "Id")...)
	s.put(asRunCol, 1, words(look{}, "As run"), number(look{}, 0).from("SUM("+address(changedCol, 2)+":"+address(changedCol, s.watched)+")"))
}

// watch notes a value as it was run. same gives the test that it is unchanged, from the cell of the note.
func (s *designSheet) watch(asRun cell, same func(noted string) string) {
	s.watched++
	s.put(asRunCol, s.watched, asRun, number(look{}, 0).from("IFERROR(IF("+same(address(asRunCol, s.watched))+",0,1),1)"))
}

func (s *designSheet) watchText(at, stored string) {
	s.watch(words(look{}, stored), func(noted string) string { return "EXACT(TRIM(CLEAN(" + at + `&"")),TRIM(CLEAN(` + noted + `&"")))` })
}

func (s *designSheet) watchNumber(at string, value float64) {
	s.watch(number(look{}, value), func(noted string) string {
		return "AND(ISNUMBER(" + at + "),ABS(" + at + "-" + noted + ")<=1E-11*ABS(" + noted + "))"
	})
}

func (s *designSheet) data() {
	s.wide(words(remark, record.Plain(s.rec.Problem)))
	s.wide(words(section, "Data"))
	if named := s.rec.Named; named.Cell.Row > 0 {
		s.watchText(reference(named.Cell), named.Stored)
	}
	if frame := s.rec.Frame; frame != nil {
		for _, c := range frame.Cells {
			s.watchText(reference(c.Cell), c.Stored)
		}
		s.watchNumber(fmt.Sprintf("SUMPRODUCT(--ISTEXT(%[1]s),--(LEN(TRIM(%[1]s))>0))", reference(frame.From)+":"+absolute(frame.To.Col, frame.To.Row)), float64(frame.Count))
	}
	for i := range s.rec.Lines {
		l := &s.rec.Lines[i]
		if l.Kind != record.InputLine {
			continue
		}
		given := l.Input.Given
		switch {
		case given == nil || given.Cell.Row == 0:
		case given.Factor != 0:
			s.watchNumber(reference(given.Cell), given.Number/given.Factor)
		default:
			s.watchText(reference(given.Cell), given.Stored)
		}
		if l.Input.Shown() {
			s.input(i, l)
		}
	}
}

func (s *designSheet) input(i int, l *record.Line) {
	in, shown := l.Input, look{ruled: true, ink: "0000C0", align: "right"}
	value, source, unit := number(shown, l.Value), in.Source(), record.UnitSign(l.Unit)
	switch given := in.Given; {
	case in.Form == record.ChoiceForm && l.Symbol != "":
		source = in.Text + " (" + source + ")"
	case in.Form > record.WholeForm:
		shown.wrap = true
		value = words(shown, in.Text)
	case in.Rule > 0:
		value = value.from(s.result(in.Rule))
	case in.Origin == record.FromUser && given.Factor == 1:
		value = value.from(reference(given.Cell))
	case in.Origin == record.FromUser && given.Factor != 0:
		value = value.from(reference(given.Cell) + "*" + literal(given.Factor))
	}
	s.rows[i] = s.add(words(plain, l.Label), symbol(l), words(quiet, source), value, words(plain, unit), words(plain, ""), words(quiet, l.ID))
	if value.numeric {
		s.watchNumber(s.result(i), l.Value)
	} else {
		s.watchText(s.result(i), in.Text)
	}
}

func symbol(l *record.Line) cell {
	if l.Symbol == "" {
		return words(plain, "")
	}
	return typeset(plain, "$"+l.Symbol+"$")
}

func (s *designSheet) working() {
	for i := range s.rec.Lines {
		switch l := &s.rec.Lines[i]; l.Kind {
		case record.SectionLine:
			if i+1 < len(s.rec.Lines) && s.rec.Lines[i+1].Kind != record.DrawingLine {
				s.wide(words(section, record.Plain(l.Label)))
			}
		case record.HeadingLine:
			s.wide(typeset(subheader, l.Label))
		case record.TextLine:
			s.wide(typeset(remark, l.Label))
		case record.WarningLine:
			s.wide(typeset(look{bold: true, ink: "8C5000", fill: "FFF6E1", wrap: true}, "Warning. "+l.Label))
		case record.ProvideLine:
			s.wide(typeset(look{bold: true, ink: navy, wrap: true, ruled: true}, l.Label))
		case record.StepLine, record.ValueLine, record.CheckLine:
			s.step(i)
		case record.TableLine:
			s.table(l)
		case record.InputLine, record.MeasureLine, record.DrawingLine: // they stand elsewhere
		}
	}
}

func (s *designSheet) step(i int) {
	l := &s.rec.Lines[i]
	label, text, value, unit := typeset(plain, l.Label), words(quiet, "held as it was run"), number(numeric(l.Value), l.Value), words(plain, record.UnitSign(l.Unit))
	switch {
	case l.Formula == nil && l.Value == float64(int(l.Value)):
		value.look.format = "0"
	case l.Formula == nil:
	case l.Lookup != nil:
		text, value = words(plain, l.Lookup.Source+", interpolated"), value.from(Formula(l, s.result))
	default:
		text, value = typeset(plain, s.rec.InSymbols(l, l.Formula.Root).Print(readable)), value.from(Formula(l, s.result))
	}
	if l.Check != nil {
		label, value.look = typeset(subheader, "Check. "+l.Label), ratio
		unit = words(verdict, map[bool]string{true: passText, false: failText}[l.Check.OK]).from(fmt.Sprintf(`IF(%s>0,"%s",IF(IFERROR(%s<=%s,FALSE),"%s","%s"))`,
			staleCell, staleText, address(resultCol, s.row+1), strconv.FormatFloat(record.PassingRatio, 'f', -1, 64), passText, failText))
	}
	s.rows[i] = s.add(label, symbol(l), text, value, unit, words(quiet, l.Clause), words(quiet, l.ID))
}

// table sets a schedule among the steps, or beside them if it would run into the column of ids.
func (s *designSheet) table(l *record.Line) {
	col, row, heading := 1, &s.row, record.Plain(l.Label)
	if len(l.Table.Header) >= idCol {
		col, row, s.sideCols = sideCol, &s.sideRow, max(s.sideCols, len(l.Table.Header))
		s.sideRow += 2
		s.wide(words(subheader, heading+": see the table at "+address(col, s.sideRow)+". Its values are held as they were run."))
		s.put(col, s.sideRow, words(look{bold: true}, heading))
	} else {
		s.wide(words(subheader, heading+" (values as they were run)"))
	}
	*row++
	for j, text := range l.Table.Header {
		s.put(col+j, *row, typeset(look{bold: true, fill: paleBlue, wrap: true, align: "center"}, text))
	}
	for _, entries := range l.Table.Rows {
		*row++
		for j, entry := range entries {
			c := words(plain, record.Plain(entry.Text))
			if entry.Text == "" {
				if c = number(numeric(entry.Number), entry.Number); entry.Number == float64(int(entry.Number)) {
					c.look.format = "0"
				}
			}
			c.look.align = "center"
			s.put(col+j, *row, c)
		}
	}
}

func (s *designSheet) closing() {
	for _, list := range []struct {
		title string
		items []string
	}{{"What would pass", []string{s.rec.Advice}}, {"Notes", s.rec.Notes}, {"This design does not cover", s.rec.NotCovered}} {
		if len(list.items) > 0 && list.items[0] != "" {
			s.wide(words(section, list.title))
			for _, item := range list.items {
				s.wide(words(look{wrap: true}, item))
			}
		}
	}
}
