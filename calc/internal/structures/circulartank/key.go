package circulartank

import (
	"math"

	"structbook/calc/formula"
	"structbook/calc/internal/codes/is456"
	"structbook/calc/internal/design"
	"structbook/calc/internal/draw"
	"structbook/calc/internal/members"
	"structbook/calc/internal/unit"
	"structbook/calc/record"
)

// shearKey is a ring under the floor's edge, as wide as the floor is thick.
type shearKey struct {
	depth               float64 // m below the floor; 0 if there is none
	outer, inner, rings record.Bar
}

// sliding checks the full and the empty tank, with a key if friction is not enough.
func (t *tank) sliding(s *design.Sheet) {
	s.Step("unresisted", "Force that friction leaves, full or empty", "F_k = max(0, 1.4*F/0.9 - mu*(W_0 + W_l), (1.4*A_h/0.9 - mu)*W_0)", unit.KN)
	if s.Get("F_k") > 0 {
		passiveRate(s)
		s.Derive("key_depth", "Depth of a shear key below the floor", "h_k = min(3, max(0.3, up(sqrt(F_k/(k_p*r_f)) - t_f/1000, 0.05)))")
	} else if s.Settle("key_depth", 0).Value > 0 {
		passiveRate(s)
	}
	t.key = shearKey{depth: s.Get("h_k")}
	full, empty := "1.4*F <= mu*0.9*(W_0 + W_l)", "1.4*A_h*W_0 <= mu*0.9*W_0"
	if t.key.depth > 0 {
		s.Step("key_foot", "From the ground to the key's foot", "z_k = h_k + t_f/1000", unit.M)
		s.Step("passive", "Resistance of the soil, across the floor's diameter", "P_p = k_p*z_k^2/2*2*r_f", unit.KN)
		full, empty = "1.4*F <= 0.9*(mu*(W_0 + W_l) + P_p)", "1.4*A_h*W_0 <= 0.9*(mu*W_0 + P_p)"
	}
	s.Check("full_sliding", "The full tank does not slide", full, unit.KN, "IS 456 20.2").Grow("key_depth")
	s.Check("empty_sliding", "The empty tank does not slide", empty, unit.KN, "IS 456 20.2").Grow("key_depth")
}

func passiveRate(s *design.Sheet) {
	s.Step("passive_rate", "Passive less active pressure at 1 m deep, in soil of 18 kN/m³ and 30°", "k_p = 18*(tan(45 + 30/2)^2 - tan(45 - 30/2)^2)", unit.KNPerM3)
}

func (k *shearKey) design(stability *design.Sheet) {
	stability.Heading("Shear key")
	s := stability.Part("key").Member("Shear key", "K").SizedBy("floor_thickness")
	s.Say("The key is a ring under the floor's edge, as wide as the floor is thick. It and the floor's edge carry all that the soil can resist.")
	shear := s.Step("force", "Factored push of the soil", "V_u = 1.5*P_p/(2*r_f)", unit.KNPerM)
	moment := s.Step("moment", "Its moment about the middle of the floor", "M_u = V_u*max(h_k/2, 2*z_k/3 - t_f/2000)", unit.KNmPerM)
	reach := s.Step("reach", "Length of floor whose weight balances that moment", "l_m = min(r_f, sqrt(2*M_u/(1.5*gamma_c*t_f/1000)))", unit.M).Value
	members.OpenStrip(s, s.Ref("t_f"), s.Value("cover", "Cover to the centre of its bars", "c_k", min(floorCover+10, 0.4*s.Get("t_f")), unit.MM))
	mat := members.Face{Moment: moment, Shear: shear, ShearSteel: 0.5, Smallest: 10, Secondary: true,
		Where: "on each face of the key, bent into the top of the floor"}.Design(s)
	rings := members.Distribution(s.Part("rings"), s.Ref("A_min"), 2, "as rings on each face of the key")
	width, cover, anchorage := s.Get("t_f")/1000, s.Get("c_k")/1000, is456.Anchorage(s, mat.Diameter.Value)
	count, down := mat.Round(2*math.Pi*s.Get("r_f")), k.depth+width-2*cover
	k.outer = s.Bar(mat.Bars("outer face, and top of the floor", count).Ell(down, formula.Up(max(reach, width+anchorage), 0.05)))
	k.inner = s.Bar(mat.Bars("inner face", count).Ell(down, formula.Up(anchorage, 0.05)))
	k.rings = s.Bar(rings.Bars("rings, each face", 2*rings.Across(k.depth)).Ring(2*s.Get("r_f") - width))
	s.Provide("Cast the key against undisturbed soil, and compact the fill round the floor up to the floor's top. That soil must never be dug away.")
	s.Measure(record.Excavation, "Trench for the key", "V_e = pi*(2*r_f - t_f/1000)*t_f/1000*max(0, h_k - 0.1)")
	s.Measure(record.Concrete, "Shear key", "V_c = pi*(2*r_f - t_f/1000)*t_f/1000*h_k")
}

// keyOutline gives the key's section, if there is one.
func (g section) keyOutline() []draw.Point {
	if g.key.depth == 0 {
		return nil
	}
	return draw.Rect(g.edge-g.slab, -g.slab-g.key.depth, g.edge, -g.slab)
}

// leanEdge gives the radius at which the lean concrete ends.
func (g section) leanEdge() float64 {
	if g.key.depth > 0 {
		return g.edge - g.slab
	}
	return g.edge + 0.1
}

// keyBars draws the key's bars, as far inward as a radius.
func (g section) keyBars(d *draw.Canvas, from float64) {
	cover := min((floorCover+10)/1000.0, 0.4*g.slab)
	foot := cover - g.slab - g.key.depth
	face := func(bar record.Bar, x, top, inward float64) {
		d.Bar(bar, draw.P(x, foot), draw.P(x, top), draw.P(max(from, x-bar.Legs[1]), top))
		d.Dots(g.key.rings, draw.P(x+inward, foot+0.02), draw.P(x+inward, -g.slab))
	}
	face(g.key.outer, g.edge-cover, -cover-0.015, -0.014)
	face(g.key.inner, g.edge-g.slab+cover, -cover-0.03, 0.014)
	d.DimY(-g.slab-g.key.depth, -g.slab, g.edge-g.slab)
}
