package building

import (
	"math"

	"structbook/calc/internal/analysis/frame"
	"structbook/calc/internal/analysis/modal"
	"structbook/calc/internal/codes/is1893"
	"structbook/calc/internal/design"
	"structbook/calc/internal/unit"
)

const (
	gravity = 9.81 // m/s2
	damping = 0.05
)

// vibration is the modes of the floors. Each floor has three freedoms, at its centre of mass: x, y and its turn.
type vibration struct {
	modes   []modal.Mode
	results []*frame.Result // under each mode's inertia
	cqc     modal.CQC
}

// spectrum is the response to shaking along one axis.
type spectrum struct {
	*vibration
	shares  []float64 // of the mass, in each mode
	factors []float64 // on each mode's result, with the scaling
	shears  []float64 // in each storey, with the scaling
}

// floorLoad applies three forces to each floor, at its centre of mass.
func (b *building) floorLoad(forces []float64) *frame.Load {
	load := &frame.Load{}
	for k, master := range b.model.masters {
		for _, a := range axes {
			offset, _ := b.eccentricities(k, a)
			load.At(master, push(a, forces[3*k+int(a)], offset))
		}
		load.At(master, frame.Six{5: forces[3*k+2]})
	}
	return load
}

func (b *building) findModes() (*vibration, error) {
	var masses []float64
	for _, weight := range b.weights.floors {
		mass, x, y := weight/gravity, b.length(alongX), b.length(alongY)
		masses = append(masses, mass, mass, mass*(x*x+y*y)/12)
	}
	flexibility := make([][]float64, len(masses))
	for i := range masses {
		forces := make([]float64, len(masses))
		forces[i] = 1
		result := b.model.solver.Solve(b.floorLoad(forces))
		for k, master := range b.model.masters {
			moved := result.Movement(master)
			offY, _ := b.eccentricities(k, alongX)
			offX, _ := b.eccentricities(k, alongY)
			flexibility[i] = append(flexibility[i], moved[0]-offY*moved[5], moved[1]+offX*moved[5], moved[5])
		}
	}
	modes, err := modal.Solve(flexibility, masses)
	v := &vibration{modes: modes, cqc: modal.Correlate(modes, damping)}
	for _, mode := range modes {
		v.results = append(v.results, b.model.solver.Solve(b.floorLoad(mode.Inertia)))
	}
	return v, err
}

func (b *building) vibrate(root *design.Sheet) {
	root.Section("Earthquake: response spectrum")
	root.Say("Each floor's mass sways both ways and turns. All the modes are taken, with 5 % damping, and each result is combined by CQC " +
		"(IS 1893-1 7.7.5). The results are scaled up to the static base shear, and those of the accidental torque are added: the cases Rx and Ry.")
	v, err := b.findModes()
	if err != nil {
		root.Unbuildable(err.Error())
	}
	accelerations := make([]float64, len(v.modes))
	for i, mode := range v.modes {
		accelerations[i] = is1893.ModalSpectrum(root.Choice("soil_type"), mode.Period)
	}
	var spectra [2]*spectrum
	for _, a := range axes {
		spectra[a] = b.shake(v, a, accelerations, root.Eval("Z/2*(I/R)"), root.Get("W_e"))
	}
	var rows []design.Row
	percent := func(share float64) float64 { return math.Round(1e4*share) / 100 }
	for i := 0; i < len(v.modes) && root.Recording(); i++ {
		rows = append(rows, row(i+1, v.modes[i].Period, accelerations[i], percent(spectra[alongX].shares[i]), percent(spectra[alongY].shares[i])))
	}
	root.Table("Modes", []string{"Mode", "Period, s", "Sa/g", "Mass along x, %", "Mass along y, %"}, rows)
	for _, a := range axes {
		root.Heading("Along " + a.String())
		b.scaleSpectrum(b.stiffen(root.Part("dynamic")).Bind("V_B", root.Ref("V_B"+a.String())), spectra[a], a)
	}
}

