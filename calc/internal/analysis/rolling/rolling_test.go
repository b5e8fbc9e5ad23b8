package rolling

import (
	"math"
	"math/rand/v2"
	"testing"

	"structbook/calc/internal/expect"
)

func TestOneLoad(t *testing.T) {
	const span, weight = 7.3, 90
	train := Train{{Offset: 0.37, Weight: weight}}
	worst := train.GreatestMoment(span)
	expect.Within(t, "the greatest moment", worst.Value, weight*span/4, 1e-6)
	expect.Within(t, "its section", worst.At, span/2, 1e-4)
	expect.Within(t, "the place of the load", train.Placed(span, worst.Origin)[0].Offset, span/2, 1e-4)
	moments, shears := train.Envelope(span, 8)
	for i, moment := range moments {
		x := moment.At
		expect.Within(t, "the moment", moment.Value, weight*x*(span-x)/span, 1e-6)
		expect.Within(t, "the shear", shears[i].Value, weight*(1-x/span), 1e-6)
	}
}

func TestTwoEqualLoads(t *testing.T) {
	const span, weight = 6.0, 120
	// Beyond a gap of 0.586 of the span, one load at the middle is worse than the two.
	for _, gap := range []float64{0.3, 1.2, 3, 3.51, 3.52, 5, 7} {
		train := Train{{Weight: weight}, {Offset: gap, Weight: weight}}
		want := weight * span / 4
		if gap < (2-math.Sqrt2)*span {
			want = 2 * weight * (span/2 - gap/4) * (span/2 - gap/4) / span
		}
		expect.Within(t, "the greatest moment", train.GreatestMoment(span).Value, want, 1e-6)
		expect.Within(t, "the end shear", train.Shear(span, 0).Value, weight*(1+max(0, 1-gap/span)), 1e-6)
	}
}

func TestTwoUnequalLoads(t *testing.T) {
	const span, light, heavy, gap = 10.0, 40.0, 100.0, 2.0
	train := Train{{Weight: light}, {Offset: gap, Weight: heavy}}
	resultant := light * gap / (light + heavy) // from the heavy load
	worst := train.GreatestMoment(span)
	expect.Within(t, "the greatest moment", worst.Value, (light+heavy)*(span-resultant)*(span-resultant)/(4*span), 1e-6)
	expect.Within(t, "its section", worst.At, (span+resultant)/2, 1e-4)
	_, shears := train.Envelope(span, 4)
	expect.Within(t, "the end shear, either way", shears[0].Value, heavy+light*(1-gap/span), 1e-6)
}

func TestPatch(t *testing.T) {
	const span, weight, length = 16.0, 700.0, 3.6
	train := Train{{Weight: weight, Length: length}}
	expect.Within(t, "the greatest moment", train.GreatestMoment(span).Value, weight*(span/4-length/8), 1e-5)
	for _, x := range []float64{0, 2, 5.5, 8} {
		expect.Within(t, "the moment", train.Moment(span, x).Value, weight*x*(span-x)/span*(1-length/(2*span)), 1e-5)
		expect.Within(t, "the shear", train.Shear(span, x).Value, weight*(span-x-length/2)/span, 1e-5)
	}
	const short = 3.0
	expect.Within(t, "the moment under a patch longer than the span", train.GreatestMoment(short).Value, weight/length*short*short/8, 1e-5)
	expect.Within(t, "the shear under it", train.Shear(short, 0).Value, weight/length*short/2, 1e-5)
}

func TestLoadOnASupportIsOnTheSpan(t *testing.T) {
	if placed := (Train{{Offset: 0.1, Weight: 1}}).Placed(0.3, 0.2); len(placed) != 1 {
		t.Errorf("the span has %v", placed)
	}
}

func TestAgainstSmallSteps(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 40 {
		var train Train
		for i, offset := 0, 0.0; i < 5; i, offset = i+1, offset+0.5+3*random.Float64() {
			train = append(train, Load{offset, 20 + 100*random.Float64(), float64(random.IntN(2)) * 3 * random.Float64()})
		}
		span := 3 + 20*random.Float64()
		x := span * random.Float64() / 2
		var moment, shear float64
		for origin, to := train.Travel(span); origin < to; origin += 0.002 {
			m, v := train.Effects(span, origin, x)
			moment, shear = max(moment, m), max(shear, v)
		}
		crossed, _ := train.Cross(span, func(origin float64) float64 { m, _ := train.Effects(span, origin, x); return m })
		expect.Within(t, "the moment", train.Moment(span, x).Value, moment, 0.002*moment)
		expect.Within(t, "the moment by Cross", crossed, moment, 0.002*moment)
		expect.Within(t, "the shear", train.Shear(span, x).Value, shear, 0.003*shear)
	}
}
