package building

import (
	"fmt"
	"slices"
	"strings"

	"structbook/calc/internal/analysis/frame"
	"structbook/calc/internal/design"
	"structbook/calc/internal/draw"
	"structbook/calc/internal/members"
	"structbook/calc/internal/unit"
)

// stack is a group of like columns, from their footings to the roof.
type stack struct {
	kind        string
	places      []place
	lifts       []*lift
	footing     footing
	arrangement members.Cage // with no diameter
	splices     members.Splices
	pieces      [2][]*entry // of each set of bars, lowest first
	foot        float64     // m: the starters' bent end
	zones       []tieZone
}

// lift is a length of column about one floor, from the middle of the storey below to the middle of the one above. The
// lowest goes on down to the footing.
type lift struct {
	members.ColumnBars
	stack     *stack
	storey    int          // the one below its floor
	section   string       // lifts whose bars are alike have one name
	diameters [2]float64   // of each set at its floor: its own, or that of larger bars that run on from below
	main      [2]*entry    // the bars of each set that pass its floor
	ties      [2][3]*entry // plain and confining: the link, and the cross-ties along x and y
}

func (k *stack) name() string        { return "C" + strings.ToUpper(k.kind[:1]) }
func (k *stack) footingName() string { return "F" + k.name()[1:] }

var columnKinds = []string{"inner", "edge", "corner", "stair"}

// kindAt sets apart the two columns that carry the landing beam.
func (b *building) kindAt(p place) string {
	if w := &b.stair.well; w.fits && (p == w.columns()[0] || p == w.columns()[1]) {
		return "stair"
	}
	return columnKinds[4-b.beamsAt(p, alongX)-b.beamsAt(p, alongY)]
}

func (b *building) stackAt(p place) *stack {
	kind := b.kindAt(p)
	return b.stacks[slices.IndexFunc(b.stacks, func(k *stack) bool { return k.kind == kind })]
}

func (b *building) columnAt(storey int, p place) *column {
	return b.model.columns[storey*len(b.places)+b.index(p)]
}

func (b *building) designColumns(root *design.Sheet) {
	root.Section("Columns")
	s := root.Part("column").SizedBy("column_size_x", "column_size_y").BarsFrom("column_bar_diameter")
	s.Say("The columns are grouped as corner (CC), edge (CE) and inner (CI), and as those that carry the landing beam (CS). Half the bars " +
		"are lapped at a time, at mid-storey. So a group keeps one number of bars from footing to roof, and their size never grows upward. " +
		"A storey's bars are designed for both of its ends and for the foot of the next, and the lowest for the stub below the plinth too. " +
		"The effective length is 1.5 times the clear height where the stability index is over 0.04, and 1.2 times elsewhere.")
	var lifts []*lift
	for _, kind := range columnKinds {
		k := &stack{kind: kind, places: slices.DeleteFunc(slices.Clone(b.places), func(p place) bool { return b.kindAt(p) != kind })}
		if len(k.places) == 0 {
			continue
		}
		for storey := range b.heights {
			k.lifts = append(k.lifts, &lift{stack: k, storey: storey})
		}
		b.arrangeBars(s, k)
		b.stacks = append(b.stacks, k)
		for _, l := range slices.Backward(k.lifts) { // each is no lighter than the one above
			lifts = append(lifts, l)
		}
	}
	ratios, worst := schedule(s, "Every column passes", len(lifts), func(s *design.Sheet, i int) { b.designLift(s, lifts[i]) })
	for _, k := range b.stacks {
		b.placeLaps(s, k)
	}
	nameSections(lifts)
	listLifts(s, lifts, ratios)
	if slices.ContainsFunc(lifts, func(l *lift) bool { return slices.Max(l.diameters[:]) > l.Diameter }) {
		s.Say("Where larger bars run on from below, the ratio leaves out what they add.")
	}
	title := "The governing column"
	if top := b.storeys() - 1; top > 0 && lifts[worst].storey == top && ratios[worst] <= 1 { // it would not show the rule of strong columns
		title, worst = "The governing column below the top storey", slices.IndexFunc(lifts, func(l *lift) bool { return l.storey < top })
		for i, l := range lifts {
			if l.storey < top && ratios[i] > ratios[worst]+1e-9 {
				worst = i
			}
		}
	}
	l := lifts[worst]
	s.Heading(fmt.Sprintf("%s: %s in storey %d", title, l.stack.name(), l.storey+1))
	b.designLift(s, l)
	s.Plot("The governing column: strength along x, and its loads", func() draw.Plot { return l.Interaction(s) })
}

// arrangeBars gives the whole stack the places of the bars in its most heavily reinforced lift.
func (b *building) arrangeBars(s *design.Sheet, k *stack) {
	var heaviest members.Cage
	var most float64
	for _, l := range k.lifts {
		s.Try(func() {
			if b.designLift(s.Part(""), l); l.Area.Value > most {
				heaviest, most = l.Cage, l.Area.Value
			}
		})
	}
	k.arrangement, k.arrangement.Diameter = heaviest, 0
}

// loadsAt adds the loads at one end of a column under every combination, and gives the greatest shear.
func (b *building) loadsAt(loads []members.ColumnLoad, end []frame.Forces) (_ []members.ColumnLoad, shear float64) {
	for i := range b.limitState {
		c := &b.limitState[i]
		f := c.sizesOf(end)
		loads = append(loads, members.ColumnLoad{Name: c.name, P: design.Found(f.Axial), Mx: design.Found(f.My), My: design.Found(f.Mz), Seismic: c.seismic()})
		shear = max(shear, f.Vy, f.Vz)
	}
	return loads, shear
}

