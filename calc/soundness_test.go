package calc_test

import (
	"fmt"
	"math"
	"regexp"
	"slices"
	"strings"

	"structbook/calc/formula"
	"structbook/calc/record"
)

// flaws gives what is wrong with a record, whatever its inputs were.
func flaws(r *record.Record) (found []string) {
	note := func(format string, args ...any) { found = append(found, fmt.Sprintf(format, args...)) }
	if r.Status == record.Invalid {
		for _, fault := range r.Faults {
			if strings.Contains(fault.Message, "defect") || strings.ContainsAny(fault.Message, "{}") || fault.Message == "" {
				note("refused with %q", fault.Message)
			}
		}
		return found
	}
	passes := true
	for i := range r.Lines {
		lineFlaws(r, &r.Lines[i], note)
		passes = passes && (r.Lines[i].Check == nil || r.Lines[i].Check.OK)
	}
	if passes != (r.Status == record.OK) || r.Governing() == nil {
		note("the status %s does not follow from the checks", r.Status)
	}
	if r.Status == record.Fails && r.Advice == "" {
		note("it fails %s, and says neither what would pass nor why nothing can", r.Governing().ID)
	}
	if text := r.Problem + strings.Join(r.Notes, ""); r.Problem == "" || len(r.NotCovered) == 0 || strings.ContainsAny(text, "{}") {
		note("its words are unfinished: %s", text)
	}
	scheduleFlaws(r, note)
	return found
}

var figureID = regexp.MustCompile(`^[a-z][a-z0-9_]*\.[a-z0-9_]+$`)

func lineFlaws(r *record.Record, l *record.Line, note func(string, ...any)) {
	if math.IsNaN(l.Value) || math.IsInf(l.Value, 0) {
		note("%s is %v", l.ID, l.Value)
	}
	if (l.IsFigure() || l.Kind == record.CheckLine) && (!figureID.MatchString(l.ID) || l.Label == "") {
		note("%q is a repeated or ill-formed id, or has no label", l.ID)
	}
	if strings.ContainsAny(l.Label, "{}") || strings.Count(l.Label, "$")%2 != 0 {
		note("the label %q is unfinished", l.Label)
	}
	if l.Formula != nil {
		printedFlaws(r, l, note)
	}
	if l.Drawing != nil {
		drawingFlaws(l.Drawing, note)
	}
	for _, arg := range l.Args {
		if r.Lines[arg].Symbol == "" {
			note("%s reads %s, which has no symbol", l.ID, r.Lines[arg].ID)
		}
	}
	for i := 0; l.Table != nil && i < len(l.Table.Rows); i++ {
		row := l.Table.Rows[i]
		if len(row) != len(l.Table.Header) || slices.ContainsFunc(row, func(e record.Entry) bool { return math.IsNaN(e.Number - e.Number) }) {
			note("row %d of the table %q is %v", i, l.Label, row)
		}
	}
}

// printedFlaws reads a line back from its printed text, as an examiner with a calculator would.
func printedFlaws(r *record.Record, l *record.Line, note func(string, ...any)) {
	text := r.Working(l).Numbers.String()
	parsed, err := formula.Parse(text)
	if err != nil || len(parsed.Symbols) > 0 {
		note("%s is printed as %s: %v", l.ID, text, err)
		return
	}
	sides, results := []*formula.Node{parsed.Root}, []float64{l.Value}
	if l.Check != nil {
		demand, capacity := parsed.Root.Sides()
		sides, results = []*formula.Node{demand, capacity}, []float64{l.Check.Demand, l.Check.Capacity}
	}
	for i, side := range sides {
		shown, lastPlace := formula.Rounded(results[i], formula.Digits)
		// A difference of equal numbers leaves noise that no printed digits can give.
		if miss := math.Abs(side.Eval(nil) - shown.Eval(nil)); !(miss <= max(1.0001*lastPlace, 1e-9)) {
			note("%s: %s gives %v, and %s is printed", l.ID, text, side.Eval(nil), shown)
		}
	}
}

func drawingFlaws(d *record.Drawing, note func(string, ...any)) {
	if width, height := (d.Max.X-d.Min.X)/d.Scale, (d.Max.Y-d.Min.Y)/d.Scale; !(width > 10 && width <= 169 && height > 5 && height <= 229) {
		note("%q takes %.0f by %.0f mm of paper", d.Title, width, height)
	}
	for i, a := range d.Texts {
		low, high := a.Box()
		for _, b := range d.Texts[:i] {
			if l, h := b.Box(); low.X < h.X && l.X < high.X && low.Y < h.Y && l.Y < high.Y {
				note("in %q, %q overlaps %q", d.Title, a.Text, b.Text)
			}
		}
	}
}

func scheduleFlaws(r *record.Record, note func(string, ...any)) {
	var marks, drawn []string
	var mass, priced float64
	for _, bar := range r.Bars {
		if marks, mass = append(marks, bar.Mark), mass+bar.Mass(); bar.Length > 12.001 || slices.Min(bar.Legs) <= 0 {
			note("bar %s (%s) is %v m long, with legs %v", bar.Mark, bar.Role, bar.Length, bar.Legs)
		}
	}
	for _, member := range r.Members {
		marks, mass = append(marks, member.Mark), mass+member.Mass
	}
	for _, d := range r.Drawings() {
		drawn = append(drawn, d.Marks...)
	}
	for _, mark := range marks {
		if !slices.Contains(drawn, mark) {
			note("%s is in the schedule, and in no drawing", mark)
		}
	}
	for _, mark := range drawn {
		if !slices.Contains(marks, mark) {
			note("%q is in a drawing, and not in the schedule", mark)
		}
	}
	var cost float64
	for _, charge := range r.Estimate.Abstract {
		if cost += charge.Amount; !charge.Share && charge.Unit == "kg" {
			priced += charge.Quantity
		}
	}
	if t := r.Estimate.Totals; !near(priced, mass, 1e-9) || !near(t.Steel, mass, 1e-9) || !near(t.Cost, cost, 1e-9) || mass <= 0 {
		note("the schedule has %v kg, the estimate %v, and the totals %+v", mass, priced, t)
	}
}

func near(a, b, share float64) bool { return math.Abs(a-b) <= share*max(math.Abs(a), math.Abs(b)) }
