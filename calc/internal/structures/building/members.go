package building

import (
	"slices"

	"structbook/calc/internal/design"
)

// listMembers gives each beam and column its own forces, and its ratio with the bars of its type.
func (b *building) listMembers(s *design.Sheet) {
	s.Section("Forces in every member")
	s.Say("The forces are factored. A beam's ratio is the greatest of its moments and shear over what its bars resist. " +
		"A column's is that of its worst combination, with the least eccentricity and slenderness.")
	var rows []design.Row
	for _, m := range b.model.beams {
		t, e := b.beamTypeAt(m.level, m.at, m.along), &m.envelope
		rows = append(rows, row(b.levelName(m.level), m.at.String()+"–"+m.at.moved(m.along, 1).String(), t.name,
			e.hog(), e.sag(), e.shear, e.torsion, max(e.hog()/t.hog, e.sag()/t.sag, e.shear/t.shearLoad)))
	}
	s.Table("Every beam", []string{"Level", "Beam", "Type", "Hog, kN.m", "Sag, kN.m", "Shear, kN", "Torsion, kN.m", "Ratio"}, rows)
	rows = nil
	for _, c := range b.model.columns {
		lifts := b.stackAt(c.at).lifts
		foot, shear := b.loadsAt(nil, c.ends[0])
		head, _ := b.loadsAt(nil, c.ends[1])
		if c.storey == 0 {
			foot = b.stubLoads(foot, c.at, s.Get("D_f"))
		}
		worst, ratio := lifts[c.storey].Worst(s, slices.Concat(foot, head))
		if lower, below := lifts[max(0, c.storey-1)].Worst(s, foot); below > ratio { // its foot has the bars from the storey below
			worst, ratio = lower, below
		}
		rows = append(rows, row(c.storey+1, c.at.String(), lifts[c.storey].section, worst.Name, worst.P.Value, worst.Mx.Value, worst.My.Value, shear, ratio))
	}
	s.Table("Every column", []string{"Storey", "Column", "Section", "Worst combination", "Pu, kN", "Mx, kN.m", "My, kN.m", "Shear, kN", "Ratio"}, rows)
}
