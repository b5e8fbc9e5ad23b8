package building

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"structbook/calc/internal/design"
	"structbook/calc/internal/draw"
)

func (b *building) drawingSet(s *design.Sheet) {
	s.Section("Drawings")
	b.generalNotes(s)
	s.Draw("Grid and columns, {c_x} along x by {c_y} along y", func(d *draw.Canvas) {
		b.drawGrid(d, 0.9)
		b.drawColumnsInPlan(d, func(k *stack) string { return k.name() })
	})
	s.Draw("Foundation plan, with the plinth beams PX along x and PY along y", b.foundationPlan)
	for _, k := range b.stacks {
		f := &k.footing
		s.Draw(fmt.Sprintf("Footing %s: section and plan, with %s across the page", k.footingName(), b.narrowWay()), func(d *draw.Canvas) {
			column := k.onFooting()
			column.SizeX = f.Column
			f.Draw(d, column)
			k.drawStubTies(d)
			d.Height(100)
		})
	}
	for _, a := range axes {
		b.plinth[a].draw(s, "Plinth beam "+plinthName(a), func(i int) string { return lineName(a, i) })
	}
	for _, levels := range b.bands() {
		s.Draw(b.bandName(levels)+": framing plan, with beam types and panels", func(d *draw.Canvas) { b.framingPlan(d, levels[0]) })
	}
	for _, deck := range b.decks {
		b.drawDeck(s, deck)
	}
	b.drawSlabSections(s, b.decks[0])
	b.drawBeams(s)
	b.drawColumns(s)
	b.drawStair(s)
	for _, a := range axes {
		s.Draw("Frame along "+a.String()+", with the static earthquake", func(d *draw.Canvas) { b.frameElevation(d, a) })
	}
	b.diagrams(s)
}

// drawStubTies adds the lowest ties to the section of a pad, whose underside is at y = 0.
func (k *stack) drawStubTies(d *draw.Canvas) {
	f, zone := &k.footing, k.zones[0]
	half, from := (f.Column.Value/2-columnCover)/1000, zone.From-f.top+f.thickness
	d.Repeat(zone.lift.ties[zone.kind][0].bar(), draw.P(0, f.thickness+0.45-from), draw.P(-half, from), draw.P(half, from))
}

// drawBeams draws each type once, and says where it is used.
func (b *building) drawBeams(s *design.Sheet) {
	uses := map[string][]string{}
	for _, t := range b.beamTypes {
		uses[t.name] = append(uses[t.name], strings.ToLower(b.where(t)))
	}
	for _, t := range b.beamTypes {
		if where := uses[t.name]; where != nil {
			t.draw(s, fmt.Sprintf("Beam %s (%s)", t.name, strings.Join(where, "; ")), func(i int) string { return lineName(t.along, i) })
			delete(uses, t.name)
		}
	}
}

func (b *building) generalNotes(s *design.Sheet) {
	notes := []string{
		"Concrete is {concrete} and steel {steel}. Dimensions are in mm, and levels in m above the plinth.",
		"Clear cover is 20 in slabs and the stair, 30 in beams, 40 in columns and 50 in footings.",
		"Live loads are {q_f} kN/m² on floors, {q_r} on the roof and {q_s} on the stair. The site is in zone {seismic_zone}, on {soil_type} soil.",
		"Finishes may weigh {g_f} kN/m² on floors and {g_r} on the roof. Walls stand on the beams only, {t_o} thick outside and {t_i} inside.",
		"Footings rest {D_f} m below the plinth, on soil that safely bears {q_a} kN/m².",
		fmt.Sprintf("Laps are %.0f diameters. ", max(30, math.Ceil(s.Get("k_d")))) + "Lap a beam's bars only where its long section says so, at most half of them at one place: " +
			"the top bars near the middle of that zone, and the bottom bars at its ends. The schedule gives the mean length of a lapped bar's pieces.",
		"Column bars are lapped at mid-storey, half at a time. Links and ties have 135° hooks. A beam's first link is within 50 of the column, and column ties go on through the joints.",
		fmt.Sprintf("Where beams cross in a column, the bars along %s pass inside those along %s.", b.innerBars(), b.innerBars().other()),
		"At the roof, where the leg of a beam's bottom bar is longer than the beam is deep, bend it again along the top of the beam.",
		"In each slab panel the short bars lie lowest. Top bars are tied to binders, which run across their band from beam to beam.",
		"A slab's hairpins go both ways in each corner that is shown, with one leg at the top and one at the bottom.",
	}
	s.Heading("General notes")
	for i, note := range notes {
		s.Say(fmt.Sprint(i+1, ". ", note))
	}
}

