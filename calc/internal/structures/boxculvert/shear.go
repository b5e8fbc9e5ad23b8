package boxculvert

import (
	"math"

	"structbook/calc/formula"
	"structbook/calc/internal/codes/is456"
	"structbook/calc/internal/design"
	"structbook/calc/internal/members"
	"structbook/calc/internal/unit"
)

// shear checks every section that is d or more from a face. The concrete's strength there is that for the bars on
// the face that the same combination stretches.
func (m *member) shear() {
	m.s.Heading("Shear")
	from, to := min(0.5, (m.supports[0]/2+m.d/1000)/m.length), max(0.5, 1-(m.supports[1]/2+m.d/1000)/m.length)
	if !m.isWall() {
		to = 0.5
		m.s.Step("shear_stress", "Stress at $d$ from the wall, under the full load", "tau_d = w*max(0, l/2 - d/1000)*1000/(1000*d)", unit.NPerMM2)
	}
	s := m.s.Part("critical")
	factor, strengths := is456.SlabFactor(s).Value, is456.Table23.For(s.Get("f_ck"))
	stress := func(p spot) float64 { _, shear, _ := m.actions(p); return math.Abs(shear) / m.d }
	var weakest design.Figure // of the bars at the spots that need links
	places := points(from, to)
	p, ratio := worst(m.combinations, places, func(p spot) float64 {
		steel := m.stretched(p)
		strength, _ := strengths.At(steel.Value / (10 * m.d)) // the table holds at both ends
		ratio := stress(p) / (factor * strength)
		if ratio > 1 {
			if !weakest.Exists() || steel.Value < weakest.Value {
				weakest = steel
			}
			m.linkZone = max(m.linkZone, min(p.at*m.length-m.supports[0]/2, (1-p.at)*m.length-m.supports[1]/2)+m.length/divisions)
		}
		return ratio
	})
	if ratio <= 1 {
		m.workShear(s, "Greatest shear for the bars in tension there", p)
		m.concreteShear(s, m.stretched(p))
		s.Check("shear_safe", "No links are needed", "tau_v <= k_s*tau_c", unit.NPerMM2, "IS 456 B-5.2.1.1")
		return
	}
	p, _ = worst(m.combinations, places, stress)
	m.workShear(s, "Greatest shear", p)
	m.concreteShear(s, weakest)
	s.Aim("tau_v <= k_s*tau_c")
	m.addLinks(s)
}

func (m *member) workShear(s *design.Sheet, why string, p spot) {
	if _, shear, _ := m.actions(p); !m.isWall() && math.Abs(shear/m.d-s.Get("tau_d")) < 1e-9 {
		m.introduce(s, "Of all sections, that one governs", p, false)
		s.Bind("tau_v", s.Ref("tau_d"))
		return
	}
	m.introduce(s, why, p, true)
	if m.loads(s, p); m.isWall() {
		s.Step("shear", "Shear there", "V = abs((M_D - M_A)/H + u*(H/2 - x) + p*(H^2 - 3*x^2)/(6*H))", unit.KNPerM)
	} else {
		s.Step("shear", "Shear there", "V = u*(L/2 - x)", unit.KNPerM)
	}
	s.Step("nominal_shear", "Shear stress", "tau_v = V*1000/(1000*d)", unit.NPerMM2).Cite("IS 456 B-5.1")
}

func (m *member) concreteShear(s *design.Sheet, steel design.Figure) {
	is456.Table23.Strength(s, s.Bind("A_prov", steel).Step("steel_percent", "Tension steel", "p_t = 100*A_prov/(1000*d)", unit.Percent))
}

func (m *member) addLinks(sheet *design.Sheet) {
	s := sheet.Part("link")
	s.Say("The stress is over $k_s$ $tau_c$, so links are needed. They reach the water face, and work at its stress.")
	s.Check("ceiling", "The section may take links", "tau_v <= tau_w_max/2", unit.NPerMM2, "IS 456 B-5.2.3.1")
	pitch := s.Step("pitch", "Rows, along the member", "s_v = down(min(0.75*d, 300), 10)", unit.MM).Cite("IS 456 26.5.1.5").Value / 1000
	need := s.Step("steel", "Legs in each row", "A_sv = max((tau_v - tau_c)/sigma_i, 0.4/(0.87*min(f_y, 415)))*1000*s_v", unit.MM2PerM).Cite("IS 456 B-5.4")
	m.linkZone = min(formula.Up(m.linkZone, pitch), formula.Down(m.clear/2, pitch))
	rows := max(1, int(math.Round(m.linkZone/pitch)))
	s.Chosen("rows", "Rows at each end", "n_v", float64(rows), unit.None)
	mat := members.Spaced{Need: need, Largest: 16, Where: "as single links along the barrel, in {n_v} rows {s_v} mm apart from each support"}.Choose(s)
	m.linkZone, m.linkRows = float64(rows)*pitch, rows
	m.links = s.Bar(mat.Bars("links", 2*rows*m.copies*mat.Round(s.Get("l_b"))).Tie((m.t - 2*s.Get("c") + m.innerMat.Diameter.Value + 2*mat.Diameter.Value) / 1000))
}
