// Package json writes designs as the JSON that docs/json.md describes.
package json

import (
	"encoding/json"
	"fmt"
	"io"

	"structbook/calc/record"
)

type input struct {
	Value  json.RawMessage `json:"value"` // a number, or text
	Unit   string          `json:"unit"`
	Origin record.Origin   `json:"origin"`
}

type value struct {
	Value float64 `json:"value"`
	Unit  string  `json:"unit"`
}

type check struct {
	ID       string  `json:"id"`
	Demand   float64 `json:"demand"`
	Capacity float64 `json:"capacity"`
	Unit     string  `json:"unit"`
	Ratio    float64 `json:"ratio"`
	OK       bool    `json:"ok"`
	Clause   string  `json:"clause"`
}

type bar struct {
	Mark     string  `json:"mark"`
	Member   string  `json:"member"`
	Diameter float64 `json:"diameter"`
	Spacing  float64 `json:"spacing,omitempty"`
	Count    int     `json:"count"`
	Length   float64 `json:"length"`
	Mass     float64 `json:"mass"`
}

type member struct {
	Mark    string  `json:"mark"`
	Member  string  `json:"member"`
	Section string  `json:"section"`
	Count   int     `json:"count"`
	Length  float64 `json:"length"`
	Mass    float64 `json:"mass"`
}

type fault struct {
	Cell    string `json:"cell"`
	Message string `json:"message"`
}

type design struct {
	Name       string           `json:"name"`
	Structure  string           `json:"structure"`
	Source     string           `json:"source"`
	Status     record.Status    `json:"status"`
	Inputs     map[string]input `json:"inputs"`
	Values     map[string]value `json:"values"`
	Checks     []check          `json:"checks"`
	Rules      []check          `json:"rules"`
	Bars       []bar            `json:"bars"`
	Members    []member         `json:"members,omitempty"`
	Quantities map[string]value `json:"quantities"`
	Notes      []string         `json:"notes"`
	Errors     []fault          `json:"errors"`
}

// Design gives one design as JSON, for Stream.Add. It may be called from many goroutines.
func Design(r *record.Record) ([]byte, error) {
	d := design{Name: r.Name, Structure: r.Structure, Source: r.Source.String(), Status: r.Status, Inputs: map[string]input{},
		Values: make(map[string]value, len(r.Lines)), Checks: []check{}, Rules: []check{}, Bars: []bar{}, Quantities: map[string]value{},
		Notes: append([]string{}, r.Notes...), Errors: faults(r.Faults)}
	for i := range r.Lines {
		switch l := &r.Lines[i]; {
		case l.Kind == record.InputLine && l.Input.Shown():
			d.Inputs[l.ID] = inputOf(l)
		case l.IsFigure():
			d.Values[l.ID] = value{l.Value, l.Unit}
		case l.Kind == record.CheckLine:
			list := &d.Checks
			if l.Check.Rule && l.Check.OK {
				list = &d.Rules
			}
			*list = append(*list, check{l.ID, l.Check.Demand, l.Check.Capacity, l.Unit, l.Value, l.Check.OK, l.Clause})
		}
	}
	for _, b := range r.Bars {
		d.Bars = append(d.Bars, bar{b.Mark, b.Member, b.Diameter, b.Spacing, b.Count, b.Length, b.Mass()})
	}
	for _, m := range r.Members {
		d.Members = append(d.Members, member{m.Mark, m.Role, m.Section, m.Count, m.Length, m.Mass})
	}
	if t := r.Estimate.Totals; r.Status != record.Invalid {
		d.Quantities = map[string]value{"concrete": {t.Concrete, "m3"}, "steel": {t.Steel, "kg"}, "formwork": {t.Formwork, "m2"}, "cost": {t.Cost, "INR"}}
	}
	if r.Advice != "" {
		d.Notes = append(d.Notes, r.Advice)
	}
	if r.Estimate.UsesPlaceholders() {
		d.Notes = append(d.Notes, record.PlaceholderNote)
	}
	for _, text := range r.NotCovered {
		d.Notes = append(d.Notes, "Not covered: "+text)
	}
	return json.Marshal(d)
}

func inputOf(l *record.Line) input {
	in := input{Unit: l.Unit, Origin: l.Input.Origin}
	if l.Input.Form == record.ChoiceForm {
		in.Unit = ""
	}
	in.Value = scalar(l.Input.Form, l.Input.Text, l.Value)
	return in
}

func scalar(form record.Form, text string, number float64) (raw json.RawMessage) {
	if form <= record.WholeForm {
		raw, _ = json.Marshal(number) // inputs are finite
	} else {
		raw, _ = json.Marshal(text)
	}
	return raw
}

func faults(all []record.Fault) []fault {
	list := []fault{}
	for _, f := range all {
		list = append(list, fault{f.Cell.String(), f.Message})
	}
	return list
}

// Stream writes one JSON document, a design at a time.
type Stream struct {
	to    io.Writer
	count int
}

// NewStream starts a document.
func NewStream(to io.Writer) *Stream { return &Stream{to: to} }

func (s *Stream) opening() string {
	if s.count > 0 {
		return ","
	}
	return fmt.Sprintf(`{"format":%d,"designs":[`, record.Format)
}

// Add writes what Design gave.
func (s *Stream) Add(design []byte) error {
	_, err := fmt.Fprintf(s.to, "%s\n%s", s.opening(), design)
	s.count++
	return err
}

// Close ends the document, with the faults that belong to no one design.
func (s *Stream) Close(others []record.Fault) error {
	list, err := json.Marshal(faults(others))
	if err != nil {
		return err
	}
	opening := ""
	if s.count == 0 {
		opening = s.opening()
	}
	_, err = fmt.Fprintf(s.to, "%s\n],\"errors\":%s}\n", opening, list)
	return err
}
