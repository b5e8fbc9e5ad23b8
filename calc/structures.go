package calc

import (
	"fmt"
	"slices"
	"sync"

	"structbook/calc/internal/design"
	"structbook/calc/internal/draw"
	"structbook/calc/internal/names"
	"structbook/calc/record"
)

// Structure describes one entry of the catalogue.
type Structure struct {
	ID, Title  string
	Inputs     []record.Input
	KeyFigures []string

	design *design.Structure
}

var described = sync.OnceValue(func() []*Structure {
	var all []*Structure
	for _, st := range catalogue {
		entry := &Structure{ID: st.ID, Title: st.Title, KeyFigures: st.KeyFigures, design: st}
		for _, in := range st.Inputs {
			entry.Inputs = append(entry.Inputs, in.Input)
		}
		all = append(all, entry)
	}
	return all
})

// Structures gives the catalogue, in the order of the manual. The entries must not be changed.
func Structures() []*Structure { return slices.Clone(described()) }

// Find gives the structure with an id or a title, in any case and spacing, or nil.
func Find(name string) *Structure {
	if at := slices.IndexFunc(described(), func(st *Structure) bool { return st.ID == name }); at >= 0 {
		return described()[at]
	}
	for _, st := range described() {
		if Fold(st.ID) == Fold(name) || Fold(st.Title) == Fold(name) {
			return st
		}
	}
	return nil
}

// Unknown gives the message for a name that Find does not know.
func Unknown(name string) string {
	var ids []string
	for _, st := range catalogue {
		ids = append(ids, st.ID)
	}
	nearest, _ := Nearest(name, ids)
	return fmt.Sprintf("there is no structure %.60q; the nearest is %s, and `structbook list` shows them all", name, nearest)
}

// Sketch gives the key that shows which dimension is which.
func (st *Structure) Sketch() *record.Drawing {
	var d draw.Canvas
	d.Height(90)
	st.design.Sketch(&d)
	return d.Finish(st.Title)
}

// Fold reduces a name to what tells it from others: its letters and digits, in lower case.
func Fold(name string) string { return names.Fold(name) }

// Nearest gives the known name that is most like this one, and the number of letters by which they differ.
func Nearest(name string, known []string) (nearest string, distance int) {
	nearest = names.Nearest(name, known, 1)[0]
	return nearest, names.Distance(name, nearest)
}
