package boxtank_test

import (
	"math"
	"strings"
	"testing"

	"structbook/calc/internal/design"
	"structbook/calc/internal/structures/rectangulartank"
	"structbook/calc/internal/structures/undergroundtank"
	"structbook/calc/record"
)

type numbers = map[string]float64

func run(st *design.Structure, code string, inputs numbers) *record.Record {
	given := []record.Given{{Key: "code", Text: code}}
	for key, number := range inputs {
		given = append(given, record.Given{Key: key, Number: number})
	}
	return st.Record(given, record.Cell{}, false)
}

func TestTanksPassFromTheCapacityAlone(t *testing.T) {
	for _, code := range []string{"1965", "2009", "2021"} {
		for _, capacity := range []float64{10, 25, 50, 51, 100, 200, 350, 500, 1000, 2000} {
			for name, r := range map[string]*record.Record{
				"open":        run(rectangulartank.Structure, code, numbers{"capacity": capacity}),
				"dry":         run(undergroundtank.Structure, code, numbers{"capacity": capacity}),
				"waterlogged": run(undergroundtank.Structure, code, numbers{"capacity": capacity, "water_table_depth": 0}),
			} {
				if r.Status != record.OK {
					t.Errorf("%s, %g m3, %s: %s %v %s", name, capacity, code, r.Status, r.Faults, r.Advice)
					continue
				}
				held, wall := r.Find("tank.capacity").Value, r.Find("wall_thickness").Value
				if held < capacity-1e-9 || held > 1.1*capacity || wall > 650 {
					t.Errorf("%s, %g m3, %s: holds %g m3 with walls of %g mm", name, capacity, code, held, wall)
				}
				if length, width := r.Find("length").Value, r.Find("width").Value; length > 30 || length > 6*width {
					t.Errorf("%s, %g m3, %s: it is %g m by %g m", name, capacity, code, length, width)
				}
			}
		}
	}
}

func TestWideTankIsSizedAsCantilevers(t *testing.T) {
	r := run(rectangulartank.Structure, "2009", numbers{"length": 20, "width": 20, "water_depth": 2.7})
	cantilever := math.Sqrt(6000 * 9.81 * 27 / 6 / 2.0)
	if wall := r.Find("wall_thickness").Value; r.Status != record.OK || wall < cantilever || wall > 1.25*cantilever {
		t.Errorf("it is %s with walls of %g mm, where a cantilever needs %.0f", r.Status, wall, cantilever)
	}
}

func TestRequiredToeJustHoldsTheTankDown(t *testing.T) {
	inputs := numbers{"length": 12, "width": 5, "height": 4, "water_table_depth": 0.5, "wall_thickness": 500, "base_thickness": 600, "roof_thickness": 250}
	toe := run(undergroundtank.Structure, "2021", inputs).Find("flotation.projection_required").Value
	inputs["base_projection"] = toe
	if factor := run(undergroundtank.Structure, "2021", inputs).Find("flotation.factor").Value; toe <= 0 || math.Abs(factor-1.25) > 1e-9 {
		t.Errorf("a toe of %g m gives a factor of %g", toe, factor)
	}
}

func TestFootMomentWithTheWaterTablePartWayUp(t *testing.T) {
	const height, table, steps = 3.0, 1.2, 3000
	var want float64
	for i := range steps {
		x := height * (float64(i) + 0.5) / steps
		u := 9.81 * max(0, x-table)
		want += (0.5*(10+18*x-u) + u) * x * (height*height - x*x) / (2 * height * height) * height / steps
	}
	r := run(undergroundtank.Structure, "2021", numbers{"length": 6, "width": 3, "height": height, "water_table_depth": table})
	if got := r.Find("wall.foot_moment_empty").Value; math.Abs(got/want-1) > 1e-5 {
		t.Errorf("%g kN.m/m, where integration gives %g", got, want)
	}
}

