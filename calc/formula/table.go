package formula

import (
	"fmt"
	"sort"
	"strconv"
)

// Table is one column of a code table, read by linear interpolation.
type Table struct {
	Source string    // such as "IS 456 Table 19"
	X, Y   []float64 // X ascends

	// HoldsBelow and HoldsAbove say that the code itself applies an end row beyond that end. Otherwise a look-up
	// there is refused.
	HoldsBelow, HoldsAbove bool
}

// Rows gives the two rows on either side of x. They are the same row if x is on it, or beyond an end that holds.
func (t *Table) Rows(x float64) (lower, upper int, ok bool) {
	last := len(t.X) - 1
	switch upper = sort.SearchFloat64s(t.X, x); {
	case upper > last:
		return last, last, t.HoldsAbove && x > t.X[last]
	case t.X[upper] == x:
		return upper, upper, true
	case upper == 0:
		return 0, 0, t.HoldsBelow
	}
	return upper - 1, upper, true
}

// At gives the table's value at x, and whether the table covers x.
func (t *Table) At(x float64) (float64, bool) {
	i, j, ok := t.Rows(x)
	if i == j {
		return t.Y[i], ok
	}
	return t.Y[i] + (t.Y[j]-t.Y[i])*(x-t.X[i])/(t.X[j]-t.X[i]), ok
}

// Working gives the interpolation at x as a formula in one symbol, and words that name the rows used, unless x is on one.
func (t *Table) Working(x float64) (working *Formula, rows string) {
	number := func(v float64) string { return strconv.FormatFloat(v, 'f', -1, 64) }
	i, j, _ := t.Rows(x)
	text, rows := number(t.Y[i]), "row "+number(t.X[i])
	switch {
	case i != j:
		text = fmt.Sprintf("%[1]s + (%[2]s - %[1]s)*(x - %[3]s)/(%[4]s - %[3]s)", text, number(t.Y[j]), number(t.X[i]), number(t.X[j]))
		rows = fmt.Sprintf("between rows %s and %s", number(t.X[i]), number(t.X[j]))
	case x == t.X[i]:
		rows = ""
	case x < t.X[i]:
		rows = "as for " + number(t.X[i]) + " and under"
	case x > t.X[i]:
		rows = "as for " + number(t.X[i]) + " and over"
	}
	working, _ = Parse(text) // built above from numbers
	working.Symbols = []string{"x"}
	return working, rows
}
