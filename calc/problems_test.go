package calc_test

import (
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"structbook/calc"
	"structbook/calc/record"
)

// typed gives a value of an input, from text in the input's own unit.
func typed(t testing.TB, st *calc.Structure, key, text string) record.Given {
	t.Helper()
	at := slices.IndexFunc(st.Inputs, func(in record.Input) bool { return in.Key == key })
	if at < 0 {
		t.Fatalf("%s has no input %s", st.ID, key)
	}
	g := record.Given{Key: key, Cell: record.Cell{Sheet: "Test", Row: at + 1, Col: 2}}
	if st.Inputs[at].Form == record.ChoiceForm {
		g.Text = text
		return g
	}
	for part := range strings.SplitSeq(text, ";") {
		g.Number = number(t, part)
		if st.Inputs[at].Form == record.ListForm {
			g.List = append(g.List, g.Number)
		}
	}
	return g
}

func number(t testing.TB, text string) float64 {
	t.Helper()
	value, err := strconv.ParseFloat(strings.TrimSpace(text), 64)
	if err != nil {
		t.Fatal(err)
	}
	return value
}

// usual gives the problem that a new form is filled with.
func usual(t testing.TB, st *calc.Structure) calc.Problem {
	p := calc.Problem{Name: "usual", Structure: st.ID}
	for _, in := range st.Inputs {
		if in.Example != "" {
			p.Given = append(p.Given, typed(t, st, in.Key, in.Example))
		}
	}
	return p
}

// with gives the problem with one input set.
func with(p calc.Problem, g record.Given) calc.Problem {
	p.Given = append(slices.DeleteFunc(slices.Clone(p.Given), func(old record.Given) bool { return old.Key == g.Key }), g)
	return p
}

// editions gives the usual problem under each edition of its code.
func editions(t testing.TB, st *calc.Structure) []calc.Problem {
	problems := []calc.Problem{usual(t, st)}
	for _, in := range st.Inputs {
		for _, choice := range in.Choices {
			if in.Key == "code" && choice != in.Default {
				p := with(problems[0], typed(t, st, in.Key, choice))
				p.Name = choice
				problems = append(problems, p)
			}
		}
	}
	return problems
}

type expected struct {
	id, unit         string
	value, tolerance float64
}

type example struct {
	calc.Problem
	status  record.Status
	figures []expected
}

// examples reads the worked examples of a structure from testdata.
func examples(t testing.TB, st *calc.Structure) (all []example) {
	paths, err := filepath.Glob(filepath.Join("testdata", "examples", st.ID+"*.txt"))
	if err != nil || len(paths) == 0 {
		t.Fatalf("%s has no worked example: %v", st.ID, err)
	}
	for _, path := range paths {
		text, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		e := example{Problem: calc.Problem{Name: filepath.Base(path), Structure: st.ID}}
		for line := range strings.Lines(string(text)) {
			switch f := strings.Split(strings.TrimRight(line, "\r\n"), " | "); f[0] {
			case "status":
				e.status = record.Status(f[1])
			case "given":
				e.Given = append(e.Given, typed(t, st, f[1], f[2]))
			case "expect":
				e.figures = append(e.figures, expected{f[1], f[3], number(t, f[2]), number(t, f[4])})
			}
		}
		all = append(all, e)
	}
	return all
}

// eachStructure runs a test on the whole catalogue, so that a new structure needs no new test code.
func eachStructure(t *testing.T, test func(t *testing.T, st *calc.Structure)) {
	for _, st := range calc.Structures() {
		t.Run(st.ID, func(t *testing.T) {
			t.Parallel()
			test(t, st)
		})
	}
}

func describe(p calc.Problem) string {
	parts := []string{p.Name}
	for _, g := range p.Given {
		parts = append(parts, g.Key+"="+calc.Typed(g))
	}
	return strings.Join(parts, " ")
}
