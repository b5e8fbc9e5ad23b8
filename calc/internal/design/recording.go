package design

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"structbook/calc/formula"
	"structbook/calc/internal/draw"
	"structbook/calc/record"
)

// Record sizes a design and then writes it down. The estimate has its items, and is not yet priced.
func (st *Structure) Record(given []record.Given, source record.Cell, drawings bool) *record.Record {
	rec := &record.Record{Structure: st.ID, Title: st.Title, Aim: st.Aim, Source: source, Status: record.Invalid}
	r, faults := st.begin(given, source)
	defer runs.Put(r)
	if rec.Faults = faults; faults != nil {
		return rec
	}
	stop := r.work()
	if stop == nil {
		stop = r.writeDown(rec, drawings)
	}
	if stop != nil {
		return &record.Record{Structure: st.ID, Title: st.Title, Source: source, Status: record.Invalid,
			Faults: []record.Fault{record.Fault(*stop)}}
	}
	if rec.Status != record.Fails {
		rec.Advice = ""
	} else if rec.Advice == "" {
		rec.Advice = r.advice()
	}
	return rec
}

func (r *run) writeDown(rec *record.Record, drawings bool) *halt {
	r.settled, r.listing, r.recording, r.drawing = true, true, true, drawings
	r.record, r.ids, r.marks = rec, map[string]int{}, map[string]int{}
	defer func() { r.listing, r.recording, r.record = false, false, nil }()

	rec.Lines = make([]record.Line, len(r.values), len(r.figures)+len(r.checks)+100)
	for i := range r.values {
		in := &r.structure.Inputs[i]
		r.ids[in.Key] = 1
		rec.Lines[i] = record.Line{Kind: record.InputLine, ID: in.Key, Label: in.Label, Symbol: in.Symbol, Unit: in.Unit,
			Value: r.values[i].number, Input: &record.Datum{Input: &in.Input, Given: r.values[i].given}}
	}
	rec.NotCovered = slices.Clone(r.structure.NotCovered)
	if stop := r.work(); stop != nil {
		return stop
	}
	if rec.Problem == "" {
		rec.Problem = r.root.fill(r.structure.Problem)
	}
	rec.Status, rec.Estimate.Items = r.status(), slices.Clone(r.items)
	r.closeInputs()
	groupMarks(rec.Bars)
	return nil
}

// closeInputs notes where each input came from, and which were assumed or never read.
func (r *run) closeInputs() {
	var assumed, unused []string
	for i := range r.values {
		v, line := &r.values[i], &r.record.Lines[i]
		datum := line.Input
		datum.Used, datum.Text = r.used[i], v.words()
		switch {
		case v.fromUser():
			if datum.Origin = record.FromUser; !datum.Used {
				unused = append(unused, line.ID)
			}
		case datum.Blank == record.Sized:
			datum.Origin = record.FromSizing
		default:
			if datum.Origin = record.FromDefault; datum.Assumed && datum.Used {
				assumed = append(assumed, strings.ToLower(line.Label)+" "+line.InputText())
			}
		}
	}
	if assumed != nil {
		r.record.Notes = append(r.record.Notes, "Assumed, and to be confirmed before building: "+strings.Join(assumed, "; ")+".")
	}
	if unused != nil {
		r.record.Notes = append(r.record.Notes, "Given, but not used by this design: "+strings.Join(unused, ", ")+".")
	}
}

func (s *Sheet) write(line record.Line) int32 {
	r := s.run
	line.Label = s.fill(line.Label)
	if line.ID != "" {
		line.ID = s.qualify(line.ID)
		// A repeated id is a defect that the catalogue's tests look for. It is no reason to refuse a design.
		if r.ids[line.ID]++; r.ids[line.ID] > 1 {
			line.ID += "~" + strconv.Itoa(r.ids[line.ID])
		}
	}
	r.record.Lines = append(r.record.Lines, line)
	return int32(len(r.record.Lines) - 1)
}

// fill puts a value in place of each {symbol} or {key}.
func (s *Sheet) fill(text string) string {
	before, rest, found := strings.Cut(text, "{")
	name, after, closed := strings.Cut(rest, "}")
	if !found || !closed {
		return text
	}
	r, shown := s.run, "{"+name+"}"
	if at, isKey := r.structure.index[name]; isKey {
		if shown = r.values[at].words(); shown == "" {
			shown = fmt.Sprintf("%.6g", r.values[at].number)
		}
	} else if at := s.resolve(r.symbol(name)); at != none {
		shown = formula.Format(r.figures[at].value)
	}
	return before + shown + s.fill(after)
}

func (s *Sheet) say(kind record.Kind, text string) {
	if s.run.recording {
		s.write(record.Line{Kind: kind, Label: text})
	}
}

// Section starts a numbered section: one a member.
func (s *Sheet) Section(title string) { s.say(record.SectionLine, title) }

// Heading starts a stretch of a section.
func (s *Sheet) Heading(title string) { s.say(record.HeadingLine, title) }

// Say explains the method in a sentence or two.
func (s *Sheet) Say(text string) { s.say(record.TextLine, text) }

// Provide states what to build, and stands out on the page.
func (s *Sheet) Provide(text string) { s.say(record.ProvideLine, text) }

// Warn prints a warning here, and again with the result.
func (s *Sheet) Warn(text string) {
	if r := s.run; r.listing {
		if note := record.Plain(s.fill(text)); !slices.Contains(r.record.Notes, note) {
			r.record.Notes = append(r.record.Notes, note)
			s.say(record.WarningLine, text)
		}
	}
}

// Advise says what would pass, if the design fails, where the cure is not a larger size: a heavier section, say.
func (s *Sheet) Advise(text string) {
	if s.run.listing {
		s.run.record.Advice = record.Plain(s.fill(text))
	}
}

// NotCovered adds to what the structure says that it does not cover.
func (s *Sheet) NotCovered(text string) {
	if r := s.run; r.listing && !slices.Contains(r.record.NotCovered, text) {
		r.record.NotCovered = append(r.record.NotCovered, text)
	}
}

// Problem states the problem in place of the structure's usual sentence.
func (s *Sheet) Problem(text string) {
	if s.run.listing {
		s.run.record.Problem = s.fill(text)
	}
}

// Row is one row of a table; Num and Text make its entries.
type Row = []record.Entry

// Num is a number in a table.
func Num(number float64) record.Entry { return record.Entry{Number: number} }

// Text is words in a table. They must not be empty: write "–".
func Text(words string) record.Entry { return record.Entry{Text: words} }

// Table prints a schedule or a solver's results. The header gives the units.
func (s *Sheet) Table(title string, header []string, rows []Row) {
	if s.run.recording {
		s.write(record.Line{Kind: record.TableLine, Label: title, Table: &record.Table{Header: slices.Clone(header), Rows: rows}})
	}
}

// Draw adds a drawing. The function runs only when drawings are wanted, and must add nothing to the sheet.
func (s *Sheet) Draw(title string, paint func(d *draw.Canvas)) {
	if s.run.recording && s.run.drawing {
		s.show(draw.Paint(record.Plain(s.fill(title)), paint))
	}
}

// Plot adds a graph. The function runs only when drawings are wanted.
func (s *Sheet) Plot(title string, plot func() draw.Plot) {
	if s.run.recording && s.run.drawing {
		s.show(plot().Finish(record.Plain(s.fill(title))))
	}
}

func (s *Sheet) show(d *record.Drawing) {
	s.write(record.Line{Kind: record.DrawingLine, Label: d.Title, Drawing: d})
}
