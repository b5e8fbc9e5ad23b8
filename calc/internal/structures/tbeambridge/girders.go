package tbeambridge

import (
	"slices"
	"strconv"

	"structbook/calc/internal/codes/irc"
	"structbook/calc/internal/design"
	"structbook/calc/internal/members"
	"structbook/calc/internal/structures/decks"
	"structbook/calc/internal/unit"
	"structbook/calc/record"
)

// girder is the two outer girders, or all the inner ones.
type girder struct {
	id, name, mark  string
	first, last     int // which girders of the deck it stands for, up to the centre line
	count           int
	offset, footway string // the formulas of x_g and w_f

	footwayLoad, shear design.Figure
	dead, total        decks.Envelope
	forMoment          int // the vehicle that governs
	forShear           int
	twisting           float64 // kN.m: the moment that stands for the torque
	flange, inertia    design.Figure

	web
	bottom  rows
	runs    []decks.Run // by row
	zones   [len(zoneEnds) - 1]linkSet
	hangers record.Bar
	spacers record.Bar // between the rows, if there are several
}

// zoneEnds is where the zones of links start and end, in steps of the envelope.
var zoneEnds = [...]int{0, halfSteps / 4, halfSteps / 2, halfSteps}

func (b *bridge) longGirders(s *design.Sheet) {
	if s.Eval("min(D, D_c) - max(t, t_r)") < 200 {
		s.Unbuildable("the girders, of {D} and {D_c} mm, must be at least 200 mm deeper than the slab and the root of the cantilever")
	}
	s.Section("Dead load on a girder")
	s.Say("The girders share the dead load of the deck equally. The inner cross girders are point loads.")
	s.Step("girder.dead_load", "Deck and web", "w = (2*W_c + g*((n - 1)*S + b_w/1000))/n + gamma_c*b_w*(D - t)/10^6", unit.KNPerM)
	s.Step("girder.cross_girder_load", "Each cross girder", "P_c = gamma_c*b_c*(D_c - t)/10^6*(n - 1)*(S - b_w/1000)/n", unit.KN)
	s.Step("girder.cross_girder_levers", "Sum of their distances from the nearer bearing", "z_c = a*down((n_c - 1)^2/4, 1)", unit.M)
	s.Step("girder.dead_moment", "Dead moment", "M_d = w*L^2/8 + P_c*z_c/2", unit.KNm)
	s.Step("girder.dead_shear", "Dead shear", "V_d = w*L/2 + (n_c - 2)*P_c/2", unit.KN)
	s.Step("girder.offsets", "For Courbon's rule, the sum of the squares of the girders' offsets", "J = n*(n^2 - 1)*S^2/12", unit.M2)
	doubtCourbon(s)
	s.Say("Courbon's rule gives a girder's share $F$ of a vehicle at the kerb. Near a bearing the deck acts more like a row of simple spans, so shear " +
		"takes the greater of $F$ and the share by the lever rule, found by sliding the vehicle across.")
	n := int(s.Get("n"))
	b.girders = []*girder{{id: "outer_girder", name: "Outer girder", mark: "G", count: 2, offset: "x_g = (n - 1)*S/2", footway: "w_f = q_f*b_k"}}
	if n > 2 {
		b.girders = append(b.girders, &girder{id: "inner_girder", name: "Inner girder", mark: "H", first: 1, last: (n - 1) / 2, count: n - 2,
			offset: "x_g = (n - 3)*S/2", footway: "w_f = 2*q_f*b_k/n"})
	}
	for _, g := range b.girders {
		s.Section(g.name)
		part := s.Part(g.id).Member(g.name, g.mark).SizedBy("girder_depth").BarsFrom("girder_bar_diameter").Bind("b", s.Ref("b_w")).Bind("H", s.Ref("D"))
		g.actions(part, b.passages)
		b.drawActions(part, g)
		if g.first == 0 && s.Get("m_t") > 0 {
			g.twist(part)
		}
		g.bending(part)
		g.shearLinks(part, g.curtail(part))
		g.deflection(part, b.girders[0])
		part.Value("count", "Number of such girders", "n_g", float64(g.count), unit.None)
		part.Measure(record.Concrete, g.name+"s, below the slab", "V_g = n_g*b_w*(D - t)/10^6*L_t")
		part.Measure(record.Formwork, g.name+"s: sides, soffits and ends", "A_f = n_g*((2*(D - t) + b_w)/1000*L_t + 2*b_w*(D - t)/10^6)")
	}
}

