package tower

import (
	"math"

	"structbook/calc/formula"
	"structbook/calc/internal/codes/is802"
	"structbook/calc/internal/codes/sections"
	"structbook/calc/internal/design"
	"structbook/calc/internal/members"
	"structbook/calc/internal/unit"
	"structbook/calc/record"
)

const (
	foundations   = "IS 4091"
	plinth        = 0.225 // m that a chimney stands above the ground
	cover         = members.FootingCover / 1000.0
	stubCover     = 0.1  // m under the stub
	tierPitch     = 0.11 // m between cleats
	widestChimney = 900  // mm, worth trying for the sake of its bars
)

var cleatAngle = sections.Angles.Named("ISA 100x100x12")

type footing struct {
	cage                          members.SquareCage
	inset                         float64 // m, to the centres of the chimney's bars
	bottom, top, main, tie, inner record.Bar
	stub, cleats, cleatBolts      record.Member
}

func (t *tower) footings(root *design.Sheet) {
	s := root.Part("footing").Member("Footings", "F").SizedBy("footing_thickness").BarsFrom("footing_bar_diameter")
	s.Size("footing_thickness", 300, 50)
	chimney := s.Size("chimney_width", 400, 50).Value / 1000
	if s.Size("footing_width", max(1.2, formula.Up(chimney+0.3, 0.1)), 0.1).Value < chimney+0.2 {
		s.Refuse("footing_width", "is {B} m; it must be at least 0.2 m wider than the chimney, which is {c} mm")
	}
	t.footing = footing{}
	t.footingLoads(s)
	soil(s)
	t.pad(s)
	t.chimney(s.Part("chimney.").Member("Chimneys", "C").SizedBy("chimney_width").BarsFrom("chimney_bar_diameter"))
	t.stub(s.Part("stub.").Member("Stubs", "S"))

	s.Measure(record.Excavation, "Four pits, with working room", "V_e = 4*(B + 0.3)^2*(D_f + 0.05)")
	s.Measure(record.LeanConcrete, "50 mm under the pads", "V_l = 4*0.05*(B + 0.1)^2")
	s.Measure(record.Concrete, "Four pads and chimneys", "V_f = 4*(V_c + 0.225*(c/1000)^2)")
	s.Measure(record.Formwork, "Their sides", "A_f = 4*4*(B*t + c*(h + 0.225))/1000")
}

func (t *tower) footingLoads(s *design.Sheet) {
	s.Step("compression", "Thrust, by statics", "C_f = 1.1*C_0", unit.KN).Cite(foundations)
	s.Step("uplift", "Uplift, by statics", "U_f = 1.1*U_0", unit.KN).Cite(foundations)
	s.Value("truss_thrust", "Greatest thrust from the truss, in any case", "C_t", t.forces.thrust, unit.KN)
	s.Value("truss_lift", "Greatest lift from the truss, in any case", "U_t", t.forces.lift, unit.KN)
	s.Step("design_thrust", "Design thrust", "C = max(C_f, 1.1*C_t)", unit.KN)
	s.Step("design_uplift", "Design uplift", "U = max(U_f, 1.1*U_t)", unit.KN)
	s.Value("side_thrust", "1.1 times the greatest side thrust either way, after the rake's share", "H_u", 1.1*t.forces.side, unit.KN)
	s.Value("both_side_thrusts", "The same, for both ways added in one case", "H_b", 1.1*t.forces.bothSides, unit.KN)
	s.Value("sliding_force", "1.1 times the greatest level reaction either way, with the rake's share", "H_s", 1.1*t.forces.slide, unit.KN)
}

