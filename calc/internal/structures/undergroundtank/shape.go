package undergroundtank

import (
	"structbook/calc/internal/design"
	"structbook/calc/internal/structures/boxtank"
	"structbook/calc/internal/unit"
)

// What decides the layout, in m.
const (
	narrowWidth  = 5  // a roof without columns is made no wider
	narrowLength = 20 // and such a tank no longer, if columns will do
	widestClear  = 7  // a side that follows from the other gets columns beyond this
	widestGiven  = 10 // and a given plan beyond this, where a clear roof would be over a metre thick
	heldHead     = 1  // of ground water over the floor, which a base of usual thickness outweighs without its toes
)

// shape settles the height, the number of tanks, their sides and their bays. It gives the water that they all hold.
func shape(s *design.Sheet) (capacity float64) {
	s.Section("Size of the tank")
	boxtank.NeedCapacity(s, "height")
	height(s)
	if s.Get("f_b") >= s.Get("H") {
		s.Refuse("freeboard", "is {f_b} m; it must be under the height, {H} m")
	}
	s.Step("tank.water_depth", "Depth of water", "h_l = H - f_b", unit.M)

	columns := wantsColumns(s)
	countTanks(s, columns)
	capacity = plan(s, columns).Work(s)
	stateProblem(s)
	if s.Repeated(s.Ref("n_t")); s.Get("n_t") > 1 {
		s.Provide("Provide {n_t} like tanks, with at least 1.2 m between their toes. One is designed; the schedule and the estimate are for all.")
	}
	if columns {
		s.Derive("bays", "Bays across the width, of up to 4 m", "n_B = max(2, up(B/4, 1))")
	} else {
		s.Settle("bays", 1)
	}
	switch bays := s.Get("n_B"); {
	case bays == 1 && s.Get("B") > widestClear && highWater(s):
		s.Warn("The roof and the base span {B} m clear, which makes them heavy. More tanks, each narrower, would be cheaper.")
	case bays == 1 && s.Get("B") > widestClear:
		s.Warn("The roof and the base span {B} m clear, which makes them heavy. Columns would be cheaper: give bays.")
	case bays > 1 && s.Get("B") < 2*bays:
		s.Refuse("bays", "is {n_B}, in a width of {B} m; a bay must be at least 2 m wide")
	case bays > 1 && planGiven(s) && !s.Given("bays"):
		s.Warn("The tank is {B} m wide, so columns carry its roof. For a roof that spans clear, give bays as 1.")
	case s.Get("B") > widestClear*bays:
		s.Warn("The bays are so wide that the slabs are heavy: give more bays.")
	}
	return capacity
}

func stateProblem(s *design.Sheet) {
	task, groundWater := oneTank, ""
	if !planGiven(s) {
		task = "Design an underground tank to hold {V_req} m³ of water. "
	} else if s.Get("n_t") > 1 {
		task = "Design {n_t} like underground tanks, each {L} m by {B} m and {H} m high inside. "
	}
	if s.Given("water_table_depth") {
		if groundWater = "The water table is {d_w} m below the ground. "; s.Get("d_w") == 0 {
			groundWater = "The ground is waterlogged. "
		}
	}
	s.Problem(task + groundWater + onSite)
}

func height(s *design.Sheet) {
	each := "V_req"
	if s.Given("tanks") && s.Get("n_t") > 1 {
		each = "(V_req/n_t)"
	}
	switch {
	case !planGiven(s):
		s.Derive("height", "Height", "H = up(min(4, max(2, 0.7*"+each+"^(1/3))), 0.1)")
	case wantsColumns(s):
		s.Derive("height", "Height that holds the water, with 2 % for the columns", "H = max(1, up(1.02*"+each+"/(L*B) + f_b, 0.1))")
	default:
		s.Derive("height", "Height that holds the water", "H = max(1, up("+each+"/(L*B) + f_b, 0.1))")
	}
}

func planGiven(s *design.Sheet) bool { return s.Given("length") && s.Given("width") }

// givenSide gives the symbol of a side that the user gave, or "" if both are blank.
func givenSide(s *design.Sheet) string {
	switch {
	case s.Given("length"):
		return "L"
	case s.Given("width"):
		return "B"
	}
	return ""
}

// highWater reports whether ground water would lift the middle of a wide base.
func highWater(s *design.Sheet) bool {
	return s.Given("water_table_depth") && s.Get("H")-s.Get("d_w") > heldHead
}

// wantsColumns reports whether the tank is to have them: as the user says, or else if it is wide. A tank with a blank
// side has none in high ground water.
func wantsColumns(s *design.Sheet) bool {
	switch {
	case s.Given("bays"):
		return s.Get("n_B") > 1
	case planGiven(s): // a given roof is someone's design, and must not pass on columns that it does not have
		return min(s.Get("L"), s.Get("B")) > widestGiven && !s.Given("roof_thickness")
	case highWater(s):
		return false
	}
	area := s.Eval("V_req/h_l")
	if s.Given("tanks") {
		area /= s.Get("n_t")
	}
	if side := givenSide(s); side != "" {
		return min(s.Get(side), area/s.Get(side)) > widestClear
	}
	return area > narrowWidth*narrowLength
}

// countTanks shares the water among several tanks, where one without columns would be too long or too wide.
func countTanks(s *design.Sheet, columns bool) {
	const why = "Without columns a tank stays narrow, and its toes can hold it down against ground water. So the water is shared among several."
	free, side := !columns && !s.Given("tanks") && !planGiven(s), givenSide(s)
	switch {
	case free && side == "" && s.Eval("V_req/h_l") > 30*narrowWidth:
		s.Say(why)
		s.Derive("tanks", "Number of tanks, each up to 30 m by 5 m", "n_t = up(V_req/(h_l*30*5), 1)")
	case free && side != "" && highWater(s) && min(s.Get(side), s.Eval("V_req/h_l")/s.Get(side)) > widestClear:
		s.Say(why)
		s.Derive("tanks", "Number of tanks, each up to 5 m wide", "n_t = up(V_req/(h_l*"+side+"*5), 1)")
	default:
		s.Settle("tanks", 1)
	}
}

func plan(s *design.Sheet, columns bool) boxtank.Plan {
	p, depth := boxtank.Plan{Width: "B = min(5, max(1, up(sqrt(A_p/2), 0.1)))", DepthKey: "height"}, "h_l"
	if s.Get("n_t") > 1 {
		p.Area, p.Held, depth = "A_p = V_req/(n_t*h_l)", "V_w = n_t*L*B*h_l", "(n_t*h_l)"
	}
	if columns && !planGiven(s) {
		s.Say("Columns carry the roof, so that the tank can be wide. They are allowed 2 % of the plan.")
		p.Area, p.Width = "A_p = 1.02*V_req/"+depth, "B = min(30, up(max(sqrt(A_p/1.5), A_p/30), 0.1))"
	}
	return p
}
