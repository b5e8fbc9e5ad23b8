package calc_test

import (
	"flag"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"structbook/calc"
	"structbook/calc/record"
)

var trials = flag.Int("trials", 24, "random problems for each structure")

func mustBeSound(t *testing.T, p calc.Problem) *record.Record {
	t.Helper()
	r := calc.Run(p)
	if found := flaws(r); len(found) > 0 {
		t.Errorf("%s:\n\t%s", describe(p), strings.Join(found[:min(len(found), 6)], "\n\t"))
	}
	st := calc.Find(p.Structure)
	brief := calc.Brief(p, st.KeyFigures)
	if brief.Status != r.Status {
		t.Errorf("%s: is %s when recorded (%v), and %s when not", describe(p), r.Status, r.Faults, brief.Status)
	} else if r.Status != record.Invalid {
		if worst := r.Governing(); worst == nil || brief.Governing != worst.ID || brief.Ratio != worst.Value || brief.Totals != r.Estimate.Totals {
			t.Errorf("%s: recording changes the design: %+v", describe(p), brief)
		}
		for i, id := range st.KeyFigures {
			if line := r.Find(id); line != nil && line.Value != brief.Values[i] || line == nil && p.Name == "usual" {
				t.Errorf("%s: the key figure %s is missing, or differs when it is not recorded", describe(p), id)
			}
		}
	}
	return r
}

func TestWorkedExamples(t *testing.T) {
	eachStructure(t, func(t *testing.T, st *calc.Structure) {
		for _, e := range examples(t, st) {
			r := mustBeSound(t, e.Problem)
			if r.Status == record.Invalid || e.status != "" && r.Status != e.status {
				t.Fatalf("%s is %s: %v %s", e.Name, r.Status, r.Faults, r.Advice)
			}
			for _, want := range e.figures {
				if got := r.Find(want.id); got == nil {
					t.Errorf("%s has no %s", e.Name, want.id)
				} else if got.Unit != want.unit || math.Abs(got.Value-want.value) > want.tolerance {
					t.Errorf("%s: %s is %v %s, not %v %s", e.Name, want.id, got.Value, got.Unit, want.value, want.unit)
				}
			}
		}
	})
}

// chosen gives the problem with what the program sized given back, scaled if it is in mm.
func chosen(t *testing.T, st *calc.Structure, p calc.Problem, r *record.Record, scale float64) calc.Problem {
	for _, l := range r.Lines[:len(st.Inputs)] {
		if !l.Input.Used || l.Input.Origin != record.FromSizing {
			continue
		}
		text := l.Input.Text
		if text == "" && l.Unit == "mm" {
			text = fmt.Sprint(l.Value * scale)
		} else if text == "" {
			text = fmt.Sprint(l.Value)
		}
		p = with(p, typed(t, st, l.ID, text))
	}
	return p
}

func TestSizing(t *testing.T) {
	eachStructure(t, func(t *testing.T, st *calc.Structure) {
		for _, p := range editions(t, st) {
			r := mustBeSound(t, p)
			if r.Status != record.OK {
				t.Fatalf("%s is %s: %v %s", p.Name, r.Status, r.Faults, r.Advice)
			}
			if again := calc.Brief(chosen(t, st, p, r, 1), nil); again.Status != record.OK || !near(again.Totals.Concrete, r.Estimate.Totals.Concrete, 1e-9) {
				t.Errorf("%s with its sizes given back: %+v", p.Name, again)
			}
			halved := chosen(t, st, p, r, 0.5)
			if describe(halved) != describe(chosen(t, st, p, r, 1)) && mustBeSound(t, halved).Status == record.OK {
				t.Errorf("%s passes with its sizes halved", p.Name)
			}
		}
	})
}

// outcome is everything in a record but its data.
func outcome(r *record.Record) string {
	var text strings.Builder
	for _, l := range r.Lines {
		if l.Kind != record.InputLine {
			fmt.Fprintln(&text, l.ID, l.Value, l.Label, l.Table, l.Drawing)
		}
	}
	fmt.Fprintln(&text, r.Status, r.Bars, r.Members)
	return text.String()
}

// others gives values that an input might have in place of the one that it has.
func others(l *record.Line) (texts []string) {
	in := l.Input
	switch {
	case in.Form == record.ChoiceForm:
		choices := slices.DeleteFunc(slices.Clone(in.Choices), func(choice string) bool { return choice == in.Text })
		slices.Reverse(choices)
		return choices[:min(len(choices), 3)]
	case in.Form == record.ListForm:
		return []string{"12; 20", fmt.Sprint(in.Max), fmt.Sprint(math.Sqrt(max(in.Min, 1) * in.Max))}
	case strings.HasSuffix(l.ID, "bar_diameter"):
		return []string{"20", "16"}
	}
	for _, value := range []float64{l.Value*1.2 + 0.01*(in.Max-in.Min), l.Value * 0.8, (in.Min + in.Max) / 2, in.Max, in.Min} {
		if in.Form == record.WholeForm {
			value = 2 * math.Ceil(value/2)
		}
		if value = min(max(value, in.Min), in.Max); value != l.Value || !in.Used {
			texts = append(texts, fmt.Sprint(value))
		}
	}
	return texts
}

