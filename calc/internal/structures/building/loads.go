package building

import (
	"math"

	"structbook/calc/internal/codes/is1893"
	"structbook/calc/internal/codes/is875"
	"structbook/calc/internal/design"
	"structbook/calc/internal/unit"
)

// weights is the dead load of the members, which is all zero if it is lumped into the slabs, and of the floors.
type weights struct {
	rib, column, wholeBeam, parapet float64 // kN/m
	outerWall, innerWall            float64 // kN/m2 of face
	floors                          []float64
	centres                         [][2]float64 // of each floor's mass
}

// wall gives the weight of a square metre of the wall on a grid line that runs along an axis.
func (b *building) wall(p place, a axis) float64 {
	if b.atEnd(p, a.other()) {
		return b.weights.outerWall
	}
	return b.weights.innerWall
}

func (b *building) weigh(s *design.Sheet) {
	s.Section("Gravity loads")
	s.Step("gravity.floor_area", "Area of a floor", "A_fl = L_x*L_y", unit.M2)
	s.Step("gravity.column_count", "Columns", "n_c = n_x*n_y", unit.None)
	s.Step("gravity.outer_length", "Length of the outer grid lines", "L_o = 2*(L_x + L_y)", unit.M)
	s.Step("gravity.inner_length", "Length of the inner grid lines", "L_i = (n_y - 2)*L_x + (n_x - 2)*L_y", unit.M)
	s.Say("Each panel loads its four beams by lines at 45°. No panel is left out for the stair here, and the live load is not reduced.")
	s.Step("gravity.live_total", "Live load on the frame", "W_IL = ((n_s - 1)*q_f + q_r)*A_fl", unit.KN)
	if b.lumped {
		s.Say("The lumped dead loads stand for the slabs, finishes, beams, columns and walls.")
		s.Step("gravity.dead_total", "Dead load on the frame", "W_DL = ((n_s - 1)*w_f + w_r)*A_fl", unit.KN)
		return
	}
	w := &b.weights
	w.rib = s.Step("gravity.rib", "Rib of a beam", "w_b = gamma_c*b_b*(D_b - t_s)/10^6", unit.KNPerM).Value
	w.column = s.Step("gravity.column", "Column", "w_c = gamma_c*c_x*c_y/10^6", unit.KNPerM).Value
	w.wholeBeam = s.Eval("gamma_c*b_b*D_b/10^6")
	w.outerWall = s.Step("gravity.outer_wall", "Outer wall, with no openings", "w_o = gamma_m*t_o/1000", unit.KNPerM2).Value
	w.innerWall = s.Step("gravity.inner_wall", "Inner wall", "w_i = gamma_m*t_i/1000", unit.KNPerM2).Value
	w.parapet = s.Step("gravity.parapet", "Parapet", "w_p = w_o*h_p", unit.KNPerM).Value
	s.Step("gravity.ribs", "The ribs of one floor", "W_b = w_b*(L_o + L_i)", unit.KN)
	s.Step("gravity.walls", "The walls, for each metre of height", "w_w = w_o*L_o + w_i*L_i", unit.KNPerM)
	s.Step("gravity.dead_total", "Dead load on the frame; the lowest walls stand on the plinth beams",
		"W_DL = (n_s - 1)*(w_f*A_fl + w_w*(h_s - D_b/1000)) + w_r*A_fl + w_p*L_o + n_s*W_b + n_c*w_c*H", unit.KN)
}

// seismicWeights works the weight of each floor, with half of the storeys below and above it.
func (b *building) seismicWeights(s *design.Sheet) {
	first, typical, roof, top := "W_1 = (w_f + psi*q_f)*A_fl", "W_t = (w_f + psi*q_f)*A_fl", "W_n = w_r*A_fl", "G_1"
	n := b.storeys()
	if !b.lumped {
		s.Step("seismic.ground_storey", "Columns and walls of the ground storey", "G_1 = n_c*w_c*h_1 + w_w*(h_1 - D_b/1000)", unit.KN)
		if n > 1 {
			top = "G_s"
			s.Step("seismic.upper_storey", "Columns and walls of an upper storey", "G_s = n_c*w_c*h_s + w_w*(h_s - D_b/1000)", unit.KN)
		}
		first, typical, roof = first+" + W_b + (G_1 + G_s)/2", typical+" + W_b + G_s", roof+" + W_b + w_p*L_o + "+top+"/2"
	}
	floors, total := make([]float64, n), "W_e = W_n"
	floors[n-1] = s.Step("seismic.weight_roof", "Weight of the roof", roof, unit.KN).Cite("IS 1893-1 7.4").Value
	if n > 1 {
		s.Step("seismic.live_share", "Share of the live load", "psi = if(q_f > 3, 0.5, 0.25)", unit.None).Cite("IS 1893-1 Table 10")
		floors[0], total = s.Step("seismic.weight_first_floor", "Weight of the first floor", first, unit.KN).Value, "W_e = W_1 + W_n"
	} else {
		s.Step("seismic.weight_first_floor", "The first floor is the roof", "W_1 = W_n", unit.KN)
	}
	if n > 2 {
		weight := s.Step("seismic.weight_typical_floor", "Weight of each floor between", typical, unit.KN).Value
		for k := 1; k < n-1; k++ {
			floors[k] = weight
		}
		total = "W_e = W_1 + (n_s - 2)*W_t + W_n"
	}
	s.Step("seismic.weight", "Seismic weight", total, unit.KN)
	b.weights.floors = floors
	for k := range floors {
		b.weights.centres = append(b.weights.centres, [2]float64{b.centreOfMass(k, alongX), b.centreOfMass(k, alongY)})
	}
}

