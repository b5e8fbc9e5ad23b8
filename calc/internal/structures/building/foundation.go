package building

import (
	"fmt"
	"math"
	"slices"

	"structbook/calc/formula"
	"structbook/calc/internal/analysis/frame"
	"structbook/calc/internal/codes/is456"
	"structbook/calc/internal/design"
	"structbook/calc/internal/members"
	"structbook/calc/internal/unit"
)

// footing is the square pad of a group of columns.
type footing struct {
	members.PadDetail
	side, thickness, top float64 // the last is its level
	mesh                 members.Mat
	pressure             float64
}

func (b *building) designFootings(root *design.Sheet) {
	root.Section("Footings")
	s := root.Part("footing").SizedBy().BarsFrom("footing_bar_diameter")
	s.Say("A footing takes its column's reaction, and half of each plinth beam and wall that meets it.")
	var loads []float64
	var total, dead float64
	for _, p := range b.places {
		foot := b.columnAt(0, p).ends[0]
		load := foot[deadCase].Axial + b.plinthLoad(p)
		loads, dead, total = append(loads, load+foot[liveCase].Axial), dead+load, total+load+foot[liveCase].Axial
	}
	s.Value("load_max", "Greatest load under DL + IL", "P_max", slices.Max(loads), unit.KN)
	s.Value("load_min", "Least load under DL + IL", "P_min", slices.Min(loads), unit.KN)
	s.Value("load_total", "Sum of the loads on all the footings", "P_t", total, unit.KN)
	s.Step("gravity_area", "Area for the greatest load, with 10 % for the footing", "A_f = 1.1*P_max/q_a", unit.M2)
	s.Say("Each group of columns has one square pad. Its side grows from that rule by 0.1 m and its thickness from 300 by 50 mm, under the service " +
		"combinations of IS 456 Table 18 with the stair, the stub and the moments about both axes.")
	s.Value("load_factor", "Load factor", "f", 1.5, unit.None)
	s.Step("short_side", "Shorter side of the column", "c_1 = min(c_x, c_y)", unit.MM)
	s.Step("long_side", "Longer side", "c_2 = max(c_x, c_y)", unit.MM)
	ratios, worst := schedule(s, "Every footing passes", len(b.stacks), func(s *design.Sheet, i int) {
		b.sizePad(s, b.stacks[i])
		b.checkPad(s, b.stacks[i])
	})
	var rows []design.Row
	for i, k := range b.stacks {
		f := &k.footing
		rows = append(rows, row(k.footingName(), len(k.places), f.ColumnLoad.Value, f.side, 1000*f.thickness, f.pressure, matWords(f.mesh), ratios[i]))
	}
	s.Table("Footing schedule", []string{"Type", "Number", "Pu, kN", "Side, m", "Thickness, mm", "Pressure, kN/m²", "Bottom bars, each way", "Ratio"}, rows)
	s.Heading("The governing footing: " + b.stacks[worst].footingName())
	b.checkPad(s.Part(""), b.stacks[worst])
	b.schedulePads(s)
	b.keepClear(s)
	b.stability(root, dead)
}

func (b *building) sizePad(s *design.Sheet, k *stack) {
	f := &k.footing
	f.Pad = members.Pad{Name: k.footingName(), Column: s.Ref("c_1"), ColumnLong: s.Ref("c_2"), Depth: s.Ref("D_f"), Factor: s.Ref("f")}
	var factored, service float64
	for _, p := range k.places {
		c, extra := b.columnAt(0, p), b.plinthLoad(p)+b.weights.column*s.Get("D_f")
		c.under(b.limitState, func(with *combination, at frame.Forces) { factored = max(factored, at.Axial+with.dead*extra) })
		for i := range b.inService {
			with := &b.inService[i]
			at := with.sizesOf(c.ends[0])
			f.Loads = append(f.Loads, members.SoilLoad{Name: with.name, Axial: design.Found(at.Axial + with.dead*extra),
				Moment: design.Found(at.My + at.Mz), Lateral: with.side != 0})
			if with.side == 0 {
				service = max(service, at.Axial+extra)
			}
		}
	}
	f.ColumnLoad = design.Found(factored)
	const widest, thickest = 12, 2000
	f.side = formula.Up(max(math.Sqrt(1.1*service/s.Get("q_a")), s.Get("c_2")/1000+0.7), 0.1)
	for f.thickness = 0.3; ; {
		f.side = s.First(f.side, 0.1, widest, func(side float64) {
			f.enter(s, side, 1000*f.thickness)
			f.Bear(s)
		})
		thickness := s.First(1000*f.thickness, 50, thickest, func(thickness float64) {
			part := s.Part("")
			f.enter(part, f.side, thickness)
			var pressure float64
			part.Try(func() { pressure = f.Bear(part).Value })
			b.reinforcePad(part, k, part.Value("pressure", "Pressure", "q", pressure, unit.KNPerM2))
		})
		if thickness <= 1000*f.thickness+1e-6 {
			break
		}
		f.thickness = thickness / 1000 // its weight may need a wider pad
	}
	f.top = f.thickness - s.Get("D_f")
}

func (f *footing) enter(s *design.Sheet, side, thickness float64) {
	f.Side, f.Thickness = s.Value("side", "Side of the pad", "B", side, unit.M), s.Value("depth", "Its thickness", "t", thickness, unit.MM)
}

