package tbeambridge

import (
	"math"
	"strconv"

	"structbook/calc/formula"
	"structbook/calc/internal/codes/irc"
	"structbook/calc/internal/codes/is456"
	"structbook/calc/internal/design"
	"structbook/calc/internal/members"
	"structbook/calc/internal/structures/decks"
	"structbook/calc/internal/unit"
	"structbook/calc/record"
)

// cantilever is the slab beyond an outer girder. Distances are from that girder's outer face.
type cantilever struct {
	spread                                    float64 // the greatest effective width of a wheel on it, m
	standing                                  []standing
	moment, shear, steel                      design.Figure // at the root
	top, extra, bottom, topAlong, bottomAlong record.Bar
}

// standing is a vehicle that can stand on the cantilever, with the sheet of each line of wheels that does.
type standing struct {
	irc.Vehicle
	sheet *design.Sheet
	lines []*design.Sheet
}

func (c *cantilever) design(root *design.Sheet, vehicles []irc.Vehicle) {
	root.Section("Cantilever")
	s := root.Part("cantilever").Member("Cantilevers", "C").SizedBy("cantilever_root_thickness").BarsFrom("cantilever_bar_diameter")
	thickness := s.Size("cantilever_root_thickness", max(s.Get("t"), s.Get("t_t")), 10)
	if thickness.Value < s.Get("t_t") {
		s.Refuse("cantilever_root_thickness", "is {t_r} mm; it must be at least cantilever_tip_thickness, {t_t} mm")
	}
	s.Step("length", "Length from the face of the girder", "c = (C + 2*b_k - (n - 1)*S - b_w/1000)/2", unit.M).BindIn(root, "c")
	s.Step("road", "The part under the road", "r = c - b_k", unit.M)
	s.Step("effective_depth", "Effective depth at the root", "d = t_r - c_s", unit.MM)
	s.Step("shear_section", "Shear is taken at", "x_v = min(c/2, d/1000)", unit.M)
	s.Step("dead_load", "Dead load", "W_c = (gamma_c*((t_r + t_t)/2*c + b_k*h_k) + gamma_w*t_c*r)/1000 + w_r", unit.KNPerM).BindIn(root, "W_c")
	s.Step("own_moment", "Moment of the slab and coat", "M_1 = (gamma_c*c^2*(t_t/2 + (t_r - t_t)/6) + gamma_w*t_c*r^2/2)/1000", unit.KNmPerM)
	s.Step("dead_moment", "With the kerb and railing", "M_d = M_1 + gamma_c*b_k*h_k/1000*(c - b_k/2) + w_r*(c - 0.1)", unit.KNmPerM)
	shear := c.traffic(s, vehicles)

	s.Heading("Steel at the root")
	s.Bind("t", thickness)
	decks.Steel(s, "steel", "Steel for dead and live load", s.Step("moment", "Moment at the root", "M = M_d + M_L", unit.KNmPerM))
	whole := s.Step("design_moment", "With 7.5 kN/m sideways on the kerb", "M_k = M + 7.5*(h_k + t_r/2)/1000", unit.KNmPerM)
	decks.Depth(s, "depth_required", whole)
	decks.Steel(s, "design_steel", "Steel for that", whole)
	decks.LeastSteel(s)
	// The bars are chosen at the section for shear, which is thinner than the root.
	at := s.Part("top")
	at.Step("thickness", "Thickness where the shear is taken", "t_v = t_r - (t_r - t_t)*x_v/c", unit.MM).BindIn(at, "t")
	at.Step("depth", "Effective depth there", "d_v = t_v - c_s", unit.MM).BindIn(at, "d")
	end := c.atDeckEnd(s, at)
	s.Heading("Top bars")
	top := decks.MainBars(at, shear, "at the top, running $L_d$ into the first panel")
	s.Bind("dia", top.Diameter).Step("development_length", "Development length", "L_d = k_d*dia", unit.MM)
	decks.Shear(at, shear, top.Area)
	decks.ThickForShear(at, shear)
	end.verify(top, c.doubled())
	c.moment, c.shear, c.steel = whole, shear, top.Area

	s.Heading("Other bars")
	cross := s.Part("distribution")
	moment := cross.Step("moment", "Moment along the bridge", "M_t = 0.3*M_L + 0.2*M_d", unit.KNmPerM).Cite("IRC 21 305.18")
	cross.Bind("dia", top.Diameter).Step("depth", "Mean effective depth", "d_2 = (t_r + t_t)/2 - c_s - dia", unit.MM).BindIn(cross, "d")
	decks.Steel(cross, "steel", "Distribution steel", moment)
	along := members.Spaced{Need: cross.Step("needed", "On each face", "A_req = max(A_st/2, A_min)", unit.MM2PerM), Widest: 200,
		Where: "along the bridge, on each face"}.Choose(cross)
	bottom := members.Spaced{Need: s.Ref("A_min"), Widest: 200, Where: "across the bridge, at the bottom"}.Choose(s.Part("bottom"))
	c.schedule(s, top, bottom, along)
}

