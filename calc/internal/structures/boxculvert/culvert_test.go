package boxculvert

import (
	"math"
	"slices"
	"testing"

	solver "structbook/calc/internal/analysis/frame"
	"structbook/calc/record"
)

func run(span, height float64, more map[string]float64) *record.Record {
	given := []record.Given{{Key: "clear_span", Number: span}, {Key: "clear_height", Number: height},
		{Key: "superimposed_dead_load", Number: 12.8}, {Key: "live_load", Number: 50}}
	for key, number := range more {
		given = append(given, record.Given{Key: key, Number: number})
	}
	return Structure.Record(given, record.Cell{}, false)
}

func hasLinks(r *record.Record) bool {
	return slices.ContainsFunc(r.Bars, func(b record.Bar) bool { return b.Shape == record.Tie })
}

func TestEverySpanIsSizedWithoutLinks(t *testing.T) {
	for _, span := range []float64{0.6, 1, 1.5, 2, 2.5, 3, 3.5, 4, 4.5, 5, 5.5, 6} {
		for _, height := range []float64{0.6, 1.5, 3, 4, 6} {
			var site map[string]float64
			if height >= 10*span { // a slot: its walls are too heavy for the soil that is assumed
				site = map[string]float64{"bearing_capacity": 250}
			}
			if r := run(span, height, site); r.Status != record.OK || hasLinks(r) {
				t.Errorf("%v by %v m is %s: %v %s", span, height, r.Status, r.Faults, r.Advice)
			}
		}
	}
}

func TestGivenBearingCapacityIsGross(t *testing.T) {
	if r := run(6, 6, map[string]float64{"bearing_capacity": 150}); r.Status == record.OK || r.Find("bearing_capacity").Value != 150 {
		t.Errorf("a full 6 m vent on 150 kN/m² is %s", r.Status)
	}
}

func TestGivenSlabsThatAreWeakInShearGetLinks(t *testing.T) {
	r := run(3, 3, map[string]float64{topKey: 325, bottomKey: 325, wallKey: 325, "water_table_depth": 2})
	if r.Status != record.OK || !hasLinks(r) || r.Find(bottomKey).Value != 325 {
		t.Errorf("it is %s, with %v: %s", r.Status, r.Bars, r.Advice)
	}
}

func TestFrameAgreesWithTheStiffnessMethod(t *testing.T) {
	r := run(4.5, 2, map[string]float64{topKey: 400, bottomKey: 600, wallKey: 300})
	l, h := r.Find("frame.span").Value, r.Find("frame.height").Value
	var m solver.Model
	strip := func(thickness float64) solver.Section {
		section := solver.Rectangle(25e6, 1, thickness)
		section.Area *= 1e5 // the hand method has no shortening
		return section
	}
	d, a, farA, farD := m.Node(0, 0, 0), m.Node(0, 0, h), m.Node(l, 0, h), m.Node(l, 0, 0)
	top, bottom := m.Member(a, farA, strip(0.4)), m.Member(d, farD, strip(0.6))
	left, right := m.Member(d, a, strip(0.3)), m.Member(farD, farA, strip(0.3))
	m.Fix(d, 0, 1, 2, 3, 5)
	m.Fix(farD, 1, 2)
	factorised, err := m.Factorise()
	if err != nil {
		t.Fatal(err)
	}
	var weights, soil solver.Load
	weights.Uniform(&m, top, r.Find("dead.top_load").Value)
	weights.Uniform(&m, bottom, -r.Find("dead.bottom_load").Value)
	even := r.Find("earth.even_pressure").Value
	for wall, inward := range map[int]float64{left: 1, right: -1} {
		soil.Along(wall, solver.Vector{inward, 0, 0}, solver.Ordinate{Load: even + r.Find("wall.soil_pressure").Value}, solver.Ordinate{At: h, Load: even})
	}
	for name, load := range map[string]*solver.Load{"dead.": &weights, "earth.": &soil} {
		result := factorised.Solve(load)
		for id, want := range map[string]float64{
			"moment_a": result.Forces(top, 0).My, "moment_b": result.Forces(top, 0.5).My,
			"moment_d": -result.Forces(bottom, 0).My, "moment_c": -result.Forces(bottom, 0.5).My,
			"top_thrust": result.Forces(top, 0.5).Axial,
		} {
			if line := r.Find(name + id); line != nil && math.Abs(line.Value-want) > 1e-3 || line == nil && name == "dead." {
				t.Errorf("%s%s is %+v, and the solver gives %v", name, id, line, want)
			}
		}
	}
}

func TestCrackedSection(t *testing.T) {
	// Without thrust, 500 x² = mA (d - x): x = 100 for mA = 25000 and d = 300.
	if stress, axis := cracked(1e-6, 40e6, 350, 300, 25000); math.Abs(axis-100) > 1e-3 || math.Abs(stress-3) > 1e-4 {
		t.Errorf("bending alone gives %v at %v", stress, axis)
	}
	// Without bars, the thrust passes through the centre of the triangle of stress.
	if stress, axis := cracked(300e3, 300e3*100, 300, 250, 0); math.Abs(axis-150) > 1e-3 || math.Abs(stress-4) > 1e-4 {
		t.Errorf("plain concrete gives %v at %v", stress, axis)
	}
}

// A square frame of one thickness, under a triangular pressure p on both walls, has a moment of -11 pH²/480 at a bottom corner.
func TestAGivenWaterTablePressesOnTheWalls(t *testing.T) {
	site := map[string]float64{topKey: 500, bottomKey: 500, wallKey: 500, coefficientKey: 0.5}
	drained := run(3, 3, site)
	site[waterTableKey] = 0.25 // on the roof's centre line
	const height, pressure = 3.5, (1 - 0.5) * 9.81 * 3.5
	more := run(3, 3, site).Find("bottom_slab.outer_case_moment_d").Value - drained.Find("bottom_slab.corner_moment").Value
	if want := -11 * pressure * height * height / 480; math.Abs(more-want) > 1e-6 {
		t.Errorf("ground water adds %v kN.m/m, not %v", more, want)
	}
}