func soil(s *design.Sheet) {
	s.Heading("Uplift, bearing and sliding")
	s.Step("soil_depth", "Soil over the pad", "h = D_f - t/1000", unit.M)
	s.Step("cone_spread", "Spread of the cone of earth", "e = h*tan(psi)", unit.M)
	s.Step("buried_volume", "Concrete below the ground", "V_c = B^2*t/1000 + (c/1000)^2*h", unit.M3)
	s.Step("uplift_resistance", "Weight of the concrete and the cone", "U_R = gamma_c*V_c + gamma_s*h*(B^2 + 2*B*e + pi*e^2/3 - (c/1000)^2)", unit.KN).Cite(foundations)
	s.Step("spacing", "Between the pads, whose centres lie on the legs' rake", "b_f = b_0 + (b_0 - b_c)*D_f/H_1", unit.M)
	if s.Check("apart", "The pads do not meet", "B <= b_f", unit.M, "").Grow("base_width").Rule(); s.Eval("B + 2*e - b_f") > 0 {
		s.Step("overlap", "Two legs lift together, and their cones overlap by", "o = min(e, B/2 + e - b_f/2)", unit.M)
		s.Step("shared_earth", "Earth that belongs to the other cone", "W_o = gamma_s*(B + 2*e)*o^2/(2*tan(psi))", unit.KN)
		s.Check("held_down", "The footing is held down", "U + W_o <= U_R", unit.KN, foundations).Grow("footing_width")
	} else {
		s.Check("held_down", "The footing is held down", "U <= U_R", unit.KN, foundations).Grow("footing_width")
	}
	s.Step("pressure", "Pressure under the thrust by statics", "q_f = (C_f + (gamma_c - gamma_s)*V_c)/B^2", unit.KNPerM2)
	s.Step("design_pressure", "Pressure under the design thrust", "q = q_f + (C - C_f)/B^2", unit.KNPerM2)
	s.Check("bearing", "The soil carries this ultimate load", "q <= 2*q_a", unit.KNPerM2, foundations).Grow("footing_width")
	s.Step("moment_pressure", "Pressure from the side thrusts", "q_m = 6*H_b*(D_f + 0.225)/B^3", unit.KNPerM2)
	s.Check("edge_bearing", "The soil carries the pressure at the corner", "q + q_m <= 1.25*2*q_a", unit.KNPerM2, foundations).Grow("footing_width")
	if !s.Aim("q_m <= q + gamma_s*D_f").Grow("footing_width").OK {
		s.Warn("The side thrusts would lift a corner of the pad, so it relies on well rammed earth beside the chimney.")
	}
	s.Step("passive_force", "Passive earth on the chimney and pad, with $psi$ for its friction",
		"H_R = tan(45 + psi/2)^2*gamma_s*(c/1000*h^2 + B*(D_f^2 - h^2))/2", unit.KN)
	s.Check("sliding", "The footing does not slide", "H_s <= H_R", unit.KN, foundations).Grow("footing_width")
}

func (t *tower) pad(s *design.Sheet) {
	s.Heading("Pad")
	members.OpenStrip(s, s.Ref("t"), s.Value("effective_cover", "Cover to the inner layer of bars", "c_e", members.FootingCover+30, unit.MM))
	s.Step("overhang", "Overhang", "a = (B - c/1000)/2", unit.M)
	length, leg := s.Get("B")-2*cover, s.Get("t")/1000-2*cover
	face := func(name, label, pressure string) record.Bar {
		part := s.Part(name)
		part.Heading("Bars at the " + name)
		part.Step("pressure", label, pressure, unit.KNPerM2)
		mat := members.Face{
			Moment:     part.Step("moment", "Moment at the chimney's face", "M_u = q_u*a^2/2", unit.KNmPerM).Cite("IS 456 34.2.3.2"),
			Shear:      part.Step("shear", "Shear at $d$ from the face", "V_u = q_u*max(0, a - d/1000)", unit.KNPerM).Cite("IS 456 34.2.4.1"),
			ShearSteel: 0.3, Smallest: 10, Largest: 20, Where: "each way at the " + name + ", with their ends bent",
		}.Design(part)
		part.Step("punching_stress", "Punching stress at $d$/2 from the face", "tau_p = q_u*max(0, B^2 - (c + d)^2/10^6)*1000/(4*(c + d)*d)", unit.NPerMM2)
		part.Check("punching", "The chimney does not punch through", "tau_p <= 0.25*sqrt(f_ck)", unit.NPerMM2, "IS 456 31.6.3.1")
		part.Bind("dia", mat.Diameter).Check("anchorage", "The bars are anchored, with their bent ends",
			"k_d*dia <= 1000*a - 50 + (t - 100) + 4*dia", unit.MM, "IS 456 34.2.4.3").Rule().GrowFirst("footing_width", "footing_thickness")
		return part.Bar(mat.Bars("each way, "+name, 4*2*mat.Across(length)).You(leg, length, leg))
	}
	t.footing.bottom = face("bottom", "Upward pressure at the corner, taken as even", "q_u = C/B^2 + q_m")
	t.footing.top = face("top", "Downward pressure in uplift, likewise", "q_u = U/B^2 + q_m")
}

