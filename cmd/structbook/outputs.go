package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"sync"
	"time"
	"unicode"

	"structbook/calc/record"
	"structbook/writers/dxf"
	"structbook/writers/pdf"
	"structbook/writers/xlsx"
)

var resultsName = regexp.MustCompile(`(?i)^(.*)-results(?:-(\d{1,6}))?\.xlsx$`)

// path gives an output's path from the ending of its name.
func (j *job) path(ending string) string {
	name := filepath.Base(j.input)
	stem := strings.TrimSuffix(name, filepath.Ext(name))
	if parts := resultsName.FindStringSubmatch(name); parts != nil {
		stem = parts[1]
	}
	if j.folder == "" {
		return filepath.Join(filepath.Dir(j.input), stem+ending)
	}
	return filepath.Join(j.folder, stem+ending)
}

// resultsPath is never the input: a results workbook gives the next in its series.
func (j *job) resultsPath() string {
	parts := resultsName.FindStringSubmatch(filepath.Base(j.input))
	if parts == nil {
		return j.path("-results.xlsx")
	}
	number, _ := strconv.Atoi(parts[2]) // the first has no number
	return j.path(fmt.Sprintf("-results-%d.xlsx", max(number, 1)+1))
}

// write makes the outputs side by side, and puts them in place together.
func (j *job) write() error {
	var tasks []func() ([]string, error)
	var written []string
	if j.writes("xlsx") {
		tasks, written = append(tasks, j.writeResults), append(written, j.resultsPath())
	}
	if j.writes("pdf") {
		place, books := j.books()
		fresh := map[string]bool{}
		for _, book := range books {
			fresh[filepath.Base(book.path)] = true
			tasks = append(tasks, func() (warnings []string, err error) {
				err = j.files.add(book.path, func(to io.Writer) error { warnings, err = pdf.Write(to, book.Book); return err })
				return warnings, err
			})
		}
		tasks, written = append(tasks, func() ([]string, error) { return leftovers(place, ".pdf", fresh), nil }), append(written, place)
	}
	if j.writes("dxf") {
		tasks, written = append(tasks, j.writeDrawings), append(written, j.path("-drawings"))
	}
	warnings, errs, turns := make([][]string, len(tasks)), make([]error, len(tasks)), make(chan struct{}, runtime.GOMAXPROCS(0))
	var writing sync.WaitGroup
	for i, task := range tasks {
		turns <- struct{}{}
		writing.Go(func() {
			warnings[i], errs[i] = task()
			<-turns
		})
	}
	writing.Wait()
	if at := slices.IndexFunc(errs, func(err error) bool { return err != nil }); at >= 0 {
		return errs[at]
	}
	if err := j.files.commit(); err != nil {
		return err
	}
	for _, warning := range slices.Compact(slices.Sorted(slices.Values(slices.Concat(warnings...)))) {
		j.warn("warning: %s", warning)
	}
	for _, path := range written {
		j.warn("wrote %s", path)
	}
	return nil
}

func (j *job) writeResults() (warnings []string, err error) {
	path := j.resultsPath()
	if err := j.files.add(path, func(to io.Writer) error { return j.results.Write(to, j.records, j.answers, j.faults) }); err != nil {
		return nil, err
	}
	if _, err := os.Lstat(path); errors.Is(err, os.ErrNotExist) || xlsx.Untouched(path) {
		return nil, nil
	}
	for number := 1; ; number++ {
		backup := fmt.Sprintf("%s-backup-%d.xlsx", strings.TrimSuffix(path, ".xlsx"), number)
		if _, err := os.Lstat(backup); err != nil {
			j.files.keepAs(path, backup)
			return []string{fmt.Sprintf("%s had been edited since it was written; it is kept as the backup %s", path, backup)}, nil //nolint:nilerr // the name is free
		}
	}
}

type placedBook struct {
	pdf.Book
	path string
}

