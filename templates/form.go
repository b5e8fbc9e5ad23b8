package templates

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"structbook/calc"
	"structbook/calc/record"
)

// longestForm is the most rows that a form has, and the furthest down that a table's header is looked for.
const longestForm = 2000

// form is a sheet with names down one column and their values beside them.
type form struct {
	*grid
	header                     row
	rows                       []row
	nameCol, valueCol, unitCol int
}

// findForm finds the columns from a header row, or else from the first name that isName knows and the cell after it.
func findForm(g *grid, rows []row, isName func(string) bool) *form {
	f := &form{grid: g, rows: rows}
	for i := range rows {
		for j := range rows[i].cells {
			c := &rows[i].cells[j]
			switch {
			case isValueHeading(*c) && j > 0:
				f.header, f.rows, f.valueCol = rows[i], rows[i+1:], c.col
				f.readHeader(&rows[i], isName)
				// An input above the header counts too; a title does not.
				f.rows = append(slices.DeleteFunc(slices.Clone(rows[:i]), func(r row) bool { return !isName(r.wordsAt(f.nameCol)) }), f.rows...)
				return f
			case isName(c.words()) && !hasHeaderBelow(rows[i+1:]):
				f.nameCol, f.valueCol = c.col, c.col+1
				if at := slices.IndexFunc(rows[i].cells[j+1:], func(next cell) bool { return next.from == [2]int{} && calc.Fold(next.text) != "" }); at >= 0 {
					f.valueCol = rows[i].cells[j+1+at].col
				}
				f.rows = rows[i:]
				return f
			}
		}
	}
	return nil
}

func isValueHeading(c cell) bool {
	name, _ := splitUnit(c.words())
	heading := calc.Fold(name)
	return heading == "value" || heading == "values" || heading == "rate"
}

// hasHeaderBelow tells a title such as "Project" or "Date" from the first row of a form that has no header.
func hasHeaderBelow(rows []row) bool {
	return slices.ContainsFunc(rows[:min(len(rows), 8)], func(r row) bool { return slices.ContainsFunc(r.cells[1:], isValueHeading) })
}

func (f *form) readHeader(header *row, isName func(string) bool) {
	most := -1
	for _, c := range header.cells {
		known := 0
		for i := range f.rows {
			if isName(f.rows[i].wordsAt(c.col)) {
				known++
			}
		}
		if heading := calc.Fold(c.text); heading == "unit" || heading == "units" {
			f.unitCol = c.col
		} else if c.col < f.valueCol && known > most {
			f.nameCol, most = c.col, known
		}
	}
	if f.unitCol == 0 {
		f.unitCol = -1
	}
}

// entry is one row of a form.
type entry struct {
	name, unit   string
	placeholder  bool  // its row says that it is one
	value        *cell // nil if it is empty
	nameAt, cell record.Cell
	row          *row
	unitCell     *cell
}

func (f *form) entries() []entry {
	var entries []entry
	for i := range f.rows {
		r := &f.rows[i]
		e := entry{name: r.wordsAt(f.nameCol), value: r.at(f.valueCol),
			nameAt: record.Cell{Sheet: f.name, Row: r.number, Col: f.nameCol}, cell: record.Cell{Sheet: f.name, Row: r.number, Col: f.valueCol}}
		e.placeholder = slices.ContainsFunc(r.cells, func(c cell) bool { return strings.HasPrefix(calc.Fold(c.text), "placeholder") })
		if e.row = r; f.unitCol <= 0 {
			e.unitCell = f.unitBeside(r)
		} else {
			e.unitCell = r.at(f.unitCol)
		}
		if e.unitCell != nil {
			e.unit = e.unitCell.words()
		}
		if e.value != nil && e.value.from[1] != 0 && e.value.from[1] < f.valueCol {
			e.value = nil // a heading that is merged across the form
		}
		if c := r.at(f.unitCol); c != nil && c.from[1] != 0 && c.from[1] != f.unitCol {
			e.unit = ""
		}
		if e.name != "" || e.value != nil {
			entries = append(entries, e)
		}
	}
	return entries
}

var unitLike = regexp.MustCompile(`^[A-Za-z]{1,4}(?:/[A-Za-z.]{1,6}[23²³]?|[23²³])$`)

// unitBeside gives the cell after the value if it holds a unit, known or not, in a form with no column for them.
func (f *form) unitBeside(r *row) *cell {
	col := f.valueCol + 1
	for c := r.at(col); c != nil && c.from != [2]int{}; c = r.at(col) {
		col++
	}
	if text := r.wordsAt(col); isUnit(text) || unitLike.MatchString(text) {
		return r.at(col)
	}
	return nil
}

