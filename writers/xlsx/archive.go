package xlsx

import (
	"bytes"
	"cmp"
	"crypto/sha256"
	"errors"
	"fmt"
	"hash/crc32"
	"io"
	"io/fs"
	"regexp"
	"slices"
	"strings"

	"github.com/klauspost/compress/flate"
	"github.com/klauspost/compress/zip"
	"github.com/xuri/excelize/v2"
)

// archive zips the parts that excelize gives it. It packs them faster than the standard library does, and in the
// order of their names, so that every run gives the same bytes. It signs the result for Untouched.
type archive struct {
	to     io.Writer
	parts  []*part
	packer *flate.Writer
	err    error
}

type part struct {
	zip.FileHeader
	packed bytes.Buffer
	packer *flate.Writer
}

func newArchive(to io.Writer) excelize.ZipWriter {
	packer, err := flate.NewWriter(nil, 3)
	return &archive{to: to, packer: packer, err: err}
}

func (a *archive) AddFS(fs.FS) error { return errors.ErrUnsupported }

func (a *archive) Create(name string) (io.Writer, error) {
	a.endPart()
	const firstDay = 1<<5 | 1                                                                                                                                // 1 January 1980
	p := &part{FileHeader: zip.FileHeader{Name: name, Method: zip.Deflate, ModifiedDate: firstDay, CreatorVersion: 20, ReaderVersion: 20}, packer: a.packer} //nolint:staticcheck // CreateRaw reads only this date
	a.packer.Reset(&p.packed)
	a.parts = append(a.parts, p)
	return p, a.err
}

func (a *archive) endPart() {
	if len(a.parts) > 0 {
		a.err = cmp.Or(a.err, a.packer.Close())
	}
}

func (p *part) Write(data []byte) (int, error) {
	count := len(data)
	if p.UncompressedSize64 == 0 && strings.Contains(p.Name, "worksheets/") {
		// The workbook opens on the summary. A sheet left selected beside it would take the user's typing too.
		head := bytes.Replace(bytes.Replace(data[:min(count, 4096)], []byte(` tabSelected="1"`), nil, 1), []byte(` tabSelected="true"`), nil, 1)
		if err := p.add(head); err != nil {
			return 0, err
		}
		data = data[min(count, 4096):]
	}
	if p.Name == "[Content_Types].xml" { // excelize lists the kinds of picture in no fixed order
		kinds := defaultType.FindAll(data, -1)
		slices.SortFunc(kinds, bytes.Compare)
		data = defaultType.ReplaceAllFunc(data, func([]byte) (next []byte) { next, kinds = kinds[0], kinds[1:]; return next })
	}
	return count, p.add(data)
}

var defaultType = regexp.MustCompile(`<Default [^>]*>(?:</Default>)?`)

func (p *part) add(data []byte) error {
	p.CRC32, p.UncompressedSize64 = crc32.Update(p.CRC32, crc32.IEEETable, data), p.UncompressedSize64+uint64(len(data))
	_, err := p.packer.Write(data)
	return err
}

func (a *archive) Close() error {
	a.endPart()
	slices.SortFunc(a.parts, func(p, q *part) int { return strings.Compare(p.Name, q.Name) })
	file, headers := zip.NewWriter(a.to), []*zip.FileHeader{}
	for _, p := range a.parts {
		p.CompressedSize64 = uint64(p.packed.Len())
		to, err := file.CreateRaw(&p.FileHeader)
		if err != nil {
			return err
		}
		if _, err := p.packed.WriteTo(to); err != nil {
			return err
		}
		headers = append(headers, &p.FileHeader)
	}
	return errors.Join(a.err, file.SetComment(signature(headers)), file.Close())
}

func signature(headers []*zip.FileHeader) string {
	var listing []byte
	for _, h := range headers {
		listing = fmt.Appendln(listing, h.Name, h.CRC32, h.UncompressedSize64)
	}
	return fmt.Sprintf("structbook %x", sha256.Sum256(listing))
}

// Untouched reports whether a file is a results workbook just as it was written: nobody has saved it since.
func Untouched(path string) bool {
	file, err := zip.OpenReader(path)
	if err != nil {
		return false
	}
	var headers []*zip.FileHeader
	for _, p := range file.File {
		headers = append(headers, &p.FileHeader)
	}
	return file.Close() == nil && file.Comment == signature(headers)
}
