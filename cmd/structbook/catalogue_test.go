package main

import (
	"fmt"
	"math"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"structbook/calc/record"
)

// These tests run on the whole catalogue, so that a new structure needs no new test code.
func TestWholeCatalogue(t *testing.T) {
	t.Parallel()
	path, records := wholeCatalogue(t)
	call(t, allPass, "run", path, "--write", "xlsx,pdf,dxf")
	call(t, allPass, "run", path, "--write", "pdf", "--style", "note", "-o", beside(path, "note"))
	for name, test := range map[string]func(t *testing.T){
		"sheets": func(t *testing.T) { testSheets(t, beside(path, "all-results.xlsx"), records) },
		"record": func(t *testing.T) { testPages(t, beside(path, "all-record.pdf"), records) },
		"note":   func(t *testing.T) { testPages(t, beside(path, "note/all-record.pdf"), records) },
		"dxf":    func(t *testing.T) { testDrawings(t, beside(path, "all-drawings"), records) },
	} {
		t.Run(name, func(t *testing.T) { t.Parallel(); test(t) })
	}
}

// held gives each line's value after one input is scaled, with the sizes, bars and solver results as they were.
func held(r *record.Record, edited int, scale float64) func(line int) float64 {
	known := map[int]float64{}
	var value func(int) float64
	value = func(i int) float64 {
		if v, found := known[i]; found {
			return v
		}
		l := &r.Lines[i]
		args := make([]float64, len(l.Args))
		for j, arg := range l.Args {
			args[j] = value(arg)
		}
		switch known[i] = l.Value; {
		case i == edited:
			known[i] *= scale
		case l.Input != nil && l.Input.Rule > 0:
			known[i] = value(l.Input.Rule)
		case l.Lookup != nil:
			var covered bool
			if known[i], covered = l.Lookup.At(args[0]); !covered {
				known[i] = math.NaN()
			}
		case l.Check != nil:
			demand, capacity := l.Formula.Root.Sides()
			known[i] = record.Ratio(demand.Eval(args), capacity.Eval(args)) + 0*demand.Eval(args) + 0*capacity.Eval(args)
		case l.Formula != nil:
			known[i] = l.Formula.Root.Eval(args)
		}
		return known[i]
	}
	return value
}

// load gives the line of a given number to edit: a load, if the structure has one.
func load(r *record.Record) int {
	given := func(l record.Line) bool {
		return l.Input != nil && l.Input.Origin == record.FromUser && l.Input.Form == record.NumberForm
	}
	if at := slices.IndexFunc(r.Lines, func(l record.Line) bool { return given(l) && strings.HasPrefix(l.Unit, "kN") }); at >= 0 {
		return at
	}
	return slices.IndexFunc(r.Lines, given)
}

func testSheets(t *testing.T, path string, records []*record.Record) {
	const scale = 1.03
	convert, folder, edited := libreOffice(t), t.TempDir(), beside(path, "edited.xlsx")
	stored, changed := open(t, path), open(t, path)
	for _, r := range records {
		if at := load(r); at >= 0 {
			given := r.Lines[at].Input.Given
			must(t, changed.SetCellFloat(given.Cell.Sheet, given.Cell.Address(), given.Number*scale, -1, 64))
		}
	}
	must(t, changed.SaveAs(edited)) // its stored numbers are now wrong, so it is also the control for recalculation
	output(t, convert("xlsx", folder, path, edited))
	recalculated, afterEdit := open(t, filepath.Join(folder, filepath.Base(path))), open(t, filepath.Join(folder, "edited.xlsx"))
	for i, r := range records {
		compareSheet(t, stored, r, held(r, -1, 1), "OK")
		compareSheet(t, recalculated, r, held(r, -1, 1), "OK")
		summary := rowsOf(t, recalculated, "Summary")[4+i]
		if cost, err := strconv.ParseFloat(summary[8], 64); err != nil || summary[2] != "OK" || math.Abs(cost/r.Estimate.Totals.Cost-1) > 1e-9 {
			t.Errorf("the summary has %q", summary)
		}
		if load(r) >= 0 {
			compareSheet(t, afterEdit, r, held(r, load(r), scale), "run again")
			mustHold(t, rowsOf(t, afterEdit, r.Name)[2][0]+rowsOf(t, afterEdit, "Summary")[4+i][2], "has changed", "last run: run again.run again")
		}
	}
}

