package boxtank

import (
	"math"

	"structbook/calc/internal/codes/is456"
	"structbook/calc/internal/design"
	"structbook/calc/internal/members"
	"structbook/calc/internal/unit"
	"structbook/calc/record"
)

const (
	haunch    = 0.15 // m, at every inside corner of the walls and base
	haunchBar = 0.08 // its bars cut the inside faces this far from the corner
	lean      = 0.1  // m of lean concrete
	pipeHole  = 0.2
)

// Wall is the bars of two opposite walls.
type Wall struct {
	Inner, Outer                 Layer // horizontal
	InnerUpright, OuterUpright   members.Mat
	innerBars, outerBars, coping record.Bar
}

// Slab is the bars of a base or roof: across the width, then along the length.
type Slab struct{ Top, Bottom [2]Layer }

// Box is a tank's walls and base, and its roof if it has one.
type Box struct {
	Walls      [2]Wall // long, short
	Base       Slab
	Roof       *Roof
	Columns    Columns
	Key        Key
	Coping     members.Group // along the free top of an open tank
	Tanks      int           // like this one, if there are several
	FloorLevel float64       // m above the ground

	floorHaunch, cornerHaunch, pipeTrimmers record.Bar
	sump                                    sump
}

// sizes are a tank's dimensions, all in m.
type sizes struct {
	sides                           [2]float64 // length, width
	height, wall, base, roof, toe   float64
	wallCover, baseCover, roofCover float64
	holeLine                        float64 // from a long wall to the middles of the manholes and the sump
}

func (b *Box) sizes(s *design.Sheet) sizes {
	g := sizes{sides: [2]float64{s.Get("L"), s.Get("B")}, height: s.Get("H"), wall: s.Get("t_w") / 1000, base: s.Get("t_b") / 1000,
		toe: s.Get("e"), wallCover: s.Get("c_w") / 1000, baseCover: s.Get("c_b") / 1000}
	g.holeLine = b.Columns.middleBay(g)
	if b.Roof != nil {
		g.roof, g.roofCover = s.Get("t_r")/1000, s.Get("c_r")/1000
	}
	return g
}

// upright gives the length of the vertical bars, from the bottom layer of the base.
func (g sizes) upright() float64 { return g.base - g.baseCover + g.height + g.roof - g.wallCover }

// ListWalls checks the walls' cover, lists their bars and measures them, on their sheet, which has t.
func (b *Box) ListWalls(s *design.Sheet) {
	g := b.sizes(s)
	s.Heading("Laps, haunches, pipes and cover")
	var mats []members.Mat
	for i := range b.Walls {
		w, name, span := &b.Walls[i], []string{"long walls", "short walls"}[i], g.sides[i]
		mats = append(mats, w.InnerUpright, w.OuterUpright)
		upright := func(mat members.Mat, role string, width, room float64) record.Bar {
			return s.Bar(mat.Bars(name+role, 2*mat.Across(width)).Ell(g.upright(), min(room, is456.Anchorage(s, mat.Diameter.Value))))
		}
		w.innerBars = upright(w.InnerUpright, ", vertical, inner", span, max(0.1, g.wall+g.toe-g.wallCover-g.baseCover))
		w.outerBars = upright(w.OuterUpright, ", vertical, outer", span+2*(g.wall-g.wallCover), g.sides[1-i]/2)
		level := func(layer *Layer, role string) {
			leg := min(is456.Anchorage(s, layer.heaviest().Diameter.Value), g.sides[1-i]/2+g.wall)
			layer.list(s, name+role, run{span: span, past: g.wall - g.wallCover, leg: leg, width: g.height - 0.1, panels: 2, tension: true})
		}
		level(&w.Inner, ", horizontal, inner")
		level(&w.Outer, ", horizontal, outer")
		if b.Roof == nil {
			leg := min(is456.Anchorage(s, b.Coping.Diameter.Value), g.sides[1-i]/2)
			w.coping = s.Bar(b.Coping.Bars(name+", along the top", 2).You(leg, span+2*(g.wall-g.wallCover), leg).InTension())
		}
	}
	diagonal := Least(s.Part("haunch"), "across each haunch")
	b.floorHaunch = s.Bar(diagonal.Bars("haunch at the foot", diagonal.Round(2*(g.sides[0]+g.sides[1]))).
		Straight(math.Sqrt2 * (haunchBar + g.wall - g.wallCover + g.base - g.baseCover)))
	b.cornerHaunch = s.Bar(diagonal.Bars("haunch at a corner", 4*diagonal.Across(g.height-0.1)).Straight(math.Sqrt2 * (haunchBar + 2*(g.wall-g.wallCover))))
	pierced, pipes := &b.Walls[1], s.Part("pipe")
	cut := pipes.Value("cut", "Steel of both faces of a short wall, the heavier way", "A_s",
		max(pierced.InnerUpright.Area.Value+pierced.OuterUpright.Area.Value, pierced.Inner.heaviest().Area.Value+pierced.Outer.heaviest().Area.Value), unit.MM2PerM)
	b.pipeTrimmers = members.Opening{Name: "pipe", Size: design.Found(pipeHole), Cut: cut, Faces: 2, Count: len(b.pipes(g, 0))}.Trim(pipes)
	checkCover(s, "wall_effective_cover", s.Ref("c_w"), mats...)
	b.checkAnchorage(s)
	s.Measure(record.Concrete, "Walls and haunches", "V_c = 2*(L + B + 2*t_w/1000)*t_w/1000*H + 0.15^2/2*(2*(L + B) + 4*H)")
	s.Measure(record.Formwork, "Both faces of the walls", "A_f = 4*(L + B + 2*t_w/1000)*H")
	s.Measure(record.Plaster, "Waterproof plaster on the walls and floor", "A_p = 2*(L + B)*H + L*B")
}

