package decks

import (
	"math"

	"structbook/calc/internal/codes/irc"
	"structbook/calc/internal/codes/is456"
	"structbook/calc/internal/design"
	"structbook/calc/internal/members"
	"structbook/calc/internal/unit"
)

// These work on a metre of slab, whose sheet has the thickness t and the effective depth d.

// LeastSteel works A_min.
func LeastSteel(s *design.Sheet) design.Figure {
	return s.Step("least_steel", "Least steel, each way on each face", "A_min = 0.12/100*1000*t", unit.MM2PerM).Cite("IRC 21 305.19")
}

// Depth works the effective depth that a moment needs, under an id, and checks it.
func Depth(sheet *design.Sheet, id string, moment design.Figure) {
	s := sheet.Part("").Bind("M", moment)
	s.Step(id, "Effective depth needed", "d_req = sqrt(M*10^6/(1000*Q))", unit.MM)
	s.Check("deep_enough", "Depth is enough", "d_req <= d", unit.MM, "IRC 21 304.2")
}

// Steel works A_st for a moment.
func Steel(s *design.Sheet, id, label string, moment design.Figure) design.Figure {
	return s.Part("").Bind("M", moment).Step(id, label, "A_st = M*10^6/(sigma_st*j*d)", unit.MM2PerM).BindIn(s, "A_st")
}

// MainBars chooses the main bars for A_st and A_min, and warns if they are left with too little cover. If there is
// a shear, it adds steel to raise the shear strength, and checks that.
func MainBars(s *design.Sheet, shear design.Figure, where string) members.Mat {
	text, d := "A_req = max(A_st, A_min)", s.Get("d")
	if shear.Exists() {
		if steel := ShearSteel(s, shear); steel > max(s.Get("A_st"), s.Get("A_min")) {
			s.Value("shear_steel", "Steel to raise $tau_c$ for the shear, which is checked below", "A_v", steel, unit.MM2PerM)
			text = "A_req = max(A_st, A_min, A_v)"
		}
	}
	need := s.Step("needed", "Steel to provide", text, unit.MM2PerM)
	mat := members.Spaced{Need: need, Widest: irc.WidestMain, Smallest: 10, Largest: largestBar(s, need.Value), Main: true, Where: where}.Choose(s)
	if clear := s.Get("t") - d - mat.Diameter.Value/2; s.Listing() && clear < irc.ClearCover {
		s.Warn("Slab bars of " + Number(mat.Diameter.Value) + " mm have " + Number(clear) + " mm of clear cover, and IRC 21 asks for 40: raise slab_effective_cover.")
	}
	return mat
}

// ShearSteel gives the tension steel, in mm2/m, at which the slab is strong enough in shear. It stops at 1.5 %.
func ShearSteel(s *design.Sheet, shear design.Figure) float64 {
	return math.Ceil(10 * s.Get("d") * min(1.5, is456.Table23.SlabSteelFor(s, shear.Value)))
}

// largestBar gives the limit on a main bar. It is one that keeps the clear cover, if that need not be crowded.
func largestBar(s *design.Sheet, need float64) float64 {
	const closest = 90
	limit, covered := min(irc.LargestInSlab, s.Get("t")/8), 2*(s.Get("t")-s.Get("d")-irc.ClearCover)
	largest := limit
	for _, size := range s.Stock() {
		if s.MainDiameter() == 0 && size >= 10 && size <= min(limit, covered+1e-9) && 1000*members.BarArea(size) >= closest*need {
			largest = size
		}
	}
	return largest
}

// Shear checks a slab without links to IRC 21:2000, whose Table 12B has the values of IS 456 Table 23.
func Shear(s *design.Sheet, shear, steel design.Figure) {
	members.StripShear(s, &is456.Table23, shear, steel)
}

// ThickForShear thickens a sized slab, sooner than let its shear call for over 0.75 % of steel.
func ThickForShear(sheet *design.Sheet, shear design.Figure) {
	s := sheet.Part("")
	var ratio float64
	s.Try(func() {
		strength, _ := is456.Table23.For(s.Get("f_ck")).At(0.75)
		ratio = shear.Value / s.Get("d") / (is456.SlabFactor(s).Value * strength)
	})
	if ratio > 1 && !s.Recording() { // an aim only sizes, and has no place in the record
		s.Value("economy", "Shear over the strength with 0.75 % of steel", "r_v", ratio, unit.None)
		s.Aim("r_v <= 1")
	}
}

// Anchorage checks that bars of a diameter are held at a simple support. The sheet has M_1, V and L_o.
func Anchorage(s *design.Sheet, diameter design.Figure) {
	s.Bind("dia", diameter).Step("development_length", "Development length", "L_d = k_d*dia", unit.MM)
	s.Check("anchored", "The bars are anchored at the bearing", "L_d <= 1.3*1000*M_1/V + L_o", unit.MM, "IS 456 26.2.3.3")
}
