package is802

import (
	"structbook/calc/internal/codes/sections"
	"structbook/calc/internal/design"
	"structbook/calc/internal/unit"
)

// Class is the duty of a member, which sets its effective length, its limits and how it is bolted.
type Class struct {
	effective           string  // KL/r from L/r
	limit               float64 // of KL/r
	longest             float64 // L/r that just meets it
	flange, thickness   float64 // the least, mm
	bolts               string
	bothFlanges, pushed bool
}

const (
	plain    = "lambda_e = lambda"
	twoBolts = "n_b = max(2, up(max(C, U)/R_b, 1))"
)

// The classes.
var (
	Leg       = &Class{plain, 120, 120, 50, 5, "n_b = max(4, up(max(C, U)/R_b, 2))", true, true}
	ArmStrut  = &Class{"lambda_e = if(lambda <= 120, 30 + 0.75*lambda, lambda)", 120, 120, 50, 5, twoBolts, false, true}
	Bracing   = &Class{"lambda_e = if(lambda <= 120, 60 + 0.5*lambda, 46.2 + 0.615*lambda)", 200, 250.1, 45, 4, twoBolts, false, true}
	Redundant = &Class{plain, 250, 250, 45, 4, "n_b = max(1, up(max(C, U)/R_b, 1))", false, true}
	Tie       = &Class{plain, 400, 400, 45, 4, twoBolts, false, false}
)

// Member is an angle in a tower. Its sheet must have the yield stress F_y and the ultimate stress F_u.
type Member struct {
	Class        *Class
	Thrust, Pull design.Figure // kN, ultimate; neither is negative
	Free         design.Figure // m between holds, for buckling about the weakest axis
	FreeAcross   float64       // m, for buckling out of its face, where that is longer; else 0
	Trodden      float64       // m between supports, if it is level enough to stand on; else 0
}

// Strength is what Verify found.
type Strength struct {
	Slenderness         float64 // KL/r
	Thrust, Pull        float64 // capacities, kN; the second is the lesser of the net section's and block shear
	Bolts, BoltDiameter float64 // at each end
	BoltValue           float64 // kN for each
}

// Lightest gives the lightest angle that passes and has at least a mass in kg/m, or else the heaviest there is.
func (m Member) Lightest(s *design.Sheet, leastMass float64) (angle sections.Section, passes bool) {
	leastArea := 1000 * max(m.Thrust.Value, m.Pull.Value) / s.Get("F_y")
	for _, angle = range sections.Angles {
		hopeless := angle.Mass < leastMass || angle.Area < leastArea || angle.Depth < m.Class.flange || angle.Web < m.Class.thickness ||
			1000*m.Free.Value > m.Class.longest*angle.RadiusV
		if !hopeless && s.Try(func() { m.Verify(s, angle) }) <= 1 {
			return angle, true
		}
	}
	return angle, false
}

// Verify checks an angle for slenderness, thrust, pull, block shear and a lineman's weight, and counts its bolts.
func (m Member) Verify(sheet *design.Sheet, angle sections.Section) (found Strength) {
	s := sheet.Part("")
	s.Take("design_thrust", "Greatest thrust, from the truss", "C", m.Thrust, unit.KN)
	s.Take("design_pull", "Greatest pull, from the truss", "U", m.Pull, unit.KN)
	s.Take("free_length", "Length between holds", "l_v", m.Free, unit.M)
	s.Value("flange", "Flange of the angle", "b", angle.Depth, unit.MM).Cite("IS 808")
	s.Value("thickness", "Its thickness", "t", angle.Web, unit.MM)
	s.Value("area", "Its area", "A", angle.Area, unit.MM2)
	s.Value("least_radius", "Its least radius of gyration", "r_v", angle.RadiusV, unit.MM)
	if angle.Depth < m.Class.flange || angle.Web < m.Class.thickness {
		s.Value("least_flange", "Least flange", "b_min", m.Class.flange, unit.MM)
		s.Value("least_thickness", "Least thickness", "t_min", m.Class.thickness, unit.MM)
		s.Check("least_size", "The angle is not too small", "max(b_min/b, t_min/t) <= 1", unit.None, Strengths).Grow()
	}
	found.Slenderness = m.slenderness(s, angle)
	if m.Class.pushed {
		found.Thrust = compression(s, angle)
	}
	m.bolts(s, &found)
	found.Pull = min(m.tension(s), m.tearing(s))
	if m.Trodden > 0 {
		s.Value("trodden_length", "Length that a lineman may stand on", "l_m", m.Trodden, unit.M)
		s.Value("modulus", "Least elastic modulus about a flange", "Z", angle.Iz/(angle.Depth-angle.Centroid), unit.MM3)
		s.Check("lineman", "It carries 1.5 kN at the middle", "1.5*l_m/4*10^6/Z <= F_y", unit.NPerMM2, Loads)
	}
	return found
}

