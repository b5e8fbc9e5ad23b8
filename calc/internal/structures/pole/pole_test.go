package pole

import (
	"math"
	"strings"
	"testing"

	"structbook/calc/record"
)

// line gives the lab manual's line, with more inputs or others in their place.
func line(more map[string]float64) *record.Record {
	numbers := map[string]float64{"pole_length": 7, "span": 50, "wind_pressure": 1, "conductor_diameter": 7.1, "conductor_tension": 3}
	for key, number := range more {
		numbers[key] = number
	}
	var given []record.Given
	for key, number := range numbers {
		given = append(given, record.Given{Key: key, Number: number})
	}
	return Structure.Record(given, record.Cell{}, false)
}

func TestThinTopFailsInTorsion(t *testing.T) {
	r := line(map[string]float64{"top_width": 125, "base_width": 250, "pole_effective_cover": 30})
	if r.Status != record.Fails || r.Governing().ID != "crossarm.torsion" || !strings.Contains(r.Advice, "top_width") {
		t.Errorf("it is %s, by %s: %s", r.Status, r.Governing().ID, r.Advice)
	}
}

func TestUsualPolesAreSized(t *testing.T) {
	for _, length := range []float64{6, 7.5, 9, 11} {
		for _, tension := range []float64{1, 3, 6} {
			if r := line(map[string]float64{"pole_length": length, "conductor_tension": tension}); r.Status != record.OK {
				t.Errorf("%g m with %g kN is %s: %v %s", length, tension, r.Status, r.Faults, r.Advice)
			}
		}
	}
}

func TestPrismSwaysAsACantilever(t *testing.T) {
	r := line(map[string]float64{"top_width": 300, "base_width": 300, "conductor_height": 5.8})
	const height, wires, wind = 5800.0, 710.0, 0.3 // mm, N and N/mm
	stiffness := 0.35 * 5000 * math.Sqrt(20) * math.Pow(300, 4) / 12
	want := (wires*height*height*height/3 + wind*math.Pow(height, 4)/8) / stiffness
	if got := r.Find("pole.tip_deflection").Value; math.Abs(got/want-1) > 0.002 {
		t.Errorf("it sways %g mm, not %g", got, want)
	}
	if got, want := r.Find("handling.moment").Value, 1.5*25*0.09*3.5*3.5/2; math.Abs(got/want-1) > 1e-9 {
		t.Errorf("lifting bends it by %g kN.m, not %g", got, want)
	}
}

func TestBlockIsNotPricedAsReinforcedConcrete(t *testing.T) {
	var reinforced float64
	for _, item := range line(map[string]float64{"top_width": 300, "base_width": 300}).Estimate.Items {
		if item.Work == record.Concrete {
			reinforced += item.Quantity
		}
	}
	if want := 0.3 * 0.3 * 7; math.Abs(reinforced-want) > 1e-9 {
		t.Errorf("it has %g m³, not %g", reinforced, want)
	}
}
