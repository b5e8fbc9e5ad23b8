package is456

import "testing"

// A square panel that is turned through a right angle is the same panel, so Table 26 must give it the same moments.
func TestTable26AgreesWithItselfTurned(t *testing.T) {
	seen := map[int]bool{}
	for short := range 3 {
		for long := range 3 {
			panel := Panel{FreeShort: short, FreeLong: long}
			row, turned := table26[panel.Case()-1], table26[Panel{FreeShort: long, FreeLong: short}.Case()-1]
			seen[panel.Case()] = true
			var support float64
			if row.support != nil {
				support = row.support.Y[0]
			}
			if support != turned.longSupport || row.span.Y[0] != turned.longSpan || (support == 0) != (long == 2) {
				t.Errorf("case %d has %v and %v, and turned it has %v and %v", panel.Case(), support, row.span.Y[0], turned.longSupport, turned.longSpan)
			}
		}
	}
	if len(seen) != len(table26) {
		t.Errorf("the edges reach only the cases %v", seen)
	}
}