func TestWhatCannotBeBuiltIsRefused(t *testing.T) {
	for key, r := range map[string]*record.Record{
		"capacity":       run(rectangulartank.Structure, "2021", numbers{"length": 5, "width": 3}),
		"wall_thickness": run(rectangulartank.Structure, "2021", numbers{"capacity": 20, "wall_thickness": 110}),
		"freeboard":      run(undergroundtank.Structure, "2021", numbers{"capacity": 20, "height": 1.2, "freeboard": 1.2}),
	} {
		if r.Status != record.Invalid || !strings.HasPrefix(r.Faults[0].Message, key) {
			t.Errorf("%s: %s %v", key, r.Status, r.Faults)
		}
	}
}

func TestOpenTanksPassInZoneV(t *testing.T) {
	for _, capacity := range []float64{10, 100, 500, 2000} {
		r := rectangulartank.Structure.Record([]record.Given{{Key: "capacity", Number: capacity}, {Key: "seismic_zone", Text: "V"}}, record.Cell{}, false)
		if r.Status != record.OK {
			t.Errorf("%g m3: %s %v %s", capacity, r.Status, r.Faults, r.Advice)
		}
		if capacity == 100 && r.Find("stability.key_depth") == nil {
			t.Error("100 m3 has no shear key, though friction does not hold it")
		}
	}
}

func TestBlankCoverGrowsForLargeBars(t *testing.T) {
	r := run(rectangulartank.Structure, "2021", numbers{"capacity": 300, "water_depth": 5})
	if cover := r.Find("wall_effective_cover").Value; r.Status != record.OK || cover < 45+r.Find("wall.largest_bar").Value/2 || cover <= 55 {
		t.Errorf("it is %s with a cover of %g mm", r.Status, cover)
	}
}

func TestHorizontalBarsAreDesignedBehindTheVertical(t *testing.T) {
	r := run(rectangulartank.Structure, "2021", numbers{"capacity": 40})
	at := func(id string) float64 { return r.Find(id).Value }
	most := at("wall_thickness") - at("wall_effective_cover") - (at("long_wall.inner_bar_size")+at("long_wall.corner_bar_size"))/2
	if depth := at("long_wall.corner_depth"); depth > most {
		t.Errorf("their depth is taken as %g mm, and is %g mm", depth, most)
	}
}

// The floor is integrated as a free beam on elastic soil, from its middle out, under the walls' weight.
func TestFloorMomentCoversABeamOnElasticSoil(t *testing.T) {
	for _, width := range []float64{3, 6, 9, 14, 25} {
		r := run(rectangulartank.Structure, "2021", numbers{"length": 25, "width": width, "water_depth": 3})
		at := func(id string) float64 { return r.Find(id).Value }
		const step = 1e-4
		half, elastic := at("wall.short_span")/2, at("floor.elastic_length")
		edge := half + at("floor.overhang")
		// bend gives the shear and the moment at the edge, and the greatest moment, from the middle's pressure and moment.
		bend := func(pressure, moment, load float64) (shear, last, greatest float64) {
			var gradient float64
			for x := 0.0; x < edge; x += step {
				if x <= half && x+step > half {
					shear += load
				}
				shear -= pressure * step
				moment += shear * step
				gradient += 4 / math.Pow(elastic, 4) * moment * step
				pressure += gradient * step
				greatest = max(greatest, moment)
			}
			return shear, moment, greatest
		}
		v1, m1, _ := bend(1, 0, 0)
		v2, m2, _ := bend(0, 1, 0)
		v, m, _ := bend(0, 0, at("floor.wall_load"))
		_, _, want := bend((v2*m-v*m2)/(v1*m2-v2*m1), (v*m1-v1*m)/(v1*m2-v2*m1), at("floor.wall_load"))
		if got := at("floor.mid_moment_empty"); got < 0.999*want || got > 2.5*want {
			t.Errorf("%g m wide: %g kN.m/m, where the beam has %g", width, got, want)
		}
	}
}
