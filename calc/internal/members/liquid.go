package members

import (
	"cmp"
	"math"

	"structbook/calc/internal/codes/is3370"
	"structbook/calc/internal/codes/is456"
	"structbook/calc/internal/design"
	"structbook/calc/internal/unit"
)

// crackControlled chooses bars for a need and checks them. Under IS 3370:2021 it first finds how much more steel, if
// any, the crack width asks for.
func crackControlled(s *design.Sheet, need design.Figure, chooseAndCheck func(s *design.Sheet, need design.Figure)) {
	raised := func(factor float64) {
		part := s.Part("")
		if factor > 1 {
			part.Bind("A_req", need).Value("crack_factor", "Steel is added to control cracking, by a factor found by trial", "k_cr", factor, unit.None)
			chooseAndCheck(part, part.Step("crack_steel", "Steel to provide", "A_req = k_cr*A_req", unit.MM2PerM))
			return
		}
		chooseAndCheck(part, need)
	}
	factor := 1.0
	if is3370.EditionOf(s) == is3370.Y2021 {
		const most = 2.5
		if factor = s.First(1, 0.1, most, raised); factor > most-0.05 {
			factor = 1 // steel is not the cure
		}
	}
	raised(factor)
}

// LiquidHoops is a 1 m strip of wall or shell in direct tension, with bars on both faces.
type LiquidHoops struct {
	Thickness, Cover design.Figure // the cover is to the centre of the hoops
	Tension, Quake   design.Figure // kN/m in service, and what an earthquake adds, if anything
	Least            design.Figure // both faces together
	Where            string
}

// Design checks the strip by the edition in use, and chooses its hoops.
func (h LiquidHoops) Design(sheet *design.Sheet) (mat Mat) {
	s, e := sheet.Part("").Bind("t", h.Thickness).Bind("A_min", h.Least), is3370.EditionOf(sheet)
	service, collapse := e.WithQuake(s, h.Tension, h.Quake, "T", unit.KNPerM)
	steel := is3370.TieSteel(s, "tie_steel", service, unit.MM2PerM).BindIn(s, "A_t")
	is3370.TieThickness(s, "uncracked_thickness", service, steel).BindIn(s, "t_req")
	e.Uncracked(s, "uncracked", "The concrete does not crack", "t_req <= t", unit.MM)
	crackControlled(s, s.Step("needed", "Steel to provide", "A_req = max(A_t, A_min)", unit.MM2PerM), func(s *design.Sheet, need design.Figure) {
		mat = Spaced{Need: need, Faces: 2, Widest: min(300, h.Thickness.Value), Largest: max(8, h.Thickness.Value/8), Main: true, Where: h.Where}.Choose(s)
		if e == is3370.Y2021 {
			tieLimits(s, is3370.Cracked{Thickness: h.Thickness, Cover: h.Cover, Steel: mat.Area, Diameter: mat.Diameter, Spacing: mat.Spacing},
				service, collapse, unit.KNPerM)
		}
	})
	return mat
}

func tieLimits(s *design.Sheet, section is3370.Cracked, service, collapse design.Figure, forceUnit string) {
	s.Bind("T_u", collapse).Bind("A_prov", section.Steel).
		Check("collapse", "The bars carry the collapse load", "T_u <= 0.87*f_y*A_prov/1000", forceUnit, "IS 3370-2:2021 4.4.2")
	section.Limit = s.Ref("w_lim")
	_, stress := section.InTension(s, service)
	s.Bind("f_s", stress).Check("steel_elastic", "The steel stays elastic", "f_s <= 0.5*f_y", unit.NPerMM2, "IS 3370-2:2021 Annex B")
}

// LiquidFace is the stretched face of a 1 m strip of a tank's wall or slab, at one section.
type LiquidFace struct {
	Thickness, Cover        design.Figure // the cover is to the centre of the bars
	Moment, Tension, Shear  design.Figure // in service; the last two may be none
	QuakeMoment, QuakeShear design.Figure // what an earthquake adds, if anything
	Least                   design.Figure // on this face
	Dry                     bool          // the face is away from the liquid
	Flat                    bool          // the slab bears on columns, without beams
	Joint                   bool          // the section is a construction joint
	Secondary               bool          // not the main bars; see Sheet.BarsFrom
	Widest                  float64       // spacing, if it must be under the code's
	Where                   string
}