// checkAnchorage checks the inner vertical bars, which go down to the bottom of the base and turn out into its edge.
func (b *Box) checkAnchorage(sheet *design.Sheet) {
	s := sheet.Part("anchorage")
	s.Value("bar", "Largest vertical bar on the inner face", "dia", max(b.Walls[0].innerBars.Diameter, b.Walls[1].innerBars.Diameter), unit.MM)
	s.Step("room", "Room to anchor it in the base, with a bend worth 8 diameters", "L_a = t_b - c_b + t_w + 1000*e - c_w - c_b + 8*dia", unit.MM)
	s.Check("enough", "It is anchored", "k_d*dia <= L_a", unit.MM, "IS 456 26.2.1").GrowFirst("floor_thickness", "base_thickness").Rule()
}

// list lists a slab that reaches past the inside faces of the walls by an overhang, and checks its cover.
func (slab *Slab) list(s *design.Sheet, g sizes, overhang float64, key string, cover design.Figure) {
	inset := cover.Value / 1000
	for way, name := range [2]string{"across", "lengthwise"} {
		r := run{span: g.sides[1-way], past: overhang - inset, leg: s.Get("t")/1000 - 2*inset, width: g.sides[way] + 2*(overhang-inset), panels: 1, tension: true}
		slab.Top[way].list(s, "top, "+name, r)
		slab.Bottom[way].list(s, "bottom, "+name, r)
	}
	checkCover(s, key, cover, slab.Top[0].heaviest(), slab.Bottom[0].heaviest())
}

// checkEnds checks the room L_a that a slab's listed layers have beyond the inside face of a wall.
func checkEnds(sheet *design.Sheet, layers [2]Layer, label, comparison, clause string) design.Verdict {
	s := sheet.Part("anchorage")
	s.Value("bar", "Largest of the bars that are anchored at a wall", "dia", max(layers[0].heaviest().Diameter.Value, layers[1].heaviest().Diameter.Value), unit.MM)
	s.Value("straight", "Their length beyond its inside face", "l_s", 1000*layers[0].past, unit.MM)
	s.Value("leg", "Their bent end", "l_b", 1000*layers[0].leg, unit.MM)
	s.Step("room", "Room to anchor them, with the value of the bend", "L_a = l_s + if(l_b > 0, l_b + 4*dia, 0)", unit.MM)
	return s.Check("enough", label, comparison, unit.MM, clause).Rule()
}

// ListBase does for the base what ListWalls does. Its sheet has the area A_b too.
func (b *Box) ListBase(s *design.Sheet) {
	g := b.sizes(s)
	s.Heading("Cover and anchorage")
	b.Base.list(s, g, g.wall+g.toe, "base_effective_cover", s.Ref("c_b"))
	checkEnds(s, b.Base.Top, "The top bars are anchored for the wall's foot moment", "k_d*dia <= L_a", "IS 456 26.2.1").
		GrowFirst("floor_thickness", "base_thickness")
	s.Measure(record.LeanConcrete, "Under the base, 100 mm thick", "V_l = 0.1*(L + 2*(t_w/1000 + e + 0.1))*(B + 2*(t_w/1000 + e + 0.1))")
	s.Measure(record.Concrete, "Slab under the tank", "V_c = A_b*t_b/1000")
	s.Measure(record.Formwork, "Edge of the slab under the tank", "A_f = 2*(L + B + 4*(t_w/1000 + e))*t_b/1000")
}

// EndReach gives how far from an end wall the base keeps the bars for that wall's foot moment, in m.
func EndReach(s *design.Sheet) float64 { return max(s.Get("H"), s.Get("B")/2) }
