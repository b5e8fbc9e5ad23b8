package members_test

import (
	"math"
	"testing"

	"structbook/calc/internal/design"
	"structbook/calc/internal/members"
)

// An overhang of 1.3 m hangs under 1.5 m of fill and 0.5 m of concrete: 1.5 (27 + 12.5) 1.3²/2.
func TestAPadThatHangsHasTopBars(t *testing.T) {
	for moment, hangs := range map[float64]bool{40: false, 60: true} { // the load leaves the middle third at 50
		var detail members.PadDetail
		figure := inM20(t, func(s *design.Sheet, given func(float64) design.Figure) {
			s.Member("Footing", "F").Bind("gamma_c", given(25))
			pad := members.Pad{Column: given(400), Depth: given(2), Factor: given(1.5), ColumnLoad: given(150), Side: given(3), Thickness: given(500),
				Loads: []members.SoilLoad{{Axial: given(100), Moment: given(moment), Lateral: true}}}
			detail = pad.Schedule(s, pad.Design(s, given(25)), given(1))
		})
		if has := detail.Top.Count > 0; has != hangs {
			t.Errorf("under %v kN.m, top bars: %v", moment, has)
		} else if hangs && math.Abs(figure("it.top_moment")-50.07) > 0.01 {
			t.Errorf("the top moment is %v", figure("it.top_moment"))
		}
	}
}
