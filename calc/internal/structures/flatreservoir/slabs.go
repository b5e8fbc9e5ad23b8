package flatreservoir

import (
	"structbook/calc/formula"
	"structbook/calc/internal/codes/is3370"
	"structbook/calc/internal/codes/is456"
	"structbook/calc/internal/design"
	"structbook/calc/internal/members"
	"structbook/calc/internal/unit"
	"structbook/calc/record"
)

// slab is the roof or the floor, with a square mesh on each face.
type slab struct {
	name            string
	thickness, load design.Figure
	wetTop          bool          // the other face is dry
	layers          float64       // mm from the clear cover to the centre of the inner layer
	tension, joint  design.Figure // from the wall; they may be none

	topCover, bottomCover float64 // m, to the centre of the inner layer
	top, bottom           record.Bar
	holes                 []hole
}

// hole is an opening with its trimmers.
type hole struct {
	name     string
	size     float64
	square   bool
	count    int
	trimmers record.Bar
}

// frame puts the steel that a square hole cuts, A_s, beside it. The bars run on past the hole to hand their force back.
func (h *hole) frame(s *design.Sheet) {
	s.BarsFrom("").Value("opening", "Size of the opening", "a", h.size, unit.M)
	bars := members.Counted{Need: s.Step("cut_steel", "Half the steel that the opening cuts", "A_t = A_s*a/2", unit.MM2), Multiple: 2, Largest: 12,
		Where: "along each side of the opening, half on each face; turn down any that reach the wall"}.Choose(s)
	h.trimmers = s.Bar(bars.Bars("trimmers, each side", 4*h.count).Straight(h.size + 2*is456.Anchorage(s, bars.Diameter.Value)))
}

const dryCover = 30 // mm, clear

func (b *slab) design(s *design.Sheet, e is3370.Edition) {
	s.Bind("t", b.thickness).Bind("q", b.load)
	topCover, bottomCover := dryCover+b.layers, e.Cover()+b.layers
	if b.wetTop {
		topCover, bottomCover = bottomCover, topCover
	}
	if b.topCover, b.bottomCover = topCover/1000, bottomCover/1000; b.thickness.Value < topCover+bottomCover+10 {
		s.Unbuildable("a slab {t} mm thick has no room for two meshes with their covers")
	}
	least := e.LeastSteel(s, is3370.Panel{Thickness: b.thickness, Length: s.Ref("D"), Elevated: true})
	top := members.LiquidFace{Thickness: b.thickness, Least: least.Face, Tension: b.tension, Dry: !b.wetTop, Where: "each way at the top"}
	bottom := top
	bottom.Dry, bottom.Where = b.wetTop, "each way at the bottom"
	top.Moment = s.Step("support_moment", "Moment over a beam", "M_1 = 0.047*q*l_q^2", unit.KNmPerM).Cite("IS 456 Table 26")
	bottom.Moment = s.Step("span_moment", "Moment in the span", "M_2 = 0.035*q*l_q^2", unit.KNmPerM).Cite("IS 456 Table 26")
	top.Shear = s.Step("shear", "Shear at a beam", "V_1 = 0.4*q*l_q", unit.KNPerM)
	s.Step("bending_stress", "Stress over a beam, on the gross section", "sigma_b = 6*M_1*1000/t^2", unit.NPerMM2)
	if b.joint.Exists() {
		top.Moment = s.Bind("M_j", b.joint).Step("top_design", "The top mesh also serves the joint with the wall", "M_t = max(M_1, M_j)", unit.KNmPerM)
	}
	s.Heading("Top mesh")
	top.Cover = s.Value("top_cover", "Cover to the centre of the inner layer", "c_t", topCover, unit.MM)
	topMat := top.Design(s.Part("top"))
	s.Heading("Bottom mesh")
	bottom.Cover = s.Value("bottom_cover", "Cover to the centre of the inner layer", "c_b", bottomCover, unit.MM)
	bottomMat := bottom.Design(s.Part("bottom"))
	s.Step("span_depth", "Effective depth in the span", "d = t - c_b", unit.MM)
	needed := members.StripSteel(s, "span_steel", "Steel that the span needs at collapse", s.Step("span_collapse", "Factored moment", "M_u = 1.5*M_2", unit.KNmPerM), design.Figure{})
	is456.SpanDepth{Basic: is456.Continuous, Span: s.Ref("l_q"), Needed: needed, Provided: bottomMat.Area}.Check(s)

	across, leg := 2*s.Get("r_o")-0.1, is456.Anchorage(s, topMat.Diameter.Value)
	if b.wetTop {
		leg = formula.Up(max(leg/2, 0.012*topMat.Diameter.Value), 0.01) // the rest of the anchorage is under the wall and in the bend
	}
	b.top, b.bottom = members.Mesh(s, topMat, "top mesh", 1, across, leg), members.Mesh(s, bottomMat, "bottom mesh", 1, across, 0)
	s.Heading("Openings")
	steel := s.Bind("A_t", topMat.Area).Bind("A_b", bottomMat.Area).Step("both_faces", "Steel of both faces", "A_s = A_t + A_b", unit.MM2PerM)
	for i := range b.holes {
		h := &b.holes[i]
		if h.square {
			h.frame(s.Part(h.name))
		} else {
			h.trimmers = members.Opening{Size: design.Found(h.size), Cut: steel, Count: h.count}.Trim(s.Part(h.name))
		}
	}
	s.Measure(record.Concrete, b.name, "V_c = A_o*t/1000")
	s.Measure(record.Formwork, b.name+": soffit and edge", "A_f = A_i + 2*pi*r_o*t/1000")
}

