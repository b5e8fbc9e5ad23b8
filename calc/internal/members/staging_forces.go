package members

import (
	"fmt"
	"math"

	"structbook/calc/internal/analysis/frame"
	"structbook/calc/internal/design"
	"structbook/calc/internal/unit"
)

// combination is one factored sum of the load cases.
type combination struct {
	name    string
	gravity [3]float64   // the factors on dead load, water and imposed load
	side    *stagingCase // nil for gravity alone
	factor  float64      // on the side load, with its sign
	pDelta  float64
}

// forces gives the forces at one end of a member, with or without P-Δ.
func (f *Stand) forces(c *combination, member, end int, secondOrder bool) (sum frame.Forces) {
	for i, factor := range c.gravity {
		sum = sum.Plus(factor, f.gravity[i].ends[member][end])
	}
	switch {
	case c.side == nil:
		return sum
	case secondOrder:
		return sum.Plus(c.factor*c.pDelta, c.side.ends[member][end])
	}
	return sum.Plus(c.factor, c.side.ends[member][end])
}

// envelope gives the greatest actions over all the combinations, in some members of one kind.
func (f *Stand) envelope(kind int, members []int, secondOrder bool) (p peaks) {
	for i := range f.combined {
		for _, member := range members {
			p.hold(kind, f.forces(&f.combined[i], member, 0, secondOrder))
			p.hold(kind, f.forces(&f.combined[i], member, 1, secondOrder))
		}
	}
	return p
}

// faceMoment gives the greatest factored moment in some braces, with P-Δ, at a share of the span from either end. The
// moment is taken as straight between the ends: a brace's own weight only eases the hogging, which is the greater.
func (f *Stand) faceMoment(braces []int, share float64) (moment float64) {
	for i := range f.combined {
		for _, member := range braces {
			near, far := f.forces(&f.combined[i], member, 0, true).My, f.forces(&f.combined[i], member, 1, true).My
			moment = max(moment, math.Abs(near+share*(far-near)), math.Abs(far+share*(near-far)))
		}
	}
	return moment
}

// memberName names a kind of member. Only a staging with spokes has outer and inner ones.
func (f *Stand) memberName(kind int) string {
	if f.Spokes == nil {
		return [...]string{outerColumn: "Columns", outerBrace: "Braces"}[kind]
	}
	return [...]string{"Outer columns", "Centre column", "Outer braces", "Inner braces"}[kind]
}

// windAlone gives the greatest actions from the wind in one kind of member.
func (f *Stand) windAlone(kind int) (p peaks) {
	for _, c := range f.lateral {
		for _, member := range f.model.kinds[kind] {
			for end := 0; end < 2 && !c.seismic; end++ {
				p.hold(kind, c.ends[member][end])
			}
		}
	}
	return p
}

// pDelta works the factors by which the weight, riding on the sway, raises the effects of a side load.
func (f *Stand) pDelta(sheet *design.Sheet) (full, empty float64) {
	s := sheet.Part("staging")
	fullLoad, emptyLoad := "theta_1 = (W_e + W_w + W_l + W_s)/(K_s*z_c)", "theta_0 = (W_e + W_s)/(K_s*z_c)"
	if f.Stair != nil {
		fullLoad, emptyLoad = "theta_1 = (W_e + W_w + W_l + W_s + S_d + S_l)/(K_s*z_c)", "theta_0 = (W_e + W_s + S_d)/(K_s*z_c)"
	}
	s.Step("stability_full", "Stability index, full", fullLoad, unit.None)
	s.Step("stability_empty", "Stability index, empty", emptyLoad, unit.None)
	s.Check("stable", "The frame is far from buckling in sway", "theta_1 <= 0.2", unit.None, "").Grow(f.softer(s))
	return s.Step("p_delta_full", "P-Δ factor on side loads, full", "k_1 = 1/(1 - min(theta_1, 0.5))", unit.None).Value,
		s.Step("p_delta_empty", "P-Δ factor on side loads, empty", "k_0 = 1/(1 - min(theta_0, 0.5))", unit.None).Value
}

