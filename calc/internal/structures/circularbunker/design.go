// Package circularbunker designs a shallow cylinder and a cone, hung from a ring beam on columns.
package circularbunker

import (
	"math"
	"slices"

	"structbook/calc/internal/codes/is4995"
	"structbook/calc/internal/codes/is875"
	"structbook/calc/internal/design"
	"structbook/calc/internal/draw"
	"structbook/calc/internal/members"
	"structbook/calc/internal/structures/bins"
	"structbook/calc/internal/unit"
	"structbook/calc/record"
)

// Structure is the entry in the catalogue.
var Structure = design.Define(design.Structure{
	ID: "circular-bunker", Title: "Circular bunker",
	Aim: "To design a circular bunker with a conical hopper, with its ring beam, columns and foundation, and to detail its reinforcement.",
	Problem: "Design a circular bunker to store {stored_weight} kN of a material that weighs {w} kN/m³ and has an angle of repose of {phi}°. " +
		"Use {concrete} concrete and {steel} steel.",
	Inputs: slices.Concat(
		design.Group("Contents", append([]design.Input{bins.StoredWeight("200")}, bins.Material("9", "30")...)...),
		design.Group("Bunker", append([]design.Input{
			design.Number("diameter", "Diameter", "D", unit.M, 0.8, 20).OrSized("the cube root of the volume").Explain("inside"),
			design.Number("wall_height", "Wall height", "H", unit.M, 0.5, 30).OrSized("the least that gives the volume"),
			design.Number("opening_diameter", "Opening diameter", "a", unit.M, 0.15, 4).Or(0.5),
			design.Number("hopper_height", "Hopper height", "h", unit.M, 0.1, 25).OrSized("for a slope of 45°, and 15° over the repose"),
			bins.Thickness("wall_thickness", "Wall thickness", "t"), bins.Thickness("hopper_thickness", "Hopper thickness", "t_h"), bins.Lining(),
		}, bins.RoundInputs()...)...),
		bins.Grades(), bins.Site(1.5, 150),
		design.Group("Stand", slices.Concat(bins.RingInputs("300"), bins.Stand("300"), bins.RaftInputs())...),
		bins.BarDiameters()),
	Design:     work,
	Sketch:     func(d *draw.Canvas) { bins.Sketch(d, "diameter", "opening diameter", 2.2) },
	KeyFigures: []string{"bunker.volume", "wall.hoop_tension", "hopper.max_hoop_tension", "support.load"},
	NotCovered: append([]string{bins.EdgeBending}, bins.NotCovered...),
})

type bunker struct {
	bins.Round
	topRing members.Ring
}

func work(s *design.Sheet) {
	var b bunker
	b.Stresses(s)
	shape(s)
	s.Fit(func() { b.wall(s) })
	s.Fit(func() { b.hopper(s) })
	b.Stand(s, 300, carried)
	b.drawings(s)
}

func shape(s *design.Sheet) {
	s.Section("Size of the bunker")
	s.Step("bunker.required_volume", "Volume needed", "V_req = W_s/w", unit.M3)
	s.Derive("diameter", "Diameter", "D = nearest(V_req^(1/3), 0.1)")
	bins.ConeShape(s, "45", "0.05")
	s.Step("bunker.area", "Area in plan", "A = pi*D^2/4", unit.M2)
	s.Step("heap.height", "Height of the heap", "s = D/2*tan(phi)", unit.M)
	s.Step("heap.volume", "Volume of the heap", "V_s = A*s/3", unit.M3)
	s.Derive("wall_height", "Wall height that gives the volume", "H = max(0.5, up((V_req - V_s - V_h)/A, 0.1))")
	s.Step("cylinder.volume", "Volume of the cylinder", "V_c = A*H", unit.M3)
	s.Step("bunker.volume", "Volume held", "V = V_s + V_c + V_h", unit.M3)
	s.Check("bunker.capacity", "It holds the material", "V_req <= V", unit.M3, "").Grow("wall_height").Rule()
	s.Step("material.weight", "Weight held", "W_m = w*V", unit.KN)
	s.Step("bunker.hydraulic_radius", "Hydraulic radius", "R_h = D/4", unit.M)
	if s.Get("H") > s.Eval("D*tan(45 + phi/2)") {
		s.Warn("The plane of rupture meets the far wall: this bin is a silo, and is better designed as one.")
	}
}

