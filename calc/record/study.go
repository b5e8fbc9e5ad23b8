package record

import "fmt"

// Study is what a sheet of many cases came to. The cases themselves are streamed, and are not kept.
type Study struct {
	Sheet   string
	Columns []Column // of a Case's Values
	Tally   Tally
	Checks  []Governed // the commonest first
	Sweeps  []*SweepResult
	More    int     // sweeps beyond those that are kept
	Faults  []Fault // the first few
	Best    []BestCase

	Placeholders bool // some cost rests on a placeholder rate
}

// Column is one column of a study, after the case's name.
type Column struct {
	ID, Unit string
	Role     Role
}

// Role says why a study has a column.
type Role uint8

// The roles, in the order of the columns. The verdict stands between the first two.
const (
	VariedRole Role = iota
	SizeRole
	FigureRole
)

// Case is one row of a study.
type Case struct {
	Brief
	Name, Structure string
	Source          Cell
	Cheapest        bool // of the cases of its sweep that pass
}

// Tally counts cases by their verdict.
type Tally struct{ OK, Fails, Invalid int }

// Add counts one case.
func (t *Tally) Add(status Status) {
	switch status {
	case OK:
		t.OK++
	case Fails:
		t.Fails++
	default:
		t.Invalid++
	}
}

// Total gives the number of cases.
func (t Tally) Total() int { return t.OK + t.Fails + t.Invalid }

// Governed says where one check governs.
type Governed struct {
	Check  string
	Tally  Tally
	Ranges []string // for each swept input, the values at which it does
}

// SweepResult is what one sweep came to.
type SweepResult struct {
	Name, Structure string
	Source          Cell
	Varied          []string // each input with its values, in words
	Tally           Tally
	Checks          []Governed
	Cheapest        *BestCase // nil if no case passes
	Charts          []Chart
}

// BestCase is the cheapest case that passes.
type BestCase struct {
	Name   string
	Values string // of the swept inputs, in words
	Totals Totals
	Ratio  float64
}

// Chart is one result against a swept input, with a line for each value of a second.
type Chart struct {
	Title, XLabel, YLabel string
	X                     []float64
	Categories            []string // in place of X, if the input is a choice
	Lines                 []ChartLine
	Note                  string   // how its points were picked
	Drawing               *Drawing // the same chart as vectors
}

// ChartLine has a value for each X; NaN where there is no case.
type ChartLine struct {
	Name string
	Y    []float64
}

func (t Tally) String() string {
	return fmt.Sprintf("%d cases, of which %d pass, %d fail and %d are invalid", t.Total(), t.OK, t.Fails, t.Invalid)
}

// VariedIDs gives the keys of the inputs that have a column.
func (s *Study) VariedIDs() (keys []string) {
	for _, c := range s.Columns {
		if c.Role == VariedRole {
			keys = append(keys, c.ID)
		}
	}
	return keys
}
