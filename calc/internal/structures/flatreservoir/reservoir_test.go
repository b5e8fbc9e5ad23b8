package flatreservoir

import (
	"fmt"
	"math"
	"testing"
	"time"

	"structbook/calc/internal/analysis/frame"
	"structbook/calc/internal/members"
	"structbook/calc/record"
)

func blank(capacity, height float64, zone, code string) []record.Given {
	return []record.Given{{Key: "capacity", Number: capacity}, {Key: "staging_height", Number: height}, {Key: "seismic_zone", Text: zone}, {Key: "code", Text: code}}
}

func TestUsualRange(t *testing.T) {
	// The largest tank in zone V comes nearest to these: its joints size the columns, and its floor's moment the wall.
	sensible := map[string]float64{"wall_thickness": 350, "floor_thickness": 500, "column_diameter": 1250, "brace_depth": 900, "raft_side": 18, "raft_beam_depth": 1800}
	turn := 0
	for _, capacity := range []float64{25, 100, 300} {
		for _, height := range []float64{8, 16, 25} {
			for _, zone := range []string{"II", "III", "IV", "V"} {
				code := []string{"2021", "2009", "1965"}[turn%3]
				turn++
				name := fmt.Sprintf("%g m3 on %g m in zone %s, %s", capacity, height, zone, code)
				start := time.Now()
				r := Structure.Record(blank(capacity, height, zone, code), record.Cell{}, true)
				if took := time.Since(start); took > time.Second {
					t.Errorf("%s takes %v", name, took)
				}
				if r.Status != record.OK {
					t.Errorf("%s is %s: %v %s", name, r.Status, r.Faults, r.Advice)
					continue
				}
				for key, most := range sensible {
					if size := r.Find(key).Value; size > most {
						t.Errorf("%s has a %s of %g", name, key, size)
					}
				}
			}
		}
	}
}

// With a load on the centre column alone, each radial rib takes a quarter of it from the column.
func TestGrillageByStatics(t *testing.T) {
	reactions := make([]frame.Six, 5)
	reactions[4][2] = 1000
	ribs, miss, err := newGrillage(9, 3, 4.3, 0.5, 0.4).envelope([]members.StagingBase{{Reactions: reactions}})
	if err != nil || miss > 1e-3 || math.Abs(ribs[radialRib].shear-250) > 0.25 {
		t.Errorf("the shear is %g, the imbalance %g, the error %v", ribs[radialRib].shear, miss, err)
	}
}

// The inner layer of a mesh lies one and a half bars under the clear cover, and the wall's bars need 45 mm too.
func TestCoversSuitTheBars(t *testing.T) {
	for _, capacity := range []float64{25, 150, 300} {
		r := Structure.Record(blank(capacity, 12, "III", "2021"), record.Cell{}, false)
		figure := func(id string) float64 { return r.Find(id).Value }
		if figure("floor.top_cover") < 45+1.5*figure("floor.top_bar_size") || figure("wall_effective_cover") < 45+figure("wall.foot_bar_size")/2 {
			t.Errorf("%g m3: the covers are %g and %g", capacity, figure("floor.top_cover"), figure("wall_effective_cover"))
		}
	}
}

// The wave is 0.18 × 1.5 × 1.75 × (1.36/3.126) × 4 = 0.822 m, and the roof weighs 4.25 kN/m2.
func TestTheRoofIsTiedDown(t *testing.T) {
	r := Structure.Record(blank(150, 12, "V", "2021"), record.Cell{}, false)
	if line := r.Find("wave.lift"); line == nil || math.Abs(line.Value-(1.5*2*9.81*0.522-0.9*4.25)*2) > 0.05 {
		t.Errorf("the pull is %+v", line)
	}
}

// These are the sizes of a published 150 kL tank.
func TestPublishedSizesFail(t *testing.T) {
	given := append(blank(150, 12, "III", "1965"), record.Given{Key: "staging_concrete", Text: "M20"}, record.Given{Key: "soil_type", Text: "soft"},
		record.Given{Key: "brace_heights", List: []float64{2.675, 6.625, 10.575}})
	for key, number := range map[string]float64{"water_unit_weight": 10, "diameter": 8, "water_depth": 3, "roof_thickness": 120, "roof_live_load": 1,
		"roof_beam_width": 200, "roof_beam_depth": 300, "inner_column_diameter": 200, "wall_thickness": 200, "floor_thickness": 250,
		"floor_beam_width": 300, "floor_beam_depth": 600, "ring_beam_width": 300, "gallery_thickness": 125, "column_diameter": 400,
		"brace_width": 250, "brace_depth": 350, "bearing_capacity": 65, "foundation_depth": 3, "raft_side": 8.8, "raft_thickness": 200,
		"raft_beam_width": 300, "raft_beam_depth": 800, "wind_pressure": 1.5} {
		given = append(given, record.Given{Key: key, Number: number})
	}
	r := Structure.Record(given, record.Cell{}, false)
	// Model-computed by a script that solves the shell under the joint's moment. The floor's ratio is 1.23 without that shear's pull.
	for id, want := range map[string]float64{"joint.moment": 12.792, "joint.shear": 30.473, "wall.foot_zero_moment": 0.7, "floor.top_uncracked": 1.3099} {
		if line := r.Find(id); line == nil || math.Abs(line.Value/want-1) > 0.001 {
			t.Errorf("%s is %+v, and should be %g", id, line, want)
		}
	}
	// The model-computed ratios leave out P-Δ, so ours may be a little higher.
	for id, ratio := range map[string]float64{"soil.bearing_lateral": 1.23, "column.axial_stress": 1.28} {
		if line := r.Find(id); line == nil || line.Value < 0.995*ratio || line.Value > 1.05*ratio {
			t.Errorf("%s is %+v, and should fail at about %g", id, line, ratio)
		}
	}
}
