// Package expect compares figures in tests.
package expect

import (
	"math"
	"testing"
)

// Within fails the test unless got is within an absolute tolerance of want. NaN fails.
func Within(t *testing.T, what string, got, want, tolerance float64) {
	t.Helper()
	if !(math.Abs(got-want) <= tolerance) {
		t.Errorf("%s is %v, not %v", what, got, want)
	}
}
