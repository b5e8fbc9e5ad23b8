package templates

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"structbook/calc"
	"structbook/calc/record"
)

// answerHeadings are the spellings of the columns: the design, the figure, the value, and two that may be left out.
var answerHeadings = [5][]string{
	{"design", "name", "designname"}, {"figure", "id", "label", "step", "figureid", "idorlabel", "figureidorlabel", "quantity"},
	{"value", "answer", "myvalue", "yourvalue", "ownvalue", "myanswer", "youranswer"}, {"unit", "units"}, {"student", "rollnumber", "rollno"},
}

func (w *Workbook) readAnswers(g *grid, rows []row) bool {
	for _, header := range rows {
		var cols [len(answerHeadings)]int
		headed := "" // the unit in the value's heading
		for _, c := range header.cells {
			name, unit := splitUnit(c.words())
			if at := slices.IndexFunc(answerHeadings[:], func(names []string) bool { return slices.Contains(names, calc.Fold(name)) }); at >= 0 {
				if cols[at] = c.col; at == 2 {
					headed = unit
				}
			}
		}
		if !slices.Contains(cols[:3], 0) {
			return g.scan(func(r *row) bool {
				if r.number > header.number && r.at(cols[2]) != nil {
					w.readAnswer(g, r, cols, headed)
				}
				return true
			}) == nil
		}
	}
	return false
}

func (w *Workbook) readAnswer(g *grid, r *row, cols [len(answerHeadings)]int, headed string) {
	c := r.at(cols[2])
	a := record.Answer{Design: r.wordsAt(cols[0]), Figure: r.wordsAt(cols[1]), Value: c.number, Unit: cmp.Or(r.wordsAt(cols[3]), headed), Who: r.wordsAt(cols[4]),
		Cell: record.Cell{Sheet: g.name, Row: r.number, Col: cols[2]}}
	if c.kind != numberCell {
		number, unit, err := parseNumber(c.words(), false)
		if err != nil || c.kind != textCell {
			w.Faults = append(w.Faults, record.Fault{Cell: a.Cell, Message: fmt.Sprintf("the answer is %.60q; it must be a number", c.words())})
			return
		}
		if a.Value = number; unit != "" {
			a.Unit = unit
		}
	}
	w.answers = append(w.answers, a)
}

// agreement is how near a hand calculation must come: it rounds at every step.
const agreement = 0.01

// Mark sets each figure on the Answers sheet beside the design's own. One that cannot be found is also a fault.
func (w *Workbook) Mark(records []*record.Record) (marked []record.Marked, faults []record.Fault) {
	for _, a := range w.answers {
		m := record.Marked{Answer: a}
		if m.Remark = find(&m, records); m.Remark != "" {
			m.Line, faults = nil, append(faults, record.Fault{Cell: a.Cell, Message: m.Remark})
		} else if miss := m.Own - m.Line.Value; math.Abs(miss) <= agreement*math.Abs(m.Line.Value)+1e-9 {
			m.Agrees, m.Remark = true, "agrees"
		} else if m.Remark = "does not agree"; m.Line.Value != 0 {
			m.Remark += fmt.Sprintf(": %+.1f %%", 100*miss/math.Abs(m.Line.Value))
		}
		marked = append(marked, m)
	}
	for _, r := range records {
		for i := range r.Lines {
			if at := slices.IndexFunc(marked, func(m record.Marked) bool { return m.Line == &r.Lines[i] && !m.Agrees }); at >= 0 {
				marked[at].First = true
				marked[at].Remark += ". This is the first step at which you part from the record"
				break
			}
		}
	}
	return marked, faults
}

// find fills in an answer's design and line, or says why it cannot.
func find(m *record.Marked, records []*record.Record) (problem string) {
	named := slices.DeleteFunc(slices.Clone(records), func(r *record.Record) bool {
		return !strings.EqualFold(r.Name, m.Design) || m.Who != "" && m.Who != r.Details["student"] && m.Who != r.Details["roll_number"]
	})
	switch {
	case len(named) == 0:
		return fmt.Sprintf("there is no design named %.60q", m.Design)
	case len(named) > 1:
		return fmt.Sprintf("%d designs are named %.60q; add a column for the roll number, or rename them", len(named), m.Design)
	case named[0].Status == record.Invalid:
		return fmt.Sprintf("%.60q was not designed, so this answer is not checked", m.Design)
	}
	m.Record = named[0]
	var ids, labelled []string
	for i := range m.Record.Lines {
		if l := &m.Record.Lines[i]; l.IsFigure() || l.Kind == record.CheckLine || l.Kind == record.InputLine && l.Input.Used {
			if ids = append(ids, l.ID); calc.Fold(record.Plain(l.Label)) == calc.Fold(m.Figure) {
				labelled = append(labelled, l.ID)
			}
		}
	}
	switch id := strings.ToLower(m.Figure); {
	case slices.Contains(ids, id):
		m.Line = m.Record.Find(id)
	case len(labelled) == 1:
		m.Line = m.Record.Find(labelled[0])
	case len(labelled) > 1:
		return fmt.Sprintf("several steps are labelled %.60q; give one of their ids: %s", m.Figure, strings.Join(labelled[:min(len(labelled), 6)], ", "))
	default:
		nearest, _ := calc.Nearest(m.Figure, ids)
		return fmt.Sprintf("%.60q has no figure %.60q; the nearest is %s", m.Design, m.Figure, nearest)
	}
	factor, err := conversion(m.Unit, m.Line.Unit)
	if m.Own = m.Value * factor; err != nil {
		return "the answer is " + err.Error()
	}
	return ""
}
