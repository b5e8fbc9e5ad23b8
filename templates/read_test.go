package templates

import (
	"archive/zip"
	"bytes"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/xuri/excelize/v2"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"structbook/calc"
)

func must(t testing.TB, errs ...error) {
	t.Helper()
	for _, err := range errs {
		if err != nil {
			t.Fatal(err)
		}
	}
}

func save(t testing.TB, name string, content []byte) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), name)
	must(t, os.WriteFile(path, content, 0o600))
	return path
}

// book gives a workbook whose sheet "Silos" has these rows from a corner. change may then alter it.
func book(t testing.TB, corner string, rows [][]any, change func(f *excelize.File)) []byte {
	t.Helper()
	f := excelize.NewFile()
	must(t, f.SetSheetName("Sheet1", "Silos"))
	col, row, err := excelize.CellNameToCoordinates(corner)
	for i := range rows {
		must(t, err, f.SetSheetRow("Silos", address(col, row+i), &rows[i]))
	}
	if change != nil {
		change(f)
	}
	file, err := f.WriteToBuffer()
	must(t, err)
	return file.Bytes()
}

// reading gives what a file holds, in words: each design's inputs and faults, and then the notes.
func reading(t testing.TB, path string) string {
	t.Helper()
	w, err := Open(path)
	if err != nil {
		return "refused: " + err.Error()
	}
	var text strings.Builder
	for _, batch := range w.Batches {
		must(t, batch.Each(func(p calc.Problem) bool {
			fmt.Fprintf(&text, "%s %s", p.Name, p.Structure)
			for _, g := range p.Given {
				if !g.Empty {
					fmt.Fprintf(&text, " %s=%s", g.Key, calc.Typed(g))
				}
			}
			fmt.Fprintf(&text, " cases=%d %v\n", p.Cases(), p.Faults)
			return true
		}))
	}
	must(t, w.Close())
	return text.String() + strings.Join(w.Notes, "\n")
}

var (
	header = []any{"name", "structure", "diameter (m)", "wall_height", "concrete"}
	values = []any{"Sé", "silo", 6.5, 18, "M25"}
)

const clean = "Sé silo diameter=6.5 wall_height=18 concrete=M25 cases=1 []\n"

func rewrite(t testing.TB, file []byte, change func(name, text string) string) []byte {
	t.Helper()
	from, err := zip.NewReader(bytes.NewReader(file), int64(len(file)))
	must(t, err)
	var out bytes.Buffer
	to := zip.NewWriter(&out)
	for _, part := range from.File {
		r, err := part.Open()
		must(t, err)
		text, err := io.ReadAll(r)
		w, createErr := to.Create(part.Name)
		must(t, err, createErr)
		_, err = io.WriteString(w, change(part.Name, string(text)))
		must(t, err)
	}
	must(t, to.Close())
	return out.Bytes()
}

var strict = strings.NewReplacer("http://schemas.openxmlformats.org/spreadsheetml/2006/", "http://purl.oclc.org/ooxml/spreadsheetml/",
	"http://schemas.openxmlformats.org/officeDocument/2006/", "http://purl.oclc.org/ooxml/officeDocument/")

func TestOrdinaryFilesReadAsCleanOnes(t *testing.T) {
	table := func(change func(f *excelize.File)) []byte { return book(t, "A1", [][]any{header, values}, change) }
	csv := "name,structure,diameter (m),wall_height,concrete\r\nSé,silo,6.5,18,M25\r\n"
	encoded := func(text string, err error) []byte { must(t, err); return []byte(text) }
	for name, file := range map[string][]byte{
		"clean.xlsx":     table(nil),
		"macros.xlsm":    table(nil),
		"strict.xlsx":    rewrite(t, table(nil), func(_, text string) string { return strict.Replace(text) }),
		"anywhere.xlsx":  book(t, "C4", [][]any{{"Silos at the works"}, {}, {" NAME", "Structure ", nil, "Diameter [M]", "Wall  Height", "CONCRETE GRADE"}, {}, {"Sé", "Silo", nil, 6.5, 18, "M25"}}, nil),
		"unit row.xlsx":  book(t, "A1", [][]any{{"name", "structure", "diameter", "wall_height", "concrete"}, {nil, nil, "mm", "cm"}, {"Sé", "silo", 6500, 1800, "M25"}}, nil),
		"as text.xlsx":   book(t, "A1", [][]any{header, {"Sé", "silo", "6,5", "18\u00a0000 mm", "M25"}}, nil),
		"form.xlsx":      book(t, "B3", [][]any{{"Input", "Value", "Unit"}, {"Structure", "silo"}, {"Name", "Sé"}, {"Sizes"}, {"Diameter", 6500, "mm"}, {"wall_height", "18 m"}, {"Concrete", "M25"}}, nil),
		"bare form.xlsx": book(t, "A1", [][]any{{"Name", "Sé"}, {"Structure", "silo"}, {"Diameter (cm)", 650}, {"Wall height", 18, "m"}, {"Concrete", "M25"}}, nil),
		"merged.xlsx":    book(t, "A1", [][]any{{"Title"}, header, values}, func(f *excelize.File) { must(t, f.MergeCell("Silos", "A1", "E1")) }),
		"displayed.xlsx": table(func(f *excelize.File) {
			whole, err := f.NewStyle(&excelize.Style{NumFmt: 1})
			must(t, err, f.SetCellStyle("Silos", "C2", "C2", whole))
		}),
		"no stored result.xlsx": table(func(f *excelize.File) {
			must(t, f.SetCellValue("Silos", "C2", nil), f.SetCellFormula("Silos", "C2", "D2/3+0.5"))
		}),
		"stored result.xlsx": rewrite(t, table(nil), func(_, text string) string {
			return strings.Replace(text, "<v>6.5</v>", "<f>[1]Other!A1</f><v>6.5</v>", 1)
		}),
		"utf-8.csv":      []byte(csv),
		"mark.csv":       []byte("\ufeff" + csv),
		"utf-16.csv":     encoded(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(strings.ReplaceAll(csv, ",", "\t"))),
		"windows.csv":    encoded(charmap.Windows1252.NewEncoder().String(csv)),
		"semicolons.csv": []byte("sep=;\n" + strings.NewReplacer(",", ";", "6.5", "6,5").Replace(csv)),
		"old mac.csv":    []byte(strings.ReplaceAll(csv, "\r\n", "\r")),
	} {
		want := clean
		if name == "windows.csv" {
			want += "windows: the file is not UTF-8, and was read as Windows-1252; if a name looks wrong, save it as CSV UTF-8"
		}
		if got := reading(t, save(t, name, file)); got != want {
			t.Errorf("%s reads as %s", name, got)
		}
	}
}

