package members

import "structbook/calc/internal/design"

// Worst tries the bars on other loads: those of one column of the group that they were chosen for. It gives the load
// that comes nearest to the strength, with its ratio, and leaves nothing on the sheet.
func (c ColumnBars) Worst(sheet *design.Sheet, loads []ColumnLoad) (worst ColumnLoad, highest float64) {
	c.Loads = loads
	sheet.Try(func() {
		s := sheet.Part("").Bind("D", c.SizeX).Bind("l", c.Height)
		c.geometry(s)
		c.steel(s)
		for _, t := range c.trials(s) {
			if ratio := s.Try(func() { c.verify(s, t) }); ratio >= highest {
				worst, highest = *t.load, ratio
			}
		}
	})
	return worst, highest
}
