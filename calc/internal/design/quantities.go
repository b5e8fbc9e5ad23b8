package design

import (
	"strings"

	"structbook/calc/internal/unit"
	"structbook/calc/record"
)

var workUnits = [...]string{
	record.Excavation: unit.M3, record.LeanConcrete: unit.M3, record.Concrete: unit.M3, record.Reinforcement: unit.Kg,
	record.Formwork: unit.M2, record.StructuralSteel: unit.Kg, record.Masonry: unit.M3, record.Plaster: unit.M2,
	record.Paint: unit.M2, record.Railing: unit.M,
}

var workNames = [...]string{
	record.Excavation: "excavation", record.LeanConcrete: "lean_concrete", record.Concrete: "concrete_volume",
	record.Reinforcement: "reinforcement", record.Formwork: "formwork", record.StructuralSteel: "steelwork",
	record.Masonry: "masonry", record.Plaster: "plaster", record.Paint: "paint", record.Railing: "railing",
}

// Repeated says that this many of the structure are built. Its bars and measured quantities from here on are for all.
func (s *Sheet) Repeated(count Figure) {
	s.run.root.Bind("n_built", count)
	s.run.copies = int(count.Value)
}

// Measure works the quantity of one kind of work in the sheet's member, in m3, m2, m or kg as the work is sold.
// Its id is the kind of work, so a part measures each kind once. It is printed with the estimate. Concrete takes
// its grade from the symbol f_ck.
func (s *Sheet) Measure(work record.Work, label, text string) Figure {
	r := s.run
	if r.copies > 1 {
		text = strings.Replace(text, " = ", " = n_built*(", 1) + ")"
	}
	quantity := s.step(record.MeasureLine, workNames[work], label, text, workUnits[work])
	item := record.Item{Work: work, Member: s.member, Quantity: quantity.Value, Line: max(0, int(r.figures[quantity.at].line))}
	if quantity.Value < 0 {
		s.Unbuildable("the members leave less than nothing of: " + label)
	}
	if work == record.Concrete {
		item.Grade = int(s.Get("f_ck"))
	}
	r.items = append(r.items, item)
	return quantity
}

// Steelwork adds rolled steel to the member list and the quantities, and gives it its mark. The length of one piece
// is in m, and the mass of all of them in kg.
func (s *Sheet) Steelwork(role, section string, count int, length, mass float64) record.Member {
	r := s.run
	member := record.Member{Role: role, Section: section, Count: count, Length: length, Mass: mass}
	r.items = append(r.items, record.Item{Work: record.StructuralSteel, Member: s.member, Quantity: mass})
	if r.listing {
		member.Mark = s.nextMark()
		r.record.Members = append(r.record.Members, member)
	}
	return member
}
