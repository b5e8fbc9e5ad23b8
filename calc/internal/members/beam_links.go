package members

import (
	"math"

	"structbook/calc/formula"
	"structbook/calc/internal/codes/is456"
	"structbook/calc/internal/design"
	"structbook/calc/internal/unit"
)

// hinges raises the shear to what the beam can be given when both its ends yield.
func (b *BeamBars) hinges(s *design.Sheet) {
	resistance := func(id, label, text string, steel Group) design.Figure {
		return s.Bind("A_s", steel.Area).Step(id, label, text, unit.KNm)
	}
	const moment = " = 0.87*f_y*A_s*max(d - A_s*f_y/(b*f_ck), d - d')/10^6"
	b.Hog = resistance("hogging_resistance", "Moment of resistance, hogging", "M_Rh"+moment, b.Top)
	if b.Sag = b.Hog; b.Reversible {
		s.Bind("M_Rs", b.Hog)
	} else {
		b.Sag = resistance("sagging_resistance", "Moment of resistance, sagging", "M_Rs"+moment, b.Bottom)
	}
	s.Take("clear_span", "Clear span", "l_c", b.ClearSpan, unit.M)
	s.Take("gravity_shear", "Shear under 1.2 (dead + imposed), from the analysis", "V_g", b.GravityShear, unit.KN)
	text := "V_u = V_g + 1.4*(M_Rh + M_Rs)/l_c"
	if b.Shear.Exists() {
		text = "V_u = max(V_u, V_g + 1.4*(M_Rh + M_Rs)/l_c)"
	}
	b.Shear = s.Step("capacity_shear", "Shear with both ends yielding", text, unit.KN).Cite("IS 13920 6.3.3")
}

func (b *BeamBars) sheared() bool { return b.Shear.Exists() || b.Torsion.Exists() }

// shearStresses works tau_v, and what the concrete takes of it, tau_c.
func (b *BeamBars) shearStresses(s *design.Sheet) {
	if b.Torsion.Exists() {
		s.Step("nominal_shear", "Shear stress, with torsion", "tau_v = (V_u*1000 + 1.6*T_u*10^6/b)/(b*d)", unit.NPerMM2).Cite("IS 456 41.3.1")
	} else {
		s.Step("nominal_shear", "Shear stress", "tau_v = V_u*1000/(b*d)", unit.NPerMM2).Cite("IS 456 40.1")
	}
	s.Check("shear_limit", "The section can take the shear", "tau_v <= tau_c_max", unit.NPerMM2, "IS 456 40.2.3")
	switch {
	case b.Ductile:
		s.Value("shear_strength", "The links carry all the shear", "tau_c", 0, unit.NPerMM2).Cite("IS 13920 6.3.4")
	case b.Tension.Exists():
		s.Value("shear_strength", "The beam is in tension, so the links carry all the shear", "tau_c", 0, unit.NPerMM2)
	default:
		lesser := b.Top.Area
		if !b.Hogging.Exists() || b.Sagging.Exists() && b.Bottom.Area.Value < lesser.Value {
			lesser = b.Bottom.Area
		}
		is456.Table19.Strength(s, s.Bind("A_s", lesser).Step("steel_percent", "Tension steel", "p_t = 100*A_s/(b*d)", unit.Percent))
	}
}

func (b *BeamBars) links(s *design.Sheet) {
	if b.Ductile {
		b.hinges(s)
	} else if !b.Shear.Exists() && b.Torsion.Exists() {
		s.Value("design_shear", "Shear: the beam is supported all along", "V_u", 0, unit.KN)
	}
	if b.sheared() {
		b.shearStresses(s)
	}

	width, depth := b.Width.Value-2*b.Cover, b.Depth.Value-2*b.Cover
	_, largest := b.largest(s)
	ask := Spaced{Widest: min(0.75*b.EffectiveDepth.Value, 300), Largest: largest}
	if b.Ductile {
		ask.Widest = min(b.EffectiveDepth.Value/2, 300)
	}
	if b.Torsion.Exists() {
		ask.Widest = min(ask.Widest, width, depth, (width+depth)/4) // IS 456 26.5.1.7
	}
	ask.Widest = max(ask.Widest, 50)
	link := s.Part("link")
	mostLegs := max(2, min(b.Top.PerLayer, b.Bottom.PerLayer)) // each leg needs a bar to hook on
	for b.Legs = min(mostLegs, 1+int(math.Ceil(width/400))); b.Legs < mostLegs; b.Legs++ {
		spacing := 0.0
		link.Try(func() { ask.Need = b.legArea(link); _, spacing, _ = ask.pick(link) })
		if spacing >= min(100, formula.Down(ask.Widest, 10)) {
			break
		}
	}
	b.Legs = max(b.Legs, 2)
	ask.Need, ask.Where = b.legArea(link), "as closed links with {n_l} legs"
	b.Links = ask.Choose(link)
	if b.EndSpacing = b.Links.Spacing.Value; b.Ductile {
		closest := min(b.EffectiveDepth.Value/4, 6*min(b.Top.Diameter.Value, b.Bottom.Diameter.Value), 100)
		b.EndSpacing = max(5, min(b.EndSpacing, formula.Down(closest, 5)))
		link.Chosen("end_spacing", "Spacing near the supports", "s_e", b.EndSpacing, unit.MM).Cite("IS 13920 6.3.5")
		link.Provide("Provide them at {s_e} mm c/c over twice the depth from each support, with 135° hooks.")
	}
}

// legArea works the steel that one leg must give in each metre of the beam.
func (b *BeamBars) legArea(s *design.Sheet) design.Figure {
	s.Chosen("legs", "Legs in a link", "n_l", float64(max(b.Legs, 2)), unit.None)
	label, rule := "Link steel, for each of {n_l} legs", "A_sv = 1000*max(tau_v - tau_c, 0.4)*b/(0.87*min(f_y, 415)*n_l)"
	if !b.sheared() {
		label, rule = "Least link steel, for each of {n_l} legs: the beam is supported all along", "A_sv = 1000*0.4*b/(0.87*min(f_y, 415)*n_l)"
	}
	need := s.Step("needed", label, rule, unit.MM2PerM).Cite("IS 456 40.4")
	if b.LeastLinks.Exists() {
		need = s.Bind("A_other", b.LeastLinks).Step("working_steel", "The same, at least what the working shear asks", "A_sv = max(A_sv, A_other/n_l)", unit.MM2PerM)
	}
	if !b.Torsion.Exists() {
		return need
	}
	s.Step("core_width", "Between the corner bars, across", "b_1 = max(b - 2*d', b/3)", unit.MM)
	s.Step("core_depth", "Between them, upright", "d_1 = D - 2*d'", unit.MM)
	s.Step("leg_force", "Force in an outer leg, with torsion", "F_l = T_u*10^6/(2*b_1*d_1) + V_u*1000/(2.5*d_1*n_l)", unit.KNPerM).Cite("IS 456 41.4.3")
	return s.Step("torsion_steel", "Steel for that leg", "A_sv = max(A_sv, 1000*F_l/(0.87*min(f_y, 415)))", unit.MM2PerM)
}