func TestWhatTheRunIsTold(t *testing.T) {
	second := []any{"S2", nil, 7, 20, "M25"}
	for want, file := range map[string][]byte{
		"hidden rows were designed too: 2": book(t, "A1", [][]any{header, values}, func(f *excelize.File) { must(t, f.SetRowVisible("Silos", 2, false)) }),
		"S2 silo diameter=7":               book(t, "A1", [][]any{header, values, second}, func(f *excelize.File) { must(t, f.MergeCell("Silos", "B2", "B3")) }),
		"Silos!B3: structure is empty":     book(t, "A1", [][]any{header, values, second}, nil),
		`unused, since they are not inputs: "Site engineer" (C1), "Remarks" (D1)`:    book(t, "A1", [][]any{{"name", "structure", "Site engineer", "Remarks"}, {"S", "silo", "x", "y"}}, nil),
		`Silos!B1: silo has no input "wall thicknes"; the nearest is wall_thickness`: book(t, "A1", [][]any{{"structure", "wall thicknes"}, {"silo", 200}}, nil),
		"the nearest is bearing_capacity":                                            book(t, "A1", [][]any{{"name", "structure", "SBC"}, {"S", "silo", 200}}, nil),
		`there is no structure "sillo"; the nearest is silo`:                         book(t, "A1", [][]any{header, {"S", "sillo", 1}}, nil),
		"left alone, since they hold no design: Costs":                               book(t, "A1", [][]any{header, values}, func(f *excelize.File) { _, err := f.NewSheet("Costs"); must(t, err) }),
		`C2: diameter is "#REF!": the cell has no value`:                             rewrite(t, book(t, "A1", [][]any{header, values}, nil), func(_, text string) string { return strings.Replace(text, "><v>6.5<", ` t="e"><v>#REF!<`, 1) }),
		`C2: diameter is "TRUE": a truth value`:                                      book(t, "A1", [][]any{header, {"S", "silo", true}}, nil),
		`C2: diameter is "6 May 2026": a date`:                                       book(t, "A1", [][]any{header, {"S", "silo", time.Date(2026, 5, 6, 0, 0, 0, 0, time.UTC)}}, nil),
		"T silo wall_height=7 diameter=0.02":                                         book(t, "A1", [][]any{header, values, {}, {"name", "structure", "wall_height", "diameter (mm)"}, {"T", "silo", 7, 20}}, nil),
		`Silos!A1: "Seismic zone" stands above the table`:                            book(t, "A1", [][]any{{"Seismic zone", "V"}, header, values}, nil),
		"Silos silo seismic_zone=V diameter=6":                                       book(t, "A1", [][]any{{"Structure", "silo"}, {"Seismic zone", "V"}, {"Input", "Value"}, {"Diameter", 6}}, nil),
		`Silos!D3: "Wall height" stands beside the form`:                             book(t, "A1", [][]any{{"Input", "Value"}, {"Structure", "silo"}, {"Diameter", 6, nil, "Wall height", 9}}, nil),
		`Silos!C2: "Diameter" has a number here`:                                     book(t, "A1", [][]any{{"Structure", "silo"}, {"Diameter", nil, 6}}, nil),
		`"lb/ft2", which is not a known unit`:                                        book(t, "A1", [][]any{{"Structure", "silo"}, {"bearing_capacity", 100, "lb/ft2"}}, nil),
		"the nearest is seismic_zone":                                                book(t, "A1", [][]any{{"Structure", "silo"}, {"Zone", "V"}}, nil),
		"cases=26 []":                                                                book(t, "A1", [][]any{header, {"S", "silo", "6 to 12 step 0.5", 18, "M25 | M30"}}, nil),
		"C2: with the sweeps in C2, D2, that makes 100020001 cases":                  book(t, "A1", [][]any{header, {"S", "silo", "5 to 6 step 0.0001", "9 to 10 step 0.0001"}}, nil),
	} {
		if got := reading(t, save(t, "in.xlsx", file)); !strings.Contains(got, want) {
			t.Errorf("wanted %s, and got %s", want, got)
		}
	}
	if got := reading(t, save(t, "in.csv", []byte("name,structure,diameter,wall_height\nS,silo,6,5,18\n"))); !strings.Contains(got, "in!E2") {
		t.Errorf("a row that is pushed along reads as %s", got)
	}
}

