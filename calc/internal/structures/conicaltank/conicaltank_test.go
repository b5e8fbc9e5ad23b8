package conicaltank

import (
	"math"
	"testing"

	"structbook/calc/internal/codes/is456"
)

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
