package members

import (
	"math"

	"structbook/calc/internal/codes/is456"
	"structbook/calc/internal/design"
	"structbook/calc/internal/unit"
	"structbook/calc/record"
)

// MeshDepth works the bottom bars of a raft, which a block chooses on an open strip of this thickness. The bars lie in
// two layers, and both are designed at the depth of the upper. The cover is to the centre of the lower. The block gives
// the larger diameter that it chose.
func MeshDepth(s *design.Sheet, thickness, cover design.Figure, choose func(s *design.Sheet) (diameter float64)) {
	work := func(s *design.Sheet, diameter float64) float64 {
		layers := s.Part("").Bind("c", cover)
		layers.Value("layer_bar", "Largest bottom bar that is allowed for", "dia", diameter, unit.MM)
		OpenStrip(s, thickness, layers.Step("upper_cover", "Cover to the centre of the upper layer, with 50 mm clear under the lower",
			"c_2 = max(c, 50 + dia/2) + dia", unit.MM).Cite("IS 456 26.4.2.2"))
		return choose(s)
	}
	// A larger bar lessens the depth, which may call for a larger bar again.
	diameter := 10.0
	for last := 0.0; diameter > last; {
		last = diameter
		s.Try(func() { diameter = max(diameter, work(s.Part(""), diameter)) })
	}
	work(s, diameter)
}

// RaftRules is what a hand calculation asks of a raft's bars, besides the plate's solution.
type RaftRules struct {
	Radial design.Figure // kN.m/m in service: the least radial moment
	Ring   design.Figure // the least ring moment; it may be none
	Half   bool          // the top has at least half the steel that bending asks of the bottom
}

// PlateFactors are the moments in m2 that a unit even pressure gives; they stretch the bottom.
type PlateFactors struct{ Radial, AtHole, Ring, Top design.Figure }

// Plate solves the raft for an even pressure.
func (f RingFoundation) Plate(s *design.Sheet) PlateFactors {
	s.Say("The slab is a thin plate with free edges, held down on the girder's centre line. The closed-form solution gives its moments " +
		"for a unit even pressure. A positive moment stretches the bottom.")
	solved := f.plate()
	innerFace, outerFace := f.faces()
	inside, _ := solved.Moments(innerFace)
	outside, _ := solved.Moments(outerFace)
	_, atHole := solved.Moments(solved.Inner)
	_, ring, top := solved.Extremes()
	return PlateFactors{
		Radial: s.Value("radial_factor", "Radial moment, at the worse face of the girder", "m_r", max(inside, outside, 0), unit.M2),
		AtHole: s.Value("inner_factor", "Ring moment, at the inner edge or the centre", "m_i", atHole, unit.M2),
		Ring:   s.Value("ring_factor", "Ring moment, at its greatest", "m_t", ring, unit.M2),
		Top:    s.Value("top_factor", "The greatest that stretches the top", "m_top", top, unit.M2)}
}

// Slab chooses the raft's bars, for the staging's weight as an even pressure and its moment as one that varies in a
// straight line. The cover is to the centre of the lowest bars.
func (f RingFoundation) Slab(sheet *design.Sheet, b RaftBearing, m PlateFactors, cover design.Figure, rules RaftRules) RaftBars {
	s, bars := f.open(sheet).Bind("f", f.Factor).Bind("A", b.Area).Bind("Z_r", b.Modulus), RaftBars{RoundRaft: f.RoundRaft}
	s.Bind("m_r", m.Radial).Bind("m_t", m.Ring).Bind("m_top", m.Top).Heading("Bottom bars")
	s.Step("factored_pressure", "Factored even pressure", "q_u = f*P/A", unit.KNPerM2)
	s.Step("tilt_pressure", "Factored pressure from overturning, at the edge", "Delta_u = f*max(M_f, M_e)/Z_r", unit.KNPerM2)
	var bending design.Figure
	MeshDepth(s, f.Thickness, cover, func(s *design.Sheet) float64 {
		bending = bars.bottom(s, rules)
		return max(bars.Bottom.Diameter.Value, bars.Rings.Diameter.Value)
	})

	s.Heading("Top bars")
	upper := s.Part("top")
	upper.Step("hanging_load", "Factored load that hangs from the girder, on the side that tends to lift",
		"q_h = max(0, f*M_e/Z_r - 0.9*P_e/A, f*M_f/Z_r - 0.9*P/A)", unit.KNPerM2)
	upper.Step("hanging_moment", "Its moment, with what overturning adds to that of an even load",
		"M_h = q_h*max(m_r, m_t) + Delta_u*max(0, m_a - m_r, m_b - m_t)", unit.KNmPerM)
	top := Face{Smallest: 10, Largest: 32, Where: "each way at the top",
		Moment: upper.Step("moment", "Factored moment that stretches the top", "M_top = max((q_u + Delta_u)*m_top, M_h)", unit.KNmPerM)}
	if rules.Half {
		top.Least = upper.Bind("A_b", bending).Step("least", "At least half the steel for bending at the bottom", "A_l = max(A_min, A_b/2)", unit.MM2PerM)
	}
	bars.Top = top.Design(upper)
	return bars
}

