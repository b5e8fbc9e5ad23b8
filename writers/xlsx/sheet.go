package xlsx

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/xuri/excelize/v2"

	"structbook/calc/formula"
	"structbook/calc/record"
)

// look is a cell's style.
type look struct {
	format           string
	fill, ink, align string
	size             float64
	bold, italic     bool
	wrap, ruled      bool
}

const (
	fontName = "Calibri"
	navy     = "19326B"
	paleBlue = "E4EAF3"
	grey     = "666666"

	// Rupees are grouped in lakhs and crores.
	rupeeFormat = `[>=10000000]##\,##\,##\,##0;[>=100000]##\,##\,##0;##,##0`
)

var (
	plain     = look{wrap: true, ruled: true}
	quiet     = look{wrap: true, ruled: true, ink: grey, size: 9}
	title     = look{bold: true, size: 15, ink: navy}
	remark    = look{italic: true, ink: grey, wrap: true}
	header    = look{bold: true, fill: navy, ink: "FFFFFF", wrap: true}
	section   = look{bold: true, fill: paleBlue, ink: navy, size: 11, wrap: true}
	subheader = look{bold: true, wrap: true, ruled: true}
	verdict   = look{bold: true, align: "center", ruled: true}
	ratio     = look{format: "0.000", ruled: true}
	rupees    = look{format: rupeeFormat, ruled: true}
	link      = look{ink: "0B57D0", wrap: true, ruled: true}
)

// numeric gives a look that shows about as many digits as the record does.
func numeric(value float64) look {
	switch size := math.Abs(value); {
	case size >= 1e9 || size < 1e-5 && size > 1e-12:
		return look{format: "0.000E+00", ruled: true}
	case size >= 1000 || size <= 1e-12:
		return look{format: "0", ruled: true}
	default:
		return look{format: "0." + strings.Repeat("0", formula.Digits-1-int(math.Floor(math.Log10(size)))), ruled: true}
	}
}

func (r *Results) style(l look) int {
	if id, known := r.styles[l]; known {
		return id
	}
	style := &excelize.Style{
		Font:      &excelize.Font{Family: fontName, Size: cmp.Or(l.size, 10), Bold: l.bold, Italic: l.italic, Color: l.ink},
		Alignment: &excelize.Alignment{Horizontal: l.align, Vertical: "center", WrapText: l.wrap},
	}
	if l.wrap && l.align == "" { // so that words stand clear of the number before them
		style.Alignment.Horizontal, style.Alignment.Indent = "left", 1
	}
	if l.format != "" {
		style.CustomNumFmt = &l.format
	}
	if l.fill != "" {
		style.Fill = excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{l.fill}}
	}
	if l.ruled {
		style.Border = []excelize.Border{{Type: "bottom", Color: "D9D9D9", Style: 1}}
	}
	id, err := r.file.NewStyle(style)
	r.keep(err)
	r.styles[l] = id
	return id
}

// cell is a value, perhaps with the formula that gives it. Text is always stored as text.
type cell struct {
	look    look
	text    string
	runs    []excelize.RichTextRun
	number  float64
	numeric bool
	formula string
	span    int // the columns that it is merged across
}

func words(l look, text string) cell { return cell{look: l, text: text} }

func number(l look, value float64) cell { return cell{look: l, number: value, numeric: true} }

func (c cell) from(formula string) cell { c.formula = formula; return c }

func (r *Results) stored(c cell) excelize.Cell {
	out := excelize.Cell{Formula: c.formula}
	if c.look != (look{}) {
		out.StyleID = r.style(c.look)
	}
	switch {
	case c.numeric:
		out.Value = c.number
	case c.runs != nil:
		out.Value = c.runs
	case c.text != "" || c.formula != "":
		out.Value = c.text
	}
	return out
}

func address(col, row int) string { return record.Cell{Row: row, Col: col}.Address() }

func quoted(sheet string) string { return "'" + strings.ReplaceAll(sheet, "'", "''") + "'!" }

func absolute(col, row int) string {
	return "$" + strings.TrimSuffix(address(col, 1), "1") + "$" + strconv.Itoa(row)
}

func reference(c record.Cell) string { return quoted(c.Sheet) + absolute(c.Col, c.Row) }

// page is how a sheet is shown and printed.
type page struct {
	widths     []float64
	rows       int
	headerRow  int // rows down to it are frozen, and it heads each printed page
	frozenCols int
	hidden     [2]int // the first and last columns that are
	landscape  bool
	printArea  []string
}

