package pole

import (
	"structbook/calc/internal/codes/is456"
	"structbook/calc/internal/design"
	"structbook/calc/internal/members"
	"structbook/calc/internal/unit"
)

const widthRule = "b = b_t + (b_b - b_t)*(h - z)/L_p"

// windMoment is the working moment at the height z, where the width is b.
func windMoment(s *design.Sheet) string {
	return "F_c*max(0, h_a - z)" + wireTerms(s, " + F_%[1]s*max(0, h_%[1]s - z)") + " + p*(h - z)^2*(b + 2*b_t)/6000"
}

// station is one cross-section of the pole.
type station struct {
	sheet         *design.Sheet
	height, width float64
	torsionOK     bool

	// These two are known once the main bars are.
	biaxial  float64 // ratio
	stirrups float64 // mm2/m
}

func stationAt(s *design.Sheet, height design.Figure) station {
	s.Take("height", "Height", "z", height, unit.M)
	s.Step("width", "Width", widthRule, unit.MM)
	return demands(s, s.Part("broken_wire"), height.Value)
}

// demands works what a section of width b needs, whatever its bars. The steps for one broken wire go on their own part.
func demands(s, broken *design.Sheet, height float64) station {
	depth := s.Step("effective_depth", "Effective depth", "d = b - c", unit.MM)
	if height == 0 {
		s.Step("moment", "Wind moment", "M_u = f*(M_w + M_p)", unit.KNm)
		s.Step("shear", "Wind shear", "V_u = f*(F_w + F_p)", unit.KN)
	} else {
		s.Step("moment", "Wind moment", "M_u = f*("+windMoment(s)+")", unit.KNm)
		s.Step("shear", "Wind shear, from every wire", "V_u = f*(F_w + p*(h - z)*(b_t + b)/2000)", unit.KN)
	}
	limit := s.Step("limiting_moment", "Limiting moment", "M_lim = Q_u*b*d^2/10^6", unit.KNm).Cite("IS 456 G-1.1")
	if height == 0 {
		tensionSteel(s, "wind_steel", "Steel for wind alone", "A_w", s.Ref("M_u"))
	}

	s.Heading("Wind with skew snapping")
	skew := faceSteel(s, "", s.Step("equivalent_moment", "Equivalent moment", "M_e = M_u + 2*T_u/1.7", unit.KNm).Cite("IS 456 41.4.2"))
	s.Step("core", "Between the corner bars", "b_1 = b - 2*c", unit.MM)
	ok := twist(s, "", s.Ref("V_u"), s.Ref("T_u"))

	s.Heading("One broken wire")
	broken.Bind("b", s.Ref("b")).Bind("d", depth).Bind("M_lim", limit).Bind("b_1", s.Ref("b_1")).Bind("V_u", s.Ref("V_u"))
	moment := "M_b = f*T*(h_a - z)"
	if height == 0 {
		moment = "M_b = f*T*h_a"
	}
	broken.Step("moment", "Moment along the line", moment, unit.KNm).BindIn(s, "M_b")
	single := faceSteel(broken, "b", broken.Step("equivalent_moment", "Equivalent moment", "M_eb = M_b + 2*T_b/1.7", unit.KNm).Cite("IS 456 41.4.2").BindIn(s, "M_eb"))
	ok = twist(broken, "b", broken.Step("shear", "Shear, with the wind", "V_r = sqrt(V_b^2 + V_u^2)", unit.KN), s.Ref("T_b")) && ok
	s.Bind("tau_vb", broken.Ref("tau_ve")).Bind("A_svb", broken.Ref("A_sv"))

	s.Part("").Bind("A_1", skew).Bind("A_2", single).
		Step("face_steel", "Wind reverses and any wire may break, so each face needs", "A_req = max(A_1, A_2)", unit.MM2).BindIn(s, "A_req")
	return station{sheet: s, height: height, width: s.Get("b"), torsionOK: ok}
}

func tensionSteel(s *design.Sheet, id, label, symbol string, moment design.Figure) design.Figure {
	return s.Part("").Bind("M", moment).Step(id, label, symbol+" = if(M <= M_lim, 0.5*f_ck/f_y*(1 - sqrt(1 - 4*M*10^6/(0.87*f_ck*b*d^2)))*b*d, "+
		"(0.36*f_ck*b*k_u*d + (M - M_lim)*10^6/(d - c))/(0.87*f_y))", unit.MM2).Cite("IS 456 G-1")
}

