package flatreservoir

import (
	"structbook/calc/formula"
	"structbook/calc/internal/codes/is3370"
	"structbook/calc/internal/design"
	"structbook/calc/internal/members"
	"structbook/calc/internal/unit"
	"structbook/calc/record"
)

// radialBeams are the two crossed beams of the roof or the floor. They are designed for collapse, and get at least
// the steel that IS 3370 asks for in service.
type radialBeams struct {
	members.Beam   // with the factored actions
	name           string
	slab           design.Figure // its thickness
	hogs, sags     design.Figure // the moments in service
	cracking       design.Figure // on the liquid face in service, under IS 3370:2021
	wetTop         bool          // or else the bottom is the liquid face
	support, shear design.Figure // the width of the outer support, and the shear in service
}

func (b radialBeams) design(s *design.Sheet, e is3370.Edition) members.BeamDetail {
	s.Bind("b", b.Width).Bind("D", b.Depth).Bind("t", b.slab).Bind("M_top", b.hogs).Bind("M_bot", b.sags)
	if b.Cover = max(e.Cover(), dryCover); e != is3370.Y2021 {
		b.Shear = s.Bind("V_u", b.Shear).Bind("V_s", b.shear).
			Step("link_shear", "Shear for which the links, in service, stay within $sigma_st$", "V_u = max(V_u, V_s*0.87*min(f_y, 415)/sigma_st)", unit.KN)
	}
	choose := func(depth float64) members.BeamBars {
		s.Value("service_depth", "Effective depth, at most that of the bars chosen below", "d_s", depth, unit.MM)
		b.LeastTop = s.Step("service_top", "Top steel in service", "A_top = M_top*10^6/(sigma_st*j*d_s)", unit.MM2).Cite(e.Clause())
		b.LeastBottom = s.Step("service_bottom", "Bottom steel in service", "A_bot = M_bot*10^6/(sigma_st*j*d_s)", unit.MM2).Cite(e.Clause())
		return b.Design(s)
	}
	// More steel may take another layer, which shortens the lever arm and so asks for more steel.
	depth := b.Depth.Value
	for found := 0.0; ; depth = found {
		if s.Try(func() { found = choose(depth).EffectiveDepth.Value }); found >= depth {
			break
		}
	}
	bars := choose(depth)
	if e == is3370.Y2021 {
		b.cracks(s, bars)
	} else {
		s.Check("compression", "The concrete carries the compression in service", "max(M_top, M_bot) <= sigma_cbc*k*j/2*b*d_s^2/10^6", unit.KNm, e.Clause())
	}
	s.Measure(record.Concrete, b.name+", below the slab", "V_c = (4*r - b/1000)*b*(D - t)/10^6")
	s.Measure(record.Formwork, b.name+": sides", "A_f = 8*r*(D - t)/1000")
	return bars.Schedule(s, members.Run{Beams: 2, Spans: 2, Span: s.Get("r"), Support: b.support.Value / 1000, Stubs: members.Under})
}

func (b radialBeams) cracks(s *design.Sheet, bars members.BeamBars) {
	s.Heading("Crack width on the liquid face")
	wet := bars.Bottom
	if b.wetTop {
		wet = bars.Top
	}
	cover := s.Bind("d", bars.EffectiveDepth).Step("bar_cover", "Cover to the centre of the bars on the liquid face", "c = D - d", unit.MM)
	pitch := s.Value("bar_pitch", "Their pitch", "s", formula.Up(max(b.Width.Value-2*b.Cover, 50)/float64(wet.PerLayer-1), 1), unit.MM)
	is3370.Cracked{Width: b.Width, Thickness: b.Depth, Cover: cover, Steel: wet.Area, Diameter: wet.Diameter, Spacing: pitch, Limit: s.Ref("w_lim")}.
		InBending(s, b.cracking, design.Figure{})
}

func (t *tank) designRoofBeams(root *design.Sheet) {
	s := root.Part("roof_beam").Member("Roof beams", "RB").SizedBy("roof_beam_depth")
	depth := s.Size("roof_beam_depth", max(300, formula.Up(s.Get("t_r")+100, 50)), 50)
	if rib := depth.Value - s.Get("t_r"); rib < 50 || rib/1000 > s.Get("H")-0.5 {
		s.Refuse("roof_beam_depth", "is {d_r} mm; it includes the slab of {t_r} mm, and must be at least 50 mm deeper, but stay 0.5 m clear of the floor")
	}
	s.Step("rib_weight", "Weight of the rib", "w_r = gamma_c*b_r*(d_r - t_r)/10^6", unit.KNPerM).BindIn(root, "w_r")
	beams := radialBeams{name: "Roof beams", Beam: members.Beam{Width: s.Ref("b_r"), Depth: depth, LargestBar: 20}, slab: s.Ref("t_r"), support: s.Ref("t")}
	s.Step("support_moment", "Moment at a support, with both ends fixed", "M_s = 5*q_1*S_b*r/48 + w_r*r^2/12", unit.KNm)
	s.Say("The thin wall holds the outer end only in part. The bars are for the worse of a fixed and a hinged end there.")
	beams.hogs = s.Step("post_moment", "Hogging at the post", "M_p = 1.5*M_s", unit.KNm)
	beams.sags = s.Step("span_moment", "Sagging in the span", "M_m = 0.9*M_s", unit.KNm)
	beams.cracking = beams.sags
	beams.shear = s.Step("shear", "Shear at the post", "V_s = (q_1*S_b + w_r*r)/2 + M_p/r", unit.KN)
	beams.Hogging = s.Step("factored_hogging", "Factored hogging", "M_uh = 1.5*M_p", unit.KNm)
	beams.Sagging = s.Step("factored_sagging", "Factored sagging", "M_us = 1.5*M_m", unit.KNm)
	beams.Shear = s.Step("factored_shear", "Factored shear", "V_u = 1.5*V_s", unit.KN)
	root.Bind("V_rb", beams.shear)
	t.roofBeam = beams.design(s, t.edition)
	s.Provide("Turn the top bars down into the wall, and the bottom bars level along it.")
}

