package calc

import (
	"cmp"
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"

	"structbook/calc/internal/draw"
	"structbook/calc/record"
)

// governing counts the cases that each check governs, and notes where they lie in a sweep.
type governing map[string]*reach

type reach struct {
	tally record.Tally
	taken []map[int]bool // by sweep: the positions of its values
}

func (g *governing) add(row *record.Case, positions []int) {
	if row.Status == record.Invalid {
		return
	}
	if *g == nil {
		*g = governing{}
	}
	r := (*g)[row.Governing]
	if r == nil {
		r = &reach{}
		for range positions {
			r.taken = append(r.taken, map[int]bool{})
		}
		(*g)[row.Governing] = r
	}
	r.tally.Add(row.Status)
	for i, at := range positions {
		r.taken[i][at] = true
	}
}

func (g governing) sorted(p *Problem) (checks []record.Governed) {
	for id, r := range g {
		governed := record.Governed{Check: id, Tally: r.tally}
		for i, taken := range r.taken {
			governed.Ranges = append(governed.Ranges, p.inWords(i, slices.Sorted(maps.Keys(taken))))
		}
		checks = append(checks, governed)
	}
	slices.SortFunc(checks, func(a, b record.Governed) int {
		return cmp.Or(cmp.Compare(b.Tally.Total(), a.Tally.Total()), cmp.Compare(a.Check, b.Check))
	})
	return checks
}

func (p *Problem) input(sweep int) record.Input {
	inputs := Find(p.Structure).Inputs
	if at := slices.IndexFunc(inputs, func(in record.Input) bool { return in.Key == p.Sweeps[sweep].Key }); at >= 0 {
		return inputs[at]
	}
	return record.Input{Label: p.Sweeps[sweep].Key}
}

// inWords names a swept input with some of its values: all of a few, or else the first and the last.
func (p *Problem) inWords(sweep int, positions []int) string {
	in, values := p.input(sweep), []string{}
	if len(positions) > 4 {
		values = []string{Typed(p.Sweeps[sweep].At(positions[0])) + " to " + Typed(p.Sweeps[sweep].At(positions[len(positions)-1]))}
		positions = nil
	}
	for _, at := range positions {
		values = append(values, Typed(p.Sweeps[sweep].At(at)))
	}
	if in.Form == record.ChoiceForm {
		in.Unit = ""
	}
	return record.WithUnit(strings.ToLower(in.Label)+" "+strings.Join(values, ", "), in.Unit)
}

func summarise(p *Problem, rows []record.Case, cheapest int) *record.SweepResult {
	result := &record.SweepResult{Name: p.Name, Structure: p.Structure, Source: p.Source}
	if Find(p.Structure) == nil {
		result.Tally.Invalid = len(rows)
		return result
	}
	var checks governing
	for i := range rows {
		result.Tally.Add(rows[i].Status)
		checks.add(&rows[i], p.positions(i))
	}
	result.Checks = checks.sorted(p)
	held := p.positions(max(cheapest, 0))
	var best []string
	for i := range p.Sweeps {
		count := p.Sweeps[i].Len()
		result.Varied = append(result.Varied, fmt.Sprintf("%s: %d values", p.inWords(i, spread(count, 5)), count))
		best = append(best, p.inWords(i, held[i:i+1]))
	}
	if cheapest >= 0 {
		row := rows[cheapest]
		result.Cheapest = &record.BestCase{Name: row.Name, Values: strings.Join(best, "; "), Totals: row.Totals, Ratio: row.Ratio}
	}
	if result.Tally.Invalid < len(rows) {
		result.Charts = charts(p, rows, held)
	}
	return result
}

// spread picks at most a few of count positions, evenly, with both ends.
func spread(count, most int) []int {
	picked := make([]int, min(count, most))
	for i := 1; i < len(picked); i++ {
		picked[i] = i * (count - 1) / (len(picked) - 1)
	}
	return picked
}

