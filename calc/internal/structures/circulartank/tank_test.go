package circulartank

import (
	"math"
	"slices"
	"testing"

	"structbook/calc/record"
)

// The expected figures are model-computed, by a script that shares no code with the design.

type numbers = map[string]float64

func designed(base, zone string, sizes numbers) *record.Record {
	given := []record.Given{{Key: "base", Text: base}, {Key: "seismic_zone", Text: zone}}
	for key, number := range sizes {
		given = append(given, record.Given{Key: key, Number: number})
	}
	return Structure.Record(given, record.Cell{}, false)
}

// expect allows a figure to be a share over its expected value, and only rounding under it.
func expect(t *testing.T, r *record.Record, over float64, figures numbers) {
	t.Helper()
	for id, want := range figures {
		if line := r.Find(id); line == nil || line.Value < 0.999*want || line.Value > (1+over)*want {
			t.Errorf("%s is %+v, and should be %g %v", id, line, want, r.Faults)
		}
	}
}

var (
	squat = numbers{"capacity": 500, "wall_thickness": 250, "floor_thickness": 300, "top_ring_width": 300, "top_ring_depth": 300}
	tall  = numbers{"capacity": 100, "water_depth": 8, "wall_thickness": 250, "floor_thickness": 400, "top_ring_width": 300, "top_ring_depth": 300}
)

// The script integrates the wave's pressure along the dome; the design's straight-line forms are a little higher.
func TestWaveOnTheDome(t *testing.T) {
	expect(t, designed("fixed", "V", squat), 0.04, numbers{"wave.room": 0.5095, "wave.uplift": 2.840, "wave.ring_tension": 16.24, "wave.moment": 0.980})
	if r := designed("fixed", "III", squat); r.Find("wave.clears") == nil || r.Find("wave.uplift") != nil {
		t.Error("a wave of 0.45 m is under the dome's springing")
	}
}

func TestATallWallTipsOffASlidingJoint(t *testing.T) {
	expect(t, designed("flexible", "V", squat), 0.001, numbers{"seismic.wall_moment": 2985.2, "joint.stands": 0.4257})
	r := designed("flexible", "V", tall)
	if expect(t, r, 0.001, numbers{"seismic.wall_moment": 2362.4, "joint.stands": 2.368}); r.Status == record.OK {
		t.Error("it should fail")
	}
}

func TestATallWallLiftsItsFloor(t *testing.T) {
	expect(t, designed("hinged", "V", tall), 0.001, numbers{"joint.lift": 153.13, "floor.lifted_moment": 106.18})
}

func TestTheKerbGoesRoundTheWall(t *testing.T) {
	expect(t, designed("flexible", "III", squat), 0.001, numbers{"joint.kerb_diameter": 12.7 + 2*0.25 + 2*0.02 + 0.2})
}

// Fe500 in M30 needs 45.3 diameters. The bar's cut length, less what lies inward of the critical section, must give them.
func TestTopRadialBarsAreAnchored(t *testing.T) {
	for _, base := range []string{"fixed", "flexible"} {
		for _, projection := range []float64{0.25, 0.6} {
			r := designed(base, "IV", numbers{"capacity": 500, "wall_thickness": 250, "floor_projection": projection})
			bar := r.Bars[slices.IndexFunc(r.Bars, func(b record.Bar) bool { return b.Role == "radial, top" })]
			straight := map[string]float64{"fixed": 0.25 + projection - 0.05, "flexible": projection - 0.07}[base]
			if beyond := bar.Length - bar.Legs[0] + straight; beyond < 0.0453*bar.Diameter {
				t.Errorf("%s, projecting %g m: %+v has %g m", base, projection, bar, beyond)
			}
		}
	}
}

func TestAWeakSoilGetsAShallowTank(t *testing.T) {
	r := designed("fixed", "III", numbers{"capacity": 2000, "bearing_capacity": 80})
	if depth := r.Find("water_depth").Value; r.Status != record.OK || math.Abs(depth-4.5) > 1e-9 {
		t.Errorf("it is %s, and %g m deep", r.Status, depth)
	}
}
