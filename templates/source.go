package templates

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"structbook/calc"
	"structbook/calc/record"
)

// Source is a sheet that holds designs.
type Source struct {
	Sheet string
	Rows  int // designs as they are written: a sweep is one
	Cases int
	Swept bool

	// What a study of the sheet must have columns for.
	Structures []string
	Varied     []string // keys of the inputs that have a column, or a sweep
	Outputs    []string

	base      calc.Problem
	formSheet *form
	form      *calc.Problem // what formSheet holds
	table     *table
}

// Each gives every problem to visit, in order, until visit returns false. It reads a table from its file again.
func (s *Source) Each(visit func(calc.Problem) bool) error {
	return s.each(func(p calc.Problem, _ *row) bool { return visit(p) }, func(int) {}, func(int) {})
}

func (s *Source) each(visit func(calc.Problem, *row) bool, unused, skipped func(int)) error {
	if s.form != nil {
		visit(*s.form, &row{})
		return nil
	}
	room := calc.MostCases
	return s.table.scan(func(r *row) bool {
		if r.number <= s.table.lastHeading {
			return true
		}
		p, isDesign := s.table.design(r, s.base, unused)
		if !isDesign {
			skipped(r.number)
			return true
		}
		limitCases(&p, room)
		room -= p.Cases()
		return visit(p, r)
	})
}

// survey reads the sheet once, to count its cases and to find what the run must say of it.
func (s *Source) survey() (notes []string, err error) {
	unused, hidden, skipped := map[int]bool{}, rowList{}, rowList{}
	seen := map[string]bool{}
	add := func(list *[]string, item string) {
		if !seen[item] {
			seen[item], *list = true, append(*list, item)
		}
	}
	err = s.each(func(p calc.Problem, r *row) bool {
		s.Rows, s.Cases, s.Swept = s.Rows+1, s.Cases+p.Cases(), s.Swept || len(p.Sweeps) > 0
		if r.hidden {
			hidden.add(r.number)
		}
		if !seen[p.Structure] && calc.Find(p.Structure) != nil {
			add(&s.Structures, p.Structure)
			for i := 0; s.table != nil && i < len(p.Given); i++ {
				add(&s.Varied, p.Given[i].Key)
			}
		}
		for i := range p.Sweeps {
			add(&s.Varied, p.Sweeps[i].Key)
		}
		for _, id := range p.Outputs {
			if !slices.Contains(s.Outputs, id) && len(s.Outputs) < mostOutputs {
				s.Outputs = append(s.Outputs, id)
			}
		}
		return true
	}, func(col int) { unused[col] = true }, skipped.add)
	if err == nil && s.Cases > calc.MostCases {
		err = errTooLarge("cases", calc.MostCases)
	}
	if hidden.count > 0 {
		notes = append(notes, fmt.Sprintf("%s: hidden rows were designed too: %s", s.Sheet, hidden))
	}
	if skipped.count > 0 {
		notes = append(notes, fmt.Sprintf("%s: rows that hold no design were passed over: %s", s.Sheet, skipped))
	}
	var columns []string
	for _, col := range slices.Sorted(maps.Keys(unused)) {
		columns = append(columns, fmt.Sprintf("%.40q (%s)", s.table.header.wordsAt(col), record.Cell{Row: s.table.header.number, Col: col}.Address()))
	}
	return append(notes, unusedNote(s.Sheet, columns)...), err
}

// mostOutputs is the most figures that the outputs column can add to a study.
const mostOutputs = 1000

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