// bottom chooses the bottom bars on the sheet of RingFoundation.Slab, and gives the most steel that bending needs.
func (r *RaftBars) bottom(s *design.Sheet, rules RaftRules) design.Figure {
	r.shearFactors(s)
	s.Step("outer_shear", "Factored shear outside the girder", "V_o = q_u*u_o + Delta_u*v_o", unit.KNPerM)
	s.Step("inner_shear", "Inside it", "V_i = q_u*u_i + Delta_u*v_i", unit.KNPerM)
	shear := s.Step("shear", "The greater shear", "V_u = max(V_o, V_i)", unit.KNPerM)
	radial := s.Bind("M_r", rules.Radial).Step("factored_radial", "Factored radial moment", "M_ru = max(q_u*m_r + Delta_u*m_a, f*M_r)", unit.KNmPerM)
	text := "M_tu = q_u*m_t + Delta_u*m_b"
	if rules.Ring.Exists() {
		s.Bind("M_t", rules.Ring)
		text = "M_tu = max(q_u*m_t + Delta_u*m_b, f*M_t)"
	}
	ring := s.Step("factored_ring", "Factored ring moment", text, unit.KNmPerM)

	face, part := Face{ShearSteel: raftShearSteel, Smallest: 10, Largest: 32}, s.Part("bottom")
	if !r.narrow() {
		face.Moment = s.Step("bottom_moment", "Moment for a square mesh", "M_u = max(M_ru, M_tu)", unit.KNmPerM)
		face.Steel, face.Shear, face.Where = StripSteel(part, "bending_steel", "Steel for bending", face.Moment, design.Figure{}), shear, "each way at the bottom"
		r.Bottom, r.Rings = face.Design(part), Mat{}
		return face.Steel
	}

	// Radial bars fan out, so the section for shear has less steel than the girder's face.
	_, outerFace := r.faces()
	fan := part.Step("fan", "The radial bars spread from the girder's face to $x_o$ by", "k_x = x_o/min(D_o/2, r + b_g/2000)", unit.None)
	face.Moment, face.Steel = radial, StripSteel(part, "bending_steel", "Steel for the radial moment", radial, design.Figure{})
	var percent float64
	s.Try(func() {
		percent = min(raftShearSteel, is456.Table19.SteelFor(s.Get("f_ck"), shear.Value/s.Get("d")/is456.SlabFactor(s.Part("")).Value))
	})
	if steel := math.Ceil(10 * percent * s.Get("d") * fan.Value); steel > max(face.Steel.Value, s.Get("A_min")) {
		face.Least = part.Value("shear_steel", "Steel at the face that gives the shear strength needed at $x_o$", "A_v", steel, unit.MM2PerM)
	}
	face.Widest, face.Where = 600*outerFace/r.Outer.Value, "radially at the bottom, measured at the girder's outer face"
	r.Bottom = face.Design(part)
	StripShear(part, &is456.Table19, shear, part.Bind("A_prov", r.Bottom.Area).Step("spread_steel", "Steel at $x_o$", "A_x = A_prov/k_x", unit.MM2PerM))

	part = s.Part("rings")
	rings := Face{Moment: ring, Steel: StripSteel(part, "bending_steel", "Steel for the ring moment", ring, design.Figure{}), Smallest: 10, Largest: 32,
		Where: "as rings at the bottom"}
	r.Rings = rings.Design(part)
	return max2(face.Steel, rings.Steel)
}

const raftShearSteel = 0.5 // per cent: past this, depth is the cheaper cure

// TrimHole lists the rings that put back the steel which the hole cuts from a square mesh. It has no mark if the raft
// is solid, or has ring bars.
func (r RaftBars) TrimHole(s *design.Sheet) record.Bar {
	if r.narrow() || r.Inner.Value == 0 {
		return record.Bar{}
	}
	s = r.open(s).Bind("A_s", r.Bottom.Area).BarsFrom("")
	s.Heading("Rings round the hole")
	rings := Counted{Need: s.Step("cut_steel", "Half the bottom steel that the hole cuts", "A_t = A_s*D_i/2", unit.MM2), Largest: 32,
		Where: "as rings round the hole, side by side on the bottom mesh"}.Choose(s)
	bars := rings.Bars("rings round the hole", 1)
	bars.Spacing = min(100, math.Floor(500*(r.Outer.Value-r.Inner.Value-0.4)/rings.Count.Value))
	first := r.Inner.Value + 2*holeRingInset
	last := first + 2*(rings.Count.Value-1)*bars.Spacing/1000
	return s.Bar(bars.Ring((first+last)/2).Varying(first, last))
}

const holeRingInset = 0.1 // m, from the hole's edge to the first ring

// HoleRings gives the radii of the first and last rings of TrimHole, in m.
func (r RaftBars) HoleRings(rings record.Bar) (first, last float64) {
	first = r.Inner.Value/2 + holeRingInset
	return first, rings.Legs[0] - first
}
