package draw

import (
	"strings"
	"sync"

	"codeberg.org/go-fonts/dejavu/dejavusans"
	"golang.org/x/image/font"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"

	"structbook/calc/record"
)

// Lettering, in mm of paper.
const (
	textSize = 2.4
	lineStep = 3.0
)

var sans = sync.OnceValue(func() *sfnt.Font {
	parsed, err := sfnt.Parse(dejavusans.TTF)
	if err != nil {
		panic(err) // the font is part of the program
	}
	return parsed
})

var advances sync.Map // rune to its width in ems

func textWidth(text string) float64 {
	var ems float64
	for _, r := range text {
		known, found := advances.Load(r)
		if !found {
			const em = 1000
			var buffer sfnt.Buffer
			glyph, _ := sans().GlyphIndex(&buffer, r) // a missing glyph is the empty box, which has a width
			advance, _ := sans().GlyphAdvance(&buffer, glyph, fixed.I(em), font.HintingNone)
			known = float64(advance) / 64 / em
			advances.Store(r, known)
		}
		width, _ := known.(float64)
		ems += width
	}
	return ems * textSize
}

// wrap breaks text into lines of at most a width, where it has spaces.
func wrap(text string, width float64) []string {
	var lines []string
	for i, word := range strings.Split(record.Plain(text), " ") {
		if last := len(lines) - 1; i > 0 && textWidth(lines[last]+" "+word) <= width {
			lines[last] += " " + word
		} else {
			lines = append(lines, word)
		}
	}
	return lines
}

// paper is a drawing being laid out, in mm of paper.
type paper struct {
	paths []record.Path
	texts []record.Text
}

func (p *paper) line(layer record.Layer, points ...Point) {
	p.paths = append(p.paths, record.Path{Layer: layer, Points: points})
}

func (p *paper) solid(layer record.Layer, points ...Point) {
	p.paths = append(p.paths, record.Path{Layer: layer, Points: points, Closed: true, Fill: record.SolidFill})
}

func (p *paper) arrowhead(layer record.Layer, tail, head Point, length float64) {
	back := Times(Unit(Sub(tail, head)), length)
	side := P(-back.Y*0.22, back.X*0.22)
	p.solid(layer, head, Add(Add(head, back), side), Sub(Add(head, back), side))
}

func lettering(text string, start Point) record.Text {
	return record.Text{Text: text, At: start, Size: textSize, Width: textWidth(text)}
}

func centred(text string, centre Point, upright bool) record.Text {
	t := lettering(record.Plain(text), centre)
	if t.Upright = upright; upright {
		t.At = Add(centre, P(0.3*textSize, -t.Width/2))
	} else {
		t.At = Add(centre, P(-t.Width/2, -0.3*textSize))
	}
	return t
}

func (p *paper) isFree(t record.Text) bool {
	const gap = 0.25
	low, high := t.Box()
	for _, other := range p.texts {
		if l, h := other.Box(); low.X < h.X+2*gap && l.X < high.X+2*gap && low.Y < h.Y+gap && l.Y < high.Y+gap {
			return false
		}
	}
	return true
}

// place sets text where it is, or else at the first free place in a direction; with no direction, up and down in turn.
func (p *paper) place(t record.Text, away Point) {
	start := t.At
	for try := 1.0; !p.isFree(t); try++ {
		if t.At = Add(start, Times(away, try)); away == (Point{}) {
			t.At.Y += try / 2 * float64(1-2*(int(try)%2))
		}
	}
	p.texts = append(p.texts, t)
}

func (p *paper) bounds() box {
	var b box
	for _, path := range p.paths {
		b.holdPath(path)
	}
	for _, t := range p.texts {
		b.hold(t.Box())
	}
	return b
}

// drawing enlarges the paper to the real size of what it shows.
func (p *paper) drawing(title string, scale float64) *record.Drawing {
	real := func(q Point) Point { return Times(q, scale) }
	b := p.bounds()
	d := &record.Drawing{Title: title, Scale: scale, Min: real(b.low), Max: real(b.high), Paths: p.paths, Texts: p.texts}
	for i := range d.Paths {
		d.Paths[i].Points, d.Paths[i].Radius = Map(d.Paths[i].Points, real), d.Paths[i].Radius*scale
	}
	for i := range d.Texts {
		t := &d.Texts[i]
		t.At, t.Size, t.Width = real(t.At), t.Size*scale, t.Width*scale
	}
	return d
}
