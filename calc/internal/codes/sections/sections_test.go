package sections

import (
	"math"
	"slices"
	"strings"
	"testing"

	"structbook/calc/internal/design"
	"structbook/calc/record"
)

func within(t *testing.T, s Section, what string, got, want, share float64) {
	t.Helper()
	if !(math.Abs(got/want-1) <= share) {
		t.Errorf("%s: %s is %.5g, and its other figures give %.5g", s.Name, what, got, want)
	}
}

func TestEveryRowWeighsWhatItsAreaDoes(t *testing.T) {
	if len(Angles) != 79 || len(Beams) != 27 || len(Channels) != 11 {
		t.Errorf("there are %d angles, %d beams and %d channels", len(Angles), len(Beams), len(Channels))
	}
	for _, s := range slices.Concat(Angles, Beams, Channels) {
		within(t, s, "the mass", s.Mass, s.Area*record.SteelDensity/1e6, 0.01)
	}
}

func TestFiguresAgreeWithTheShape(t *testing.T) {
	for _, s := range slices.Concat(Beams, Channels) {
		within(t, s, "the area", s.Area, 2*s.Width*s.Flange+(s.Depth-2*s.Flange)*s.Web, 0.05) // the fillets add the rest
		within(t, s, "the elastic modulus", s.Zez, 2*s.Iz/s.Depth, 0.01)
		within(t, s, "the shape factor", s.Zpz/s.Zez, 1.15, 0.05)
	}
	for _, s := range Angles {
		within(t, s, "the area", s.Area, (2*s.Depth-s.Web)*s.Web, 0.05)
		within(t, s, "the radius of gyration", s.RadiusZ, math.Sqrt(s.Iz/s.Area), 0.01)
	}
}

// read gives the section that a table's input takes a name for, or else the complaint.
func read(table Table, name string) (section, complaint string) {
	st := design.Define(design.Structure{ID: "test", Inputs: []design.Input{table.Input("section", "Section")},
		Design: func(s *design.Sheet) { section = table.Named(s.Choice("section")).Name }})
	if r := st.Record([]record.Given{{Key: "section", Text: name}}, record.Cell{}, false); len(r.Faults) > 0 {
		return "", r.Faults[0].Message
	}
	return section, ""
}

func TestSpellingsAreOneSection(t *testing.T) {
	for _, c := range []struct {
		table     Table
		want      string
		spellings []string
	}{
		{Beams, "ISMB 500", []string{"ISMB500", "ISMB 500", "MB 500", "ismb-500"}},
		{Beams, "ISWB 600H", []string{"WB600H"}},
		{Channels, "ISMC 300", []string{"ISMC300", "MC 300"}},
		{Angles, "ISA 50x50x5", []string{"ISA50X50X5", "50 × 50 × 5", "L 50x50x5"}},
	} {
		for _, name := range c.spellings {
			if got, complaint := read(c.table, name); got != c.want {
				t.Errorf("%q is read as %q, not %s: %s", name, got, c.want, complaint)
			}
		}
	}
}

func TestAnUnknownNameGetsTheNearest(t *testing.T) {
	for name, want := range map[string]string{"ISMB 5000": "ISMB 500", "ISLB 450": "ISMB 450", "ISWB 601": "ISWB 600"} {
		_, complaint := read(Beams, name)
		if _, nearest, _ := strings.Cut(complaint, "nearest"); !strings.Contains(nearest, want) {
			t.Errorf("%q should be refused, and pointed to %s: %q", name, want, complaint)
		}
	}
}
