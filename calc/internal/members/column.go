package members

import (
	"cmp"
	"math"
	"slices"

	"structbook/calc/internal/design"
	"structbook/calc/internal/unit"
)

// ColumnLoad is one factored combination at one section. Compression is positive, and the moments are magnitudes.
// They are figures from the sheet, or design.Found for a solver's.
type ColumnLoad struct {
	Name      string
	P, Mx, My design.Figure // Mx bends it along x, across Column.SizeX. A round column has their resultant in Mx.
	Seismic   bool
}

// Column is a rectangular or round column that may sway, by limit state.
type Column struct {
	SizeX, SizeY design.Figure // mm; a round column has its diameter in SizeX, and no SizeY
	Height       design.Figure // m, unsupported
	LengthFactor float64       // IS 456 Table 28
	Cover        float64       // clear, to the links
	MostSteel    float64       // per cent that a blank size may need; a given one may take 4
	Like         Cage          // if the bars run on into another length: they have its places, and are no smaller

	Loads []ColumnLoad
	Shear design.Figure // the greatest, with a ductile frame's capacity shear

	Ductile        bool          // detail to IS 13920
	JointX, JointY design.Figure // the moment that it must resist to be stronger than the beams, if that is asked
}

// ColumnBars is a designed Column.
type ColumnBars struct {
	Column
	Cage
	Area      design.Figure
	Governing ColumnLoad
	Ties      Mat     // the area is of one leg
	Confining Mat     // over ConfinedLength from each joint, in a ductile column
	Confined  float64 // m
}

func (c *Column) round() bool { return !c.SizeY.Exists() }

// trial is a load with the least eccentricity on one axis, as 25.4 asks.
type trial struct {
	load   *ColumnLoad
	alongY bool
}

// Design finds the lightest cage that carries every load, and works the worst of them in full.
func (c Column) Design(sheet *design.Sheet) ColumnBars {
	s := sheet.Part("").Bind("D", c.SizeX).Bind("l", c.Height)
	bars := ColumnBars{Column: c}
	bars.geometry(s)
	trials, cages := bars.trials(s), bars.cages(s)
	worst := 0
	passes := func(cage Cage, thorough bool) bool {
		bars.Cage = cage
		highest := 0.0
		s.Try(func() {
			bars.steel(s)
			if highest = s.Try(func() { bars.joints(s) }); highest > 1 && !thorough {
				return
			}
			first, jointsFail := worst, highest > 1
			highest = 0
			for k := range trials {
				i := (first + k) % len(trials) // the last to govern is the likeliest to fail
				if ratio := s.Try(func() { bars.verify(s, trials[i]) }); ratio > highest {
					highest, worst = ratio, i
				}
				if highest > 1 && !thorough {
					break
				}
			}
			bars.carries = highest <= 1 && !jointsFail
		})
		return bars.carries
	}
	last := len(cages) - 1
	for i, cage := range cages {
		// After a few have failed, see whether any will do.
		if i == 3 && !passes(cages[last], false) || passes(cage, false) {
			break
		}
	}
	if !bars.carries {
		passes(cages[last], true) // to show the load that it misses by most
	}

	bars.steel(s)
	if bars.Governing = *trials[worst].load; s.Recording() && len(c.Loads) > 1 {
		s.Say("Every combination was tried on this section. The worst, " + bars.Governing.Name + ", is worked here.")
	}
	bars.verify(s, trials[worst])
	bars.joints(s)
	bars.limits(s)
	bars.ties(s)
	return bars
}

func (c *ColumnBars) geometry(s *design.Sheet) {
	if c.round() {
		s.Bind("b", c.SizeX).Step("gross_area", "Gross area", "A_g = pi*D^2/4", unit.MM2)
	} else {
		s.Bind("b", c.SizeY).Step("gross_area", "Gross area", "A_g = b*D", unit.MM2)
	}
	s.Value("length_factor", "Effective length factor", "k_e", c.LengthFactor, unit.None).Cite("IS 456 Table 28")
	s.Step("slenderness", "Slenderness", "lambda_x = k_e*l*1000/D", unit.None).Cite("IS 456 25.1.2")
	s.Step("eccentricity", "Least eccentricity", "e_x = max(20, l*1000/500 + D/30)", unit.MM).Cite("IS 456 25.4")
	if c.round() || c.SizeY.Value == c.SizeX.Value {
		s.Bind("lambda_y", s.Ref("lambda_x")).Bind("e_y", s.Ref("e_x"))
		return
	}
	s.Step("slenderness_y", "Slenderness the other way", "lambda_y = k_e*l*1000/b", unit.None)
	s.Step("eccentricity_y", "Least eccentricity the other way", "e_y = max(20, l*1000/500 + b/30)", unit.MM)
}

