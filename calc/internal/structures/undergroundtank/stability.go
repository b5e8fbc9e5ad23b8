package undergroundtank

import (
	"structbook/calc/internal/codes/is3370"
	"structbook/calc/internal/design"
	"structbook/calc/internal/unit"
)

// stability settles the toe, and checks flotation and bearing.
func (t *tank) stability(s *design.Sheet) {
	s.Section("Weight, flotation and bearing")
	s.Step("tank.outside_length", "Outside length", "L_o = L + 2*t_w/1000", unit.M)
	s.Step("tank.outside_width", "Outside width", "B_o = B + 2*t_w/1000", unit.M)
	s.Step("tank.box_weight", "Roof, walls and the base under them", "W_b = (gamma_c*(t_r + t_b)/1000 + w_f)*L_o*B_o + gamma_c*H*(L_o*B_o - L*B)", unit.KN)
	s.Step("base.toe_weight", "A toe and the soil on it", "w_t = gamma_c*t_b/1000 + gamma_s*H", unit.KNPerM2)
	if t.wet = s.Given("water_table_depth") && s.Step("flotation.head", "Head of water under the base", "h_w = max(0, H + t_b/1000 - d_w)", unit.M).Value > 0; t.wet {
		t.toeAgainstFloating(s)
	} else {
		s.Settle("base_projection", 0.3)
	}
	s.Step("base.area", "Area of the base", "A_b = (L_o + 2*e)*(B_o + 2*e)", unit.M2)
	s.Step("tank.weight_empty", "Empty, without live load, surcharge or side friction", "W = W_b + w_t*(A_b - L_o*B_o)", unit.KN)
	if t.wet {
		s.Step("flotation.uplift", "Uplift", "U = gamma_w*h_w*A_b", unit.KN)
		s.Step("flotation.factor", "Factor against floating", "F = W/U", unit.None)
		s.Check("flotation.safe", "The empty tank does not float", "F >= F_f", unit.None, "IS 3370-1 8").GrowFirst("base_projection", "base_thickness")
	}
	s.Step("base.gross_pressure", "Pressure on the soil, full", "q_g = (W + gamma_w*L*B*H + w_l*L_o*B_o)/A_b", unit.KNPerM2)
	s.Check("base.bearing", "The soil carries the tank", "q_g <= q_a", unit.KNPerM2, "IS 456 34.1")
}

func (t *tank) toeAgainstFloating(s *design.Sheet) {
	usual := 1.2
	if t.edition == is3370.Y2021 {
		usual = 1.25
	}
	s.Settle("flotation_factor", usual)
	s.Step("flotation.shortfall", "Weight that is lacking with no toe", "W_x = max(0, F_f*gamma_w*h_w*L_o*B_o - W_b)", unit.KN)
	if gain := s.Step("flotation.toe_gain", "What a square metre of toe gains", "w_n = w_t - F_f*gamma_w*h_w", unit.KNPerM2); gain.Value <= 0 {
		s.Say("A toe gains nothing in this soil: only a thicker base can hold the tank down.")
		s.Settle("base_projection", 0.3)
		return
	}
	s.Step("flotation.projection_required", "Toe that makes it up", "e_req = (sqrt((L_o + B_o)^2 + 4*W_x/w_n) - L_o - B_o)/4", unit.M)
	s.Derive("base_projection", "Toe", "e = min(3, max(0.3, up(e_req, 0.05)))")
}
