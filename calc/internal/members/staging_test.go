package members

import (
	"math"
	"testing"

	"structbook/calc/internal/analysis/frame"
)

// A published 150 kL tank was analysed in STAAD with a container of plates. This is its frame under its loads.
func TestStagingBesideSTAAD(t *testing.T) {
	const modulus, radius, mass = 21718e3, 4.1, 16.125
	shape := stagingShape{columns: 4, radius: radius, master: mass, levels: []float64{2.675, 6.625, 10.575, 14.4}, spokes: true,
		column: frame.Circle(modulus, 0.4), brace: frame.Rectangle(modulus, 0.25, 0.35)}
	m, err := shape.build(true)
	if err != nil {
		t.Fatal(err)
	}
	var quake frame.Load
	m.push(&quake, 51.26, mass, 0)
	r := m.solve("earthquake", &quake)
	leading, side, centre := r.ends[m.kinds[outerColumn][0]][0], r.ends[m.kinds[outerColumn][1]][0], r.ends[m.kinds[centreColumn][0]][0]
	for _, c := range []struct {
		name               string
		ours, staad, share float64
	}{
		{"sway at the column tops", 1000 * r.Movement(m.tops()[4])[0], 17.35, 0.02},
		{"sway at the top brace", 1000 * r.Movement(m.nodes[3][4])[0], 13.49, 0.02},
		{"leading column: thrust", leading.Axial, 87.1, 0.01},
		{"leading column: shear", leading.Vz, 11.73, 0.02},
		{"leading column: moment", leading.My, 23.8, 0.04},
		{"side column: shear", side.Vz, 7.73, 0.04},
		{"side column: moment", side.My, 20.1, 0.05},
		{"centre column: shear", centre.Vz, 12.36, 0.03},
		{"centre column: moment", centre.My, 24.4, 0.03},
	} {
		if t.Logf("%s: %.2f beside %.2f", c.name, math.Abs(c.ours), c.staad); math.Abs(math.Abs(c.ours)/c.staad-1) > c.share {
			t.Errorf("%s is not within %g of STAAD", c.name, c.share)
		}
	}
}
