package templates

import (
	"fmt"
	"slices"
	"strings"
	"sync"
	"unicode"

	"structbook/calc"
	"structbook/calc/record"
)

// The names that every design takes, beside its structure's inputs and the details.
const (
	structureKey = "structure"
	nameKey      = "name"
	outputsKey   = "outputs"
	reportKey    = "report"
)

// detail is a text for the cover or the heading of a record.
type detail struct {
	key, label, note, example string
	also                      []string
}

var details = []detail{
	{"institution", "Institution", "", "Your College of Engineering", []string{"college", "institute", "university"}},
	{"department", "Department", "", "Department of Civil Engineering", []string{"dept"}},
	{"course", "Course", "", "Structural Design Laboratory", []string{"subject"}},
	{"student", "Student", "", "", []string{"student name", "name of the student", "name of student"}},
	{"roll_number", "Roll number", "", "", []string{"roll no", "roll", "register number", "reg no", "usn", "hall ticket no"}},
	{"faculty", "Faculty", "who is in charge", "", []string{"faculty in charge", "teacher"}},
	{"date", "Date", "", "", nil},
	{"roll_number_label", "Roll number label", "such as USN or Hall ticket no.", "", []string{"roll label"}},
	{"marks", "Marks", "how each experiment is marked", "Calculations 5; Drawings 3; Viva 2", []string{"split of marks", "marks split"}},
	{"certificate", "Certificate", "its wording; {student}, {roll number}, {course}, {department} and {institution} are filled in", "",
		[]string{"certificate wording", "certificate text"}},
	{"client", "Client", "this and the rest are for the design note", "", nil},
	{"project", "Project", "", "", []string{"project name"}},
	{"designed_by", "Designed by", "", "", nil},
	{"checked_by", "Checked by", "", "", nil},
	{"revision", "Revision", "", "", []string{"rev"}},
	{"experiment_no", "Experiment no", "", "", []string{"experiment number", "experiment", "exp no", "expt no"}},
}

// commonKeys gives the key of each folded name that is no structure's input.
var commonKeys = sync.OnceValue(func() map[string]string {
	keys := map[string]string{structureKey: structureKey, nameKey: nameKey, "designname": nameKey, outputsKey: outputsKey, "output": outputsKey, reportKey: reportKey}
	for _, d := range details {
		for _, name := range append([]string{d.key, d.label}, d.also...) {
			keys[calc.Fold(name)] = d.key
		}
	}
	return keys
})

// vocabulary is the inputs that one structure takes, or that the Rates sheet does.
type vocabulary struct {
	owner  string
	inputs []record.Input
	byName map[string]*record.Input
}

func newVocabulary(owner string, inputs []record.Input) *vocabulary {
	v := &vocabulary{owner, inputs, map[string]*record.Input{}}
	for i := range inputs {
		v.byName[calc.Fold(inputs[i].Label)] = &inputs[i]
	}
	for i := range inputs {
		v.byName[calc.Fold(inputs[i].Key)] = &inputs[i]
	}
	return v
}

var vocabularies = sync.OnceValue(func() map[string]*vocabulary {
	all := map[string]*vocabulary{}
	for _, st := range calc.Structures() {
		all[st.ID] = newVocabulary(st.ID, st.Inputs)
	}
	return all
})

// find gives the input that a heading names, and the unit in the heading.
func (v *vocabulary) find(heading string) (*record.Input, string) {
	name, unit := splitUnit(heading)
	if in := v.byName[calc.Fold(heading)]; in != nil && calc.Fold(unit) != "" {
		return in, ""
	}
	return v.byName[calc.Fold(name)], unit
}

func isAnyInput(heading string) bool {
	for _, v := range vocabularies() {
		if in, _ := v.find(heading); in != nil {
			return true
		}
	}
	return false
}

var (
	remarkWords   = strings.Fields("remark remarks note notes comment comments description source reference ref status checked by")
	quantityWords = strings.Fields("thickness thk diameter dia height depth width length span cover grade pressure weight density angle " +
		"capacity load zone speed rise size factor radius volume coefficient friction")
	abbreviations = map[string]string{"sbc": "bearing_capacity", "fck": "concrete", "fy": "steel", "phi": "repose_angle", "dia": "diameter",
		"density": "material_unit_weight", "fb": "freeboard", "ll": "live_load"}
)

func wordsOf(name string) []string {
	return strings.FieldsFunc(strings.ToLower(name), func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
}

// mistake gives the message for a heading that find does not know, if it may have been meant as an input. One that is
// plainly something else gives "".
func (v *vocabulary) mistake(heading string) string {
	name, _ := splitUnit(heading)
	words := wordsOf(name)
	isOneOf := func(list []string) bool {
		return slices.ContainsFunc(words, func(w string) bool { return slices.Contains(list, w) })
	}
	var keys, labels []string
	for i := range v.inputs {
		keys, labels = append(keys, v.inputs[i].Key), append(labels, v.inputs[i].Label)
	}
	nearest, distance := calc.Nearest(name, keys)
	if label, d := calc.Nearest(name, append(labels, nearest)); label != nearest {
		nearest, distance = v.byName[calc.Fold(label)].Key, min(d, distance)
	}
	if short := abbreviations[calc.Fold(name)]; slices.Contains(keys, short) {
		nearest, distance = short, 0
	}
	near := distance <= min(3, len(calc.Fold(name))/4)
	if !near && !isOneOf(remarkWords) && len(words) > 0 {
		near = isAnyInput(heading) || isOneOf(quantityWords) || slices.ContainsFunc(keys, func(key string) bool {
			known := wordsOf(key)
			return !slices.ContainsFunc(words, func(w string) bool { return !slices.Contains(known, w) })
		})
	}
	if !near {
		return ""
	}
	return fmt.Sprintf("%s has no input %.60q; the nearest is %s", v.owner, name, nearest)
}

// setCommon puts a cell that is no input into a problem.
func setCommon(p *calc.Problem, key string, c *cell, at record.Cell) {
	switch text := c.words(); key {
	case structureKey:
	case nameKey:
		p.Name = text
	case outputsKey:
		p.Outputs = strings.FieldsFunc(text, func(r rune) bool { return strings.ContainsRune(";,| ", r) })
	case reportKey:
		switch calc.Fold(text) {
		case "yes", "y", "true", "1", "x":
			p.Report = true
		case "no", "n", "false", "0", "":
		default:
			p.Faults = append(p.Faults, record.Fault{Cell: at, Message: fmt.Sprintf("report is %.60q; it must be yes or no", text)})
		}
	default:
		own := record.Details{key: detailText(key, c)}
		for k, v := range p.Details {
			if k != key {
				own[k] = v
			}
		}
		p.Details = own
	}
}

func detailText(key string, c *cell) string {
	if key == "date" {
		return dateText(c)
	}
	return c.words()
}
