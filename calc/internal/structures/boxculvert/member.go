package boxculvert

import (
	"math"

	"structbook/calc/internal/design"
	"structbook/calc/internal/members"
	"structbook/calc/internal/unit"
	"structbook/calc/record"
)

// face is one side of a member, with the sign of the moments that stretch it.
type face struct {
	name, mark string
	sign       float64
}

var (
	inner, outer = face{"inner", "i", 1}, face{"outer", "o", -1}
	faces        = [...]face{inner, outer}
)

// divisions is the number of parts that a member is cut into for its envelope.
const divisions = 20

// member is a slab or a wall. A wall is measured from its top.
type member struct {
	*frame
	s                *design.Sheet
	name             string
	copies           int
	start, mid, end  int // the effects that are its moments
	load, thrust     int
	length, clear    float64    // m: between centres, and between faces
	supports         [2]float64 // m: the thicknesses of the members at its ends
	t, d             float64    // mm
	span, wallWeight float64    // of the frame, for a wall's thrust

	worked []worked

	innerMat members.Mat
	corners  [2]*corner
	endSteel design.Figure // needed on the inner face at a corner
	outerRun [2]float64    // m: from the bends of the corner bars to the ends of the outer bars
	linkZone float64       // m: from each face
	linkRows int           // at each end

	innerBars, outerBars, distribution, links record.Bar
}

// spot is a section of a member under one combination. at is its share of the length.
type spot struct {
	*combination
	at float64
}

// worked is a spot that is already on the sheet.
type worked struct {
	spot
	moment, steel design.Figure
}

func (c *culvert) members() [3]*member { return [3]*member{&c.top, &c.bottom, &c.wall} }

func (c *culvert) open(s *design.Sheet) {
	top, bottom, wall := s.Get("t_t"), s.Get("t_b"), s.Get("t_w")
	slab := member{frame: &c.frame, copies: 1, length: s.Get("L"), clear: s.Get("l"), supports: [2]float64{wall / 1000, wall / 1000}}
	c.top, c.bottom = slab, slab
	c.top.start, c.top.mid, c.top.end, c.top.load, c.top.thrust = topCorner, topMiddle, topCorner, topLoad, topThrust
	c.bottom.start, c.bottom.mid, c.bottom.end, c.bottom.load, c.bottom.thrust = bottomCorner, bottomMiddle, bottomCorner, bottomLoad, bottomThrust
	c.wall = member{frame: &c.frame, copies: 2, length: s.Get("H"), clear: s.Get("h"), supports: [2]float64{top / 1000, bottom / 1000},
		start: topCorner, mid: wallMiddle, end: bottomCorner, load: evenPressure, span: s.Get("L"), wallWeight: s.Get("W")}
	c.top.corners, c.bottom.corners, c.wall.corners = [2]*corner{&c.upper, &c.upper}, [2]*corner{&c.lower, &c.lower}, [2]*corner{&c.upper, &c.lower}
	c.top.place(s, "top_slab", "Top slab", "T").Bind("w", s.Ref("w_t")).Bind("M_max", s.Ref("M_B_max"))
	c.bottom.place(s, "bottom_slab", "Bottom slab", "B").Bind("w", s.Ref("w_b")).Bind("M_max", s.Ref("M_C_max"))
	c.wall.place(s, "wall", "Walls", "W")
}

func (m *member) place(s *design.Sheet, id, name, mark string) *design.Sheet {
	thickness := s.Input(id + "_thickness")
	m.name, m.t, m.d = name, thickness.Value, thickness.Value-s.Get("c")
	m.s = s.Part(id).Member(name, mark).SizedBy(id+"_thickness").BarsFrom(id+"_bar_diameter").Bind("t", thickness)
	return m.s
}

func (m *member) isWall() bool { return m.load == evenPressure }

// actions gives the moment, shear and thrust at a spot.
func (m *member) actions(p spot) (moment, shear, thrust float64) {
	l, x, sums := m.length, p.at*m.length, &p.sums
	slope := (sums[m.end] - sums[m.start]) / l
	moment, shear = sums[m.start]+slope*x+sums[m.load]*x*(l-x)/2, slope+sums[m.load]*(l/2-x)
	if !m.isWall() {
		return moment, shear, sums[m.thrust]
	}
	rising := sums[risingPressure] / (6 * l)
	return moment + rising*x*(l*l-x*x), shear + rising*(l*l-3*x*x), sums[topLoad]*m.span/2 + m.wallWeight*p.at
}

