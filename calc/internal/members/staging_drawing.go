package members

import (
	"fmt"
	"math"

	"structbook/calc/internal/analysis/frame"
	"structbook/calc/internal/design"
	"structbook/calc/internal/draw"
	"structbook/calc/record"
)

// oblique shows the frame from a little above and to one side.
func oblique(v frame.Vector) draw.Point { return draw.P(v[0]+0.3*v[1], v[2]+0.22*v[1]) }

// wires draws the members and the rigid container, with each node where place puts it.
func (m *stagingModel) wires(d *draw.Canvas, layer record.Layer, place func(node int) draw.Point) {
	for member := range m.Members() {
		ends := m.Ends(member)
		d.Line(layer, place(ends[0]), place(ends[1]))
	}
	for _, node := range m.tops() {
		d.Line(draw.Centre, place(node), place(m.body))
	}
}

func (f *Stand) drawModel(d *draw.Canvas) {
	m, worst := f.model, &f.lateral[0]
	for i := 0; i < len(f.lateral); i += 2 {
		if f.lateral[i].Movement(m.body)[0] > worst.Movement(m.body)[0] {
			worst = &f.lateral[i]
		}
	}
	still := func(node int) draw.Point { return oblique(m.At(node)) }
	d.Height(110)
	d.NotToScale()
	m.wires(d, draw.Outline, still)
	for _, node := range m.nodes[0] {
		d.Solid(draw.Outline, draw.Square(still(node), m.master/50)...)
	}
	for _, z := range append([]float64{0, m.master}, m.levels...) {
		d.Text(draw.P(-1.1*m.radius-m.master/10, z), fmt.Sprintf("z = %.2f", z))
	}
	d.Text(draw.P(0, 1.05*m.master), "rigid container")

	sway := worst.Movement(m.body)[0]
	zoom := m.master / 10 / max(sway, 1e-9)
	moved := func(node int) draw.Point {
		at, by := m.At(node), worst.Movement(node)
		return oblique(frame.Vector{at[0] + zoom*by[0], at[1] + zoom*by[1], at[2] + zoom*by[2]})
	}
	d.MoveTo(draw.P(2.6*m.radius+m.master/10, 0))
	m.wires(d, draw.Hidden, still)
	m.wires(d, draw.Curve, moved)
	d.Arrow(draw.Add(moved(m.body), draw.P(-m.master/6, 0)), moved(m.body), "")
	d.Note(moved(m.body), fmt.Sprintf("Sway %.1f mm under %s, unfactored", 1000*sway, worst.name))
}

// drawMoments lays the members of each kind side by side, with the greatest moment at each end, drawn as a sway bends them.
func (f *Stand) drawMoments(d *draw.Canvas) {
	m := f.model
	end := func(kind, level, end int) float64 {
		var p peaks
		count := m.columns
		if kind == centreColumn {
			count = 1
		}
		for _, member := range m.kinds[kind][level*count : (level+1)*count] {
			for i := range f.combined {
				p.hold(kind, f.forces(&f.combined[i], member, end, true))
			}
		}
		return p.moment
	}
	top := f.Top.Value
	bay, zoom := top/2.2, top/22/max(f.envelope(outerColumn, m.kinds[outerColumn], true).moment, f.envelope(outerBrace, m.kinds[outerBrace], true).moment)
	diagram := func(from, to draw.Point, first, second float64) {
		along := draw.Unit(draw.Sub(to, from))
		across := draw.P(-along.Y*zoom, along.X*zoom)
		a, b := draw.Add(from, draw.Times(across, first)), draw.Add(to, draw.Times(across, -second))
		d.Line(draw.Outline, from, to)
		d.Line(draw.Curve, from, a, b, to)
		shift := draw.Add(draw.Times(draw.Sub(to, from), 0.22), draw.Times(across, top/40/zoom))
		d.Text(draw.Add(a, shift), fmt.Sprintf("%.0f", first))
		d.Text(draw.Sub(b, shift), fmt.Sprintf("%.0f", second))
	}
	d.Height(95)
	d.NotToScale()
	d.Text(draw.P(0, -top/25), f.memberName(outerColumn))
	d.Text(draw.P(-bay/2, f.Levels[0]-top/8), f.memberName(outerBrace))
	if m.spokes {
		d.Text(draw.P(bay/2, f.Levels[0]-top/8), f.memberName(innerBrace))
		d.Text(draw.P(bay, -top/25), f.memberName(centreColumn))
	}
	for i, z := range m.levels {
		foot, braced := z-f.panels[i], i < len(f.Levels)
		if diagram(draw.P(0, foot), draw.P(0, z), end(outerColumn, i, 0), end(outerColumn, i, 1)); braced {
			diagram(draw.P(-bay, z), draw.P(0, z), end(outerBrace, i, 0), end(outerBrace, i, 1))
		}
		if !m.spokes {
			continue
		}
		if diagram(draw.P(bay, foot), draw.P(bay, z), end(centreColumn, i, 0), end(centreColumn, i, 1)); braced {
			diagram(draw.P(0, z), draw.P(bay, z), end(innerBrace, i, 1), end(innerBrace, i, 0))
		}
	}
}

