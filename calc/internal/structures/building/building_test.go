package building

import (
	"math"
	"slices"
	"strings"
	"testing"

	"structbook/calc/internal/design"
	"structbook/calc/record"
)

type inputs map[string]any

func (in inputs) given() (given []record.Given) {
	for key, value := range in {
		g := record.Given{Key: key}
		switch value := value.(type) {
		case string:
			g.Text = value
		case []float64:
			g.List = value
		case float64:
			g.Number = value
		case int:
			g.Number = float64(value)
		}
		given = append(given, g)
	}
	return given
}

// run designs a building, and gives its model beside its record.
func run(t *testing.T, in inputs) (*record.Record, *building) {
	t.Helper()
	var b *building
	st := *Structure
	st.Design = func(s *design.Sheet) {
		if worked := work(s); s.Listing() {
			b = worked
		}
	}
	r := st.Record(in.given(), record.Cell{}, false)
	if r.Status == record.Invalid {
		t.Fatal(r.Faults)
	}
	return r, b
}

func expect(t *testing.T, what string, got, want, share float64) {
	t.Helper()
	if !(math.Abs(got-want) <= share*math.Abs(want)+1e-7) {
		t.Errorf("%s is %v, not %v", what, got, want)
	}
}

func uneven(more inputs) inputs {
	more["bays_x"], more["bays_y"] = []float64{4, 3.5, 4, 5}, []float64{4.5, 3, 4.5}
	return more
}

// The reactions are summed here from the feet of the columns, and the loads from the hand calculation.
func TestReactionsBalanceEveryCase(t *testing.T) {
	r, b := run(t, uneven(inputs{"live_load": 5, "bearing_capacity": 300}))
	value := func(id string) float64 { return r.Find(id).Value }
	w, storeys := b.stair.well, float64(b.storeys())
	beams := float64(w.beams()) * w.breadth * 25 * b.width * b.depth
	well, area := w.length*w.breadth, value("gravity.floor_area")
	live := value("gravity.live_total")
	want := map[string][3]float64{
		"DL": {2: value("gravity.dead_total")}, "IL": {2: live},
		"SD":   {2: 2*storeys*value("stair.dead_reaction") + storeys*beams - well*(3*value("slab.floor_dead")+value("slab.roof_dead"))},
		"SL":   {2: 2*storeys*value("stair.live_reaction") - well*live/area},
		"ILx1": {2: live * (3.5 + 5) / 16.5}, "ILy1": {2: live * 3 / 12}, "ILx5": {2: live * (4 + 3.5 + 5) / 16.5},
		"Ex1": {0: -value("seismic.base_shear_x")}, "Ex2": {0: -value("seismic.base_shear_x")}, "Wx": {0: -value("wind.base_shear_x")},
		"Ey1": {1: -value("seismic.base_shear_y")}, "Ey2": {1: -value("seismic.base_shear_y")}, "Wy": {1: -value("wind.base_shear_y")},
		"Rx": {}, "Ry": {}, // their accidental torques
	}
	for _, c := range b.cases {
		if _, _, miss := c.result.Balance(); miss > 1e-8 {
			t.Errorf("%s is out of balance by %v", c.name, miss)
		}
		loads, known := want[c.name]
		for freedom := 0; known && freedom < 3; freedom++ {
			var sum float64
			for _, node := range b.model.nodes[0] {
				sum += c.result.Reaction(node)[freedom]
			}
			expect(t, "the reaction to "+c.name, sum, loads[freedom], 1e-8)
		}
		delete(want, c.name)
	}
	if len(want) > 0 {
		t.Errorf("cases are missing: %v", want)
	}
}