// actions shares out the vehicles, and works M_L, and M and V with the footway load.
func (g *girder) actions(s *design.Sheet, passages []passage) {
	s.Step("offset", "From the centre line of the deck", g.offset, unit.M)
	g.footwayLoad = s.Step("footway_load", "Footway load", g.footway, unit.KNPerM)
	g.envelopes(s)
	k := deckOf(s)
	var moments, shears []design.Figure
	for _, p := range passages {
		v := s.Part(string(p.Kind)).Bind("I", p.impact).Bind("M_v", p.moment).Bind("V_v", p.shear)
		v.Step("eccentricity", p.Name+": eccentricity", "e = C/2 - "+decks.Number(p.Clearance), unit.M)
		text := "F = 1/n + e*x_g/J"
		if p.Kind == irc.ClassA {
			text = "F = max(1/n + e*x_g/J, 2/n + (2*e - p)*x_g/J)"
		}
		share := v.Step("factor", "Share by Courbon's rule", text, unit.None).Value
		_, lever := k.shares(p.Vehicle, k.lever, g.first, g.last)
		v.Value("lever_factor", "Share by the lever rule", "F_l", lever, unit.None)
		moments = append(moments, v.Step("moment", "Moment", decks.Of("M", p.Vehicle)+" = F*(1 + I/100)*M_v", unit.KNm))
		shears = append(shears, v.Step("shear", "Shear", decks.Of("V", p.Vehicle)+" = max(F, F_l)*(1 + I/100)*V_v", unit.KN))
		for i, impact := 0, 1+p.impact.Value/100; i <= halfSteps; i++ {
			g.total.Moments[i] = max(g.total.Moments[i], g.dead.Moments[i]+share*impact*p.moments[i])
			g.total.Shears[i] = max(g.total.Shears[i], g.dead.Shears[i]+max(share, lever)*impact*p.shears[i])
		}
	}
	var live string
	live, g.forMoment = decks.Greatest(s, "M", moments)
	s.Step("live_moment", "Greatest live moment", "M_L = "+live, unit.KNm)
	s.Step("moment", "With the dead load", "M_g = M_d + M_L", unit.KNm)
	s.Step("design_moment", "With the footway load too", "M = M_g + w_f*L^2/8", unit.KNm)
	live, g.forShear = decks.Greatest(s, "V", shears)
	s.Step("shear", "Greatest shear, with the dead load", "V_g = V_d + "+live, unit.KN)
	g.shear = s.Step("design_shear", "With the footway load too", "V = V_g + w_f*L/2", unit.KN)
}

// envelopes starts them with the loads that do not move.
func (g *girder) envelopes(s *design.Sheet) {
	blank := func(name string) decks.Envelope {
		return decks.Envelope{Name: name, Moments: make([]float64, halfSteps+1), Shears: make([]float64, halfSteps+1)}
	}
	g.dead, g.total = blank("Dead and footway"), blank("With the worst vehicle")
	span, spread, point, gap, inner := s.Get("L"), s.Eval("w + w_f"), s.Get("P_c"), s.Get("a"), s.Get("n_c")-2
	for i := range g.dead.Moments {
		x := span / 2 * float64(i) / halfSteps
		moment, shear := spread*x*(span-x)/2+inner*point*x/2, spread*(span/2-x)+inner*point/2
		for z := gap; z < x-1e-9; z += gap {
			moment, shear = moment-point*(x-z), shear-point
		}
		g.dead.Moments[i], g.dead.Shears[i] = moment, shear
	}
}

func (g *girder) bending(s *design.Sheet) {
	s.Heading("Section at mid-span")
	g.flange = s.Step("flange_width", "Width of the flange", "b_f = min(1000*L/4, 1000*S, b_w + 12*t, 1000*(S/2 + c) + b_w/2)", unit.MM).Cite("IRC 21 305.15")
	s.Step("effective_depth", "First estimate of the effective depth", "d = D - c_g", unit.MM)
	s.Step("steel", "First estimate of the steel", "A_st = M_g*10^6/(sigma_st*j*d)", unit.MM2)
	if g.first == 0 {
		s.Say("There are $n_b$ bars, $n_r$ to a full row. The first row is $y_1$ from the face, and the rows are $s_r$ apart.")
	}
	g.bottom = bend(s, insideLinks, 6, "at the bottom", "girder_width")
	s.Aim("n_b <= 4*n_r").Grow("girder_width")
}

