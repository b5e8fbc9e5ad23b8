package conicaltank

import (
	"math"
	"strconv"

	"structbook/calc/internal/codes/is456"
	"structbook/calc/internal/design"
	"structbook/calc/internal/draw"
	"structbook/calc/internal/members"
	"structbook/calc/internal/unit"
	"structbook/calc/record"
)

const (
	doorWidth, doorHeight = 0.9, 2.1 // m
	tallestLift           = 6        // m
	shaftCover            = 50       // mm, to the centre of the vertical bars
	practice              = "IS 11682"
)

// lift is a length of the shaft with one set of vertical bars.
type lift struct {
	from, to float64
	mat      members.Mat
	bar      record.Bar
}

type shaftBars struct {
	lifts                                   []lift
	dowels, hoops, jambs, lintel, diagonals record.Bar
	dowelDepth, jambBelow                   float64 // m into the raft, and below the sill
}

func (t *tank) designShaft(root *design.Sheet) {
	root.Section("Shaft")
	s := root.Part("shaft").Member("Shaft", "S").SizedBy(thickerOrWider(root, "shaft_thickness", 300)).BarsFrom("shaft_bar_diameter")
	serviceStresses(s)
	s.Heading("Vertical bars, through the door")
	s.Say("The ring section is cracked, and is designed by limit state: strain compatibility gives the moment that it takes with each load. " +
		"The door is put on the compressed side, and the bars that it cuts are replaced at its edges.")
	s.Step("full_moment", "Moment at the ground, full: the worse of wind and earthquake", "M_1 = max(M_w, M_f)", unit.KNm)
	s.Step("empty_moment", "The same, empty", "M_2 = max(M_w, M_e)", unit.KNm)
	s.Step("shear", "Greatest shear", "V_s = max(F_w, V_f, V_e)", unit.KN)
	s.Step("flexibility", "Sway in m for a moment of 1 kN.m, with 0.7 of the stiffness", "k_m = (z_c + h_b)^2/(3*0.7*E_c*1000*I_s)", unit.None)
	foot := ringSection{thickness: s.Ref("t_s"), door: true}
	ground := foot.design(s.Part("ground").Bind("P_1", s.Ref("P_f")).Bind("P_2", s.Ref("P_e")), "vertically on each face, in the lowest lift")
	s.Plot("Shaft at the door: strength and factored loads", foot.plot)
	t.designLifts(s, ground)
	hoops := t.designHoops(s, ground)
	t.trimDoor(s.Part("door"), ground, hoops)
	t.designBase(s, ground)
	s.Measure(record.Concrete, "Shaft", "V_c = (2*pi*r*(t_s*(H_s - d_b/1000) + t_b*h_b) - 0.9*2.1*t_s)/1000")
	s.Measure(record.Formwork, "Both faces of the shaft", "A_f = 4*pi*r*(H_s - d_b/1000 + h_b)")
}

// thickerOrWider names what should grow: a thickness, or the shaft's diameter once that thickness has reached a limit.
func thickerOrWider(s *design.Sheet, key string, limit float64) string {
	if s.Input(key).Value >= limit && !s.Given(key) && !s.Given("shaft_diameter") && !s.Given("top_diameter") && s.Get("D_s") < min(12, 0.55*s.Get("D")) {
		return "shaft_diameter"
	}
	return key
}

