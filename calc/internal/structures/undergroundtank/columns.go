package undergroundtank

import (
	"structbook/calc/internal/codes/is3370"
	"structbook/calc/internal/design"
	"structbook/calc/internal/members"
	"structbook/calc/internal/structures/boxtank"
	"structbook/calc/internal/unit"
	"structbook/calc/record"
)

// grid sets out the columns. It defines the bays l across the width and l_L along the length, which is no longer, the
// clear span l_n, the number of columns n_c and the roof's load w.
func (t *tank) grid(s *design.Sheet) {
	s.Section("The grid of columns")
	s.Size("column_size", 300, 50)
	s.Step("base.span", "Bay across the width", "l = (B + t_w/1000)/n_B", unit.M)
	s.Step("column.bays_along", "Bays along the length", "n_L = up((L + t_w/1000)/l, 1)", unit.None)
	s.Step("column.bay_along", "Their span", "l_L = (L + t_w/1000)/n_L", unit.M)
	s.Step("column.clear_span", "Clear span of the longer bay", "l_n = l - min(c_c, t_w)/1000", unit.M)
	s.Step("column.count", "Number of columns", "n_c = (n_B - 1)*(n_L - 1)", unit.None)
	t.Columns = boxtank.Columns{Bays: [2]int{int(s.Get("n_L")), int(s.Get("n_B"))}, Side: s.Get("c_c") / 1000}
	s.Step("tank.net_capacity", "Water held, less the columns", "V_n = V_w*(1 - n_c*(c_c/1000)^2/(L*B))", unit.M3)
	if s.Given("capacity") {
		s.Check("tank.holds_net", "It still holds the water", "V_req <= V_n", unit.M3, "").Grow().Rule()
	}
	roofLoad(s)
	if t.wet {
		s.Say("The toes cannot hold down the middle of so wide a base: its own weight and the roof's must.")
		s.Check("flotation.middle", "The middle does not lift", "F_f*gamma_w*h_w <= gamma_c*(t_b + t_r)/1000 + w_f", unit.KNPerM2, "IS 3370-1 8").
			Grow("base_thickness")
		if highWater(s) {
			s.Warn("Only a thick base holds so wide a tank down in this ground water. Narrow tanks are cheaper: give the capacity, and leave the sides and the bays blank.")
		}
	}
}

// columns designs the most heavily loaded column, and checks the slabs round it.
func (t *tank) columns(sheet *design.Sheet) {
	s := sheet.Part("column").Member("Columns", "C").SizedBy("column_size").BarsFrom("column_bar_diameter")
	s.Section("Columns")
	s.Say("The walls brace the columns. One that is next to the walls takes the most: 1.25 of its bay's load one way, " +
		"and 1.15 the other if there are over two bays that way.")
	s.Step("roof_load", "Load from the roof", "P_r = 1.25*if(n_L > 2, 1.15, 1.25)*w*l*l_L", unit.KN)
	s.Step("load", "With its own weight", "P = P_r + gamma_c*H*(c_c/1000)^2", unit.KN)
	s.Step("moment", "What an end bay leaves unbalanced, all given to the column", "M_b = w*l_L*l_n^2*(1/8 - 1/12)", unit.KNm)
	s.Step("quake_moment", "An earthquake's pressure on both its faces", "M_q = 2*p_e*c_c/1000*H^2/8", unit.KNm)
	moment := s.Step("factored_moment", "Factored moment, each way", "M_u = 1.5*(M_b + M_q)", unit.KNm)
	loads := []members.ColumnLoad{
		{Name: "the roof's full load", P: s.Step("factored_load", "Factored load", "P_u = 1.5*P", unit.KN), Mx: moment, My: moment},
		{Name: "the roof's least load", Mx: moment, My: moment, P: s.Step("least_load", "The least", "P_min = 0.9*(w - w_l)*l*l_L", unit.KN)}}
	shear := "V_u = 1.5*(2*M_b + 4*M_q)/H"
	if s.Get("w_u") > s.Get("w") {
		shear = "V_u = 1.5*(2*M_b*w_u/w + 4*M_q)/H"
	}
	if s.Get("w_u") > 0 {
		reversed := s.Step("wave_moment", "Factored moment with the wave under the roof", "M_w = 1.5*(M_b*w_u/w + M_q)", unit.KNm)
		loads = append(loads, members.ColumnLoad{Name: "the wave under the roof", Mx: reversed, My: reversed,
			P: s.Step("wave_load", "Its pull", "P_w = -1.5*P_r*w_u/w", unit.KN)})
	}
	bars := members.Column{SizeX: s.Ref("c_c"), SizeY: s.Ref("c_c"), Height: s.Ref("H"), LengthFactor: 1, Cover: max(40, t.edition.Cover()), MostSteel: 2,
		Loads: loads, Shear: s.Step("shear", "Shear", shear, unit.KN)}.Design(s)
	t.column = bars.Schedule(s, members.Rise{Columns: int(s.Get("n_c")), Panels: []float64{s.Get("H")},
		IntoFoot: max(0.02, s.Eval("(t_b - c_b - 40)/1000")), IntoHead: max(0.02, s.Eval("(t_r - c_r - 30)/1000"))})
	t.punching(s.Part("roof"), "roof", "t_r", "c_r", "P_r")
	t.punching(s.Part("base"), "base", "t_b", "c_b", "P")
	s.Measure(record.Concrete, "Columns", "V_c = n_c*(c_c/1000)^2*H")
	s.Measure(record.Formwork, "Sides of the columns", "A_f = n_c*4*c_c/1000*H")
	s.Measure(record.Plaster, "Waterproof plaster on the columns", "A_p = n_c*4*c_c/1000*H")
}

// punching checks a slab round a column, with the 0.4 of its moment each way that passes by shear (IS 456 31.6.2.2).
func (t *tank) punching(s *design.Sheet, slab, thickness, cover, load string) {
	s.Heading("Punching of the " + slab)
	s.Bind("t", s.Ref(thickness)).Bind("c", s.Ref(cover)).Bind("P", s.Ref(load))
	s.Step("punching_depth", "Mean effective depth, with 20 mm bars", "d = t - c - 10", unit.MM)
	s.Step("perimeter_modulus", "Polar moment of the section at $d$/2 from the face", "J = 2*d*(c_c + d)^3/3 + (c_c + d)*d^3/6", unit.MM4)
	s.Step("punching_stress", "Shear stress at its corner", "tau_p = P*1000/(4*(c_c + d)*d) + 0.4*M_b*10^6*(c_c + d)/J", unit.NPerMM2).Cite("IS 456 31.6.2.2")
	wave, limit := "0.75*w_u/w", "tau_p <= 0.16*sqrt(f_ck)"
	if t.edition == is3370.Y2021 {
		wave, limit = "w_u/w", "1.5*tau_p <= 0.25*sqrt(f_ck)"
	}
	if s.Eval(wave) > 1 {
		s.Step("wave_punching_stress", "The wave's pull gives more", "tau_p = tau_p*"+wave, unit.NPerMM2)
	}
	s.Check("punching", "The column does not punch through", limit, unit.NPerMM2, "IS 456 31.6.3.1").GrowFirst(slab+"_thickness", "column_size")
}