// shake gives the response before it is scaled.
func (b *building) shake(v *vibration, a axis, accelerations []float64, coefficient, weight float64) *spectrum {
	r, influence := &spectrum{vibration: v}, make([]float64, len(v.modes))
	for k := range b.heights {
		influence[3*k+int(a)] = 1
	}
	for i, mode := range v.modes {
		share := mode.Participation(influence)
		r.shares, r.factors = append(r.shares, share*share*gravity/weight), append(r.factors, share*coefficient*accelerations[i]*gravity)
	}
	r.shears = make([]float64, b.storeys())
	peaks := make([]float64, len(v.modes))
	for k := b.storeys() - 1; k >= 0; k-- {
		for i, mode := range v.modes {
			peaks[i] += r.factors[i] * mode.Inertia[3*k+int(a)]
		}
		r.shears[k] = v.cqc.Combine(peaks)
	}
	return r
}

func (b *building) scaleSpectrum(s *design.Sheet, r *spectrum, a axis) {
	x, main, total := "_"+a.String(), 0, 0.0
	for i, share := range r.shares {
		if total += share; share > r.shares[main] {
			main = i
		}
	}
	s.Value("period"+x, "Period of the mode that moves most mass", "T_1", r.modes[main].Period, unit.S)
	s.Value("modal_mass"+x, "Its share of the mass", "m_1", 100*r.shares[main], unit.Percent)
	s.Value("total_mass"+x, "The share of all the modes", "m_t", 100*total, unit.Percent)
	s.Check("enough_modes"+x, "The modes hold enough of the mass", "m_t >= 90", unit.Percent, "IS 1893-1 7.7.5.2").Rule()
	s.Value("base_shear"+x, "Base shear, by CQC", "V_R", r.shears[0], unit.KN)
	scale := s.Step("scale"+x, "Scale on the results", "k_R = max(1, V_B/V_R)", unit.None).Cite("IS 1893-1 7.7.3").Value
	for _, values := range [][]float64{r.factors, r.shears} {
		for i := range values {
			values[i] *= scale
		}
	}
	torque := &frame.Load{}
	for k, force := range b.quake[a] {
		torque.At(b.model.masters[k], frame.Six{5: force * 0.05 * b.length(a.other())})
	}
	b.solve("R"+a.String(), spectrumCase, a, torque)
	c := &b.cases[len(b.cases)-1]
	c.spectrum = r
	s.Value("drift"+x, "Greatest drift, scaled and with the torque", "delta", b.spectrumDrift(c), unit.Percent)
	s.Check("drift_safe"+x, "The drift is within its limit", "delta <= 0.4", unit.Percent, "IS 1893-1 7.11.1.1")
}

func (b *building) spectrumDrift(c *loadCase) (percent float64) {
	peaks := make([]float64, len(c.spectrum.modes))
	for k, height := range b.heights {
		for edge := range 2 {
			drift := func(r *frame.Result) float64 {
				return b.edgeSways(r, k+1, c.along)[edge] - b.edgeSways(r, k, c.along)[edge]
			}
			for i, result := range c.spectrum.results {
				peaks[i] = c.spectrum.factors[i] * drift(result)
			}
			percent = max(percent, 100*(c.spectrum.cqc.Combine(peaks)+math.Abs(drift(c.result)))/height)
		}
	}
	return percent
}

func components(f frame.Forces) [6]float64 {
	return [6]float64{f.Axial, f.Vy, f.Vz, f.Twist, f.My, f.Mz}
}

// peaks gives the sizes of a member's forces at a share of its length. In each mode they run straight from end to end,
// so three sums for each force give its CQC anywhere.
func (r *spectrum) peaks(member int, torque *frame.Result) func(share float64) frame.Forces {
	var ends [2][6][3 * mostStoreys]float64
	for i, result := range r.results {
		for end := range ends {
			for c, value := range components(result.Forces(member, float64(end))) {
				ends[end][c][i] = r.factors[i] * value
			}
		}
	}
	var sums [6][3]float64
	for c := range sums {
		near, far := ends[0][c][:len(r.results)], ends[1][c][:len(r.results)]
		sums[c] = [3]float64{r.cqc.Product(near, near), r.cqc.Product(near, far), r.cqc.Product(far, far)}
	}
	return func(t float64) frame.Forces {
		f := components(torque.Forces(member, t))
		for c, sum := range sums {
			f[c] = math.Abs(f[c]) + math.Sqrt(max(0, (1-t)*(1-t)*sum[0]+2*t*(1-t)*sum[1]+t*t*sum[2]))
		}
		return frame.Forces{Axial: f[0], Vy: f[1], Vz: f[2], Twist: f[3], My: f[4], Mz: f[5]}
	}
}