func (t *tank) designRoof(s *design.Sheet) {
	s.Section("Roof")
	s.Say("The underside is over the water, and is designed as a liquid face. The top mesh turns down into the wall, and ties the roof to it.")
	s.Fit(func() {
		t.roof = slab{name: "Roof", thickness: s.Size("roof_thickness", 130, 10), layers: 12,
			holes: []hole{{name: "manhole", size: 0.6, square: true, count: 1}, {name: "vent", size: 0.15, count: 1}}}
		s.Step("roof.dead_pressure", "Slab and finish", "q_r = gamma_c*t_r/1000 + q_rf", unit.KNPerM2)
		t.roof.load = s.Step("roof.load", "With the live load", "q_1 = q_r + q_l", unit.KNPerM2)
		t.roof.design(s.Part("roof").Member("Roof", "R").SizedBy("roof_thickness").BarsFrom("roof_bar_diameter"), t.edition)
	})
	s.Section("Roof beams")
	s.Fit(func() { t.designRoofBeams(s) })
}

func (t *tank) designFloor(s *design.Sheet) {
	s.Section("Floor")
	s.Step("floor.water_pressure", "Water", "q_w = gamma_w*H", unit.KNPerM2)
	s.Fit(func() {
		t.floor = slab{name: "Floor", thickness: s.Size("floor_thickness", 200, 10), wetTop: true, layers: 20, tension: s.Ref("Q_w"),
			holes: []hole{{name: "pipes", size: 0.2, count: 4}}}
		s.Step("floor.dead_pressure", "Slab and finish", "q_f = gamma_c*t_f/1000 + q_ff", unit.KNPerM2)
		t.floor.load = s.Step("floor.load", "With the water", "q_2 = q_f + q_w", unit.KNPerM2)
		s.Say("The wall and the floor share the difference of their fixing moments by their stiffness. The wall's base shear pulls on the floor.")
		s.Step("joint.wall_share", "The wall's share", "k_j = 2*beta*t^3/H/(2*beta*t^3/H + 4*t_f^3/l_q)", unit.None)
		t.floor.joint = s.Step("joint.moment", "Moment at the joint", "M_j = max(M_w, M_w + (0.032*q_2*l_q^2 - M_w)*k_j)", unit.KNmPerM)
		t.floor.design(s.Part("floor").Member("Floor", "F").SizedBy("floor_thickness").BarsFrom("floor_bar_diameter"), t.edition)
	})
	depth := s.Size("floor_beam_depth", max(500, formula.Up(s.Get("t_f")+200, 50)), 50).Value
	if depth < s.Get("t_f")+50 {
		s.Refuse("floor_beam_depth", "is {d_f} mm; it includes the slab of {t_f} mm, and must be at least 50 mm deeper")
	}
	if s.Get("H_s") < depth/1000+1 {
		s.Refuse("staging_height", "is {H_s} m, which leaves under 1 m below floor beams {d_f} mm deep")
	}
	s.Size("floor_beam_width", max(300, formula.Up(depth/2, 50)), 50)
	s.Step("floor_beam.rib_weight", "Rib of a floor beam", "w_f = gamma_c*b_f*(d_f - t_f)/10^6", unit.KNPerM)
}
