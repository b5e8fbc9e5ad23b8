package design

import (
	"strconv"
	"strings"

	"structbook/calc/internal/names"
	"structbook/calc/record"
)

// Input declares one input. Build it with Number, Whole, List or Choice; it is required until a method says what a
// blank means.
type Input struct {
	record.Input

	fallback  value
	numbers   []float64                    // what each choice stands for in formulas
	spellings func(choice string) []string // other ways to write a choice
	choices   map[string]int               // by folded spelling
	symbol    int32
}

// Number declares a number between least and most, which formulas know by its symbol.
func Number(key, label, symbol, unit string, least, most float64) Input {
	return Input{Input: record.Input{
		Key: key, Label: label, Symbol: symbol, Unit: unit, Min: least, Max: most, Blank: record.Required,
	}}
}

// Whole declares a count.
func Whole(key, label, symbol string, least, most float64) Input {
	in := Number(key, label, symbol, "", least, most)
	in.Form = record.WholeForm
	return in
}

// List declares a list of numbers, each between least and most.
func List(key, label, unit string, least, most float64) Input {
	in := Number(key, label, "", unit, least, most)
	in.Form = record.ListForm
	return in
}

// Choice declares one of a set of words. Case, spaces and punctuation do not count when it is read.
func Choice(key, label string, choices ...string) Input {
	in := Number(key, label, "", "", 0, 0)
	in.Form, in.Choices = record.ChoiceForm, choices
	return in
}

// Means gives each choice a number, which formulas know by the symbol: M20 means f_ck = 20.
func (in Input) Means(symbol, unit string, numbers ...float64) Input {
	in.Symbol, in.Unit, in.numbers = symbol, unit, numbers
	return in
}

// AlsoSpelt accepts other spellings of each choice.
func (in Input) AlsoSpelt(spellings func(choice string) []string) Input {
	in.spellings = spellings
	return in
}

// Or gives the default of a number.
func (in Input) Or(number float64) Input {
	in.Blank, in.Default, in.fallback = record.Defaulted, listText([]float64{number}), value{set: true, number: number}
	return in
}

// OrChoice gives the default of a choice.
func (in Input) OrChoice(choice string) Input {
	in.Blank, in.Default = record.Defaulted, choice
	return in
}

// OrList gives the default of a list.
func (in Input) OrList(numbers ...float64) Input {
	in.Blank, in.Default, in.fallback = record.Defaulted, listText(numbers), value{set: true, list: numbers}
	return in
}

// OrRule says in words what a blank means. The design then calls Sheet.Derive, or asks Sheet.Given.
func (in Input) OrRule(words string) Input {
	in.Blank, in.WhenBlank, in.Default, in.fallback = record.Defaulted, words, "", value{}
	return in
}

// OrSized says in words how a blank is sized. The design then calls Sheet.Size, Derive or Settle.
func (in Input) OrSized(words string) Input {
	in = in.OrRule(words)
	in.Blank = record.Sized
	return in
}

// Unless lets a required input be blank in the case that the words describe. The design must ask Sheet.Given.
func (in Input) Unless(words string) Input {
	in.WhenBlank = words
	return in
}

// Assume marks the default as site data: the record warns that it was assumed.
func (in Input) Assume() Input {
	in.Assumed = true
	return in
}

// Explain adds the note that a form shows.
func (in Input) Explain(note string) Input {
	in.Note = note
	return in
}

// Like gives the example that a new form is filled with, as it would be typed. Every required input needs one.
func (in Input) Like(example string) Input {
	in.Example = example
	return in
}

// Group puts inputs under one heading of the form.
func Group(heading string, inputs ...Input) []Input {
	for i := range inputs {
		inputs[i].Group = heading
	}
	return inputs
}

// BarDiameter declares <part>_bar_diameter; see Sheet.BarsFrom.
func BarDiameter(part, label string) Input {
	return Number(part+"_bar_diameter", label+" bar diameter", "", "mm", 6, 40).OrSized("chosen from the bar sizes")
}

const barSizesKey = "bar_sizes"

var barSizes = List(barSizesKey, "Bar sizes", "mm", 6, 40).OrList(8, 10, 12, 16, 20, 25, 32).Explain("diameters in stock")

func (in *Input) prepare() {
	if in.Symbol != "" {
		in.symbol = intern(in.Symbol)
	}
	if in.Form != record.ChoiceForm {
		return
	}
	in.choices = map[string]int{}
	for i, choice := range in.Choices {
		if in.spellings != nil {
			for _, spelling := range in.spellings(choice) {
				in.choices[names.Fold(spelling)] = i
			}
		}
	}
	for i, choice := range in.Choices {
		in.choices[choice], in.choices[names.Fold(choice)] = i, i
	}
	if in.Default != "" {
		var known bool
		if in.fallback, known = in.choose(in.Default); !known {
			panic("design: the default of " + in.Key + " is not one of its choices")
		}
	}
}

func (in *Input) choose(text string) (value, bool) {
	i, known := in.choices[text]
	if !known {
		i, known = in.choices[names.Fold(text)]
	}
	v := value{set: true, text: in.Choices[i]}
	if in.numbers != nil {
		v.number = in.numbers[i]
	}
	return v, known
}

func listText(numbers []float64) string {
	parts := make([]string, len(numbers))
	for i, number := range numbers {
		parts[i] = strconv.FormatFloat(number, 'f', -1, 64)
	}
	return strings.Join(parts, "; ")
}
