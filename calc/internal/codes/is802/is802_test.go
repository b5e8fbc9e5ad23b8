package is802

import (
	"math"
	"testing"

	"structbook/calc/internal/codes/sections"
	"structbook/calc/internal/design"
	"structbook/calc/record"
)

// onSheet works a block on a sheet that has a yield stress of 250.
func onSheet(block func(s *design.Sheet)) record.Brief {
	return design.Define(design.Structure{Design: func(s *design.Sheet) {
		s.Value("steel.yield", "Yield stress", "F_y", 250, "")
		block(s.Part("member"))
	}}).Brief(nil, record.Cell{}, nil, func([]record.Item) record.Totals { return record.Totals{} })
}

func TestSlenderMemberFailsWithoutLoad(t *testing.T) {
	angle := sections.Angles.Named("ISA 50x50x5")
	for class, longest := range map[*Class]float64{Leg: 120, ArmStrut: 120, Bracing: 250, Redundant: 250, Tie: 400} {
		for share, want := range map[float64]record.Status{0.99: record.OK, 1.01: record.Fails} {
			m := Member{Class: class, Thrust: design.Found(0), Pull: design.Found(0), Free: design.Found(share * longest * angle.RadiusV / 1000)}
			if got := onSheet(func(s *design.Sheet) { m.Verify(s, angle) }); got.Status != want || got.Governing != "member.stocky" {
				t.Errorf("at L/r = %g it is %s, by %s", share*longest, got.Status, got.Governing)
			}
		}
	}
}

func TestStrengthsAgreeWithHandWork(t *testing.T) {
	var got Strength
	m := Member{Class: Redundant, Thrust: design.Found(10), Pull: design.Found(40), Free: design.Found(1.98)}
	onSheet(func(s *design.Sheet) { got = m.Verify(s, sections.Angles.Named("ISA 50x50x5")) })
	// Euler at L/r = 200 on 483 mm2; flanges of 150 and 237.5 mm2; bolts that bear at 34.9 kN.
	if math.Abs(got.Thrust-23.835) > 0.01 || math.Abs(got.Pull-76.377) > 0.01 || got.Bolts != 2 {
		t.Errorf("%+v", got)
	}
}

func TestTensionSatisfiesTheChangeOfState(t *testing.T) {
	for _, w := range append(Conductors, EarthWires...) {
		for _, want := range []float64{500, 8000, 60000} {
			const load, rise = 4000.0, 43.0
			constant := want/w.Area - w.Modulus*load/want*(load/want)/24 + w.Modulus*w.Expansion*rise
			if got := w.Tension(constant, load, rise); math.Abs(got/want-1) > 1e-9 {
				t.Errorf("%s: %g N, not %g", w.Name, got, want)
			}
		}
	}
}
