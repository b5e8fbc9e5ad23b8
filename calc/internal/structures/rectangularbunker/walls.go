package rectangularbunker

import (
	"structbook/calc/internal/codes/is456"
	"structbook/calc/internal/codes/is4995"
	"structbook/calc/internal/design"
	"structbook/calc/internal/members"
	"structbook/calc/internal/structures/bins"
	"structbook/calc/internal/unit"
	"structbook/calc/record"
)

// side names the parts and symbols of the long or the short side.
type side struct {
	title, wall, plate, beam string
	edge, other, span        string // symbols: its inside length, its neighbour's, and its span between centres
}

var sides = [2]side{
	{"Long", "long_wall.", "long_hopper.", "long_beam.", "L", "B", "l"},
	{"Short", "short_wall.", "short_hopper.", "short_beam.", "B", "L", "b"},
}

func (d side) open(parent *design.Sheet, part string) *design.Sheet {
	return parent.Part(part).Bind("L_e", parent.Ref(d.edge)).Bind("L_o", parent.Ref(d.other)).Bind("l_e", parent.Ref(d.span))
}

// distinct gives the number of sides that are designed: a square bunker's are alike.
func (b *bunker) distinct() int {
	if b.square {
		return 1
	}
	return 2
}

// like gives the number of walls that one design serves.
func (b *bunker) like() int { return 4 / b.distinct() }

type wall struct {
	inner, outer       record.Bar // horizontal
	vertical, junction record.Bar
	level              design.Figure // the diameter of the inner horizontal bars
}

// frameActions are those of one side of a closed frame, with the steel that they need.
type frameActions struct{ corner, span, tension, cornerSteel, spanSteel design.Figure }

func (a *frameActions) steel(s *design.Sheet) {
	a.cornerSteel = members.StripSteel(s, "corner_steel", "Steel at a corner", a.corner, a.tension)
	a.spanSteel = members.StripSteel(s, "span_steel", "Steel at mid-span", a.span, a.tension)
}

// bars chooses the horizontal bars of both faces. A span moment that stretches the inner face is less than the
// corner's, whose bars run right across.
func (a *frameActions) bars(s *design.Sheet, shear design.Figure) (inner, outer members.Mat) {
	face := members.Face{Moment: a.corner, Tension: a.tension, Steel: a.cornerSteel, Shear: shear, Least: s.Ref("A_face"),
		Widest: is4995.GreatestHoopSpacing, Where: "horizontally on the inner face"}
	inner = face.Design(s.Part("inner"))
	face.Moment, face.Steel, face.Shear, face.Where = a.span, a.spanSteel, design.Figure{}, "horizontally on the outer face"
	return inner, face.Design(s.Part("outer"))
}

func openStrip(s *design.Sheet, key, cover string) {
	members.OpenStrip(s, bins.SizeThickness(s, key, s.Get(cover), 0), s.Ref(cover))
	s.Step("least_horizontal_steel", "Least horizontal steel on a face", "A_face = p_h_min/100*1000*t/2", unit.MM2PerM).Cite(is4995.Clause)
}

// openInnerLayer opens the strip for bars that lie inside level ones, which have this effective cover and diameter.
func openInnerLayer(s *design.Sheet, cover, diameter design.Figure) {
	members.OpenStrip(s, s.Ref("t"), s.Bind("c_e", cover).Bind("dia_h", diameter).
		Step("cover", "Cover to these bars, which lie inside the level ones", "c_v = min(c_e + max(12, dia_h), t/2 - 5)", unit.MM))
}

