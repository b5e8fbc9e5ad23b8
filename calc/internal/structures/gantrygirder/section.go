package gantrygirder

import (
	"structbook/calc/internal/codes/is800"
	"structbook/calc/internal/design"
	"structbook/calc/internal/unit"
)

func (g *girder) tabled(s *design.Sheet) {
	if s.Recording() {
		s.Provide("Provide " + g.String() + " welded on top, toes down.")
	}
	s.Heading("The beam, from IS 808")
	b, c := g.beam, g.channel
	s.Value("beam.mass", "Mass", "m_b", b.Mass, unit.KgPerM)
	s.Value("beam.area", "Area", "A_b", b.Area, unit.MM2)
	s.Value("beam.depth", "Depth", "D", b.Depth, unit.MM)
	s.Value("beam.width", "Flange width", "B", b.Width, unit.MM)
	s.Value("beam.flange", "Flange thickness", "T", b.Flange, unit.MM)
	s.Value("beam.web", "Web thickness", "t_w", b.Web, unit.MM)
	s.Value("beam.root_radius", "Root radius", "R", b.RootRadius, unit.MM)
	s.Value("beam.inertia_z", "Inertia, strong axis", "I_zb", b.Iz, unit.MM4)
	s.Value("beam.inertia_y", "Inertia, weak axis", "I_yb", b.Iy, unit.MM4)
	s.Value("beam.torsion_constant", "Torsion constant", "I_tb", b.It, unit.MM4)
	s.Heading("The channel, from IS 808")
	s.Value("channel.mass", "Mass", "m_c", c.Mass, unit.KgPerM)
	s.Value("channel.area", "Area", "A_c", c.Area, unit.MM2)
	s.Value("channel.depth", "Depth, which lies level", "h", c.Depth, unit.MM)
	s.Value("channel.width", "Flange width", "b_c", c.Width, unit.MM)
	s.Value("channel.flange", "Flange thickness", "T_c", c.Flange, unit.MM)
	s.Value("channel.web", "Web thickness", "t_c", c.Web, unit.MM)
	s.Value("channel.centroid", "Centroid, from its back", "c_y", c.Centroid, unit.MM)
	s.Value("channel.inertia_z", "Inertia, strong axis", "I_zc", c.Iz, unit.MM4)
	s.Value("channel.inertia_y", "Inertia, weak axis", "I_yc", c.Iy, unit.MM4)
	s.Value("channel.plastic_modulus", "Plastic modulus, strong axis", "Z_pc", c.Zpz, unit.MM3)
	s.Value("channel.torsion_constant", "Torsion constant", "I_tc", c.It, unit.MM4)
	s.Check("section.fits", "The channel fits over the flange", "B + 10 <= h - 2*T_c", unit.MM, "").Rule()

	s.Heading("Steel")
	s.Derive("yield_stress", "Yield stress of grade E 250", "f_y = if(T < 20, 250, 240)")
	is800.Constants(s)
	is800.WeldStress(s)
}

func (g *girder) classify(root *design.Sheet) {
	const table = "IS 800 Table 2"
	root.Heading("Class of the section")
	root.Step("web.depth", "Web, between the roots", "d_w = D - 2*(T + R)", unit.MM)
	s := root.Part("class")
	g.compact = s.Eval("max(B/(2*T)/10.5, B/t_c/33.5, d_w/t_w/105)") <= s.Get("epsilon")
	if g.compact {
		s.Check("flange", "The flange is compact", "B/(2*T) <= 10.5*epsilon", unit.None, table).Rule()
		s.Check("channel", "The channel is compact between the welds", "B/t_c <= 33.5*epsilon", unit.None, table).Rule()
		s.Check("web", "The web is compact", "d_w/t_w <= 105*epsilon", unit.None, table).Rule()
		return
	}
	s.Say("One of the three ratios below is over its compact limit (10.5, 33.5 and 105 times $epsilon$), so only the elastic moduli may be used.")
	s.Check("flange", "The flange is not slender", "B/(2*T) <= 15.7*epsilon", unit.None, table).Rule()
	s.Check("channel", "The channel is not slender between the welds", "B/t_c <= 42*epsilon", unit.None, table).Rule()
	s.Check("web", "The web is not slender", "d_w/t_w <= 126*epsilon", unit.None, table).Rule()
}