func (t *tank) designPost(root *design.Sheet) {
	root.Section("Inner column")
	root.Fit(func() {
		s := root.Part("inner_column").Member("Inner column", "P").SizedBy("inner_column_diameter")
		diameter := s.Size("inner_column_diameter", 300, 50)
		s.Step("weight", "Own weight", "W_p = gamma_c*H*pi*(d_p/1000)^2/4", unit.KN).BindIn(root, "W_p")
		s.Step("load", "Load, with the roof beams fixed at the wall", "P_p = 2*(q_1*S_b + w_r*r) + W_p", unit.KN)
		load := members.ColumnLoad{Name: "the roof's full load", Mx: design.Found(0),
			P: s.Step("factored_load", "Factored, with them hinged there", "P_u = 1.5*(4*V_rb + W_p)", unit.KN)}
		height := s.Step("height", "Clear height", "l_p = H - (d_r - t_r)/1000", unit.M)
		bars := members.Column{SizeX: diameter, Height: height, LengthFactor: 1, Cover: max(40, t.edition.Cover()), MostSteel: 3,
			Loads: []members.ColumnLoad{load}, Shear: design.Found(0)}.Design(s)
		t.post = bars.Schedule(s, members.Rise{Columns: 1, Panels: []float64{height.Value}, IntoFoot: 0.25, IntoHead: s.Get("d_r")/1000 - 0.06})
		s.Measure(record.Concrete, "Post", "V_c = pi*(d_p/1000)^2/4*l_p")
		s.Measure(record.Formwork, "Post", "A_f = pi*d_p/1000*l_p")
	})
}

func (t *tank) designFloorBeams(root *design.Sheet) {
	root.Section("Floor beams")
	frame := t.stand.FloorBeam
	s := root.Part("floor_beam").Member("Floor beams", "FB").SizedBy("floor_beam_depth").BarsFrom("floor_beam_bar_diameter").
		Bind("M_c", frame.Centre).Bind("M_o", frame.Outer).Bind("M_s", frame.Span).Bind("V_s", frame.Shear).
		Bind("M_h", t.stand.HeadMoment).Bind("M_hc", t.stand.CentreHeadMoment)
	s.Step("fixed_end_moment", "Moment if both ends were fixed, to set beside the frame's", "M_F = 5*q_2*S_b*r/48 + w_f*r^2/12", unit.KNm)
	s.Say("The frame gives the moments from gravity. The moment that a side load puts in a column's top is added at each end.")
	beams := radialBeams{name: "Floor beams", Beam: members.Beam{Width: s.Ref("b_f"), Depth: s.Ref("d_f")}, slab: s.Ref("t_f"), support: s.Ref("d_c"),
		wetTop: true, sags: frame.Span, shear: frame.Shear}
	beams.hogs = s.Step("face_moment", "Hogging in service, at the centre column's face or the outer end", "M_a = max(M_c - V_s*d_c/2000, M_o, M_c/2)", unit.KNm)
	s.Step("flange", "Width of slab that acts with the rib", "b_e = max(b_f, min(700*r/6 + b_f + 6*t_f, 1000*l_q))", unit.MM).Cite("IS 456 23.1.2")
	s.Step("centroid", "Depth of the T-section's centroid", "y_t = ((b_e - b_f)*t_f^2 + b_f*d_f^2)/(2*((b_e - b_f)*t_f + b_f*d_f))", unit.MM)
	s.Step("inertia", "Its second moment of area", "I_t = (b_e - b_f)*t_f*(t_f^2/12 + (y_t - t_f/2)^2) + b_f*d_f*(d_f^2/12 + (d_f/2 - y_t)^2)", unit.MM4)
	s.Step("wet_stress", "Tension in the wet face, uncracked", "sigma_t = M_a*10^6*y_t/I_t", unit.NPerMM2)
	t.edition.Uncracked(s, "uncracked", "The wet face does not crack", "sigma_t <= sigma_cbt", unit.NPerMM2)
	if t.edition == is3370.Y2021 {
		beams.cracking = s.Step("crack_moment", "Hogging for the crack width, with a side load", "M_cr = M_a + 0.3*max(M_h, M_hc)", unit.KNm).Cite("IS 3370-2:2021 Table 1")
	}
	beams.Hogging = s.Step("factored_hogging", "Factored hogging", "M_uh = 1.5*max(M_c + M_hc, M_o + M_h)", unit.KNm)
	beams.Sagging = s.Step("factored_sagging", "Factored sagging", "M_us = 1.5*max(M_s + max(M_h, M_hc)/2, M_h, M_hc)", unit.KNm)
	beams.Shear = s.Step("factored_shear", "Factored shear", "V_u = 1.5*(V_s + (M_h + M_hc)/r)", unit.KN)
	t.floorBeam = beams.design(s, t.edition)
}