func (b *bunker) wall(root *design.Sheet) {
	root.Section("Wall")
	s := bins.OpenWall(root)
	bins.SizeThickness(s, "wall_thickness", s.Get("c_w"), 0)
	s.Step("horizontal_pressure", "Pressure at the foot (Rankine, under a heap)", "p = w*H*cos(phi)^2", unit.KNPerM2)
	s.Step("service_hoop_tension", "Hoop tension", "T_s = p*D/2", unit.KNPerM)
	rankine := s.Step("hoop_tension", "Factored hoop tension", "T_u = f*p*D/2", unit.KNPerM)
	steel := s.Step("hoop_steel", "Hoop steel", "A_h = T_u*1000/(0.87*f_y)", unit.MM2PerM)
	s.Step("weight", "Weight of the wall", "W_w = gamma_c*pi*(D + t/1000)*t/1000*H", unit.KN).BindIn(root, "W_w")

	s.Heading("Hoops, for the greater of that pressure and the pressure while emptying")
	foot := s.Part("design")
	if bins.Emptying(foot, s.Ref("H")).BindIn(foot, "p_e").Value > s.Get("p") {
		b.Hoops(foot, foot.Step("tension", "Factored hoop tension while emptying", "T_d = f*p_e*D/2", unit.KNPerM), design.Figure{})
	} else {
		foot.Say("Rankine's pressure is the greater at the foot, and the hoops there are chosen for it.")
		b.Hoops(foot, rankine, steel)
	}
	b.WallBands(s, max(1.5, s.Get("H")/6), func(s *design.Sheet) design.Figure {
		bins.Emptying(s, s.Ref("z")).BindIn(s, "p_e")
		return s.Step("tension", "Design hoop tension", "T_d = f*max(w*z*cos(phi)^2, p_e)*D/2", unit.KNPerM)
	})

	s.Heading("Vertical bars")
	b.WallVerticals(s, s.Step("vertical_steel", "Least vertical steel", "A_v = p_v_min/100*1000*t", unit.MM2PerM).Cite(is4995.Clause), 0.2)
	s.Heading("Top ring")
	ring := root.Part("top_ring").Member("Top ring", "T")
	side := ring.Step("size", "Side of a nominal top ring", "b_t = max(250, t)", unit.MM).BindIn(root, "b_t").Value
	b.topRing = members.Ring{Width: side, Depth: side, Cover: 30}
	b.topRing.Choose(ring, ring.Step("steel", "Nominal steel", "A_t = 0.004*b_t^2", unit.MM2))
	b.topRing.Schedule(ring, s.Get("D")+side/1000)
	ring.Step("weight", "Weight of the top ring", "W_t = gamma_c*pi*(D + b_t/1000)*(b_t/1000)^2", unit.KN).BindIn(root, "W_t")
	ring.Measure(record.Concrete, "Top ring", "V_t = pi*(D + b_t/1000)*(b_t/1000)^2")
	ring.Measure(record.Formwork, "Sides of the top ring", "A_f = 2*pi*(D + b_t/1000)*b_t/1000")
}

// The pressure on the cone and its hoop tension, at the depth y below its top.
const (
	normalPressure = "p_n = w*(H + s/2 + y)*k_n + g*cos(theta)"
	hoopTension    = "T_h = f*p_n*(D/2 - y/tan(theta))/sin(theta)"
)

