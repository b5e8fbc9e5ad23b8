package members

import (
	"cmp"
	"math"
	"slices"

	"structbook/calc/formula"
	"structbook/calc/internal/analysis/shell"
	"structbook/calc/internal/codes/is3370"
	"structbook/calc/internal/codes/is456"
	"structbook/calc/internal/design"
	"structbook/calc/internal/draw"
	"structbook/calc/internal/unit"
	"structbook/calc/record"
)

// TankWall is a cylindrical wall full of water to its top. It reads gamma_w.
type TankWall struct {
	Diameter, Height design.Figure // m; the diameter is inside
	Thickness        design.Figure // mm, at the foot
	TopThickness     design.Figure // if the wall tapers, on its outer face
	Cover            design.Figure // mm, to the centre of the vertical bars
	Base             shell.Base
	Membrane         bool // choose the hoops for the full membrane tension, whatever the base

	QuakePressure design.Figure // kN/m2 that an earthquake adds, if anything
	JointMoment   design.Figure // kN.m/m: a base moment that replaces the fixed one, if the floor asks for more
	JointShear    design.Figure // kN/m: the base shear that goes with it
	Least         is3370.Least
	IntoFloor     float64 // m that the vertical bars go down; 0 over a sliding joint
	IntoTop       float64 // m that they go up into a ring or slab
	Toe           float64 // m of floor beyond the outer face. The water face's bars turn out into it, if they fit.
}

// Solved gives the shell's solution with one kind of base.
func (w TankWall) Solved(s *design.Sheet, base shell.Base) shell.Wall {
	return shell.Cylinder{Height: w.Height.Value, Radius: w.Diameter.Value / 2, Thickness: w.Thickness.Value / 1000,
		UnitWeight: s.Get("gamma_w"), Base: base}.Solve()
}

// TankWallDetail is a designed wall with its marks, ready to draw.
type TankWallDetail struct {
	TankWall
	Bands                 []Band // from the foot up
	InnerMat, OuterMat    Mat
	FootMat               Mat // the inner face at a fixed base, in place of InnerMat
	Inner, Outer, Foot    record.Bar
	BaseMoment, BaseShear design.Figure
	QuakeMoment           design.Figure // what an earthquake adds to BaseMoment
	QuakeShear            design.Figure // and to BaseShear
	solutions             []shell.Wall
	footHeight, hoopInset float64
	footTurn              float64 // m that the foot's bars run in the floor
}

// Design chooses the hoops in bands and the vertical bars, lists them, and measures the wall. A real fixed base turns
// a little, so the hoops and the outer bars are for the worse of fixed and hinged.
func (w TankWall) Design(sheet *design.Sheet) TankWallDetail {
	s := sheet.Part("").Bind("D", w.Diameter).Bind("H", w.Height).Bind("t", w.Thickness)
	volume := "V_c = pi*(D + t/1000)*t/1000*H"
	if w.TopThickness.Exists() {
		volume = "V_c = pi*(D + (t + t_top)/2000)*(t + t_top)/2000*H"
		s.Bind("t_top", w.TopThickness)
	}
	det := TankWallDetail{TankWall: w, solutions: []shell.Wall{w.Solved(s, w.Base)}}
	if w.Base != shell.Hinged { // friction holds a sliding foot, though never more than a hinge would
		det.solutions = append(det.solutions, w.Solved(s, shell.Hinged))
	}
	if w.Membrane && w.Base != shell.Sliding {
		det.solutions = append(det.solutions, w.Solved(s, shell.Sliding))
	}
	det.hoops(s)
	det.verticals(s)
	det.schedule(s)
	s.Measure(record.Concrete, "Wall", volume)
	s.Measure(record.Formwork, "Both faces of the wall", "A_f = 2*pi*(D + t/1000)*H")
	return det
}

// greatest gives the peak of an effect over a stretch of the wall, on any of the bases that are designed for.
func (w *TankWallDetail) greatest(effect func(shell.Wall, float64) float64, from, to float64) (peak, at float64) {
	return shell.Peak(func(x float64) float64 {
		most := 0.0
		for _, solution := range w.solutions {
			most = max(most, effect(solution, x))
		}
		return most
	}, from, to)
}

// governing names the base that gives the greatest effect at a height.
func (w *TankWallDetail) governing(effect func(shell.Wall, float64) float64, at float64) string {
	worst := slices.MaxFunc(w.solutions, func(a, b shell.Wall) int { return cmp.Compare(effect(a, at), effect(b, at)) })
	return withBase[worst.Base]
}

