package design

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"structbook/calc/internal/draw"
	"structbook/calc/internal/names"
	"structbook/calc/record"
)

// Structure is one entry of the catalogue.
type Structure struct {
	ID, Title string
	Aim       string // "To design ..."
	Problem   string // a sentence, with {symbol} or {key} where inputs go

	Inputs []Input // bar_sizes is added
	Design func(s *Sheet)
	Sketch func(d *draw.Canvas) // shows a form's user which dimension is which

	KeyFigures []string // the ids that a study shows
	NotCovered []string
	Pipework   bool // the estimate adds a share for pipes and fittings

	index map[string]int
}

// Define makes a structure ready to run.
func Define(st Structure) *Structure {
	st.Inputs = slices.Concat(st.Inputs, Group("Bars", barSizes))
	st.index = make(map[string]int, len(st.Inputs))
	symbols := map[string]bool{}
	for i := range st.Inputs {
		in := &st.Inputs[i]
		if _, twice := st.index[in.Key]; twice || symbols[in.Symbol] {
			panic("design: " + st.ID + " repeats the key or the symbol of " + in.Key)
		}
		st.index[in.Key], symbols[in.Symbol] = i, in.Symbol != ""
		in.prepare()
	}
	return &st
}

// value is the state of one input.
type value struct {
	set    bool
	number float64
	text   string
	list   []float64
	given  *record.Given
}

func (v *value) fromUser() bool { return v.given != nil && !v.given.Empty }

// accept fills values from what was given, and reports every input that is unknown, repeated, missing or out of range.
func (st *Structure) accept(values []value, given []record.Given, source record.Cell) (faults []record.Fault) {
	for i := range given {
		g := &given[i]
		at, known := st.index[g.Key]
		switch {
		case !known:
			faults = append(faults, record.Fault{Cell: g.Cell, Message: fmt.Sprintf("%s has no input %q", st.ID, g.Key)})
		case values[at].fromUser() && g.Empty:
		case values[at].fromUser():
			faults = append(faults, record.Fault{Cell: g.Cell,
				Message: fmt.Sprintf("%s is given twice, here and in %s; keep one", g.Key, values[at].given.Cell)})
		default:
			var problem string
			if values[at], problem = st.Inputs[at].read(g); problem != "" {
				faults = append(faults, record.Fault{Cell: g.Cell, Message: problem})
			}
			values[at].given = g
		}
	}
	for i := range values {
		if in, v := &st.Inputs[i], &values[i]; !v.fromUser() {
			*v = value{in.fallback.set, in.fallback.number, in.fallback.text, in.fallback.list, v.given}
			if in.Blank == record.Required && in.WhenBlank == "" {
				faults = append(faults, record.Fault{Cell: v.cell(source), Message: in.Key + " is required: give " + in.Allowed()})
			}
		}
	}
	return faults
}

func (v *value) cell(otherwise record.Cell) record.Cell {
	if v.given == nil {
		return otherwise
	}
	return v.given.Cell
}

func (in *Input) read(g *record.Given) (v value, problem string) {
	switch {
	case g.Empty:
		return value{}, ""
	case in.Form == record.ChoiceForm:
		v, known := in.choose(g.Text)
		if !known {
			problem = fmt.Sprintf("%s is %.60q; it must be %s", in.Key, g.Text, in.Allowed())
			if len(in.Choices) > fewChoices {
				problem += ": the nearest are " + strings.Join(names.Nearest(g.Text, in.Choices, 3), ", ")
			}
		}
		return v, problem
	case in.Form == record.ListForm:
		if len(g.List) == 0 {
			return value{}, in.Key + " has no numbers; give " + in.Allowed()
		}
		for _, number := range g.List {
			if problem = in.outOfRange(number); problem != "" {
				break
			}
		}
		return value{set: true, list: g.List}, problem
	}
	return value{set: true, number: g.Number}, in.outOfRange(g.Number)
}

func (in *Input) outOfRange(number float64) string {
	within := func(x float64) bool { return x >= in.Min && x <= in.Max }
	if within(number) && (in.Form != record.WholeForm || number == math.Trunc(number)) {
		return ""
	}
	problem := fmt.Sprintf("%s is %s; it must be %s", in.Key, withUnit(number, in.Unit), in.Allowed())
	switch {
	case in.Unit == "mm" && within(number*1000):
		problem += fmt.Sprintf(`. If metres were meant, write "%g m"`, number)
	case in.Unit == "m" && within(number/1000):
		problem += fmt.Sprintf(`. If millimetres were meant, write "%g mm"`, number)
	}
	return problem
}

// fewChoices is the most that a message lists.
const fewChoices = 12

func withUnit(number float64, unit string) string {
	return strings.TrimSpace(fmt.Sprintf("%.10g %s", number, unit))
}

// Faults gives what is wrong with the inputs, each taken alone.
func (st *Structure) Faults(given []record.Given, source record.Cell) []record.Fault {
	return st.accept(make([]value, len(st.Inputs)), given, source)
}
