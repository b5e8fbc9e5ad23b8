package frame

import "math"

// Substitute stands for a braced staging by one column, fixed against turning at both ends and held at each brace
// level by a turning spring. It is exact for a square of four columns whose lengths do not change.
type Substitute struct {
	Rigidity float64   // EI of the column
	Spring   float64   // the moment that turns one joint through a radian
	Panels   []float64 // heights, from the foot
}

// Swayed is a Substitute under a shear of one.
type Swayed struct {
	Sway   float64 // at the top
	Moment float64 // the greatest in the column
	Foot   float64 // the moment at the foot
	Turn   float64 // the greatest at a joint
}

// Solve balances the moments at the joints. Each panel's shear is known, so the equations are tridiagonal.
func (c Substitute) Solve() (r Swayed) {
	count := len(c.Panels)
	var room [2][24]float64
	carry, turns := append(room[0][:0], make([]float64, count+1)...), append(room[1][:0], make([]float64, count+1)...)
	for i := 1; i < count; i++ {
		below, above := c.Rigidity/c.Panels[i-1], c.Rigidity/c.Panels[i]
		pivot := below + above + c.Spring - below*carry[i-1]
		carry[i], turns[i] = above/pivot, ((c.Panels[i-1]+c.Panels[i])/2+below*turns[i-1])/pivot
	}
	for i := count - 1; i >= 0; i-- {
		turns[i] += carry[i] * turns[i+1]
		h := c.Panels[i]
		shift := c.Rigidity / h * (turns[i+1] - turns[i])
		r.Sway += h*h*h/(12*c.Rigidity) + h*(turns[i]+turns[i+1])/2
		r.Moment, r.Foot, r.Turn = max(r.Moment, h/2+math.Abs(shift)), h/2+shift, max(r.Turn, turns[i])
	}
	return r
}
