package calc

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"structbook/calc/record"
)

// MostCases is the most cases that one study holds: the rows of a sheet, less its headings.
const MostCases = 1<<20 - 6

// Sweep is the values that one input takes in turn: its Choices, or else Count steps from a start.
type Sweep struct {
	Key        string
	Cell       record.Cell
	Stored     string // what the cell holds
	Choices    []record.Given
	From, Step float64
	Count      int
}

// Len gives the number of values.
func (s *Sweep) Len() int { return max(len(s.Choices), s.Count) }

// At gives one value. A step is an exact decimal, with no drift.
func (s *Sweep) At(i int) record.Given {
	g := record.Given{Number: Exact(s.From + float64(i)*s.Step)}
	if s.Choices != nil {
		g = s.Choices[i]
	}
	g.Key, g.Cell, g.Stored, g.Factor = s.Key, s.Cell, s.Stored, 0
	return g
}

// Exact removes the binary noise that arithmetic leaves on a decimal number.
func Exact(x float64) float64 {
	var room [32]byte
	exact, _ := strconv.ParseFloat(string(strconv.AppendFloat(room[:0], x, 'e', 12, 64)), 64) // it was just formatted
	return exact
}

// Cases gives the number of combinations of the problem's sweeps.
func (p Problem) Cases() int {
	count := 1
	for i := range p.Sweeps {
		count *= p.Sweeps[i].Len()
	}
	return count
}

// Case gives one combination as a problem of its own. The last sweep changes fastest.
func (p Problem) Case(index int) Problem {
	if len(p.Sweeps) == 0 {
		return p
	}
	given := append(make([]record.Given, 0, len(p.Given)+len(p.Sweeps)), p.Given...)
	for i, at := range p.positions(index) {
		given = append(given, p.Sweeps[i].At(at))
	}
	p.Name, p.Given, p.Sweeps = p.Name+" #"+strconv.Itoa(index+1), given, nil
	return p
}

// positions gives which value of each sweep a case has.
func (p Problem) positions(index int) []int {
	at := make([]int, len(p.Sweeps))
	for i := range slices.Backward(at) {
		at[i], index = index%p.Sweeps[i].Len(), index/p.Sweeps[i].Len()
	}
	return at
}

// Typed gives a value as it would be typed.
func Typed(g record.Given) string {
	if g.Text != "" {
		return g.Text
	}
	if g.List == nil {
		return strconv.FormatFloat(g.Number, 'f', -1, 64)
	}
	return strings.ReplaceAll(strings.Trim(fmt.Sprint(g.List), "[]"), " ", "; ")
}
