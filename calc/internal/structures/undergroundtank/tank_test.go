package undergroundtank

import (
	"math"
	"testing"

	"structbook/calc/internal/expect"
	"structbook/calc/record"
)

type numbers = map[string]float64

func run(t *testing.T, inputs numbers, want record.Status) (*record.Record, func(id string) float64) {
	t.Helper()
	var given []record.Given
	for key, number := range inputs {
		given = append(given, record.Given{Key: key, Number: number})
	}
	r := Structure.Record(given, record.Cell{}, false)
	if r.Status != want {
		t.Fatalf("%v is %s: %v %s", inputs, r.Status, r.Faults, r.Advice)
	}
	return r, func(id string) float64 { return r.Find(id).Value }
}

func TestLargeTankIsWideWithColumns(t *testing.T) {
	for _, capacity := range []float64{400, 1000, 2000, 2500} {
		_, at := run(t, numbers{"capacity": capacity}, record.OK)
		if at("length") > 1.6*at("width") || at("width")/at("bays") > 4 || at("tanks") != 1 || at("tank.net_capacity") < capacity {
			t.Errorf("%g m3: %g by %g m in %g bays holds %g m3", capacity, at("length"), at("width"), at("bays"), at("tank.net_capacity"))
		}
	}
}

func TestWaterloggedTanksAreNarrowAndAllMeasured(t *testing.T) {
	all, at := run(t, numbers{"capacity": 2000, "water_table_depth": 0}, record.OK)
	one, _ := run(t, numbers{"length": at("length"), "width": at("width"), "height": at("height"), "water_table_depth": 0}, record.OK)
	if at("tanks") != 4 || at("bays") != 1 || len(all.Estimate.Items) != len(one.Estimate.Items) {
		t.Fatalf("%g tanks of %g bays", at("tanks"), at("bays"))
	}
	for i, item := range all.Estimate.Items {
		expect.Within(t, item.Member, item.Quantity/one.Estimate.Items[i].Quantity, 4, 1e-9)
	}
}

func TestMiddleOfAWideBaseMustOutweighTheUplift(t *testing.T) {
	r, _ := run(t, numbers{"length": 12, "width": 10, "height": 4, "bays": 3, "water_table_depth": 1, "base_thickness": 700, "base_projection": 3}, record.Fails)
	if !r.Find("flotation.safe").Check.OK || r.Find("flotation.middle").Check.OK {
		t.Error("the toes hold the tank down as a whole, and its middle should still fail")
	}
}

// The figures come from finite-difference models made by script: of the strip, and of the whole base as a plate
// whose four walls settle as one.
func TestWideBaseMeetsFiniteDifferences(t *testing.T) {
	for _, c := range []struct{ wall, base, toe, full, empty, top, pressure, plateFull, plateEmpty float64 }{
		{500, 520, 0.3, -7.11, -71.2, 59.6, 71.3, -6.8, -83.0},
		{1100, 1000, 2, 108.0, -349.9, 17.1, 49.7, 121.8, -385.2},
	} {
		_, at := run(t, numbers{"length": 20, "width": 20, "height": 4, "bays": 5, "wall_thickness": c.wall, "base_thickness": c.base,
			"roof_thickness": 260, "column_size": 350, "base_projection": c.toe}, record.OK)
		for id, want := range (numbers{"frame.strip_moment_full": c.full, "frame.strip_moment_empty": c.empty,
			"base.mid_moment_full": c.top, "base.net_pressure_full": c.pressure}) {
			if got := at(id); math.Abs(got-want) > max(1, 0.01*math.Abs(want)) {
				t.Errorf("toes of %g m: %s is %g, and not %g", c.toe, id, got, want)
			}
		}
		if inner, outer := at("wall.inner_moment"), at("wall.outer_moment"); inner < c.plateFull || outer < -c.plateEmpty {
			t.Errorf("toes of %g m: the walls are designed for only %g and %g kN.m/m", c.toe, inner, outer)
		}
		if pull := -c.plateEmpty/4 - (5*4/2 + 36*4/6.0); at("roof.covering_tension") < pull {
			t.Errorf("toes of %g m: the roof is not tied for %g kN/m", c.toe, pull)
		}
	}
}

