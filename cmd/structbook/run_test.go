package main

import (
	"fmt"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"structbook/calc"
	"structbook/writers/png"
)

const (
	bunkers = "name,structure,stored_weight,material_unit_weight,repose_angle,wall_thickness,concrete\n"
	sound   = bunkers + "B1,rectangular-bunker,300,9,30,,\n"
)

func TestCommands(t *testing.T) {
	out, _ := call(t, allPass, "list")
	mustHold(t, out, "\nsilo ")
	out, _ = call(t, allPass, "describe", "silo", "--json")
	mustHold(t, out, `"key": "wall_thickness"`, `"blank": "sized"`, `"default": "M20"`)
	for _, args := range [][]string{{"--help"}, {"--version"}, {"run", "--help"}, {"describe", "silo"}} {
		if out, _ = call(t, allPass, args...); out == "" {
			t.Errorf("%v prints nothing", args)
		}
	}
	for want, args := range map[string][]string{"nearest is silo": {"describe", "sylo"}, "no file": {"run", "gone.xlsx"}, "--write": {"run", "a.csv", "--write", "doc"},
		"nearest command is list": {"lsit"}, "unknown flag": {"run", "--fast"}} {
		_, messages := call(t, badInput, args...)
		mustHold(t, messages, want)
	}
}

func TestNewWritesWhatRuns(t *testing.T) {
	t.Parallel()
	for _, flag := range []string{"--table=false", "--table"} {
		path := filepath.Join(t.TempDir(), "new.xlsx")
		call(t, allPass, "new", "silo", "circular-bunker", "-o", path, flag)
		if all := designs(t, allPass, path); len(all) != 2 {
			t.Errorf("%s gives %d designs", flag, len(all))
		}
		rules, err := open(t, path).GetDataValidations("silo")
		if must(t, err); len(rules) < len(calc.Find("silo").Inputs) {
			t.Errorf("%d inputs are validated", len(rules))
		}
		_, messages := call(t, badInput, "new", "-o", path)
		mustHold(t, messages, "overwrites nothing")
	}
	path := filepath.Join(t.TempDir(), "blank.xlsx")
	call(t, allPass, "new", "silo", "--blank", "-o", path)
	_, messages := call(t, badInput, path)
	mustHold(t, messages, "silo!B9: diameter is required")
	if pictures, err := open(t, path).GetPictureCells("silo"); len(pictures) != 1 {
		t.Errorf("the form has no sketch: %v", err)
	}
}

func TestVerdictsAndFaults(t *testing.T) {
	t.Parallel()
	out, messages := call(t, someFail, put(t, "in.csv", sound+"Thin,rectangular-bunker,900,9,30,110,m 25\n"))
	mustHold(t, out+messages, "B1    ok", "Thin  fails", "It would pass with wall_thickness")

	path := put(t, "in.csv", sound+"Bad,rectangular-bunker,lots,,99,0.2,M17\n")
	_, messages = call(t, badInput, path)
	mustHold(t, messages, `in!C3: stored_weight is "lots": not a number; it must be a number from 20 to 10000 kN`, "in!D3: material_unit_weight is required",
		"in!E3: repose_angle is 99 deg", `in!F3: wall_thickness is 0.2 mm`, `write "0.2 m"`, "in!G3: concrete is \"M17\"; it must be one of M20")
	if sheets := open(t, beside(path, "in-results.xlsx")).GetSheetList(); !slices.Equal(sheets, []string{"in", "Rates", "Summary", "B1"}) {
		t.Errorf("the sheets are %q", sheets)
	}
	mustHold(t, pdfText(t, beside(path, "in-record.pdf")), "Bad – NOT DESIGNED", "passes all")

	twice := designs(t, badInput, put(t, "in.csv", "structure,diameter,Diameter (mm),seismic_zone,steel\nsilo,6,6000,zone 3,Fe-415\n"))
	if faults := fmt.Sprint(twice[0].Errors); !strings.Contains(faults, "in!C2 diameter is given twice") || strings.Contains(faults, "zone") || strings.Contains(faults, "steel") {
		t.Errorf("the faults are %s", faults)
	}
}

