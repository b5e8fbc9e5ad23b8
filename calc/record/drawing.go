package record

// Drawing is a finished view, laid out for one scale. Its coordinates are millimetres of the real structure, with y
// upward; dividing by Scale gives millimetres of paper.
type Drawing struct {
	Title    string
	Scale    float64
	Diagram  bool // a plot or sketch that is not to scale
	Min, Max Point
	Paths    []Path // in painting order
	Texts    []Text
	Marks    []string // of the bars and members that it shows

	TrueSize *Drawing // the same view to scale, if the page shows a thin member enlarged
}

// ToScale gives the view at its true size, or nil if it is only a diagram.
func (d *Drawing) ToScale() *Drawing {
	if d.Diagram {
		return d.TrueSize
	}
	return d
}

// Point is a place in a drawing.
type Point struct{ X, Y float64 }

// Layer says what a path or text stands for, and so how it is drawn.
type Layer uint8

// The layers.
const (
	CutLayer       Layer = iota // concrete cut by the section; touching outlines are painted as one
	OutlineLayer                // concrete or steelwork that is seen
	HiddenLayer                 // dashed
	CentreLayer                 // chain-dotted
	SoilLayer                   // ground, lean concrete and stored material
	WaterLayer                  //
	BarLayer                    //
	SteelLayer                  // rolled steel: members as lines, sections filled
	LoadLayer                   // arrows and load diagrams
	DimensionLayer              // dimensions, leaders and axes
	GridLayer                   // of a plot
	TextLayer                   //
	CurveLayer                  // the first curve of a plot; the next is CurveLayer+1, and so on
)

// Path is a line through its points, or a circle about its one point if it has a Radius.
type Path struct {
	Layer  Layer
	Points []Point
	Radius float64
	Closed bool
	Fill   Fill
}

// Fill says how the inside of a path is painted.
type Fill uint8

// The fills.
const (
	NoFill    Fill = iota
	TintFill       // a pale shade of the layer's colour
	SolidFill      // the layer's colour
	VoidFill       // the paper's colour: a hole
)

// Text is one line of lettering.
type Text struct {
	Text    string
	At      Point   // the start of its baseline
	Size    float64 // of the em, in the drawing's units
	Width   float64 // as set in DejaVu Sans
	Upright bool    // it reads from the bottom up
}

// Box gives the corners of the space that the text takes.
func (t Text) Box() (low, high Point) {
	below, above := 0.22*t.Size, 0.8*t.Size
	if t.Upright {
		return Point{t.At.X - above, t.At.Y}, Point{t.At.X + below, t.At.Y + t.Width}
	}
	return Point{t.At.X, t.At.Y - below}, Point{t.At.X + t.Width, t.At.Y + above}
}
