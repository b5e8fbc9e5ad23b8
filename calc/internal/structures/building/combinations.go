package building

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"structbook/calc/internal/analysis/frame"
	"structbook/calc/internal/design"
	"structbook/calc/internal/unit"
)

// factors multiply the dead, the live and the side load.
type factors struct{ dead, live, side float64 }

// The rows of IS 456 Table 18.
var (
	collapse = []factors{{1.5, 1.5, 0}, {1.2, 1.2, 1.2}, {1.5, 0, 1.5}, {0.9, 0, 1.5}}
	service  = []factors{{1, 1, 0}, {1, 0.8, 0.8}, {1, 0, 1}}
)

// combination is one row of factors on particular load cases.
type combination struct {
	factors
	name               string
	liveCase, sideCase int
	kind               caseKind // of the side case
	stair              bool
}

func (c *combination) seismic() bool { return c.kind == staticCase || c.kind == spectrumCase }

// of combines the forces at a section, which are given by load case.
func (c *combination) of(forces []frame.Forces) frame.Forces {
	return c.gravityOf(forces).Plus(c.side, forces[c.sideCase])
}

func (c *combination) gravityOf(forces []frame.Forces) frame.Forces {
	f := frame.Forces{}.Plus(c.dead, forces[deadCase]).Plus(c.live, forces[c.liveCase])
	if c.stair {
		f = f.Plus(c.dead, forces[stairDeadCase]).Plus(c.live, forces[stairLiveCase])
	}
	return f
}

// sizesOf gives a column's axial force, and the sizes of its shears and moments. A spectrum's results have no signs,
// so its shears and moments add to those of gravity whichever way its axial force acts.
func (c *combination) sizesOf(forces []frame.Forces) frame.Forces {
	if c.kind != spectrumCase {
		return unsigned(c.of(forces))
	}
	side := forces[c.sideCase]
	side.Axial *= math.Copysign(1, c.side)
	return unsigned(c.gravityOf(forces)).Plus(math.Abs(c.side), side)
}

func unsigned(f frame.Forces) frame.Forces {
	f.Vy, f.Vz, f.My, f.Mz = math.Abs(f.Vy), math.Abs(f.Vz), math.Abs(f.My), math.Abs(f.Mz)
	return f
}

// combinations applies rows of factors to every load case, with the side loads acting both ways. Unless it is to be
// complete, it takes only DL, IL and the static earthquake.
func (b *building) combinations(rows []factors, vertical float64, complete bool) (all []combination) {
	term := func(factor float64, load int) string {
		return strings.TrimPrefix(fmt.Sprintf("%.3g %s", factor, b.cases[load].name), "1 ")
	}
	add := func(f factors, live, side int) {
		name := term(f.dead, deadCase)
		if f.live > 0 {
			name += " + " + term(f.live, live)
		}
		if f.side > 0 {
			name += " + " + term(f.side, side)
		} else if f.side < 0 {
			name += " − " + term(-f.side, side)
		}
		all = append(all, combination{f, name, live, side, b.cases[side].kind, complete})
	}
	for _, f := range rows {
		for i, c := range b.cases {
			switch {
			case f.side == 0 && (i == liveCase || complete && c.kind == patternCase):
				add(f, i, deadCase)
			case f.side > 0 && (c.kind == staticCase || complete && c.kind > staticCase):
				for _, g := range f.withVertical(vertical, c.kind) {
					add(g, liveCase, i)
					g.side = -g.side
					add(g, liveCase, i)
				}
			}
		}
	}
	return all
}

// withVertical joins a vertical earthquake to a level one, each in full with 30 % of the other. It acts on the gravity
// load: downward in a row that presses, and upward in one that lifts.
func (f factors) withVertical(coefficient float64, kind caseKind) []factors {
	if coefficient == 0 || kind == windCase {
		return []factors{f}
	}
	shake := f.side * coefficient
	if f.live == 0 && f.dead <= 1 {
		shake = -shake
	}
	grown := func(share, side float64) factors {
		return factors{f.dead + share*shake, f.live * (1 + share*shake/f.dead), side * f.side}
	}
	return []factors{grown(0.3, 1), grown(1, 0.3)}
}

const stations = 21 // along a beam

// envelope is the worst that the combinations do to a beam.
type envelope struct {
	hogging, sagging             [stations]float64
	shear, torsion, gravityShear float64
}

func (e *envelope) hog() float64 { return slices.Max(e.hogging[:]) }
func (e *envelope) sag() float64 { return slices.Max(e.sagging[:]) }

