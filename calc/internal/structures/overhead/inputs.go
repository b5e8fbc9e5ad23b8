// Package overhead holds what the domed reservoir and the Intze tank have in common: two domes, a top ring and a wall,
// on a ring girder, a ring of braced columns and a ring raft.
//
// Both declare the inputs below, and give these symbols: the diameters D and D_0, the freeboard f_b, the rises h_1 and
// h_2, the thicknesses t_1 and t_2, the top ring b_1 by d_1, the girder b_g by d_g on n columns, the foundation girder
// b_f by d_f, the raft's thickness t_f and its depth D_f.
package overhead

import (
	"slices"

	"structbook/calc/internal/codes/is1893"
	"structbook/calc/internal/design"
	"structbook/calc/internal/members"
	"structbook/calc/internal/unit"
)

// Metres declares a length that a rule gives when it is blank.
func Metres(key, label, symbol string, least, most float64, rule string) design.Input {
	return design.Number(key, label, symbol, unit.M, least, most).OrSized(rule)
}

// Millimetres declares a size of a section that is found when it is blank.
func Millimetres(key, label, symbol string, least, most float64, rule string) design.Input {
	return design.Number(key, label, symbol, unit.MM, least, most).OrSized(rule)
}

// Duty declares `capacity` (V), `staging_height` and `freeboard`.
func Duty(least, most float64, example string) []design.Input {
	return design.Group("Duty",
		design.Number("capacity", "Capacity", "V", unit.M3, least, most).Like(example).Explain("below the freeboard"),
		members.StagingHeight("from the ground to the top of the ring girder"),
		design.Number("freeboard", "Freeboard", "f_b", unit.M, 0.1, 1.5).Or(0.3))
}

// RoofLoad declares `roof_live_load`, q_r.
func RoofLoad() design.Input {
	return design.Number("roof_live_load", "Roof live load", "q_r", unit.KNPerM2, 0.4, 5).Or(0.75).Explain("on the dome's surface")
}

// Site declares the wind that the caller gives, the earthquake and the soil.
func Site(bearing string, wind ...design.Input) []design.Input {
	return design.Group("Site", slices.Concat(wind, is1893.Site(), is1893.Factors(1.5, 2.5),
		[]design.Input{members.BearingCapacity(150).Explain(bearing)})...)
}

// Bars declares the diameters of the main bars of the parts that both tanks have, and of any others.
func Bars(others ...design.Input) []design.Input {
	return design.Group("Bars", append(others,
		design.BarDiameter("top_dome", "Top dome"), design.BarDiameter("top_ring", "Top ring"), design.BarDiameter("wall", "Wall"),
		design.BarDiameter("bottom_dome", "Bottom dome"), design.BarDiameter("girder", "Girder"),
		design.BarDiameter("foundation_girder", "Foundation girder"), design.BarDiameter("raft", "Raft"))...)
}

// NotCovered lists what neither tank designs, after what one of them does not.
func NotCovered(own ...string) []string {
	return append(own,
		"Bending where the shells meet is covered by rules and by the wall's fixed-base moment, not by an analysis of the joined shells.",
		"Gusts and vortex shedding; temperature and shrinkage beyond the least steel; loads during construction.",
		"Settlement, ground water and liquefaction. The raft is taken as rigid on the soil.",
		"Pipes, valves, steel ladders, rails, the lightning conductor and water bars are noted and priced, not designed.")
}
