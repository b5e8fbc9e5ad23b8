package tbeambridge

import (
	"math"

	"structbook/calc/internal/codes/irc"
	"structbook/calc/internal/design"
	"structbook/calc/internal/members"
	"structbook/calc/internal/unit"
)

// These work on a girder or a cross girder, whose sheet has the web's width b, the whole depth H and the slab's t.

const (
	largestLink = 12
	largestBar  = irc.LargestInBeams
	insideLinks = irc.ClearCover + largestLink // mm from a face
)

// underSlabBars gives how far down, in mm, the top bars of a web must be to pass under those of the slab.
func underSlabBars(s *design.Sheet) float64 { return max(insideLinks, s.Get("c_s")+24) }

// rows is main bars in rows from one face. Lengths are in mm.
type rows struct {
	count, perRow          int
	diameter, first, pitch float64
}

func (r rows) number() int     { return (r.count + r.perRow - 1) / r.perRow }
func (r rows) inRow(i int) int { return min(r.perRow, r.count-i*r.perRow) }

// level gives the distance of a row from its face, in m.
func (r rows) level(i int) float64 { return (r.first + float64(i)*r.pitch) / 1000 }

// pickRows gives the smallest bar that needs only one row, or else the largest that is allowed.
func pickRows(s *design.Sheet, need, cover float64) (r rows) {
	sizes := s.Stock()
	if fixed := s.MainDiameter(); fixed > 0 {
		sizes = []float64{fixed}
	}
	for i, size := range sizes {
		if i > 0 && size > irc.LargestInBeams {
			break
		}
		gap := max(size, 30)
		r = rows{max(2, int(math.Ceil(need/members.BarArea(size)))), max(2, int((s.Get("b")-2*insideLinks+gap)/(size+gap))), size, cover + size/2, size + gap}
		if size >= 16 && r.count <= r.perRow {
			break
		}
	}
	return r
}

// bend chooses bars for the moment M, starting from the steel A_st, and checks the cracked tee of flange width b_f
// with their true centroid. It leaves d, A_s, dia, n_b and the moment of resistance M_R on the sheet.
func bend(s *design.Sheet, cover float64, mostRows int, where, widen string) rows {
	need := s.Step("needed", "With the least steel", "A_req = max(A_st, 0.2/100*b*d)", unit.MM2).Cite("IRC 21 305.19")
	r := pickRows(s, need.Value, cover)
	most := mostRows * r.perRow
	r.count = int(s.First(float64(min(r.count, most)), 1, float64(most), func(count float64) { r.stress(s, count, where, widen) }))
	if r.count%r.perRow == 1 { // a row has a bar in each corner of the links
		r.count++
	}
	r.stress(s, float64(r.count), where, widen)
	s.Check("enough_steel", "Steel is at least 0.2 %", "0.2/100*b*d <= A_s", unit.MM2, "IRC 21 305.19").Grow(widen).Rule()
	if r.diameter > irc.LargestInBeams {
		s.Check("bar_fits", "The bars are small enough to control cracks", "dia <= 32", unit.MM, "IRC 21 303.4").Grow().Rule()
	}
	s.Step("concrete_stress", "Stress in the concrete", "sigma_c = M*10^6*x/I_c", unit.NPerMM2)
	s.Check("concrete_safe", "The concrete is safe", "sigma_c <= sigma_cbc", unit.NPerMM2, "IRC 21 Table 9")
	s.Step("resistance", "Moment that the bars resist", "M_R = sigma_st*I_c/(m*(d - x)*10^6)", unit.KNm)
	return r
}

func (r rows) stress(s *design.Sheet, count float64, where, widen string) {
	s.Chosen("bar_count", "Number of bars", "n_b", count, unit.None)
	s.Chosen("bar_size", "Bar diameter", "dia", r.diameter, unit.MM)
	s.Chosen("bars_in_a_row", "Bars in a full row", "n_r", min(count, float64(r.perRow)), unit.None)
	s.Chosen("first_row", "First row from the face", "y_1", r.first, unit.MM)
	if int(count) <= r.perRow {
		s.Provide("Provide {n_b} bars of {dia} mm " + where + ", in one row {y_1} mm from the face.")
		s.Step("true_depth", "True effective depth", "d = H - y_1", unit.MM)
	} else {
		s.Chosen("row_pitch", "Pitch of the rows", "s_r", r.pitch, unit.MM)
		s.Provide("Provide {n_b} bars of {dia} mm " + where + ", {n_r} to a row. The first row is {y_1} mm from the face, and the rows are at {s_r} mm c/c.")
		s.Step("full_rows", "Full rows", "k = down(n_b/n_r, 1)", unit.None)
		s.Step("true_depth", "True effective depth", "d = H - y_1 - s_r*k*(1 - n_r*(k + 1)/(2*n_b))", unit.MM)
	}
	s.Step("provided", "Steel provided", "A_s = n_b*pi*dia^2/4", unit.MM2)
	if s.Eval("b_f*t^2/2 - m*A_s*(d - t)") >= 0 || s.Get("b_f") == s.Get("b") {
		s.Step("neutral_axis", "Neutral axis", "x = m*A_s/b_f*(sqrt(1 + 2*b_f*d/(m*A_s)) - 1)", unit.MM)
		s.Step("cracked_inertia", "Cracked inertia", "I_c = b_f*x^3/3 + m*A_s*(d - x)^2", unit.MM4)
	} else {
		s.Step("transformed_area", "Flange beside the web, and the steel", "A_t = (b_f - b)*t + m*A_s", unit.MM2)
		s.Step("neutral_axis", "Neutral axis, in the web", "x = (sqrt(A_t^2 + b*((b_f - b)*t^2 + 2*m*A_s*d)) - A_t)/b", unit.MM)
		s.Step("cracked_inertia", "Cracked inertia", "I_c = (b_f*x^3 - (b_f - b)*(x - t)^3)/3 + m*A_s*(d - x)^2", unit.MM4)
	}
	s.Step("steel_stress", "Stress in the steel", "sigma_s = m*M*10^6*(d - x)/I_c", unit.NPerMM2)
	s.Check("steel_safe", "The steel is safe", "sigma_s <= sigma_st", unit.NPerMM2, "IRC 21 Table 10").Grow(widen).Rule()
	if int(count) > r.perRow {
		s.Step("first_row_stress", "Stress in the first row", "sigma_1 = sigma_s*(H - y_1 - x)/(d - x)", unit.NPerMM2)
		s.Check("first_row_safe", "The first row is safe", "sigma_1 <= 1.1*sigma_st", unit.NPerMM2, "IS 456 B-2.2.1").Grow(widen).Rule()
	}
}
