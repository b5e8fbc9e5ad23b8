package members

import (
	"structbook/calc/internal/codes/is456"
	"structbook/calc/internal/design"
	"structbook/calc/internal/unit"
	"structbook/calc/record"
)

// Opening is a hole in a slab or shell.
type Opening struct {
	Size   design.Figure // m, its side or diameter: from the sheet, or design.Found
	Cut    design.Figure // mm2/m of steel that it interrupts
	Square bool
	Count  int // 1 if it is not set
}

// Trim puts back beside the hole the steel that it cuts, and lists those bars.
func (o Opening) Trim(sheet *design.Sheet) record.Bar {
	s := sheet.Part("").Bind("A_s", o.Cut).BarsFrom("")
	s.Take("opening", "Size of the opening", "a", o.Size, unit.M)
	need := s.Step("cut_steel", "Half the steel that the opening cuts", "A_t = A_s*a/2", unit.MM2)
	if o.Square {
		bars := Counted{Need: need, Largest: 25, Where: "along each side of the opening"}.Choose(s)
		side := o.Size.Value + 0.15
		leg := is456.Anchorage(s, bars.Diameter.Value)
		return s.Bar(bars.Bars("trimmers, lapped round the corners", 4*max(o.Count, 1)).Ell(side, min(leg, side)))
	}
	bars := Counted{Need: need, Largest: 25, Where: "as rings round the opening"}.Choose(s)
	return s.Bar(bars.Bars("trimmer rings", max(o.Count, 1)).Ring(o.Size.Value + 0.2))
}