func (t *tower) chimney(s *design.Sheet) {
	s.Heading("Chimney")
	s.Say("It follows the leg's rake. Neither the earth beside it nor the stub is counted on.")
	s.Value("stub_flange", "Flange of the stub", "b_s", t.legs[0].angle.Depth, unit.MM)
	s.Check("holds_stub", "The ties pass round the stub", "2*b_s + 160 <= c", unit.MM, "").Rule()
	s.Step("moment", "Moments of the side thrusts, added", "M_u = H_b*(h + 0.225)", unit.KNm)
	f, least := &t.footing, math.Inf(1)
	for _, cage := range members.SquareCages(s, 2, 3, 5) {
		ratio := s.Try(func() { verifyChimney(s, cage) })
		if ratio < least {
			f.cage, least = cage, ratio
		}
		if ratio <= 1 {
			break
		}
	}
	f.inset = verifyChimney(s, f.cage) / 1000
	if least > 1 && s.Get("c") < widestChimney {
		s.Aim("c <= 0.99*c") // the nearest cage may miss by a rule that grows nothing, while a wider chimney would do
	}
	foot := s.Step("bar_foot", "Foot of each bar, to anchor it in the pad with its bend", "l_f = up(max(300, k_d*dia - (t - 90) - 4*dia), 25)", unit.MM).Value / 1000
	s.Check("foot_fits", "The feet lie within the pad", "l_f <= 1000*a + c_s - 50", unit.MM, "IS 456 26.2.1").Rule().Grow("footing_width")
	rise := s.Get("h") + plinth - cover + members.Embedment(s.Get("t"))
	f.main = s.Bar(f.cage.Bars("main bars", 4).Ell(rise*t.slant(), foot))

	ties := s.Part("tie")
	mat := members.Spaced{
		Need:  ties.Step("needed", "Ties for the whole shear, both legs", "A_sv = 10^6*H_u/(0.87*min(f_y, 415)*(c - c_s))", unit.MM2PerM).Cite("IS 456 40.4"),
		Faces: 2, Widest: min(250, 16*f.cage.Diameter), Smallest: max(8, f.cage.Diameter/4), Largest: 12, Where: "as closed ties",
	}.Choose(ties)
	side, count := s.Get("c")/1000-2*cover, 4*mat.Across(rise)
	if f.tie = s.Bar(mat.Bars("ties", count).Link(side, side)); f.cage.PerFace > 2 {
		inner := formula.Up((s.Get("c")/1000-2*f.inset)/math.Sqrt2+(f.cage.Diameter+2*mat.Diameter.Value)/1000, 0.005)
		f.inner = s.Bar(mat.Bars("diamond ties", count).Link(inner, inner))
	}
}

// slant gives the length of a leg of the body for each metre of height.
func (o *shape) slant() float64 { return math.Sqrt(1 + 2*o.rake()*o.rake()) }

