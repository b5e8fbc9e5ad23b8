package pdf

import (
	"fmt"
	"strconv"
	"strings"

	"structbook/calc/formula"
	"structbook/calc/record"
)

// study reports a study in a few pages, however many cases it has.
func (d *document) study(s *record.Study) {
	d.add(d.centred(pen{bold, 5, black}, d.begin().title, 3).inset(0, 0, 3))
	d.prose("Cases. ", d.words(body, s.Tally.String()+". The workbook has a row for each."))
	if s.Placeholders {
		d.prose("Cost. ", d.words(body, record.PlaceholderNote))
	}
	if len(s.Sweeps) == 0 {
		d.prose("Varied. ", d.words(body, strings.Join(s.VariedIDs(), ", ")+"."))
	}
	if len(s.Sweeps) != 1 || s.Sweeps[0].Tally != s.Tally {
		d.heading("Which check governs")
		d.governing(s.Checks)
	}
	for _, sweep := range s.Sweeps {
		d.heading("Sweep: " + brief(sweep.Name, 200))
		d.prose("Cases. ", d.words(body, fmt.Sprintf("%s, from %s: %s.", sweep.Structure, sweep.Source, sweep.Tally)))
		d.bullets("What was varied", sweep.Varied)
		if sweep.Cheapest == nil {
			d.alarm("No case of this sweep passes.")
		} else {
			d.bestCases("The cheapest case that passes", *sweep.Cheapest)
		}
		for _, chart := range sweep.Charts {
			d.figure(chart.Drawing)
			d.blocks[len(d.blocks)-1].keep = true
			d.add(paragraph(d.words(small.in(italic), chart.Note), pageWidth, centre))
		}
		d.add(paragraph(d.words(body.in(bold), "Which check governs where"), pageWidth, left).inset(0, 2, 0).kept())
		d.governing(sweep.Checks)
	}
	if s.More > 0 {
		d.prose("", d.words(body, fmt.Sprintf("%d more sweeps are in the workbook only, where the cheapest case of each is marked.", s.More)))
	}
	if len(s.Best) > 0 {
		d.heading("Best cases")
		d.bestCases("The cheapest that pass", s.Best...)
	}
	var faults []string
	for _, fault := range s.Faults {
		faults = append(faults, fault.Error())
	}
	d.bullets("The first faults of the invalid cases", faults)
}

func (d *document) bestCases(title string, cases ...record.BestCase) {
	t := d.table([]float64{79, 22, 22, 28, 18}, []align{left, right, right, right, right}, title, "Concrete, m³", "Steel, kg", "Cost, ₹", "Ratio")
	for _, c := range cases {
		t.row(small, joined(": ", brief(c.Name, 100), brief(c.Values, 300)), formula.Format(c.Totals.Concrete), decimals(c.Totals.Steel, 0), record.Rupees(c.Totals.Cost), ratioText(c.Ratio))
	}
}

func (d *document) governing(checks []record.Governed) {
	const most = 12
	t := d.table([]float64{62, 15, 15, 77}, []align{left, right, right, left}, "Check", "Pass", "Fail", "Where")
	for _, c := range checks[:min(len(checks), most)] {
		t.row(small, c.Check, strconv.Itoa(c.Tally.OK), strconv.Itoa(c.Tally.Fails), brief(strings.Join(c.Ranges, "; "), 400))
	}
	if len(checks) > most {
		t.row(small, fmt.Sprintf("and %d rarer checks", len(checks)-most))
	}
}
