package boxtank

import (
	"cmp"

	"structbook/calc/formula"
	"structbook/calc/internal/codes/is3370"
	"structbook/calc/internal/codes/is456"
	"structbook/calc/internal/design"
	"structbook/calc/internal/draw"
	"structbook/calc/internal/members"
	"structbook/calc/internal/unit"
	"structbook/calc/record"
)

// Layer is the bars on one face of a wall or slab that run one way. Where a lighter mat will do between its ends,
// and there is room to lap it, the layer has two marks.
type Layer struct {
	Ends, Middle members.Mat // the middle may be left out
	Reach        float64     // m from each inside face, over which the ends' bars are needed

	end, middle     record.Bar
	span, past, leg float64
}

// run is where a layer lies, in m.
type run struct {
	span, past float64 // between the inside faces, and beyond each of them
	leg        float64 // turned at each end; the bars are straight if there is no room for one
	width      float64 // over which the bars are spread
	panels     int
	tension    bool
}

// heaviest gives the mat that runs right through if the layer is not split.
func (l *Layer) heaviest() members.Mat {
	if l.Middle.Area.Value > l.Ends.Area.Value {
		return l.Middle
	}
	return l.Ends
}

func (l *Layer) list(s *design.Sheet, role string, r run) {
	const shortestLeg, shortestMiddle = 0.1, 1.5
	if l.span, l.past, l.leg = r.span, r.past, r.leg; r.leg < shortestLeg {
		l.leg = 0
	}
	bars := func(mat members.Mat, role string) design.Bar {
		b := mat.Bars(role, r.panels*mat.Across(r.width))
		b.Tension = r.tension
		return b
	}
	if l.Middle.Area.Exists() && l.Middle.Area.Value < 0.8*l.Ends.Area.Value && l.leg > 0 {
		lap := is456.Anchorage(s, l.Middle.Diameter.Value)
		if r.tension {
			lap *= 2
		}
		if reach := formula.Up(l.Reach+lap, 0.05); r.span-2*reach >= shortestMiddle {
			ends := bars(l.Ends, role+", at the ends").Ell(r.past+reach, l.leg)
			ends.Count *= 2
			l.end, l.middle = s.Bar(ends), s.Bar(bars(l.Middle, role+", middle").Straight(r.span-2*(reach-lap)))
			return
		}
	}
	if l.Middle.Area.Exists() && s.Recording() {
		s.Say("For the bars \"" + role + "\", a lap would save too little: the heavier bars run right through.")
	}
	through := bars(l.heaviest(), role).Straight(r.span + 2*r.past)
	if l.leg > 0 {
		through = through.You(l.leg, through.A, l.leg)
	}
	l.middle = s.Bar(through)
}

// draw shows the bars along their length. The function places a point from its distance along the span, from the
// first inside face, and its distance in the direction that the ends turn.
func (l *Layer) draw(v view, at func(along, turned float64) draw.Point) {
	first, last := -l.past, l.span+l.past
	if l.end.Mark == "" {
		v.bar(l.middle, at(first, l.leg), at(first, 0), at(last, 0), at(last, l.leg))
		return
	}
	const beside = 0.025 // so that a lap shows
	reach, start := l.end.Legs[0], (l.span-l.middle.Legs[0])/2
	v.bar(l.end, at(first, l.leg), at(first, 0), at(first+reach, 0))
	v.bar(l.end, at(last, l.leg), at(last, 0), at(last-reach, 0))
	v.bar(l.middle, at(start, beside), at(l.span-start, beside))
}

// Least chooses bars for the least steel of one face, A_face, in a member whose sheet has t.
func Least(s *design.Sheet, where string) members.Mat {
	return Light(s, s.Ref("A_face"), where)
}

// Between chooses bars for one face where nothing bends it: half of a direct tension, or the least steel.
func Between(sheet *design.Sheet, tension design.Figure, where string) members.Mat {
	s := sheet.Part("middle").Bind("T", tension)
	return Light(s, s.Step("steel", "Half the tension, or the least steel", "A_req = max(T*1000/(2*sigma_st), A_face)", unit.MM2PerM), where)
}

// Light chooses bars for a need that comes from no moment, in a member whose sheet has t.
func Light(s *design.Sheet, need design.Figure, where string) members.Mat {
	return members.Spaced{Need: need, Widest: min(300, s.Get("t")), Largest: max(8, s.Get("t")/8), Where: where}.Choose(s)
}

// Behind designs a face whose bars are the second layer: they lie behind the first, or behind bars like themselves
// if the first is the zero Mat.
func Behind(sheet *design.Sheet, face members.LiquidFace, first members.Mat) members.Mat {
	work := func(room float64) members.Mat {
		s, f := sheet.Part("").Bind("c", face.Cover).Bind("t", face.Thickness), face
		s.Value("first_layer", "Bar of the layer in front", "dia_1", cmp.Or(first.Diameter.Value, room), unit.MM)
		s.Value("second_layer", "Bar allowed for in this layer", "dia_2", room, unit.MM)
		s.Check("layers_fit", "Both layers lie in their half of the thickness", "c + dia_1/2 + dia_2 <= t/2", unit.MM, "").Rule()
		// A member that fails that check still needs a lever arm, for the steps that follow.
		f.Cover = s.Step("second_cover", "Effective cover of this layer", "c_2 = min(c + (dia_1 + dia_2)/2, t/2 - 1)", unit.MM)
		return f.Design(sheet)
	}
	return work(members.BarToAllow(sheet, sheet.Stock()[0], func(room float64) float64 { return work(room).Diameter.Value }))
}

// checkCover checks the clear cover of the largest bar in a member's outer layers. The key is the cover's input.
func checkCover(sheet *design.Sheet, key string, cover design.Figure, mats ...members.Mat) {
	var largest float64
	for _, mat := range mats {
		largest = max(largest, mat.Diameter.Value)
	}
	s, edition := sheet.Part("").Bind("c", cover), is3370.EditionOf(sheet)
	s.Value("largest_bar", "Largest bar next to a face", "dia", largest, unit.MM)
	s.Value("least_cover", "Least clear cover on a liquid face", "c_min", edition.Cover(), unit.MM)
	s.Check("covered", "The effective cover is enough for this bar", "c_min <= c - dia/2", unit.MM, edition.Clause()).Grow(key).Rule()
}
