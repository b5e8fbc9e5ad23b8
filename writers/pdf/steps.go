package pdf

import (
	"math"
	"slices"
	"strconv"

	"structbook/calc/formula"
	"structbook/calc/record"
)

func unitAfter(unit string) string { return record.WithUnit("", unit) }

// The columns of the design note, in mm. The lab record has the clause at the right, and no others.
const (
	referenceWidth = 22
	outputWidth    = 28
)

// calculationWidth is the room for the working.
func (d *document) calculationWidth() float64 {
	if d.columnHeads != nil {
		return pageWidth - referenceWidth - outputWidth - 3
	}
	return pageWidth
}

// hand gives the pen of the working. The design note's is smaller, since its column is narrow.
func (d *document) hand() pen {
	if d.book.Style == DesignNote {
		return body.times(0.92)
	}
	return body
}

// endingWith notes how far the block's last line hangs below its baseline, beyond what plain text does.
func (b block) endingWith(line box) block {
	b.sunk = max(0, line.down-0.25*body.size)
	return b
}

// columns sets a piece of working between its reference and its output, as the design note has them.
func (d *document) columns(working block, reference string, output []box) block {
	if d.columnHeads == nil {
		return working
	}
	result := paragraph(output, outputWidth-1.5, left) // beside the last line, where the working ends
	row := over(paragraph(d.words(aside.times(0.94), reference), referenceWidth-1, left).inset(0, 0.6, 0), working.inset(referenceWidth+1.5, 0, 0),
		result.inset(pageWidth-outputWidth+1.5, max(0, working.height-result.height-working.sunk-0.3), 0))
	ruled := over(row, block{paint: func(x, y float64) {
		for _, at := range []float64{referenceWidth, pageWidth - outputWidth} {
			d.rule(x+at, y, x+at, y+row.height, 0.12, grey)
		}
	}})
	ruled.keep, ruled.header = working.keep, d.columnHeads
	return ruled
}

// equation is a step's working: what stands before its first = sign, and the pieces that each start with one.
type equation func(p pen) (head []box, pieces [][]box)

// working sets words and an equation: on one line if they fit; else the words, and under them the equation, broken at
// its = signs; and inside a piece only if that is too long by itself.
func (d *document) working(words []box, eq equation, clause string) block {
	const tab, indent = 58, 7
	width, cite := d.calculationWidth(), box{}
	if d.columnHeads == nil && clause != "" {
		cite = join(gap(3), d.text(aside, clause))
	}
	withClause := func(line box) box { return join(line, gap(width-line.width-cite.width), cite) }
	head, pieces := eq(d.hand())
	whole, label := join(slices.Concat(head, slices.Concat(pieces...))...), join(words...)
	if room := width - cite.width - whole.width; label.width+3 <= room {
		start := max(label.width+3, min(room, tab*width/pageWidth))
		return stack([]box{withClause(join(label, gap(start-label.width), whole))}, width, left, 1.5).endingWith(whole)
	}
	set := lines(words, width-cite.width, 0)
	set[0] = withClause(set[0])
	for p := d.hand(); ; p = p.times(0.92) {
		if broken, fits := breakEquation(eq, p, width, indent); fits || p.size < 1.5 {
			return stack(append(set, broken...), width, left, 1.2).inset(0, 0.2, 0.3).endingWith(broken[len(broken)-1])
		}
	}
}

func breakEquation(eq equation, p pen, width, indent float64) (set []box, fits bool) {
	head, pieces := eq(p)
	hang := indent + min(widthOf(head), 14)
	current := append([]box{gap(indent)}, head...)
	for i, piece := range pieces {
		if i > 0 && widthOf(current)+widthOf(piece) > width {
			set, current = append(set, join(current...)), []box{gap(hang)}
		}
		if current = append(current, piece...); widthOf(current) > width {
			current[len(current)-len(piece)].breaks = false
			broken := lines(current, width, hang+5)
			set, current = append(set, broken[:len(broken)-1]...), broken[len(broken)-1:]
		}
	}
	set = append(set, join(current...))
	return set, !slices.ContainsFunc(set, func(line box) bool { return line.width > width })
}

func (d *document) piece(p pen, sign string, boxes ...box) []box {
	return append(d.sign(p, sign), boxes...)
}

func (d *document) step(r *record.Record, l *record.Line) block {
	var w record.Working
	if l.Formula != nil {
		w = r.Working(l)
	}
	result, _ := formula.Rounded(l.Value, formula.Digits)
	eq := func(p pen) (head []box, pieces [][]box) {
		if l.Formula != nil && l.Lookup == nil && hasSymbol(w.Symbols) {
			pieces = append(pieces, d.piece(p, "=", d.math(p, w.Symbols)...))
		}
		if l.Formula != nil && len(w.Numbers.Args) > 0 && w.Numbers.String() != result.String() {
			pieces = append(pieces, d.piece(p, "=", d.math(p, w.Numbers)...))
		}
		pieces = append(pieces, d.piece(p, "=", d.quantity(p.in(bold), l.Value, l.Unit)))
		for i, test := range w.Since {
			quiet := p.times(0.9).inked(grey)
			pieces = append(pieces, append([]box{d.text(quiet, [2]string{"  since ", " and "}[min(i, 1)])}, d.math(quiet, test)...))
		}
		return []box{d.symbol(p, l.Symbol)}, pieces
	}
	tiny := small.times(0.92)
	output := []box{d.symbol(tiny, l.Symbol), d.text(tiny, " ="), {width: 0.8, breaks: true, blank: true}, d.quantity(tiny, l.Value, l.Unit)}
	return d.columns(d.working(d.label(d.hand(), l.Label), eq, l.Clause), l.Clause, output)
}

