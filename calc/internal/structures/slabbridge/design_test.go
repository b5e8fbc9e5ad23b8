package slabbridge

import (
	"math"
	"strings"
	"testing"

	"structbook/calc/internal/analysis/rolling"
	"structbook/calc/internal/codes/irc"
	"structbook/calc/record"
)

func designed(loading string, span, road float64) *record.Record {
	return Structure.Record([]record.Given{{Key: "clear_span", Number: span}, {Key: "carriageway_width", Number: road},
		{Key: "loading", Text: loading}}, record.Cell{}, false)
}

// The steps for the governing place must give what the search found there, and the search must miss nothing.
func TestEverySpanPassesAndItsStepsMatchSmallSteps(t *testing.T) {
	for _, loading := range []string{"AA", "70R"} {
		for _, road := range []float64{5.3, 7.5, 9.5} {
			for _, span := range []float64{2.76, 3, 4, 5, 6, 7, 8, 9, 10, 11, 11.6} {
				r := designed(loading, span, road)
				if r.Status != record.OK {
					t.Fatalf("%s, %v by %v m is %s: %v %s", loading, span, road, r.Status, r.Faults, r.Advice)
				}
				for _, v := range irc.Traffic(loading) {
					for _, e := range []effect{moment, shear} {
						if got, want := r.Find(string(v.Kind)+"."+e.id).Value, stepped(r, v, e); got < want*(1-1e-6) || got > want*1.01 {
							t.Errorf("%s, %v by %v m: the %s is %v, and steps of 10 mm give %v", v.Name, span, road, e.id, got, want)
						}
					}
				}
			}
		}
	}
}

func stepped(r *record.Record, v irc.Vehicle, e effect) (greatest float64) {
	value := func(id string) float64 { return r.Find(id).Value }
	ways := v.Abreast(value("traffic.passing_distance"))
	c := &crossing{Vehicle: v, wheels: irc.Moved(ways[len(ways)-1], value("kerb_width")), trains: float64(len(ways)),
		span: value("slab.effective_span"), deck: value("deck.width"), alpha: value("slab.width_coefficient"),
		thickness: value("slab_thickness") / 1000, coat: value("wearing_coat_thickness") / 1000, impact: 1 + value(string(v.Kind)+".impact")/100}
	var loads rolling.Train
	for _, layout := range v.BothWays() {
		for origin, to := c.train(layout).Travel(c.span); origin < to; origin += 0.01 {
			loads = c.perMetre(loads, layout, origin)
			greatest = math.Max(greatest, e.of(c, loads))
		}
	}
	return greatest
}

func TestRefusalsGiveTheRange(t *testing.T) {
	for _, c := range []struct {
		span, road float64
		want       string
	}{{2.5, 7.5, "from 3 to 12 m"}, {11.9, 7.5, "from 3 to 12 m"}, {6, 9.6, "5.3 m to under 9.6 m"}, {6, 5, "from 5.3 to 9.6 m"}} {
		if r := designed("AA", c.span, c.road); r.Status != record.Invalid || !strings.Contains(r.Faults[0].Message, c.want) {
			t.Errorf("%v by %v m is %s: %v", c.span, c.road, r.Status, r.Faults)
		}
	}
}

func TestEdgeStripTakesTheVehiclesShear(t *testing.T) {
	const load, vehicle = 25*0.8 + 2/0.6 + 4, 80.97 // under a kerb on a slab of 500 mm; Class AA wheeled
	r := designed("AA", 6, 7.5)
	if got, want := r.Find("edge.with_vehicle_shear_stress").Value, (load*3.2+vehicle)/747.5; math.Abs(got-want) > 1e-4 {
		t.Errorf("the stress is %v, not %v", got, want)
	}
}