// Design checks the section by the edition in use, and chooses its bars.
func (f LiquidFace) Design(sheet *design.Sheet) (mat Mat) {
	s, e := sheet.Part("").Bind("t", f.Thickness).Bind("c", f.Cover).Bind("A_min", f.Least), is3370.EditionOf(sheet)
	s.Step("depth", "Effective depth", "d = t - c", unit.MM)
	if f.Dry {
		e.DryFace(s, f.Thickness.Value)
	}
	service, collapse := e.WithQuake(s, f.Moment, f.QuakeMoment, "M", unit.KNmPerM)
	s.Bind("M", service)
	switch {
	case f.Dry && f.Thickness.Value >= 225: // only a thin member must stay uncracked on its dry face
		e.Uncracked(s, "deep_enough", "The concrete carries the compression", "abs(M) <= sigma_cbc*k*j/2*1000*d^2/10^6", unit.KNmPerM)
	case f.Tension.Exists():
		e.Uncracked(s.Bind("T", f.Tension), "uncracked", "The concrete does not crack", "T/(t*sigma_ct) + 6*abs(M)*1000/(t^2*sigma_cbt) <= 1", unit.None)
	default:
		e.Uncracked(s, "uncracked", "The concrete does not crack", "6*abs(M)*1000/t^2 <= sigma_cbt", unit.NPerMM2)
	}
	is3370.BendSteel(s, "bending_steel", "Steel for bending", service, f.Tension).BindIn(s, "A_st")
	shear, clause := slabShear{table: &is456.Table23, force: f.Shear, most: 1, flat: f.Flat}, "IS 456 B-5.2.1.1"
	var collapseShear design.Figure
	if f.Shear.Exists() {
		shear.force, collapseShear = e.WithQuake(s, f.Shear, f.QuakeShear, "V", unit.KNPerM)
	}
	if e == is3370.Y2021 {
		if f.Tension.Exists() {
			_, shear.tension = e.WithQuake(s, f.Tension, design.Figure{}, "T", unit.KNPerM)
		}
		shear.table, shear.force, clause = &is456.Table19, collapseShear, "IS 456 40.2.1.1"
		s.Bind("M_u", collapse).Check("limiting_moment", "Depth is enough at collapse", "M_u <= Q_u*1000*d^2/10^6", unit.KNmPerM, "IS 456 G-1.1")
		StripSteel(s, "collapse_steel", "Steel at collapse", collapse, shear.tension).PrintAs("A_u").BindIn(s, "A_u")
	}
	crackControlled(s, shear.need(s), func(s *design.Sheet, need design.Figure) {
		mat = Spaced{Need: need, Widest: min(300, f.Thickness.Value, cmp.Or(f.Widest, 300)), Largest: max(8, f.Thickness.Value/8),
			Main: !f.Secondary, Where: f.Where}.Choose(s)
		if e == is3370.Y2021 {
			s.Bind("A_prov", mat.Area).Check("collapse", "The bars carry the collapse load", "A_u <= A_prov", unit.MM2PerM, "IS 3370-2:2021 4.4.2")
			f.cracks(s, mat)
		}
	})
	shear.check(s, mat.Area, clause)
	return mat
}

func (f LiquidFace) cracks(s *design.Sheet, mat Mat) {
	moment := s.Ref("M")
	if f.Shear.Exists() {
		moment = s.Part("").Bind("V", f.Shear).Step("crack_moment", "Moment for cracking, with the shear", "M_cr = abs(M) + V*t/3000", unit.KNmPerM).
			Cite("IS 3370-2:2021 4.4.3.6")
	}
	is3370.Cracked{Thickness: f.Thickness, Cover: f.Cover, Steel: mat.Area, Diameter: mat.Diameter, Spacing: mat.Spacing, Limit: s.Ref("w_lim"), Joint: f.Joint}.
		InBending(s, moment, f.Tension)
}

// LiquidRing is a ring beam in direct tension. Its ids are steel_hoop and area_required.
type LiquidRing struct {
	Width, Depth design.Figure // mm
	Tension      design.Figure // kN in service
	Diameter     float64       // m, of its centre line
}

// Design checks the ring by the edition in use, and lists its bars, with links of 8 mm at 200 mm.
func (r LiquidRing) Design(sheet *design.Sheet) Ring {
	s, e := sheet.Part("").Bind("b", r.Width).Bind("t", r.Depth), is3370.EditionOf(sheet)
	steel := is3370.TieSteel(s, "steel_hoop", r.Tension, unit.MM2).BindIn(s, "A_t")
	is3370.TieArea(s, "area_required", r.Tension, steel).BindIn(s, "A_c")
	e.Uncracked(s, "uncracked", "The concrete does not crack", "A_c <= b*t", unit.MM2)
	ring := Ring{Width: r.Width.Value, Depth: r.Depth.Value, Cover: e.Cover()}
	need := "A_req = max(A_t, 0.003*b*t)"
	if e == is3370.Y2021 && s.Get("w_lim") < 0.2 {
		need = "A_req = max(A_t*sigma_st/85, 0.003*b*t)" // the least of the stresses that are deemed to give 0.1 mm
	}
	ring.Choose(s, s.Step("needed", "Steel to provide", need, unit.MM2))
	if e == is3370.Y2021 {
		cover := s.Value("bar_cover", "Cover to the centre of the bars", "c", math.Ceil(ring.inset()), unit.MM)
		pitch := s.Value("bar_pitch", "Widest pitch of the bars", "s", math.Ceil(ring.pitch()), unit.MM)
		_, collapse := e.WithQuake(s, r.Tension, design.Figure{}, "T", unit.KN)
		tieLimits(s, is3370.Cracked{Width: r.Width, Thickness: r.Depth, Cover: cover, Steel: ring.Main.Area, Diameter: ring.Main.Diameter, Spacing: pitch},
			r.Tension, collapse, unit.KN)
	}
	ring.Schedule(s, r.Diameter)
	return ring
}
