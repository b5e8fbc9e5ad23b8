package main

import (
	"bufio"
	"errors"
	"fmt"
	"io/fs"
	"math"
	"slices"
	"strings"

	"structbook/calc"
	"structbook/calc/record"
	"structbook/templates"
	"structbook/writers/json"
	"structbook/writers/pdf"
	"structbook/writers/xlsx"
)

// job is one run of one workbook.
type job struct {
	console
	input, folder string
	formats       []string
	style         pdf.Style
	details       int
	split         bool

	files   *staging
	book    *templates.Workbook
	results *xlsx.Results
	json    *json.Stream

	records []*record.Record
	studies []*record.Study
	answers []record.Marked
	faults  []record.Fault // those that belong to no one design
	status  int
}

func (j *job) writes(format string) bool { return slices.Contains(j.formats, format) }

func (j *job) parse(args []string) (asJSON bool, err error) {
	flags := newFlags(j.console, "run FILE [flags]")
	flags.StringVarP(&j.folder, "output", "o", "", "write into `DIR` (default: beside the input)")
	formats := flags.String("write", "xlsx,pdf", "the `FORMATS` to write: any of xlsx, pdf and dxf, or none")
	flags.BoolVar(&asJSON, "json", false, "print every design as JSON, and nothing else, on standard output")
	style := flags.String("style", "record", "the PDF's `STYLE`: record (a lab record) or note (an office design note)")
	flags.IntVar(&j.details, "details", calc.DefaultDetails, "a table of more than `N` designs is a study, with one row for each")
	flags.BoolVar(&j.split, "split", false, "one PDF for each student, or else for each design")
	if err := flags.Parse(args); err != nil {
		return false, err
	}
	j.formats, j.input = strings.Split(strings.ToLower(strings.ReplaceAll(*formats, " ", "")), ","), flags.Arg(0)
	j.style = pdf.Style(slices.Index([]string{pdf.LabRecord: "record", pdf.DesignNote: "note"}, *style))
	switch {
	case flags.NArg() != 1:
		return false, errors.New("name one workbook: structbook run FILE")
	case !slices.Equal(j.formats, []string{"none"}) && slices.ContainsFunc(j.formats, func(f string) bool { return f != "xlsx" && f != "pdf" && f != "dxf" }):
		return false, fmt.Errorf("--write is %q; it takes any of xlsx, pdf and dxf with commas between them, or none", *formats)
	case j.style < 0:
		return false, fmt.Errorf("--style is %q; it must be record or note", *style)
	case j.details < 0:
		return false, errors.New("--details must be 0 or more")
	case j.split:
		j.details = math.MaxInt
	}
	return asJSON, nil
}

func run(c console, args []string) (int, error) {
	j := &job{console: c}
	asJSON, err := j.parse(args)
	if err != nil {
		return badInput, err
	}
	if !asJSON {
		err = j.run()
		return j.status, err
	}
	out := bufio.NewWriterSize(c.out, 1<<16)
	j.json, j.out = json.NewStream(out), c.err
	if err = j.run(); err != nil {
		j.faults = append(j.faults, record.Fault{Message: err.Error()})
	}
	return j.status, errors.Join(err, j.json.Close(j.faults), out.Flush())
}

func (j *job) run() (err error) {
	j.files = watchInterrupts()
	defer j.files.discard()
	if j.book, err = templates.Open(j.input); errors.Is(err, fs.ErrNotExist) {
		return fmt.Errorf("there is no file %s", j.input)
	} else if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, j.book.Close()) }()
	for _, note := range j.book.Notes {
		j.warn("note: %s", note)
	}
	if j.writes("xlsx") {
		closeResults, err := j.openResults()
		if err != nil {
			return err
		}
		defer closeResults()
	}
	j.faults = j.book.Faults
	if err := j.design(); err != nil {
		return err
	}
	answers, faults := j.book.Mark(j.records)
	j.answers, j.faults = answers, append(j.faults, faults...)
	j.report()
	return j.write()
}

func (j *job) openResults() (closeIt func(), err error) {
	if err := replaceable(j.resultsPath()); err != nil { // before a long study, not after it
		return nil, err
	}
	scratch, err := j.files.scratchFolder()
	if err != nil {
		return nil, err
	}
	file, warnings, err := j.book.Original(scratch)
	if err != nil {
		return nil, fmt.Errorf("%s: %w; open it in Excel or LibreOffice, and save it again", j.input, err)
	}
	for _, warning := range warnings {
		j.warn("warning: %s", warning)
	}
	j.results = xlsx.New(file)
	return func() { _ = file.Close() }, nil // it only removes scratch files, which go with their folder
}

func (j *job) design() error {
	total := 0
	for _, batch := range j.book.Batches {
		total += batch.Cases()
	}
	bar := newProgress(j.err, total)
	defer bar.clear()
	for _, batch := range j.book.Batches {
		options := calc.Options{Details: j.details, Drawings: !j.writes("none"), Progress: bar.add}
		if j.json != nil {
			options.Encode, options.Encoded = json.Design, j.json.Add
		}
		var sheet *xlsx.StudySheet
		if j.results != nil {
			options.Case = func(c record.Case) error { return sheet.Add(c) }
			options.Begin = func(columns []record.Column, cases int) (err error) {
				sheet, err = j.results.Study(batch.Sheet, columns, cases, slices.ContainsFunc(j.book.Rates.All(), record.Rate.Placeholder))
				return err
			}
		}
		outcome, err := batch.Run(options)
		if err == nil && sheet != nil {
			err = sheet.Finish(outcome.Study)
		}
		if err != nil {
			return fmt.Errorf("%s: %w", batch.Sheet, err)
		}
		j.records, j.faults = append(j.records, outcome.Records...), append(j.faults, outcome.Faults...)
		if outcome.Failing > 0 {
			j.status = someFail
		}
		if outcome.Study != nil {
			j.studies = append(j.studies, outcome.Study)
		}
	}
	return nil
}

// report prints a line for each design and each study, and every fault once.
func (j *job) report() {
	faults, width := slices.Clone(j.faults), 0
	for _, r := range j.records {
		width = min(40, max(width, len([]rune(r.Name))))
	}
	for _, r := range j.records {
		if worst := r.Governing(); worst != nil {
			j.say("%-*s  %-7s  %s  %.3f", width, r.Name, r.Status, worst.ID, worst.Value)
		} else {
			j.say("%-*s  %s", width, r.Name, r.Status)
		}
		if faults = append(faults, r.Faults...); r.Advice != "" {
			j.warn("  %s", r.Advice)
		}
	}
	for _, s := range j.studies {
		j.say("%s: %s", s.Sheet, s.Tally)
		for _, sweep := range s.Sweeps {
			if best := sweep.Cheapest; best != nil {
				j.say("  cheapest: %s (%s), Rs %s%s", best.Name, best.Values, record.Rupees(best.Totals.Cost), map[bool]string{true: " at placeholder rates"}[s.Placeholders])
			}
		}
		faults = append(faults, s.Faults...)
	}
	for _, m := range j.answers {
		if m.First {
			j.say("%s: your figures first part from the record at %s (%s)", m.Design, m.Line.ID, m.Cell)
		}
	}
	told := map[record.Fault]bool{}
	for _, fault := range faults {
		if j.status = badInput; !told[fault] {
			j.warn("%v", fault)
		}
		told[fault] = true
	}
}