func properties(s *design.Sheet) {
	s.Section("Properties of the built-up section")
	s.Say("Depths run down from the top of the channel.")
	s.Step("section.beam_centre", "Centre of the beam", "y_b = t_c + D/2", unit.MM)
	s.Step("section.area", "Area", "A = A_b + A_c", unit.MM2)
	s.Step("section.centroid", "Elastic axis", "y = (A_b*y_b + A_c*c_y)/A", unit.MM)
	s.Step("section.inertia_z", "Inertia, strong axis", "I_z = I_zb + A_b*(y_b - y)^2 + I_yc + A_c*(y - c_y)^2", unit.MM4)
	s.Step("section.inertia_y", "Inertia, weak axis", "I_y = I_yb + I_zc", unit.MM4)
	s.Step("section.flange_inertia", "The same, of the top flange and channel", "I_f = I_yb/2 + I_zc", unit.MM4)
	s.Step("section.elastic_modulus", "Elastic modulus, at the bottom", "Z_e = I_z/(D + t_c - y)", unit.MM3)
	s.Step("section.flange_spacing", "Between the centres of the flanges", "h_y = D - T", unit.MM)
	plastic(s)
}

// plastic takes the section as five rectangles, without its fillets.
func plastic(root *design.Sheet) {
	root.Heading("Plastic modulus, from five rectangles")
	s := root.Part("section")
	s.Step("web_top", "Top of the web", "y_1 = t_c + T", unit.MM)
	s.Step("web_foot", "Foot of the web", "y_2 = t_c + D - T", unit.MM)
	half := s.Step("half_area", "Half their area", "A_h = (h*t_c + 2*T_c*(b_c - t_c) + 2*B*T + t_w*(D - 2*T))/2", unit.MM2).Value
	channelWeb, top, foot := s.Get("t_c"), s.Get("y_1"), s.Get("y_2")
	rectangles := [...]struct{ width, from, to float64 }{
		{s.Get("h"), 0, channelWeb}, {2 * s.Get("T_c"), channelWeb, s.Get("b_c")}, {s.Get("B"), channelWeb, top}, {s.Get("t_w"), top, foot},
	}
	low, high := 0.0, foot // the channel makes the top the heavier, so the axis is above the bottom flange
	for range 45 {
		axis, above := (low+high)/2, 0.0
		for _, r := range rectangles {
			above += r.width * max(0, min(axis, r.to)-r.from)
		}
		if above < half {
			low = axis
		} else {
			high = axis
		}
	}
	s.Value("plastic_axis", "Plastic axis: the depth with $A_h$ above it", "y_p", low, unit.MM).BindIn(root, "y_p")
	s.Step("channel_web_share", "Channel's web", "Z_1 = if(y_p >= t_c, h*t_c*(y_p - t_c/2), h*(y_p^2 + (t_c - y_p)^2)/2)", unit.MM3)
	s.Step("channel_flange_share", "Channel's flanges", "Z_2 = T_c*((y_p - t_c)*abs(y_p - t_c) + (b_c - y_p)*abs(b_c - y_p))", unit.MM3)
	s.Step("top_flange_share", "Top flange", "Z_3 = if(y_p >= y_1, B*T*(y_p - t_c - T/2), B*((y_p - t_c)*abs(y_p - t_c) + (y_1 - y_p)^2)/2)", unit.MM3)
	s.Step("web_share", "Web", "Z_4 = t_w*((y_p - y_1)*abs(y_p - y_1) + (y_2 - y_p)^2)/2", unit.MM3)
	s.Step("bottom_flange_share", "Bottom flange", "Z_5 = B*T*(y_2 + T/2 - y_p)", unit.MM3)
	s.Step("plastic_modulus", "Plastic modulus", "Z_p = Z_1 + Z_2 + Z_3 + Z_4 + Z_5", unit.MM3).BindIn(root, "Z_p")
}
