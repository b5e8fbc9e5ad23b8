package conicaltank

import (
	"math"
	"testing"

	"structbook/calc/internal/codes/is456"
	"structbook/calc/internal/design"
	"structbook/calc/internal/unit"
	"structbook/calc/record"
)

func tilted(a, r, outer, inner float64) func(id string) float64 {
	result := design.Define(design.Structure{ID: "test", Design: func(s *design.Sheet) {
		for symbol, value := range map[string]float64{"a": a, "r": r, "x_o": outer, "x_i": inner} {
			s.Value("given."+symbol, "Given", symbol, value, unit.M)
		}
		tilt(s.Part("raft"))
	}}).Record(nil, record.Cell{}, false)
	return func(id string) float64 { return result.Find("raft.tilt_" + id).Value }
}

func TestTiltedRaft(t *testing.T) {
	// Held at its edge, it is Timoshenko's simply supported plate: the shear at the centre is (5 + ν)a/(12(3 + ν)).
	edge := tilted(3, 3, 3, 0)
	if want := 5.2 * 3 / (12 * 3.2); math.Abs(edge("inner_shear")-want) > 1e-9 || math.Abs(edge("moment")) > 1e-9 {
		t.Errorf("held at its edge: the shear is %g, not %g, and the moment %g", edge("inner_shear"), want, edge("moment"))
	}
	// The shears on the two sides of the shaft add up to its reaction, which balances the pressure's moment.
	const a, r = 6.5, 2.5
	raft := tilted(a, r, r, r)
	if sum := raft("outer_shear") + raft("inner_shear"); math.Abs(sum*math.Pi*r*r-math.Pi*a*a*a/4) > 1e-9 {
		t.Errorf("the shears add up to %g", sum)
	}
}

func TestDoorWeakensTheShaft(t *testing.T) {
	const radius, thickness, steel, force = 2500, 200, 12000, 4e6
	whole := ringSection{radius: radius, section: is456.Section{Fck: 30, Fy: 500, Depth: 2*radius + thickness, Bore: 2*radius - thickness,
		Layers: is456.RingLayers(nil, 2*radius+thickness, 2*radius, 24, steel/24, 0.25)}}
	// A thin tube with both materials fully plastic, squeezed over an angle of 2α, is a close upper bound.
	concrete, bars := 0.67/1.5*30*2*math.Pi*radius*thickness, 500/1.15*steel
	alpha := math.Pi * (force + bars) / (concrete + 2*bars)
	plastic := (concrete + 2*bars) * radius * math.Sin(alpha) / math.Pi / 1e6
	if got := whole.strength(force); got > plastic || got < 0.95*plastic {
		t.Errorf("the ring takes %g kN.m, and a plastic tube %g", got, plastic)
	}
	cut := whole
	cut.lost = 0.67 / 1.5 * 30 * 900 * thickness
	if got := cut.strength(force) / whole.strength(force); got >= 1 || got < 0.85 {
		t.Errorf("the door leaves %g of the strength", got)
	}
}