// centreOfMass starts from the middle of the plan. Only the columns, and the ribs and walls on inner lines, lie off it.
func (b *building) centreOfMass(storey int, a axis) float64 {
	var column, wall float64
	for _, height := range b.heights[storey:min(storey+2, b.storeys())] {
		column, wall = column+height/2, wall+(height-b.depth)/2
	}
	w, middle := &b.weights, b.length(a)/2
	onLine := w.column*column*float64(len(b.lines[a.other()])) + (w.rib+w.innerWall*wall)*b.length(a.other())
	return middle + onLine*float64(len(b.lines[a]))*(b.centre(a)-middle)/w.floors[storey]
}

// eccentricities gives how far a floor's mass lies from the centre of stiffness, across a force along an axis, and the
// accidental eccentricity on the same side.
func (b *building) eccentricities(storey int, a axis) (static, accidental float64) {
	static, accidental = b.weights.centres[storey][a.other()]-b.centre(a.other()), 0.05*b.length(a.other())
	if math.Abs(static) < 1e-9 {
		return 0, accidental
	}
	return static, math.Copysign(accidental, static)
}

var leastBaseShear = map[string]float64{"II": 0.007, "III": 0.011, "IV": 0.016, "V": 0.024}

func (b *building) earthquake(root *design.Sheet) {
	root.Section("Earthquake: equivalent static forces")
	b.seismicWeights(root)
	var sum float64
	for k, weight := range b.weights.floors {
		sum += weight * b.levels[k+1] * b.levels[k+1]
	}
	root.Value("seismic.weight_moment", "Sum of $W$$z$² over the floors, from the table below", "S_w", sum, "kN.m2")
	root.Value("seismic.least_coefficient", "Least coefficient in zone {seismic_zone}", "rho", leastBaseShear[root.Choice("seismic_zone")], unit.None).Cite("IS 1893-1 Table 7")
	for _, a := range axes {
		s, x := root.Part("").Bind("L", root.Ref("L_"+a.String())), "_"+a.String()
		s.Heading("Along " + a.String())
		label, period := "Period, with infill", "T_a = 0.09*H/sqrt(L)"
		if s.Choice("infill") == "no" {
			label, period = "Period of the bare frame", "T_a = 0.075*H^0.75"
		}
		is1893.Spectrum(s, "seismic.spectrum"+x, s.Step("seismic.period"+x, label, period, unit.S).Cite("IS 1893-1 7.6.2"))
		s.Step("seismic.coefficient"+x, "Design horizontal coefficient", "A_h = max(Z/2*(I/R)*S_a, rho)", unit.None).Cite("IS 1893-1 6.4.2").BindIn(root, "A_h"+a.String())
		shear := s.Step("seismic.base_shear"+x, "Base shear", "V_B = A_h*W_e", unit.KN).Cite("IS 1893-1 7.6.1").BindIn(root, "V_B"+a.String())
		s.Step("seismic.first_floor_force"+x, "Force on the first floor", "Q_1 = V_B*W_1*h_1^2/S_w", unit.KN).Cite("IS 1893-1 7.6.3")
		s.Step("seismic.roof_force"+x, "Force on the roof", "Q_n = V_B*W_n*H^2/S_w", unit.KN)
		for k, weight := range b.weights.floors {
			b.quake[a] = append(b.quake[a], shear.Value*weight*b.levels[k+1]*b.levels[k+1]/sum)
		}
	}
	root.Say("A floor's mass lies $e_s$ from the centre of stiffness, which is taken as the mean of the grid lines. Its force acts at " +
		"1.5 $e_s$ + 0.05 $L$ from that centre in one case, and at $e_s$ − 0.05 $L$ in another (IS 1893-1 7.8.2).")
	var rows []design.Row
	for k := b.storeys() - 1; k >= 0 && root.Recording(); k-- {
		z, weight := b.levels[k+1], b.weights.floors[k]
		offX, _ := b.eccentricities(k, alongX)
		offY, _ := b.eccentricities(k, alongY)
		rows = append(rows, row(b.levelName(k+1), z, weight, weight*z*z, b.quake[alongX][k], offX, b.quake[alongY][k], offY))
	}
	root.Table("Earthquake forces on the floors", []string{"Level", "z, m", "W, kN", "W z², kN.m²", "Force along x, kN", "Eccentricity in y, m", "Force along y, kN", "Eccentricity in x, m"}, rows)
}

func (b *building) windLoads(root *design.Sheet) {
	root.Section("Wind")
	root.Say("The pressure at the top acts on the whole face. Each floor takes half of the storeys below and above it, at the middle of the plan.")
	pressure := is875.Pressure(root, root.Step("wind.height", "Height to the top of the parapet", "z_w = H + h_p", unit.M))
	for _, a := range axes {
		s := root.Part("").Bind("L", root.Ref("L_"+a.other().String())).Bind("p_z", pressure)
		s.Step("wind.base_shear_"+a.String(), "Base shear along "+a.String(), "V_W = C_f*p_z*L*(z_w - h_1/2)", unit.KN).Cite("IS 875-3 7.4").BindIn(root, "V_W"+a.String())
		for k, height := range b.heights {
			above := s.Get("h_p")
			if k+1 < b.storeys() {
				above = b.heights[k+1] / 2
			}
			b.wind[a] = append(b.wind[a], s.Eval("C_f*p_z*L")*(height/2+above))
		}
	}
	var rows []design.Row
	for k := b.storeys() - 1; k >= 0 && root.Recording(); k-- {
		rows = append(rows, row(b.levelName(k+1), b.wind[alongX][k], b.wind[alongY][k]))
	}
	root.Table("Wind forces on the floors", []string{"Level", "Along x, kN", "Along y, kN"}, rows)
}
