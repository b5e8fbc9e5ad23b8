package members

import (
	"structbook/calc/internal/design"
	"structbook/calc/internal/unit"
)

// RingActions are those of a ring beam under an even load on evenly spaced supports. They are factored if the load is.
type RingActions struct {
	Support, Span, Torsion design.Figure // kN.m
	Shear, ShearAtTorsion  design.Figure // at a support's centre, and where the torsion peaks
}

// RingBeamActions works them from the whole load, the radius of the centre line and the number of supports. Their ids
// are moment_support, moment_midspan, torsion, shear_support and shear_at_torsion.
func RingBeamActions(sheet *design.Sheet, load, radius, supports design.Figure) (a RingActions) {
	s := sheet.Part("").Bind("W", load).Bind("r", radius).Bind("n", supports)
	s.Step("half_angle", "Half the angle between supports", "beta = 180/n", unit.Deg)
	s.Step("moment_unit", "Load times radius, for each radian", "M_0 = W*r/(2*pi)", unit.KNm)
	a.Support = s.Step("moment_support", "Moment at a support", "M_sup = M_0*(1 - pi/(n*tan(beta)))", unit.KNm)
	a.Span = s.Step("moment_midspan", "Moment at mid-span", "M_mid = M_0*(pi/(n*sin(beta)) - 1)", unit.KNm)
	s.Step("torsion_angle", "The torsion peaks this far from mid-span", "psi = acos(n*sin(beta)/pi)", unit.Deg)
	a.Torsion = s.Step("torsion", "Greatest torsion", "T_r = M_0*pi*(sin(psi)/(n*sin(beta)) - psi/180)", unit.KNm)
	a.Shear = s.Step("shear_support", "Shear at a support", "V_sup = W/(2*n)", unit.KN)
	a.ShearAtTorsion = s.Step("shear_at_torsion", "Shear at the greatest torsion", "V_T = V_sup*psi/beta", unit.KN)
	return a
}

// FaceShear works the shear to design for with the torsion: that at the face of a support of a width in mm, and no
// less than where the torsion peaks.
func (a RingActions) FaceShear(sheet *design.Sheet, radius, supports, width design.Figure) design.Figure {
	s := sheet.Part("").Bind("V_sup", a.Shear).Bind("V_T", a.ShearAtTorsion).Bind("r", radius).Bind("n", supports).Bind("c", width)
	return s.Step("shear_face", "Shear at the face of a support", "V_f = max(V_T, V_sup*(1 - n*c/(2000*pi*r)))", unit.KN)
}
