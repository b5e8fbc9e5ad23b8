package circulartank

import (
	"math"

	"structbook/calc/formula"
	"structbook/calc/internal/analysis/shell"
	"structbook/calc/internal/codes/is3370"
	"structbook/calc/internal/codes/is456"
	"structbook/calc/internal/design"
	"structbook/calc/internal/members"
	"structbook/calc/internal/unit"
	"structbook/calc/record"
)

// designFooting designs the floor's projection, which the soil bends upward.
func (t *tank) designFooting(floor *design.Sheet) {
	floor.Heading("Edge, as the wall's footing")
	face := members.LiquidFace{Thickness: floor.Ref("t_f"), Cover: floor.Ref("c_f"), Least: floor.Ref("A_face"), Dry: true, Secondary: true,
		Where:       "radially at the bottom, under the wall",
		Moment:      floor.Step("edge_moment", "Moment at the wall's face", "M = p*e^2/2", unit.KNmPerM),
		QuakeMoment: floor.Step("edge_quake_moment", "Added by an earthquake", "M_q = p_q*e^2/2", unit.KNmPerM),
		Shear:       floor.Step("edge_shear", "Shear at the wall's face", "V = p*e", unit.KNPerM),
		QuakeShear:  floor.Step("edge_quake_shear", "Added by an earthquake", "V_q = p_q*e", unit.KNPerM)}
	s := floor.Part("footing")
	mat := face.Design(s)
	s.Bind("dia", mat.Diameter).Bind("A_prov", mat.Area)
	s.Step("anchorage", "Development length, for the stress that the bars reach",
		"L_d = k_d*dia*min(1, 1.5*(M + M_q)*10^6/(0.87*f_y*A_prov*0.8*(t_f - c_f)))", unit.MM).Cite("IS 456 26.2.1")
	s.Step("straight", "From the wall's outer face to the end of the bars", "l_s = 1000*e - 50", unit.MM)
	t.floor.bottomEdge = radialBars(s, mat, "radial, bottom", s.Eval("min(e + k_d*dia/1000, 0.7*r)"))
}

// designTopEdge designs the top of the floor for the moment of a fixed foot or of a kerb. In a small tank the radial
// bars would crowd before that moment has died away: it then gives the steel that the top mesh must have for the rest.
func (t *tank) designTopEdge(floor *design.Sheet) (left design.Figure) {
	const where = "radially at the top, under the wall"
	var s *design.Sheet
	var mat members.Mat
	switch t.base {
	case shell.Hinged:
		return left
	case shell.Sliding:
		floor.Heading("Edge, for the push on the kerb, by limit state")
		s = floor.Part("kerb").Bind("V_k", t.joint.push)
		members.OpenStrip(s, s.Ref("t_f"), s.Ref("c_f"))
		mat = members.Face{Secondary: true, Where: where, Tension: s.Step("tension", "Factored tension", "T_u = 1.5*(V_k + V_f)", unit.KNPerM),
			Moment: s.Step("moment", "Factored moment", "M_0 = 1.5*(V_k*(0.1 + t_f/2000) + V_f*t_f/2000)", unit.KNmPerM)}.Design(s)
		s.Bind("t", floor.Ref("t")).Step("straight", "From the kerb's inner face to the end of the bars", "l_s = 1000*e - 20 - 50", unit.MM)
	case shell.Fixed:
		floor.Heading("Edge, for the moment at the wall's foot")
		s = floor.Part("fixing").Bind("M_0", t.wall.BaseMoment)
		share := "T = max(V_f, 0.75*(V_f + V_q))"
		if t.edition == is3370.Y2021 {
			share = "T = V_f + 0.3*V_q"
		}
		pull := s.Bind("V_q", t.wall.QuakeShear).Step("pull", "Pull of the wall in service, with earthquake", share, unit.KNPerM)
		mat = members.LiquidFace{Thickness: s.Ref("t_f"), Cover: s.Ref("c_f"), Least: s.Ref("A_face"), Secondary: true, Where: where,
			Moment: t.wall.BaseMoment, QuakeMoment: t.wall.QuakeMoment, Tension: pull}.Design(s)
		s.Step("straight", "From the water face to the outer end of the bars", "l_s = t + 1000*e - 50", unit.MM)
	}
	s.Bind("dia", mat.Diameter).Bind("A_prov", mat.Area).Step("anchorage", "Development length", "L_d = k_d*dia", unit.MM).Cite("IS 456 26.2.1")
	s.Step("reach", "Length of floor that the moment bends", "l_m = 2*sqrt(M_0/(gamma_w*H + gamma_c*t_f/1000))", unit.M)
	inside := s.Step("inside", "The bars run in from the water face, short of crowding at the centre", "l_i = min(l_m + L_d/1000, 0.7*r)", unit.M).Value
	if inside < s.Eval("l_m + L_d/1000") {
		s.Check("anchored_inside", "They are anchored inward", "L_d <= 1000*l_i", unit.MM, "IS 456 26.2.1")
		left = s.Step("left_steel", "Top steel for the moment that is left where they stop", "A_l = A_prov*(1 - max(0, l_i - L_d/1000)/l_m)^2", unit.MM2PerM)
	}
	t.floor.topEdge = radialBars(s, mat, "radial, top", inside)
	return left
}

