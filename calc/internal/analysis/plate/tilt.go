package plate

import "math"

// Tilt is what overturning does to an Annulus at one radius, on the line of the greatest pressure. The pressure runs
// in a straight line across the raft, from -1 to 1. The far side has the same results with the other sign.
type Tilt struct{ Radial, Ring, Shear float64 }

// Tilted solves the raft for that pressure. The deflection is a function of the radius times the cosine of the angle.
func (a Annulus) Tilted(x float64) Tilt {
	// Deflections of x³ and 1/x carry no load, and these amounts of them free the edges.
	outer, falling := a.tiltLoaded(a.Outer).Radial/a.Outer, 0.0
	if a.Inner > 0 {
		falling = (outer - a.tiltLoaded(a.Inner).Radial/a.Inner) / (math.Pow(a.Inner, -4) - math.Pow(a.Outer, -4))
	}
	t := a.tiltLoaded(x)
	t.add(-(outer+falling/math.Pow(a.Outer, 4))/(6+2*Poisson), 6*x, 2*x, 8)
	if a.Inner > 0 {
		t.add(falling/(2-2*Poisson)/(x*x*x), 2, -2, 0)
	}
	return t
}

// add adds an amount of a deflection that has these radial and ring curvatures and this shear.
func (t *Tilt) add(amount, radial, ring, shear float64) {
	t.Radial += amount * (radial + Poisson*ring)
	t.Ring += amount * (ring + Poisson*radial)
	t.Shear += amount * shear
}

// tiltLoaded gives one solution that balances the pressure and the support's reaction.
func (a Annulus) tiltLoaded(x float64) (t Tilt) {
	logarithmic := func(amount float64) { t.add(amount/x, 1, 1, -2/x) } // a deflection of x·ln x
	t.add(x*x/(192*a.Outer), 20*x, 4*x, 72)
	hole := math.Pow(a.Inner, 4)
	if hole > 0 {
		logarithmic(hole / (16 * a.Outer))
	}
	if r2 := a.Support * a.Support; x > a.Support {
		reaction := (math.Pow(a.Outer, 4) - hole) / (4 * a.Outer * r2)
		t.add(-reaction/16, 6*x, 2*x, 8)
		t.add(reaction*r2*r2/(16*x*x*x), 2, -2, 0)
		logarithmic(reaction * r2 / 4)
	}
	return t
}

// TiltedRing gives the greatest ring moment of either sign under that pressure.
func (a Annulus) TiltedRing() (ring float64) {
	for _, x := range a.stations() {
		ring = max(ring, math.Abs(a.Tilted(x).Ring))
	}
	return ring
}
