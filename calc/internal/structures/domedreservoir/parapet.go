package domedreservoir

import (
	"math"

	"structbook/calc/internal/codes/is456"
	"structbook/calc/internal/design"
	"structbook/calc/internal/draw"
	"structbook/calc/internal/members"
	"structbook/calc/internal/unit"
	"structbook/calc/record"
)

// parapet is a cantilever from the top ring, with one layer of bars in its middle.
type parapet struct{ upright, rings record.Bar }

func (p *parapet) design(root *design.Sheet) {
	root.Section("Parapet")
	s := root.Part("parapet").Member("Parapet", "P")
	members.OpenStrip(s, s.Ref("t_p"), s.Step("cover", "The bars lie in the middle", "c_p = t_p/2", unit.MM))
	moment := s.Step("moment", "Factored moment, from 0.75 kN/m at the top or the wind on both faces", "M_u = 1.5*max(0.75*h_p, 2*p_z*h_p^2/2)", unit.KNmPerM).
		Cite("IS 875-2 Table 3")
	upright := members.Face{Moment: moment, Where: "upright"}.Design(s.Part("upright"))
	rings := members.Distribution(s.Part("rings"), s.Ref("A_min"), 1, "as rings")
	s.Provide("Leave spouts at the foot of the parapet to drain the roof.")

	diameter, height, below := 2*s.Get("r_m"), s.Get("h_p")-0.03, s.Get("d_1")/2000
	p.upright = s.Bar(upright.Bars("upright", upright.Round(math.Pi*diameter)).Straight(height - below + max(2*below, is456.Anchorage(s, upright.Diameter.Value))))
	hoops := rings.Bars("rings", rings.Across(height-below)).Ring(diameter)
	hoops.Tension = false
	p.rings = s.Bar(hoops)
	s.Measure(record.Concrete, "Parapet", "V_c = 2*pi*r_m*h_p*t_p/1000")
	s.Measure(record.Formwork, "Both faces of the parapet", "A_f = 4*pi*r_m*h_p")
}

func parapetOutline(s *design.Sheet, foot float64) []draw.Point {
	return draw.Rect(s.Eval("r_m - t_p/2000"), foot, s.Eval("r_m + t_p/2000"), foot+s.Get("h_p"))
}

func (p *parapet) section(s *design.Sheet, d *draw.Canvas, foot float64) {
	x, top, outline := s.Get("r_m"), foot+s.Get("h_p")-0.03, parapetOutline(s, foot)
	d.Cut(outline...)
	d.Bar(p.upright, draw.P(x, top), draw.P(x, top-p.upright.Legs[0]))
	d.Dots(p.rings, draw.P(x+0.012, min(top, foot+s.Get("d_1")/2000+0.03)), draw.P(x+0.012, top))
	d.Across(draw.Add(outline[2], draw.P(0, -0.1)), draw.Add(outline[3], draw.P(0, -0.1)))
}
