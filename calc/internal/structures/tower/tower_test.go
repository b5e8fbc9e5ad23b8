package tower

import (
	"math"
	"strconv"
	"strings"
	"testing"

	"structbook/calc/record"
)

// run designs a tower from "key=value" pairs.
func run(pairs ...string) *record.Record {
	var given []record.Given
	for _, pair := range pairs {
		key, text, _ := strings.Cut(pair, "=")
		g := record.Given{Key: key, Text: text}
		if number, err := strconv.ParseFloat(text, 64); err == nil {
			g.Number = number
		}
		given = append(given, g)
	}
	return Structure.Record(given, record.Cell{}, false)
}

func TestEachVoltagePassesFromItsRequiredInputs(t *testing.T) {
	for voltage := range voltages {
		for _, speed := range []string{"33", "44", "55"} {
			if r := run("voltage="+voltage, "wind_speed="+speed); r.Status != record.OK {
				t.Errorf("%s kV at %s m/s is %s: %v %s", voltage, speed, r.Status, r.Faults, r.Advice)
			}
		}
	}
}

// One side of each pair comes from the stiffness method, and the other from statics.
func TestReactionsBalanceTheLoadingTree(t *testing.T) {
	for _, circuits := range []string{"1", "2"} {
		r := run("voltage=132", "wind_speed=47", "circuits="+circuits)
		for _, pair := range []struct {
			truss, statics string
			share          float64
		}{
			{"truss.shear", "normal.base_shear", 1e-8}, {"truss.vertical_load", "normal.vertical_load", 1e-8},
			{"truss.moment", "normal.transverse_moment", 1e-8},
			{"truss.main_thrust", "foot.thrust_force", 0.02}, {"truss.main_lift", "foot.lift_force", 0.02},
		} {
			if got, want := r.Find(pair.truss).Value, r.Find(pair.statics).Value; math.Abs(got/want-1) > pair.share {
				t.Errorf("with %s circuits, %s is %g and %s is %g", circuits, pair.truss, got, pair.statics, want)
			}
		}
	}
}

func TestSlenderLegFailsThoughItCarriesItsLoad(t *testing.T) {
	r := run("voltage=66", "wind_speed=33", "leg_section=ISA 100x100x15", "leg_subdivisions=1")
	if r.Status != record.Fails || r.Governing().ID != "leg.stocky" || !r.Find("leg.buckling").Check.OK {
		t.Errorf("it is %s, by %s", r.Status, r.Governing().ID)
	}
}

func TestUnknownNamesGetTheNearest(t *testing.T) {
	for typed, want := range map[string]string{"conductor=Zebrra": "Zebra", "earth_wire=7/3.5": "7/3.15", "leg_section=ISA 110x110x11": "ISA 110x110x10"} {
		if r := run("voltage=220", "wind_speed=39", typed); len(r.Faults) != 1 || !strings.Contains(r.Faults[0].Message, want) {
			t.Errorf("%s gives %v", typed, r.Faults)
		}
	}
}
