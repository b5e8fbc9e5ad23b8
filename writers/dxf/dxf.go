// Package dxf writes a drawing as an AutoCAD R12 text file, at true size in mm. R12 is the plainest form that every
// CAD program reads.
package dxf

import (
	"bufio"
	"fmt"
	"io"
	"math"
	"strconv"
	"strings"
	"unicode"

	"structbook/calc/record"
)

type layer struct {
	name, lineType string
	colour         int
}

const solidLine = "CONTINUOUS"

var (
	concrete   = layer{"CONCRETE", solidLine, 7}
	dimensions = layer{"DIMENSIONS", solidLine, 3}

	layers = [...]layer{
		record.CutLayer: concrete, record.OutlineLayer: concrete, record.HiddenLayer: {"HIDDEN", "DASHED", 8},
		record.CentreLayer: {"CENTRE", "DASHED", 9}, record.SoilLayer: {"SOIL", solidLine, 33}, record.WaterLayer: {"WATER", solidLine, 5},
		record.BarLayer: {"BARS", solidLine, 1}, record.SteelLayer: {"STEEL", solidLine, 4}, record.LoadLayer: {"LOADS", solidLine, 6},
		record.DimensionLayer: dimensions, record.GridLayer: dimensions, record.TextLayer: {"TEXT", solidLine, 7}, record.CurveLayer: {"CURVES", solidLine, 5},
	}
)

// writer puts out pairs of a group code and a value. Its buffer keeps the first error for Flush.
type writer struct{ *bufio.Writer }

func (w writer) text(code int, value string) { _, _ = fmt.Fprintf(w, "%3d\r\n%s\r\n", code, value) }
func (w writer) whole(code, value int)       { w.text(code, strconv.Itoa(value)) }

func (w writer) real(code int, value float64) {
	w.text(code, strconv.FormatFloat(math.Round(value*1000)/1000, 'f', -1, 64))
}

func (w writer) point(code int, p record.Point) {
	w.real(code, p.X)
	w.real(code+10, p.Y)
	w.real(code+20, 0)
}

func (w writer) open(kind, name string) {
	w.text(0, kind)
	w.text(2, name)
}

func (w writer) entity(kind string, on layer) {
	w.text(0, kind)
	w.text(8, on.name)
}

// Write writes the drawing, with the name of its design in its caption.
func Write(to io.Writer, d *record.Drawing, design string) error {
	w := writer{bufio.NewWriter(to)}
	w.header(d)
	w.tables(d.Scale)
	w.open("SECTION", "ENTITIES")
	for _, path := range withoutSeams(d.Paths) {
		w.path(path)
	}
	for _, t := range d.Texts {
		w.lettering(t)
	}
	for i, line := range []string{d.Title, fmt.Sprintf("%.60s. Sizes in mm; lettered for 1:%g", design, d.Scale)} {
		w.lettering(record.Text{Text: line, At: record.Point{X: d.Min.X, Y: d.Min.Y - float64(7+5*i)*d.Scale}, Size: float64(4-i) * d.Scale})
	}
	w.text(0, "ENDSEC")
	w.text(0, "EOF")
	return w.Flush()
}

func (w writer) header(d *record.Drawing) {
	w.open("SECTION", "HEADER")
	w.text(9, "$ACADVER")
	w.text(1, "AC1009")
	w.text(9, "$INSUNITS")
	w.whole(70, 4) // mm
	w.text(9, "$EXTMIN")
	w.point(10, record.Point{X: d.Min.X, Y: d.Min.Y - 14*d.Scale})
	w.text(9, "$EXTMAX")
	w.point(10, d.Max)
	w.text(0, "ENDSEC")
}

func (w writer) tables(scale float64) {
	w.open("SECTION", "TABLES")
	w.open("TABLE", "LTYPE")
	w.whole(70, 2)
	for i, dashes := range [][]float64{nil, {2 * scale, -scale}} {
		w.open("LTYPE", [...]string{solidLine, "DASHED"}[i])
		w.whole(70, 0)
		w.text(3, "")
		w.whole(72, 'A')
		w.whole(73, len(dashes))
		w.real(40, 3*scale*float64(i))
		for _, dash := range dashes {
			w.real(49, dash)
		}
	}
	w.text(0, "ENDTAB")
	w.open("TABLE", "LAYER")
	w.whole(70, len(layers))
	for i, l := range layers {
		if i == 0 || l != layers[i-1] {
			w.open("LAYER", l.name)
			w.whole(70, 0)
			w.whole(62, l.colour)
			w.text(6, l.lineType)
		}
	}
	w.text(0, "ENDTAB")
	w.text(0, "ENDSEC")
}

func (w writer) path(p record.Path) {
	on := layers[min(p.Layer, record.CurveLayer)]
	switch {
	case len(p.Points) == 0:
	case p.Radius > 0:
		w.entity("CIRCLE", on)
		w.point(10, p.Points[0])
		w.real(40, p.Radius)
	case len(p.Points) == 2:
		w.entity("LINE", on)
		w.point(10, p.Points[0])
		w.point(11, p.Points[1])
	case len(p.Points) == 3 && p.Fill == record.SolidFill:
		w.entity("SOLID", on)
		for corner := range 4 {
			w.point(10+corner, p.Points[min(corner, 2)])
		}
	case len(p.Points) > 2:
		w.entity("POLYLINE", on)
		w.whole(66, 1)
		w.point(10, record.Point{})
		if p.Closed {
			w.whole(70, 1)
		}
		for _, vertex := range p.Points {
			w.entity("VERTEX", on)
			w.point(10, vertex)
		}
		w.entity("SEQEND", on)
	}
}

func (w writer) lettering(t record.Text) {
	const capitalHeight = 0.73 // of the em; CAD programs size text by its capitals
	w.entity("TEXT", layers[record.TextLayer])
	w.point(10, t.At)
	w.real(40, capitalHeight*t.Size)
	w.text(1, escape(t.Text))
	if t.Upright {
		w.real(50, 90)
	}
}

var signs = map[rune]string{'%': "%%%", 'Ø': "%%c", '±': "%%p", '°': "%%d", '×': "x", '–': "-", '−': "-", '²': "2", '³': "3"}

// escape keeps text as text: no line break, and none of the signs that start a control code.
func escape(text string) string {
	const longest = 240
	var safe strings.Builder
	for _, r := range text {
		switch {
		case safe.Len() > longest:
		case signs[r] != "":
			safe.WriteString(signs[r])
		case r == '\\' || r == '^' || r > 0xffff || !unicode.IsPrint(r):
			safe.WriteByte('_')
		case r > unicode.MaxASCII:
			fmt.Fprintf(&safe, `\U+%04X`, r)
		default:
			safe.WriteRune(r)
		}
	}
	return safe.String()
}