// Slender columns between deep beams sway as a shear building, whose periods are known.
func TestStiffFloorsSwayAsAShearBuilding(t *testing.T) {
	const storeys, height, side, load, bay = 3, 6.0, 0.23, 10.0, 6.0
	_, b := run(t, inputs{"bays_x": []float64{bay}, "bays_y": []float64{bay}, "storeys": storeys, "storey_height": height, "floor_dead_load": load - 0.25,
		"roof_dead_load": load, "live_load": 1, "beam_depth": 1200, "beam_width": 800, "column_size_x": 1000 * side, "column_size_y": 1000 * side})
	stiffness, mass := 4*12*25e6*0.7*math.Pow(side, 4)/12/(height*height*height), load*bay*bay/9.81
	modes := b.cases[len(b.cases)-1].spectrum.modes
	for j := range storeys {
		want := math.Pi / (math.Sqrt(stiffness/mass) * math.Sin(float64(2*j+1)*math.Pi/(2*(2*storeys+1))))
		var alike int
		for _, mode := range modes {
			if math.Abs(mode.Period/want-1) < 0.01 {
				alike++
			}
		}
		if alike != 2 {
			t.Errorf("%d modes have the period %v, which the sway each way should have", alike, want)
		}
	}
}

// The figures are model-computed, by a program written apart from this one.
func TestModesOfTheWorkedExample(t *testing.T) {
	r, b := run(t, uneven(inputs{"ground_storey_height": 3.6, "slab_thickness": 150, "beam_width": 300, "beam_depth": 450, "column_size_x": 450,
		"column_size_y": 500, "live_load": 2, "wind_speed": 44, "bearing_capacity": 200, "stair_span": 4, "stair_waist": 180, "stair_riser": 160, "stair_tread": 280}))
	for id, want := range map[string]float64{"period_x": 0.934, "period_y": 0.908, "modal_mass_x": 84, "modal_mass_y": 82, "base_shear_x": 223, "base_shear_y": 226} {
		expect(t, id, r.Find("dynamic."+id).Value, want, 0.01)
	}
	expect(t, "the period in twist", b.cases[len(b.cases)-1].spectrum.modes[2].Period, 0.719, 0.01)
	for _, c := range b.cases[len(b.cases)-2:] {
		// The first mode rules, so the columns' shears all but add up to the scaled base shear.
		var sum float64
		for _, column := range b.model.columns[:len(b.places)] {
			f := c.spectrum.peaks(column.member, b.model.solver.Solve(b.sideLoad(c.along, nil, nil)))(0)
			sum += [2]float64{f.Vz, f.Vy}[c.along]
		}
		expect(t, "the columns' shear in "+c.name, sum, r.Find("seismic.base_shear_"+c.along.String()).Value, 0.02)
	}
	if r.Status != record.OK {
		t.Errorf("it %s: %s", r.Status, r.Advice)
	}
}

func TestSwappingTheAxesMirrorsTheResults(t *testing.T) {
	long, short := []float64{4, 3.5, 4, 5}, []float64{4.5, 3, 5.5}
	one, first := run(t, inputs{"bays_x": long, "bays_y": short, "column_size_x": 500, "column_size_y": 600, "seismic_zone": "IV", "bearing_capacity": 250})
	two, second := run(t, inputs{"bays_x": short, "bays_y": long, "column_size_x": 600, "column_size_y": 500, "seismic_zone": "IV", "bearing_capacity": 250})
	var compared int
	for _, line := range one.Lines {
		part, _, _ := strings.Cut(line.ID, ".")
		if !line.IsFigure() || !slices.Contains([]string{"gravity", "seismic", "wind", "frame", "dynamic", "beam_x", "beam_y", "footing"}, part) &&
			!strings.HasPrefix(line.ID, "column.factored") {
			continue
		}
		id := strings.NewReplacer("_x", "_y", "_y", "_x").Replace(line.ID)
		if twin := two.Find(id); twin != nil {
			expect(t, id, twin.Value, line.Value, 1e-6)
			compared++
		}
	}
	if compared < 80 {
		t.Errorf("only %d figures have twins", compared)
	}
	for _, m := range first.model.beams {
		twin := second.model.beams[slices.IndexFunc(second.model.beams, func(n *beam) bool {
			return n.level == m.level && n.along == m.along.other() && n.at == place{m.at[1], m.at[0]}
		})]
		expect(t, "the hogging at "+m.at.String(), twin.envelope.hog(), m.envelope.hog(), 1e-6)
		expect(t, "the sagging at "+m.at.String(), twin.envelope.sag(), m.envelope.sag(), 1e-6)
	}
	for level, steel := range first.steel {
		expect(t, "the steel of "+first.levelName(level), second.steel[level], steel, 1e-6)
	}
}

