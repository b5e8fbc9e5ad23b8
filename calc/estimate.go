package calc

import (
	"cmp"
	"fmt"
	"slices"

	"structbook/calc/record"
)

// The rates that are not those of a kind of work.
const (
	gradeShare = int(record.Railing) + 1 + iota
	fittingsShare
	contingencyShare
)

// placeholders are from no schedule of rates, and are labelled so wherever they show.
var placeholders = Rates{rates: [...]record.Rate{
	record.Excavation:      {Key: "excavation_rate", Label: "Excavation and refill", Unit: "INR/m3", Value: 350},
	record.LeanConcrete:    {Key: "lean_concrete_rate", Label: "Lean concrete", Unit: "INR/m3", Value: 5500},
	record.Concrete:        {Key: "concrete_rate", Label: "Reinforced concrete", Unit: "INR/m3", Value: 8000},
	record.Reinforcement:   {Key: "steel_rate", Label: "Reinforcement", Unit: "INR/kg", Value: 80},
	record.Formwork:        {Key: "formwork_rate", Label: "Formwork and props", Unit: "INR/m2", Value: 700},
	record.StructuralSteel: {Key: "structural_steel_rate", Label: "Structural steel", Unit: "INR/kg", Value: 110},
	record.Masonry:         {Key: "masonry_rate", Label: "Masonry", Unit: "INR/m3", Value: 6500},
	record.Plaster:         {Key: "plaster_rate", Label: "Plaster", Unit: "INR/m2", Value: 350},
	record.Paint:           {Key: "paint_rate", Label: "Paint", Unit: "INR/m2", Value: 120},
	record.Railing:         {Key: "railing_rate", Label: "Rails and ladders", Unit: "INR/m", Value: 2500},
	gradeShare:             {Key: "concrete_grade_share", Label: "Extra on concrete for each grade above M20", Unit: "%", Value: 5},
	fittingsShare:          {Key: "fittings_share", Label: "Pipes, valves, fittings and water test", Unit: "%", Value: 12},
	contingencyShare:       {Key: "contingency_share", Label: "Contingencies", Unit: "%", Value: 3},
}}

// Rates are the unit rates of an estimate.
type Rates struct {
	rates [contingencyShare + 1]record.Rate
}

// NewRates gives the placeholders, with what the user gave in their place. marked has the keys whose rows still say
// that they are placeholders: such a rate stays one until its number is changed.
func NewRates(given []record.Given, marked map[string]bool) (*Rates, []record.Fault) {
	rates := placeholders
	var faults []record.Fault
	for i := range given {
		g := &given[i]
		at := slices.IndexFunc(rates.rates[:], func(r record.Rate) bool { return r.Key == g.Key })
		problem := ""
		switch {
		case at < 0:
			problem = fmt.Sprintf("there is no rate %q", g.Key)
		case rates.rates[at].Given != nil && !rates.rates[at].Given.Empty:
			problem = fmt.Sprintf("%s is given twice, here and in %s; keep one", g.Key, rates.rates[at].Given.Cell)
		case g.Empty:
			rates.rates[at].Given = g
		case !(g.Number >= 0 && g.Number <= mostRate(rates.rates[at])):
			problem = fmt.Sprintf("%s is %g; it must be from 0 to %.0f %s", g.Key, g.Number, mostRate(rates.rates[at]), rates.rates[at].Unit)
		default:
			rate := &rates.rates[at]
			rate.Given, rate.Value, rate.Own = g, g.Number, !marked[g.Key] || g.Number != rate.Value
		}
		if problem != "" {
			faults = append(faults, record.Fault{Cell: g.Cell, Message: problem})
		}
	}
	return &rates, faults
}

func mostRate(r record.Rate) float64 {
	if r.Unit == "%" {
		return 100
	}
	return 1e7
}

// All gives every rate. A nil Rates has the placeholders.
func (r *Rates) All() []record.Rate { return slices.Clone(cmp.Or(r, &placeholders).rates[:]) }

func (r *Rates) unitRate(item record.Item) float64 {
	rate := r.rates[item.Work].Value
	if item.Work == record.Concrete {
		rate *= 1 + r.rates[gradeShare].Value/100*float64(item.Grade-20)/5
	}
	return rate
}

func (r *Rates) shares(pipework bool) []record.Rate {
	if pipework {
		return r.rates[fittingsShare:]
	}
	return r.rates[contingencyShare:]
}

func (r *Rates) totals(items []record.Item, pipework bool) (t record.Totals) {
	r = cmp.Or(r, &placeholders)
	for _, item := range items {
		switch t.Cost += item.Quantity * r.unitRate(item); item.Work {
		case record.Concrete:
			t.Concrete += item.Quantity
		case record.Reinforcement, record.StructuralSteel:
			t.Steel += item.Quantity
		case record.Formwork:
			t.Formwork += item.Quantity
		}
	}
	for _, share := range r.shares(pipework) {
		t.Cost *= 1 + share.Value/100
	}
	return t
}

// estimate gathers the items by member, and prices them by kind of work and grade.
func (r *Rates) estimate(items []record.Item, pipework bool) record.Estimate {
	r = cmp.Or(r, &placeholders)
	e := record.Estimate{Totals: r.totals(items, pipework)}
	for _, item := range items {
		if at := slices.IndexFunc(e.Items, func(known record.Item) bool {
			return known.Line == 0 && item.Line == 0 && known.Work == item.Work && known.Grade == item.Grade && known.Member == item.Member
		}); at >= 0 {
			e.Items[at].Quantity += item.Quantity
		} else {
			e.Items = append(e.Items, item)
		}
	}
	slices.SortStableFunc(e.Items, func(a, b record.Item) int { return cmp.Or(cmp.Compare(a.Work, b.Work), cmp.Compare(a.Grade, b.Grade)) })
	var sum float64
	for _, item := range e.Items {
		if last := len(e.Abstract) - 1; last < 0 || e.Abstract[last].Work != item.Work || e.Abstract[last].Grade != item.Grade {
			e.Abstract = append(e.Abstract, r.charge(item))
		}
		charge := &e.Abstract[len(e.Abstract)-1]
		charge.Quantity += item.Quantity
		charge.Amount, sum = charge.Quantity*charge.UnitRate, sum+item.Quantity*charge.UnitRate
	}
	for _, share := range r.shares(pipework) {
		amount := sum * share.Value / 100
		e.Abstract = append(e.Abstract, record.Charge{Label: share.Label, Share: true, Quantity: sum, Unit: "INR", Rate: share, UnitRate: share.Value, Amount: amount})
		sum += amount
	}
	return e
}

func (r *Rates) charge(item record.Item) record.Charge {
	rate := r.rates[item.Work]
	charge := record.Charge{Label: rate.Label, Work: item.Work, Grade: item.Grade, Unit: rate.Unit[len("INR/"):], Rate: rate, UnitRate: r.unitRate(item)}
	switch item.Work {
	case record.Concrete:
		charge.Label, charge.Extra = fmt.Sprintf("%s, M%d", rate.Label, item.Grade), r.rates[gradeShare]
	case record.Reinforcement:
		charge.Label = fmt.Sprintf("%s, %d mm", rate.Label, item.Grade)
	}
	return charge
}
