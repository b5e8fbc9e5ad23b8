package is1893

import (
	"structbook/calc/internal/design"
	"structbook/calc/internal/unit"
)

// Liquid is the contents of a tank.
type Liquid struct {
	Weight      design.Figure // kN; with none, only the wave is worked
	Depth       design.Figure // m
	Length      design.Figure // m: the inside diameter, or the inside length along the shaking
	Rectangular bool
}

// Masses is the two-mass model of a liquid. Heights are above the floor.
type Masses struct {
	Impulsive, Convective             design.Figure // kN
	ImpulsiveHeight, ConvectiveHeight design.Figure // for the wall
	ImpulsiveLever, ConvectiveLever   design.Figure // with the pressure on the floor: for overturning and staging
	Period                            design.Figure // of sloshing: <part>.period_convective
	Coefficient                       design.Figure // of the convective mass
	Sloshing                          design.Figure // m
}

// Masses works the model, in a part of its own such as Part("seismic").
func (l Liquid) Masses(sheet *design.Sheet) (m Masses) {
	s := sheet.Part("").Bind("h", l.Depth).Bind("D", l.Length)
	wave, convective := "x_c = 3.68*h/D", "W_c = 0.23*W_l*D/h*tanh(x_c)"
	if l.Rectangular {
		wave, convective = "x_c = 3.16*h/D", "W_c = 0.264*W_l*D/h*tanh(x_c)"
	}
	s.Step("convective_parameter", "Shape term of the convective mass", wave, unit.None)
	if l.Weight.Exists() {
		m = weights(s.Bind("W_l", l.Weight), convective)
	}
	m.Period = s.Step("period_convective", "Period of sloshing", "T_c = 2*pi*sqrt(h/(9.81*x_c*tanh(x_c)))", unit.S).Cite("IS 1893-2 4.3.2")
	Spectrum(s, "convective_spectrum", m.Period)
	m.Coefficient = s.Step("convective_coefficient", "Coefficient at 0.5 % damping", "A_c = Z/2*(I/R)*1.75*S_a", unit.None).Cite("IS 1893-2 4.5")
	m.Sloshing = s.Step("sloshing_height", "Height of the wave", "d_max = A_c*R*D/2", unit.M).Cite("IS 1893-2 4.11")
	return m
}

func weights(s *design.Sheet, convective string) (m Masses) {
	const clause = "IS 1893-2 4.2"
	s.Step("impulsive_parameter", "Shape term of the impulsive mass", "x_i = 0.866*D/h", unit.None)
	m.Impulsive = s.Step("impulsive_weight", "Liquid that moves with the tank", "W_i = W_l*tanh(x_i)/x_i", unit.KN).Cite(clause)
	m.Convective = s.Step("convective_weight", "Liquid that sloshes", convective, unit.KN).Cite(clause)
	m.ImpulsiveHeight = s.Step("impulsive_height", "Height of $W_i$", "h_i = if(h/D <= 0.75, 0.375*h, 0.5*h - 0.09375*D)", unit.M)
	m.ImpulsiveLever = s.Step("impulsive_lever", "The same, with the floor's pressure",
		"h'_i = if(h/D <= 1.33, h*(x_i/(2*tanh(x_i)) - 0.125), 0.45*h)", unit.M)
	m.ConvectiveHeight = s.Step("convective_height", "Height of $W_c$", "h_c = h*(1 - (cosh(x_c) - 1)/(x_c*sinh(x_c)))", unit.M)
	m.ConvectiveLever = s.Step("convective_lever", "The same, with the floor's pressure", "h'_c = h*(1 - (cosh(x_c) - 2.01)/(x_c*sinh(x_c)))", unit.M)
	return m
}

// WallPressure works the greatest pressure that an earthquake adds on a wall: the impulsive part and the wall's own
// inertia at the foot, the convective part at the top, and the vertical shaking. It reads gamma_w and gamma_c.
func (l Liquid) WallPressure(sheet *design.Sheet, m Masses, impulsiveCoefficient, thickness design.Figure) design.Figure {
	const clause = "IS 1893-2 4.9"
	s := sheet.Part("").Bind("h", l.Depth).Bind("D", l.Length).Bind("A_h", impulsiveCoefficient).Bind("A_c", m.Coefficient).Bind("t", thickness)
	s.Step("impulsive_pressure", "Impulsive pressure and the wall's inertia",
		"p_i = A_h*(0.866*tanh(0.866*D/h)*gamma_w*h + gamma_c*t/1000)", unit.KNPerM2).Cite(clause)
	convective := "p_c = 0.375*A_c*gamma_w*D"
	if l.Rectangular {
		convective = "p_c = 0.4165*A_c*gamma_w*D"
	}
	s.Step("convective_pressure", "Convective pressure", convective, unit.KNPerM2).Cite(clause)
	s.Step("vertical_pressure", "From vertical shaking", "p_v = 2/3*(Z/2)*(I/R)*2.5*gamma_w*h", unit.KNPerM2).Cite("IS 1893-2 4.10")
	return s.Step("wall_pressure", "Added pressure on the wall", "p_e = sqrt(p_i^2 + p_c^2 + p_v^2)", unit.KNPerM2)
}
