package templates

import (
	"fmt"
	"slices"
	"strings"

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

// planRates points the rates at the sheet that Original will add, if the workbook has none, so that costs are live.
func (w *Workbook) planRates() {
	if w.addRates = !slices.ContainsFunc(w.grids, func(g *grid) bool { return strings.EqualFold(g.name, ratesSheet) }) && w.Rates == nil; !w.addRates {
		return
	}
	var given []record.Given
	marked := map[string]bool{}
	for i, rate := range w.Rates.All() {
		given = append(given, record.Given{Key: rate.Key, Number: rate.Value, Factor: 1, Cell: record.Cell{Sheet: ratesSheet, Row: formHeaderRow + 1 + i, Col: 2}})
		marked[rate.Key] = true
	}
	w.Rates, _ = calc.NewRates(given, marked) // the placeholders are valid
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
	marked := map[string]bool{}
	for _, e := range f.entries() {
		if in, _ := words.find(e.name); in != nil {
			marked[in.Key] = e.placeholder
		}
	}
	rates, faults := calc.NewRates(read.Given, marked)
	w.Rates, w.Faults = rates, slices.Concat(w.Faults, read.Faults, faults)
	return true
}
