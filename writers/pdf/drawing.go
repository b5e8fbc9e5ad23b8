package pdf

import (
	"fmt"

	"structbook/calc/record"
)

// figure adds a drawing with its caption. It may float, so it is numbered when it is painted.
func (d *document) figure(drawing *record.Drawing) {
	width, height := (drawing.Max.X-drawing.Min.X)/drawing.Scale, (drawing.Max.Y-drawing.Min.Y)/drawing.Scale
	shrink := min(1, pageWidth/width, (pageHeight-32)/height)
	caption := func(number int) block {
		words := d.words(body.in(bold), fmt.Sprintf("Fig. %d. %s", number, drawing.Title))
		if !drawing.Diagram && shrink == 1 {
			words = append(words, box{width: 2, breaks: true, blank: true}, d.text(small, fmt.Sprintf("(1:%g; sizes in mm, levels in m)", drawing.Scale)))
		}
		return paragraph(words, pageWidth, centre)
	}
	const wideNumber = 88
	figure := block{height: height*shrink + 2 + caption(wideNumber).height, floats: true, paint: func(x, y float64) {
		d.paintDrawing(drawing, x+(pageWidth-width*shrink)/2, y, shrink/drawing.Scale)
		d.figures++
		caption(d.figures).paint(x, y+height*shrink+2)
	}}
	d.add(figure.inset(0, 3, 2))
}

func (d *document) paintDrawing(drawing *record.Drawing, x, y, zoom float64) {
	place := func(p record.Point) (float64, float64) {
		return x + (p.X-drawing.Min.X)*zoom, y + (drawing.Max.Y-p.Y)*zoom
	}
	d.pdf.SetLineJoinStyle("round")
	for _, stroke := range drawing.Strokes() {
		d.paintStroke(stroke, place, zoom)
	}
	d.pdf.SetLineJoinStyle("miter")
	for _, t := range drawing.Texts {
		low, high := t.Box()
		left, top := place(record.Point{X: low.X, Y: high.Y})
		d.fill(white) // so that a line behind the words does not strike them out
		d.pdf.Rect(left, top, (high.X-low.X)*zoom, (high.Y-low.Y)*zoom, "F")
	}
	for _, t := range drawing.Texts {
		p := pen{sans, t.Size * zoom, black}
		tx, ty := place(t.At)
		if d.use(p); t.Upright { // the font is set first, since the end of the turn would undo it
			d.pdf.TransformBegin()
			d.pdf.TransformRotate(90, tx, ty)
		}
		d.text(p, t.Text).draw(tx, ty)
		if t.Upright {
			d.pdf.TransformEnd()
		}
	}
}

func (d *document) paintStroke(s record.Stroke, place func(record.Point) (float64, float64), zoom float64) {
	style := ""
	if s.Filled {
		style = "F"
		d.fill(colour{int(s.Inside.R), int(s.Inside.G), int(s.Inside.B)})
	}
	if s.Width > 0 {
		style += "D"
		d.stroke(s.Width, colour{int(s.Ink.R), int(s.Ink.G), int(s.Ink.B)})
	}
	if s.Dashes != nil {
		d.pdf.SetDashPattern(s.Dashes, 0)
		defer d.pdf.SetDashPattern(nil, 0)
	}
	x, y := place(s.Points[0])
	if s.Radius > 0 {
		d.pdf.Circle(x, y, s.Radius*zoom, style)
		return
	}
	d.pdf.MoveTo(x, y)
	for _, p := range s.Points[1:] {
		d.pdf.LineTo(place(p))
	}
	if s.Closed {
		d.pdf.ClosePath()
	}
	d.pdf.DrawPath(style)
}