// liftedSteel works the bottom steel of a floor whose edge the wall pulls up. The water on the floor holds it down.
func liftedSteel(floor *design.Sheet) design.Figure {
	floor.Heading("Edge, lifted by the wall in an earthquake, by limit state")
	s := floor.Part("lifted")
	members.OpenStrip(s, s.Ref("t_f"), s.Ref("c_f"))
	s.Step("weight", "Water and floor, which hold it down", "q_d = gamma_w*h_w + gamma_c*t_f/1000", unit.KNPerM2)
	moment := s.Step("moment", "Moment in the lifted strip, and at most that of the whole floor hung from the wall",
		"M_u = min((1.5*N_t)^2/(2*0.9*q_d), 1.5*0.2*q_d*r^2)", unit.KNmPerM)
	s.Check("deep_enough", "Depth is enough", "M_u <= M_lim", unit.KNmPerM, "IS 456 G-1.1")
	return members.StripSteel(s, "steel", "Steel for it, in the bottom mesh", moment, design.Figure{})
}

func liftedShear(floor *design.Sheet, mesh members.Mat) {
	s := floor.Part("lifted").Bind("t", floor.Ref("t_f")).Bind("A_prov", mesh.Area)
	s.Step("shear_depth", "Effective depth", "d = t_f - c_f", unit.MM)
	members.StripShear(s, &is456.Table19, s.Step("shear", "Shear where the wall lifts the floor", "V_u = 1.5*N_t", unit.KNPerM),
		s.Step("layer", "Steel of one mesh", "A_s = A_prov/2", unit.MM2PerM))
}

// radialBars lists bars that run a length in m inside the wall. At the floor's edge they turn across its thickness,
// and come back along the other face if the straight length l_s and that leg fall short of L_d.
func radialBars(s *design.Sheet, mat members.Mat, role string, inside float64) record.Bar {
	bars := mat.Bars(role, mat.Round(math.Pi*s.Get("D")))
	length := formula.Up(s.Eval("e + t/1000")-floorCover/1000.0+inside, 0.05)
	leg := s.Step("leg", "Leg across the floor's edge", "l_v = max(50, t_f - 2*50)", unit.MM).Value / 1000
	anchored := "L_d <= l_s + l_v - 3*dia"
	if bars = bars.Ell(length, leg); s.Get("L_d") > s.Eval("l_s + l_v - 3*dia") {
		back := s.Step("return", "Return along the other face", "l_r = up(max(L_d - l_s - l_v + 6*dia, 12*dia), 50)", unit.MM).Value / 1000
		bars, anchored = bars.You(length, leg, back), "L_d <= l_s + l_v + l_r - 6*dia"
	}
	s.Check("anchored", "The bars are anchored outward, along their centre line", anchored, unit.MM, "IS 456 26.2.1").Rule()
	return s.Bar(bars)
}