func (b *building) checkPad(s *design.Sheet, k *stack) {
	f := &k.footing
	f.enter(s, f.side, math.Round(1000*f.thickness))
	s.Provide("Provide a pad {B} m square and {t} mm thick.")
	pressure := f.Bear(s)
	f.pressure = pressure.Value
	b.reinforcePad(s, k, pressure)
	s.Check("buried", "The pad lies below the plinth", "t <= 1000*D_f", unit.MM, "").Rule()
}

func (b *building) reinforcePad(s *design.Sheet, k *stack, pressure design.Figure) {
	k.footing.mesh = k.footing.Design(s, pressure)
	s.Value("dowel", "Diameter of the column's bars, all of which are dowels", "dia_c", k.lifts[0].Diameter, unit.MM)
	s.Check("dowels_anchored", "The dowels are anchored, with a bend and a foot of up to 20 diameters",
		"k_d*dia_c <= t - 90 + 8*dia_c + min(20*dia_c, (1000*B - c_2)/2)", unit.MM, "IS 456 34.4.2")
}

// schedulePads lists and measures each type of pad, with top bars if it needs them.
func (b *building) schedulePads(sheet *design.Sheet) {
	for _, k := range b.stacks {
		f, s := &k.footing, sheet.Part("footing_"+k.kind+".").Member("Footings "+k.footingName(), "F")
		count := s.Chosen("count", "Number of footings "+f.Name, "n", float64(len(k.places)), unit.None)
		f.Side, f.Thickness = s.Chosen("side", "Side of "+f.Name, "B", f.side, unit.M), s.Chosen("depth", "Thickness of "+f.Name, "t", math.Round(1000*f.thickness), unit.MM)
		f.PadDetail = f.Schedule(s, f.mesh, count)
		b.steel[0] += f.Mesh.Mass() + f.Top.Mass()
	}
}

// keepClear compares each pad with its neighbours, straight and diagonal.
func (b *building) keepClear(sheet *design.Sheet) {
	b.overlapping = map[place]bool{}
	var worst struct {
		pair       [2]place
		need, room float64
	}
	for _, p := range b.places {
		for _, q := range []place{p.moved(alongX, 1), p.moved(alongY, 1), {p[0] + 1, p[1] + 1}, {p[0] - 1, p[1] + 1}} {
			if q[alongX] < 0 || q[alongX] > len(b.bays[alongX]) || q[alongY] > len(b.bays[alongY]) {
				continue
			}
			need, room := (b.stackAt(p).footing.side+b.stackAt(q).footing.side)/2+0.05, 0.0
			for _, a := range axes {
				room = max(room, math.Abs(b.lines[a][p[a]]-b.lines[a][q[a]]))
			}
			if need > room+1e-9 {
				b.overlapping[p], b.overlapping[q] = true, true
			}
			if need*worst.room >= worst.need*room {
				worst.pair, worst.need, worst.room = [2]place{p, q}, need, room
			}
		}
	}
	s := sheet.Part("")
	s.Heading(fmt.Sprintf("The nearest pads: %s and %s", worst.pair[0], worst.pair[1]))
	s.Value("mean_side", "Mean of their sides, plus a gap of 50 mm", "B_m", worst.need, unit.M)
	s.Value("spacing", "Distance between their columns", "l", worst.room, unit.M)
	if !s.Check("clear", "The pads keep clear of one another", "B_m <= l", unit.M, "").OK {
		s.Warn(fmt.Sprintf("The pads of %d columns would touch: those of %s and %s need {B_m} m between their columns, and have {l} m. A combined footing or a raft "+
			"is needed under the columns that are ringed on the foundation plan. Their pads are scheduled and measured only as a guide.", len(b.overlapping), worst.pair[0], worst.pair[1]))
	}
}

func (b *building) stability(root *design.Sheet, dead float64) {
	root.Section("Stability of the whole")
	s := root.Part("stability").SizedBy()
	weight := s.Value("weight", "Dead load on the footings, without their own weight", "W_0", dead, unit.KN)
	for _, a := range axes {
		var quake, wind, lever float64
		for k := range b.heights {
			arm := b.levels[k+1] + s.Get("D_f")
			quake, wind = quake+b.quake[a][k]*arm, wind+b.wind[a][k]*arm
		}
		for _, p := range b.places {
			lever += (b.columnAt(0, p).ends[0][deadCase].Axial + b.plinthLoad(p)) * b.lines[a][p[a]] / dead
		}
		part := s.Part(a.String()).Bind("V_B", s.Ref("V_B"+a.String())).Bind("V_W", s.Ref("V_W"+a.String()))
		part.Heading("Along " + a.String())
		overturning := part.Value("moment", "Moment of the wind or the earthquake about the footings", "M_o", max(quake, wind), unit.KNm)
		part.Value("lever", "Lever of the dead load about the nearer outer line", "x_e", min(lever, b.length(a)-lever), unit.M)
		is456.Overturning(part, "overturning", "It does not overturn", overturning, part.Step("restoring", "Restoring moment", "M_r = W_0*x_e", unit.KNm))
		is456.Sliding(part, "sliding", "It does not slide", part.Step("force", "Greatest side force", "F = max(V_B, V_W)", unit.KN), weight)
	}
}
