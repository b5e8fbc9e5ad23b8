package boxculvert

import (
	"strconv"
	"strings"

	"structbook/calc/internal/design"
	"structbook/calc/internal/draw"
	"structbook/calc/internal/unit"
)

// The load cases. The first two always act.
const (
	dead = iota
	earth
	trafficAbove
	trafficBeside
	water
	cases
)

var (
	caseIDs   = [cases]string{"dead", "earth", "traffic_above", "traffic_beside", "water"}
	caseNames = [cases]string{"dead load", "earth", "traffic above", "traffic beside", "water in the vent"}
	caseTerms = [cases]string{"x_1", "x_2", "x_3", "x_4", "x_5"}
)

// The loads and actions that each case has.
const (
	topLoad = iota
	bottomLoad
	evenPressure
	risingPressure
	topCorner
	bottomCorner
	topMiddle
	bottomMiddle
	wallMiddle
	topThrust
	bottomThrust
	effects
)

var effectNames = [effects]struct{ id, label, symbol, unit string }{
	{"top_load", "Load on the top slab", "q_t", unit.KNPerM2},
	{"bottom_load", "Load on the bottom slab", "q_b", unit.KNPerM2},
	{"even_pressure", "Even pressure on a wall", "u", unit.KNPerM2},
	{"rising_pressure", "Triangular pressure, at the foot", "p", unit.KNPerM2},
	{"moment_a", "Moment at a top corner", "M_A", unit.KNmPerM},
	{"moment_d", "Moment at a bottom corner", "M_D", unit.KNmPerM},
	{"moment_b", "Middle of the top slab", "M_B", unit.KNmPerM},
	{"moment_c", "Middle of the bottom slab", "M_C", unit.KNmPerM},
	{"moment_e", "Middle of a wall", "M_E", unit.KNmPerM},
	{"top_thrust", "Thrust in the top slab", "N_t", unit.KNPerM},
	{"bottom_thrust", "Thrust in the bottom slab", "N_b", unit.KNPerM},
}

// combination is the cases that act together, and the sum of their effects.
type combination struct {
	acts   [cases]bool
	atRest bool
	soaked bool // the vent is empty, and ground water presses as its water would, reversed and scaled
	sums   [effects]float64
}

// factor gives the symbol of the factor on a case, or "" if it acts as it was solved.
func (c *combination) factor(load int) string {
	switch {
	case c.atRest && (load == earth || load == trafficBeside):
		return "r_0"
	case c.soaked && load == water:
		return "r_w"
	}
	return ""
}

// frame is the closed frame, solved for each case.
type frame struct {
	figures      [effects][cases]design.Figure // none where a case has no such load
	combinations []combination                 // the first eight have the earth at K
}

const firstRun = 8

func (f *frame) analyse(root *design.Sheet) {
	geometry(root)
	root.Section("Moments and thrusts")
	root.Say("A moment is positive when it stretches the inner face, and a thrust when it compresses. A is a top corner and D a bottom one; " +
		"B, C and E are the middles of the top slab, the bottom slab and a wall. The members turn together at A and at D, which gives " +
		"$a_A$ $M_A$ + $a_w$ $M_D$ = −$R_A$ and $a_w$ $M_A$ + $a_D$ $M_D$ = −$R_D$.")
	s := root.Part("frame")
	s.Step("top_flexibility", "Flexibility of the top slab, against a wall's", "f_t = L/H*(t_w/t_t)^3", unit.None)
	s.Step("bottom_flexibility", "The same for the bottom slab", "f_b = L/H*(t_w/t_b)^3", unit.None)
	s.Step("top_coefficient", "Coefficient at A", "a_A = f_t/2 + 1/3", unit.None)
	s.Step("bottom_coefficient", "Coefficient at D", "a_D = f_b/2 + 1/3", unit.None)
	s.Step("wall_coefficient", "Coefficient of the far corner", "a_w = 1/6", unit.None)
	s.Step("determinant", "Determinant", "Delta = a_A*a_D - a_w^2", unit.None)
	for load := range cases {
		f.solve(s.Part(caseIDs[load]+"."), load)
	}
	f.combine(root)
	f.extremes(root)
}

func geometry(s *design.Sheet) {
	s.Section("Frame and loads")
	s.Say("A strip 1 m long is solved as a closed frame on its centre lines, with an even reaction from the ground. " +
		"The bottom slab and the water rest on the ground directly, and so their weights bend nothing.")
	s.Step("box.width", "Overall width", "B = l + 2*t_w/1000", unit.M)
	s.Step("box.depth", "Overall height", "D = h + (t_t + t_b)/1000", unit.M)
	s.Step("frame.span", "Span between centres", "L = l + t_w/1000", unit.M)
	s.Step("frame.height", "Height between centres", "H = h + (t_t + t_b)/2000", unit.M)
	s.Step("wall.weight", "Weight of one wall", "W = gamma_c*t_w/1000*H", unit.KNPerM)
	s.Step("top_slab.load", "Full load on the top slab", "w_t = gamma_c*t_t/1000 + g + q", unit.KNPerM2)
	s.Step("bottom_slab.load", "Full load on the bottom slab", "w_b = w_t + 2*W/L", unit.KNPerM2)
	s.Derive(coefficientKey, "Coefficient of active pressure", "K = (1 - sin(phi))/(1 + sin(phi))")
	s.Step("wall.soil_pressure", "Soil pressure at the foot", "p_s = K*gamma_s*H", unit.KNPerM2)
	s.Step("wall.surcharge_pressure", "Pressure from the full surcharge", "p_q = K*(g + q)", unit.KNPerM2)
	s.Step("wall.water_pressure", "Water pressure at the foot", "p_w = gamma_w*H", unit.KNPerM2)
	s.Draw("The frame and its full loads in kN/m², with the earth at K", func(d *draw.Canvas) { loadDiagram(s, d) })
}

