package members

import (
	"math"

	"structbook/calc/internal/design"
	"structbook/calc/internal/draw"
)

// Details adds the drawings of one flight and of a landing.
func (st StairDetail) Details(s *design.Sheet) {
	s.Draw("Stair: one flight with its landings", st.flightSection)
	s.Draw("Stair: a landing on its bracket, and the bracket's section", st.landingSection)
}

func (st StairDetail) flightSection(d *draw.Canvas) {
	going, riser := float64(st.risers-1)*st.tread, st.rise/float64(st.risers)
	start := (st.span - going) / 2
	left, right := min(-st.width/2, start-0.3), max(st.span+st.width/2, start+going+0.3)
	outline := []draw.Point{draw.P(left, 0)}
	for i := range st.risers {
		x := start + float64(i)*st.tread
		outline = append(outline, draw.P(x, float64(i)*riser), draw.P(x, float64(i+1)*riser))
	}
	throat := []draw.Point{draw.P(left, 0), draw.P(start, 0), draw.P(start+going+st.tread, st.rise), draw.P(max(right, start+going+st.tread+0.2), st.rise)}
	soffit, cover := draw.Offset(-st.waist, throat...), stairCover/1000.0
	d.Height(95)
	d.Cut(append(outline, throat[3], soffit[3], soffit[2], soffit[1], soffit[0])...)
	bottom, top := draw.Offset(cover-st.waist, throat...), draw.Offset(-cover, throat...)
	length := draw.Distance(top[1], top[2])
	// At the upper landing the bottom bars cross to the top face: bent round the inside corner, they would burst out.
	crossing := draw.Add(bottom[2], draw.Times(draw.Sub(bottom[2], bottom[1]), (st.waist-2.5*cover)/st.rise))
	d.Bar(st.Main, bottom[0], bottom[1], crossing, draw.P(max(bottom[3].X, crossing.X), crossing.Y))
	// So do the top bars at the lower landing, to the bottom face.
	crossing = draw.Sub(top[1], draw.Times(draw.Sub(top[2], top[1]), (st.waist-2.5*cover)/st.rise))
	d.Bar(st.Top, draw.P(min(top[0].X, crossing.X), crossing.Y), crossing, draw.Along(top[1:], length/4))
	d.Bar(st.Top, draw.Along(top[1:], 0.75*length), top[2], top[3])
	d.Dots(st.Across, draw.Offset(cover+0.015-st.waist, throat...)...)
	middle := draw.Along(throat[1:], length/2)
	d.Across(middle, draw.Offset(-st.waist, middle, throat[2])[0])
	d.DimX(start, start+going, -st.waist).Say(design.Num(float64(st.risers-1)).String() + " treads of " + design.Num(1000*st.tread).String())
	d.DimX(0, st.span, -st.waist)
	d.DimY(0, st.rise, left).Say(design.Num(float64(st.risers)).String() + " risers of " + design.Num(math.Round(1000*riser)).String())
}

func (st StairDetail) landingSection(d *draw.Canvas) {
	b, column := st.Bracket, st.Column.Value/1000
	depth, cover, half := b.Depth.Value/1000, bracketCover/1000.0, bracketWidth/2000.0
	top, leg := depth-b.inset(), b.TopBar.Legs[0]
	d.Height(70)
	d.Cut(draw.Rect(-column, min(-0.2, top-leg-0.1), 0, depth+0.2)...)
	d.Cut(draw.Rect(0, 0, st.width, depth)...)
	d.Line(draw.Hidden, draw.P(0, depth-st.waist), draw.P(st.width, depth-st.waist))
	d.Bar(b.TopBar, draw.P(2*cover-column, top-leg), draw.P(2*cover-column, top), draw.P(st.width-cover, top), draw.P(st.width-cover, cover))
	d.Bar(b.BottomBar, draw.P(3*cover-column, b.inset()), draw.P(st.width-2*cover, b.inset()))
	d.Repeat(b.Link, draw.P(st.width-0.15, 0), draw.P(0.05, cover), draw.P(0.05, depth-cover))
	d.DimX(0, st.width, 0)
	d.DimY(0, depth, -column)
	d.MoveTo(draw.P(st.width+0.6, 0))
	d.Cut(draw.Rect(-half, 0, half, depth)...)
	b.Bars(d, draw.Point{})
	d.DimX(-half, half, 0)
}

// Plan draws the flights of one turn, round columns of which the first is on the x axis.
func (st StairDetail) Plan(d *draw.Canvas) {
	inner, step := st.Radius.Value+st.Column.Value/2000, 360/st.Columns.Value
	for i := range min(st.Flights, int(st.Columns.Value)) {
		from, to := draw.Polar(draw.Point{}, inner, step*float64(i)), draw.Polar(draw.Point{}, inner, step*float64(i+1))
		outer := draw.Offset(-st.width, from, to)
		d.Polygon(draw.Outline, from, to, outer[1], outer[0])
		d.Line(draw.Outline, draw.Offset(-st.width, draw.Polar(draw.Point{}, inner, step*float64(i-1)), from)[1], outer[0])
		start := (draw.Distance(from, to) - float64(st.risers-1)*st.tread) / 2
		for riser := range st.risers {
			at := max(0, start+float64(riser)*st.tread)
			d.Line(draw.Outline, draw.Along([]draw.Point{from, to}, at), draw.Along(outer, at))
		}
		if i == 0 {
			d.Note(draw.Along(outer, draw.Length(outer)/2), "Stair, up anticlockwise")
		}
	}
}

// Elevation draws the line of the flights as seen from the side, from the ground at y = 0. Those behind are hidden.
func (st StairDetail) Elevation(d *draw.Canvas) {
	radius, step := st.Radius.Value+st.Column.Value/2000+st.width/2, 360/st.Columns.Value
	for i := range st.Flights {
		from, to := draw.Polar(draw.Point{}, radius, step*float64(i)), draw.Polar(draw.Point{}, radius, step*float64(i+1))
		layer := draw.Steel
		if from.Y+to.Y > 0 {
			layer = draw.Hidden
		}
		d.Line(layer, draw.P(from.X, float64(i)*st.rise), draw.P(to.X, float64(i+1)*st.rise))
	}
	if top := float64(st.Flights) * st.rise; top < st.Height.Value-1e-6 {
		x := draw.Polar(draw.Point{}, radius, step*float64(st.Flights)).X
		d.Polygon(draw.Steel, draw.Rect(x-0.2, top, x+0.2, st.Height.Value)...)
		d.Note(draw.P(x+0.2, top+0.5), "Caged ladder from the top landing")
	}
}