// stream sets a sheet up, and opens it for its rows. What else the sheet needs must be added before this.
func (r *Results) stream(name string, p page) *excelize.StreamWriter {
	yes, no, a4, one, free, margin, edge := true, false, 9, 1, 0, 0.5, 0.75
	orientation, footer := map[bool]string{true: "landscape", false: "portrait"}[p.landscape], 0.35
	r.keep(r.file.SetSheetProps(name, &excelize.SheetPropsOptions{FitToPage: &yes}))
	r.keep(r.file.SetSheetView(name, 0, &excelize.ViewOptions{ShowGridLines: &no}))
	r.keep(r.file.SetSheetDimension(name, "A1:"+address(len(p.widths), max(p.rows, 1))))
	across := max(one, (len(p.widths)+6)/14)
	if p.printArea != nil {
		across = one
		r.keep(r.file.SetDefinedName(&excelize.DefinedName{Name: "_xlnm.Print_Area", Scope: name, RefersTo: quoted(name) + strings.Join(p.printArea, ","+quoted(name))}))
	}
	r.keep(r.file.SetPageLayout(name, &excelize.PageLayoutOptions{Size: &a4, Orientation: &orientation, FitToWidth: &across, FitToHeight: &free}))
	r.keep(r.file.SetPageMargins(name, &excelize.PageLayoutMarginsOptions{Left: &edge, Right: &margin, Top: &margin, Bottom: &edge, Header: &footer, Footer: &footer}))
	r.keep(r.file.SetHeaderFooter(name, &excelize.HeaderFooterOptions{OddFooter: "&L&A&Rpage &P of &N"}))
	if row := strconv.Itoa(p.headerRow); p.headerRow > 0 {
		r.keep(r.file.SetDefinedName(&excelize.DefinedName{Name: "_xlnm.Print_Titles", Scope: name, RefersTo: quoted(name) + "$" + row + ":$" + row}))
	}
	writer, err := r.file.NewStreamWriter(name)
	if r.keep(err); err != nil {
		return nil
	}
	for i, width := range slices.Backward(p.widths) { // excelize lists the latest first, and Excel wants them in order
		r.keep(writer.SetColWidth(i+1, i+1, width))
		if i+1 >= p.hidden[0] && i+1 <= p.hidden[1] {
			r.keep(writer.SetColVisible(i+1, i+1, false))
		}
	}
	if p.headerRow > 0 {
		pane := map[bool]string{true: "bottomRight", false: "bottomLeft"}[p.frozenCols > 0]
		r.keep(writer.SetPanes(&excelize.Panes{Freeze: true, XSplit: p.frozenCols, YSplit: p.headerRow, TopLeftCell: address(p.frozenCols+1, p.headerRow+1), ActivePane: pane}))
	}
	return writer
}

// The verdicts, as sheets show them.
const (
	passText    = "OK"
	failText    = "FAILS"
	invalidText = "INVALID"
	staleText   = "run again"
)

var statusTexts = map[record.Status]string{record.OK: passText, record.Fails: failText, record.Invalid: invalidText}

// colourVerdicts colours the verdicts in a range, so that the colour follows the text.
func (r *Results) colourVerdicts(sheet, cells string) {
	first, _, _ := strings.Cut(cells, ":")
	var rules []excelize.ConditionalFormatOptions
	for _, rule := range [][3]string{
		{first + `="` + passText + `"`, "006100", "C6EFCE"},
		{"OR(" + first + `="` + failText + `",` + first + `="` + invalidText + `")`, "9C0006", "FFC7CE"},
		{first + `="` + staleText + `"`, "7F4F00", "FFE699"},
	} {
		rules = append(rules, r.rule(rule[0], rule[1], rule[2]))
	}
	r.keep(r.file.SetConditionalFormat(sheet, cells, rules))
}

func (r *Results) rule(condition, ink, fill string) excelize.ConditionalFormatOptions {
	style, err := r.file.NewConditionalStyle(&excelize.Style{Font: &excelize.Font{Color: ink, Bold: true}, Fill: excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{fill}}})
	r.keep(err)
	return excelize.ConditionalFormatOptions{Type: "formula", Criteria: condition, Format: &style}
}

// grid is a sheet that is laid out whole, and then streamed.
type grid struct {
	name  string
	cells [][]cell
}

// put sets cells in a row, from a column. Both count from 1.
func (g *grid) put(col, row int, cells ...cell) {
	for len(g.cells) < row {
		g.cells = append(g.cells, nil)
	}
	for len(g.cells[row-1]) < col-1+len(cells) {
		g.cells[row-1] = append(g.cells[row-1], cell{})
	}
	copy(g.cells[row-1][col-1:], cells)
}

// across sets one cell over the first columns of a row.
func (g *grid) across(row, columns int, c cell) {
	c.span = columns
	g.put(1, row, c)
}

// height gives the points that a row needs for its wrapped text. A streamed row does not find its own height.
func height(cells []cell, widths []float64) float64 {
	const lettersInWidth, tallest = 1.08, 409
	most := 15.0
	for i, c := range cells[:min(len(cells), len(widths))] {
		width, size := -2.0, cmp.Or(c.look.size, 10)
		for _, w := range widths[i : i+max(c.span, 1)] {
			width += w
		}
		lines := 1.0
		if c.look.wrap {
			lines = math.Ceil(float64(utf8.RuneCountInString(c.text)) * size / 10 / (lettersInWidth * max(width, 4)))
		}
		most = max(most, 1.3*size*lines+2)
	}
	return min(most, tallest)
}

func (r *Results) flush(g *grid, p page) {
	p.rows = len(g.cells)
	writer := r.stream(g.name, p)
	if writer == nil {
		return
	}
	for i, cells := range g.cells {
		values := make([]any, len(cells))
		for j, c := range cells {
			if stored := r.stored(c); stored.Value != nil || stored.StyleID != 0 {
				values[j] = stored
			}
		}
		r.keep(writer.SetRow(address(1, i+1), values, excelize.RowOpts{Height: height(cells, p.widths)}))
		if len(cells) > 0 && cells[0].span > 1 {
			r.keep(writer.MergeCell(address(1, i+1), address(cells[0].span, i+1)))
		}
	}
	r.keep(writer.Flush())
}

func headings(l look, texts ...string) []cell {
	cells := make([]cell, len(texts))
	for i, text := range texts {
		cells[i] = words(l, text)
	}
	return cells
}
