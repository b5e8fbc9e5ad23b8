package templates

import (
	"cmp"
	"fmt"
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
				f.rows, f.valueCol = rows[i+1:], c.col
				f.readHeader(&rows[i], isName)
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
	heading := calc.Fold(c.text)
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
}

func (f *form) entries() []entry {
	var entries []entry
	for i := range f.rows {
		r := &f.rows[i]
		e := entry{name: r.wordsAt(f.nameCol), value: r.at(f.valueCol), unit: r.wordsAt(f.unitCol),
			nameAt: record.Cell{Sheet: f.name, Row: r.number, Col: f.nameCol}, cell: record.Cell{Sheet: f.name, Row: r.number, Col: f.valueCol}}
		e.placeholder = slices.ContainsFunc(r.cells, func(c cell) bool { return strings.HasPrefix(calc.Fold(c.text), "placeholder") })
		if beside := r.wordsAt(f.valueCol + 1); f.unitCol <= 0 && isUnit(beside) {
			e.unit = beside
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

// fill puts the form's inputs into a problem, and gives the names of the rows that are not used.
func (f *form) fill(p *calc.Problem, words *vocabulary, entries []entry) (unused []string) {
	for _, e := range entries {
		in, unit := words.find(e.name)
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
	for _, e := range f.entries() {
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
