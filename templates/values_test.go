package templates

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"structbook/calc"
	"structbook/calc/record"
)

// readCell gives a cell's value, its first and last values if it is a sweep, or its fault.
func readCell(unit string, form record.Form, c cell) string {
	var p calc.Problem
	newSlot(&record.Input{Key: "x", Unit: unit, Form: form, Max: 9}, "", false).fill(&p, &c, record.Cell{})
	switch {
	case p.Faults != nil:
		return p.Faults[0].Message
	case p.Sweeps != nil:
		sweep := p.Sweeps[0]
		return fmt.Sprintf("%d: %s, %s", sweep.Len(), calc.Typed(sweep.At(0)), calc.Typed(sweep.At(sweep.Len()-1)))
	}
	return calc.Typed(p.Given[0])
}

func TestNumbersAsPeopleTypeThem(t *testing.T) {
	for _, c := range [][3]string{
		{"m", " 6.5 ", "6.5"}, {"m", "6,5", "6.5"}, {"m", "0,125", "0.125"}, {"m", ".5", "0.5"}, {"m", "６．５", "6.5"}, {"m", "−2", "-2"}, {"m", "1e3", "1000"},
		{"m3", "1,50,000 litres", "150"}, {"m3", "1,500,000 L", "1500"}, {"m", "1.234,5", "1234.5"}, {"m", "1,234.5", "1234.5"}, {"m", "1\u202f500", "1500"},
		{"mm", "0.2 m", "200"}, {"m", "1150mm", "1.15"}, {"kN", "30 tonnes", "294.1995"}, {"kN/m2", "1.5 kg/cm2", "147.09975"}, {"kN/m3", "9 kN/m³", "9"},
		{"N/mm2", "250 MPa", "250"}, {"deg", "30°", "30"}, {"%", "25%", "25"}, {"%", "25", "25"}, {"", "25 %", "0.25"}, {"INR/kg", "Rs 80,000.00 per tonne", "80"},
		{"m", "0.1 to 0.7 step 0.1", "7: 0.1, 0.7"}, {"m", "6 TO 7 Step 0,3", "4: 6, 6.9"}, {"mm", "0.15 to 0.3 m step 0.05", "4: 150, 300"}, {"m", "0.3 to 0.6 m step 100 mm", "4: 0.3, 0.6"}, {"m", "2|3 | 4.5", "3: 2, 4.5"},
	} {
		if got := readCell(c[0], record.NumberForm, cell{text: c[1]}); got != c[2] {
			t.Errorf("%q in %s reads as %s, not %s", c[1], c[0], got, c[2])
		}
	}
	if got := readCell("%", record.NumberForm, cell{kind: numberCell, number: 0.25, percent: true}); got != "25" {
		t.Errorf("0.25 shown as per cent reads as %s", got)
	}
	if got := readCell("", record.ChoiceForm, cell{text: "2009.0"}); got != "2009" {
		t.Errorf("the choice 2009.0 reads as %s", got)
	}
	if got := readCell("m", record.ListForm, cell{text: "380; 770 cm"}); got != "3.8; 7.7" {
		t.Errorf("a list reads as %s", got)
	}
}

func TestWhatIsNoNumberIsRefused(t *testing.T) {
	for text, want := range map[string]string{
		"NaN": "not a number", "Inf": "not a number", "1_000": "not a known unit", "0x10": "not a known unit", "#REF!": "not a number", "1e999": "not a number",
		"1/2": "not a known unit", "1,2,3": "not a number", "1,500": "write 1500 for the whole number, or 1.5 for the decimal", "3 kN": "which is a force",
		"6 to 12 step 0": "0 cases", "12 to 6 step 1": "0 cases", "6 to 12 step -1": "0 cases", "6 to 12": "step 0.5", "1 to 2 step 100 mm": "only its step has a unit", "1 to 9 step 0.000001": "8000001 cases", "2 | ": "not a number",
	} {
		if got := readCell("m", record.NumberForm, cell{text: text}); !strings.Contains(got, want) {
			t.Errorf("%q gives %s", text, got)
		}
	}
}

func TestEverySpellingOfADate(t *testing.T) {
	for _, text := range []string{"2026-12-21", "21/12/2026", "12/21/2026", "21.12.26", "21-Dec-2026", "21st December, 2026", "December 21, 2026", "Mon, 21 Dec 2026", "2026-12-21T10:00:00", "21 dec 26"} {
		if got := dateText(&cell{text: text}); got != "21 December 2026" {
			t.Errorf("%q reads as %q", text, got)
		}
	}
	if got := dateText(&cell{kind: numberCell, number: 46377}); got != "21 December 2026" {
		t.Errorf("a serial number reads as %q", got)
	}
	if got := dateText(&cell{text: "01/02/2026"}); got != "01/02/2026" {
		t.Errorf("an ambiguous date is guessed to be %q", got)
	}
}

func FuzzCell(f *testing.F) {
	for _, seed := range []string{"1,50,000 l", "6 to 12 step 0.5", "1|2", "1e308 km", "3; 4 m", "1.500", "1e-999 to 1 step 1e-999", "0,0", "1'000", "1 to 1 step 1e308 km"} {
		f.Add(seed, uint8(0))
	}
	f.Fuzz(func(t *testing.T, text string, kind uint8) {
		var p calc.Problem
		c := cell{text: text}
		newSlot(&record.Input{Key: "x", Unit: "m", Form: record.Form(kind % 4)}, "", kind > 127).fill(&p, &c, record.Cell{})
		dateText(&c)
		if len(p.Sweeps) > 0 {
			if count := p.Sweeps[0].Len(); count < 1 || count > calc.MostCases {
				t.Fatalf("%q has %d cases", text, count)
			}
			p = p.Case(p.Cases() - 1)
		}
		if number := p.Given[0].Number; math.IsNaN(number) || math.IsInf(number, 0) {
			t.Errorf("%q reads as %v", text, number)
		}
	})
}
