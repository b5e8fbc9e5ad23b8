package tower

import (
	"fmt"
	"math"
	"slices"

	"structbook/calc/internal/analysis/frame"
	"structbook/calc/internal/codes/is802"
	"structbook/calc/internal/codes/sections"
	"structbook/calc/record"
)

// bar is the centre line of one member.
type bar [2]frame.Vector

func (b bar) length() float64 {
	return math.Sqrt((b[1][0]-b[0][0])*(b[1][0]-b[0][0]) + (b[1][1]-b[0][1])*(b[1][1]-b[0][1]) + (b[1][2]-b[0][2])*(b[1][2]-b[0][2]))
}

func (b bar) at(share float64) (p frame.Vector) {
	for i := range p {
		p[i] = b[0][i] + share*(b[1][i]-b[0][i])
	}
	return p
}

// liesAt reports whether both ends are at a height.
func (b bar) liesAt(height float64) bool {
	return math.Abs(b[0][2]-height)+math.Abs(b[1][2]-height) < 1e-9
}

// trodden reports whether the bar is within 30° of level, so that a lineman may stand on it.
func (b bar) trodden() bool { return math.Abs(b[1][2]-b[0][2]) <= b.length()/2 }

// kind is what a group of members does in the tower.
type kind struct {
	name, mark string
	class      *is802.Class
}

var (
	legs        = &kind{"legs", "L", is802.Leg}
	diagonals   = &kind{"diagonals", "D", is802.Bracing}
	horizontals = &kind{"horizontals", "H", is802.Bracing}
	planBraces  = &kind{"plan braces", "X", is802.Bracing}
	armStruts   = &kind{"struts", "A", is802.ArmStrut}
	armTies     = &kind{"ties", "T", is802.Bracing}
	redundants  = &kind{"redundants", "R", is802.Redundant}
)

// group is the members that share one section and one mark.
type group struct {
	*kind
	place string
	panel int
	inArm bool
	bars  []bar
	holds []*group // the members that redundants hold

	free, freeAcross, trodden float64 // see is802.Member

	angle        sections.Section
	thrust, pull float64
	strength     is802.Strength
	gusset       plate // at each end, if it needs one
	listed       record.Member
}

func (g *group) length() (sum float64) {
	for _, b := range g.bars {
		sum += b.length()
	}
	return sum
}

func (g *group) mass() float64 { return g.length() * g.angle.Mass }

// lattice is every member of the tower, from the ground up and then the arms.
type lattice struct {
	groups []*group
	legs   []*group // by panel
}

func (l *lattice) mass() (sum float64) {
	for _, g := range l.groups {
		sum += g.mass()
	}
	return sum
}

// corner gives a corner of a level, counted anticlockwise from (+x, +y).
func (o *shape) corner(at, k int) frame.Vector {
	signs, half := [4][2]float64{{1, 1}, {-1, 1}, {-1, -1}, {1, -1}}[k%4], o.levels[at].width/2
	return frame.Vector{signs[0] * half, signs[1] * half, o.levels[at].height}
}

func parts(length, longest float64) int { return int(math.Ceil(length/longest - 1e-9)) }

func newLattice(o *shape, bottomParts int) (l lattice) {
	for panel := range o.peak() - 1 {
		count := parts(o.levels[panel+1].height-o.levels[panel].height, holdPitch)
		if panel == 0 {
			count = bottomParts
		}
		l.addPanel(o, panel, count)
	}
	l.addPeak(o)
	for at := o.waist; at < o.waist+cagePanels; at += 2 {
		l.addArms(o, at)
	}
	return l
}

// add makes a group like another, whose members are free over a share of their length.
func (l *lattice) add(like group, k *kind, share float64, bars []bar) *group {
	g := &like
	g.kind, g.bars, g.free = k, bars, share*bars[0].length()
	if bars[0].trodden() {
		g.trodden = g.free
	}
	if l.groups = append(l.groups, g); k == legs {
		l.legs = append(l.legs, g)
	}
	return g
}

func (l *lattice) addPanel(o *shape, panel, legParts int) {
	const longestDiagonal, longestHorizontal, horizontalPitch = 2.0, 3.0, 2.0 // m, without redundants; and with them
	low, high := o.levels[panel], o.levels[panel+1]
	like := group{place: fmt.Sprint("panel ", panel+1), panel: panel}
	crossing, topParts := low.width/(low.width+high.width), 1
	if high.width > longestHorizontal {
		topParts = parts(high.width, horizontalPitch)
	}
	halved := legParts > 1 && crossing*bar{o.corner(panel, 0), o.corner(panel+1, 1)}.length() > longestDiagonal

	var uprights, crosses, tops, holds []bar
	for k := range 4 {
		left, right := bar{o.corner(panel, k), o.corner(panel+1, k)}, bar{o.corner(panel, k+1), o.corner(panel+1, k+1)}
		top := bar{left[1], right[1]}
		uprights, crosses, tops = append(uprights, left), append(crosses, bar{left[0], right[1]}, bar{right[0], left[1]}), append(tops, top)
		centre := bar{left[0], right[1]}.at(crossing)
		anchors := []frame.Vector{centre}
		for _, leg := range [...]bar{left, right} {
			if holds = append(holds, holdLeg(leg, centre, legParts, halved)...); halved {
				anchors = append(anchors, bar{leg[1], centre}.at(0.5))
			}
		}
		for i := 1; i < topParts; i++ {
			from := top.at(float64(i) / float64(topParts))
			nearest := slices.MinFunc(anchors, func(a, b frame.Vector) int { return int(1000 * (bar{from, a}.length() - bar{from, b}.length())) })
			holds = append(holds, bar{from, nearest})
		}
	}
	leg, diagonal := l.add(like, legs, 1/float64(legParts), uprights), l.add(like, diagonals, crossing, crosses)
	if halved {
		diagonal.free, diagonal.freeAcross, diagonal.trodden = diagonal.free/2, diagonal.free, diagonal.trodden/2
	}
	horizontal := l.add(like, horizontals, 1/float64(topParts), tops)
	if topParts > 1 {
		horizontal.freeAcross = high.width
	}
	if panel+1 >= o.waist {
		l.add(like, planBraces, 0.5, []bar{{tops[0][0], tops[2][0]}, {tops[1][0], tops[3][0]}})
	}
	l.addRedundants(like, holds, leg, diagonal, horizontal)
}

