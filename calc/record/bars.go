package record

import (
	"fmt"
	"math"
)

// Shape is the way that a bar is bent.
type Shape string

// The shapes. Bar.Legs has the outside lengths in the order given here.
const (
	Straight Shape = "straight" // A
	Ell      Shape = "L"        // A, B at a right angle
	You      Shape = "U"        // A, B, C
	Zed      Shape = "Z"        // A, B, C, with the ends turned opposite ways
	Bent     Shape = "bent"     // A, B, turned through Bar.Angle
	Link     Shape = "link"     // the outside sides of a closed link with 135° hooks
	Tie      Shape = "tie"      // a cross-tie, hooked at both ends
	Ring     Shape = "ring"     // the diameter of a ring, on its centre line
	Arc      Shape = "curved"   // the length along a curve, and its radius
)

// Bar is one mark of the bar schedule.
type Bar struct {
	Mark     string
	Member   string
	Role     string  // such as "hoops, each face"
	Diameter float64 // mm
	Spacing  float64 // mm; 0 for bars that are counted

	Each int // bars in one member or one face, if they are counted

	Shape   Shape
	Legs    []float64 // m; means, if the bars vary
	Angle   float64   // degrees
	Remarks string    // laps, and how the bars vary

	Count  int     // of cut pieces
	Length float64 // m, of one piece
}

// SteelDensity is in kg/m3.
const SteelDensity = 7850

// Mass gives the mass of all the pieces, in kg.
func (b Bar) Mass() float64 {
	return math.Pi / 4 * b.Diameter * b.Diameter * SteelDensity * 1e-6 * b.Length * float64(b.Count)
}

// Size gives the diameter and spacing as a drawing shows them.
func (b Bar) Size() string {
	if b.Spacing > 0 {
		return fmt.Sprintf("Ø%g @ %g", b.Diameter, b.Spacing)
	}
	if b.Each > 0 {
		return fmt.Sprintf("%d-Ø%g", b.Each, b.Diameter)
	}
	return fmt.Sprintf("Ø%g", b.Diameter)
}

// Member is one mark of a steel structure's member list.
type Member struct {
	Mark    string
	Role    string
	Section string
	Count   int
	Length  float64 // m, of one
	Mass    float64 // kg, of all
}
