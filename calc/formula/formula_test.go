package formula_test

import (
	"math"
	"strings"
	"testing"

	"structbook/calc/formula"
)

func parse(t *testing.T, text string) *formula.Formula {
	t.Helper()
	f, err := formula.Parse(text)
	if err != nil {
		t.Fatal(err)
	}
	return f
}

func TestEval(t *testing.T) {
	for text, want := range map[string]float64{
		"-2^2": -4, "2^3^2": 512, "2^-1": 0.5, "1 + 2*3^2": 19, "8/4/2": 1, "7 - 3 - 2": 2, "y = sin(30) + cos(60)": 1,
		"atan(1)": 45, "log(1000)": 3, "max(1, 5, 2)": 5, "up(0.1 + 0.2, 0.1)": 0.3, "down(2.99, 0.25)": 2.75, "nearest(2.86, 0.1)": 2.9,
		"if(1 < 2, 3, 1/0)": 3, "2 >= 3": 0, "pi/acos(0)": math.Pi / 90,
	} {
		if got := parse(t, text).Root.Eval(nil); !(math.Abs(got-want) < 1e-12) {
			t.Errorf("%s gives %v, not %v", text, got, want)
		}
	}
	for _, text := range []string{"min(1, 1/0)", "max(0, sqrt(-1))", "if(ln(-1) > 0, 1, 2)", "sqrt(-1)^0"} {
		if got := parse(t, text).Root.Eval(nil); !math.IsNaN(got) {
			t.Errorf("%s hides its fault, and gives %v", text, got)
		}
	}
}

func TestBracketsComeFromPrecedence(t *testing.T) {
	for text, want := range map[string]string{
		"((a))*(b*c)": "a*b*c", "a - (b - c)": "a-(b-c)", "a/(b*c)": "a/(b*c)", "(a + b)^2": "(a+b)^2", "(a*b) + (c)": "a*b+c",
		"-a^2": "-(a^2)", "a^b^c": "a^(b^c)", "a*-b": "a*(-b)", "a + -b*c": "a+(-b*c)",
	} {
		if got := parse(t, text).Root.String(); got != want {
			t.Errorf("%s is printed as %s, not %s", text, got, want)
		}
	}
	put := parse(t, "x^2 - x").Root.Substitute(func(int) *formula.Node { n, _ := formula.Rounded(-1.23456, 4); return n })
	if got := put.String(); got != "(-1.235)^2-(-1.235)" {
		t.Errorf("a negative number is put in as %s", got)
	}
}

func TestErrorsHaveAColumn(t *testing.T) {
	for text, want := range map[string]string{"a = 1 +": "column 8", "foo(1)": "foo", "sqrt(1, 2)": "arguments", "(1": "bracket", "1 2": "column 3", "if(1, 2, 3)": "comparison"} {
		if _, err := formula.Parse(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s gives %v", text, err)
		}
	}
}

func TestFormat(t *testing.T) {
	for value, want := range map[float64]string{20.25: "20.25", 1234567.8: "1234568", 0.00123456: "0.001235", 150: "150", 1e-15: "0", 2.5e9: "2.500e+09"} {
		if got := formula.Format(value); got != want {
			t.Errorf("%v is shown as %s, not %s", value, got, want)
		}
	}
}

func TestTableNeverClampsSilently(t *testing.T) {
	table := &formula.Table{X: []float64{1, 2, 4}, Y: []float64{10, 20, 10}, HoldsBelow: true}
	if got, ok := table.At(3); got != 15 || !ok {
		t.Errorf("at 3 it gives %v", got)
	}
	if _, rows := table.Working(0); !strings.Contains(rows, "and under") {
		t.Errorf("below its rows it says %q", rows)
	}
	if _, ok := table.At(4.01); ok {
		t.Error("it answers above its last row")
	}
}

// What parses must print as text that parses to the same printed form.
func FuzzParse(f *testing.F) {
	for _, seed := range []string{"M = f*p*(l^3 + b^3)/(12*(l + b))", "-a^-b", "if(a <= b, -1, max(a, 2))", "a - -b*c", strings.Repeat("(", 500), "1..2", "a*(-b/c)"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		first, err := formula.Parse(text)
		if err != nil || len(text) > 150 {
			return
		}
		printed := first.Root.String()
		if again := parse(t, printed).Root.String(); parse(t, again).Root.String() != again {
			t.Errorf("%q is printed as %q, and then as %q", text, printed, again)
		}
		first.Root.Eval(make([]float64, len(first.Symbols)))
	})
}
