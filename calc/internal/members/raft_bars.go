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
	work(s, BarToAllow(s, 10, func(diameter float64) float64 { return work(s.Part(""), diameter) }))
}

// RaftRules is what a hand calculation asks of a raft's bars, besides the plate's solution.
type RaftRules struct {
	Radial design.Figure // kN.m/m in service: the least radial moment; it may be none
	Ring   design.Figure // the least ring moment; it may be none
	Half   bool          // the top has at least half the steel that bending asks of the bottom
}

// chooseBottom chooses the bottom bars, and gives the most steel that bending needs. The sheet has the pressures q_u and
// Delta_u, the plate's factors m_r and m_t, and the load factor f if there are rules.
func (r *RaftBars) chooseBottom(s *design.Sheet, cover design.Figure, rules RaftRules) (bending design.Figure) {
	MeshDepth(s, r.Thickness, cover, func(s *design.Sheet) float64 {
		bending = r.bottom(s, rules)
		return max(r.Bottom.Diameter.Value, r.Rings.Diameter.Value)
	})
	return bending
}

func (r *RaftBars) bottom(s *design.Sheet, rules RaftRules) design.Figure {
	r.shearFactors(s)
	s.Step("outer_shear", "Factored shear outside the girder", "V_o = q_u*u_o + Delta_u*v_o", unit.KNPerM)
	s.Step("inner_shear", "Inside it", "V_i = q_u*u_i + Delta_u*v_i", unit.KNPerM)
	shear := s.Step("shear", "The greater shear", "V_u = max(V_o, V_i)", unit.KNPerM)
	moment := func(id, label, symbol, plate, hand string, rule design.Figure) design.Figure {
		if rule.Exists() {
			s.Bind(hand, rule)
			plate = "max(" + plate + ", f*" + hand + ")"
		}
		return s.Step(id, label, symbol+" = "+plate, unit.KNmPerM)
	}
	radial := moment("factored_radial", "Factored radial moment", "M_ru", "q_u*m_r + Delta_u*m_a", "M_r", rules.Radial)
	ring := moment("factored_ring", "Factored ring moment", "M_tu", "q_u*m_t + Delta_u*m_b", "M_t", rules.Ring)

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
	percent := min(raftShearSteel, is456.Table19.SlabSteelFor(s, shear.Value))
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
