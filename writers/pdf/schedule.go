package pdf

import (
	"fmt"
	"math"
	"slices"
	"strconv"

	"structbook/calc/formula"
	"structbook/calc/record"
)

func decimals(number float64, places int) string { return strconv.FormatFloat(number, 'f', places, 64) }

func (d *document) barSchedule(r *record.Record) {
	if len(r.Bars) == 0 {
		return
	}
	d.section("Bar schedule")
	d.add(paragraph(d.words(small.in(italic), "Sizes are in mm, to the outside of the bends; a ring's is its diameter. Cut lengths follow the centre line "+
		"by the geometry of IS 2502, with hooks and laps, rounded up to 25 mm. Bars that vary are listed by their mean."), pageWidth, left).kept())
	defer d.holdShortTable(len(d.blocks))
	t := d.table([]float64{11, 57, 7, 14, 37, 11, 17, 15}, []align{left, left, right, right, left, right, right, right},
		"Mark", "Member and position", "Ø", "Spacing", "Shape", "No.", "Cut length, m", "Mass, kg")
	var total float64
	for _, bar := range r.Bars {
		where, spacing := t.cell(1, d.words(small, bar.Member+": "+bar.Role)), "–"
		if bar.Remarks != "" {
			where = together(where, t.cell(1, d.words(aside, bar.Remarks)))
		}
		if bar.Spacing > 0 {
			spacing = formula.Format(bar.Spacing)
		}
		text := func(column int, words string) block { return t.cell(column, d.words(small, words)) }
		t.add(t.cell(0, d.words(small.in(bold), bar.Mark)), where, text(2, formula.Format(bar.Diameter)), text(3, spacing), d.shape(bar),
			text(5, strconv.Itoa(bar.Count)), text(6, decimals(bar.Length, 3)), text(7, decimals(bar.Mass(), 1)))
		total += bar.Mass()
	}
	t.total("", "All bars", "", "", "", "", "", decimals(total, 0))
}

// shape sketches how a bar is bent, with its lengths, in a space 34 mm by 8.
func (d *document) shape(bar record.Bar) block {
	type figure struct {
		x, y float64
		to   align
	}
	var line []float64
	var figures []figure
	switch bar.Shape {
	case record.Straight:
		line, figures = []float64{5, 5.5, 29, 5.5}, []figure{{17, 4.4, centre}}
	case record.Ell:
		line, figures = []float64{5, 6.5, 26, 6.5, 26, 1.5}, []figure{{15, 5.4, centre}, {27, 4.8, left}}
	case record.You:
		line, figures = []float64{8, 1.5, 8, 6.5, 26, 6.5, 26, 1.5}, []figure{{7, 4.8, right}, {17, 5.4, centre}, {27, 4.8, left}}
	case record.Zed:
		line, figures = []float64{8, 0.8, 8, 4.4, 26, 4.4, 26, 7.6}, []figure{{7, 3.4, right}, {17, 3.4, centre}, {27, 6.8, left}}
	case record.Bent:
		line, figures = []float64{3, 6.5, 21, 6.5, 26, 1.5}, []figure{{11, 5.4, centre}, {26, 6, left}}
	case record.Link:
		line, figures = []float64{11.8, 5.4, 10, 3.6, 10, 3, 22, 3, 22, 7.6, 10, 7.6, 10, 3, 10.6, 3, 12.4, 4.8}, []figure{{16, 2.2, centre}, {23, 6.2, left}}
	case record.Tie:
		line, figures = []float64{9.5, 4.2, 7, 6, 27, 6, 24.5, 4.2}, []figure{{17, 4.8, centre}}
	case record.Ring:
		for angle := 0.0; angle < 7; angle += 0.25 {
			line = append(line, 10+(3+angle/14)*math.Sin(angle), 4.1-(3+angle/14)*math.Cos(angle))
		}
		figures = []figure{{15, 4.8, left}}
	case record.Arc:
		for angle := -0.5; angle < 0.51; angle += 0.1 {
			line = append(line, 17+22*math.Sin(angle), 25.2-22*math.Cos(angle))
		}
		figures = []figure{{17, 2.3, centre}, {17, 7.4, centre}}
	}
	var labels []box
	for i := range figures {
		text := decimals(1000*bar.Legs[i], 0)
		switch {
		case bar.Shape == record.Ring:
			text = "Ø" + text
		case bar.Shape == record.Arc && i == 1:
			text = "R " + text
		}
		labels = append(labels, d.text(pen{sans, 2.2, black}, text))
	}
	if bar.Shape == record.Bent {
		figures, labels = append(figures, figure{22.5, 3, right}), append(labels, d.text(pen{sans, 2, grey}, fmt.Sprintf("%.0f°", bar.Angle)))
	}
	return block{height: 8, paint: func(x, y float64) {
		d.stroke(0.3, red)
		d.pdf.MoveTo(x+line[0], y+line[1])
		for i := 2; i < len(line); i += 2 {
			d.pdf.LineTo(x+line[i], y+line[i+1])
		}
		d.pdf.DrawPath("D")
		for i, f := range figures {
			labels[i].draw(x+f.x-float64(f.to)*labels[i].width, y+f.y)
		}
	}}
}

