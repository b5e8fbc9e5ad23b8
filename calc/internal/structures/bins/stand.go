package bins

import (
	"math"
	"slices"
	"strings"

	"structbook/calc/formula"
	"structbook/calc/internal/analysis/frame"
	"structbook/calc/internal/codes/is1893"
	"structbook/calc/internal/design"
	"structbook/calc/internal/members"
	"structbook/calc/internal/unit"
	"structbook/calc/record"
)

// Bin is what a stand carries. Heights are in m above the top of the hopper, which is the top of the stand's beam.
type Bin struct {
	Dead, Stored             design.Figure // kN
	DeadHeight, StoredHeight design.Figure // of their centres
	WindForce, WindHeight    design.Figure
	BeamDepth                design.Figure // mm
	Wall                     float64       // m that the columns run on above that beam, to a second like it; 0 if they end in it

	Columns     design.Figure
	Radius      design.Figure // of the ring of columns; or else
	Long, Short design.Figure // the sides of the rectangle of four
}

// Frame is a designed stand.
type Frame struct {
	Bin
	Column            members.ColumnDetail
	Brace, ShortBrace members.BeamDetail // the second is for the short sides of a rectangle
	Levels            []float64          // of the braces' centre lines, above the ground
	Top               float64            // the level of the beam's top

	// Factored, for the beam above and the foundation below.
	ColumnLoad, ColumnMoment design.Figure

	FullCoefficient, EmptyCoefficient design.Figure // A_h

	panels []float64
	foot   float64 // the level of the foundation's top
	column members.ColumnBars
	girder girderActions
	pad    members.PadDetail
	raft   raft
}

func (b *Bin) ring() bool { return b.Radius.Exists() }

const (
	tallestPanel = 4  // m
	braceCover   = 30 // mm, clear
	columnCover  = 40
)

// Size gives the column's size. A bin asks for it before it is designed, since its own weight depends on it.
func Size(s *design.Sheet, least float64) design.Figure { return s.Size("column_size", least, 50) }

// Design works the stand under gravity, wind and earthquake, and designs its columns and braces. The symbols that it
// leaves on the sheet are the foundation's loads.
func (b Bin) Design(s *design.Sheet) *Frame {
	f := &Frame{Bin: b}
	s.Bind("n", b.Columns).Bind("W_d", b.Dead).Bind("W_m", b.Stored).Bind("d_r", b.BeamDepth)
	s.Section("The stand, under wind and earthquake")
	f.layOut(s)
	f.sway(s)
	f.lateralLoads(s)
	if len(f.Levels) > 0 {
		s.Section("Braces")
		f.braces(s.Part("brace").Member("Braces", "B"))
	}
	s.Section("Columns")
	f.columns(s)
	return f
}

