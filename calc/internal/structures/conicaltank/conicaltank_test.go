package conicaltank

import (
	"math"
	"testing"

	"structbook/calc/internal/codes/is456"
	"structbook/calc/record"
)

// Two layers of 32 mm bars over 50 mm of cover put the centre of the upper at least 98 mm above the underside.
func TestRaftDepthIsThatOfItsUpperLayer(t *testing.T) {
	r := Structure.Record([]record.Given{{Key: "capacity", Number: 350}, {Key: "shaft_height", Number: 20}, {Key: "raft_thickness", Number: 1500},
		{Key: "raft_bar_diameter", Number: 32}}, record.Cell{}, false)
	if got := r.Find("raft.effective_depth").Value; got > 1500-98 {
		t.Errorf("d is %g mm", got)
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
