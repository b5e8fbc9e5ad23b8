package templates

import (
	"cmp"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"

	"structbook/calc"
	"structbook/calc/record"
	"structbook/writers/png"
)

// Sheet is one sheet of a new workbook.
type Sheet struct {
	Name      string // the structure's id, if it is empty
	Structure *calc.Structure
	Table     bool                // one design a row, in place of a form
	Designs   []map[string]string // by key, as they would be typed; a form takes the first
}

// Example gives a sound design of a structure, for Sheet.Designs.
func Example(st *calc.Structure) map[string]string {
	values := map[string]string{nameKey: st.Title}
	for _, in := range st.Inputs {
		values[in.Key] = in.Example
	}
	return values
}

// ExampleProject gives texts for the cover, to be typed over.
func ExampleProject() record.Details {
	project := record.Details{}
	for _, d := range details {
		project[d.key] = d.example
	}
	return project
}

// Write writes an input workbook: the Project sheet, these sheets, and the Rates sheet.
func Write(to io.Writer, project record.Details, sheets []Sheet) error {
	w := newWriter(excelize.NewFile())
	w.keep(w.file.SetSheetName("Sheet1", "Project"))
	w.project(project)
	for _, sheet := range sheets {
		if sheet.Name = cmp.Or(sheet.Name, sheet.Structure.ID); sheet.Table {
			w.table(sheet)
		} else {
			w.form(sheet)
		}
	}
	w.keep(w.rates())
	w.keep(w.file.SetDefinedName(&excelize.DefinedName{Name: record.FormatName, RefersTo: strconv.Itoa(record.Format)}))
	if w.err == nil {
		w.keep(w.file.Write(to))
	}
	w.keep(w.file.Close())
	return w.err
}

const (
	ratesSheet    = "Rates"
	listsSheet    = "structbook lists"
	formHeaderRow = 3
)

// writer keeps the first error, so that the long runs of calls that build a sheet need test only once.
type writer struct {
	file  *excelize.File
	err   error
	lists int // columns in use on the sheet of lists

	title, header, group, label, note, input, required int // styles
}

func (w *writer) keep(err error) { w.err = cmp.Or(w.err, err) }

func newWriter(file *excelize.File) *writer {
	w := &writer{file: file}
	style := func(font excelize.Font, fill string, wrap bool) int {
		font.Family, font.Size = "Calibri", cmp.Or(font.Size, 10)
		s := &excelize.Style{Font: &font, Alignment: &excelize.Alignment{Horizontal: "left", Vertical: "center", WrapText: wrap}}
		if fill != "" {
			s.Fill = excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{fill}}
		}
		for _, side := range []string{"bottom", "left", "right"} {
			if wrap {
				s.Border = append(s.Border, excelize.Border{Type: side, Color: "D0D0D0", Style: 1})
			}
		}
		id, err := file.NewStyle(s)
		w.keep(err)
		return id
	}
	w.title, w.header = style(excelize.Font{Bold: true, Size: 15, Color: "19326B"}, "", false), style(excelize.Font{Bold: true, Color: "FFFFFF"}, "19326B", true)
	w.group, w.label = style(excelize.Font{Bold: true, Color: "19326B"}, "E4EAF3", false), style(excelize.Font{}, "", true)
	w.note = style(excelize.Font{Size: 9, Color: "666666"}, "", true)
	w.input, w.required = style(excelize.Font{Color: "0000C0"}, "FFFBE6", true), style(excelize.Font{Color: "0000C0", Bold: true}, "FFE9A8", true)
	return w
}

func address(col, row int) string { return record.Cell{Row: row, Col: col}.Address() }

// set writes a cell. What is plainly a number is stored as one, where a number belongs.
func (w *writer) set(sheet string, col, row, style int, text string, numeric bool) {
	at := address(col, row)
	if number, err := strconv.ParseFloat(text, 64); numeric && err == nil {
		w.keep(w.file.SetCellFloat(sheet, at, number, -1, 64))
	} else if text != "" {
		w.keep(w.file.SetCellStr(sheet, at, text))
	}
	w.keep(w.file.SetCellStyle(sheet, at, at, style))
}

