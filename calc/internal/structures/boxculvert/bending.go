package boxculvert

import (
	"math"

	"structbook/calc/internal/codes/is3370"
	"structbook/calc/internal/design"
	"structbook/calc/internal/members"
	"structbook/calc/internal/unit"
)

// leastCover is the clear cover of IRC 21, in mm.
const leastCover = 40

func (m *member) begin() {
	m.s.Section(m.name + ": bending")
	m.s.Step("effective_depth", "Effective depth", "d = t - c", unit.MM)
	m.s.Step("least_steel", "Least steel: 0.3 % each way, shared by the faces", "A_min = 0.003*1000*t/2", unit.MM2PerM)
	m.tabulate()
}

func (m *member) slab() {
	m.begin()
	s, half := m.s, points(0, 0.5)
	s.Heading("Inner face")
	s.Step("required_depth", "Depth for the span moment", "d_req = sqrt(max(M_max, 0)*10^6/(1000*Q_i))", unit.MM)
	m.steel("span", "Most steel with the earth at $K$", inner, firstRun, 0.5)
	m.innerFace(half)
	s.Heading("Outer face")
	m.steel("corner", "Most steel with the earth at $K$", outer, firstRun, 0)
	need := m.steel("outer", "Most steel of all", outer, len(m.combinations), half...)
	m.corners[0].slabSteel = need
	m.depth(outer, half)
}

func (m *member) upright() {
	m.begin()
	whole, all := points(0, 1), len(m.combinations)
	m.s.Say("The thrust would lessen the steel, and is left out of it.")
	m.s.Heading("Inner face")
	m.innerFace(whole)
	m.s.Heading("Outer face")
	m.steel("corner", "Most steel at a corner, with the earth at $K$", outer, firstRun, 0, 1)
	m.corners[0].wallSteel = m.steel("upper", "Most steel in the upper half", outer, all, points(0, 0.5)...)
	m.corners[1].wallSteel = m.steel("lower", "Most steel in the lower half", outer, all, points(0.5, 1)...)
	m.depth(outer, whole)
}

// onFace gives a part with the stresses of one face.
func (m *member) onFace(name string, f face) *design.Sheet {
	s := m.s.Part(name)
	return s.Bind("sigma_st", s.Ref("sigma_"+f.mark)).Bind("j", s.Ref("j_"+f.mark)).Bind("Q", s.Ref("Q_"+f.mark))
}

// hungriest finds the spot that needs the most steel on a face, by the rule of is3370.BendSteel, and gives that steel.
func (m *member) hungriest(f face, count int, places ...float64) (spot, float64) {
	stress, arm, offset := m.s.Get("sigma_"+f.mark), m.s.Get("j_"+f.mark)*m.d, m.d-m.t/2
	return worst(m.combinations[:count], places, func(p spot) float64 {
		moment, _, thrust := m.actions(p)
		moment, pull := 1e6*f.sign*moment, 1000*max(0, -thrust)
		switch {
		case moment <= 0:
			return 0
		case moment >= pull*offset:
			return ((moment-pull*offset)/arm + pull) / stress
		}
		return (pull + moment/offset) / (2 * stress)
	})
}

// steel works the most steel that a face needs at the places, under the first count of the combinations.
func (m *member) steel(name, why string, f face, count int, places ...float64) design.Figure {
	s := m.onFace(name, f)
	p, area := m.hungriest(f, count, places...)
	if area == 0 {
		return s.Value("steel", why+": none, since this face is not stretched", "A_st", 0, unit.MM2PerM)
	}
	w := m.workMoment(s.Part("case"), why, p)
	if !w.steel.Exists() {
		var tension design.Figure
		if _, _, thrust := m.actions(p); thrust < 0 {
			m.sum(s, p.combination, m.thrust, "N")
			tension = s.Step("tension", "Direct tension", "T = max(0, -N)", unit.KNPerM)
		}
		w.steel = is3370.BendSteel(s, "steel", "Steel for it", w.moment, tension)
	}
	return w.steel
}

func (m *member) depth(f face, places []float64) {
	if p, size := m.peak(f, places...); size > 0 {
		s := m.onFace(f.name+"_peak", f)
		m.workMoment(s, "Greatest moment", p)
		s.Step("resistance", "Moment of resistance", "M_r = Q*1000*d^2/10^6", unit.KNmPerM)
		s.Check("deep_enough", "Depth is enough", "abs(M) <= M_r", unit.KNmPerM, "IS 456 B-1.3")
	}
}