func serviceStresses(s *design.Sheet) {
	s.Check("thick_enough", "The wall is thick enough", "max(150, 150 + (1000*D_s - t_s - 6000)/120) <= t_s", unit.MM, practice).Grow("shaft_thickness").Rule()
	s.Step("stress_full", "Stress at the ground, tank full", "sigma_f = P_f/(1000*A_s)", unit.NPerMM2)
	s.Check("compression", "The concrete carries it", "sigma_f <= sigma_cc", unit.NPerMM2, "IS 456 Table 21")
	s.Step("stress_bending", "Bending stress from the wind", "sigma_b = M_w*(r + t_s/2000)/(1000*I_s)", unit.NPerMM2)
	s.Step("stress_full_wind", "Greatest stress, full and with wind", "sigma_1 = sigma_f + sigma_b", unit.NPerMM2)
	s.Check("compression_wind", "The concrete carries it", "sigma_1 <= 4/3*sigma_cc", unit.NPerMM2, "IS 456 B-2.3")
	s.Step("stress_empty_wind", "Least stress, empty and with wind; negative is tension", "sigma_2 = P_e/(1000*A_s) - sigma_b", unit.NPerMM2)
	s.Step("sway", "Sway of the container in the wind", "delta_w = (M_w + F_w*h_b)*(z_c + h_b)^2/(3*E_c*I_s)", unit.MM)
	s.Check("stiff_enough", "The shaft is stiff enough", "delta_w <= 1000*z_c/500", unit.MM, "IS 456 20.5")

	s.Heading("Section through the door, 0.9 m wide and 2.1 m high")
	s.Value("door_width", "Width of the door", "b_o", doorWidth, unit.M)
	s.Step("door_area", "Area that is left", "A_n = A_s - b_o*t_s/1000", unit.M2)
	s.Step("door_shift", "Shift of its centroid", "e_n = b_o*t_s/1000*r/A_n", unit.M)
	s.Step("door_inertia", "Its second moment", "I_n = I_s - b_o*t_s/1000*r^2 - A_n*e_n^2", unit.M4)
	s.Step("door_stress", "Stress beside the door, full and with wind", "sigma_n = (P_f/A_n + (M_w + P_f*e_n)*(r + e_n)/I_n)/1000", unit.NPerMM2)
	s.Check("door_compression", "The concrete carries it", "sigma_n <= 4/3*sigma_cc", unit.NPerMM2, "IS 456 B-2.3")
}

// ringSection is the shaft at one level. Its sheet has the unfactored loads and moments: P_1 and M_1 with the tank
// full, P_2 and M_2 with it empty.
type ringSection struct {
	thickness design.Figure
	door      bool
	least     design.Figure // mm2/m, if the bars lap with others

	section is456.Section
	lost    float64 // N that the concrete of the door would carry, at most
	radius  float64 // mm
	loads   []draw.Point
}

var shaftCases = [...]struct{ id, name, load, moment string }{
	{"full", "full", "P_u = 1.5*P_1", "M_u = 1.5*M_1*(1 + P_u*k_m)"},
	{"full_light", "full, with the least weight", "P_u = 0.9*P_1", "M_u = 1.5*M_1*(1 + P_u*k_m)"},
	{"empty", "empty, with the least weight", "P_u = 0.9*P_2", "M_u = 1.5*M_2*(1 + P_u*k_m)"},
}

// design finds the least steel that carries every case, up to 2 %.
func (c *ringSection) design(sheet *design.Sheet, where string) (mat members.Mat) {
	s := sheet.Part("").Bind("t", c.thickness)
	work := func(percent float64) {
		s.Value("steel_percent", "Vertical steel, found by trial from the least of 0.25 %", "p_v", percent, unit.Percent).Cite(practice)
		need := "A_v = 10*p_v*t"
		if c.least.Exists() {
			s.Bind("A_lap", c.least)
			need = "A_v = max(10*p_v*t, A_lap)"
		}
		mat = members.Spaced{Need: s.Step("steel", "Steel on both faces", need, unit.MM2PerM), Faces: 2, Smallest: 10,
			Widest: min(300, 2*c.thickness.Value), Largest: max(10, c.thickness.Value/8), Main: true, Where: where}.Choose(s)
		c.build(s, mat)
		for _, load := range shaftCases {
			part := s.Part(load.id)
			force := part.Step("load", "Factored load, tank "+load.name, load.load, unit.KN)
			moment := part.Step("moment", "Factored moment, with the sway", load.moment, unit.KNm)
			part.Value("strength", "Moment that the section takes with that load", "M_R", max(1, c.strength(1000*force.Value)), unit.KNm)
			part.Check("strong_enough", "The section carries it, tank "+load.name, "M_u <= M_R", unit.KNm, "IS 456 39.1")
			c.loads = append(c.loads, draw.P(moment.Value, force.Value))
		}
	}
	percent := 0.25
	for percent < 2 && s.Try(func() { work(percent) }) > record.PassingRatio {
		percent = math.Round(100*percent+5) / 100
	}
	work(percent)
	return mat
}

func (c *ringSection) build(s *design.Sheet, mat members.Mat) {
	const lumps = 24 // the bars are many, and act as a thin tube
	t, fck := c.thickness.Value, s.Get("f_ck")
	c.radius, c.loads = 1000*s.Get("r"), nil
	c.section = is456.Section{Fck: fck, Fy: s.Get("f_y"), Depth: 2*c.radius + t, Bore: 2*c.radius - t,
		Layers: is456.RingLayers(c.section.Layers[:0], 2*c.radius+t, 2*c.radius, lumps, mat.Area.Value*2*math.Pi*c.radius/1000/lumps, 0.25)}
	if c.door {
		c.lost = 0.67 / 1.5 * fck * 1000 * doorWidth * t
	}
}

