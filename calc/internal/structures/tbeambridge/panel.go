package tbeambridge

import (
	"strconv"

	"structbook/calc/formula"
	"structbook/calc/internal/codes/irc"
	"structbook/calc/internal/design"
	"structbook/calc/internal/members"
	"structbook/calc/internal/structures/decks"
	"structbook/calc/internal/unit"
	"structbook/calc/record"
)

// panel is the slab between the outer girders.
type panel struct {
	dead, track [2]float64   // Pigeaud's m1 and m2
	live        [][2]float64 // by vehicle: the moments across and along, on a simply supported plate

	depth, shear, topSteel design.Figure // beside a girder

	bottom, top, bottomAlong, topAlong record.Bar
}

func (p *panel) solve(s *design.Sheet, vehicles []irc.Vehicle) {
	slab, coat := plate{s.Get("S"), s.Get("a")}, s.Get("t_c")/1000
	p.dead[0], p.dead[1] = slab.central(slab.across, slab.along)
	p.live = make([][2]float64, len(vehicles))
	for i, v := range vehicles {
		ways := v.Abreast(s.Get("p"))
		p.live[i][0], p.live[i][1] = slab.worst(v, ways[len(ways)-1], coat)
		if track := v.Heaviest(); v.Kind == irc.Tracked {
			p.track[0], p.track[1] = slab.central(track.Across+2*coat, min(track.Along+2*coat, slab.along))
		}
	}
}

func (p *panel) design(root *design.Sheet, vehicles []irc.Vehicle) {
	root.Section("Slab panel between the girders")
	s := root.Part("panel").Member("Deck slab", "S").SizedBy("slab_thickness").BarsFrom("slab_bar_diameter")
	s.Size("slab_thickness", 200, 10)
	if s.Get("t") < 2*s.Get("c_s")+50 {
		s.Refuse("slab_effective_cover", "is {c_s} mm, which leaves under 50 mm between the layers of a slab of {t} mm")
	}
	if s.Get("t") < 200 {
		s.Warn("IRC 21 asks for a deck slab at least 200 mm thick.")
	}
	s.Step("dead_load", "Slab and wearing coat", "g = (gamma_c*t + gamma_w*t_c)/1000", unit.KNPerM2).BindIn(root, "g")
	irc.GreatestShear(s).BindIn(root, "tau_max")
	parts := make([]*design.Sheet, len(vehicles))
	for i, v := range vehicles {
		parts[i] = s.Part(string(v.Kind))
		v.Impact(parts[i], s.Ref("S"))
	}
	across, along := p.moments(s, parts, vehicles)
	shear := panelShear(s, parts, vehicles)

	s.Heading("Bars across the bridge")
	p.depth = s.Step("effective_depth", "Effective depth", "d = t - c_s", unit.MM)
	decks.Depth(s, "depth_required", across)
	decks.Steel(s, "transverse_steel", "Steel for bending", across)
	decks.LeastSteel(s)
	bottom := decks.MainBars(s.Part("bottom"), design.Figure{}, "across the bridge, at the bottom")
	over := s.Part("top")
	top := decks.MainBars(over, shear, "across the bridge, at the top")
	decks.Shear(over, shear, top.Area)
	decks.ThickForShear(over, shear)
	p.shear, p.topSteel = shear, top.Area

	end := freeEnd(s, vehicles)
	s.Heading("Bars along the bridge")
	long := s.Part("longitudinal").BarsFrom("")
	long.Bind("dia_1", bottom.Diameter).Bind("dia_2", top.Diameter).Step("depth", "Effective depth", "d_2 = d - max(dia_1, dia_2)", unit.MM).BindIn(long, "d")
	decks.Steel(long, "steel", "Steel for bending", along)
	bottomAlong := decks.MainBars(long, design.Figure{}, "along the bridge, at the bottom")
	p.schedule(s, bottom, top, bottomAlong, end.topBars(long.Part("top"), along))
}

func (p *panel) moments(s *design.Sheet, parts []*design.Sheet, vehicles []irc.Vehicle) (across, along design.Figure) {
	s.Heading("Moments at the centre (Pigeaud)")
	s.Say("The panel is a plate of {S} by {a} m. Its coefficients come from Navier's series, which Pigeaud's curves plot. Each wheel is a load $W$ on a patch, " +
		"spread through the coat; each is put at the centre in turn, with the others where they fall. The factor 0.8 allows for continuity.")
	s.Value("dead_m1", "Coefficient across, whole panel loaded", "m_1", p.dead[0], unit.None)
	s.Value("dead_m2", "Coefficient along", "m_2", p.dead[1], unit.None)
	s.Step("dead_moment", "Dead moment across", "M_d1 = 0.8*g*S*a*(m_1 + 0.15*m_2)", unit.KNmPerM)
	s.Step("dead_moment_along", "Dead moment along", "M_d2 = 0.8*g*S*a*(m_2 + 0.15*m_1)", unit.KNmPerM)
	var first, second []design.Figure
	for i, v := range vehicles {
		part := parts[i]
		if v.Kind == irc.Tracked {
			s.Value("track_m1", "Coefficient across, for one central track", "m_T1", p.track[0], unit.None)
			s.Value("track_m2", "Coefficient along", "m_T2", p.track[1], unit.None)
		}
		part.Value("plate_moment", v.Name+": greatest sum of $W$($m_1$ + 0.15 $m_2$)", "M_1", p.live[i][0], unit.KNmPerM)
		part.Value("plate_moment_along", "Greatest sum of $W$($m_2$ + 0.15 $m_1$)", "M_2", p.live[i][1], unit.KNmPerM)
		first = append(first, part.Step("moment", "Moment across", decks.Of("M", v)+"1 = 0.8*(1 + I/100)*M_1", unit.KNmPerM))
		second = append(second, part.Step("moment_along", "Moment along", decks.Of("M", v)+"2 = 0.8*(1 + I/100)*M_2", unit.KNmPerM))
	}
	live, _ := decks.Greatest(s, "M", first)
	across = s.Step("transverse_moment", "Design moment across", "M_x = M_d1 + "+live, unit.KNmPerM)
	live, _ = decks.Greatest(s, "M", second)
	return across, s.Step("longitudinal_moment", "Design moment along", "M_y = M_d2 + "+live, unit.KNmPerM)
}

