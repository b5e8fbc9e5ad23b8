package flatreservoir

import (
	"structbook/calc/formula"
	"structbook/calc/internal/codes/is1893"
	"structbook/calc/internal/codes/is3370"
	"structbook/calc/internal/codes/is875"
	"structbook/calc/internal/design"
	"structbook/calc/internal/members"
	"structbook/calc/internal/unit"
	"structbook/calc/record"
)

// tank is the design as it is worked, and then drawn.
type tank struct {
	edition             is3370.Edition
	roof, floor         slab
	roofBeam, floorBeam members.BeamDetail
	post                members.ColumnDetail
	wall                members.TankWallDetail
	ring                ringBeam
	gallery             members.GalleryDetail
	stand               *members.Stand
	raft                raft
}

func work(s *design.Sheet) {
	var t tank
	t.edition = is3370.Begin(s, s.Get("V"))
	members.SizeStaging(s, 400, 250)
	t.shape(s)
	t.designRoof(s)
	t.designPost(s)
	t.wallForces(s)
	t.designFloor(s)
	t.gallery = members.Gallery{Root: s.Ref("r_o"), Finish: s.Ref("q_gf"), Behind: s.Get("r")}.Design(s)
	t.weigh(s)
	below := t.designStaging(s)
	t.designWall(s)
	t.designFloorBeams(s)
	t.designRingBeam(s)
	t.raft.design(below, t.stand)
	finishes(s)
	t.drawings(s)
}

func (t *tank) shape(s *design.Sheet) {
	s.Section("Size of the tank")
	if s.Given("diameter") {
		s.Derive("water_depth", "Depth of the live storage", "h_w = max(1, up(4*V/(pi*D^2), 0.05))")
	} else {
		s.Derive("water_depth", "Depth of the live storage", "h_w = max(2, up(0.55*V^(1/3), 0.1))")
	}
	s.Derive("diameter", "Diameter", "D = max(2.5, up(sqrt(4*V/(pi*h_w)), 0.1))")
	s.Step("tank.inside_area", "Area inside the wall", "A_i = pi*D^2/4", unit.M2)
	s.Step("tank.live_volume", "Live storage", "V_l = A_i*h_w", unit.M3)
	s.Check("tank.holds_enough", "It holds the capacity", "V <= V_l", unit.M3, "").Rule().GrowFirst("diameter", "water_depth")
	if s.Get("V") > 300 {
		s.Warn("Above 300 m³ a flat floor is heavy: a domed or an Intze tank suits better.")
	}
	s.Step("tank.wall_height", "Height of the wall; the water is taken to its top", "H = h_w + h_d + h_f", unit.M)
	s.Settle("wall_effective_cover", max(50, t.edition.Cover()+10))
	s.Size("wall_thickness", max(160, formula.Up(2*s.Get("c_w")+50, 10)), 10)
	if s.Get("t") < 2*s.Get("c_w")+20 {
		s.Refuse("wall_thickness", "is {t} mm, which leaves no room for two layers of bars at a cover of {c_w} mm")
	}
	s.Step("tank.radius", "Radius of the wall's centre line and of the outer columns", "r = (D + t/1000)/2", unit.M)
	s.Step("tank.outer_radius", "Outside radius", "r_o = D/2 + t/1000", unit.M)
	s.Step("tank.outside_area", "Area of the roof, and of the floor", "A_o = pi*r_o^2", unit.M2)
	s.Say("Four radial beams divide the roof and the floor into quadrants. Each is taken as a square of the same area, with two adjacent " +
		"edges discontinuous. A beam carries half a quadrant, as a triangle of load that peaks at mid-span.")
	s.Step("tank.panel_side", "Side of that square", "l_q = sqrt(pi*r^2/4)", unit.M)
	s.Step("tank.beam_area", "Area on one beam", "S_b = pi*r^2/8", unit.M2)
}

// weigh sums the container's parts, and their moments about the top of the floor.
func (t *tank) weigh(root *design.Sheet) {
	root.Section("Weight of the container")
	root.Derive("ring_beam_width", "Width of the ring beam", "b_k = d_c")
	root.Size("ring_beam_depth", 300, 50)
	root.Step("floor_beam.rib_weight", "Rib of a floor beam", "w_f = gamma_c*b_f*(d_f - t_f)/10^6", unit.KNPerM)
	s := root.Part("container").Bind("W_g", t.gallery.Dead).Bind("Q_g", t.gallery.Live)
	s.Step("roof_weight", "Roof", "W_1 = q_r*A_o", unit.KN)
	s.Step("roof_beam_weight", "Roof beams", "W_2 = 4*w_r*r", unit.KN)
	s.Step("wall_weight", "Wall and post", "W_3 = gamma_c*t/1000*H*2*pi*r + W_p", unit.KN)
	s.Step("floor_weight", "Floor", "W_4 = q_f*A_o", unit.KN)
	s.Step("floor_beam_weight", "Floor beams", "W_5 = 4*w_f*r", unit.KN)
	s.Step("ring_beam_weight", "Ring beam", "W_6 = gamma_c*b_k*d_k/10^6*2*pi*r", unit.KN)
	s.Step("empty_weight", "Empty container, with the gallery", "W_e = W_1 + W_2 + W_3 + W_4 + W_5 + W_6 + W_g", unit.KN).BindIn(root, "W_e")
	s.Step("moment_above", "Weights above the floor, times their heights", "M_a = W_1*(H + t_r/2000) + W_2*(H - (d_r - t_r)/2000) + W_3*H/2", unit.KNm)
	s.Step("moment_below", "Weights below it, times their depths", "M_b = (W_4*t_f + W_5*(d_f + t_f) + W_6*(2*t_f + d_k) + W_g*t_g)/2000", unit.KNm)
	s.Step("mass_height", "Centre of mass, above the floor", "z_e = (M_a - M_b)/W_e", unit.M).BindIn(root, "z_e")
	s.Step("water_weight", "Water", "W_w = q_w*A_i", unit.KN).BindIn(root, "W_w")
	s.Step("live_load", "Live load on the roof and the gallery", "W_l = q_l*A_o + Q_g", unit.KN).BindIn(root, "W_l")
	s.Step("total_load", "Total load", "W = W_e + W_w + W_l", unit.KN).BindIn(root, "W")
}

