package templates

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
	"unicode"

	"structbook/calc/record"
)

// The limits past which a file is refused. They are far above any real use.
const (
	mostRows       = 1 << 20
	mostColumns    = 1 << 14
	mostCellLength = 32767   // characters, as in Excel
	mostUnpacked   = 2 << 30 // bytes in a workbook
	mostSmallPart  = 1 << 28 // bytes in any part but a sheet, since it is held whole
)

type cellKind uint8

const (
	textCell cellKind = iota
	numberCell
	dateCell
	truthCell
	errorCell // its text says what is wrong
)

// cell is one cell that holds something.
type cell struct {
	col     int
	kind    cellKind
	percent bool   // a number that is shown as per cent
	text    string // as it is stored
	number  float64
	date    string // as a date is printed
	from    [2]int // the row and column of the cell that it is merged with, if it is
}

// place gives the cell that holds the value which is seen at another: the first of its merge.
func (c *cell) place(seen record.Cell) record.Cell {
	if c != nil && c.from != [2]int{} {
		seen.Row, seen.Col = c.from[0], c.from[1]
	}
	return seen
}

// words gives the cell as text, without stray spaces.
func (c *cell) words() string {
	if c.kind == dateCell {
		return c.date
	}
	return tidy(c.text)
}

// tidy turns every run of spaces, of any kind, into one, and drops marks of no width.
func tidy(text string) string {
	plain := true
	for i := 0; plain && i < len(text); i++ {
		plain = text[i] > ' ' && text[i] < 0x7f
	}
	if plain {
		return text
	}
	return strings.Join(strings.Fields(strings.Map(func(r rune) rune {
		switch {
		case r == '\u200b' || r == '\ufeff' || r == '\u200e' || r == '\u200f':
			return -1
		case r >= '！' && r <= '～': // full-width letters, digits and signs
			return r - '！' + '!'
		case unicode.IsControl(r):
			return ' '
		}
		return r
	}, text)), " ")
}

// row is the cells of one row that hold something, from the left. It lasts until the next row is read.
type row struct {
	number int
	hidden bool
	cells  []cell
}

// at gives the cell in a column, or nil if it is empty.
func (r *row) at(col int) *cell {
	for i := min(col, len(r.cells)) - 1; i >= 0 && r.cells[i].col >= col; i-- {
		if r.cells[i].col == col {
			return &r.cells[i]
		}
	}
	return nil
}

func (r *row) wordsAt(col int) string {
	if c := r.at(col); c != nil {
		return c.words()
	}
	return ""
}

// grid is one sheet of a file.
type grid struct {
	name   string
	hidden bool

	delimited bool // it is a CSV file

	note string // what the user should know of how it was read

	// commaDecimals says that the file may come from where a point groups thousands.
	commaDecimals bool

	// scan gives each row that holds something to visit, until visit returns false.
	scan func(visit func(*row) bool) error
}

// head gives the first rows of the sheet, to keep.
func (g *grid) head(count int) ([]row, error) {
	var rows []row
	err := g.scan(func(r *row) bool {
		rows = append(rows, row{r.number, r.hidden, append([]cell{}, r.cells...)})
		return len(rows) < count
	})
	return rows, err
}

var errLongCell = errors.New("a cell holds over " + strconv.Itoa(mostCellLength) + " characters")

func errTooLarge(what string, limit int) error {
	return fmt.Errorf("it has more than %d %s, which is the limit", limit, what)
}

// watch adds a heading, a name or a unit to those whose change makes a run stale, and counts it if it is in the
// frame's range.
func (g *grid) watch(frame *record.Frame, r *row, c *cell) {
	if c == nil || c.from != [2]int{} || c.kind != textCell {
		return
	}
	frame.Cells = append(frame.Cells, record.Given{Cell: record.Cell{Sheet: g.name, Row: r.number, Col: c.col}, Stored: c.text})
	if r.number >= frame.From.Row && r.number <= frame.To.Row && c.col >= frame.From.Col && c.col <= frame.To.Col {
		frame.Count++
	}
}

// misplaced gives a fault for each input that a row names, with a value beside it, to the right of a column.
func misplaced(g *grid, r *row, after int, where string) (faults []record.Fault) {
	for _, c := range r.cells {
		if next := r.at(c.col + 1); c.col > after && next != nil && next.from == [2]int{} && isAnyInput(c.words()) && !isAnyInput(next.words()) {
			faults = append(faults, record.Fault{Cell: record.Cell{Sheet: g.name, Row: r.number, Col: c.col}, Message: fmt.Sprintf("%.60q stands %s", c.words(), where)})
		}
	}
	return faults
}