// layOut braces a tall stand at the outlet's level first, to keep the way under it clear.
func (f *Frame) layOut(s *design.Sheet) {
	f.Top = s.Step("stand.top", "Top of the hopper, above the ground", "z_t = h_o + h", unit.M).Value
	free, depth := s.Step("stand.free_height", "Free height of the columns", "H_f = z_t - d_r/1000", unit.M).Value, s.Get("D_f")
	if free < 0.3 {
		s.Refuse("outlet_clearance", "is {h_o} m, which leaves no height for columns under a beam {d_r} mm deep")
	}
	if f.ring() {
		s.Bind("r", f.Radius).Step("stand.bay", "Distance between columns", "l_b = 2*r*sin(180/n)", unit.M)
	} else {
		s.Bind("l_x", f.Long).Bind("l_b", f.Long).Bind("l_y", f.Short)
	}
	if bay := f.shortBay(s).Value; s.Get("c")/1000 > 0.6*bay {
		s.Refuse("column_size", "is {c} mm: columns of that size leave no room between them. Use a wider bin or a higher grade")
	}
	// Columns that are short without braces need none, and would only load them.
	if free > tallestPanel && 1.2*(free+depth)*1000/s.Get("c") >= 12 {
		depthOfBrace := s.Size("brace_depth", 300, 50).Value
		s.Size("brace_width", max(250, 50*math.Ceil(depthOfBrace/100)), 50)
		main := min(math.Round(20*(s.Get("h_o")+0.25))/20, free-1.2)
		below, above := math.Ceil((main-0.25)/tallestPanel), math.Ceil((free-main)/tallestPanel)
		for i := 1.0; i <= below; i++ {
			f.Levels = append(f.Levels, main*i/below)
		}
		for i := 1.0; i < above; i++ {
			f.Levels = append(f.Levels, main+(free-main)*i/above)
		}
	}
	foot := -depth
	for _, level := range f.Levels {
		f.panels, foot = append(f.panels, level-foot), level
	}
	f.panels = append(f.panels, free-foot)

	if len(f.Levels) == 0 {
		s.Step("stand.weight", "Weight of the columns", "W_c = n*gamma_c*(c/1000)^2*(H_f + D_f)", unit.KN)
		return
	}
	s.Value("stand.brace_levels", "Levels of braces, for panels of about 4 m at most above the ground", "n_b", float64(len(f.Levels)), unit.None)
	if f.ring() {
		s.Step("stand.brace_length", "Clear length of all the braces", "L_b = n_b*n*(l_b - c/1000)", unit.M)
	} else {
		s.Step("stand.brace_length", "Clear length of all the braces", "L_b = n_b*(2*(l_x + l_y) - 4*c/1000)", unit.M)
	}
	s.Step("stand.weight", "Weight of the columns and braces", "W_c = gamma_c*(n*c^2*(H_f + D_f) + b_b*d_b*L_b)/10^6", unit.KN)
}

// swaying is how a stand shares a side force.
type swaying struct {
	stiffness    float64 // of the whole, kN/m
	share        float64 // the greatest shear in a column, over the mean
	column, foot float64 // the greatest moments, for a mean shear of one
	brace        float64
}

// solveSway solves the substitute frame for the mean column. In a ring, the column whose two braces both lie near the
// plane of sway is held twice as stiffly, and draws more. A tenth is added
// for the joints that turn out of that plane; the tests set the result beside the space frame. A rectangle is solved both ways.
func solveSway(column, brace float64, panels []float64, columns, longBay, shortBay float64, ring bool) swaying {
	mean := frame.Substitute{Rigidity: column, Spring: 6 * brace / longBay, Panels: panels}
	stiff := frame.Substitute{Rigidity: column, Spring: 6 * brace / shortBay, Panels: panels}
	if ring && columns > 4 {
		stiff.Spring *= 2
	}
	a, b := mean.Solve(), stiff.Solve()
	if !ring {
		return swaying{columns / b.Sway, 1, max(a.Moment, b.Moment), max(a.Foot, b.Foot), max(mean.Spring*a.Turn, stiff.Spring*b.Turn)}
	}
	share := a.Sway / b.Sway
	if columns > 4 {
		share *= 1.1
	}
	return swaying{columns / a.Sway, share, max(a.Moment, share*b.Moment), max(a.Foot, share*b.Foot), min(share, 1.1) * mean.Spring * a.Turn}
}

