package tbeambridge

import (
	"structbook/calc/formula"
	"structbook/calc/internal/codes/irc"
	"structbook/calc/internal/design"
	"structbook/calc/internal/structures/decks"
	"structbook/calc/internal/unit"
)

type bridge struct {
	vehicles []irc.Vehicle
	passages []passage // by vehicle

	panel      panel
	cantilever cantilever
	kerb       decks.Kerb
	girders    []*girder // the outer one, and the inner one if there is one
	cross      crossGirder
}

func work(s *design.Sheet) {
	b := bridge{vehicles: decks.Open(s)}
	layOut(s)
	// No size changes what these two find, so they stand outside the sizing.
	b.panel.solve(s, b.vehicles)
	b.rollAcross(s)
	s.Fit(func() {
		depth := s.Size("girder_depth", max(1000, formula.Up(100*s.Get("L"), 50)), 50)
		s.Size("cross_girder_depth", formula.Up(0.8*depth.Value, 50), 50)
		s.Size("girder_width", 300, 50)
		proportions(s)
		s.Fit(func() { b.panel.design(s, b.vehicles) })
		s.Fit(func() { b.cantilever.design(s, b.vehicles) })
		b.shareRootMoment(s)
		b.kerb.Design(s, s.Get("t_t"))
		b.longGirders(s)
		b.cross.design(s, b.vehicles)
	})
	b.bearings(s)
	b.drawings(s)
}

func layOut(s *design.Sheet) {
	s.Section("Layout")
	s.Derive("girder_count", "Number of girders", "n = if(C <= 8.1, 3, 4)")
	s.Derive("girder_spacing", "Girder spacing", "S = down(C/n, 0.05)")
	s.Derive("cross_girder_count", "Number of cross girders", "n_c = max(5, up(1 + L/4.5, 1))")
	s.Step("panel.length", "Spacing of the cross girders", "a = L/(n_c - 1)", unit.M)
	s.Step("kerb.width", "Width of a kerb", "b_k = w_k/1000", unit.M)
	s.Step("kerb.footway_load", "Footway load, on a kerb of 0.6 m or more", "q_f = if(b_k >= 0.6, 4, 0)", unit.KNPerM2).Cite("IRC 6 206")
	s.Value("deck.overhang", "The girders and deck run on past each bearing by", "l_o", 0.4, unit.M)
	s.Step("deck.length", "Length of the deck", "L_t = L + 2*l_o", unit.M)
}

func proportions(s *design.Sheet) {
	if s.Eval("C - (n - 1)*S - b_w/1000") < 0 {
		s.Refuse("girder_spacing", "is {S} m, which puts {n} girders of {b_w} mm beyond the kerbs; they must lie within the carriageway, {C} m")
	}
	if s.Eval("S - b_w/1000") < 0.6 {
		s.Refuse("girder_spacing", "is {S} m; it must leave at least 0.6 m between girders of {b_w} mm")
	}
}

func doubtCourbon(s *design.Sheet) {
	if s.Eval("L/((n - 1)*S + b_w/1000)") < 2 {
		s.Warn("Courbon's rule is doubtful here: the span is under twice the width over the girders.")
	}
	if s.Get("n_c") < 5 {
		s.Warn("Courbon's rule is doubtful here: there are fewer than five cross girders.")
	}
	if s.Get("D_c") < 0.75*s.Get("D") {
		s.Warn("Courbon's rule is doubtful here: the cross girders have under three quarters of the girders' depth.")
	}
}
