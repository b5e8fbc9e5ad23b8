package members_test

import (
	"testing"

	"structbook/calc/internal/design"
	"structbook/calc/internal/expect"
	"structbook/calc/internal/members"
)

// A very large ring is a strip footing, which has both pressures evenly across it. At the rib's face its overhang is
// 1.5 m. The moment needs 20 mm bars, whose upper layer is 520 mm deep.
func TestARaftAddsItsTwoPressures(t *testing.T) {
	figure := inM20(t, func(s *design.Sheet, given func(float64) design.Figure) {
		members.RoundRaft{Outer: given(4004), Inner: given(3996), Circle: given(2000), Thickness: given(600), RibWidth: given(1000),
			RibDepth: given(900), Depth: given(2)}.Design(s.Bind("gamma_c", given(25)), given(120), given(80))
	})
	expect.Within(t, "radial moment", figure("it.factored_radial"), 200*1.5*1.5/2, 1)
	expect.Within(t, "shear", figure("it.shear"), 200*(1.5-0.520), 1)
}
