// Package pdf writes records as a lab record book or an office design note.
//
// maroto breaks the rows into pages. Its own provider cannot measure text or draw a slanted line, so the rows only
// note where they fall, and are then painted with gofpdf. Every page number is thus known before the index is painted.
package pdf

import (
	"io"
	"slices"
	"time"

	"structbook/calc/record"
)

// Style is the kind of document.
type Style int

// The styles.
const (
	LabRecord Style = iota
	DesignNote
)

// Book is what one PDF holds.
type Book struct {
	Style   Style
	Details record.Details
	Logo    []byte // a picture in any common format
	Records []*record.Record
	Studies []*record.Study
	Answers []record.Marked
	Date    time.Time // for the file's properties; the same book and date give the same bytes
}

// Write writes the book. The warnings name what could not be printed as it was given.
func Write(to io.Writer, book Book) (warnings []string, err error) {
	d := newDocument(book)
	d.frontMatter()
	for _, study := range book.Studies {
		d.study(study)
	}
	for _, r := range book.Records {
		d.chapter(r)
	}
	if err := d.paginate(); err != nil {
		return nil, err
	}
	d.paint()
	if err := d.pdf.Output(to); err != nil {
		return nil, err
	}
	return slices.Clip(d.warnings), nil
}
