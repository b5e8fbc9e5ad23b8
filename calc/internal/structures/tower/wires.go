package tower

import (
	"math"
	"slices"

	"structbook/calc/formula"
	"structbook/calc/internal/codes/is802"
	"structbook/calc/internal/design"
	"structbook/calc/internal/unit"
)

const (
	newtonsPerM = "N/m"
	coldWind    = 0.36 // the share of full wind pressure at the lowest temperature
)

// wireKind tells the conductor from the earth wire.
type wireKind struct {
	key, name, suffix string
	table             []is802.Wire
	height, pressure  string // formulas
}

var (
	conductor = wireKind{"conductor", "Conductor", "_p", is802.Conductors, "z = H_1 + 2*s - L_i - 2/3*S_a", "p = 1.0*P_d*G_c"}
	earthWire = wireKind{"earth_wire", "Earth wire", "_g", is802.EarthWires, "z = H - 2/3*S_a", "p = 1.2*P_d*G_c"}
)

// properties are in the order of figures.
var properties = [...]struct {
	name, symbol, unit string
	least, most        float64
}{
	{"diameter", "d", unit.MM, 5, 50}, {"area", "A", unit.MM2, 20, 1500}, {"mass", "m", unit.KgPerM, 0.1, 4},
	{"strength", "R", unit.KN, 10, 400}, {"modulus", "E", unit.NPerMM2, 40000, 210000}, {"expansion", "alpha", "1/degC", 5e-6, 3e-5},
}

func figures(w is802.Wire) [len(properties)]float64 {
	return [...]float64{w.Diameter, w.Area, w.Mass, w.Strength, w.Modulus, w.Expansion}
}

func (k wireKind) inputs() []design.Input {
	var names []string
	for _, wire := range k.table {
		names = append(names, wire.Name)
	}
	inputs := []design.Input{design.Choice(k.key, k.name, names...).OrRule(byVoltage)}
	for _, p := range properties {
		inputs = append(inputs, design.Number(k.key+"_"+p.name, k.name+" "+p.name, p.symbol+k.suffix, p.unit, p.least, p.most).
			OrRule("that of the named wire").Explain("of one wire"))
	}
	return append(inputs, design.Number(k.key+"_wind_pressure", k.name+" wind pressure", "p"+k.suffix, unit.KNPerM2, 0.2, 5).
		OrRule("from the wind speed").Explain("full wind, with drag and gust"))
}

func (k wireKind) settle(s *design.Sheet, usual string) {
	name := s.SettleChoice(k.key, usual)
	wire := k.table[slices.IndexFunc(k.table, func(w is802.Wire) bool { return w.Name == name })]
	for i, number := range figures(wire) {
		s.Settle(k.key+"_"+properties[i].name, number)
	}
}

// wires strings both wires, and lifts the bottom arm until the conductor clears the ground.
func (t *tower) wires(s *design.Sheet) {
	const margin = 0.15
	s.Section("Sag and tension")
	s.Size("bottom_arm_height", formula.Up(t.class.ground+margin+s.Get("L_i"), 0.25), 0.25)
	s.Step("tower.height", "Height of the tower", "H = H_1 + 2.5*s + h_p", unit.M)
	s.Say("A wire is strung as tight as its limits allow. By the change-of-state equation, its stress, less that for its sag and plus that for its temperature, " +
		"is a constant $K$ in all its states, so the limit with the least $K$ governs. The tension in each state is then the root of that cubic.")
	t.phase = t.stringWire(s, conductor)
	s.Bind("S_c", t.phase.Ref("S_0"))
	t.phase.Step("sag", "Greatest sag", "S = w*L^2/(8*1000*T_h)", unit.M).BindIn(s, "S")
	s.Step("tower.ground_clearance", "Ground clearance", "y_g = H_1 - L_i - S", unit.M)
	s.Value("tower.least_clearance", "Least ground clearance at {voltage} kV", "y_min", t.class.ground, unit.M).Cite(clearances)
	s.Check("tower.clears_ground", "The conductor clears the ground", "y_min + L_i + S <= H_1", unit.M, clearances).Grow("bottom_arm_height").Rule()
	s.Aim("y_min + 0.15 + L_i + S <= H_1").Grow("bottom_arm_height")

	t.earth = t.stringWire(s, earthWire)
	if t.earth.Get("S_0") > 0.9001*s.Get("S_c") {
		s.Warn("The earth wire cannot be strung to 0.9 of the conductor's sag, so it shields less well at mid-span: use a stronger one.")
	}
	if s.Recording() {
		s.Table("Sag and tension of one wire", []string{"Wire", "Temperature, °C", "Wind, %", "Tension, kN", "Of its strength, %", "Sag, in its own plane, m"},
			append(states(t.phase, conductor), states(t.earth, earthWire)...))
	}
}