// take works the moment at every station. The loads all act downward, and none twists a beam between its ends, so the
// shear and the torsion are greatest at an end.
func (e *envelope) take(combinations []combination, forces [][]frame.Forces) {
	for i := range combinations {
		c := &combinations[i]
		for at, f := range forces {
			moment := c.dead*f[deadCase].My + c.live*f[c.liveCase].My + c.side*f[c.sideCase].My
			if c.stair {
				moment += c.dead*f[stairDeadCase].My + c.live*f[stairLiveCase].My
			}
			e.hogging[at], e.sagging[at] = max(e.hogging[at], -moment), max(e.sagging[at], moment)
		}
		for _, at := range [2]int{0, stations - 1} {
			f := c.of(forces[at])
			e.shear, e.torsion = max(e.shear, math.Abs(f.Vz)), max(e.torsion, math.Abs(f.Twist))
		}
	}
}

func (e *envelope) cover(other *envelope) {
	for at := range stations {
		e.hogging[at], e.sagging[at] = max(e.hogging[at], other.hogging[at]), max(e.sagging[at], other.sagging[at])
	}
	e.shear, e.torsion, e.gravityShear = max(e.shear, other.shear), max(e.torsion, other.torsion), max(e.gravityShear, other.gravityShear)
}

// sample fills a table with a member's forces, by even station and then by load case.
func (b *building) sample(member int, forces [][]frame.Forces) [][]frame.Forces {
	for i, c := range b.cases {
		at := func(share float64) frame.Forces { return c.result.Forces(member, share) }
		if c.kind == spectrumCase {
			at = c.spectrum.peaks(member, c.result)
		}
		for station := range forces {
			forces[station][i] = at(float64(station) / float64(len(forces)-1))
		}
	}
	return forces
}

func (b *building) forceTable(sections int) [][]frame.Forces {
	return slices.Collect(slices.Chunk(make([]frame.Forces, sections*len(b.cases)), len(b.cases)))
}

func (b *building) combine(s *design.Sheet, regular bool) {
	s.Section("Combinations")
	vertical := 0.0
	s.Say("The combinations are 1.5 (DL + IL), 1.2 (DL + IL ± EL), 1.5 (DL ± EL) and 0.9 DL ± 1.5 EL (IS 456 Table 18), where EL is each case of earthquake in turn. " +
		"Forces are taken on the centre lines.")
	if s.Get("Z") > 0.2 || s.Choice("soil_type") == "soft" || !regular {
		vertical = s.Step("seismic.vertical_coefficient", "Vertical coefficient", "A_v = 2/3*(Z/2)*2.5*(I/R)", unit.None).Cite("IS 1893-1 6.4.6").Value
		s.Say("The vertical earthquake changes the factors on the gravity loads. It acts in full with 30 % of the level one, and at 30 % with all of it.")
	}
	b.limitState, b.inService = b.combinations(collapse, vertical, true), b.combinations(service, vertical, true)
	static := b.combinations(collapse, 0, false)
	s.Heading(fmt.Sprintf("Greatest forces under the %d combinations of DL, IL and the static earthquake", len(static)))

	var greatest [2]envelope
	table, hinged := b.forceTable(stations), combination{factors: factors{1.2, 1.2, 0}, liveCase: liveCase, stair: true}
	for _, m := range b.model.beams {
		b.sample(m.member, table)
		greatest[m.along].take(static, table)
		m.envelope.take(b.limitState, table)
		m.envelope.gravityShear = max(math.Abs(hinged.of(table[0]).Vz), math.Abs(hinged.of(table[stations-1]).Vz))
	}
	for _, a := range axes {
		part, words := s.Part("beam_"+a.String()), "Beams along "+a.String()
		part.Value("hogging_moment", words+": hogging", "M_h", greatest[a].hog(), unit.KNm)
		part.Value("sagging_moment", words+": sagging", "M_s", greatest[a].sag(), unit.KNm)
		part.Value("shear", words+": shear", "V_u", greatest[a].shear, unit.KN)
	}
	var most frame.Forces
	for _, c := range b.model.columns {
		c.ends = b.sample(c.member, b.forceTable(2))
		c.under(static, func(_ *combination, f frame.Forces) {
			most.Axial, most.My, most.Mz = max(most.Axial, f.Axial), max(most.My, f.My), max(most.Mz, f.Mz)
		})
	}
	part := s.Part("column")
	part.Value("factored_axial", "Columns: axial load", "P_u", most.Axial, unit.KN)
	part.Value("factored_moment_x", "Columns: moment from sway along x", "M_x", most.My, unit.KNm)
	part.Value("factored_moment_y", "Columns: moment from sway along y", "M_y", most.Mz, unit.KNm)
	s.Say(fmt.Sprintf("The members are designed for %d combinations. In these DL includes SD and IL includes SL, and the wind and any "+
		"response spectrum also take the place of EL.", len(b.limitState)))
}

// under visits the forces at both ends of the column under each combination.
func (c *column) under(combinations []combination, visit func(*combination, frame.Forces)) {
	for _, end := range c.ends {
		for i := range combinations {
			visit(&combinations[i], combinations[i].sizesOf(end))
		}
	}
}
