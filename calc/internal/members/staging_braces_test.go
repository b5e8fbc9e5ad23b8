package members

import (
	"testing"

	"structbook/calc/internal/design"
)

// Inside a column of 700, ties of 12 under 40 of cover leave a radius of 298. The bars of a brace 400 wide, inside 30 of
// cover and links of 10, lie 160 from its middle, where the half chord is 251.4.
func TestBraceBarsStopInsideTheTies(t *testing.T) {
	brace := BeamBars{Beam: Beam{Width: design.Found(400), Cover: 30}, Links: Mat{Diameter: design.Found(10)}}
	if got := reachInColumn(700, brace); got != 250 {
		t.Errorf("the bars reach %g mm past the centre", got)
	}
}
