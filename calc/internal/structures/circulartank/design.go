package circulartank

import (
	"math"

	"structbook/calc/internal/analysis/shell"
	"structbook/calc/internal/codes/is3370"
	"structbook/calc/internal/design"
	"structbook/calc/internal/members"
	"structbook/calc/internal/unit"
	"structbook/calc/record"
)

// The openings, in m.
const (
	manhole    = 0.6
	pipeSleeve = 0.25
)

var bases = map[string]shell.Base{"flexible": shell.Sliding, "hinged": shell.Hinged, "fixed": shell.Fixed}

type tank struct {
	edition is3370.Edition
	base    shell.Base

	dome  members.DomeDetail
	ring  members.Ring
	wall  members.TankWallDetail
	floor floorBars
	joint jointBars
	key   shearKey

	manholeTrim, ventTrim, pipeTrim, drainTrim record.Bar
}

func work(s *design.Sheet) {
	t := tank{edition: is3370.Begin(s, s.Get("V_req")), base: bases[s.Choice("base")]}
	shape(s)
	s.Fit(func() { t.designDome(s) })
	s.Fit(func() {
		s.Size("wall_thickness", 200, 10)
		s.Fit(func() { t.designRing(s) })
		t.earthquake(s)
		if s.Size("floor_thickness", 200, 10); t.base == shell.Fixed {
			s.Aim("t <= t_f").Grow("floor_thickness")
		}
		t.designWall(s)
		t.designJoint(s)
		t.designFloor(s)
		t.stability(s)
	})
	t.drawings(s)
}

func shape(s *design.Sheet) {
	s.Section("Size of the tank")
	depth := "h_w = up(min(6, max(2, 0.5*V_req^(1/3))), 0.1)"
	if s.Given("diameter") {
		depth = "h_w = up(4*V_req/(pi*D^2), 0.1)"
	} else if !s.Given("water_depth") && s.Eval("gamma_w*(up(min(6, 0.5*V_req^(1/3)), 0.1) + h_f)") > 0.6*s.Get("q_a") {
		s.Say("The soil is weak, so the water is kept to 60 % of its bearing capacity. The rest is for the floor, the wall and the roof.")
		depth = "h_w = max(2, down(0.6*q_a/gamma_w - h_f, 0.1))"
	}
	if s.Derive("water_depth", "Depth of water", depth).Value < s.Get("h_f") {
		s.Refuse("freeboard", "is {h_f} m; it must not be more than the depth of water, {h_w} m")
	}
	s.Step("tank.diameter_required", "Diameter needed", "D_req = sqrt(4*V_req/(pi*h_w))", unit.M)
	s.Derive("diameter", "Diameter", "D = max(1.5, up(D_req, 0.1))")
	s.Step("tank.radius", "Radius", "r = D/2", unit.M)
	s.Step("tank.capacity", "Water held", "V = pi*r^2*h_w", unit.M3)
	s.Check("tank.holds", "It holds the water", "V_req <= V", unit.M3, "").Grow("diameter").Rule()
	s.Step("tank.wall_height", "Height of the wall", "H = h_w + h_f", unit.M)
	s.Say("Loads take the water to the top of the wall. No earth lies against the wall, and the ground water is below the floor.")
}

func (t *tank) designDome(root *design.Sheet) {
	root.Section("Dome")
	s := root.Part("top_dome").Member("Dome", "D").SizedBy("top_dome_thickness").BarsFrom("top_dome_bar_diameter")
	dome := members.Dome{Base: s.Ref("r"), Rise: s.Derive("top_dome_rise", "Rise", "h_d = D/5"), Thickness: s.Size("top_dome_thickness", 125, 10)}.Shape(s, "top_dome_rise")
	forces := dome.Carry(s, s.Step("load", "Load on its surface", "q = gamma_c*t_d/1000 + q_l + q_f", unit.KNPerM2))
	root.Bind("W_d", forces.Total).Bind("N_m", forces.Meridional).Bind("theta", dome.Angle).Bind("S", dome.Surface)
	t.dome = dome.Design(s, forces, t.edition.LeastSteel(s, is3370.Panel{Thickness: dome.Thickness, Length: s.Ref("D")}), t.edition.Cover())
	s.Heading("Manhole and vent")
	t.manholeTrim = members.Opening{Name: "manhole", Size: design.Found(manhole), Cut: t.dome.Mesh.Area}.Trim(s.Part("manhole"))
	t.ventTrim = members.Opening{Name: "vent", Size: design.Found(pipeSleeve), Cut: t.dome.Mesh.Area}.Trim(s.Part("vent"))
}