func (c *ColumnBars) trials(s *design.Sheet) []trial {
	ex, ey, square := s.Get("e_x")/1000, s.Get("e_y")/1000, c.SizeX.Value == c.SizeY.Value
	trials := make([]trial, 0, 8)
	for _, load := range outermost(c.Loads) {
		raisesX, raisesY := load.Mx.Value < load.P.Value*ex, load.My.Value < load.P.Value*ey && !c.round()
		if square && load.Mx.Value == load.My.Value {
			raisesY = false // it would mirror the other
		}
		if raisesX || !raisesY {
			trials = append(trials, trial{load, false})
		}
		if raisesY {
			trials = append(trials, trial{load, true})
		}
	}
	return trials
}

// outermost drops each load that lies between two others in P and has no greater moments than either. The safe
// region is convex, so such a load is safe if they are.
func outermost(loads []ColumnLoad) []*ColumnLoad {
	sorted := make([]*ColumnLoad, len(loads))
	for i := range loads {
		sorted[i] = &loads[i]
	}
	if len(loads) < 8 {
		return sorted
	}
	slices.SortStableFunc(sorted, func(a, b *ColumnLoad) int { return cmp.Compare(a.P.Value, b.P.Value) })
	var kept []*ColumnLoad
	for range 2 {
		var front []*ColumnLoad
		for _, load := range sorted {
			if !slices.ContainsFunc(front, func(f *ColumnLoad) bool { return f.Mx.Value >= load.Mx.Value && f.My.Value >= load.My.Value }) {
				if front = append(front, load); !slices.Contains(kept, load) {
					kept = append(kept, load)
				}
			}
		}
		slices.Reverse(sorted)
	}
	return kept
}

func (c *ColumnBars) steel(s *design.Sheet) {
	s.Chosen("bar_count", "Number of bars", "n", float64(c.Count), unit.None)
	s.Chosen("bar_size", "Bar diameter", "dia", c.Diameter, unit.MM)
	s.Provide("Provide {n} bars of {dia} mm round the section.")
	c.Area = s.Step("provided", "Steel provided", "A_sc = n*pi*dia^2/4", unit.MM2)
	s.Step("squash_load", "Squash load", "P_uz = (0.45*f_ck*(A_g - A_sc) + 0.75*f_y*A_sc)/1000", unit.KN).Cite("IS 456 39.6")
	c.carries = false
}

func (c *ColumnBars) verify(sheet *design.Sheet, t trial) {
	s, load := sheet.Part(""), t.load
	force := s.Take("design_axial", "Axial load, from the analysis", "P_u", load.P, unit.KN).Value
	var axial design.Verdict
	if force >= 0 {
		axial = s.Check("axial", "It carries the axial load", "P_u <= (0.4*f_ck*(A_g - A_sc) + 0.67*f_y*A_sc)/1000", unit.KN, "IS 456 39.3")
	} else {
		axial = s.Check("axial", "The bars carry the tension", "abs(P_u) <= 0.87*f_y*A_sc/1000", unit.KN, "IS 456 39.1")
	}
	if !axial.OK {
		return
	}
	c.axis(s.Part("x"), axisX, load.Mx, !t.alongY).bindIn(s, "M_ux", "M_Rx")
	if c.round() {
		s.Check("bending", "It carries the load with its moment", "M_ux <= M_Rx", unit.KNm, "IS 456 39.5")
		return
	}
	c.axis(s.Part("y"), axisY, load.My, t.alongY).bindIn(s, "M_uy", "M_Ry")
	s.Step("exponent", "Exponent", "alpha = min(2, max(1, 1 + (P_u/P_uz - 0.2)/0.6))", unit.None).Cite("IS 456 39.6")
	s.Check("bending", "It carries the load with both moments", "(M_ux/M_Rx)^alpha + (M_uy/M_Ry)^alpha <= 1", unit.None, "IS 456 39.6")
}

// columnAxis has the steps of one axis, which differ in their symbols only.
type columnAxis struct {
	alongY                                 bool
	moment, slenderness, resistance        string
	added, plain, least, slender, bothText string
}

var (
	axisX = &columnAxis{false, "M_x", "lambda_x", "M_Rx", "M_a = k_a*P_u*D/2000*lambda_x^2/1000",
		"M_ux = M_x", "M_ux = max(M_x, P_u*e_x/1000)", "M_ux = M_x + M_a", "M_ux = max(M_x, P_u*e_x/1000) + M_a"}
	axisY = &columnAxis{true, "M_y", "lambda_y", "M_Ry", "M_a = k_a*P_u*b/2000*lambda_y^2/1000",
		"M_uy = M_y", "M_uy = max(M_y, P_u*e_y/1000)", "M_uy = M_y + M_a", "M_uy = max(M_y, P_u*e_y/1000) + M_a"}
)