func TestStudy(t *testing.T) {
	t.Parallel()
	path := put(t, "in.csv", strings.Replace(bunkers, "\n", ",outputs\n", 1)+"S,rectangular-bunker,600,9,30,100 to 300 step 10,M20 | M30,heap.volume\n")
	out, _ := call(t, allPass, path) // some cases fail, which does not count
	mustHold(t, out, "in: 42 cases", "cheapest: S #", "placeholder")
	first := read(t, beside(path, "in-results.xlsx")) + read(t, beside(path, "in-record.pdf"))
	if call(t, allPass, path); first != read(t, beside(path, "in-results.xlsx"))+read(t, beside(path, "in-record.pdf")) {
		t.Error("a second run writes other bytes")
	}
	rows, all := rowsOf(t, open(t, beside(path, "in-results.xlsx")), "in study"), designs(t, allPass, path)
	mustHold(t, strings.Join(rows[2], "|"), "wall_thickness (mm)", "|verdict|governing check|ratio|cheapest|", "heap.volume (m3)", "cost (INR)")
	for i, row := range rows[3:] {
		if cost, err := strconv.ParseFloat(row[slices.Index(rows[2], "cost (INR)")], 64); err != nil || math.Abs(cost/all[i].Quantities["cost"].Value-1) > 1e-13 {
			t.Errorf("case %d costs %v in the sheet, and %v in the JSON", i, cost, all[i].Quantities["cost"].Value)
		}
	}
	mustHold(t, fmt.Sprint(rows), "FAILS", "cheapest")
	mustHold(t, first, "xl/charts/chart3.xml")
	mustHold(t, pdfText(t, beside(path, "in-record.pdf")), "STUDY REPORT", "Cost against wall thickness", "Which check governs where", "Rectangular bunker: S #")
}

// workbook gives a workbook of the sheets, each of rows with commas between their cells.
func workbook(t *testing.T, change func(*excelize.File), sheets ...string) (path string) {
	f := excelize.NewFile()
	for i := 0; i < len(sheets); i += 2 {
		_, err := f.NewSheet(sheets[i])
		for j, line := range strings.Split(strings.TrimSpace(sheets[i+1]), "\n") {
			cells := strings.Split(line, ",")
			must(t, err, f.SetSheetRow(sheets[i], fmt.Sprint("A", j+1), &cells))
		}
	}
	path = filepath.Join(t.TempDir(), "in.xlsx")
	if change != nil {
		change(f)
	}
	must(t, f.DeleteSheet("Sheet1"), f.SaveAs(path))
	return path
}

func sketch(t *testing.T) *excelize.Picture {
	file, err := png.Encode(calc.Find("silo").Sketch())
	must(t, err)
	return &excelize.Picture{Extension: ".png", File: file}
}

func TestTheProjectSheetSetsTheCover(t *testing.T) {
	t.Parallel()
	path := workbook(t, func(f *excelize.File) { must(t, f.AddPictureFromBytes("Project", "D1", sketch(t))) }, "Designs", sound, "Project",
		"Institution,Our College\nStudent,छात्र 😀\nRoll number,007\nRoll number label,USN\nMarks,Working 6; Viva 4\nCertificate,Done by {roll number} for $5\nDate,21/12/26\nClient,Us")
	_, messages := call(t, allPass, path)
	mustHold(t, messages, "font lacks", "छात्र")
	mustHold(t, pdfText(t, beside(path, "in-record.pdf")), "Our College", "USN 007", "Done by 007 for $5", "Working (6) Viva (4) Total (10)", "Date: 21 December 2026")
	mustHold(t, read(t, beside(path, "in-record.pdf")), "/Subtype /Image", "/Outlines")
	call(t, allPass, path, "--style", "note")
	mustHold(t, pdfText(t, beside(path, "in-record.pdf")), "DESIGN NOTE", "Revision", "1. Verdict", "Reference Calculation Output")
}

func TestRatesPriceTheEstimate(t *testing.T) {
	rates := "Input,Value,Unit\nexcavation_rate,0\nlean_concrete_rate,0\nconcrete_rate,1000\nsteel_rate,50000,INR/t\nformwork_rate,0\ncontingency_share,10%\nconcrete_grade_share,20"
	q := designs(t, allPass, workbook(t, nil, "Designs", bunkers+"B,rectangular-bunker,300,9,30,,M30", "Rates", rates))[0].Quantities
	if want := 1.1 * (1400*q["concrete"].Value + 50*q["steel"].Value); math.Abs(q["cost"].Value/want-1) > 1e-12 {
		t.Errorf("the cost is %v, not %v", q["cost"].Value, want)
	}
}

