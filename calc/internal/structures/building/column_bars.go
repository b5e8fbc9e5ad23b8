package building

import (
	"slices"

	"structbook/calc/internal/design"
	"structbook/calc/internal/members"
)

// tieZone is a length of column with one kind of tie.
type tieZone struct {
	members.Stretch
	lift *lift
	kind int // plain or confining
}

const (
	plain = iota
	confining
)

func (b *building) scheduleColumns(root *design.Sheet) {
	s := root.Part("column").Member("Columns", "C")
	var bars book
	for _, k := range b.stacks {
		b.scheduleMainBars(s, &bars, k)
		b.scheduleTies(&bars, k)
	}
	bars.close(s, b.steel)
}

// clearHeights gives each storey's column, from its floor to the beams above.
func (b *building) clearHeights() (clear []members.Stretch) {
	for storey := range b.heights {
		clear = append(clear, members.Stretch{From: b.levels[storey], To: b.levels[storey+1] - b.depth})
	}
	return clear
}

// topCover is from the roof's top to the heads of the bars, in m.
const topCover = 0.05

// placeLaps laps the two sets in turn. A bar keeps the diameter of the lowest lift that it passes, which is the largest.
// Its foot is settled with the footing.
func (b *building) placeLaps(s *design.Sheet, k *stack) {
	k.splices = members.Splice(members.Stretch{From: -s.Get("D_f"), To: b.levels[b.storeys()] - topCover}, b.clearHeights(),
		members.LapLength(s, k.lifts[0].Diameter), k.lifts[0].Hinge())
	for set := range members.SetNames {
		for _, piece := range k.splices.Pieces(set) {
			lifts := k.lifts[b.storeyAt(piece.From):]
			for _, l := range lifts { // until the next piece takes over
				l.diameters[set] = lifts[0].Diameter
			}
		}
	}
}

func (b *building) storeyAt(level float64) int {
	return slices.IndexFunc(b.levels[1:], func(floor float64) bool { return floor > level })
}

func (b *building) scheduleMainBars(s *design.Sheet, bars *book, k *stack) {
	lowest, embedded := k.lifts[0], members.Embedment(1000*k.footing.thickness)
	k.splices.Whole.From = k.footing.top - embedded
	k.splices.WarnNearJoints(s)
	k.foot, _ = members.BentEnds(s, lowest.Diameter, embedded, 0)
	for set := range k.pieces {
		for _, piece := range k.splices.Pieces(set) {
			lifts := k.lifts[b.storeyAt(piece.From):]
			l := lifts[0]
			_, head := members.BentEnds(s, l.Diameter, embedded, b.depth-topCover)
			main := design.Bar{Diameter: l.Diameter, Each: l.Count / 2, Count: len(k.places) * l.Count / 2}
			mark := bars.add(k.splices.Cut(main, piece, set, k.foot, head), l.storey+1)
			k.pieces[set] = append(k.pieces[set], mark)
			for _, passed := range lifts {
				passed.main[set] = mark
			}
		}
	}
}

// scheduleTies confines the stub, the joints with the lengths beside them, and the laps. Each lift's ties run to the
// middle of the storey above.
func (b *building) scheduleTies(bars *book, k *stack) {
	tied := members.Stretch{From: max(k.splices.Whole.From, k.footing.top-0.3), To: k.splices.Whole.To}
	zones := []members.TieZone{{Stretch: tied, Confined: k.kind == "stair"}}
	if !b.ductile && k.kind != "stair" {
		zones = []members.TieZone{{Stretch: members.Stretch{From: tied.From}, Confined: true}, {Stretch: members.Stretch{To: tied.To}}}
	} else if k.kind != "stair" {
		joints := []members.Stretch{{From: tied.From, To: k.lifts[0].Confined}}
		for _, l := range k.lifts {
			floor := b.levels[l.storey+1]
			joints = append(joints, members.Stretch{From: floor - b.depth - l.Confined, To: floor + l.Confined})
		}
		zones = k.splices.TieZones(tied, joints)
	}
	from := tied.From
	for _, l := range k.lifts {
		to := tied.To
		if above := l.storey + 1; above < b.storeys() {
			to = b.levels[above] + (b.heights[above]-b.depth)/2
		}
		for _, zone := range zones {
			part := tieZone{Stretch: members.Stretch{From: max(from, zone.From), To: min(to, zone.To)}, lift: l}
			if zone.Confined {
				part.kind = confining
			}
			if part.Length() > 0 {
				k.zones = append(k.zones, part)
				l.scheduleTies(bars, part, len(k.places))
			}
		}
		from = to
	}
}

func (l *lift) scheduleTies(bars *book, zone tieZone, columns int) {
	mat := [2]members.Mat{l.Ties, l.Confining}[zone.kind]
	if zone.kind == confining && !l.Ductile { // the stub of an ordinary frame has its plain ties, closer
		mat = l.Ties
		mat.Spacing.Value = min(mat.Spacing.Value, 100)
	}
	sets, x, y := columns*mat.Round(zone.Length()), (l.SizeX.Value-2*l.Cover)/1000, (l.SizeY.Value-2*l.Cover)/1000
	l.ties[zone.kind] = [3]*entry{
		bars.add(mat.Bars("ties", sets).Link(x, y), l.storey+1),
		bars.add(mat.Bars("cross-ties", sets*(l.AlongY-2)).Tie(x), l.storey+1),
		bars.add(mat.Bars("cross-ties", sets*(l.AlongX-2)).Tie(y), l.storey+1),
	}
}
