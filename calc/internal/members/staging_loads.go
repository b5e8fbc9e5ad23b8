package members

import (
	"fmt"
	"math"
	"slices"

	"structbook/calc/internal/analysis/frame"
	"structbook/calc/internal/codes/is1893"
	"structbook/calc/internal/design"
	"structbook/calc/internal/unit"
)

func (f *Stand) frame(s *design.Sheet, rigid bool) *stagingModel {
	modulus := 1000 * s.Get("E_c")
	shape := stagingShape{columns: int(f.Columns.Value), radius: f.Radius.Value, master: s.Get("z_c"), levels: append(slices.Clone(f.Levels), f.Top.Value),
		column: frame.Circle(modulus, s.Get("d_c")/1000), brace: frame.Rectangle(modulus, s.Get("b_b")/1000, s.Get("d_b")/1000)}
	if f.Spokes != nil {
		shape.spokes, shape.beam = true, frame.Rectangle(modulus, f.Spokes.Width, f.Spokes.Depth)
	}
	model, err := shape.build(rigid)
	if err != nil {
		s.Unbuildable(err.Error())
	}
	return model
}

func (f *Stand) stiffness(s *design.Sheet) {
	s.Say("The staging is solved as a linear space frame, with gross sections on centre lines and the columns fixed at $z$ = 0. " +
		"Under side loads the container is a rigid body. A test load of 10 kN at its centre of mass gives the stiffness.")
	f.model = f.frame(s, true)
	var load frame.Load
	f.model.push(&load, 10, f.model.master, 0)
	test, part := f.model.solver.Solve(&load), s.Part("staging")
	part.Value("test_deflection", "Sway under the test load, from the frame", "delta_t", 1000*test.Movement(f.model.body)[0], unit.MM)
	outer := test.Forces(f.model.kinds[outerColumn][0], 0)
	part.Value("test_axial", "Thrust at the foot of the leading column", "N_t", outer.Axial, unit.KN)
	part.Value("test_outer_moment", "Moment there", "M_t", math.Abs(outer.My), unit.KNm)
	if f.Spokes != nil {
		centre := test.Forces(f.model.kinds[centreColumn][0], 0)
		part.Value("test_centre_moment", "Moment at the foot of the centre column", "M_tc", math.Abs(centre.My), unit.KNm)
		part.Value("test_centre_shear", "Shear there", "V_tc", math.Abs(centre.Vz), unit.KN)
	}
	part.Step("stiffness", "Side stiffness", "K_s = 10*1000/delta_t", unit.KNPerM).BindIn(s, "K_s")
}

// sideways solves a lateral load towards a column, and midway between two.
func (f *Stand) sideways(kind stagingCase, add func(load *frame.Load, angle float64)) {
	for _, degrees := range [2]float64{0, 180 / f.Columns.Value} {
		var load frame.Load
		add(&load, degrees*math.Pi/180)
		c := f.model.solve(fmt.Sprintf("%s at %.3g°", kind.name, degrees), &load)
		c.full, c.empty, c.seismic = kind.full, kind.empty, kind.seismic
		f.lateral = append(f.lateral, c)
	}
}