func TestOtherFilesAreRefusedByKind(t *testing.T) {
	sound := book(t, "A1", [][]any{header, values}, nil)
	encrypted, err := excelize.Encrypt(sound, &excelize.Options{Password: "secret"})
	must(t, err)
	zipped := func(header zip.FileHeader) []byte {
		var out bytes.Buffer
		to := zip.NewWriter(&out)
		_, err := to.CreateRaw(&header)
		must(t, err, to.Close())
		return out.Bytes()
	}
	changed := func(old, text string) []byte {
		return rewrite(t, sound, func(_, part string) string { return strings.Replace(part, old, text, 1) })
	}
	for name, c := range map[string]struct {
		file []byte
		want string
	}{
		"old.xls":     {append([]byte{0xd0, 0xcf, 0x11, 0xe0}, make([]byte, 600)...), "old .xls"},
		"locked.xlsx": {encrypted, "encrypted"},
		"open.ods":    {zipped(zip.FileHeader{Name: "content.xml"}), "OpenDocument"},
		"other.xlsx":  {zipped(zip.FileHeader{Name: "photo.png"}), "not a workbook"},
		"short.xlsx":  {sound[:len(sound)/2], "cut short"},
		"empty.xlsx":  {nil, "empty"},
		"text.xlsx":   {[]byte("name,structure"), "not a workbook"},
		"nothing.csv": {[]byte("a,b\n1,2\n"), "holds no design"},
		"huge.xlsx":   {zipped(zip.FileHeader{Name: "xl/a.xml", UncompressedSize64: 1 << 40}), "unpacked"},
		"rows.xlsx":   {changed(`<row r="2"`, `<row r="2000000"`), "1048576 rows"},
		"cell.xlsx":   {changed("M25", strings.Repeat("x", 40000)), "32767 characters"},
		"cell.csv":    {[]byte("structure,name\nsilo," + strings.Repeat("x", 40000)), "32767 characters"},
		"line.csv":    {bytes.Repeat([]byte("x"), 5<<20), "characters in a line"},
		"later.xlsx":  {changed("</sheets>", `</sheets><definedNames><definedName name="structbook_format">2</definedName></definedNames>`), "later structbook"},
	} {
		if got := reading(t, save(t, name, c.file)); !strings.HasPrefix(got, "refused") || !strings.Contains(got, c.want) {
			t.Errorf("%s: %.200s", name, got)
		}
	}
}

// What cannot come through as it is must come through as a workbook that opens.
func TestStrictAndMacroWorkbooksAreCopied(t *testing.T) {
	sound := book(t, "A1", [][]any{header, values}, nil)
	withMacros := book(t, "A1", [][]any{header, values}, func(f *excelize.File) {
		must(t, f.AddVBAProject(append([]byte{0xd0, 0xcf, 0x11, 0xe0, 0xa1, 0xb1, 0x1a, 0xe1}, make([]byte, 99)...)))
		f.Path = "in.xlsm"
	})
	for warned, file := range [][]byte{rewrite(t, sound, func(_, text string) string { return strict.Replace(text) }), withMacros} {
		w, err := Open(save(t, "in.xlsm", file))
		must(t, err)
		copied, warnings, err := w.Original(t.TempDir())
		must(t, err, w.Close())
		saved, err := copied.WriteToBuffer()
		must(t, err)
		rewrite(t, saved.Bytes(), func(name, text string) string {
			if strings.Contains(text, "purl.oclc.org") || strings.Contains(text, "macroEnabled") || strings.Contains(name, "vba") {
				t.Errorf("%s is left as it was", name)
			}
			return text
		})
		if got := reading(t, save(t, "out.xlsx", saved.Bytes())); got != clean || len(warnings) != warned {
			t.Errorf("the copy reads as %s, with the warnings %q", got, warnings)
		}
	}
}