func compareSheet(t *testing.T, f *excelize.File, r *record.Record, want func(line int) float64, verdict string) {
	t.Helper()
	rows, byID, faults := rowsOf(t, f, r.Name), map[string]int{}, []string{}
	for i, row := range rows {
		if len(row) > 6 && row[6] != "" {
			byID[row[6]] = i
		}
	}
	for i, l := range r.Lines {
		if l.ID == "" || l.Input != nil && (!l.Input.Shown() || l.Input.Form > record.WholeForm) || math.IsNaN(want(i)) {
			continue
		}
		row := rows[byID[l.ID]]
		got, err := strconv.ParseFloat(append(row, "", "", "", "")[3], 64)
		formula, _ := f.GetCellFormula(r.Name, fmt.Sprint("D", byID[l.ID]+1))
		if err != nil || math.Abs(got-want(i)) > 1e-9*max(1, math.Abs(want(i))) || l.Formula != nil && formula == "" || l.Check != nil && row[4] != verdict {
			faults = append(faults, fmt.Sprintf("%s is %q from %q, not %v", l.ID, row, formula, want(i)))
		}
	}
	if rows[1][1] != verdict || len(faults) > 0 {
		t.Errorf("%s, in %s: the verdict is %s, and %.900s", r.Name, filepath.Base(f.Path), rows[1][1], strings.Join(faults, "\n"))
	}
}

var wordBox = regexp.MustCompile(`<page |<word xMin="(.*?)" yMin="(.*?)" xMax="(.*?)" yMax="(.*?)">(.*?)<`)

func testPages(t *testing.T, path string, records []*record.Record) {
	page := 0
	for _, word := range wordBox.FindAllStringSubmatch(output(t, exec.Command(tool(t, "pdftotext"), "-bbox", path, "-")), -1) {
		if word[0] == "<page " {
			page++
			continue
		}
		var box [4]float64
		for i := range box {
			points, err := strconv.ParseFloat(word[i+1], 64)
			must(t, err)
			box[i] = points * 25.4 / 72
		}
		inMargin := box[3] < 16 && box[1] > 10 || box[1] > 283 && box[3] < 290 // the running header, and the page number
		if box[0] < 24.9 || box[2] > 200.1 || !inMargin && (box[1] < 16 || box[3] > 283) || strings.Contains(word[5], "□") {
			t.Errorf("page %d: %q is outside the frame, at %.1f mm, or lacks a letter", page, word[5], box)
		}
	}
	pages := strings.Split(pdfText(t, path), "\f")
	index := strings.Join(pages[1:4], " ")
	for _, r := range records {
		title := r.Title + ": " + r.Name
		first := 3 + slices.IndexFunc(pages[2:], func(text string) bool { return strings.Contains(text, title+" Aim. ") })
		if !regexp.MustCompile(regexp.QuoteMeta(r.Title) + `:.{0,60}? ` + strconv.Itoa(first) + ` `).MatchString(index) {
			t.Errorf("the index does not put %s on page %d", title, first)
		}
		mustHold(t, pages[first-1], fmt.Sprintf("page %d of %d", first, page))
	}
}

const audit = `
import glob, sys, ezdxf
for path in glob.glob(sys.argv[1] + "/*.dxf"):
    drawing = ezdxf.readfile(path)
    found = drawing.audit()
    assert not found.errors and not found.fixes, path
    print("drawing", *sorted({entity.dxf.layer for entity in drawing.modelspace()}))
`

func testDrawings(t *testing.T, folder string, records []*record.Record) {
	report := output(t, exec.Command(tool(t, "/usr/bin/python3", "-c", "import ezdxf"), "-c", audit, folder))
	want := 0
	for _, r := range records {
		want += len(slices.DeleteFunc(r.Drawings(), func(d *record.Drawing) bool { return d.ToScale() == nil }))
	}
	if got := strings.Count(report, "drawing "); got != want {
		t.Errorf("%d files for %d drawings", got, want)
	}
	mustHold(t, report, "BARS CONCRETE DIMENSIONS TEXT")
}
