package flatreservoir

import (
	"math"

	"structbook/calc/formula"
	"structbook/calc/internal/codes/is3370"
	"structbook/calc/internal/codes/is456"
	"structbook/calc/internal/design"
	"structbook/calc/internal/draw"
	"structbook/calc/internal/members"
	"structbook/calc/internal/unit"
	"structbook/calc/record"
)

// slab is the roof or the floor, with a square mesh on each face.
type slab struct {
	name            string
	thickness, load design.Figure
	wetTop          bool          // the other face is dry
	tension, joint  design.Figure // from the wall; they may be none
	wall            design.Figure // its thickness, if it has a joint

	topCover, bottomCover float64 // m, to the centre of the inner layer
	legFoot               float64 // mm below the top, to which the top mesh turns down at a joint
	topSteel              design.Figure
	top, bottom           record.Bar
	holes                 []hole
}

// hole is an opening with its trimmers.
type hole struct {
	id, name string
	size     float64
	square   bool
	count    int
	trimmers record.Bar
}

// place gives the middle of a hole in plan, at an angle in degrees.
func place(inner, angle float64) draw.Point { return draw.Polar(draw.Point{}, 0.6*inner, angle) }

// trim lists the trimmers. Those of a square hole, which lies on a diagonal, stop short of the slab's edge.
func (h *hole) trim(s *design.Sheet, steel design.Figure) {
	opening := members.Opening{Name: h.name, Size: design.Found(h.size), Cut: steel, Faces: 2, Square: h.square, Count: h.count}
	if h.square {
		at := place(s.Get("D")/2, 45)
		edge, line := s.Get("r_o")-0.05, at.Y+h.size/2+members.TrimmerGap
		opening.Room = math.Sqrt(edge*edge-line*line) - at.X
	}
	h.trimmers = opening.Trim(s.Part(h.id))
}

const dryCover = 30 // mm, clear

// designMesh designs a face at the depth of its inner layer, which hangs on the size of the bars that it then gets.
func designMesh(s *design.Sheet, part, symbol string, face members.LiquidFace, clearCover float64) (mat members.Mat, cover float64) {
	work := func(diameter float64) float64 {
		if cover = clearCover + 1.5*diameter; s.Get("t") < cover+20 {
			s.Aim("t <= 0") // so that a blank thickness grows
			s.Unbuildable("a slab {t} mm thick has no room for its meshes with their covers")
		}
		face.Cover = s.Value(part+"_cover", "Cover to the centre of the inner layer", symbol, cover, unit.MM)
		mat = face.Design(s.Part(part))
		return mat.Diameter.Value
	}
	work(members.BarToAllow(s, 8, work))
	return mat, cover
}

func (b *slab) design(s *design.Sheet, e is3370.Edition) {
	s.Bind("t", b.thickness).Bind("q", b.load)
	topClear, bottomClear := float64(dryCover), e.Cover()
	if b.wetTop {
		topClear, bottomClear = bottomClear, topClear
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
	topMat, topCover := designMesh(s, "top", "c_t", top, topClear)
	s.Heading("Bottom mesh")
	bottomMat, bottomCover := designMesh(s, "bottom", "c_b", bottom, bottomClear)
	b.topCover, b.bottomCover, b.topSteel = topCover/1000, bottomCover/1000, topMat.Area
	s.Bind("dia_t", topMat.Diameter).Bind("dia_b", bottomMat.Diameter).
		Check("meshes_fit", "The two meshes fit", "c_t + c_b + (dia_t + dia_b)/2 <= t", unit.MM, "").Rule()
	s.Heading("Deflection")
	s.Step("span_depth", "Effective depth in the span", "d = t - c_b", unit.MM)
	needed := members.StripSteel(s, "span_steel", "Steel that the span needs at collapse", s.Step("span_collapse", "Factored moment", "M_u = 1.5*M_2", unit.KNmPerM), design.Figure{})
	is456.SpanDepth{Basic: is456.Continuous, Span: s.Ref("l_q"), Needed: needed, Provided: bottomMat.Area}.Check(s)

	across, leg := 2*s.Get("r_o")-0.1, is456.Anchorage(s, topMat.Diameter.Value)
	if b.joint.Exists() {
		s.Heading("Anchorage at the wall")
		leg = s.Bind("t_w", b.wall).Step("top_leg", "The top mesh runs under the wall and turns down, to develop the joint's moment",
			"l_v = up(max(k_d*dia_t*M_j/M_t - (t_w - 50) + 3*dia_t, 12*dia_t), 10)", unit.MM).Cite("IS 456 26.2.1").Value / 1000
		b.legFoot = 1000*leg + topCover
	}
	b.top, b.bottom = members.Mesh(s, topMat, "top mesh", 1, across, leg), members.Mesh(s, bottomMat, "bottom mesh", 1, across, 0)
	s.Heading("Openings")
	steel := s.Bind("A_t", topMat.Area).Bind("A_b", bottomMat.Area).Step("both_faces", "Steel of both faces", "A_s = A_t + A_b", unit.MM2PerM)
	for i := range b.holes {
		b.holes[i].trim(s, steel)
	}
	s.Measure(record.Concrete, b.name, "V_c = A_o*t/1000")
	s.Measure(record.Formwork, b.name+": soffit and edge", "A_f = A_i + 2*pi*r_o*t/1000")
}

func (t *tank) designRoof(s *design.Sheet) {
	s.Section("Roof")
	s.Say("The underside is over the water, and is designed as a liquid face. The top mesh turns down into the wall, and ties the roof to it.")
	s.Fit(func() {
		t.roof = slab{name: "Roof", thickness: s.Size("roof_thickness", 130, 10),
			holes: []hole{{id: "manhole", name: "manhole", size: 0.6, square: true, count: 1}, {id: "vent", name: "vent", size: 0.15, count: 1}}}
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
		t.floor = slab{name: "Floor", thickness: s.Size("floor_thickness", 200, 10), wetTop: true, wall: s.Ref("t"),
			holes: []hole{{id: "pipes", name: "pipe hole", size: 0.2, count: 4}}}
		s.Step("floor.dead_pressure", "Slab and finish", "q_f = gamma_c*t_f/1000 + q_ff", unit.KNPerM2)
		t.floor.load = s.Step("floor.load", "With the water", "q_2 = q_f + q_w", unit.KNPerM2)
		s.Say("The wall and the floor share the difference of their fixing moments by their stiffness. The wall's base shear pulls on the floor.")
		s.Step("joint.wall_share", "The wall's share", "k_j = 1/(1 + 2*H/(beta*l_q)*(t_f/t)^3)", unit.None)
		t.floor.joint = s.Step("joint.moment", "Moment at the joint", "M_j = max(M_w, M_w + (0.032*q_2*l_q^2 - M_w)*k_j)", unit.KNmPerM)
		t.floor.tension = s.Step("joint.shear", "The wall's base shear, with what the added moment brings", "Q_j = Q_w + beta/H*(M_j - M_w)", unit.KNPerM)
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
}
