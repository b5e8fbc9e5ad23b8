package pdf

import (
	"slices"
	"strings"

	"structbook/calc/record"
)

// table is a ruled table that breaks across pages, and repeats its header.
type table struct {
	d      *document
	widths []float64
	aligns []align
	header *block
}

const cellPad = 1.2

// table starts a table. The widths are scaled to the page.
func (d *document) table(widths []float64, aligns []align, header ...string) *table {
	return d.tableIn(small, d.words, widths, aligns, header...)
}

// tableIn is table with a pen, and a way to set the header: as a user's words, or as a design's label.
func (d *document) tableIn(p pen, set func(pen, string) []box, widths []float64, aligns []align, header ...string) *table {
	var sum float64
	for _, width := range widths {
		sum += width
	}
	t := &table{d: d, aligns: aligns}
	for _, width := range widths {
		t.widths = append(t.widths, width*pageWidth/sum)
	}
	if len(header) > 0 {
		cells := make([]block, len(header))
		for i, text := range header {
			cells[i] = t.cell(i, set(p.in(bold), text))
		}
		row := t.ruled(cells, true).kept()
		d.add(space(1).kept(), row)
		t.header = &row
	}
	return t
}

func (t *table) cell(column int, boxes []box) block {
	width := t.widths[column] - 2*cellPad
	return stack(lines(boxes, width, 0), width, t.aligns[column], 0.7)
}

func (t *table) ruled(cells []block, shaded bool) block {
	height := over(cells...).height + 1.1
	return block{height: height, header: t.header, paint: func(x, y float64) {
		if shaded {
			t.d.fill(pale)
			t.d.pdf.Rect(x, y, pageWidth, height, "F")
		}
		t.d.stroke(0.12, grey)
		for i, width := range t.widths {
			t.d.pdf.Rect(x, y, width, height, "D")
			if i < len(cells) {
				cells[i].paint(x+cellPad, y+(height-cells[i].height)/2)
				t.d.stroke(0.12, grey)
			}
			x += width
		}
	}}
}

func (t *table) add(cells ...block) { t.d.add(t.ruled(cells, false)) }

// row adds a row of plain text.
func (t *table) row(p pen, texts ...string) {
	cells := make([]block, len(texts))
	for i, text := range texts {
		cells[i] = t.cell(i, t.d.words(p, text))
	}
	t.add(cells...)
}

// total adds the last row, and holds the row above to it, so that a total never stands alone on a page.
func (t *table) total(texts ...string) {
	t.d.blocks[len(t.d.blocks)-1].keep = true
	t.row(small.in(bold), texts...)
}

// schedule prints a design's table, with columns as wide as what they hold.
func (d *document) schedule(title string, data *record.Table) {
	const widest = 55
	widths, aligns := make([]float64, len(data.Header)), make([]align, len(data.Header))
	texts := make([][]string, len(data.Rows))
	for i, heading := range data.Header {
		for _, word := range lines(d.words(small.in(bold), record.Plain(heading)), 0, 0) {
			widths[i] = max(widths[i], word.width+2*cellPad+0.5)
		}
		if aligns[i] = right; slices.ContainsFunc(data.Rows, func(row []record.Entry) bool { return i < len(row) && row[i].Text != "" && row[i].Text != "–" }) {
			aligns[i] = left
		}
	}
	var sum float64
	for r, row := range data.Rows {
		for i, entry := range row[:min(len(row), len(widths))] {
			text := record.Plain(entry.String())
			if entry.Text == "" && entry.Number < 0 {
				text = strings.Replace(text, "-", "−", 1)
			}
			texts[r] = append(texts[r], text)
			widths[i] = max(widths[i], min(widest, d.text(small, texts[r][i]).width+2*cellPad+0.5))
		}
	}
	for _, width := range widths {
		sum += width
	}
	heading := paragraph(d.label(body.in(bold), title), pageWidth, left).inset(0, 2, 0).kept()
	heading.barrier = true
	d.add(heading)
	first := len(d.blocks)
	shrunk := small.times(max(0.7, min(1, (pageWidth-2*cellPad*float64(len(widths)))/(sum-2*cellPad*float64(len(widths))))))
	t := d.tableIn(shrunk, d.label, widths, aligns, data.Header...)
	for _, row := range texts {
		t.row(shrunk, row...)
	}
	last := &d.blocks[len(d.blocks)-1]
	*last = last.inset(0, 0, 2)
	d.holdShortTable(first)
}

// holdShortTable keeps the blocks from the first one on together if they are few, and else its first and last rows.
func (d *document) holdShortTable(first int) {
	const fewRows = 10
	if len(d.blocks)-first > fewRows {
		d.blocks[first+2].keep, first = true, len(d.blocks)-3 // the first row follows a space and the header
	}
	d.holdTogether(first)
}

func (d *document) holdTogether(first int) {
	for i := first; i < len(d.blocks)-1; i++ {
		d.blocks[i].keep = true
	}
}