// solve works one case. Its symbols end in the case's number.
func (f *frame) solve(s *design.Sheet, load int) {
	number := strconv.Itoa(load + 1)
	s.Heading("Case " + number + ": " + caseNames[load])
	keep := func(effect int, figure design.Figure) {
		f.figures[effect][load] = figure.BindIn(s, effectNames[effect].symbol)
	}
	step := func(effect int, expression string) {
		e := effectNames[effect]
		keep(effect, s.Step(e.id, e.label, e.symbol+"_"+number+" = "+expression, e.unit))
	}
	var atTop, atFoot, wallSag, topPush, wholePush string
	switch load {
	case dead, trafficAbove:
		if load == dead {
			step(topLoad, "gamma_c*t_t/1000 + g")
			step(bottomLoad, "q_t + 2*W/L")
		} else {
			keep(topLoad, s.Ref("q"))
			keep(bottomLoad, s.Ref("q"))
		}
		atTop, atFoot = "q_t*L^2*f_t/24", "q_b*L^2*f_b/24"
	case earth:
		step(evenPressure, "K*g")
		keep(risingPressure, s.Ref("p_s"))
		atTop, atFoot, wallSag, topPush, wholePush = "H^2*(u/24 + 7*p/360)", "H^2*(u/24 + 8*p/360)", " + (u/8 + p/16)*H^2", " + u*H/2 + p*H/6", "(u + p/2)*H "
	case trafficBeside:
		step(evenPressure, "K*q")
		atTop, atFoot, wallSag, topPush, wholePush = "u*H^2/24", "u*H^2/24", " + u*H^2/8", " + u*H/2", "u*H "
	case water:
		step(risingPressure, "-p_w")
		atTop, atFoot, wallSag, topPush, wholePush = "7*p*H^2/360", "8*p*H^2/360", " + p*H^2/16", " + p*H/6", "p*H/2 "
	}
	s.Step("top_term", "Load term at A", "R_A = "+atTop, unit.KNmPerM)
	s.Step("bottom_term", "Load term at D", "R_D = "+atFoot, unit.KNmPerM)
	step(topCorner, "(a_w*R_D - a_D*R_A)/Delta")
	step(bottomCorner, "(a_w*R_A - a_A*R_D)/Delta")
	if f.figures[topLoad][load].Exists() {
		step(topMiddle, "M_A + q_t*L^2/8")
		step(bottomMiddle, "M_D + q_b*L^2/8")
	} else {
		s.Say("The slabs are unloaded, so B has the moment of A, and C that of D.")
		keep(topMiddle, s.Ref("M_A"))
		keep(bottomMiddle, s.Ref("M_D"))
	}
	step(wallMiddle, "(M_A + M_D)/2"+wallSag)
	step(topThrust, "(M_D - M_A)/H"+topPush)
	step(bottomThrust, wholePush+"- N_t")
}

func (f *frame) combine(s *design.Sheet) {
	s.Heading("Combinations")
	s.Say("Cases 1 and 2 always act. Each of the others may or may not, which makes eight combinations.")
	count, atRest, coefficient := firstRun, !s.Given(coefficientKey), "K"
	if atRest {
		s.Say("A stiff box may not yield enough for the earth to become active, so the eight are run again with the earth at rest.")
		s.Step("earth.rest_coefficient", "Coefficient at rest", "K_0 = 1 - sin(phi)", unit.None).Cite("IRC 6")
		s.Step("earth.rest_factor", "Factor on cases 2 and 4", "r_0 = K_0/K", unit.None)
		count, coefficient = 2*firstRun, "K_0"
	}
	dry := count
	if !s.Given(waterTableKey) {
		s.Provide("Drain the backfill, by a filter and weep holes, so that no ground water presses on the walls.")
		s.NotCovered("Ground water pressing on the walls: the backfill is taken as drained. Give water_table_depth to design for it.")
	} else if s.Eval("D - t_b/2000 - z_w") > 0 {
		s.Say("Ground water round an empty vent, case G, makes four more. It adds its own pressure and buoys the soil; that is case 5 reversed, " +
			"as a triangle over the whole wall. Its uplift only takes the place of some of the ground's reaction.")
		s.Step("earth.ground_water_factor", "Factor on case 5, to give case G", "r_w = -(1 - "+coefficient+")*(D - t_b/2000 - z_w)/H", unit.None)
		count += firstRun / 2
	}
	f.combinations = make([]combination, count)
	for i := range f.combinations {
		c := &f.combinations[i]
		c.atRest, c.soaked = atRest && i >= firstRun, i >= dry
		c.acts = [cases]bool{true, true, i&1 != 0, i&2 != 0, i&4 != 0 || c.soaked}
		for load, acts := range c.acts {
			factor := 1.0
			if symbol := c.factor(load); symbol != "" {
				factor = s.Get(symbol)
			}
			for effect := 0; acts && effect < effects; effect++ {
				c.sums[effect] += factor * f.figures[effect][load].Value
			}
		}
	}
	if s.Recording() {
		f.tabulate(s)
	}
}

