package pole

import (
	"fmt"
	"math"
	"slices"

	"structbook/calc/formula"
	"structbook/calc/internal/design"
	"structbook/calc/internal/members"
	"structbook/calc/internal/unit"
	"structbook/calc/record"
)

const (
	stationPitch   = 0.5 // m
	largestStirrup = 12  // mm
	usualCover     = 20  // mm, to the stirrups
	endCover       = 0.04
)

// mainBars chooses one cage for the whole length, checks every station with it, and gives the sheet that it is on.
func (p *pole) mainBars(root *design.Sheet, arm, ground station) *design.Sheet {
	root.Section("Main bars")
	s := root.Part("pole").Member("Pole", "P").BarsFrom("pole_bar_diameter")
	// The butt is not widened until the top is settled, since it grows with the top.
	widen := func(height float64) []string {
		switch {
		case height > 0.7*arm.height:
			return []string{"top_width"}
		case !arm.torsionOK:
			return nil
		}
		return []string{"base_width"}
	}
	between := func() (stations []station) {
		for z := arm.height - stationPitch; z > 0.01; z -= stationPitch {
			at := stationAt(root.Part(fmt.Sprint("section_", len(stations)+1)).SizedBy(widen(z)...), design.Found(z))
			stations = append(stations, at)
		}
		return stations
	}
	s.Try(func() { p.cage = chooseCage(s, append(between(), ground, arm)) })

	leg := detail(s, p.cage)
	s.Heading("At the ground")
	ground.verify(s, p.cage, widen(0)...)
	s.Heading("At the cross-arm")
	arm.verify(s, p.cage, "top_width")
	s.Heading("At every 0.5 m between them")
	s.Scheduled("sections.", "Every section passes", func() {
		p.stations = between()
		for i := range p.stations {
			p.stations[i].verify(s, p.cage, widen(p.stations[i].height)...)
		}
	})
	p.stations = slices.Concat([]station{arm}, p.stations, []station{ground})
	p.tabulate(s)
	s.Say("With equal faces the pole is as strong along the line as across it; IS 785 asks for a quarter. They also cover $M_e2$ of IS 456 41.4.2.1.")

	length, bars := s.Get("L_p")-2*endCover, p.cage.Bars("main bars, unlapped", 1)
	if bars = bars.Straight(length); leg > 0 {
		bars = bars.Ell(length, leg)
	}
	if length+leg > 12 {
		s.Refuse("foundation_depth", "is {e} m, too little to anchor bars that are cut from 12 m lengths; plant the pole deeper")
	}
	p.main = s.Bar(bars)
	return s
}

// chooseCage gives the lightest cage that passes, leaning to one that leaves the usual cover. If none passes, it gives
// the strongest that can be built, or else the nearest to that.
func chooseCage(s *design.Sheet, stations []station) members.SquareCage {
	var best members.SquareCage
	bestRank := math.Inf(1)
	for _, cage := range members.SquareCages(s, 2, 3, 4) {
		var misfit float64
		ratio := s.Try(func() {
			first, trial := s.CheckCount(), s.Part("")
			detail(trial, cage)
			if misfit = s.RatioSince(first); misfit > record.PassingRatio {
				return
			}
			for _, at := range stations {
				at.verify(trial, cage)
			}
		})
		rank := cage.Area()
		switch {
		case misfit > record.PassingRatio:
			rank = 1e9 * misfit
		case ratio > record.PassingRatio:
			rank = 1e6 * ratio
		case s.Get("c")-cage.Diameter/2-largestStirrup < usualCover:
			rank *= 1.5
		}
		if rank < bestRank {
			best, bestRank = cage, rank
		}
	}
	return best
}

// detail states a cage and checks the rules of detailing. It gives the bent end that the bars need at the butt, in m.
func detail(s *design.Sheet, cage members.SquareCage) (leg float64) {
	cage.State(s, "from the top to the butt")
	s.Step("face_provided", "In each face", "A_f = n_f*pi*dia^2/4", unit.MM2)
	s.Check("least_steel", "At least 0.8 % at the butt", "0.008*b_b^2 <= A_s", unit.MM2, "IS 456 26.5.3.1").Rule().Grow("top_width")
	s.Check("most_steel", "At most 4 % at the top", "A_s <= 0.04*b_t^2", unit.MM2, "IS 456 26.5.3.1").Rule().Grow("top_width")
	s.Check("bars_fit", "The bars fit at the top", "dia + max(dia, 25) <= (b_t - 2*c)/(n_f - 1)", unit.MM, "IS 456 26.3.2").Rule().Grow("top_width")
	s.Check("bars_near", "They are near enough at the butt", "(b_b - 2*c)/(n_f - 1) <= 300", unit.MM, "IS 456 26.5.3.1").Rule().Grow()
	s.Check("bars_inside", "They leave room for a stirrup of 12 mm and 10 mm of concrete", "dia/2 + 12 + 10 <= c", unit.MM, "").Rule().Grow()
	if s.Step("development_length", "Development length", "L_d = k_d*dia", unit.MM).Value <= s.Eval("1000*e - 40") {
		s.Check("anchorage", "The bars are anchored below the ground", "L_d <= 1000*e - 40", unit.MM, "IS 456 26.2.1").Rule()
		return 0
	}
	leg = s.Step("bent_end", "End bent in at the butt", "l_b = min(b_b - 2*c, up(max(8*dia, L_d - 1000*e), 25))", unit.MM).Value
	s.Check("anchorage", "The bars are anchored below the ground, with the bend", "L_d <= 1000*e - 40 + l_b + 4*dia", unit.MM, "IS 456 26.2.2.1").
		Rule().Grow("base_width")
	return leg / 1000
}

