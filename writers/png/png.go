// Package png turns a drawing into a picture, for the sheets of a workbook.
package png

import (
	"bytes"
	"image"
	"image/color"
	"image/draw"
	"image/png"
	"math"
	"slices"
	"sync"

	"codeberg.org/go-fonts/dejavu/dejavusans"
	"golang.org/x/image/font"
	"golang.org/x/image/font/opentype"
	"golang.org/x/image/math/fixed"
	"golang.org/x/image/vector"

	"structbook/calc/record"
)

// PixelsPerMM is the picture's resolution, for each mm of paper.
const PixelsPerMM = 6

const margin = 10 // pixels

var sans = sync.OnceValues(func() (*opentype.Font, error) { return opentype.Parse(dejavusans.TTF) })

type point = record.Point

// Encode gives the drawing as a PNG file.
func Encode(d *record.Drawing) ([]byte, error) {
	zoom := PixelsPerMM / d.Scale
	place := func(p point) point { return point{X: margin + (p.X-d.Min.X)*zoom, Y: margin + (d.Max.Y-p.Y)*zoom} }
	corner := place(point{X: d.Max.X, Y: d.Min.Y})
	c := canvas{picture: image.NewRGBA(image.Rect(0, 0, int(corner.X)+margin, int(corner.Y)+margin))}
	draw.Draw(c.picture, c.picture.Rect, image.White, image.Point{}, draw.Src)
	for _, s := range d.Strokes() {
		var points []point
		for _, p := range s.Points {
			points = append(points, place(p))
		}
		if s.Radius > 0 {
			points, s.Closed = circle(points[0], s.Radius*zoom), true
		}
		if s.Filled {
			c.fill(s.Inside, points)
		}
		if s.Closed {
			points = append(points, points[0])
		}
		for i := 1; i < len(points) && s.Width > 0; i++ {
			c.line(s, points[i-1], points[i])
		}
	}
	for _, t := range d.Texts {
		if err := c.text(t, place(t.At), t.Size*zoom); err != nil {
			return nil, err
		}
	}
	var file bytes.Buffer
	err := (&png.Encoder{CompressionLevel: png.BestSpeed}).Encode(&file, c.picture)
	return file.Bytes(), err
}

func circle(centre point, radius float64) []point {
	points := make([]point, min(120, 10+int(radius)))
	for i := range points {
		sin, cos := math.Sincos(2 * math.Pi * float64(i) / float64(len(points)))
		points[i] = point{X: centre.X + radius*cos, Y: centre.Y + radius*sin}
	}
	return points
}

type canvas struct {
	picture *image.RGBA
	raster  vector.Rasterizer
}

// fill rasterises only the polygon's own box, which for most is tiny.
func (c *canvas) fill(ink color.RGBA, points []point) {
	var box image.Rectangle
	for _, p := range points {
		box = box.Union(image.Rect(int(p.X), int(p.Y), int(p.X)+1, int(p.Y)+1))
	}
	if box = box.Intersect(c.picture.Rect); box.Empty() {
		return
	}
	c.raster.Reset(box.Dx(), box.Dy())
	for i, p := range points {
		if x, y := float32(p.X-float64(box.Min.X)), float32(p.Y-float64(box.Min.Y)); i == 0 {
			c.raster.MoveTo(x, y)
		} else {
			c.raster.LineTo(x, y)
		}
	}
	c.raster.ClosePath()
	c.raster.Draw(c.picture, box, image.NewUniform(ink), image.Point{})
}

func (c *canvas) line(s record.Stroke, from, to point) {
	length := math.Hypot(to.X-from.X, to.Y-from.Y)
	half, dashes := max(0.45, s.Width*PixelsPerMM/2), slices.Clone(s.Dashes)
	if dashes == nil {
		dashes = []float64{8, 0} // pieces keep the box of a long slanting line small
	}
	at := func(along, aside float64) point {
		x, y := (to.X-from.X)/length, (to.Y-from.Y)/length
		return point{X: from.X + along*x - aside*y, Y: from.Y + along*y + aside*x}
	}
	for i, start := 0, 0.0; start < length; i++ {
		end := min(length, start+dashes[i%len(dashes)]*PixelsPerMM)
		if i%2 == 0 {
			c.fill(s.Ink, []point{at(start-half, half), at(end+half, half), at(end+half, -half), at(start-half, -half)})
		}
		start = end
	}
}

func (c *canvas) text(t record.Text, at point, size float64) error {
	parsed, err := sans()
	if err != nil {
		return err
	}
	face, err := opentype.NewFace(parsed, &opentype.FaceOptions{Size: size, DPI: 72})
	if err != nil {
		return err
	}
	rise := int(0.8*size) + 1
	strip := image.NewRGBA(image.Rect(0, 0, font.MeasureString(face, t.Text).Ceil(), rise+int(0.25*size)))
	draw.Draw(strip, strip.Rect, image.White, image.Point{}, draw.Src)
	(&font.Drawer{Dst: strip, Src: image.Black, Face: face, Dot: fixed.P(0, rise)}).DrawString(t.Text)
	for y := range strip.Rect.Dy() {
		for x := range strip.Rect.Dx() {
			if t.Upright {
				c.picture.SetRGBA(int(at.X)+y-rise, int(at.Y)-x, strip.RGBAAt(x, y))
			} else {
				c.picture.SetRGBA(int(at.X)+x, int(at.Y)+y-rise, strip.RGBAAt(x, y))
			}
		}
	}
	return face.Close()
}