func (m *member) innerFace(places []float64) {
	need := m.steel("inner", "Most steel of all", inner, len(m.combinations), places...)
	m.depth(inner, places)
	s := m.s.Part("inner").Bind("A_st", need)
	m.innerMat = mainBars(s, s.Step("needed", "Steel to provide", "A_req = max(A_st, A_min)", unit.MM2PerM), m.t, "on the inner face")

	s.Bind("dia", m.innerMat.Diameter).Bind("A_prov", m.innerMat.Area)
	s.Step("development_length", "Development length", "L_d = k_d_i*dia", unit.MM).Cite("IS 456 B-2.1.2")
	_, atEnds := m.hungriest(inner, len(m.combinations), 0, 1)
	m.endSteel = s.Value("end_steel", "Steel needed on this face at a corner, where the moment may reverse", "A_e", atEnds, unit.MM2PerM)
	embedded := "l_a = t_w - c + t - 2*c"
	if m.isWall() {
		embedded = "l_a = min(t_t, t_b) - c + t - 2*c"
	}
	s.Step("embedment", "Length across the corner and round the bend", embedded, unit.MM)
	s.Check("anchored", "The bars are anchored", "max(1/3, A_e/A_prov)*L_d <= l_a", unit.MM, "IS 456 26.2.3.3").Rule()
}

// mainBars chooses bars for a member t mm thick. It keeps to those that leave the least cover, unless they would crowd.
func mainBars(s *design.Sheet, need design.Figure, t float64, where string) members.Mat {
	const crowded = 90 // mm
	largest := t / 8
	for _, size := range s.Stock() {
		if s.MainDiameter() == 0 && size >= 10 && size <= min(t/8, 2*(s.Get("c")-leastCover)) && 1000*members.BarArea(size)/crowded >= need.Value {
			largest = size
		}
	}
	return members.Spaced{Need: need, Smallest: 10, Largest: largest, Widest: min(300, 3*(t-s.Get("c"))), Main: true, Where: where}.Choose(s)
}

// stretched gives the bars on the face that is in tension at a spot.
func (m *member) stretched(p spot) design.Figure {
	switch {
	case m.moment(p) >= 0:
		return m.innerMat.Area
	case p.at <= 0.5:
		return m.corners[0].mat.Area
	}
	return m.corners[1].mat.Area
}

// cracked gives the greatest stress in the concrete of a 1 m strip under a thrust (N) and a moment (N.mm), and the
// depth of the neutral axis; 0, if the whole section is compressed. steel is m times the area of the tension bars.
func cracked(thrust, moment, t, d, steel float64) (stress, axis float64) {
	if moment <= thrust*t/6 {
		return thrust/(1000*t) + 6*moment/(1000*t*t), 0
	}
	aboutBars := moment + thrust*(d-t/2)
	low, high := 0.0, t
	for range 30 {
		axis = (low + high) / 2
		if stress = aboutBars / (500 * axis * (d - axis/3)); stress*(500*axis-steel*(d-axis)/axis) < thrust {
			low = axis
		} else {
			high = axis
		}
	}
	return stress, axis
}

// compression checks the concrete under thrust and moment together, with the bars that were chosen.
func (m *member) compression(places []float64) {
	modular := m.s.Get("m")
	solve := func(p spot) (stress, axis float64) {
		moment, _, thrust := m.actions(p)
		if thrust <= 0 {
			return 0, 0
		}
		return cracked(1000*thrust, 1e6*math.Abs(moment), m.t, m.d, modular*m.stretched(p).Value)
	}
	p, stress := worst(m.combinations, places, func(p spot) float64 { stress, _ := solve(p); return stress })
	if stress == 0 {
		return
	}
	s := m.s.Part("combined").Bind("A_s", m.stretched(p))
	s.Heading("Thrust and moment together")
	m.introduce(s, "Greatest stress in the concrete", p, false)
	m.workMoment(s.Part("case"), "", p).moment.BindIn(s, "M")
	if m.isWall() {
		m.sum(s, p.combination, topLoad, "q_t")
		s.Value("share", "Share of the wall above the section", "xi", p.at, unit.None)
		s.Step("thrust", "Thrust", "N = q_t*L/2 + xi*W", unit.KNPerM)
	} else {
		m.sum(s, p.combination, m.thrust, "N")
	}
	if _, axis := solve(p); axis == 0 {
		s.Step("stress", "The whole section is compressed", "sigma_c = N*1000/(1000*t) + 6*abs(M)*10^6/(1000*t^2)", unit.NPerMM2)
	} else {
		s.Value("neutral_axis", "Neutral axis of the cracked section, by trial", "x_n", axis, unit.MM)
		s.Step("stress", "Stress, from moments about the bars", "sigma_c = (abs(M)*10^6 + N*1000*(d - t/2))/(1000*x_n/2*(d - x_n/3))", unit.NPerMM2)
		s.Step("balance", "The thrust that these stresses balance", "N' = sigma_c*(1000*x_n/2 - m*A_s*(d - x_n)/x_n)/1000", unit.KNPerM)
	}
	s.Check("concrete_safe", "The concrete is not overstressed", "sigma_c <= sigma_cbc", unit.NPerMM2, "IS 456 B-4.3")
}