// stubLoads adds the loads on a column below the plinth, where it also carries the plinth beams and their walls. Its foot
// has the frame's base moment, and its head the base shear times its length, less that moment.
func (b *building) stubLoads(loads []members.ColumnLoad, p place, length float64) []members.ColumnLoad {
	extra := b.plinthLoad(p) + b.weights.column*length
	for i := range b.limitState {
		c := &b.limitState[i]
		f := c.sizesOf(b.columnAt(0, p).ends[0])
		loads = append(loads, members.ColumnLoad{Name: c.name + ", below the plinth", P: design.Found(f.Axial + c.dead*extra), Seismic: c.seismic(),
			Mx: design.Found(max(f.My, f.Vz*length-f.My)), My: design.Found(max(f.Mz, f.Vy*length-f.Mz))})
	}
	return loads
}

// beamStrength gives the sum of the moments that the beams along an axis can put on a joint as the frame sways.
func (b *building) beamStrength(level int, p place, a axis) float64 {
	t := b.beamTypeAt(level, p, a)
	if b.atEnd(p, a) {
		return max(t.hog, t.sag)
	}
	return t.hog + t.sag
}

func (b *building) designLift(s *design.Sheet, l *lift) {
	reach := b.heights[l.storey:min(l.storey+2, b.storeys())]
	tallest := slices.Max(reach)
	if l.storey == 0 {
		tallest = max(tallest, s.Get("D_f"))
	}
	column := members.Column{SizeX: s.Ref("c_x"), SizeY: s.Ref("c_y"), Cover: columnCover, MostSteel: 3, LengthFactor: 1.2, Ductile: b.ductile || l.stack.kind == "stair",
		Height: s.Value("clear_height", "Clear height", "l", tallest-b.depth, unit.M),
		Loads:  make([]members.ColumnLoad, 0, 3*len(l.stack.places)*len(b.limitState))}
	if column.Like = l.stack.arrangement; column.Like.Count > 0 && len(reach) > 1 {
		column.Like.Diameter = l.stack.lifts[l.storey+1].Diameter
	}
	var shear, hinging float64
	var joints [2]float64
	for _, p := range l.stack.places {
		ends := slices.Clone(b.columnAt(l.storey, p).ends)
		if len(reach) > 1 {
			ends = append(ends, b.columnAt(l.storey+1, p).ends[0])
		}
		for _, end := range ends {
			var most float64
			column.Loads, most = b.loadsAt(column.Loads, end)
			shear = max(shear, most)
		}
		if l.storey == 0 {
			column.Loads = b.stubLoads(column.Loads, p, s.Get("D_f"))
		}
		for _, a := range axes {
			strength := b.beamStrength(l.storey+1, p, a)
			joints[a], hinging = max(joints[a], 1.4*strength/2), max(hinging, strength)
			if slices.ContainsFunc(b.storeySway[a][l.storey:l.storey+len(reach)], func(w storeySway) bool { return w.index > 0.04 }) {
				column.LengthFactor = 1.5
			}
		}
	}
	column.Shear = s.Value("frame_shear", "Greatest shear, from the analysis", "V_a", shear, unit.KN)
	if b.ductile {
		s.Value("beam_strength", "Resistance of the beams at its joint, from their bars", "M_b", hinging, unit.KNm)
		s.Value("storey_height", "Height of the storey", "h", slices.Min(reach), unit.M)
		column.Shear = s.Step("capacity_shear", "Shear with the beams yielding", "V_a = max(V_a, 1.4*M_b/h)", unit.KN).Cite("IS 13920 7.5")
		if len(reach) > 1 { // the same bars pass the joint, so each side takes half; the roof's joints are exempt
			column.JointX, column.JointY = design.Found(joints[alongX]), design.Found(joints[alongY])
		}
	}
	if l.stack.kind == "stair" {
		column.Shear = s.Step("short_column_shear", "The landing beam halves its height", "V_a = 2*V_a", unit.KN)
	}
	l.ColumnBars = column.Design(s)
}

// words gives the bars for a schedule.
func (l *lift) words() []any {
	ties := l.Ties
	if l.stack.kind == "stair" {
		ties = members.Mat{} // it is confined over its whole height
	}
	bars := countWords(l.Count, l.diameters[0])
	if l.diameters[0] != l.diameters[1] {
		bars = countWords(l.Count/2, l.diameters[0]) + " + " + countWords(l.Count/2, l.diameters[1])
	}
	return []any{bars, matWords(ties), matWords(l.Confining)}
}

func nameSections(lifts []*lift) {
	names := map[string]string{}
	for _, l := range lifts {
		bars := fmt.Sprint(l.words(), l.AlongX)
		if names[bars] == "" {
			names[bars] = fmt.Sprint("K", len(names)+1)
		}
		l.section = names[bars]
	}
}

func listLifts(s *design.Sheet, lifts []*lift, ratios []float64) {
	var rows []design.Row
	for i := 0; i < len(lifts) && s.Recording(); i++ {
		l := lifts[i]
		rows = append(rows, row(slices.Concat([]any{l.stack.name(), l.storey + 1, l.section, l.Governing.P.Value, l.Governing.Mx.Value, l.Governing.My.Value},
			l.words(), []any{50 * float64(l.Count) * (members.BarArea(l.diameters[0]) + members.BarArea(l.diameters[1])) / (l.SizeX.Value * l.SizeY.Value), ratios[i]})...))
	}
	s.Table("Column schedule: {c_x} × {c_y} mm, with the worst load of each", []string{"Group", "Storey", "Section", "Pu, kN", "Mx, kN.m", "My, kN.m",
		"Bars", "Ties", "Confining ties", "Steel, %", "Ratio"}, rows)
}
