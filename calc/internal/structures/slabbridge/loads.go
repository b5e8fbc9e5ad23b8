package slabbridge

import (
	"fmt"
	"slices"
	"strconv"

	"structbook/calc/internal/analysis/rolling"
	"structbook/calc/internal/codes/irc"
	"structbook/calc/internal/design"
	"structbook/calc/internal/structures/decks"
	"structbook/calc/internal/unit"
)

// effect is one of the two things that the vehicles are placed for.
type effect struct {
	id, words, symbol, unit string
	ofAxle                  string // the formula for one axle's patch
	of                      func(*crossing, rolling.Train) float64
}

var (
	moment = effect{"moment", "moment at mid-span", "M", unit.KNmPerM,
		"q*(x_2^2 - x_1^2)/4 - q*(max(0, x_2 - L/2)^2 - max(0, x_1 - L/2)^2)/2", (*crossing).middleMoment}
	shear = effect{"shear", "shear at a support", "V", unit.KNPerM, "q*(x_2 - x_1)*(1 - x/L)", (*crossing).reaction}
)

func (b *bridge) loads(s *design.Sheet) {
	s.Section("Span and dead load")
	s.Step("slab.effective_depth", "Effective depth", "d = D - c_1", unit.MM)
	span := s.Step("slab.effective_span", "Effective span", "L = L_c + min(d, b_s)/1000", unit.M).Cite("IRC 21 305.4")
	if span.Value < 3 || span.Value > 12+1e-9 {
		s.Refuse("clear_span", "is {L_c} m, which makes the effective span {L} m; this method is for an effective span from 3 to 12 m")
	}
	s.Step("deck.length", "Length of the deck", "L_t = L_c + 2*b_s/1000", unit.M)
	s.Step("deck.width", "Width of the deck", "B = C + 2*b_k", unit.M)
	s.Step("dead.load", "Slab and wearing coat", "g = (gamma_c*D + gamma_w*t_c)/1000", unit.KNPerM2)
	s.Step("dead.moment", "Dead moment", "M_d = g*L^2/8", unit.KNmPerM)
	s.Step("dead.shear", "Dead shear", "V_d = g*L/2", unit.KNPerM)

	s.Section("Live load")
	s.Say("Each vehicle runs as near one kerb as it may. An axle spreads along the span through the coat and the slab, and across it over " +
		"the effective widths of its wheels, which merge and stop at the edges of the deck. Only the part between the supports counts.")
	alpha := s.Lookup("slab.width_coefficient", "Coefficient of effective width", "alpha", irc.SimpleWidth,
		s.Step("slab.aspect", "Width over span", "r = B/L", unit.None), unit.None)
	b.crossings = nil
	parts := make([]*design.Sheet, len(b.vehicles))
	for i, v := range b.vehicles {
		parts[i] = s.Part(string(v.Kind))
		ways := v.Abreast(s.Get("p"))
		b.crossings = append(b.crossings, &crossing{Vehicle: v, wheels: irc.Moved(ways[len(ways)-1], s.Get("b_k")), trains: float64(len(ways)),
			span: span.Value, deck: s.Get("B"), alpha: alpha.Value, thickness: s.Get("D") / 1000, coat: s.Get("t_c") / 1000,
			impact: 1 + v.Impact(parts[i], span).Value/100})
	}
	b.roll(s, parts, moment, b.crossings[0].central(parts[0]))
	b.roll(s, parts, shear, design.Figure{})
}

// central works the moment of the tracked vehicle at mid-span.
func (c *crossing) central(vehicle *design.Sheet) design.Figure {
	s := vehicle.Part("")
	s.Heading(c.Name + ", at mid-span")
	c.length(s, c.Heaviest())
	s.Step("middle", "Centre of the load", "x = L/2", unit.M)
	c.intensity(s, c.Heaviest())
	return s.Step("central_moment", "Its moment at mid-span", "M_c = if(a < L, q*a*(L/4 - a/8), q*L^2/8)", unit.KNmPerM)
}