func (p *pole) tabulate(s *design.Sheet) {
	if !s.Recording() {
		return
	}
	var rows []design.Row
	for _, at := range p.stations {
		row := design.Row{design.Num(at.height)}
		for _, figure := range []string{"b", "M_u", "M_e", "M_eb", "A_req", "max(tau_ve, tau_vb)"} {
			row = append(row, design.Num(at.sheet.Eval(figure)))
		}
		rows = append(rows, append(row, design.Num(at.biaxial), design.Num(at.stirrups)))
	}
	s.Table("Sections from the cross-arm down", []string{"Height, m", "Width, mm", "Wind moment, kN.m", "With skew snapping, kN.m",
		"Broken wire, kN.m", "Steel in a face, mm²", "Shear stress, N/mm²", "Biaxial ratio", "Stirrups, mm²/m"}, rows)
}

// zone is a length of the pole with one size and spacing of stirrups. Its ends are heights above ground.
type zone struct {
	top, bottom float64
	bar         record.Bar
}

func widthAt(s *design.Sheet, height float64) float64 {
	return s.Get("b_t") + (s.Get("b_b")-s.Get("b_t"))*(s.Get("h")-height)/s.Get("L_p")
}

// stirrups divides the pole into an upper, a middle and a lower zone, each with the stirrups of its worst station.
func (p *pole) stirrups(steel *design.Sheet) {
	steel.Section("Stirrups")
	last, thickest := len(p.stations)-1, 0.0
	for i, name := range []string{"upper", "middle", "lower"} {
		stations := p.stations[i*last/3 : (i+1)*last/3+1]
		z := zone{top: stations[0].height, bottom: stations[len(stations)-1].height}
		switch i {
		case 0:
			z.top = steel.Get("h") - endCover
		case 2:
			z.bottom = endCover - steel.Get("e")
		}
		need := 0.0
		for _, at := range stations {
			need = max(need, at.stirrups)
		}
		s := steel.Part(name + "_stirrups.").SizedBy("top_width")
		s.Heading(fmt.Sprintf("The %s zone, from %+.2f m to %+.2f m", name, z.top, z.bottom))
		s.Value("width", "Least width in the zone", "b", min(widthAt(s, z.top), widthAt(s, z.bottom)), unit.MM)
		s.Step("side", "Side of a stirrup, inside", "x_1 = b - 2*c + dia", unit.MM)
		widest := s.Step("widest_spacing", "Widest spacing: a quarter of the sum of two sides", "s_max = min(x_1/2, 300)", unit.MM).Cite("IS 456 26.5.1.7")
		mat := members.Spaced{Need: s.Value("needed", "Greatest need in the zone, from the table", "A_v", need, unit.MM2PerM), Faces: 2,
			Widest: widest.Value, Closest: 50, Smallest: 6, Largest: largestStirrup, Where: "as closed stirrups with 135° hooks"}.Choose(s)
		s.Bind("s_v", mat.Spacing).Check("room", "Concrete can pass between them", "s_v >= 50", unit.MM, "").Rule()

		side := func(height float64) float64 {
			return formula.Up(widthAt(s, height)-2*s.Get("c")+p.cage.Diameter+2*mat.Diameter.Value, 1) / 1000
		}
		count, mean := mat.Round(z.top-z.bottom), side((z.top+z.bottom)/2)
		if i == 0 {
			count++
		}
		z.bar = s.Bar(mat.Bars("stirrups, "+name+" zone", count).Link(mean, mean).Varying(side(z.top), side(z.bottom)))
		p.zones, thickest = append(p.zones, z), max(thickest, mat.Diameter.Value)
	}
	s := steel.Part("")
	s.Value("thickest_stirrup", "Thickest stirrup", "dia_v", thickest, unit.MM)
	if s.Step("clear_cover", "Clear cover to it", "c_v = c - dia/2 - dia_v", unit.MM).Value < usualCover {
		s.Warn("The cover to the stirrups is {c_v} mm, which is under 20 mm: raise pole_effective_cover.")
	}
}
