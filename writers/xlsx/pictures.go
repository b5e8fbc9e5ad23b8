package xlsx

import (
	"math"
	"runtime"
	"slices"
	"sync"

	"github.com/xuri/excelize/v2"

	"structbook/calc/record"
	"structbook/writers/png"
)

// picture is a design's main drawing: its first that is to scale.
type picture struct {
	title  string
	file   []byte
	height float64 // mm of paper
	err    error
}

func drawPictures(records []*record.Record) []picture {
	pictures, turns := make([]picture, len(records)), make(chan struct{}, runtime.GOMAXPROCS(0))
	var drawing sync.WaitGroup
	for i, rec := range records {
		all := rec.Drawings()
		if at := slices.IndexFunc(all, func(d *record.Drawing) bool { return !d.Diagram }); at >= 0 {
			turns <- struct{}{}
			drawing.Go(func() {
				d := all[at]
				file, err := png.Encode(d)
				pictures[i] = picture{d.Title, file, (d.Max.Y - d.Min.Y) / d.Scale, err}
				<-turns
			})
		}
	}
	drawing.Wait()
	return pictures
}

// addPicture puts a picture at the start of a row, and gives the number of rows that it covers.
func (r *Results) addPicture(sheet string, row int, p picture) int {
	const zoom, rowPixels = 0.7, 18
	r.keep(r.file.AddPictureFromBytes(sheet, address(1, row), &excelize.Picture{Extension: ".png", File: p.file,
		Format: &excelize.GraphicOptions{AltText: p.title, ScaleX: zoom, ScaleY: zoom, Positioning: "oneCell", LockAspectRatio: true}}))
	return int(math.Ceil((p.height*png.PixelsPerMM + 20) * zoom / rowPixels))
}
