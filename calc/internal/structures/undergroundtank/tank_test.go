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

// Far from its other edge, with no toe and a weightless roof, the base is Hetényi's semi-infinite beam under an end load.
func TestWideBaseMeetsTheSemiInfiniteBeam(t *testing.T) {
	r := Structure.Record([]record.Given{{Key: "length", Number: 30}, {Key: "width", Number: 30}, {Key: "height", Number: 4}, {Key: "bays", Number: 2},
		{Key: "wall_thickness", Number: 200}, {Key: "base_thickness", Number: 300}, {Key: "roof_thickness", Number: 200},
		{Key: "base_projection", Number: 0}, {Key: "subgrade_modulus", Number: 10000}}, record.Cell{}, false)
	at := func(id string) float64 { return r.Find(id).Value }
	const modulus, stiffness = 10000, 27386e3 * 0.027 / 12
	beta, wall := math.Pow(modulus/(4*stiffness), 0.25), 3*27386e3*0.008/(12*4)
	// The wall stands 0.1 m in from the edge, which moves its load and its tilt a little from those of the very end.
	perLoad, perMoment := 2*beta*beta/modulus*(1-2*0.1*beta), 4*beta*beta*beta/modulus*(1-2*0.1*beta)
	want := (at("wall.foot_moment_full") - wall*perLoad*at("wall.load")) / (1 + wall*perMoment)
	expect.Within(t, "the turning corner's moment", at("frame.corner_moment_full"), want, 0.04*math.Abs(want))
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
