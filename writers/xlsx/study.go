package xlsx

import (
	"math"
	"slices"

	"github.com/xuri/excelize/v2"

	"structbook/calc/record"
)

// StudySheet is a sheet of values with one row a case, which is written as the cases come.
type StudySheet struct {
	results *Results
	name    string
	writer  *excelize.StreamWriter
	varied  int
	row     int
	study   *record.Study
	values  []any
	cells   []excelize.Cell

	figure, verdict, ratio, rupees int // styles
}

const studyHeaderRow = 3

// Study opens the sheet of a study. placeholders says that the costs may rest on the program's own rates.
func (r *Results) Study(source string, columns []record.Column, cases int, placeholders bool) (*StudySheet, error) {
	s := &StudySheet{results: r, name: r.newSheet(source + " study"), row: studyHeaderRow, figure: r.style(look{format: "0.00##"}),
		verdict: r.style(look{bold: true, align: "center"}), ratio: r.style(look{format: "0.000"}), rupees: r.style(look{format: rupeeFormat})}
	names, widths := []string{"name", "structure"}, []float64{24, 18}
	for _, c := range columns {
		if c.Role == record.VariedRole {
			s.varied++
		}
		if c.Unit != "" {
			c.ID += " (" + c.Unit + ")"
		}
		names, widths = append(names, c.ID), append(widths, max(12, min(24, 0.62*float64(len(c.ID))+4)))
	}
	names, widths = slices.Insert(names, 2+s.varied, "verdict", "governing check", "ratio", "cheapest"), slices.Insert(widths, 2+s.varied, 10, 32, 8, 11)
	names, widths = append(names, "concrete (m3)", "steel (kg)", "formwork (m2)", "cost (INR)", "message"), append(widths, 12, 12, 12, 14, 70)
	s.values, s.cells = make([]any, len(names)), make([]excelize.Cell, len(names))

	last := studyHeaderRow + cases
	r.colourVerdicts(s.name, address(3+s.varied, studyHeaderRow+1)+":"+address(3+s.varied, last))
	r.keep(r.file.AutoFilter(s.name, address(1, studyHeaderRow)+":"+address(len(names), last), nil))
	if s.writer = r.stream(s.name, page{widths: widths, rows: last, headerRow: studyHeaderRow, frozenCols: 1, landscape: true}); r.err != nil {
		return nil, r.err
	}
	note := "Values as they were run: they do not follow later edits."
	if placeholders {
		note += " " + record.PlaceholderNote
	}
	for i, cells := range [][]cell{{words(title, "Study: "+source)}, {words(look{italic: true, ink: grey}, note)}, headings(header, names...)} {
		values := make([]any, len(cells))
		for j, c := range cells {
			values[j] = r.stored(c)
		}
		r.keep(s.writer.SetRow(address(1, i+1), values, excelize.RowOpts{Height: [3]float64{22, 15, 44}[i]}))
	}
	r.studies = append(r.studies, s)
	return s, r.err
}

// Add writes the next case. Its cells are reused, since this runs a million times.
func (s *StudySheet) Add(c record.Case) error {
	col := 0
	put := func(style int, value any) {
		s.cells[col].StyleID, s.cells[col].Value = style, value
		if s.values[col] = &s.cells[col]; value == nil {
			s.values[col] = nil
		}
		col++
	}
	text := func(style int, words string) {
		if words == "" {
			put(0, nil)
		} else {
			put(style, words)
		}
	}
	figure := func(style int, value float64) {
		if math.IsNaN(value) {
			put(0, nil)
		} else {
			put(style, value)
		}
	}
	values := func(from, to int) {
		for i := from; i < to; i++ {
			switch {
			case c.Texts != nil && c.Texts[i] != "":
				text(0, c.Texts[i])
			case i < s.varied || c.Values[i] == math.Round(c.Values[i]*1000)/1000:
				figure(0, c.Values[i])
			default:
				figure(s.figure, c.Values[i])
			}
		}
	}
	if nan := math.NaN(); c.Status == record.Invalid {
		c.Ratio, c.Totals = nan, record.Totals{Concrete: nan, Steel: nan, Formwork: nan, Cost: nan}
	}
	text(0, c.Name)
	text(0, c.Structure)
	values(0, s.varied)
	text(s.verdict, statusTexts[c.Status])
	text(0, c.Governing)
	figure(s.ratio, c.Ratio)
	if text(0, ""); c.Cheapest {
		col--
		text(s.verdict, "cheapest")
	}
	values(s.varied, len(c.Values))
	figure(s.figure, c.Totals.Concrete)
	figure(s.rupees, c.Totals.Steel)
	figure(s.figure, c.Totals.Formwork)
	figure(s.rupees, c.Totals.Cost)
	text(0, faultText(c.Faults))
	s.row++
	return s.writer.SetRow(address(1, s.row), s.values)
}

// Finish ends the sheet, and adds the charts of its sweeps.
func (s *StudySheet) Finish(study *record.Study) error {
	s.study = study
	s.results.keep(s.writer.Flush())
	if slices.ContainsFunc(study.Sweeps, func(sweep *record.SweepResult) bool { return len(sweep.Charts) > 0 }) {
		s.results.charts(study)
	}
	return s.results.err
}