func TestPassesFromTheBaysAloneInEveryZone(t *testing.T) {
	for _, zone := range []string{"II", "III", "IV", "V"} {
		for _, in := range []inputs{uneven(inputs{}), {"bays_x": []float64{6, 6}, "bays_y": []float64{5, 5}}} {
			in["seismic_zone"] = zone
			r, b := run(t, in)
			if r.Status != record.OK {
				t.Errorf("%v %s: %s", in, r.Status, r.Advice)
			}
			if dynamic := r.Find("dynamic.scale_x") != nil; !dynamic && zone != "II" {
				t.Errorf("%v has no dynamic analysis", in)
			}
			var byLevel, scheduled float64
			for _, steel := range b.steel {
				byLevel += steel
			}
			for _, bar := range r.Bars {
				scheduled += bar.Mass()
			}
			expect(t, "the steel of all the levels", byLevel, scheduled, 1e-9)
			everyMemberPasses(t, r, b)
		}
	}
}

func everyMemberPasses(t *testing.T, r *record.Record, b *building) {
	t.Helper()
	var listed int
	for _, line := range r.Lines {
		if line.Table == nil || !strings.HasPrefix(line.Label, "Every ") {
			continue
		}
		for _, row := range line.Table.Rows {
			if listed++; !(row[len(row)-1].Number > 0 && row[len(row)-1].Number <= 1) {
				t.Errorf("%s has the row %v", line.Label, row)
			}
		}
	}
	if listed != b.model.Members() {
		t.Errorf("%d of %d members are listed", listed, b.model.Members())
	}
}

// A twelfth of the long bay would be too deep for the short one to yield in bending.
func TestBeamsSuitACorridor(t *testing.T) {
	r, b := run(t, inputs{"bays_x": []float64{4.5, 4.5}, "bays_y": []float64{6, 2.4, 6}, "bearing_capacity": 400})
	if r.Status != record.OK || b.depth >= 0.5 {
		t.Errorf("it %s with beams %v m deep: %s", r.Status, b.depth, r.Advice)
	}
}

// The flights leave the floor at the end away from the landing, so that end must not be an outer wall.
func TestTheStairStartsFromAFloor(t *testing.T) {
	for _, c := range []struct {
		x, y    []float64
		landing string // its first column, or none if the stair has no place
	}{
		{[]float64{3, 3, 4.5}, []float64{3}, "A4"},
		{[]float64{4.5, 3, 3}, []float64{3}, "A1"},
		{[]float64{3, 3, 3}, []float64{4.5}, ""},
		{[]float64{3, 3, 3}, []float64{6}, "B3"}, // a slab 1.8 m wide lies beyond the trimmer
	} {
		r, b := run(t, inputs{"bays_x": c.x, "bays_y": c.y, "storeys": 2})
		var landing string
		if w := &b.stair.well; w.fits {
			landing = w.columns()[0].String()
		}
		if landing != c.landing || r.Status != record.OK {
			t.Errorf("%v by %v %s with its landing at %q, not %q", c.x, c.y, r.Status, landing, c.landing)
		}
	}
}

// One flight gives 1.5 (9.0242 + 3) 4.5/2 x 1.2 = 48.70 kN to a beam of 4 m, which carries 1.5 (3 + 2.3 x 2.8) kN/m too.
func TestAPlinthBeamCarriesTheStair(t *testing.T) {
	r, _ := run(t, inputs{"bays_x": []float64{4, 4}, "bays_y": []float64{4.5, 4}, "beam_width": 300, "beam_depth": 400, "stair_waist": 220})
	expect(t, "the moment", r.Find("plinth.weight_moment").Value, 14.16*16/10+3*48.70*4/16, 0.001)
}

// A clear span of 5.6 m keeps its outer quarters free of laps, and the links over them are at most 150 mm apart.
func TestBeamsAreLappedClearOfTheirHinges(t *testing.T) {
	_, b := run(t, inputs{"bays_x": []float64{6, 6, 6}, "bays_y": []float64{5}, "storeys": 1, "beam_depth": 600, "column_size_x": 400, "column_size_y": 400})
	l := &b.beamTypeAt(1, place{}, alongX).line
	from, to := l.lapZone(1)
	expect(t, "the start of the zone", from, 6.2+1.4, 1e-9)
	expect(t, "its end", to, 11.8-1.4, 1e-9)
	if l.Links.Spacing.Value > 150 || !l.lapsFit() || b.beamTypeAt(1, place{}, alongY).lap > 0 {
		t.Errorf("the links are at %v, and the laps in the bays %v", l.Links.Spacing.Value, l.lapBays())
	}
}

