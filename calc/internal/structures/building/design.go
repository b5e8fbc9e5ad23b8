package building

import (
	"math"
	"slices"

	"structbook/calc/formula"
	"structbook/calc/internal/codes/is1893"
	"structbook/calc/internal/codes/is456"
	"structbook/calc/internal/design"
	"structbook/calc/internal/unit"
)

// Clear covers, in mm.
const (
	slabCover   = 20
	beamCover   = 30
	columnCover = 40
)

// building is one design as it grows. Lengths are in m, and forces in kN.
type building struct {
	grid
	ductile, lumped       bool
	slab, width, depth    float64 // the last two are the beams'
	beamGrows             string  // the input that grows when a beam is too weak
	column                [2]float64
	weights               weights
	quake, wind           [2][]float64 // the force on each floor
	model                 model
	cases                 []loadCase
	storeySway            [2][]storeySway
	decks                 []*deck
	stair                 stair
	beamTypes             []*beamType
	plinth                [2]line
	stacks                []*stack
	steel                 []float64 // kg, by level
	overlapping           map[place]bool
	limitState, inService []combination
}

func work(s *design.Sheet) *building {
	b := &building{lumped: s.Given("floor_dead_load"), ductile: is1893.SevereZone(s) || s.Get("R") > 3}
	s.Section("Basis of the design")
	b.grid = layOut(s)
	b.steel = make([]float64, len(b.levels))
	b.sizeFrame(s)
	b.basis(s)
	b.designStair(s)
	b.designSlabs(s)
	b.weigh(s)
	b.earthquake(s)
	b.windLoads(s)
	b.analyse(s)
	b.designBeams(s)
	b.designColumns(s)
	b.designJoints(s)
	b.designPlinthBeams(s)
	b.designFootings(s)
	b.scheduleColumns(s)
	b.measure(s)
	if s.Recording() {
		b.listMembers(s)
		b.drawingSet(s)
	}
	return b
}

func (b *building) sizeFrame(s *design.Sheet) {
	longest := max(slices.Max(b.bays[alongX]), slices.Max(b.bays[alongY]))
	deepest := math.Inf(1)
	if b.ductile { // a quarter of the shortest clear span, with room for the columns to grow (IS 13920 6.1.3)
		deepest = max(300, formula.Down(1000*(min(slices.Min(b.bays[alongX]), slices.Min(b.bays[alongY]))-0.6)/4, 50))
	}
	depth := s.Size("beam_depth", min(deepest, max(400, formula.Up(1000*longest/12, 50))), 50).Value
	b.depth, b.width = depth/1000, s.Size("beam_width", max(300, formula.Up(depth/2, 50)), 50).Value/1000
	if b.beamGrows = "beam_depth"; depth >= deepest {
		b.beamGrows = "beam_width"
	}
	for _, a := range axes {
		b.column[a] = s.Size("column_size_"+a.String(), max(400, formula.Up(1000*b.width, 50)), 50).Value / 1000
	}
}

func (b *building) basis(root *design.Sheet) {
	is456.LimitState(root, "material.")
	s := root.Part("basis").SizedBy()
	s.Say("The exposure is mild, which asks for M20 and a cover of 20 mm at least (IS 456 Tables 5 and 16). The concrete is {concrete}, and " +
		"the clear covers are 20 mm in slabs and the stair, 30 in beams, 40 in columns and 50 in footings (IS 456 26.4).")
	if !b.ductile {
		s.Say("The frame is an ordinary one in zone II, and is detailed to IS 456.")
		return
	}
	s.Say("The frame is a special moment frame, and is detailed to IS 13920.")
	if is1893.SevereZone(s) {
		s.Check("special_frame", "Zones III to V need a special frame", "R >= 5", unit.None, "IS 1893-1 Table 9").Rule()
		s.Step("least_grade", "Least grade of concrete", "f_min = if(H > 15, 25, 20)", unit.NPerMM2).Cite("IS 13920 5.2")
		s.Check("grade", "The grade is enough", "f_ck >= f_min", unit.NPerMM2, "IS 13920 5.2").Rule()
	}
	s.Check("steel_grade", "The bars are of a grade for ductile frames", "f_y >= 415", unit.NPerMM2, "IS 13920 5.3.1").Rule()
	s.Check("column_shape", "The columns are not too narrow", "min(c_x, c_y)/max(c_x, c_y) >= 0.4", unit.None, "IS 13920 7.1.2").Rule().
		Grow("column_size_" + b.narrowWay().String())
}

func (b *building) narrowWay() axis {
	if b.column[alongY] < b.column[alongX] {
		return alongY
	}
	return alongX
}

// schedule works a number of like members without printing them. It gives the ratio of each, and which is the worst.
func schedule(s *design.Sheet, label string, count int, member func(s *design.Sheet, i int)) (ratios []float64, worst int) {
	ratios = make([]float64, count)
	s.Scheduled("schedule", label, func() {
		for i := range ratios {
			first := s.CheckCount()
			member(s.Part(""), i)
			if ratios[i] = s.RatioSince(first); ratios[i] > ratios[worst]+1e-9 {
				worst = i
			}
		}
	})
	return ratios, worst
}

// row makes a row of a table from words, numbers and figures.
func row(cells ...any) design.Row {
	entries := make(design.Row, len(cells))
	for i, cell := range cells {
		switch cell := cell.(type) {
		case string:
			entries[i] = design.Text(cell)
		case design.Figure:
			if entries[i] = design.Text("–"); cell.Exists() {
				entries[i] = design.Num(cell.Value)
			}
		case int:
			entries[i] = design.Num(float64(cell))
		case float64:
			entries[i] = design.Num(formula.Down(cell+5e-7, 1e-6)) // so that a solver's round-off reads as zero
		}
	}
	return entries
}