var withBase = [...]string{shell.Sliding: ", base sliding", shell.Hinged: ", base hinged", shell.Fixed: ", base fixed"}

func (w *TankWall) thicknessAt(height float64) float64 {
	if !w.TopThickness.Exists() {
		return w.Thickness.Value
	}
	return w.Thickness.Value + (w.TopThickness.Value-w.Thickness.Value)*height/w.Height.Value
}

func (w *TankWallDetail) hoops(s *design.Sheet) {
	w.hoopInset = w.Cover.Value + 12 // they lie inside the vertical bars
	band := func(s *design.Sheet, from, to float64) (float64, Mat) {
		tension, at := w.greatest(shell.Wall.Hoop, from, to)
		hoops := LiquidHoops{Thickness: w.Thickness, Least: w.Least.Both, Where: "as hoops on each face, in the band that holds this tension"}
		hoops.Tension = s.Value("greatest_tension", "Greatest hoop tension in the shell"+w.governing(shell.Wall.Hoop, at), "T", tension, unit.KNPerM)
		if w.TopThickness.Exists() {
			hoops.Thickness = s.Value("thickness_there", "Thickness there", "t", w.thicknessAt(at), unit.MM)
		}
		if is3370.EditionOf(s) == is3370.Y2021 {
			hoops.Tension = s.Step("tension_on_wall", "The same, on the wall's mean diameter", "T_w = T*(D + t/1000)/D", unit.KNPerM).Cite("IS 3370-2:2021 4.2.8.1")
		}
		if w.QuakePressure.Exists() {
			hoops.Quake = s.Bind("p_e", w.QuakePressure).Step("quake_tension", "Added by an earthquake", "T_e = p_e*D/2", unit.KNPerM)
		}
		hoops.Cover = s.Value("cover", "Cover to the centre of the hoops", "c", min(w.hoopInset, hoops.Thickness.Value/2), unit.MM)
		return hoops.Tension.Value, hoops.Design(s)
	}
	s.Heading("Hoops")
	height := w.Height.Value
	band(s.Part("hoops"), 0, height)
	w.Bands = Banded{Length: height, Band: max(1, height/6), Title: "Hoops of the wall", Measured: "Height above the floor, m", Design: band,
		Diameter: func(at float64) float64 { return w.Diameter.Value + w.thicknessAt(at)/1000 },
		Gap:      max(0.01, (w.thicknessAt(height/2)-2*w.hoopInset)/1000)}.Schedule(s)
}

// HeaviestHoops gives the hoops of the band that has the most steel.
func (w TankWallDetail) HeaviestHoops() Mat {
	return slices.MaxFunc(w.Bands, func(a, b Band) int { return cmp.Compare(a.Hoops.Area.Value, b.Hoops.Area.Value) }).Hoops
}

func (w *TankWallDetail) verticals(s *design.Sheet) {
	quake := func(s *design.Sheet, moment design.Figure) design.Figure {
		if !w.QuakePressure.Exists() {
			return design.Figure{}
		}
		// An even pressure bends the foot by up to twice what a triangular one of the same height does in a squat tank.
		return s.Bind("p_e", w.QuakePressure).Bind("M", moment).Step("quake_moment", "Added by an earthquake, at most", "M_e = 2*M*p_e/(gamma_w*H)", unit.KNmPerM)
	}
	face := LiquidFace{Thickness: w.Thickness, Cover: w.Cover, Least: w.Least.Face}
	own := w.solutions[0]
	if w.Base == shell.Sliding {
		own = w.solutions[1]
	}
	s.Heading("Shear at the foot")
	if w.JointShear.Exists() {
		w.BaseShear = s.Bind("V_j", w.JointShear).Step("foot_shear", "From the joint with the floor", "V_0 = V_j", unit.KNPerM)
	} else {
		w.BaseShear = s.Value("foot_shear", "From the shell's solution"+withBase[own.Base], "V_0", math.Abs(own.Shear(0)), unit.KNPerM)
	}
	if w.QuakePressure.Exists() && w.Base != shell.Sliding {
		face.QuakeShear = s.Bind("p_e", w.QuakePressure).Step("quake_shear", "Added by an earthquake, at most", "V_q = 2*V_0*p_e/(gamma_w*H)", unit.KNPerM)
		w.QuakeShear = face.QuakeShear
	}

	s.Heading("Vertical bars, outer face")
	outer, part := face, s.Part("outer")
	outward := func(wall shell.Wall, x float64) float64 { return -wall.Moment(x) }
	span, at := w.greatest(outward, 0, w.Height.Value)
	outer.Moment = part.Value("moment", "Greatest moment that stretches the outer face"+w.governing(outward, at), "M_s", span, unit.KNmPerM)
	if outer.QuakeMoment, outer.Dry, outer.Where = quake(part, outer.Moment), true, "vertically on the outer face"; w.Base != shell.Fixed {
		outer.Shear = w.BaseShear
	}
	w.OuterMat = outer.Design(part)

	s.Heading("Vertical bars, water face")
	w.InnerMat = Spaced{Need: w.Least.Face, Widest: min(300, w.thicknessAt(w.Height.Value)), Where: "vertically on the water face"}.Choose(s.Part("inner"))
	if w.Base != shell.Fixed {
		return
	}
	s.Heading("Water face, at the foot")
	part = s.Part("foot")
	if w.BaseMoment = w.JointMoment; !w.BaseMoment.Exists() {
		w.BaseMoment = part.Value("moment", "Moment at the fixed foot", "M_0", own.Moment(0), unit.KNmPerM)
	}
	w.QuakeMoment = quake(part, w.BaseMoment)
	face.Moment, face.QuakeMoment, face.Shear, face.Joint = w.BaseMoment, w.QuakeMoment, w.BaseShear, true
	face.Where = "on the water face at the foot, lapped with those above"
	w.FootMat = face.Design(part)
	w.curtailFoot(part, own)
}