// roll works the greatest effect of the vehicles, M_L or V_L. That of the one that governs is worked step by step,
// unless it is the effect that has been worked already.
func (b *bridge) roll(s *design.Sheet, parts []*design.Sheet, e effect, worked design.Figure) {
	places, governs := make([]place, len(b.crossings)), 0
	for i, c := range b.crossings {
		if places[i] = c.worst(func(loads rolling.Train) float64 { return e.of(c, loads) }); places[i].value > places[governs].value {
			governs = i
		}
	}
	c, at := b.crossings[governs], places[governs]
	s.Heading("Greatest " + e.words + ": " + c.Name + " governs")
	figures := make([]design.Figure, len(places))
	if governs == 0 && worked.Exists() && at.value <= worked.Value*(1+1e-6) {
		figures[0] = parts[0].Bind("M_c", worked).Step(e.id, c.Name+": rolled across, it is worst as placed above", "M_T = M_c", e.unit)
	} else {
		figures[governs] = c.steps(parts[governs], e, at)
	}
	for i, other := range b.crossings {
		if i != governs {
			figures[i] = parts[i].Value(e.id, other.Name+", rolled across in the same way", decks.Of(e.symbol, other.Vehicle), places[i].value, e.unit)
		}
	}
	live := s.Part("live")
	greatest, _ := decks.Greatest(live, e.symbol, figures)
	live.Step(e.id, "Live "+e.id+", with impact", e.symbol+"_L = "+greatest, e.unit).BindIn(s, e.symbol+"_L")
	c.drawPlace(s, e, at)
}

func (c *crossing) steps(vehicle *design.Sheet, e effect, at place) design.Figure {
	sheet := vehicle.Part(e.id)
	first := sheet.Value("place", "First axle from the left support, found by rolling the vehicle across", "z", at.axles[0].At, unit.M)
	var shares []design.Figure
	for i, axle := range at.axles {
		n := strconv.Itoa(i + 1)
		s := sheet.Part("axle_"+n).Bind("z_n", first)
		if i > 0 {
			s.Step("place", "Axle "+n+", from the left support", "z_"+n+" = z"+decks.Plus(axle.At-first.Value), unit.M).BindIn(s, "z_n")
		}
		if i == 0 || axle.Along != at.axles[i-1].Along {
			c.length(s, axle)
			s.Ref("a").BindIn(sheet, "a")
		}
		s.Step("start", "Its load starts at", "x_1 = max(0, z_n - a/2)", unit.M)
		s.Step("end", "It ends at", "x_2 = min(L, z_n + a/2)", unit.M)
		s.Step("centre", "Centre of that part", "x = (x_1 + x_2)/2", unit.M)
		c.intensity(s, axle)
		shares = append(shares, s.Step("effect", "The "+e.id+" from axle "+n, e.symbol+"_"+n+" = "+e.ofAxle, e.unit))
	}
	return vehicle.Step(e.id, c.Name+", in all", decks.Of(e.symbol, c.Vehicle)+" = "+decks.Gather(vehicle, e.symbol, " + ", shares), e.unit)
}

func (c *crossing) length(s *design.Sheet, axle irc.Axle) {
	s.Step("dispersed_length", "Dispersed length", "a = "+decks.Number(axle.Along)+" + 2*(D + t_c)/1000", unit.M).Cite("IRC 21 305.16.3")
}

// intensity is crossing.widths as steps, for a sheet that has a and x.
func (c *crossing) intensity(s *design.Sheet, axle irc.Axle) {
	s.Step("effective_width", "Effective width of one wheel or track",
		"b_e = alpha*x*(1 - x/L) + "+decks.Number(axle.Across)+" + 2*t_c/1000", unit.M).Cite("IRC 21 305.16.2")
	near, far := c.Clearance+c.Wheels[0].At, c.Clearance+c.Wheels[len(c.Wheels)-1].At
	gaps := ""
	for i, next := range c.Wheels[1:] {
		gaps += " + min(b_e, " + decks.Number(next.At-c.Wheels[i].At) + ")"
	}
	beyond, load := "C + b_k - "+decks.Number(far), decks.Number(axle.Load)
	if c.trains > 1 {
		gaps, beyond, load = " + 2*"+gaps[len(" + "):]+" + min(b_e, p - "+decks.Number(far-near)+")", beyond+" - p", "2*"+load
	}
	s.Step("combined_width", "Width for the whole axle",
		fmt.Sprintf("W = min(b_e/2, b_k + %s)%s + min(b_e/2, %s)", decks.Number(near), gaps, beyond), unit.M)
	s.Step("intensity", "Intensity, with impact", "q = (1 + I/100)*"+load+"/(a*W)", unit.KNPerM2)
}

// envelopes plots them, and gives the greatest moment in them, which under wheels lies a little off mid-span.
func (b *bridge) envelopes(s *design.Sheet) (greatest float64) {
	first := halfSteps - 3
	if s.Recording() {
		first = 0
	}
	var all []decks.Envelope
	for _, c := range b.crossings {
		e := c.envelope(s.Get("g"), first)
		all, greatest = append(all, e), max(greatest, slices.Max(e.Moments[halfSteps-3:]))
	}
	decks.PlotEnvelopes(s, "Slab", s.Get("L"), "/m", all)
	return greatest
}
