// Package is3370 holds the rules for liquid-retaining concrete in three editions: 1965 and 2009 (working stress,
// uncracked sections) and 2021 (limit state, with calculated crack widths).
package is3370

import (
	"slices"

	"structbook/calc/formula"
	"structbook/calc/internal/codes/is456"
	"structbook/calc/internal/design"
	"structbook/calc/internal/unit"
)

// Edition is the year of the code that a design follows.
type Edition int

// The editions.
const (
	Y1965 Edition = 1965
	Y2009 Edition = 2009
	Y2021 Edition = 2021
)

var editions = map[string]Edition{"IS 3370:1965": Y1965, "IS 3370:2009": Y2009, "IS 3370:2021": Y2021}

// Inputs declares `code`, `concrete`, `steel`, `concrete_unit_weight` (gamma_c), `water_unit_weight` (gamma_w) and
// `crack_limit` (w_lim).
func Inputs(usualSteel string) []design.Input {
	return []design.Input{
		design.Choice("code", "Edition of the tank code", "IS 3370:1965", "IS 3370:2009", "IS 3370:2021").
			AlsoSpelt(func(name string) []string { return []string{name[len("IS 3370:"):]} }).OrChoice("IS 3370:2021").
			Explain("1965, 2009: working stress. 2021: limit state and crack width"),
		is456.Concrete("M30"), is456.Steel(usualSteel), is456.ConcreteWeight(),
		design.Number("water_unit_weight", "Unit weight of water", "gamma_w", unit.KNPerM3, 9, 13).Or(9.81),
		design.Number("crack_limit", "Greatest crack width", "w_lim", unit.MM, 0.1, 0.2).Or(0.2).
			Explain("2021 only: 0.2 for tightness class 1, 0.1 where no damp patch is allowed"),
	}
}

// EditionOf gives the edition that the user chose.
func EditionOf(s *design.Sheet) Edition { return editions[s.Choice("code")] }

// Clause names the edition's Part 2.
func (e Edition) Clause() string {
	return [...]string{"IS 3370-2:1965", "IS 3370-2:2009", "IS 3370-2:2021"}[e.index()]
}

func (e Edition) index() int { return slices.Index([]Edition{Y1965, Y2009, Y2021}, e) }

// Cover gives the least clear cover on a liquid face, in mm.
func (e Edition) Cover() float64 { return [...]float64{25, 45, 45}[e.index()] }

const table1 = "IS 3370-2 Table 1"

var (
	directTension  = is456.ByGrade(table1, 1.2, 1.3, 1.5, 1.6, 1.7)
	bendingTension = is456.ByGrade(table1, 1.7, 1.8, 2.0, 2.2, 2.4)
	steelStress    = [...]*formula.Table{
		is456.BySteel("IS 3370-2:1965 Table 2", 115, 150, 150),
		is456.BySteel("IS 3370-2:2009 Table 4", 115, 130, 130),
		is456.BySteel("IS 3370-2:2021 Table 2", 115, 130, 130),
	}
	dryFaceStress = is456.BySteel("IS 3370-2:1965 Table 2", 125, 190, 190)
)

// Begin prints the section of permissible stresses, and refuses a grade that the edition forbids for a tank of this
// capacity, in m3. Besides the constants of is456.LimitState and WorkingStress, it defines sigma_ct, sigma_cbt,
// sigma_cc, sigma_st, and k and j for that steel stress.
func Begin(s *design.Sheet, capacity float64) Edition {
	e, fck := EditionOf(s), s.Ref("f_ck")
	if e != Y1965 && (fck.Value < 25 || fck.Value < 30 && capacity > 50) {
		s.Refuse("concrete", "is {concrete}; {code} Part 1 Table 1 asks for M30, or M25 in a tank of up to 50 m3")
	}
	s.Section("Permissible stresses, {code}")
	if e == Y2021 {
		if limit := s.Get("w_lim"); limit != 0.1 && limit != 0.2 {
			s.Refuse("crack_limit", "is {w_lim} mm; IS 3370-2:2021 Annex B has rules for 0.1 and 0.2 mm only")
		}
		s.Say("This edition designs by limit state. Bars are first found at the service stress that is deemed to limit cracking, " +
			"then checked for collapse and for calculated crack width. The uncracked stresses serve only to choose blank sizes.")
	} else {
		s.Say("This edition designs by working stress: the concrete stays uncracked, and the steel takes all the tension. " +
			"It is superseded: new work must follow IS 3370:2021.")
	}
	s.Lookup("material.direct_tension", "Direct tension in concrete", "sigma_ct", directTension, fck, unit.NPerMM2)
	s.Lookup("material.bending_tension", "Bending tension in concrete", "sigma_cbt", bendingTension, fck, unit.NPerMM2)
	is456.WorkingStress(s, "material.")
	is456.WorkingLimits(s, "material.")
	s.Lookup("material.steel_stress", "Tension in steel, liquid face", "sigma_st", steelStress[e.index()], s.Ref("f_y"), unit.NPerMM2)
	s.Step("material.neutral_axis", "Neutral axis factor", "k = m*sigma_cbc/(m*sigma_cbc + sigma_st)", unit.None)
	s.Step("material.lever_arm", "Lever arm factor", "j = 1 - k/3", unit.None)
	is456.LimitState(s, "material.")
	return e
}

// DryFace rebinds sigma_st, k and j in s for the face of a member that is away from the liquid, where the 1965
// edition allows more. Give it a part of its own.
func (e Edition) DryFace(s *design.Sheet, thickness float64) {
	if e == Y1965 && thickness >= 225 {
		s.Lookup("dry_stress", "Tension in steel, dry face", "sigma_dry", dryFaceStress, s.Ref("f_y"), unit.NPerMM2)
		s.Bind("sigma_tie", s.Ref("sigma_st")).Bind("sigma_st", s.Ref("sigma_dry"))
		s.Bind("k", s.Step("dry_neutral_axis", "Neutral axis factor", "k_dry = m*sigma_cbc/(m*sigma_cbc + sigma_st)", unit.None))
		s.Bind("j", s.Step("dry_lever_arm", "Lever arm factor", "j_dry = 1 - k/3", unit.None))
	}
}

// Uncracked is a check of the concrete's tension under the older editions. Under 2021 it only sizes blank inputs.
func (e Edition) Uncracked(s *design.Sheet, id, label, comparison, unit string) design.Verdict {
	if e == Y2021 {
		return s.Aim(comparison)
	}
	return s.Check(id, label, comparison, unit, e.Clause())
}
