package conicaltank

import (
	"math"
	"sort"

	"structbook/calc/internal/codes/is3370"
	"structbook/calc/internal/codes/is456"
	"structbook/calc/internal/design"
	"structbook/calc/internal/members"
	"structbook/calc/internal/structures/overhead"
	"structbook/calc/internal/unit"
	"structbook/calc/record"
)

func (t *tank) shape(s *design.Sheet) {
	s.Section("Size of the tank")
	s.Size("shaft_diameter", s.Eval("up(max(3, H_s/7, 0.7*V_req^(1/3)), 0.25)"), 0.25)
	s.Step("tank.foot_radius", "Radius of the cone's foot", "r = D_s/2", unit.M)
	if s.Get("D_i") > s.Get("D_s")-0.8 {
		s.Refuse("inner_shaft_diameter", "is {D_i} m; it must be at least 0.8 m under the shaft's diameter, {D_s} m")
	}
	if s.Eval("D_i - 2*t_i/1000") < 0.5 {
		s.Refuse("inner_shaft_thickness", "is {t_i} mm, which leaves under 0.5 m inside the inner shaft")
	}
	dome := members.Dome{Base: s.Ref("r"), Rise: s.Derive("bottom_dome_rise", "Rise of the bottom dome", "h_d = D_s/5")}.Shape(s.Part("bottom_dome"), "bottom_dome_rise")
	s.Bind("rho", dome.Radius).Bind("theta", dome.Angle).Bind("S_d", dome.Surface)
	s.Step("bottom_dome.volume", "Volume under the dome", "U_d = pi*h_d^2*(rho - h_d/3)", unit.M3)

	if s.Size("top_diameter", leastTopDiameter(s), 0.1).Value < s.Get("D_s")+0.5 {
		s.Refuse("top_diameter", "is {D} m; it must be at least 0.5 m over the shaft's diameter, {D_s} m")
	}
	s.Step("tank.top_radius", "Radius at the top", "r_t = D/2", unit.M)
	s.Derive("cone_height", "Height of a cone at 45°", "H = r_t - r")
	switch {
	case s.Get("h_f") >= s.Get("H"):
		s.Refuse("freeboard", "is {h_f} m; it must be under the cone's height, {H} m")
	case s.Get("h_d") >= s.Eval("H - h_f"):
		s.Refuse("bottom_dome_rise", "is {h_d} m; the dome must stay under the water, which is the cone's height, {H} m, less the freeboard, {h_f} m")
	}
	cone := members.Cone{Foot: s.Ref("r"), Top: s.Ref("r_t"), Height: s.Ref("H")}.Shape(s.Part("cone"))
	s.Bind("c", cone.Spread).Bind("L", cone.Slant).Bind("U_c", cone.Volume)
	s.Step("tank.volume", "Water to the top of the cone, which the loads take", "V_t = U_c - U_d - pi*D_i^2/4*(H - h_d)", unit.M3)
	capacity(s).Grow("top_diameter").Rule()
	t.cone.Cone, t.dome.Dome = cone, dome
}

func capacity(s *design.Sheet) design.Verdict {
	s.Step("tank.water_depth", "Depth of water", "h_w = H - h_f", unit.M)
	s.Step("tank.water_radius", "Radius of its surface", "r_w = r + (r_t - r)*h_w/H", unit.M)
	s.Step("tank.capacity", "Water held", "V = pi*h_w*(r^2 + r*r_w + r_w^2)/3 - U_d - pi*D_i^2/4*(h_w - h_d)", unit.M3)
	return s.Check("tank.holds", "It holds the water", "V_req <= V", unit.M3, "")
}