func (f *Stand) combine(s *design.Sheet) {
	full, empty := f.pDelta(s)
	s.Say("The combinations of IS 456 Table 18 are 1.5 (DL + FL + IL); 1.2 (PL + IL ± EL); 1.5 (PL ± EL); and 0.9 PL ± 1.5 EL. " +
		"PL is DL + FL with the tank full, and DL with it empty. EL is wind or earthquake, towards a column or midway between two.")
	f.combined = []combination{{name: "1.5 (DL + FL + IL)", gravity: [3]float64{1.5, 1.5, 1.5}}}
	add := func(side *stagingCase, state string, water, pDelta float64) {
		for _, factors := range [3][3]float64{{1.2, 1.2, 1.2}, {1.5, 0, 1.5}, {0.9, 0, 1.5}} {
			for _, sign := range [2]float64{1, -1} {
				c := combination{"", [3]float64{factors[0], water * factors[0], factors[1]}, side, sign * factors[2], pDelta}
				if s.Listing() {
					c.name = fmt.Sprintf("%g × %s tank%s %s %g × %s", factors[0], state, map[bool]string{true: " and IL"}[factors[1] > 0],
						map[float64]string{1: "+", -1: "−"}[sign], factors[2], side.name)
				}
				f.combined = append(f.combined, c)
			}
		}
	}
	var heads [2]peaks
	for i := range f.lateral {
		side, pDelta := &f.lateral[i], empty
		if side.empty {
			add(side, "empty", 0, empty)
		}
		if side.full {
			pDelta = full
			add(side, "full", 1, full)
		}
		for kind, count := range [2]int{f.model.columns, 1} {
			all := f.model.kinds[kind]
			for _, member := range all[max(0, len(all)-count):] {
				heads[kind].hold(kind, frame.Forces{}.Plus(pDelta, side.ends[member][1]))
			}
		}
	}
	f.HeadMoment = s.Value("column.head_moment", "Greatest unfactored moment from a side load at a column's top, with P-Δ", "M_head", heads[outerColumn].moment, unit.KNm)
	if f.Spokes != nil {
		f.CentreHeadMoment = s.Value("centre_column.head_moment", "The same for the centre column", "M_hc", heads[centreColumn].moment, unit.KNm)
	}
	for i := range f.combined {
		f.Bases = append(f.Bases, f.base(&f.combined[i]))
	}
}

func (f *Stand) base(c *combination) StagingBase {
	base := StagingBase{c.name, make([]frame.Six, len(f.model.nodes[0]))}
	add := func(factor float64, solved *stagingCase) {
		for k, node := range f.model.nodes[0] {
			for freedom, reaction := range solved.Reaction(node) {
				base.Reactions[k][freedom] += factor * reaction
			}
		}
	}
	for i, factor := range c.gravity {
		add(factor, &f.gravity[i])
	}
	if c.side != nil {
		add(c.factor*c.pDelta, c.side)
	}
	return base
}

// report shows that the solution is in balance, and what it comes to.
func (f *Stand) report(s *design.Sheet) {
	var rows []design.Row
	var worst float64
	for _, c := range append(f.gravity[:], f.lateral...) {
		loads, reactions, miss := c.Balance()
		if worst = max(worst, miss); s.Recording() {
			rows = append(rows, design.Row{design.Text(c.name), tidy(-loads[2]), tidy(reactions[2]),
				tidy(resultant(loads[0], loads[1])), tidy(resultant(reactions[0], reactions[1])),
				tidy(resultant(loads[3], loads[4])), tidy(resultant(reactions[3], reactions[4]))})
		}
	}
	s.Table("Balance of the loads and the reactions, with moments about the centre of the base",
		[]string{"Case", "Load down, kN", "Reaction up, kN", "Side load, kN", "Side reaction, kN", "Moment, kN.m", "Resisted, kN.m"}, rows)
	s.Value("staging.imbalance", "Greatest difference between them", "e_b", tidy(100*worst).Number, unit.Percent)
	s.Check("staging.balanced", "The reactions balance the loads", "e_b <= 0.01", unit.Percent, "").Rule()
	s.Draw("Staging: the model, and its shape under the greatest side load", f.drawModel)
	if !s.Recording() {
		return
	}
	rows = nil
	for kind := range floorBeam {
		count := f.model.columns
		if kind == centreColumn {
			count = 1
		}
		for i, all := 0, f.model.kinds[kind]; i < len(all); i += count {
			p := f.envelope(kind, all[i:i+count], true)
			level := f.model.levels[i/count]
			where := tidy(level).String()
			if kind <= centreColumn {
				where = tidy(level-f.panels[i/count]).String() + " to " + where
			}
			row := design.Row{design.Text(f.memberName(kind)), design.Text(where)}
			for _, action := range []float64{p.axial, p.tension, p.moment, p.shear, p.twist} {
				row = append(row, design.Num(math.Round(10*action)/10))
			}
			rows = append(rows, row)
		}
	}
	s.Table("Greatest factored forces, with P-Δ, each over all the combinations",
		[]string{"Members", "Level z, m", "Thrust, kN", "Tension, kN", "Moment, kN.m", "Shear, kN", "Torsion, kN.m"}, rows)
	s.Draw("Staging: greatest factored end moments in kN.m, with P-Δ", f.drawMoments)
}