func panelShear(s *design.Sheet, parts []*design.Sheet, vehicles []irc.Vehicle) design.Figure {
	s.Heading("Shear beside a girder")
	s.Say("Each line of wheels is put in turn where its spread just reaches the girder's face. The worst place of each vehicle is worked here.")
	s.Step("clear_span", "Clear span", "l = S - b_w/1000", unit.M)
	s.Lookup("width_coefficient", "Coefficient of effective width", "K", irc.ContinuousWidth,
		s.Step("aspect", "Clear length over clear span", "r = (a - b_c/1000)/l", unit.None), unit.None)
	var shears []design.Figure
	for i, v := range vehicles {
		ways := v.Abreast(s.Get("p"))
		wheels, worst, greatest := ways[len(ways)-1], 0, 0.0
		for first := range wheels {
			s.Try(func() {
				if shear := wheelShear(parts[i], v, wheels[first:]).Value; shear > greatest {
					worst, greatest = first, shear
				}
			})
		}
		shears = append(shears, wheelShear(parts[i], v, wheels[worst:]))
	}
	greatest, _ := decks.Greatest(s, "V", shears)
	return s.Step("shear", "Design shear", "V = "+greatest, unit.KNPerM)
}

// wheelShear works the shear with the first of the wheels beside a girder.
func wheelShear(vehicle *design.Sheet, v irc.Vehicle, wheels []irc.Wheel) design.Figure {
	contact, all := v.Heaviest(), vehicle.Part("")
	nearest := all.Step("place", v.Name+": nearest wheels from the face", "x_1 = min(l/2, "+decks.Number(contact.Across)+"/2 + (t_c + t)/1000)", unit.M)
	var shares []design.Figure
	for i, wheel := range wheels {
		beyond, n := wheel.At-wheels[0].At, strconv.Itoa(i+1)
		if nearest.Value+beyond >= all.Get("l") {
			break
		}
		s := all.Part("line_"+n).Bind("x", nearest)
		if i > 0 {
			s.Step("place", "Next line of wheels", "x_"+n+" = x_1"+decks.Plus(beyond), unit.M).BindIn(s, "x")
		}
		axleLoad(s, v, s.Step("width", "Effective width", "b_e = K*x*(1 - x/l) + "+decks.Number(contact.Along)+" + 2*t_c/1000", unit.M).Cite("IRC 21 305.16.2"))
		shares = append(shares, s.Step("shear", "Shear from this line", "V_"+n+" = "+decks.Number(wheel.Share)+"*q*(1 - x/l)", unit.KNPerM))
	}
	return all.Step("shear", "With impact and dead load", decks.Of("V", v)+" = (1 + I/100)*("+decks.Gather(all, "V", " + ", shares)+") + g*l/2", unit.KNPerM)
}

// axleLoad works q, the load of whole axles on a metre of slab, when each spreads over the width b_e.
func axleLoad(s *design.Sheet, v irc.Vehicle, width design.Figure) {
	load, reach := v.Heaviness(width.Value)
	s.Step("load", "Worst run of axles, on each metre", "q = "+decks.Number(load)+"/(b_e"+decks.Plus(reach)+")", unit.KNPerM)
}

func (p *panel) schedule(s *design.Sheet, bottom, top, bottomAlong, topAlong members.Mat) {
	length, width := s.Get("L_t")-2*decks.Cover, s.Eval("(n - 1)*S + b_w/1000")-2*decks.Cover
	leg := formula.Up(max(s.Get("t")/1000, 0.016*top.Diameter.Value), 0.05)
	p.bottom = s.Bar(bottom.Bars("across, bottom", bottom.Across(length)).Straight(width))
	p.top = s.Bar(top.Bars("across, top", top.Across(length)).You(leg, width, leg))
	p.bottomAlong = s.Bar(bottomAlong.Bars("along, bottom", bottomAlong.Across(width)).Straight(length))
	end := s.Get("l_b") / 1000
	p.topAlong = s.Bar(topAlong.Bars("along, top, ends bent down", topAlong.Across(width)).You(end, length, end))
	s.Measure(record.Concrete, "Slab over and between the girders", "V_s = ((n - 1)*S + b_w/1000)*L_t*t/1000")
	s.Measure(record.Formwork, "Soffit and ends of the slab", "A_f = (n - 1)*l*(L_t - n_c*b_c/1000) + 2*((n - 1)*S + b_w/1000)*t/1000")
}