// books gives the one book or, with --split, one for each student or else each design. It also gives where they go.
func (j *job) books() (place string, books []*placedBook) {
	whole := pdf.Book{Style: j.style, Details: j.book.Project, Logo: j.book.Logo, Records: j.records, Studies: j.studies, Answers: j.answers, Date: time.Unix(0, 0).UTC()}
	if info, err := os.Stat(j.input); err == nil {
		whole.Date = info.ModTime().UTC() // so that the same input gives the same bytes
	}
	student := func(d record.Details) string { return strings.TrimSpace(d["roll_number"] + " " + d["student"]) }
	if !j.split {
		if len(j.records) > 0 && !slices.ContainsFunc(j.records, func(r *record.Record) bool { return student(r.Details) != student(j.records[0].Details) }) {
			whole.Details = coverOf(j.records[0].Details, j.book.Project)
		}
		return j.path("-record.pdf"), []*placedBook{{whole, j.path("-record.pdf")}}
	}
	place, names, byStudent := j.path("-records"), fileNames{}, map[string]*placedBook{}
	if len(j.studies) > 0 {
		whole.Records = nil
		books = append(books, &placedBook{whole, filepath.Join(place, names.claim("Study")+".pdf")})
	}
	for _, r := range j.records {
		who := student(r.Details)
		book := byStudent[strings.ToLower(who)]
		if book == nil {
			book = &placedBook{Book: whole}
			book.Records, book.Studies, book.Details, books = nil, nil, coverOf(r.Details, j.book.Project), append(books, book)
			if who == student(j.book.Project) { // the row has no student of its own
				who = r.Name
			} else {
				byStudent[strings.ToLower(who)] = book
			}
			book.path = filepath.Join(place, names.claim(who)+".pdf")
		}
		book.Records = append(book.Records, r)
	}
	return place, books
}

// coverOf gives a design's details for a cover, whose date is the project's if it has one.
func coverOf(own, project record.Details) record.Details {
	cover := record.Details{}
	for key, text := range own {
		if cover[key] = text; key == "date" && project[key] != "" {
			cover[key] = project[key]
		}
	}
	return cover
}

func (j *job) writeDrawings() (warnings []string, err error) {
	folder, names, fresh := j.path("-drawings"), fileNames{}, map[string]bool{}
	for _, r := range j.records {
		design := names.claim(r.Name)
		for i, d := range r.Drawings() {
			if d = d.ToScale(); d == nil {
				continue
			}
			name := fmt.Sprintf("%s-%02d-%s.dxf", design, i+1, fileName(d.Title))
			if err := j.files.add(filepath.Join(folder, name), func(to io.Writer) error { return dxf.Write(to, d, r.Name) }); err != nil {
				return nil, err
			}
			fresh[name] = true
		}
	}
	return leftovers(folder, ".dxf", fresh), nil
}

// leftovers warns of an earlier run's files in a folder. They may be the user's by now, so they are not removed.
func leftovers(folder, extension string, fresh map[string]bool) []string {
	entries, _ := os.ReadDir(folder) // it may not be there yet
	if at := slices.IndexFunc(entries, func(e os.DirEntry) bool { return filepath.Ext(e.Name()) == extension && !fresh[e.Name()] }); at >= 0 {
		return []string{fmt.Sprintf("%s also holds files that this run did not make, such as %s: they may be out of date", folder, entries[at].Name())}
	}
	return nil
}

// fileNames hands out names that differ even where case does not count.
type fileNames map[string]bool

func (taken fileNames) claim(text string) string {
	name := fileName(text)
	for n := 2; taken[strings.ToLower(name)]; n++ {
		name = fileName(text) + "-" + strconv.Itoa(n)
	}
	taken[strings.ToLower(name)] = true
	return name
}

var deviceName = regexp.MustCompile(`(?i)^(con|prn|aux|nul|com\d|lpt\d)$`)

// fileName makes any text a plain name that is legal on every system: no path, no device, and not too long.
func fileName(text string) string {
	const longest = 80 // bytes
	name := strings.Join(strings.FieldsFunc(text, func(r rune) bool { return !unicode.In(r, unicode.Letter, unicode.Digit, unicode.Mark) }), "-")
	if name = strings.Trim(strings.ToValidUTF8(name[:min(len(name), longest)], ""), "-"); name == "" || deviceName.MatchString(name) {
		return strings.TrimSuffix("design-"+name, "-")
	}
	return name
}