// axes picks the sweep to plot along, a number with the most values, and the one that has a line for each value.
func (p *Problem) axes() (along, lines int) {
	order := spread(len(p.Sweeps), len(p.Sweeps))
	weight := func(i int) int {
		if p.input(i).Form > record.WholeForm {
			return 0
		}
		return p.Sweeps[i].Len()
	}
	slices.SortStableFunc(order, func(a, b int) int { return weight(b) - weight(a) })
	if len(order) == 1 {
		return 0, -1
	}
	return order[0], order[1]
}

func charts(p *Problem, rows []record.Case, held []int) (all []record.Chart) {
	const mostPoints, mostLines = 200, 8
	along, lines := p.axes()
	base, xs := chartAxis(p, along, spread(p.Sweeps[along].Len(), mostPoints))
	series, notes := []int{0}, []string{"Cases that fail are plotted too: their ratio is over 1."}
	if lines >= 0 {
		series = spread(p.Sweeps[lines].Len(), mostLines)
	}
	if len(xs) < p.Sweeps[along].Len() || lines >= 0 && len(series) < p.Sweeps[lines].Len() {
		notes = append(notes, "An even sample of the cases is shown.")
	}
	for i := range p.Sweeps {
		if i != along && i != lines {
			notes = append(notes, "Held at "+p.inWords(i, held[i:i+1])+".")
		}
	}
	cost := "Cost, ₹"
	if slices.ContainsFunc(p.Rates.All(), record.Rate.Placeholder) {
		cost += " (placeholder rates)"
	}
	for kind, label := range [][2]string{{"Cost", cost}, {"Steel", "Steel, kg"}, {"Governing ratio", "Demand over capacity"}} {
		chart := base
		chart.Title, chart.YLabel, chart.Note = label[0]+" against "+strings.ToLower(p.input(along).Label), label[1], strings.Join(notes, " ")
		for _, second := range series {
			line, at := record.ChartLine{Name: label[0]}, slices.Clone(held)
			if lines >= 0 {
				at[lines], line.Name = second, p.inWords(lines, []int{second})
			}
			for _, at[along] = range xs {
				row, value := &rows[p.index(at)], math.NaN()
				if row.Status != record.Invalid {
					value = [...]float64{row.Totals.Cost, row.Totals.Steel, row.Ratio}[kind]
				}
				line.Y = append(line.Y, value)
			}
			chart.Lines = append(chart.Lines, line)
		}
		chart.Drawing = plot(chart, kind == 0)
		all = append(all, chart)
	}
	return all
}

func chartAxis(p *Problem, along int, xs []int) (chart record.Chart, sorted []int) {
	in, sweep := p.input(along), &p.Sweeps[along]
	if chart.XLabel = in.Label; in.Form > record.WholeForm {
		for i, at := range xs {
			chart.X, chart.Categories = append(chart.X, float64(i)), append(chart.Categories, Typed(sweep.At(at)))
		}
		return chart, xs
	}
	if in.Unit != "" {
		chart.XLabel += ", " + record.UnitSign(in.Unit)
	}
	slices.SortStableFunc(xs, func(a, b int) int { return cmp.Compare(sweep.At(a).Number, sweep.At(b).Number) })
	for _, at := range xs {
		chart.X = append(chart.X, sweep.At(at).Number)
	}
	return chart, xs
}

// index is the inverse of positions.
func (p *Problem) index(positions []int) (index int) {
	for i, at := range positions {
		index = index*p.Sweeps[i].Len() + at
	}
	return index
}

func plot(chart record.Chart, inLakhs bool) *record.Drawing {
	drawn, scale := draw.Plot{XLabel: chart.XLabel, YLabel: chart.YLabel, XNames: chart.Categories, FreeZero: true, Height: 50}, 1.0
	if inLakhs {
		drawn.YLabel, scale = strings.Replace(chart.YLabel, "₹", "lakh ₹", 1), 1e-5
	}
	for _, line := range chart.Lines {
		series := draw.Series{Name: line.Name, Dots: len(chart.X) <= 40}
		for i, y := range line.Y {
			if !math.IsNaN(y) {
				series.Points = append(series.Points, draw.P(chart.X[i], y*scale))
			}
		}
		drawn.Series = append(drawn.Series, series)
	}
	return drawn.Finish(chart.Title)
}
