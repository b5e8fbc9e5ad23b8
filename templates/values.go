package templates

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"regexp"
	"slices"
	"strings"

	"structbook/calc"
	"structbook/calc/record"
)

// slot is an input, as one column of a table or one row of a form gives it.
type slot struct {
	input         *record.Input
	unit          string // of its heading
	factor        float64
	badUnit       error
	commaDecimals bool
}

func newSlot(in *record.Input, unit string, commaDecimals bool) *slot {
	s := &slot{input: in, unit: unit, commaDecimals: commaDecimals}
	if strings.HasPrefix(in.Unit, "INR/") && unit != "" && !strings.Contains(foldUnit(unit), "/") {
		unit = "/" + unit // a schedule of rates gives the unit of the work
	}
	if in.Form != record.ChoiceForm {
		s.factor, s.badUnit = conversion(unit, in.Unit)
	}
	return s
}

// fill adds a cell to a problem, as a value, a sweep or a fault. A nil cell is an empty one.
func (s *slot) fill(p *calc.Problem, c *cell, at record.Cell) {
	at = c.place(at)
	g := record.Given{Key: s.input.Key, Cell: at, Empty: c == nil}
	var sweep *calc.Sweep
	var err error
	if c != nil {
		g.Stored = c.text
		sweep, err = s.read(&g, c)
	}
	switch {
	case err != nil:
		// It stays as an empty cell, so that the input is not also reported as missing.
		p.Given = append(p.Given, record.Given{Key: g.Key, Cell: at, Empty: true})
		p.Faults = append(p.Faults, record.Fault{Cell: at, Message: fmt.Sprintf("%s is %.60q: %v", g.Key, c.words(), s.explain(err))})
	case sweep != nil:
		sweep.Key, sweep.Cell, sweep.Stored = g.Key, at, c.text
		p.Sweeps = append(p.Sweeps, *sweep)
	default:
		p.Given = append(p.Given, g)
	}
}

func (s *slot) explain(err error) error {
	if errors.Is(err, errNoNumber) {
		return fmt.Errorf("%w; it must be %s", err, s.input.Allowed())
	}
	return err
}

var sweepText = regexp.MustCompile(`(?i)^(?:from )?(.*?\S) ?to ?([+-]?[.,]?\d.*?)(?:,? ?(?:in )?steps?(?: of)? ?(.*))?$`)

func (s *slot) read(g *record.Given, c *cell) (*calc.Sweep, error) {
	choice := s.input.Form == record.ChoiceForm
	switch {
	case c.kind == errorCell:
		return nil, errors.New("the cell has no value; mend its formula, or type the value")
	case c.kind == dateCell:
		return nil, fmt.Errorf("a date, %w", errNoNumber)
	case c.kind == truthCell && choice:
		g.Text = map[bool]string{true: "yes", false: "no"}[c.number != 0]
		return nil, nil
	case c.kind == truthCell:
		return nil, fmt.Errorf("a truth value, %w", errNoNumber)
	case c.kind == numberCell && !choice:
		return nil, s.stored(g, c)
	}
	text := c.words()
	if strings.Contains(text, "|") {
		return s.choices(text)
	}
	if !choice && !isPlainDecimal(text) {
		if parts := sweepText.FindStringSubmatch(text); parts != nil {
			return s.steps(parts[1], parts[2], parts[3])
		}
	}
	return nil, s.typed(g, text)
}

// stored takes a number as the file holds it, whatever it shows.
func (s *slot) stored(g *record.Given, c *cell) error {
	if g.Factor = s.factor; c.percent && s.badUnit == nil {
		switch s.input.Unit {
		case "%":
			g.Factor = 100
		case "":
			g.Factor = 1
		default:
			return errors.New("shown as per cent, though it must be in " + s.input.Unit)
		}
	}
	if g.Number = converted(c.number, g.Factor); s.input.Form == record.ListForm {
		g.List = []float64{g.Number}
	}
	return s.badUnit
}

func converted(number, factor float64) float64 {
	if factor == 1 {
		return number
	}
	return calc.Exact(number * factor)
}

// wholeWithPoint is how an export may write a choice that is a number: 2009.0.
var wholeWithPoint = regexp.MustCompile(`^(\d+)\.0+$`)

