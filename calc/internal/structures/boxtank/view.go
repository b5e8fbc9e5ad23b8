package boxtank

import (
	"math"

	"structbook/calc/internal/draw"
	"structbook/calc/record"
)

// view is a window on a drawing, so that one description of a section serves for the whole and for its details.
type view struct {
	*draw.Canvas
	low, high draw.Point
}

func whole(d *draw.Canvas) view {
	return view{d, draw.P(math.Inf(-1), math.Inf(-1)), draw.P(math.Inf(1), math.Inf(1))}
}

func (v view) clamp(p draw.Point) draw.Point {
	return draw.P(min(max(p.X, v.low.X), v.high.X), min(max(p.Y, v.low.Y), v.high.Y))
}

func (v view) shows(p draw.Point) bool { return v.clamp(p) == p }

// meets reports whether the window overlaps the rectangle between two points.
func (v view) meets(a, b draw.Point) bool {
	return max(a.X, b.X) > v.low.X && min(a.X, b.X) < v.high.X && max(a.Y, b.Y) > v.low.Y && min(a.Y, b.Y) < v.high.Y
}

// block draws what the window shows of a rectangle of cut concrete.
func (v view) block(x1, y1, x2, y2 float64) {
	if v.meets(draw.P(x1, y1), draw.P(x2, y2)) {
		low, high := v.clamp(draw.P(x1, y1)), v.clamp(draw.P(x2, y2))
		v.Cut(draw.Rect(low.X, low.Y, high.X, high.Y)...)
		if high.X < x2 {
			v.Break(draw.P(high.X, low.Y), high)
		}
		if high.Y < y2 {
			v.Break(draw.P(low.X, high.Y), high)
		}
		if low.Y > y1 {
			v.Break(low, draw.P(high.X, low.Y))
		}
	}
}

// bar draws what the window shows of a bar whose legs are level or upright.
func (v view) bar(bar record.Bar, points ...draw.Point) {
	for i := 1; i < len(points); i++ {
		if a, b := points[i-1], points[i]; a != b && v.meets(a, b) {
			v.Bar(bar, v.clamp(a), v.clamp(b))
		}
	}
}

func (v view) dots(bar record.Bar, from, to draw.Point) {
	if v.meets(from, to) {
		v.Dots(bar, v.clamp(from), v.clamp(to))
	}
}

// haunch draws a fillet in an inside corner with its bar, which reaches these depths into the two members.
func (v view) haunch(bar record.Bar, at func(x, y float64) draw.Point, intoX, intoY float64) {
	if v.shows(at(0, 0)) {
		v.Cut(at(0, 0), at(haunch, 0), at(0, haunch))
		v.Bar(bar, at(-intoX, haunchBar+intoX), at(haunchBar+intoY, -intoY))
	}
}

func (v view) thickness(from, to draw.Point) {
	if v.shows(from) && v.shows(to) {
		v.Across(from, to)
	}
}

func (v view) note(at draw.Point, words string) {
	if v.shows(at) {
		v.Note(at, words)
	}
}
