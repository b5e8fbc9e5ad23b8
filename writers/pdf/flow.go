package pdf

import (
	"github.com/johnfercher/maroto/v2"
	"github.com/johnfercher/maroto/v2/pkg/components/page"
	"github.com/johnfercher/maroto/v2/pkg/components/row"
	"github.com/johnfercher/maroto/v2/pkg/config"
	"github.com/johnfercher/maroto/v2/pkg/core"
	"github.com/johnfercher/maroto/v2/pkg/core/entity"
)

// flowRow is a row of maroto's that notes where it falls, and paints nothing.
type flowRow struct {
	core.Row
	d     *document
	block block
	index int // of its first block
}

func (r flowRow) Render(_ core.Provider, cell entity.Cell) {
	d := r.d
	if cell.Y == 0 {
		d.pages++
	}
	for _, p := range d.parts {
		if p.firstBlock == r.index {
			p.page = d.pages
		}
	}
	d.placed = append(d.placed, placed{r.block, d.pages, cell.Y})
}

// mostWaiting is how many figures may be passed by later ones, so that the drawings stay near their order.
const mostWaiting = 3

// flow breaks blocks into pages. A figure that does not fit waits for the next page, while what follows it in its
// section fills this one.
type flow struct {
	d       *document
	m       core.Maroto
	room    float64
	waiting []clump
}

// clump is blocks that stay together. maroto has no keep-with-next, so they go in as one row.
type clump struct {
	block
	first block
	index int
}

func (d *document) paginate() error {
	f := flow{d: d, room: frameBottom - framePad - d.top(),
		m: maroto.New(config.NewBuilder().WithTopMargin(d.top()).WithBottomMargin(sheetHeight - frameBottom + framePad).Build())}
	for start := 0; start < len(d.blocks); {
		end, height := start+1, d.blocks[start].height
		for ; end < len(d.blocks) && d.blocks[end-1].keep && !d.blocks[end].newPage && height+d.blocks[end].height < f.room-8; end++ {
			height += d.blocks[end].height
		}
		f.take(clump{together(d.blocks[start:end]...), d.blocks[start], start})
		start = end
	}
	for len(f.waiting) > 0 {
		f.turnPage()
	}
	_, err := f.m.Generate()
	return err
}

func (f *flow) fits(c clump) bool { return !c.first.newPage && f.m.FitlnCurrentPage(c.height+0.01) }

func (f *flow) take(c clump) {
	if c.first.floats && !f.fits(c) {
		if f.waiting = append(f.waiting, c); len(f.waiting) == mostWaiting {
			f.turnPage()
		}
		return
	}
	for len(f.waiting) > 0 && (c.first.barrier || !f.fits(c)) {
		f.turnPage()
	}
	f.place(c)
}

// turnPage starts a page with the first figure that waits, and adds those of the others that fit.
func (f *flow) turnPage() {
	waiting := f.waiting
	f.waiting = nil
	for i, c := range waiting {
		if i == 0 || f.fits(c) {
			f.place(c)
		} else {
			f.waiting = append(f.waiting, c)
		}
	}
}

func (f *flow) place(c clump) {
	fresh := !f.fits(c)
	if fresh && c.first.header != nil {
		c.block = together(*c.first.header, c.block)
	}
	if flowing := (flowRow{row.New(min(max(c.height, 0.01), f.room-0.01)), f.d, c.block, c.index}); fresh {
		f.m.AddPages(page.New().Add(flowing))
	} else {
		f.m.AddRows(flowing)
	}
}
