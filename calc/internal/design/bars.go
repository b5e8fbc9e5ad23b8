package design

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"structbook/calc/formula"
	"structbook/calc/record"
)

// StockLength is the length of bars as they are sold, in m.
const StockLength = 12

// Bar describes one mark of bars, as they lie in the member. Lengths are in m, to the outside of the bends.
type Bar struct {
	Role     string  // where they lie: "hoops, outer face". It is printed on the drawing.
	Note     string  // more of that, for the schedule alone
	Diameter float64 // mm
	Spacing  float64 // mm; 0 for bars that are counted
	Count    int     // in the whole structure
	Each     int     // in one member, for the drawing's "4-Ø16"

	Shape   record.Shape // straight if empty
	A, B, C float64      // see record.Shape; the means, if the bars vary
	Angle   float64      // that a bent bar turns through, in degrees

	From, To float64 // the least and greatest main length, if the bars vary
	Tension  bool    // in direct tension, so that laps are 2 Ld

	hooked bool
}

// Straight gives the bars a length.
func (b Bar) Straight(a float64) Bar { return b.shaped(record.Straight, a, 0, 0) }

// Ell bends the bars once, at a right angle.
func (b Bar) Ell(a, end float64) Bar { return b.shaped(record.Ell, a, end, 0) }

// You bends both ends the same way.
func (b Bar) You(end, middle, other float64) Bar { return b.shaped(record.You, end, middle, other) }

// Zed bends the ends opposite ways.
func (b Bar) Zed(end, middle, other float64) Bar { return b.shaped(record.Zed, end, middle, other) }

// Bent turns the bars through an angle.
func (b Bar) Bent(a, end, degrees float64) Bar {
	b.Angle = degrees
	return b.shaped(record.Bent, a, end, 0)
}

// Link makes closed links with these outside sides.
func (b Bar) Link(width, depth float64) Bar { return b.shaped(record.Link, width, depth, 0) }

// Tie makes cross-ties.
func (b Bar) Tie(a float64) Bar { return b.shaped(record.Tie, a, 0, 0) }

// Ring makes rings in direct tension.
func (b Bar) Ring(diameter float64) Bar { return b.shaped(record.Ring, diameter, 0, 0).InTension() }

// RoundLink makes the ties of a round column, whose ends lap and are hooked into the core (IS 13920 7.4).
func (b Bar) RoundLink(diameter float64) Bar {
	b.hooked = true
	return b.shaped(record.Ring, diameter, 0, 0)
}

// Arc curves a length of bar to a radius.
func (b Bar) Arc(length, radius float64) Bar { return b.shaped(record.Arc, length, radius, 0) }

// Varying notes that the main length, or a ring's diameter, runs between two values. The shape has its mean.
func (b Bar) Varying(from, to float64) Bar {
	b.From, b.To = from, to
	return b
}

// InTension doubles the laps.
func (b Bar) InTension() Bar {
	b.Tension = true
	return b
}

func (b Bar) shaped(shape record.Shape, first, second, third float64) Bar {
	b.Shape, b.A, b.B, b.C = shape, first, second, third
	return b
}

// Bar adds bars to the schedule and to the steel quantity, and gives them their mark for the drawings. It cuts them
// to IS 2502, lapping what is longer than a stock bar; for that it reads Ld/Ø from the symbol k_d.
func (s *Sheet) Bar(b Bar) record.Bar {
	r := s.run
	if b.Shape == "" {
		b.Shape = record.Straight
	}
	b.Count *= max(r.copies, 1)
	length, pieces, lap := b.centreLine(), 1.0, 0.0
	if !(length > 0 && finite(length)) || b.Count < 1 || b.Diameter <= 0 {
		s.Unbuildable(fmt.Sprintf("there is no room for the bars %q of the %s", b.Role, s.member))
	}
	if length > StockLength || b.Shape == record.Ring {
		length, pieces, lap = b.lapped(length, s.Get("k_d"))
	} else if longest := length + b.overMean(); longest > StockLength { // only some need a lap, and half are allowed one
		_, _, lap = b.lapped(longest, s.Get("k_d"))
		length = min(StockLength, length+lap/2)
	}
	bar := record.Bar{Member: s.member, Role: b.Role, Diameter: b.Diameter, Spacing: b.Spacing, Each: b.Each, Shape: b.Shape, Angle: b.Angle,
		Count: b.Count * int(pieces), Length: formula.Up(length, 0.025)}
	r.items = append(r.items, record.Item{Work: record.Reinforcement, Member: s.member, Grade: int(math.Round(b.Diameter)), Quantity: bar.Mass()})
	if r.listing {
		bar.Mark, bar.Legs, bar.Remarks = s.nextMark(), b.legs(), b.remarks(int(pieces), lap)
		r.record.Bars = append(r.record.Bars, bar)
	}
	return bar
}