// faceSteel works the tension and the compression steel for a moment, and gives the greater. The suffix tells
// the symbols of one load case from another's.
func faceSteel(sheet *design.Sheet, suffix string, moment design.Figure) design.Figure {
	const (
		strain      = "epsilon_sc = 0.0035*(1 - c/(k_u*d))"
		usefulShare = 0.95 // of the neutral axis's depth; bars below that carry next to nothing
	)
	s := sheet.Part("").Bind("M", moment)
	tension := tensionSteel(s, "tension_steel", "Tension steel", "A_st"+suffix, moment)
	switch {
	case moment.Value <= s.Get("M_lim"):
		s.Value("compression_steel", "Compression steel: none is needed below $M_lim$", "A_sc"+suffix, 0, unit.MM2)
		return tension
	case s.Get("c") > usefulShare*s.Eval("k_u*d"):
		s.Check("singly_reinforced", "The bars lie too deep to act in compression, so the concrete must do", "M <= M_lim", unit.KNm, "IS 456 G-1.1")
		return tension
	}
	at := s.Step("compression_strain", "Strain in the compression bars", strain, unit.None)
	s.Value("compression_stress", "Their stress at that strain", "f_sc", is456.SteelStress(s.Get("f_y"), at.Value), unit.NPerMM2).Cite("IS 456 Fig. 23A")
	compression := s.Step("compression_steel", "Compression steel", "A_sc"+suffix+" = (M - M_lim)*10^6/(f_sc*(d - c))", unit.MM2).Cite("IS 456 G-1.2")
	if compression.Value > tension.Value {
		return compression
	}
	return tension
}

// twist checks the concrete under a shear with a torque, and defines tau_ve and A_sv.
func twist(sheet *design.Sheet, suffix string, shear, torque design.Figure) bool {
	s := sheet.Part("").Bind("V", shear).Bind("T_u", torque)
	s.Step("equivalent_shear", "Equivalent shear", "V_e = V + 1.6*T_u*1000/b", unit.KN).Cite("IS 456 41.3.1")
	s.Step("equivalent_shear_stress", "Equivalent shear stress", "tau_ve"+suffix+" = V_e*1000/(b*d)", unit.NPerMM2).BindIn(sheet, "tau_ve")
	verdict := s.Check("torsion", "The concrete can take the torsion", "tau_ve <= tau_c_max", unit.NPerMM2, "IS 456 41.3.1")
	s.Step("stirrup_steel", "Stirrups, both legs", "A_sv"+suffix+" = 1000*(T_u*10^6/b_1^2 + V*1000/(2.5*b_1))/(0.87*min(f_y, 415))", unit.MM2PerM).
		Cite("IS 456 41.4.3").BindIn(sheet, "A_sv")
	return verdict.OK
}

// verify checks the section with a cage that is stated on the sheet steel, and works the stirrups that it then needs.
// A failure grows the inputs that are named.
func (at *station) verify(steel *design.Sheet, cage members.SquareCage, grow ...string) {
	s := at.sheet.Part("").Bind("A_f", steel.Ref("A_f")).SizedBy(grow...)
	s.Check("enough_steel", "Each face has its steel", "A_req <= A_f", unit.MM2, "").Rule()
	cage.Resistance(s, at.width, s.Get("c"), 0)
	at.biaxial = s.Check("biaxial", "It takes a broken wire together with the wind", "M_u/M_R + M_eb/M_R <= 1", unit.None, "IS 456 39.6").Ratio
	is456.Table19.Strength(s, s.Step("steel_percent", "Tension steel", "p_t = 100*A_f/(b*d)", unit.Percent))
	at.stirrups = s.Step("stirrups_needed", "Stirrups to provide",
		"A_v = max(A_sv, A_svb, 1000*b*max(0.4, max(tau_ve, tau_vb) - tau_c)/(0.87*min(f_y, 415)))", unit.MM2PerM).Cite("IS 456 41.4.3").Value
}
