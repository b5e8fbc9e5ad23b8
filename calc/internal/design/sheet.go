package design

import (
	"strings"

	"structbook/calc/record"
)

// Sheet is the paper that a design, or one part of it, is worked on. A part sees the symbols of the sheets above
// it, and keeps its own to itself.
type Sheet struct {
	run    *run
	parent *Sheet
	name   string

	bindings []binding
	mayBind  [4]uint64 // a filter, to skip the bindings of most sheets

	// A part inherits these.
	remedy       remedy
	member, mark string
	barKey       string
}

// Part opens a part, whose name leads its ids: a step "steel" in Part("long_wall").Part("corner") is
// "long_wall.corner_steel". An id with a dot stands as it is, and a name that ends in one starts afresh.
// Part("") only gives symbols a scope.
func (s *Sheet) Part(name string) *Sheet {
	part := s.run.newSheet()
	part.parent, part.name = s, name
	part.remedy, part.member, part.mark, part.barKey = s.remedy, s.member, s.mark, s.barKey
	return part
}

// Member names the member that the sheet's bars and quantities belong to, and the letters of its bar marks.
func (s *Sheet) Member(name, mark string) *Sheet {
	s.member, s.mark = name, mark
	return s
}

// SizedBy names the inputs that grow when a check on this sheet fails, unless the check names others.
func (s *Sheet) SizedBy(keys ...string) *Sheet {
	s.remedy = newRemedy(keys, false)
	return s
}

// BarsFrom names the input that may fix the diameter of the sheet's main bars; see BarDiameter. "" frees it.
func (s *Sheet) BarsFrom(key string) *Sheet {
	s.barKey = key
	return s
}

func (s *Sheet) prefix() string {
	switch {
	case s.parent == nil:
		return ""
	case s.name == "":
		return s.parent.prefix()
	case strings.HasSuffix(s.name, "."):
		return s.name
	}
	if above := s.parent.prefix(); above != "" {
		return above + s.name + "_"
	}
	return s.name + "."
}

func (s *Sheet) qualify(id string) string {
	if strings.Contains(id, ".") {
		return id
	}
	return s.prefix() + id
}

// Recording reports whether lines are being written down. Use it to skip the making of words and tables.
func (s *Sheet) Recording() bool { return s.run.recording }

// Listing reports whether this is the run that is recorded, even inside a Scheduled block, which prints nothing.
func (s *Sheet) Listing() bool { return s.run.listing }

// Get gives the value of a symbol.
func (s *Sheet) Get(symbol string) float64 { return s.Ref(symbol).Value }

// Has reports whether the symbol is defined, and has a value.
func (s *Sheet) Has(symbol string) bool {
	at := s.resolve(s.run.symbol(symbol))
	return at != none && (int(at) >= len(s.run.values) || s.run.values[at].set)
}

// Ref gives the figure that a symbol stands for, to hand to a member.
func (s *Sheet) Ref(symbol string) Figure {
	return s.run.figureAt(s.use(s.run.symbol(symbol), symbol))
}

// Bind makes a symbol stand for a figure from elsewhere. Nothing is printed: formulas that read the symbol show the
// figure's own.
func (s *Sheet) Bind(symbol string, f Figure) *Sheet {
	if f.run == nil {
		s.run.defect("no figure was given for " + symbol)
	}
	s.bind(s.run.symbol(symbol), f.at)
	return s
}

func (s *Sheet) use(symbol int32, name string) int32 {
	r, at := s.run, s.resolve(symbol)
	if at == none {
		r.defect("the symbol " + name + " is not defined in part " + s.prefix())
	}
	if int(at) < len(r.values) {
		r.useInput(int(at))
	}
	return at
}

func (r *run) useInput(at int) *value {
	if !r.values[at].set {
		r.defect(r.structure.Inputs[at].Key + " is read while it is blank")
	}
	r.used[at] = true
	return &r.values[at]
}

func (r *run) input(key string) int {
	at, known := r.structure.index[key]
	if !known {
		r.defect("there is no input " + key)
	}
	return at
}

// Given reports whether the user filled in the input. It is false for a key that the structure does not take.
func (s *Sheet) Given(key string) bool {
	at, known := s.run.structure.index[key]
	return known && s.run.values[at].fromUser()
}

// Input gives a numeric input by its key.
func (s *Sheet) Input(key string) Figure {
	at := s.run.input(key)
	s.run.useInput(at)
	return s.run.figureAt(int32(at))
}

// Choice gives a choice, spelt as it was declared.
func (s *Sheet) Choice(key string) string { return s.run.useInput(s.run.input(key)).text }

// List gives a list, which must not be changed.
func (s *Sheet) List(key string) []float64 { return s.run.useInput(s.run.input(key)).list }

// Refuse ends the design as invalid, with a message at the input's cell. The message follows the key, and may hold
// {symbols}: Refuse("opening_size", "is {a} m; it must be under the width, {B} m").
func (s *Sheet) Refuse(key, message string) {
	r := s.run
	panic(halt{Cell: r.values[r.input(key)].cell(r.source), Message: key + " " + record.Plain(s.fill(message))})
}
