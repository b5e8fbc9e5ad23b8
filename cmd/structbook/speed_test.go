//go:build linux

package main

import (
	"bytes"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"syscall"
	"testing"
	"time"

	"github.com/xuri/excelize/v2"

	"structbook/calc"
	"structbook/calc/record"
	"structbook/templates"
	"structbook/writers/xlsx"
)

// Each benchmark times whole processes beside a baseline, in one run, and reports the ratios. docs/speed.md has the targets.

// timed gives the least of a few times of a command, in seconds, and its greatest memory in MiB.
func timed(b *testing.B, tries int, command func() *exec.Cmd) (seconds, memory float64) {
	seconds = 1e9
	for range tries {
		run, start := command(), time.Now()
		if out, err := run.CombinedOutput(); err != nil && run.ProcessState.ExitCode() != someFail {
			b.Fatalf("%v: %v\n%.1000s", run.Args, err, out)
		}
		usage, _ := run.ProcessState.SysUsage().(*syscall.Rusage)
		seconds, memory = min(seconds, time.Since(start).Seconds()), max(memory, float64(usage.Maxrss)/1024)
	}
	return seconds, memory
}

func running(args ...string) func() *exec.Cmd { return func() *exec.Cmd { return program(args...) } }

func BenchmarkOneDesign(b *testing.B) {
	convert, path := libreOffice(b), filepath.Join(b.TempDir(), "silo.xlsx")
	call(b, allPass, "new", "silo", "-o", path)
	for b.Loop() {
		ours, _ := timed(b, 3, running(path))
		theirs, _ := timed(b, 3, func() *exec.Cmd { return convert("pdf", b.TempDir(), beside(path, "silo-results.xlsx")) })
		b.ReportMetric(ours, "s")
		b.ReportMetric(theirs/ours, "times-faster-than-LibreOffice")
	}
}

var bunkerKeys = []string{"stored_weight", "material_unit_weight", "repose_angle", "length", "width", "wall_height", "hopper_height",
	"wall_thickness", "hopper_thickness", "column_size", "edge_beam_size"}

// bunkerRow gives the inputs of one of many different bunkers. The first three are all that it needs.
func bunkerRow(i int) []float64 {
	return []float64{float64(250 + i%101), 8 + float64(i%7)/4, float64(28 + i%5), 3.25 + float64(i%3)/4, 3.25, 3.4, 1.7, float64(180 + 10*(i%4)), 180, 400, 300}
}

// stream writes a workbook of one sheet.
func stream(b *testing.B, path string, rows int, row func(i int) []any) {
	f := excelize.NewFile()
	to, err := f.NewStreamWriter("Sheet1")
	must(b, err)
	for i := range rows {
		must(b, to.SetRow("A"+strconv.Itoa(i+1), row(i)))
	}
	must(b, to.Flush(), f.SaveAs(path), f.Close())
}

func bunkerTable(b *testing.B, rows, inputs int) string {
	path := filepath.Join(b.TempDir(), "bunkers.xlsx")
	stream(b, path, rows+1, func(i int) []any {
		cells := []any{"name", "structure"}
		if i > 0 {
			cells = []any{fmt.Sprint("B", i), "rectangular-bunker"}
		}
		for j, value := range bunkerRow(i)[:inputs] {
			if cells = append(cells, value); i == 0 {
				cells[2+j] = bunkerKeys[j]
			}
		}
		return cells
	})
	return path
}

// excelizeAlone reads a table, and streams out as many numbers as its study has.
func excelizeAlone(b *testing.B, path string, rows int) float64 {
	study, err := open(b, beside(path, "bunkers-results.xlsx")).Rows("Sheet1 study")
	must(b, err)
	var numbers []any
	for range 4 {
		study.Next()
	}
	cells, err := study.Columns(excelize.Options{RawCellValue: true})
	for _, cell := range cells {
		if number, err := strconv.ParseFloat(cell, 64); err == nil {
			numbers = append(numbers, number)
		}
	}
	must(b, err, study.Close())
	start := time.Now()
	table, err := open(b, path).Rows("Sheet1")
	for must(b, err); table.Next(); {
		_, err := table.Columns(excelize.Options{RawCellValue: true})
		must(b, err)
	}
	stream(b, beside(path, "alone.xlsx"), rows, func(int) []any { return numbers })
	return time.Since(start).Seconds()
}

