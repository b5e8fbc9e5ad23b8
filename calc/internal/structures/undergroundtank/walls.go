package undergroundtank

import (
	"structbook/calc/internal/codes/is3370"
	"structbook/calc/internal/design"
	"structbook/calc/internal/members"
	"structbook/calc/internal/structures/boxtank"
	"structbook/calc/internal/unit"
	"structbook/calc/record"
)

// open starts a member of the strip, and gives its plain face. The sheet gets t, d and the least steel A_face.
func (t *tank) open(s *design.Sheet, thickness, cover string) members.LiquidFace {
	s.Bind("t", s.Ref(thickness)).Step("effective_depth", "Effective depth", "d = t - "+cover, unit.MM)
	s.Bind("A_face", t.edition.LeastSteel(s, is3370.Panel{Thickness: s.Ref("t"), Length: s.Ref("L")}).Face)
	return members.LiquidFace{Thickness: s.Ref("t"), Cover: s.Ref(cover), Least: s.Ref("A_face")}
}

// bend works the thickness and the steel for the greatest moments on the inner face, M_in, and the outer, M_out.
func (t *tank) bend(s *design.Sheet) {
	s.Step("thickness_required", "Thickness that stays uncracked", "t_req = sqrt(6000*max(M_in, M_out)/sigma_cbt)", unit.MM)
	t.edition.Uncracked(s, "thick_enough", "It is thick enough", "t_req <= t", unit.MM)
	is3370.BendSteel(s, "steel_inner", "Steel for the inner face", s.Ref("M_in"), design.Figure{})
	outer := s.Part("")
	if !t.wet {
		t.edition.DryFace(outer, s.Get("t"))
	}
	is3370.BendSteel(outer, "steel_outer", "Steel for the outer face", s.Ref("M_out"), design.Figure{})
}

func (t *tank) walls(sheet *design.Sheet) {
	s := sheet.Part("wall").Member("Walls", "W").SizedBy("wall_thickness").BarsFrom("wall_bar_diameter")
	s.Section("Walls")
	plain := t.open(s, "t_w", "c_w")
	s.Step("inner_moment", "Greatest moment on the inner face", "M_in = max(M_f1, M_c1, M_c2, M_s2, M'_s2)", unit.KNmPerM)
	s.Step("outer_moment", "Greatest moment on the outer face", "M_out = max(-M_f2, -M_c1, -M_c2, M_s1, M'_s1)", unit.KNmPerM)
	t.bend(s)
	t.plates(s)
	var wall boxtank.Wall
	for i, name := range [2]string{full: "inner", empty: "outer"} {
		s.Heading("Vertical bars, " + name + " face")
		part, face := s.Part(name), plain
		face.Joint = true
		part.Value("plate_moment", "The plates' greatest moment on this face", "M_p", max(t.peaks[i].Foot, t.peaks[1-i].Vertical), unit.KNmPerM)
		rule := []string{"M = max(M_in, M_p)", "M = max(M_out, M_p)"}[i]
		if i == full && t.turnedUp {
			rule = "M = max(M_in, M_p, M_x)"
		}
		face.Moment = part.Step("greater_moment", "The greater moment", rule, unit.KNmPerM)
		face.Shear = boxtank.WithQuake(part, "V", s.Ref([]string{"V_1", "V_2"}[i]), "F_e = 5/8*p_q*H").PrintAs([]string{"V_in", "V_out"}[i])
		face.QuakeMoment, face.Dry, face.Where = s.Ref("M_e"), i == empty && !t.wet, "vertically on the "+name+" face of all four walls"
		*[]*members.Mat{&wall.InnerUpright, &wall.OuterUpright}[i] = face.Design(part)
		if i == full {
			sheet.Bind("V_full", face.Shear)
		}
	}
	t.horizontal(s, plain, &wall)
	t.Walls = [2]boxtank.Wall{wall, wall}
	t.ListWalls(s)
}

