package decks

import (
	"math"
	"testing"
)

func TestPiecesFitTheStockAndLapAwayFromMidSpan(t *testing.T) {
	for _, lap := range []float64{0.5, 1.15, 1.55, 2.1, 2.65} {
		for _, leg := range []float64{0, 0.4, 0.85} {
			for length := 3.0; length < 31; length += 0.13 {
				cuts := (&Run{Length: length, Leg: leg}).cuts(lap)
				sound := cuts[0][0] == 0 && cuts[len(cuts)-1][1] == length
				for i, cut := range cuts {
					piece := cut[1] - cut[0]
					if i == 0 {
						piece += leg
					} else {
						// Turned end for end, a lap is as far on the other side of mid-span.
						sound = sound && math.Abs(cuts[i-1][1]-cut[0]-lap) < 1e-9 && math.Abs(cut[0]+lap/2-length/2) > 0.65*lap && piece > lap
					}
					if i == len(cuts)-1 {
						piece += leg
					}
					sound = sound && piece <= 12+1e-9
				}
				if !sound {
					t.Errorf("%.2f m with legs of %v and laps of %v is cut as %.2f", length, leg, lap, cuts)
				}
			}
		}
	}
}