// curtail stops the upper rows where the envelope lets it, and gives the steel that runs on to the bearings.
func (g *girder) curtail(s *design.Sheet) design.Figure {
	s.Heading("Curtailment and anchorage")
	r, span := g.bottom, s.Get("L")
	through := (r.count + 2*r.perRow - 1) / (2 * r.perRow) // rows that hold half the bars
	envelope := "The envelope"
	if g.torque.Exists() {
		envelope = "The envelope, with $M_t$,"
	}
	g.runs = make([]decks.Run, r.number())
	for i := range g.runs {
		n := strconv.Itoa(i + 1)
		if i < through {
			g.runs[i] = decks.Run{Length: s.Get("L_t") - 2*(decks.Cover+float64(i)*r.pitch/1000), Leg: 0.012 * r.diameter}
		} else {
			row := s.Part("row_" + n)
			rest := row.Step("resistance", "Moment that the rows below row "+n+" resist", "M_r = M_R*"+strconv.Itoa(i)+"*n_r/n_b", unit.KNm).Value
			last := 0
			for last < halfSteps && g.total.Moments[last+1]+g.twisting <= rest {
				last++
			}
			row.Value("not_needed", envelope+" is below that as far as", "x_t", span/2*float64(last)/halfSteps, unit.M)
			stop := row.Step("stop", "Row "+n+" stops, from the bearing, at", "x_s = max(0, down(min(x_t - max(d, 12*dia)/1000, L/2 - k_d*dia/1000), 0.05))", unit.M)
			g.runs[i] = decks.Run{Length: span - 2*stop.Cite("IS 456 26.2.3.1").Value}
		}
		g.runs[i].Schedule(s, design.Bar{Role: "row " + n, Diameter: r.diameter, Count: g.count * r.inRow(i), Each: r.inRow(i)})
	}
	g.runs[0].StateLaps(s)
	g.spaceRows(s)
	s.Value("through_bars", "Bars that run on to the bearings: at least half", "n_e", float64(min(r.count, through*r.perRow)), unit.None)
	s.Step("end_resistance", "Moment that they resist", "M_1 = M_R*n_e/n_b", unit.KNm)
	s.Value("end_cover", "End of the shortest of them, from the girder's end", "c_e", irc.ClearCover+float64(through-1)*r.pitch, unit.MM)
	s.Step("end_anchorage", "Length beyond the bearing, with a bend", "L_o = 1000*l_o - c_e + 12*dia", unit.MM)
	decks.Anchorage(s, s.Ref("dia"))
	return s.Step("through_steel", "Area of the bars that run on", "A_e = A_s*n_e/n_b", unit.MM2)
}

// spaceRows lists the short bars that hold each row off the one below it.
func (g *girder) spaceRows(s *design.Sheet) {
	const apart = 1000 // mm
	count := 0
	for _, run := range g.runs[1:] {
		count += g.count * (int(1000*run.Length/apart) + 1)
	}
	if count > 0 {
		spacers := design.Bar{Role: "spacers between the rows", Diameter: g.bottom.diameter, Spacing: apart, Count: count}
		g.spacers = s.Bar(spacers.Straight((s.Get("b") - 2*insideLinks) / 1000))
		s.Provide("Hold the rows apart on spacer bars. Where bars lap, lay one above the other, so that the concrete can pass between them.")
	}
}

func (g *girder) shearLinks(sheet *design.Sheet, through design.Figure) {
	sheet.Heading("Shear")
	s, step := sheet.Part("").SizedBy("girder_width"), sheet.Get("L")/2/halfSteps
	g.open(s, through)
	for i := range g.zones {
		zone, length := s.Part("zone_"+strconv.Itoa(i+1)), step*float64(zoneEnds[i+1]-zoneEnds[i])
		if i == 0 {
			length += s.Get("l_o")
		} else {
			zone.Value("shear", "Shear in the envelope, "+decks.Number(step*float64(zoneEnds[i]))+" m from the bearing", "V", g.total.Shears[zoneEnds[i]], unit.KN)
		}
		where := [...]string{"from each end to an eighth of the span", "from there to a quarter of the span", "over the middle half"}[i]
		g.zones[i] = g.links(zone, "links, zone "+strconv.Itoa(i+1), where, 2*g.count, length, g.barsStop(s, step*float64(zoneEnds[i]), step*float64(zoneEnds[i+1])))
	}
	length := s.Get("L_t") - 2*decks.Cover
	g.sideBars(s, g.bottom, g.count, length)
	top := s.Part("hanger").BarsFrom("")
	label, steel := "A hanger bar of 16 mm to each leg", "A_h = n_l*pi*16^2/4"
	if g.torque.Exists() {
		label, steel = "Hangers: for $M_t$ near a bearing, and at least 16 mm to each leg", "A_h = max(M_t*10^6/(sigma_st*j*d), n_l*pi*16^2/4)"
	}
	hangers := members.Counted{Need: top.Step("steel", label, steel, unit.MM2), Fewest: g.legs, Multiple: g.legs, Where: "at the top"}.Choose(top)
	g.hangers = s.Bar(hangers.Bars("hangers", g.count).Straight(length))
}