func (m *member) moment(p spot) float64 {
	moment, _, _ := m.actions(p)
	return moment
}

// points gives both ends of a stretch, and the divisions that lie between them.
func points(from, to float64) []float64 {
	list := append(make([]float64, 0, divisions+2), from)
	for i := 1.0; i < divisions; i++ {
		if at := i / divisions; at > from && at < to {
			list = append(list, at)
		}
	}
	return append(list, to)
}

// worst gives the spot with the highest score, and that score. Of equals it keeps the first.
func worst(combinations []combination, places []float64, score func(spot) float64) (found spot, highest float64) {
	for i := range combinations {
		for _, at := range places {
			p := spot{&combinations[i], at}
			if value := score(p); found.combination == nil || value > highest+1e-9 {
				found, highest = p, value
			}
		}
	}
	return found, highest
}

// peak gives the spot with the greatest moment that stretches a face, and the size of that moment: negative, if
// none does.
func (m *member) peak(f face, places ...float64) (spot, float64) {
	return worst(m.combinations, places, func(p spot) float64 { return f.sign * m.moment(p) })
}

// introduce says what a spot is, and defines its distance x if the formulas need one.
func (m *member) introduce(s *design.Sheet, why string, p spot, measured bool) {
	if s.Recording() && why != "" {
		s.Say(why + ": " + p.String() + ".")
	}
	if measured && m.isWall() {
		s.Value("distance", "Worst section, below A", "x", p.at*m.length, unit.M)
	} else if measured {
		s.Value("distance", "Worst section, from a corner", "x", p.at*m.length, unit.M)
	}
}

// loads works what the formulas of a general section read.
func (m *member) loads(s *design.Sheet, p spot) {
	if m.sum(s, p.combination, m.load, "u"); m.isWall() {
		m.sum(s, p.combination, risingPressure, "p")
		m.sum(s, p.combination, topCorner, "M_A")
		m.sum(s, p.combination, bottomCorner, "M_D")
	}
}

// workMoment defines the moment M at a spot. It prints the steps only the first time.
func (m *member) workMoment(s *design.Sheet, why string, p spot) *worked {
	for i := range m.worked {
		if w := &m.worked[i]; w.spot == p {
			s.Bind("M", w.moment)
			return w
		}
	}
	effect, named := map[float64]int{0: m.start, 0.5: m.mid, 1: m.end}[p.at]
	m.introduce(s, why, p, !named)
	switch {
	case named:
		m.sum(s, p.combination, effect, "M")
	case m.isWall():
		m.loads(s, p)
		s.Step("moment", "Moment there", "M = M_A + (M_D - M_A)*x/H + u*x*(H - x)/2 + p*x*(H^2 - x^2)/(6*H)", unit.KNmPerM)
	default:
		m.loads(s, p)
		m.sum(s, p.combination, m.start, "M_0")
		s.Step("moment", "Moment there", "M = M_0 + u*x*(L - x)/2", unit.KNmPerM)
	}
	m.worked = append(m.worked, worked{spot: p, moment: s.Ref("M")})
	return &m.worked[len(m.worked)-1]
}

func tenths(value float64) record.Entry { return design.Num(math.Round(10*value)/10 + 0) }

// tabulate prints the envelope at the tenth points.
func (m *member) tabulate() {
	if !m.s.Recording() {
		return
	}
	header, rows := []string{"Tenths of the length"}, []design.Row{{design.Text("Greatest")}, {design.Text("Least")}}
	for i := 0.0; i <= 10 && (m.isWall() || i <= 5); i++ {
		header = append(header, design.Num(i).String())
		for row, f := range faces {
			_, size := m.peak(f, i/10)
			rows[row] = append(rows[row], tenths(f.sign*size))
		}
	}
	from := "a corner to the middle"
	if m.isWall() {
		from = "the top down"
	}
	m.s.Table("Moments of all the combinations in kN·m/m, from "+from, header, rows)
}