func (d *document) memberList(r *record.Record) {
	if len(r.Members) == 0 {
		return
	}
	d.section("Member list")
	t := d.table([]float64{14, 65, 38, 14, 19, 19}, []align{left, left, left, right, right, right}, "Mark", "Member", "Section", "No.", "Length, m", "Mass, kg")
	var total float64
	for _, m := range r.Members {
		t.row(small, m.Mark, m.Role, m.Section, strconv.Itoa(m.Count), decimals(m.Length, 3), decimals(m.Mass, 1))
		total += m.Mass
	}
	t.total("", "All members", "", "", "", decimals(total, 0))
}

func (d *document) estimate(r *record.Record) {
	d.workedSection("Quantities and estimate", slices.ContainsFunc(r.Estimate.Items, func(item record.Item) bool { return item.Line > 0 }))
	e, last := r.Estimate, ""
	for _, item := range e.Items {
		charge := e.ChargeOf(item)
		if item.Line == 0 && (item.Work == record.Reinforcement || item.Work == record.StructuralSteel) {
			continue // the schedules have them
		}
		if charge.Label != last {
			d.line(r, &record.Line{Kind: record.HeadingLine, Label: charge.Label})
		}
		line := record.Line{Label: item.Member, Symbol: "Q", Value: item.Quantity, Unit: charge.Unit}
		if last = charge.Label; item.Line > 0 {
			line = r.Lines[item.Line]
		}
		d.add(d.step(r, &line))
	}
	d.columnHeads = nil
	d.add(paragraph(d.words(body.in(bold), "Abstract of cost"), pageWidth, left).inset(0, 2.5, 0).kept())
	defer d.holdTogether(len(d.blocks))
	t := d.table([]float64{70, 25, 12, 35, 27}, []align{left, right, left, right, right}, "Item", "Quantity", "Unit", "Rate, ₹", "Amount, ₹")
	for _, c := range e.Abstract {
		quantity, unit, rate := decimals(c.Quantity, 2), record.UnitSign(c.Unit), formula.Format(c.UnitRate)
		if c.Share {
			quantity, rate = record.Rupees(c.Quantity), rate+" %"
		} else if c.UnitRate >= 1000 {
			rate = record.Rupees(c.UnitRate)
		}
		if c.Rate.Placeholder() {
			rate += " (placeholder)"
		}
		t.row(small, c.Label, quantity, unit, rate, record.Rupees(c.Amount))
	}
	t.total("Total", "", "", "", record.Rupees(e.Totals.Cost))
	if e.UsesPlaceholders() {
		d.add(paragraph(d.words(small.in(italic), record.PlaceholderNote), pageWidth, left).inset(0, 1, 0))
	}
}
