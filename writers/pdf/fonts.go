package pdf

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
	"sync"
	"unicode"

	"codeberg.org/go-fonts/dejavu/dejavusans"
	"codeberg.org/go-fonts/dejavu/dejavuserifcondensed"
	"codeberg.org/go-fonts/dejavu/dejavuserifcondensedbold"
	"codeberg.org/go-fonts/dejavu/dejavuserifcondenseditalic"
	"golang.org/x/image/font"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"
	"golang.org/x/text/unicode/norm"
)

type face uint8

const (
	regular face = iota
	bold
	italic
	sans
)

var faces = [...]struct {
	name string
	data []byte
}{
	{"serif", dejavuserifcondensed.TTF}, {"bold", dejavuserifcondensedbold.TTF}, {"italic", dejavuserifcondenseditalic.TTF}, {"sans", dejavusans.TTF},
}

var parsedFaces = sync.OnceValue(func() (parsed [len(faces)]*sfnt.Font) {
	for i := range faces {
		var err error
		if parsed[i], err = sfnt.Parse(faces[i].data); err != nil {
			panic(err) // the fonts are part of the program
		}
	}
	return parsed
})

type colour [3]int

var (
	black = colour{0, 0, 0}
	grey  = colour{95, 95, 95}
	pale  = colour{236, 240, 245}
	red   = colour{176, 24, 24}
	green = colour{20, 105, 50}
	amber = colour{140, 80, 0}
	navy  = colour{25, 50, 105}
	white = colour{255, 255, 255}
)

// pen is a face at a size, in mm, and a colour.
type pen struct {
	face   face
	size   float64
	colour colour
}

var (
	body  = pen{regular, 3.15, black}
	small = pen{regular, 2.7, black}
	aside = pen{regular, 2.45, grey}
)

func (p pen) in(f face) pen        { p.face = f; return p }
func (p pen) inked(c colour) pen   { p.colour = c; return p }
func (p pen) times(by float64) pen { p.size *= by; return p }

// advance gives the width of a character in ems, or -1 if the face cannot print it. gofpdf does no shaping, and
// panics above U+FFFF.
func (d *document) advance(f face, r rune) float64 {
	width, known := d.advances[f][r]
	if !known {
		const em = 1000
		var buffer sfnt.Buffer
		width = -1
		if glyph, _ := parsedFaces()[f].GlyphIndex(&buffer, r); glyph != 0 && r <= 0xffff && !unicode.In(r, unicode.Arabic, unicode.Hebrew) {
			advance, _ := parsedFaces()[f].GlyphAdvance(&buffer, glyph, fixed.I(em), font.HintingNone)
			width = float64(advance.Round()) / em
		}
		d.advances[f][r] = width
	}
	return width
}

func (d *document) prints(f face, text string) bool {
	return !strings.ContainsFunc(text, func(r rune) bool { return d.advance(f, r) < 0 })
}

// text sets words on one line. What no font has is shown as a box, and the run is told.
func (d *document) text(p pen, words string) box {
	if !d.prints(p.face, words) {
		if words = norm.NFC.String(words); !d.prints(p.face, words) {
			p.face, words = sans, d.printable(words)
		}
	}
	var ems float64
	for _, r := range words {
		ems += d.advance(p.face, r)
	}
	return box{width: ems * p.size, up: 0.76 * p.size, down: 0.24 * p.size, paint: func(x, y float64) {
		d.use(p)
		d.pdf.Text(x, y, words)
	}}
}

func (d *document) printable(words string) string {
	shown := strings.Map(func(r rune) rune {
		if d.advance(sans, r) < 0 {
			return '□'
		}
		return r
	}, words)
	const mostWarnings = 10
	warning := fmt.Sprintf("the PDF's font lacks letters of %.40q: they are printed as boxes, so write it in Latin letters too", words)
	if shown != words && len(d.warnings) < mostWarnings && !slices.Contains(d.warnings, warning) {
		d.warnings = append(d.warnings, warning)
	}
	return shown
}

func (d *document) use(p pen) {
	if !d.loaded[p.face] {
		d.pdf.AddUTF8FontFromBytes(faces[p.face].name, "", bytes.Clone(faces[p.face].data))
		d.loaded[p.face] = true
	}
	if p.face != d.pen.face || p.size != d.pen.size {
		d.pdf.SetFont(faces[p.face].name, "", p.size*72/25.4)
	}
	d.pdf.SetTextColor(p.colour[0], p.colour[1], p.colour[2])
	d.pen = p
}

func (d *document) stroke(width float64, c colour) {
	if width != d.lineWidth {
		d.pdf.SetLineWidth(width)
	}
	if c != d.lineColour {
		d.pdf.SetDrawColor(c[0], c[1], c[2])
	}
	d.lineWidth, d.lineColour = width, c
}

func (d *document) fill(c colour) { d.pdf.SetFillColor(c[0], c[1], c[2]) }

func (d *document) rule(x1, y1, x2, y2, width float64, c colour) {
	d.stroke(width, c)
	d.pdf.Line(x1, y1, x2, y2)
}
