package is456_test

import (
	"math"
	"testing"

	"structbook/calc/internal/codes/is456"
)

// The figures are SP 16's design stresses for compression bars.
func TestSteelStress(t *testing.T) {
	for fy, stresses := range map[float64][4]float64{415: {355, 353, 342, 329}, 500: {424, 412, 395, 370}} {
		for i, want := range stresses {
			axis := map[float64]float64{415: 0.479, 500: 0.456}[fy]
			if got := is456.SteelStress(fy, 0.0035*(1-0.05*float64(i+1)/axis)); math.Abs(got-want) > 1.5 {
				t.Errorf("Fe%v, row %d: %v, not %v", fy, i, got, want)
			}
		}
	}
}

// Table 19 has a closed form, which catches a slip in any cell.
func TestShearTables(t *testing.T) {
	for fck := 20.0; fck <= 40; fck += 5 {
		for i, steel := range is456.Table19.For(fck).X {
			beta := max(1, 0.8*fck/(6.89*steel))
			want := 0.85 * math.Sqrt(0.8*fck) * (math.Sqrt(1+5*beta) - 1) / (6 * beta)
			if limit, working := is456.Table19.For(fck).Y[i], is456.Table23.For(fck).Y[i]; math.Abs(limit-want) > 0.009 || math.Abs(working-want/1.6) > 0.018 {
				t.Errorf("M%v at %v %%: %v and %v, against %v", fck, steel, limit, working, want)
			}
		}
	}
}

// The expected moments, as Mu/(fck b D2), are model-computed apart from this program, for M20, Fe415 and d'/D = 0.1.
func TestInteraction(t *testing.T) {
	const size = 500.0
	for ratio, want := range map[float64][2][]float64{
		0.06: {{0.089, 0.136, 0.091, 0.019}, {0.057, 0.069, 0.034}},
		0.10: {{0.146, 0.190, 0.140, 0.074}, {0.088, 0.093, 0.062}},
	} {
		steel := ratio * 20 / 100 * size * size
		for shape, section := range []is456.Section{
			{Fck: 20, Fy: 415, Depth: size, Width: size, Layers: []is456.Layer{{Depth: 50, Area: steel / 2}, {Depth: 450, Area: steel / 2}}},
			{Fck: 20, Fy: 415, Depth: size, Layers: is456.RingLayers(nil, size, 400, 8, steel*math.Pi/32, 0)},
		} {
			for i, moment := range want[shape] {
				if got := section.Moment(0.2*float64(i)*20*size*size) / (20 * size * size * size); math.Abs(got-moment) > 0.003 {
					t.Errorf("shape %d, p/fck %v, load %d: %.4f, not %v", shape, ratio, i, got, moment)
				}
			}
			if got := section.Moment(20 * size * size); got != 0 {
				t.Errorf("it takes %v with more than its squash load", got)
			}
		}
	}
}