func (m Member) slenderness(s *design.Sheet, angle sections.Section) float64 {
	text := "lambda = 1000*l_v/r_v"
	if m.FreeAcross > 0 {
		s.Value("length_across", "Length between holds out of its face", "l_z", m.FreeAcross, unit.M)
		s.Value("radius", "Radius of gyration about a flange", "r_z", angle.RadiusZ, unit.MM)
		text = "lambda = 1000*max(l_v/r_v, l_z/r_z)"
	}
	ratio := s.Step("slenderness", "Slenderness", text, unit.None)
	if m.Class.effective != plain {
		ratio = s.Step("effective_slenderness", "Effective slenderness", m.Class.effective, unit.None).Cite(Strengths)
	}
	s.Bind("lambda_e", ratio).Value("slenderness_limit", "Its limit for this member", "lambda_max", m.Class.limit, unit.None)
	s.Check("stocky", "It is not too slender", "lambda_e <= lambda_max", unit.None, Strengths).Grow()
	return ratio.Value
}

func compression(s *design.Sheet, angle sections.Section) float64 {
	s.Value("root_radius", "Root radius", "r_1", angle.RootRadius, unit.MM)
	s.Step("flat_ratio", "Flat width over thickness", "rho = (b - t - r_1)/t", unit.None)
	s.Check("flat", "The flange is not too thin", "rho <= 25", unit.None, Strengths).Grow()
	s.Step("crippling_stress", "Stress at which the flange yields or cripples",
		"F = if(rho <= 210/sqrt(F_y), F_y, if(rho <= 378/sqrt(F_y), (1.677 - 0.677*rho*sqrt(F_y)/210)*F_y, 65550/rho^2))", unit.NPerMM2).Cite(Strengths)
	bucklingStress(s)
	capacity := s.Step("capacity", "Strength in compression", "C_R = F_a*A/1000", unit.KN)
	s.Check("buckling", "It carries the thrust", "C <= C_R", unit.KN, Strengths)
	return capacity.Value
}

// bucklingStress works F_a, from the slenderness lambda_e and the stress F at which the section gives way.
func bucklingStress(s *design.Sheet) {
	s.Step("elastic_slenderness", "Slenderness at which buckling turns elastic", "C_c = pi*sqrt(2*200000/F)", unit.None)
	s.Step("buckling_stress", "Buckling stress",
		"F_a = if(lambda_e <= C_c, (1 - (lambda_e/C_c)^2/2)*F, pi^2*200000/lambda_e^2)", unit.NPerMM2).Cite(Strengths)
}

// The strength of a bolt of class 4.6 and diameter d_b, in kN. A brace bears on no more than the 5 mm of the thinnest leg.
const (
	braceBolt = "R_b = min(218*pi*d_b^2/4, 436*d_b*min(t, 5))/1000"

	// SingleShear and DoubleShear are for a bolt through a thickness t.
	DoubleShear = "R_b = min(2*218*pi*d_b^2/4, 436*d_b*t)/1000"
	SingleShear = "R_b = min(218*pi*d_b^2/4, 436*d_b*t)/1000"
)

func (m Member) bolts(s *design.Sheet, found *Strength) {
	const mostBolts = 12
	count := func(label, text string) {
		s.Value("bolt_diameter", "Bolts of class 4.6", "d_b", found.BoltDiameter, unit.MM)
		found.BoltValue = s.Step("bolt_value", label, text, unit.KN).Cite(Strengths).Value
		found.Bolts = s.Step("bolts", "Bolts at each end", m.Class.bolts, unit.None).Value
	}
	if found.BoltDiameter = 16; !m.Class.bothFlanges {
		count("One bolt, in single shear or bearing", braceBolt)
		return
	}
	for ; found.BoltDiameter < 24; found.BoltDiameter += 4 {
		if s.Try(func() { count("", DoubleShear) }); found.Bolts <= mostBolts {
			break
		}
	}
	count("One bolt of a splice, in double shear or bearing", DoubleShear)
}

func (m Member) tension(s *design.Sheet) float64 {
	text := "U_R = F_y*(A - 2*(d_b + 1.5)*t)/1000"
	if !m.Class.bothFlanges {
		s.Step("bolted_area", "Net area of the bolted flange", "A_1 = (b - t/2 - d_b - 1.5)*t", unit.MM2)
		s.Step("free_area", "Area of the other flange", "A_2 = (b - t/2)*t", unit.MM2)
		text = "U_R = F_y*(A_1 + A_2/(1 + 0.333*A_2/A_1))/1000"
	}
	capacity := s.Step("tension_capacity", "Strength in tension, on the net area", text, unit.KN).Cite(Strengths)
	s.Check("rupture", "It carries the pull", "U <= U_R", unit.KN, Strengths)
	return capacity.Value
}
