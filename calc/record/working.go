package record

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"structbook/calc/formula"
)

// Working is a step or check as it is printed.
type Working struct {
	Symbols *formula.Node // the formula, in the symbols of the lines that it reads
	Numbers *formula.Node // the same with the numbers put in
	Since   []*formula.Node
}

// Working gives the printed form of a line that has a formula. The numbers that are put in get as many digits as
// it takes for the line, as printed, to give its printed result within one unit of the last place.
func (r *Record) Working(line *Line) Working {
	values := make([]float64, len(line.Args))
	for i, arg := range line.Args {
		values[i] = r.Lines[arg].Value
	}
	tree, since := line.Formula.Root.Taken(values)
	tree = saidOnce(tree, line.Args)
	w := Working{Symbols: r.InSymbols(line, tree)}
	for _, test := range since {
		w.Since = append(w.Since, r.InSymbols(line, test))
	}
	const mostDigits = 15
	for digits := formula.Digits; digits <= mostDigits; digits++ {
		w.Numbers = tree.Substitute(func(i int) *formula.Node {
			shown, _ := formula.Rounded(values[i], digits)
			return shown
		})
		if agrees(w.Numbers, tree, values) {
			break
		}
	}
	return w
}

// saidOnce rewrites c c as c², and max(c, c) as c. A shared member's two sides are one figure in a square.
func saidOnce(n *formula.Node, lines []int) *formula.Node {
	if len(n.Args) == 0 {
		return n
	}
	same := func(a, b *formula.Node) bool {
		return a.Op == formula.Symbol && b.Op == formula.Symbol && lines[a.Index] == lines[b.Index]
	}
	tidy := *n
	tidy.Args = make([]*formula.Node, len(n.Args))
	for i, arg := range n.Args {
		tidy.Args[i] = saidOnce(arg, lines)
	}
	switch {
	case n.Op == formula.Mul && same(tidy.Args[0], tidy.Args[1]):
		tidy.Op, tidy.Args[1] = formula.Pow, &formula.Node{Op: formula.Number, Name: "2", Value: 2}
	case n.Op == formula.Call && (n.Name == "min" || n.Name == "max"):
		if tidy.Args = slices.CompactFunc(tidy.Args, same); len(tidy.Args) == 1 {
			return tidy.Args[0]
		}
	}
	return &tidy
}

// InSymbols gives part of a line's formula in the symbols of the lines that it reads. A shared member writes M
// where its caller has M_c, and the reader must see M_c.
func (r *Record) InSymbols(line *Line, tree *formula.Node) *formula.Node {
	return tree.Substitute(func(i int) *formula.Node {
		return &formula.Node{Op: formula.Symbol, Name: r.symbolIn(line, line.Args[i]), Index: i}
	})
}

// symbolIn gives the symbol of a line that another reads. Different lines that have one symbol are numbered in the
// order that they were worked, or the formula would read max(p, p).
func (r *Record) symbolIn(line *Line, arg int) string {
	symbol := r.Lines[arg].Symbol
	alike := slices.DeleteFunc(slices.Clone(line.Args), func(other int) bool { return r.Lines[other].Symbol != symbol })
	slices.Sort(alike)
	if alike = slices.Compact(alike); len(alike) > 1 {
		return symbol + "_" + strconv.Itoa(1+slices.Index(alike, arg))
	}
	return symbol
}

func agrees(printed, exact *formula.Node, values []float64) bool {
	if exact.IsComparison() {
		return agrees(printed.Args[0], exact.Args[0], values) && agrees(printed.Args[1], exact.Args[1], values)
	}
	result, lastPlace := formula.Rounded(exact.Eval(values), formula.Digits)
	return math.Abs(printed.Eval(nil)-result.Eval(nil)) <= lastPlace
}

// Span is a run of text that is either words or one symbol.
type Span struct {
	Text   string
	Symbol bool
}

// Spans splits a label at its $ signs.
func Spans(label string) []Span {
	var spans []Span
	for i, part := range strings.Split(label, "$") {
		if part != "" {
			spans = append(spans, Span{Text: part, Symbol: i%2 == 1})
		}
	}
	return spans
}

// Plain gives a label as plain text, with its symbols spelt on the line.
func Plain(label string) string {
	var text strings.Builder
	for _, span := range Spans(label) {
		if span.Symbol {
			letter, subscript := formula.Spell(span.Text)
			span.Text = letter + subscript
		}
		text.WriteString(span.Text)
	}
	return text.String()
}

var unitSigns = strings.NewReplacer("degC", "°C", "deg", "°", "m2", "m²", "m3", "m³", "m4", "m⁴", "m6", "m⁶", "s2", "s²", "INR", "₹")

// UnitSign gives a unit as it is printed: "kN/m²" for "kN/m2".
func UnitSign(unit string) string { return unitSigns.Replace(unit) }

// WithUnit puts a unit's sign after a number.
func WithUnit(number, unit string) string {
	if unit == "" || unit == "deg" {
		return number + UnitSign(unit)
	}
	return number + " " + UnitSign(unit)
}