func TestAnswersAreMarked(t *testing.T) {
	t.Parallel()
	// 300/9 is 33.33 m3, and 3 tan 30 / 2 is 0.866 m.
	path := workbook(t, nil, "Designs", sound, "Answers", "Design,Figure,Value\nB1,wall.corner_moment,1\nb1,Volume needed,33.3\nB1,heap.height,900 mm\nB1,heap.hight,1")
	out, messages := call(t, badInput, path)
	mustHold(t, out+messages, "first part from the record at heap.height (Answers!C4)", "Answers!C5", "the nearest is heap.height")
	rows := rowsOf(t, open(t, beside(path, "in-results.xlsx")), "Answers checked")
	if got := []string{rows[3][6], rows[4][6], rows[5][6]}; !slices.Equal(got, []string{"no", "yes", "no"}) || !strings.Contains(rows[5][7], "first step") {
		t.Errorf("the answers are marked %q", rows)
	}
}

func TestSplit(t *testing.T) {
	t.Parallel()
	class := "student,roll number,name,structure,stored_weight,material_unit_weight,repose_angle\n"
	for i := range 4 {
		class += fmt.Sprintf("Student %[1]d,R%[1]d,Bunker,circular-bunker,%d,9,30\n", i%2, 211+i)
	}
	path := put(t, "in.csv", class)
	call(t, allPass, path, "--split", "--details", "1")
	book := pdfText(t, beside(path, "in-records/R1-Student-1.pdf"))
	if mustHold(t, book, "Name Student 1", "store 212 kN", "store 214 kN", "Experiment No: 2"); strings.Contains(book, "Student 0") || strings.Contains(book, "store 211 kN") {
		t.Error("a book has another student's work")
	}
	mustHold(t, fmt.Sprint(rowsOf(t, open(t, beside(path, "in-results.xlsx")), "Summary")[7]), "Student 1 R1", "wall.hoop_tension = ")
	if _, err := os.Stat(beside(path, "in-record.pdf")); err == nil {
		t.Error("the single book is written too")
	}
}

func TestUsersTextStaysText(t *testing.T) {
	t.Parallel()
	names, table := []string{"=1+1", "../x", "CON", strings.Repeat("é", 200), "tank", "TANK", "it's [a]: *?", "Summary", "%%d\\P^J", "History"}, bunkers
	for _, name := range names {
		table += name + ",circular-bunker,200,9,30,,\n"
	}
	path := put(t, "in.csv", table)
	call(t, allPass, path, "--split", "--write", "xlsx,pdf,dxf", "-o", beside(path, "out"))
	books, err := filepath.Glob(beside(path, "out/in-records/*.pdf"))
	if all, _ := filepath.Glob(beside(path, "*")); err != nil || len(books) != len(names) || len(all) != 2 {
		t.Errorf("the books are %q, beside %q", books, all)
	}
	mustHold(t, strings.Join(books, " "), "/design-CON.pdf", "/x.pdf", "/TANK-2.pdf")
	mustHold(t, read(t, beside(path, "out/in-drawings/d-P-J-01-Sectional-elevation.dxf")), "%%%%%%d_P_J")
	f := open(t, beside(path, "out/in-results.xlsx"))
	for i, name := range names {
		formula, err := f.GetCellFormula("Summary", fmt.Sprint("A", 5+i))
		if row := rowsOf(t, f, "Summary")[4+i]; err != nil || formula != "" || row[0] != name || !strings.HasSuffix(rowsOf(t, f, row[9])[0][0], name) {
			t.Errorf("%q stands as %q, with the formula %q", name, row, formula)
		}
	}
}

func TestSamples(t *testing.T) {
	t.Parallel()
	seen := ""
	for sample, count := range map[string]int{"lab-record": 11, "water-supply": 5, "class-set": 6, "silo-study": 27} {
		path := filepath.Join("..", "..", "samples", sample+".xlsx")
		out, _ := call(t, allPass, "run", path, "--json", "--write", "none")
		if seen += out; strings.Count(out, `"status":"ok"`) != count {
			t.Errorf("%s does not have %d designs that pass", sample, count)
		}
	}
	for _, st := range calc.Structures() {
		if !strings.Contains(seen, `"structure":"`+st.ID+`"`) {
			t.Errorf("%s is in no sample", st.ID)
		}
	}
}
