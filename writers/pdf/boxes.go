package pdf

import (
	"strings"

	"structbook/calc/formula"
	"structbook/calc/record"
)

// box is something set on a baseline. Sizes are in mm.
type box struct {
	width, up, down float64
	paint           func(x, baseline float64)

	breaks bool // a line may start with it
	blank  bool // a space, which is dropped at the start of a line
}

func gap(width float64) box { return box{width: width} }

func (b box) draw(x, baseline float64) {
	if b.paint != nil {
		b.paint(x, baseline)
	}
}

func (b box) breaking() box { b.breaks = true; return b }

func (b box) raised(by float64) box {
	return box{width: b.width, up: b.up + by, down: b.down - by, paint: func(x, y float64) { b.draw(x, y-by) }}
}

func widthOf(boxes []box) (width float64) {
	for _, b := range boxes {
		width += b.width
	}
	return width
}

// join sets boxes side by side, as one.
func join(boxes ...box) box {
	joined := box{width: widthOf(boxes), paint: func(x, y float64) {
		for _, b := range boxes {
			b.draw(x, y)
			x += b.width
		}
	}}
	for _, b := range boxes {
		joined.up, joined.down = max(joined.up, b.up), max(joined.down, b.down)
	}
	return joined
}

// symbol sets a symbol, with its subscript low.
func (d *document) symbol(p pen, name string) box {
	letter, subscript := formula.Spell(name)
	main := d.text(p.in(italic), letter)
	if subscript == "" {
		return main
	}
	return join(main, d.text(p.in(regular).times(0.72), subscript).raised(-0.2*p.size), gap(0.04*p.size))
}

// words sets the user's text, in which a $ is only a dollar sign.
func (d *document) words(p pen, text string) (boxes []box) {
	const longestWord = 28 // a longer one may be broken anywhere
	for i, word := range strings.Split(text, " ") {
		if i > 0 {
			boxes = append(boxes, box{width: d.advance(p.face, ' ') * p.size, breaks: true, blank: true})
		}
		letters := []rune(word)
		if len(letters) > longestWord {
			d.text(p, word) // so that a warning names the whole word
		}
		for ; len(letters) > longestWord; letters = letters[8:] {
			boxes = append(boxes, d.text(p, string(letters[:8])), gap(0).breaking())
		}
		boxes = append(boxes, d.text(p, string(letters)))
	}
	return boxes
}

// label sets a design's own words, with the symbols between $ signs.
func (d *document) label(p pen, text string) (boxes []box) {
	for _, span := range record.Spans(text) {
		if span.Symbol {
			boxes = append(boxes, d.symbol(p, span.Text))
		} else {
			boxes = append(boxes, d.words(p, span.Text)...)
		}
	}
	return boxes
}

// lines breaks boxes into lines of a width. The later lines are indented by hang.
func lines(boxes []box, width, hang float64) []box {
	var set, current []box
	for start := 0; start < len(boxes); {
		end := start + 1
		for end < len(boxes) && !boxes[end].breaks {
			end++
		}
		run := boxes[start:end]
		if len(current) > 0 && widthOf(current)+widthOf(run) > width {
			if set, current = append(set, join(current...)), []box{gap(hang)}; run[0].blank {
				run = run[1:]
			}
		}
		current, start = append(current, run...), end
	}
	return append(set, join(current...))
}

// block is something that takes the page's width. It paints from its top left corner.
type block struct {
	height float64
	paint  func(x, y float64)

	keep    bool   // with the next block
	newPage bool   //
	header  *block // of its table, to repeat if it starts a page
	floats  bool   // a figure, which what follows may pass
	barrier bool   // the start of a section or a table, which no figure floats past

	sunk float64 // see endingWith
}

type align float64

const (
	left   align = 0
	centre align = 0.5
	right  align = 1
)

// stack sets lines one under another, with a gap between them.
func stack(set []box, width float64, to align, leading float64) block {
	b := block{paint: func(x, y float64) {
		for _, line := range set {
			line.draw(x+float64(to)*(width-line.width), y+leading/2+line.up)
			y += line.up + line.down + leading
		}
	}}
	for _, line := range set {
		b.height += line.up + line.down + leading
	}
	return b
}

const leading = 1.1

func paragraph(boxes []box, width float64, to align) block {
	return stack(lines(boxes, width, 0), width, to, leading)
}

// inset adds room to the left of a block, and above and below it.
func (b block) inset(left, above, below float64) block {
	paint := b.paint
	b.height, b.paint = above+b.height+below, func(x, y float64) { paint(x+left, y+above) }
	return b
}

func (b block) kept() block { b.keep = true; return b }

func space(height float64) block { return block{height: height, paint: func(_, _ float64) {}} }

// together makes one block of several, one under another.
func together(blocks ...block) block {
	all := block{paint: func(x, y float64) {
		for _, b := range blocks {
			b.paint(x, y)
			y += b.height
		}
	}}
	for _, b := range blocks {
		all.height += b.height
	}
	return all
}

// over makes one block of several that share their top.
func over(blocks ...block) block {
	all := block{paint: func(x, y float64) {
		for _, b := range blocks {
			b.paint(x, y)
		}
	}}
	for _, b := range blocks {
		all.height = max(all.height, b.height)
	}
	return all
}

// clipped gives text on one line, shortened with an ellipsis to fit a width.
func (d *document) clipped(p pen, text string, width float64) box {
	set := d.text(p, text)
	for letters := []rune(text); set.width > width && len(letters) > 1; {
		letters = letters[:min(len(letters)-1, int(float64(len(letters))*width/set.width)+1)]
		set = d.text(p, string(letters)+"…")
	}
	return set
}
