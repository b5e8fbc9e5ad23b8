package gantrygirder

import (
	"cmp"
	"math"
	"slices"

	"structbook/calc/internal/codes/sections"
	"structbook/calc/internal/design"
	"structbook/calc/record"
)

// pair is a beam, and the channel that lies on it with its toes down.
type pair struct{ beam, channel *sections.Section }

func (p pair) String() string { return p.beam.Name + " with " + p.channel.Name }

// clearance is the room, in mm, that the channel leaves on each side of the beam's flange.
func (p pair) clearance() float64 { return (p.channel.Depth - 2*p.channel.Flange - p.beam.Width) / 2 }

// pairs are those that fit together, the lightest first.
var pairs = func() (all []pair) {
	for b := range sections.Beams {
		for c := range sections.Channels {
			if p := (pair{&sections.Beams[b], &sections.Channels[c]}); p.clearance() >= 5 {
				all = append(all, p)
			}
		}
	}
	slices.SortStableFunc(all, func(a, b pair) int { return cmp.Compare(a.beam.Mass+a.channel.Mass, b.beam.Mass+b.channel.Mass) })
	return all
}()

// best gives the first compact pair that passes. If there is none, it gives the pair that comes nearest to passing.
func best(s *design.Sheet, among []pair) (found pair, passes bool) {
	least := math.Inf(1)
	for _, p := range among {
		g := girder{pair: p}
		ratio := s.Try(func() {
			first := s.CheckCount()
			if g.verify(s); s.RatioSince(first) <= max(least, record.PassingRatio) { // or the joints cannot save it
				g.joints(s)
			}
		})
		if ratio <= record.PassingRatio && g.compact {
			return p, true
		}
		if ratio < least {
			found, least = p, ratio
		}
	}
	return found, least <= record.PassingRatio
}

// choose settles the sections that are blank. If the design will fail, it says what would pass.
func choose(s *design.Sheet) pair {
	allowed := slices.DeleteFunc(slices.Clone(pairs), func(p pair) bool {
		return s.Given(beamKey) && p.beam.Name != s.Choice(beamKey) || s.Given(channelKey) && p.channel.Name != s.Choice(channelKey)
	})
	if len(allowed) == 0 {
		s.Refuse(channelKey, "is {channel_section}, which is too narrow: between its flanges it must be 10 mm wider than the flange of {beam_section}")
	}
	chosen, passes := best(s, allowed)
	s.SettleChoice(beamKey, chosen.beam.Name)
	s.SettleChoice(channelKey, chosen.channel.Name)
	s.Section("Section")
	if !passes && s.Listing() {
		if other, found := best(s, pairs); found {
			s.Advise(chosen.String() + " fails. The lightest pair that passes is " + other.String() + ".")
		} else {
			s.Advise("No rolled beam and channel passes: a plate girder or a surge girder is needed. The checks are those of " + chosen.String() + ".")
		}
	}
	return chosen
}