func (t *tank) designRing(root *design.Sheet) {
	root.Section("Ring beam")
	s := root.Part("top_ring").Member("Ring beam", "R").SizedBy("top_ring_width", "top_ring_depth").BarsFrom("top_ring_bar_diameter")
	ring := members.LiquidRing{Width: s.Size("top_ring_width", 250, 50), Depth: s.Size("top_ring_depth", 250, 50), Diameter: s.Eval("D + b_r/1000")}
	s.Aim("t <= b_r").Grow("top_ring_width")
	s.Aim("t <= d_r").Grow("top_ring_depth")
	s.Step("radial_thrust", "Outward thrust of the dome", "H_r = N_m*cos(theta)", unit.KNPerM)
	ring.Tension = s.Step("hoop_tension", "Hoop tension", "T = H_r*r", unit.KN)
	t.ring = ring.Design(s)
	root.Bind("T_r", ring.Tension)
	s.Measure(record.Concrete, "Ring beam", "V_c = pi*(D + b_r/1000)*b_r*d_r/10^6")
	s.Measure(record.Formwork, "Sides and overhang of the ring beam", "A_f = pi*(D + b_r/1000)*(2*d_r + max(0, b_r - t))/1000")
}

func (t *tank) designWall(root *design.Sheet) {
	root.Section("Wall")
	s := root.Part("wall").Member("Wall", "W").SizedBy("wall_thickness").BarsFrom("wall_bar_diameter")
	cover := s.Settle("wall_effective_cover", t.edition.Cover()+10)
	if s.Get("t") < 2*cover.Value+20 {
		s.Aim("2*c_w + 20 <= t")
		s.Refuse("wall_thickness", "is {t} mm; it leaves no room for two layers of bars with an effective cover of {c_w} mm")
	}
	wall := members.TankWall{Diameter: s.Ref("D"), Height: s.Ref("H"), Thickness: s.Ref("t"), Cover: cover, Base: t.base,
		QuakePressure: s.Ref("p_e"), IntoTop: (s.Get("d_r") - t.edition.Cover()) / 1000}
	if t.base == shell.Fixed {
		wall.IntoFloor = intoFloor(s.Get("t_f"))
	}
	s.Heading("Forces from the water, with a {base} base")
	t.wallForces(s, wall.Solved(s, t.base))
	s.Heading("Least steel, and the vertical load")
	wall.Least = t.edition.LeastSteel(s, is3370.Panel{Thickness: wall.Thickness, Length: wall.Diameter})
	s.Step("load", "Dome, ring and wall", "W = W_d + W_r + W_w", unit.KN).BindIn(root, "W")
	s.Step("vertical_load", "Load at the wall's foot", "N_v = W/(pi*(D + t/1000))", unit.KNPerM).BindIn(root, "N_v")
	s.Check("compression", "The wall carries the vertical load", "N_v/t <= sigma_cc", unit.NPerMM2, "IS 456 Table 21")
	switch t.base {
	case shell.Fixed:
		s.Say("A real fixed base turns a little on the soil, so the hoops and the outer bars are chosen for the worse of a fixed and a hinged base.")
	case shell.Sliding:
		s.Say("Friction holds the foot, though never more than a hinge would, so the bars are chosen for the worse of a sliding and a hinged base.")
	}
	t.wall = wall.Design(s)
	t.wall.CheckCover(s)
	s.Heading("Inlet and overflow")
	t.pipeTrim = members.Opening{Name: "pipe hole", Size: design.Found(pipeSleeve), Cut: t.wall.HeaviestHoops().Area, Faces: 2, Count: 2}.Trim(s.Part("pipes"))
	s.Provide("Lap the hoops by 2 $L_d$ and stagger the laps. Provide a water bar at every construction joint, and a puddle flange on every pipe.")
	t.wall.Plots(s)
	s.Measure(record.Plaster, "Waterproof plaster on the wall and floor", "A_p = pi*D*H + pi*r^2")
	s.Measure(record.Paint, "Outside of the wall, ring and dome", "A_o = pi*(D + 2*t/1000)*(H + d_r/1000) + S")
}

