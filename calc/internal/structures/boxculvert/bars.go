package boxculvert

import (
	"math"
	"structbook/calc/formula"
	"structbook/calc/internal/design"
	"structbook/calc/internal/members"
	"structbook/calc/internal/unit"
	"structbook/calc/record"
)

// haunch is the side of the fillet in each corner, in m.
const haunch = 0.15

// shortestGap is the least gap between two corner bars, in m, that is worth a lapped bar of its own.
const shortestGap = 1

// corner is the two top corners, or the two bottom ones.
type corner struct {
	slabSteel, wallSteel design.Figure
	mat                  members.Mat
	bars, diagonals      record.Bar
	slabLeg, wallLeg     float64 // m, from the bend
	across               bool    // one bar runs right across the slab, round both corners
}

// design chooses the bars round the corner at one end of the wall, and across its haunch.
func (c *corner) design(s *design.Sheet, slab, wall *member, end int) {
	s.Heading([...]string{"Top corners", "Bottom corners"}[end])
	s.SizedBy([...]string{topKey, bottomKey}[end], wallKey).BarsFrom("corner_bar_diameter")
	s.Bind("A_s", c.slabSteel).Bind("A_w", c.wallSteel).Bind("A_min_s", slab.s.Ref("A_min")).Bind("A_min_w", wall.s.Ref("A_min"))
	need := s.Step("needed", "Steel to provide: slab, wall, and the least of each", "A_req = max(A_s, A_w, A_min_s, A_min_w)", unit.MM2PerM)
	c.mat = mainBars(s, need, min(slab.t, wall.t), "round the outside of the corners")
	anchorage := s.Bind("dia", c.mat.Diameter).Step("development_length", "Development length", "L_d = k_d_o*dia", unit.MM).Cite("IS 456 B-2.1.2").Value
	s.Check("lap_fits", "The wall is tall enough to lap them", "L_d <= 1000*D - 2*c", unit.MM, "IS 456 26.2.5.1").Rule().Grow()

	cover, barrel := s.Get("c")/1000, s.Get("l_b")
	width, height := s.Get("B")-2*cover, s.Get("D")-2*cover
	c.slabLeg, c.wallLeg = slab.leg(0, anchorage, cover), min(wall.leg(end, anchorage, cover), height)
	bars, outside := c.mat.Bars("outer corner bars", c.mat.Round(barrel)), c.mat.Diameter.Value/2000
	if c.across = width-2*c.slabLeg < shortestGap; c.across {
		c.bars = s.Bar(bars.You(c.wallLeg+outside, width+2*outside, c.wallLeg+outside))
	} else {
		bars.Count *= 2
		c.bars = s.Bar(bars.Ell(c.slabLeg+outside, c.wallLeg+outside))
	}

	h := s.Part("haunch").Bind("A_e_s", slab.endSteel).Bind("A_e_w", wall.endSteel)
	need = h.Step("steel", "Across the haunch: half the inner steel needed there, and the least", "A_h = max(A_e_s/2, A_e_w/2, A_min_w)", unit.MM2PerM)
	mat := members.Spaced{Need: need, Smallest: 10, Where: "across haunches of 150 mm by 150 mm"}.Choose(h)
	ends := diagonal(slab.t/1000, wall.t/1000, cover)
	c.diagonals = s.Bar(mat.Bars("haunch bars", 2*mat.Round(barrel)).Straight(math.Sqrt2 * (ends[0].X - ends[1].X)))
}

// leg gives the length in m that a corner bar runs along the member from its bend.
func (m *member) leg(end int, anchorage, cover float64) float64 {
	var stretched float64
	for i := 0.0; i <= divisions/2; i++ {
		if _, size := m.peak(outer, math.Abs(float64(end)-i/divisions)); size > 0 {
			stretched = min(0.5, (i+1)/divisions)
		}
	}
	return formula.Up(m.supports[end]/2-cover+stretched*m.length+max(anchorage, m.d)/1000, 0.05)
}

// finish makes the checks that need the corner bars, and schedules the member's own.
func (m *member) finish() {
	s := m.s
	s.Section(m.name + ": shear, thrust and other bars")
	m.shear()
	legs, overall := [2]float64{m.corners[0].slabLeg, m.corners[1].slabLeg}, s.Get("B")
	if m.isWall() {
		legs, overall = [2]float64{m.corners[0].wallLeg, m.corners[1].wallLeg}, s.Get("D")
		m.compression(points(0, 1))
	} else {
		m.compression(points(0, 0.5))
	}

	s.Heading("Other bars")
	cover, barrel, size := s.Get("c")/1000, s.Get("l_b"), m.innerMat.Diameter.Value/1000
	turned := m.t/1000 - 2*cover + size
	m.innerBars = s.Bar(m.innerMat.Bars("inner face", m.copies*m.innerMat.Round(barrel)).You(turned, overall-2*cover+size, turned))
	if gap := overall - 2*cover - legs[0] - legs[1]; gap > -m.cornerLap() && (m.isWall() || !m.corners[0].across) {
		mat := members.Spaced{Need: s.Ref("A_min"), Smallest: 10, Where: "on the outer face, lapped with the corner bars"}.Choose(s.Part("middle"))
		lap := formula.Up(max(s.Get("k_d"), 30)*mat.Diameter.Value/1000, 0.05)
		m.outerRun = [2]float64{max(0, legs[0]-lap), max(0, legs[1]-lap)}
		m.outerRun[1] = min(m.outerRun[1], overall-2*cover-m.outerRun[0]-lap)
		m.outerBars = s.Bar(mat.Bars("outer face", m.copies*mat.Round(barrel)).Straight(overall - 2*cover - m.outerRun[0] - m.outerRun[1]))
	}
	mat := members.Distribution(s.Part("distribution"), s.Ref("A_min"), 1, "along the barrel, on each face")
	count := mat.Across(m.distributed(overall, cover))
	m.distribution = s.Bar(mat.Bars("distribution, each face", 2*m.copies*count).Straight(barrel - 2*cover))
}

// cornerLap gives the overlap in m at which a wall's two corner bars need no bar between them. A slab's never meet.
func (m *member) cornerLap() float64 {
	return max(m.s.Get("k_d"), 30) * min(m.corners[0].bars.Diameter, m.corners[1].bars.Diameter) / 1000
}

// distributed gives the width in m that the distribution bars cover. The slabs' run on through the corners.
func (m *member) distributed(overall, cover float64) float64 {
	if m.isWall() {
		return m.clear - haunch
	}
	return overall - 2*cover - 0.06
}

func (c *culvert) cover(root *design.Sheet) {
	largest := max(c.upper.bars.Diameter, c.lower.bars.Diameter)
	for _, m := range c.members() {
		largest = max(largest, m.innerBars.Diameter)
	}
	s := root.Part("box")
	s.Heading("Cover, for the whole box")
	s.Value("largest_bar", "Largest main bar", "dia", largest, unit.MM)
	if s.Step("clear_cover", "Least clear cover", "c_c = c - dia/2", unit.MM).Value < leastCover {
		s.Warn("The clear cover is {c_c} mm; IRC 21 asks for 40 mm. Raise box_effective_cover.")
	}
	s.Check("cover", "The cover is not less than the bar", "dia <= c_c", unit.MM, "IS 456 26.4.1").Rule()
}