func (w *writer) open(sheet string, frozenRows int, landscape bool, widths ...float64) {
	_, err := w.file.NewSheet(sheet)
	w.keep(err)
	for i, width := range slices.Backward(widths) { // excelize lists the latest first, and Excel wants them in order
		col := strings.TrimSuffix(address(i+1, 1), "1")
		w.keep(w.file.SetColWidth(sheet, col, col, width))
	}
	yes, no, a4, across, down := true, false, 9, 1+len(widths)/16, 0
	orientation := map[bool]string{true: "landscape", false: "portrait"}[landscape]
	w.keep(w.file.SetSheetView(sheet, 0, &excelize.ViewOptions{ShowGridLines: &no}))
	w.keep(w.file.SetSheetProps(sheet, &excelize.SheetPropsOptions{FitToPage: &yes}))
	w.keep(w.file.SetPageLayout(sheet, &excelize.PageLayoutOptions{Size: &a4, Orientation: &orientation, FitToWidth: &across, FitToHeight: &down}))
	w.keep(w.file.SetPanes(sheet, &excelize.Panes{Freeze: true, YSplit: frozenRows, TopLeftCell: address(1, frozenRows+1), ActivePane: "bottomLeft"}))
}

// openForm starts a form, and gives the function that adds its next row.
func (w *writer) openForm(sheet, title, guide string, valueWidth float64, landscape bool) (add func(label string, style int, value string, numeric bool, unit, note string) (row int)) {
	w.open(sheet, formHeaderRow, landscape, 38, valueWidth, 9, 64)
	w.set(sheet, 1, 1, w.title, title, false)
	w.set(sheet, 1, 2, w.note, guide, false)
	w.keep(w.file.MergeCell(sheet, "A2", "D2"))
	w.keep(w.file.SetRowHeight(sheet, 2, 27))
	row := formHeaderRow - 1
	add = func(label string, style int, value string, numeric bool, unit, note string) int {
		row++
		styles := [4]int{w.label, style, w.label, w.note}
		if style == w.group || style == w.header {
			styles = [4]int{style, style, style, style}
		}
		for i, text := range [4]string{label, value, unit, note} {
			w.set(sheet, i+1, row, styles[i], text, numeric && i == 1)
		}
		w.keep(w.file.SetRowHeight(sheet, row, 3+12.5*float64(1+max(len(note)/76, len(label)/42))))
		return row
	}
	add("Input", w.header, "Value", false, "Unit", "Notes")
	return add
}

func (w *writer) project(project record.Details) {
	add := w.openForm("Project", "Cover details", "Fill in what applies. A picture placed on this sheet becomes the logo.", 44, false)
	for _, d := range details {
		if d.key != "experiment_no" {
			add(d.label, w.input, project[d.key], false, "", d.note)
		}
	}
}

func (w *writer) rates() error {
	add := w.openForm(ratesSheet, "Unit rates of the estimate", "The numbers given are placeholders, from no schedule of rates. Type your own over them.", 14, false)
	for _, in := range rateInputs() {
		row := add(in.Label, w.input, in.Default, true, in.Unit, "Placeholder: "+in.Default)
		w.validate(ratesSheet, address(2, row), in)
	}
	return w.err
}

func (w *writer) styleOf(in record.Input) int {
	if in.Blank == record.Required {
		return w.required
	}
	return w.input
}

func unitOf(in record.Input) string {
	if in.Form == record.ChoiceForm {
		return ""
	}
	return in.Unit
}

func (w *writer) form(s Sheet) {
	values := map[string]string{}
	if len(s.Designs) > 0 {
		values = s.Designs[0]
	}
	add := w.openForm(s.Name, s.Structure.Title, "Fill in the dark yellow cells; a pale one may be left blank. A unit may follow a number (0.2 m). "+
		"To study an input, type 6 to 12 step 0.5, or M25 | M30.", 22, true)
	add("Structure", w.label, s.Structure.ID, false, "", "")
	add("Name", w.input, values[nameKey], false, "", "for its sheet and its chapter")
	add("Experiment no", w.input, values["experiment_no"], false, "", "its place in the book, if blank")
	add("Date", w.input, values["date"], false, "", "the Project sheet's, if blank")
	group := ""
	for _, in := range s.Structure.Inputs {
		if in.Group != group {
			group = in.Group
			add(group, w.group, "", false, "", "")
		}
		row := add(in.Label, w.styleOf(in), values[in.Key], in.Form != record.ChoiceForm, unitOf(in), in.Help())
		w.validate(s.Name, address(2, row), in)
	}
	sketch, err := png.Encode(s.Structure.Sketch())
	w.keep(err)
	w.keep(w.file.AddPictureFromBytes(s.Name, "E4", &excelize.Picture{Extension: ".png", File: sketch,
		Format: &excelize.GraphicOptions{AltText: "Which dimension is which", ScaleX: 0.65, ScaleY: 0.65, OffsetX: 12, Positioning: "oneCell", LockAspectRatio: true}}))
}

