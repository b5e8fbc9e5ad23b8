package tbeambridge

import (
	"structbook/calc/formula"
	"structbook/calc/internal/codes/is456"
	"structbook/calc/internal/design"
	"structbook/calc/internal/members"
	"structbook/calc/internal/structures/decks"
	"structbook/calc/internal/unit"
	"structbook/calc/record"
)

// web is the links and side bars of a girder.
type web struct {
	legs         int
	width, depth float64       // m
	head         float64       // from the top of the slab to the links, m
	torque       design.Figure // T, if the web is twisted
	side         record.Bar
}

// linkSet is a link round the whole web, which alone can resist a torque, and in a wide web another inside it.
type linkSet struct{ outer, inner record.Bar }

// open checks the greatest shear V, and works V_c for the steel that reaches the support.
func (w *web) open(s *design.Sheet, steel design.Figure) {
	w.legs, w.width, w.depth = 2, s.Get("b")/1000, s.Get("H")/1000
	w.head = (underSlabBars(s) - largestLink) / 1000
	if w.width > 0.4 {
		w.legs = 4
	}
	s.Step("shear_stress", "Shear stress", "tau_v = V*1000/(b*d)", unit.NPerMM2)
	if w.torque.Exists() {
		s.Step("torsion_shear", "Shear that stands for the torque", "V_t = 1.6*T*1000/b", unit.KN).Cite("IS 456 B-6.3.1")
		s.Step("equivalent_shear_stress", "Equivalent shear stress", "tau_ve = (V + V_t)*1000/(b*d)", unit.NPerMM2)
		s.Check("shear_limit", "The web can take the shear and the torque", "tau_ve <= tau_max", unit.NPerMM2, "IRC 21 Table 12A")
		s.Value("corners_across", "Between the corner bars: across", "b_1", 1000*w.width-2*insideLinks-largestBar, unit.MM)
		s.Value("corners_down", "From top to bottom", "d_1", 1000*w.depth-underSlabBars(s)-insideLinks-largestBar, unit.MM)
		s.Step("torsion_links", "Steel for the torque, in each outer leg", "A_T = T*10^9/(2*200*b_1*d_1)", unit.MM2PerM).Cite("IS 456 B-6.4.3")
	} else {
		s.Check("shear_limit", "The web can take the shear", "tau_v <= tau_max", unit.NPerMM2, "IRC 21 Table 12A")
	}
	is456.Table23.Strength(s, s.Bind("A_e", steel).Step("steel_percent", "Steel that runs through", "p_t = 100*A_e/(b*d)", unit.Percent))
	s.Step("concrete_shear", "Shear that the concrete takes", "V_r = tau_c*b*d/1000", unit.KN)
	s.Value("link_legs", "Legs of the links, which work at 200 N/mm²", "n_l", float64(w.legs), unit.None)
	s.Step("least_links", "Least steel in each leg", "A_0 = 1000*0.4*b/(0.87*415*n_l)", unit.MM2PerM).Cite("IRC 21 304.7")
}

// links chooses links for the shear V, and lists them for a number of stretches of one length. Main bars that stop in
// the stretch call for more.
func (w *web) links(s *design.Sheet, role, where string, stretches int, length float64, barsStop bool) (set linkSet) {
	width, depth := w.width-2*decks.Cover, w.depth-w.head-decks.Cover
	text, clause, widest := "A_sv = max((V - V_r)*10^6/(200*d*n_l), A_0)", "IRC 21 304.7", min(300, s.Get("d")/2)
	if w.torque.Exists() {
		text, clause = "A_sv = max((V + V_t - V_r)*10^6/(200*d*n_l), A_T + V*10^6/(2.5*200*d_1*n_l), A_0)", "IS 456 B-6.4.3"
		widest = min(widest, 1000*width, 1000*(width+depth)/4) // IS 456 26.5.1.7
	}
	need := s.Step("needed", "Link steel in each leg", text, unit.MM2PerM).Cite(clause)
	if barsStop {
		need = s.Step("needed_at_stop", "With more, since main bars stop here in tension", "A_sx = A_sv + 1000*0.4*b/(415*n_l)", unit.MM2PerM).Cite("IS 456 26.2.3.2")
		widest = min(widest, s.Get("d")/4) // d/(8 beta), and no more than half the bars stop
	}
	mat := members.Spaced{Need: need, Widest: widest, Smallest: 10, Largest: largestLink, Where: "as links with {n_l} legs, " + where}.Choose(s)
	count := stretches * mat.Round(length)
	set.outer = s.Bar(mat.Bars(role, count).Link(width, depth))
	if w.legs == 4 {
		set.inner = s.Bar(mat.Bars(role+", inner", count).Link(formula.Up((width+2*(largestLink+largestBar)/1000.0)/3, 0.01), depth))
	}
	return set
}

// sideBars lists the bars on the faces of a number of webs, between the main bars and the slab.
func (w *web) sideBars(sheet *design.Sheet, bottom rows, webs int, length float64) {
	s := sheet.Part("side")
	mat := members.Spaced{Need: s.Step("steel", "Side bars: 0.1 % of the web", "A_w = 0.1/100*1000*b", unit.MM2PerM).Cite("IS 456 26.5.1.3"),
		Faces: 2, Smallest: 10, Where: "on each face of the web"}.Choose(s)
	each := max(1, mat.Round(w.depth-s.Get("t")/1000-bottom.level(0))-1)
	w.side = s.Bar(mat.Bars("each face", 2*each*webs).Straight(length))
	w.side.Each = each
}
