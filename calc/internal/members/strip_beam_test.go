package members_test

import (
	"math"
	"testing"

	"structbook/calc/internal/codes/is456"
	"structbook/calc/internal/design"
	"structbook/calc/internal/members"
	"structbook/calc/record"
)

// inM20 works a member in M20 and Fe415, and gives a function that reads its figures.
func inM20(t *testing.T, work func(s *design.Sheet, given func(float64) design.Figure)) func(id string) float64 {
	t.Helper()
	r := design.Define(design.Structure{Inputs: []design.Input{is456.Concrete("M20"), is456.Steel("Fe415")}, Design: func(s *design.Sheet) {
		is456.LimitState(s, "material.")
		work(s.Part("it"), func(value float64) design.Figure { return s.Value("given.x", "Given", "given", value, "") })
	}}).Record(nil, record.Cell{}, false)
	return func(id string) float64 {
		t.Helper()
		if r.Find(id) == nil {
			t.Fatalf("there is no %s: %v", id, r.Faults)
		}
		return r.Find(id).Value
	}
}

// SP 16 Table 2 gives the per cent of steel against Mu/bd2.
func TestStripSteelFollowsSP16(t *testing.T) {
	for stress, percent := range map[float64]float64{0.92: 0.27, 1.19: 0.356, 2.30: 0.757} {
		figure := inM20(t, func(s *design.Sheet, given func(float64) design.Figure) {
			members.OpenStrip(s, given(230), given(30))
			members.Face{Moment: given(stress * 40)}.Design(s)
		})
		if got := figure("it.bending_steel") / 2000; math.Abs(got-percent) > 0.003 || figure("it.provided") < 2000*percent {
			t.Errorf("Mu/bd2 = %v needs %v %%, not %v", stress, got, percent)
		}
	}
}

// The steel of a doubly reinforced beam must give its moment by strain compatibility, which shares no formula with it.
func TestDoublyReinforcedBeam(t *testing.T) {
	const moment = 380
	figure := inM20(t, func(s *design.Sheet, given func(float64) design.Figure) {
		members.Beam{Width: given(300), Depth: given(620), Cover: 25, Sagging: given(moment), Shear: given(200), MostStress: 5}.Design(s)
	})
	section := is456.Section{Fck: 20, Fy: 415, Width: 300, Depth: 620, Layers: []is456.Layer{
		{Depth: figure("it.effective_cover"), Area: figure("it.bottom_compression_steel")}, {Depth: figure("it.effective_depth"), Area: figure("it.bottom_bending_steel")}}}
	if got := section.Moment(0) / 1e6; math.Abs(got/moment-1) > 0.01 {
		t.Errorf("it takes %v kN.m", got)
	}
	links := 0.87 * 415 * figure("it.link_legs") * figure("it.link_provided") / 1000 * figure("it.effective_depth")
	if concrete := figure("it.shear_strength") * 300 * figure("it.effective_depth"); links+concrete < 200e3 {
		t.Errorf("its links and concrete take %v N", links+concrete)
	}
}

// The usual table of ring beams gives, for eight supports, 0.0083, 0.0041 and 0.0006 times W r.
func TestRingBeamCoefficients(t *testing.T) {
	figure := inM20(t, func(s *design.Sheet, given func(float64) design.Figure) {
		members.RingBeamActions(s, given(1), given(1), given(8))
	})
	for id, want := range map[string]float64{"it.moment_support": 0.0083, "it.moment_midspan": 0.0041, "it.torsion": 0.0006} {
		if got := figure(id); math.Abs(got-want) > 1e-4 {
			t.Errorf("%s is %v, not %v", id, got, want)
		}
	}
}

// SP 16 Example 6: 450 square, M25, 2500 kN and 200 kN.m need p/fck = 0.10 on four faces. In M20 the same ratios
// are 2000 kN and 160 kN.m, and 2 % of steel.
func TestColumnFollowsSP16(t *testing.T) {
	figure := inM20(t, func(s *design.Sheet, given func(float64) design.Figure) {
		side := given(450)
		members.Column{SizeX: side, SizeY: side, Height: given(3), LengthFactor: 1.2, Cover: 40, Shear: given(50),
			Loads: []members.ColumnLoad{{P: given(2000), Mx: given(160), My: given(0)}}}.Design(s)
	})
	if percent := 100 * figure("it.provided") / (450 * 450); percent < 1.9 || percent > 2.5 || figure("it.bending") > 1 {
		t.Errorf("it has %v %% of steel", percent)
	}
}
