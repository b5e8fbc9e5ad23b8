package tower

import (
	"fmt"

	"structbook/calc/formula"
	"structbook/calc/internal/codes/is802"
	"structbook/calc/internal/codes/sections"
	"structbook/calc/internal/design"
	"structbook/calc/internal/unit"
	"structbook/calc/record"
)

// spliceHeight is how far a leg's splice stands above the joint below it, in m.
const spliceHeight = 0.5

// plate is in mm. The zero plate is none.
type plate struct{ length, width, thickness float64 }

func (p plate) mass() float64 { return p.length * p.width * p.thickness * record.SteelDensity / 1e9 }

func (p plate) String() string {
	if p.length == 0 {
		return "–"
	}
	return fmt.Sprintf("%g × %g × %g", p.length, p.width, p.thickness)
}

type joints struct {
	cover                 plate // of the lowest splice
	covers, gussets, zinc record.Member
	bolts                 []record.Member
}

// splice sizes the four cover plates of a butt joint in a leg: one inside and one outside each flange. It gives the bolts
// on each side too. The angle below is no lighter, but may be thinner or narrower.
func splice(s *design.Sheet, g *group, below sections.Section) (cover plate, bolts float64) {
	s.Value("force", "Greatest force in the leg", "P", max(g.thrust, g.pull), unit.KN)
	s.Value("bolt_diameter", "Diameter of the bolts", "d_b", g.strength.BoltDiameter, unit.MM)
	s.Value("thickness", "Thinner of the two angles", "t", min(g.angle.Web, below.Web), unit.MM)
	s.Step("bolt_value", "One bolt, in double shear or bearing", is802.DoubleShear, unit.KN).Cite(is802.Strengths)
	bolts = s.Step("bolts", "Bolts on each side of the joint, half in each flange", "n_b = max(4, up(P/R_b, 2))", unit.None).Value
	flat := func(angle sections.Section) float64 { return angle.Depth - angle.Web - angle.RootRadius/2 }
	width := s.Value("plate_width", "Width of a plate, to lie on the flat of the flange", "b_p", formula.Down(min(flat(g.angle), flat(below)), 2), unit.MM)
	thickness := s.Step("plate_thickness", "Thickness of the four plates, for their net area and for bearing",
		"t_p = up(max(6, 1000*P/(4*(b_p - d_b - 1.5)*F_y), 1000*P/(2*n_b*436*d_b)), 2)", unit.MM).Cite(is802.Strengths)
	length := s.Step("plate_length", "Their length, at a pitch of 2.5 diameters and ends of 1.5", "l_p = 2*((n_b/2 - 1)*2.5*d_b + 3*d_b)", unit.MM)
	s.Provide("Provide four plates of {l_p} × {b_p} × {t_p} mm, with {n_b} bolts of {d_b} mm on each side of the joint.")
	return plate{length.Value, width.Value, thickness.Value}, bolts
}

// tally adds up plates.
type tally struct {
	count        int
	length, mass float64
}

func (sum *tally) add(p plate, count int) {
	if p.length > 0 {
		sum.count, sum.length, sum.mass = sum.count+count, sum.length+float64(count)*p.length/1000, sum.mass+float64(count)*p.mass()
	}
}

func (sum *tally) list(s *design.Sheet, role string) record.Member {
	return s.Steelwork(role, "Plate", sum.count, sum.length/float64(sum.count), sum.mass)
}

// connect splices the legs, and lists the plates, bolts and zinc.
func (t *tower) connect(root *design.Sheet) {
	const longestPiece = 9.0 // m
	root.Section("Joints and weight of steel")
	s := root.Part("splice").Member("Joints", "J")
	s.Say("A leg is spliced to its stub, where its section changes, and so that no piece is over 9 m. The lowest splice is worked here. " +
		"Crossing braces have one bolt where they cross.")
	t.joints = joints{}
	t.joints.cover, _ = splice(s, t.legs[0], t.legs[0].angle)
	var covers, gussets tally
	var rows []design.Row
	bolts, run := map[float64]int{}, 0.0
	for panel, g := range t.legs {
		length := g.bars[0].length()
		pieces := parts(length, longestPiece)
		if run += length; panel > 0 && panel < len(t.legs)-1 && g.angle.Name == t.legs[panel-1].angle.Name && run <= longestPiece {
			continue
		}
		run = length / float64(pieces)
		var cover plate
		var count float64
		s.Try(func() { cover, count = splice(s, g, t.legs[max(panel-1, 0)].angle) })
		for i := range pieces {
			height := g.bars[0].at(float64(i) / float64(pieces))[2] + spliceHeight
			covers.add(cover, 4*4)
			bolts[g.strength.BoltDiameter] += 4 * 2 * int(count)
			rows = append(rows, design.Row{design.Num(height), design.Text(g.angle.Name), design.Text(cover.String()),
				design.Text(fmt.Sprintf("%g × M%g", count, g.strength.BoltDiameter))})
		}
	}
	s.Table("Leg splices", []string{"Height, m", "Leg above", "Four plates, mm", "Bolts each side"}, rows)

	var surface float64
	for _, g := range t.groups {
		if surface += 4 * g.angle.Depth / 1000 * g.length(); g.kind == legs {
			continue
		}
		each := 2 * int(g.strength.Bolts)
		if g.gusset.length > 0 {
			gussets.add(g.gusset, 2*len(g.bars))
			each *= 2 // as many again hold the gusset
		}
		if bolts[16] += each * len(g.bars); g.kind == diagonals || g.kind == planBraces {
			bolts[16] += len(g.bars) / 2
		}
	}
	t.joints.covers, t.joints.gussets = covers.list(s, "splice covers"), gussets.list(s, "gussets")
	for _, diameter := range [...]float64{16, 20, 24} {
		if count := bolts[diameter]; count > 0 {
			t.joints.bolts = append(t.joints.bolts, listBolts(s, "bolts, class 4.6", diameter, count))
		}
	}
	t.joints.zinc = s.Steelwork("galvanising, 610 g/m²", "Zinc", 1, 0, 0.61*surface)
	t.weighSections(s)
}

func (t *tower) weighSections(s *design.Sheet) {
	if !s.Recording() {
		return
	}
	lengths := map[string]float64{}
	for _, g := range t.groups {
		lengths[g.angle.Name] += g.length()
	}
	var rows []design.Row
	for _, angle := range sections.Angles {
		if length := lengths[angle.Name]; length > 0 {
			rows = append(rows, design.Row{design.Text(angle.Name), design.Num(angle.Mass), design.Num(length), design.Num(length * angle.Mass)})
		}
	}
	s.Table("Angles above the footings, by section", []string{"Section", "Mass, kg/m", "Length, m", "Mass, kg"}, rows)
}

func listBolts(s *design.Sheet, role string, diameter float64, count int) record.Member {
	const massOf16 = 0.15 // kg, with its nut and washer
	return s.Steelwork(role, fmt.Sprintf("M%g", diameter), count, 3*diameter/1000, float64(count)*massOf16*diameter/16*(diameter/16)*(diameter/16))
}