// leastTopDiameter gives the least multiple of 0.1 m that holds the water, with the dome under it.
func leastTopDiameter(s *design.Sheet) float64 {
	from := s.Eval("up(D_s + 2*max(0.8, h_d + h_f + 0.1), 0.1)")
	if s.Given("cone_height") {
		from = s.Eval("up(D_s + 0.5, 0.1)")
	}
	return from + 0.1*float64(sort.Search(450, func(steps int) bool {
		return s.Try(func() {
			trial := s.Part("")
			if trial.Value("tank.trial", "Radius at the top", "r_t", (from+0.1*float64(steps))/2, unit.M); !s.Given("cone_height") {
				trial.Step("tank.trial_height", "Height", "H = r_t - r", unit.M)
			}
			capacity(trial)
		}) <= record.PassingRatio
	}))
}

func (t *tank) least(s *design.Sheet, thickness string) is3370.Least {
	return t.edition.LeastSteel(s, is3370.Panel{Thickness: s.Ref(thickness), Length: s.Ref("D"), Elevated: true})
}

func (t *tank) designTopRing(root *design.Sheet) {
	root.Section("Top ring")
	s := root.Part("top_ring").Member("Top ring", "T").SizedBy("top_ring_width", "top_ring_depth").BarsFrom("top_ring_bar_diameter")
	ring := members.LiquidRing{Width: s.Size("top_ring_width", 300, 50), Depth: s.Size("top_ring_depth", 300, 50), Diameter: s.Eval("D + b_t/1000")}
	s.Aim("t_2*L/H <= b_t").Grow("top_ring_width") // so that the top of the cone lies under it
	s.Step("weight", "Weight of the ring", "G_t = gamma_c*pi*(D + b_t/1000)*b_t*d_t/10^6", unit.KN).BindIn(root, "G_t")
	s.Say("Both the roof and the sloping wall push the ring outward.")
	ring.Tension = s.Step("hoop_tension", "Hoop tension", "T = (W_r*r_t/h_r + (W_r + G_t)*c)/(2*pi)", unit.KN)
	t.topRing = ring.Design(s)
	s.Measure(record.Concrete, "Top ring", "V_c = pi*(D + b_t/1000)*b_t*d_t/10^6")
	s.Measure(record.Formwork, "Sides and soffit of the top ring", "A_f = pi*(D + b_t/1000)*(2*d_t + max(0, b_t - t_2))/1000")
}

func openCone(root *design.Sheet) *design.Sheet {
	s := root.Part("cone").Member("Cone", "C").SizedBy("cone_bottom_thickness").BarsFrom("cone_bar_diameter")
	if s.Get("t_2") < s.Get("t_1") { // the top does not outgrow a given foot
		s.SizedBy("cone_bottom_thickness", "cone_top_thickness")
	}
	return s
}

func (t *tank) loadCone(root *design.Sheet) {
	root.Section("Cone: forces")
	s := openCone(root)
	t.cone.Thickness, t.cone.TopThickness, t.cone.Rim = s.Ref("t_1"), s.Ref("t_2"), s.Get("b_t")/1000
	t.coneForces = t.cone.Carry(s, s.Step("top_load", "Roof and top ring", "W_a = W_r + G_t", unit.KN))
	root.Bind("G_c", t.coneForces.Weight).Bind("W_k", t.coneForces.Total)
}

func (t *tank) designCone(root *design.Sheet) {
	root.Section("Cone: stresses and bars")
	s := openCone(root)
	least := t.least(s, "t_1")
	least.Face = rocking(s.Part("rocking").Bind("A_face", least.Face).Bind("N_m", t.coneForces.Meridional))
	t.cone = t.cone.Design(s, t.coneForces, members.ConeNeeds{Least: least, QuakePressure: s.Ref("p_e")})
	s.Provide("Lap the hoops by 2 $L_d$ and stagger the laps. Provide a water bar at every construction joint, and a puddle flange on every pipe.")
	s.Measure(record.Plaster, "Waterproof plaster inside the container", "A_p = pi*(r + r_t)*L + S_d + pi*D_i*(H - h_d)")
	s.Measure(record.Paint, "Outside of the container and the shaft", "A_o = S_r + pi*(D*d_t/1000 + (r + r_t)*L + (D_s + t_s/1000)*H_s)")
}

