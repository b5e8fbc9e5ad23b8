package members

import (
	"math"

	"structbook/calc/internal/analysis/plate"
	"structbook/calc/internal/design"
	"structbook/calc/internal/unit"
)

func (r RoundRaft) plate() plate.Annulus {
	return plate.Annulus{Outer: r.Outer.Value / 2, Inner: r.Inner.Value / 2, Support: r.Circle.Value}
}

// faces gives the radii of the rib's two faces.
func (r RoundRaft) faces() (inner, outer float64) {
	rib := r.RibWidth.Value / 2000
	return max(r.Inner.Value/2, r.Circle.Value-rib), min(r.Outer.Value/2, r.Circle.Value+rib)
}

// PlateFactors are the moments in m2 that a unit even pressure gives; they stretch the bottom.
type PlateFactors struct{ Radial, AtHole, Ring, Top design.Figure }

// Plate solves the raft for an even pressure.
func (r RoundRaft) Plate(s *design.Sheet) PlateFactors {
	s.Say("The slab is a thin plate with free edges, held down on the girder's centre line. The closed-form solution gives its moments " +
		"for a unit even pressure. A positive moment stretches the bottom.")
	solved := r.plate()
	innerFace, outerFace := r.faces()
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

// Tilt gives the sheet the plate's factors for overturning: the radial and ring moments m_a and m_b, and the shears
// v_o and v_i at the sheet's radii x_o and x_i.
func (r RoundRaft) Tilt(s *design.Sheet) {
	s.Say("Overturning adds a pressure that varies in a straight line across the raft. These factors are the plate's closed-form " +
		"solution for a unit pressure at the edge.")
	solved := r.plate()
	inner, outer := r.faces()
	s.Value("tilt_moment", "Radial moment, at the worse face of the support", "m_a", max(solved.Tilted(inner).Radial, solved.Tilted(outer).Radial, 0), unit.M2)
	s.Value("tilt_ring_moment", "Ring moment, at its greatest", "m_b", solved.TiltedRing(), unit.M2)
	s.Value("tilt_outer_shear", "Shear at the outer section", "v_o", math.Abs(solved.Tilted(s.Get("x_o")).Shear), unit.M)
	s.Value("tilt_inner_shear", "Shear at the inner section", "v_i", math.Abs(solved.Tilted(s.Get("x_i")).Shear), unit.M)
}

// shearFactors gives the sheet, which has d, the shears u_o and u_i for a unit even pressure, and the factors of Tilt.
func (r RoundRaft) shearFactors(s *design.Sheet) {
	s.Step("outer_section", "Radius at $d$ outside the rib", "x_o = min(D_o/2, r + (b_g/2 + d)/1000)", unit.M)
	s.Step("inner_section", "Radius at $d$ inside the rib", "x_i = max(D_i/2, 0.01, r - (b_g/2 + d)/1000)", unit.M)
	s.Step("even_outer_shear", "Shear at the outer section, for a unit even pressure", "u_o = (D_o^2/4 - x_o^2)/(2*x_o)", unit.M)
	s.Step("even_inner_shear", "The same at the inner section", "u_i = (x_i^2 - D_i^2/4)/(2*x_i)", unit.M)
	r.Tilt(s)
}