// strength gives the moment in kN.m that goes with a force in N: that of the whole ring, less the door's concrete.
func (c *ringSection) strength(force float64) float64 {
	return (c.section.Moment(force+c.lost) - c.lost*c.radius) / 1e6
}

func (c *ringSection) plot() draw.Plot {
	curve := draw.Series{Name: "Strength"}
	for _, point := range c.section.Curve() {
		if moment := (point[1] - c.lost*c.radius) / 1e6; moment >= 0 {
			curve.Points = append(curve.Points, draw.P(moment, (point[0]-c.lost)/1000))
		}
	}
	return draw.Plot{XLabel: "Moment, kN.m", YLabel: "Axial load, kN", Series: []draw.Series{curve, {Name: "Factored loads", Points: c.loads, NoLine: true}}}
}

// designLifts thins the bars up the shaft. The moment lies under the straight line from the ground to the apex.
func (t *tank) designLifts(s *design.Sheet, ground members.Mat) {
	height := s.Eval("H_s - d_b/1000")
	lifts := make([]lift, int(math.Ceil(height/tallestLift)))
	for i := range lifts {
		lifts[i] = lift{from: height * float64(i) / float64(len(lifts)), to: height * float64(i+1) / float64(len(lifts)), mat: ground}
	}
	if len(lifts) > 1 {
		s.Scheduled("lifts", "Every higher lift passes the same checks", func() {
			for i := 1; i < len(lifts); i++ {
				part := s.Part("lift")
				part.Value("level", "Level", "z", lifts[i].from, unit.M)
				for _, action := range []string{"P_1 = P_f - G_s*z/H_s", "P_2 = P_e - G_s*z/H_s", "M_1 = M_1*(1 - z/z_t)", "M_2 = M_2*(1 - z/z_t)"} {
					part.Step("action", "Action there", action, unit.None)
				}
				lifts[i].mat = (&ringSection{thickness: s.Ref("t_s")}).design(part, "")
			}
		})
	}
	var rows []design.Row
	for i := range lifts {
		l := &lifts[i]
		bars, length := l.mat.Bars("each face, lift "+strconv.Itoa(i+1), 2*l.mat.Round(math.Pi*s.Get("D_s"))), l.to-l.from
		switch inRing, anchorage := s.Get("d_b")/1000-0.06, is456.Anchorage(s, bars.Diameter); {
		case i < len(lifts)-1:
			bars = bars.Straight(length + lap(s, max(bars.Diameter, lifts[i+1].mat.Diameter.Value)))
		case anchorage > inRing:
			bars.Role += ", bent along the ring"
			bars = bars.Ell(length+inRing, max(0.15, anchorage-inRing))
		default:
			bars = bars.Straight(length + inRing)
		}
		l.bar = s.Bar(bars)
		if s.Recording() {
			rows = append(rows, design.Row{design.Num(l.from), design.Num(l.to), design.Text(l.bar.Size()), design.Num(l.mat.Area.Value), design.Text(l.bar.Mark)})
		}
	}
	s.Table("Vertical bars of the shaft", []string{"From level, m", "To level, m", "Bars on each face", "Steel, mm²/m", "Mark"}, rows)
	t.shaft.lifts = lifts
}

// lap gives the lap of vertical bars in m. All the bars of a lift lap at one level, so it is 1.4 Ld.
func lap(s *design.Sheet, diameter float64) float64 {
	return math.Ceil(28*is456.Anchorage(s, diameter)) / 20
}

