package xlsx

import (
	"slices"
	"strings"

	"structbook/calc/formula"
	"structbook/calc/record"
)

func (r *Results) linkTo(from *grid, col, row int, sheet, cell string) {
	r.keep(r.file.SetCellHyperLink(from.name, address(col, row), quoted(sheet)+cell, "Location"))
}

func (r *Results) writeSummary(records []*record.Record, sheets []*designSheet, faults []record.Fault) {
	const headerRow, sheetCol = 4, 10
	g, widths := &grid{name: r.summary}, []float64{26, 22, 11, 34, 9, 12, 11, 13, 14, 24, 48}
	names := []string{"Design", "Structure", "Verdict", "Governing check", "Ratio", "Concrete, m³", "Steel, kg", "Formwork, m²", "Cost, ₹", "Sheet", "Key figures, as they were run"}
	class := slices.ContainsFunc(records, func(rec *record.Record) bool { return student(rec) != student(records[0]) })
	if class {
		names, widths = append(names, "Student", "Roll number"), append(widths, 22, 14)
	}
	g.put(1, 1, words(title, "Summary"))
	g.put(1, headerRow, headings(header, names...)...)
	row, placeholders := headerRow, false
	for i, rec := range records {
		row++
		g.put(1, row, words(plain, rec.Name), words(plain, rec.Structure))
		if class {
			g.put(sheetCol+2, row, words(plain, rec.Details["student"]), words(plain, rec.Details["roll_number"]))
		}
		if sheets[i] == nil {
			g.put(3, row, words(verdict, invalidText))
			g.put(sheetCol+1, row, words(plain, faultText(rec.Faults)))
			continue
		}
		g.put(3, row, summaryCells(sheets[i])...)
		r.linkTo(g, sheetCol, row, sheets[i].name, "A1")
		placeholders = placeholders || rec.Estimate.UsesPlaceholders()
	}
	r.colourVerdicts(g.name, address(3, headerRow+1)+":"+address(3, row+1))
	if row > headerRow {
		g.across(2, sheetCol, words(look{bold: true, ink: "7F4F00"}, "").from(`IF(COUNTIF(C5:`+address(3, row)+`,"`+staleText+`")>0,"`+bannerText+`","")`))
	}
	for _, s := range r.studies {
		row++
		g.put(1, row, words(subheader, "Study: "+s.study.Sheet))
		g.put(sheetCol, row, words(link, s.name), words(plain, s.study.Tally.String()))
		r.linkTo(g, sheetCol, row, s.name, "A1")
	}
	for _, fault := range faults {
		row++
		g.across(row, sheetCol, words(look{ink: "9C0006", wrap: true}, fault.Error()))
	}
	if placeholders {
		g.across(3, sheetCol, words(remark, record.PlaceholderNote))
	}
	r.flush(g, page{widths: widths, headerRow: headerRow, landscape: true})
}

func student(rec *record.Record) string { return rec.Details["student"] + rec.Details["roll_number"] }

func faultText(faults []record.Fault) string {
	texts := make([]string, len(faults))
	for i, fault := range faults {
		texts[i] = fault.Error()
	}
	return strings.Join(texts, ". ")
}

func summaryCells(s *designSheet) []cell {
	rec, at := s.rec, quoted(s.name)
	cells := []cell{words(verdict, statusTexts[rec.Status]).from(at + absolute(2, verdictRow)), {}, {}}
	if worst := rec.Governing(); worst != nil {
		cells[1], cells[2] = words(plain, worst.ID), number(ratio, worst.Value).from(at+s.cellOf(worst))
	}
	t := rec.Estimate.Totals
	for i, value := range [4]float64{t.Concrete, t.Steel, t.Formwork, t.Cost} {
		cells = append(cells, number([4]look{quantity, whole, mass, rupees}[i], value).from(at+absolute(resultCol, s.totals[i])))
	}
	var figures []string
	for _, id := range rec.KeyFigures {
		if l := rec.Find(id); l != nil {
			figures = append(figures, id+" = "+record.WithUnit(formula.Format(l.Value), l.Unit))
		}
	}
	return append(cells, words(link, s.name), words(quiet, strings.Join(figures, "; ")))
}

func (s *designSheet) cellOf(l *record.Line) string {
	for i := range s.rec.Lines {
		if &s.rec.Lines[i] == l {
			return absolute(resultCol, s.rows[i])
		}
	}
	return "A1"
}

// answers sets the user's own figures beside the program's.
func (r *Results) answers(marked []record.Marked, sheets []*designSheet) {
	const headerRow = 3
	g := &grid{name: r.newSheet("Answers checked")}
	g.put(1, 1, words(title, "Your own figures, checked"))
	g.put(1, headerRow, headings(header, "Design", "Figure", "Step", "Yours", "Program's", "Unit", "Agrees", "Remark")...)
	for i, m := range marked {
		row, agrees := headerRow+1+i, words(look{bold: true, ink: "9C0006", fill: "FFC7CE", align: "center"}, "no")
		if m.Agrees {
			agrees = words(look{bold: true, ink: "006100", fill: "C6EFCE", align: "center"}, "yes")
		}
		g.put(1, row, words(plain, m.Design), words(plain, m.Figure), cell{}, number(look{ruled: true}, m.Value), cell{}, cell{}, cell{}, words(plain, m.Remark))
		if m.Line == nil {
			continue
		}
		g.put(3, row, typeset(link, m.Line.Label), number(look{ruled: true}, m.Own), number(numeric(m.Line.Value), m.Line.Value), words(plain, record.UnitSign(m.Line.Unit)), agrees)
		s := sheets[slices.IndexFunc(sheets, func(s *designSheet) bool { return s != nil && s.rec == m.Record })]
		r.linkTo(g, 3, row, s.name, s.cellOf(m.Line))
	}
	r.flush(g, page{widths: []float64{24, 32, 44, 12, 12, 10, 8, 56}, headerRow: headerRow, landscape: true})
}
