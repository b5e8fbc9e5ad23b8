package bins

import (
	"math"

	"structbook/calc/formula"
	"structbook/calc/internal/codes/is456"
	"structbook/calc/internal/design"
	"structbook/calc/internal/members"
	"structbook/calc/internal/unit"
	"structbook/calc/record"
)

// RaftInputs declares the raft that a ring of columns stands on when its pads would overlap.
func RaftInputs() []design.Input {
	return []design.Input{
		design.Choice("foundation", "Foundation", "pads", "raft").OrSized("pads, unless they would overlap"),
		design.Number("raft_diameter", "Raft diameter", "D_o", unit.M, 1, 60).OrSized("in steps of 0.2, until the soil passes").Explain("outside; the ring is centred on the columns"),
		design.Number("raft_girder_width", "Raft girder width", "b_g", unit.MM, 200, 4000).OrSized("the column and 200"),
		design.Number("raft_girder_depth", "Raft girder depth", "d_g", unit.MM, 250, 6000).OrSized("from the raft's thickness and 150, in steps of 50"),
	}
}

// girderActions are those of a ring on the columns, under gravity and overturning.
type girderActions struct {
	members.RingActions
	faceShear design.Figure
}

type raft struct {
	slab   members.RaftDetail
	girder members.BeamDetail
}

// Found designs the foundation, and then lists and measures the columns, whose length it settles.
func (f *Frame) Found(root *design.Sheet) {
	root.Section("Foundation")
	var top design.Figure
	if f.ring() && root.SettleChoice("foundation", f.suitable(root)) == "raft" {
		top = f.onRaft(root)
	} else {
		top = f.onPads(root)
	}
	s := root.Part("column").Member("Columns", "C").Bind("t_0", top)
	if top.Value/1000 > s.Get("D_f") {
		s.Warn("The foundation is thicker than it is deep, and stands above the ground.")
	}
	panels := append(make([]float64, 0, len(f.panels)+1), f.panels...)
	if panels[0] -= top.Value / 1000; panels[0] < 0.3 {
		s.Refuse("foundation_depth", "is {D_f} m, and the foundation needs {t_0} mm of that: found it deeper")
	}
	rise := members.Rise{Columns: int(f.Columns.Value), Panels: panels, IntoFoot: members.Embedment(top.Value), IntoHead: f.BeamDepth.Value/1000 - 0.05}
	if f.Wall > 0 {
		rise.Joint = f.BeamDepth.Value / 1000
		rise.Panels[len(panels)-1] += rise.Joint / 2
		rise.Panels = append(rise.Panels, rise.Joint/2+f.Wall)
	}
	if len(f.Levels) > 0 {
		rise.Joint = s.Get("d_b") / 1000
	}
	s.Heading("Laps of the columns' bars, from the foundation up")
	f.Column = f.column.Schedule(s, rise)
	f.foot = top.Value/1000 - s.Get("D_f")
	s.Measure(record.Concrete, "Columns", "V_c = n*(c/1000)^2*(H_f + D_f - t_0/1000)")
	s.Measure(record.Formwork, "Sides of the columns", "A_f = n*4*c/1000*(H_f + D_f - t_0/1000)")
}

// suitable picks pads if the least that the soil allows keep clear of one another.
func (f *Frame) suitable(s *design.Sheet) string {
	switch {
	case s.Given("raft_diameter"):
		return "raft"
	case s.Given("footing_size"):
		return "pads"
	}
	clear := false
	s.Try(func() {
		part := s.Part("")
		pad := f.padLoads(part)
		pad.Thickness = part.Value("", "", "t_f", max(600, 1.5*s.Get("c")), unit.MM)
		side := part.First(f.firstSide(part), 0.1, 12, func(side float64) {
			pad.Side = part.Value("", "", "B_f", side, unit.M)
			pad.Bear(part)
		})
		part.Value("", "", "B_f", side+0.1, unit.M)
		clear = f.padsClear(part).OK
	})
	if clear {
		return "pads"
	}
	return "raft"
}

