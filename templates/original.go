package templates

import (
	"bytes"
	"errors"
	"io"
	"maps"
	"path"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/klauspost/compress/zip"
	"github.com/xuri/excelize/v2"
)

// Original gives the user's workbook for results to be added to: without the sheets of an earlier run, and with a Rates
// sheet. A CSV file becomes a workbook of one sheet. The warnings name what could not be kept. Large sheets are unpacked
// in the scratch folder.
func (w *Workbook) Original(scratch string) (file *excelize.File, warnings []string, err error) {
	options := excelize.Options{TmpDir: scratch}
	if w.xlsx == nil {
		file = excelize.NewFile(options)
		err = copyGrid(file, w.grids[0])
	} else {
		var cleaned bytes.Buffer
		if warnings, err = w.xlsx.clean(&cleaned); err == nil {
			file, err = excelize.OpenReader(&cleaned, options)
		}
	}
	if err == nil && w.addRates {
		err = newWriter(file).rates()
	}
	return file, warnings, err
}

// copiedName belongs to a sheet that was copied from a CSV file, and holds whether that had decimal commas.
const copiedName = "structbook_csv"

func copyGrid(file *excelize.File, g *grid) error {
	if err := file.SetSheetName("Sheet1", g.name); err != nil {
		return err
	}
	// The copy must be read as strictly as the file was, or what was refused there would pass here.
	if err := file.SetDefinedName(&excelize.DefinedName{Name: copiedName, Scope: g.name, RefersTo: strings.ToUpper(strconv.FormatBool(g.commaDecimals))}); err != nil {
		return err
	}
	rows, cols := 1, 1
	if err := g.scan(func(r *row) bool { rows, cols = r.number, max(cols, r.cells[len(r.cells)-1].col); return true }); err != nil {
		return err
	}
	if err := file.SetSheetDimension(g.name, "A1:"+address(cols, rows)); err != nil {
		return err
	}
	stream, err := file.NewStreamWriter(g.name)
	if err != nil {
		return err
	}
	err = stream.SetColWidth(1, min(cols, 200), 20)
	scanErr := g.scan(func(r *row) bool {
		values := make([]any, r.cells[len(r.cells)-1].col)
		for _, c := range r.cells {
			if values[c.col-1] = c.text; c.kind == numberCell {
				values[c.col-1] = c.number
			}
		}
		err = errors.Join(err, stream.SetRow(address(1, r.number), values))
		return err == nil
	})
	return errors.Join(err, scanErr, stream.Flush())
}

// transitional turns Strict Open XML into the usual kind, which is all that excelize can save.
var transitional = strings.NewReplacer(
	"http://purl.oclc.org/ooxml/officeDocument/relationships/extendedProperties", "http://schemas.openxmlformats.org/officeDocument/2006/relationships/extended-properties",
	"http://purl.oclc.org/ooxml/officeDocument/relationships/customProperties", "http://schemas.openxmlformats.org/officeDocument/2006/relationships/custom-properties",
	"http://purl.oclc.org/ooxml/officeDocument/extendedProperties", "http://schemas.openxmlformats.org/officeDocument/2006/extended-properties",
	"http://purl.oclc.org/ooxml/officeDocument/customProperties", "http://schemas.openxmlformats.org/officeDocument/2006/custom-properties",
	"http://purl.oclc.org/ooxml/officeDocument/", "http://schemas.openxmlformats.org/officeDocument/2006/",
	"http://purl.oclc.org/ooxml/spreadsheetml/", "http://schemas.openxmlformats.org/spreadsheetml/2006/",
	"http://purl.oclc.org/ooxml/drawingml/", "http://schemas.openxmlformats.org/drawingml/2006/",
	` conformance="strict"`, "",
)

var (
	relationTag = regexp.MustCompile(`<(?:\w+:)?Relationship\s[^>]*>(?:</(?:\w+:)?Relationship>)?`)
	overrideTag = regexp.MustCompile(`<(?:\w+:)?Override\s[^>]*>(?:</(?:\w+:)?Override>)?`)
	sheetTag    = regexp.MustCompile(`<(?:\w+:)?sheet\s(?:[^>"]|"[^"]*")*>(?:</(?:\w+:)?sheet>)?`)
	localName   = regexp.MustCompile(`(?s)<(?:\w+:)?definedName\s[^>]*localSheetId="(\d+)"[^>]*>.*?</(?:\w+:)?definedName>`)
	macroType   = regexp.MustCompile(`application/vnd\.ms-excel\.(?:sheet|template)\.macroEnabled\.main\+xml`)
)

