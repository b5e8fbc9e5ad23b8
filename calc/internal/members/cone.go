package members

import (
	"math"

	"structbook/calc/formula"
	"structbook/calc/internal/analysis/shell"
	"structbook/calc/internal/codes/is3370"
	"structbook/calc/internal/codes/is456"
	"structbook/calc/internal/design"
	"structbook/calc/internal/draw"
	"structbook/calc/internal/unit"
	"structbook/calc/record"
)

// Cone is the sloping wall of a tank, which stands on its foot and widens upward, by membrane theory. It reads
// gamma_w and gamma_c. Call Shape, Carry and Design in turn, on the cone's own part.
type Cone struct {
	Foot, Top, Height design.Figure // m; Foot and Top are radii of the water face
	Thickness         design.Figure // mm, at the foot
	TopThickness      design.Figure // if it tapers
	Head              design.Figure // m of water above its top, if there is any
	Rim               float64       // m: the width of the wall or ring on its top edge, which its bars turn up into

	Spread, Slant, Volume design.Figure // Shape works these; Spread is the run for a unit rise
}

func (c *Cone) open(sheet *design.Sheet) *design.Sheet {
	s := sheet.Part("").Bind("r", c.Foot).Bind("R", c.Top).Bind("h", c.Height).Bind("c", c.Spread).Bind("L", c.Slant).Bind("U", c.Volume).
		Bind("t_1", c.Thickness).Bind("t_2", c.Thickness).Bind("H_w", c.Height)
	if c.TopThickness.Exists() {
		s.Bind("t_2", c.TopThickness)
	}
	return s
}

// Shape works spread, slant and volume. It needs only Foot, Top and Height.
func (c Cone) Shape(sheet *design.Sheet) Cone {
	s := sheet.Part("").Bind("r", c.Foot).Bind("R", c.Top).Bind("h", c.Height)
	c.Spread = s.Step("spread", "Run of the cone for a unit rise", "c = (R - r)/h", unit.None)
	c.Slant = s.Step("slant", "Length of its slope", "L = sqrt((R - r)^2 + h^2)", unit.M)
	c.Volume = s.Step("volume", "Volume inside it", "U_c = pi*h*(R^2 + R*r + r^2)/3", unit.M3)
	return c
}

// ConeForces are in service.
type ConeForces struct {
	Weight, Water, Total design.Figure // kN
	Meridional           design.Figure // kN/m of compression, at the foot
	Hoop                 design.Figure // kN/m, the greatest tension
	depth                design.Figure // m of water at the foot
	radius, thickness    design.Figure // where Hoop acts
}

// Carry works weight, water_weight, total_load, meridional_force, hoop_tension_foot, hoop_tension and steel_hoop,
// given the load in kN that stands on the cone's top edge.
func (c Cone) Carry(sheet *design.Sheet, above design.Figure) (f ConeForces) {
	s := c.open(sheet).Bind("W_a", above)
	weight, water := "G_c = gamma_c*pi*L*(R + r)*t_1/1000", "W_wk = gamma_w*(U - pi*r^2*h)"
	if c.TopThickness.Exists() {
		weight = "G_c = gamma_c*pi*L*(r*(2*t_1 + t_2) + R*(t_1 + 2*t_2))/3000"
	}
	if f.depth = c.Height; c.Head.Exists() {
		water = "W_wk = gamma_w*(pi*(R^2 - r^2)*H + U - pi*r^2*h)"
		f.depth = s.Bind("H", c.Head).Step("water_depth", "Depth of water at the foot", "H_w = H + h", unit.M)
	}
	f.Weight = s.Step("weight", "Weight of the cone", weight, unit.KN)
	f.Water = s.Step("water_weight", "Water that stands over it", water, unit.KN)
	f.Total = s.Step("total_load", "Whole load at its foot", "W_k = W_a + G_c + W_wk", unit.KN)
	f.Meridional = s.Step("meridional_force", "Meridional compression at the foot", "N_m = W_k*L/(2*pi*r*h)", unit.KNPerM)
	s.Step("hoop_tension_foot", "Hoop tension at the foot", "T_0 = (gamma_w*H_w*L/h + gamma_c*t_1/1000*c)*r", unit.KNPerM)
	f.Hoop = c.hoopTension(s, 0, 1)
	f.radius, f.thickness = s.Ref("x"), s.Ref("t")
	is3370.TieSteel(s, "steel_hoop", f.Hoop, unit.MM2PerM)
	return f
}