// firstSide gives a side below which no pad can pass, to start from.
func (f *Frame) firstSide(s *design.Sheet) float64 {
	side := formula.Down(max(s.Eval("sqrt(P_1/q_a)"), s.Get("c")/1000+0.6), 0.1)
	load, moment, allowed := s.Eval("P_1 + N_1"), s.Eval("1.3*F_1/n*a_f"), 1.25*s.Get("q_a")
	for side < 12 && (load+6*moment/side)/(side*side) > allowed {
		side += 0.1
	}
	return side
}

func (f *Frame) padLoads(s *design.Sheet) members.Pad {
	full := s.Step("moment_full", "Moments at the foot about both axes, full", "M_f = 1.3*F_1/n*a_f", unit.KNm)
	loads := []members.SoilLoad{
		{Name: "the bin full", Axial: s.Ref("P_1")},
		{Name: "full with wind or earthquake", Axial: s.Step("load_greatest", "Greatest load", "P_max = P_1 + N_1", unit.KN), Moment: full, Lateral: true},
		{Name: "full, on the side that lifts", Axial: s.Step("load_least_full", "Least load, full", "P_min = P_1 - N_1", unit.KN), Moment: full, Lateral: true},
		{Name: "empty, on the side that lifts", Axial: s.Step("load_least_empty", "Least load, empty", "P_min = P_0 - N_0", unit.KN), Lateral: true,
			Moment: s.Step("moment_empty", "Moments at the foot about both axes, empty", "M_f = 1.3*F_0/n*a_f", unit.KNm)},
	}
	return members.Pad{Column: s.Ref("c"), Depth: s.Ref("D_f"), Factor: s.Ref("f"), ColumnLoad: f.ColumnLoad, Loads: loads}
}

func (f *Frame) padsClear(s *design.Sheet) design.Verdict {
	if f.Columns.Value > 4 {
		return s.Check("clear", "The pads keep clear of one another", "B_f <= (2*r - B_f)*tan(180/n)", unit.M, "").Grow()
	}
	return s.Part("").Bind("l_s", f.shortBay(s)).Check("clear", "The pads keep clear of one another", "B_f <= l_s", unit.M, "").Grow()
}

func (f *Frame) onPads(root *design.Sheet) (thickness design.Figure) {
	s := root.Part("footing").Member("Footings", "F").BarsFrom("footing_bar_diameter")
	s.Say("Each column stands on a square pad. The loads on the soil are unfactored, and the moments about the two axes are added.")
	pad, first := f.padLoads(s), f.firstSide(s)
	s.Fit(func() {
		pad.Thickness = s.Size("footing_thickness", 300, 50)
		var pressure design.Figure
		s.Fit(func() {
			pad.Side = s.Size("footing_size", first, 0.1)
			pressure = pad.Bear(s.Part("").SizedBy("footing_size"))
		})
		if pad.Side.Value < s.Get("c")/1000+0.15 {
			s.Refuse("footing_size", "is {B_f} m; a pad must be wider than its column of {c} mm")
		}
		s.Heading("Bending and shear of a pad")
		mesh := pad.Design(s.SizedBy("footing_thickness"), pressure)
		f.startersFit(s.Part("").SizedBy("footing_thickness"), pad.Thickness, s.Step("reach", "From the column's centre to the edge", "x_f = B_f/2", unit.M))
		f.pad = pad.Schedule(s.Part("").SizedBy("footing_thickness"), mesh, f.Columns)
		s.Heading("Layout and stability")
		if !f.padsClear(s).OK {
			s.Warn("The pads would overlap: this bin needs a combined footing or a raft.")
		}
		edge := "x_e = l_y/2"
		if f.ring() {
			edge = "x_e = r*cos(180/n)"
		}
		stability(root.Part(""), s.Step("tipping_edge", "From the centre to the line of the leeward pads", edge, unit.M),
			s.Step("weight", "Weight of the pads and their fill", "W_f = n*B_f^2*(18*D_f + (gamma_c - 18)*t_f/1000)", unit.KN), "footing_size")
	})
	return pad.Thickness
}