func (f *Stand) wind(sheet *design.Sheet) {
	s := sheet.Part("wind").Bind("p_z", f.WindPressure).Bind("A_w", f.WindArea).Bind("z_w", f.WindLevel)
	s.Heading("Wind")
	if f.RoundCoefficient.Exists() {
		s.Bind("C_f", f.RoundCoefficient)
	} else {
		s.Value("column_coefficient", "Force coefficient of a round column", "C_f", 0.7, unit.None)
	}
	container := s.Step("container_force", "On the container", "F_t = p_z*A_w", unit.KN).Value
	under := s.Value("column_top", "Level to which the columns are exposed", "z_u", f.Top.Value-f.Head, unit.M).Value
	text, label := "w_c = p_z*C_f*n*d_c/1000", "On the columns, none sheltered"
	if f.Spokes != nil {
		text = "w_c = p_z*C_f*(n + 1)*d_c/1000"
	}
	if f.Stair != nil {
		s.Bind("A_s", f.Stair.WindArea)
		text, label = text+" + p_z*A_s/(z_u - z_g)", "On the columns and the stair, none sheltered"
	}
	perMetre := s.Step("column_load", label, text, unit.KNPerM).Value
	onBraces := s.Step("brace_force", "On one level of braces", "F_b = p_z*C_b*d_b/1000*2*r", unit.KN).Value

	levels, from := f.model.levels, f.Ground.Value
	forces := make([]float64, len(levels))
	var exposed, moment float64
	for i, z := range levels {
		to := under
		if i < len(f.Levels) {
			if to = min(under, max(from, (z+levels[i+1])/2)); z > f.Ground.Value {
				forces[i], exposed = onBraces, exposed+1
			}
		}
		forces[i], from = forces[i]+perMetre*(to-from), to
		moment += forces[i] * z
	}
	s.Value("exposed_levels", "Levels of braces above the ground", "n_e", exposed, unit.None)
	s.Step("base_shear", "Wind shear at the base", "V_w = F_t + w_c*(z_u - z_g) + n_e*F_b", unit.KN).BindIn(sheet, "V_w")
	if s.Recording() {
		var rows []design.Row
		for i, z := range levels {
			rows = append(rows, design.Row{design.Num(z), design.Num(forces[i]), design.Num(forces[i] * z)})
		}
		s.Table("Wind on the staging, each length of column going to the nearest level", []string{"Level z, m", "Force, kN", "Moment, kN.m"}, rows)
	}
	s.Value("staging_moment", "Sum of those moments", "M_ws", moment, unit.KNm)
	s.Step("base_moment", "Wind moment about $z$ = 0", "M_w = F_t*z_w + M_ws", unit.KNm).BindIn(sheet, "M_w")
	f.sideways(stagingCase{name: "wind", full: true, empty: true}, func(load *frame.Load, angle float64) {
		f.model.push(load, container, f.WindLevel.Value, angle)
		for i, force := range forces {
			shareAmong(load, f.model.nodes[i+1], force*math.Cos(angle), force*math.Sin(angle), 0)
		}
	})
	s.Value("sway", "Sway of the container, from the frame", "delta_w", 1000*f.lateral[0].Movement(f.model.body)[0], unit.MM)
	s.Check("stiff_enough", "Sway in the wind", "delta_w <= 1000*z_c/500", unit.MM, "IS 456 20.5").Grow(f.softer(s))
}

// softer names the size whose growth stiffens the frame more: a panel sways by the bending of its columns and of its
// braces, in the ratio of their flexibilities.
func (f *Stand) softer(s *design.Sheet) string {
	braceIsSofter := f.model.brace.Iy/s.Get("l_b") < 1.5*f.model.column.Iy/slices.Max(f.panels)
	if s.Given("column_diameter") && !s.Given("brace_depth") || braceIsSofter && s.Given("column_diameter") == s.Given("brace_depth") && s.Get("d_b") < 1.5*s.Get("d_c") {
		return "brace_depth"
	}
	return "column_diameter"
}

func (f *Stand) earthquake(sheet *design.Sheet) {
	s := sheet.Part("seismic")
	s.Heading("Earthquake: the two masses of the water")
	f.Masses = f.Liquid.Masses(s)
	s.Bind("W_i", f.Masses.Impulsive).Bind("W_c", f.Masses.Convective).Bind("h_i", f.Masses.ImpulsiveLever).
		Bind("h_c", f.Masses.ConvectiveLever).Bind("A_c", f.Masses.Coefficient)
	text := "W_m = W_e + W_s/3"
	if f.Stair != nil {
		sheet.Bind("S_d", f.Stair.Dead).Bind("S_l", f.Stair.Imposed)
		text = "W_m = W_e + (W_s + S_d)/3"
	}
	s.Step("structure_weight", "The container, with a third of the staging", text, unit.KN).Cite("IS 1893-2 4.2")
	shake := func(kind stagingCase, shear, moment design.Figure) {
		f.sideways(kind, func(load *frame.Load, angle float64) {
			f.model.push(load, shear.Value, moment.Value/shear.Value, angle)
		})
	}

	s.Heading("Earthquake, tank full")
	period := s.Step("period_full", "Period", "T_i = 2*pi*sqrt((W_m + W_i)/(9.81*K_s))", unit.S).Cite("IS 1893-2 4.3.1")
	f.FullCoefficient = is1893.Coefficient(s.Part("full"), period).BindIn(s, "A_h")
	shear := s.Step("base_shear_full", "Base shear", "V_1 = sqrt((A_h*(W_m + W_i))^2 + (A_c*W_c)^2)", unit.KN).Cite("IS 1893-2 4.6").BindIn(sheet, "V_1")
	s.Step("impulsive_moment", "Impulsive moment about $z$ = 0", "M_i = A_h*(W_m*z_c + W_i*(z_f + h_i))", unit.KNm)
	shake(stagingCase{name: "earthquake (full)", full: true, seismic: true}, shear,
		s.Step("base_moment_full", "With the sloshing water's", "M_1 = sqrt(M_i^2 + (A_c*W_c*(z_f + h_c))^2)", unit.KNm).
			Cite("IS 1893-2 4.7").BindIn(sheet, "M_1"))
	if period.Value > 1 {
		s.Warn("The staging's period is over 1 s, so IS 875-3 asks for a check of gusts, which is not made here.")
	}

	s.Heading("Earthquake, tank empty")
	is1893.Coefficient(s.Part("empty"), s.Step("period_empty", "Period", "T_0 = 2*pi*sqrt(W_m/(9.81*K_s))", unit.S)).BindIn(s, "A_h")
	shake(stagingCase{name: "earthquake (empty)", empty: true, seismic: true},
		s.Step("base_shear_empty", "Base shear", "V_0 = A_h*W_m", unit.KN).BindIn(sheet, "V_0"),
		s.Step("base_moment_empty", "Moment about $z$ = 0", "M_0 = V_0*z_c", unit.KNm).BindIn(sheet, "M_0"))
}

