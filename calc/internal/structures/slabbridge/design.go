package slabbridge

import (
	"structbook/calc/formula"
	"structbook/calc/internal/codes/irc"
	"structbook/calc/internal/codes/is456"
	"structbook/calc/internal/design"
	"structbook/calc/internal/members"
	"structbook/calc/internal/structures/decks"
	"structbook/calc/internal/unit"
	"structbook/calc/record"
)

type bridge struct {
	vehicles  []irc.Vehicle
	crossings []*crossing
	kerb      decks.Kerb

	main, edge                        decks.Run
	distribution, topAlong, topAcross record.Bar
	ties, tieCarriers                 record.Bar
	tieReach                          float64 // m, from each end
}

func work(s *design.Sheet) {
	b := bridge{vehicles: decks.Open(s)}
	if s.Get("c_2") <= s.Get("c_1") {
		s.Refuse("distribution_effective_cover", "is {c_2} mm; those bars lie on the main bars, so it must be over slab_effective_cover, {c_1} mm")
	}
	s.Bind("t", s.Size("slab_thickness", max(300, formula.Up(80*s.Get("L_c"), 25)), 25))
	if s.Get("D") < 2*s.Get("c_2")+50 {
		s.Refuse("slab_thickness", "is {D} mm; it must be at least 50 mm more than twice distribution_effective_cover, {c_2} mm")
	}
	b.loads(s)
	slab := s.Part("slab").Member("Slab", "S").SizedBy("slab_thickness").BarsFrom("slab_bar_diameter")
	main := b.mainBars(slab)
	b.crossBars(slab, main)
	b.kerb.Design(s, s.Get("D"))
	b.edgeStrip(slab, main)
	supports(slab)
	slab.Measure(record.Concrete, "Slab", "V_s = B*L_t*D/1000")
	slab.Measure(record.Formwork, "Soffit and edges", "A_f = B*L_c + 2*(B + L_t)*D/1000")
	b.drawings(s)
}

func (b *bridge) mainBars(s *design.Sheet) members.Mat {
	s.Section("Slab")
	total := s.Step("moment", "Design moment", "M = M_d + M_L", unit.KNmPerM)
	force := s.Step("shear", "Design shear", "V = V_d + V_L", unit.KNPerM)
	greatest := b.envelopes(s)
	decks.Depth(s, "required_depth", total)
	decks.Steel(s, "main_steel", "Main steel", total)
	if greatest > total.Value*(1+1e-6) {
		peak := s.Part("peak")
		off := peak.Value("moment", "Greatest moment in the envelope, a little off mid-span", "M_e", greatest, unit.KNmPerM)
		decks.Depth(peak, "required_depth", off)
		decks.Steel(peak, "steel", "Main steel for it", off).BindIn(s, "A_st")
	}
	decks.LeastSteel(s)
	main := decks.MainBars(s, force, "along the span at the bottom, all running on to the bearings")

	s.Heading("Shear, to both editions of IRC 21")
	s.Step("shear_stress", "Shear stress", "tau_v = V*1000/(1000*d)", unit.NPerMM2)
	s.Lookup("basic_shear_stress", "Basic shear stress", "tau_co", irc.BasicShear, s.Ref("f_ck"), unit.NPerMM2)
	s.Step("permissible_shear_stress", "Permissible shear stress", "tau_p = max(0.5, 1.14 - 0.7*d/1000)*tau_co", unit.NPerMM2)
	if s.Get("d") > deepestWithoutTies && s.Get("tau_v") > s.Get("tau_p") {
		b.shearTies(s.Part("ties"), main)
	} else {
		s.Check("shear_1987", "No links are needed by the 1987 edition", "tau_v <= tau_p", unit.NPerMM2, "IRC 21:1987 304.7")
	}
	s.Say("The 2000 edition goes by the steel that reaches the support, so no bar is bent up. Its Table 12B has the values of IS 456 Table 23.")
	is456.SlabFactor(s)
	is456.Table23.Strength(s, s.Bind("A_prov", main.Area).Step("steel_percent", "Tension steel", "p_t = 100*A_prov/(1000*d)", unit.Percent))
	s.Check("shear_safe", "No links are needed by the 2000 edition", "tau_v <= k_s*tau_c", unit.NPerMM2, "IRC 21 Table 12B")
	decks.ThickForShear(s, force)

	s.Heading("Anchorage and deflection")
	b.main = anchored(s, main)
	b.main.Schedule(s, main.Bars("main, bottom", main.Across(s.Get("C"))))
	b.main.StateLaps(s)
	s.Step("inertia", "Half the gross inertia of a metre", "I_e = 0.5*1000*D^3/12", unit.MM4)
	s.Step("deflection", "Deflection under dead load, with a creep coefficient of 1.6", "delta = 5*g*(1000*L)^4*(1 + 1.6)/(384*E_c*I_e)", unit.MM)
	s.Check("stiff_enough", "Stiff enough", "delta <= 1000*L/250", unit.MM, "IS 456 23.2")
	return main
}