func (f *Frame) sway(s *design.Sheet) {
	if len(f.Levels) == 0 {
		s.Say("The columns have no braces. They are fixed in the foundation and in the bin, and share a side force equally.")
		s.Step("column.length", "Their length, to the foundation's underside", "l_u = H_f + D_f", unit.M)
		s.Step("stand.stiffness", "Side stiffness of the stand", "K_s = n*12*E_c*(c^4/12)/(1000*l_u)^3", unit.KNPerM)
		s.Value("stand.shear_share", "Greatest column shear over the mean", "k_v", 1, unit.None)
		s.Step("stand.column_lever", "A column's moment over its shear, at each end", "a_c = l_u/2", unit.M).BindIn(s, "a_f")
		return
	}
	modulus := 1000 * s.Get("E_c")
	solved := solveSway(modulus*s.Eval("c^4/12/10^12"), modulus*s.Eval("b_b*d_b^3/12/10^12"), f.panels, f.Columns.Value, s.Get("l_b"), f.shortBay(s).Value, f.ring())
	if s.Recording() {
		panels := make([]string, len(f.panels))
		for i, panel := range f.panels {
			panels[i] = design.Num(panel).String() + " m"
		}
		s.Say("The columns are fixed in the foundation and in the bin. From the foundation's underside up, their panels are " + strings.Join(panels, ", ") +
			". The stand is solved by slope-deflection as a substitute frame: one column with the braces that hold it, whose end moments balance its shear in every panel.")
	}
	s.Value("stand.stiffness", "Side stiffness of the stand", "K_s", solved.stiffness, unit.KNPerM)
	s.Value("stand.shear_share", "Greatest column shear over the mean", "k_v", solved.share, unit.None)
	s.Value("stand.column_lever", "Greatest column moment over the mean shear", "a_c", solved.column, unit.M)
	s.Value("stand.foot_lever", "The same at the foot", "a_f", solved.foot, unit.M)
	s.Value("stand.brace_lever", "Brace moment over the mean shear", "a_b", solved.brace, unit.M)
}

func (f *Frame) lateralLoads(s *design.Sheet) {
	s.Heading("Wind")
	s.Bind("F_b", f.WindForce).Bind("y_w", f.WindHeight).Bind("y_d", f.DeadHeight).Bind("y_m", f.StoredHeight)
	if len(f.Levels) == 0 {
		s.Step("wind.stand_force", "On the columns, none sheltered", "F_c = 2*p_w*n*c/1000*H_f", unit.KN).Cite("IS 875-3 Table 29")
	} else {
		s.Step("wind.stand_force", "On the columns and braces, none sheltered", "F_c = 2*p_w*(n*c*H_f + L_b/2*d_b)/1000", unit.KN).Cite("IS 875-3 Table 29")
	}
	s.Step("wind.force", "Wind force", "F_w = F_b + F_c", unit.KN)
	s.Step("wind.moment", "Its moment about the foundation's underside", "M_w = F_b*(D_f + z_t + y_w) + F_c*(D_f + H_f/2)", unit.KNm)
	s.Check("stand.wind_sway", "Sway in the wind", "1000*F_w/K_s <= 1000*(D_f + z_t)/500", unit.MM, "IS 456 20.5").Grow("column_size")

	s.Heading("Earthquake, bin full")
	full := s.Part("quake_full")
	full.Step("weight", "Seismic weight, with all the contents", "W_e = W_d + W_m + W_c/3", unit.KN)
	f.FullCoefficient = quake(full, "M_e = A_h*(W_e*(D_f + z_t) + W_d*y_d + W_m*y_m)")
	s.Heading("Earthquake, bin empty")
	empty := s.Part("quake_empty")
	empty.Step("weight", "Seismic weight", "W_e = W_d + W_c/3", unit.KN)
	f.EmptyCoefficient = quake(empty, "M_e = A_h*(W_e*(D_f + z_t) + W_d*y_d)")

	s.Heading("The worse of wind and earthquake, which never act together")
	full.Step("lateral.force_full", "Side force, full", "F_1 = max(F_w, F_e)", unit.KN).BindIn(s, "F_1")
	full.Step("lateral.moment_full", "Overturning moment, full", "M_1 = max(M_w, M_e)", unit.KNm).BindIn(s, "M_1")
	empty.Step("lateral.force_empty", "Side force, empty", "F_0 = max(F_w, F_e)", unit.KN).BindIn(s, "F_0")
	empty.Step("lateral.moment_empty", "Overturning moment, empty", "M_0 = max(M_w, M_e)", unit.KNm).BindIn(s, "M_0")
	if is1893.SevereZone(s) && s.Get("R") > 3 {
		s.Warn("A response reduction over 3 is high for a bin on columns, which has little redundancy.")
	}
}

