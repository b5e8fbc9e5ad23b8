package overhead

import (
	"structbook/calc/formula"
	"structbook/calc/internal/codes/is1893"
	"structbook/calc/internal/codes/is3370"
	"structbook/calc/internal/design"
	"structbook/calc/internal/members"
	"structbook/calc/internal/unit"
)

// StagingInputs is members.StagingInputs, for SizeStaging.
func StagingInputs(leastDepth, leastWidth string) []design.Input {
	return members.StagingInputs(leastDepth, leastWidth+"; past a depth of 500 it widens twice as fast as it deepens, up to 150 under the column's size")
}

// SizeStaging is members.SizeStaging with wider braces. These braces are short, so shear sizes them. Depth alone does
// not cure it: a deeper brace stiffens the frame, draws more earthquake, and can yield at a greater shear.
func SizeStaging(s *design.Sheet, leastDepth, leastWidth float64) {
	members.SizeStaging(s, leastDepth, leastWidth)
	depth := s.Get("d_b")
	s.Size("brace_width", formula.Up(max(leastWidth, depth/2, min(s.Get("d_c")-150, leastWidth+2*(depth-500))), 50), 50)
}

// Levels works the ground z_g, the top of the girder z_s and its soffit z_t, above the top of the foundation girder.
func Levels(s *design.Sheet) {
	if s.Get("d_f")/1000 > s.Get("D_f")+1e-9 {
		s.Refuse("foundation_depth", "is {D_f} m; it must be at least the depth of the foundation girder, {d_f} mm")
	}
	s.Say("Levels $z$ are measured from the top of the foundation girder.")
	s.Step("level.footing", "Depth of the foundation girder", "z_b = d_f/1000", unit.M)
	s.Step("level.ground", "Level of the ground", "z_g = D_f - z_b", unit.M)
	s.Step("level.girder", "Level of the top of the ring girder", "z_s = z_g + H_s", unit.M)
	s.Step("level.columns", "Level of the column tops", "z_t = z_s - d_g/1000", unit.M)
}

// Staging starts the staging of a tank that holds this volume of water. The sheet has Levels, and the radius r.
func Staging(sheet *design.Sheet, volume design.Figure) members.Staging {
	s := sheet.Part("seismic").Bind("V_l", volume)
	cover := is3370.EditionOf(s).Cover() + 40 // the column's bars turn under the girder's
	return members.Staging{Columns: s.Ref("n"), Radius: s.Ref("r"), Ground: s.Ref("z_g"), Top: s.Ref("z_t"), Footing: s.Ref("z_b"),
		IntoFoot: members.Embedment(s.Get("d_f")), IntoHead: (s.Get("d_g") - cover) / 1000,
		Liquid: is1893.Liquid{Length: s.Ref("D"),
			Weight: s.Step("liquid_weight", "Water that an earthquake shakes", "W_q = gamma_w*V_l", unit.KN),
			Depth:  s.Step("liquid_depth", "Its depth in a plain cylinder", "h_q = V_l/(pi*D^2/4)", unit.M)}}
}

// OpenGirder gives the ring girder's sheet.
func OpenGirder(root *design.Sheet) *design.Sheet {
	return Open(root, "girder", "Ring girder", "G", "girder_depth")
}

// RingGirder works the actions of the ring girder under its whole load. The cover is clear.
func RingGirder(s *design.Sheet, load design.Figure, cover float64) members.TankGirder {
	coverColumns(s, "girder_width")
	return members.TankGirder{RingGirder: members.RingGirder{Width: s.Ref("b_g"), Depth: s.Ref("d_g"), Cover: cover, Radius: s.Ref("r"),
		Columns: s.Ref("n"), Column: s.Ref("d_c"), Actions: members.RingBeamActions(s, load, s.Ref("r"), s.Ref("n"))}}
}

// coverColumns checks that a girder, whose width has this key, holds the bars of the columns.
func coverColumns(sheet *design.Sheet, key string) {
	sheet.Part("").Bind("b", sheet.Input(key)).Check("covers_columns", "The bars of the columns stand inside the girder", "d_c - 100 <= b", unit.MM, "").Grow(key).Rule()
}

// Foundation is what differs between the two tanks' foundations.
type Foundation struct {
	members.RingFoundation         // with its loads; the sizes are filled in
	Upstand                float64 // mm that a blank girder stands above the slab, at least
	GirderCover            float64 // mm, clear

	// Raft sizes the raft and checks the soil under it, and chooses the slab's bars.
	Raft func(s *design.Sheet, f *members.RingFoundation) (members.RaftBearing, members.RaftBars)
	// Support adds the tank's own figures for the girder at a column, from the moment M_sup.
	Support func(s *design.Sheet)
}

const thickRaft = 1500 // mm

// Found designs the raft and its girder. The girder's depth sets the length of the columns, so it grows only when
// the whole design is worked again.
func (t *Tank) Found(root *design.Sheet, f Foundation) {
	root.Section("Raft")
	f.Stand, f.Circle, f.RibWidth, f.RibDepth, f.Depth = t.Stand, root.Ref("r"), root.Ref("b_f"), root.Ref("d_f"), root.Ref("D_f")
	var bearing members.RaftBearing
	var slab members.RaftBars
	s := Open(root, "raft", "Raft", "F", "raft_thickness")
	s.Fit(func() { bearing, slab = f.Raft(s.Part(""), &f.RingFoundation) })
	s.Chosen("upstand", "Least upstand of a girder that is sized", "u", f.Upstand, unit.MM)
	s.Aim("((t_f + u)/d_f)^4 <= 1").Grow("foundation_girder_depth") // the fourth power lets it grow in one stride
	if f.Thickness.Value > thickRaft {
		s.Warn("The raft is {t_f} mm thick. A wider staging, a shaft or piles would probably cost less.")
	}
	if f.Thickness.Value > f.RibDepth.Value {
		s.Refuse("foundation_girder_depth", "is {d_f} mm; it includes the raft, which is {t_f} mm thick")
	}
	t.raft, t.hole = slab.Schedule(s), slab.TrimHole(s.Part("hole"))

	root.Section("Foundation girder")
	s = Open(root, "foundation_girder", "Foundation girder", "FG", "foundation_girder_depth")
	s.Say("The soil pushes the girder up between the columns, so it is stretched at the bottom under them and at the top between them.")
	coverColumns(s, "foundation_girder_width")
	actions := members.RingBeamActions(s, f.Full, f.Circle, s.Ref("n"))
	f.Support(s.Bind("M_sup", actions.Support))
	bottom := slab.Bottom.Diameter.Value
	t.foundationGirder = f.Girder(s, bearing, actions, f.GirderCover, members.FootingCover+bottom+max(bottom, slab.Rings.Diameter.Value))
}
