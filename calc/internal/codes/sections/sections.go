// Package sections holds the rolled steel sections of IS 808.
//
// The figures agree with the section database of Osdag (IIT Bombay, LGPL), which marks them as revised IS 808. They
// have not been checked against the printed standard.
package sections

import (
	"cmp"
	_ "embed"
	"slices"
	"strconv"
	"strings"

	"structbook/calc/internal/design"
)

// Section is one row of a table, in mm; a figure that its table lacks is 0.
type Section struct {
	Name                 string
	Mass                 float64 // kg/m
	Area                 float64
	Depth, Width         float64 // both are the leg of an angle
	Web, Flange          float64 // both are the thickness of an angle
	RootRadius           float64
	Centroid             float64 // from the back of an angle or channel
	Iz, Iy, It, Zez, Zpz float64
	RadiusZ, RadiusV     float64 // of gyration of an angle: about a leg, and the least
}

// Table is the sections of one kind, the lightest first.
type Table []Section

var (
	//go:embed angles.csv
	angles string
	//go:embed beams.csv
	beams string
	//go:embed channels.csv
	channels string

	// Angles, Beams and Channels are the tables.
	Angles, Beams, Channels = parse(angles), parse(beams), parse(channels)
)

func parse(text string) (table Table) {
	lines := strings.Split(strings.TrimSpace(strings.ReplaceAll(text, "\r", "")), "\n")
	header := strings.Split(lines[0], ",")
	for _, line := range lines[1:] {
		cells := strings.Split(line, ",")
		get := func(columns ...string) float64 {
			for _, column := range columns {
				if at := slices.Index(header, column); at > 0 {
					number, err := strconv.ParseFloat(cells[at], 64)
					if err != nil {
						panic("sections: the embedded row " + line + " is damaged")
					}
					return number
				}
			}
			return 0
		}
		table = append(table, Section{cells[0], get("mass_kg_m"), get("area_mm2"), get("depth_mm", "leg_mm"), get("width_mm", "leg_mm"),
			get("web_mm", "thickness_mm"), get("flange_mm", "thickness_mm"), get("root_radius_mm"), get("c_mm", "cy_mm"),
			get("iz_mm4"), get("iy_mm4", "iz_mm4"), get("it_mm4"), get("zez_mm3"), get("zpz_mm3"), get("rz_mm"), get("rv_mm")})
	}
	slices.SortStableFunc(table, func(a, b Section) int { return cmp.Compare(a.Mass, b.Mass) })
	return table
}

// Input declares a choice from the table. "ISMB500", "ISMB 500" and "MB 500" are one section.
func (t Table) Input(key, label string) design.Input {
	names := make([]string, len(t))
	for i, section := range t {
		names[i] = section.Name
	}
	return design.Choice(key, label, names...).AlsoSpelt(func(name string) []string {
		if size, isAngle := strings.CutPrefix(name, "ISA "); isAngle {
			return []string{size, "L " + size}
		}
		return []string{strings.TrimPrefix(name, "IS")}
	})
}

// Named gives the section with exactly that name, as Sheet.Choice gives it.
func (t Table) Named(name string) Section {
	return t[slices.IndexFunc(t, func(s Section) bool { return s.Name == name })]
}