// curtailFoot stops the foot's bars a development length past the point of zero moment.
func (w *TankWallDetail) curtailFoot(s *design.Sheet, fixed shell.Wall) {
	added, zero := w.BaseMoment.Value-fixed.Moment(0), 0.0 // what the floor adds dies away as an edge moment does
	for fixed.Moment(zero)+added*math.Exp(-fixed.Beta*zero)*math.Cos(fixed.Beta*zero) > 0 && zero < w.Height.Value {
		zero += 0.05
	}
	s.Bind("dia", w.FootMat.Diameter).Value("zero_moment", "Height at which the moment has changed sign", "x_0", formula.Up(zero, 0.05), unit.M)
	w.footHeight = s.Step("bar_height", "These bars stop $L_d$ above it", "x_b = min(H, up(x_0 + k_d*dia/1000, 0.05))", unit.M).Cite("IS 456 26.2.3").Value
}

// CheckCover checks the clear cover of the largest vertical bar.
func (w TankWallDetail) CheckCover(sheet *design.Sheet) {
	s, edition := sheet.Part("").Bind("c", w.Cover), is3370.EditionOf(sheet)
	s.Heading("Cover")
	s.Value("largest_vertical", "Largest vertical bar", "dia_v", max(w.Outer.Diameter, w.Inner.Diameter, w.Foot.Diameter), unit.MM)
	s.Value("least_cover", "Least clear cover on a liquid face", "c_min", edition.Cover(), unit.MM)
	s.Check("covered", "The bars have their cover", "c_min + dia_v/2 <= c", unit.MM, edition.Clause()).Grow().Rule()
}

func (w *TankWallDetail) schedule(s *design.Sheet) {
	turned := func(mat Mat) float64 {
		return max(is456.Anchorage(s, mat.Diameter.Value)-w.IntoFloor, 0.012*mat.Diameter.Value, 0.15)
	}
	upright := func(mat Mat, role string, diameter, from, to float64) record.Bar {
		bars := mat.Bars(role, mat.Round(math.Pi*diameter))
		if from < 0 {
			return s.Bar(bars.Ell(to-from, turned(mat)))
		}
		return s.Bar(bars.Straight(to - from))
	}
	foot, top := -w.IntoFloor, w.Height.Value+w.IntoTop
	if w.IntoFloor == 0 {
		foot = 0.045
	}
	if w.IntoTop == 0 {
		top -= 0.045
	}
	inner := w.Diameter.Value + 2*w.Cover.Value/1000
	w.Outer = upright(w.OuterMat, "vertical, outer face", w.Diameter.Value+2*(w.Thickness.Value-w.Cover.Value)/1000, foot, top)
	if w.Base == shell.Fixed {
		w.footTurn = turned(w.FootMat)
		w.Foot = upright(w.FootMat, "water face, at the foot", inner, foot, min(top, w.footHeight))
		foot = max(0, w.footHeight-is456.Anchorage(s, w.InnerMat.Diameter.Value))
	}
	w.Inner = upright(w.InnerMat, "vertical, water face", inner, foot, top)
}

