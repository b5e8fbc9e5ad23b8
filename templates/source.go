package templates

import (
	"fmt"
	"strings"

	"structbook/calc"
	"structbook/calc/record"
)

// source is a sheet that holds designs.
type source struct {
	calc.Batch

	base      calc.Problem
	answered  map[string]bool // the folded names on the Answers sheet, which need their full working
	formSheet *form
	form      *calc.Problem // what formSheet holds
	table     *table
}

func (s *source) each(visit func(calc.Problem, *row) bool, unused func(string, record.Cell), skipped func(int)) error {
	if s.form != nil {
		visit(*s.form, &row{})
		return nil
	}
	room, t := calc.MostCases, *s.table // a copy, since a second header changes it
	t.plans = map[string]*plan{}
	return t.scan(func(r *row) bool {
		if r.number <= t.header.number || t.heads(r) {
			return true
		}
		p, isDesign := t.design(r, s.base, unused)
		if !isDesign {
			skipped(r.number)
			return true
		}
		limitCases(&p, room)
		room -= p.Cases()
		p.Report = p.Report || len(s.answered) > 0 && s.answered[calc.Fold(p.Name)]
		return visit(p, r)
	})
}

// survey reads the sheet once, to count its cases and to find what the run must say of it.
func (s *source) survey() (notes []string, err error) {
	seen, hidden, skipped := map[record.Cell]bool{}, rowList{}, rowList{}
	var columns []string
	unused := func(heading string, at record.Cell) {
		if !seen[at] {
			seen[at], columns = true, append(columns, fmt.Sprintf("%.40q (%s)", heading, at.Address()))
		}
	}
	s.Each = func(visit func(calc.Problem) bool) error {
		return s.each(func(p calc.Problem, _ *row) bool { return visit(p) }, func(string, record.Cell) {}, func(int) {})
	}
	err = s.each(func(p calc.Problem, r *row) bool {
		if s.Survey(p, s.table != nil); r.hidden {
			hidden.add(r.number)
		}
		return true
	}, unused, skipped.add)
	if err == nil && s.Cases() > calc.MostCases {
		err = errTooLarge("cases", calc.MostCases)
	}
	if hidden.count > 0 {
		notes = append(notes, fmt.Sprintf("%s: hidden rows were designed too: %s", s.Sheet, hidden))
	}
	if skipped.count > 0 {
		notes = append(notes, fmt.Sprintf("%s: rows that hold no design were passed over: %s", s.Sheet, skipped))
	}
	return append(notes, unusedNote(s.Sheet, columns)...), err
}

func unusedNote(sheet string, names []string) []string {
	if len(names) == 0 {
		return nil
	}
	const most = 20
	if len(names) > most {
		names = append(names[:most], "and more")
	}
	return []string{sheet + ": unused, since they are not inputs: " + strings.Join(names, ", ")}
}

// rowList names the first few of any number of rows.
type rowList struct {
	first []string
	count int
}

func (l *rowList) add(number int) {
	if l.count++; l.count <= 8 {
		l.first = append(l.first, fmt.Sprint(number))
	}
}

func (l rowList) String() string {
	if more := l.count - len(l.first); more > 0 {
		return fmt.Sprintf("%s and %d more", strings.Join(l.first, ", "), more)
	}
	return strings.Join(l.first, ", ")
}