func quake(s *design.Sheet, moment string) design.Figure {
	coefficient := is1893.Coefficient(s, s.Step("period", "Period", "T = 2*pi*sqrt(W_e/(9.81*K_s))", unit.S))
	s.Step("base_shear", "Base shear", "F_e = A_h*W_e", unit.KN).Cite("IS 1893-1 7.6.1")
	s.Step("moment", "Its moment about the foundation's underside", moment, unit.KNm)
	return coefficient
}

// ductile reports whether IS 13920 applies: by the zone, or because the R that is claimed needs it.
func ductile(s *design.Sheet) bool { return is1893.SevereZone(s) || s.Get("R") > 2.5 }

func (f *Frame) columns(root *design.Sheet) {
	s := root.Part("column").Member("Columns", "C").SizedBy("column_size").BarsFrom("column_bar_diameter")
	share := func(id, label, text, forceUnit, symbol string) {
		s.Step(id, label, text, forceUnit).BindIn(root, symbol)
	}
	share("load_full", "Load on one column, full", "P_1 = (W_d + W_m + W_c)/n", unit.KN, "P_1")
	share("load_empty", "Load on one column, empty", "P_0 = (W_d + W_c)/n", unit.KN, "P_0")
	if f.ring() {
		s.Step("overturning_lever", "Overturning moment over the greatest push", "a_o = n*r/2", unit.M)
	} else {
		s.Step("overturning_lever", "Overturning moment over the greatest push, in any direction", "a_o = 2*l_x*l_y/sqrt(l_x^2 + l_y^2)", unit.M)
	}
	share("push_full", "Push or pull from overturning, full", "N_1 = (M_1 - F_1*a_f/k_v)/a_o", unit.KN, "N_1")
	share("push_empty", "Push or pull from overturning, empty", "N_0 = (M_0 - F_0*a_f/k_v)/a_o", unit.KN, "N_0")

	s.Say("Each side load acts with 30 % of itself at right angles, which covers every direction. The contents count as dead load.")
	mx := s.Step("moment_full", "Factored moment, full", "M_x = f*F_1/n*a_c", unit.KNm)
	my := s.Step("cross_moment_full", "At right angles to it", "M_y = 0.3*M_x", unit.KNm)
	f.ColumnMoment = mx
	f.ColumnLoad = s.Step("greatest_load", "Greatest factored load", "P_u = f*(P_1 + N_1)", unit.KN)
	empty := s.Part("")
	loads := []members.ColumnLoad{
		{Name: "full with wind or earthquake", P: f.ColumnLoad, Mx: mx, My: my, Seismic: true},
		{Name: "full, on the side that lifts", P: s.Step("least_load_full", "Least factored load, full", "P_u = 0.9*P_1 - f*N_1", unit.KN), Mx: mx, My: my, Seismic: true},
		{Name: "empty, on the side that lifts", P: empty.Step("least_load_empty", "Least factored load, empty", "P_u = 0.9*P_0 - f*N_0", unit.KN), Seismic: true,
			Mx: empty.Step("moment_empty", "Factored moment, empty", "M_x = f*F_0/n*a_c", unit.KNm),
			My: empty.Step("cross_moment_empty", "At right angles to it", "M_y = 0.3*M_x", unit.KNm)},
	}
	column := members.Column{SizeX: s.Ref("c"), SizeY: s.Ref("c"), LengthFactor: 1.2, Cover: columnCover, MostSteel: 3, Loads: loads, Ductile: ductile(s),
		Shear: s.Step("shear", "Factored shear", "V_a = f*k_v*F_1/n", unit.KN)}
	if len(f.Levels) == 0 {
		column.Height = s.Ref("l_u")
	} else {
		column.Height, column.LengthFactor = s.Value("length", "Longest panel", "l_u", slices.Max(f.panels), unit.M), 1.5
		if column.Ductile {
			column.JointX, column.Shear = f.joint(s.Part("joint")) // the column is square, so one axis serves both
		}
	}
	s.Heading("Bars and ties")
	f.column = column.Design(s)
}

