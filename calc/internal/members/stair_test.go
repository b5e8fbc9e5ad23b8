package members_test

import (
	"testing"

	"structbook/calc/internal/codes/is456"
	"structbook/calc/internal/design"
	"structbook/calc/internal/members"
	"structbook/calc/record"
)

// Five flights of 2.4 m reach a floor at 12 m. Under a girder 600 mm deep, a landing may stand at 9.3 m at most.
func TestAStairStopsUnderTheGirder(t *testing.T) {
	var stair members.StairDetail
	inputs := append(members.StairInputs(), is456.Concrete("M25"), is456.Steel("Fe415"), is456.ConcreteWeight())
	design.Define(design.Structure{Inputs: inputs, Design: func(s *design.Sheet) {
		is456.LimitState(s, "material.")
		given := func(value float64) design.Figure { return s.Value("given.x", "Given", "given", value, "") }
		stair = members.Stair{Height: given(12), Girder: given(600), Radius: given(2.6), Columns: given(4), Column: given(400)}.Design(s)
	}}).Record(nil, record.Cell{}, false)
	if stair.Flights != 3 {
		t.Errorf("%d flights are built", stair.Flights)
	}
}