// designStaging gives the sheet of the concrete below the container.
func (t *tank) designStaging(root *design.Sheet) *design.Sheet {
	root.Section("Staging: levels and loads")
	root.Heading("Concrete of the staging and the raft, {staging_concrete}")
	s := members.StagingGrade(root)
	s.Heading("Levels")
	ribs := s.Size("raft_beam_depth", 800, 50).Value / 1000
	if s.Derive("foundation_depth", "Depth of the foundation", "D_f = max(2, d_R/1000 + 0.5)").Value < ribs {
		s.Refuse("foundation_depth", "is {D_f} m, which does not bury ribs {d_R} mm deep")
	}
	s.Say("Levels $z$ are above mid-depth of the raft's ribs, where the columns are fixed.")
	beam, area, radius := s.Get("d_f")/1000, s.Get("S_b"), s.Get("r")
	g := members.Staging{Radius: s.Ref("r"), Foot: ribs / 2, Head: beam / 2, IntoFoot: ribs - 0.1, IntoHead: beam - 0.08,
		Empty: s.Ref("W_e"), Water: s.Ref("W_w"), Imposed: s.Ref("W_l"), EmptyHeight: s.Ref("z_e")}
	g.Columns = s.Value("staging.outer_columns", "Outer columns", "n", 4, unit.None)
	g.Footing = s.Step("staging.footing", "Depth of the raft's underside below $z$ = 0", "z_b = d_R/2000", unit.M)
	g.Ground = s.Step("staging.ground_level", "Ground", "z_g = D_f - z_b", unit.M)
	g.Floor = s.Step("staging.floor_level", "Top of the floor", "z_f = z_g + H_s", unit.M)
	g.Top = s.Step("staging.top_level", "Column tops, at mid-depth of the floor beams", "z_t = z_f - d_f/2000", unit.M)
	s.Heading("What the wind and an earthquake act on")
	g.WindPressure = is875.Pressure(s, s.Step("wind.height", "Top of the roof, above the ground", "H_t = H_s + H + t_r/1000", unit.M))
	g.WindArea = s.Step("wind.container_area", "Area of the container, times its force coefficient", "A_w = 0.7*2*r_o*(H + (t_r + d_f)/1000)", unit.M2)
	g.WindLevel = s.Step("wind.container_level", "Level of its centre", "z_w = z_f + (H + (t_r - d_f)/1000)/2", unit.M)
	g.Liquid = is1893.Liquid{Length: s.Ref("D"), Depth: s.Step("seismic.water_depth", "Depth of water in an earthquake", "h = H - h_f", unit.M),
		Weight: s.Step("seismic.water_weight", "Its weight", "W_q = gamma_w*A_i*h", unit.KN)}
	g.Spokes = &members.Spokes{Width: s.Get("b_f") / 1000, Depth: beam,
		Dead:    members.SpokeLoad{Even: s.Get("w_f"), Peak: 2 * s.Get("q_f") * area / radius, Centre: s.Eval("2*(q_r*S_b + w_r*r) + W_p")},
		Water:   members.SpokeLoad{Peak: 2 * s.Get("q_w") * area / radius},
		Imposed: members.SpokeLoad{Centre: 2 * s.Get("q_l") * area}}
	t.stand = g.Design(s)
	return s
}

func finishes(root *design.Sheet) {
	s := root.Part("finishes").Member("Finishes", "X")
	s.Measure(record.Plaster, "Waterproof plaster: floor, inside of the wall, and post", "A_pl = A_i + pi*(D + d_p/1000)*H")
	s.Measure(record.Paint, "Outside of the container, and under the gallery",
		"A_p = 2*pi*r_o*(H + (t_r + t_f)/1000) + A_o + pi*(r_o + w_g)^2 + 4*pi*r*d_k/1000 + 8*r*(d_f - t_f)/1000")
	s.Measure(record.Railing, "Ladders: to the gallery, to the roof, and inside", "L_l = H_s + 2*H")
}
