package record

import (
	"strings"
	"unicode"
	"unicode/utf16"
)

// Format is the version of workbooks and of the JSON.
const Format = 1

// The defined names by which a workbook is known again.
const (
	FormatName = "structbook_format" // holds Format
	MadeName   = "structbook_made"   // belongs to each sheet that a run adds, and makes afresh
)

// SheetName makes any text a legal name for a sheet.
func SheetName(text string) string {
	const longest = 31 // UTF-16 units
	var name []rune
	for _, r := range text {
		if strings.ContainsRune(`[]:*?/\`, r) || !unicode.IsPrint(r) {
			r = ' '
		}
		if len(utf16.Encode(append(name, r))) > longest {
			break
		}
		name = append(name, r)
	}
	legal := strings.Trim(string(name), "' ")
	if legal == "" || strings.EqualFold(legal, "History") { // Excel keeps that name for itself
		return "Design " + legal + "1"
	}
	return legal
}

// Answer is a figure that the user worked by hand.
type Answer struct {
	Design, Figure string // a name; an id or a label
	Who            string // a student or roll number, where names repeat
	Value          float64
	Unit           string // "" for the figure's own
	Cell           Cell
}

// Marked is an answer beside the design's own figure.
type Marked struct {
	Answer
	Record *Record // nil if there is no such design
	Line   *Line   // nil if there is no such figure
	Own    float64 // the answer in the figure's unit
	Agrees bool
	First  bool // the earliest step of its design that does not agree
	Remark string
}
