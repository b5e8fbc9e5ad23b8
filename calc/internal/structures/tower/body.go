package tower

import (
	"math"

	"structbook/calc/formula"
	"structbook/calc/internal/analysis/frame"
	"structbook/calc/internal/codes/is802"
	"structbook/calc/internal/design"
	"structbook/calc/internal/unit"
)

const (
	cagePanels = 5
	holdPitch  = 1.5 // m, at most, between the redundants of a leg or an arm
)

type level struct{ height, width float64 }

// shape is the outline of the tower. Panel i lies between levels i and i+1; the last level is the tip of the peak.
type shape struct {
	levels []level
	waist  int            // the level of the bottom arm
	points []frame.Vector // where the wires hang
}

// armLevel gives the level of the arm that ends at a point.
func (o *shape) armLevel(point int) int {
	return o.waist + 4 - 2*((point-1)/((len(o.points)-1)/3))
}

func (o *shape) peak() int { return len(o.levels) - 1 }

// outline gives the area of one face of a panel.
func (o *shape) outline(panel int) float64 {
	low, high := o.levels[panel], o.levels[panel+1]
	return (low.width + high.width) / 2 * (high.height - low.height)
}

// zone gives 0 for a panel of the body, and 1 for one of the cage or peak.
func (o *shape) zone(panel int) int { return min(1, panel/o.waist) }

func (t *tower) body(s *design.Sheet) {
	s.Section("Shape of the tower, and its steel")
	base, cage := s.Size("base_width", s.Eval("up(max(H/5.5, 2*b_c), 0.1)"), 0.5).Value, s.Get("b_c")
	if base <= cage {
		s.Refuse("base_width", "is {b_0} m; it must exceed cage_width, {b_c} m")
	}
	s.Say("The body tapers in panels of like shape. The cage has five panels of $s$/2, and the peak stands on it.")
	t.waist = int(s.Derive("body_panels", "Panels in the body", "N = min(20, max(3, nearest(H_1*ln(b_0/b_c)/(b_0 - b_c), 1)))").Value)
	waist, spacing := s.Get("H_1"), s.Get("s")
	t.levels = nil
	for j := range t.waist {
		width := base * math.Pow(cage/base, float64(j)/float64(t.waist))
		t.levels = append(t.levels, level{waist * (base - width) / (base - cage), width})
	}
	for j := range cagePanels + 1 {
		t.levels = append(t.levels, level{waist + float64(j)*spacing/2, cage})
	}
	t.levels = append(t.levels, level{s.Get("H"), 0})

	t.points = []frame.Vector{{0, 0, s.Get("H")}}
	for i, side := range [...]float64{1, -1, 1} {
		tip := frame.Vector{side * s.Get("L_a"), 0, waist + float64(2-i)*spacing}
		if s.Get("n_c") == 1 {
			t.points = append(t.points, tip)
		} else {
			t.points = append(t.points, frame.Vector{s.Get("L_a"), 0, tip[2]}, frame.Vector{-s.Get("L_a"), 0, tip[2]})
		}
	}
	s.Step("body.first_width", "Width at the top of the bottom panel", "b_1 = b_0*(b_c/b_0)^(1/N)", unit.M)
	s.Step("body.first_height", "Its height", "z_1 = H_1*(b_0 - b_1)/(b_0 - b_c)", unit.M)
	t.lattice = newLattice(&t.shape, int(s.Derive("leg_subdivisions", "Parts into which redundants divide its legs", "n_l = up(z_1/1.5, 1)").Value))
	t.listCases(s)
	is802.UltimateStress(s)
}

// blow shares the full wind on each panel between its two levels, and gives the rows of a table.
func (t *tower) blow(s *design.Sheet, solidity [2]float64) (rows []design.Row) {
	t.wind = make([]float64, len(t.levels))
	for panel := range t.peak() {
		low, high, share := t.levels[panel], t.levels[panel+1], solidity[t.zone(panel)]
		drag, _ := is802.Drag.At(share) // both tables hold at their ends
		gust, _ := t.terrain.TowerGust().At((low.height + high.height) / 2)
		force := s.Get("P_d") * drag * share * t.outline(panel) * gust
		t.wind[panel] += force / 2
		t.wind[panel+1] += force / 2
		if s.Recording() {
			rows = append(rows, design.Row{design.Num(float64(panel + 1)), design.Num(high.height), design.Num(high.width),
				design.Num(t.outline(panel)), design.Num(share), design.Num(drag), design.Num(gust), design.Num(force)})
		}
	}
	return rows
}

var solidityKeys = [2]string{"body_solidity", "cage_solidity"}

