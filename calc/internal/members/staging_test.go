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
		column: frame.Circle(modulus, 0.4), brace: frame.Rectangle(modulus, 0.25, 0.35), beam: frame.Rectangle(modulus, 0.3, 0.6)}
	m, err := shape.build(true)
	if err != nil {
		t.Fatal(err)
	}
	bare, err := shape.build(false)
	if err != nil {
		t.Fatal(err)
	}
	var quake, wind, weight frame.Load
	m.push(&wind, 29.7, mass, 0)
	blow := func(member int, load float64) {
		wind.Along(member, frame.Vector{1}, frame.Ordinate{Load: load}, frame.Ordinate{At: m.Length(member), Load: load})
	}
	for i, member := range m.kinds[outerColumn] {
		if i%4 != 0 {
			blow(member, 0.42)
		}
	}
	for i, member := range m.kinds[outerBrace] {
		if i%4 == 1 || i%4 == 2 {
			blow(member, 0.45)
		}
	}
	bare.ownWeight(&weight, 25)
	bare.container(&weight, 1265.7+1734.2, SpokeLoad{Even: 2.625, Peak: 132.8, Centre: 62.9}) // the container and its water
	w, g := m.solve("wind", &wind), bare.solve("weight", &weight)
	factored := func(kind, level int) (p peaks) {
		for _, member := range m.kinds[kind][4*level : 4*level+4] {
			for end := range 2 {
				p.hold(kind, frame.Forces{}.Plus(1.5, g.ends[member][end]).Plus(1.5, w.ends[member][end]))
			}
		}
		return p
	}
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
		{"wind: sway at the column tops", 1000 * w.Movement(m.tops()[4])[0], 15.32, 0.02},
		{"wind: middle outer brace", factored(outerBrace, 1).moment, 29.85, 0.02},
		{"wind: middle inner brace", factored(innerBrace, 1).moment, 39.66, 0.02},
		{"wind: thrust in the top panel", factored(outerColumn, 3).axial, 898.6, 0.02},
	} {
		if t.Logf("%s: %.2f beside %.2f", c.name, math.Abs(c.ours), c.staad); math.Abs(math.Abs(c.ours)/c.staad-1) > c.share {
			t.Errorf("%s is not within %g of STAAD", c.name, c.share)
		}
	}
	// STAAD's wall and slab hold the floor beam's outer end. The bare frame gives that moment to the column.
	if moment := factored(outerColumn, 3).moment; moment < 56.6 || moment > 1.4*56.6 {
		t.Errorf("the moment in the top panel is %.1f, beside 56.6", moment)
	}
}
