package templates

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"structbook/calc/record"
)

// sheetReader streams one sheet's rows.
type sheetReader struct {
	book       *xlsxFile
	name, part string
	merges     []merge // by first row
	hasMerges  bool    // they have been looked for
}

type merge struct {
	top, left, bottom, right int
	value                    cell
}

func (r *sheetReader) scan(visit func(*row) bool) error {
	if !r.hasMerges {
		if err := r.findMerges(); err != nil {
			return err
		}
	}
	return r.book.scanPart(r.part, mostUnpacked, func(s *scanner) error {
		var current row
		var active []merge
		waiting := r.merges
		for s.next() && !s.closes("sheetData") {
			if !s.opens("row") {
				continue
			}
			if err := r.readRow(s, &current); err != nil {
				return err
			}
			for ; len(waiting) > 0 && waiting[0].top <= current.number; waiting = waiting[1:] {
				if m, first := waiting[0], current.at(waiting[0].left); first != nil && m.top == current.number {
					m.value = *first
					active = append(active, m)
				}
			}
			if active = slices.DeleteFunc(active, func(m merge) bool { return m.bottom < current.number }); len(current.cells) == 0 {
				continue
			}
			if spread(&current, active); !visit(&current) {
				break
			}
		}
		return nil
	})
}

// spread gives every cell of a merge the value that the user sees across it.
func spread(r *row, active []merge) {
	const widest = 256 // a title may be merged across the whole sheet
	for _, m := range active {
		for col := m.left; col <= min(m.right, m.left+widest); col++ {
			if col == m.left && r.number == m.top {
				continue
			}
			c := m.value
			c.col, c.from = col, [2]int{m.top, m.left}
			if at, there := slices.BinarySearchFunc(r.cells, col, func(c cell, col int) int { return c.col - col }); there {
				r.cells[at] = c
			} else {
				r.cells = slices.Insert(r.cells, at, c)
			}
		}
	}
}

var mergeTag = regexp.MustCompile(`mergeCell\s+ref=["']([A-Z]+\d+):([A-Z]+\d+)["']`)

// findMerges skims the part for the merges, which stand after the rows that they change.
func (r *sheetReader) findMerges() error {
	part, err := r.book.open(r.part, mostUnpacked)
	if err != nil {
		return err
	}
	r.hasMerges = true
	buffer, kept := make([]byte, 1<<18), 0
	for err == nil && len(r.merges) < mostRows {
		var count int
		count, err = io.ReadAtLeast(part, buffer[kept:], 1)
		whole := bytes.LastIndexByte(buffer[:kept+count], '>') + 1
		if bytes.Contains(buffer[:whole], []byte("mergeCell")) {
			for _, found := range mergeTag.FindAllSubmatch(buffer[:whole], -1) {
				var m merge
				m.top, m.left = parseAddress(found[1])
				m.bottom, m.right = parseAddress(found[2])
				r.merges = append(r.merges, m)
			}
		}
		kept = copy(buffer, buffer[whole:kept+count])
	}
	slices.SortFunc(r.merges, func(a, b merge) int { return cmp.Compare(a.top, b.top) })
	switch {
	case errors.Is(err, io.ErrShortBuffer):
		return errors.Join(errLongCell, part.Close())
	case err != nil && !errors.Is(err, io.EOF):
		return errors.Join(errDamaged, part.Close())
	}
	return part.Close()
}

func parseAddress(address []byte) (row, col int) {
	for _, c := range address[:min(len(address), 12)] {
		switch {
		case c >= '0' && c <= '9':
			row = 10*row + int(c-'0')
		case c != '$':
			col = 26*col + int(c&^0x20-'A') + 1
		}
	}
	return row, col
}

func (r *sheetReader) readRow(s *scanner, current *row) error {
	current.number, current.hidden, current.cells = current.number+1, false, current.cells[:0]
	for name, value, ok := s.attr(); ok; name, value, ok = s.attr() {
		switch string(name) {
		case "r":
			current.number, _ = parseAddress(value)
		case "hidden":
			current.hidden = string(value) == "1" || string(value) == "true"
		}
	}
	if current.number > mostRows {
		return errTooLarge("rows", mostRows)
	}
	for col, empty := 0, s.closed; !empty && s.next() && !s.closes("row"); {
		if !s.opens("c") {
			continue
		}
		c, err := r.readCell(s, current.number, col+1)
		switch {
		case err != nil:
			return fmt.Errorf("cell %s: %w", record.Cell{Row: current.number, Col: c.col}.Address(), err)
		case c.col <= col:
			return errDamaged
		case c.col > mostColumns:
			return errTooLarge("columns", mostColumns)
		case tidy(c.text) != "":
			current.cells = append(current.cells, c)
		}
		col = c.col
	}
	return nil
}

func (r *sheetReader) readCell(s *scanner, row, col int) (c cell, err error) {
	c.col = col
	kind, style := byte('n'), 0
	for name, value, ok := s.attr(); ok; name, value, ok = s.attr() {
		switch string(name) {
		case "r":
			_, c.col = parseAddress(value)
		case "s":
			style, _ = parseAddress(value)
		case "t":
			if kind = 't'; len(value) == 1 { // "str" and "inlineStr" are text
				kind = value[0]
			}
		}
	}
	formula, stored := "", false
	for empty := s.closed; !empty && s.next() && !s.closes("c"); {
		switch {
		case s.opens("v"):
			c.text, stored = s.content(), true
		case s.opens("is"):
			c.text = s.richText("is")
		case s.opens("f"):
			formula = "=" + s.content()
		}
	}
	if formula != "" && c.text == "" && (!stored || kind != 't') {
		kind = r.calculate(&c, row, formula)
	}
	if c.text == "" {
		return c, nil
	}
	return c, r.interpret(&c, kind, style)
}

func (r *sheetReader) calculate(c *cell, row int, formula string) (kind byte) {
	var err error
	if c.text, err = r.book.calculate(record.Cell{Sheet: r.name, Row: row, Col: c.col}); err != nil {
		c.text = formula
		return 'e'
	}
	if _, err := strconv.ParseFloat(c.text, 64); err == nil {
		return 'n'
	}
	return 't'
}

func (r *sheetReader) interpret(c *cell, kind byte, style int) error {
	switch kind {
	case 's':
		index, err := strconv.Atoi(strings.TrimSpace(c.text))
		if err != nil || index < 0 || index >= len(r.book.strings) {
			return errDamaged
		}
		c.text = r.book.strings[index]
	case 'b':
		if c.kind = truthCell; c.text == "1" || c.text == "true" {
			c.number, c.text = 1, "TRUE"
		} else {
			c.text = "FALSE"
		}
	case 'e':
		c.kind = errorCell
	case 'd':
		c.kind, c.date = dateCell, dateText(c)
	case 'n':
		number, err := strconv.ParseFloat(strings.TrimSpace(c.text), 64)
		if err != nil || math.IsNaN(number) || math.IsInf(number, 0) {
			break // it is left as text, and refused where a number belongs
		}
		if c.kind, c.number = numberCell, number; len(c.text) > 15 { // Excel stores 0.1 as 0.10000000000000001
			c.text = strconv.FormatFloat(number, 'f', -1, 64)
		}
		if style < len(r.book.formats) {
			if c.percent = r.book.formats[style] == percentFormat; r.book.formats[style] == dateFormat {
				c.kind, c.date = dateCell, serialDate(number, r.book.from1904)
			}
		}
	}
	if len(c.text) > mostCellLength && utf8.RuneCountInString(c.text) > mostCellLength {
		return errLongCell
	}
	return nil
}
