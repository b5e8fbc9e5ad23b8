// Package xlsx adds results to a user's workbook: a summary, a sheet of live formulas for each design, and studies.
//
// Every sheet is streamed, since only excelize's stream writer stores a number beside a formula. The user's own sheets
// are never loaded, so they come through as they were.
package xlsx

import (
	"errors"
	"io"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"

	"structbook/calc/record"
)

// Results is a results workbook being made.
type Results struct {
	file    *excelize.File
	styles  map[look]int
	taken   map[string]bool // sheet names, in lower case
	users   int             // the user's sheets, which come first
	summary string
	studies []*StudySheet
	err     error // the first; see keep
}

// New starts to add results to a workbook, which Write leaves for the caller to close.
func New(file *excelize.File) *Results {
	r := &Results{file: file, styles: map[look]int{}, taken: map[string]bool{}}
	for _, name := range file.GetSheetList() {
		r.taken[strings.ToLower(name)], r.users = true, r.users+1
	}
	r.summary = r.newSheet("Summary")
	return r
}

// keep notes an error, so that the long runs of calls that build a sheet need test only once.
func (r *Results) keep(err error) {
	if r.err == nil {
		r.err = err
	}
}

// newSheet adds a sheet under a legal name that no other has, and marks it as the program's.
func (r *Results) newSheet(wanted string) string {
	name := record.SheetName(wanted)
	for n := 2; r.taken[strings.ToLower(name)]; n++ {
		suffix, letters := " ("+strconv.Itoa(n)+")", []rune(record.SheetName(wanted))
		for name = ""; !strings.HasSuffix(name, suffix); letters = letters[:max(0, len(letters)-1)] {
			name = record.SheetName(string(letters) + suffix)
		}
	}
	r.taken[strings.ToLower(name)] = true
	_, err := r.file.NewSheet(name)
	r.keep(err)
	r.keep(r.file.SetDefinedName(&excelize.DefinedName{Name: record.MadeName, RefersTo: strconv.Itoa(record.Format), Scope: name}))
	return name
}

// Write adds the designs, the marked answers and the summary, and writes the workbook.
func (r *Results) Write(to io.Writer, records []*record.Record, answers []record.Marked, faults []record.Fault) error {
	sheets := make([]*designSheet, len(records))
	pictures := drawPictures(records)
	for i, rec := range records {
		if rec.Status != record.Invalid {
			sheets[i] = r.design(rec, pictures[i])
		}
	}
	if len(answers) > 0 {
		r.answers(answers, sheets)
	}
	r.writeSummary(records, sheets, faults)
	err := r.file.SetDefinedName(&excelize.DefinedName{Name: record.FormatName, RefersTo: strconv.Itoa(record.Format)})
	if !errors.Is(err, excelize.ErrDefinedNameDuplicate) {
		r.keep(err)
	}
	if views := r.file.WorkBook.BookViews; views != nil && len(views.WorkBookView) > 0 {
		views.WorkBookView[0].ActiveTab, views.WorkBookView[0].FirstSheet = r.users, 0 // SetActiveSheet would load every sheet
	}
	if r.err != nil {
		return r.err
	}
	r.file.SetZipWriter(newArchive)
	return r.file.Write(to)
}
