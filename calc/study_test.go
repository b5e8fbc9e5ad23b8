package calc_test

import (
	"fmt"
	"runtime"
	"slices"
	"testing"

	"structbook/calc"
	"structbook/calc/record"
)

func runBatch(t *testing.T, details int, problems ...calc.Problem) (rows []record.Case, outcome *calc.Outcome) {
	t.Helper()
	batch := calc.Batch{Sheet: "Test", Each: func(visit func(calc.Problem) bool) error {
		for _, p := range problems {
			if !visit(p) {
				break
			}
		}
		return nil
	}}
	for _, p := range problems {
		batch.Survey(p, false)
	}
	outcome, err := batch.Run(calc.Options{Details: details, Case: func(c record.Case) error { rows = append(rows, c); return nil }})
	if err != nil {
		t.Fatal(err)
	}
	return rows, outcome
}

func TestEachCaseOfASweepIsTheDesignRunAlone(t *testing.T) {
	st := calc.Find("circular-bunker")
	base := usual(t, st)
	swept := base
	swept.Outputs = []string{"heap.volume"}
	swept.Sweeps = []calc.Sweep{{Key: "diameter", From: 2.2, Step: 0.1, Count: 9}, {Key: "concrete", Choices: []record.Given{{Text: "M20"}, {Text: "M99"}, {Text: "M30"}}}}
	rows, outcome := runBatch(t, 25, swept)
	if len(rows) != 27 {
		t.Fatalf("%d rows", len(rows))
	}
	cheapest := rows[0]
	for i, row := range rows {
		alone := calc.Run(with(with(base, typed(t, st, "diameter", fmt.Sprintf("%d.%d", (22+i/3)/10, (22+i/3)%10))), typed(t, st, "concrete", []string{"M20", "M99", "M30"}[i%3])))
		if row.Status != alone.Status || row.Totals != alone.Estimate.Totals || (row.Status == record.Invalid) != (len(row.Faults) == 1) {
			t.Fatalf("case %d is %+v, and alone %s %+v", i, row, alone.Status, alone.Estimate.Totals)
		}
		for j, column := range outcome.Study.Columns {
			if line := alone.Find(column.ID); line != nil && line.Value != 0 && column.ID != "concrete" && line.Value != row.Values[j] {
				t.Errorf("case %d has %s = %v, and alone %v", i, column.ID, row.Values[j], line.Value)
			}
		}
		if row.Status == record.OK && row.Totals.Cost < cheapest.Totals.Cost {
			cheapest = row
		}
	}
	if len(outcome.Records) != 1 || outcome.Records[0].Name != cheapest.Name || !cheapest.Cheapest || outcome.Failing != 0 {
		t.Errorf("the cheapest is %s, and the outcome %+v", cheapest.Name, outcome)
	}
	if charts := outcome.Study.Sweeps[0].Charts; len(charts) != 3 || len(charts[0].Lines) != 3 || charts[0].Lines[2].Y[8] != rows[26].Totals.Cost || charts[0].X[8] != 3 {
		t.Errorf("the charts are %+v", charts)
	}
}

func TestALongTableKeepsItsOrderOnAnyNumberOfCores(t *testing.T) {
	st := calc.Find("rectangular-bunker")
	var problems []calc.Problem
	for i := range 400 {
		p := with(usual(t, st), typed(t, st, "stored_weight", fmt.Sprint(100+i)))
		p.Name, p.Report = fmt.Sprint(i), i == 7
		problems = append(problems, p)
	}
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
	one, _ := runBatch(t, 25, problems...)
	runtime.GOMAXPROCS(4)
	four, outcome := runBatch(t, 25, problems...)
	if !slices.EqualFunc(one, four, func(a, b record.Case) bool { return a.Name == b.Name && a.Totals == b.Totals }) || four[399].Name != "399" {
		t.Error("the rows differ")
	}
	if len(outcome.Records) != 1 || outcome.Records[0].Name != "7" {
		t.Errorf("%d rows are reported", len(outcome.Records))
	}
}