// joint checks where the braces meet a column, and gives the moment and the shear that they ask of it when they yield.
func (f *Frame) joint(s *design.Sheet) (moment, shear design.Figure) {
	s.Heading("Joints with the braces")
	storey := math.Inf(1)
	for i := range f.Levels {
		storey = min(storey, (f.panels[i]+f.panels[i+1])/2)
	}
	s.Value("storey", "Least mean of the two panels at a joint", "h_s", storey, unit.M)
	rules := members.JointRules{Moment: "M_sum = 2*M_b*cos(180/n)", Steel: "A_sum = 2*A_b*cos(180/n)"}
	if f.Columns.Value == 4 { // a corner column has one brace in each of its planes
		rules = members.JointRules{Moment: "M_sum = M_b", Steel: "A_sum = A_b"}
	}
	return members.BracedJoint(s.Bind("M_b", f.Brace.Hog).Bind("A_b", f.Brace.Top.Area), rules, s.Ref("c"))
}

func (f *Frame) braces(s *design.Sheet) {
	moment := s.Step("moment", "Moment from sway and its own weight", "M_b = f*(F_1/n*a_b + gamma_c*b_b*d_b/10^6*l_b^2/12)", unit.KNm)
	clear := s.Bind("l_s", f.shortBay(s)).Step("clear_span", "Shortest clear span", "l_c = l_s - c/1000", unit.M)
	// A deeper brace draws more moment. Past a quarter of its span (IS 13920 6.1), stiffer columns are the cure.
	if s.SizedBy("brace_depth"); s.Get("d_b")+50 > 250*clear.Value && !s.Given("column_size") {
		s.SizedBy("column_size")
	}
	gravity := s.Step("own_shear", "Shear from its own weight", "V_g = f*gamma_c*b_b*d_b/10^6*l_b/2", unit.KN)
	bars := members.Beam{Width: s.Ref("b_b"), Depth: s.Ref("d_b"), Cover: braceCover, Hogging: moment, Reversible: true, MostStress: 4.5,
		Shear:   s.Step("shear", "Shear", "V_u = V_g + 2*M_b/l_s", unit.KN),
		Ductile: ductile(s), ClearSpan: clear, GravityShear: gravity, LargestBar: max(12, s.Get("c")/20)}.Design(s)
	run := members.Run{Beams: len(f.Levels) * int(f.Columns.Value), Span: s.Get("l_b"), Support: 2 * (f.reach(s, bars).Value + braceCover) / 1000}
	if !f.ring() && f.Short.Value != f.Long.Value {
		run.Beams /= 2
		f.ShortBrace = bars.Schedule(s, members.Run{Beams: run.Beams, Span: f.Short.Value, Support: run.Support})
	}
	f.Brace = bars.Schedule(s, run)
	s.Measure(record.Concrete, "Braces", "V_c = L_b*b_b*d_b/10^6")
	s.Measure(record.Formwork, "Soffits and sides of the braces", "A_f = L_b*(b_b + 2*d_b)/1000")
}

// reach gives how far a brace's outer bars can run past a column's centre before they meet its ties, which are taken as
// 12 mm. In a ring of over four, the column faces the centre and the brace enters it askew.
func (f *Frame) reach(s *design.Sheet, brace members.BeamBars) design.Figure {
	inside := s.Get("c")/2 - columnCover - 12
	reach := inside
	if n := f.Columns.Value; n > 4 {
		offset := brace.Width.Value/2 - braceCover - brace.Links.Diameter.Value
		sin, cos := math.Sincos(math.Pi / n)
		reach = min((inside-offset*sin)/cos, (inside-offset*cos)/sin)
	}
	return s.Value("reach", "The bars run past the column's centre, as far as its ties, by", "l_a", formula.Down(max(reach, 0), 5), unit.MM)
}

func (f *Frame) shortBay(s *design.Sheet) design.Figure {
	if f.ring() {
		return s.Ref("l_b")
	}
	return f.Short
}