func (f *Frame) onRaft(root *design.Sheet) (depth design.Figure) {
	s := root.Part("raft").Member("Raft", "F").BarsFrom("footing_bar_diameter")
	s.Say("The columns stand on a ring girder, on a raft that is centred under it.")
	total := s.Step("load", "Load on the raft, full", "P_t = n*P_1", unit.KN)
	loads := []members.SoilLoad{
		{Name: "the bin full", Axial: total},
		{Name: "full with wind or earthquake", Axial: total, Moment: s.Ref("M_1"), Lateral: true},
		{Name: "empty with wind or earthquake", Axial: s.Step("load_empty", "Load on the raft, empty", "P_e = n*P_0", unit.KN), Moment: s.Ref("M_0"), Lateral: true},
	}
	s.Fit(func() {
		width := s.Size("raft_girder_width", s.Get("c")+200, 50)
		var slab members.RoundRaft
		s.Fit(func() { slab = f.raftSlab(s, width, loads) }) // first, or the girder would grow to suit a slab that is still too thin

		s.Heading("Ring girder")
		girder := s.Part("raft_girder.").Member("Raft girder", "G").SizedBy("raft_girder_depth")
		girder.Say("It is the ring beam upside down, with the moments $M_sup$ and $M_mid$, the torsion $T_r$ and the shear $V_f$ that were worked there. " +
			"A column that sways towards the centre is held by the slab.")
		girder.Bind("dia_f", f.raft.slab.Bottom.Diameter).Bind("dia_t", f.raft.slab.Bottom.Diameter)
		if rings := f.raft.slab.Rings.Diameter; rings.Exists() {
			girder.Bind("dia_t", rings)
		}
		caged := girder.Step("working_depth", "Depth that is counted: its cage stands on the slab's two bottom layers", "d_e = d_g - up(dia_f + dia_t, 10)", unit.MM)
		f.raft.girder = f.ringGirder(girder, width, caged, members.FootingCover, true)
		f.startersFit(girder, slab.RibDepth, girder.Step("reach", "From a column's centre to the raft's edge", "x_f = D_o/2 - r", unit.M))
		girder.Measure(record.Concrete, "Girder above the raft", "V_c = 2*pi*r*b_g*(d_g - t_f)/10^6")
		girder.Measure(record.Formwork, "Sides of the girder", "A_f = 4*pi*r*(d_g - t_f)/1000")
		s.Heading("Stability")
		stability(root.Part(""), s.Step("tipping_edge", "From the centre to the raft's edge", "x_e = D_o/2", unit.M),
			s.Step("weight", "Weight of the raft and its fill", "W_f = pi*(D_o^2 - D_i^2)/4*(18*D_f + (gamma_c - 18)*t_f/1000)", unit.KN), "raft_diameter")
		depth = slab.RibDepth
	})
	return depth
}

// raftSlab sizes the raft on the soil, and designs its slab.
func (f *Frame) raftSlab(s *design.Sheet, width design.Figure, loads []members.SoilLoad) members.RoundRaft {
	least := 2*f.Radius.Value + width.Value/1000
	slab := members.RoundRaft{Circle: f.Radius, RibWidth: width, Depth: s.Ref("D_f")}
	soil := s.Part("").SizedBy("raft_diameter")
	s.Fit(func() {
		slab.Outer = s.Size("raft_diameter", formula.Up(max(least+0.6, s.Eval("2*sqrt(P_t/(pi*q_a))")), 0.2), 0.2)
		slab.Thickness = s.Size("footing_thickness", 300, 50)
		slab.RibDepth = s.Size("raft_girder_depth", max(500, slab.Thickness.Value+150), 50)
		switch {
		case slab.Outer.Value < least+0.1:
			s.Refuse("raft_diameter", "is {D_o} m; the raft must reach beyond its girder")
		case slab.RibDepth.Value < slab.Thickness.Value:
			s.Refuse("raft_girder_depth", "is {d_g} mm; it includes the raft, which is {t_f} mm thick")
		}
		slab.Inner = s.Step("inner_diameter", "Inside diameter; a small hole is filled", "D_i = if(4*r - D_o >= 0.4*D_o, 4*r - D_o, 0)", unit.M)
		slab.Bear(soil, loads)
	})
	s.Heading("Slab")
	bars := slab.Design(s.Part("").SizedBy("footing_thickness"),
		soil.Step("design_pressure", "Factored even pressure, full", "q_u = f*P_t/A", unit.KNPerM2),
		soil.Step("tilt_pressure", "Factored pressure from overturning, at the edge", "Delta_u = f*max(M_1, M_0)/Z_f", unit.KNPerM2))
	f.raft.slab = bars.Schedule(s)
	return slab
}