// rocking checks the narrow foot of the cone for the moment of wind or earthquake on the container, and gives the
// steel that each face needs up the slope.
func rocking(s *design.Sheet) design.Figure {
	s.Say("Wind or earthquake rocks the container on the cone's foot, pressing one side and lifting the other.")
	s.Step("full_force", "Meridional force that it adds, tank full", "N_1 = max(M_kw, M_kf)*L/(pi*r^2*H)", unit.KNPerM)
	s.Step("empty_force", "The same, tank empty", "N_2 = max(M_kw, M_ke)*L/(pi*r^2*H)", unit.KNPerM)
	s.Check("compression", "The pressed side carries it", "(N_m + N_1)/t_1 <= 4/3*sigma_cc", unit.NPerMM2, "IS 456 B-2.3")
	s.Step("empty_compression", "Compression from the empty container", "N_0 = (W_r - q_l*S_r + G_t + G_c)*L/(2*pi*r*H)", unit.KNPerM)
	s.Step("tension", "Factored tension on the lifting side", "T_u = max(0, 1.5*N_1 - 0.9*N_m, 1.5*N_2 - 0.9*N_0)", unit.KNPerM)
	return s.Step("steel", "Steel up the slope, on each face", "A_l = max(A_face, T_u*1000/(2*0.87*f_y))", unit.MM2PerM)
}

func (t *tank) designDome(root *design.Sheet) {
	root.Section("Bottom dome")
	s := root.Part("bottom_dome").Member("Bottom dome", "D").SizedBy("bottom_dome_thickness").BarsFrom("bottom_dome_bar_diameter")
	dome := t.dome.Dome
	dome.Name = "Bottom dome"
	dome.Thickness, dome.Hole = s.Size("bottom_dome_thickness", 200, 10), s.Eval("D_i/2 - t_i/1000")
	s.Step("water_weight", "Water over the dome", "W_wd = gamma_w*(pi*r^2*H - U_d - pi*D_i^2/4*(H - h_d))", unit.KN)
	s.Step("weight", "Weight of the dome", "G_d = gamma_c*S_d*t_d/1000", unit.KN).BindIn(root, "G_d")
	s.Step("inner_shaft.weight", "Weight of the inner shaft", "G_i = gamma_c*pi*(D_i - t_i/1000)*t_i/1000*(H - h_d)", unit.KN).BindIn(root, "G_i")
	forces := members.DomeForces{Total: s.Step("total_load", "Whole load", "W_d = W_wd + G_d + G_i", unit.KN).BindIn(root, "W_d")}
	forces.Meridional = s.Step("meridional_force", "Meridional force at the edge", "N_d = W_d/(2*pi*r*sin(theta))", unit.KNPerM).BindIn(root, "N_d")
	forces.Hoop = s.Step("hoop_force", "Hoop force there; the water presses normal to the shell", "N_h = (gamma_w*H + gamma_c*t_d/1000*cos(theta))*rho - N_d", unit.KNPerM)
	if s.Get("theta") > 51.8 && forces.Hoop.Value >= 0 {
		s.Warn("The bottom dome's half angle passes 51.8°: its edge is in hoop tension when the tank is empty.")
	}
	t.dome = dome.Design(s, forces, t.least(s, "t_d"), t.edition.Cover())
	s.Heading("Hole for the inner shaft")
	s.Step("hole_compression", "Compression that the inner shaft puts round the hole", "C_h = G_i/(2*pi)*sqrt((2*rho/D_i)^2 - 1)", unit.KN)
	s.Check("hole_safe", "The rim carries it", "C_h*1000/(t_i*t_d) <= sigma_cc", unit.NPerMM2, "IS 456 Table 21")
	t.holeTrim = members.Opening{Name: "access hole", Size: design.Found(2 * dome.Hole), Cut: t.dome.Mesh.Area, Faces: t.dome.Mesh.Faces}.Trim(s.Part("hole"))
	t.pipeTrim = overhead.TrimPipes(s, t.dome)
}

