//go:build unix

package main

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"syscall"
	"testing"
	"time"

	"github.com/xuri/excelize/v2"
)

func TestTheUsersSheetsComeThrough(t *testing.T) {
	t.Parallel()
	path := workbook(t, func(f *excelize.File) {
		must(t, f.SetCellFormula("Summary", "B1", "1+2"), f.AddComment("Summary", excelize.Comment{Cell: "A1", Author: "Me", Text: "mine"}),
			f.AddPictureFromBytes("Summary", "D1", sketch(t)),
			f.AddChart("Summary", "A9", &excelize.Chart{Type: excelize.Col, Series: []excelize.ChartSeries{{Values: "Summary!$B$1:$B$1"}}}))
	}, "Summary", "my own", "Designs", sound)
	before := read(t, path)
	call(t, allPass, path)
	call(t, allPass, beside(path, "in-results.xlsx")) // the added sheets are made afresh, and the input is left
	for _, name := range []string{"in-results.xlsx", "in-results-2.xlsx"} {
		f := open(t, beside(path, name))
		formula, formulaErr := f.GetCellFormula("Summary", "B1")
		comments, commentErr := f.GetComments("Summary")
		pictures, pictureErr := f.GetPictures("Summary", "D1")
		drawn, drawnErr := f.GetPictureCells("B1")
		must(t, formulaErr, commentErr, pictureErr, drawnErr)
		if formula != "1+2" || len(comments) != 1 || len(pictures) != 1 || len(drawn) != 1 || !slices.Equal(f.GetSheetList(), []string{"Summary", "Designs", "Rates", "Summary (2)", "B1"}) {
			t.Errorf("%s has the sheets %q, with %q, %d comments and %d pictures", name, f.GetSheetList(), formula, len(comments), len(pictures))
		}
		mustHold(t, read(t, beside(path, name)), "xl/charts/chart1.xml")
	}
	if read(t, path) != before {
		t.Error("the input was changed")
	}
}

func TestEditedResultsAreBackedUp(t *testing.T) {
	t.Parallel()
	path := put(t, "in.csv", sound)
	results, backup := beside(path, "in-results.xlsx"), beside(path, "in-results-backup-1.xlsx")
	call(t, allPass, path)
	call(t, allPass, path)
	if _, err := os.Stat(backup); err == nil {
		t.Error("untouched results are backed up")
	}
	f := open(t, results)
	must(t, f.SetCellStr("Summary", "N1", "my note"), f.Save())
	edited := read(t, results)
	if _, messages := call(t, allPass, path); read(t, backup) != edited {
		t.Error("the edit is lost")
	} else {
		mustHold(t, messages, "backup")
	}
}

// Each mishap is given the input of a second run, and gives that run's messages.
func TestEarlierOutputsSurvive(t *testing.T) {
	t.Parallel()
	interrupt := func(signal syscall.Signal) func(*testing.T, string) string {
		return func(t *testing.T, path string) string {
			must(t, os.WriteFile(path, []byte(bunkers+"S,silo,,9,30,,\nS,circular-bunker,100 to 900 step 0.001,9,30,,\n"), 0o600))
			run, scratch := program(path), t.TempDir()
			run.Env = append(run.Env, "TMPDIR="+scratch)
			must(t, run.Start())
			for started := []string{}; len(started) == 0; time.Sleep(10 * time.Millisecond) {
				started, _ = filepath.Glob(filepath.Join(scratch, "*"))
			}
			must(t, run.Process.Signal(signal))
			return fmt.Sprint(run.Wait())
		}
	}
	refused := func(t *testing.T, args ...string) string { _, messages := call(t, badInput, args...); return messages }
	for want, mishap := range map[string]func(t *testing.T, path string) string{
		"exit status 130": interrupt(syscall.SIGINT),
		"killed":          interrupt(syscall.SIGKILL),
		"close it and run again": func(t *testing.T, path string) string {
			must(t, os.WriteFile(beside(path, "~$in-results.xlsx"), nil, 0o600))
			return refused(t, path)
		},
		"is read-only": func(t *testing.T, path string) string {
			must(t, os.Chmod(beside(path, "in-record.pdf"), 0o400))
			return refused(t, path)
		},
		"choose another folder": func(t *testing.T, path string) string {
			return refused(t, path, "-o", filepath.Join(path, "under-a-file"))
		},
		"the disk is full": func(_ *testing.T, path string) string {
			run := exec.Command("sh", "-c", `trap '' XFSZ; ulimit -f 40; exec "$0" "$1"`, os.Args[0], path) // a write then fails part-way
			run.Env = program().Env
			out, _ := run.CombinedOutput()
			return string(out)
		},
	} {
		t.Run(want, func(t *testing.T) {
			path := put(t, "in.csv", sound)
			call(t, allPass, path)
			outputs := func() string {
				return read(t, beside(path, "in-results.xlsx")) + read(t, beside(path, "in-record.pdf"))
			}
			before := outputs()
			must(t, os.WriteFile(path, []byte(bunkers+"B2,circular-bunker,200,9,30,,\n"), 0o600))
			mustHold(t, mishap(t, path), want)
			if litter, _ := filepath.Glob(beside(path, ".structbook*")); outputs() != before || litter != nil {
				t.Errorf("the outputs have changed, or %q is left", litter)
			}
		})
	}
}

