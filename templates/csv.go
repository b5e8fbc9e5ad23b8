package templates

import (
	"bufio"
	"bytes"
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"os"
	"strconv"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"structbook/calc"
)

// csvFile is a delimited text file, with its encoding and delimiter found.
type csvFile struct {
	file      *os.File
	size      int64
	encoding  encoding.Encoding
	delimiter rune
}

const sniffLength = 1 << 16

func openCSV(file *os.File, size int64, sheet string) (*grid, error) {
	c := &csvFile{file: file, size: size}
	var err error
	if c.encoding, err = c.findEncoding(); err != nil {
		return nil, err
	}
	start, _ := io.ReadAll(io.LimitReader(c.text(), sniffLength)) // a fault shows again when the rows are read
	if bytes.ContainsRune(start, 0) {
		return nil, errors.New("it is not a text file; save the table as CSV or as .xlsx")
	}
	c.delimiter = findDelimiter(string(start))
	g := &grid{name: sheet, delimited: true, commaDecimals: c.delimiter == ';', scan: c.scan}
	if c.encoding == charmap.Windows1252 {
		g.note = sheet + ": the file is not UTF-8, and was read as Windows-1252; if a name looks wrong, save it as CSV UTF-8"
	}
	return g, nil
}

// findEncoding trusts a mark; then zero bytes mean UTF-16, and what is not UTF-8 is Windows-1252.
func (c *csvFile) findEncoding() (encoding.Encoding, error) {
	all := bufio.NewReaderSize(io.NewSectionReader(c.file, 0, c.size), sniffLength)
	start, _ := all.Peek(4) // a shorter file is all there
	switch {
	case bytes.HasPrefix(start, []byte{0xff, 0xfe}) || len(start) == 4 && start[1] == 0 && start[3] == 0:
		return unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), nil
	case bytes.HasPrefix(start, []byte{0xfe, 0xff}) || len(start) == 4 && start[0] == 0 && start[2] == 0:
		return unicode.UTF16(unicode.BigEndian, unicode.UseBOM), nil
	}
	for {
		r, size, err := all.ReadRune()
		switch {
		case errors.Is(err, io.EOF):
			return unicode.UTF8BOM, nil
		case err != nil:
			return nil, err
		case r == utf8.RuneError && size == 1:
			return charmap.Windows1252, nil
		}
	}
}

func (c *csvFile) text() io.Reader {
	return &lineReader{from: c.encoding.NewDecoder().Reader(io.NewSectionReader(c.file, 0, c.size))}
}

// findDelimiter takes the one that sets "structure" apart as a cell: a list's semicolons must not be counted.
func findDelimiter(text string) rune {
	if rest, marked := strings.CutPrefix(text, "sep="); marked && rest != "" && strings.ContainsRune(",;\t|", rune(rest[0])) {
		return rune(rest[0])
	}
	const delimiters = ",;\t|"
	for line := range strings.Lines(text) {
		for _, delimiter := range delimiters {
			cells := strings.Split(line, string(delimiter))
			for _, c := range cells {
				if len(cells) > 1 && calc.Fold(c) == structureKey {
					return delimiter
				}
			}
		}
	}
	return ','
}

// lineReader ends lines at a lone carriage return too, and refuses a line of absurd length before it is held.
type lineReader struct {
	from        io.Reader
	lineLength  int
	afterReturn bool
}

func (l *lineReader) Read(buffer []byte) (int, error) {
	const longestLine = 1 << 22
	count, err := l.from.Read(buffer)
	kept := buffer[:0]
	for _, b := range buffer[:count] {
		skip := b == '\n' && l.afterReturn
		if l.afterReturn, l.lineLength = b == '\r', l.lineLength+1; b == '\r' || b == '\n' {
			b, l.lineLength = '\n', 0
		}
		if !skip {
			kept = append(kept, b)
		}
	}
	if l.lineLength > longestLine {
		return 0, errTooLarge("characters in a line", longestLine)
	}
	return len(kept), err
}

func (c *csvFile) scan(visit func(*row) bool) error {
	reader := csv.NewReader(c.text())
	reader.Comma, reader.FieldsPerRecord, reader.ReuseRecord, reader.TrimLeadingSpace = c.delimiter, -1, true, c.delimiter != '\t'
	var r row
	for lastLine := 0; ; {
		fields, err := reader.Read()
		var parse *csv.ParseError
		switch {
		case errors.Is(err, io.EOF):
			return nil
		case errors.As(err, &parse):
			return fmt.Errorf("line %d: %w; a cell that holds a quote must be put in quotes, with its own doubled", parse.StartLine, parse.Err)
		case err != nil:
			return err
		}
		// Rows are numbered as a spreadsheet shows them: an empty line is one, and a line break in a cell is none.
		line, _ := reader.FieldPos(0)
		r.number, r.cells, lastLine = r.number+line-lastLine, r.cells[:0], line
		for i, field := range fields {
			if lastLine += strings.Count(field, "\n"); len(field) > mostCellLength && utf8.RuneCountInString(field) > mostCellLength {
				return fmt.Errorf("line %d: %w", line, errLongCell)
			}
			if tidy(field) != "" {
				r.cells = append(r.cells, c.cell(i+1, field))
			}
		}
		switch {
		case r.number > mostRows:
			return errTooLarge("rows", mostRows)
		case len(fields) > mostColumns:
			return errTooLarge("columns", mostColumns)
		case len(r.cells) > 0 && !visit(&r):
			return nil
		}
	}
}

// cell types a field as a spreadsheet would, but for a number whose zeros or point may mean something.
func (c *csvFile) cell(col int, field string) cell {
	const mostDigits = 15
	if isPlainDecimal(field) && len(field) <= mostDigits && (c.delimiter != ';' || !oneGroup.MatchString(field)) {
		if number, err := strconv.ParseFloat(field, 64); err == nil && (field[0] != '0' || len(field) == 1 || field[1] == '.') {
			return cell{col: col, kind: numberCell, text: field, number: number}
		}
	}
	return cell{col: col, text: field}
}