func (b *bunker) hopper(root *design.Sheet) {
	root.Section("Conical hopper")
	bins.SizeThickness(root, "hopper_thickness", root.Get("c_h"), 0)
	s := bins.OpenHopper(root)
	s.Step("unit_weight", "Weight of the shell and its lining", "g = gamma_c*(t_h + t_l)/1000", unit.KNPerM2)
	s.Step("weight", "Weight of the cone", "W_k = g*pi*((D + a)/2 + (t_h + t_l)/(1000*sin(theta)))*h/sin(theta)", unit.KN).BindIn(root, "W_k")
	s.Step("load", "Load that hangs from its top", "W_h = W_m + W_k", unit.KN)
	b.ConeSlope(s).BindIn(root, "N")

	s.Heading("Hoops")
	s.Step("pressure_factor", "Normal pressure over vertical pressure", "k_n = cos(theta)^2 + cos(phi)^2*sin(theta)^2", unit.None)
	mid := s.Part("mid")
	mid.Step("depth", "Depth of mid-height, below the cone's top", "y = h/2", unit.M)
	mid.Step("normal_pressure", "Normal pressure there", normalPressure, unit.KNPerM2)
	mid.Step("hoop_tension", "Hoop tension there", hoopTension, unit.KNPerM)
	peak := s.Part("max")
	depth := peak.Step("depth", "Depth at which the hoop tension peaks", "y = min(h, max(0, (D/2*tan(theta) - H - s/2 - g*cos(theta)/(w*k_n))/2))", unit.M)
	peak.Step("normal_pressure", "Normal pressure there", normalPressure, unit.KNPerM2)
	tension := peak.Step("hoop_tension", "Greatest hoop tension", hoopTension, unit.KNPerM)
	b.Hoops(s.Part("hoops"), tension, peak.Step("hopper.hoop_steel", "Hoop steel", "A_h = T_h*1000/(0.87*f_y)", unit.MM2PerM))
	b.ConeHoops(s, depth.Value, func(s *design.Sheet) design.Figure {
		s.Step("normal_pressure", "Normal pressure", normalPressure, unit.KNPerM2)
		return s.Step("hoop_tension", "Hoop tension", hoopTension, unit.KNPerM)
	})
}

func carried(s *design.Sheet) bins.Bin {
	s.Step("support.load", "Contents, cone and wall", "W = W_m + W_k + W_w", unit.KN)
	s.Lookup("wind.coefficient", "Force coefficient", "C_f", is875.RoughCylinder,
		s.Step("wind.aspect", "Height over diameter", "r_a = H/D", unit.None), unit.None)
	return bins.Bin{
		Stored:       s.Ref("W_m"),
		Dead:         s.Step("support.dead_load", "Weight of the empty bunker", "W_d = W_k + W_w + W_r + W_t", unit.KN),
		DeadHeight:   s.Step("support.dead_height", "Its centre, above the top of the cone", "y_d = (W_w*H/2 + W_t*H - W_k*h/3)/W_d", unit.M),
		StoredHeight: s.Step("support.stored_height", "Centre of the contents", "y_m = (V_c*H/2 + V_s*(H + s/4) - V_h*h/4)/V", unit.M),
		WindForce:    s.Step("wind.bin_force", "Wind on the wall, heap and cone", "F_b = C_f*p_w*(D + 2*t/1000)*(H + s/2 + h/2)", unit.KN).Cite("IS 875-3 7.4"),
		WindHeight:   s.Step("wind.bin_height", "Its height above the top of the cone", "y_w = (H + s/2 - h/2)/2", unit.M),
	}
}

func (b *bunker) drawings(s *design.Sheet) {
	s.Section("Drawings")
	b.Arrangement(s, s.Get("s"), func(g bins.Shape) []draw.Point {
		return draw.Rect(g.Radius, g.Top, g.Radius+b.topRing.Width/1000, g.Top+b.topRing.Depth/1000)
	})
	s.Draw("Half section: bars of the wall and cone", func(d *draw.Canvas) {
		g := b.Shape(s)
		d.Height(205)
		b.WallSection(s, d, 0, s.Get("H"))
		b.ConeSection(s, d, math.Inf(1))
		b.topRing.Draw(d, draw.P(g.Radius, g.Top))
		if lining := s.Get("t_l") / 1000; lining > 0 {
			d.Shade(draw.Soil, draw.Band(-lining, g.Face...)...)
			d.Note(draw.Along(draw.Offset(-lining/2, g.Face...), 0.4*draw.Length(g.Face)), "Lining, "+design.Num(1000*lining).String())
		}
		for _, band := range b.Bands {
			d.DimY(g.Top-band.To, g.Top-band.From, g.Radius)
		}
	})
	s.Draw("Top ring: section", b.topRing.Section)
	b.Details(s)
}
