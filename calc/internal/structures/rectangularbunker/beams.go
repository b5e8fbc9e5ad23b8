package rectangularbunker

import (
	"structbook/calc/internal/codes/is456"
	"structbook/calc/internal/codes/is4995"
	"structbook/calc/internal/design"
	"structbook/calc/internal/members"
	"structbook/calc/internal/unit"
	"structbook/calc/record"
)

// beams designs each wall as a deep beam between its columns, with the edge beams as its chords.
func (b *bunker) beams(root *design.Sheet) {
	root.Section("Walls as deep beams, and edge beams")
	size := root.Get("b_e")
	for i, side := range sides[:b.distinct()] {
		s := side.open(root, side.beam).Member("Walls", "W").SizedBy("wall_thickness").Bind("M_x", b.frame.ColumnMoment)
		s.Bind("N", b.plates[i].tension).Bind("theta", b.plates[i].slope).Bind("N_o", b.plates[1-i].tension).Bind("theta_o", b.plates[1-i].slope)
		b.heading(s, side, " walls: span between the columns")
		s.Step("load", "Factored load, with the wall and its beams", "q_u = N*sin(theta) + f*gamma_c*(t*H/1000 + 2*(b_e/1000)^2)", unit.KNPerM)
		s.Step("depth", "Depth, with the beams", "H_b = H + 2*b_e/1000", unit.M)
		s.Step("moment", "Moment", "M_u = q_u*l_e^2/8", unit.KNm)
		s.Step("design_moment", "With the columns' sway moment at each end", "M_d = if(M_x < 2*M_u, M_u + M_x^2/(4*M_u), M_x)", unit.KNm)
		s.Step("shear", "Shear at a column", "V_u = q_u*l_e/2 + 2*M_x/l_e", unit.KN)
		s.Step("lever_arm", "Lever arm", "z = if(l_e < H, 0.6*l_e, if(l_e <= 2*H, 0.2*(l_e + 2*H), 0.8*H))", unit.M).Cite("IS 456 29.2")
		s.Step("tie_steel", "Steel at the foot", "A_t = M_d*1000/(0.87*f_y*z)", unit.MM2)
		s.Step("shear_stress", "Shear stress", "tau_v = V_u/(t*0.8*min(H_b, l_e))", unit.NPerMM2)
		s.Check("shear_limit", "The wall can take the shear", "tau_v <= tau_c_max/2", unit.NPerMM2, "IS 456 40.2.3.1")

		b.heading(s, side, " walls: vertical bars")
		b.hangers(s.Part("vertical"), side, &b.walls[i])

		b.heading(s, side, " sides: beam at the foot of the wall")
		s.Member("Edge beams", "E").SizedBy("edge_beam_size")
		s.Step("compression", "Compression, from the pull of the other plates", "C = N_o*cos(theta_o)*L_o/2", unit.KN)
		s.Check("crushing", "The beam at the foot carries it", "C <= 0.4*f_ck*b_e^2/1000", unit.KN, "IS 456 39.3")
		b.junction[i] = b.edgeBeam(s.Part("foot"), size, "foot beam", s.Step("foot_steel", "Steel at the foot: the tie, or a strut's least", "A_e = max(A_t, 0.005*b_e^2)", unit.MM2))
		b.heading(s, side, " sides: beam at the top of the wall")
		s.Step("chord_force", "Compression, as the deep beam's top chord", "C_t = M_d/z", unit.KN)
		s.Check("top_crushing", "The top beam carries it", "C_t <= 0.4*f_ck*b_e^2/1000", unit.KN, "IS 456 39.3")
		b.top[i] = b.edgeBeam(s.Part("top"), size, "top beam", s.Step("top_steel", "Steel at the top: for sway, or nominal", "A_e = max(M_x*1000/(0.87*f_y*z), 0.004*b_e^2)", unit.MM2))
	}
	if b.square {
		b.walls[1], b.junction[1], b.top[1] = b.walls[0], b.junction[0], b.top[0]
	}
	s := root.Part("edge_beam").Member("Edge beams", "E")
	s.Measure(record.Concrete, "Edge beams", "V_c = 4*(b_e/1000)^2*(l + b)")
	s.Measure(record.Formwork, "Edge beams", "A_f = 4*(3*b_e - t)/1000*(l + b)")
	root.Part("corner").Member("Columns", "C").Measure(record.Concrete, "Columns, in the corners of the walls", "V_c = V_p")
}

// hangers chooses the vertical bars, which hang the hopper from the wall, and the bars for bending at its foot.
func (b *bunker) hangers(s *design.Sheet, of side, w *wall) {
	t, beam := s.Get("t"), s.Get("b_e")/1000
	s.Step("hanger_steel", "Steel that hangs the hopper", "A_h = N*sin(theta)*1000/(0.87*f_y)", unit.MM2PerM)
	s.Step("shear_steel", "Steel for all the shear, unless the wall is a deep beam", "A_sv = if(l_e <= 2*H, 0, V_u*1000/(0.87*min(f_y, 415)*z))", unit.MM2PerM).
		Cite("IS 456 29.1, 40.4")
	need := s.Step("needed", "Steel to provide, both faces", "A_v = max(A_h + A_sv, p_v_min/100*1000*t)", unit.MM2PerM).Cite(is4995.Clause)
	mat := members.Spaced{Need: need, Faces: 2, Widest: min(300, 3*(t-s.Get("c_w"))), Largest: max(8, t/8), Where: "vertically on each face"}.Choose(s)
	leg := max(0.15, is456.Anchorage(s, mat.Diameter.Value)-beam)
	w.vertical = s.Bar(mat.Bars("vertical, each face", 2*b.like()*mat.Across(s.Get("L_e"))).Ell(s.Get("H")+2*beam-0.1, leg).InTension())

	b.heading(s, of, " walls: bars at the junction with the hopper")
	foot := s.Part("junction")
	openInnerLayer(foot, s.Ref("c_w"), w.level)
	moment := foot.Step("moment", "Vertical bending at the wall's foot", "M_v = f*p_d*l_e^2/24", unit.KNmPerM)
	mat = members.Face{Moment: moment, Secondary: true, Where: "on the inner face at the junction with the hopper"}.Design(foot)
	anchorage := is456.Anchorage(s, mat.Diameter.Value)
	w.junction = s.Bar(mat.Bars("inner face, at the junction", b.like()*mat.Across(s.Get("L_e"))).
		Ell(min(s.Get("H"), s.Get("l_e")/4+anchorage)+beam-0.05, max(0.15, anchorage-beam)))
}

func (b *bunker) edgeBeam(s *design.Sheet, size float64, role string, need design.Figure) members.Ring {
	beam := members.Ring{Width: size, Depth: size, Cover: 30}
	beam.Choose(s, need)
	leg := is456.Anchorage(s, beam.Main.Diameter.Value)
	beam.Bar = s.Bar(beam.Main.Bars(role, b.like()).You(leg, s.Get("l_e")+size/1000-0.08, leg))
	beam.ScheduleLinks(s, float64(b.like())*s.Get("l_e"))
	return beam
}
