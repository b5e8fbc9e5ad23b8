package record

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"
)

// Blank says what becomes of an input that is left empty.
type Blank string

// The kinds of blank.
const (
	Required  Blank = "required"
	Defaulted Blank = "default"
	Sized     Blank = "sized"
)

// Origin says where an input's value came from.
type Origin string

// The origins of a value.
const (
	FromUser    Origin = "given"
	FromDefault Origin = "default"
	FromSizing  Origin = "sized"
)

// Form is the kind of value that an input takes.
type Form uint8

// The forms of input.
const (
	NumberForm Form = iota
	WholeForm       // a whole number
	ListForm        // numbers with semicolons between them
	ChoiceForm      // one of Input.Choices
)

// Input describes one input of a structure.
type Input struct {
	Key, Label string
	Symbol     string
	Unit       string
	Form       Form
	Min, Max   float64
	Choices    []string

	Blank     Blank
	Default   string // as it would be typed; empty if a rule gives it, or nothing does
	WhenBlank string // that rule, in words
	Assumed   bool   // the default is site data, and the record says that it was assumed

	Group   string // the heading that it stands under in a form
	Note    string
	Example string // as it would be typed
}

// Given is what a user wrote for one input, in the input's own unit.
type Given struct {
	Key    string
	Empty  bool // the cell is there, with nothing in it
	Number float64
	Text   string // a choice
	List   []float64

	Cell   Cell
	Stored string  // what the cell holds, so that a sheet can tell when it changes
	Factor float64 // if the cell holds a plain number: what converts it to the input's unit; otherwise 0
}

// Datum is an input as a design used it.
type Datum struct {
	*Input
	Origin Origin
	Text   string // of a choice or a list
	Used   bool
	Given  *Given // nil if the user's sheet has no cell for it
	Rule   int    // the line whose formula gives a default; 0 if there is none
}

// Shown reports whether the input belongs in the printed data.
func (d *Datum) Shown() bool { return d.Used || d.Origin == FromUser }

// Cell is a place in a workbook. Rows and columns count from 1.
type Cell struct {
	Sheet    string
	Row, Col int
}

// Address gives the cell without its sheet, such as "C2".
func (c Cell) Address() string {
	letters := ""
	for col := c.Col; col > 0; col = (col - 1) / 26 {
		letters = string(rune('A'+(col-1)%26)) + letters
	}
	return letters + strconv.Itoa(c.Row)
}

func (c Cell) String() string {
	if c.Row == 0 {
		return c.Sheet
	}
	return c.Sheet + "!" + c.Address()
}

// Fault is something wrong with the input.
type Fault struct {
	Cell    Cell
	Message string
}

func (f Fault) Error() string {
	if f.Cell == (Cell{}) {
		return f.Message
	}
	return f.Cell.String() + ": " + f.Message
}

// Details are the texts of a cover, by key: "institution", "student", "experiment_no" and so on.
type Details map[string]string

// Source says in a word or two where the value came from.
func (d *Datum) Source() string {
	switch {
	case !d.Used:
		return "given, not used"
	case d.Origin == FromDefault && d.Assumed:
		return "default: assumed"
	}
	return string(d.Origin)
}

// Allowed says in words what the input may be.
func (in Input) Allowed() string {
	const fewChoices = 12
	span := strings.TrimSpace(fmt.Sprintf("from %.10g to %.10g %s", in.Min, in.Max, in.Unit))
	switch {
	case in.Form == ChoiceForm && len(in.Choices) > fewChoices:
		return "a known name, such as " + in.Choices[len(in.Choices)/2]
	case in.Form == ChoiceForm:
		return "one of " + strings.Join(in.Choices, ", ")
	case in.Form == WholeForm:
		return "a whole number " + span
	case in.Form == ListForm:
		return "numbers " + span + ", with ; between them"
	}
	return "a number " + span
}

// IfBlank says in words what becomes of the input if it is left empty.
func (in Input) IfBlank() string {
	switch {
	case in.Blank == Required:
		return strings.TrimSpace("required " + in.WhenBlank)
	case in.Blank == Sized:
		return "sized: " + in.WhenBlank
	case in.Assumed:
		return cmp.Or(in.Default, in.WhenBlank) + " is assumed"
	}
	return cmp.Or(in.Default, in.WhenBlank)
}

// Help is the note that stands beside the input in a form.
func (in Input) Help() string {
	blank := "If blank: " + in.IfBlank()
	if in.Blank == Required {
		blank = "R" + in.IfBlank()[1:]
	}
	if in.Note == "" {
		return blank
	}
	return in.Note + ". " + blank
}

// Frame is the headings, names and units that a sheet's values were read by. A change to it makes a run stale.
type Frame struct {
	Cells    []Given
	From, To Cell // the range in which a new input would be named
	Count    int  // of the cells in it that hold text
}
