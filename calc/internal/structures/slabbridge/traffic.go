package slabbridge

import (
	"math"

	"structbook/calc/internal/analysis/rolling"
	"structbook/calc/internal/codes/irc"
	"structbook/calc/internal/structures/decks"
)

// crossing is one vehicle on the slab, as near one kerb as it may come. Lengths are in m.
type crossing struct {
	irc.Vehicle
	wheels []irc.Wheel // from the nearer edge of the deck
	trains float64     // abreast

	span, deck, alpha, thickness, coat float64
	impact                             float64 // as a multiplier
}

// place is where a vehicle stands for a greatest effect.
type place struct {
	value float64
	axles []irc.Axle // those that load the span, measured from its left support
}

// widths gives the effective width of one wheel, and that of the whole axle, whose load is centred at x.
func (c *crossing) widths(axle irc.Axle, x float64) (wheel, whole float64) {
	wheel = c.alpha*x*(1-x/c.span) + axle.Across + 2*c.coat
	whole = min(wheel/2, c.wheels[0].At) + min(wheel/2, c.deck-c.wheels[len(c.wheels)-1].At)
	for i, next := range c.wheels[1:] {
		whole += min(wheel, next.At-c.wheels[i].At)
	}
	return wheel, whole
}

// spread gives an axle's load, dispersed along the span through the coat and the slab.
func (c *crossing) spread(axle irc.Axle) rolling.Load {
	return rolling.Load{Offset: axle.At, Weight: c.impact * c.trains * axle.Load, Length: axle.Along + 2*(c.thickness+c.coat)}
}

func (c *crossing) train(layout []irc.Axle) (train rolling.Train) {
	for _, axle := range layout {
		train = append(train, c.spread(axle))
	}
	return train
}

// perMetre puts in loads what a metre of the slab's width carries, with the first axle at a place.
func (c *crossing) perMetre(loads rolling.Train, layout []irc.Axle, origin float64) rolling.Train {
	loads = loads[:0]
	for _, axle := range layout {
		if load := c.spread(axle).On(c.span, origin); load.Weight > 0 {
			_, width := c.widths(axle, load.Offset)
			load.Weight /= width
			loads = append(loads, load)
		}
	}
	return loads
}

func (c *crossing) middleMoment(loads rolling.Train) float64 {
	moment, _ := loads.Effects(c.span, 0, c.span/2)
	return moment
}

func (c *crossing) reaction(loads rolling.Train) float64 {
	_, shear := loads.Effects(c.span, 0, 0)
	return shear
}

// worst rolls the vehicle right across, both ways.
func (c *crossing) worst(effect func(loads rolling.Train) float64) (worst place) {
	var loads rolling.Train
	for _, layout := range c.BothWays() {
		value, origin := c.train(layout).Cross(c.span, func(origin float64) float64 {
			loads = c.perMetre(loads, layout, origin)
			return effect(loads)
		})
		if value <= worst.value*(1+1e-9) {
			continue
		}
		worst, origin = place{value: value}, math.Round(origin*1e5)/1e5 // without the last digits of the search
		for _, axle := range layout {
			if c.spread(axle).On(c.span, origin).Length > 1e-4 {
				axle.At += origin
				worst.axles = append(worst.axles, axle)
			}
		}
	}
	return worst
}

// halfSteps is the number of steps of an envelope from a support to mid-span.
const halfSteps = 12

// envelope gives the greatest moment and shear, with a dead load in kN/m2, from a section to mid-span.
func (c *crossing) envelope(dead float64, firstSection int) decks.Envelope {
	e := decks.Envelope{Name: "Dead + " + c.Name, Moments: make([]float64, halfSteps+1), Shears: make([]float64, halfSteps+1)}
	var loads rolling.Train
	for _, layout := range c.BothWays() {
		for origin, to := c.train(layout).Travel(c.span); origin < to; origin += c.span / 200 {
			loads = append(c.perMetre(loads, layout, origin), rolling.Load{Offset: c.span / 2, Weight: dead * c.span, Length: c.span})
			for i := firstSection; i <= halfSteps; i++ {
				moment, shear := loads.Effects(c.span, 0, c.span/2*float64(i)/halfSteps)
				e.Moments[i], e.Shears[i] = max(e.Moments[i], moment), max(e.Shears[i], shear)
			}
		}
	}
	return e
}