// verifyChimney checks a cage in thrust and in uplift, and gives the inset of its bars in mm.
func verifyChimney(s *design.Sheet, cage members.SquareCage) float64 {
	cage.State(s, "with feet in the pad")
	inset := s.Step("inset", "From a face to the centres of the bars", "c_s = 50 + 10 + dia/2", unit.MM).Value
	s.Check("least_steel", "The steel is at least 0.8 %", "0.008*c^2 <= A_s", unit.MM2, "IS 456 26.5.3.1").Rule().Grow()
	s.Check("most_steel", "It is at most 3 %", "A_s <= 0.03*c^2", unit.MM2, "").Rule()
	s.Check("bars_near", "The bars are near enough", "(c - 2*c_s)/(n_f - 1) <= 300", unit.MM, "IS 456 26.5.3.1").Rule().Grow()
	s.Check("bars_apart", "Concrete can pass between them", "dia + 40 <= (c - 2*c_s)/(n_f - 1)", unit.MM, "IS 456 26.3.2").Rule()
	thrust := s.Part("thrust")
	if thrust.Check("axial", "It carries the thrust", "C <= (0.4*f_ck*(c^2 - A_s) + 0.67*f_y*A_s)/1000", unit.KN, "IS 456 39.3").OK {
		cage.Resistance(thrust, s.Get("c"), inset, s.Get("C"))
		thrust.Check("bending", "With the thrust, it carries both moments", "max(M_u, 0.02*C) <= M_R", unit.KNm, "IS 456 39.6")
	}
	uplift := s.Part("uplift")
	if uplift.Check("axial", "The bars carry the uplift", "U <= 0.87*f_y*A_s/1000", unit.KN, "IS 456 39.1").OK {
		cage.Resistance(uplift, s.Get("c"), inset, -s.Get("U"))
		uplift.Check("bending", "With the uplift, it carries both moments", "M_u <= M_R", unit.KNm, "IS 456 39.6")
	}
	return inset
}

func (t *tower) stub(s *design.Sheet) {
	leg, f := t.legs[0], &t.footing
	s.Heading("Stub and cleats")
	s.Say("The leg's angle runs down into the pad. Bond is counted in the pad alone. The cleats bear on the concrete in thrust and in uplift.")
	s.Value("flange", "Flange of the stub", "b_s", leg.angle.Depth, unit.MM)
	s.Step("bond", "Bond at 1.0 N/mm² on its perimeter", "P_b = 1.0*4*b_s*(t - 100)/1000", unit.KN)
	s.Step("cleat_load", "Load on the cleats: at least half", "P_c = max(max(C, U)/2, max(C, U) - P_b)", unit.KN)
	length := s.Step("cleat_length", "Length of a cleat of "+cleatAngle.Name, "l_c = up(b_s + 100, 50)", unit.MM).Value / 1000
	s.Step("cleat_width", "Width of its flange that bears before it bends", "b_e = min(100, 12 + 8.5 + 12*sqrt(F_y/(2*0.45*f_ck)))", unit.MM)
	bolt := s.Part("")
	bolt.Value("bolt_diameter", "Bolts, as in the leg", "d_b", leg.strength.BoltDiameter, unit.MM).BindIn(s, "d_b")
	bolt.Bind("t", bolt.Value("bolted_thickness", "Thinner of the stub and the cleat", "t_b", min(leg.angle.Web, cleatAngle.Web), unit.MM))
	bolt.Step("bolt_value", "One bolt, in single shear or bearing", is802.SingleShear, unit.KN).Cite(is802.Strengths).BindIn(s, "R_b")
	bolts := s.Step("cleat_bolts", "Bolts that fit in a cleat", "n_b = if(b_s < 7*d_b, 2, 4)", unit.None).Value
	s.Step("cleat_value", "One cleat, in bearing or by its bolts", "R_c = min(0.45*f_ck*b_e*l_c/1000, n_b*R_b)", unit.KN)
	count := s.Step("cleats", "Cleats, one on each flange in a tier", "n = up(P_c/R_c, 2)", unit.None).Value
	s.Provide("Provide {n} cleats of " + cleatAngle.Name + ", {l_c} mm long, each with {n_b} bolts of {d_b} mm.")
	s.Check("cleats_fit", "The tiers lie within the pad, at 110 mm", "110*n/2 + 150 <= t", unit.MM, "").Rule()

	stub := (s.Get("D_f") - stubCover + spliceHeight) * t.slant()
	f.stub = s.Steelwork("stubs", leg.angle.Name, 4, stub, 4*stub*leg.angle.Mass)
	f.cleats = s.Steelwork("cleats", cleatAngle.Name, 4*int(count), length, 4*count*length*cleatAngle.Mass)
	f.cleatBolts = listBolts(s, "cleat bolts", leg.strength.BoltDiameter, int(4*count*bolts))
}
