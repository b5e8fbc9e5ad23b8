package main

import (
	"bytes"
	"encoding/json"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"structbook/calc"
	"structbook/calc/record"
	"structbook/templates"
)

// asProgram makes the test binary be structbook, for what needs a process of its own.
const asProgram = "STRUCTBOOK_TEST_AS_PROGRAM"

func TestMain(m *testing.M) {
	if os.Getenv(asProgram) != "" {
		main()
	}
	os.Exit(m.Run())
}

func program(args ...string) *exec.Cmd {
	command := exec.Command(os.Args[0], args...)
	command.Env = append(os.Environ(), asProgram+"=1")
	return command
}

func must(t testing.TB, errs ...error) {
	t.Helper()
	for _, err := range errs {
		if err != nil {
			t.Fatal(err)
		}
	}
}

// call runs a command, which must end with this status, and gives what it printed.
func call(t testing.TB, status int, args ...string) (out, messages string) {
	t.Helper()
	var stdout, stderr bytes.Buffer
	if got := dispatch(console{&stdout, &stderr}, args); got != status {
		t.Fatalf("%v ends with %d, not %d:\n%.2000s%.2000s", args, got, status, stderr.String(), stdout.String())
	}
	return stdout.String(), stderr.String()
}

func mustHold(t testing.TB, text string, wanted ...string) {
	t.Helper()
	for _, want := range wanted {
		if !strings.Contains(text, want) {
			t.Errorf("%q is not in:\n%.1500s", want, text)
		}
	}
}

func put(t testing.TB, name, content string) (path string) {
	t.Helper()
	path = filepath.Join(t.TempDir(), name)
	must(t, os.WriteFile(path, []byte(content), 0o600))
	return path
}

func read(t testing.TB, path string) string {
	t.Helper()
	content, err := os.ReadFile(path)
	must(t, err)
	return string(content)
}

func beside(path, name string) string { return filepath.Join(filepath.Dir(path), name) }

func open(t testing.TB, path string) *excelize.File {
	t.Helper()
	f, err := excelize.OpenFile(path, excelize.Options{RawCellValue: true})
	must(t, err)
	t.Cleanup(func() { must(t, f.Close()) })
	return f
}

func rowsOf(t testing.TB, f *excelize.File, sheet string) [][]string {
	t.Helper()
	rows, err := f.GetRows(sheet, excelize.Options{RawCellValue: true})
	must(t, err)
	return rows
}

type figure struct{ Value any }

type designJSON struct {
	Name, Status   string
	Inputs, Values map[string]figure
	Quantities     map[string]struct{ Value float64 }
	Errors         []struct{ Cell, Message string }
}

func designs(t testing.TB, status int, path string) []designJSON {
	t.Helper()
	out, _ := call(t, status, "run", path, "--json", "--write", "none")
	var all struct{ Designs []designJSON }
	must(t, json.Unmarshal([]byte(out), &all))
	return all.Designs
}

// tool gives an outside checker, or skips the test without it. In CI it must be there.
func tool(t testing.TB, name string, probe ...string) string {
	t.Helper()
	path, err := exec.LookPath(name)
	if err == nil && probe != nil {
		err = exec.Command(path, probe...).Run()
	}
	if err != nil && os.Getenv("CI") != "" {
		t.Fatalf("%s %v is needed in CI: %v", name, probe, err)
	} else if err != nil {
		t.Skipf("skipped, since %s %v is not installed", name, probe)
	}
	return path
}

func output(t testing.TB, command *exec.Cmd) string {
	t.Helper()
	out, err := command.CombinedOutput()
	if err != nil {
		t.Fatalf("%v: %v\n%.3000s", command.Args, err, out)
	}
	return string(out)
}

// pdfText gives a PDF's text, with its pages parted by form feeds and its spaces tidied.
func pdfText(t testing.TB, path string) string {
	t.Helper()
	pages := strings.Split(output(t, exec.Command(tool(t, "pdftotext"), "-layout", path, "-")), "\f")
	for i, page := range pages {
		pages[i] = strings.Join(strings.Fields(page), " ")
	}
	return strings.Join(pages, "\f")
}

// libreOffice gives a command that converts files into a folder. Its profile makes it recalculate, where it would
// trust the stored numbers.
func libreOffice(t testing.TB) func(format, folder string, files ...string) *exec.Cmd {
	soffice, profile := tool(t, "soffice"), t.TempDir()
	must(t, os.Mkdir(filepath.Join(profile, "user"), 0o700), os.WriteFile(filepath.Join(profile, "user", "registrymodifications.xcu"), []byte(
		`<oor:items xmlns:oor="http://openoffice.org/2001/registry"><item oor:path="/org.openoffice.Office.Calc/Formula/Load">`+
			`<prop oor:name="OOXMLRecalcMode" oor:op="fuse"><value>0</value></prop></item></oor:items>`), 0o600))
	return func(format, folder string, files ...string) *exec.Cmd {
		return exec.Command(soffice, append([]string{"-env:UserInstallation=file://" + profile, "--headless", "--convert-to", format, "--outdir", folder}, files...)...)
	}
}

// wholeCatalogue writes a workbook with a form for every structure, in every edition of its code, and gives its records.
func wholeCatalogue(t testing.TB) (path string, records []*record.Record) {
	var sheets []templates.Sheet
	for _, st := range calc.Structures() {
		editions := []string{""}
		for _, in := range st.Inputs {
			if in.Key == "code" {
				editions = in.Choices
			}
		}
		for _, edition := range editions {
			values, name := templates.Example(st), st.ID+strings.TrimPrefix(edition, "IS 3370:")
			values["name"], values["code"] = "D "+name, edition
			sheets = append(sheets, templates.Sheet{Name: name, Structure: st, Designs: []map[string]string{values}})
		}
	}
	var file bytes.Buffer
	must(t, templates.Write(&file, templates.ExampleProject(), sheets))
	path = put(t, "all.xlsx", file.String())
	book, err := templates.Open(path)
	must(t, err)
	for _, batch := range book.Batches {
		must(t, batch.Each(func(p calc.Problem) bool { records = append(records, calc.Run(p)); return true }))
	}
	must(t, book.Close())
	return path, records
}
