package building

import (
	"fmt"
	"math"
	"slices"

	"structbook/calc/internal/codes/is456"
	"structbook/calc/internal/design"
	"structbook/calc/internal/draw"
	"structbook/calc/internal/members"
)

// placedBar is a bar of a flight's section. There x runs from the centre of the beam at the floor to the landing
// beam, and y is measured from the top of the landing.
type placedBar struct {
	mark   *entry
	points []draw.Point
}

// edge gives the x of the last riser, where the landing begins.
func (st *stair) edge() float64 { return st.start + float64(st.risers-1)*st.tread }

func (st *stair) slope() float64 { return st.riser / st.tread }

// under gives the point at x that lies a depth below the top of the waist, in the lower flight (0) or the upper (1).
func (st *stair) under(flight int, x, depth float64) draw.Point {
	y := (st.edge() - x) * st.slope()
	if flight == 0 {
		y = -y - st.riser
	}
	return draw.P(x, y-depth*math.Hypot(1, st.slope()))
}

// meets gives where the line at a depth in the waist meets the line at a depth in the landing.
func (st *stair) meets(flight int, inWaist, inLanding float64) draw.Point {
	start, next := st.under(flight, 0, inWaist), st.under(flight, 1, inWaist)
	return draw.P((-inLanding-start.Y)/(next.Y-start.Y), -inLanding)
}

func (b *building) scheduleFlights(s *design.Sheet, k *book, main, top, across members.Mat) {
	st, levels := &b.stair, levelsFrom(1, b.storeys())
	high, bearing := slabCover/1000.0+main.Diameter.Value/2000, b.width/2-beamCover/1000.0
	low, end, turn := st.waist-high, st.span+bearing, math.Round(math.Atan(st.slope())*180/math.Pi)
	foot := st.start - min(st.start+bearing, st.tread) // where the bars end, in the beam at the floor
	add := func(flight int, mat members.Mat, role string, angle float64, points ...draw.Point) {
		bars := mat.Bars(role, mat.Across(st.width-0.05))
		first, second := max(0.1, draw.Distance(points[0], points[1])), max(0.1, draw.Distance(points[1], points[2]))
		if bars = bars.Bent(first, second, angle); angle == 90 {
			bars = bars.Ell(first, second)
		}
		st.flights[flight] = append(st.flights[flight], placedBar{k.add(bars, levels...), points})
	}
	onward := func(from, towards draw.Point, length float64) draw.Point {
		return draw.Add(from, draw.Times(draw.Unit(draw.Sub(towards, from)), length))
	}
	anchorage := is456.Anchorage(s, main.Diameter.Value)

	// The soffit of the lower flight turns inward, where a bent bar would pull out: two bars cross there instead.
	kink := st.meets(0, low, high)
	add(0, main, "lower flight", turn, st.under(0, foot, low), kink, draw.P(max(kink.X+0.1, min(end, kink.X+anchorage)), kink.Y))
	kink = st.meets(0, high, low)
	add(0, main, "landing", turn, draw.P(end, -low), kink, onward(kink, st.under(0, -1, high), anchorage))
	add(1, main, "upper flight", turn, st.under(1, foot, low), st.meets(1, low, low), draw.P(end, -low))
	for flight := range st.flights {
		start := st.under(flight, foot, high)
		add(flight, top, []string{"top, at the foot", "top, at the head"}[flight], []float64{90 - turn, 90 + turn}[flight], st.under(flight, st.span/4, high), start, draw.Add(start, draw.P(0, -0.15)))
		add(flight, top, "top of the landing", 90, draw.P(st.edge(), -high), draw.P(end, -high), draw.P(end, -high-0.15))
	}
	developed := st.edge()*math.Hypot(1, st.slope()) + st.span - st.edge()
	st.across = k.add(across.Bars("distribution", 2*across.Across(1.5*developed)).Straight(st.width-0.05), levels...)
}