// Unbuildable ends the design as invalid, where no one input is to blame.
func (s *Sheet) Unbuildable(why string) {
	panic(halt{Cell: s.run.source, Message: "this shape cannot be built: " + record.Plain(s.fill(why))})
}

func (s *Sheet) nextMark() string {
	if s.mark == "" {
		s.run.defect("bars in part " + s.prefix() + " before Sheet.Member")
	}
	s.run.marks[s.mark]++
	return s.mark + strconv.Itoa(s.run.marks[s.mark])
}

// groupMarks brings together the marks that have one letter, in the order that the letters were first used.
func groupMarks(bars []record.Bar) {
	letters := func(bar record.Bar) string { return strings.TrimRight(bar.Mark, "0123456789") }
	first := map[string]int{}
	for i, bar := range slices.Backward(bars) {
		first[letters(bar)] = i
	}
	slices.SortStableFunc(bars, func(a, b record.Bar) int { return first[letters(a)] - first[letters(b)] })
}

func (b *Bar) centreLine() float64 {
	dia := b.Diameter / 1000
	// Main bars are bent to an inside radius of 4 diameters, links to 2.
	bend := func(degrees float64) float64 {
		angle := min(degrees, 90) * math.Pi / 180
		return dia * (10*math.Tan(angle/2) - 4.5*angle)
	}
	tail := max(8*dia, 0.075) // IS 13920 6.3.2
	switch b.Shape {
	case record.Ell:
		return b.A + b.B - bend(90)
	case record.You, record.Zed:
		return b.A + b.B + b.C - 2*bend(90)
	case record.Bent:
		return b.A + b.B - bend(b.Angle)
	case record.Link:
		return 2*(b.A+b.B-4*dia) + 7.6*dia + 2*tail
	case record.Tie:
		return b.A + 2*(2.9*dia+tail)
	case record.Ring:
		if b.hooked {
			return math.Pi*b.A + 2*(2.9*dia+tail)
		}
		return math.Pi * b.A
	}
	return b.A
}

// overMean gives how much longer than their mean the longest of varying bars is.
func (b *Bar) overMean() float64 {
	if b.Shape == record.You || b.Shape == record.Zed {
		return max(b.From, b.To) - b.B
	}
	return max(b.From, b.To) - b.A
}

// lapped cuts a bar into equal pieces that fit the stock length. A ring has a lap for each piece.
func (b *Bar) lapped(length, bondRatio float64) (piece, pieces, lap float64) {
	if b.Tension {
		bondRatio *= 2
	}
	lap = formula.Up(max(bondRatio, 30)*b.Diameter/1000, 0.025) // IS 456 26.2.5.1
	if b.Shape != record.Ring {
		length -= lap
	}
	pieces = math.Ceil(length / (StockLength - lap))
	return length/pieces + lap, pieces, lap
}

// tapeMark gives a length to the nearest 5 mm, which is as fine as bars are bent.
func tapeMark(length float64) float64 { return math.Round(200*length) / 200 }

func (b *Bar) legs() []float64 {
	switch b.Shape {
	case record.Straight, record.Tie, record.Ring:
		return []float64{tapeMark(b.A)}
	case record.You, record.Zed:
		return []float64{tapeMark(b.A), tapeMark(b.B), tapeMark(b.C)}
	}
	return []float64{tapeMark(b.A), tapeMark(b.B)}
}

func (b *Bar) remarks(pieces int, lap float64) string {
	var text string
	if b.Note != "" {
		text = b.Note + "; "
	}
	if b.From != b.To {
		text = fmt.Sprintf("varies %.0f to %.0f; ", 1000*tapeMark(min(b.From, b.To)), 1000*tapeMark(max(b.From, b.To)))
	}
	if b.Shape == record.Ring && (math.Pi*max(b.From, b.To)/float64(pieces)+lap > StockLength) {
		text += fmt.Sprintf("%d bars, in pieces of up to 12 m; ", b.Count)
	} else if pieces > 1 {
		text += fmt.Sprintf("%d bars in %d pieces each; ", b.Count, pieces)
	}
	if lap > 0 && pieces == 1 && b.Shape != record.Ring {
		text += "lap those over 12 m; "
	}
	if lap > 0 {
		text += fmt.Sprintf("laps %.0f, staggered; ", 1000*lap)
	}
	if b.hooked {
		text += "135° hooks; "
	}
	return text[:max(0, len(text)-2)]
}

// Stock gives the bar diameters in stock, smallest first. It must not be changed.
func (s *Sheet) Stock() []float64 {
	r := s.run
	if len(r.stock) == 0 {
		r.stock = append(r.stock, s.List(barSizesKey)...)
		slices.Sort(r.stock)
	}
	return r.stock
}

// MainDiameter gives the diameter that the user has fixed for this sheet's main bars, or 0.
func (s *Sheet) MainDiameter() float64 {
	if s.barKey == "" || !s.Given(s.barKey) {
		return 0
	}
	return s.Input(s.barKey).Value
}
