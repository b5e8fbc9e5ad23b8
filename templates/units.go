package templates

import (
	"fmt"
	"math"
	"strings"

	"structbook/calc"
)

// measure is a unit: what it measures, and its size in the first unit of that kind.
type measure struct {
	kind string
	size float64
}

// A tonne or kilogram of load is its weight under standard gravity.
const tonne = 9.80665

var measures = func() map[string]measure {
	all := map[string]measure{}
	for kind, sizes := range map[string]map[string]float64{
		"a pure number": {"- no nos none ratio": 1, "% percent pc": 0.01},
		"a length": {"m metre metres meter meters mtr mtrs": 1, "mm millimetre millimetres millimeter millimeters": 1e-3,
			"cm centimetre centimetres": 0.01, "km": 1000, "ft feet foot": 0.3048, "in inch inches": 0.0254},
		"an area":            {"m2 sqm": 1, "mm2 sqmm": 1e-6, "cm2 sqcm": 1e-4},
		"a volume":           {"m3 cum kl kilolitre kilolitres kiloliter kiloliters": 1, "l lt ltr ltrs lit litre litres liter liters": 1e-3, "lakhlitres lakhlitre lakhl": 100},
		"a force":            {"kn": 1, "n": 1e-3, "mn": 1000, "t tf mt ton tons tonne tonnes": tonne, "kg kgf kgs": tonne / 1000},
		"a load on a length": {"kn/m n/mm": 1, "n/m": 1e-3, "t/m": tonne, "kg/m": tonne / 1000, "kg/km": tonne / 1e6},
		"a pressure or stress": {"kn/m2 kn/sqm kpa": 1, "n/m2 n/sqm pa": 1e-3, "n/mm2 n/sqmm mpa mn/m2": 1000, "gpa kn/mm2": 1e6,
			"t/m2 t/sqm tonne/m2 tonnes/m2 ton/m2": tonne, "kg/m2 kg/sqm kgf/m2": tonne / 1000, "kg/cm2 kg/sqcm kgf/cm2 ksc": 10 * tonne, "kg/mm2": 1000 * tonne, "psi": 6.894757293168, "psf": 0.04788025898},
		"a unit weight":    {"kn/m3 kn/cum": 1, "n/m3": 1e-3, "t/m3 t/cum tonne/m3 tonnes/m3 g/cc g/cm3": tonne, "kg/m3 kg/cum kgf/m3": tonne / 1000},
		"a moment":         {"knm kn-m": 1, "nm": 1e-3, "nmm": 1e-6, "tm": tonne},
		"an angle":         {"deg degs degree degrees ° º": 1, "rad radian radians": 180 / math.Pi},
		"a temperature":    {"degc °c c": 1},
		"a speed":          {"m/s m/sec mps": 1, "km/h km/hr kmph kph": 1 / 3.6},
		"a time":           {"s sec": 1},
		"a voltage":        {"kv": 1, "v": 1e-3},
		"a rate by volume": {"inr/m3 inr/cum /m3 /cum": 1},
		"a rate by area":   {"inr/m2 inr/sqm /m2 /sqm": 1},
		"a rate by length": {"inr/m /m": 1},
		"a rate by mass":   {"inr/kg /kg": 1, "inr/t inr/tonne inr/mt /t /tonne /mt": 1e-3, "inr/quintal /quintal": 0.01},
	} {
		for spellings, size := range sizes {
			for spelling := range strings.FieldsSeq(spellings) {
				all[spelling] = measure{kind, size}
			}
		}
	}
	all[""] = all["-"]
	return all
}()

var unitSpellings = strings.NewReplacer("per ", "/", " ", "", ".", "", "·", "", "^", "", "²", "2", "³", "3", "₹", "inr", "rs", "inr", "–", "-", "—", "-", "(", "", ")", "", "[", "", "]", "")

func foldUnit(unit string) string {
	folded := strings.ToLower(unit)
	if _, known := measures[folded]; known {
		return folded
	}
	return unitSpellings.Replace(folded)
}

func isUnit(text string) bool {
	_, known := measures[foldUnit(text)]
	return known && text != ""
}

// conversion gives the factor from the user's unit to an input's. No unit, or a dash, means the input's own.
func conversion(from, to string) (float64, error) {
	if from == "" || from == to {
		return 1, nil
	}
	given, known := measures[foldUnit(from)]
	wanted := measures[foldUnit(to)]
	switch {
	case foldUnit(from) == foldUnit(to) || foldUnit(from) == "-":
		return 1, nil
	case !known && to == "":
		return 0, fmt.Errorf("not a number: %.20q follows it", from)
	case !known:
		return 0, fmt.Errorf("in %.20q, which is not a known unit; use %s", from, to)
	case given.kind != wanted.kind && to == "":
		return 0, fmt.Errorf("in %s, which is %s; it must be a pure number", from, given.kind)
	case given.kind != wanted.kind:
		return 0, fmt.Errorf("in %s, which is %s; it must be in %s or a unit like it", from, given.kind, to)
	}
	return calc.Exact(given.size / wanted.size), nil
}

// splitUnit parts "diameter (m)", "diameter [m]", "diameter, m" or "diameter in m" into the name and the unit.
func splitUnit(heading string) (name, unit string) {
	if at := strings.LastIndexAny(heading, "(["); at > 0 && strings.ContainsAny(heading[len(heading)-1:], ")]") {
		return strings.TrimSpace(heading[:at]), strings.TrimSpace(heading[at+1 : len(heading)-1])
	}
	for _, joint := range []string{", ", " in ", " ", "_"} {
		if at := strings.LastIndex(heading, joint); at > 0 && isUnit(heading[at+len(joint):]) {
			return heading[:at], heading[at+len(joint):]
		}
	}
	return heading, ""
}
