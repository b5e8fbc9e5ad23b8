package calc_test

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"structbook/calc"
	"structbook/calc/record"
)

// tank gives the usual problem with some inputs set, as "key=value".
func tank(t testing.TB, id string, inputs ...string) calc.Problem {
	st := calc.Find(id)
	p := usual(t, st)
	for _, input := range inputs {
		key, text, _ := strings.Cut(input, "=")
		p = with(p, typed(t, st, key, text))
	}
	return p
}

// passesWithin checks that a design passes, and that its sizes are under limits.
func passesWithin(t *testing.T, p calc.Problem, limits map[string]float64) {
	t.Helper()
	for key, most := range limits {
		if brief := calc.Brief(p, []string{key}); brief.Status != record.OK {
			t.Errorf("%s is %s: %s %v", describe(p), brief.Status, brief.Governing, brief.Faults)
			return
		} else if !(brief.Values[0] <= most) {
			t.Errorf("%s: %s is %g, which is over %g", describe(p), key, brief.Values[0], most)
		}
	}
}

var tankCodes = []string{"code=1965", "code=2009", "code=2021"}

func TestCircularTanksFromCapacity(t *testing.T) {
	for _, capacity := range []float64{10, 50, 200, 500, 1000, 2000} {
		for _, code := range tankCodes {
			for _, base := range []string{"base=flexible", "base=hinged", "base=fixed"} {
				passesWithin(t, tank(t, "circular-tank", fmt.Sprint("capacity=", capacity), code, base),
					map[string]float64{"wall_thickness": 220 + capacity/6, "floor_thickness": 220 + capacity/5, "floor_projection": 0.6})
			}
		}
	}
}

func TestConicalTanksFromCapacityAndHeight(t *testing.T) {
	for i, capacity := range []float64{50, 150, 350, 600, 1000} {
		for _, height := range []float64{8, 25} {
			for j, zone := range []string{"II", "III", "IV", "V"} {
				passesWithin(t, tank(t, "conical-tank", fmt.Sprint("capacity=", capacity), fmt.Sprint("shaft_height=", height), "seismic_zone="+zone, tankCodes[(i+j)%3]),
					map[string]float64{"shaft_thickness": 320, "cone_bottom_thickness": 300 + capacity/3})
			}
		}
	}
}

func TestRoundTanksThatCannotBeBuilt(t *testing.T) {
	for _, c := range [][]string{ // the structure, the input that is blamed, and any others
		{"circular-tank", "top_dome_rise=7"}, {"circular-tank", "concrete=M20"}, {"circular-tank", "freeboard=1.5", "water_depth=1"},
		{"circular-tank", "wall_thickness=120"}, {"circular-tank", "crack_limit=0.15"},
		{"conical-tank", "top_diameter=5", "shaft_diameter=6"}, {"conical-tank", "bottom_dome_rise=2", "cone_height=2"},
		{"conical-tank", "freeboard=2", "cone_height=1.5"}, {"conical-tank", "raft_diameter=4"},
		{"conical-tank", "inner_shaft_diameter=4", "shaft_diameter=4"}, {"conical-tank", "foundation_depth=0.6", "raft_thickness=900"},
	} {
		key, _, _ := strings.Cut(c[1], "=")
		if brief := calc.Brief(tank(t, c[0], c[1:]...), nil); len(brief.Faults) != 1 || !strings.HasPrefix(brief.Faults[0].Message, key+" ") {
			t.Errorf("%v is %s: %v", c, brief.Status, brief.Faults)
		}
	}
}

func TestCircularTanksInZoneV(t *testing.T) {
	for i, capacity := range []float64{10, 100, 500, 2000} {
		for j, base := range []string{"base=flexible", "base=hinged", "base=fixed"} {
			passesWithin(t, tank(t, "circular-tank", fmt.Sprint("capacity=", capacity), "seismic_zone=V", base, tankCodes[(i+j)%3]),
				map[string]float64{"key_depth": 1.5, "floor_thickness": 250 + capacity/5})
		}
	}
	if brief := calc.Brief(tank(t, "circular-tank", "capacity=500", "seismic_zone=V", "key_depth=0"), nil); brief.Status == record.OK {
		t.Error("with no key, friction alone holds a tank in zone V")
	}
}

// BenchmarkGroundTanks gives the slowest tank of each kind, sized from its capacity and recorded with its drawings.
func BenchmarkGroundTanks(b *testing.B) {
	for _, kind := range [][]string{{"circular-tank"}, {"rectangular-tank"}, {"underground-tank"}, {"underground-tank", "water_table_depth=0"}} {
		b.Run(strings.Join(kind, ","), func(b *testing.B) {
			var slowest time.Duration
			for b.Loop() {
				for _, capacity := range []float64{10, 50, 200, 500, 1000, 2000} {
					for _, code := range tankCodes {
						p, start := tank(b, kind[0], append(kind[1:], fmt.Sprint("capacity=", capacity), code)...), time.Now()
						calc.Run(p)
						slowest = max(slowest, time.Since(start))
					}
				}
			}
			b.ReportMetric(slowest.Seconds(), "s-for-the-slowest")
		})
	}
}