func (b *building) flightSection(d *draw.Canvas, flight int) {
	st, half := &b.stair, b.width/2
	floor := float64(2*flight-1) * float64(st.risers) * st.riser
	outline := []draw.Point{draw.P(-half, floor)}
	for i := range st.risers {
		x, y := st.start+float64(i)*st.tread, floor*(1-float64(i)/float64(st.risers))
		outline = append(outline, draw.P(x, y), draw.P(x, y-floor/float64(st.risers)))
	}
	kink, foot := st.meets(flight, st.waist, st.waist), st.under(flight, max(-half, half-st.tread), st.waist)
	d.Height(80)
	d.Cut(append(outline, draw.P(st.span+half, 0), draw.P(st.span+half, -st.waist), kink, foot)...)
	d.Cut(draw.Rect(-half, min(floor-b.depth, foot.Y), half, floor)...)
	d.Cut(draw.Rect(st.span-half, -b.depth, st.span+half, 0)...)
	for _, bar := range st.flights[flight] {
		d.Bar(bar.mark.bar(), bar.points...)
	}
	inner := st.waist - 0.042
	d.Dots(st.across.bar(), st.under(flight, half, inner), st.meets(flight, inner, inner), draw.P(st.span-half, -inner))
	d.Dots(st.across.bar(), st.under(flight, half, 0.042), st.under(flight, st.span/4, 0.042))
	d.Dots(st.across.bar(), draw.P(st.edge()+st.tread, -0.042), draw.P(st.span-half, -0.042))
	bottom := min(floor, 0) - b.depth
	d.DimX(st.start, st.edge(), bottom).Say(fmt.Sprintf("%d treads of %.0f", st.risers-1, 1000*st.tread))
	d.DimX(st.edge(), st.span, bottom)
	d.DimX(0, st.span, bottom)
	d.DimY(floor, 0, -half).Say(fmt.Sprintf("%d risers of %.0f", st.risers, 1000*st.riser))
	middle := st.under(flight, st.edge()/2, 0)
	d.Across(middle, draw.Add(middle, draw.Times(draw.Unit(draw.P(float64(1-2*flight)*st.slope(), -1)), st.waist)))
}

func (b *building) stairPlan(d *draw.Canvas) {
	st, half := &b.stair, b.width/2
	far := max(2*st.width, st.well.breadth-b.width)
	d.Height(105)
	for _, x := range []float64{0, st.span} {
		d.Polygon(draw.Hidden, draw.Rect(x-half, -half, x+half, far+half)...)
	}
	if w := &st.well; w.fits {
		x, y := b.column[w.run]/2, b.column[w.run.other()]/2
		for side, p := range w.columns() {
			centre := draw.P(st.span, float64(side)*w.breadth-half)
			d.Solid(draw.Outline, draw.Shift(draw.Rect(-x, -y, x, y), centre)...)
			d.Note(draw.Add(centre, draw.P(x, 0)), "Column "+p.String())
		}
	}
	if far > 2*st.width+0.3 {
		d.Text(draw.P(st.span/2, st.width+far/2), "Open: rail its edges")
		d.DimY(2*st.width, far, -half)
	}
	d.Polygon(draw.Outline, draw.Rect(half, 0, st.span+half, 2*st.width)...)
	d.Line(draw.Outline, draw.P(half, st.width), draw.P(st.edge(), st.width))
	for i := range st.risers {
		d.Line(draw.Outline, draw.P(half+float64(i)*st.tread, 0), draw.P(half+float64(i)*st.tread, 2*st.width))
	}
	for flight, bars := range st.flights {
		for i, bar := range bars {
			xs := []float64{bar.points[0].X, bar.points[1].X, bar.points[2].X}
			y := st.width * (float64(flight) + 0.35 + 0.15*float64(i))
			d.Bar(bar.mark.bar(), draw.P(slices.Min(xs), y), draw.P(slices.Max(xs), y))
		}
	}
	d.Bar(st.across.bar(), draw.P(st.edge()-st.tread/2, 0.025), draw.P(st.edge()-st.tread/2, st.width-0.025))
	d.Arrow(draw.P(-half, 0.17*st.width), draw.P(st.edge()/2, 0.17*st.width), "Up")
	d.Note(draw.P(st.span+half, 2*st.width-0.1), "Landing beam")
	d.DimX(half, st.edge(), -half)
	d.DimX(st.edge(), st.span, -half)
	d.DimY(0, st.width, -half)
	d.DimY(st.width, 2*st.width, -half)
}

func (b *building) drawStair(s *design.Sheet) {
	s.Draw("Stair: plan", b.stairPlan)
	s.Draw("Stair: lower flight of the tallest storey", func(d *draw.Canvas) { b.flightSection(d, 0) })
	s.Draw("Stair: upper flight of the tallest storey", func(d *draw.Canvas) { b.flightSection(d, 1) })
	b.stair.landingBeam.draw(s, "Landing beam", nil)
	if b.stair.well.trimmed() {
		b.stair.trimmer.draw(s, "Trimmer of the stair's well", nil)
	}
}
