package templates

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"structbook/calc"
	"structbook/calc/record"
)

// Workbook is an input file, opened.
type Workbook struct {
	Project record.Details
	Logo    []byte // the first picture on the Project sheet, as it is stored
	Rates   *calc.Rates
	Batches []*calc.Batch // one for each sheet that holds designs

	Notes  []string       // what the user should know of how it was read
	Faults []record.Fault // those that belong to no one design

	answers  []record.Answer
	addRates bool // it has no Rates sheet, and Original adds one
	file     *os.File
	grids    []*grid
	xlsx     *xlsxFile // nil for a CSV file
}

// Open reads a workbook or a CSV file, and surveys its designs.
func Open(path string) (*Workbook, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	w := &Workbook{file: file, Project: record.Details{}}
	if err = w.open(path); err == nil {
		err = w.read()
	}
	if err != nil {
		return nil, errors.Join(fmt.Errorf("%s: %w", path, err), w.Close())
	}
	return w, nil
}

// Close lets go of the file.
func (w *Workbook) Close() error { return errors.Join(w.xlsx.close(), w.file.Close()) }

// open goes by what the file holds, since names are often wrong.
func (w *Workbook) open(path string) error {
	info, err := w.file.Stat()
	if err != nil {
		return err
	}
	if info.IsDir() {
		return errors.New("it is a folder; name the workbook in it")
	}
	start, err := io.ReadAll(io.NewSectionReader(w.file, 0, sniffLength))
	extension := strings.ToLower(filepath.Ext(path))
	switch {
	case err != nil:
		return err
	case len(start) == 0:
		return errors.New("the file is empty; `structbook new` writes a workbook to fill in")
	case bytes.HasPrefix(start, []byte{0xd0, 0xcf, 0x11, 0xe0}):
		return compoundFileError(w.file, extension)
	case bytes.HasPrefix(start, []byte("PK")) && (len(start) < 4 || start[2] < ' '):
		if w.xlsx, err = openXLSX(w.file, info.Size()); err == nil {
			w.grids = w.xlsx.grids
		}
		return err
	case slices.Contains([]string{".xlsx", ".xlsm", ".xls", ".ods"}, extension):
		return errors.New("it is not a workbook, whatever its name says; if it is text, name it .csv, or else save it again as .xlsx")
	case info.Size() > mostUnpacked:
		return errTooLarge("bytes", mostUnpacked)
	}
	g, err := openCSV(w.file, info.Size(), record.SheetName(strings.TrimSuffix(filepath.Base(path), filepath.Ext(path))))
	w.grids = []*grid{g}
	return err
}

func (w *Workbook) read() error {
	var sources, blanks []*source
	var others []string
	for _, g := range w.grids {
		rows, err := g.head(longestForm)
		if err != nil {
			return fmt.Errorf("%s: %w", g.name, err)
		}
		if g.note != "" {
			w.Notes = append(w.Notes, g.note)
		}
		if !g.delimited && (g.name == listsSheet || w.readSettings(g, rows)) {
			continue
		}
		source, blank := w.findDesigns(g, rows)
		switch {
		case source == nil:
			others = append(others, g.name)
		case blank:
			blanks = append(blanks, source)
		default:
			sources = append(sources, source)
		}
	}
	if len(sources) == 0 { // then the user needs to be told what a blank form lacks
		sources, blanks = blanks, nil
	}
	for _, source := range blanks {
		others = append(others, source.Sheet)
	}
	w.planRates()
	return w.survey(sources, others)
}

func (w *Workbook) survey(sources []*source, others []string) error {
	answered := map[string]bool{}
	for _, a := range w.answers {
		answered[calc.Fold(a.Design)] = true
	}
	for _, source := range sources {
		source.answered, source.base = answered, calc.Problem{Details: w.Project, Rates: w.Rates}
		if source.formSheet != nil {
			p, _, unused := source.formSheet.design(source.base)
			source.form, w.Notes = &p, append(w.Notes, unusedNote(source.Sheet, unused)...)
		}
		notes, err := source.survey()
		if err != nil {
			return fmt.Errorf("%s: %w", source.Sheet, err)
		}
		if w.Notes = append(w.Notes, notes...); source.Cases() > 0 {
			w.Batches = append(w.Batches, &source.Batch)
		} else {
			others = append(others, source.Sheet)
		}
	}
	if len(w.Batches) == 0 {
		return errors.New("it holds no design: a form needs a row named Structure, and a table a column named structure; `structbook new` writes both")
	}
	if len(others) > 0 {
		w.Notes = append(w.Notes, "left alone, since they hold no design: "+strings.Join(others, ", "))
	}
	return nil
}

func (w *Workbook) findDesigns(g *grid, rows []row) (found *source, blank bool) {
	found = &source{Batch: calc.Batch{Sheet: g.name}, table: findTable(g, rows)}
	if found.table == nil {
		isName := func(name string) bool { return commonKeys()[calc.Fold(name)] != "" || isAnyInput(name) }
		if found.formSheet = findForm(g, rows, isName); found.formSheet == nil {
			return nil, false
		}
		var p calc.Problem
		p, blank, _ = found.formSheet.design(calc.Problem{})
		named := slices.ContainsFunc(found.formSheet.entries(), func(e entry) bool { return isAnyInput(e.name) })
		if p.Source.Row == 0 || !named && calc.Find(p.Structure) == nil {
			return nil, false
		}
	}
	if g.hidden {
		w.Notes = append(w.Notes, g.name+": the sheet is hidden, and was designed too")
	}
	return found, blank
}
