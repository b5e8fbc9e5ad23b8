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
		UltimateStress(s)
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

func TestStrengthsOfAnAngle(t *testing.T) {
	var got Strength
	m := Member{Class: Redundant, Thrust: design.Found(10), Pull: design.Found(40), Free: design.Found(1.98)}
	var net float64
	onSheet(func(s *design.Sheet) {
		got = m.Verify(s, sections.Angles.Named("ISA 50x50x5"))
		for symbol, value := range map[string]float64{"b": 50, "t": 5, "d_b": 16, "U": 40} {
			s.Value("given."+symbol, "", symbol, value, "")
		}
		net = m.tension(s.Part("net"))
	})
	// Euler at L/r = 200 on 483 mm2; flanges of 150 and 237.5 mm2; bolts that bear at 34.9 kN.
	// The block has 320 and 188.75 mm2 in shear, and 100 and 56.25 mm2 in tension.
	if math.Abs(got.Thrust-23.835) > 0.01 || math.Abs(net-76.377) > 0.01 || math.Abs(got.Pull-54.897) > 0.01 || got.Bolts != 2 {
		t.Errorf("%+v, with %g kN on the net section", got, net)
	}
}

// Two bolts of 16 mm work a width of 46.19 mm. In 6 mm of plate that carries 43.03 kN on its net section, and 58.75 kN
// at L/r = 69.28; the bolts tear out at 77.21 kN.
func TestGussetStrengths(t *testing.T) {
	for _, c := range []struct{ thrust, pull, thickness float64 }{{58.6, 43, 6}, {58.8, 0, 8}, {0, 43.1, 8}} {
		onSheet(func(s *design.Sheet) {
			if got := (Gusset{Thrust: c.thrust, Pull: c.pull, Bolts: 2, BoltDiameter: 16, Free: 100}).Thinnest(s, 6); got != c.thickness {
				t.Errorf("%+v: %g mm", c, got)
			}
		})
	}
	// With six bolts the width is ample, and block shear governs, at 261.3 kN.
	for pull, want := range map[float64]record.Status{261: record.OK, 262: record.Fails} {
		if got := onSheet(func(s *design.Sheet) { Gusset{Pull: pull, Bolts: 6, BoltDiameter: 16, Free: 100}.Verify(s, 6) }); got.Status != want {
			t.Errorf("under %g kN it is %s", pull, got.Status)
		}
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