// deepestWithoutTies is the effective depth, in mm, beyond which a thicker slab gains less strength in shear by the
// 1987 rule than its own weight uses up.
const deepestWithoutTies = 600

func (b *bridge) shearTies(s *design.Sheet, main members.Mat) {
	s.Say("The stress is over what the 1987 edition allows. That falls with depth, so a thicker slab would not mend it: ties carry all the shear.")
	irc.GreatestShear(s)
	s.Check("limit", "The slab can take the shear with ties", "tau_v <= tau_max/2", unit.NPerMM2, "IRC 21 Table 12A")
	b.tieReach = s.Step("reach", "From each end, to $d$ past where the stress has fallen to $tau_p$",
		"l_v = min(L_t/2 - 0.1, up((L_t - L)/2 + (tau_v - tau_p)*d/g + d/1000, 0.1))", unit.M).Value
	pitch := s.Bind("s", main.Spacing).Step("pitch", "A line of ties on every second main bar", "s_t = 2*s", unit.MM).Value
	ties := members.Spaced{Need: s.Step("needed", "Steel in each line", "A_sv = V*1000*s_t/(200*d)", unit.MM2PerM), Largest: 16,
		Where: "along each line, as upright ties hooked round the main bar and a carrier bar above it"}.Choose(s)
	lines := int(s.Get("B")*1000/pitch) + 1
	b.ties = s.Bar(ties.Bars("ties, on every second main bar", 2*lines*ties.Across(b.tieReach-0.1)).Tie(s.Get("D")/1000 - 2*decks.Cover))
	carriers := design.Bar{Role: "top, over each line of ties", Diameter: ties.Diameter.Value, Spacing: pitch, Count: 2 * lines}
	b.tieCarriers = s.Bar(carriers.Straight(b.tieReach))
}

// anchored checks the main bars at the bearing, where the shear is V, and gives their shape.
func anchored(s *design.Sheet, bars members.Mat) decks.Run {
	s.Bind("A_prov", bars.Area).Step("resistance", "Moment that the bars resist", "M_1 = A_prov*sigma_st*j*d/10^6", unit.KNmPerM)
	leg := s.Step("end_bend", "Ends bent up", "l_b = down(D - 2*c_1, 10)", unit.MM)
	s.Step("end_anchorage", "Length beyond the centre of the support", "L_o = 1000*(L_t - L)/2 - 40 + l_b", unit.MM)
	decks.Anchorage(s, bars.Diameter)
	return decks.Run{Length: s.Get("L_t") - 2*decks.Cover, Leg: leg.Value / 1000}
}