// plates sets the plates' moments beside the strip's.
func (t *tank) plates(s *design.Sheet) {
	s.Heading("The walls as plates")
	s.Say("The strip misses the bending at the vertical corners. So each wall is also solved as a thin plate, by the Rayleigh-Ritz method: " +
		"fixed at the corners, hinged at the roof, and both fixed and hinged at the foot. All four walls get bars for the greatest moments.")
	boxtank.CheckBalance(s, t.panels)
	if !s.Recording() {
		return
	}
	var rows []design.Row
	for i, name := range []string{"Full", "Empty"} {
		long, short := t.panels[0].Under[i], t.panels[1].Under[i]
		row := func(place string, strip record.Entry, long, short float64) {
			rows = append(rows, design.Row{design.Text(name), design.Text(place), strip, design.Num(long), design.Num(short)})
		}
		none := design.Text("–")
		row("Foot", design.Num(s.Eval([]string{"max(M_f1, M_c1)", "max(-M_f2, -M_c2)"}[i])), long.Foot, short.Foot)
		row("Span, vertical", design.Num(s.Eval([]string{"max(M_s1, M'_s1)", "max(M_s2, M'_s2)"}[i])), long.Vertical, short.Vertical)
		row("Corner", none, long.Side, short.Side)
		row("Span, horizontal", none, long.Horizontal, short.Horizontal)
	}
	s.Table("Moments in the walls, kN.m/m", []string{"Case", "Place", "Strip", "Plate, long wall", "Plate, short wall"}, rows)
}

// horizontal chooses the bars of each face: for its corner moment in one case, and its span moment in the other.
func (t *tank) horizontal(s *design.Sheet, plain members.LiquidFace, wall *boxtank.Wall) {
	s.Heading("Horizontal actions")
	pull := s.Step("corner_tension", "Tension when full, which is the next wall's shear", "T_c = 0.3*gamma_w*H^2", unit.KNPerM)
	plain.Tension = boxtank.WithQuake(s, "T", pull, "F_e = 0.6*p_q*H")
	s.Value("corner_influence", "The plates' corner moment under an even 1 kN/m²", "m_c", t.peaks[even].Side, unit.M2)
	s.Value("span_influence", "Their horizontal span moment under it", "m_s", t.peaks[even].Horizontal, unit.M2)
	cornerQuake := s.Step("corner_quake_moment", "An earthquake adds at a corner", "M_ce = m_c*p_q", unit.KNmPerM)
	spanQuake := s.Step("span_quake_moment", "And in the span", "M_se = m_s*p_q", unit.KNmPerM)
	for i, name := range [2]string{full: "inner", empty: "outer"} {
		layer, upright, face := []*boxtank.Layer{&wall.Inner, &wall.Outer}[i], []members.Mat{wall.InnerUpright, wall.OuterUpright}[i], plain
		face.Dry = i == empty && !t.wet
		s.Heading("Horizontal bars, " + name + " face, at the corners")
		part, corner := s.Part(name+"_corner"), face
		corner.Moment = part.Value("moment", "The plates' corner moment, "+caseNames[i], "M_p", t.peaks[i].Side, unit.KNmPerM)
		shear := part.Step("shear", "Shear at the corner", []string{"V_c = 0.6*P_1", "V_c = 0.6*P_2"}[i], unit.KNPerM)
		if corner.Shear = boxtank.WithQuake(part, "V", shear, "F_e = 0.6*p_q*H"); i == empty {
			corner.Tension = design.Figure{}
		}
		corner.QuakeMoment, corner.Where = cornerQuake, "horizontally on the "+name+" face, at the corners"
		layer.Ends, layer.Reach = boxtank.Behind(part, corner, upright), s.Get("H")/2

		s.Heading("Horizontal bars, " + name + " face, in the span")
		part = s.Part(name + "_span")
		face.Moment = part.Value("moment", "The plates' span moment, "+caseNames[1-i], "M_p", t.peaks[1-i].Horizontal, unit.KNmPerM)
		face.QuakeMoment, face.Secondary, face.Where = spanQuake, true, "between the corner bars"
		layer.Middle = boxtank.Behind(part, face, upright)
	}
}
