package design

import (
	"math"

	"structbook/calc/formula"
	"structbook/calc/record"
)

// Verdict is the outcome of a check.
type Verdict struct {
	OK    bool
	Ratio float64

	run *run
	at  int
}

type check struct {
	sheet            *Sheet
	id, label        string
	ratio            float64
	line             int32
	ok, rule, hidden bool
	aim              bool // it sizes, and is no part of the verdict
	remedy           remedy
}

func (c *check) counts() bool { return !c.aim && (!c.rule || !c.ok) }

// Check compares two sides in the same unit: "M_u <= M_lim", or with ">=". Write it so that the side that must be
// the greater is positive.
func (s *Sheet) Check(id, label, comparison, unit, clause string) Verdict {
	r, c := s.run, s.run.compile(comparison)
	if c.Root.Op != formula.AtMost && c.Root.Op != formula.AtLeast {
		r.defect("the check " + comparison + " needs <= or >=")
	}
	values := s.gather(c)
	lesser, greater := c.Root.Sides()
	demand, capacity := lesser.Eval(values), greater.Eval(values)
	ratio := record.Ratio(demand, capacity)
	if !finite(demand) || !finite(capacity) || !finite(ratio) {
		s.noValue(id, label, c)
	}
	done := check{sheet: s, id: id, label: label, ratio: ratio, line: none, ok: ratio <= record.PassingRatio, hidden: r.hidden}
	if !done.ok {
		done.remedy = s.remedy
	}
	if r.recording {
		done.line = s.write(record.Line{Kind: record.CheckLine, ID: id, Label: label, Value: ratio, Unit: unit, Clause: clause,
			Formula: c.Formula, Args: s.argLines(c), Check: &record.Check{Demand: demand, Capacity: capacity, OK: done.ok}})
	}
	r.checks = append(r.checks, done)
	return Verdict{done.ok, ratio, r, len(r.checks) - 1}
}

// Aim is a comparison that sizes blank inputs as a check does, but is not printed and cannot fail a design: a rule
// of economy or good practice.
func (s *Sheet) Aim(comparison string) Verdict {
	r := s.run
	recording := r.recording
	r.recording = false
	verdict := s.Check("aim", "a sizing rule", comparison, "", "")
	r.recording, r.checks[verdict.at].aim = recording, true
	return verdict
}

// Grow names the inputs that all grow if the check fails, in place of the sheet's. With none, nothing grows.
func (v Verdict) Grow(keys ...string) Verdict { return v.cure(keys, false) }

// GrowFirst is Grow for the first of the inputs that is blank and can still grow.
func (v Verdict) GrowFirst(keys ...string) Verdict { return v.cure(keys, true) }

func (v Verdict) cure(keys []string, firstOnly bool) Verdict {
	if !v.OK {
		v.run.checks[v.at].remedy = newRemedy(keys, firstOnly)
	}
	return v
}

// Rule marks a check that is met by choice: a least grade or thickness, or bars that were picked to be enough.
// Meeting it narrowly says nothing of the structure's reserve, so it governs only when it is broken.
func (v Verdict) Rule() Verdict {
	c := &v.run.checks[v.at]
	if c.rule = true; c.line != none {
		v.run.record.Lines[c.line].Check.Rule = true
	}
	return v
}

// Scheduled works a block without printing it, for members that stand in a schedule. Its bars and quantities count,
// and its checks size the members as usual. One check is printed for all of them.
func (s *Sheet) Scheduled(id, label string, block func()) Verdict {
	r := s.run
	first, recording, hidden := len(r.checks), r.recording, r.hidden
	r.recording, r.hidden = false, true
	block()
	r.recording, r.hidden = recording, hidden
	worst, words := r.worst(first, true), "Greatest ratio of demand to capacity in the schedule"
	ratio := 0.0
	if worst != nil {
		if ratio = worst.ratio; recording {
			words = "Greatest ratio in the schedule, which is for “" + worst.sheet.fill(worst.label) + "”"
		}
	}
	all := s.Part(id)
	all.Value("greatest_ratio", words, "r_max", ratio, "")
	return all.Check("passes", label, "r_max <= 1", "", "").Grow()
}

// Try works a block and forgets it, and gives the greatest ratio of its checks. It serves to find the governing
// case, or the first section that passes. Figures made inside the block must not be used after it.
func (s *Sheet) Try(block func()) float64 {
	r := s.run
	start, recording, listing := r.mark(), r.recording, r.listing
	r.recording, r.listing = false, false
	block()
	r.recording, r.listing = recording, listing
	ratio := s.RatioSince(start.checks)
	r.rollBack(start)
	return ratio
}

// First gives the first of from, from+step, ... at which a block passes, or else the last one up to most. It sizes
// what is not an input, and leaves nothing on the sheet: work the block again with the result.
func (s *Sheet) First(from, step, most float64, block func(size float64)) float64 {
	for size := from; ; {
		ratio := s.Try(func() { block(size) })
		if ratio <= record.PassingRatio || size+step > most+1e-9 {
			return size
		}
		size = min(most, math.Round((size+step*float64(stride(size, step, ratio)))*1e9)/1e9)
	}
}

// CheckCount gives the number of checks so far, for RatioSince.
func (s *Sheet) CheckCount() int { return len(s.run.checks) }

// RatioSince gives the greatest ratio of the checks after the first count: one member's, for its row of a schedule.
func (s *Sheet) RatioSince(count int) float64 {
	if worst := s.run.worst(count, true); worst != nil {
		return worst.ratio
	}
	return 0
}

func (r *run) worst(from int, hiddenToo bool) *check {
	var worst *check
	for i := from; i < len(r.checks); i++ {
		if c := &r.checks[i]; c.counts() && (hiddenToo || !c.hidden) && (worst == nil || c.ratio > worst.ratio) {
			worst = c
		}
	}
	return worst
}
