// Package record holds what a design gives: its data, working, checks, drawings, bars and quantities. The writers
// turn records into files, and know nothing else of a structure.
package record

import (
	"cmp"
	"strconv"
	"strings"

	"structbook/calc/formula"
)

// Status is the verdict on a design.
type Status string

// The verdicts.
const (
	OK      Status = "ok"
	Fails   Status = "fails"
	Invalid Status = "invalid"
)

// Record is one design, worked in full. An invalid one has only its names and Faults.
type Record struct {
	Name      string
	Structure string // its id in the catalogue
	Title     string // of the structure
	Source    Cell
	Status    Status
	Faults    []Fault
	Details   Details // for the cover and the heading

	Named      Given // the cell that names the structure
	Frame      *Frame
	KeyFigures []string

	Aim     string
	Problem string
	Lines   []Line // the inputs first, then the working in order

	Bars       []Bar
	Members    []Member
	Estimate   Estimate
	Notes      []string // warnings and assumptions
	Advice     string   // for a design that fails: the sizes that would pass, or why none can
	NotCovered []string
}

// Kind says what a Line is.
type Kind uint8

// The kinds of line.
const (
	InputLine   Kind = iota // an input: see Line.Input
	SectionLine             // starts a numbered section
	HeadingLine             // a heading inside a section
	TextLine                // a sentence of explanation
	WarningLine             // a sentence that must be noticed
	ProvideLine             // what to build
	StepLine                // a formula and its result
	ValueLine               // a solver's result, a code's constant or a choice: a constant in Excel
	CheckLine               // a comparison, whose Value is its ratio
	TableLine               // see Line.Table
	DrawingLine             // see Line.Drawing
	MeasureLine             // a step that measures an item of the estimate; printed with the quantities
)

// Line is one line of the calculation. Symbols in its Label are written between $ signs: "at depth $z_1$".
type Line struct {
	Kind   Kind
	ID     string
	Label  string
	Symbol string
	Value  float64
	Unit   string
	Clause string
	Chosen bool // a value that the next ProvideLine states, so that a page need not print it twice

	Formula *formula.Formula
	Args    []int          // for each of the formula's symbols, the index of the line that gives it
	Lookup  *formula.Table // the table that a step reads; Formula is then the interpolation in use

	Input   *Datum
	Check   *Check
	Table   *Table
	Drawing *Drawing
}

// IsFigure reports whether the line is a named result of the design.
func (l *Line) IsFigure() bool {
	return l.Kind == StepLine || l.Kind == ValueLine || l.Kind == MeasureLine
}

// InputText gives an input's value in words, with its unit.
func (l *Line) InputText() string {
	text := l.Input.Text
	switch {
	case l.Input.Form == ChoiceForm:
		return text
	case text == "" && l.Input.Rule > 0:
		text = formula.Format(l.Value)
	case text == "":
		text = strconv.FormatFloat(l.Value, 'g', 7, 64)
	}
	return WithUnit(text, l.Unit)
}

// Check is the outcome of a comparison.
type Check struct {
	Demand, Capacity float64
	OK               bool
	Rule             bool // met by choice, such as a least grade or the bars provided: it governs only when broken
}

// NoCapacity is the ratio of a check whose demand exceeds a capacity of zero or less.
const NoCapacity = 999

// PassingRatio is the greatest ratio that passes. The margin absorbs binary noise and nothing more.
const PassingRatio = 1 + 1e-10

// Ratio gives demand over capacity.
func Ratio(demand, capacity float64) float64 {
	switch {
	case capacity > 0:
		return demand / capacity
	case demand <= capacity:
		return 0
	}
	return NoCapacity
}

// Table is a schedule, or a solver's results.
type Table struct {
	Header []string
	Rows   [][]Entry
}

// Entry is one cell of a Table: its Text, or its Number if there is no text.
type Entry struct {
	Text   string
	Number float64
}

func (e Entry) String() string {
	if e.Text != "" {
		return e.Text
	}
	return formula.Format(e.Number)
}

// Heading gives the structure's title with the design's name, unless that only repeats it.
func (r *Record) Heading() string {
	if r.Title == "" || strings.EqualFold(r.Name, r.Title) || r.Name == r.Structure {
		return cmp.Or(r.Title, r.Name)
	}
	return r.Title + ": " + r.Name
}

// Checks gives the lines that are checks.
func (r *Record) Checks() []*Line { return r.linesOf(CheckLine) }

// Drawings gives the drawings and diagrams, in order.
func (r *Record) Drawings() []*Drawing {
	var all []*Drawing
	for _, line := range r.linesOf(DrawingLine) {
		all = append(all, line.Drawing)
	}
	return all
}

func (r *Record) linesOf(kind Kind) []*Line {
	var lines []*Line
	for i := range r.Lines {
		if r.Lines[i].Kind == kind {
			lines = append(lines, &r.Lines[i])
		}
	}
	return lines
}

// Governing gives the check with the greatest ratio, or nil if there is none.
func (r *Record) Governing() *Line {
	var worst *Line
	for _, line := range r.Checks() {
		if (!line.Check.Rule || !line.Check.OK) && (worst == nil || line.Value > worst.Value) {
			worst = line
		}
	}
	return worst
}

// Find gives the input, figure or check with that id, or nil.
func (r *Record) Find(id string) *Line {
	for i := range r.Lines {
		if r.Lines[i].ID == id {
			return &r.Lines[i]
		}
	}
	return nil
}

// Brief is a design reduced to one row of a study.
type Brief struct {
	Status    Status
	Faults    []Fault
	Governing string // the id of the governing check
	Ratio     float64
	Values    []float64 // of the inputs and figures that were asked for; NaN where the design has none
	Texts     []string  // beside Values, if any of them is a choice or a list
	Totals    Totals
}
