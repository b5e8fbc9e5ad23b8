package boxtank

import "structbook/calc/internal/draw"

// Columns is the grid that carries a wide roof. Its bays are equal, from the middle of one wall to that of the other.
// The zero Columns is none.
type Columns struct {
	Bays [2]int  // along the length, and across the width
	Side float64 // m
}

// lines gives the distances of the rows of columns from an inside face, along one side of the tank.
func (c Columns) lines(g sizes, side int) (at []float64) {
	for i := 1; i < c.Bays[side]; i++ {
		at = append(at, (g.sides[side]+g.wall)*float64(i)/float64(c.Bays[side])-g.wall/2)
	}
	return at
}

// middleBay gives the line along the tank that is nearest to its middle and furthest from any column.
func (c Columns) middleBay(g sizes) float64 {
	if c.Bays[1] == 0 || c.Bays[1]%2 == 1 {
		return g.sides[1] / 2
	}
	return g.sides[1]/2 - (g.sides[1]+g.wall)/float64(2*c.Bays[1])
}

func (c Columns) plan(v view, g sizes) {
	for _, x := range c.lines(g, 0) {
		for _, y := range c.lines(g, 1) {
			if v.shows(draw.P(x+c.Side, y)) {
				v.Solid(draw.Outline, draw.Square(draw.P(x, y), c.Side)...)
			}
		}
	}
}

// dimension gives the first bays each way, in plan.
func (c Columns) dimension(d *draw.Canvas, g sizes) {
	if c.Bays[1] == 0 {
		return
	}
	x, y := c.lines(g, 0)[0], c.lines(g, 1)[0]
	d.DimX(-g.wall/2, x, y)
	d.DimY(-g.wall/2, y, x)
	d.Note(draw.P(c.lines(g, 0)[c.Bays[0]-2], y), "Columns, at equal bays")
}

// beyond draws the columns that are seen behind a vertical cut along one side.
func (c Columns) beyond(v view, g sizes, side int, floor float64) {
	for _, x := range c.lines(g, side) {
		if v.shows(draw.P(x+c.Side, floor)) {
			v.Polygon(draw.Outline, draw.Map(draw.Rect(x-c.Side/2, floor, x+c.Side/2, floor+g.height), v.clamp)...)
		}
	}
}