func BenchmarkStudy(b *testing.B) {
	const rows = 100_000
	large, small, blank := bunkerTable(b, rows, len(bunkerKeys)), bunkerTable(b, rows/10, len(bunkerKeys)), bunkerTable(b, rows/10, 3)
	for b.Loop() {
		seconds := func(path string) float64 { s, _ := timed(b, 2, running(path, "--write", "xlsx")); return s }
		ours, memory := timed(b, 2, running(large, "--write", "xlsx"))
		tenth := seconds(small)
		b.ReportMetric(ours, "s-for-100000")
		b.ReportMetric(memory, "MiB")
		b.ReportMetric(ours/excelizeAlone(b, large, rows), "times-excelize")
		b.ReportMetric(ours/tenth, "times-10000")
		b.ReportMetric(seconds(blank)/tenth, "times-with-sizes-blank")
	}
}

func BenchmarkCores(b *testing.B) {
	path := put(b, "sweep.csv", "structure,stored_weight,material_unit_weight,repose_angle\nrectangular-bunker,200 to 400 step 0.01,9,30\n")
	on := func(cores string) float64 {
		seconds, _ := timed(b, 1, func() *exec.Cmd {
			run := program(path, "--write", "none")
			run.Env = append(run.Env, "GOMAXPROCS="+cores)
			return run
		})
		return seconds
	}
	for b.Loop() {
		one, two := on("1"), on("2")
		for range 4 { // by turns, so that a busy spell slows both sides
			one, two = min(one, on("1")), min(two, on("2"))
		}
		b.ReportMetric(one/two, "times-faster-on-2")
	}
}

// formulaTable writes the formulas of one bunker's sheet across a row, for each of many bunkers.
func formulaTable(b *testing.B, path string, rows int) {
	p := calc.Problem{Structure: "rectangular-bunker"}
	for j, value := range bunkerRow(1) {
		p.Given = append(p.Given, record.Given{Key: bunkerKeys[j], Number: value})
	}
	lines := calc.Figures(p).Lines
	stream(b, path, rows, func(i int) []any {
		cells := make([]any, len(lines))
		for col := range lines {
			switch l := &lines[col]; {
			case slices.Contains(bunkerKeys, l.ID):
				cells[col] = bunkerRow(i)[slices.Index(bunkerKeys, l.ID)]
			case l.Formula != nil:
				cells[col] = excelize.Cell{Formula: xlsx.Formula(l, func(line int) string { return record.Cell{Row: i + 1, Col: line + 1}.Address() })}
			case l.ID != "":
				cells[col] = l.Value
			}
		}
		return cells
	})
}

func BenchmarkBesideLibreOffice(b *testing.B) {
	const rows = 10_000
	convert, path := libreOffice(b), bunkerTable(b, rows, len(bunkerKeys))
	formulaTable(b, beside(path, "formulas.xlsx"), rows)
	for b.Loop() {
		ours, _ := timed(b, 3, running(path, "--write", "xlsx"))
		theirs, _ := timed(b, 1, func() *exec.Cmd { return convert("xlsx", beside(path, "out"), beside(path, "formulas.xlsx")) })
		_, err := os.Stat(beside(path, "out/formulas.xlsx")) // it exits with 0 on a file that it cannot load
		must(b, err)
		b.ReportMetric(theirs/ours, "times-faster-than-LibreOffice")
	}
}

func BenchmarkBooks(b *testing.B) {
	class := func(students int) float64 {
		table := "student,roll number,structure,stored_weight,material_unit_weight,repose_angle\n"
		for i := range students {
			table += fmt.Sprintf("Student %[1]d,%[1]d,rectangular-bunker,%[2]d,9,30\nStudent %[1]d,%[1]d,circular-bunker,%[2]d,9,30\n", i, 200+i)
		}
		seconds, _ := timed(b, 1, running(put(b, "class.csv", table), "--split"))
		return seconds
	}
	building := func(x, y string) float64 {
		var file bytes.Buffer
		must(b, templates.Write(&file, nil, []templates.Sheet{{Structure: calc.Find("building"), Designs: []map[string]string{{"bays_x": x, "bays_y": y}}}}))
		seconds, _ := timed(b, 1, running(put(b, "building.xlsx", file.String())))
		return seconds
	}
	for b.Loop() {
		book, _ := timed(b, 2, running(filepath.Join("..", "..", "samples", "lab-record.xlsx"), "-o", b.TempDir()))
		usual := building("4;4;4;4", "4;4;4")
		b.ReportMetric(book, "s-for-the-lab-record")
		b.ReportMetric(class(100)/class(10), "times-for-10x-students")
		b.ReportMetric(usual, "s-for-G+3")
		b.ReportMetric(building("4;4;4;4;4;4;4;4;4;4;4;4", "4;4;4;4;4;4;4;4;4;4")/usual, "times-for-10x-floor")
	}
}
