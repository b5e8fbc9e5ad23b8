package design

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"structbook/calc/formula"
	"structbook/calc/record"
)

// Figure is a number with its place in the calculation. The zero Figure stands for "none".
type Figure struct {
	Value float64
	run   *run
	at    int32
}

// Found wraps a solver's result, for a member that takes a Figure. The member prints it as a value; see Sheet.Take.
func Found(value float64) Figure { return Figure{Value: value, at: none} }

// Exists reports whether there is a figure.
func (f Figure) Exists() bool { return f.run != nil || f.at == none }

// Cite sets the clause that is printed beside the step.
func (f Figure) Cite(clause string) Figure {
	if line := f.run.figures[f.at].line; line != none {
		f.run.record.Lines[line].Clause = clause
	}
	return f
}

// PrintAs gives the step another symbol on the page, where a shared routine's own would be taken for an earlier one.
func (f Figure) PrintAs(symbol string) Figure {
	if line := f.run.figures[f.at].line; line != none {
		f.run.record.Lines[line].Symbol = symbol
	}
	return f
}

// BindIn is Sheet.Bind, for a figure that has just been worked in another part.
func (f Figure) BindIn(s *Sheet, symbol string) Figure {
	s.Bind(symbol, f)
	return f
}

type figure struct {
	value                   float64
	sheet                   *Sheet
	id, label, symbol, unit string
	line                    int32 // none while it is not written down
	hidden                  bool
}

func (r *run) figureAt(at int32) Figure { return Figure{r.figures[at].value, r, at} }

// Step works one formula, "symbol = expression", and defines its symbol. The label may hold $symbols$, which are
// typeset, and {symbols}, which give their values.
func (s *Sheet) Step(id, label, text, unit string) Figure {
	return s.step(record.StepLine, id, label, text, unit)
}

func (s *Sheet) step(kind record.Kind, id, label, text, unit string) Figure {
	r, c := s.run, s.run.compile(text)
	if c.Target == "" {
		r.defect("the step " + text + " defines no symbol")
	}
	result := c.Root.Eval(s.gather(c))
	if !finite(result) {
		s.noValue(id, label, c)
	}
	line := int32(none)
	if r.recording {
		args := s.argLines(c)
		line = s.write(record.Line{Kind: kind, ID: id, Label: label, Symbol: r.apartFrom(c.Target, args), Value: result, Unit: unit,
			Formula: c.Formula, Args: args})
	}
	return s.define(c.target, figure{result, s, id, label, c.Target, unit, line, r.hidden})
}

// apartFrom primes a step's symbol if a line that it reads has the same one, or the page would say k = 0.9 k. Several such
// lines are numbered on the page, and so are apart already.
func (r *run) apartFrom(symbol string, args []int) string {
	differs := func(arg int) bool { return r.record.Lines[arg].Symbol != symbol }
	for len(slices.Compact(slices.DeleteFunc(slices.Clone(args), differs))) == 1 {
		letter, _, _ := strings.Cut(symbol, "_")
		symbol = letter + "'" + symbol[len(letter):]
	}
	return symbol
}

// Value enters a number that has no formula here: a solver's result, a code's constant, or a choice. The label says
// where it comes from.
func (s *Sheet) Value(id, label, symbol string, value float64, unit string) Figure {
	r := s.run
	if !finite(value) {
		s.noValue(id, label, nil)
	}
	line := int32(none)
	if r.recording {
		line = s.write(record.Line{Kind: record.ValueLine, ID: id, Label: label, Symbol: symbol, Value: value, Unit: unit})
	}
	return s.define(r.symbol(symbol), figure{value, s, id, label, symbol, unit, line, r.hidden})
}

// Take makes a symbol stand for a figure that a member was given. It prints one only if it is not yet on the sheet.
func (s *Sheet) Take(id, label, symbol string, f Figure, unit string) Figure {
	if f.run == nil {
		return s.Value(id, label, symbol, f.Value, unit)
	}
	s.Bind(symbol, f)
	return f
}

// Chosen is Value for a bar's diameter, spacing or count. The record leaves it to the Provide that follows.
func (s *Sheet) Chosen(id, label, symbol string, value float64, unit string) Figure {
	f := s.Value(id, label, symbol, value, unit)
	if r := s.run; r.recording {
		r.record.Lines[r.figures[f.at].line].Chosen = true
	}
	return f
}

// Lookup reads a code table at a figure, and prints the rows that it used.
func (s *Sheet) Lookup(id, label, symbol string, table *formula.Table, at Figure, unit string) Figure {
	r := s.run
	value, covered := table.At(at.Value)
	if !covered {
		panic(halt{Cell: r.source, Message: fmt.Sprintf("%s runs from %g to %g, and this design needs it at %s = %s",
			table.Source, table.X[0], table.X[len(table.X)-1], r.figures[at.at].symbol, formula.Format(at.Value))})
	}
	line := int32(none)
	if r.recording {
		working, rows := table.Working(at.Value)
		if rows != "" {
			rows = " (" + rows + ")"
		}
		line = s.write(record.Line{Kind: record.StepLine, ID: id, Symbol: symbol, Value: value, Unit: unit,
			Label:   fmt.Sprintf("%s, at $%s$ = %s%s", label, r.figures[at.at].symbol, formula.Format(at.Value), rows),
			Formula: working, Args: []int{s.lineOf(at.at)}, Lookup: table, Clause: table.Source})
	}
	return s.define(r.symbol(symbol), figure{value, s, id, label, symbol, unit, line, r.hidden})
}

// Eval gives the value of an expression without printing it: for geometry, and for the start of a size.
func (s *Sheet) Eval(expression string) float64 {
	c := s.run.compile(expression)
	result := c.Root.Eval(s.gather(c))
	if !finite(result) {
		s.noValue("", "a dimension", c)
	}
	return result
}

func (s *Sheet) define(symbol int32, f figure) Figure {
	r := s.run
	at := int32(len(r.figures))
	r.figures = append(r.figures, f)
	s.bind(symbol, at)
	return Figure{f.value, r, at}
}

// gather gives the values of a formula's symbols. They last until the next call.
func (s *Sheet) gather(c *compiled) []float64 {
	r := s.run
	r.scratch = r.scratch[:0]
	for i, symbol := range c.args {
		r.scratch = append(r.scratch, r.figures[s.use(symbol, c.Symbols[i])].value)
	}
	return r.scratch
}

func (s *Sheet) argLines(c *compiled) []int {
	lines := make([]int, len(c.args))
	for i, symbol := range c.args {
		lines[i] = s.lineOf(s.resolve(symbol))
	}
	return lines
}

// lineOf gives the line of a figure. One that was worked in a Scheduled block is written down now, as a value.
func (s *Sheet) lineOf(at int32) int {
	f := &s.run.figures[at]
	if f.line == none {
		f.line = f.sheet.write(record.Line{Kind: record.ValueLine, ID: f.id, Label: f.label + ", from the schedule",
			Symbol: f.symbol, Value: f.value, Unit: f.unit})
	}
	return int(f.line)
}

func finite(x float64) bool { return !math.IsNaN(x) && !math.IsInf(x, 0) }

func (s *Sheet) noValue(id, label string, c *compiled) {
	message := fmt.Sprintf("the method does not reach these inputs: %q (%s) has no finite value", record.Plain(s.fill(label)), s.qualify(id))
	if c != nil {
		message += " from " + c.Root.String() + " with"
		for i, value := range s.gather(c) {
			message += " " + c.Symbols[i] + " = " + formula.Format(value)
		}
	}
	panic(halt{Cell: s.run.source, Message: message})
}
