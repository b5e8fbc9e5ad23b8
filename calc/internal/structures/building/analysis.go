package building

import (
	"fmt"
	"math"
	"slices"

	"structbook/calc/internal/analysis/frame"
	"structbook/calc/internal/design"
	"structbook/calc/internal/unit"
)

type caseKind uint8

const (
	gravityCase caseKind = iota
	patternCase
	staticCase
	windCase
	spectrumCase
)

// loadCase is one solved load. In a spectrum case, the result is that of the accidental torque.
type loadCase struct {
	name     string
	kind     caseKind
	along    axis
	result   *frame.Result
	spectrum *spectrum
}

// The first four load cases.
const (
	deadCase = iota
	liveCase
	stairDeadCase
	stairLiveCase
)

func (b *building) solve(name string, kind caseKind, along axis, load *frame.Load) {
	b.cases = append(b.cases, loadCase{name: name, kind: kind, along: along, result: b.model.solver.Solve(load)})
}

func (b *building) analyse(s *design.Sheet) {
	s.Section("Analysis of the frame")
	s.Say("The space frame is solved by the stiffness method, on its centre lines, with rigid floors and the columns fixed at the plinth. " +
		"Columns keep 70 % of their gross stiffness, and beams 35 % (IS 1893-1 6.4.3.1).")
	s.Say("DL is the dead load and IL the live load. SD and SL are those of the stair and its beams, less the slab that its well takes away. " +
		"Ex1 and Ex2 are the earthquake along x at its two eccentricities, and Wx is the wind along x; the cases along y are named alike.")
	b.buildModel(s)
	b.solve("DL", gravityCase, 0, b.deadLoad())
	b.solve("IL", gravityCase, 0, b.liveLoad(func(place) bool { return true }))
	b.solve("SD", gravityCase, 0, b.stairLoad(b.stair.deadReaction, b.weights.wholeBeam, func(d *deck) float64 { return d.dead.Value }))
	b.solve("SL", gravityCase, 0, b.stairLoad(b.stair.liveReaction, 0, func(d *deck) float64 { return d.live.Value }))
	b.solvePatterns(s)
	for _, a := range axes {
		for i, shares := range [2][2]float64{{1.5, 1}, {1, -1}} {
			b.solve(fmt.Sprintf("E%s%d", a, i+1), staticCase, a, b.sideLoad(a, b.quake[a], func(k int) float64 {
				static, accidental := b.eccentricities(k, a)
				return shares[0]*static + shares[1]*accidental
			}))
		}
		b.solve("W"+a.String(), windCase, a, b.sideLoad(a, b.wind[a], func(int) float64 { return b.length(a.other())/2 - b.centre(a.other()) }))
	}
	b.equilibrium(s)
	regular := b.sway(s)
	if s.Choice("seismic_zone") == "II" && s.Get("H") < 15 && regular {
		s.Say("The building is regular, under 15 m high and in zone II, so the static method is enough (IS 1893-1 7.7.1).")
	} else {
		b.vibrate(s)
	}
	b.combine(s, regular)
}

// solvePatterns loads alternate bays, and then adjacent pairs, if the live load is heavy.
func (b *building) solvePatterns(s *design.Sheet) {
	if !slices.ContainsFunc(b.decks, func(d *deck) bool { return d.live.Value > 0.75*d.dead.Value }) {
		s.Say("The live load is not over three quarters of the slab's dead load, so it stands on all spans at once (IS 456 22.4.1).")
		return
	}
	s.Say("The live load is over three quarters of the slab's dead load, so it is also put on alternate bays, and on adjacent pairs (IS 456 22.4.1): " +
		"the cases ILx1 to ILx5 and ILy1 to ILy5.")
	for _, a := range axes {
		for i, gap := range [5]struct{ every, first int }{{2, 0}, {2, 1}, {3, 0}, {3, 1}, {3, 2}} {
			b.solve(fmt.Sprintf("IL%s%d", a, i+1), patternCase, a, b.liveLoad(func(p place) bool { return p[a]%gap.every != gap.first }))
		}
	}
}

func (b *building) equilibrium(root *design.Sheet) {
	var rows []design.Row
	var worst float64
	upward := make([]float64, len(b.cases))
	for i, c := range b.cases {
		loads, reactions, miss := c.result.Balance()
		if worst, upward[i] = max(worst, miss), reactions[2]; root.Recording() {
			rows = append(rows, row(c.name, loads[0], -reactions[0], loads[1], -reactions[1], -loads[2], reactions[2]))
		}
	}
	root.Table("Loads and reactions, kN", []string{"Case", "Load, x", "Reaction, x", "Load, y", "Reaction, y", "Load, down", "Reaction, up"}, rows)
	s := root.Part("frame").SizedBy()
	s.Value("gravity.dead_load", "Sum of the reactions to DL", "R_DL", upward[deadCase], unit.KN)
	s.Value("gravity.live_load", "Sum of the reactions to IL", "R_IL", upward[liveCase], unit.KN)
	s.Check("weights_agree", "They agree with the gravity loads worked above", "nearest(100*abs((R_DL + R_IL)/(W_DL + W_IL) - 1), 0.001) <= 0.01", unit.Percent, "").Rule()
	s.Value("imbalance", "Greatest share of a case's forces and moments that is out of balance", "e_b", math.Round(worst*1e7)/1e5, unit.Percent)
	s.Check("balanced", "The reactions balance every case", "e_b <= 0.01", unit.Percent, "").Rule()
}

