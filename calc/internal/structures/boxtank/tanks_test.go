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
