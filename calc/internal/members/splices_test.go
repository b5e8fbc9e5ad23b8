package members

import (
	"math"
	"slices"
	"testing"
)

func storeys(count int, height, joint float64) (Stretch, []Stretch) {
	var clear []Stretch
	for i := range count {
		clear = append(clear, Stretch{float64(i) * height, float64(i+1)*height - joint})
	}
	return Stretch{-0.5, float64(count) * height}, clear
}

func TestLapsAlternateUntilTheRestIsShort(t *testing.T) {
	whole, clear := storeys(5, 4, 0.5)
	clear[0].From = 2.75 // too short for a lap
	var got [][3]float64
	for _, lap := range Splice(whole, clear, 1, 0.8).Laps {
		got = append(got, [3]float64{float64(lap.Set), lap.From, lap.To})
	}
	if want := [][3]float64{{0, 5.25, 6.25}, {1, 9.25, 10.25}, {0, 13.25, 14.25}, {1, 17.25, 18.25}}; !slices.Equal(got, want) {
		t.Errorf("the laps are %v", got)
	}
}

// IS 13920 7.3.2 and IS 456 26.2.5.1, over the storeys that a building may have.
func TestLapsAreStaggeredConfinedAndFitStockBars(t *testing.T) {
	for count := 1; count <= 8; count++ {
		for height := 2.6; height <= 6; height += 0.2 {
			for _, length := range []float64{0.5, 0.8, 1} {
				whole, clear := storeys(count, height, 0.5)
				p := Splice(whole, clear, length, 0.5)
				zones := p.TieZones(whole, []Stretch{{whole.From, 0.5}, {whole.To - 1, whole.To}})
				for i, lap := range p.Laps {
					if i > 0 && lap.From-p.Laps[i-1].From < 1.3*length-1e-9 {
						t.Errorf("%d storeys of %.1f m: the laps %v are not staggered", count, height, p.Laps)
					}
					panel := clear[int(lap.From/height)]
					if lap.From < panel.From+panel.Length()/4-1e-9 || lap.To > panel.To-panel.Length()/4+1e-9 {
						t.Errorf("the lap %v is not in the middle half of %v", lap, panel)
					}
					if !slices.ContainsFunc(zones, func(z TieZone) bool { return z.Confined && z.From <= lap.From && z.To >= lap.To }) {
						t.Errorf("the lap %v is not confined: %v", lap, zones)
					}
				}
				for set := range SetNames {
					pieces, sum := p.Pieces(set), 0.0
					for _, piece := range pieces {
						if sum += piece.Length(); piece.Length() > 12 {
							t.Errorf("%d storeys of %.1f m: a bar runs %v", count, height, piece)
						}
					}
					if math.Abs(sum-float64(len(pieces)-1)*length-whole.Length()) > 1e-9 {
						t.Errorf("the pieces %v do not make up %v", pieces, whole)
					}
				}
			}
		}
	}
}

func TestShortColumnIsNotLappedWhereItMayHinge(t *testing.T) {
	whole, clear := storeys(3, 2.5, 0.5)
	if laps := Splice(whole, clear, 1, 0.8).Laps; len(laps) > 0 {
		t.Errorf("bars of 8 m are lapped at %v, 0.5 m from the joints", laps)
	}
	whole, clear = storeys(6, 2.5, 0.5)
	if laps := Splice(whole, clear, 1, 0.8).Laps; len(laps) == 0 || !laps[0].tight {
		t.Errorf("bars of 15 m have the laps %v, which would give no warning", laps)
	}
}
