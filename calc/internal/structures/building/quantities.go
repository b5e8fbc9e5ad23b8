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
	s.Step("inner_length", "Clear length of the inner beams", "l_i = L_i - ((n_y - 2)*(n_x - 1)*c_x + (n_x - 2)*(n_y - 1)*c_y)/1000", unit.M)
	s.Step("wall_length", "Length of the walls", "l_w = if(t_o > 0, l_o, 0) + if(t_i > 0, l_i, 0)", unit.M)
	var opening float64
	if w.fits {
		opening = (w.length - b.width) * (w.breadth - b.width)
	}
	s.Value("well", "Area of the stair's well", "A_w", opening, unit.M2)
	s.Value("stair_beams", "Clear length of the stair's beams in a storey", "l_t", float64(w.beams())*(w.breadth-b.width), unit.M)
	s.Step("slab_area", "Area of a slab", "A_s = (L_x + b_b/1000)*(L_y + b_b/1000) - A_w", unit.M2)
	s.Step("stair_area", "Soffit of two flights with their landing", "A_t = 2*b_s*(l_g*sqrt(R_s^2 + T_s^2)/T_s + l_f - l_g)", unit.M2)
	s.Step("stair_volume", "Concrete of the two flights, with their steps", "V_t = A_t*t_w/1000 + b_s*l_g*R_s/1000", unit.M3)

	concrete, formwork := b.measureFoundation(s)
	rows := []design.Row{row("Up to the plinth", concrete, b.steel[0], formwork, 0)}
	var below [len(storeyWorks)]design.Figure
	for k := range b.heights {
		below = b.measureStorey(s, k, below)
		rows = append(rows, row(b.levelName(k+1), below[0], b.steel[k+1], below[1], below[2]))
	}
	s.Table("Quantities by level", []string{"Level", "Concrete, m³", "Steel, kg", "Formwork, m²", "Masonry, m³"}, rows)
}

// storeyWorks is what a storey of height h holds, and what the parapet adds to the top one.
var storeyWorks = [...]struct {
	work                            record.Work
	label, symbol, formula, parapet string
}{
	{record.Concrete, "slab, beams, columns and stair", "V_c", "A_s*t_s/1000 + ((l_o + l_i)*b_b*(D_b - t_s) + l_t*b_b*D_b + n_c*c_x*c_y*(h - t_s/1000))/10^6 + V_t", ""},
	{record.Formwork, "soffits and sides", "A_f", "A_s + A_t + (2*(l_o + l_i)*(D_b - t_s) + L_o*t_s + l_t*(2*D_b + b_b) + 2*n_c*(c_x + c_y)*(h - t_s/1000))/1000", ""},
	{record.Masonry, "walls below it, with no openings", "V_m", "(t_o*l_o + t_i*l_i)*(h - D_b/1000)/1000", " + t_o*L_o*h_p/1000"},
	{record.Plaster, "both faces of the walls", "A_p", "2*l_w*(h - D_b/1000)", " + if(t_o > 0, 2*L_o*h_p, 0)"},
}

// measureStorey works a storey's quantities, or takes them from the storey below if that is as tall.
func (b *building) measureStorey(sheet *design.Sheet, k int, below [len(storeyWorks)]design.Figure) (found [len(storeyWorks)]design.Figure) {
	name, height := b.levelName(k+1), "h_s"
	if k == 0 {
		height = "h_1"
	}
	s := sheet.Part(fmt.Sprint("level_", k+1, ".")).Member(name, "").Bind("h", sheet.Ref(height))
	for i, w := range storeyWorks {
		label, text := w.label, w.formula
		if k > 1 || k == 1 && !s.Given("ground_storey_height") {
			s.Bind("X", below[i])
			label, text = "as the floor below", "X"
		}
		if k == b.storeys()-1 && w.parapet != "" {
			label, text = label+", and the parapet", text+w.parapet
		}
		found[i] = s.Measure(w.work, name+": "+label, fmt.Sprint(w.symbol, k+1, " = ", text))
	}
	return found
}

func (b *building) measureFoundation(s *design.Sheet) (concrete, formwork float64) {
	var stubs float64
	for _, k := range b.stacks {
		f, count := &k.footing, float64(len(k.places))
		concrete, formwork, stubs = concrete+count*f.side*f.side*f.thickness, formwork+4*count*f.side*f.thickness, stubs+count*max(0, -f.top)
	}
	part := s.Part("plinth.").Member("Plinth", "")
	part.Value("stubs", "Length of all the columns below the plinth", "l_c", stubs, unit.M)
	length := "l_p = l_o + l_i"
	if b.stair.well.trimmed() {
		length += " + l_t/2"
	}
	part.Step("beams", "Length of the beams at the plinth", length, unit.M)
	concrete += part.Measure(record.Concrete, "Plinth beams and the stubs of the columns", "V_c = (l_p*b_b*D_b + l_c*c_x*c_y)/10^6").Value
	formwork += part.Measure(record.Formwork, "Sides of the plinth beams and stubs", "A_f = 2*(l_p*D_b + l_c*(c_x + c_y))/1000").Value
	part.Measure(record.Excavation, "Trenches for the plinth beams", "V_e = l_p*(b_b/1000 + 0.3)*(D_b/1000 + 0.1)")
	part.Measure(record.LeanConcrete, "100 mm under the plinth beams", "V_l = 0.1*l_p*(b_b/1000 + 0.1)")
	return concrete, formwork
}
