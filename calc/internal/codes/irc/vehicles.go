// Package irc holds the vehicles and impact of IRC 6, and the working stresses and effective widths of IRC 21.
package irc

import (
	"slices"

	"structbook/calc/internal/design"
	"structbook/calc/internal/unit"
)

// Axle is one axle, or the pair of tracks. Lengths are in m.
type Axle struct {
	At            float64 // behind the first axle
	Load          float64 // kN
	Across, Along float64 // the contact of one wheel
}

// Wheel is one line of wheels, or one track.
type Wheel struct {
	At    float64 // across the deck, m
	Share float64 // of each axle's load
}

// Kind is what the rules for impact and lanes go by. It also leads the ids of a vehicle's figures.
type Kind string

// The kinds of vehicle.
const (
	Tracked Kind = "tracked"
	Wheeled Kind = "wheeled"
	ClassA  Kind = "class_a"
)

// Vehicle is one of the standard vehicles of IRC 6, with a tonne taken as 10 kN.
type Vehicle struct {
	Kind      Kind
	Name      string
	Layouts   [][]Axle // the worst counts: 70R has a train and a bogie
	Wheels    []Wheel  // from its centre line
	Clearance float64  // the least from the face of a kerb to its centre line, m
}

func axles(across, along float64, loads []float64, gaps ...float64) []Axle {
	all, at := make([]Axle, len(loads)), 0.0
	for i, load := range loads {
		if i > 0 {
			at += gaps[i-1]
		}
		all[i] = Axle{at, load, across, along}
	}
	return all
}

func pair(centres float64) []Wheel { return []Wheel{{-centres / 2, 0.5}, {centres / 2, 0.5}} }

var classA = Vehicle{ClassA, "Class A", [][]Axle{{
	{0, 27, 0.2, 0.15}, {1.1, 27, 0.2, 0.15}, {4.3, 114, 0.5, 0.25}, {5.5, 114, 0.5, 0.25},
	{9.8, 68, 0.38, 0.2}, {12.8, 68, 0.38, 0.2}, {15.8, 68, 0.38, 0.2}, {18.8, 68, 0.38, 0.2},
}}, pair(1.8), 1.3}

var traffic = map[string][]Vehicle{
	"A": {classA},
	"AA": {
		{Tracked, "Class AA tracked", [][]Axle{axles(0.85, 3.6, []float64{700})}, pair(2.05), 2.65},
		{Wheeled, "Class AA wheeled", [][]Axle{axles(0.3, 0.15, []float64{200, 200}, 1.2)},
			[]Wheel{{-1.1, 0.1875}, {-0.5, 0.3125}, {0.5, 0.3125}, {1.1, 0.1875}}, 2.45},
		classA,
	},
	"70R": {
		{Tracked, "Class 70R tracked", [][]Axle{axles(0.84, 4.57, []float64{700})}, pair(2.06), 2.65},
		{Wheeled, "Class 70R wheeled", [][]Axle{
			axles(0.86, 0.25, []float64{80, 120, 120, 170, 170, 170, 170}, 3.96, 1.52, 2.13, 1.37, 3.05, 1.37),
			axles(0.86, 0.25, []float64{200, 200}, 1.22),
		}, pair(1.93), 2.595},
		classA,
	},
}

// Traffic gives the vehicles to try for a loading, A, AA or 70R. Class A is always the last. They must not be changed.
func Traffic(loading string) []Vehicle { return traffic[loading] }

// Heaviest gives the heaviest axle of the vehicle's first layout.
func (v Vehicle) Heaviest() Axle {
	return slices.MaxFunc(v.Layouts[0], func(a, b Axle) int { return int(a.Load - b.Load) })
}

// BothWays gives each layout as it travels one way, and the other.
func (v Vehicle) BothWays() [][]Axle {
	var all [][]Axle
	for _, layout := range v.Layouts {
		if all = append(all, layout); len(layout) > 2 { // the shorter ones are symmetrical
			back := slices.Clone(layout)
			slices.Reverse(back)
			for i := range back {
				back[i].At = layout[len(layout)-1].At - back[i].At
			}
			all = append(all, back)
		}
	}
	return all
}

// Passing works p, the distance between the centre lines of two Class A trains on the carriageway C.
func Passing(s *design.Sheet) design.Figure {
	return s.Step("traffic.passing_distance", "Between two Class A trains, centre to centre", "p = 2.3 + min(1.2, C - 4.9)", unit.M).Cite("IRC 6 204")
}

// Abreast gives the ways in which the vehicle may stand across two lanes: alone and, for Class A, as two trains whose
// centre lines are a distance apart. The wheels are measured from the face of a kerb, as near it as they may come.
func (v Vehicle) Abreast(passing float64) [][]Wheel {
	alone := Moved(v.Wheels, v.Clearance)
	if v.Kind != ClassA {
		return [][]Wheel{alone}
	}
	return [][]Wheel{alone, slices.Concat(alone, Moved(alone, passing))}
}

// Moved gives the wheels further across the deck.
func Moved(wheels []Wheel, by float64) []Wheel {
	moved := slices.Clone(wheels)
	for i := range moved {
		moved[i].At += by
	}
	return moved
}

// Play gives how far wheels from Abreast can move across a carriageway before they are as near the other kerb.
func Play(wheels []Wheel, carriageway float64) float64 {
	return max(0, carriageway-wheels[0].At-wheels[len(wheels)-1].At)
}

// Impact works I, in per cent, for a concrete member of a span in m.
func (v Vehicle) Impact(sheet *design.Sheet, span design.Figure) design.Figure {
	text := "I = 450/(6 + max(l, 3))"
	switch v.Kind {
	case Tracked:
		text = "I = min(25, max(10, 25 - 15*(l - 5)/4))"
	case Wheeled:
		text = "I = min(25, 450/(6 + l))"
	case ClassA:
	}
	return sheet.Part("").Bind("l", span).Step("impact", "Impact, "+v.Name, text, unit.Percent).Cite("IRC 6 208").BindIn(sheet, "I")
}

// Heaviness gives the run of neighbouring axles that loads a metre of slab most, when each wheel spreads over a
// width along the road: its whole load, and the distance from its first axle to its last.
func (v Vehicle) Heaviness(width float64) (load, reach float64) {
	for _, layout := range v.Layouts {
		for i, first := range layout {
			sum := 0.0
			for _, last := range layout[i:] {
				if sum += last.Load; sum/(width+last.At-first.At) > load/(width+reach) {
					load, reach = sum, last.At-first.At
				}
			}
		}
	}
	return load, reach
}