func (f *Stand) overturning(sheet *design.Sheet) {
	s := sheet.Part("lateral").Bind("z_b", f.Footing)
	s.Heading("The worse of wind and earthquake, which never act together")
	f.FullShear = s.Step("shear_full", "Side force, full", "V_f = max(V_w, V_1)", unit.KN)
	f.FullMoment = s.Step("moment_full", "Moment at the foundation's underside, full", "M_f = max(M_w + V_w*z_b, M_1 + V_1*z_b)", unit.KNm)
	f.EmptyShear = s.Step("shear_empty", "Side force, empty", "V_e = max(V_w, V_0)", unit.KN)
	f.EmptyMoment = s.Step("moment_empty", "Moment at the foundation's underside, empty", "M_e = max(M_w + V_w*z_b, M_0 + V_0*z_b)", unit.KNm)
}

func (f *Stand) solveGravity(s *design.Sheet) {
	model, spokes, stair := f.model, Spokes{}, StagingStair{}
	if f.Spokes != nil {
		s.Say("Gravity acts on the bare frame with its floor beams, so that they share the load between the centre and the outer columns.")
		model, spokes = f.frame(s, false), *f.Spokes
	}
	if f.Stair != nil {
		stair = *f.Stair
	}
	var dead, water, imposed frame.Load
	f.FloorBeam.Rim = model.container(&dead, f.Empty.Value, spokes.Dead) + model.container(&water, f.Water.Value, spokes.Water) +
		model.container(&imposed, f.Imposed.Value, spokes.Imposed)
	model.ownWeight(&dead, s.Get("gamma_c"))
	above := slices.Concat(model.nodes[1:]...)
	shareAmong(&dead, above, 0, 0, -stair.Dead.Value)
	shareAmong(&imposed, above, 0, 0, -stair.Imposed.Value)
	f.gravity = [3]stagingCase{model.solve("dead load, DL", &dead), model.solve("water, FL", &water), model.solve("imposed load, IL", &imposed)}
	if f.Spokes != nil {
		f.floorBeam(s.Part("floor_beam"), model.kinds[floorBeam][0])
	}
}

func (f *Stand) floorBeam(s *design.Sheet, beam int) {
	at := func(share float64) (sum frame.Forces) {
		for i := range f.gravity {
			sum = sum.Plus(1, f.gravity[i].Forces(beam, share))
		}
		return sum
	}
	var sagging float64
	for i := range 41 {
		sagging = max(sagging, at(float64(i)/40).My)
	}
	f.FloorBeam.Centre = s.Value("centre_moment", "Floor beam, in service: hogging at the centre column", "M_c", max(0, -at(0).My), unit.KNm)
	f.FloorBeam.Outer = s.Value("outer_moment", "Hogging at an outer column", "M_o", max(0, -at(1).My), unit.KNm)
	f.FloorBeam.Span = s.Value("span_moment", "Greatest sagging", "M_s", sagging, unit.KNm)
	f.FloorBeam.Shear = s.Value("service_shear", "Greatest shear", "V_s", max(math.Abs(at(0).Vz), math.Abs(at(1).Vz)), unit.KN)
}
