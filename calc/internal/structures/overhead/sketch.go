package overhead

import (
	"math"

	"structbook/calc/internal/design"
	"structbook/calc/internal/draw"
	"structbook/calc/internal/members"
)

// Sketch draws a tank of inside radius 2.8 on a staging 6 high, with its dimensions named. The wall is 3.5 high and
// stands on a cone, which may have no height. More gives the right half of what else it has.
func Sketch(d *draw.Canvas, staging, cone float64, more [][]draw.Point) {
	const radius, floor, wall, rise = 2.8, 6, 3.5, 1
	foot, top := floor+cone, floor+cone+wall
	dome := func(base, y float64) []draw.Point {
		rho := (base*base + rise*rise) / (2 * rise)
		return members.Dome{Rise: design.Found(rise), Radius: design.Found(rho), Thickness: design.Found(130),
			Angle: design.Found(2 * math.Atan(rise/base) * 180 / math.Pi)}.Outline(y)
	}
	d.NotToScale()
	for _, y := range []float64{1.7, 3.6} {
		d.Polygon(draw.Outline, draw.Rect(-staging, y, staging, y+0.3)...)
	}
	cutBoth(d, append(more, dome(radius, top), dome(staging-0.2, floor-0.13), draw.Rect(radius, foot, radius+0.2, top),
		draw.Rect(staging-0.25, floor-0.7, staging+0.25, floor), draw.Rect(staging-0.17, -1, staging+0.17, floor),
		draw.Rect(staging-0.3, -1.3, staging+0.3, -0.6), draw.Rect(staging-1.1, -1.3, staging+1.1, -1))...)
	d.Line(draw.Water, draw.P(-radius, top-0.4), draw.P(radius, top-0.4))
	d.Ground(-4.2, 4.2, 0)
	d.DimX(-radius, radius, top).Say("diameter")
	d.DimX(-staging, staging, -1.3).Say("staging diameter")
	d.DimY(0, floor, -radius).Say("staging height")
	d.Note(draw.P(1, top+rise), "top dome")
	d.Note(draw.P(radius+0.2, top), "top ring")
	d.Note(draw.P(2, top-0.2), "freeboard")
	d.Note(draw.P(0.6, floor+rise-0.1), "bottom dome")
	d.Note(draw.P(staging+0.25, floor-0.5), "girder")
	d.Note(draw.P(staging-0.6, 3.75), "brace")
	d.Note(draw.P(staging+0.3, -0.7), "foundation girder")
	d.Note(draw.P(staging+1.1, -1.2), "raft, at the foundation depth")
}
