package calc

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"structbook/calc/record"
)

// study gathers a batch's cases as they come.
type study struct {
	batch      *Batch
	options    Options
	outcome    Outcome
	result     *record.Study // nil if the batch is no study
	wholeTable bool          // rows without a sweep are in the study too
	ids        []string
	found      []bool // by column: some case has it
	checks     governing
	sweep      []record.Case // of the sweep in hand: its cheapest case must be known before its rows are written
}

func newStudy(b *Batch, o Options) *study {
	s := &study{batch: b, options: o, wholeTable: b.plain > o.Details}
	if s.wholeTable || b.swept > 0 {
		s.result = &record.Study{Sheet: b.Sheet, Columns: b.columns()}
		for _, column := range s.result.Columns {
			s.ids = append(s.ids, column.ID)
		}
		s.found = make([]bool, len(s.ids))
	}
	return s
}

func (s *study) hasRow(p *Problem) bool { return s.wholeTable || len(p.Sweeps) > 0 }

// work runs on many goroutines.
func (s *study) work(j *job) {
	p, o := j.of.Case(j.index), &s.options
	if s.hasRow(j.of) {
		j.row = record.Case{Brief: Brief(p, s.ids), Name: p.Name, Structure: p.Structure, Source: p.Source}
		s.showGiven(&j.row, p)
	}
	if !s.hasRow(j.of) || p.Report && j.of.Cases() <= max(1, o.Details) {
		j.full = p.record(o.Drawings)
	}
	if full := j.full; o.Encode != nil {
		if full == nil {
			full = Figures(p)
		}
		j.encoded, j.err = o.Encode(full)
	}
}

// showGiven fills in the varied inputs that the design did not reach: an invalid case has no others.
func (s *study) showGiven(row *record.Case, p Problem) {
	if row.Values == nil {
		row.Values = slices.Repeat([]float64{math.NaN()}, len(s.ids))
	}
	for i := range s.batch.varied {
		if !math.IsNaN(row.Values[i]) || row.Texts != nil && row.Texts[i] != "" {
			continue
		}
		switch at := slices.IndexFunc(p.Given, func(g record.Given) bool { return g.Key == s.ids[i] && !g.Empty }); {
		case at < 0:
		case p.Given[at].Text == "" && p.Given[at].List == nil:
			row.Values[i] = p.Given[at].Number
		default:
			if row.Texts == nil {
				row.Texts = make([]string, len(s.ids))
			}
			row.Texts[i] = Typed(p.Given[at])
		}
	}
}

func (s *study) take(j *job) error {
	o, p := &s.options, j.of
	if j.err != nil {
		return j.err
	}
	if o.Progress != nil {
		o.Progress(1)
	}
	if j.full != nil {
		s.outcome.Records = append(s.outcome.Records, j.full)
	}
	if len(p.Sweeps) == 0 && (j.row.Status == record.Fails || j.full != nil && j.full.Status == record.Fails) {
		s.outcome.Failing++
	}
	if o.Encoded != nil {
		if err := o.Encoded(j.encoded); err != nil {
			return err
		}
	}
	if !s.hasRow(p) {
		return nil
	}
	s.count(&j.row, p)
	if len(p.Sweeps) == 0 {
		s.rank(&j.row)
		return s.emit(j.row)
	}
	if s.sweep = append(s.sweep, j.row); len(s.sweep) < p.Cases() {
		return nil
	}
	s.closeSweep(p)
	rows := s.sweep
	s.sweep = s.sweep[:0]
	return s.emit(rows...)
}

func (s *study) emit(rows ...record.Case) error {
	for i := 0; i < len(rows) && s.options.Case != nil; i++ {
		if err := s.options.Case(rows[i]); err != nil {
			return err
		}
	}
	return nil
}

func (s *study) count(row *record.Case, p *Problem) {
	const mostFaults = 10
	s.result.Tally.Add(row.Status)
	s.checks.add(row, nil)
	if s.result.Tally.Total() == 1 {
		s.result.Placeholders = slices.ContainsFunc(p.Rates.All(), record.Rate.Placeholder)
	}
	for i, value := range row.Values {
		s.found[i] = s.found[i] || !math.IsNaN(value) || row.Texts != nil && row.Texts[i] != ""
	}
	for _, fault := range row.Faults {
		if len(s.result.Faults) < mostFaults && !slices.Contains(s.result.Faults, fault) {
			s.result.Faults = append(s.result.Faults, fault)
		}
	}
}

// rank keeps the few cheapest rows of a table.
func (s *study) rank(row *record.Case) {
	const most = 5
	best := &s.result.Best
	if row.Status == record.OK && (len(*best) < most || row.Totals.Cost < (*best)[most-1].Totals.Cost) {
		*best = append(*best, record.BestCase{Name: row.Name, Totals: row.Totals, Ratio: row.Ratio})
		slices.SortStableFunc(*best, func(a, b record.BestCase) int { return cmp.Compare(a.Totals.Cost, b.Totals.Cost) })
		*best = (*best)[:min(len(*best), most)]
	}
}

func (s *study) closeSweep(p *Problem) {
	cheapest := -1
	for i := range s.sweep {
		if row := &s.sweep[i]; row.Status == record.OK && (cheapest < 0 || row.Totals.Cost < s.sweep[cheapest].Totals.Cost) {
			cheapest = i
		}
	}
	if cheapest >= 0 {
		s.sweep[cheapest].Cheapest = true
	}
	// Each sweep that is reported adds a chapter, and the report must stay short.
	if len(s.result.Sweeps) >= max(s.options.Details, DefaultDetails) {
		s.result.More++
		return
	}
	s.result.Sweeps = append(s.result.Sweeps, summarise(p, s.sweep, cheapest))
	if cheapest >= 0 && (!p.Report || p.Cases() > max(1, s.options.Details)) {
		s.outcome.Records = append(s.outcome.Records, p.Case(cheapest).record(s.options.Drawings))
	}
}

// DefaultDetails is the usual number of designs above which a table is a study.
const DefaultDetails = 25

func (s *study) finish() *Outcome {
	if s.outcome.Study = s.result; s.result == nil {
		return &s.outcome
	}
	s.result.Checks = s.checks.sorted(nil)
	for _, id := range s.batch.outputs {
		if t := s.result.Tally; s.found[slices.Index(s.ids, id)] || t.Invalid == t.Total() {
			continue
		}
		fault := record.Fault{Cell: record.Cell{Sheet: s.batch.Sheet}, Message: fmt.Sprintf("outputs names %.60q, and no case has that figure", id)}
		if at := slices.IndexFunc(s.batch.samples, func(p Problem) bool { return slices.Contains(p.Outputs, id) }); at >= 0 {
			known := []string{"none"}
			for _, line := range Figures(s.batch.samples[at]).Lines {
				if line.ID != "" {
					known = append(known, line.ID)
				}
			}
			nearest, _ := Nearest(id, known)
			fault.Cell, fault.Message = s.batch.samples[at].Source, fault.Message+"; the nearest is "+nearest
		}
		s.outcome.Faults = append(s.outcome.Faults, fault)
	}
	return &s.outcome
}
