// Package is1893 holds the earthquake loads of IS 1893: Part 1:2016 for the spectrum, and Part 2 for tanks.
package is1893

import (
	"strconv"

	"structbook/calc/formula"
	"structbook/calc/internal/design"
	"structbook/calc/internal/unit"
)

// Site declares `seismic_zone` (Z) and `soil_type`.
func Site() []design.Input {
	numerals := map[string]int{"II": 2, "III": 3, "IV": 4, "V": 5}
	soils := map[string][]string{"hard": {"rock", "I", "type I"}, "medium": {"II", "type II"}, "soft": {"III", "type III"}}
	return []design.Input{
		design.Choice("seismic_zone", "Seismic zone", "II", "III", "IV", "V").Means("Z", unit.None, 0.10, 0.16, 0.24, 0.36).
			AlsoSpelt(func(zone string) []string {
				number := strconv.Itoa(numerals[zone])
				return []string{number, "zone " + number, "zone " + zone}
			}).OrChoice("III").Assume(),
		design.Choice("soil_type", "Soil type", "hard", "medium", "soft").
			AlsoSpelt(func(soil string) []string { return append(soils[soil], soil+" soil") }).OrChoice("medium").Assume(),
	}
}

// Factors declares `importance_factor` (I) and `response_reduction` (R).
func Factors(importance, reduction float64) []design.Input {
	return []design.Input{
		design.Number("importance_factor", "Importance factor", "I", unit.None, 1, 2).Or(importance),
		design.Number("response_reduction", "Response reduction factor", "R", unit.None, 1, 5).Or(reduction),
	}
}

// SevereZone reports whether the site is in zone III, IV or V, where IS 13920 applies.
func SevereZone(s *design.Sheet) bool { return s.Choice("seismic_zone") != "II" }

// The static spectra of 6.4.2, at 5 % damping.
var spectra = map[string]string{
	"hard":   "S_a = if(T <= 0.4, 2.5, if(T <= 4, 1/T, 0.25))",
	"medium": "S_a = if(T <= 0.55, 2.5, if(T <= 4, 1.36/T, 0.34))",
	"soft":   "S_a = if(T <= 0.67, 2.5, if(T <= 4, 1.67/T, 0.42))",
}

// Spectrum works S_a, which is Sa/g, at a period.
func Spectrum(s *design.Sheet, id string, period design.Figure) design.Figure {
	f := s.Part("").Bind("T", period).Step(id, "Spectral acceleration $S_a$/$g$, {soil_type} soil", spectra[s.Choice("soil_type")], unit.None)
	s.Bind("S_a", f)
	return f.Cite("IS 1893-1 6.4.2")
}

// ModalSpectrum gives Sa/g for the response spectrum method, which rises to the plateau at 0.1 s.
func ModalSpectrum(soil string, period float64) float64 {
	if period < 0.1 {
		return 1 + 15*period
	}
	parsed, _ := formula.Parse(spectra[soil]) // constant text
	return parsed.Root.Eval([]float64{period})
}

// Coefficient works the spectrum and A_h at a period. Give each call a part of its own.
func Coefficient(s *design.Sheet, period design.Figure) design.Figure {
	Spectrum(s, "spectrum", period)
	return s.Step("coefficient", "Design horizontal coefficient", "A_h = Z/2*(I/R)*S_a", unit.None).Cite("IS 1893-1 6.4.2")
}

// BearingIncrease gives k_q, by which the soil's pressure may rise under wind or earthquake.
func BearingIncrease(s *design.Sheet) design.Figure {
	factor := 1.25
	if s.Choice("soil_type") == "soft" {
		factor = 1
	}
	return s.Value("bearing_increase", "Rise in bearing capacity with wind or earthquake, {soil_type} soil", "k_q", factor, unit.None).
		Cite("IS 1893-1 Table 1")
}
