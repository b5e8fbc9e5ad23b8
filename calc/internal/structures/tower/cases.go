package tower

import (
	"math"

	"structbook/calc/internal/analysis/frame"
	"structbook/calc/internal/codes/is802"
	"structbook/calc/internal/design"
	"structbook/calc/internal/unit"
)

// The points where wires hang are numbered from the earth wire, and then down the arms.
const (
	earthPoint = 0
	topPoint   = 1 // the top arm at +x
	mostPoints = 7
	noPoint    = -1
)

// loadCase is one loading tree, in kN.
type loadCase struct {
	name         string
	at           [mostPoints]frame.Vector
	windX, windY float64 // shares of the full wind on the tower
	main         bool    // transverse wind, with the wires whole or one broken
	heavy        bool    // with the maximum weight span
}

// The first cases, which have the wind along +x and the maximum weight span.
const (
	normalCase      = 0
	brokenEarthCase = 1 + earthPoint
	brokenTopCase   = 1 + topPoint
)

// wireLoads works what each wire hands to the tower.
func (t *tower) wireLoads(s *design.Sheet) {
	s.Section("Loads from the wires")
	insulator := s.Part("insulator")
	insulator.Lookup("gust_factor", "Gust factor", "G_T", t.terrain.TowerGust(), insulator.Step("height", "Height of the top arm", "z = H_1 + 2*s", unit.M), unit.None)
	insulator.Step("wind_load", "Wind on an insulator string", "F_i = 1.2*P_d*0.5*d_i/1000*L_i*G_T", unit.KN).Cite(is802.Loads).BindIn(t.phase, "F_i")
	s.Step("wind.broken_share", "Share of the wind with a broken wire", "k = k_b/100", unit.None)

	s.Heading("At an arm tip")
	t.phase.Bind("n", s.Ref("n_s")).Value("pull_share", "Share of a broken phase's tension that stays, as its string swings", "r", 0.5, unit.None).Cite(is802.Loads)
	pointLoads(t.phase, s.Part("broken_conductor"), "")
	s.Heading("At the peak")
	t.earth.Value("count", "Earth wires", "n", 1, unit.None)
	t.earth.Value("pull_share", "Share of its tension that stays when it breaks", "r", 1, unit.None).Cite(is802.Loads)
	t.earth.Value("insulator_wind", "Wind on an insulator: it has none", "F_i", 0, unit.KN)
	t.earth.Value("insulator_weight", "Weight of an insulator", "W_i", 0, unit.KN)
	pointLoads(t.earth, s.Part("broken_earth_wire"), "g")
}

// pointLoads works one wire's loads. The suffix tells its symbols on the page from those of the other wire.
func pointLoads(s, broken *design.Sheet, suffix string) {
	load := func(on *design.Sheet, id, label, symbol, expression string) {
		on.Step(id, label, symbol+suffix+" = "+expression, unit.KN).BindIn(s, symbol)
	}
	s.Step("wind_load", "Full wind on the wind span", "F_w = n*p*d/1000*L_w", unit.KN)
	load(s, "transverse_load", "Transverse load, in the normal case", "F_t", "F_w + F_i + 2*n*T_w*sin(Delta/2)")
	load(s, "vertical_load", "Vertical load", "P_v", "n*w*L_max/1000 + W_i")
	s.Step("least_vertical_load", "Least vertical load", "P_min = n*w*L_min/1000 + W_i", unit.KN)
	s.Value("security_tension", "Tension at $t_e$, in the wind of a broken wire", "T_k", tension(s, s.Get("t_e"), s.Get("k")), unit.KN)
	load(s, "security_load", "Transverse load while another wire is broken", "F_k", "k*(F_w + F_i) + 2*n*T_k*sin(Delta/2)")
	for _, symbol := range [...]string{"n", "r", "w", "T_k", "F_w", "F_i", "W_i"} {
		broken.Bind(symbol, s.Ref(symbol))
	}
	load(broken, "transverse_load", "Transverse load when it is broken", "F_b", "k*(0.6*F_w + F_i) + r*n*T_k*sin(Delta/2)")
	load(broken, "pull", "Its pull along the line", "F_l", "r*n*T_k*cos(Delta/2)")
	load(broken, "vertical_load", "Its vertical load", "P_b", "0.6*n*w*L_max/1000 + W_i")
	s.Value("oblique_tension", "Tension at $t_e$, in half the wind, for wind at 45°", "T_o", tension(s, s.Get("t_e"), 0.5), unit.KN)
}

// condition is the transverse, longitudinal and downward loads of a whole wire and of a broken one, as expressions on
// that wire's sheet.
type condition struct{ whole, broken [3]string }

const stillDeviation = "2*n*T_e*sin(Delta/2)"

