package domedreservoir

import (
	"structbook/calc/formula"
	"structbook/calc/internal/codes/is875"
	"structbook/calc/internal/design"
	"structbook/calc/internal/members"
	"structbook/calc/internal/structures/overhead"
	"structbook/calc/internal/unit"
)

// stand designs the stair and the staging, and gives the sheet of their concrete.
func (t *reservoir) stand(root *design.Sheet) *design.Sheet {
	root.Section("Staging: levels, and the wind on the container")
	root.Size("foundation_girder_width", root.Get("d_c")+100, 50)
	root.Size("foundation_girder_depth", 600, 50)
	root.Derive("foundation_depth", "Depth of the foundation", "D_f = max(2, d_f/1000 + 0.5)")
	overhead.Levels(root)
	staging := overhead.Staging(root, root.Ref("V"))
	staging.Floor = root.Ref("z_s")
	staging.Empty, staging.Water, staging.Imposed, staging.EmptyHeight = root.Ref("W_e"), root.Ref("W_w"), root.Ref("W_l"), root.Ref("z_e")
	root.Step("level.top", "Level of the top of the tank", "z_T = z_s + H_w + max(h_1, h_p)", unit.M)
	staging.WindPressure = is875.Pressure(root, root.Step("wind.height", "Its height above the ground", "H_T = z_T - z_g", unit.M))
	staging.WindArea = root.Step("wind.area", "Area of the container, with a force coefficient of 0.7", "A_w = 0.7*2*r_o*(z_T - z_t)", unit.M2)
	staging.WindLevel = root.Step("wind.level", "Level of its centre", "z_w = (z_T + z_t)/2", unit.M)
	stairArea := root.Derive("stair_wind_area", "Wind area of the stair", "A_sw = 0.2*H_s")

	root.Heading("Concrete of the stair, the staging and the foundation")
	s := members.StagingGrade(root)
	t.stair = members.Stair{Height: s.Ref("H_s"), Radius: s.Ref("r"), Columns: s.Ref("n"), Column: s.Ref("d_c"), Girder: s.Ref("d_g")}.Design(s)
	staging.Stair = &members.StagingStair{Dead: t.stair.Dead, Imposed: t.stair.Live, WindArea: stairArea, LandingMoment: t.stair.LandingMoment}
	t.Stand = staging.Design(s)
	return s
}

func (t *reservoir) foundation(staging *design.Sheet) {
	staging.Section("Loads on the foundation")
	s := staging.Part("foundation").Bind("W_s", t.Stand.Weight).Bind("S_d", t.stair.Dead).Bind("S_l", t.stair.Live)
	t.Found(staging, overhead.Foundation{Upstand: 200, GirderCover: members.FootingCover, Raft: raft,
		RingFoundation: members.RingFoundation{
			Full:   s.Step("load", "Load, full", "P = W + W_s + S_d + S_l", unit.KN),
			Empty:  s.Step("load_empty", "Load, empty", "P_e = W_e + W_s + S_d", unit.KN),
			Factor: s.Value("load_factor", "Load factor", "f", 1.5, unit.None).Cite("IS 456 Table 18")},
		Support: func(s *design.Sheet) {
			s.Step("support_moment", "The moment at a support stretches the bottom", "M_bot = M_sup", unit.KNm)
		}})
}

func raft(s *design.Sheet, f *members.RingFoundation) (members.RaftBearing, members.RaftBars) {
	f.Outer = s.Size("raft_outer_diameter", formula.Up(s.Eval("D_0 + max(1.5, b_f/1000 + 0.6)"), 0.1), 0.1)
	f.Inner = s.Derive("raft_inner_diameter", "Inner diameter of the raft; a hole under 1 m is filled", "D_i = if(2*D_0 - D_o >= 1, 2*D_0 - D_o, 0)")
	f.Thickness = s.Size("raft_thickness", 250, 25)
	switch {
	case s.Get("D_o") < s.Eval("D_0 + b_f/1000")+0.1:
		s.Refuse("raft_outer_diameter", "is {D_o} m; the raft must reach beyond its girder, which is {b_f} mm wide on a circle of {D_0} m")
	case s.Get("D_i") > max(0, s.Eval("D_0 - b_f/1000"))+1e-9:
		s.Refuse("raft_inner_diameter", "is {D_i} m; the raft must lie under all of its girder, which is {b_f} mm wide on a circle of {D_0} m")
	}
	bearing := f.Bear(s.Part("soil.").SizedBy("raft_outer_diameter"), "pressure")
	factors := f.Plate(s.Bind("q", bearing.Design))
	radial := s.Step("radial_moment", "Radial moment under that pressure", "M_r = q*m_r", unit.KNmPerM)
	s.Step("hoop_moment_inner", "Ring moment at the inner edge or the centre", "M_i = q*m_i", unit.KNmPerM)
	rules := members.RaftRules{Radial: radial, Ring: s.Step("hoop_moment", "Greatest ring moment", "M_t = q*m_t", unit.KNmPerM), Half: true}
	return bearing, f.Slab(s, bearing, factors, s.Value("cover", "Cover to the centre of the lowest bars", "c_f", 75, unit.MM), rules)
}
