// Package decks holds what the slab bridge and the tee-beam bridge share: the road and its kerbs, slabs by working
// stress, long bars, and the drawing of vehicles.
package decks

import (
	"math"
	"strconv"
	"strings"

	"structbook/calc/internal/codes/irc"
	"structbook/calc/internal/codes/is456"
	"structbook/calc/internal/design"
	"structbook/calc/internal/unit"
)

// Cover is the clear cover in m.
const Cover = irc.ClearCover / 1000.0

// Road declares the carriageway and what stands on the deck. The structures measure the kerb's width in different units.
func Road(kerbWidth design.Input, loadings ...string) []design.Input {
	return design.Group("Road",
		design.Number("carriageway_width", "Carriageway width", "C", unit.M, 5.3, 9.6).Or(7.5).Explain("two lanes: under 9.6 m"),
		design.Choice("loading", "Loading", loadings...).OrChoice("AA").Explain("two lanes of Class A are always tried too").
			AlsoSpelt(func(class string) []string { return []string{"Class " + class} }),
		design.Number("wearing_coat_thickness", "Wearing coat thickness", "t_c", unit.MM, 0, 200).Or(80),
		kerbWidth.Explain("each side"),
		design.Number("kerb_height", "Kerb height", "h_k", unit.MM, 200, 600).Or(300).Explain("above the slab"),
		design.Number("railing_load", "Railing load", "w_r", unit.KNPerM, 0, 10).Or(2).Explain("each side"))
}

// Materials declares the grades and unit weights.
func Materials() []design.Input {
	return design.Group("Materials", is456.Concrete("M25"), irc.Steel(), is456.ConcreteWeight(),
		design.Number("wearing_coat_unit_weight", "Unit weight of the wearing coat", "gamma_w", unit.KNPerM3, 18, 26).Or(22))
}

// NotCovered gives what neither bridge covers, after what one of them does not.
func NotCovered(own ...string) []string {
	return append(own,
		"IRC 112, the limit state code, which has replaced IRC 21 for new bridges. This design is by working stress to IRC 21.",
		"Skew, footpaths, crash barriers, wind, earthquake, fatigue, the congestion factor and special vehicles.",
		"The railing and its posts, drainage spouts and the joints. The wearing coat and the staging are not in the estimate.")
}

// Open refuses a road that is not of two lanes, works the stresses and p, and gives the vehicles to try.
func Open(s *design.Sheet) []irc.Vehicle {
	if s.Get("C") >= 9.6 {
		s.Refuse("carriageway_width", "is {C} m, which has three lanes; this method is for two, from 5.3 m to under 9.6 m")
	}
	s.Section("Permissible stresses")
	irc.Stresses(s)
	s.Section("Vehicles")
	s.Say("The span carries one heavy vehicle, or two trains of Class A abreast. Nothing is factored.")
	vehicles := irc.Traffic(s.Choice("loading"))
	if s.Recording() {
		s.Table("Vehicles of IRC 6, with the contact of the heaviest wheel", []string{"Vehicle", "Axle loads, kN", "Axle gaps, m", "Contact across × along, m", "Wheels from the kerb, m"}, vehicleRows(vehicles))
	}
	irc.Passing(s)
	return vehicles
}

func vehicleRows(vehicles []irc.Vehicle) (rows []design.Row) {
	for _, v := range vehicles {
		var wheels []string
		for _, wheel := range v.Wheels {
			wheels = append(wheels, Number(v.Clearance+wheel.At))
		}
		for _, layout := range v.Layouts {
			loads, gaps := []string{Number(layout[0].Load)}, []string{}
			for i, axle := range layout[1:] {
				loads, gaps = append(loads, Number(axle.Load)), append(gaps, Number(axle.At-layout[i].At))
			}
			if len(gaps) == 0 {
				gaps = []string{"–"}
			}
			rows = append(rows, design.Row{design.Text(v.Name), design.Text(strings.Join(loads, ", ")), design.Text(strings.Join(gaps, ", ")),
				design.Text(Number(v.Heaviest().Across) + " × " + Number(v.Heaviest().Along)), design.Text(strings.Join(wheels, ", "))})
		}
	}
	return rows
}

// Number spells one of a vehicle's loads or lengths, to stand in a formula or a label.
func Number(x float64) string { return strconv.FormatFloat(math.Round(x*1e4)/1e4, 'f', -1, 64) }

// Plus spells the adding of a length to what stands before it in a formula: " + 1.2", " - 1.2", or nothing.
func Plus(x float64) string {
	switch size := Number(math.Abs(x)); {
	case size == "0":
		return ""
	case x < 0:
		return " - " + size
	default:
		return " + " + size
	}
}

// Gather defines symbol_1, symbol_2, ... in s as the figures, and gives them as a list with a separator, for a formula.
func Gather(s *design.Sheet, symbol, separator string, figures []design.Figure) string {
	if len(figures) == 0 {
		return "0"
	}
	names := make([]string, len(figures))
	for i, figure := range figures {
		names[i] = symbol + "_" + strconv.Itoa(i+1)
		s.Bind(names[i], figure)
	}
	return strings.Join(names, separator)
}

// Greatest is Gather for the greatest of the figures. It also gives which that is.
func Greatest(s *design.Sheet, symbol string, figures []design.Figure) (text string, which int) {
	for i, figure := range figures {
		if figure.Value > figures[which].Value {
			which = i
		}
	}
	if text = Gather(s, symbol, ", ", figures); len(figures) > 1 {
		text = "max(" + text + ")"
	}
	return text, which
}

// Of gives a symbol with the vehicle's letter as its subscript.
func Of(symbol string, v irc.Vehicle) string {
	switch v.Kind {
	case irc.Tracked:
		return symbol + "_T"
	case irc.Wheeled:
		return symbol + "_W"
	default:
		return symbol + "_A"
	}
}