func (t *tank) designHoops(shaft *design.Sheet, vertical members.Mat) members.Mat {
	shaft.Heading("Hoops")
	s := shaft.Part("hoops").Bind("A_v", vertical.Area)
	s.Step("shear_stress", "Factored shear, on half the section through the door", "tau_v = 1.5*V_s/(1000*A_n/2)", unit.NPerMM2)
	s.Check("shear_limit", "The wall is thick enough for it", "tau_v <= tau_c_max", unit.NPerMM2, "IS 456 Table 20")
	is456.Table19.Strength(s, s.Step("steel_percent", "Vertical steel, of which half is stretched", "p_t = 100*A_v/2/(1000*t_s)", unit.Percent))
	s.Step("shear_steel", "Hoops for the shear", "A_q = max(0, tau_v - tau_c)*1000*t_s/(0.87*f_y)", unit.MM2PerM).Cite("IS 456 40.4")
	s.Step("ring_moment", "Moment that the wind puts round the ring", "M_o = 0.33*p_z*r^2", unit.KNmPerM).Cite(practice)
	s.Check("ring_tension", "It does not crack the wall", "6*M_o*1000/t_s^2 <= 0.07*f_ck", unit.NPerMM2, practice).Grow("shaft_thickness")
	s.Step("ring_steel", "Hoops for it, on both faces", "A_o = 2*M_o*10^6/(0.57*f_y*0.9*(t_s - 40))", unit.MM2PerM)
	need := s.Step("needed", "With the least of 0.2 % and 400 mm²/m", "A_h = max(A_q + A_o, 2*max(t_s, t_b), 400)", unit.MM2PerM).Cite(practice)
	mat := members.Spaced{Need: need, Faces: 2, Widest: min(300, s.Get("t_s")), Where: "as hoops on each face, from the raft to the ring"}.Choose(s)
	t.shaft.hoops = s.Bar(mat.Bars("hoops, each face", 2*mat.Across(s.Eval("H_s - d_b/1000 + h_b"))).Ring(s.Get("D_s")))
	return mat
}

func (t *tank) trimDoor(s *design.Sheet, vertical, hoops members.Mat) {
	s.Heading("Trimmers at the door")
	s.BarsFrom("").Bind("A_v", vertical.Area).Bind("A_h", hoops.Area)
	jambs := members.Counted{Need: s.Step("cut_vertical", "Half the vertical steel that it cuts", "A_j = A_v*b_o/2", unit.MM2), Fewest: 4, Multiple: 2, Largest: 32,
		Where: "at each jamb, shared between the faces"}.Choose(s.Part("jamb"))
	anchorage := is456.Anchorage(s, jambs.Diameter.Value)
	below := min(anchorage, s.Get("D_f")-0.15)
	t.shaft.jambBelow = below
	t.shaft.jambs = s.Bar(jambs.Bars("at each jamb", 2).Ell(doorHeight+anchorage+below, max(0.15, anchorage-below)))
	lintel := members.Counted{Need: s.Step("cut_hoops", "Half the hoops that it cuts", "A_l = A_h*2.1/2", unit.MM2), Multiple: 2, Largest: 32,
		Where: "over the door, and under it"}.Choose(s.Part("lintel"))
	anchorage = is456.Anchorage(s, lintel.Diameter.Value)
	t.shaft.lintel = s.Bar(lintel.Bars("over and under the door", 2).Arc(doorWidth+2*anchorage, s.Get("r")))
	s.Provide("Provide 2 diagonal bars of the same size at each upper corner. Cut the shaft's own bars at the door.")
	t.shaft.diagonals = s.Bar(design.Bar{Role: "diagonal, at the corners", Diameter: t.shaft.lintel.Diameter, Count: 4, Each: 2}.Straight(2 * anchorage))
}

func (t *tank) designBase(shaft *design.Sheet, ground members.Mat) {
	shaft.Heading("Buried shaft, at the raft")
	s := shaft.Part("base").SizedBy("shaft_base_thickness")
	s.Step("full_service_load", "Load, tank full", "P_1 = P_f + G_u", unit.KN)
	s.Step("empty_service_load", "Load, tank empty", "P_2 = P_e + G_u", unit.KN)
	s.Step("full_service_moment", "Moment, tank full", "M_1 = max(M_w + F_w*h_b, M_f + V_f*h_b)", unit.KNm)
	s.Step("empty_service_moment", "Moment, tank empty", "M_2 = max(M_w + F_w*h_b, M_e + V_e*h_b)", unit.KNm)
	mat := (&ringSection{thickness: s.Ref("t_b"), least: ground.Area}).design(s, "on each face, as dowels from the raft")
	anchorage, down := is456.Anchorage(s, mat.Diameter.Value), s.Eval("t_f - c_f - 25")/1000
	t.shaft.dowelDepth = down
	t.shaft.dowels = s.Bar(mat.Bars("dowels, each face", 2*mat.Round(math.Pi*s.Get("D_s"))).
		Ell(down+s.Get("h_b")+lap(s, max(mat.Diameter.Value, ground.Diameter.Value)), max(0.3, anchorage-down)))
}