// barsStop says whether the last three quarters of the effective depth of a stopped row lie between two distances from a bearing.
func (g *girder) barsStop(s *design.Sheet, from, to float64) bool {
	return slices.ContainsFunc(g.runs, func(run decks.Run) bool {
		stop := (s.Get("L") - run.Length) / 2
		return stop > 0 && stop < to && stop+0.75*s.Get("d")/1000 > from
	})
}

func (g *girder) deflection(s *design.Sheet, outer *girder) {
	s.Heading("Deflection, with half the gross inertia")
	alike := g != outer && g.flange.Value == outer.flange.Value
	if alike {
		s.Bind("I_g", outer.inertia).Say("The section, the dead load and so the camber are those of the outer girder.")
	} else {
		s.Step("centroid", "Centroid of the whole tee, from the top", "y_g = (b*D^2 + (b_f - b)*t^2)/(2*(b*D + (b_f - b)*t))", unit.MM)
		g.inertia = s.Step("gross_inertia", "Gross inertia", "I_g = (b*D^3 + (b_f - b)*t^3)/3 - (b*D + (b_f - b)*t)*y_g^2", unit.MM4)
	}
	s.Step("live_deflection", "Under the live moment, taken as a spread load", "delta_L = 5*M_L*L^2*10^12/(48*E_c*0.5*I_g)", unit.MM)
	s.Check("stiff_enough", "Stiff enough", "delta_L <= 1000*L/800", unit.MM, "")
	if !alike {
		s.Step("camber", "Under dead load", "delta_d = 5*M_d*L^2*10^12/(48*E_c*0.5*I_g)", unit.MM)
		s.Step("camber_provided", "Camber", "delta_c = up(delta_d, 5)", unit.MM)
		s.Provide("Provide a camber of {delta_c} mm at mid-span.")
	}
}

func (b *bridge) bearings(root *design.Sheet) {
	root.Section("Bearings and joints")
	k, weight := deckOf(root), 0.0
	root.Step("bearing.dead_reaction", "Dead reaction, with the end cross girder and the overhang", "R_d = V_d + P_c + w*l_o", unit.KN)
	for _, g := range b.girders {
		s, lift := root.Part(g.id).Part("bearing").Bind("V", g.shear), 0.0
		for _, p := range b.passages {
			byCourbon, _ := k.shares(p.Vehicle, k.courbon, g.first, g.last)
			byLever, _ := k.shares(p.Vehicle, k.lever, g.first, g.last)
			lift, weight = max(lift, -min(byCourbon, byLever)*(1+p.impact.Value/100)*p.shear.Value), max(weight, p.weight)
		}
		s.Heading(g.name)
		s.Step("greatest_reaction", "Greatest reaction", "R_max = V + P_c + w*l_o", unit.KN)
		s.Value("lift", "Greatest lift from a vehicle, by either rule", "U", lift, unit.KN)
		s.Step("least_reaction", "Least reaction", "R_min = R_d - U", unit.KN)
		s.Check("stays_down", "The girder stays on its bearing", "U <= R_d", unit.KN, "")
		s.Step("area", "Area of the pad, at 10 N/mm² or the concrete's bearing stress", "A_b = R_max*1000/min(10, f_ck/4)", unit.MM2).Cite("IRC 21 Table 9")
		s.Step("width", "Its width", "b_b = b_w - 50", unit.MM)
		s.Step("length", "Its length", "l_b = max(200, up(A_b/b_b, 10))", unit.MM)
		s.Check("fits", "The pad fits under the girder", "l_b <= 2*(1000*l_o - 50)", unit.MM, "").Grow("girder_width").Rule()
		s.Provide("Provide a pad of at least {b_b} mm across by {l_b} mm along the span, under each end.")
	}
	s := root.Part("bearing")
	s.Heading("Braking and movement")
	s.Value("vehicle_weight", "Most of one vehicle that the span can hold", "W_v", weight, unit.KN)
	s.Step("braking_force", "Braking force, on all the fixed bearings together", "F_b = 0.2*W_v", unit.KN).Cite("IRC 6 211")
	s.Step("movement", "Movement at the free end, for the joint", "delta_t = 0.0005*1000*L", unit.MM)
}
