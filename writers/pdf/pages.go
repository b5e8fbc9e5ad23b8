package pdf

import (
	"cmp"
	"fmt"

	"github.com/phpdave11/gofpdf"

	"structbook/calc/record"
)

// The A4 sheet, in mm. The left margin is wide, for binding.
const (
	sheetWidth, sheetHeight = 210.0, 297.0
	frameLeft, frameRight   = 25.0, 200.0
	frameTop, frameBottom   = 16.0, 283.0
	framePad                = 3.0
	pageWidth               = frameRight - frameLeft - 2*framePad
	pageHeight              = frameBottom - frameTop - 2*framePad
	titleBlockHeight        = 15.0
)

// document is a book being set.
type document struct {
	book     Book
	pdf      *gofpdf.Fpdf
	blocks   []block
	parts    []*part // the chapters, for the index and the running header
	placed   []placed
	pages    int
	warnings []string

	columnHeads       *block // of the design note, while its working is being set
	sections, figures int    // so far in this chapter: set, and painted
	said              map[string]*record.Line

	advances   [len(faces)]map[rune]float64
	loaded     [len(faces)]bool
	pen        pen
	lineWidth  float64
	lineColour colour
}

// part is one entry of the index.
type part struct {
	number, title, remark string
	details               record.Details
	bad                   bool
	firstBlock, page      int
	link                  int
}

type placed struct {
	block
	page int
	y    float64
}

func newDocument(book Book) *document {
	d := &document{book: book, pdf: gofpdf.New("P", "mm", "A4", ""), said: map[string]*record.Line{}}
	for i := range d.advances {
		d.advances[i] = map[rune]float64{}
	}
	d.pdf.SetAutoPageBreak(false, 0)
	d.pdf.SetCatalogSort(true)
	d.pdf.SetCreationDate(book.Date)
	d.pdf.SetModificationDate(book.Date)
	d.pdf.SetCreator("structbook", false)
	d.pdf.SetTitle(d.bookTitle(), false)
	return d
}

func (d *document) add(blocks ...block) { d.blocks = append(d.blocks, blocks...) }

func (d *document) top() float64 {
	if d.book.Style == DesignNote {
		return frameTop + framePad + titleBlockHeight
	}
	return frameTop + framePad
}

func (d *document) paint() {
	var current *part
	next, onPage := 0, 0
	for _, p := range d.placed {
		if p.page != onPage {
			onPage = p.page
			d.pdf.AddPage()
			for ; next < len(d.parts) && d.parts[next].page <= onPage; next++ {
				current, d.figures = d.parts[next], 0
			}
			d.furniture(onPage, current)
		}
		p.paint(frameLeft+framePad, d.top()+p.y)
	}
}

// furniture paints the frame, the running header and the page number.
func (d *document) furniture(number int, in *part) {
	const width = frameRight - frameLeft
	d.stroke(0.4, black)
	d.pdf.Rect(frameLeft, frameTop, width, frameBottom-frameTop, "D")
	if number == 1 {
		return
	}
	details, title := d.book.Details, ""
	if in != nil {
		details, title = in.details, in.title
	}
	quiet := small.inked(grey)
	count := d.text(quiet, fmt.Sprintf("page %d of %d", number, d.pages))
	count.draw(frameRight-count.width, frameBottom+4.5)
	if d.book.Style == DesignNote {
		d.titleBlock(details, title, number)
		return
	}
	d.clipped(quiet, cmp.Or(details["course"], d.bookTitle()), width/2-3).draw(frameLeft, frameTop-2)
	running := d.clipped(quiet, title, width/2)
	running.draw(frameRight-running.width, frameTop-2)
	d.clipped(quiet, joined(", ", details["student"], details["roll_number"]), width-35).draw(frameLeft, frameBottom+4.5)
}

func (d *document) titleBlock(details record.Details, title string, number int) {
	rows := [2][4][2]string{
		{{"Project", details["project"]}, {"Client", details["client"]}, {"Designed by", details["designed_by"]}, {"Revision", details["revision"]}},
		{{"Subject", title}, {"Date", details["date"]}, {"Checked by", details["checked_by"]}, {"Sheet", fmt.Sprintf("%d of %d", number, d.pages)}},
	}
	for i, cells := range rows {
		x, y := frameLeft, frameTop+float64(i)*titleBlockHeight/2
		for j, width := range [4]float64{80, 42, 34, 19} {
			d.stroke(0.2, black)
			d.pdf.Rect(x, y, width, titleBlockHeight/2, "D")
			d.text(aside.times(0.85), cells[j][0]).draw(x+1.2, y+2.5)
			p := small.times(1.05)
			p = p.times(min(1, max(0.72, (width-2.5)/d.text(p, cells[j][1]).width)))
			d.clipped(p, cells[j][1], width-2.4).draw(x+1.2, y+6.1)
			x += width
		}
	}
}

// bookmark gives a block that enters the outline where it is painted.
func (d *document) bookmark(title string, level int) block {
	return block{keep: true, paint: func(_, y float64) {
		d.use(body) // gofpdf encodes a bookmark by the font in use
		d.pdf.Bookmark(d.printable(title), level, y)
	}}
}