func (b *building) point(p place) draw.Point {
	return draw.P(b.lines[alongX][p[alongX]], b.lines[alongY][p[alongY]])
}

// lettering is about the size of a short mark on a plan, in m.
func (b *building) lettering() float64 { return max(b.length(alongX), b.length(alongY), 8) / 28 }

// drawGrid draws the grid lines, which run a margin past the outer ones, with their names and the bays.
func (b *building) drawGrid(d *draw.Canvas, margin float64) {
	d.Height(125)
	if len(b.places) > 40 {
		d.Height(190)
	}
	for _, a := range axes {
		end := b.length(a.other()) + margin
		for i, at := range b.lines[a] {
			d.Line(draw.Centre, a.point(at, -margin), a.point(at, end))
			d.Text(a.point(at, end+b.lettering()/2), lineName(a, i))
		}
	}
	for i, bay := range b.bays[alongX] {
		d.DimX(b.lines[alongX][i], b.lines[alongX][i]+bay, -margin)
	}
	for j, bay := range b.bays[alongY] {
		d.DimY(b.lines[alongY][j], b.lines[alongY][j]+bay, -margin)
	}
}

// drawColumnsInPlan letters each column with the name that it is given, if there is a function for that.
func (b *building) drawColumnsInPlan(d *draw.Canvas, name func(*stack) string) {
	x, y := b.column[alongX]/2, b.column[alongY]/2
	for _, p := range b.places {
		if d.Solid(draw.Outline, draw.Shift(draw.Rect(-x, -y, x, y), b.point(p))...); name != nil {
			d.Text(draw.Add(b.point(p), draw.P(x+0.6*b.lettering(), y+0.35*b.lettering())), name(b.stackAt(p)))
		}
	}
}

func (b *building) drawBeamsInPlan(d *draw.Canvas) {
	for _, p := range b.places {
		for _, a := range axes {
			if b.hasBay(p, a) {
				d.Polygon(draw.Outline, draw.Band(b.width, draw.Offset(-b.width/2, b.point(p), b.point(p.moved(a, 1)))...)...)
			}
		}
	}
}

func (b *building) foundationPlan(d *draw.Canvas) {
	ring := math.Hypot(b.column[alongX], b.column[alongY])/2 + 0.35
	var margin float64
	var ringed []draw.Point
	for _, p := range b.places {
		side := b.stackAt(p).footing.side
		if b.overlapping[p] {
			d.Circle(draw.Load, b.point(p), ring)
			margin, ringed = max(margin, ring), append(ringed, b.point(p))
			continue
		}
		margin = max(margin, side/2)
		d.Polygon(draw.Hidden, draw.Square(b.point(p), side)...)
	}
	if len(ringed) > 0 {
		d.Note(draw.Polar(ringed[len(ringed)-1], ring, -60), "Ringed pads would touch: use a combined footing or a raft")
	}
	b.drawGrid(d, max(margin, 0.8))
	b.drawBeamsInPlan(d)
	if b.drawTrimmer(d); b.stair.well.trimmed() {
		d.Note(b.inWell(b.stair.well.length, b.stair.well.breadth/2), "Trimmer under the stair")
	}
	b.drawColumnsInPlan(d, (*stack).footingName)
}