// traffic works M_L, and gives the design shear.
func (c *cantilever) traffic(s *design.Sheet, vehicles []irc.Vehicle) design.Figure {
	s.Heading("Live load")
	var moments, shears []design.Figure
	c.spread, c.standing = 0, nil
	for _, v := range vehicles {
		if s.Get("r")-v.Clearance-v.Wheels[0].At+v.Heaviest().Across/2 <= 1e-6 {
			s.Say(v.Name + " cannot come near enough to the kerb to stand on the cantilever.")
			continue
		}
		moment, shear := c.wheels(s.Part(string(v.Kind)), v)
		moments, shears = append(moments, moment), append(shears, shear)
	}
	all := s.Part("")
	greatest, _ := decks.Greatest(all, "M", moments)
	all.Step("live_moment", "Live moment, with the footway load", "M_L = "+greatest+" + q_f*b_k*(c - b_k/2)", unit.KNmPerM).BindIn(s, "M_L")
	s.Step("standing_shear", "Shear from the dead and footway loads beyond $x_v$",
		"V_d = W_c - gamma_c*(t_r - (t_r - t_t)*x_v/(2*c))*x_v/1000 - gamma_w*t_c*min(r, x_v)/1000 + q_f*b_k", unit.KNPerM)
	greatest, _ = decks.Greatest(all, "V", shears)
	return all.Step("shear", "Design shear", "V = V_d + "+greatest, unit.KNPerM)
}

func (c *cantilever) wheels(vehicle *design.Sheet, v irc.Vehicle) (moment, shear design.Figure) {
	v.Impact(vehicle, vehicle.Ref("c"))
	var moments, shears []design.Figure
	contact, on := v.Heaviest(), standing{Vehicle: v, sheet: vehicle}
	u := decks.Number(contact.Across)
	for i, wheel := range v.Wheels {
		clearance, n, share := v.Clearance+wheel.At-contact.Across/2, strconv.Itoa(i+1), decks.Number(wheel.Share)
		if vehicle.Get("r")-clearance <= 1e-6 {
			break
		}
		s := vehicle.Part("line_" + n)
		s.Step("edge", "Outer edge of wheel line "+n, "x_o = r - "+decks.Number(clearance), unit.M)
		s.Step("part", "Width of it on the cantilever", "e = min(x_o, "+u+")", unit.M)
		s.Step("lever", "Its lever", "x = x_o - e/2", unit.M)
		width := s.Step("width", "Effective width", "b_e = min(1.2*x + "+decks.Number(contact.Along)+" + 2*t_c/1000, L/3)", unit.M).Cite("IRC 21 305.16.2")
		c.spread = max(c.spread, width.Value)
		axleLoad(s, v, width)
		moments = append(moments, s.Step("moment", "Its moment", "M_"+n+" = "+share+"*q*x*e/"+u, unit.KNmPerM))
		shears = append(shears, s.Step("shear", "Its shear", "V_"+n+" = "+share+"*q*min(e, max(0, x_o - x_v))/"+u, unit.KNPerM))
		on.lines = append(on.lines, s.Bind("M_n", moments[i]).Bind("V_n", shears[i]))
	}
	c.standing = append(c.standing, on)
	return vehicle.Step("moment", v.Name+": moment", decks.Of("M", v)+" = (1 + I/100)*("+decks.Gather(vehicle, "M", " + ", moments)+")", unit.KNmPerM),
		vehicle.Step("shear", v.Name+": shear", decks.Of("V", v)+" = (1 + I/100)*("+decks.Gather(vehicle, "V", " + ", shears)+")", unit.KNPerM)
}

// doubled gives the length at each end of the deck over which the top bars are doubled.
func (c *cantilever) doubled() float64 { return formula.Up(max(0.5, c.spread/2), 0.05) }

func (c *cantilever) schedule(s *design.Sheet, top, bottom, along members.Mat) {
	length, reach, web := s.Get("L_t")-2*decks.Cover, s.Get("c")-decks.Cover, s.Get("b_w")/1000
	main, leg := formula.Up(reach+web+is456.Anchorage(s, top.Diameter.Value), 0.01), s.Get("t_t")/1000-2*decks.Cover
	c.top = s.Bar(top.Bars("across, top", 2*top.Across(length)).Ell(main, leg))
	c.extra = s.Bar(top.Bars("extra at the ends, top", 4*top.Round(c.doubled())).Ell(main, leg))
	slope := math.Hypot(1, s.Eval("(t_r - t_t)/(1000*c)"))
	c.bottom = s.Bar(bottom.Bars("across, bottom", 2*bottom.Across(length)).Straight(formula.Down(slope*(reach+web-decks.Cover), 0.01)))
	c.topAlong = s.Bar(along.Bars("along, top", 2*along.Across(reach-decks.Cover)).Straight(length))
	c.bottomAlong = s.Bar(along.Bars("along, bottom", 2*along.Across(reach-decks.Cover)).Straight(length))
	s.Measure(record.Concrete, "Cantilevers", "V_c = c*(t_r + t_t)/1000*L_t")
	s.Measure(record.Formwork, "Cantilevers: soffits, edges and ends", "A_f = 2*(c + t_t/1000)*L_t + 2*c*(t_r + t_t)/1000")
}
