package record

import (
	"slices"
	"strconv"
)

// Work is a kind of item in an estimate.
type Work uint8

// The kinds of work, in the order of an estimate.
const (
	Excavation Work = iota
	LeanConcrete
	Concrete
	Reinforcement
	Formwork
	StructuralSteel
	Masonry
	Plaster
	Paint
	Railing
)

// Item is a measured quantity of one kind of work in one member.
type Item struct {
	Work     Work
	Member   string
	Grade    int // fck of concrete; the diameter of reinforcement
	Quantity float64
	Line     int // the MeasureLine that gives it; 0 if it comes from a schedule
}

// Rate is a unit rate, or a share in per cent.
type Rate struct {
	Key, Label, Unit string
	Value            float64
	Given            *Given // its cell, if it has one
	Own              bool   // the user gave it
}

// Placeholder reports whether the rate is the program's own stand-in.
func (r Rate) Placeholder() bool { return !r.Own }

// Charge is one row of the abstract of cost: a quantity at a rate, or a share of the rows above it.
type Charge struct {
	Label    string
	Work     Work
	Grade    int
	Share    bool
	Quantity float64 // for a share, the sum of the rows above
	Unit     string
	Rate     Rate
	Extra    Rate    // for concrete: the per cent added to Rate for each 5 N/mm2 above M20
	UnitRate float64 // with that extra
	Amount   float64 // INR
}

// Totals are the headline quantities of a design.
type Totals struct {
	Concrete float64 // m3, reinforced
	Steel    float64 // kg, bars and rolled steel
	Formwork float64 // m2
	Cost     float64 // INR
}

// Estimate is the measured work of a design, and its cost.
type Estimate struct {
	Items    []Item
	Abstract []Charge
	Totals   Totals
}

// UsesPlaceholders reports whether any amount rests on a rate that the user did not give.
func (e Estimate) UsesPlaceholders() bool {
	for _, charge := range e.Abstract {
		if charge.Rate.Placeholder() || charge.UnitRate != charge.Rate.Value && charge.Extra.Placeholder() {
			return true
		}
	}
	return false
}

// PlaceholderNote stands wherever a cost rests on the program's own rates.
const PlaceholderNote = "The cost uses placeholder rates, which are from no schedule: enter your own on the Rates sheet."

// Rupees gives an amount in whole rupees, with Indian digit grouping: 27,17,550.
func Rupees(amount float64) string {
	digits := strconv.FormatFloat(amount, 'f', 0, 64)
	for at := len(digits) - 3; at > 0; at -= 2 {
		digits = digits[:at] + "," + digits[at:]
	}
	return digits
}

// ChargeOf gives the row of the abstract that an item is priced in.
func (e Estimate) ChargeOf(item Item) Charge {
	return e.Abstract[slices.IndexFunc(e.Abstract, func(c Charge) bool { return !c.Share && c.Work == item.Work && c.Grade == item.Grade })]
}