// By moment distribution, with an even soil pressure under all of the base, and the water between the walls.
func TestLongToesAddToTheFootMomentOfAFullTank(t *testing.T) {
	_, at := run(t, numbers{"length": 12, "width": 4, "height": 4, "wall_thickness": 900, "base_thickness": 900, "roof_thickness": 300, "base_projection": 2.5}, record.OK)
	const soil, water, share = (2*(90+9.5*5.8/2) + 39.24*4) / 10.8, 39.24, 0.75 / (0.75 + 2/4.9)
	want := water*16/15*(1-share) + (soil*2.95*2.95/2-(soil-water)*4.9*4.9/12)*share
	expect.Within(t, "the inner face's moment", at("wall.inner_greater_moment"), want, 1e-6)
}

func TestLayoutFollowsWhatIsGiven(t *testing.T) {
	for _, c := range []struct {
		inputs              numbers
		tanks, bays, height float64
	}{
		{numbers{"capacity": 2000, "length": 28, "width": 20}, 1, 5, 4},
		{numbers{"length": 12, "width": 8, "height": 3}, 1, 1, 3},
		{numbers{"capacity": 2000, "length": 30, "water_table_depth": 0}, 4, 1, 4},
		{numbers{"capacity": 2000, "width": 20, "water_table_depth": 0}, 6, 1, 4},
		{numbers{"capacity": 200, "tanks": 10}, 10, 1, 2},
	} {
		if _, at := run(t, c.inputs, record.OK); at("tanks") != c.tanks || at("bays") != c.bays || at("height") != c.height {
			t.Errorf("%v: %g tanks of %g bays, %g m high", c.inputs, at("tanks"), at("bays"), at("height"))
		}
	}
}

func TestAGivenRoofIsCheckedWithoutColumns(t *testing.T) {
	_, at := run(t, numbers{"length": 12, "width": 12, "height": 3, "roof_thickness": 250}, record.Fails)
	expect.Within(t, "bays", at("bays"), 1, 0)
}

func TestWaveCanPunchAColumnOutOfTheRoof(t *testing.T) {
	r := Structure.Record([]record.Given{{Key: "capacity", Number: 2000}, {Key: "seismic_zone", Text: "V"}, {Key: "soil_type", Text: "soft"},
		{Key: "roof_thickness", Number: 240}, {Key: "column_size", Number: 450}}, record.Cell{}, false)
	const depth = 240 - 55 - 10
	mean, check := -r.Find("column.wave_load").Value*1000/(4*(450+depth)*depth), r.Find("column.roof_punching")
	if mean < 0.25*math.Sqrt(30) || check.Check.OK {
		t.Errorf("the pull alone gives %g N/mm2, and the check gives %+v", mean, check.Check)
	}
}

func TestWaveThatLiftsTheRoofAddsTopBars(t *testing.T) {
	r := Structure.Record([]record.Given{{Key: "capacity", Number: 350}, {Key: "seismic_zone", Text: "V"}, {Key: "soil_type", Text: "soft"}}, record.Cell{}, false)
	at := func(id string) float64 { return r.Find(id).Value }
	lift := at("seismic.roof_uplift") - 0.9/1.5*(25*at("roof_thickness")/1000+0.5)
	// At collapse, with a lever arm of 0.9 d.
	need := 1.5 * lift * at("base.span") * at("base.span") / 8 * 1e6 / (0.87 * 500 * 0.9 * (at("roof_thickness") - 75))
	if r.Status != record.OK || lift <= 0 || at("roof.top_provided") < need || at("roof.wave_steel") <= at("roof.steel_minimum_face") {
		t.Errorf("it is %s; %g kN/m2 needs %g mm2/m, and has %g", r.Status, lift, need, at("roof.top_provided"))
	}
}