// hoopTension works the greatest hoop tension between two fractions of the height. It leaves u, t and x on the sheet.
func (c *Cone) hoopTension(s *design.Sheet, from, to float64) design.Figure {
	water, concrete, depth := s.Get("gamma_w")*c.Slant.Value/c.Height.Value, s.Get("gamma_c")*c.Spread.Value/1000, s.Get("H_w")
	_, peak := shell.Peak(func(u float64) float64 {
		return (water*(depth-u*c.Height.Value) + concrete*c.thicknessAt(u)) * c.radiusAt(u)
	}, from, to)
	s.Value("peak_level", "Share of the height at which the hoop tension peaks, by search", "u", math.Round(peak*1e4)/1e4, unit.None)
	s.Step("peak_radius", "Radius there", "x = r + u*(R - r)", unit.M)
	if s.Bind("t", c.Thickness); c.TopThickness.Exists() {
		s.Step("peak_thickness", "Thickness there", "t = t_1 + u*(t_2 - t_1)", unit.MM)
	}
	return s.Step("hoop_tension", "Greatest hoop tension", "T = (gamma_w*(H_w - u*h)*L/h + gamma_c*t/1000*c)*x", unit.KNPerM)
}

func (c *Cone) radiusAt(u float64) float64 { return c.Foot.Value + u*(c.Top.Value-c.Foot.Value) }

func (c *Cone) thicknessAt(u float64) float64 {
	if !c.TopThickness.Exists() {
		return c.Thickness.Value
	}
	return c.Thickness.Value + u*(c.TopThickness.Value-c.Thickness.Value)
}

// ConeNeeds is what a cone's bars must meet besides its forces.
type ConeNeeds struct {
	Least         is3370.Least
	QuakePressure design.Figure // kN/m2 that an earthquake adds, if anything
	TopBars       Mat           // of a wall above, to be carried into the water face of the cone's top; may be none
}

// ConeDetail is a designed cone with its marks, ready to draw.
type ConeDetail struct {
	Cone
	Bands                          []Band // from the foot up
	Slope, FootMat                 Mat
	Long, Short, Starters, TopEdge record.Bar
	cover                          float64 // m, to the centre of the bars up the slope
}

// Design checks the shell (meridional_stress), chooses the hoops in bands and the bars up the slope, lists them, and
// measures the cone.
func (c Cone) Design(sheet *design.Sheet, f ConeForces, needs ConeNeeds) ConeDetail {
	s, det := c.open(sheet).Bind("N_m", f.Meridional).Bind("H_w", f.depth), ConeDetail{Cone: c}
	s.Step("meridional_stress", "Meridional stress at the foot", "sigma_m = N_m/t_1", unit.NPerMM2)
	s.Check("compression", "The concrete carries the compression", "sigma_m <= sigma_cc", unit.NPerMM2, "IS 456 Table 21")
	s.Check("buckling", "The shell does not buckle (customary limit)", "sigma_m <= 0.025*E_c*t_1*h/(1000*r*L)", unit.NPerMM2, "")
	cover := s.Value("cover", "Cover to the centre of the bars up the slope", "c_e",
		min(is3370.EditionOf(s).Cover()+10, 0.4*min(c.thicknessAt(0), c.thicknessAt(1))), unit.MM)
	det.cover = cover.Value / 1000
	det.hoops(s, f, needs)

	s.Heading("Bars up the slope")
	det.Slope = Spaced{Need: needs.Least.Face, Widest: min(300, c.thicknessAt(1)), Where: "up the slope on each face, measured at the top"}.Choose(s.Part("slope"))
	s.Say("The ring at the foot holds the shell, and so bends it. The meridional compression cancels a moment of $N_m$ $t$/6.")
	foot := s.Part("foot")
	foot.Step("fixing_moment", "Fixing moment", "M_0 = gamma_w*H_w*r*t_1/1000*L/(3.4*h)", unit.KNmPerM)
	foot.Check("crushing", "The outer face carries the compression", "sigma_m + 6*M_0*1000/t_1^2 <= sigma_cbc", unit.NPerMM2, "IS 456 Table 21")
	const where = "on each face at the foot, as starters from the ring"
	if moment := foot.Step("moment", "Moment that stretches the water face", "M_w = max(0, M_0 - N_m*t_1/6000)", unit.KNmPerM); moment.Value > 0 {
		det.FootMat = LiquidFace{Thickness: c.Thickness, Cover: cover, Moment: moment, Least: needs.Least.Face, Secondary: true, Where: where}.Design(foot)
	} else {
		det.FootMat = Spaced{Need: needs.Least.Face, Widest: min(300, c.Thickness.Value), Where: where}.Choose(foot)
	}
	det.schedule(s, needs.TopBars)
	volume := "V_c = pi*L*(R + r)*t_1/1000"
	if c.TopThickness.Exists() {
		volume = "V_c = pi*L*(r*(2*t_1 + t_2) + R*(t_1 + 2*t_2))/3000"
	}
	s.Measure(record.Concrete, "Cone", volume)
	s.Measure(record.Formwork, "Both faces of the cone", "A_f = 2*pi*(R + r)*L")
	return det
}

