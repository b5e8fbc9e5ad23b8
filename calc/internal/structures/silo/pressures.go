package silo

import (
	"structbook/calc/internal/codes/is4995"
	"structbook/calc/internal/design"
	"structbook/calc/internal/unit"
)

// state is the material's pressures at one depth: on the wall, on a level plane, and the friction that a metre of the
// wall has gathered.
type state struct{ horizontal, vertical, friction design.Figure }

// pressures holds the parts that have the constants of the three states.
type pressures struct {
	airy                      bool
	theory, filling, emptying *design.Sheet
}

func constants(s *design.Sheet) pressures {
	p := pressures{airy: s.Choice("theory") == "airy", theory: s.Part("theory"), filling: s.Part("filling"), emptying: s.Part("emptying")}
	s.Step("silo.hydraulic_radius", "Hydraulic radius", "R_h = D/4", unit.M)
	s.Derive("wall_friction_coefficient", "Friction on the wall", "mu' = tan(0.75*phi)")
	if s.Get("mu'") > s.Eval("tan(phi)") {
		s.Warn("The wall friction is above tan φ: the material would shear before it slid on the wall, so the theory's pressure is too low.")
	}
	p.theory.Bind("mu_w", s.Ref("mu'")).Bind("K", s.Step("material.pressure_ratio", "Pressure ratio", "n_p = (1 - sin(phi))/(1 + sin(phi))", unit.None))
	if p.airy {
		p.theory.Step("internal_friction", "Internal friction", "mu = tan(phi)", unit.None)
		p.theory.Step("friction_sum", "Sum of the frictions", "S = mu + mu'", unit.None)
		p.theory.Step("secant", "Secant of the repose", "r_a = sqrt(1 + mu^2)", unit.None)
		p.theory.Step("shallow_depth", "Depth to which the wedge reaches the surface", "z_0 = D*(mu + r_a*sqrt(mu/S))", unit.M)
	}
	s.Heading("Filling, by IS 4995")
	is4995.Filling.Constants(p.filling)
	s.Heading("Emptying, by IS 4995")
	is4995.Emptying.Constants(p.emptying)
	return p
}

// ids names the figures of a state. With no dot, they take the name of its part.
type ids struct{ horizontal, vertical, friction string }

var usual = ids{"horizontal_pressure", "vertical_pressure", "friction_load"}

func janssen(constants *design.Sheet, depth design.Figure, id ids) state {
	s := constants.Part("").Bind("z", depth)
	return state{
		s.Step(id.horizontal, "Horizontal pressure", "p_h = "+is4995.Janssen, unit.KNPerM2),
		s.Step(id.vertical, "Vertical pressure", "p_v = p_h/K", unit.KNPerM2),
		s.Step(id.friction, "Friction load on the wall", "F = R_h*(w*z - p_v)", unit.KNPerM),
	}
}

// byTheory works the state by the theory that the user chose.
func (p pressures) byTheory(depth design.Figure, id ids) (at state) {
	if !p.airy {
		return janssen(p.theory, depth, id)
	}
	s := p.theory.Part("").Bind("z", depth)
	s.Step(id.horizontal+"_term", "Term for a deep bin", "u = sqrt(max(0, 2*z*S/D + 1 - mu*mu'))", unit.None)
	at.horizontal = s.Step(id.horizontal, "Horizontal pressure", "p_h = if(z <= z_0, w*z/(sqrt(mu*S) + r_a)^2, w*D/S*(1 - r_a/u))", unit.KNPerM2)
	at.vertical = s.Step(id.vertical, "Vertical pressure", "p_v = p_h/K", unit.KNPerM2)
	s.Step(id.friction+"_thrust", "Thrust on the wall down to there", "P = if(z <= z_0, p_h*z/2, w*D^2/2*((u - r_a)/S)^2)", unit.KNPerM)
	at.friction = s.Step(id.friction, "Friction load on the wall", "F = min(mu'*P, w*z*R_h)", unit.KNPerM)
	return at
}

// greatest works one of the design values, from that figure of the three states.
func greatest(sheet *design.Sheet, id, label, symbol, forceUnit string, theory, filling, emptying design.Figure) design.Figure {
	return sheet.Part("").Bind("x_1", theory).Bind("x_2", filling).Bind("x_3", emptying).Step(id, label, symbol+" = max(x_1, x_2, x_3)", forceUnit)
}

// horizontal works the design pressure on the wall at a depth.
func (p pressures) horizontal(s *design.Sheet, id string, depth design.Figure, theory ids) design.Figure {
	byTheory := p.byTheory(depth, theory)
	filling := p.filling.Part("").Bind("z", depth).Step("mid_horizontal_pressure", "Horizontal pressure while filling", "p_h = "+is4995.Janssen, unit.KNPerM2)
	emptying := p.emptying.Part("").Bind("z", depth).Step("mid_horizontal_pressure", "Horizontal pressure while emptying", "p_h = "+is4995.Janssen, unit.KNPerM2)
	return greatest(s, id, "Design pressure: the greatest of the three", "p_d", unit.KNPerM2, byTheory.horizontal, filling, emptying)
}

// atFoot works the three states at the foot of the wall, and leaves the design values on the sheet as p_d, q_d and F_d,
// with the friction while filling as F_f.
func (p pressures) atFoot(s *design.Sheet) {
	foot := s.Ref("H")
	if p.airy {
		s.Heading("At the foot, by Airy's theory")
	} else {
		s.Heading("At the foot, by Janssen's theory")
	}
	theory := p.byTheory(foot, ids{"wall.horizontal_pressure", "material.vertical_pressure", "wall.friction_load"})
	s.Bind("p_h", theory.horizontal).Part("").Bind("p_v", theory.vertical).
		Step("material.equivalent_depth", "Depth of material that the vertical pressure stands for", "z_e = p_v/w", unit.M)
	s.Heading("At the foot, while filling")
	filling := janssen(p.filling, foot, usual)
	s.Bind("F_f", filling.friction)
	s.Heading("At the foot, while emptying")
	emptying := janssen(p.emptying, foot, usual)
	s.Heading("Design values: the greatest of the theory (1), filling (2) and emptying (3)")
	greatest(s, "wall.design_pressure", "Horizontal pressure", "p_d", unit.KNPerM2, theory.horizontal, filling.horizontal, emptying.horizontal).BindIn(s, "p_d")
	greatest(s, "material.design_vertical_pressure", "Vertical pressure", "q_d", unit.KNPerM2, theory.vertical, filling.vertical, emptying.vertical).BindIn(s, "q_d")
	greatest(s, "wall.design_friction_load", "Friction load", "F_d", unit.KNPerM, theory.friction, filling.friction, emptying.friction).BindIn(s, "F_d")
}