func (w *writer) table(s Sheet) {
	const spareRows, validatedRows = 10, 1000
	columns := append([]record.Input{{Key: nameKey, Form: record.ChoiceForm}, {Key: structureKey, Form: record.ChoiceForm, Blank: record.Required}}, s.Structure.Inputs...)
	for _, d := range slices.Backward(details) {
		if len(s.Designs) > 0 && s.Designs[0][d.key] != "" {
			columns = slices.Insert(columns, 2, record.Input{Key: d.key, Form: record.ChoiceForm})
		}
	}
	widths := make([]float64, len(columns))
	for i, in := range columns {
		widths[i] = max(13, float64(len(in.Key))+2)
	}
	widths[0], widths[1] = 24, 20
	w.open(s.Name, 1, true, widths...)
	w.keep(w.file.SetRowHeight(s.Name, 1, 30))
	for i, in := range columns {
		heading := in.Key
		if unitOf(in) != "" {
			heading += " (" + in.Unit + ")"
		}
		w.set(s.Name, i+1, 1, w.header, heading, false)
		w.keep(w.file.SetCellStyle(s.Name, address(i+1, 2), address(i+1, 1+len(s.Designs)+spareRows), w.styleOf(in)))
		for j, values := range s.Designs {
			text := values[in.Key]
			if in.Key == structureKey {
				text = s.Structure.ID
			}
			w.set(s.Name, i+1, j+2, w.styleOf(in), text, in.Form != record.ChoiceForm)
		}
		if in.Key == structureKey {
			in.Label, in.Choices = "Structure", []string{s.Structure.ID}
		}
		if in.Label != "" {
			w.validate(s.Name, address(i+1, 2)+":"+address(i+1, validatedRows), in)
		}
	}
}

// validate adds a drop-down list or a range. It only warns, since a sweep or a unit is text.
func (w *writer) validate(sheet, cells string, in record.Input) {
	rule := excelize.NewDataValidation(true)
	rule.Sqref = cells
	switch {
	case in.Form == record.ChoiceForm && len(strings.Join(in.Choices, ",")) > excelize.MaxFieldLength:
		rule.SetSqrefDropList(w.longList(in))
	case in.Form == record.ChoiceForm:
		w.keep(rule.SetDropList(in.Choices))
	case in.Form == record.WholeForm:
		w.keep(rule.SetRange(in.Min, in.Max, excelize.DataValidationTypeWhole, excelize.DataValidationOperatorBetween))
	case in.Form == record.NumberForm:
		w.keep(rule.SetRange(in.Min, in.Max, excelize.DataValidationTypeDecimal, excelize.DataValidationOperatorBetween))
	}
	rule.SetError(excelize.DataValidationErrorStyleWarning, "Outside the usual", fmt.Sprintf("%.150s. Go on only if this is a sweep, or has its own unit.", in.Allowed()))
	rule.SetInput(fmt.Sprintf("%.32s", in.Label), fmt.Sprintf("%.250s", in.Help()))
	w.keep(w.file.AddDataValidation(sheet, rule))
}

// longList puts choices that are too many for a rule on a hidden sheet, and gives their range.
func (w *writer) longList(in record.Input) string {
	_, err := w.file.NewSheet(listsSheet)
	w.keep(err)
	w.keep(w.file.SetSheetVisible(listsSheet, false))
	w.lists++
	for i, choice := range in.Choices {
		w.set(listsSheet, w.lists, i+1, w.label, choice, false)
	}
	col := strings.TrimSuffix(address(w.lists, 1), "1")
	return fmt.Sprintf("'%s'!$%s$1:$%[2]s$%d", listsSheet, col, len(in.Choices))
}
