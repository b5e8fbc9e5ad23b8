package building

import (
	"fmt"
	"slices"
	"strings"

	"structbook/calc/formula"
	"structbook/calc/internal/design"
	"structbook/calc/internal/members"
	"structbook/calc/record"
)

// book gathers the bars of many members, so that those that are alike share one mark.
type book struct {
	entries []*entry
	index   map[design.Bar]*entry

	// If it has a kind, such as "Beams", the schedule names the owners of each mark after it.
	kind, mark string
	owner      string // of the bars that are added next
}

// entry is one mark. Its record.Bar is blank until the book is closed.
type entry struct {
	record.Bar
	cut     design.Bar
	owners  []string
	atLevel [mostStoreys + 1]int
}

// bar gives the mark, or no mark for bars that the design did not need.
func (e *entry) bar() record.Bar {
	if e == nil {
		return record.Bar{}
	}
	return e.Bar
}

// add enters the bars once at each of the levels.
func (k *book) add(bars design.Bar, levels ...int) *entry {
	count := bars.Count
	if count < 1 {
		return nil
	}
	bars.Count, bars.A, bars.B, bars.C = 0, formula.Up(bars.A, 0.005), formula.Up(bars.B, 0.005), formula.Up(bars.C, 0.005)
	e := k.index[bars]
	if e == nil {
		if e = (&entry{cut: bars}); k.index == nil {
			k.index = map[design.Bar]*entry{}
		}
		k.index[bars], k.entries = e, append(k.entries, e)
	}
	if !slices.Contains(e.owners, k.owner) {
		e.owners = append(e.owners, k.owner)
	}
	for _, level := range levels {
		e.cut.Count += count
		e.atLevel[level] += count
	}
	return e
}

// close puts the bars in the schedule, and adds their mass to that of each level.
func (k *book) close(sheet *design.Sheet, steel []float64) {
	s := sheet.Part("")
	for _, e := range k.entries {
		if k.kind != "" {
			s.Member(k.kind+" "+inWords(e.owners), k.mark)
		}
		e.Bar = s.Bar(e.cut)
		for level := range steel {
			steel[level] += e.Mass() * float64(e.atLevel[level]) / float64(e.cut.Count)
		}
	}
}

// inWords joins names as a sentence does: "X1, X2 and Y1".
func inWords(names []string) string {
	last := len(names) - 1
	if last == 0 {
		return names[0]
	}
	return strings.Join(names[:last], ", ") + " and " + names[last]
}

// levelsFrom lists the levels from the first to the last.
func levelsFrom(first, last int) (levels []int) {
	for level := first; level <= last; level++ {
		levels = append(levels, level)
	}
	return levels
}

func matWords(m members.Mat) string {
	if !m.Area.Exists() {
		return "–"
	}
	return fmt.Sprintf("Ø%g@%g", m.Diameter.Value, m.Spacing.Value)
}

func countWords(count int, diameter float64) string {
	if count == 0 {
		return "–"
	}
	return fmt.Sprintf("%d-Ø%g", count, diameter)
}