func (f *frame) tabulate(s *design.Sheet) {
	rows := make([]design.Row, len(f.combinations))
	for i, c := range f.combinations {
		var numbers []string
		for load, acts := range c.acts {
			if acts {
				numbers = append(numbers, strconv.Itoa(load+1))
			}
		}
		if c.soaked {
			numbers[len(numbers)-1] = "G"
		}
		rows[i] = design.Row{design.Text(strings.Join(numbers, "+")), design.Text("at K")}
		if c.atRest {
			rows[i][1] = design.Text("at rest")
		}
		for _, effect := range []int{topCorner, topMiddle, bottomMiddle, bottomCorner, wallMiddle, topThrust, bottomThrust} {
			rows[i] = append(rows[i], tenths(c.sums[effect]))
		}
	}
	s.Table("Moments in kN·m/m, and thrusts in kN/m", []string{"Cases", "Earth", "$M_A$", "$M_B$", "$M_C$", "$M_D$", "$M_E$", "$N_t$", "$N_b$"}, rows)
}

// extremes works the envelope of the first eight combinations: a case that may be absent counts only where it harms.
func (f *frame) extremes(root *design.Sheet) {
	root.Heading("Greatest and least values, with the earth at $K$")
	for _, e := range []struct {
		id, label, side string
		effect          int
	}{
		{"top_slab.span_moment", "Top slab, mid-span", "max", topMiddle},
		{"bottom_slab.span_moment", "Bottom slab, mid-span", "max", bottomMiddle},
		{"top_slab.corner_moment", "Top corner", "min", topCorner},
		{"bottom_slab.corner_moment", "Bottom corner", "min", bottomCorner},
		{"wall.min_mid_moment", "Wall, least at mid-height", "min", wallMiddle},
		{"wall.max_mid_moment", "Wall, greatest at mid-height", "max", wallMiddle},
		{"top_slab.max_thrust", "Top slab, greatest thrust", "max", topThrust},
		{"bottom_slab.max_thrust", "Bottom slab, greatest thrust", "max", bottomThrust},
		{"bottom_slab.min_thrust", "Bottom slab, least thrust", "min", bottomThrust},
	} {
		name := effectNames[e.effect]
		symbol := name.symbol + "_" + e.side
		text := symbol + strings.ReplaceAll(" = x_1 + x_2 + side(0, x_3) + side(0, x_4) + side(0, x_5)", "side", e.side)
		f.terms(root, e.effect).Step(e.id, e.label, text, name.unit).BindIn(root, symbol)
	}
	root.Step("top_slab.shear", "Top slab, end shear", "V_t = w_t*L/2", unit.KNPerM)
	root.Step("bottom_slab.shear", "Bottom slab, end shear", "V_b = w_b*L/2", unit.KNPerM)
	root.Step("wall.mid_thrust", "Wall, thrust at mid-height", "N_E = V_t + W/2", unit.KNPerM)
}

// terms gives a scope in which x_1 to x_5 are one effect of the five cases.
func (f *frame) terms(sheet *design.Sheet, effect int) *design.Sheet {
	s := sheet.Part("")
	for load, figure := range f.figures[effect] {
		if figure.Exists() {
			s.Bind(caseTerms[load], figure)
		}
	}
	return s
}

// sum works one effect of a combination, and makes a symbol stand for it.
func (f *frame) sum(s *design.Sheet, c *combination, effect int, symbol string) design.Figure {
	var terms []string
	for load, acts := range c.acts {
		switch {
		case !acts || !f.figures[effect][load].Exists():
		case c.factor(load) != "":
			terms = append(terms, c.factor(load)+"*"+caseTerms[load])
		default:
			terms = append(terms, caseTerms[load])
		}
	}
	e, scope := effectNames[effect], f.terms(s, effect)
	if len(terms) == 1 && strings.HasPrefix(terms[0], "x") {
		return scope.Ref(terms[0]).BindIn(s, symbol)
	}
	return scope.Step(e.id, e.label, e.symbol+" = "+strings.Join(terms, " + "), e.unit).BindIn(s, symbol)
}

func (c *combination) String() string {
	names := []string{"dead load", "earth"}
	if c.atRest {
		names[1] = "earth at rest"
	}
	for load := trafficAbove; load < cases; load++ {
		if c.acts[load] {
			names = append(names, caseNames[load])
		}
	}
	last := len(names) - 1
	if c.soaked {
		names[last] = "ground water"
	}
	return strings.Join(names[:last], ", ") + " and " + names[last]
}