func TestNarrowBeamsDoNotConfineAJoint(t *testing.T) {
	for sides, want := range map[[2]float64]int{{0.4, 0.4}: 4, {0.6, 0.4}: 2, {0.45, 0.45}: 0} {
		b := building{grid: grid{bays: [2][]float64{{4, 4}, {4, 4}}}, width: 0.3, column: sides}
		if got := b.confinedFaces(place{1, 1}); got != want {
			t.Errorf("beams of 300 confine %d faces of a column %v, not %d", got, sides, want)
		}
	}
}

// The base moment of a low storey is under twice its shear, so the head of a stub 4 m long has more.
func TestADeepStubGovernsItsColumn(t *testing.T) {
	_, b := run(t, inputs{"bays_x": []float64{4, 4}, "bays_y": []float64{4}, "storeys": 2, "storey_height": 2.4, "foundation_depth": 4, "seismic_zone": "V"})
	for _, k := range b.stacks {
		if name := k.lifts[0].Governing.Name; !strings.HasSuffix(name, "below the plinth") {
			t.Errorf("%s is designed for %s", k.name(), name)
		}
	}
}

func TestWhatMustFail(t *testing.T) {
	for id, in := range map[string]inputs{
		"footing.clear":       {"bearing_capacity": 40},
		"basis.special_frame": {"response_reduction": 3},
		"basis.grade":         {"concrete": "M20", "storeys": 5},
		"frame.drift_safe_x":  {"seismic_zone": "V", "beam_depth": 350, "column_size_x": 350, "column_size_y": 350},
	} {
		in["bays_x"], in["bays_y"] = []float64{4.5, 4}, []float64{4}
		if r, _ := run(t, in); r.Status != record.Fails || r.Find(id).Check.OK {
			t.Errorf("%v does not fail %s", in, id)
		}
	}
}

func TestRefusesPastItsLimits(t *testing.T) {
	for words, in := range map[string]inputs{
		"the most is 12":        {"bays_x": slices.Repeat([]float64{4}, 5000), "bays_y": []float64{4}},
		"from 1 to 10":          uneven(inputs{"storeys": 11}),
		"without walls is 40 m": uneven(inputs{"storeys": 10, "storey_height": 4.5}),
	} {
		if r := Structure.Record(in.given(), record.Cell{}, false); r.Status != record.Invalid || !strings.Contains(r.Faults[0].Message, words) {
			t.Errorf("wanted a refusal with %q, and got %s %v", words, r.Status, r.Faults)
		}
	}
}

// BenchmarkFloorArea sizes, records and draws a G+3, and one with ten times its floor area.
func BenchmarkFloorArea(b *testing.B) {
	for _, size := range []struct {
		name string
		x, y int
	}{{"4x3", 4, 3}, {"12x10", 12, 10}} {
		given := inputs{"bays_x": slices.Repeat([]float64{4.5}, size.x), "bays_y": slices.Repeat([]float64{4}, size.y)}.given()
		b.Run(size.name, func(b *testing.B) {
			for b.Loop() {
				if r := Structure.Record(given, record.Cell{}, true); r.Status != record.OK {
					b.Fatal(r.Status, r.Faults, r.Advice)
				}
			}
		})
	}
}

// The bars that lie inside are one 20 mm bar further from the face.
func TestBarsOfTheShorterSpansLoseALayerOfDepth(t *testing.T) {
	_, b := run(t, inputs{"bays_x": []float64{3.5, 3.5}, "bays_y": []float64{4, 4}, "storeys": 1, "beam_width": 300, "beam_depth": 400,
		"column_size_x": 400, "column_size_y": 400})
	for a, want := range [2]float64{400 - 30 - 12 - 20 - 10, 400 - 30 - 12 - 10} {
		expect(t, "a floor beam's depth", b.beamTypeAt(1, place{}, axis(a)).EffectiveDepth.Value, want, 0)
		expect(t, "a plinth beam's depth", b.plinth[a].EffectiveDepth.Value, want, 0)
	}
}
