package is456

import "math"

// Section is a reinforced section bent about one axis, for the strain compatibility of 38.1 and 39.1. It works in N
// and mm; compression is positive.
type Section struct {
	Fck, Fy      float64
	Depth, Width float64 // a round section has no Width
	Bore         float64 // the inside diameter of a hollow round section
	Layers       []Layer
}

// Layer is steel at one depth below the more compressed face.
type Layer struct{ Depth, Area float64 }

const (
	steelModulus = 200000
	peakStrain   = 0.002
	crushing     = 0.0035
)

// coldWorked is Fig. 23A: the share of the design yield stress, and the inelastic strain at it.
var coldWorked = [...][2]float64{{0.8, 0}, {0.85, 0.0001}, {0.9, 0.0003}, {0.95, 0.0007}, {0.975, 0.001}, {1, 0.002}}

// SteelStress gives the design stress of a bar at a strain, with the strain's sign.
func SteelStress(fy, strain float64) float64 {
	yield, size := fy/1.15, math.Abs(strain)
	if fy <= 250 {
		return math.Copysign(min(size*steelModulus, yield), strain)
	}
	var lastStress, lastStrain float64
	for _, point := range coldWorked {
		stress := point[0] * yield
		at := stress/steelModulus + point[1]
		if size <= at {
			return math.Copysign(lastStress+(stress-lastStress)*(size-lastStrain)/(at-lastStrain), strain)
		}
		lastStress, lastStrain = stress, at
	}
	return math.Copysign(yield, strain)
}

func (c *Section) concreteStress(strain float64) float64 {
	share := min(max(strain/peakStrain, 0), 1)
	return 0.67 / 1.5 * c.Fck * share * (2 - share)
}

// Forces gives the axial force, and the moment about the centre, at collapse with the neutral axis at a depth.
func (c *Section) Forces(axis float64) (force, moment float64) {
	// Beyond the section, the strain turns about 0.002 at 3/7 of the depth.
	flat := 3.0 / 7 * min(axis, c.Depth)
	curvature := peakStrain / (axis - flat)
	if c.Width > 0 {
		force, moment = c.rectangle(axis, flat, curvature)
	} else {
		force, moment = c.disc(c.Depth, axis, flat, curvature)
		if c.Bore > 0 {
			f, m := c.disc(c.Bore, axis, flat, curvature)
			force, moment = force-f, moment-m
		}
	}
	for _, layer := range c.Layers {
		strain := curvature * (axis - layer.Depth)
		f := layer.Area * (SteelStress(c.Fy, strain) - c.concreteStress(strain))
		force, moment = force+f, moment+f*(c.Depth/2-layer.Depth)
	}
	return force, moment
}

func (c *Section) rectangle(axis, flat, curvature float64) (force, moment float64) {
	force = c.concreteStress(crushing) * c.Width * flat
	moment = force * (c.Depth - flat) / 2
	half := (min(axis, c.Depth) - flat) / 2
	for _, point := range [2]float64{-0.5773502691896258, 0.5773502691896258} { // exact for the parabola
		y := flat + half*(1+point)
		f := c.concreteStress(curvature*(axis-y)) * c.Width * half
		force, moment = force+f, moment+f*(c.Depth/2-y)
	}
	return force, moment
}

var gauss5 = [5][2]float64{
	{-0.906179845938664, 0.236926885056189}, {-0.538469310105683, 0.478628670499366}, {0, 0.568888888888889},
	{0.538469310105683, 0.478628670499366}, {0.906179845938664, 0.236926885056189},
}

// disc integrates over a circle at the section's centre, by the angle from the top, in which the width is smooth.
func (c *Section) disc(diameter, axis, flat, curvature float64) (force, moment float64) {
	radius := diameter / 2
	angleAt := func(y float64) float64 { return math.Acos(max(-1, min(1, (c.Depth/2-y)/radius))) }
	ends := [3]float64{0, angleAt(flat), angleAt(axis)}
	for zone := range 2 {
		half := (ends[zone+1] - ends[zone]) / 2
		for _, point := range gauss5 {
			sin, cos := math.Sincos(ends[zone] + half*(1+point[0]))
			f := c.concreteStress(curvature*(axis-c.Depth/2+radius*cos)) * 2 * radius * radius * sin * sin * half * point[1]
			force, moment = force+f, moment+f*radius*cos
		}
	}
	return force, moment
}

// axisAt spreads the depths of the neutral axis, from nothing to infinity, over 0 to 1.
func (c *Section) axisAt(share float64) float64 {
	share = min(max(share, 1e-6), 1-1e-6)
	return c.Depth * share / (1 - share)
}

// Moment gives the moment that the section can take with an axial force; 0 if it cannot take the force.
func (c *Section) Moment(force float64) float64 {
	excess := func(share float64) (float64, float64) {
		f, m := c.Forces(c.axisAt(share))
		return f - force, m
	}
	low, high := 0.0, 1.0
	under, _ := excess(low)
	over, _ := excess(high)
	if under >= 0 || over <= 0 {
		return 0
	}
	// False position, with the Illinois halving that keeps both ends moving.
	tolerance, lastSide, moment := 1e-7*(over-under), 0, 0.0
	for range 60 {
		share := (low*over - high*under) / (over - under)
		var miss float64
		switch miss, moment = excess(share); {
		case math.Abs(miss) < tolerance:
			return max(moment, 0)
		case miss < 0:
			if low, under = share, miss; lastSide < 0 {
				over /= 2
			}
			lastSide = -1
		default:
			if high, over = share, miss; lastSide > 0 {
				under /= 2
			}
			lastSide = 1
		}
	}
	return max(moment, 0)
}

// Balanced gives Pb of 39.7.1.1: the force with a strain of 0.002 in the outermost tension bars.
func (c *Section) Balanced() float64 {
	var deepest float64
	for _, layer := range c.Layers {
		deepest = max(deepest, layer.Depth)
	}
	force, _ := c.Forces(deepest * crushing / (crushing + peakStrain))
	return force
}

// Curve gives points of the interaction curve, as force and moment, from pure tension to pure compression.
func (c *Section) Curve() [][2]float64 {
	points := make([][2]float64, 81)
	for i := range points {
		points[i][0], points[i][1] = c.Forces(c.axisAt(float64(i) / float64(len(points)-1)))
	}
	return points
}

// RingLayers spreads bars evenly round a circle in a round section. They are turned through a share of their pitch
// from having one at the top.
func RingLayers(layers []Layer, diameter, circle float64, count int, barArea, turn float64) []Layer {
	for i := range count {
		layers = append(layers, Layer{(diameter - circle*math.Cos(2*math.Pi*(float64(i)+turn)/float64(count))) / 2, barArea})
	}
	return layers
}