// ratioText never shows a failing ratio as 1.00.
func ratioText(ratio float64) string {
	decimals := 2
	for ratio > record.PassingRatio && decimals < 10 && ratio < 1+5*math.Pow10(-decimals-1) {
		decimals++
	}
	return strconv.FormatFloat(ratio, 'f', decimals, 64)
}

func (d *document) verdict(p pen, l *record.Line) box {
	if l.Check.OK {
		return d.text(p.in(bold).inked(green), "OK ("+ratioText(l.Value)+")")
	}
	return d.text(p.in(bold).inked(red), "FAILS ("+ratioText(l.Value)+")")
}

var broken = map[formula.Op]formula.Op{formula.AtMost: formula.Greater, formula.AtLeast: formula.Less}

func (d *document) check(r *record.Record, l *record.Line) block {
	w, values, op := r.Working(l), [2]float64{l.Check.Demand, l.Check.Capacity}, l.Formula.Root.Op
	if op == formula.AtLeast {
		values[0], values[1] = values[1], values[0]
	}
	if !l.Check.OK {
		op = broken[op]
	}
	eq := func(p pen) (_ []box, pieces [][]box) {
		for side, value := range values {
			symbols, numbers := w.Symbols.Args[side], w.Numbers.Args[side]
			var chain [][]box
			if hasSymbol(symbols) {
				chain = append(chain, d.math(p, symbols))
			}
			if shown, _ := formula.Rounded(value, formula.Digits); len(numbers.Args) > 0 && numbers.String() != shown.String() {
				chain = append(chain, d.math(p, numbers))
			}
			for i, link := range append(chain, []box{d.quantity(p.in(bold), value, [2]string{"", l.Unit}[side])}) {
				switch {
				case i > 0:
					link = d.piece(p, "=", link...)
				case side > 0:
					link = slices.Concat([]box{gap(1)}, d.piece(p.in(bold), signs[op], gap(1)), link)
				}
				pieces = append(pieces, link)
			}
		}
		if d.columnHeads == nil {
			last := &pieces[len(pieces)-1]
			*last = append(*last, gap(3), d.verdict(p, l))
		}
		return nil, pieces
	}
	words := append([]box{d.text(d.hand().in(bold), "Check. ")}, d.label(d.hand(), capital(l.Label))...)
	return d.columns(d.working(words, eq, l.Clause), l.Clause, []box{d.verdict(small, l)})
}

// banner sets words on a tint, with a bar down their left.
func (d *document) banner(words []box, width float64, bar, tint colour) block {
	text := paragraph(words, width-5, left).inset(3, 0.7, 0.7)
	return over(block{paint: func(x, y float64) {
		d.fill(tint)
		d.pdf.Rect(x, y, width, text.height, "F")
		d.fill(bar)
		d.pdf.Rect(x, y, 0.9, text.height, "F")
	}}, text).inset(0, 0.8, 0.8)
}

// justSaid reports whether the last step with this symbol, under this heading, was the same step with the same numbers.
// Two shared routines may each work the effective depth, and a hand would write it once.
func (d *document) justSaid(r *record.Record, l *record.Line) bool {
	last := d.said[l.Symbol]
	d.said[l.Symbol] = l
	return last != nil && last.Formula == l.Formula && last.Label == l.Label && last.Value == l.Value &&
		slices.EqualFunc(last.Args, l.Args, func(a, b int) bool { return r.Lines[a].Value == r.Lines[b].Value })
}

// line adds one line of a record's working.
func (d *document) line(r *record.Record, l *record.Line) {
	width, body := d.calculationWidth(), d.hand()
	plain := func(b block) { d.add(d.columns(b, "", nil)) }
	switch l.Kind {
	case record.HeadingLine:
		clear(d.said)
		plain(paragraph(d.label(body.in(bold), l.Label), width, left).inset(0, 2, 0.4).kept())
	case record.TextLine:
		text := paragraph(d.label(body.in(italic), l.Label), width, left).inset(0, 0.5, 0.5)
		text.keep = d.blocks[len(d.blocks)-1].keep // the words under a heading lead in to what follows
		plain(text)
	case record.WarningLine:
		plain(d.banner(d.label(body.inked(amber), "Warning. "+l.Label), width, amber, colour{255, 246, 225}))
	case record.ProvideLine:
		plain(d.banner(d.label(body.in(bold).inked(navy), l.Label), width, navy, pale))
	case record.StepLine, record.ValueLine:
		if !l.Chosen && !d.justSaid(r, l) {
			d.add(d.step(r, l))
		}
	case record.CheckLine:
		d.add(d.check(r, l))
	case record.TableLine:
		d.schedule(l.Label, l.Table)
	case record.DrawingLine:
		d.figure(l.Drawing)
	case record.InputLine, record.MeasureLine, record.SectionLine: // the chapter sets these
	}
}
