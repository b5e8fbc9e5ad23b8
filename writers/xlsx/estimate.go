package xlsx

import (
	"fmt"
	"strings"

	"structbook/calc/record"
)

var (
	mass      = look{format: "0.0", ruled: true}
	quantity  = look{format: "0.00", ruled: true}
	length    = look{format: "0.000", ruled: true}
	whole     = look{format: "0", ruled: true}
	tableHead = look{bold: true, fill: paleBlue, wrap: true}
)

// schedules lists the bars and the steel members, and notes where each mass is.
func (s *designSheet) schedules() {
	if len(s.rec.Bars) > 0 {
		s.wide(words(section, "Bar schedule"))
		s.add(headings(tableHead, "Mark and position", "Ø, mm", "Spacing and shape, mm", "Mass, kg", "No.", "Cut length, m")...)
	}
	s.firstBar = s.row + 1
	for _, bar := range s.rec.Bars {
		var legs []string
		for _, leg := range bar.Legs {
			legs = append(legs, fmt.Sprintf("%.0f", 1000*leg))
		}
		shape := strings.TrimSuffix(fmt.Sprintf("%s; %s %s; %s", bar.Size(), bar.Shape, strings.Join(legs, " × "), bar.Remarks), "; ")
		s.add(words(plain, bar.Mark+"  "+bar.Member+": "+bar.Role), number(look{ruled: true}, bar.Diameter), words(plain, shape),
			number(mass, bar.Mass()).from(fmt.Sprintf("PI()/4*B%[1]d^2*%[2]d/10^6*F%[1]d*E%[1]d", s.row+1, record.SteelDensity)),
			number(whole, float64(bar.Count)), number(length, bar.Length))
	}
	if len(s.rec.Members) > 0 {
		s.wide(words(section, "Member list"))
		s.add(headings(tableHead, "Mark and member", "", "Section", "Mass, kg", "No.", "Length, m")...)
	}
	for _, m := range s.rec.Members {
		s.add(words(plain, m.Mark+"  "+m.Role), words(plain, ""), words(plain, m.Section), number(mass, m.Mass), number(whole, float64(m.Count)), number(length, m.Length))
	}
}

// estimate measures each item, and prices them at the rates on the user's sheet.
func (s *designSheet) estimate() {
	e := s.rec.Estimate
	s.wide(words(section, "Quantities"))
	ranges := make([]string, len(e.Abstract))
	for i, charge := range e.Abstract {
		if charge.Share {
			continue
		}
		s.wide(words(subheader, charge.Label))
		first := s.row + 1
		for _, item := range e.Items {
			if item.Work == charge.Work && item.Grade == charge.Grade {
				s.item(item, charge.Unit)
			}
		}
		ranges[i] = fmt.Sprintf("SUM(D%d:D%d)", first, s.row)
	}
	s.wide(words(section, "Abstract of cost"))
	s.add(headings(tableHead, "Item", "Unit", "Quantity", "Amount, ₹", "Rate", "")...)
	first := s.row + 1
	var sums [3][]string
	for i, c := range e.Abstract {
		unit, amount, shown := record.UnitSign(c.Unit), fmt.Sprintf("C%[1]d*E%[1]d", s.row+1), quantity
		if c.Share {
			unit, amount, shown, ranges[i] = "%", amount+"/100", rupees, fmt.Sprintf("SUM(D%d:D%d)", first, s.row)
		} else if total, counted := totalOf[c.Work]; counted {
			sums[total] = append(sums[total], fmt.Sprint("C", s.row+1))
		}
		s.add(words(plain, c.Label), words(plain, unit), number(shown, c.Quantity).from(ranges[i]), number(rupees, c.Amount).from(amount),
			number(look{ruled: true}, c.UnitRate).from(unitRate(c)), s.placeholder(c))
	}
	total := func(l look, label, unit string, value float64, formula string) int {
		l.bold = true
		return s.add(words(subheader, label), words(plain, ""), words(plain, ""), number(l, value).from(formula), words(plain, unit))
	}
	s.totals[3] = total(rupees, "Cost", "₹", e.Totals.Cost, fmt.Sprintf("SUM(D%d:D%d)", first, s.row))
	for i, value := range [3]float64{e.Totals.Concrete, e.Totals.Steel, e.Totals.Formwork} {
		s.totals[i] = total(quantity, [3]string{"Concrete", "Steel", "Formwork"}[i], [3]string{"m³", "kg", "m²"}[i], value, strings.Join(sums[i], "+"))
	}
	if e.UsesPlaceholders() {
		s.wide(words(remark, record.PlaceholderNote))
	}
}

var totalOf = map[record.Work]int{record.Concrete: 0, record.Reinforcement: 1, record.StructuralSteel: 1, record.Formwork: 2}

func (s *designSheet) item(item record.Item, unit string) {
	if item.Line > 0 {
		s.step(item.Line)
		return
	}
	var masses []string
	for i, bar := range s.rec.Bars {
		if item.Work == record.Reinforcement && bar.Member == item.Member && int(bar.Diameter+0.5) == item.Grade {
			masses = append(masses, address(resultCol, s.firstBar+i))
		}
	}
	const longest = 800 // terms; Excel allows a formula 8,192 characters
	if len(masses) > longest {
		masses = nil
	}
	s.add(words(plain, item.Member), words(plain, ""), words(quiet, "from the schedule"), number(quantity, item.Quantity).from(strings.Join(masses, "+")),
		words(plain, record.UnitSign(unit)))
}

func liveRate(rate record.Rate) string {
	if rate.Given == nil || rate.Given.Cell.Row == 0 {
		return literal(rate.Value)
	}
	at := reference(rate.Given.Cell)
	scaled := at
	if factor := rate.Given.Factor; factor != 0 && factor != 1 {
		scaled += "*" + literal(factor)
	}
	return "IF(ISNUMBER(" + at + ")," + scaled + "," + literal(rate.Value) + ")"
}

func unitRate(c record.Charge) string {
	if c.Work == record.Concrete && !c.Share && c.Grade != 20 {
		return fmt.Sprintf("%s*(1+%s/100*(%d-20)/5)", liveRate(c.Rate), liveRate(c.Extra), c.Grade)
	}
	return liveRate(c.Rate)
}

// placeholder says that a rate is one, for as long as it is.
func (s *designSheet) placeholder(c record.Charge) cell {
	if !c.Rate.Placeholder() {
		return words(plain, "")
	}
	return words(quiet, "placeholder rate").from("IF(" + liveRate(c.Rate) + "=" + literal(c.Rate.Value) + `,"placeholder rate","")`)
}
