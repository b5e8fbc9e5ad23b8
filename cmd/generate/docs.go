package main

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"structbook/calc"
)

const inputsHeading = "## Inputs"

// page gives a structure's page of the manual as it is, and as it should be: its own words, and then its inputs.
func page(folder string, st *calc.Structure) (path, now, wanted string, err error) {
	path = filepath.Join(folder, st.ID+".md")
	text, err := os.ReadFile(path)
	if err != nil {
		return path, "", "", err
	}
	words, _, _ := strings.Cut(string(text), "\n"+inputsHeading)
	table := "\n" + inputsHeading + "\n\n| key | label | allowed | if blank |\n| --- | --- | --- | --- |\n"
	for _, in := range st.Inputs {
		label := in.Label
		if in.Note != "" {
			label += " (" + in.Note + ")"
		}
		table += fmt.Sprintf("| `%s` | %s | %s | %s |\n", in.Key, label, in.Allowed(), in.IfBlank())
	}
	return path, string(text), words + table, nil
}

func writeDocs() error {
	for _, st := range calc.Structures() {
		path, _, wanted, err := page(filepath.Join("docs", "structures"), st)
		if err != nil {
			return err
		}
		if err := os.WriteFile(path, []byte(wanted), 0o666); err != nil {
			return err
		}
	}
	return nil
}
