package circulartank

import (
	"math"

	"structbook/calc/formula"
	"structbook/calc/internal/analysis/shell"
	"structbook/calc/internal/codes/is3370"
	"structbook/calc/internal/codes/is456"
	"structbook/calc/internal/design"
	"structbook/calc/internal/members"
	"structbook/calc/internal/unit"
	"structbook/calc/record"
)

// Sizes in mm.
const (
	floorCover = 50 // clear, on the lean concrete and at the edge
	haunch     = 150
	kerbHeight = 200
	kerbGap    = 20
)

type jointBars struct {
	haunch, dowels, kerb, kerbRings record.Bar
	kerbWidth                       float64       // mm
	push                            design.Figure // on the kerb, in an earthquake
}

// designJoint designs the foot of the wall, and works the outward pull V_f that it puts on the floor.
func (t *tank) designJoint(root *design.Sheet) {
	root.Section("Joint of wall and floor")
	s := root.Part("joint").Member("Base joint", "J").Bind("V_0", t.wall.BaseShear)
	root.Bind("V_f", t.wall.BaseShear)
	t.joint = jointBars{}
	switch t.base {
	case shell.Fixed:
		mat := t.wall.InnerMat
		s.Provide("Cast the wall into the floor, on a kicker with a water bar. Provide a haunch of 150 × 150 mm, with diagonal bars like those of the water face.")
		t.joint.haunch = s.Bar(mat.Bars("across the haunch", mat.Round(math.Pi*s.Get("D"))).Bent(haunchBar(s), 0.2, 45))
		s.Measure(record.Concrete, "Haunch", "V_c = pi*(D - 0.1)*0.15^2/2")
	case shell.Hinged:
		s.Step("shear", "Shear across the joint, with an earthquake", "V_j = V_0 + V_e/(pi*r)", unit.KNPerM)
		need := s.Step("dowel_steel", "Dowels that clamp it, with a friction of 0.6", "A_d = V_j*1000/(0.6*sigma_st)", unit.MM2PerM)
		mat := members.Spaced{Need: need, Smallest: 12, Where: "as dowels on the wall's centre line"}.Choose(s)
		anchorage, down := is456.Anchorage(s, mat.Diameter.Value), intoFloor(s.Get("t_f"))
		t.joint.dowels = s.Bar(mat.Bars("dowels", mat.Round(s.Eval("pi*(D + t/1000)"))).Ell(min(anchorage, s.Get("H"))+down, max(0.15, anchorage-down)))
		s.Provide("Stop the wall's own bars above the joint. Provide a water bar in it, and sealant on the water face.")
	case shell.Sliding:
		s.Step("friction", "Friction in the joint, and no more than a hinge's shear", "V_f = min(0.5*N_v, V_0)", unit.KNPerM).BindIn(root, "V_f")
		s.Provide("Stand the wall on a sliding layer, with a water bar and sealant. No bar crosses the joint.")
		t.designKerb(s)
	}
}

// haunchBar gives the straight length of a diagonal bar, from the far face of the wall to the bottom of the floor.
func haunchBar(s *design.Sheet) float64 {
	return math.Sqrt2 * (s.Eval("t - c_w + t_f") - floorCover - 20 + haunch/2) / 1000
}

// intoFloor gives how far a bar can go down into a floor, in m, from its thickness in mm.
func intoFloor(thickness float64) float64 { return max(thickness-floorCover-20, thickness/2) / 1000 }

