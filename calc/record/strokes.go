package record

import (
	"image/color"
	"slices"
)

// Stroke is a path with its look, which is the same in every picture of a drawing.
type Stroke struct {
	Path
	Width       float64   // mm of paper; 0 for no outline
	Dashes      []float64 // mm of paper
	Filled      bool
	Ink, Inside color.RGBA
}

type look struct {
	width     float64
	ink, tint color.RGBA
	dashes    []float64
}

func rgb(r, g, b uint8) color.RGBA { return color.RGBA{r, g, b, 255} }

var looks = [...]look{
	CutLayer:       {0.76, rgb(30, 30, 30), rgb(230, 230, 230), nil},
	OutlineLayer:   {0.22, rgb(30, 30, 30), rgb(242, 242, 242), nil},
	HiddenLayer:    {0.16, rgb(90, 90, 90), rgb(246, 246, 246), []float64{1.4, 0.8}},
	CentreLayer:    {0.12, rgb(90, 90, 90), rgb(246, 246, 246), []float64{4, 0.8, 0.6, 0.8}},
	SoilLayer:      {0.14, rgb(130, 105, 70), rgb(244, 235, 215), nil},
	WaterLayer:     {0.16, rgb(40, 110, 190), rgb(222, 238, 250), nil},
	BarLayer:       {0.24, rgb(185, 30, 30), rgb(250, 225, 225), nil},
	SteelLayer:     {0.3, rgb(25, 50, 105), rgb(205, 215, 232), nil},
	LoadLayer:      {0.25, rgb(0, 110, 80), rgb(218, 240, 230), nil},
	DimensionLayer: {0.11, rgb(40, 40, 40), rgb(246, 246, 246), nil},
	GridLayer:      {0.1, rgb(205, 205, 205), rgb(246, 246, 246), nil},
	TextLayer:      {0.1, rgb(0, 0, 0), rgb(255, 255, 255), nil},
}

// Curves differ in their dashes too, since a record is often printed in black.
var curves = []look{
	{0.4, rgb(31, 90, 170), rgb(220, 232, 246), nil}, {0.4, rgb(205, 85, 20), rgb(250, 230, 215), []float64{2, 0.8}},
	{0.4, rgb(30, 130, 70), rgb(220, 240, 226), []float64{0.6, 0.6}}, {0.4, rgb(130, 60, 150), rgb(236, 224, 242), []float64{3, 0.7, 0.6, 0.7}},
	{0.4, rgb(170, 30, 60), rgb(246, 222, 228), nil}, {0.4, rgb(0, 135, 150), rgb(215, 240, 243), []float64{2, 0.8}},
	{0.4, rgb(150, 120, 0), rgb(245, 238, 210), []float64{0.6, 0.6}}, {0.4, rgb(70, 70, 70), rgb(232, 232, 232), []float64{3, 0.7, 0.6, 0.7}},
}

// Ink gives the colour of a layer.
func (l Layer) Ink() color.RGBA { return l.look().ink }

func (l Layer) look() look {
	if l >= CurveLayer {
		return curves[int(l-CurveLayer)%len(curves)]
	}
	return looks[l]
}

// Strokes gives the paths in the order to paint them: soil, water and what was drawn before any concrete; then the cut concrete,
// all outlined before any is filled, which hides the joints between its pieces; then what lies on the concrete.
func (d *Drawing) Strokes() []Stroke {
	var behind, outlines, fills, before, bars []Stroke
	for _, path := range d.Paths {
		style := path.Layer.look()
		s := Stroke{Path: path, Width: style.width, Dashes: style.dashes, Ink: style.ink, Filled: path.Fill != NoFill,
			Inside: [...]color.RGBA{TintFill: style.tint, SolidFill: style.ink, VoidFill: rgb(255, 255, 255)}[path.Fill]}
		if path.Fill == SolidFill {
			s.Width = 0
		}
		switch {
		case len(path.Points) == 0:
		case path.Layer == BarLayer:
			bars = append(bars, s)
		case path.Layer == CutLayer:
			fill := s
			s.Filled, fill.Width = false, 0
			outlines, fills = append(outlines, s), append(fills, fill)
		case len(outlines) == 0 || path.Fill == TintFill && (path.Layer == SoilLayer || path.Layer == WaterLayer):
			behind = append(behind, s)
		default:
			before = append(before, s)
		}
	}
	return slices.Concat(behind, outlines, fills, before, bars)
}
