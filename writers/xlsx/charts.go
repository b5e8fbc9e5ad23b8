package xlsx

import (
	"fmt"
	"math"
	"slices"

	"github.com/xuri/excelize/v2"

	"structbook/calc/record"
)

// charts adds a sheet of native charts, with the points that they plot beside them.
func (r *Results) charts(study *record.Study) {
	const chartRows, dataCol = 17, 13
	g, row, dataRow := &grid{name: r.newSheet(study.Sheet + " charts")}, 1, 1
	r.keep(r.file.SetColWidth(g.name, "A", "L", 10)) // a chart is anchored by the widths that it finds
	for _, sweep := range study.Sweeps {
		for i, chart := range sweep.Charts {
			if i == 0 {
				g.put(1, row, words(title, sweep.Name))
				g.put(1, row+1, words(look{italic: true, ink: grey}, chart.Note))
				row += 2
			}
			g.put(dataCol, dataRow, words(look{bold: true}, sweep.Name+": "+chart.YLabel))
			plotted := chartData(g, chart, dataCol, dataRow+1)
			r.keep(r.file.AddChart(g.name, address(1, row), plotted))
			row, dataRow = row+chartRows, dataRow+len(chart.X)+3
		}
	}
	r.flush(g, page{widths: append(slices.Repeat([]float64{10}, dataCol-1), slices.Repeat([]float64{20}, 9)...),
		printArea: []string{absolute(1, 1) + ":" + absolute(dataCol-1, row+3)}})
}

// chartData writes a chart's points from a corner, and gives the chart of them.
func chartData(g *grid, chart record.Chart, col, row int) *excelize.Chart {
	named := func(text string, size float64) excelize.ChartTitle {
		return excelize.ChartTitle{Paragraph: []excelize.RichTextRun{{Text: text, Font: &excelize.Font{Color: "222222", Size: size}}}}
	}
	ink := excelize.Font{Color: "222222"}
	native := &excelize.Chart{Type: excelize.Scatter, Title: named(chart.Title, 13), Dimension: excelize.ChartDimension{Width: 780, Height: 310},
		Legend: excelize.ChartLegend{Position: "right"}, ShowBlanksAs: "gap",
		XAxis: excelize.ChartAxis{Font: ink, Title: named(chart.XLabel, 10), MajorGridLines: true},
		YAxis: excelize.ChartAxis{Font: ink, Title: named(chart.YLabel, 10), MajorGridLines: true}}
	g.put(col, row, words(tableHead, chart.XLabel))
	for i, x := range chart.X {
		if g.put(col, row+1+i, number(look{ruled: true}, x)); chart.Categories != nil {
			g.put(col, row+1+i, words(plain, chart.Categories[i]))
		}
	}
	if chart.Categories != nil {
		native.Type = excelize.Line
	} else if last := len(chart.X) - 1; chart.X[0] < chart.X[last] {
		native.XAxis.Minimum, native.XAxis.Maximum = &chart.X[0], &chart.X[last]
	}
	column := func(col int) string {
		return quoted(g.name) + absolute(col, row+1) + ":" + absolute(col, row+len(chart.X))
	}
	for j, line := range chart.Lines {
		g.put(col+1+j, row, words(tableHead, line.Name))
		for i, y := range line.Y {
			if !math.IsNaN(y) {
				g.put(col+1+j, row+1+i, number(numeric(y), y))
			}
		}
		colour := (record.CurveLayer + record.Layer(j)).Ink()
		fill := excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{fmt.Sprintf("%02X%02X%02X", colour.R, colour.G, colour.B)}}
		native.Series = append(native.Series, excelize.ChartSeries{Name: quoted(g.name) + absolute(col+1+j, row), Categories: column(col), Values: column(col + 1 + j),
			Fill: fill, Line: excelize.LineOptions{Type: excelize.LineSolid, Width: 1.5, Fill: fill}, Marker: excelize.ChartMarker{Symbol: "circle", Size: 4, Fill: fill}})
	}
	return native
}