func (b *bridge) edgeStrip(slab *design.Sheet, main members.Mat) {
	slab.Section("Edge strip")
	slab.Say("The slab under a kerb carries the kerb, the railing and 4 kN/m² of footway load. It has no less steel than the rest.")
	s := slab.Part("edge.").Bind("A_min", main.Area)
	s.Step("load", "Load on the strip", "w_k = gamma_c*(D + h_k)/1000 + w_r/b_k + 4", unit.KNPerM2).BindIn(slab, "w_k")
	total := s.Step("moment", "Moment", "M = w_k*L^2/8", unit.KNmPerM)
	force := s.Step("shear", "Shear", "V = w_k*L/2", unit.KNPerM)
	decks.Depth(s, "required_depth", total)
	alone := decks.Steel(s, "steel", "Steel for bending", total)
	s.Say("The effective widths of the wheels reach under the kerb. For the vehicle as well, the kerb acts with the slab, to which its links tie it.")
	both := s.Part("with_vehicle").Bind("A_1", alone)
	whole := both.Step("moment", "Moment with the vehicle", "M_k = M + M_L", unit.KNmPerM)
	both.Step("depth", "Effective depth with the kerb", "d_k = d + h_k", unit.MM).BindIn(both, "d")
	decks.Depth(both, "required_depth", whole)
	both.Step("steel", "Steel for the worse of the two", "A_st = max(A_1, M_k*10^6/(sigma_st*j*d))", unit.MM2PerM).BindIn(s, "A_st")
	bars := decks.MainBars(s, force, "at the bottom under each kerb")
	s.Heading("Shear in the slab alone, under the strip's own load")
	decks.Shear(s, force, bars.Area)
	s.Heading("Shear with the vehicle, in the slab and kerb together")
	force = both.Step("shear", "Shear with the vehicle", "V_k = V + V_L", unit.KNPerM)
	both.Step("shear_stress", "Shear stress", "tau_v = V_k*1000/(1000*d)", unit.NPerMM2)
	is456.Table23.Strength(both, both.Bind("A_prov", bars.Area).Step("steel_percent", "Tension steel", "p_t = 100*A_prov/(1000*d)", unit.Percent))
	both.Bind("A_sv", b.kerb.LinkSteel).Step("link_shear", "Stress that both legs of the kerb's links take", "tau_s = 2*200*A_sv/(10^6*b_k)", unit.NPerMM2)
	both.Check("shear_safe", "The concrete and the links take it", "tau_v <= tau_c + tau_s", unit.NPerMM2, "IRC 21 304.7")
	s.Heading("Anchorage")
	both.Bind("V", force).Bind("A_prov", bars.Area).Bind("L_o", slab.Ref("L_o")).Say("The ends are bent up as those of the main bars are.")
	both.Step("resistance", "Moment that the bars resist", "M_1 = A_prov*sigma_st*j*d/10^6", unit.KNmPerM)
	decks.Anchorage(both, bars.Diameter)
	b.edge = decks.Run{Length: b.main.Length, Leg: b.main.Leg}
	b.edge.Schedule(s, bars.Bars("under the kerbs", 2*bars.Round(s.Get("b_k")-decks.Cover)))
	b.edge.StateLaps(s)
}

func (b *bridge) crossBars(slab *design.Sheet, main members.Mat) {
	slab.Section("Distribution bars and top mesh")
	length, width := slab.Get("L_t")-2*decks.Cover, slab.Get("B")-2*decks.Cover
	s := slab.Part("distribution").BarsFrom("distribution_bar_diameter")
	total := s.Step("moment", "Moment across the span", "M_t = 0.3*M_L + 0.2*M_d", unit.KNmPerM).Cite("IRC 21 305.18")
	s.Step("depth", "Effective depth", "d_2 = D - c_2", unit.MM).BindIn(s, "d")
	decks.Steel(s, "steel", "Distribution steel", total)
	if s.Bind("dia_1", main.Diameter).Eval("c_2 - c_1 - dia_1/2") < 5 { // half the smallest bar
		s.Step("true_depth", "That cover leaves no room for the main bars. On top of them", "d_3 = D - c_1 - dia_1", unit.MM).BindIn(s, "d")
		decks.Steel(s, "true_steel", "Steel at that depth", total)
	}
	across := members.Spaced{Need: s.Step("needed", "Steel to provide", "A_req = max(A_st, A_min)", unit.MM2PerM), Widest: 200, Smallest: 10,
		Largest: irc.LargestInSlab, Main: true, Where: "across the span, on the main bars"}.Choose(s)
	leg := formula.Down(s.Eval("D - 2*c_2"), 10) / 1000
	b.distribution = s.Bar(across.Bars("distribution", across.Across(length)).You(leg, width, leg))

	mesh := members.Spaced{Need: slab.Ref("A_min"), Smallest: 10, Largest: irc.LargestInSlab, Where: "both ways at the top"}.Choose(slab.Part("top"))
	b.topAlong = slab.Bar(mesh.Bars("top, along", mesh.Across(width)).Straight(length))
	b.topAcross = slab.Bar(mesh.Bars("top, across", mesh.Across(length)).Straight(width))
}

func supports(slab *design.Sheet) {
	slab.Section("Reactions on an abutment")
	s := slab.Part("support.").SizedBy()
	s.Step("dead_reaction", "Dead load, under the road", "R_d = g*L_t/2", unit.KNPerM)
	s.Step("reaction", "With the vehicle and its impact", "R = R_d + V_L", unit.KNPerM)
	s.Step("edge_reaction", "Under a kerb, with the vehicle", "R_k = w_k*L_t/2 + V_L", unit.KNPerM)
	s.Step("dead_load", "Whole dead load on one abutment", "W_d = (g*C + 2*(gamma_c*(D + h_k)/1000*b_k + w_r))*L_t/2", unit.KN)
	s.Step("bearing_stress", "Bearing stress", "sigma_b = max(R, R_k)/b_s", unit.NPerMM2)
	s.Check("bearing_safe", "The slab can bear on its seat", "sigma_b <= f_ck/4", unit.NPerMM2, "IRC 21 Table 9")
}