func (b *bunker) sideWalls(root *design.Sheet) {
	root.Section("Side walls")
	s := root.Part("wall").Member("Walls", "W").SizedBy("wall_thickness").BarsFrom("wall_bar_diameter")
	openStrip(s, "wall_thickness", "c_w")
	s.Say("The four walls bend as a closed level frame. Corner moments stretch the inner face; a positive span moment stretches the outer.")
	s.Step("long_span", "Long span", "l = L + t/1000", unit.M).BindIn(root, "l")
	s.Step("short_span", "Short span", "b = B + t/1000", unit.M).BindIn(root, "b")
	s.Step("weight", "Weight of the walls", "W_w = 2*gamma_c*t/1000*H*(l + b)", unit.KN).BindIn(root, "W_w")
	rankine := s.Step("horizontal_pressure", "Pressure at the foot (Rankine, under a heap)", "p = w*H*cos(phi)^2", unit.KNPerM2)
	actions := b.frameUnder(s, "")
	s.Step("shear_stress", "Shear stress at the corner's face", "tau = f*p*L/2*1000/(1000*d)", unit.NPerMM2)
	if b.square {
		s.Say("The bunker is square, so the second pair of walls has the figures of the first.")
		actions[0].repeat(s.Part(sides[1].wall), "tension")
	}

	s.Heading("Pressure while emptying")
	s.Step("hydraulic_radius", "Hydraulic radius", "R_h = L*B/(2*(L + B))", unit.M)
	if emptying := bins.Emptying(s, s.Ref("H")); emptying.Value > rankine.Value {
		s.Say("This is the greater pressure, so the frame is worked again and the bars are chosen for it.")
		s = s.Part("").Bind("p", emptying)
		actions = b.frameUnder(s, "emptying")
	} else {
		s.Say("Rankine's pressure is the greater, and the bars are chosen for it.")
	}
	s.Ref("p").BindIn(root, "p_d")
	for i, side := range sides[:b.distinct()] {
		part := side.open(s, side.wall)
		b.heading(part, side, " walls: horizontal bars")
		inner, outer := actions[i].bars(part, part.Step("shear", "Shear at $d$ from a corner", "V_u = f*p*max(0, L_e/2 - d/1000)", unit.KNPerM))
		length, count := part.Eval("L_e + 2*(t - c_w)/1000"), func(mat members.Mat) int { return b.like() * mat.Across(s.Get("H")) }
		leg := max(0.15, is456.Anchorage(s, inner.Diameter.Value)-s.Eval("(t - c_w)/1000"))
		b.walls[i].level = inner.Diameter
		b.walls[i].inner = s.Bar(inner.Bars("horizontal, inner face", count(inner)).You(leg, length, leg).InTension())
		leg = is456.Anchorage(s, outer.Diameter.Value) // the two legs that meet at a corner make a lap of 2 Ld
		b.walls[i].outer = s.Bar(outer.Bars("horizontal, outer face", count(outer)).You(leg, length, leg).InTension())
	}
	s.Measure(record.Concrete, "Walls", "V_c = 2*(l + b)*t/1000*H")
	s.Measure(record.Formwork, "Both faces of the walls", "A_f = 4*(l + b)*H")
}

func (b *bunker) heading(s *design.Sheet, of side, words string) {
	switch {
	case !s.Recording():
	case b.square:
		s.Heading("All four" + words)
	default:
		s.Heading(of.title + words)
	}
}

// frameUnder works the level frame under the pressure p.
func (b *bunker) frameUnder(s *design.Sheet, name string) (actions [2]frameActions) {
	corner := s.Part(name).Step("corner_moment", "Moment at a corner", "M_c = f*p*(l^3 + b^3)/(12*(l + b))", unit.KNmPerM)
	for i, side := range sides[:b.distinct()] {
		part := side.open(s, side.wall).Part(name).Bind("M_c", corner)
		b.heading(s, side, " walls: forces and steel")
		actions[i] = frameActions{corner: corner,
			span:    part.Step("span_moment", "Moment at mid-span", "M_s = f*p*l_e^2/8 - M_c", unit.KNmPerM),
			tension: part.Step("tension", "Direct tension, from the other two walls", "T = f*p*L_o/2", unit.KNPerM)}
		actions[i].steel(part)
	}
	return actions
}

// repeated gives a square bunker's short side a figure of its long side, so that the ids are those of any bunker.
func repeated(s *design.Sheet, id, label, text string, figure design.Figure, forceUnit string) {
	s.Bind("x", figure).Step(id, label, text, forceUnit)
}

// repeat is repeated for all the actions; tension is the id of theirs.
func (a *frameActions) repeat(s *design.Sheet, tension string) {
	repeated(s, "span_moment", "Moment at mid-span", "M_s2 = x", a.span, unit.KNmPerM)
	repeated(s, tension, "Level tension", "T_2 = x", a.tension, unit.KNPerM)
	repeated(s, "corner_steel", "Steel at a corner", "A_c2 = x", a.cornerSteel, unit.MM2PerM)
	repeated(s, "span_steel", "Steel at mid-span", "A_s2 = x", a.spanSteel, unit.MM2PerM)
}
