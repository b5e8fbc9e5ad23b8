package undergroundtank

import (
	"structbook/calc/internal/codes/is3370"
	"structbook/calc/internal/codes/is456"
	"structbook/calc/internal/design"
	"structbook/calc/internal/members"
	"structbook/calc/internal/structures/boxtank"
	"structbook/calc/internal/unit"
)

func (t *tank) roof(sheet *design.Sheet) {
	s := sheet.Part("roof").Member("Roof", "R").SizedBy("roof_thickness").BarsFrom("roof_bar_diameter")
	s.Section("Roof")
	face := t.open(s, "t_r", "c_r")
	pull := s.Ref("R_p1")
	if s.Eval("V_c2 - P_2") > pull.Value {
		pull = s.Step("pull_empty", "The toes turn the empty tank's walls outward, and they pull harder than when it is full", "R_t = V_c2 - P_2", unit.KNPerM)
	}
	face.Tension = boxtank.WithQuake(s, "T", pull, "F_e = p_q*H/2").BindIn(s, "T")
	if t.columned {
		t.flatRoof(s, face)
	} else {
		t.clearRoof(s, face)
	}
	s.Heading("Ties to the walls")
	ties, rule := s.Part("tie").Bind("A_x", t.Roof.Bottom[0].Ends.Area), "A_req = max(A_x/2, max(T, R_p2 + p_q*H/2)*1000/sigma_st)"
	if s.Get("w_u") > 0 {
		rule = "A_req = max(A_x/2, max(T + 0.75*w_u*l/2, R_p2 + p_q*H/2)*1000/sigma_st)"
	}
	t.Roof.Ties = boxtank.Light(ties, ties.Step("steel", "Half the main steel, or a tie for the roof's force on the wall", rule, unit.MM2PerM),
		"at the top along all four walls, turned down into them")
	t.ListRoof(s)
}

// stiff checks the span and depth of the roof, whose bottom bars are for this face.
func stiff(s *design.Sheet, basic float64, face members.LiquidFace, bars members.Mat) {
	need := is3370.BendSteel(s, "steel_needed", "Steel that the span needs", face.Moment, face.Tension)
	is456.SpanDepth{Basic: basic, Span: s.Ref("l"), Needed: need, Provided: bars.Area, Working: true}.Check(s)
}

// clearRoof designs a roof that spans from wall to wall.
func (t *tank) clearRoof(s *design.Sheet, main members.LiquidFace) {
	r := t.Roof
	main.Moment = s.Step("moment", "Moment, spanning one way", "M = w*l^2/8", unit.KNmPerM)
	is3370.BendSteel(s, "steel_main", "Steel for it", main.Moment, design.Figure{})
	t.edition.Uncracked(s, "deep_enough", "The concrete carries the compression", "M <= 0.5*sigma_cbc*k*j*1000*d^2/10^6", unit.KNmPerM)
	main.Shear = s.Step("shear", "Shear at a wall", "V = w*B/2", unit.KNPerM)
	along := main
	if t.twoWay(s) {
		s.Say("The roof is under twice as long as it is wide, so it spans both ways.")
		s.Step("side_ratio", "Ratio of the spans", "r = (L + t_w/1000)/l", unit.None)
		main.Moment = s.Step("moment_across", "Moment across", "M_x = r^4/(1 + r^4)*M", unit.KNmPerM).Cite("IS 456 Table 27")
		along.Moment = s.Step("moment_along", "Moment along", "M_y = r^2/(1 + r^4)*M", unit.KNmPerM).Cite("IS 456 Table 27")
	}
	s.Heading("Bottom bars, across the width")
	s.Say("They take the pull of the walls too. The underside is a liquid face.")
	main.Where = "at the bottom, across the width"
	across := main.Design(s.Part("across"))
	r.Bottom[0].Ends = across
	stiff(s, is456.Simple, main, across)

	s.Heading("Other bars")
	if t.twoWay(s) {
		along.Shear, along.Secondary, along.Where = design.Figure{}, true, "at the bottom, lengthwise"
		r.Bottom[1].Ends = boxtank.Behind(s.Part("along"), along, across)
	} else {
		r.Bottom[1].Ends = boxtank.Between(s, main.Tension, "at the bottom, lengthwise")
	}
	r.Top[0].Ends = boxtank.Light(s.Part("top"), againstWave(s, "w_u*l^2/8"), "at the top, both ways")
	r.Top[1].Ends = r.Top[0].Ends
	t.waveShear(s, "w_u*B/2", r.Top[0].Ends)
}

// flatRoof designs a flat slab on the columns. Each face has one mat, for its column strip in the longer bay.
func (t *tank) flatRoof(s *design.Sheet, top members.LiquidFace) {
	const flatSlab = 0.9 // of the ratios of span to depth, IS 456 31.2.1
	s.Say("The roof is a flat slab. However its equal bays are loaded, the elastic moment is at most the free moment over the columns, and 0.81 of it in a span. " +
		"A column strip is half a bay wide, and takes 0.75 and 0.6 of those. Its bars are used throughout, both ways.")
	s.Step("moment", "Free moment of a bay", "M_0 = w*l_n^2/8", unit.KNmPerM)
	top.Moment = s.Step("column_moment", "Column strip, over the columns", "M_h = 2*0.75*M_0", unit.KNmPerM).Cite("IS 456 31.5.5.1")
	top.Shear = s.Step("shear", "Shear at the first row of columns", "V = 5/8*w*l_n", unit.KNPerM)
	span := s.Step("span_moment", "Column strip, in the span", "M_s = 2*0.6*0.81*M_0", unit.KNmPerM).Cite("IS 456 31.5.5.3")
	top.Flat = true
	top.Least, top.Where = againstWave(s, "2*0.75*w_u*l_n^2/8"), "at the top, both ways"
	bottom := top
	bottom.Moment, bottom.Where = span, "at the bottom, both ways"
	s.Heading("Top bars, with the pull of the walls")
	t.Roof.Top[0].Ends = boxtank.Behind(s.Part("top"), top, members.Mat{})
	s.Heading("Bottom bars")
	t.Roof.Bottom[0].Ends = boxtank.Behind(s.Part("bottom"), bottom, members.Mat{})
	t.Roof.Top[1], t.Roof.Bottom[1] = t.Roof.Top[0], t.Roof.Bottom[0]
	s.Say("An end bay has the mean of the simple and the continuous ratios of span to depth, and a slab without drops 0.9 of that.")
	stiff(s, flatSlab*(is456.Simple+is456.Continuous)/2, bottom, t.Roof.Bottom[0].Ends)
	t.waveShear(s, "5/8*w_u*l_n", t.Roof.Bottom[0].Ends)
}
