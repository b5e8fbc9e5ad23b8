package draw

import (
	"math"
	"slices"

	"structbook/calc/record"
)

// Point is a place, in metres.
type Point = record.Point

// P makes a point.
func P(x, y float64) Point { return Point{X: x, Y: y} }

// Add gives a + b.
func Add(a, b Point) Point { return P(a.X+b.X, a.Y+b.Y) }

// Sub gives a - b.
func Sub(a, b Point) Point { return P(a.X-b.X, a.Y-b.Y) }

// Times gives p scaled about the origin.
func Times(p Point, by float64) Point { return P(p.X*by, p.Y*by) }

// Distance gives the distance between two points.
func Distance(a, b Point) float64 { return math.Hypot(a.X-b.X, a.Y-b.Y) }

// Unit gives p with a length of one, or zero if it has no length.
func Unit(p Point) Point {
	if length := math.Hypot(p.X, p.Y); length > 0 {
		return Times(p, 1/length)
	}
	return p
}

// Polar gives the point at a radius and an angle in degrees from a centre.
func Polar(centre Point, radius, degrees float64) Point {
	sin, cos := math.Sincos(degrees * math.Pi / 180)
	return P(centre.X+radius*cos, centre.Y+radius*sin)
}

// Rect gives the corners of a rectangle.
func Rect(x1, y1, x2, y2 float64) []Point { return []Point{P(x1, y1), P(x2, y1), P(x2, y2), P(x1, y2)} }

// Square gives the corners of a square about a centre.
func Square(centre Point, side float64) []Point {
	return Shift(Rect(-side/2, -side/2, side/2, side/2), centre)
}

// Arc gives points on a circle from one angle to another, in degrees.
func Arc(centre Point, radius, from, to float64) []Point {
	points := make([]Point, max(8, int(math.Abs(to-from)/3))+1)
	for i := range points {
		points[i] = Polar(centre, radius, from+(to-from)*float64(i)/float64(len(points)-1))
	}
	return points
}

// Map gives the points, each changed.
func Map(points []Point, change func(Point) Point) []Point {
	changed := make([]Point, len(points))
	for i, p := range points {
		changed[i] = change(p)
	}
	return changed
}

// Shift gives the points, moved.
func Shift(points []Point, by Point) []Point {
	return Map(points, func(p Point) Point { return Add(p, by) })
}

// Mirror gives the points reflected in the y axis.
func Mirror(points ...Point) []Point {
	return Map(points, func(p Point) Point { return P(-p.X, p.Y) })
}

// Symmetric gives the whole of an outline from its right half.
func Symmetric(half ...Point) []Point {
	left := Mirror(half...)
	slices.Reverse(left)
	return slices.Concat(half, left)
}

// Offset gives a line parallel to this one, on its left as it is walked; a negative distance is on its right.
func Offset(distance float64, points ...Point) []Point {
	normal := func(i int) Point {
		i = min(max(i, 0), len(points)-2)
		along := Unit(Sub(points[i+1], points[i]))
		return P(-along.Y, along.X)
	}
	moved := make([]Point, len(points))
	for i, p := range points {
		before, after := normal(i-1), normal(i)
		moved[i] = Add(p, Times(Add(before, after), distance/max(0.2, 1+before.X*after.X+before.Y*after.Y)))
	}
	return moved
}

// Band gives the outline of a plate or shell: the line, and back along its Offset.
func Band(thickness float64, points ...Point) []Point {
	outline, other := append([]Point{}, points...), Offset(thickness, points...)
	for i := range other {
		outline = append(outline, other[len(other)-1-i])
	}
	return outline
}

// Length gives the length of a line.
func Length(points []Point) float64 {
	var sum float64
	for i := 1; i < len(points); i++ {
		sum += Distance(points[i-1], points[i])
	}
	return sum
}

// Along gives the point at a distance along a line, and no further than its end.
func Along(points []Point, distance float64) Point {
	for i := 1; i < len(points); i++ {
		piece := Distance(points[i-1], points[i])
		if distance <= piece {
			return Add(points[i-1], Times(Unit(Sub(points[i], points[i-1])), distance))
		}
		distance -= piece
	}
	return points[len(points)-1]
}

// Spread gives count points evenly along a line, with one at each end. A single point is at its middle.
func Spread(count int, along ...Point) []Point {
	const most = 2000 // more would only blacken the page
	length := Length(along)
	if count <= 1 {
		return []Point{Along(along, length/2)}
	}
	points := make([]Point, min(count, most))
	for i := range points {
		points[i] = Along(along, length*float64(i)/float64(len(points)-1))
	}
	return points
}

// box is a rectangle that grows to hold what is put in it.
type box struct {
	low, high Point
	any       bool
}

func (b *box) hold(points ...Point) {
	for _, p := range points {
		if !b.any {
			*b = box{p, p, true}
		}
		b.low, b.high = P(min(b.low.X, p.X), min(b.low.Y, p.Y)), P(max(b.high.X, p.X), max(b.high.Y, p.Y))
	}
}

func (b *box) holdPath(path record.Path) {
	if b.hold(path.Points...); path.Radius > 0 {
		b.hold(Square(path.Points[0], 2*path.Radius)...)
	}
}

func (b box) size() Point { return Sub(b.high, b.low) }

func crosses(a1, a2, b1, b2 Point) bool {
	side := func(p, q, r Point) float64 { return (q.X-p.X)*(r.Y-p.Y) - (q.Y-p.Y)*(r.X-p.X) }
	return side(a1, a2, b1)*side(a1, a2, b2) < 0 && side(b1, b2, a1)*side(b1, b2, a2) < 0
}
