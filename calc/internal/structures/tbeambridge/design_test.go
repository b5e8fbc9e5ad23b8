package tbeambridge

import (
	"strings"
	"testing"

	"structbook/calc/internal/codes/irc"
	"structbook/calc/internal/expect"
	"structbook/calc/record"
)

func designed(loading string, span, road float64) *record.Record {
	return Structure.Record([]record.Given{{Key: "span", Number: span}, {Key: "carriageway_width", Number: road},
		{Key: "loading", Text: loading}}, record.Cell{}, false)
}

func TestEverySpanPassesAndItsStepsMatchTheSearch(t *testing.T) {
	for _, loading := range []string{"A", "AA", "70R"} {
		for _, road := range []float64{5.3, 7.5, 9.5} {
			for span := 9.0; span <= 30; span += 1.5 {
				r := designed(loading, span, road)
				if r.Status != record.OK {
					t.Errorf("%s, %v by %v m is %s: %v %s", loading, span, road, r.Status, r.Faults, r.Advice)
					continue
				}
				for _, v := range irc.Traffic(loading) {
					var moment, shear float64
					for _, layout := range v.BothWays() {
						moment, shear = max(moment, train(v, layout).GreatestMoment(span).Value), max(shear, train(v, layout).Shear(span, 0).Value)
					}
					expect.Within(t, "the moment of "+v.Name, r.Find(string(v.Kind)+".moment").Value, moment, 1e-3)
					expect.Within(t, "the shear of "+v.Name, r.Find(string(v.Kind)+".shear").Value, shear, 1e-3)
				}
			}
		}
	}
}

func TestRefusalsGiveTheRange(t *testing.T) {
	for _, c := range []struct {
		span, road float64
		want       string
	}{{8.9, 7.5, "from 9 to 30 m"}, {30.1, 7.5, "from 9 to 30 m"}, {16, 9.6, "5.3 m to under 9.6 m"}} {
		if r := designed("AA", c.span, c.road); r.Status != record.Invalid || !strings.Contains(r.Faults[0].Message, c.want) {
			t.Errorf("%v by %v m is %s: %v", c.span, c.road, r.Status, r.Faults)
		}
	}
}

// Timoshenko's Theory of Plates and Shells, Table 8, for a Poisson's ratio of 0.3.
func TestPlateUnderAnEvenLoad(t *testing.T) {
	for _, c := range [][3]float64{{1, 0.0479, 0.0479}, {1.5, 0.0812, 0.0498}, {2, 0.1017, 0.0464}} {
		m1, m2 := plate{1, c[0]}.central(1, c[0])
		expect.Within(t, "the moment across", c[0]*(m1+0.3*m2), c[1], 1e-4)
		expect.Within(t, "the moment along", c[0]*(m2+0.3*m1), c[2], 1e-4)
	}
}

func TestSharesBalanceTheLoad(t *testing.T) {
	for count := 2; count <= 6; count++ {
		k := deck{count: count, spacing: 1.7}
		for _, rule := range []func(int, float64) float64{k.courbon, k.lever} {
			for _, y := range []float64{-5, -0.4, 0, 2.2} {
				var force, moment float64
				for i := range count {
					force, moment = force+rule(i, y), moment+rule(i, y)*k.girder(i)
				}
				expect.Within(t, "the sum of the shares", force, 1, 1e-9)
				expect.Within(t, "their moment", moment, y, 1e-9)
			}
		}
	}
}

func TestCrossGirderOnTwoGirdersIsASimpleBeam(t *testing.T) {
	k := deck{count: 2, spacing: 4}
	var inside, outside extremes
	inside.bear(k, 10, 100, []irc.Wheel{{At: -1, Share: 0.5}, {At: 1, Share: 0.5}})
	expect.Within(t, "the sagging moment", inside.sagging, 10*4*4/8+50*1, 1e-9)
	expect.Within(t, "the shear", inside.shear, 10*2+50, 1e-9)
	outside.bear(k, 10, 100, []irc.Wheel{{At: 2.5, Share: 1}})
	expect.Within(t, "the hogging moment", outside.hogging, 100*0.5, 1e-9)
}

// The figures were worked by a script, for a Class A wheel 0.675 m from the girder and a Class AA wheel on the slab's end.
func TestTorsionAndTheEndsOfTheDeck(t *testing.T) {
	given := []record.Given{{Key: "span", Number: 16}, {Key: "girder_depth", Number: 1600}, {Key: "slab_thickness", Number: 260},
		{Key: "cantilever_root_thickness", Number: 340}, {Key: "girder_width", Number: 350}}
	r := Structure.Record(given, record.Cell{}, false)
	for id, want := range map[string]float64{
		"root.girder_moment": 39.572, "outer_girder.torsion_torque": 27.072, "outer_girder.torsion_moment": 88.724,
		"cantilever.end_moment": 104.351, "cantilever.end_shear": 121.602, "panel.end_shear": 118.669,
	} {
		expect.Within(t, id, r.Find(id).Value, want, 0.01)
	}
	given[len(given)-1].Number = 300
	if r = Structure.Record(given, record.Cell{}, false); r.Find("outer_girder.shear_stress").Value > 1.9 || r.Find("outer_girder.shear_limit").Value <= 1 {
		t.Errorf("a web of 300 mm should pass in shear alone, and fail with the torque: it is %s", r.Status)
	}
}