// Places gives the centres of the columns in plan. The first is on the x axis, and a centre column comes last.
func (f *Stand) Places() (places []draw.Point) {
	for _, node := range f.model.nodes[0] {
		places = append(places, draw.P(f.model.At(node)[0], f.model.At(node)[1]))
	}
	return places
}

// Elevation draws the columns and braces with their levels, with y = 0 at the ground. The caller adds the container,
// the foundation and the ground.
func (f *Stand) Elevation(d *draw.Canvas) {
	half, deep, reach, ground := f.Column.SizeX.Value/2000, f.Brace.Depth.Value/2000, f.Radius.Value, f.Ground.Value
	for _, level := range f.Levels {
		d.Polygon(draw.Outline, draw.Rect(-reach, level-ground-deep, reach, level-ground+deep)...)
		d.Level(draw.P(reach+half, level-ground), "Brace")
	}
	for _, p := range f.Places() {
		if p.Y < 1e-6 {
			d.Hole(draw.Rect(p.X-half, f.Foot-ground, p.X+half, f.Top.Value-f.Head-ground)...)
		}
	}
}

// Plan draws the columns and braces at a brace level.
func (f *Stand) Plan(d *draw.Canvas) {
	places, n, half, width := f.Places(), f.model.columns, f.Column.SizeX.Value/2000, f.Brace.Width.Value/1000
	brace := func(from, to draw.Point) {
		face := draw.Times(draw.Unit(draw.Sub(to, from)), math.Sqrt(max(0, half*half-width*width/4)))
		for _, side := range []float64{-width / 2, width / 2} {
			d.Line(draw.Outline, draw.Offset(side, draw.Add(from, face), draw.Sub(to, face))...)
		}
	}
	for k, p := range places {
		if d.CutCircle(p, half); k < n {
			if brace(p, places[(k+1)%n]); f.Spokes != nil {
				brace(p, draw.Point{})
			}
		}
	}
	d.Circle(draw.Centre, draw.Point{}, f.Radius.Value)
	d.DimX(-f.Radius.Value, f.Radius.Value, 0).As("Ø%.0f to the columns")
	d.Note(places[0], fmt.Sprintf("%d columns, Ø%.0f", len(places), 2000*half))
	d.Note(draw.Times(draw.Add(places[0], places[1]), 0.5), fmt.Sprintf("Braces, %.0f × %.0f", 1000*width, f.Brace.Depth.Value))
}

// joint draws an outer column at a brace level in plan, with the top bars of its braces. The staging's centre is to
// the left.
func (f *Stand) joint(d *draw.Canvas) {
	c, centre := &f.Column, draw.Point{}
	half := c.SizeX.Value / 2000
	reach := half + 0.6
	arms := []*BeamDetail{&f.Brace, &f.Brace, &f.InnerBrace}
	angles := []float64{90 + 180/f.Columns.Value, 270 - 180/f.Columns.Value}
	if f.Spokes != nil {
		angles = append(angles, 180)
	}
	d.Height(90)
	d.CutCircle(centre, half)
	for i, angle := range angles {
		width := arms[i].Width.Value / 1000
		d.Cut(draw.Band(width, draw.Offset(-width/2, centre, draw.Polar(centre, reach, angle))...)...)
	}
	for i, angle := range angles {
		b := arms[i]
		far := b.Support/2 - b.Cover/1000
		for _, bar := range b.places(b.Top, 0, -1)[:b.Top.PerLayer] {
			d.Bar(b.TopBar, draw.Offset(bar.X, draw.Polar(centre, -far, angle), draw.Polar(centre, reach, angle))...)
		}
	}
	c.cageAt(d, c.levels[1])
	d.Note(draw.P(half/3, 0), "Brace bars pass over one another, and turn down inside the column's ties")
	d.DimX(-half, half, -half).As("Ø%.0f")
}

// Details adds the drawings of the columns, the braces and a joint.
func (f *Stand) Details(s *design.Sheet) {
	s.Draw("Column: elevation", f.Column.Elevation)
	s.Draw("Column: sections", f.Column.Section)
	s.Draw("Brace: elevation", f.Brace.Elevation)
	s.Draw("Brace: section", f.Brace.Section)
	if f.Spokes != nil {
		s.Draw("Centre column: elevation", f.CentreColumn.Elevation)
		s.Draw("Centre column: sections", f.CentreColumn.Section)
		s.Draw("Inner brace: elevation", f.InnerBrace.Elevation)
		s.Draw("Inner brace: section", f.InnerBrace.Section)
	}
	s.Draw("Joint of a column and its braces: plan", f.joint)
}
