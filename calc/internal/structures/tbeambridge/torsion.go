package tbeambridge

import (
	"structbook/calc/internal/design"
	"structbook/calc/internal/structures/decks"
	"structbook/calc/internal/unit"
)

// shareRootMoment divides the moment of a cantilever between the first panel and the outer girder. It defines m_t,
// the part that twists the girder, and a_c.
func (b *bridge) shareRootMoment(root *design.Sheet) {
	root.Heading("What holds the root against turning")
	root.Say("The first panel takes as much of the moment as its section resists. The rest twists the outer girder, which carries it to the " +
		"cross girders. Its value under the wheels is taken to act anywhere along a panel.")
	p, c := &b.panel, &b.cantilever
	s := root.Part("root").SizedBy("slab_thickness").Bind("M_k", c.moment).Bind("V_k", c.shear).Bind("A_k", c.steel).
		Bind("d", p.depth).Bind("V_p", p.shear).Bind("A_p", p.topSteel)
	s.Step("moment", "Moment about the centre of the girder", "m_r = M_k + V_k*b_w/2000", unit.KNmPerM)
	s.Step("slab_moment", "What the panel takes, by its concrete and its own top bars", "m_s = min(m_r, Q*1000*d^2/10^6, A_p*sigma_st*j*d/10^6)", unit.KNmPerM)
	shear := s.Step("shear", "Shear in the panel, with that moment", "V_s = V_p + m_s/(S - b_w/1000)", unit.KNPerM)
	decks.Shear(s, shear, s.Step("steel", "Top bars there: the panel's and the cantilever's", "A_t = A_p + A_k", unit.MM2PerM))
	s.Step("girder_moment", "Left to twist the girder", "m_t = m_r - m_s", unit.KNmPerM).BindIn(root, "m_t")
	s.Step("clear_length", "Clear length between the cross girders", "a_c = a - b_c/1000", unit.M).BindIn(root, "a_c")
}

// twist works an outer girder's torque T, and the moment M_t that stands for it, and adds that to M.
func (g *girder) twist(sheet *design.Sheet) {
	sheet.Heading("Torsion from the cantilever")
	s := sheet.Part("torsion")
	s.Step("section", "Critical section, from the face of a cross girder", "x_c = min((D - c_g)/1000, a_c/2)", unit.M).Cite("IS 456 B-6.2")
	g.torque = s.Step("torque", "Torque there, with $m_t$ on all the length beyond it", "T = m_t*(a_c - x_c)^2/(2*a_c)", unit.KNm).BindIn(sheet, "T")
	g.twisting = s.Step("moment", "Its equivalent moment", "M_t = T*(1 + D/b)/1.7", unit.KNm).Cite("IS 456 B-6.4.2").BindIn(sheet, "M_t").Value
	s.Step("equivalent_moment", "Moment for the bottom bars", "M_e = M + M_t", unit.KNm).BindIn(sheet, "M")
}
