package pdf

import (
	"bytes"
	"cmp"
	"image"
	"image/draw"
	_ "image/gif" // the formats of a logo
	_ "image/jpeg"
	"image/png"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/phpdave11/gofpdf"
	_ "golang.org/x/image/bmp" // and this

	"structbook/calc/record"
)

func joined(with string, texts ...string) string {
	return strings.Join(slices.DeleteFunc(texts, func(text string) bool { return text == "" }), with)
}

func capital(text string) string {
	for _, first := range text {
		return string(unicode.ToUpper(first)) + text[len(string(first)):]
	}
	return text
}

// brief shortens a text that could not fit the space kept for it.
func brief(text string, most int) string {
	if letters := []rune(text); len(letters) > most {
		return string(letters[:most]) + "…"
	}
	return text
}

// isReport reports whether the book holds studies, and no design but theirs.
func (d *document) isReport() bool {
	return len(d.book.Studies) > 0 && !slices.ContainsFunc(d.book.Records, func(r *record.Record) bool {
		return !slices.ContainsFunc(d.book.Studies, func(s *record.Study) bool { return s.Sheet == r.Source.Sheet })
	})
}

func (d *document) bookTitle() string {
	switch {
	case d.isReport():
		return "Study report"
	case d.book.Style == DesignNote:
		return "Design note"
	}
	return "Laboratory record"
}

func (d *document) detail(key string) string { return brief(d.book.Details[key], 160) }

func (d *document) rollLabel() string {
	return brief(cmp.Or(d.detail("roll_number_label"), "Roll number"), 30)
}

func (d *document) frontMatter() {
	for _, study := range d.book.Studies {
		d.parts = append(d.parts, &part{title: "Study: " + study.Sheet, details: d.book.Details})
	}
	for i, r := range d.book.Records {
		p := &part{number: brief(cmp.Or(r.Details["experiment_no"], strconv.Itoa(i+1)), 8), title: brief(r.Heading(), 250), details: r.Details, bad: r.Status != record.OK}
		if p.remark = verdicts[r.Status]; r.Governing() != nil && d.book.Style == DesignNote {
			p.remark += " (" + ratioText(r.Governing().Value) + ")"
		}
		d.parts = append(d.parts, p)
	}
	for _, p := range d.parts {
		p.firstBlock, p.link = -1, d.pdf.AddLink()
	}
	d.cover()
	if d.book.Style == LabRecord && !d.isReport() {
		d.certificate()
	}
	d.index()
}

var verdicts = map[record.Status]string{record.OK: "Passes", record.Fails: "FAILS", record.Invalid: "NOT DESIGNED"}

func (d *document) centred(p pen, text string, above float64) block {
	return paragraph(d.words(p, text), pageWidth-16, centre).inset(8, above, 0)
}

// field sets a label, and its value over a line that is left to write on.
func (d *document) field(label, value string) block {
	text := paragraph(d.words(body.times(1.2), value), 85, left)
	return over(paragraph(d.words(body.times(1.2).in(bold), label), 40, left).inset(22, 0, 0), text.inset(64, 0, 0),
		block{paint: func(x, y float64) { d.rule(x+63, y+text.height, x+149, y+text.height, 0.12, grey) }}).inset(0, 4.5, 0)
}

func (d *document) cover() {
	heading, maker := d.detail("institution"), d.detail("department")
	subject := d.detail("course")
	fields := [][2]string{{"Name", "student"}, {d.rollLabel(), "roll_number"}, {"Faculty", "faculty"}, {"Date", "date"}}
	if d.book.Style == DesignNote || d.detail("student")+d.detail("course") == "" && d.detail("client")+d.detail("project") != "" {
		subject, fields = d.detail("project"), [][2]string{{"Client", "client"}, {"Designed by", "designed_by"}, {"Checked by", "checked_by"}, {"Date", "date"}}
	}
	d.add(d.bookmark("Cover", 0), d.centred(pen{bold, 6.2, navy}, heading, 14), d.centred(pen{regular, 4.6, black}, maker, 2), d.logo(),
		d.centred(pen{bold, 9, black}, strings.ToUpper(d.bookTitle()), 10), d.centred(pen{regular, 5.5, black}, subject, 5), space(16))
	for _, f := range fields {
		d.add(d.field(f[0], d.detail(f[1])))
	}
	if d.book.Style == DesignNote {
		d.add(space(14))
		t := d.table([]float64{16, 32, 55, 33, 33}, make([]align, 5), "Revision", "Date", "Description", "Designed by", "Checked by")
		t.row(small, cmp.Or(d.detail("revision"), "0"), d.detail("date"), "Issued for checking", d.detail("designed_by"), d.detail("checked_by"))
		t.add(space(5))
		t.add(space(5))
	}
}

