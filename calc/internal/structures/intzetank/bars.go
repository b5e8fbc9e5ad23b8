package intzetank

import (
	"structbook/calc/internal/analysis/shell"
	"structbook/calc/internal/codes/is3370"
	"structbook/calc/internal/design"
	"structbook/calc/internal/members"
	"structbook/calc/internal/structures/overhead"
	"structbook/calc/internal/unit"
	"structbook/calc/record"
)

// shellBars designs the wall and the cone. It follows the staging, whose period sets what an earthquake adds to them.
func (t *tank) shellBars(root *design.Sheet) {
	root.Section("Wall: bars")
	s, cover := openWall(root), is3370.EditionOf(root).Cover()
	quake := t.Shake(root, s.Ref("t_b"))
	t.Wall = members.TankWall{Diameter: s.Ref("D"), Height: s.Ref("H"), Thickness: s.Ref("t_b"), TopThickness: s.Ref("t_t"), Base: shell.Fixed, Membrane: true,
		Cover: s.Value("cover", "Cover to the centre of the vertical bars", "c_w", cover+max(10, s.MainDiameter()/2), unit.MM), QuakePressure: quake, Least: overhead.Least(s, s.Ref("t_b")),
		Toe: s.Eval("b_2 - t_b") / 1000, IntoFloor: (s.Get("d_2") - cover - 40) / 1000, IntoTop: overhead.IntoTopRing(s, s.Ref("t_t"))}.Design(s)
	t.Wall.CheckCover(s)
	t.Wall.Plots(s)
	t.TieRoof(s)

	root.Section("Cone: bars")
	s = openCone(root).Bind("L", t.cone.Slant)
	t.cone = t.cone.Design(s, t.coneForces, members.ConeNeeds{Least: overhead.Least(s, s.Ref("t_k")), QuakePressure: quake, TopBars: t.Wall.FootMat})
	overhead.Notes(s)
	s.Member("Container", "K")
	s.Measure(record.Plaster, "Inside the wall, the cone and the bottom dome", "A_p = pi*D*H + pi*(r_w + r)*L + S_2")
	s.Measure(record.Paint, "Outside of the container", "A_o = S_1 + S_2 + pi*((D + 2*t_w/1000)*H + (r_w + r)*L + D_0*(b_g + 2*d_g)/1000)")
	s.Measure(record.Railing, "Ladders from the ground to the roof, and inside", "L_r = H_s + 2*(h_k + H)")
}

func (t *tank) girderBars(root *design.Sheet) {
	root.Section("Ring girder: bars")
	s := overhead.OpenGirder(root)
	var ringMoment design.Figure
	if t.girder.Tension.Exists() {
		ringMoment = s.Bind("T_g", t.girder.Tension).Step("ring_moment", "Ring moment, since the tension enters at the top", "M_ring = T_g*d_g/2000", unit.KNm)
	}
	t.Girder = t.girder.Design(s, ringMoment, members.GirderSway{Moment: t.Stand.HeadMoment, Axial: design.Found(t.Stand.HeadThrust())})
}
