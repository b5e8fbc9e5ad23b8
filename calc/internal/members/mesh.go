package members

import (
	"math"

	"structbook/calc/internal/design"
	"structbook/calc/internal/draw"
	"structbook/calc/record"
)

// Mesh lists square meshes over a circle, with both ends turned through leg, in m, if that is set.
func Mesh(s *design.Sheet, mat Mat, role string, layers int, diameter, leg float64) record.Bar {
	const meanChord = math.Pi / 4 // of a circle of unit diameter
	bars := mat.Bars(role, 2*layers*mat.Round(diameter)).Straight(meanChord * diameter)
	if leg > 0 {
		bars = bars.You(leg, meanChord*diameter, leg)
	}
	return s.Bar(bars.Varying(min(diameter, 2*math.Sqrt(diameter*mat.Spacing.Value/2000)), diameter))
}

// DrawMesh draws a square mesh in plan over one quarter of a circle; the signs pick the quarter.
func DrawMesh(d *draw.Canvas, bar record.Bar, radius, signX, signY float64) {
	drawMeshRound(d, bar, 0, radius, signX, signY)
}

// drawMeshRound is DrawMesh, with the bars stopped at a central hole of this radius.
func drawMeshRound(d *draw.Canvas, bar record.Bar, hole, radius, signX, signY float64) {
	if bar.Mark == "" {
		return
	}
	pitch := shownPitch(d, bar, radius, draw.P(signX*radius/2, signY*radius/2))
	for at := bar.Spacing / 2000; at < radius; at += pitch {
		start, reach := math.Sqrt(max(0, hole*hole-at*at)), math.Sqrt(radius*radius-at*at)
		d.Bar(bar, draw.P(signX*at, signY*start), draw.P(signX*at, signY*reach))
		d.Bar(bar, draw.P(signX*start, signY*at), draw.P(signX*reach, signY*at))
	}
}

// DrawPolarMesh draws radial and ring bars in plan, between two radii and over a sector in degrees.
func DrawPolarMesh(d *draw.Canvas, radial, rings record.Bar, inner, outer, from, to float64) {
	if radial.Mark != "" {
		for angle := from; angle <= to; angle += max(360/float64(radial.Count), 2.5) {
			d.Bar(radial, draw.Polar(draw.Point{}, inner, angle), draw.Polar(draw.Point{}, outer, angle))
		}
	}
	if rings.Mark != "" {
		for _, p := range draw.Spread(int(math.Ceil((outer-inner)/shownPitch(d, rings, outer, draw.Polar(draw.Point{}, (inner+outer)/2, (from+to)/2))))+1, draw.P(inner, 0), draw.P(outer, 0)) {
			d.Bar(rings, draw.Arc(draw.Point{}, p.X, from-4, to+4)...)
		}
	}
}

// shownPitch gives the pitch to draw bars at in a plan of a radius, in m. All of a close mesh would be one blot.
func shownPitch(d *draw.Canvas, bar record.Bar, radius float64, at draw.Point) float64 {
	const mostLines = 24
	every := math.Ceil(1000 * radius / bar.Spacing / mostLines)
	if every > 1 {
		d.NoteOnce(at, "Only some of the bars are drawn")
	}
	return max(every, 1) * bar.Spacing / 1000
}