// drawFloor draws the beams, the columns and the stair's well.
func (b *building) drawFloor(d *draw.Canvas) {
	b.drawGrid(d, 0.6)
	b.drawBeamsInPlan(d)
	b.drawColumnsInPlan(d, nil)
	w := &b.stair.well
	if !w.fits {
		return
	}
	at, half, end := b.inWell, b.width/2, w.length
	b.drawTrimmer(d)
	d.Line(draw.Hidden, at(half, half), at(end-half, w.breadth-half))
	d.Line(draw.Hidden, at(half, w.breadth-half), at(end-half, half))
	d.Text(at(0.72*end, w.breadth/2), "Stair")
}

func (b *building) drawTrimmer(d *draw.Canvas) {
	if w, at, half := &b.stair.well, b.inWell, b.width/2; w.trimmed() {
		d.Polygon(draw.Outline, at(w.length-half, half), at(w.length+half, half), at(w.length+half, w.breadth-half), at(w.length-half, w.breadth-half))
	}
}

func (b *building) framingPlan(d *draw.Canvas, level int) {
	b.drawFloor(d)
	for _, m := range b.model.beams {
		if m.level == level && (len(b.places) <= 40 || m.at[m.along] == 0) {
			middle := draw.Add(b.point(m.at), m.along.point(b.bays[m.along][m.at[m.along]]/2, b.width/2+0.7*b.lettering()))
			d.Text(middle, b.beamTypeAt(level, m.at, m.along).name)
		}
	}
	for _, p := range b.deckAt(level).panels {
		if len(b.places) <= 40 && min(p.span[alongX], p.span[alongY]) > 3*b.lettering() {
			d.Text(draw.P(p.from[alongX]+p.span[alongX]/2, p.from[alongY]+p.span[alongY]/2), p.name())
		}
	}
	w := &b.stair.well
	if w.fits {
		d.Text(b.inWell(0.22*w.length, w.breadth/2), "Landing")
	}
	if w.trimmed() {
		start := b.lines[w.run][w.panel[w.run]]
		[2]func(from, to, at float64) *draw.Dimension{d.DimX, d.DimY}[w.run](start+w.inBay(0), start+w.inBay(w.length), 0).As("%.0f to the trimmer")
	}
	panels := b.deckAt(level).panels
	last := panels[len(panels)-1]
	d.Note(draw.P(b.length(alongX), b.length(alongY)-0.6), fmt.Sprintf("Beams %.0f × %.0f", 1000*b.width, 1000*b.depth))
	d.Note(draw.P(last.from[alongX]+0.8*last.span[alongX], last.from[alongY]+0.25*last.span[alongY]), fmt.Sprintf("Slab %.0f", 1000*b.slab))
}

func (b *building) frameElevation(d *draw.Canvas, a axis) {
	half, length, roof := b.column[a]/2, b.length(a), b.levels[b.storeys()]
	d.Height(max(95, 18*float64(b.storeys())))
	var deepest float64
	var padless []draw.Point
	for i, x := range b.lines[a] {
		p := place{}.moved(a, i)
		f := &b.stackAt(p).footing
		d.Cut(draw.Rect(x-half, f.top, x+half, roof)...)
		if deepest = f.top - f.thickness; !b.overlapping[p] {
			d.Cut(draw.Rect(x-f.side/2, deepest, x+f.side/2, f.top)...)
		} else {
			padless = append(padless, draw.P(x, f.top))
		}
		if d.Text(draw.P(x, roof+b.lettering()), lineName(a, i)); i > 0 {
			d.DimX(b.lines[a][i-1], x, deepest)
		}
	}
	for level, z := range b.levels {
		d.Cut(draw.Rect(-half, z-b.depth, length+half, z)...)
		if d.Level(draw.P(length+half, z), b.levelName(level)); level > 0 {
			force := b.quake[a][level-1]
			d.Arrow(draw.P(-half-(0.3+0.7*force/slices.Max(b.quake[a]))*roof/5, z), draw.P(-half, z), fmt.Sprintf("%.0f kN", force))
		}
	}
	d.Level(draw.P(length+half, deepest), "Underside of footings")
	if len(padless) > 0 {
		d.Note(padless[len(padless)-1], "Combined footing or raft")
	}
}