// storeySway is a storey under the static earthquake along one axis.
type storeySway struct {
	shear, stiffness float64
	drift            float64 // per cent, at the worse edge
	index            float64 // of stability
}

// stiffen names what grows when the frame sways too far.
func (b *building) stiffen(s *design.Sheet) *design.Sheet {
	return s.SizedBy(b.beamGrows, "column_size_x", "column_size_y")
}

// sway checks the movements, and reports whether the building is regular.
func (b *building) sway(root *design.Sheet) (regular bool) {
	root.Section("Sway")
	regular = true
	for _, a := range axes {
		s, x := b.stiffen(root.Part("frame")), "_"+a.String()
		s.Heading("Along " + a.String())
		roof, wind, twist := b.measureSway(a)
		var drift, index float64
		for k, storey := range b.storeySway[a] {
			drift, index = max(drift, storey.drift), max(index, storey.index)
			if k+1 < b.storeys() && storey.stiffness < b.storeySway[a][k+1].stiffness {
				regular = false
				s.Warn(fmt.Sprintf("Storey %d is softer along %s than the one above it (IS 1893-1 Table 6).", k+1, a))
			}
		}
		s.Value("roof_sway"+x, "Greatest sway of the roof in the earthquake", "u_e", 1000*roof, unit.MM)
		s.Value("drift"+x, "Greatest drift of a storey, at a corner", "delta", drift, unit.Percent)
		s.Check("drift_safe"+x, "The drift is within its limit", "delta <= 0.4", unit.Percent, "IS 1893-1 7.11.1.1")
		s.Value("wind_sway"+x, "Greatest sway of the roof in the wind", "u_w", 1000*wind, unit.MM)
		s.Check("wind_sway_safe"+x, "The sway in the wind is within its limit", "u_w <= 1000*H/500", unit.MM, "IS 456 20.5")
		s.Value("stability_index"+x, "Greatest stability index: 1.2 (DL + IL)/(stiffness × height)", "Q", index, unit.None).Cite("IS 456 E-2")
		s.Check("first_order"+x, "A first-order analysis, with added moments, will serve", "Q <= 0.2", unit.None, "")
		if s.Value("twist"+x, "Twist: greatest ratio of an edge's sway to the floor's mean", "r_t", twist, unit.None); twist > 1.2 {
			regular = false // 1.2 times the mean is 1.5 times the lesser
			s.Warn(fmt.Sprintf("The plan is irregular in torsion along %s: one edge sways over 1.5 times as far as the other (IS 1893-1 Table 5).", a))
		}
	}
	var rows []design.Row
	for k := b.storeys() - 1; k >= 0 && root.Recording(); k-- {
		x, y := b.storeySway[alongX][k], b.storeySway[alongY][k]
		rows = append(rows, row(k+1, x.shear, x.stiffness/1000, x.drift, x.index, y.shear, y.stiffness/1000, y.drift, y.index))
	}
	root.Table("Storeys under the static earthquake", []string{"Storey", "Shear x, kN", "Stiffness x, kN/mm", "Drift x, %", "Index x",
		"Shear y, kN", "Stiffness y, kN/mm", "Drift y, %", "Index y"}, rows)
	return regular
}

func (b *building) measureSway(a axis) (roof, wind, twist float64) {
	storeys := make([]storeySway, b.storeys())
	centreDrift := make([]float64, b.storeys()) // the mean of the two static cases
	for _, c := range b.cases {
		if c.along != a || c.kind < staticCase {
			continue
		}
		top := b.edgeSways(c.result, b.storeys(), a)
		if c.kind == windCase {
			wind = max(top[0], top[1])
			continue
		}
		roof = max(roof, top[0], top[1])
		var centreBelow float64
		for k, height := range b.heights {
			below, above := b.edgeSways(c.result, k, a), b.edgeSways(c.result, k+1, a)
			centre := c.result.Movement(b.model.masters[k])[a]
			storeys[k].drift = max(storeys[k].drift, 100*max(above[0]-below[0], above[1]-below[1])/height)
			twist = max(twist, 2*max(above[0], above[1])/(above[0]+above[1]))
			centreDrift[k], centreBelow = centreDrift[k]+(centre-centreBelow)/2, centre
		}
	}
	carried := make([]float64, b.storeys())
	for _, c := range b.model.columns {
		carried[c.storey] += 1.2 * (b.cases[deadCase].result.Forces(c.member, 0).Axial + b.cases[liveCase].result.Forces(c.member, 0).Axial)
	}
	for k, shear := range shears(b.quake[a]) {
		storeys[k].shear, storeys[k].stiffness = shear, shear/centreDrift[k]
		storeys[k].index = carried[k] / (storeys[k].stiffness * b.heights[k])
	}
	b.storeySway[a] = storeys
	return roof, wind, twist
}

// shears gives the shear in each storey from the forces on the floors.
func shears(forces []float64) []float64 {
	sums := slices.Clone(forces)
	for k := len(sums) - 2; k >= 0; k-- {
		sums[k] += sums[k+1]
	}
	return sums
}
