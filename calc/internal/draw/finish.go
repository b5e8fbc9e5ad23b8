package draw

import (
	"cmp"

	"structbook/calc/record"
)

// The most paper that a drawing takes, in mm.
const (
	paperWidth  = 168
	usualHeight = 120
	fullHeight  = 222
)

var scales = []float64{2, 5, 10, 15, 20, 25, 30, 40, 50, 60, 75, 100, 125, 150, 200, 250, 300, 400, 500, 600, 750, 1000, 1500, 2000, 5000}

// Paint gives the drawing that a function paints, with its twin at true size if it enlarges anything.
func Paint(title string, paint func(d *Canvas)) *record.Drawing {
	const twinScale = 25 // it is lettered for a sheet as large as it needs
	var d Canvas
	if paint(&d); d.enlarged == "" {
		return d.Finish(title)
	}
	page, twin := d.Finish(title+", "+d.enlarged), Canvas{trueSize: true}
	paint(&twin)
	page.TrueSize = twin.layOut(1000/twinScale, twin.extent()).drawing(title, twinScale)
	return page
}

func (d *Canvas) extent() (geometry box) {
	for _, path := range d.paths {
		geometry.holdPath(path)
	}
	return geometry
}

// Finish lays the drawing out at the largest usual scale that fits its paper.
func (d *Canvas) Finish(title string) *record.Drawing {
	geometry := d.extent()
	size, height := geometry.size(), cmp.Or(d.height, usualHeight)
	tightest := 1000 * max(size.X/paperWidth, size.Y/height, 1e-6)
	tries := scales
	if d.diagram {
		tries = []float64{tightest}
		for range 30 {
			tries = append(tries, 1.08*tries[len(tries)-1])
		}
	}
	var laid *paper
	var scale float64
	for i := range tries {
		if scale = tries[i]; scale < tightest && i < len(tries)-1 {
			continue
		}
		laid = d.layOut(1000/scale, geometry)
		// Where the lettering is what makes it tall, a smaller scale would not help.
		whole := laid.bounds().size()
		if whole.X <= paperWidth && (whole.Y <= height || whole.Y <= fullHeight && 1000*size.Y/scale < 0.7*height) {
			break
		}
	}
	finished := laid.drawing(title, scale)
	finished.Diagram = d.diagram
	for _, c := range d.callouts {
		if c.mark != "" {
			finished.Marks = append(finished.Marks, c.mark)
		}
	}
	return finished
}

// layOut draws at a zoom, in mm of paper for each metre.
func (d *Canvas) layOut(zoom float64, geometry box) *paper {
	const leastDot = 0.33
	onPaper := func(q Point) Point { return Times(q, zoom) }
	geometry.low, geometry.high = onPaper(geometry.low), onPaper(geometry.high)
	p := &paper{paths: make([]record.Path, 0, len(d.paths)+100)}
	for _, path := range d.paths {
		if path.Points, path.Radius = Map(path.Points, onPaper), path.Radius*zoom; path.Radius > 0 {
			path.Radius = max(path.Radius, leastDot)
		}
		p.paths = append(p.paths, path)
	}
	for _, ground := range d.grounds {
		from, to := onPaper(ground[0]), onPaper(ground[1])
		for x := from.X + 1.2; x <= to.X; x += 1.6 {
			p.line(Soil, P(x, from.Y), P(x-1.2, from.Y-1.2))
		}
	}
	for _, arrow := range d.arrows {
		p.arrowhead(Load, onPaper(arrow[0]), onPaper(arrow[1]), 2.2)
	}
	for _, l := range d.labels {
		p.beside(onPaper(l.at), l.away, l.text)
	}
	p.dimensions(d.dimensions, zoom, geometry)
	if size := geometry.size(); size.X > 3.2*size.Y {
		p.overhead(leaders(d.callouts, zoom, true, 30))
	} else {
		p.column(leaders(d.callouts, zoom, false, 42))
	}
	return p
}
