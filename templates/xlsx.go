package templates

import (
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"os"
	"path"
	"regexp"
	"strings"

	"github.com/klauspost/compress/zip"
	"github.com/richardlehane/mscfb"
	"github.com/xuri/excelize/v2"

	"structbook/calc/record"
)

// xlsxFile reads a workbook's cells straight from its parts. excelize gives a cell's type, format and formula only by
// loading its whole sheet, which for 100,000 rows takes gigabytes.
type xlsxFile struct {
	file       *os.File
	parts      map[string]*zip.File
	grids      []*grid
	sheetParts map[string]string // by sheet name
	strings    []string
	formats    []numberFormat // by style
	from1904   bool
	strict     bool
	main       string // the workbook's own part
	madeSheets []int  // the places of the sheets that an earlier run added
	madeParts  []string

	calculator *excelize.File // opened only if a formula has no stored result
}

type numberFormat uint8

const (
	plainFormat numberFormat = iota
	percentFormat
	dateFormat
)

var errDamaged = errors.New("the workbook is damaged or cut short; copy it again, or open it in Excel and save it as .xlsx")

// compoundFileError tells an old .xls from an encrypted workbook: the two start alike.
func compoundFileError(file *os.File, extension string) error {
	encrypted := extension == ".xlsx" || extension == ".xlsm"
	if compound, err := mscfb.New(file); err == nil {
		encrypted = false
		for _, entry := range compound.File {
			encrypted = encrypted || entry.Name == "EncryptedPackage"
		}
	}
	if encrypted {
		return errors.New("the workbook is encrypted; open it in Excel, remove its password, and save it as .xlsx")
	}
	return errors.New("it is an old .xls workbook; open it in Excel or LibreOffice, and save it as .xlsx")
}