func (d *document) logo() block {
	const tallest, widest, mostPixels = 32.0, 80.0, 1 << 25
	if d.book.Logo == nil {
		return space(tallest)
	}
	var picture image.Image
	size, _, err := image.DecodeConfig(bytes.NewReader(d.book.Logo))
	if err == nil && size.Width*size.Height <= mostPixels {
		picture, _, err = image.Decode(bytes.NewReader(d.book.Logo))
	}
	var plain bytes.Buffer
	if picture != nil && err == nil { // gofpdf reads only some kinds of PNG
		flat := image.NewRGBA(picture.Bounds())
		draw.Draw(flat, flat.Rect, image.White, image.Point{}, draw.Src)
		draw.Draw(flat, flat.Rect, picture, flat.Rect.Min, draw.Over)
		err = png.Encode(&plain, flat)
	}
	if picture == nil || err != nil {
		d.warnings = append(d.warnings, "the logo on the Project sheet was left out: it must be a PNG, JPEG, GIF or BMP picture of ordinary size")
		return space(tallest)
	}
	options := gofpdf.ImageOptions{ImageType: "PNG"}
	d.pdf.RegisterImageOptionsReader("logo", options, &plain)
	width := min(widest, tallest*float64(size.Width)/float64(size.Height))
	return block{height: tallest + 10, paint: func(x, y float64) {
		d.pdf.ImageOptions("logo", x+(pageWidth-width)/2, y+10, width, 0, false, options, 0, "")
	}}
}

func (d *document) newPage(title string) {
	start := d.bookmark(title, 0)
	start.newPage = true
	d.add(start, d.centred(pen{bold, 5.5, navy}, strings.ToUpper(title), 6).inset(0, 0, 5).kept())
}

func (d *document) certificate() {
	blank := func(key string) string { return cmp.Or(d.detail(key), "____________________") }
	wording := cmp.Or(brief(d.book.Details["certificate"], 3000), "This is to certify that this is a true record of the work done by {student}, "+
		d.rollLabel()+" {roll number}, in the course {course}, {department}, {institution}.")
	wording = strings.NewReplacer("{student}", blank("student"), "{roll number}", blank("roll_number"), "{roll_number}", blank("roll_number"), "{course}", blank("course"),
		"{department}", blank("department"), "{institution}", blank("institution"), "{faculty}", blank("faculty"), "{date}", blank("date")).Replace(wording)
	d.newPage("Certificate")
	d.add(space(12))
	for _, line := range lines(d.words(body.times(1.35), wording), pageWidth-30, 0) {
		d.add(stack([]box{line}, pageWidth-30, left, 4.5).inset(15, 0, 0))
	}
	d.add(space(25), d.signatures(joined(": ", "Faculty in charge", d.detail("faculty")), "Head of the department"),
		space(14), d.signatures("Internal examiner", "External examiner"))
}

// signatures sets lines to sign on, side by side.
func (d *document) signatures(who ...string) block {
	width := pageWidth / float64(len(who))
	var all []block
	for i, name := range who {
		line := block{height: 1, paint: func(x, y float64) { d.rule(x, y, x+width-20, y, 0.15, black) }}
		all = append(all, together(line, paragraph(d.words(small, name), width-20, centre)).inset(10+float64(i)*width, 14, 0))
	}
	return over(all...)
}

func (d *document) index() {
	d.newPage("Index")
	inked := !d.isReport() && d.book.Style == LabRecord
	widths, aligns, header := []float64{11, 30, 78, 12, 38}, []align{centre, left, left, right, left}, []string{"No.", "Date", "Title", "Page", "Verdict"}
	if inked {
		widths, aligns, header = []float64{11, 30, 72, 12, 16, 28}, append(aligns, left), append(header[:4], "Marks", "Signature")
	}
	t := d.table(widths, aligns, header...)
	for _, p := range d.parts {
		title, verdict := d.words(body, p.title), d.words(small, p.remark)
		if p.bad {
			verdict = d.words(small.in(bold).inked(red), p.remark)
		}
		if inked && p.bad {
			title = slices.Concat(title, d.words(body, " – "), verdict)
		}
		if inked {
			verdict = nil
		}
		number := block{height: 8, paint: func(x, y float64) {
			t.cell(3, d.words(body, strconv.Itoa(p.page))).paint(x, y+2)
			d.pdf.Link(frameLeft+framePad, y, x+t.widths[3]-frameLeft-framePad, 8, p.link)
		}}
		t.add(t.cell(0, d.words(small, p.number)), t.cell(1, d.words(small, brief(p.details["date"], 40))), t.cell(2, title), number, t.cell(4, verdict))
	}
}

// begin starts the next part of the index on a new page.
func (d *document) begin() *part {
	p := d.parts[slices.IndexFunc(d.parts, func(p *part) bool { return p.firstBlock < 0 })]
	p.firstBlock, d.sections = len(d.blocks), 0
	start := over(d.bookmark(joined(". ", p.number, p.title), 0), block{paint: func(_, _ float64) { d.pdf.SetLink(p.link, 0, -1) }})
	start.newPage, start.keep = true, true
	d.add(start)
	return p
}