type innerShaftBars struct {
	hoops, upright record.Bar
	faces          int
}

func (t *tank) designInnerShaft(root *design.Sheet) {
	root.Section("Inner shaft")
	s := root.Part("inner_shaft").Member("Inner shaft", "N")
	s.Say("It rises to the top of the cone, which is above the overflow by the freeboard.")
	s.Step("hoop_compression", "Hoop compression from the water outside", "N_i = gamma_w*(H - h_d)*D_i/2", unit.KNPerM)
	s.Check("compression", "The concrete carries it", "N_i/t_i <= sigma_cc", unit.NPerMM2, "IS 456 Table 21")
	ask := members.Spaced{Need: t.least(s, "t_i").Both, Widest: min(300, s.Get("t_i")), Where: "each way, in one layer"}
	if s.Get("t_i") >= 160 {
		ask.Faces, ask.Where = 2, "each way, on both faces"
	}
	mat, diameter, height := ask.Choose(s), s.Eval("D_i - t_i/1000"), s.Eval("H - h_d")
	t.inner = innerShaftBars{faces: mat.Faces, hoops: s.Bar(mat.Bars("hoops", mat.Faces*mat.Across(height)).Ring(diameter)),
		upright: s.Bar(mat.Bars("vertical", mat.Faces*mat.Round(math.Pi*diameter)).Ell(height+s.Get("t_d")/2000, is456.Anchorage(s, mat.Diameter.Value)))}
	s.Measure(record.Concrete, "Inner shaft", "V_c = pi*(D_i - t_i/1000)*t_i/1000*(H - h_d)")
	s.Measure(record.Formwork, "Both faces of the inner shaft", "A_f = 2*pi*(D_i - t_i/1000)*(H - h_d)")
}

func (t *tank) designBottomRing(root *design.Sheet) {
	root.Section("Bottom ring")
	s := root.Part("bottom_ring").Member("Bottom ring", "B").SizedBy("bottom_ring_width", "bottom_ring_depth").BarsFrom("bottom_ring_bar_diameter")
	width, depth := s.Size("bottom_ring_width", 400, 50), s.Size("bottom_ring_depth", 600, 50)
	if !s.Given("bottom_ring_width") {
		s.Aim("max(t_s, 2*t_1*H/L) <= b_b") // so that the cone's foot and the shaft both lie within it
	}
	s.Say("The ring rests on the shaft all round, so it has no span. The cone pushes it inward, and the dome outward.")
	s.Step("radial_thrust", "Inward thrust", "H_b = W_k*c/(2*pi*r) - N_d*cos(theta)", unit.KNPerM)
	if s.Step("hoop_compression", "Hoop compression", "C = H_b*r", unit.KN).Value < 0 {
		t.bottomRing = members.LiquidRing{Width: width, Depth: depth, Diameter: s.Get("D_s"),
			Tension: s.Step("hoop_tension", "The ring is a tie", "T = abs(C)", unit.KN)}.Design(s)
	} else {
		s.Check("compression", "The concrete carries it", "C <= sigma_cc*b_b*d_b/1000", unit.KN, "IS 456 Table 21")
		t.bottomRing = members.Ring{Width: width.Value, Depth: depth.Value, Cover: t.edition.Cover()}
		t.bottomRing.Choose(s, s.Step("steel", "Least steel of a compression member", "A_c = 0.008*b_b*d_b", unit.MM2).Cite("IS 456 26.5.3.1"))
		t.bottomRing.Schedule(s, s.Get("D_s"))
	}
	s.Step("weight", "Weight of the ring", "G_b = gamma_c*2*pi*r*b_b*d_b/10^6", unit.KN).BindIn(root, "G_b")
	s.Measure(record.Concrete, "Bottom ring", "V_c = 2*pi*r*b_b*d_b/10^6")
	s.Measure(record.Formwork, "Sides and soffit of the bottom ring", "A_f = 2*pi*r*(2*d_b + max(0, b_b - t_s))/1000")
}
