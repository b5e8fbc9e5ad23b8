package tower

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"structbook/calc/formula"
	"structbook/calc/internal/codes/is802"
	"structbook/calc/internal/design"
)

// The setting out of a brace's bolts, in mm.
const (
	braceBolt  = 16
	boltPitch  = is802.Pitch * braceBolt
	cutEdge    = is802.EndDistance * braceBolt
	rolledEdge = 20
)

// sine gives that of the angle between a member and the leg that it is bolted to.
func (t *tower) sine(g *group) float64 {
	a, b, dot := g.bars[0], t.legs[g.panel].bars[0], 0.0
	for i := range 3 {
		dot += (a[1][i] - a[0][i]) * (b[1][i] - b[0][i])
	}
	cosine := dot / (a.length() * b.length())
	return math.Sqrt(1 - cosine*cosine)
}

// boltRow gives the length from a brace's first bolt to its last, in mm.
func (g *group) boltRow() float64 { return (g.strength.Bolts - 1) * boltPitch }

// needsGusset reports whether a member lies out of the leg's flanges, or its bolts do not fit on one.
func (t *tower) needsGusset(g *group) bool {
	if g.kind == legs || g.strength.Bolts == 1 {
		return false
	}
	leg := t.legs[g.panel].angle
	return g.kind == planBraces || g.inArm || g.boltRow()*t.sine(g)+cutEdge+rolledEdge > leg.Depth-leg.Web
}

// gussets sizes the plate at each end of the members that need one, and works the most loaded in full.
func (t *tower) gussets(root *design.Sheet) {
	size := func(s *design.Sheet, g *group) {
		flange, bolted := t.legs[g.panel].angle.Depth, g.boltRow()+2*cutEdge
		gusset := is802.Gusset{Thrust: g.thrust, Pull: g.pull, Bolts: g.strength.Bolts, BoltDiameter: braceBolt, Free: (flange/2 + cutEdge) / t.sine(g)}
		g.gusset = plate{formula.Up(bolted+g.angle.Depth, 10), formula.Up(flange+bolted, 10), gusset.Thinnest(s, max(6, g.angle.Web))}
		gusset.Verify(s, g.gusset.thickness)
	}
	var plated []*group // the plan braces are always among them
	for _, g := range t.groups {
		if g.gusset = (plate{}); t.needsGusset(g) {
			plated = append(plated, g)
		}
	}
	t.plated = slices.MaxFunc(plated, func(a, b *group) int { return cmp.Compare(max(a.thrust, a.pull), max(b.thrust, b.pull)) })
	root.Heading("Gussets")
	root.Say("A brace is bolted to the leg's flange, or else to a gusset that has as many bolts again in the leg. The most loaded gusset is worked here: that of the " +
		t.plated.name + ", " + t.plated.place + ".")
	size(root.Part("gusset"), t.plated)
	root.Provide("Provide gussets of " + t.plated.gusset.String() + " mm at each end of these members.")
	root.Scheduled("gussets.", "Every other gusset passes the same checks", func() {
		for _, g := range plated {
			if g != t.plated {
				size(root.Part(g.id()+"_gusset"), g)
			}
		}
	})
}

// id names a group in the ids of its checks.
func (g *group) id() string { return strings.ReplaceAll(g.place+"_"+g.name, " ", "_") }
