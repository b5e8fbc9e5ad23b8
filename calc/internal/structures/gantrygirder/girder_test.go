package gantrygirder

import (
	"math"
	"slices"
	"strings"
	"testing"

	"structbook/calc/record"
)

func run(span, capacity float64, more ...record.Given) *record.Record {
	return Structure.Record(append(more, record.Given{Key: "span", Number: span}, record.Given{Key: "crane_capacity", Number: capacity},
		record.Given{Key: "crane_span", Number: 15}), record.Cell{}, false)
}

func (p pair) given(more ...record.Given) []record.Given {
	return append(more, record.Given{Key: beamKey, Text: p.beam.Name}, record.Given{Key: channelKey, Text: p.channel.Name})
}

func named(beam, channel string) pair {
	return pairs[slices.IndexFunc(pairs, func(p pair) bool { return p.beam.Name == beam && p.channel.Name == channel })]
}

func TestUsualCranesPass(t *testing.T) {
	for span := 2.0; span <= 8; span += 2 {
		for _, capacity := range []float64{10, 50, 100, 200} {
			if r := run(span, capacity); r.Status != record.OK {
				t.Errorf("%v kN on %v m is %s: %v", capacity, span, r.Status, r.Faults)
			}
		}
	}
}

func TestNoLighterPairPasses(t *testing.T) {
	r := run(4, 20)
	chosen := named(r.Find(beamKey).Input.Text, r.Find(channelKey).Input.Text)
	for _, p := range pairs[:slices.Index(pairs, chosen)] {
		lighter := run(4, 20, p.given()...)
		if lighter.Status != record.Fails || !strings.Contains(lighter.Advice, "The lightest pair that passes is "+chosen.String()) {
			t.Errorf("%s is %s, though %s was chosen: %v", p, lighter.Status, chosen, lighter.Advice)
		}
	}
}

func TestAHeavyCraneNeedsAPlateGirder(t *testing.T) {
	if r := run(12, 500); r.Status != record.Fails || !strings.Contains(r.Advice, "plate girder") {
		t.Errorf("it is %s: %v", r.Status, r.Advice)
	}
}

func TestFormulasAgreeWithTheRolledWheels(t *testing.T) {
	for _, base := range []float64{1, 3.4, 3.6, 7} { // one wheel governs from 3.515 m
		r := run(6, 50, record.Given{Key: "wheel_base", Number: base})
		if formula, rolled := r.Find("wheels.moment_factor").Value, r.Find("wheels.rolled_moment").Value; math.Abs(formula/rolled-1) > 1e-6 {
			t.Errorf("with wheels %v m apart, the formula gives %v and rolling %v", base, formula, rolled)
		}
	}
}

// The plastic modulus is the least first moment of the area about any axis, which thin slices find.
func TestPlasticModulusOfEveryShape(t *testing.T) {
	const slice = 0.1
	for _, p := range []pair{named("ISMB 100", "ISMC 400"), named("ISMB 300", "ISMC 300"), named("ISWB 500", "ISMC 350"), named("ISMB 600", "ISMC 250")} {
		b, c, least := p.beam, p.channel, math.Inf(1)
		width := func(y float64) (w float64) {
			switch y -= c.Web; {
			case y < 0:
				return c.Depth
			case y < b.Flange || y > b.Depth-b.Flange:
				w = b.Width
			default:
				w = b.Web
			}
			if y < c.Width-c.Web {
				w += 2 * c.Flange
			}
			return w
		}
		for axis := 0.0; axis < b.Depth/2; axis++ {
			var sum float64
			for y := slice / 2; y < b.Depth+c.Web; y += slice {
				sum += width(y) * slice * math.Abs(y-axis)
			}
			least = min(least, sum)
		}
		if got := run(2, 5, p.given()...).Find("section.plastic_modulus").Value; math.Abs(got/least-1) > 1e-3 {
			t.Errorf("%s: %v, and slices give %v", p, got, least)
		}
	}
}

func TestAPairThatIsNotCompactStaysElastic(t *testing.T) {
	r := run(6, 100, named("ISWB 500", "ISMC 300").given(record.Given{Key: "yield_stress", Number: 350})...)
	if used, elastic := r.Find("bending.modulus").Value, r.Find("section.elastic_modulus").Value; used != elastic {
		t.Errorf("it uses %v, and the elastic modulus is %v", used, elastic)
	}
}

func TestStiffenersTakeWhatTheWebCannot(t *testing.T) {
	for capacity, designed := range map[float64]bool{100: false, 200: true} {
		r := run(6, capacity, named("ISWB 500", "ISMC 350").given()...)
		if r.Status != record.OK || (r.Find("stiffener.borne") != nil) != designed {
			t.Errorf("%v kN is %s; bearing stiffeners wanted: %v", capacity, r.Status, designed)
		}
	}
}

// The stop is a lever about the bottom flange: 150 kN acts 365.65 mm above the top flange, which is 485.3 mm above that one.
func TestEndStopAndSeatTakeTheBuffer(t *testing.T) {
	r := run(6, 100, named("ISWB 500", "ISMC 350").given(record.Given{Key: "buffer_force", Number: 100})...)
	if got, want := r.Find("stop.pull").Value, 150*(365.65+485.3)/485.3; r.Status != record.OK || math.Abs(got-want) > 1e-6 {
		t.Errorf("it is %s, with a pull of %v kN, not %v", r.Status, got, want)
	}
	r = run(6, 100, named("ISWB 500", "ISMC 350").given(record.Given{Key: "buffer_force", Number: 200})...)
	if bolts := r.Find("seat.bolt_count").Value; r.Status != record.Fails || bolts != 8 {
		t.Errorf("with twice the force it is %s, on %v bolts", r.Status, bolts)
	}
}
