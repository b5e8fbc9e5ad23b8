package is3370

import (
	"math"
	"testing"

	"structbook/calc/internal/design"
	"structbook/calc/internal/unit"
	"structbook/calc/record"
)

// holds works a block in M30 and Fe500 under an edition, and compares its figures to 0.2 %.
func holds(t *testing.T, code string, block func(s *design.Sheet), want map[string]float64) {
	t.Helper()
	st := design.Define(design.Structure{ID: "test", Inputs: Inputs("Fe500"), Design: func(s *design.Sheet) {
		Begin(s, 100)
		block(s.Part("strip"))
	}})
	r := st.Record([]record.Given{{Key: "code", Text: code}}, record.Cell{}, false)
	for id, value := range want {
		if got := r.Find("strip." + id); got == nil {
			t.Errorf("%s: there is no %s: %v", code, id, r.Faults)
		} else if math.Abs(got.Value-value) > 0.002*value {
			t.Errorf("%s: %s is %g, not %g", code, id, got.Value, value)
		}
	}
}

func given(s *design.Sheet, symbol string, value float64) design.Figure {
	return s.Value("given_"+symbol, "Given", symbol, value, unit.None)
}

// The expected values are model-computed from Annex B, apart from this program: 250 mm thick, with 12 mm bars at
// 125 mm on each face under 45 mm of cover.
func TestCrackWidths(t *testing.T) {
	section := func(s *design.Sheet, faces, limit float64) Cracked {
		return Cracked{Thickness: given(s, "t", 250), Cover: given(s, "c", 51), Steel: given(s, "a", faces*904.8),
			Diameter: given(s, "dia", 12), Spacing: given(s, "s", 125), Limit: given(s, "w", limit)}
	}
	holds(t, "2021", func(s *design.Sheet) { section(s, 1, 0.2).InBending(s, given(s, "M", 25), design.Figure{}) }, map[string]float64{
		"crack_distance": 74.67, "crack_neutral_axis": 60.50, "crack_steel_stress": 154.5, "crack_strain": 0.001057, "crack_stiffening": 0.000478, "crack_width": 0.0988})
	holds(t, "2021", func(s *design.Sheet) { // with the short-term modular ratio
		given(s, "E_c", 2*s.Get("E_c"))
		section(s, 1, 0.2).InBending(s, given(s, "M", 25), design.Figure{})
	}, map[string]float64{"crack_neutral_axis": 45.10, "crack_steel_stress": 150.2, "crack_stiffening": 0.000503, "crack_width": 0.0864})
	holds(t, "2021", func(s *design.Sheet) { section(s, 2, 0.2).InTension(s, given(s, "T", 330)) },
		map[string]float64{"crack_steel_stress": 182.4, "crack_stiffening": 0.000461, "crack_width": 0.1011})
	holds(t, "2021", func(s *design.Sheet) { section(s, 2, 0.1).InTension(s, given(s, "T", 330)) },
		map[string]float64{"crack_stiffening": 1000 * 250 / (200000 * 1809.6)})
}

func TestLeastSteel(t *testing.T) {
	for _, c := range []struct {
		code                    string
		thickness, length, want float64
		elevated, groundSlab    bool
	}{
		{"1965", 100, 10, 240, false, false}, {"1965", 275, 10, 550, false, false}, {"1965", 600, 10, 960, false, false},
		{"2009", 200, 15, 480, false, false}, {"2009", 600, 16, 1750, false, false},
		{"2021", 200, 10, 560, true, false}, {"2021", 200, 21, 700, true, false}, {"2021", 200, 25, 720, false, false},
		{"2021", 250, 10, 300, false, true}, {"2021", 400, 10, 720, false, true}, {"2021", 600, 10, 840, false, true},
	} {
		holds(t, c.code, func(s *design.Sheet) {
			EditionOf(s).LeastSteel(s, Panel{Thickness: given(s, "t", c.thickness), Length: given(s, "l", c.length), Elevated: c.elevated, GroundSlab: c.groundSlab})
		}, map[string]float64{"steel_minimum": c.want})
	}
}

func TestDryFaceDoesNotRaiseTheStressInDirectTension(t *testing.T) {
	const lever = 200 * (1 - 280.0/3/(280.0/3+190)/3)
	holds(t, "1965", func(s *design.Sheet) {
		given(s, "d", 200)
		Y1965.DryFace(s, given(s, "t", 250).Value)
		BendSteel(s, "steel", "Steel", given(s, "M", 20), given(s, "T", 30))
	}, map[string]float64{"steel": (20e6-30e3*75)/(190*lever) + 30e3/150})
}