// startersFit checks that a foundation of a depth in mm, with its edge at a reach in m, has room to anchor the column's bars.
func (f *Frame) startersFit(sheet *design.Sheet, depth, reach design.Figure) {
	s := sheet.Part("").Bind("t_0", depth).Bind("x_f", reach)
	s.Value("starter_size", "Diameter of the column's starters", "dia_c", f.column.Diameter, unit.MM)
	s.Check("starters_anchored", "The starters are anchored, with a bend and a foot", "k_d*dia_c <= t_0 - 90 + 8*dia_c + 1000*x_f - c/2", unit.MM, "IS 456 26.2.2.1")
}

// ringActions works the ring beam's actions, as if every column had the greatest load. The raft's girder has the same.
func (f *Frame) ringActions(s *design.Sheet) {
	load := s.Bind("P_u", f.ColumnLoad).Step("design_load", "Factored load, as if every column had the greatest", "W_u = n*P_u", unit.KN)
	f.girder.RingActions = members.RingBeamActions(s, load, f.Radius, f.Columns)
	f.girder.faceShear = f.girder.FaceShear(s, f.Radius, f.Columns, s.Ref("c"))
}

// ringGirder designs the ring beam on the columns, or the girder upside down under them.
func (f *Frame) ringGirder(sheet *design.Sheet, width, depth design.Figure, cover float64, upsideDown bool) members.BeamDetail {
	s := sheet.Part("").Bind("M_sup", f.girder.Support).Bind("M_mid", f.girder.Span).Bind("T_r", f.girder.Torsion).Bind("M_c", f.ColumnMoment)
	beam := members.Beam{Width: width, Depth: depth, Cover: cover, Torsion: f.girder.Torsion, Shear: f.girder.faceShear,
		Hogging: s.Step("moment_with_sway", "Moment at a column, with half of the column's greatest", "M_h = M_sup + M_c/2", unit.KNm),
		Sagging: s.Step("moment_reversed", "Moment that stretches the other face", "M_s = max(M_mid, M_c/2)", unit.KNm)}
	stubs := members.Under
	if upsideDown {
		beam.Hogging, beam.Sagging, stubs = beam.Sagging, beam.Hogging, members.Over
	} else {
		s.Say("A column that sways towards the centre twists the ring. Half of its moment goes each way, and dies out at mid-span.")
		beam.Torsion = s.Step("torsion_with_sway", "Torsion, with that twist at the column's face", "T_u = T_r + M_c/2*(1 - n*c/(2000*pi*r))", unit.KNm)
	}
	return beam.Design(s).Schedule(s, members.Run{Beams: 1, Spans: int(f.Columns.Value), Span: 2 * math.Pi * f.Radius.Value / f.Columns.Value,
		Support: s.Get("c") / 1000, Ring: 2 * f.Radius.Value, Stubs: stubs})
}

// stability checks the whole against overturning, about an edge at a distance from its centre, and sliding.
func stability(root *design.Sheet, edge, foundation design.Figure, grow string) {
	s := root.Part("stability.").Bind("x_e", edge).Bind("W_f", foundation).SizedBy(grow)
	weight := s.Step("weight_empty", "Weight when empty, with the foundation and its fill", "W_0 = n*P_0 + W_f", unit.KN)
	is456.Overturning(s, "overturning_empty", "It does not overturn when empty", s.Ref("M_0"), s.Step("restoring_empty", "Restoring moment", "M_r = W_0*x_e", unit.KNm))
	is456.Sliding(s, "sliding_empty", "It does not slide when empty", s.Ref("F_0"), weight)
	weight = s.Step("weight_full", "Weight when full", "W_1 = n*P_1 + W_f", unit.KN)
	is456.Overturning(s, "overturning_full", "It does not overturn when full", s.Ref("M_1"), s.Step("restoring_full", "Restoring moment", "M_r = W_1*x_e", unit.KNm))
	is456.Sliding(s, "sliding_full", "It does not slide when full", s.Ref("F_1"), weight)
}
