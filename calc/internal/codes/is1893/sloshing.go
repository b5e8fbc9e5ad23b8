package is1893

import "structbook/calc/internal/design"

// WarnOfSloshing warns if the wave is higher than the freeboard.
func (m Masses) WarnOfSloshing(s *design.Sheet, freeboard design.Figure) {
	if m.Sloshing.Value > freeboard.Value {
		s.Part("").Bind("d_max", m.Sloshing).Bind("h_f", freeboard).Warn("An earthquake raises a wave of {d_max} m, and the freeboard is {h_f} m. " +
			"Raise the freeboard, or check the roof for the wave and accept some spill.")
	}
}
