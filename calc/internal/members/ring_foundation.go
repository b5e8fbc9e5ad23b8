package members

import (
	"structbook/calc/formula"
	"structbook/calc/internal/codes/is1893"
	"structbook/calc/internal/codes/is456"
	"structbook/calc/internal/design"
	"structbook/calc/internal/unit"
	"structbook/calc/record"
)

// RingFoundation is a RoundRaft with a ring girder, under a staging. It reads q_a and gamma_c.
type RingFoundation struct {
	RoundRaft
	Stand       *Stand
	Full, Empty design.Figure // kN from the staging, unfactored
	Factor      design.Figure // on the loads, for the bars

	// Fill is the unit weight of the soil on the raft, if the bearing capacity is gross. With none, the capacity is
	// net, and the soil neither loads the raft nor holds it down.
	Fill design.Figure
}

// RaftBearing is what the soil carries.
type RaftBearing struct {
	Area, Modulus design.Figure
	Gravity       design.Figure // kN/m2, with the foundation
	Design        design.Figure // kN/m2 that bend the raft: the greatest from the staging alone
}

func (f RingFoundation) open(sheet *design.Sheet) *design.Sheet {
	return f.RoundRaft.open(sheet).Bind("P", f.Full).Bind("P_e", f.Empty).Bind("M_f", f.Stand.FullMoment).Bind("M_e", f.Stand.EmptyMoment)
}

// Bear checks the soil and the stability. Its ids are total_load, pressure_max, pressure_min and raft.design_pressure;
// the caller names that of the pressure under gravity.
func (f RingFoundation) Bear(sheet *design.Sheet, gravityID string) (b RaftBearing) {
	s := f.open(sheet)
	b.Area = s.Step("area", "Area of the raft", "A = pi*(D_o^2 - D_i^2)/4", unit.M2)
	b.Modulus = s.Step("modulus", "Its modulus", "Z_r = pi*(D_o^4 - D_i^4)/(32*D_o)", unit.M3)
	s.Step("rib_volume", "Volume of the girder above the slab", "U_r = 2*pi*r*b_g*(d_g - t)/10^6", unit.M3)
	if f.Fill.Exists() {
		s.Bind("gamma_s", f.Fill).Step("own_weight", "Weight of the foundation and the soil on it",
			"W_f = gamma_c*(A*t/1000 + U_r) + gamma_s*(A*(D_f - t/1000) - U_r)", unit.KN)
	} else {
		s.Step("own_weight", "Weight of the foundation", "W_f = gamma_c*(A*t/1000 + U_r)", unit.KN)
	}
	full := s.Step("total_load", "Load on the soil, full", "P_t = P + W_f", unit.KN)
	empty := s.Step("empty_load", "Load on the soil, empty", "P_0 = P_e + W_f", unit.KN)
	b.Gravity = s.Step(gravityID, "Pressure under gravity", "q_0 = P_t/A", unit.KNPerM2)
	s.Check("bearing", "The soil carries it", "q_0 <= q_a", unit.KNPerM2, "IS 456 34.1")
	s.Step("pressure_max", "Greatest pressure, with wind or earthquake", "q_max = max(q_0 + M_f/Z_r, P_0/A + M_e/Z_r)", unit.KNPerM2)
	is1893.BearingIncrease(s)
	s.Check("bearing_lateral", "The soil carries it with wind or earthquake", "q_max <= k_q*q_a", unit.KNPerM2, "IS 1893-1 6.3.5.2")
	s.Step("pressure_min", "Least pressure, empty or full", "q_min = min(P_0/A - M_e/Z_r, q_0 - M_f/Z_r)", unit.KNPerM2)
	s.Check("held_down_empty", "No edge lifts when the tank is empty", "M_e/Z_r <= P_0/A", unit.KNPerM2, "")
	s.Check("held_down_full", "No edge lifts when it is full", "M_f/Z_r <= q_0", unit.KNPerM2, "")

	stable := s.Part("stability.")
	stable.Heading("Stability")
	is456.Overturning(stable, "overturning_empty", "It does not overturn when empty", f.Stand.EmptyMoment,
		stable.Step("restoring_empty", "Restoring moment, empty", "M_r = P_0*D_o/2", unit.KNm))
	is456.Sliding(stable, "sliding_empty", "It does not slide when empty", f.Stand.EmptyShear, empty)
	is456.Overturning(stable, "overturning_full", "It does not overturn when full", f.Stand.FullMoment,
		stable.Step("restoring_full", "Restoring moment, full", "M_r = P_t*D_o/2", unit.KNm))
	is456.Sliding(stable, "sliding_full", "It does not slide when full", f.Stand.FullShear, full)
	s.Heading("Bending of the slab")
	b.Design = s.Step("raft.design_pressure", "Greatest pressure from the staging, taken as even", "q = P/A + M_f/Z_r", unit.KNPerM2)
	return b
}

