package members

import (
	"math"
	"slices"

	"structbook/calc/internal/analysis/frame"
	"structbook/calc/internal/codes/is1893"
	"structbook/calc/internal/codes/is456"
	"structbook/calc/internal/design"
	"structbook/calc/internal/unit"
)

// StagingHeight declares `staging_height`, H_s.
func StagingHeight(meaning string) design.Input {
	return design.Number("staging_height", "Staging height", "H_s", unit.M, 4, 40).Like("12").Explain(meaning)
}

// StagingConcrete declares `staging_concrete`; see StagingGrade.
func StagingConcrete() design.Input {
	return is456.Grade("staging_concrete", "Concrete grade of the staging and foundation", "f_cs", "M25")
}

// StagingGrade gives a sheet whose concrete is `staging_concrete`, for the staging and the foundation.
func StagingGrade(sheet *design.Sheet) *design.Sheet {
	s := sheet.Part("").Bind("f_ck", sheet.Input("staging_concrete"))
	is456.LimitState(s, "staging_material.")
	return s
}

// StagingInputs declares what every staging reads, apart from is1893.Site and is1893.Factors: d_c, d_b, b_b, C_b and
// the bars. The words are the least depth and width that SizeStaging is given.
func StagingInputs(leastDepth, leastWidth string) []design.Input {
	return []design.Input{
		design.Number("column_diameter", "Column diameter", "d_c", unit.MM, 200, 2000).OrSized("from 400 in steps of 50, until it passes with 3 % of steel"),
		design.Number("brace_depth", "Brace depth", "d_b", unit.MM, 200, 1500).OrSized("from " + leastDepth + " in steps of 50, until it passes"),
		design.Number("brace_width", "Brace width", "b_b", unit.MM, 150, 1000).OrSized("half the depth, and at least " + leastWidth),
		design.Number("brace_force_coefficient", "Wind force coefficient of the braces", "C_b", unit.None, 1, 4).Or(2).
			Explain("on one diameter of braces; it covers all of them"),
		design.BarDiameter("column", "Column"), design.BarDiameter("brace", "Brace"),
	}
}

// BraceHeights declares `brace_heights`, which a Staging reads unless it is given its Levels.
func BraceHeights(datum string) design.Input {
	return design.List("brace_heights", "Brace heights", unit.M, 0.5, 50).OrSized("the fewest equal panels of 4 m or less; at least two").
		Explain("centre lines, above " + datum)
}

// SizeStaging gives d_c, d_b and b_b their values. Call it before the container, whose girder must cover the columns.
func SizeStaging(s *design.Sheet, leastDepth, leastWidth float64) {
	s.Size("column_diameter", 400, 50)
	depth := s.Size("brace_depth", leastDepth, 50).Value
	s.Size("brace_width", max(leastWidth, 50*math.Ceil(depth/100)), 50)
}

// Staging is a ring of braced round columns under a tank. Levels are in m above z = 0, where the columns are fixed.
// Loads are unfactored, in kN. Every figure must be on the sheet.
type Staging struct {
	Columns, Radius    design.Figure // of the ring
	Ground, Top, Floor design.Figure // the levels of the ground, the column tops and the liquid's floor
	Footing            design.Figure // m from z = 0 down to the foundation's underside
	Levels             []float64     // of the braces; nil to read `brace_heights`

	Foot, Head         float64 // m of the centre line that lie inside the foundation, and inside the container
	IntoFoot, IntoHead float64 // m that the bars go past those two faces

	Empty, Water, Imposed design.Figure
	EmptyHeight           design.Figure // of the empty container's centre of mass, above Floor
	Liquid                is1893.Liquid

	WindPressure        design.Figure // see is875.Pressure
	WindArea, WindLevel design.Figure // of the container: m2 with its force coefficient, and the level of its centre
	RoundCoefficient    design.Figure // of the columns; 0.7 if there is none

	Stair  *StagingStair // may be nil
	Spokes *Spokes       // may be nil
}

// StagingStair is a stair that the columns carry.
type StagingStair struct {
	Dead, Imposed design.Figure // kN, all of it
	WindArea      design.Figure // m2, with its force coefficient
	LandingMoment design.Figure // kN.m on one column, unfactored; may be none
}

// Spokes adds a centre column, with a brace to each outer column at every level and a floor beam at the top.
type Spokes struct {
	Width, Depth         float64 // of a floor beam, in m
	Dead, Water, Imposed SpokeLoad
}

// SpokeLoad is the part of a container's load that does not go straight to the outer columns.
type SpokeLoad struct {
	Even, Peak float64 // kN/m on each floor beam: all along it, and a triangle with this at mid-span
	Centre     float64 // kN on the centre column
}