func (t *tank) designKerb(joint *design.Sheet) {
	joint.Heading("Kerb that holds the wall in an earthquake")
	t.joint.push = joint.Step("kerb_push", "Push of the wall, at its greatest round half the kerb", "V_k = 2*V_e/(pi*r)", unit.KNPerM)
	joint.Step("kerb_force", "Factored push", "V_u = 1.5*V_k", unit.KNPerM)
	moment := joint.Step("kerb_moment", "Moment at the root of a kerb 200 mm high", "M_u = V_u*0.2/2", unit.KNmPerM)
	var mat members.Mat
	var s *design.Sheet
	kerb := func(width float64) {
		s = joint.Part("kerb")
		members.OpenStrip(s, s.Value("width", "Width of the kerb", "b_k", width, unit.MM), s.Value("cover", "Cover to the centre of its bars", "c_k", floorCover, unit.MM))
		s.Check("shear_limit", "The kerb is wide enough for the push", "V_u/d <= tau_c_max/2", unit.NPerMM2, "IS 456 40.2.3.1")
		shear := s.Step("near_shear", "Shear to design for, as the push is only 100 mm from the root", "V_n = V_u*min(1, 100/(2*d))", unit.KNPerM).Cite("IS 456 40.5.1")
		mat = members.Face{Moment: moment, Shear: shear, ShearSteel: 0.25, Largest: 16, Where: "as closed links that go round the floor's bottom bars"}.Design(s)
	}
	t.joint.kerbWidth = joint.First(200, 25, 1500, kerb)
	kerb(t.joint.kerbWidth)
	diameter, leg := s.Eval("D + (2*t + b_k)/1000")+2*kerbGap/1000.0, (s.Get("t_f")+kerbHeight-80)/1000
	t.joint.kerb = s.Bar(mat.Bars("links of the kerb", mat.Round(math.Pi*diameter)).Link((t.joint.kerbWidth-80)/1000, leg))
	t.joint.kerbRings = s.Bar(design.Bar{Role: "rings of the kerb", Diameter: mat.Diameter.Value, Count: 4, Each: 4}.Ring(diameter))
	s.Provide("Leave a gap of 20 mm between the kerb and the wall, filled with a rubber pad.")
	s.Measure(record.Concrete, "Kerb", "V_c = pi*(D + (2*t + b_k + 40)/1000)*0.2*b_k/1000")
	s.Measure(record.Formwork, "Sides of the kerb", "A_f = pi*(D + (2*t + b_k + 40)/1000)*2*0.2")
}

type floorBars struct{ top, bottom, topEdge, bottomEdge record.Bar }

// widening names the projection as the cure for a high pressure, unless the water and the floor alone overload the soil.
func widening(s *design.Sheet) []string {
	if s.Eval("gamma_c*t_f/1000 + gamma_w*H") >= s.Get("q_a") {
		return nil
	}
	return []string{"floor_projection"}
}