// wallForces prints the forces for the base as it is named, with the steel that each needs at the working stress.
func (t *tank) wallForces(s *design.Sheet, solved shell.Wall) {
	height := s.Get("H")
	var tension design.Figure
	if t.base == shell.Sliding {
		s.Say("The wall slides on its base, so the hoops carry all the pressure.")
		tension = s.Step("hoop_tension", "Hoop tension at the foot", "T = gamma_w*H*r", unit.KNPerM)
		s.Step("hoop_tension_midheight", "At mid-height", "T_m = gamma_w*H/2*r", unit.KNPerM)
	} else {
		s.Say("The wall is a thin shell with a free top and a {base} base. Its closed-form solution, with a Poisson's ratio of 0.2, gives the " +
			"coefficients that IS 3370 Part 4 tabulates, for any shape.")
		s.Step("shell_parameter", "Shape of the wall", "k_H = H^2/(D*t/1000)", unit.None)
		peak, at := shell.Peak(solved.Hoop, 0, height)
		pressure := s.Get("gamma_w") * height
		s.Value("hoop_coefficient", "Coefficient of the greatest hoop tension", "c_T", peak/(pressure*solved.Radius), unit.None)
		tension = s.Step("hoop_tension", "Greatest hoop tension", "T = c_T*gamma_w*H*r", unit.KNPerM)
		s.Value("hoop_tension_height", "Its height above the floor", "x_T", at, unit.M)
		s.Value("hoop_tension_midheight", "Hoop tension at mid-height", "T_m", solved.Hoop(height/2), unit.KNPerM)
		s.Value("shear_coefficient", "Coefficient of the base shear", "c_V", math.Abs(solved.Shear(0))/(pressure*height), unit.None)
		s.Step("base_shear", "Shear at the base", "V_0 = c_V*gamma_w*H^2", unit.KNPerM)
		s.Step("effective_depth", "Effective depth", "d = t - c_w", unit.MM)
		span, _ := shell.Peak(func(x float64) float64 { return -solved.Moment(x) }, 0, height)
		s.Value("span_coefficient", "Coefficient of the moment above the base", "c_s", max(span, 0)/(pressure*height*height), unit.None)
		moment, dry := s.Step("moment_span", "Moment that stretches the outer face", "M_s = c_s*gamma_w*H^3", unit.KNmPerM), s.Part("")
		t.edition.DryFace(dry, s.Get("t"))
		is3370.BendSteel(dry, "steel_vertical_outer", "Steel for it", moment, design.Figure{})
		if t.base == shell.Fixed {
			s.Value("base_coefficient", "Coefficient of the base moment", "c_M", solved.Moment(0)/(pressure*height*height), unit.None)
			moment = s.Step("moment_base", "Moment at the base, which stretches the water face", "M_0 = c_M*gamma_w*H^3", unit.KNmPerM)
			is3370.BendSteel(s, "steel_vertical_inner", "Steel for it", moment, design.Figure{})
		}
	}
	s.Bind("T", tension).Step("steel_hoop", "Steel for the hoop tension, both faces", "A_t = T*1000/sigma_st", unit.MM2PerM)
	is3370.TieThickness(s, "thickness_required", tension, s.Ref("A_t"))
}