// byStorey gives a stepped curve with one value in each storey.
func (b *building) byStorey(name string, value func(storey int) float64) draw.Series {
	series := draw.Series{Name: name}
	for k := range b.heights {
		series.Points = append(series.Points, draw.P(value(k), b.levels[k]), draw.P(value(k), b.levels[k+1]))
	}
	return series
}

func (b *building) diagrams(s *design.Sheet) {
	drifts := draw.Plot{XLabel: "Drift, %", YLabel: "Height, m", Height: 45}
	for _, a := range axes {
		plot := draw.Plot{XLabel: "Shear, kN", YLabel: "Height, m", Height: 45, Series: []draw.Series{
			b.byStorey("Static earthquake", func(k int) float64 { return b.storeySway[a][k].shear }),
			b.byStorey("Wind", func(k int) float64 { return shears(b.wind[a])[k] })}}
		for _, c := range b.cases {
			if c.kind == spectrumCase && c.along == a {
				plot.Series = append(plot.Series, b.byStorey("Response spectrum, scaled", func(k int) float64 { return c.spectrum.shears[k] }))
			}
		}
		s.Plot("Storey shears along "+a.String(), func() draw.Plot { return plot })
		drifts.Series = append(drifts.Series, b.byStorey("Along "+a.String(), func(k int) float64 { return b.storeySway[a][k].drift }))
	}
	drifts.Series = append(drifts.Series, b.byStorey("Limit", func(int) float64 { return 0.4 }))
	s.Plot("Drift under the static earthquake", func() draw.Plot { return drifts })
	for _, a := range axes {
		var worst *beamType
		for _, t := range b.beamTypes {
			if t.along == a && (worst == nil || t.whole.hog() > worst.whole.hog()) {
				worst = t
			}
		}
		s.Plot(fmt.Sprintf("Moment envelope of beam %s (%s)", worst.name, strings.ToLower(b.where(worst))), worst.plot)
	}
}

func (t *beamType) plot() draw.Plot {
	hogging, sagging := draw.Series{Name: "Hogging"}, draw.Series{Name: "Sagging"}
	for bay := range t.spans {
		for i, p := range draw.Spread(stations, draw.P(t.grid[bay], 0), draw.P(t.grid[bay+1], 0)) {
			hogging.Points = append(hogging.Points, draw.P(p.X, -t.spans[bay].hogging[i]))
			sagging.Points = append(sagging.Points, draw.P(p.X, t.spans[bay].sagging[i]))
		}
	}
	return draw.Plot{XLabel: "Along " + t.along.String() + ", m", YLabel: "Moment, kN.m", YDown: true, Height: 45, Series: []draw.Series{hogging, sagging}}
}

// sketch draws the key to the form.
func sketch(d *draw.Canvas) {
	d.NotToScale()
	for _, x := range []float64{0, 4, 9} {
		d.Cut(draw.Rect(x-0.22, -1.5, x+0.22, 10)...)
		d.Cut(draw.Rect(x-1, -2, x+1, -1.5)...)
	}
	for _, z := range []float64{0, 3.6, 6.8, 10} {
		d.Cut(draw.Rect(0, z-0.45, 9, z)...)
	}
	d.Polygon(draw.Outline, draw.Rect(-0.22, 10, 9.22, 11)...)
	d.DimX(0, 4, -2).Say("first bay")
	d.DimX(4, 9, -2).Say("second bay")
	d.DimY(-2, 0, -1).Say("foundation depth")
	d.DimY(0, 3.6, -0.22).Say("ground storey height")
	d.DimY(3.6, 6.8, -0.22).Say("storey height")
	d.Note(draw.P(8, 10.5), "parapet height")
	d.Note(draw.P(7, 6.6), "beam depth, with the slab")
	d.Note(draw.P(9, 5), "column size")
	d.Note(draw.P(7, -0.2), "plinth beam")
}