func (s *slot) typed(g *record.Given, text string) (err error) {
	switch s.input.Form {
	case record.ChoiceForm:
		g.Text = wholeWithPoint.ReplaceAllString(text, "$1")
	case record.ListForm:
		if !strings.Contains(text, ";") && strings.Contains(text, ",") {
			return errors.New("a list has ; between its numbers, and after a single one that has a decimal comma")
		}
		g.List, err = s.numbers(strings.Split(strings.TrimSuffix(text, ";"), ";")...)
	default:
		var numbers []float64
		if numbers, err = s.numbers(text); err == nil {
			g.Number = numbers[0]
		}
	}
	return err
}

func (s *slot) factorOf(unit string) (float64, error) {
	if unit == "" {
		return s.factor, s.badUnit
	}
	return conversion(unit, s.input.Unit)
}

// numbers reads texts that belong together. One without a unit takes that of the last that has one.
func (s *slot) numbers(texts ...string) ([]float64, error) {
	numbers, units, shared := make([]float64, len(texts)), make([]string, len(texts)), ""
	for i, text := range texts {
		var err error
		if numbers[i], units[i], err = parseNumber(strings.TrimSpace(text), s.commaDecimals); err != nil {
			return nil, err
		}
		shared = cmp.Or(units[i], shared)
	}
	for i := range numbers {
		factor, err := s.factorOf(cmp.Or(units[i], shared))
		if err != nil {
			return nil, err
		}
		if numbers[i] = converted(numbers[i], factor); math.IsInf(numbers[i], 0) {
			return nil, errNoNumber
		}
	}
	return numbers, nil
}

func (s *slot) choices(text string) (*calc.Sweep, error) {
	parts := strings.Split(text, "|")
	sweep := &calc.Sweep{Choices: make([]record.Given, len(parts))}
	if s.input.Form <= record.WholeForm {
		numbers, err := s.numbers(parts...)
		for i, number := range numbers {
			sweep.Choices[i].Number = number
		}
		return sweep, err
	}
	for i, part := range parts {
		if part = strings.TrimSpace(part); part == "" {
			return nil, errors.New("there is nothing on one side of a |")
		}
		if err := s.typed(&sweep.Choices[i], part); err != nil {
			return nil, err
		}
	}
	return sweep, nil
}

func (s *slot) steps(from, to, step string) (*calc.Sweep, error) {
	if step == "" || s.input.Form == record.ListForm {
		return nil, errors.New("a sweep of a number is written `6 to 12 step 0.5`, and one of lists `3; 4 | 5; 6`")
	}
	n, err := s.numbers(from, to)
	all, stepErr := s.numbers(from, to, step)
	if err = cmp.Or(err, stepErr); err != nil {
		return nil, err
	}
	if _, unit, _ := parseNumber(to, s.commaDecimals); unit == "" && !slices.Equal(n, all[:2]) {
		return nil, errors.New("only its step has a unit; give its end one too, as in `6 to 12 m step 500 mm`")
	}
	n = append(n, all[2])
	if n[2] <= 0 || n[1] < n[0] {
		return nil, errors.New("this sweep has 0 cases: it must run upward, by a step above zero")
	}
	count := math.Floor(calc.Exact((n[1]-n[0])/n[2])+1e-9) + 1
	if !(count <= calc.MostCases) {
		return nil, tooManyCases(count)
	}
	return &calc.Sweep{From: n[0], Step: n[2], Count: int(count)}, nil
}

func tooManyCases(count float64) error {
	return fmt.Errorf("that makes %.15g cases, and a sheet has rows for %d; use longer steps", count, calc.MostCases)
}

// limitCases refuses a problem whose sweeps together make more cases than there is room for.
func limitCases(p *calc.Problem, room int) {
	count := 1.0
	for i := range p.Sweeps {
		count *= float64(p.Sweeps[i].Len())
	}
	if len(p.Sweeps) > 0 && count > float64(room) {
		var cells []string
		for i := range p.Sweeps {
			cells = append(cells, p.Sweeps[i].Cell.Address())
		}
		p.Faults = append(p.Faults, record.Fault{Cell: p.Sweeps[0].Cell,
			Message: "with the sweeps in " + strings.Join(cells, ", ") + ", " + tooManyCases(count+float64(calc.MostCases-room)).Error()})
	}
	if len(p.Faults) > 0 { // one message, not one for each case
		for i := range p.Sweeps {
			p.Given = append(p.Given, p.Sweeps[i].At(0))
		}
		p.Sweeps = nil
	}
}