var (
	building = condition{[3]string{stillDeviation, "0", "2*P_v"}, [3]string{"r*n*T_e*sin(Delta/2)", "r*n*T_e*cos(Delta/2)", "2*P_b"}}

	// weights has the downward loads, whole and broken, for the maximum and the minimum weight span.
	weights = [2][2]string{{"P_v", "P_b"}, {"P_min", "0.6*n*w*L_min/1000 + W_i"}}
)

// tree gives a loading tree, with the transverse loads along x times the side.
func (t *tower) tree(c condition, broken int, side float64) (at [mostPoints]frame.Vector) {
	for point := range t.points {
		wire, loads := t.phase, c.whole
		if point == earthPoint {
			wire = t.earth
		}
		if point == broken {
			loads = c.broken
		}
		at[point] = frame.Vector{side * wire.Eval(loads[0]), wire.Eval(loads[1]), -wire.Eval(loads[2])}
	}
	return at
}

var pointNames = [2][mostPoints]string{
	{"earth wire", "top phase", "middle phase", "bottom phase"},
	{"earth wire", "top right phase", "top left phase", "middle right phase", "middle left phase", "bottom right phase", "bottom left phase"},
}

// listCases makes every loading tree. The tower is its own mirror image along the line, so pulls that way need one sign.
func (t *tower) listCases(s *design.Sheet) {
	const lineman, oblique = 1.5 + 3.5, 1.2 / math.Sqrt2 // kN with his tackle; the share each way of wind on the diagonal
	share, names := s.Get("k"), pointNames[int(s.Get("n_c"))-1]
	t.cases = nil
	for _, side := range [...]float64{1, -1} {
		for i, down := range weights {
			add := func(name string, c condition, broken int, windX, windY float64) {
				t.cases = append(t.cases, loadCase{name, t.tree(c, broken, side), side * windX, windY, windY == 0, i == 0})
			}
			add("normal", condition{whole: [3]string{"F_t", "0", down[0]}}, noPoint, 1, 0)
			for point := range t.points {
				add(names[point]+" broken", condition{[3]string{"F_k", "0", down[0]}, [3]string{"F_b", "F_l", down[1]}}, point, share, 0)
			}
			add("wind along the line", condition{whole: [3]string{stillDeviation, "F_i", down[0]}}, noPoint, 0, 1)
			add("wind at 45°", condition{whole: [3]string{"F_w/2 + F_i*cos(45) + 2*n*T_o*sin(Delta/2)", "F_i*cos(45)", down[0]}}, noPoint, oblique, oblique)
		}
		for point := range t.points {
			for _, broken := range [...]int{noPoint, point} {
				c := loadCase{name: "construction", at: t.tree(building, broken, side), heavy: true}
				c.at[max(point, topPoint)][2] -= lineman
				t.cases = append(t.cases, c)
			}
		}
	}
}

// action is what the loads above a height add up to there.
type action struct {
	name                               string
	vertical, transverse, longitudinal float64 // kN, and the two moments in kN.m
}

func (t *tower) above(c *loadCase, height float64) action {
	sum := action{name: c.name, vertical: t.weight}
	var eccentric float64
	for i, point := range t.points {
		sum.vertical -= c.at[i][2]
		sum.transverse += c.at[i][0] * (point[2] - height)
		sum.longitudinal += c.at[i][1] * (point[2] - height)
		eccentric += c.at[i][2] * point[0]
	}
	for i, force := range t.wind {
		sum.transverse += c.windX * force * max(0, t.levels[i].height-height)
	}
	sum.transverse = math.Abs(sum.transverse) + math.Abs(eccentric)
	return sum
}

// worstLeg works the greatest thrust, or the greatest lift, on one leg by statics. The sheet has the width b there.
func (t *tower) worstLeg(sheet *design.Sheet, height float64, thrust bool) design.Figure {
	s, sign, span, label, text := sheet.Part("lift"), -1.0, "minimum", "Lift on a leg", "U_s = (M_t + M_l)/(2*b) - V/4"
	if thrust {
		s, sign, span, label, text = sheet.Part("thrust"), 1, "maximum", "Thrust on a leg", "C_s = (M_t + M_l)/(2*b) + V/4"
	}
	var worst action
	most, width := math.Inf(-1), s.Get("b")
	for i := range t.cases {
		if c := &t.cases[i]; c.main && c.heavy == thrust {
			sum := t.above(c, height)
			if force := (sum.transverse+sum.longitudinal)/(2*width) + sign*sum.vertical/4; force > most+1e-9 {
				worst, most = sum, force
			}
		}
	}
	s.Value("transverse_moment", "Transverse moment there, in the worst case ("+worst.name+")", "M_t", worst.transverse, unit.KNm)
	s.Value("longitudinal_moment", "Longitudinal moment", "M_l", worst.longitudinal, unit.KNm)
	s.Value("vertical_load", "Vertical load, with the "+span+" weight span", "V", worst.vertical, unit.KN)
	return s.Step("force", label, text, unit.KN)
}