// testdata/format-1.xlsx is a results workbook of the first format. It is never made again.
func TestFormat1StillOpens(t *testing.T) {
	t.Parallel()
	path := put(t, "old.xlsx", read(t, filepath.Join("testdata", "format-1.xlsx")))
	if all := designs(t, allPass, path); len(all) != 1 || all[0].Inputs["diameter"].Value != 6.0 || all[0].Name != "Circular silo" {
		t.Errorf("it reads as %+v", all)
	}
	call(t, allPass, path)
	if sheets := open(t, beside(path, "old-results.xlsx")).GetSheetList(); !slices.Equal(sheets, []string{"Project", "silo", "Rates", "Summary", "Circular silo"}) {
		t.Errorf("its sheets become %q", sheets)
	}
}

func TestResultsSavedByLibreOfficeRunAgain(t *testing.T) {
	t.Parallel()
	convert, path, folder := libreOffice(t), put(t, "in.csv", sound), t.TempDir()
	call(t, allPass, path)
	output(t, convert("xlsx", folder, beside(path, "in-results.xlsx")))
	call(t, allPass, filepath.Join(folder, "in-results.xlsx"))
	if sheets := open(t, filepath.Join(folder, "in-results-2.xlsx")).GetSheetList(); !slices.Equal(sheets, []string{"in", "Rates", "Summary", "B1"}) {
		t.Errorf("its sheets become %q", sheets)
	}
}

func TestARefusedRowIsRefusedInItsCopy(t *testing.T) {
	t.Parallel()
	path := put(t, "in.csv", "structure;stored_weight;material_unit_weight;repose_angle\ncircular-bunker;200;9.500;30\ncircular-bunker;200;9;5;30\n")
	call(t, badInput, path)
	_, messages := call(t, badInput, beside(path, "in-results.xlsx"))
	mustHold(t, messages, "in!C2", "ambiguous", "in!E3")
}

func TestAChangedUnitOrANewRowMakesTheRunStale(t *testing.T) {
	t.Parallel()
	convert, folder := libreOffice(t), t.TempDir()
	path := workbook(t, nil, "Form", "Input,Value,Unit\nStructure,circular-bunker\nstored_weight,200,kN\nmaterial_unit_weight,9\nrepose_angle,30", "Table", sound)
	call(t, allPass, path)
	edits := [][4]string{{"Form", "F9", "a remark", "OK OK"}, {"Form", "C3", "t", "run again OK"}, {"Form", "A6", "seismic_zone", "run again OK"},
		{"Table", "H1", "seismic_zone", "OK run again"}, {"Table", "F2", "200", "OK run again"}}
	var files []string
	for i, edit := range edits {
		f := open(t, beside(path, "in-results.xlsx"))
		files = append(files, beside(path, fmt.Sprint(i, ".xlsx")))
		must(t, f.SetCellStr(edit[0], edit[1], edit[2]), f.SaveAs(files[i]))
	}
	output(t, convert("xlsx", folder, files...))
	for i, edit := range edits {
		if rows := rowsOf(t, open(t, filepath.Join(folder, filepath.Base(files[i]))), "Summary"); rows[4][2]+" "+rows[5][2] != edit[3] {
			t.Errorf("after %q the verdicts are %s and %s", edit, rows[4][2], rows[5][2])
		}
	}
}
