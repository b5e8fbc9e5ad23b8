package members

import (
	"math"

	"structbook/calc/internal/design"
	"structbook/calc/internal/draw"
	"structbook/calc/record"
)

// Banded is a round wall or cone whose hoops change in bands. Distances run along its face from its start.
type Banded struct {
	Length   float64 // m
	Band     float64 // m, about
	Title    string  // of the schedule
	Measured string  // heads its first column: "Depth, m"

	Diameter func(at float64) float64 // of the middle of the wall, m
	Gap      float64                  // m between the two faces' hoops, if it is a cylinder; else 0

	// Design works one band on the sheet that it is given, and gives its hoop tension and its hoops.
	Design func(s *design.Sheet, from, to float64) (tension float64, hoops Mat)
}

// Band is a length with one size and spacing of hoops.
type Band struct {
	From, To     float64
	Tension      float64
	Hoops        Mat
	Inner, Outer record.Bar // one mark, unless Banded.Gap is set; a single layer is Outer
}

// Schedule works every band without printing it, joins those that come out alike, and prints their table. Work the
// governing band in full before it.
func (b Banded) Schedule(s *design.Sheet) []Band {
	count := max(1, int(math.Round(b.Length/b.Band)))
	bands := make([]Band, 0, count)
	s.Scheduled("bands", "Every band passes the same checks", func() {
		for i := range count {
			band := Band{From: b.Length * float64(i) / float64(count), To: b.Length * float64(i+1) / float64(count)}
			band.Tension, band.Hoops = b.Design(s.Part("band"), band.From, band.To)
			if last := len(bands) - 1; i > 0 && bands[last].Hoops.Area.Value == band.Hoops.Area.Value {
				bands[last].To, bands[last].Tension = band.To, max(bands[last].Tension, band.Tension)
			} else {
				bands = append(bands, band)
			}
		}
	})
	var rows []design.Row
	for i := range bands {
		band := &bands[i]
		from, to, count := b.Diameter(band.From), b.Diameter(band.To), band.Hoops.Round(band.To-band.From)
		if i == len(bands)-1 {
			count++
		}
		hoops := func(role string, count int, shift float64) record.Bar {
			rings := band.Hoops.Bars(role, count).Ring((from+to)/2 + shift)
			if len(bands) > 1 && s.Listing() {
				rings.Note = "band " + span(band.From, band.To) + " m"
			}
			if math.Abs(to-from) >= 0.02 { // less is taken up in the laps
				rings = rings.Varying(from+shift, to+shift)
			}
			return s.Bar(rings)
		}
		switch {
		case band.Hoops.Faces == 1:
			band.Outer = hoops("hoops", count, 0)
		case b.Gap > 0:
			band.Inner, band.Outer = hoops("inner hoops", count, -b.Gap), hoops("outer hoops", count, b.Gap)
		default:
			band.Outer = hoops("hoops, each face", 2*count, 0)
			band.Inner = band.Outer
		}
		if s.Recording() {
			rows = append(rows, design.Row{design.Text(span(band.From, band.To)), design.Num(band.Tension),
				design.Text(band.Outer.Size()), design.Num(float64(band.Hoops.Faces)), design.Num(band.Hoops.Area.Value), design.Text(band.marks())})
		}
	}
	if len(bands) == 1 {
		s.Say("The same hoops serve throughout.")
		return bands
	}
	s.Table(b.Title, []string{b.Measured, "Hoop tension, kN/m", "Hoops", "Faces", "Steel, mm²/m", "Marks"}, rows)
	return bands
}

func span(from, to float64) string {
	return design.Num(math.Round(100*from)/100).String() + " to " + design.Num(math.Round(100*to)/100).String()
}

func (b *Band) marks() string {
	if b.Inner.Mark == "" || b.Inner.Mark == b.Outer.Mark {
		return b.Outer.Mark
	}
	return b.Inner.Mark + ", " + b.Outer.Mark
}

// DrawBands draws the hoops that a section cuts. The two lines run from the start of the wall, through the inner
// and the outer hoops; only what lies between two distances is drawn.
func DrawBands(d *draw.Canvas, bands []Band, inner, outer []draw.Point, from, to float64) {
	whole := bands[len(bands)-1].To
	for _, band := range bands {
		start, end := max(band.From, from), min(band.To, to)
		if band.To < whole {
			end -= band.Hoops.Spacing.Value / 1000
		}
		for i, line := range [2][]draw.Point{inner, outer} {
			if stretch := draw.Length(line) / whole; end >= start {
				d.Dots([2]record.Bar{band.Inner, band.Outer}[i], draw.Along(line, start*stretch), draw.Along(line, end*stretch))
			}
		}
	}
}