// Girder designs the ring girder, upside down under the columns, from its actions under the full load. The cover is
// clear. Its cage stands on the slab's bottom bars, whose top is a height in mm above the underside, so the section
// that it gives is less deep than the girder. It lists the bars, and measures what stands above the slab.
func (f RingFoundation) Girder(sheet *design.Sheet, b RaftBearing, actions RingActions, cover, slabBars float64) BeamDetail {
	sheet = sheet.Part("").Bind("t_0", f.RibDepth)
	sheet.Value("cage_lift", "The cage stands on the raft's bottom bars, which lift it above its cover by", "h_l", max(0, formula.Up(slabBars-cover, 10)), unit.MM)
	depth := sheet.Step("working_depth", "Depth that is counted", "t_e = t_0 - h_l", unit.MM)
	g := RingGirder{Width: f.RibWidth, Depth: depth, Cover: cover, Radius: f.Circle, Columns: f.Stand.Columns, Column: sheet.Ref("d_c"), Actions: actions}
	s := g.open(sheet).Bind("P", f.Full).Bind("q", b.Design).Bind("A", b.Area).Bind("f", f.Factor).Bind("t_s", f.Thickness)
	s.Step("load_factor", "Factor on the ring beam's actions, for the greatest pressure all over the raft", "k_f = f*q*A/P", unit.None)
	s.Value("column_moment", "Greatest factored moment at the foot of a column, from the frame", "M_col", f.Stand.FootMoment(), unit.KNm)
	beam := g.beam(s)
	beam.Sagging = s.Step("factored_bottom", "Factored moment that stretches the bottom, with half the column's", "M_s = k_f*M_sup + M_col/2", unit.KNm)
	beam.Hogging = s.Step("factored_top", "Factored moment that stretches the top", "M_h = max(k_f*M_mid, M_col/2)", unit.KNm)
	detail := beam.Design(s.Part("bars")).Schedule(s, g.run(Over))
	s.Measure(record.Concrete, "Girder above the raft", "V_c = 2*pi*r*b*(t_0 - t_s)/10^6")
	s.Measure(record.Formwork, "Sides of the foundation girder", "A_f = 4*pi*r*(t_0 - t_s)/1000")
	return detail
}

// Slab chooses the raft's bars, for the staging's weight as an even pressure and its moment as one that varies in a
// straight line. The cover is to the centre of the lowest bars.
func (f RingFoundation) Slab(sheet *design.Sheet, b RaftBearing, m PlateFactors, cover design.Figure, rules RaftRules) RaftBars {
	s, bars := f.open(sheet).Bind("f", f.Factor).Bind("A", b.Area).Bind("Z_r", b.Modulus), RaftBars{RoundRaft: f.RoundRaft}
	s.Bind("m_r", m.Radial).Bind("m_t", m.Ring).Bind("m_top", m.Top).Heading("Bottom bars")
	s.Step("factored_pressure", "Factored even pressure", "q_u = f*P/A", unit.KNPerM2)
	s.Step("tilt_pressure", "Factored pressure from overturning, at the edge", "Delta_u = f*max(M_f, M_e)/Z_r", unit.KNPerM2)
	bending := bars.chooseBottom(s, cover, rules)

	s.Heading("Top bars")
	upper := s.Part("top")
	upper.Step("hanging_load", "Factored load that hangs from the girder, on the side that tends to lift",
		"q_h = max(0, f*M_e/Z_r - 0.9*P_e/A, f*M_f/Z_r - 0.9*P/A)", unit.KNPerM2)
	upper.Step("hanging_moment", "Its moment, with what overturning adds to that of an even load",
		"M_h = q_h*max(m_r, m_t) + Delta_u*max(0, m_a - m_r, m_b - m_t)", unit.KNmPerM)
	top := Face{Smallest: 10, Largest: 32, Where: "each way at the top",
		Moment: upper.Step("moment", "Factored moment that stretches the top", "M_top = max((q_u + Delta_u)*m_top, M_h)", unit.KNmPerM)}
	if rules.Half {
		top.Least = upper.Bind("A_b", bending).Step("least", "At least half the steel for bending at the bottom", "A_l = max(A_min, A_b/2)", unit.MM2PerM)
	}
	bars.Top = top.Design(upper)
	return bars
}