func openXLSX(file *os.File, size int64) (*xlsxFile, error) {
	archive, err := zip.NewReader(file, size)
	if err != nil {
		return nil, errDamaged
	}
	x := &xlsxFile{file: file, parts: map[string]*zip.File{}, sheetParts: map[string]string{}}
	var unpacked uint64
	for _, part := range archive.File {
		if unpacked += min(part.UncompressedSize64, mostUnpacked+1); unpacked > mostUnpacked {
			return nil, errTooLarge("bytes when it is unpacked", mostUnpacked)
		}
		if part.UncompressedSize64 > mostSmallPart && !strings.Contains(part.Name, "worksheets/") {
			return nil, errTooLarge("bytes, unpacked, in its part "+part.Name, mostSmallPart)
		}
		x.parts[strings.ToLower(strings.ReplaceAll(part.Name, `\`, "/"))] = part
	}
	switch main := x.related("", "officeDocument"); {
	case x.parts["content.xml"] != nil:
		return nil, errors.New("it is an OpenDocument (.ods) file; open it in LibreOffice, and save it as .xlsx")
	case strings.HasSuffix(main, ".bin"):
		return nil, errors.New("it is a binary .xlsb workbook; open it in Excel, and save it as .xlsx")
	case main == "" || !strings.Contains(main, "workbook"):
		return nil, errors.New("it is a zip file, but not a workbook; give an .xlsx, .xlsm or .csv file")
	default:
		return x, x.readWorkbook(main)
	}
}

func (x *xlsxFile) close() error {
	if x == nil || x.calculator == nil {
		return nil
	}
	return x.calculator.Close()
}

func (x *xlsxFile) open(name string, limit uint64) (io.ReadCloser, error) {
	part := x.parts[strings.ToLower(name)]
	switch {
	case part == nil:
		return nil, errDamaged
	case part.UncompressedSize64 > limit:
		return nil, errTooLarge("bytes in its part "+name, int(limit))
	}
	return part.Open()
}

// decode reads a small part. Names are matched without their namespaces, so Strict Open XML reads as well.
func decode[T any](x *xlsxFile, name string) (into T, err error) {
	const largest = 1 << 25
	part, err := x.open(name, largest)
	if err != nil {
		return into, err
	}
	if errors.Join(xml.NewDecoder(part).Decode(&into), part.Close()) != nil {
		return into, errDamaged
	}
	return into, nil
}

type relation struct {
	ID     string `xml:"Id,attr"`
	Type   string `xml:"Type,attr"`
	Target string `xml:"Target,attr"`
}

func (x *xlsxFile) relations(of string) []relation {
	folder, name := path.Split(of)
	list, _ := decode[struct{ Relationship []relation }](x, folder+"_rels/"+name+".rels") // a part need have none
	for i := range list.Relationship {
		target := &list.Relationship[i].Target
		if !strings.HasPrefix(*target, "/") {
			*target = "/" + folder + *target
		}
		*target = path.Clean(*target)[1:]
	}
	return list.Relationship
}

// related gives the first part of a kind that another refers to, or "".
func (x *xlsxFile) related(of, kind string) string {
	for _, r := range x.relations(of) {
		if path.Base(r.Type) == kind {
			return r.Target
		}
	}
	return ""
}

type workbookPart struct {
	XMLName    xml.Name
	Properties struct {
		From1904 bool `xml:"date1904,attr"`
	} `xml:"workbookPr"`
	Sheets []struct {
		Name     string `xml:"name,attr"`
		State    string `xml:"state,attr"`
		Relation string `xml:"id,attr"`
	} `xml:"sheets>sheet"`
	Names []struct {
		Name  string `xml:"name,attr"`
		Sheet *int   `xml:"localSheetId,attr"`
		Value string `xml:",chardata"`
	} `xml:"definedNames>definedName"`
}

func (x *xlsxFile) readWorkbook(main string) error {
	book, err := decode[workbookPart](x, main)
	if err != nil {
		return err
	}
	x.main = main
	x.from1904, x.strict = book.Properties.From1904, strings.Contains(book.XMLName.Space, "purl.oclc.org")
	made, copied := map[int]bool{}, map[int]string{}
	for _, name := range book.Names {
		switch {
		case name.Name == record.MadeName && name.Sheet != nil:
			made[*name.Sheet] = true
		case name.Name == copiedName && name.Sheet != nil:
			copied[*name.Sheet] = name.Value
		case name.Name == record.FormatName && strings.TrimSpace(name.Value) != fmt.Sprint(record.Format):
			return fmt.Errorf("it is in format %.20s, from a later structbook; this one reads format %d", name.Value, record.Format)
		}
	}
	relations := x.relations(main)
	for i, sheet := range book.Sheets {
		for _, r := range relations {
			switch {
			case r.ID != sheet.Relation || path.Base(r.Type) != "worksheet":
			case made[i]:
				x.madeSheets, x.madeParts = append(x.madeSheets, i), append(x.madeParts, r.Target)
			default:
				x.sheetParts[sheet.Name] = r.Target
				reader := &sheetReader{book: x, name: sheet.Name, part: r.Target}
				x.grids = append(x.grids, &grid{name: sheet.Name, hidden: strings.HasSuffix(strings.ToLower(sheet.State), "hidden"), scan: reader.scan,
					delimited: copied[i] != "", commaDecimals: strings.HasPrefix(copied[i], "TRUE")})
			}
		}
	}
	return errors.Join(x.readStrings(x.related(main, "sharedStrings")), x.readFormats(x.related(main, "styles")))
}

func (x *xlsxFile) readStrings(name string) error {
	if name == "" {
		return nil
	}
	return x.scanPart(name, mostSmallPart, func(s *scanner) error {
		for s.next() {
			if s.opens("si") {
				x.strings = append(x.strings, s.richText("si"))
			}
		}
		return nil
	})
}

var formatLiterals = regexp.MustCompile(`"[^"]*"|\\.|\[[^\]]*\]|[_*].|(?i:general)`)

func (x *xlsxFile) readFormats(name string) error {
	if name == "" {
		return nil
	}
	type format struct {
		ID   int    `xml:"numFmtId,attr"`
		Code string `xml:"formatCode,attr"`
	}
	styles, err := decode[struct {
		Own    []format `xml:"numFmts>numFmt"`
		Styles []format `xml:"cellXfs>xf"`
	}](x, name)
	kinds := map[int]numberFormat{9: percentFormat, 10: percentFormat}
	for _, span := range [][2]int{{14, 22}, {27, 36}, {45, 47}, {50, 58}} {
		for id := span[0]; id <= span[1]; id++ {
			kinds[id] = dateFormat
		}
	}
	for _, own := range styles.Own {
		switch code := strings.ToLower(formatLiterals.ReplaceAllString(own.Code, "")); {
		case strings.Contains(code, "%"):
			kinds[own.ID] = percentFormat
		case strings.ContainsAny(code, "dmyhs") && !strings.ContainsAny(code, "#?") && !strings.HasPrefix(code, "0"):
			kinds[own.ID] = dateFormat
		default:
			kinds[own.ID] = plainFormat
		}
	}
	for _, style := range styles.Styles {
		x.formats = append(x.formats, kinds[style.ID])
	}
	return err
}

// firstPicture gives the first picture on a sheet, or nil.
func (x *xlsxFile) firstPicture(sheet string) []byte {
	const largest = 1 << 25
	drawing := x.related(x.sheetParts[sheet], "drawing")
	if drawing == "" {
		return nil
	}
	part, err := x.open(x.related(drawing, "image"), largest)
	if err != nil {
		return nil
	}
	picture, err := io.ReadAll(part)
	if errors.Join(err, part.Close()) != nil {
		return nil
	}
	return picture
}

// calculate works a formula that was saved without its result.
func (x *xlsxFile) calculate(at record.Cell) (string, error) {
	if x.calculator == nil {
		opened, err := excelize.OpenFile(x.file.Name())
		if err != nil {
			return "", err
		}
		x.calculator = opened
	}
	return x.calculator.CalcCellValue(at.Sheet, at.Address(), excelize.Options{RawCellValue: true})
}
