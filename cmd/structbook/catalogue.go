package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"text/tabwriter"

	"structbook/calc"
	"structbook/calc/record"
	"structbook/templates"
	"structbook/writers/json"
)

func list(c console, args []string) (int, error) {
	flags := newFlags(c, "list")
	if err := flags.Parse(args); err != nil {
		return badInput, err
	}
	if flags.NArg() > 0 {
		return badInput, errors.New("list takes no arguments; `structbook describe STRUCTURE` gives the inputs of one")
	}
	for _, st := range calc.Structures() {
		c.say("%-20s %s", st.ID, st.Title)
	}
	return allPass, nil
}

func describe(c console, args []string) (int, error) {
	flags := newFlags(c, "describe STRUCTURE [--json]")
	asJSON := flags.Bool("json", false, "print JSON")
	if err := flags.Parse(args); err != nil {
		return badInput, err
	}
	if flags.NArg() != 1 {
		return badInput, errors.New("name one structure; `structbook list` shows them")
	}
	st := calc.Find(flags.Arg(0))
	switch {
	case st == nil:
		return badInput, errors.New(calc.Unknown(flags.Arg(0)))
	case *asJSON:
		return allPass, json.Describe(c.out, st.ID, st.Title, st.Inputs)
	}
	c.say("%s: %s\n", st.ID, st.Title)
	table := tabwriter.NewWriter(c.out, 0, 0, 2, ' ', 0)
	for _, in := range st.Inputs {
		console{out: table}.say("%s\t%s\t%s\t%s", in.Key, in.Label, in.Allowed(), in.Help())
	}
	return allPass, table.Flush()
}

func newWorkbook(c console, args []string) (int, error) {
	flags := newFlags(c, "new [STRUCTURE...] [flags]")
	path := flags.StringP("output", "o", "", "the `FILE` to write (default: the structure's name, or designs.xlsx)")
	table := flags.Bool("table", false, "one design a row, in place of forms")
	blank := flags.Bool("blank", false, "leave out the examples")
	if err := flags.Parse(args); err != nil {
		return badInput, err
	}
	structures, err := named(flags.Args())
	if err != nil {
		return badInput, err
	}
	switch {
	case *path == "" && len(structures) == 1:
		*path = structures[0].ID + ".xlsx"
	case *path == "":
		*path = "designs.xlsx"
	case filepath.Ext(*path) == "":
		*path += ".xlsx"
	case !strings.EqualFold(filepath.Ext(*path), ".xlsx"):
		return badInput, fmt.Errorf("%s: new writes .xlsx files only", *path)
	}
	if _, err := os.Lstat(*path); err == nil {
		return badInput, fmt.Errorf("%s is already there, and new overwrites nothing; name another file with -o", *path)
	}
	project, sheets := templates.ExampleProject(), make([]templates.Sheet, len(structures))
	for i, st := range structures {
		if sheets[i] = (templates.Sheet{Structure: st, Table: *table, Designs: []map[string]string{templates.Example(st)}}); *blank {
			project, sheets[i].Designs = record.Details{}, nil
		}
	}
	files := watchInterrupts()
	defer files.discard()
	if err := files.add(*path, func(to io.Writer) error { return templates.Write(to, project, sheets) }); err != nil {
		return badInput, err
	}
	if err := files.commit(); err != nil {
		return badInput, err
	}
	c.say("wrote %s; fill it in, then: structbook run %[1]s", *path)
	return allPass, nil
}

// named gives the structures with these names, or all of them if there are none.
func named(names []string) (structures []*calc.Structure, err error) {
	for _, name := range names {
		if st := calc.Find(name); st == nil {
			return nil, errors.New(calc.Unknown(name))
		} else if !slices.Contains(structures, st) {
			structures = append(structures, st)
		}
	}
	if len(names) == 0 {
		return calc.Structures(), nil
	}
	return structures, nil
}