func (t *tower) stringWire(root *design.Sheet, kind wireKind) *design.Sheet {
	root.Heading(kind.name)
	s := root.Part(kind.key)
	for _, p := range properties {
		s.Bind(p.symbol, root.Ref(p.symbol+kind.suffix))
	}
	s.Step("weight", "Weight", "w = 9.81*m", newtonsPerM)
	// The wind depends on the wire's height, and so on the sag that it helps to fix.
	sag := 0.0
	for range 30 {
		last := sag
		if s.Try(func() { sag = t.tighten(s, kind, last) }); math.Abs(sag-last) < 1e-6 {
			break
		}
	}
	t.tighten(s, kind, sag)
	s.Value("everyday_tension", "Tension at $t_e$, in still air", "T_e", tension(s, s.Get("t_e"), 0), unit.KN)
	s.Value("wind_tension", "Tension at $t_e$, in full wind", "T_w", tension(s, s.Get("t_e"), 1), unit.KN)
	s.Value("cold_tension", "Tension at $t_0$, in 36 % of the wind", "T_c", tension(s, s.Get("t_0"), coldWind), unit.KN)
	s.Value("hot_tension", "Tension at $t_max$, in still air", "T_h", tension(s, s.Get("t_max"), 0), unit.KN)
	return s
}

// tighten works the state constant from an assumed cold sag, and gives the cold sag that follows.
func (t *tower) tighten(s *design.Sheet, kind wireKind, sag float64) float64 {
	if s.Given(kind.key + "_wind_pressure") {
		s.Step("wind_pressure", "Wind pressure, as given", "p = p"+kind.suffix, unit.KNPerM2)
	} else {
		s.Value("assumed_sag", "Sag at $t_0$ in still air, found by repeating these steps", "S_a", sag, unit.M)
		s.Lookup("gust_factor", "Gust factor for this span", "G_c", t.terrain.WireGust(s.Get("L")),
			s.Step("mean_height", "Mean height", kind.height, unit.M), unit.None)
		s.Step("wind_pressure", "Wind pressure", kind.pressure, unit.KNPerM2).Cite(is802.Loads)
	}
	s.Step("full_load", "Load in full wind", "q_w = sqrt(w^2 + (p*d)^2)", newtonsPerM)
	s.Step("cold_load", "Load in 36 % of the wind", "q_c = sqrt(w^2 + (0.36*p*d)^2)", newtonsPerM)
	s.Step("everyday_limit", "Everyday limit of tension", "T_1 = u_e/100*R", unit.KN).Cite(is802.Loads)
	s.Step("maximum_limit", "Maximum limit of tension", "T_2 = u_max/100*R", unit.KN).Cite(is802.Loads)
	s.Step("everyday_constant", "$K$ at $t_e$, in still air", "K_e = 1000*T_1/A - E*(w*L/(1000*T_1))^2/24", unit.NPerMM2)
	s.Step("wind_constant", "$K$ at $t_e$, in full wind", "K_w = 1000*T_2/A - E*(q_w*L/(1000*T_2))^2/24", unit.NPerMM2)
	s.Step("cold_constant", "$K$ at $t_0$, in 36 % of the wind", "K_c = 1000*T_2/A - E*(q_c*L/(1000*T_2))^2/24 + E*alpha*(t_0 - t_e)", unit.NPerMM2)
	least := "K = min(K_e, K_w, K_c)"
	if kind.key == earthWire.key {
		s.Step("shielding_limit", "Tension for 0.9 of the conductor's cold sag", "T_3 = w*L^2/(8*1000*0.9*S_c)", unit.KN)
		s.Step("shielding_constant", "$K$ at $t_0$, in still air", "K_s = 1000*T_3/A - E*(w*L/(1000*T_3))^2/24 + E*alpha*(t_0 - t_e)", unit.NPerMM2)
		least = "K = min(K_e, K_w, K_c, K_s)"
	}
	s.Step("state_constant", "State constant", least, unit.NPerMM2)
	s.Value("still_cold_tension", "Tension at $t_0$, in still air", "T_0", tension(s, s.Get("t_0"), 0), unit.KN)
	return s.Step("cold_sag", "Cold sag, at that tension", "S_0 = w*L^2/(8*1000*T_0)", unit.M).Value
}

// spanLoad gives the load on one span in N, under a share of the full wind pressure.
func spanLoad(s *design.Sheet, wind float64) float64 {
	return math.Hypot(s.Get("w"), wind*s.Get("p")*s.Get("d")) * s.Get("L")
}

// tension gives kN in the wire whose sheet this is.
func tension(s *design.Sheet, temperature, wind float64) float64 {
	wire := is802.Wire{Area: s.Get("A"), Modulus: s.Get("E"), Expansion: s.Get("alpha")}
	return wire.Tension(s.Get("K"), spanLoad(s, wind), temperature-s.Get("t_e")) / 1000
}

func states(s *design.Sheet, kind wireKind) (rows []design.Row) {
	cold, everyday := s.Get("t_0"), s.Get("t_e")
	for _, state := range [][2]float64{{cold, 0}, {cold, coldWind}, {everyday, 0}, {everyday, 1}, {s.Get("t_max"), 0}} {
		pull := tension(s, state[0], state[1])
		rows = append(rows, design.Row{design.Text(kind.name), design.Num(state[0]), design.Num(100 * state[1]), design.Num(pull),
			design.Num(100 * pull / s.Get("R")), design.Num(spanLoad(s, state[1]) * s.Get("L") / (8000 * pull))})
	}
	return rows
}