// holdLeg triangulates the space between a leg and the crossing of its diagonals, through their middles if they are halved.
func holdLeg(leg bar, crossing frame.Vector, count int, halved bool) (holds []bar) {
	for i := 1; i < count; i++ {
		from := leg.at(float64(i) / float64(count))
		if !halved || i == count/2 {
			holds = append(holds, bar{from, crossing})
		}
		if halved && i <= count/2 {
			holds = append(holds, bar{from, bar{leg[0], crossing}.at(0.5)})
		}
		if halved && i >= count/2 {
			holds = append(holds, bar{from, bar{leg[1], crossing}.at(0.5)})
		}
	}
	return holds
}

// lace holds four chords that meet at a point, on all four faces. They are given in order round the pyramid.
func lace(chords []bar, count int) (holds []bar) {
	for k, chord := range chords {
		next := chords[(k+1)%len(chords)]
		for i := 1; i < count; i++ {
			from := chord.at(float64(i) / float64(count))
			holds = append(holds, bar{from, next.at(float64(i) / float64(count))}, bar{from, next.at(float64(i-1) / float64(count))})
		}
	}
	return holds
}

func (l *lattice) addPeak(o *shape) {
	panel := o.peak() - 1
	like, chords := group{place: "peak", panel: panel}, make([]bar, 4)
	for k := range chords {
		chords[k] = bar{o.corner(panel, k), o.points[earthPoint]}
	}
	count := parts(chords[0].length(), holdPitch)
	l.addRedundants(like, lace(chords, count), l.add(like, legs, 1/float64(count), chords))
}

func (l *lattice) addArms(o *shape, at int) {
	like := group{place: [...]string{"bottom", "middle", "top"}[(at-o.waist)/2] + " arm", panel: at, inArm: true}
	var struts, ties, holds []bar
	count := 0
	for point := topPoint; point < len(o.points); point++ {
		if o.armLevel(point) != at {
			continue
		}
		tip, k := o.points[point], 3
		if tip[0] < 0 {
			k = 1
		}
		chords := []bar{{o.corner(at, k), tip}, {o.corner(at, k+1), tip}, {o.corner(at+1, k+1), tip}, {o.corner(at+1, k), tip}}
		count = parts(chords[2].length(), holdPitch)
		struts, ties, holds = append(struts, chords[:2]...), append(ties, chords[2:]...), append(holds, lace(chords, count)...)
	}
	l.addRedundants(like, holds, l.add(like, armStruts, 1/float64(count), struts), l.add(like, armTies, 1/float64(count), ties))
}

// About what the smallest angle spans as a redundant, in m: if a lineman may stand on it, and if not.
const shortTrodden, shortRedundant = 1.35, 2.2

// addRedundants makes two groups, so that the short ones need not take the section of the longest.
func (l *lattice) addRedundants(like group, bars []bar, held ...*group) {
	var sorted [2][]bar
	for _, b := range bars {
		if b.length() > shortRedundant || b.trodden() && b.length() > shortTrodden {
			sorted[1] = append(sorted[1], b)
		} else {
			sorted[0] = append(sorted[0], b)
		}
	}
	like.holds = held
	for _, bars := range sorted {
		if bars == nil {
			continue
		}
		g := l.add(like, redundants, 1, bars)
		for _, b := range bars {
			if g.free = max(g.free, b.length()); b.trodden() {
				g.trodden = max(g.trodden, b.length())
			}
		}
	}
}

// solidities gives the share of one face that steel covers, in the body and above it.
func (t *tower) solidities() [2]float64 {
	var steel, outline [2]float64
	for panel := range t.peak() {
		outline[t.zone(panel)] += t.outline(panel)
	}
	for _, g := range t.groups {
		faces := 4.0
		if g.kind == legs {
			faces = 2 // a leg shows in two faces
		}
		if !g.inArm && g.kind != planBraces {
			steel[t.zone(g.panel)] += g.length() * g.angle.Depth / 1000 / faces
		}
	}
	return [2]float64{steel[0] / outline[0], steel[1] / outline[1]}
}