var asideHeadings = strings.Fields("default min max minimum maximum example typical range note notes remark remarks page clause ref")

// outside deals with what stands to the right of an input's value: a second form, or a number that may be meant for it.
func (f *form) outside(p *calc.Problem, e entry) (unused []string) {
	p.Faults = append(p.Faults, misplaced(f.grid, e.row, max(f.valueCol, f.unitCol), "beside the form; put it under the other inputs")...)
	for _, c := range e.row.cells {
		if c.col <= f.valueCol || c.kind != numberCell || c.from != [2]int{} || slices.Contains(asideHeadings, calc.Fold(f.header.wordsAt(c.col))) {
			continue
		}
		if at := (record.Cell{Sheet: f.name, Row: e.row.number, Col: c.col}); e.value == nil {
			p.Faults = append(p.Faults, record.Fault{Cell: at, Message: fmt.Sprintf("%.40q has a number here, and its value in %s is empty; move or remove it", e.name, e.cell.Address())})
		} else {
			unused = append(unused, fmt.Sprintf("the number in %s, beside the form's value", at.Address()))
		}
	}
	return unused
}

// fill puts the form's inputs into a problem, and gives the names of the rows that are not used.
func (f *form) fill(p *calc.Problem, words *vocabulary, entries []entry) (unused []string) {
	for _, e := range entries {
		in, unit := words.find(e.name)
		if in != nil {
			unused = append(unused, f.outside(p, e)...)
		}
		switch {
		case in != nil && unit != "" && e.unit != "" && foldUnit(unit) != foldUnit(e.unit) && e.value != nil:
			p.Faults = append(p.Faults, record.Fault{Cell: e.cell, Message: fmt.Sprintf("%s has two units, %.20s and %.20s; keep one", in.Key, unit, e.unit)})
		case in != nil:
			newSlot(in, cmp.Or(unit, e.unit), f.commaDecimals).fill(p, e.value, e.cell)
		case e.value == nil: // a heading
		case words.mistake(e.name) != "":
			p.Faults = append(p.Faults, record.Fault{Cell: e.nameAt, Message: words.mistake(e.name)})
		default:
			unused = append(unused, fmt.Sprintf("%.40q (%s)", e.name, e.cell.Address()))
		}
	}
	return unused
}

// design reads the form as one design. It is blank if no input is filled in.
func (f *form) design(base calc.Problem) (p calc.Problem, blank bool, unused []string) {
	p, p.Name = base, f.name
	var inputs []entry
	seen := map[string]record.Cell{}
	p.Frame = &record.Frame{From: record.Cell{Sheet: f.name, Row: f.header.number + 1, Col: f.nameCol}, To: record.Cell{Row: longestForm, Col: f.nameCol}}
	if f.header.number == 0 {
		p.Frame.From.Row = f.rows[0].number
	}
	for _, e := range f.entries() {
		f.watch(p.Frame, e.row, e.row.at(f.nameCol))
		f.watch(p.Frame, e.row, e.unitCell)
		key, common := commonKeys()[calc.Fold(e.name)]
		if !common {
			inputs = append(inputs, e)
			continue
		}
		if key == structureKey && p.Source.Row == 0 {
			if p.Source = e.cell; e.value != nil {
				p.Structure, p.Named = e.value.words(), record.Given{Cell: e.value.place(e.cell), Stored: e.value.text}
			}
		}
		if first, twice := seen[key]; twice && e.value != nil {
			p.Faults = append(p.Faults, twiceFault(key, e.cell, first))
		} else if e.value != nil {
			seen[key] = e.cell
			setCommon(&p, key, e.value, e.cell)
		}
	}
	st := calc.Find(p.Structure)
	if st == nil {
		p.Faults = append(p.Faults, record.Fault{Cell: p.Source, Message: calc.Unknown(p.Structure)})
		return p, false, nil
	}
	p.Structure = st.ID
	unused = f.fill(&p, vocabularies()[st.ID], inputs)
	limitCases(&p, calc.MostCases)
	return p, len(p.Faults)+len(p.Sweeps) == 0 && !slices.ContainsFunc(p.Given, func(g record.Given) bool { return !g.Empty }), unused
}

func twiceFault(key string, here, first record.Cell) record.Fault {
	return record.Fault{Cell: here, Message: fmt.Sprintf("%s is given twice, here and in %s; keep one", key, first)}
}
