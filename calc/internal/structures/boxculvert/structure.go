// Package boxculvert designs a culvert of one cell as a closed frame, by working stress.
package boxculvert

import (
	"slices"

	"structbook/calc/internal/codes/is456"
	"structbook/calc/internal/design"
	"structbook/calc/internal/unit"
	"structbook/calc/record"
)

const (
	topKey, bottomKey, wallKey = "top_slab_thickness", "bottom_slab_thickness", "wall_thickness"
	coefficientKey             = "earth_pressure_coefficient"
	waterTableKey              = "water_table_depth"
)

// Structure is the entry in the catalogue.
var Structure = design.Define(design.Structure{
	ID: "box-culvert", Title: "Box culvert",
	Aim: "To design a box culvert of one cell for traffic, earth and water, and to detail its reinforcement.",
	Problem: "Design a box culvert with a vent {l} m wide and {h} m high, under a superimposed dead load of {g} kN/m² and a live load of {q} kN/m². " +
		"The soil weighs {gamma_s} kN/m³. Use {concrete} concrete and {steel} steel.",
	Inputs: slices.Concat(
		design.Group("Box",
			design.Number("clear_span", "Clear span", "l", unit.M, 0.6, 6).Like("3").Explain("a wider opening is a bridge, or needs more cells"),
			design.Number("clear_height", "Clear height", "h", unit.M, 0.6, 6).Like("3"),
			design.Number("barrel_length", "Barrel length", "l_b", unit.M, 1, 100).Or(1).Explain("for the bar schedule and the quantities"),
			thickness(topKey, "Top slab thickness", "t_t"), thickness(bottomKey, "Bottom slab thickness", "t_b"), thickness(wallKey, "Wall thickness", "t_w"),
			design.Number("box_effective_cover", "Effective cover", "c", unit.MM, 25, 120).Or(50).Explain("to the centre of the main bars, on all faces")),
		design.Group("Loads",
			design.Number("superimposed_dead_load", "Superimposed dead load", "g", unit.KNPerM2, 0, 300).Like("12.8").Explain("fill and road, on the roof and beside it"),
			design.Number("live_load", "Live load", "q", unit.KNPerM2, 0, 200).Like("50").Explain("with impact, on the roof and beside it"),
			design.Number("water_unit_weight", "Unit weight of water", "gamma_w", unit.KNPerM3, 9, 13).Or(9.81)),
		design.Group("Site",
			design.Number("soil_unit_weight", "Unit weight of soil", "gamma_s", unit.KNPerM3, 12, 24).Or(18),
			design.Number("soil_friction_angle", "Angle of friction of the soil", "phi", unit.Deg, 10, 45).Or(30),
			design.Number(coefficientKey, "Earth pressure coefficient", "K", unit.None, 0.1, 1).OrRule("active, by Rankine; the bars are chosen for earth at rest too"),
			design.Number("bearing_capacity", "Safe bearing capacity", "q_a", unit.KNPerM2, 40, 1500).
				OrRule("150 net, plus the submerged weight of the backfill beside the box").Assume().Explain("gross, at the underside of the box"),
			design.Number(waterTableKey, "Depth of the water table", "z_w", unit.M, 0, 20).Or(0).Assume().
				Explain("below the top of the roof, while the vent is empty; a blank counts for flotation only, and the backfill is drained")),
		design.Group("Materials", is456.Concrete("M20"), is456.Steel("Fe415"), is456.ConcreteWeight(),
			design.Number("inner_steel_stress", "Steel stress on the water face", "sigma_i", unit.NPerMM2, 100, 275).OrRule("150; 115 for Fe250"),
			design.Number("outer_steel_stress", "Steel stress away from the water", "sigma_o", unit.NPerMM2, 100, 275).OrRule("190; 125 for Fe250")),
		design.Group("Bars", design.BarDiameter("top_slab", "Top slab"), design.BarDiameter("bottom_slab", "Bottom slab"),
			design.BarDiameter("wall", "Wall"), design.BarDiameter("corner", "Corner"))),
	Design:     work,
	Sketch:     sketch,
	KeyFigures: []string{"top_slab.span_moment", "bottom_slab.span_moment", "bottom_slab.corner_moment", "base.bearing_pressure"},
	NotCovered: []string{
		"The dispersion of wheel loads: the live load is taken as given, spread evenly.",
		"Braking, earthquake and other loads on one side only; skew; temperature and settlement.",
		"Wing walls, head walls, aprons, scour, and the size of the waterway.",
		"The stresses are those of IS 456, not of IRC 21 or IRC 112. Earth at rest (IRC 6) is not confirmed against the printed code.",
	},
})

func thickness(key, label, symbol string) design.Input {
	return design.Number(key, label, symbol, unit.MM, 120, 2000).
		OrSized("a tenth of the larger side of the vent, at least 250; then in steps of 25, until it passes without links")
}

// culvert is the state of one design.
type culvert struct {
	frame
	top, bottom, wall member
	upper, lower      corner
}