func (c *ConeDetail) hoops(s *design.Sheet, f ConeForces, needs ConeNeeds) {
	slant := c.Slant.Value
	choose := func(s *design.Sheet, tension design.Figure) Mat {
		hoops := LiquidHoops{Tension: tension, Least: needs.Least.Both, Where: "as hoops on each face, in the band that holds this tension"}
		if hoops.Thickness = s.Ref("t"); needs.QuakePressure.Exists() {
			hoops.Quake = s.Bind("p_e", needs.QuakePressure).Step("quake_tension", "Added by an earthquake", "T_e = p_e*x*L/h", unit.KNPerM)
		}
		hoops.Cover = s.Step("cover", "Cover to the centre of the hoops", "c_h = min(c_e + 12, t/2)", unit.MM)
		return hoops.Design(s)
	}
	band := func(s *design.Sheet, from, to float64) (float64, Mat) {
		tension := c.hoopTension(s, from/slant, to/slant)
		return tension.Value, choose(s, tension)
	}
	s.Heading("Hoops")
	peak := s.Part("hoops").Bind("T", f.Hoop).Bind("x", f.radius).Bind("t", f.thickness)
	peak.Say("The greatest hoop tension, $T$ = {T} kN/m at the radius $x$ = {x} m, was worked with the cone's forces.")
	choose(peak, f.Hoop)
	c.Bands = Banded{Length: slant, Band: max(1, slant/6), Title: "Hoops of the cone", Measured: "Up the slope, m", Design: band,
		Diameter: func(at float64) float64 { return 2 * c.at(0, at, c.thicknessAt(at/slant)/2000).X }}.Schedule(s)
}

// intoRing is how far the bars run on past each end of the cone before they turn, in m.
const intoRing = 0.15

// runOn gives how far past the top a bar at a depth under the water face can run, in m, and still turn up inside the
// cover of the rim. It is negative where the cone is much the thicker.
func (c *ConeDetail) runOn(depth float64) float64 {
	run, rise := (c.Top.Value-c.Foot.Value)/c.Slant.Value, c.Height.Value/c.Slant.Value
	return max(-c.Slant.Value/4, min(intoRing, (c.Rim-c.cover-depth*rise)/run))
}

// schedule stops alternate bars where their spacing has halved, if the cone narrows so far.
func (c *ConeDetail) schedule(s *design.Sheet, top Mat) {
	slant, turn := c.Slant.Value, math.Atan(c.Spread.Value)*180/math.Pi
	anchored := func(mat Mat, role string, count int, spacing, length float64) record.Bar {
		bars := mat.Bars(role, count).Bent(length, max(0.15, is456.Anchorage(s, mat.Diameter.Value)-intoRing), turn)
		bars.Spacing *= spacing
		return s.Bar(bars)
	}
	edge := s.Step("edge_zone", "Length that the foot bends", "l_e = min(L, up(2*sqrt(r*L/h*t_1/1000), 0.05))", unit.M).Value
	c.Starters = anchored(c.FootMat, "starters, each face", 2*c.FootMat.Round(2*math.Pi*c.Foot.Value), 1,
		intoRing+min(slant, max(edge, is456.Anchorage(s, c.FootMat.Diameter.Value))))
	count := c.Slope.Round(2 * math.Pi * c.Top.Value)
	short := slant*c.Top.Value/2/(c.Top.Value-c.Foot.Value) + is456.Anchorage(s, c.Slope.Diameter.Value)
	// The bars of both faces are cut for the dry face, which has the less room to run on.
	beyond := c.runOn(c.thicknessAt(1)/1000 - c.cover)
	leg := formula.Up(0.2+max(0, c.Height.Value-c.underside(0, slant+beyond, c.cover).Y), 0.01)
	upSlope := func(role string, count int, spacing, length float64) record.Bar {
		bars := c.Slope.Bars(role, 2*count).Bent(length+beyond, leg, turn)
		bars.Spacing *= spacing
		return s.Bar(bars)
	}
	if short < slant-0.5 {
		c.Long = upSlope("long slope bars, each face", (count+1)/2, 2, slant)
		c.Short = upSlope("short slope bars, each face", (count+1)/2, 2, short)
	} else {
		c.Long = upSlope("slope bars, each face", count, 1, slant)
	}
	if top.Faces > 0 {
		reach := s.Step("top_edge_zone", "Length that the top bends", "l_t = min(L, up(2*sqrt(R*L/h*t_2/1000), 0.05))", unit.M).Value
		s.Provide("Provide bars like those of the wall's foot on the water face of the cone, over {l_t} m from its top, and lap them into the wall.")
		c.TopEdge = anchored(top, "water face, at the top", top.Round(2*math.Pi*c.Top.Value), 1, c.runOn(c.cover)+reach)
	}
}