// settle finds the weight and the solidities that the members bear out, and then the members for those.
func (t *tower) settle(s *design.Sheet) {
	const mostRounds = 15
	solidity := [2]float64{0.15, 0.25}
	for zone, key := range solidityKeys {
		if s.Given(key) {
			solidity[zone] = s.Input(key).Value
		}
	}
	if t.weight = s.Get("H"); s.Given("tower_weight") {
		t.weight = s.Get("W_t")
	}
	t.firstGuess()
	for round, moved := 0, true; moved && round < mostRounds; round++ {
		t.blow(s, solidity)
		t.solve(s)
		t.choose(s, false)
		moved = false
		for zone, found := range t.solidities() {
			if raised := min(formula.Up(found, 0.01), 0.6); !s.Given(solidityKeys[zone]) && raised > solidity[zone] && found > 1.1*solidity[zone] {
				solidity[zone], moved = raised, true
			}
		}
		if found := formula.Up(1.15*9.81*t.mass()/1000, 0.1); !s.Given("tower_weight") {
			moved, t.weight = moved || math.Abs(found-t.weight) > 0.01*t.weight, found
		}
	}
	for zone, key := range solidityKeys {
		s.Settle(key, solidity[zone])
	}
	s.Settle("tower_weight", t.weight)

	// Starting afresh makes the members depend on these three alone, whether they were given or found.
	t.blow(s, solidity)
	t.firstGuess()
	for round := 0; ; round++ {
		// Like members share load by their stiffness, and could swap sections for ever: late rounds only add steel.
		if t.solve(s); round == 3*mostRounds || !t.choose(s, round >= 3) {
			return
		}
	}
}

func (t *tower) towerLoads(s *design.Sheet) {
	s.Section("Wind on the tower, and moments at the ground")
	s.Say("A panel takes $P_d$ times its drag, solidity, outline and gust factor, half at its top and half at its bottom.")
	s.Table("Full wind on the panels, from the ground up", []string{"Panel", "Top, m", "Top width, m", "Outline, m²", "Solidity", "Drag", "Gust factor", "Wind, kN"},
		t.blow(s, [2]float64{s.Get("phi_b"), s.Get("phi_c")}))
	var force, moment float64
	for i, share := range t.wind {
		force, moment = force+share, moment+share*t.levels[i].height
	}
	s.Value("tower.wind_load", "Wind on the tower, from the table", "F_T", force, unit.KN)
	s.Value("tower.wind_moment", "Its moment at the ground", "M_T", moment, unit.KNm)

	both := s.Part("")
	for _, symbol := range [...]string{"F_t", "F_k", "F_b", "F_l", "P_v", "P_b"} {
		both.Bind(symbol, t.phase.Ref(symbol)).Bind(symbol+"g", t.earth.Ref(symbol))
	}
	s.Heading("Normal case: full wind, with all wires whole")
	both.Step("normal.base_shear", "Shear", "F_n = 3*n_c*F_t + F_tg + F_T", unit.KN).BindIn(s, "F_n")
	both.Step("normal.transverse_moment", "Transverse moment", "M_n = 3*n_c*F_t*(H_1 + s) + F_tg*H + M_T + (2 - n_c)*P_v*L_a", unit.KNm).BindIn(s, "M_n")
	both.Step("normal.vertical_load", "Vertical load", "P_n = 3*n_c*P_v + P_vg + W_t", unit.KN).BindIn(s, "P_n")
	s.Heading("Earth wire broken")
	both.Step("broken_earth_wire.longitudinal_moment", "Longitudinal moment", "M_l = F_lg*H", unit.KNm)
	s.Heading("Top conductor broken")
	both.Step("broken_conductor.transverse_moment", "Transverse moment",
		"M_t = 3*n_c*F_k*(H_1 + s) + (F_b - F_k)*(H_1 + 2*s) + F_kg*H + k*M_T + abs((1 - n_c)*P_v + P_b)*L_a", unit.KNm)
	both.Step("broken_conductor.longitudinal_moment", "Longitudinal moment", "M_l = F_l*(H_1 + 2*s)", unit.KNm)
	both.Step("broken_conductor.torsion", "Torque", "M_z = F_l*L_a", unit.KNm)
	s.Draw("Loading trees, in kN, with the maximum weight span; a slanting arrow is along the line", t.trees)

	s.Heading("On one foot, over the normal and all the broken-wire cases")
	foot := s.Part("foot").Bind("b", s.Ref("b_0"))
	s.Bind("C_0", t.worstLeg(foot, 0, true)).Bind("U_0", t.worstLeg(foot, 0, false))
}
