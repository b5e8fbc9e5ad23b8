package decks

import (
	"structbook/calc/internal/design"
	"structbook/calc/internal/draw"
	"structbook/calc/internal/members"
	"structbook/calc/internal/unit"
	"structbook/calc/record"
)

// Kerb is the two kerbs. Its sheet has their width b_k and the deck's length L_t, in m.
type Kerb struct {
	Width, Height float64       // m
	LinkSteel     design.Figure // in each leg, mm2/m
	links, bars   record.Bar
}

// Design works the kerbs, whose links reach to the bottom bars of a slab of this thickness, in mm.
func (k *Kerb) Design(root *design.Sheet, slab float64) {
	root.Section("Kerbs")
	s := root.Part("kerb.").Member("Kerbs", "K").SizedBy().BarsFrom("")
	k.Width, k.Height = s.Get("b_k"), s.Get("h_k")/1000
	moment := s.Step("moment", "Moment from 7.5 kN/m sideways at the top", "M = 7.5*h_k/1000", unit.KNmPerM).Cite("IRC 6 206")
	s.Step("effective_depth", "Effective depth", "d = 1000*b_k - 45", unit.MM)
	Steel(s, "steel", "Steel on the road face", moment)
	need := s.Step("needed", "With 0.12 % shared by the two faces", "A_req = max(A_st, 0.06/100*1000*1000*b_k)", unit.MM2PerM)
	links := members.Spaced{Need: need, Widest: 200, Largest: 16, Where: "as closed links, tied into the slab"}.Choose(s.Part("link"))
	k.LinkSteel = links.Area
	long := s.Part("long")
	bars := members.Counted{Need: long.Step("steel", "Nominal steel along the kerb", "A_l = 4*pi*12^2/4", unit.MM2), Fewest: 4, Multiple: 2,
		Where: "along each kerb"}.Choose(long)
	length := s.Get("L_t") - 2*Cover
	k.links = s.Bar(links.Bars("kerb links", 2*links.Across(length)).Link(k.Width-2*Cover, k.Height+slab/1000-2*Cover))
	k.bars = s.Bar(bars.Bars("along the kerb", 2).Straight(length))
	s.Measure(record.Concrete, "Kerbs", "V_k = 2*b_k*h_k/1000*L_t")
	s.Measure(record.Formwork, "Faces and ends of the kerbs", "A_f = 4*h_k/1000*(L_t + b_k)")
	s.Measure(record.Railing, "Railings", "L_r = 2*L_t")
}

// Bars draws the bars of a kerb whose lower left corner, on top of the slab, is at x.
func (k *Kerb) Bars(d *draw.Canvas, x float64) {
	const inside = Cover + 0.016
	top := k.Height - Cover
	d.Link(k.links, draw.P(x+Cover, top-k.links.Legs[1]), draw.P(x+k.Width-Cover, top))
	for _, y := range []float64{k.Height - inside, 0.03} {
		d.Dot(k.bars, draw.Spread(k.bars.Each/2, draw.P(x+inside, y), draw.P(x+k.Width-inside, y))...)
	}
}

// Road draws the kerbs and the wearing coat in cross-section. The top of the slab's centre is the origin.
func (k *Kerb) Road(s *design.Sheet, d *draw.Canvas) {
	half := s.Get("C") / 2
	d.Shade(draw.Soil, draw.Rect(-half, 0, half, s.Get("t_c")/1000)...)
	d.Cut(draw.Rect(half, 0, half+k.Width, k.Height)...)
	d.Cut(draw.Rect(-half, 0, -half-k.Width, k.Height)...)
}
