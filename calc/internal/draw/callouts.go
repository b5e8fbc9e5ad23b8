package draw

import (
	"cmp"
	"math"
	"slices"

	"structbook/calc/record"
)

// leader is a callout whose point has been chosen.
type leader struct {
	anchor Point
	lines  []string
	level  bool
	y      float64 // of its first line
}

func (l *leader) height() float64 { return lineStep*float64(len(l.lines)) + 0.7 }

// leaders picks each callout's point: clear of other bars, so that it is plain which is meant; apart from the other
// leaders; and near the lettering.
func leaders(callouts []*callout, zoom float64, overhead bool, width float64) []*leader {
	const mostCandidates = 60
	points := make([][]Point, len(callouts))
	for i, c := range callouts {
		for j := 0; j < len(c.candidates); j += 1 + len(c.candidates)/mostCandidates {
			points[i] = append(points[i], Times(c.candidates[j], zoom))
		}
	}
	order := make([]int, len(callouts))
	for i := range order {
		order[i] = i
	}
	slices.SortStableFunc(order, func(a, b int) int { return len(points[a]) - len(points[b]) }) // the least free first
	var chosen []*leader
	for _, i := range order {
		best, bestScore := Point{}, math.Inf(-1)
		for _, p := range points[i] {
			apart, clear, near := 7.0, 1.5, 0.09*p.X
			if overhead {
				apart, near = width, 0.25*p.Y-0.03*p.X
			}
			for _, other := range chosen {
				gap := Sub(p, other.anchor)
				if overhead {
					gap.Y = gap.X
				}
				apart = min(apart, math.Abs(gap.Y))
			}
			for j := range points {
				for _, q := range points[j] {
					if j != i && math.Abs(p.X-q.X) < clear && math.Abs(p.Y-q.Y) < clear {
						clear = min(clear, Distance(p, q))
					}
				}
			}
			if score := apart + 3*clear + near; score > bestScore {
				best, bestScore = p, score
			}
		}
		if len(points[i]) > 0 {
			chosen = append(chosen, &leader{anchor: best, lines: wrap(callouts[i].text, width), level: callouts[i].level})
		}
	}
	return chosen
}

// column letters the callouts down the right of the drawing, each as near the height of its point as there is room.
func (p *paper) column(all []*leader) {
	x := p.bounds().high.X + 7
	slices.SortStableFunc(all, func(a, b *leader) int { return cmp.Compare(b.anchor.Y, a.anchor.Y) })
	stack(all)
	for range 2 * len(all) {
		swapped := false
		for i := 1; i < len(all); i++ {
			if a, b := all[i-1], all[i]; crosses(a.anchor, P(x-2.5, a.y), b.anchor, P(x-2.5, b.y)) {
				all[i-1], all[i], swapped = b, a, true
				b.y, a.y = a.y, a.y-b.height()
			}
		}
		if !swapped {
			break
		}
	}
	for _, l := range all {
		if l.level {
			p.line(record.DimensionLayer, Add(l.anchor, P(0.8, 0)), P(x-4, l.anchor.Y), P(x-2.5, l.y), P(x-0.8, l.y))
			p.levelSign(P(x-5, l.anchor.Y))
		} else {
			p.line(record.DimensionLayer, l.anchor, P(x-2.5, l.y), P(x-0.8, l.y))
			p.arrowhead(record.DimensionLayer, P(x-2.5, l.y), l.anchor, 1.5)
		}
		p.write(l, x)
	}
}

func (p *paper) levelSign(at Point) {
	p.solid(record.DimensionLayer, at, Add(at, P(-0.9, 1.4)), Add(at, P(0.9, 1.4)))
}

func (p *paper) write(l *leader, x float64) {
	for i, line := range l.lines {
		p.place(lettering(line, P(x, l.y-0.3*textSize-lineStep*float64(i))), P(1, 0))
	}
}

// stack sets the heights of leaders that are sorted from the top. Those that would collide move as one block, to
// the mean of the heights that they want.
func stack(all []*leader) {
	type block struct {
		first, count int
		height, sum  float64 // sum is of the tops that its members ask for
	}
	top := func(b block) float64 { return b.sum / float64(b.count) }
	var blocks []block
	for i, l := range all {
		b := block{i, 1, l.height(), l.anchor.Y}
		for len(blocks) > 0 {
			above := blocks[len(blocks)-1]
			if top(above)-above.height >= top(b) {
				break
			}
			b = block{above.first, above.count + b.count, above.height + b.height, above.sum + b.sum + above.height*float64(b.count)}
			blocks = blocks[:len(blocks)-1]
		}
		blocks = append(blocks, b)
	}
	for _, b := range blocks {
		y := top(b)
		for _, l := range all[b.first : b.first+b.count] {
			l.y, y = y, y-l.height()
		}
	}
}

// overhead letters the callouts above a long, low drawing. Each stands higher than those to its right that it would
// meet, so no leader passes through lettering.
func (p *paper) overhead(all []*leader) {
	floor := p.bounds().high.Y + 2
	slices.SortStableFunc(all, func(a, b *leader) int { return cmp.Compare(b.anchor.X, a.anchor.X) })
	for i, l := range all {
		foot, width := floor, 0.0
		for _, line := range l.lines {
			width = max(width, textWidth(line))
		}
		for _, placed := range all[:i] {
			if placed.anchor.X < l.anchor.X+width+3 {
				foot = max(foot, placed.y+lineStep/2)
			}
		}
		l.y = foot + l.height() - lineStep/2
		p.line(record.DimensionLayer, l.anchor, P(l.anchor.X, l.y), P(l.anchor.X+0.9, l.y))
		if l.level {
			p.levelSign(l.anchor)
		} else {
			p.arrowhead(record.DimensionLayer, P(l.anchor.X, l.y), l.anchor, 1.5)
		}
		p.write(l, l.anchor.X+1.4)
	}
}