// ToeNeeded gives the floor, in m beyond the outer face, that lets the bars of a fixed foot turn outward. The water
// opens that corner, and bars which turn inward round it are weak.
func (w TankWallDetail) ToeNeeded() float64 {
	return w.footTurn + 0.04 - (w.Thickness.Value-w.Cover.Value)/1000
}

// Section draws the right-hand wall between two heights above its foot, which is at y. The axis is at x = 0.
func (w TankWallDetail) Section(d *draw.Canvas, y, from, to float64) {
	radius, height, cover := w.Diameter.Value/2, w.Height.Value, w.Cover.Value/1000
	inner := func(at, inset float64) draw.Point { return draw.P(radius+inset, y+at) }
	outer := func(at, inset float64) draw.Point {
		return draw.P(radius+w.thicknessAt(min(max(at, 0), height))/1000-inset, y+at)
	}
	d.Cut(inner(from, 0), outer(from, 0), outer(to, 0), inner(to, 0))
	upright := func(bar record.Bar, line func(at, inset float64) draw.Point, inset, start, turn float64) {
		if bar.Mark == "" {
			return
		}
		low, high := start, start+bar.Legs[0]
		if from > 0 {
			low = max(low, from)
		}
		if to < height {
			high = min(high, to)
		}
		if points := []draw.Point{line(high, inset), line(low, inset)}; low < high && bar.Shape == record.Ell && low == start {
			d.Bar(bar, append(points, draw.Add(points[1], draw.P(turn*bar.Legs[1], 0)))...)
		} else if low < high {
			d.Bar(bar, points...)
		}
	}
	top := height + w.IntoTop
	if w.IntoTop == 0 {
		top -= 0.045
	}
	outerTurn := -1.0
	if w.Outer.Shape == record.Ell && w.Outer.Legs[1]+0.04-cover <= w.Toe {
		outerTurn = 1
	}
	upright(w.Outer, outer, cover, top-w.Outer.Legs[0], outerTurn)
	upright(w.Inner, inner, cover, top-w.Inner.Legs[0], -1)
	turn := -1.0
	if w.Foot.Shape == record.Ell && w.ToeNeeded() <= w.Toe+1e-9 {
		turn = 1
	}
	upright(w.Foot, inner, cover-0.012, -w.IntoFloor, turn)
	inset := min(w.hoopInset/1000, w.thicknessAt(height)/2000-0.008)
	low, high := from, to // the hoops stay inside a cut end
	if from > 0 {
		low += 0.07
	}
	if to < height {
		high -= 0.07
	}
	DrawBands(d, w.Bands, []draw.Point{inner(0.04, inset), inner(height-0.04, inset)}, []draw.Point{outer(0.04, inset), outer(height-0.04, inset)}, low, high)
	if !w.TopThickness.Exists() || from > 0 && to < height {
		d.Across(outer((from+to)/2, 0), inner((from+to)/2, 0))
		return
	}
	if from == 0 {
		d.Across(outer(0, 0), inner(0, 0))
	}
	if to == height {
		d.Across(outer(height, 0), inner(height, 0))
	}
}

var baseNames = [...]string{shell.Sliding: "Sliding base (membrane)", shell.Hinged: "Hinged base", shell.Fixed: "Fixed base"}

// Plots adds the graphs of hoop tension and moment up the wall.
func (w TankWallDetail) Plots(s *design.Sheet) {
	plot := func(label string, effect func(shell.Wall, float64) float64) func() draw.Plot {
		return func() draw.Plot {
			p := draw.Plot{XLabel: label, YLabel: "Height above the floor, m", Height: 45}
			for _, solution := range w.solutions {
				curve := draw.Series{Name: baseNames[solution.Base]}
				for _, at := range draw.Spread(81, draw.Point{}, draw.P(0, w.Height.Value)) {
					curve.Points = append(curve.Points, draw.P(formula.Down(effect(solution, at.Y), 1e-6), at.Y))
				}
				p.Series = append(p.Series, curve)
			}
			return p
		}
	}
	s.Plot("Hoop tension in the wall", plot("Hoop tension, kN/m", shell.Wall.Hoop))
	s.Plot("Moment in the wall", plot("Moment, kN.m/m (positive stretches the water face)", shell.Wall.Moment))
}
