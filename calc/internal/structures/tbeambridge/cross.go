package tbeambridge

import (
	"cmp"
	"math"
	"slices"

	"structbook/calc/formula"
	"structbook/calc/internal/codes/irc"
	"structbook/calc/internal/design"
	"structbook/calc/internal/draw"
	"structbook/calc/internal/structures/decks"
	"structbook/calc/internal/unit"
	"structbook/calc/record"
)

type crossGirder struct {
	web
	bottom, top         rows
	bottomBars, topBars []record.Bar // by row
	link                linkSet
}

// extremes is the greatest sagging moment, hogging moment and shear between the outer girders, as magnitudes.
type extremes struct {
	sagging, hogging, shear float64
	forSagging              []force
}

// force is a wheel or a long girder's reaction on a cross girder, in kN, at a place from the deck's centre line.
type force struct{ at, up float64 }

// bear widens the extremes for a cross girder under its dead load, and wheels that bring it a load in all for each
// whole share. The long girders hold it up by Courbon's rule.
func (e *extremes) bear(k deck, dead, load float64, wheels []irc.Wheel) {
	half := k.girder(k.count - 1)
	forces := make([]force, k.count, k.count+len(wheels))
	for i := range forces {
		forces[i] = force{k.girder(i), dead * 2 * half / float64(k.count)}
	}
	for _, wheel := range wheels {
		for i := range k.count {
			forces[i].up += load * wheel.Share * k.courbon(i, wheel.At)
		}
		forces = append(forces, force{wheel.At, -load * wheel.Share})
	}
	slices.SortFunc(forces, func(a, b force) int { return cmp.Compare(a.at, b.at) })
	var moment, shear float64
	for i, f := range forces[:len(forces)-1] {
		shear += f.up
		length := forces[i+1].at - f.at
		if f.at < -half || f.at >= half || length == 0 {
			moment += shear * length
			continue
		}
		after := func(x float64) float64 { return moment + shear*x - dead*x*x/2 }
		if peak := after(min(max(shear/dead, 0), length)); peak > e.sagging {
			e.sagging, e.forSagging = peak, forces
		}
		e.hogging = max(e.hogging, -moment, -after(length))
		e.shear = max(e.shear, math.Abs(shear), math.Abs(shear-dead*length))
		moment, shear = after(length), shear-dead*length
	}
}

func (c *crossGirder) design(root *design.Sheet, vehicles []irc.Vehicle) {
	root.Section("Cross girders")
	s := root.Part("cross_girder").Member("Cross girders", "X").SizedBy("cross_girder_depth").BarsFrom("cross_girder_bar_diameter").
		Bind("b", root.Ref("b_c")).Bind("H", root.Ref("D_c"))
	s.Say("An inner cross girder is a free beam, held up by the long girders in the shares of Courbon's rule. Those at the ends get the same bars.")
	s.Check("within_girders", "The cross girders are no deeper than the girders", "D_c <= D", unit.MM, "").Grow("girder_depth").Rule()
	span := s.Step("span", "Length", "l_c = (n - 1)*S", unit.M)
	s.Step("slab_width", "Width of slab that it gathers", "h = min(S, a)", unit.M)
	dead := s.Step("dead_load", "Dead load", "w_x = gamma_c*b_c*(D_c - t)/10^6 + g*h*(S - h/2)/S", unit.KNPerM).Value
	k := deckOf(s)
	var centred, anywhere extremes
	for _, v := range vehicles {
		load := carried(s.Part(string(v.Kind)), v, span)
		for _, wheels := range v.Abreast(k.passing) {
			centred.bear(k, dead, load, irc.Moved(wheels, (irc.Play(wheels, k.road)-k.road)/2))
		}
		k.slide(v, 20, func(wheels []irc.Wheel) { anywhere.bear(k, dead, load, wheels) })
	}
	s.Value("moment", "By statics, with the worst vehicle at the centre of the deck: sagging moment", "M_c", centred.sagging, unit.KNm)
	s.Value("shear", "Shear, with it at the centre", "V_c", centred.shear, unit.KN)
	s.Value("design_moment", "With the vehicles slid from kerb to kerb: sagging moment", "M", anywhere.sagging, unit.KNm)
	hogging := s.Value("hogging_moment", "Greatest hogging moment", "M_h", anywhere.hogging, unit.KNm)
	s.Value("design_shear", "Greatest shear", "V", anywhere.shear, unit.KN)
	s.Draw("Forces on a cross girder for its greatest sagging moment, in kN", func(d *draw.Canvas) { drawForces(d, k, dead, anywhere.forSagging) })
	if s.Get("m_t") > 0 {
		hogging = s.Step("top_moment", "Hogging moment: that, or the outer girder's torque from both sides", "M_top = max(M_h, m_t*a_c)", unit.KNm)
	}
	s.Step("effective_depth", "First estimate of the effective depth", "d = D_c - c_c", unit.MM)

	s.Heading("Top bars, on the web alone")
	over := s.Part("top").Bind("M", hogging).Bind("b_f", s.Ref("b"))
	over.Step("steel", "First estimate of the steel", "A_st = M*10^6/(sigma_st*j*d)", unit.MM2)
	c.top = bend(over, underSlabBars(s), 2, "at the top, under the slab's bars", "cross_girder_depth")

	s.Heading("Bottom bars")
	s.Step("flange_width", "Width of the flange, on one side only as at the ends", "b_f = b_c + min(1000*l_c/12, 500*a - b_c/2, 6*t)", unit.MM).Cite("IRC 21 305.15")
	s.Step("steel", "First estimate of the steel", "A_st = M_c*10^6/(sigma_st*j*d)", unit.MM2)
	c.bottom = bend(s, insideLinks, 2, "at the bottom", "cross_girder_depth")

	s.Heading("Shear")
	s.Bind("A_top", over.Ref("A_s")).Bind("d_top", over.Ref("d")).Step("shear_depth", "Lesser effective depth", "d_v = min(d, d_top)", unit.MM).BindIn(s, "d")
	c.open(s, s.Step("lesser_steel", "Lesser of the two steels", "A_e = min(A_s, A_top)", unit.MM2))
	c.schedule(s)
}