func (t *tank) designFloor(root *design.Sheet) {
	root.Section("Floor")
	s := root.Part("floor").Member("Floor", "F").SizedBy("floor_thickness").BarsFrom("floor_bar_diameter")
	s.Fit(func() { t.bear(s) })
	t.wall.Toe = s.Get("e")
	root.Bind("r_f", s.Ref("r_f")).Bind("W_f", s.Ref("W_f"))

	s.Heading("Meshes")
	thickness := s.Ref("t_f")
	cover := s.Value("cover", "Cover to the centre of the bars", "c_f", min(floorCover+10, 0.4*thickness.Value), unit.MM)
	least := t.edition.LeastSteel(s, is3370.Panel{Thickness: thickness, Length: s.Step("length", "Diameter of the floor", "D_f = 2*r_f", unit.M), GroundSlab: true})
	s.Say("The shear at the wall's foot pulls the floor outward, and the meshes tie it.")
	quake := t.wall.QuakeShear
	if t.base == shell.Sliding {
		quake = t.joint.push
	}
	mesh := members.LiquidHoops{Thickness: thickness, Cover: cover, Tension: s.Ref("V_f"), Quake: quake, Where: "each way, top and bottom",
		Least: s.Bind("A_face", least.Face).Step("two_layers", "Least steel in two like layers", "A_min = 2*A_face", unit.MM2PerM)}.Design(s.Part("mesh"))
	across := s.Get("D_f") - 2*floorCover/1000.0
	t.floor = floorBars{top: members.Mesh(s, mesh, "top, each way", 1, across, 0), bottom: members.Mesh(s, mesh, "bottom, each way", 1, across, 0)}

	radial := func(mat members.Mat, role string, inside float64) record.Bar {
		length := s.Eval("e + t/1000") - floorCover/1000.0 + min(inside+is456.Anchorage(s, mat.Diameter.Value), 0.7*s.Get("r"))
		return s.Bar(mat.Bars(role, mat.Round(math.Pi*s.Get("D"))).Ell(formula.Up(length, 0.05), max(0.05, (thickness.Value-2*cover.Value)/1000)))
	}
	s.Heading("Edge, as the wall's footing")
	edge := members.LiquidFace{Thickness: thickness, Cover: cover, Least: least.Face, Dry: true, Secondary: true, Where: "radially at the bottom, under the wall",
		Moment: s.Step("edge_moment", "Moment at the wall's face", "M = p*e^2/2", unit.KNmPerM),
		Shear:  s.Step("edge_shear", "Shear there", "V = p*e", unit.KNPerM)}
	t.floor.bottomEdge = radial(edge.Design(s.Part("footing")), "radial, bottom", s.Get("e"))
	const onTop, reach = "radially at the top, under the wall", "l_m = 2*sqrt(M_0/(gamma_w*H + gamma_c*t_f/1000))"
	switch t.base {
	case shell.Sliding:
		s.Heading("Edge, for the push on the kerb, by limit state")
		kerb := s.Part("kerb").Bind("V_k", t.joint.push)
		members.OpenStrip(kerb, thickness, cover)
		mat := members.Face{Secondary: true, Where: onTop, Tension: kerb.Step("tension", "Factored tension", "T_u = 1.5*(V_k + V_f)", unit.KNPerM),
			Moment: kerb.Step("moment", "Factored moment", "M_0 = 1.5*(V_k*(0.1 + t_f/2000) + V_f*t_f/2000)", unit.KNmPerM)}.Design(kerb)
		t.floor.topEdge = radial(mat, "radial, top", kerb.Step("reach", "Length of floor that the moment bends", reach, unit.M).Value)
	case shell.Fixed:
		s.Heading("Edge, for the moment at the wall's foot")
		fixing := s.Part("fixing").Bind("M_0", t.wall.BaseMoment)
		mat := members.LiquidFace{Thickness: thickness, Cover: cover, Least: least.Face, Secondary: true, Where: onTop,
			Moment: t.wall.BaseMoment, QuakeMoment: t.wall.QuakeMoment, Tension: s.Ref("V_f")}.Design(fixing)
		t.floor.topEdge = radial(mat, "radial, top", fixing.Step("reach", "Length of floor that the moment bends", reach, unit.M).Value)
	}
	s.Provide("Lay the floor on a sliding sheet over 100 mm of lean concrete.")
	s.Measure(record.Excavation, "Bed for the floor, with working room", "V_e = pi*(r_f + 0.3)^2*(t_f/1000 + 0.1)")
	s.Measure(record.LeanConcrete, "100 mm under the floor", "V_l = 0.1*pi*(r_f + 0.1)^2")
	s.Measure(record.Concrete, "Floor", "V_c = pi*r_f^2*t_f/1000")
	s.Measure(record.Formwork, "Edge of the floor", "A_f = 2*pi*r_f*t_f/1000")
}

// bear sizes the projection, and checks the soil under the whole floor and under the wall.
func (t *tank) bear(s *design.Sheet) {
	s.Size("floor_projection", max(0.3, formula.Up(t.wall.ToeNeeded(), 0.05)), 0.05)
	if t.base == shell.Sliding {
		s.Value("kerb_room", "Width of the kerb and its gap", "e_k", (t.joint.kerbWidth+kerbGap)/1000, unit.M)
		s.Check("kerb_fits", "The kerb stands on the floor", "e_k <= e", unit.M, "").Grow("floor_projection").Rule()
	}
	s.Step("radius", "Radius of the floor", "r_f = r + t/1000 + e", unit.M)
	s.Step("weight", "Its weight", "W_f = gamma_c*pi*r_f^2*t_f/1000", unit.KN)
	s.Step("total_load", "Load on the soil", "P = W + gamma_w*pi*r^2*H + W_f", unit.KN)
	s.Step("pressure_mean", "Mean pressure", "q = P/(pi*r_f^2)", unit.KNPerM2)
	s.Check("bearing", "The soil carries the tank", "q <= q_a", unit.KNPerM2, "IS 456 34.1").Grow(widening(s)...)
	s.Step("edge_pressure", "Net pressure of the wall on a strip of the floor", "p = N_v/(t/1000 + 2*e)", unit.KNPerM2)
	s.Check("edge_bearing", "The soil carries the edge", "p + gamma_c*t_f/1000 + gamma_w*H <= q_a", unit.KNPerM2, "IS 456 34.1").Grow(widening(s)...)
}