// Stand is a designed Staging.
type Stand struct {
	Staging
	Weight          design.Figure // of the columns and braces: staging.weight
	Masses          is1893.Masses
	FullCoefficient design.Figure // A_h of the impulsive mass

	// The worse of wind and earthquake, unfactored. The moments are about the foundation's underside.
	FullShear, FullMoment, EmptyShear, EmptyMoment design.Figure

	// The greatest moment from wind or earthquake at the top of a column, unfactored and with P-Δ.
	HeadMoment, CentreHeadMoment design.Figure

	FloorBeam FloorBeamActions // with Spokes
	Bases     []StagingBase

	Column, CentreColumn ColumnDetail
	Brace, InnerBrace    BeamDetail

	model    *stagingModel
	gravity  [3]stagingCase // dead, water, imposed
	lateral  []stagingCase
	combined []combination
	panels   []float64 // between centre lines
}

// FloorBeamActions are unfactored, under dead load, water and imposed load.
type FloorBeamActions struct {
	Centre, Span, Outer, Shear design.Figure
	Rim                        float64 // kN that go straight to the outer columns
}

// StagingBase is what the foundation exerts on the columns in one factored combination, with P-Δ. The first column
// is on the x axis, and a centre column comes last.
type StagingBase struct {
	Name      string
	Reactions []frame.Six
}

// Design analyses the frame, and designs, schedules and measures the columns and braces, in sections of their own.
// The sheet must have gamma_c and the constants of is456.LimitState for the staging's concrete. Stand.Details adds
// the drawings of the bars.
func (g Staging) Design(sheet *design.Sheet) *Stand {
	f := &Stand{Staging: g}
	s := sheet.Part("").Bind("n", g.Columns).Bind("r", g.Radius).Bind("z_g", g.Ground).Bind("z_t", g.Top).Bind("z_f", g.Floor).
		Bind("W_e", g.Empty).Bind("W_w", g.Water).Bind("W_l", g.Imposed).Bind("z_e", g.EmptyHeight)
	s.Section("Staging: the frame")
	f.layOut(s)
	f.stiffness(s)
	s.Section("Wind and earthquake")
	f.wind(s)
	f.earthquake(s)
	f.overturning(s)
	s.Section("Staging: member forces")
	f.solveGravity(s)
	f.combine(s)
	f.report(s)
	s.Section("Braces")
	f.braces(s)
	f.columns(s)
	return f
}

const tallestPanel = 4 // m

func (f *Stand) layOut(s *design.Sheet) {
	top := f.Top.Value
	if top-f.Head-f.Ground.Value < 1 {
		s.Refuse("staging_height", "is {staging_height} m, which leaves under 1 m of column between the ground and the container")
	}
	key := "brace_depth"
	if f.Levels == nil {
		count := max(2, math.Ceil(top/tallestPanel-1e-9))
		for i := 1.0; i < count; i++ {
			f.Levels = append(f.Levels, math.Round(20*top*i/count)/20)
		}
		if f.Levels = s.SettleList("brace_heights", f.Levels); s.Given("brace_heights") {
			key = "brace_heights"
		}
	}
	below := 0.0
	for _, level := range append(slices.Clone(f.Levels), top) {
		f.panels, below = append(f.panels, level-below), level
	}
	if slices.Min(f.clearPanels(s)) < 0.3 {
		s.Refuse(key, "leaves under 0.3 m of column clear in a panel: the braces, {d_b} mm deep, must rise in order to below the column tops at {z_t} m")
	}
	shortest := s.Step("staging.bay", "Distance between columns", "l_b = 2*r*sin(180/n)", unit.M).Value
	if f.Spokes != nil {
		shortest = min(shortest, f.Radius.Value)
	}
	if s.Get("d_c")/1000 > 0.7*shortest {
		s.Refuse("column_diameter", "is {d_c} mm: columns of that size leave no room between them. Use a wider staging or a higher grade")
	}
	s.Value("staging.brace_levels", "Levels of braces", "n_b", float64(len(f.Levels)), unit.None)
	weight := "W_s = gamma_c*n*(pi*d_c^2/4*z_t + n_b*b_b*d_b*l_b)/10^6"
	if f.Spokes != nil {
		weight = "W_s = gamma_c*((n + 1)*pi*d_c^2/4*z_t + n*n_b*b_b*d_b*(l_b + r))/10^6"
	}
	f.Weight = s.Step("staging.weight", "Weight of the columns and braces, on centre lines", weight, unit.KN)
	s.Step("staging.mass_level", "Level of the empty container's centre of mass", "z_c = z_f + z_e", unit.M)
}

// clearPanels gives the heights of column between the faces of the braces.
func (f *Stand) clearPanels(s *design.Sheet) []float64 {
	heights := f.builtPanels()
	for i := range len(heights) - 1 {
		heights[i] -= s.Get("d_b") / 2000
		heights[i+1] -= s.Get("d_b") / 2000
	}
	return heights
}

// builtPanels gives the panels from the top of the foundation to the underside of the container.
func (f *Stand) builtPanels() []float64 {
	heights := slices.Clone(f.panels)
	heights[0] -= f.Foot
	heights[len(heights)-1] -= f.Head
	return heights
}

func ductileStaging(s *design.Sheet) bool {
	return is1893.SevereZone(s) || s.Input("response_reduction").Value > 1.8
}
