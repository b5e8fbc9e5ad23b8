package tower

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"structbook/calc/internal/codes/is802"
	"structbook/calc/internal/codes/sections"
	"structbook/calc/internal/design"
	"structbook/calc/internal/unit"
)

// firstGuess gives sections in about the right proportion, for the first analysis.
func (t *tower) firstGuess() {
	leg, brace := sections.Angles.Named("ISA 100x100x8"), sections.Angles.Named("ISA 50x50x5")
	for _, g := range t.groups {
		if g.angle = brace; g.kind == legs {
			g.angle = leg
		}
	}
}

func (g *group) member() is802.Member {
	m := is802.Member{Class: g.class, Thrust: design.Found(g.thrust), Pull: design.Found(g.pull), Free: design.Found(g.free),
		FreeAcross: g.freeAcross, Trodden: g.trodden}
	if g.kind == armTies && g.thrust == 0 {
		m.Class = is802.Tie
	}
	return m
}

// choose gives each group the lightest angle for its forces, from the top down, and reports whether any has changed.
func (t *tower) choose(s *design.Sheet, onlyHeavier bool) (changed bool) {
	legAbove := 0.0
	for _, g := range slices.Backward(t.groups) {
		m, least := g.member(), 0.0
		if onlyHeavier {
			least = g.angle.Mass
		}
		if g.kind == legs {
			least = max(least, legAbove)
		}
		if g == t.legs[0] {
			thrust, pull := t.legStatics(s)
			m.Thrust, m.Pull = design.Found(max(g.thrust, thrust)), design.Found(max(g.pull, pull))
		}
		angle, _ := m.Lightest(s, least) // one that does not pass fails its checks later
		if g == t.legs[0] && s.Given("leg_section") {
			angle = sections.Angles.Named(s.Choice("leg_section"))
		}
		if g.kind == legs {
			legAbove = angle.Mass
		}
		g.angle, changed = angle, changed || angle.Name != g.angle.Name
	}
	return changed
}

func (t *tower) first(k *kind) *group {
	return t.groups[slices.IndexFunc(t.groups, func(g *group) bool { return g.kind == k })]
}

// members works three members in full, checks all the others in the same way, and lists them.
func (t *tower) members(s *design.Sheet) {
	s.Section("Members")
	s.Say("Each group takes the lightest angle that passes, and the truss is solved again until the sections settle. " +
		"A leg is never lighter than the one above it. A redundant takes 2.5 % of the force in the member that it holds.")
	var widen []string // a base wider than this does the legs little more good
	if s.Get("b_0") < s.Get("H")/2.5 && !s.Given("leg_section") {
		widen = []string{"base_width"}
	}
	t.workLeg(s.Part("leg").SizedBy(widen...))
	worked := []*group{t.legs[0], t.first(diagonals), t.first(armStruts)}
	for i, part := range [...]string{"diagonal", "arm_strut"} {
		g := worked[i+1]
		s.Heading(g.title() + ": " + g.angle.Name)
		g.strength = g.member().Verify(s.Part(part), g.angle)
	}
	s.Heading("The other members")
	s.Scheduled("members.", "Every other member passes the same checks", func() {
		for _, g := range t.groups {
			if slices.Contains(worked, g) {
				continue
			}
			part := s.Part(g.id())
			if g.kind == legs && g.panel < t.waist-1 {
				part.SizedBy(widen...)
			}
			g.strength = g.member().Verify(part, g.angle)
		}
	})
	t.gussets(s)
	t.list(s)
	t.confirm(s)
}

func (g *group) title() string { return strings.ToUpper(g.name[:1]) + g.name[1:] + ", " + g.place }

func (t *tower) workLeg(s *design.Sheet) {
	g := t.legs[0]
	s.Heading(g.title() + ": " + s.SettleChoice("leg_section", g.angle.Name))
	s.Value("truss_thrust", "Greatest thrust, from the truss", "C_t", g.thrust, unit.KN)
	s.Value("truss_pull", "Greatest pull, from the truss", "U_t", g.pull, unit.KN)
	m := g.member()
	m.Thrust = s.Step("design_thrust", "Design thrust", "C = max(C_l, C_t)", unit.KN)
	m.Pull = s.Step("design_pull", "Design pull", "U = max(U_l, U_t)", unit.KN)
	m.Free = s.Step("free_length", "Length between redundants", "l_v = l/n_l", unit.M)
	checks := s.CheckCount()
	g.thrust, g.pull, g.strength = m.Thrust.Value, m.Pull.Value, m.Verify(s, g.angle)
	switch {
	case !s.Recording():
	case s.RatioSince(checks) > 1:
		if angle, passes := m.Lightest(s, 0); passes {
			s.Advise("The bottom leg fails as " + g.angle.Name + ". The lightest leg_section that carries these forces is " + angle.Name + ".")
		}
	case g.angle.Mass < t.legs[1].angle.Mass:
		s.Warn("The bottom leg is lighter than the " + t.legs[1].angle.Name + " above it.")
	}
}

func (t *tower) list(s *design.Sheet) {
	var rows []design.Row
	tenths := func(x float64) float64 { return math.Round(10*x) / 10 }
	for _, g := range t.groups {
		role := g.name + ", " + g.place
		if g.kind == redundants && (g.free > shortRedundant || g.trodden > shortTrodden) {
			role = "long " + role
		}
		g.listed = s.Part("").Member("Tower", g.mark).Steelwork(role, g.angle.Name, len(g.bars), g.length()/float64(len(g.bars)), g.mass())
		if s.Recording() {
			rows = append(rows, design.Row{design.Text(g.listed.Mark), design.Text(strings.TrimPrefix(g.angle.Name, "ISA ")),
				design.Num(math.Round(g.strength.Slenderness)), design.Num(tenths(g.thrust)), design.Num(tenths(g.strength.Thrust)),
				design.Num(tenths(g.pull)), design.Num(tenths(g.strength.Pull)),
				design.Text(fmt.Sprintf("%g × M%g", g.strength.Bolts, g.strength.BoltDiameter)), design.Text(g.gusset.String())})
		}
	}
	s.Table("Forces and strengths of the members", []string{"Mark", "Angle", "KL/r", "Thrust, kN", "Buckles at, kN", "Pull, kN", "Tears at, kN", "Bolts at an end", "Gusset, mm"}, rows)
	s.Say("L marks legs, D diagonals, H horizontals, X plan braces, A arm struts, T arm ties and R redundants. The member list has their places, lengths and masses.")
}

// confirm compares the members with the weight and the solidities that the loads assumed.
func (t *tower) confirm(root *design.Sheet) {
	s := root.Part("tower")
	s.Value("member_mass", "Mass of all the members", "m_t", t.mass(), unit.Kg)
	if found := s.Step("found_weight", "Weight, with 15 % for joints and zinc", "W_f = 1.15*9.81*m_t/1000", unit.KN).Value; math.Abs(found/t.weight-1) > 0.1 {
		s.Warn("The tower weighs about {W_f} kN, and its loads assume {W_t} kN: leave tower_weight blank, or correct it.")
	}
	for zone, found := range t.solidities() {
		name := [...]string{"body", "cage"}[zone]
		if s.Value(name+"_found_solidity", "Solidity of the "+name+", from its members", "phi_f", found, unit.None).Value > 1.1*s.Input(solidityKeys[zone]).Value {
			s.Warn("The members give the " + name + " a solidity of {phi_f}, over 10 % more than its wind load assumes: raise " + solidityKeys[zone] + ".")
		}
	}
}
