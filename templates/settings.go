package templates

import (
	"fmt"
	"slices"

	"structbook/calc"
	"structbook/calc/record"
)

// readSettings reads the sheets Project, Rates and Answers, and reports whether this was one of them.
func (w *Workbook) readSettings(g *grid, rows []row) bool {
	switch calc.Fold(g.name) {
	case "project":
		return findTable(g, rows) == nil && w.readProject(g, rows)
	case "rates":
		return w.readRates(g, rows)
	case "answers":
		return w.readAnswers(g, rows)
	}
	return false
}

func (w *Workbook) readProject(g *grid, rows []row) bool {
	keyOf := func(name string) string {
		if key := commonKeys()[calc.Fold(name)]; slices.ContainsFunc(details, func(d detail) bool { return d.key == key }) {
			return key
		}
		return ""
	}
	// A title that reads "Project" is not the row of that name.
	for len(rows) > 1 && !slices.ContainsFunc(rows[0].cells[1:], func(c cell) bool { return c.from == [2]int{} }) {
		rows = rows[1:]
	}
	w.Logo = w.xlsx.firstPicture(g.name)
	f := findForm(g, rows, func(name string) bool { return keyOf(name) != "" })
	if f == nil {
		return w.Logo != nil
	}
	var unused []string
	seen := map[string]record.Cell{}
	for _, e := range f.entries() {
		key := keyOf(e.name)
		switch first, twice := seen[key]; {
		case e.value == nil:
		case key == "":
			unused = append(unused, fmt.Sprintf("%.40q (%s)", e.name, e.cell.Address()))
		case twice:
			w.Faults = append(w.Faults, twiceFault(key, e.cell, first))
		default:
			seen[key], w.Project[key] = e.cell, detailText(key, e.value)
		}
	}
	w.Notes = append(w.Notes, unusedNote(g.name, unused)...)
	return true
}

func rateInputs() []record.Input {
	var inputs []record.Input
	for _, rate := range (*calc.Rates)(nil).All() {
		in := record.Input{Key: rate.Key, Label: rate.Label, Unit: rate.Unit, Max: 1e7, Blank: record.Defaulted, Default: fmt.Sprint(rate.Value)}
		if rate.Unit == "%" {
			in.Max = 100
		}
		inputs = append(inputs, in)
	}
	return inputs
}

func (w *Workbook) readRates(g *grid, rows []row) bool {
	words := newVocabulary("Rates", rateInputs())
	isName := func(name string) bool { in, _ := words.find(name); return in != nil }
	f := findForm(g, rows, isName)
	if f == nil || !slices.ContainsFunc(f.entries(), func(e entry) bool { return isName(e.name) || words.mistake(e.name) != "" }) {
		return false
	}
	var read calc.Problem
	w.Notes = append(w.Notes, unusedNote(g.name, f.fill(&read, words, f.entries()))...)
	for _, sweep := range read.Sweeps {
		read.Faults = append(read.Faults, record.Fault{Cell: sweep.Cell, Message: sweep.Key + " is a sweep; a rate must be one number"})
	}
	rates, faults := calc.NewRates(read.Given)
	w.Rates, w.Faults = rates, slices.Concat(w.Faults, read.Faults, faults)
	return true
}

// readAnswers reads a table of a design's name, a figure, the user's value and perhaps its unit.
func (w *Workbook) readAnswers(g *grid, rows []row) bool {
	headings := [4][]string{
		{"design", "name", "designname"}, {"figure", "id", "label", "step", "figureid", "idorlabel", "quantity"},
		{"value", "answer", "myvalue", "yourvalue", "ownvalue", "myanswer", "youranswer"}, {"unit", "units"},
	}
	var cols [4]int
	for len(rows) > 0 && (cols[0] == 0 || cols[1] == 0 || cols[2] == 0) {
		cols = [4]int{}
		for _, c := range rows[0].cells {
			if at := slices.IndexFunc(headings[:], func(names []string) bool { return slices.Contains(names, calc.Fold(c.text)) }); at >= 0 {
				cols[at] = c.col
			}
		}
		header := rows[0].number
		if rows = rows[1:]; cols[0] != 0 && cols[1] != 0 && cols[2] != 0 {
			return g.scan(func(r *row) bool {
				if r.number > header && r.at(cols[2]) != nil {
					w.readAnswer(g, r, cols)
				}
				return true
			}) == nil
		}
	}
	return false
}

func (w *Workbook) readAnswer(g *grid, r *row, cols [4]int) {
	c := r.at(cols[2])
	a := record.Answer{Design: r.wordsAt(cols[0]), Figure: r.wordsAt(cols[1]), Value: c.number, Unit: r.wordsAt(cols[3]),
		Cell: record.Cell{Sheet: g.name, Row: r.number, Col: cols[2]}}
	if c.kind != numberCell {
		number, unit, err := parseNumber(c.words(), false)
		if err != nil || c.kind != textCell {
			w.Faults = append(w.Faults, record.Fault{Cell: a.Cell, Message: fmt.Sprintf("the answer is %.60q; it must be a number", c.words())})
			return
		}
		if a.Value = number; unit != "" {
			a.Unit = unit
		}
	}
	w.Answers = append(w.Answers, a)
}

// Convert gives the factor from one unit to another, or says why there is none.
func Convert(from, to string) (float64, error) { return conversion(from, to) }
