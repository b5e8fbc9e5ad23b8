// Package bins holds what the bunkers and the silo share: the stored material, the hoops and cone of a round bin,
// and the stand of columns, braces and foundation.
package bins

import (
	"structbook/calc/internal/codes/is1893"
	"structbook/calc/internal/codes/is456"
	"structbook/calc/internal/codes/is4995"
	"structbook/calc/internal/codes/is875"
	"structbook/calc/internal/design"
	"structbook/calc/internal/members"
	"structbook/calc/internal/unit"
)

// StoredWeight declares `stored_weight`, W_s.
func StoredWeight(example string) design.Input {
	return design.Number("stored_weight", "Stored weight", "W_s", unit.KN, 20, 10000).Like(example).Explain("to be held; 1 tonne is 9.807 kN")
}

// Material declares the stored material: w, phi and its class.
func Material(weight, angle string) []design.Input {
	return []design.Input{
		design.Number("material_unit_weight", "Unit weight of the material", "w", unit.KNPerM3, 3, 30).Like(weight).Explain("coal 8 to 10, wheat 8.5, cement 15.5"),
		design.Number("repose_angle", "Angle of repose", "phi", unit.Deg, 10, 50).Like(angle),
		is4995.MaterialClass(),
	}
}

// Grades declares the concrete, the steel and the load factor.
func Grades() []design.Input {
	return design.Group("Materials", is456.Concrete("M20"), is456.Steel("Fe415"), is456.ConcreteWeight(), is456.LoadFactor())
}

// Thickness declares the thickness of the wall or the hopper.
func Thickness(key, label, symbol string) design.Input {
	return design.Number(key, label, symbol, unit.MM, 60, 1500).OrSized("from 150 in steps of 10, until it passes")
}

// Lining declares `lining_thickness`, t_l.
func Lining() design.Input {
	return design.Number("lining_thickness", "Lining thickness", "t_l", unit.MM, 0, 150).Or(0).Explain("on the hopper; weighs as concrete, adds no strength")
}

// Site declares the levels, the soil, the wind and the earthquake.
func Site(depth, bearing float64) []design.Input {
	return design.Group("Site", append(append([]design.Input{
		design.Number("outlet_clearance", "Outlet clearance", "h_o", unit.M, 0.5, 10).Or(3).Explain("ground to outlet"),
		design.Number("foundation_depth", "Foundation depth", "D_f", unit.M, 0.8, 8).Or(depth).Explain("ground to its underside"),
		members.BearingCapacity(bearing).Explain("net of the soil above"), is875.WindPressure(),
	}, is1893.Site()...), is1893.Factors(1, 2.5)...)...)
}

// Stand declares the columns, braces and footings.
func Stand(leastColumn string) []design.Input {
	return []design.Input{
		design.Number("column_size", "Column size", "c", unit.MM, 150, 2500).OrSized("from " + leastColumn + " in steps of 50, until it passes with 3 % of steel").Explain("square"),
		design.Number("brace_width", "Brace width", "b_b", unit.MM, 150, 1500).OrSized("from 250 in steps of 50, and half the depth"),
		design.Number("brace_depth", "Brace depth", "d_b", unit.MM, 150, 2000).OrSized("from 300 in steps of 50, until it passes").Explain("for slender columns, over 4 m of free height"),
		design.Number("footing_size", "Footing size", "B_f", unit.M, 0.5, 12).OrSized("in steps of 0.1, until the soil passes").Explain("square pad"),
		design.Number("footing_thickness", "Footing thickness", "t_f", unit.MM, 150, 4000).OrSized("from 300 in steps of 50, until it passes").Explain("of the pads, or of the raft"),
	}
}

// BarDiameters declares the bars that a problem may fix.
func BarDiameters() []design.Input {
	return design.Group("Bars", design.BarDiameter("wall", "Wall"), design.BarDiameter("hopper", "Hopper"),
		design.BarDiameter("column", "Column"), design.BarDiameter("footing", "Footing"))
}

// NotCovered is what no bin's design covers.
var NotCovered = []string{
	"Eccentric outlets, aeration, hot material, and impact from tipping.",
	"Gates, feeders, conveyors and stairs, and their loads; vehicles striking the columns.",
	"Settlement, piles and ground water.",
	"Exposure is not checked. M20 concrete and the cover of a roof suit mild exposure; the other default covers suit moderate.",
	"The added pressure of the contents on the walls in an earthquake.",
	"The strong-column rule and joint shear of IS 13920 where a column meets the bin or the foundation.",
	"IS 4995 values are from secondary sources: confirm them against the printed code.",
}

// EdgeBending is what the membrane theory of a round bin leaves out.
const EdgeBending = "Local bending of the wall and the cone where they meet the ring beam."

// Stresses prints the section of design constants.
func Stresses(s *design.Sheet) {
	s.Section("Design stresses")
	s.Say("Limit state method of IS 456:2000. Pressures and weights are at working load; moments, tensions and shears carry the load factor $f$.")
	is456.LimitState(s, "material.")
	is4995.LeastSteel(s)
}

// Emptying works the IS 4995 pressure of flowing material at a depth, from the hydraulic radius R_h.
func Emptying(sheet *design.Sheet, depth design.Figure) design.Figure {
	s := sheet.Part("emptying.").Bind("z", depth)
	is4995.Emptying.Constants(s)
	return s.Step("horizontal_pressure", "Pressure while emptying", "p_e = "+is4995.Janssen, unit.KNPerM2).Cite("IS 4995-1 6.1")
}

// WarnOfFlow warns if a hopper is too flat to clear itself.
func WarnOfFlow(s *design.Sheet, slope float64) {
	if slope < s.Get("phi")+15-1e-9 {
		s.Warn("The hopper is flatter than the angle of repose plus 15°: material may not flow out freely.")
	}
}
