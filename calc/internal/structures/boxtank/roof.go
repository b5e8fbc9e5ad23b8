package boxtank

import (
	"math"

	"structbook/calc/formula"
	"structbook/calc/internal/codes/is456"
	"structbook/calc/internal/design"
	"structbook/calc/internal/members"
	"structbook/calc/internal/unit"
	"structbook/calc/record"
)

const (
	opening   = 0.6 // m: the side of a manhole, and of the sump
	sumpDepth = 0.3
)

// Roof is a slab on the walls, of thickness t_r and cover c_r.
type Roof struct {
	Slab
	Ties members.Mat // on top at the walls, and turned down into them

	ties, trimmers record.Bar
}

// manholes gives the middle of each manhole along the tank. The first is over the sump.
func (g sizes) manholes() []float64 {
	length := g.sides[0]
	if length < 4 {
		return []float64{max(length/2, length-1)}
	}
	places := make([]float64, max(2, int(math.Ceil(length/15))))
	for i := range places {
		places[i] = length - 1 - (length-2)*float64(i)/float64(len(places)-1)
	}
	return places
}

// holeRoom gives the distance from the middle of a manhole, or of the sump, to the outer bars of the nearest wall.
func (g sizes) holeRoom() float64 {
	return min(g.sides[0]-g.manholes()[0], g.holeLine) + g.wall - g.wallCover
}

// ListRoof does for the roof what ListWalls does.
func (b *Box) ListRoof(s *design.Sheet) {
	g, r := b.sizes(s), b.Roof
	s.Heading("Manholes 600 mm square, cover and anchorage")
	trimmers := members.Opening{Name: "manhole", Size: design.Found(opening), Cut: r.Bottom[0].heaviest().Area, Square: true, Room: g.holeRoom(), Count: len(g.manholes())}
	bay := g.sides[1] / float64(max(b.Columns.Bays[1], 1))
	if b.Columns.Bays[1] > 0 {
		trimmers.Faces, trimmers.Cut = 2, s.Part("manhole").Bind("A_top", r.Top[0].heaviest().Area).Bind("A_bottom", trimmers.Cut).
			Step("both_faces", "Steel of the two faces, as if both were the heavier", "A_s = 2*max(A_top, A_bottom)", unit.MM2PerM)
	}
	r.list(s, g, g.wall, "roof_effective_cover", s.Ref("c_r"))
	checkEnds(s, r.Bottom, "The bottom bars run far enough into the walls", "k_d*dia/3 <= L_a", "IS 456 26.2.3.3").GrowFirst("wall_thickness", "roof_thickness")
	anchorage := is456.Anchorage(s, r.Ties.Diameter.Value)
	r.ties = s.Bar(r.Ties.Bars("top at the walls, tied into them", r.Ties.Round(2*(g.sides[0]+g.sides[1]))).
		Ell(formula.Up(g.wall+max(bay/4, min(anchorage, bay/2)), 0.05), g.roof+min(anchorage, g.height/2)))
	r.trimmers = trimmers.Trim(s.Part("manhole"))
	s.Measure(record.Concrete, "Roof slab", "V_c = (L + 2*t_w/1000)*(B + 2*t_w/1000)*t_r/1000")
	s.Measure(record.Formwork, "Soffit and edge of the roof", "A_f = L*B + 2*(L + B + 4*t_w/1000)*t_r/1000")
}

// sump is a pit in the base, which keeps its full thickness round it.
type sump struct {
	lining, outside record.Bar
	trimmers        []record.Bar // at the top, and at the bottom too if the pit cuts those bars
}

// ListSump lists and measures a sump under the first manhole, on the sheet of the base.
func (b *Box) ListSump(sheet *design.Sheet) {
	s, g := sheet.Part("sump"), b.sizes(sheet)
	s.Heading("Sump, 600 mm square and 300 mm deep")
	mat := Least(s, "each way on both faces of the sump")
	bars := func(role string, width, depth float64) record.Bar {
		return s.Bar(mat.Bars(role, 2*mat.Across(width)).You(depth, width, depth))
	}
	b.sump.lining = bars("sump, inner, each way", opening+2*g.baseCover, sumpDepth)
	b.sump.outside = bars("sump, outer, each way", opening+2*(g.base-g.baseCover), sumpDepth+g.base-2*g.baseCover)
	trim := func(part, name string, cut *Layer) record.Bar {
		return members.Opening{Name: name, Size: design.Found(opening), Cut: cut.heaviest().Area, Square: true, Room: g.holeRoom()}.Trim(s.Part(part))
	}
	if b.sump.trimmers = []record.Bar{trim("edge", "sump", &b.Base.Top[0])}; g.base < sumpDepth+2*g.baseCover {
		s.Say("The base is so thin that the pit cuts its bottom bars too, so they get trimmers of their own.")
		b.sump.trimmers = append(b.sump.trimmers, trim("lower_edge", "sump's foot", &b.Base.Bottom[0]))
	}
	s.Measure(record.Concrete, "Added round the sump", "V_c = 0.3*((0.6 + 2*t_b/1000)^2 - 0.6^2)")
}
