package members

import (
	"cmp"
	"math"

	"structbook/calc/internal/codes/is456"
	"structbook/calc/internal/design"
	"structbook/calc/internal/unit"
)

// OpenStrip makes the sheet that of a 1 m strip of slab or wall, by limit state. It defines the thickness t, the
// effective depth d, M_lim and the least steel A_min. The cover is to the centre of the bars.
func OpenStrip(s *design.Sheet, thickness, cover design.Figure) {
	s.Bind("t", thickness)
	s.Bind("d", s.Part("").Bind("c", cover).Step("effective_depth", "Effective depth", "d = t - c", unit.MM))
	s.Step("limiting_moment", "Limiting moment", "M_lim = Q_u*1000*d^2/10^6", unit.KNmPerM).Cite("IS 456 G-1.1")
	s.Step("least_steel", "Least steel each way", "A_min = p_min/100*1000*t", unit.MM2PerM).Cite("IS 456 26.5.2.1")
}

// StripSteel works the steel on the stretched face of an open strip, for a moment of either sign and a direct
// tension, if there is one.
func StripSteel(sheet *design.Sheet, id, label string, moment, tension design.Figure) design.Figure {
	const (
		bending  = "0.5*f_ck/f_y*(1 - sqrt(1 - 4*M_n*10^6/(0.87*f_ck*1000*d^2)))*1000*d"
		overload = "2*M_n*10^6/(0.87*f_y*d)" // where the root has no value; the depth check has failed long before
		pull     = " + T*1000/(0.87*f_y)"
	)
	s := sheet.Part("").Bind("M", moment)
	switch {
	case tension.Exists():
		s.Bind("T", tension).Part(id).Step("moment", "Moment about the bars", "M_n = abs(M) - T*(d - t/2)/1000", unit.KNmPerM).BindIn(s, "M_n")
	case moment.Value < 0:
		s.Part(id).Step("moment", "Size of the moment", "M_n = abs(M)", unit.KNmPerM).BindIn(s, "M_n")
	default:
		s.Bind("M_n", moment)
	}
	d := s.Get("d")
	solvable := 4e6*s.Get("M_n") <= 870*s.Get("f_ck")*d*d
	var text string
	switch {
	case solvable && tension.Exists():
		text = "A_st = if(M_n >= 0, " + bending + pull + ", (T*1000/2 + abs(M)*10^6/(2*d - t))/(0.87*f_y))"
	case solvable:
		text = "A_st = " + bending
	case tension.Exists():
		text = "A_st = " + overload + pull
	default:
		text = "A_st = " + overload
	}
	return s.Step(id, label, text, unit.MM2PerM).Cite("IS 456 G-1.1")
}

// Face is the stretched face of an open strip, at one section.
type Face struct {
	Moment, Tension, Shear design.Figure // factored; the last two may be none
	Least                  design.Figure // mm2/m; A_min if there is none
	Steel                  design.Figure // if StripSteel has been worked already
	Widest                 float64       // spacing, if it must be under 3d and 300 mm
	Smallest, Largest      float64       // diameters, if the member limits them
	ShearSteel             float64       // the most steel, per cent, worth adding to raise the shear strength; 1 if it is not set
	Secondary              bool          // not the main bars; see Sheet.BarsFrom
	Where                  string
}

// Design checks the depth, chooses the bars and checks the shear.
func (f Face) Design(sheet *design.Sheet) Mat {
	s := sheet.Part("").Bind("M", f.Moment)
	depth := "M <= M_lim"
	if f.Moment.Value < 0 {
		depth = "abs(M) <= M_lim"
	}
	s.Check("deep_enough", "Depth is enough", depth, unit.KNmPerM, "IS 456 G-1.1")
	if !f.Steel.Exists() {
		f.Steel = StripSteel(s, "bending_steel", "Steel for bending", f.Moment, f.Tension)
	}
	if s.Bind("A_st", f.Steel); f.Least.Exists() {
		s.Bind("A_min", f.Least)
	}
	shear := slabShear{table: &is456.Table19, force: f.Shear, most: cmp.Or(f.ShearSteel, 1)}
	mat := Spaced{Need: shear.need(s), Widest: min(3*s.Get("d"), 300, cmp.Or(f.Widest, 300)), Smallest: f.Smallest,
		Largest: min(s.Get("t")/8, cmp.Or(f.Largest, 40)), Main: !f.Secondary, Where: f.Where}.Choose(s)
	shear.check(s, mat.Area, "IS 456 40.2.1.1")
	return mat
}

// slabShear is the shear of a strip without links. Its sheet has t and d.
type slabShear struct {
	table   *is456.ShearTable
	force   design.Figure
	tension design.Figure // factored; it weakens the concrete under IS 3370:2021
	most    float64
	flat    bool
}

// need works the shear stress, and the steel to provide: the greatest of A_st, A_min and what the shear asks for.
func (v slabShear) need(s *design.Sheet) design.Figure {
	if v.force.Exists() {
		stress := s.Bind("V", v.force).Step("nominal_shear", "Shear stress", "tau_v = V*1000/(1000*d)", unit.NPerMM2)
		var factor design.Figure
		if v.flat {
			factor = s.Value("depth_factor", "A flat slab gains nothing from being thin", "k_s", 1, unit.None).Cite("IS 456 40.2.1.1")
		} else {
			factor = is456.SlabFactor(s)
		}
		if v.tension.Exists() {
			factor = s.Bind("T_u", v.tension).Step("tension_factor", "The same, lowered by the tension",
				"k_s = k_s*max(0.1, 1 - 8*T_u/(t*f_ck))", unit.None).Cite("IS 3370-2:2021 4.4.2")
		}
		percent := min(v.most, v.table.SteelFor(s.Get("f_ck"), stress.Value/factor.Value))
		if steel := math.Ceil(10 * percent * s.Get("d")); steel > max(s.Get("A_st"), s.Get("A_min")) {
			s.Value("shear_steel", "Steel added to raise $tau_c$ towards $tau_v$/$k_s$", "A_v", steel, unit.MM2PerM)
			return s.Step("needed", "Steel to provide", "A_req = max(A_st, A_min, A_v)", unit.MM2PerM)
		}
	}
	return s.Step("needed", "Steel to provide", "A_req = max(A_st, A_min)", unit.MM2PerM)
}

func (v slabShear) check(s *design.Sheet, steel design.Figure, clause string) {
	if v.force.Exists() {
		v.table.Strength(s, s.Bind("A_prov", steel).Step("steel_percent", "Tension steel", "p_t = 100*A_prov/(1000*d)", unit.Percent))
		s.Check("shear_safe", "No links are needed", "tau_v <= k_s*tau_c", unit.NPerMM2, clause)
	}
}

// StripShear checks the shear of a strip, whose sheet has t and d, at a section that has this tension steel. Give it
// is456.Table19 with a factored force, or Table23 with a working one.
func StripShear(sheet *design.Sheet, table *is456.ShearTable, force, steel design.Figure) {
	s := sheet.Part("").Bind("V", force)
	s.Step("nominal_shear", "Shear stress", "tau_v = V*1000/(1000*d)", unit.NPerMM2)
	is456.SlabFactor(s)
	slabShear{table: table, force: force}.check(s, steel, table[0].Source)
}

// Distribution chooses bars for a least steel alone, in a strip whose sheet has t.
func Distribution(s *design.Sheet, least design.Figure, faces int, where string) Mat {
	return Spaced{Need: least, Faces: faces, Largest: max(8, s.Get("t")/8), Where: where}.Choose(s)
}