func TestEveryInputCounts(t *testing.T) {
	eachStructure(t, func(t *testing.T, st *calc.Structure) {
		for i, p := range editions(t, st) {
			base := calc.Run(p)
			if base.Status == record.Invalid {
				t.Fatal(base.Faults)
			}
			before := outcome(base)
			for _, l := range base.Lines[:len(st.Inputs)] {
				refused := i > 0 // an older edition is tried only for what the current one leaves out
				counts := slices.ContainsFunc(others(&l), func(text string) bool {
					r := calc.Run(with(p, typed(t, st, l.ID, text)))
					if r.Status == record.Invalid {
						refused = true
						return false
					}
					return outcome(r) != before || slices.ContainsFunc(r.Notes, func(note string) bool {
						return strings.Contains(note, "not used") && strings.Contains(note, l.ID)
					})
				})
				if !counts && !refused {
					t.Errorf("%s: %s changes nothing, and the record does not say so", p.Name, l.ID)
				}
			}
		}
	})
}

func randomValue(random *rand.Rand, in record.Input, usual float64) string {
	one := func(usual float64) float64 {
		value := in.Min + (in.Max-in.Min)*math.Pow(random.Float64(), 2)
		switch chance := random.Float64(); {
		case chance < 0.55 && usual != 0:
			value = min(max(usual*math.Exp(0.4*random.NormFloat64()), in.Min), in.Max)
		case chance > 0.95:
			value = in.Min
		case chance > 0.9:
			value = in.Max
		}
		if in.Form == record.WholeForm {
			return math.Round(value)
		}
		return min(max(math.Round(value*100)/100, in.Min), in.Max)
	}
	switch {
	case in.Form == record.ChoiceForm:
		return in.Choices[random.IntN(len(in.Choices))]
	case in.Key == "bar_sizes":
		return []string{"8; 12; 16", "10; 20; 25", "12", "6; 8; 40"}[random.IntN(4)]
	case in.Form == record.ListForm:
		return fmt.Sprint(one(3.5), "; ", one(6))
	}
	return fmt.Sprint(one(usual))
}

func TestRandomInputs(t *testing.T) {
	eachStructure(t, func(t *testing.T, st *calc.Structure) {
		base := calc.Figures(usual(t, st))
		if base.Status == record.Invalid {
			t.Fatal(base.Faults)
		}
		designed := 0
		for trial := range *trials {
			random := rand.New(rand.NewPCG(uint64(trial), uint64(len(st.ID))))
			p, share := usual(t, st), []float64{0, 0.08, 0.25}[trial%3]
			p.Name = fmt.Sprint("trial ", trial)
			for i, in := range st.Inputs {
				if in.Blank == record.Required && in.Example != "" || random.Float64() < share || in.Key == "code" {
					p = with(p, typed(t, st, in.Key, randomValue(random, in, base.Lines[i].Value)))
				}
			}
			if mustBeSound(t, p).Status != record.Invalid {
				designed++
			}
		}
		if designed < *trials/4 {
			t.Errorf("only %d of %d random problems could be designed: the stated ranges promise too much", designed, *trials)
		}
	})
}

func TestInputsAreDescribed(t *testing.T) {
	eachStructure(t, func(t *testing.T, st *calc.Structure) {
		labels := map[string]bool{}
		for _, in := range st.Inputs {
			if in.Group == "" || labels[calc.Fold(in.Label)] || in.Blank != record.Required && in.Default+in.WhenBlank == "" ||
				in.Blank == record.Required && in.Example+in.WhenBlank == "" {
				t.Errorf("%s needs a group, a label of its own, and an example or words for a blank", in.Key)
			}
			labels[calc.Fold(in.Label)] = true
		}
		drawingFlaws(st.Sketch(), t.Errorf)
		if len(st.KeyFigures) == 0 {
			t.Error("it has no key figures")
		}
	})
}

func BenchmarkSizeAndRecord(b *testing.B) {
	for _, st := range calc.Structures() {
		b.Run(st.ID, func(b *testing.B) {
			for p := usual(b, st); b.Loop(); {
				calc.Run(p)
			}
		})
	}
}
