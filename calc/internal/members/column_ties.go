package members

import (
	"math"
	"slices"

	"structbook/calc/formula"
	"structbook/calc/internal/codes/is456"
	"structbook/calc/internal/design"
	"structbook/calc/internal/unit"
)

// ties designs the links for shear and for holding the bars, and then for confinement. Every bar is tied.
func (c *ColumnBars) ties(sheet *design.Sheet) {
	s, least := sheet.Part("tie"), min(c.SizeX.Value, sheet.Get("b"))
	if c.Shear.Value > 0 {
		c.shearSteel(s)
	} else {
		s.Value("needed", "There is no shear, so the ties only hold the bars", "A_sv", 0, unit.MM2PerM).Cite("IS 456 26.5.3.2")
	}
	ask := Spaced{Need: s.Ref("A_sv"), Widest: min(least, 16*c.Diameter, 300), Smallest: max(8, c.Diameter/4), Largest: 16,
		Where: "as ties that hold every bar"}
	if ask.Need.Value > 0 {
		ask.Widest = min(ask.Widest, 0.75*(least-c.inset(c.Diameter))) // IS 456 26.5.1.5
	}
	if c.Ductile {
		ask.Widest = min(ask.Widest, least/2) // IS 13920 7.4
	}
	c.Ties = ask.Choose(s)
	if c.Ductile {
		c.confine(s.Part("confining"), ask, least)
	}
}

// shearSteel works A_sv, the steel that one leg of the ties must give in each metre.
func (c *ColumnBars) shearSteel(s *design.Sheet) {
	s.Take("shear", "Greatest shear, from the analysis", "V_u", c.Shear, unit.KN)
	s.Step("nominal_shear", "Shear stress, on 0.8 of the section", "tau_v = V_u*1000/(0.8*A_g)", unit.NPerMM2)
	s.Check("shear_limit", "The section can take the shear", "tau_v <= tau_c_max", unit.NPerMM2, "IS 456 40.2.3")
	if slices.ContainsFunc(c.Loads, func(load ColumnLoad) bool { return load.P.Value < 0 }) {
		s.Value("shear_strength", "The column can be in tension, so the ties carry all the shear", "tau_c", 0, unit.NPerMM2)
	} else {
		is456.Table19.Strength(s, s.Step("steel_percent", "A third of the bars are in tension", "p_t = 100*A_sc/(3*0.8*A_g)", unit.Percent))
	}
	if c.round() {
		s.Step("needed", "Hoop steel for shear", "A_sv = 1000*max(tau_v - tau_c, 0)*D/(2*0.87*min(f_y, 415))", unit.MM2PerM).Cite("IS 456 40.4")
	} else {
		s.Value("legs", "Legs of the ties each way, at least", "n_l", float64(min(c.AlongX, c.AlongY)), unit.None)
		s.Step("needed", "Tie steel for shear, in each leg",
			"A_sv = 1000*max(tau_v - tau_c, 0)*max(b, D)/(0.87*min(f_y, 415)*n_l)", unit.MM2PerM).Cite("IS 456 40.4")
	}
}

func (c *ColumnBars) confine(s *design.Sheet, ask Spaced, least float64) {
	const clause = "IS 13920 7.6.1"
	s.Value("cover", "Clear cover", "c_c", c.Cover, unit.MM)
	if c.round() {
		s.Step("core", "Area of the core", "A_k = pi*(D - 2*c_c)^2/4", unit.MM2)
		ask.Need = s.Step("needed", "Confining steel", "A_sh = max(A_sv, 1000*(D - 2*c_c)*f_ck/f_y*max(0.09*(A_g/A_k - 1), 0.024))", unit.MM2PerM).Cite(clause)
	} else {
		inset := c.inset(c.Diameter)
		pitch := max((c.SizeX.Value-2*inset)/float64(c.AlongX-1), (c.SizeY.Value-2*inset)/float64(c.AlongY-1))
		s.Value("cell", "Longer side of a cell of the ties", "h", math.Ceil(pitch+c.Diameter+2*tieAllowance), unit.MM)
		s.Step("core", "Area of the core", "A_k = (b - 2*c_c)*(D - 2*c_c)", unit.MM2)
		ask.Need = s.Step("needed", "Confining steel, one leg", "A_sh = max(A_sv, 1000*h*f_ck/f_y*max(0.18*(A_g/A_k - 1), 0.05))", unit.MM2PerM).Cite(clause)
	}
	c.Confined = formula.Up(s.Step("length", "Length to confine at each joint", "l_o = max(b, D, l*1000/6, 450)", unit.MM).Cite(clause).Value/1000, 0.05)
	ask.Widest, ask.Closest, ask.Where = min(least/4, 6*c.Diameter, 100), 60, "as ties over that length, through the joints and at laps"
	c.Confining = ask.Choose(s)
}