// clean copies the workbook's parts, less the sheets that an earlier run made, the macros, and the order of calculation,
// which would name cells that are gone. It works on the parts, since excelize loads every sheet to delete one.
func (x *xlsxFile) clean(to io.Writer) (warnings []string, err error) {
	var cut []string
	kept := map[string]bool{"[content_types].xml": true}
	var reach func(part string)
	reach = func(part string) {
		folder, name := path.Split(part)
		kept[strings.ToLower(folder+"_rels/"+name+".rels")] = true
		for _, r := range x.relations(part) {
			switch kind := path.Base(r.Type); {
			case part == x.main && (slices.Contains(x.madeParts, r.Target) || kind == "calcChain" || kind == "vbaProject"):
				if cut = append(cut, `"`+r.ID+`"`); kind == "vbaProject" {
					warnings = append(warnings, "the macros are not in the results workbook, since an .xlsx file cannot hold them; your own file still has them")
				}
			case !kept[strings.ToLower(r.Target)]:
				kept[strings.ToLower(r.Target)] = true
				reach(r.Target)
			}
		}
	}
	reach("")
	archive := zip.NewWriter(to)
	for _, name := range slices.Sorted(maps.Keys(x.parts)) {
		if edit := x.editOf(name, kept, cut); kept[name] && edit == nil {
			err = errors.Join(err, archive.Copy(x.parts[name]))
		} else if kept[name] {
			err = errors.Join(err, x.copyEdited(archive, name, edit))
		}
	}
	return warnings, errors.Join(err, archive.Close())
}

func (x *xlsxFile) editOf(name string, kept map[string]bool, cut []string) func(string) string {
	without := func(tags *regexp.Regexp, text string, gone func(tag string) bool) string {
		return tags.ReplaceAllStringFunc(text, func(tag string) string {
			if gone(tag) {
				return ""
			}
			return tag
		})
	}
	isCut := func(tag string) bool {
		return slices.ContainsFunc(cut, func(id string) bool { return strings.Contains(tag, "Id="+id) || strings.Contains(tag, ":id="+id) })
	}
	switch main := strings.ToLower(x.main); {
	case name == "[content_types].xml":
		return func(text string) string {
			return without(overrideTag, macroType.ReplaceAllString(text, excelize.ContentTypeSheetML), func(tag string) bool {
				_, part, _ := strings.Cut(tag, `PartName="/`)
				part, _, _ = strings.Cut(strings.ToLower(part), `"`)
				return x.parts[part] != nil && !kept[part]
			})
		}
	case name == path.Dir(main)+"/_rels/"+path.Base(main)+".rels":
		return func(text string) string { return without(relationTag, text, isCut) }
	case name == main:
		return func(text string) string { return x.renumber(without(sheetTag, text, isCut)) }
	case x.strict && (strings.HasSuffix(name, ".xml") || strings.HasSuffix(name, ".rels")):
		return func(text string) string { return text }
	}
	return nil
}

// renumber drops the names that belonged to the sheets that are gone, and moves up those of later sheets.
func (x *xlsxFile) renumber(workbook string) string {
	return localName.ReplaceAllStringFunc(workbook, func(tag string) string {
		digits := localName.FindStringSubmatch(tag)[1]
		index, _ := strconv.Atoi(digits) // it matched as digits
		before, gone := slices.BinarySearch(x.madeSheets, index)
		if gone {
			return ""
		}
		return strings.Replace(tag, `localSheetId="`+digits+`"`, `localSheetId="`+strconv.Itoa(index-before)+`"`, 1)
	})
}

func (x *xlsxFile) copyEdited(archive *zip.Writer, name string, edit func(string) string) error {
	from, err := x.open(name, mostUnpacked)
	if err != nil {
		return err
	}
	text, err := io.ReadAll(from)
	if errors.Join(err, from.Close()) != nil {
		return errDamaged
	}
	to, err := archive.CreateHeader(&zip.FileHeader{Name: x.parts[name].Name, Method: zip.Store})
	if err == nil {
		_, err = transitional.WriteString(to, edit(string(text)))
	}
	return err
}
