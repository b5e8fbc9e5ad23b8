package members

import (
	"math"

	"structbook/calc/internal/design"
	"structbook/calc/internal/draw"
	"structbook/calc/internal/unit"
	"structbook/calc/record"
)

// Ring is an edge member with its bars round its section and nominal links: a ring or a stiffening beam that carries
// direct force, and has no span. Set its sizes, in mm, and call Choose and then Schedule.
type Ring struct {
	Width, Depth, Cover float64

	Main      Group
	Bar, Link record.Bar
	link      float64
}

const nominalLinkSpacing = 200

// Choose picks an even number of bars, at least four of 12 mm and no more than 200 mm apart.
func (r *Ring) Choose(s *design.Sheet, need design.Figure) {
	r.link = usable(s, 8, 0)[0]
	round := 2 * (r.Width + r.Depth - 4*(r.Cover+r.link+6))
	if min(r.Width, r.Depth) < 2*r.Cover+50 {
		s.Aim("1 <= 0") // so that a blank size grows
		s.Unbuildable("a ring or edge beam is too small to hold its bars")
	}
	r.Main = Counted{Need: need, Fewest: max(4, int(math.Ceil(round/200))), Multiple: 2, Where: "round the section"}.Choose(s)
	s.Chosen("link_size", "Link diameter", "dia_l", r.link, unit.MM)
	s.Provide("Provide closed links of {dia_l} mm at 200 mm c/c.")
	if needed := float64(r.Main.Number()) * (r.Main.Diameter.Value + 40); needed > round {
		s.Value("bars_length", "Length that the bars take, with 40 mm gaps", "l_b", needed, unit.MM)
		s.Value("link_length", "Length inside the link", "l_k", round, unit.MM)
		s.Check("bars_fit", "The bars fit", "l_b <= l_k", unit.MM, "IS 456 26.3.2")
	}
}

// Schedule lists the bars of a round ring, whose centre line has a diameter in m.
func (r *Ring) Schedule(s *design.Sheet, diameter float64) {
	r.Bar = s.Bar(r.Main.Bars("ring bars", 1).Ring(diameter))
	r.ScheduleLinks(s, math.Pi*diameter)
}

// ScheduleLinks lists the links of a length in m, for a straight member whose caller lists the main bars in Bar.
func (r *Ring) ScheduleLinks(s *design.Sheet, length float64) {
	links := design.Bar{Role: "links", Diameter: r.link, Spacing: nominalLinkSpacing, Count: int(math.Ceil(1000 * length / nominalLinkSpacing))}
	r.Link = s.Bar(links.Link((r.Width-2*r.Cover)/1000, (r.Depth-2*r.Cover)/1000))
}

func (r *Ring) inset() float64 { return r.Cover + r.link + r.Main.Diameter.Value/2 }

// gaps shares the gaps between bars along one width and one depth.
func (r *Ring) gaps() (across, down int) {
	width, depth, half := r.Width-2*r.inset(), r.Depth-2*r.inset(), r.Main.Number()/2
	across = min(half-1, max(1, int(math.Round(float64(half)*width/(width+depth)))))
	return across, half - across
}

func (r *Ring) pitch() float64 {
	across, down := r.gaps()
	return max((r.Width-2*r.inset())/float64(across), (r.Depth-2*r.inset())/float64(down))
}

// Draw draws the section with its bars; corner is its lower left.
func (r Ring) Draw(d *draw.Canvas, corner draw.Point) {
	far := draw.Add(corner, draw.P(r.Width/1000, r.Depth/1000))
	d.Cut(draw.Rect(corner.X, corner.Y, far.X, far.Y)...)
	within := func(mm float64) (low, high draw.Point) {
		return draw.Add(corner, draw.P(mm/1000, mm/1000)), draw.Sub(far, draw.P(mm/1000, mm/1000))
	}
	low, high := within(r.Cover + r.link/2)
	d.Link(r.Link, low, high)
	low, high = within(r.inset())
	across, down := r.gaps()
	for _, p := range draw.Spread(across+1, low, draw.P(high.X, low.Y)) {
		d.Dot(r.Bar, p, draw.P(p.X, high.Y))
	}
	for _, p := range draw.Spread(down+1, low, draw.P(low.X, high.Y))[1:down] {
		d.Dot(r.Bar, p, draw.P(high.X, p.Y))
	}
}

// Section draws the section on its own, with its sizes.
func (r Ring) Section(d *draw.Canvas) {
	d.Height(45)
	r.Draw(d, draw.Point{})
	d.DimX(0, r.Width/1000, 0)
	d.DimY(0, r.Depth/1000, 0)
}