func work(s *design.Sheet) {
	var c culvert
	stresses(s)
	sizes(s)
	c.analyse(s)
	c.open(s)
	c.top.slab()
	c.bottom.slab()
	c.wall.upright()
	s.Section("Corners")
	s.Say("One bar runs round the outside of each corner, and so serves both the slab and the nearer half of the wall. " +
		"Each leg runs $L_d$, and at least $d$, past the last section whose outer face is stretched, or past the middle of the member.")
	c.upper.design(s.Part("top_corner").Member("Top corners", "C"), &c.top, &c.wall, 0)
	c.lower.design(s.Part("bottom_corner").Member("Bottom corners", "C"), &c.bottom, &c.wall, 1)
	for _, m := range c.members() {
		m.finish()
	}
	c.cover(s)
	ground(s)
	measure(s)
	c.drawings(s)
}

var steelCeiling = is456.BySteel("IS 456 Table 22", 140, 230, 275)

func stresses(root *design.Sheet) {
	root.Section("Permissible stresses")
	root.Say("Working stress method of IS 456:2000, Annex B. No load is factored.")
	is456.WorkingStress(root, "material.")
	is456.WorkingLimits(root, "material.")
	root.Derive("inner_steel_stress", "Steel on the water face", "sigma_i = if(f_y > 250, 150, 115)")
	root.Derive("outer_steel_stress", "Steel away from the water", "sigma_o = if(f_y > 250, 190, 125)")
	s := root.Part("material")
	s.Lookup("steel_stress", "Most that the steel may carry", "sigma_max", steelCeiling, s.Ref("f_y"), unit.NPerMM2)
	s.Check("steel_stresses", "The stresses suit the steel", "max(sigma_i, sigma_o) <= sigma_max", unit.NPerMM2, "IS 456 Table 22").Rule()
	s.Lookup("bond_stress", "Bond stress of plain bars", "tau_bd", is456.WorkingBond, s.Ref("f_ck"), unit.NPerMM2)
	for _, f := range faces {
		part, mark := s.Part(f.name).Bind("sigma_st", s.Ref("sigma_"+f.mark)), "_"+f.mark
		part.Heading("Constants for tension on the " + f.name + " face")
		part.Step("neutral_axis", "Neutral axis factor", "n = m*sigma_cbc/(m*sigma_cbc + sigma_st)", unit.None)
		part.Step("lever_arm", "Lever arm factor", "j"+mark+" = 1 - n/3", unit.None).BindIn(root, "j"+mark).BindIn(part, "j")
		part.Step("moment_factor", "Moment factor", "Q"+mark+" = sigma_cbc*n*j/2", unit.NPerMM2).BindIn(root, "Q"+mark)
		part.Step("development_ratio", "Development length, in bar diameters",
			"k_d"+mark+" = if(f_y > 250, sigma_st/(4*1.6*tau_bd), sigma_st/(4*tau_bd))", unit.None).Cite("IS 456 B-2.1.2").BindIn(root, "k_d"+mark)
	}
	root.Bind("k_d", root.Ref("k_d_o"))
}

func sizes(s *design.Sheet) {
	start := s.Eval("up(max(250, 100*max(l, h), 2*c + 60), 25)")
	for _, key := range []string{topKey, bottomKey, wallKey} {
		if s.Size(key, start, 25).Value < 2*s.Get("c")+60 {
			s.Refuse(key, "is {"+key+"} mm; two layers of bars need twice the cover of {c} mm, and 60 mm between them")
		}
	}
}

func ground(root *design.Sheet) {
	root.Section("Bearing and flotation")
	root.Derive("bearing_capacity", "Gross bearing capacity, assumed: 150 net, and the submerged backfill", "q_a = down(150 + max(0, gamma_s - gamma_w)*D, 5)")
	s := root.Part("base")
	s.Step("bearing_pressure", "Pressure on the ground, with traffic and a full vent",
		"p_g = g + q + gamma_c*(t_t + t_b)/1000 + h*(2*gamma_c*t_w/1000 + gamma_w*l)/B", unit.KNPerM2)
	if !s.Check("bearing", "The soil carries it", "p_g <= q_a", unit.KNPerM2, "IS 456 34.1").OK {
		s.Advise("The box presses on the ground with {p_g} kN/m². It needs a bearing_capacity of that much, or a wider vent, or a base slab that " +
			"projects beyond the walls, which is not designed here.")
	}
	s.Step("holding_weight", "Weight of the empty box and its fill", "w_e = g + gamma_c*(B*D - l*h)/B", unit.KNPerM2)
	s.Step("uplift", "Uplift, with ground water {z_w} m below the top of the roof", "p_u = gamma_w*max(0, D - z_w)", unit.KNPerM2)
	s.Check("flotation", "The empty box does not float", "1.2*p_u <= w_e", unit.KNPerM2, "").Grow(topKey, bottomKey, wallKey)
}

func measure(root *design.Sheet) {
	s := root.Part("barrel").Member("Barrel", "")
	s.Measure(record.Excavation, "Below the stream bed, with 0.5 m of working room each side", "V_e = (B + 1)*(t_b/1000 + 0.1)*l_b")
	s.Measure(record.LeanConcrete, "Bed, 100 mm thick", "V_l = (B + 0.3)*0.1*l_b")
	s.Measure(record.Concrete, "Slabs, walls and haunches", "V_c = (B*D - l*h + 2*0.15^2)*l_b")
	s.Measure(record.Formwork, "Soffit, both faces of the walls, and the ends", "A_f = (l + 2*h + 2*D)*l_b + 2*(B*D - l*h)")
	s.Measure(record.Paint, "Bitumen on the roof and the earth faces", "A_p = (B + 2*D)*l_b")
}
