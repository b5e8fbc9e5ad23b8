package json

import (
	"encoding/json"
	"io"
	"strconv"

	"structbook/calc/record"
)

type described struct {
	Key       string          `json:"key"`
	Label     string          `json:"label"`
	Unit      string          `json:"unit"`
	Blank     record.Blank    `json:"blank"`
	Default   json.RawMessage `json:"default"`
	Min       *float64        `json:"min"`
	Max       *float64        `json:"max"`
	Choices   []string        `json:"choices"`
	Kind      string          `json:"kind"`
	WhenBlank string          `json:"when_blank,omitempty"`
}

var kinds = [...]string{record.NumberForm: "number", record.WholeForm: "whole", record.ListForm: "list", record.ChoiceForm: "choice"}

// Describe writes the inputs of a structure.
func Describe(to io.Writer, id, title string, inputs []record.Input) error {
	var list []described
	for _, in := range inputs {
		d := described{Key: in.Key, Label: in.Label, Blank: in.Blank, Choices: append([]string{}, in.Choices...), Kind: kinds[in.Form], WhenBlank: in.WhenBlank}
		if in.Form != record.ChoiceForm {
			d.Unit, d.Min, d.Max = in.Unit, &in.Min, &in.Max
		}
		if in.Default != "" {
			number, _ := strconv.ParseFloat(in.Default, 64) // not used for a choice or a list
			d.Default = scalar(in.Form, in.Default, number)
		}
		list = append(list, d)
	}
	encoder := json.NewEncoder(to)
	encoder.SetIndent("", " ")
	return encoder.Encode(struct {
		Structure string      `json:"structure"`
		Title     string      `json:"title"`
		Inputs    []described `json:"inputs"`
	}{id, title, list})
}