// carried works R, the most that one vehicle brings to a cross girder from the panels on either side.
func carried(s *design.Sheet, v irc.Vehicle, span design.Figure) float64 {
	v.Impact(s, span)
	if v.Kind == irc.Tracked {
		load, length := decks.Number(v.Heaviest().Load), decks.Number(v.Heaviest().Along)
		return s.Step("load", "Load that it brings", "R = (1 + I/100)*"+load+"*if(2*a >= "+length+", 1 - "+length+"/(4*a), a/"+length+")", unit.KN).Value
	}
	gap, greatest, text := s.Get("a"), 0.0, ""
	for _, layout := range v.Layouts {
		for _, over := range layout {
			load, terms := over.Load, decks.Number(over.Load)
			for _, axle := range layout {
				if away := math.Abs(axle.At - over.At); away > 0 && away < gap {
					load, terms = load+axle.Load*(1-away/gap), terms+decks.Plus(axle.Load)+"*(1 - "+decks.Number(away)+"/a)"
				}
			}
			if load > greatest {
				greatest, text = load, terms
			}
		}
	}
	return s.Step("load", "Load that it brings, with the worst axle over it", "R = (1 + I/100)*("+text+")", unit.KN).Value
}

func (c *crossGirder) schedule(s *design.Sheet) {
	count, length := int(s.Get("n_c")), s.Eval("l_c + b_w/1000")-2*insideLinks/1000.0
	c.link = c.links(s.Part("link"), "links", "between the girders", count*(int(s.Get("n"))-1), s.Eval("S - b_w/1000"), false)
	c.sideBars(s, c.bottom, count, length)
	list := func(r rows, role string) (bars []record.Bar) {
		// The bend makes up the development length that the outer girder's width does not give.
		leg := formula.Up(max(12*r.diameter, s.Get("k_d")*r.diameter-s.Get("b_w")+insideLinks)/1000, 0.05)
		for i := range r.number() {
			bar := design.Bar{Role: role + [...]string{"", ", second row"}[i], Diameter: r.diameter, Count: count * r.inRow(i), Each: r.inRow(i)}
			bars = append(bars, s.Bar(bar.You(min(leg, c.depth-r.level(i)-2*decks.Cover), length-2*float64(i)*r.pitch/1000, min(leg, c.depth-r.level(i)-2*decks.Cover))))
		}
		return bars
	}
	c.bottomBars, c.topBars = list(c.bottom, "bottom"), list(c.top, "top")
	s.Measure(record.Concrete, "Cross girders, below the slab", "V_x = n_c*(n - 1)*(S - b_w/1000)*b_c*(D_c - t)/10^6")
	s.Measure(record.Formwork, "Cross girders: sides and soffits", "A_f = n_c*(n - 1)*(S - b_w/1000)*(2*(D_c - t) + b_c)/1000")
}