type bending struct{ moment, resistance design.Figure }

func (b bending) bindIn(s *design.Sheet, moment, resistance string) {
	s.Bind(moment, b.moment).Bind(resistance, b.resistance)
}

func (c *ColumnBars) axis(s *design.Sheet, a *columnAxis, moment design.Figure, eccentric bool) (b bending) {
	force := s.Get("P_u")
	s.Take("moment", "Moment, from the analysis", a.moment, moment, unit.KNm)
	text, label := a.plain, "Design moment"
	if eccentric {
		text, label = a.least, "Design moment, with the least eccentricity"
	}
	if s.Get(a.slenderness) >= 12 && force > 0 {
		s.Value("balanced_load", "Balanced load, by strain compatibility", "P_b", c.balanced(s, a.alongY), unit.KN)
		s.Step("slender_factor", "Reduction of the added moment", "k_a = min(1, (P_uz - P_u)/(P_uz - P_b))", unit.None).Cite("IS 456 39.7.1.1")
		s.Step("added_moment", "Moment added by slenderness", a.added, unit.KNm).Cite("IS 456 39.7.1")
		if text = a.slender; eccentric {
			text = a.bothText
		}
	}
	b.moment = s.Step("design_moment", label, text, unit.KNm)
	b.resistance = s.Value("resistance", "Moment of resistance at $P_u$, by strain compatibility", a.resistance,
		max(c.resistance(s, a.alongY, force), 0.01), unit.KNm).Cite("IS 456 39.1")
	return b
}

// seismicRange gives the least and the greatest axial load with an earthquake.
func (c *Column) seismicRange() (least, greatest design.Figure) {
	least, greatest = design.Found(math.Inf(1)), design.Found(math.Inf(-1))
	for i := range c.Loads {
		if load := &c.Loads[i]; load.Seismic {
			if greatest = max2(greatest, load.P); load.P.Value < least.Value {
				least = load.P
			}
		}
	}
	return least, greatest
}

func (c *ColumnBars) joints(sheet *design.Sheet) {
	least, greatest := c.seismicRange()
	for i, asked := range [2]design.Figure{c.JointX, c.JointY} {
		if !asked.Exists() || least.Value > greatest.Value {
			continue
		}
		s := sheet.Part([2]string{"joint_x", "joint_y"}[i])
		s.Take("moment", "Its share of 1.4 times the beams' resistance", "M_j", asked, unit.KNm)
		s.Value("resistance", "Least resistance over the earthquake's axial loads", "M_R",
			min(c.resistance(s, i == 1, least.Value), c.resistance(s, i == 1, greatest.Value)), unit.KNm)
		label := [2]string{"The column is stronger than the beams along x", "The column is stronger than the beams along y"}[i]
		if !c.JointY.Exists() {
			label = "The column is stronger than the beams"
		}
		s.Check("strong_column", label, "M_j <= M_R", unit.KNm, "IS 13920 7.2.1")
	}
}

func (c *ColumnBars) limits(s *design.Sheet) {
	if percent := 100 * c.Area.Value / s.Get("A_g"); percent < 0.8 || c.Diameter < 12 {
		s.Check("least_steel", "The steel is at least 0.8 %", "A_sc >= 0.008*A_g", unit.MM2, "IS 456 26.5.3.1").Rule().Grow()
		s.Check("least_bar", "The bars are at least 12 mm", "dia >= 12", unit.MM, "IS 456 26.5.3.1").Rule().Grow()
	} else if s.Check("most_steel", "The steel is at most 4 %", "A_sc <= 0.04*A_g", unit.MM2, "IS 456 26.5.3.1").Rule(); percent > cmp.Or(c.MostSteel, 4) {
		s.Aim("A_sc <= 0.99*A_sc") // one step at a time
	}
	if c.Height.Value*1000 > 30*min(c.SizeX.Value, s.Get("b")) {
		s.Check("slender_limit", "It is not too slender", "l*1000 <= 60*min(b, D)", unit.MM, "IS 456 25.3.1")
	}
	if _, greatest := c.seismicRange(); c.Ductile && !math.IsInf(greatest.Value, 0) {
		s.Take("seismic_axial", "Greatest axial load with an earthquake", "P_e", greatest, unit.KN)
		s.Check("axial_stress", "Axial stress with an earthquake", "P_e*1000/A_g <= 0.4*f_ck", unit.NPerMM2, "IS 13920 7.1")
		s.Check("least_side", "The least side of a ductile column", "min(b, D) >= 300", unit.MM, "IS 13920 7.1.1").Rule()
	}
}
