package members_test

import (
	"testing"

	"structbook/calc/internal/design"
	"structbook/calc/internal/members"
)

// Two bars of 12 mm trim a hole of 0.6 m. However little room the slab has, each must be anchored past both corners.
func TestASlabsTrimmersRunPastTheHole(t *testing.T) {
	for _, room := range []float64{2, 0.6} {
		inM20(t, func(s *design.Sheet, given func(float64) design.Figure) {
			bar := members.Opening{Size: given(0.6), Cut: given(500), Square: true, Room: room}.Trim(s.Member("Roof", "R"))
			const bends = 0.07 // that two of them take from the cut length
			if least := 0.6 + 2*s.Get("k_d")*0.012 - bends; bar.Count != 8 || bar.Diameter != 12 || bar.Length < least {
				t.Errorf("with %v m of room: %+v, for a length of %v", room, bar, least)
			}
		})
	}
}

// A hole of 0.6 m in 1000 mm2/m cuts 300 mm2 on each side: three bars of 12 mm, but two faces need an even number.
func TestTwoFacesShareTheTrimmers(t *testing.T) {
	inM20(t, func(s *design.Sheet, given func(float64) design.Figure) {
		bar := members.Opening{Name: "pipe", Size: given(0.6), Cut: given(1000), Faces: 2}.Trim(s.Member("Wall", "W"))
		if bar.Each%2 != 0 || float64(bar.Each)*members.BarArea(bar.Diameter) < 300 || bar.Role != "pipe trimmer rings" {
			t.Errorf("%+v", bar)
		}
	})
}
