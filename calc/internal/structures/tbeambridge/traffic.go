package tbeambridge

import (
	"math"
	"strings"

	"structbook/calc/internal/analysis/rolling"
	"structbook/calc/internal/codes/irc"
	"structbook/calc/internal/design"
	"structbook/calc/internal/structures/decks"
	"structbook/calc/internal/unit"
)

// halfSteps is the number of steps of an envelope from a bearing to mid-span.
const halfSteps = 16

// passage is what one whole vehicle does as it crosses the span, without impact.
type passage struct {
	irc.Vehicle
	forMoment, forShear []irc.Axle // those on the span in its worst places, from the left bearing
	section             float64    // where the moment is greatest
	weight              float64    // the most of it that the span can hold
	moments, shears     [halfSteps + 1]float64

	impact, moment, shear design.Figure
}

// train takes axles as points, and tracks as patches.
func train(v irc.Vehicle, layout []irc.Axle) (loads rolling.Train) {
	for _, axle := range layout {
		load := rolling.Load{Offset: axle.At, Weight: axle.Load}
		if v.Kind == irc.Tracked {
			load.Length = axle.Along
		}
		loads = append(loads, load)
	}
	return loads
}

func roll(v irc.Vehicle, span float64) passage {
	p := passage{Vehicle: v}
	placed := func(layout []irc.Axle, origin float64) (axles []irc.Axle) {
		for _, load := range train(v, layout).Placed(span, origin) {
			axles = append(axles, irc.Axle{At: load.Offset, Load: load.Weight, Along: v.Heaviest().Along})
		}
		return axles
	}
	var moment, shear float64
	for _, layout := range v.Layouts {
		loads := train(v, layout)
		if worst := loads.GreatestMoment(span); worst.Value > moment {
			moment, p.section, p.forMoment = worst.Value, worst.At, placed(layout, worst.Origin)
		}
		moments, shears := loads.Envelope(span, 2*halfSteps)
		for i := range p.moments {
			p.moments[i], p.shears[i] = max(p.moments[i], moments[i].Value), max(p.shears[i], shears[i].Value)
		}
		for _, first := range loads {
			weight := 0.0
			for _, load := range loads.Placed(span, first.Length/2-first.Offset) {
				weight += load.Weight
			}
			p.weight = max(p.weight, weight)
		}
	}
	for _, layout := range v.BothWays() {
		if worst := train(v, layout).Shear(span, 0); worst.Value > shear {
			shear, p.forShear = worst.Value, placed(layout, worst.Origin)
		}
	}
	return p
}

func (b *bridge) rollAcross(root *design.Sheet) {
	root.Section("One whole vehicle on the span")
	root.Say("Each vehicle is rolled across, both ways, to find which axles are on the span in its worst places. The moment is greatest under " +
		"an axle, when mid-span halves the distance from that axle to the resultant. The shear is greatest with a load at the bearing.")
	for _, v := range b.vehicles {
		root.Heading(v.Name)
		p, s := roll(v, root.Get("L")), root.Part(string(v.Kind))
		p.impact = v.Impact(s, s.Ref("L"))
		if v.Kind == irc.Tracked {
			load, length := decks.Number(v.Heaviest().Load), decks.Number(v.Heaviest().Along)
			p.moment = s.Step("moment", "Greatest moment, with the tracks at mid-span", "M_v = "+load+"*(L/4 - "+length+"/8)", unit.KNm)
			p.shear = s.Step("shear", "Greatest shear, with the tracks at one end", "V_v = "+load+"*(1 - "+length+"/(2*L))", unit.KN)
		} else {
			p.axleSteps(s)
		}
		b.passages = append(b.passages, p)
	}
}

func (p *passage) axleSteps(s *design.Sheet) {
	var loads, levers, behind, shears string
	for _, axle := range p.forMoment {
		loads += decks.Plus(axle.Load)
		if from := axle.At - p.section; math.Abs(from) > 1e-3 {
			term := decks.Plus(math.Copysign(axle.Load, from)) + "*" + decks.Number(math.Abs(from))
			if levers += term; from < 0 {
				behind += term
			}
		}
	}
	for _, axle := range p.forShear {
		if shears += decks.Plus(axle.Load); axle.At > 1e-3 {
			shears += "*(1 - " + decks.Number(axle.At) + "/L)"
		}
	}
	sum := func(terms string) string { return strings.TrimPrefix(terms, " + ") }
	s.Step("load", "Axles on the span for the greatest moment", "W = "+sum(loads), unit.KN)
	s.Step("resultant", "Their resultant, beyond the governing axle", "e = ("+sum(levers)+")/W", unit.M)
	s.Step("place", "That axle, from the left bearing", "x = (L - e)/2", unit.M)
	s.Step("reaction", "Left reaction", "R = W*(L - x - e)/L", unit.KN)
	p.moment = s.Step("moment", "Greatest moment", "M_v = R*x"+behind, unit.KNm)
	p.shear = s.Step("shear", "Greatest shear", "V_v = "+sum(shears), unit.KN)
}

// deck is the girders and the road in cross-section. Places are from its centre line.
type deck struct {
	count                  int
	spacing, road, passing float64
}

func deckOf(s *design.Sheet) deck { return deck{int(s.Get("n")), s.Get("S"), s.Get("C"), s.Get("p")} }

func (k deck) girder(i int) float64 { return (float64(i) - float64(k.count-1)/2) * k.spacing }

// courbon gives a girder's share of a load at y, under a deck that stays straight.
func (k deck) courbon(i int, y float64) float64 {
	n := float64(k.count)
	return 1/n + y*k.girder(i)/(n*(n*n-1)*k.spacing*k.spacing/12)
}

// lever gives a girder's share of a load at y, under a deck that is hinged over the inner girders.
func (k deck) lever(i int, y float64) float64 {
	along := (y - k.girder(0)) / k.spacing
	left := min(max(int(math.Floor(along)), 0), k.count-2)
	switch i {
	case left:
		return 1 - (along - float64(left))
	case left + 1:
		return along - float64(left)
	}
	return 0
}

// slide visits the vehicle at each kerb, with each wheel just either side of each girder, and at even steps between.
func (k deck) slide(v irc.Vehicle, steps int, visit func(wheels []irc.Wheel)) {
	for _, wheels := range v.Abreast(k.passing) {
		play := irc.Play(wheels, k.road)
		try := func(shift float64) {
			if shift >= 0 && shift <= play {
				visit(irc.Moved(wheels, shift-k.road/2))
			}
		}
		for i := range steps + 1 {
			try(play * (float64(i) / float64(steps)))
		}
		for i := range k.count {
			for _, wheel := range wheels {
				over := k.girder(i) + k.road/2 - wheel.At
				try(over - 1e-7)
				try(over + 1e-7)
			}
		}
	}
}

// shares gives the least and the greatest share of the vehicle that a rule gives any of the girders from first to last.
func (k deck) shares(v irc.Vehicle, rule func(i int, y float64) float64, first, last int) (least, greatest float64) {
	k.slide(v, 1, func(wheels []irc.Wheel) {
		for i := first; i <= last; i++ {
			share := 0.0
			for _, wheel := range wheels {
				share += wheel.Share * rule(i, wheel.At)
			}
			least, greatest = min(least, share), max(greatest, share)
		}
	})
	return least, greatest
}
