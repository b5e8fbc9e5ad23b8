package members

import (
	"structbook/calc/internal/design"
	"structbook/calc/internal/unit"
	"structbook/calc/record"
)

// Rise is where a column's bars go.
type Rise struct {
	Columns  int
	Panels   []float64 // m, from joint to joint, the lowest first
	Joint    float64   // m, the depth of a beam or brace
	IntoFoot float64   // m that the bars go down into the foundation
	IntoHead float64   // m that they go up into what is carried
}

// ColumnDetail is a column with its marks, ready to draw.
type ColumnDetail struct {
	ColumnBars
	Rise
	Lowest    [2]record.Bar // of each set
	Foot      float64       // m: their bent end
	Tie, Hoop ColumnTies    // outside and inside the confined lengths

	levels  []float64 // of the foot, the joints and the head, in m above the foundation
	splices Splices
	marks   [2][]record.Bar // of each set's pieces
	head    float64
	zones   []TieZone
}

// ColumnTies is one set of ties: the outer link, and the cross-ties that run along x and y.
type ColumnTies struct{ Link, AlongX, AlongY record.Bar }

// Schedule places the laps and the ties, and lists the bars.
func (c ColumnBars) Schedule(s *design.Sheet, rise Rise) ColumnDetail {
	det := ColumnDetail{ColumnBars: c, Rise: rise, levels: make([]float64, len(rise.Panels)+1)}
	clear := make([]Stretch, len(rise.Panels))
	for i, panel := range rise.Panels {
		det.levels[i+1] = det.levels[i] + panel
		clear[i] = Stretch{det.levels[i] + rise.Joint/2, det.levels[i+1] - rise.Joint/2}
	}
	clear[0].From, clear[len(clear)-1].To = 0, det.top()
	lap := s.Value("lap", "Lap: the development length in tension", "L_lap", 1000*LapLength(s, c.Diameter), unit.MM).Cite("IS 456 26.2.5.1")
	s.Provide("Lap the bars {L_lap} mm where the elevation shows. Sets A and B alternate round the column, and never lap at one level.")
	det.splices = Splice(Stretch{-rise.IntoFoot, det.top() + rise.IntoHead}, clear, lap.Value/1000, c.Hinge())
	det.splices.WarnNearJoints(s)
	det.Foot, det.head = BentEnds(s, c.Diameter, rise.IntoFoot, rise.IntoHead)
	bars := design.Bar{Diameter: c.Diameter, Count: rise.Columns * c.Count / 2, Each: c.Count / 2}
	for set := range det.marks {
		for _, piece := range det.splices.Pieces(set) {
			if bar := s.Bar(det.splices.Cut(bars, piece, set, det.Foot, det.head)); s.Listing() {
				det.marks[set] = append(det.marks[set], bar)
				det.Lowest[set] = det.marks[set][0]
			}
		}
	}
	det.placeTies()
	var plain, confined int
	for _, zone := range det.zones {
		if zone.Confined {
			confined += c.Confining.Round(zone.Length())
		} else {
			plain += c.Ties.Round(zone.Length())
		}
	}
	det.Tie, det.Hoop = det.scheduleTies(s, c.Ties, "ties", plain), det.scheduleTies(s, c.Confining, "confining ties", confined)
	return det
}

// Hinge gives the length in m from a joint that has no laps: twice the effective depth, if the column is ductile.
func (c *ColumnBars) Hinge() float64 {
	if !c.Ductile {
		return 0
	}
	return 2 * (max(c.SizeX.Value, c.SizeY.Value) - c.inset(c.Diameter)) / 1000
}

func (c *ColumnDetail) top() float64 { return c.levels[len(c.Panels)] }

// placeTies confines a ductile column at its joints and laps, and for 300 mm into the foundation.
func (c *ColumnDetail) placeTies() {
	tied := Stretch{-min(c.IntoFoot, 0.3), c.top() + c.IntoHead}
	if !c.Ductile {
		c.zones = []TieZone{{tied, false}}
		return
	}
	joints := make([]Stretch, len(c.levels), len(c.levels)+len(c.splices.Laps))
	for i, level := range c.levels {
		joints[i] = Stretch{level - c.Confined - c.Joint/2, level + c.Confined + c.Joint/2}
	}
	c.zones = c.splices.TieZones(tied, joints)
}

func (c *ColumnDetail) scheduleTies(s *design.Sheet, mat Mat, role string, sets int) (ties ColumnTies) {
	if sets *= c.Columns; sets == 0 {
		return ties
	}
	x, y := (c.SizeX.Value-2*c.Cover)/1000, (c.SizeY.Value-2*c.Cover)/1000
	if c.round() {
		return ColumnTies{Link: s.Bar(mat.Bars(role, sets).RoundLink(x - mat.Diameter.Value/1000))}
	}
	ties.Link = s.Bar(mat.Bars(role, sets).Link(x, y))
	if c.SizeX.Value == c.SizeY.Value && c.AlongX > 2 {
		ties.AlongX = s.Bar(mat.Bars("cross-ties", sets*(c.AlongX+c.AlongY-4)).Tie(x))
		ties.AlongY = ties.AlongX
		return ties
	}
	if c.AlongY > 2 {
		ties.AlongX = s.Bar(mat.Bars("cross-ties", sets*(c.AlongY-2)).Tie(x))
	}
	if c.AlongX > 2 {
		ties.AlongY = s.Bar(mat.Bars("cross-ties", sets*(c.AlongX-2)).Tie(y))
	}
	return ties
}
