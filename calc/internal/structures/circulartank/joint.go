package circulartank

import (
	"math"

	"structbook/calc/formula"
	"structbook/calc/internal/analysis/shell"
	"structbook/calc/internal/codes/is456"
	"structbook/calc/internal/design"
	"structbook/calc/internal/members"
	"structbook/calc/internal/unit"
	"structbook/calc/record"
)

// Sizes in mm.
const (
	haunch     = 150
	waterBar   = 150
	kerbHeight = 200
	kerbGap    = 20
)

type jointBars struct {
	haunch, dowels, kerb, kerbRings record.Bar
	kerbWidth, kicker               float64       // mm
	push                            design.Figure // on the kerb, in an earthquake
}

// designJoint designs the foot of the wall, and works the outward pull V_f that it puts on the floor.
func (t *tank) designJoint(root *design.Sheet) {
	root.Section("Joint of wall and floor")
	s := root.Part("joint").Member("Base joint", "J").Bind("V_0", t.wall.BaseShear)
	root.Bind("V_f", t.wall.BaseShear)
	t.joint = jointBars{}
	s.Step("dead_load", "Dead load at the wall's foot", "N_d = (W_t + W_w)/(pi*(D + t/1000))", unit.KNPerM)
	s.Step("tangent_shear", "Greatest shear along the joint, in an earthquake", "V_t = V_e/(pi*r)", unit.KNPerM)
	lifts := s.Step("lift", "Pull of an earthquake, less 0.9/1.5 of the dead load", "N_t = max(0, N_e - 0.6*N_d)", unit.KNPerM).BindIn(root, "N_t").Value > 0
	switch t.base {
	case shell.Fixed:
		mat := t.wall.InnerMat
		s.Bind("A_o", t.wall.OuterMat.Area).Bind("A_i", t.wall.FootMat.Area).SizedBy("wall_thickness").
			Check("clamped", "The outer bars, and half of those at the foot, hold the joint with a friction of 0.6", "1.5*(V_t/0.6 + N_t) <= 0.87*f_y*(A_o + A_i/2)/1000", unit.KNPerM, "")
		t.joint.kicker = formula.Up(s.Get("t")/2+(haunch+waterBar)/2+25, 50) // so that the haunch's bars pass under the water bar
		s.Chosen("kicker", "Height of the kicker", "h_j", t.joint.kicker, unit.MM)
		s.Bind("dia", mat.Diameter).Bind("s", mat.Spacing).Provide("Cast the floor with a kicker {h_j} mm high, with a water bar in its top. " +
			"Provide a haunch of 150 × 150 mm, with diagonal bars of {dia} mm at {s} mm c/c.")
		t.joint.haunch = s.Bar(mat.Bars("across the haunch", mat.Round(math.Pi*s.Get("D"))).Bent(haunchBar(s), 0.2, 45))
		s.Measure(record.Concrete, "Haunch", "V_c = pi*(D - 0.1)*0.15^2/2")
	case shell.Hinged:
		s.Step("shear", "Shear across the joint, with an earthquake", "V_j = V_0 + V_t", unit.KNPerM)
		need := s.Step("dowel_steel", "Dowels that clamp it, with a friction of 0.6", "A_d = (V_j/0.6 + N_t)*1000/sigma_st", unit.MM2PerM)
		mat := members.Spaced{Need: need, Smallest: 12, Where: "as dowels on the wall's centre line"}.Choose(s)
		anchorage, down := is456.Anchorage(s, mat.Diameter.Value), intoFloor(s.Get("t_f"))
		t.joint.dowels = s.Bar(mat.Bars("dowels", mat.Round(s.Eval("pi*(D + t/1000)"))).Ell(min(anchorage, s.Get("H"))+down, max(0.15, anchorage-down)))
		s.Provide("Stop the wall's own bars above the joint. Seal it, and bond a flexible water bar over it on the water face.")
	case shell.Sliding:
		s.Step("friction", "Friction in the joint, and no more than a hinge's shear", "V_f = min(0.5*N_v, V_0)", unit.KNPerM).BindIn(root, "V_f")
		s.Check("stands", "The wall does not tip off the floor", "1.4*M_w <= 0.9*(W_t + W_w)*r", unit.KNm, "IS 456 20.1").Grow()
		if lifts {
			s.Warn("An earthquake may open the sliding joint on one side, and it may then leak. A hinged or a fixed base ties the wall down.")
		}
		s.Provide("Stand the wall on a sliding layer. Seal the joint, and bond a flexible water bar over it on the water face. No bar crosses it.")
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
	t.joint.push = joint.Step("kerb_push", "Push of the wall, at its greatest round half the kerb", "V_k = 2*V_t", unit.KNPerM)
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
	s.Bind("t", joint.Ref("t")) // the strip had taken the symbol for the kerb's own width
	diameter := s.Step("diameter", "Mean diameter of the kerb", "D_k = D + (2*t + b_k + 2*20)/1000", unit.M).Value
	leg := (s.Get("t_f") + kerbHeight - 80) / 1000
	t.joint.kerb = s.Bar(mat.Bars("links of the kerb", mat.Round(math.Pi*diameter)).Link((t.joint.kerbWidth-80)/1000, leg))
	t.joint.kerbRings = s.Bar(design.Bar{Role: "rings of the kerb", Diameter: mat.Diameter.Value, Count: 4, Each: 4}.Ring(diameter))
	s.Bind("dia", mat.Diameter).Provide("Provide 4 rings of {dia} mm in the links. Leave a gap of 20 mm between the kerb and the wall, filled with a rubber pad.")
	s.Measure(record.Concrete, "Kerb", "V_c = pi*D_k*0.2*b_k/1000")
	s.Measure(record.Formwork, "Sides of the kerb", "A_f = pi*D_k*2*0.2")
}
