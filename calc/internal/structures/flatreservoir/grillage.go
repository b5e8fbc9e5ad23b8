package flatreservoir

import (
	"math"

	"gonum.org/v1/gonum/floats"

	"structbook/calc/internal/analysis/frame"
	"structbook/calc/internal/draw"
	"structbook/calc/internal/members"
)

// The kinds of rib.
const (
	radialRib = iota
	mainRib
	edgeRib
	ribKinds
)

const (
	stretches = 8  // of even load in a member
	patches   = 40 // of soil along a side
)

// grillage is the raft's ribs as beams without torsion. Its axes are the raft's, at 45° to the staging's.
type grillage struct {
	frame.Model
	kinds   []int // by member
	columns [5]int
	side    float64
	lever   float64 // from the ribs' centre lines down to the soil
}

// ribActions are the greatest factored actions in one kind of rib.
type ribActions struct{ top, bottom, shear float64 }

// newGrillage lays out the ribs, which lie at these distances from the centre. All are of one depth, and an edge rib
// has a share of the others' width.
func newGrillage(side, main, edge, edgeShare, lever float64) *grillage {
	g := &grillage{side: side, lever: lever}
	stiffness := [ribKinds]float64{radialRib: 1, mainRib: 1, edgeRib: edgeShare}
	node := func(x, y float64) int {
		n := g.Node(x, y, 0)
		g.Fix(n, 0, 1, 5)
		return n
	}
	join := func(kind, from, to int) {
		g.Member(from, to, frame.Section{E: stiffness[kind], Area: 1, Iy: 1, Iz: 1})
		g.kinds = append(g.kinds, kind)
	}
	var grid [4][4]int
	lines := [4]float64{-edge, -main, main, edge}
	for i, x := range lines {
		for j, y := range lines {
			grid[i][j] = node(x, y)
		}
	}
	for i, kind := range [4]int{edgeRib, mainRib, mainRib, edgeRib} {
		for j := range 3 {
			join(kind, grid[i][j], grid[i][j+1])
			join(kind, grid[j][i], grid[j+1][i])
		}
	}
	g.columns = [5]int{grid[2][2], grid[1][2], grid[1][1], grid[2][1], node(0, 0)}
	for _, column := range g.columns[:4] {
		join(radialRib, g.columns[4], column)
	}
	// The loads balance, so these three supports carry nothing.
	for _, column := range g.columns[:3] {
		g.Fix(column, 2)
	}
	return g
}

// spread gives the distance from the centre to a rib through the columns.
func (g *grillage) spread() float64 { return g.At(g.columns[0])[0] }

func (g *grillage) ends(member int) (from, to draw.Point) {
	a, b := g.At(g.Ends(member)[0]), g.At(g.Ends(member)[1])
	return draw.P(a[0], a[1]), draw.P(b[0], b[1])
}

// soil gives the upward loads on the ribs from pressures of 1, of y and of x. Each patch goes to the nearest rib, and
// is shared where several are as near.
func (g *grillage) soil() (loads [3]frame.Load) {
	type stretch struct{ member, index int }
	sums, size := make([][stretches][3]float64, g.Members()), g.side/patches
	var nearest []stretch
	lines := make([][2]draw.Point, g.Members())
	for member := range lines {
		lines[member][0], lines[member][1] = g.ends(member)
	}
	for patch := range patches * patches {
		p := draw.P((float64(patch/patches)+0.5)*size-g.side/2, (float64(patch%patches)+0.5)*size-g.side/2)
		least := math.Inf(1)
		for member, line := range lines {
			along, off := draw.Sub(line[1], line[0]), draw.Sub(p, line[0])
			share := min(1-1e-12, max(0, (along.X*off.X+along.Y*off.Y)/(along.X*along.X+along.Y*along.Y)))
			off = draw.Sub(off, draw.Times(along, share))
			distance := off.X*off.X + off.Y*off.Y
			if distance < least-1e-9 {
				least, nearest = distance, nearest[:0]
			}
			if distance < least+1e-9 {
				nearest = append(nearest, stretch{member, int(share * stretches)})
			}
		}
		for _, at := range nearest {
			for i, pressure := range [3]float64{1, p.Y, p.X} {
				sums[at.member][at.index][i] += pressure * size * size / float64(len(nearest))
			}
		}
	}
	for member := range sums {
		length := g.Length(member) / stretches
		for index, forces := range sums[member] {
			for i, force := range forces {
				at := float64(index) * length
				loads[i].Along(member, frame.Down, frame.Ordinate{At: at, Load: -force / length}, frame.Ordinate{At: at + length, Load: -force / length})
			}
		}
	}
	return loads
}

// influence is what a unit load does: its upward force and two moments about the centre, and each station's actions.
type influence struct {
	sum           [3]float64
	moment, shear []float64
}

func (g *grillage) influence(solver *frame.Solver, load *frame.Load) (in influence) {
	r := solver.Solve(load)
	applied, _, _ := r.Balance()
	stations := g.Members() * (stretches + 1)
	in = influence{[3]float64(applied[2:5]), make([]float64, 0, stations), make([]float64, 0, stations)}
	for member := range g.Members() {
		for i := range stretches + 1 {
			f := r.Forces(member, float64(i)/stretches)
			in.moment, in.shear = append(in.moment, f.My), append(in.shear, f.Vz)
		}
	}
	return in
}

func (in *influence) add(factor float64, unit *influence) {
	for i := range in.sum {
		in.sum[i] += factor * unit.sum[i]
	}
	floats.AddScaled(in.moment, factor, unit.moment)
	floats.AddScaled(in.shear, factor, unit.shear)
}

// envelope loads the grillage with each combination's columns, and the plane of soil pressure that balances them. It
// also gives the greatest force or moment that is left unbalanced, as a share of the greatest load.
func (g *grillage) envelope(bases []members.StagingBase) (ribs [ribKinds]ribActions, miss float64, err error) {
	solver, err := g.Factorise()
	if err != nil {
		return ribs, 0, err
	}
	var soil [3]influence
	var columns [5][3]influence
	pressures := g.soil()
	for i := range soil {
		soil[i] = g.influence(solver, &pressures[i])
		for k, node := range g.columns {
			var load frame.Load
			var unit frame.Six
			unit[2+i] = 1
			load.At(node, unit)
			columns[k][i] = g.influence(solver, &load)
		}
	}
	var greatest float64
	all := influence{moment: make([]float64, len(soil[0].moment)), shear: make([]float64, len(soil[0].shear))}
	for _, base := range bases {
		clear(all.sum[:])
		clear(all.moment)
		clear(all.shear)
		for k, r := range base.Reactions {
			aboutX, aboutY := g.lever*r[1]-r[3], -g.lever*r[0]-r[4] // the soil resists the shear at the underside
			for i, action := range [3]float64{-r[2], (aboutX - aboutY) / math.Sqrt2, (aboutX + aboutY) / math.Sqrt2} {
				all.add(action, &columns[k][i])
			}
		}
		greatest = max(greatest, math.Abs(all.sum[0]))
		for i := range soil {
			all.add(-all.sum[i]/soil[i].sum[i], &soil[i])
		}
		miss = max(miss, math.Abs(all.sum[0]), math.Abs(all.sum[1]), math.Abs(all.sum[2]))
		for station, moment := range all.moment {
			rib := &ribs[g.kinds[station/(stretches+1)]]
			*rib = ribActions{max(rib.top, -moment), max(rib.bottom, moment), max(rib.shear, math.Abs(all.shear[station]))}
		}
	}
	return ribs, miss / greatest, nil
}
