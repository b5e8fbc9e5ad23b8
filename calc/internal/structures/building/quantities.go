package building

import (
	"fmt"

	"structbook/calc/internal/design"
	"structbook/calc/internal/unit"
	"structbook/calc/record"
)

// measure takes the quantities level by level. A level has its slab and beams, and the columns, walls and stair below it.
func (b *building) measure(root *design.Sheet) {
	root.Section("Quantities by level")
	s, w := root.Part("quantity"), &b.stair.well
	s.Step("outer_length", "Clear length of the outer beams of a level", "l_o = L_o - 2*((n_x - 1)*c_x + (n_y - 1)*c_y)/1000", unit.M)
	s.Step("inner_length", "And of the inner", "l_i = L_i - ((n_y - 2)*(n_x - 1)*c_x + (n_x - 2)*(n_y - 1)*c_y)/1000", unit.M)
	s.Step("wall_length", "Length of the walls", "l_w = if(t_o > 0, l_o, 0) + if(t_i > 0, l_i, 0)", unit.M)
	var opening float64
	if w.fits {
		opening = (w.length - b.width) * (w.breadth - b.width)
	}
	s.Value("well", "Area of the stair's well", "A_w", opening, unit.M2)
	s.Value("stair_beams", "Clear length of the stair's beams in a storey", "l_t", float64(w.beams())*(w.breadth-b.width), unit.M)
	s.Step("slab_area", "Area of a slab", "A_s = (L_x + b_b/1000)*(L_y + b_b/1000) - A_w", unit.M2)
	s.Step("stair_area", "Soffit of two flights with their landing", "A_t = 2*b_s*(l_g*sqrt(R_s^2 + T_s^2)/T_s + l_f - l_g)", unit.M2)
	s.Step("stair_volume", "Their concrete, with the steps", "V_t = A_t*t_w/1000 + b_s*l_g*R_s/1000", unit.M3)

	concrete, formwork := b.measureFoundation(s)
	rows := []design.Row{row("Up to the plinth", concrete, b.steel[0], formwork, 0)}
	for k := range b.heights {
		name := b.levelName(k + 1)
		part := s.Part(fmt.Sprint("level_", k+1, ".")).Member(name, "").Bind("h", s.Ref("h_1"))
		if k > 0 {
			part.Bind("h", s.Ref("h_s"))
		}
		masonry, plaster := "V_m = (t_o*l_o + t_i*l_i)*(h - D_b/1000)/1000", "A_p = 2*l_w*(h - D_b/1000)"
		if k == b.storeys()-1 {
			masonry, plaster = masonry+" + t_o*L_o*h_p/1000", plaster+" + if(t_o > 0, 2*L_o*h_p, 0)"
		}
		rows = append(rows, row(name,
			part.Measure(record.Concrete, name+": slab, beams, columns and stair",
				"V_c = A_s*t_s/1000 + ((l_o + l_i)*b_b*(D_b - t_s) + l_t*b_b*D_b + n_c*c_x*c_y*(h - t_s/1000))/10^6 + V_t").Value, b.steel[k+1],
			part.Measure(record.Formwork, name+": soffits and sides",
				"A_f = A_s + A_t + (2*(l_o + l_i)*(D_b - t_s) + L_o*t_s + l_t*(2*D_b + b_b) + 2*n_c*(c_x + c_y)*(h - t_s/1000))/1000").Value,
			part.Measure(record.Masonry, name+": walls below it, with no openings", masonry).Value))
		part.Measure(record.Plaster, name+": both faces of the walls", plaster)
	}
	s.Table("Quantities by level", []string{"Level", "Concrete, m³", "Steel, kg", "Formwork, m²", "Masonry, m³"}, rows)
}

func (b *building) measureFoundation(s *design.Sheet) (concrete, formwork float64) {
	var stubs float64
	for _, k := range b.stacks {
		f, count := &k.footing, float64(len(k.places))
		concrete, formwork, stubs = concrete+count*f.side*f.side*f.thickness, formwork+4*count*f.side*f.thickness, stubs+count*max(0, -f.top)
	}
	part := s.Part("plinth.").Member("Plinth", "")
	part.Value("stubs", "Length of all the columns below the plinth", "l_c", stubs, unit.M)
	concrete += part.Measure(record.Concrete, "Plinth beams and the stubs of the columns", "V_c = ((l_o + l_i)*b_b*D_b + l_c*c_x*c_y)/10^6").Value
	formwork += part.Measure(record.Formwork, "Their sides", "A_f = 2*((l_o + l_i)*D_b + l_c*(c_x + c_y))/1000").Value
	part.Measure(record.Excavation, "Trenches for the plinth beams", "V_e = (l_o + l_i)*(b_b/1000 + 0.3)*(D_b/1000 + 0.1)")
	part.Measure(record.LeanConcrete, "100 mm under the plinth beams", "V_l = 0.1*(l_o + l_i)*(b_b/1000 + 0.1)")
	return concrete, formwork
}