// at gives a point of the right half of the section, at a distance up the slope and a depth under the water face,
// whose foot is at y. The axis is at x = 0.
func (c *Cone) at(y, along, depth float64) draw.Point {
	cos, sin := (c.Top.Value-c.Foot.Value)/c.Slant.Value, c.Height.Value/c.Slant.Value
	return draw.P(c.Foot.Value+along*cos+depth*sin, y+along*sin-depth*cos)
}

func (c *Cone) underside(y, along, inset float64) draw.Point {
	return c.at(y, along, c.thicknessAt(min(max(along/c.Slant.Value, 0), 1))/1000-inset)
}

// Outline gives the right half of the section, with the foot of the water face at y.
func (c Cone) Outline(y float64) []draw.Point { return c.outline(y, 0, c.Slant.Value) }

// outline shapes the two ends to meet the rings.
func (c *Cone) outline(y, from, to float64) []draw.Point {
	low, high := c.underside(y, from, 0), c.underside(y, to, 0)
	points := []draw.Point{c.at(y, from, 0), c.at(y, to, 0)}
	if top := y + c.Height.Value; to == c.Slant.Value { // the underside runs on until it meets the rim
		on := min((top-high.Y)*c.Spread.Value, max(0, c.Top.Value+c.Rim-high.X))
		high = draw.Add(high, draw.P(on, on/c.Spread.Value))
		points = append(points, draw.P(high.X, top))
	}
	if points = append(points, high, low); from == 0 {
		points = append(points, draw.P(c.Foot.Value, low.Y))
	}
	return points
}

// Section draws the right half with its bars, between two distances up the slope: pass 0 and math.Inf(1) for all
// of it. The foot of the water face is at y.
func (c ConeDetail) Section(d *draw.Canvas, y, from, to float64) {
	slant := c.Slant.Value
	from, to = max(from, 0), min(to, slant)
	d.Cut(c.outline(y, from, to)...)
	wet := func(along, inset float64) draw.Point { return c.at(y, along, inset) }
	dry := func(along, inset float64) draw.Point { return c.underside(y, along, inset) }
	fromTop := func(bar record.Bar, face func(along, inset float64) draw.Point, inset float64) {
		end := slant + c.runOn(draw.Distance(wet(slant, 0), face(slant, c.cover)))
		if bar.Mark == "" || end-bar.Legs[0] >= to {
			return
		}
		low, bend := face(max(from, end-bar.Legs[0]), inset), face(end, inset)
		if to < slant {
			d.Bar(bar, low, face(to, inset))
		} else {
			d.Bar(bar, low, bend, draw.Add(bend, draw.P(0, bar.Legs[1])))
		}
	}
	for _, face := range []func(along, inset float64) draw.Point{wet, dry} {
		fromTop(c.Long, face, c.cover)
		fromTop(c.Short, face, c.cover-0.012)
		if bend := face(-intoRing, c.cover-0.012); from == 0 {
			d.Bar(c.Starters, face(min(to, c.Starters.Legs[0]-intoRing), c.cover-0.012), bend, draw.Sub(bend, draw.P(0, c.Starters.Legs[1])))
		}
	}
	fromTop(c.TopEdge, wet, c.cover-0.024)
	inset := c.cover + 0.014
	DrawBands(d, c.Bands, []draw.Point{wet(0, inset), wet(slant, inset)}, []draw.Point{dry(0, inset), dry(slant, inset)}, from, to)
	switch {
	case !c.TopThickness.Exists():
		d.Across(dry((from+to)/2, 0), wet((from+to)/2, 0))
	case from == 0:
		d.Across(wet(0, 0), dry(0, 0))
	}
	if c.TopThickness.Exists() && to == slant {
		d.Across(dry(slant, 0), wet(slant, 0))
	}
}
