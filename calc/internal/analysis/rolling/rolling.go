// Package rolling finds the worst that a train of loads does as it crosses a simply supported span.
package rolling

import (
	"math"
	"slices"
)

// Load is a wheel, an axle or a track.
type Load struct {
	Offset float64 // of its centre, ahead of the train's origin
	Weight float64
	Length float64 // that it is spread over; 0 for a point
}

// Train is loads that move together. A load that is off the span, or partly so, counts for what is on it.
type Train []Load

// Reversed gives the train as it comes from the other end.
func (t Train) Reversed() Train {
	reversed := make(Train, len(t))
	for i, load := range t {
		load.Offset = -load.Offset
		reversed[len(t)-1-i] = load
	}
	return reversed
}

// Placed gives the loads that are on the span with the train's origin at a place, cut to the span. Their offsets
// are then from the left support.
func (t Train) Placed(span, origin float64) Train {
	var placed Train
	for _, load := range t {
		if part := load.between(origin, 0, span); part.Weight != 0 {
			placed = append(placed, part)
		}
	}
	return placed
}

func (l Load) between(origin, from, to float64) Load {
	centre := origin + l.Offset
	start, end := max(centre-l.Length/2, from), min(centre+l.Length/2, to)
	switch {
	case start > end:
		return Load{}
	case l.Length == 0:
		return Load{centre, l.Weight, 0}
	}
	return Load{(start + end) / 2, l.Weight * (end - start) / l.Length, end - start}
}

// Effects gives the moment and the shear at x, with the train's origin at a place. A point load at x counts as being
// just to its right.
func (t Train) Effects(span, origin, x float64) (moment, shear float64) {
	const hair = 1e-9
	for _, load := range t {
		whole := load.between(origin, -hair, span+hair)
		reaction, left := whole.Weight*(span-whole.Offset)/span, load.between(origin, -hair, x-hair)
		moment, shear = moment+reaction*x-left.Weight*(x-left.Offset), shear+reaction-left.Weight
	}
	return moment, shear
}

// Worst is a greatest effect, the section where it acts, and the place of the train's origin for it.
type Worst struct{ Value, At, Origin float64 }

// Moment gives the greatest moment at x.
func (t Train) Moment(span, x float64) Worst {
	return t.search(span, x, func(origin float64) float64 { moment, _ := t.Effects(span, origin, x); return moment })
}

// Shear gives the greatest shear at x, positive as it is near the left support. For the other sign, take the
// Reversed train at span - x.
func (t Train) Shear(span, x float64) Worst {
	return t.search(span, x, func(origin float64) float64 { _, shear := t.Effects(span, origin, x); return shear })
}

// search is exact. An effect is a parabola between the places at which the edge of a load meets x or a support, so
// its peak is at one of those, or at the top of one of the parabolas.
func (t Train) search(span, x float64, effect func(origin float64) float64) Worst {
	var corners []float64
	for _, load := range t {
		for _, point := range [3]float64{0, x, span} {
			if corners = append(corners, point-load.Offset-load.Length/2); load.Length > 0 {
				corners = append(corners, point-load.Offset+load.Length/2)
			}
		}
	}
	slices.Sort(corners)
	worst := Worst{At: x}
	try := func(origin float64) float64 {
		value := effect(origin)
		if value > worst.Value {
			worst.Value, worst.Origin = value, origin
		}
		return value
	}
	for i, corner := range corners {
		if try(corner); i == 0 || corner-corners[i-1] < 1e-6 {
			continue
		}
		middle, step := (corner+corners[i-1])/2, (corner-corners[i-1])/4
		before, at, after := try(middle-step), try(middle), try(middle+step)
		if bend := before - 2*at + after; bend < 0 {
			try(middle + step*math.Max(-2, math.Min(2, (before-after)/(2*bend))))
		}
	}
	return worst
}

// GreatestMoment gives the greatest moment anywhere on the span.
func (t Train) GreatestMoment(span float64) Worst {
	var worst Worst
	from, to := 0.0, span
	for _, steps := range [...]float64{40, 8, 8, 8, 8, 8, 8} { // each pass closes in on the best of the last
		step := (to - from) / steps
		for i := 0.0; i <= steps; i++ {
			if here := t.Moment(span, from+i*step); here.Value > worst.Value*(1+1e-12) {
				worst = here
			}
		}
		from, to = max(from, worst.At-step), min(to, worst.At+step)
	}
	return worst
}

// Envelope gives the greatest moment and shear at sections evenly along the span, for a train that crosses both ways.
func (t Train) Envelope(span float64, sections int) (moments, shears []Worst) {
	back := t.Reversed()
	greater := func(a, b Worst) Worst { return Worst{Value: max(a.Value, b.Value), At: a.At} }
	for i := range sections + 1 {
		x := span * float64(i) / float64(sections)
		moments = append(moments, greater(t.Moment(span, x), back.Moment(span, x)))
		shears = append(shears, greater(t.Shear(span, x), back.Shear(span, x)))
	}
	return moments, shears
}
