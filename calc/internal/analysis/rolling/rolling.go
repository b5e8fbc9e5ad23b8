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
		if part := load.On(span, origin); part.Weight != 0 {
			placed = append(placed, part)
		}
	}
	return placed
}

// hair keeps a load that stands on a support from being rounded off the span.
const hair = 1e-9

// On gives the part of the load that is on the span, as Placed does. It has no weight if none is.
func (l Load) On(span, origin float64) Load {
	if l.Length == 0 {
		return l.between(origin, -hair, span+hair)
	}
	return l.between(origin, 0, span)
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
	for _, load := range t {
		whole := load.On(span, origin)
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
	at, _ := climb(0, span, 40, func(x float64) float64 { return t.Moment(span, x).Value })
	return t.Moment(span, at)
}

// Cross gives the greatest of any effect as the train crosses, and the place of its origin then. It is for effects
// that Moment and Shear cannot find exactly, as when the weight of a load depends on where it stands.
func (t Train) Cross(span float64, effect func(origin float64) float64) (greatest, origin float64) {
	from, to := t.Travel(span)
	origin, greatest = climb(from, to, int(math.Ceil(100*(to-from)/span)), effect)
	return greatest, origin
}

// Travel gives the places of the origin at which the train first touches the span, and last does.
func (t Train) Travel(span float64) (from, to float64) {
	for i, load := range t {
		enters, leaves := -load.Offset-load.Length/2, span-load.Offset+load.Length/2
		if i == 0 {
			from, to = enters, leaves
		}
		from, to = min(from, enters), max(to, leaves)
	}
	return from, to
}

// climb finds the top of a curve that may have several peaks. It closes in on every one that the steps show, since
// the highest step need not lie on the highest peak.
func climb(from, to float64, steps int, curve func(float64) float64) (at, top float64) {
	step, heights := (to-from)/float64(steps), make([]float64, steps+1)
	for i := range heights {
		heights[i] = curve(from + float64(i)*step)
	}
	at, highest := from, slices.Max(heights)
	for i, height := range heights {
		if height <= 0.9*highest || height < heights[max(i-1, 0)] || height < heights[min(i+1, steps)] {
			continue
		}
		here := from + float64(i)*step
		for reach := step / 2; reach > 1e-5*step; reach /= 2 {
			for _, next := range [2]float64{max(from, here-reach), min(to, here+reach)} {
				if there := curve(next); there > height {
					here, height = next, there
				}
			}
		}
		if height > top*(1+1e-9) {
			at, top = here, height
		}
	}
	return at, top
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
