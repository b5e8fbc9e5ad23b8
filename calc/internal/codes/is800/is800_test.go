package is800

import (
	"math"
	"testing"

	"structbook/calc/internal/design"
	"structbook/calc/record"
)

// expect works a block in steel of that yield stress, with these other figures, and compares what it gives.
func expect(t *testing.T, want float64, figures map[string]float64, block func(s *design.Sheet) design.Figure) {
	t.Helper()
	got := math.NaN()
	st := design.Define(design.Structure{ID: "test", Design: func(s *design.Sheet) {
		s.Value("given.yield", "Yield", "f_y", 250, "")
		s.Value("given.ultimate", "Ultimate", "f_u", 410, "")
		for symbol, value := range figures {
			s.Value("given."+symbol, symbol, symbol, value, "")
		}
		Constants(s)
		WeldStress(s)
		Bolt(s)
		got = block(s.Part("test")).Value
	}})
	if r := st.Record(nil, record.Cell{}, false); !(math.Abs(got/want-1) < 0.005) {
		t.Errorf("%v gives %.5g, not %.5g %v", figures, got, want, r.Faults)
	}
}

func TestStrutsMeetTable9c(t *testing.T) {
	for ratio, want := range map[float64]float64{10: 227, 50: 183, 100: 107, 150: 59.2, 200: 36.3} {
		expect(t, want, map[string]float64{"r": ratio}, func(s *design.Sheet) design.Figure { return StrutStress(s, s.Ref("r")) })
	}
}

func TestShearOfStockyAndSlenderWebs(t *testing.T) {
	// 1000 mm webs at 250/√3, at 1 - 0.8 × 0.178 of it, and at the critical 42.98 N/mm2.
	for web, want := range map[float64]float64{20: 2624, 12.5: 1407, 1000.0 / 150: 260.5} {
		expect(t, want, map[string]float64{"D": 1000, "d_w": 1000, "t_w": web}, ShearCapacity)
	}
}

func TestFatigueOnBothSlopes(t *testing.T) {
	for cycles, want := range map[float64]float64{5e6 / 8: 236, 5e6: 118, 5e6 * 32: 59} {
		expect(t, want, map[string]float64{"N": cycles, "gamma_f": 1}, func(s *design.Sheet) design.Figure { return FatigueStrength(s, "plain", 118) })
	}
}

func TestBoltInShearAndBearing(t *testing.T) {
	for plate, want := range map[float64]float64{16: 45.3, 5: 43.5} {
		expect(t, want, map[string]float64{"t_p": plate}, func(s *design.Sheet) design.Figure { return BoltValue(s, s.Ref("t_p")) })
	}
}

func TestFilletSize(t *testing.T) {
	for _, c := range []struct{ thick, thin, flow, want float64 }{{10, 8, 100, 3}, {15, 8, 100, 5}, {21, 8, 100, 6}, {16, 4.8, 100, 4}, {15, 10, 1000, 8}} {
		expect(t, c.want, map[string]float64{"a": c.thick, "b": c.thin, "q": c.flow}, func(s *design.Sheet) design.Figure {
			return Fillet{Parts: [2]design.Figure{s.Ref("a"), s.Ref("b")}, Flow: s.Ref("q")}.Design(s)
		})
	}
}
