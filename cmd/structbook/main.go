package main

import (
	"fmt"
	"os"
	"slices"
	"strings"

	"structbook/calc"
	"structbook/calc/record"
	"structbook/templates"
	"structbook/writers/json"
	"structbook/writers/pdf"
)

func main() {
	if os.Args[1] == "describe" {
		st := calc.Find(os.Args[2])
		_ = json.Describe(os.Stdout, st.ID, st.Title, st.Inputs)
		return
	}
	w, err := templates.Open(os.Args[2])
	if err != nil {
		fmt.Println(err)
		os.Exit(2)
	}
	out, status := json.NewStream(os.Stdout), 0
	var all []*record.Record
	_ = w.Sources[0].Each(func(p calc.Problem) bool {
		r := calc.Run(p)
		all = append(all, r)
		status = max(status, slices.Index([]record.Status{record.OK, record.Fails, record.Invalid}, r.Status))
		if slices.Contains(os.Args, "--json") {
			d, _ := json.Design(r)
			_ = out.Add(d)
		} else if g := r.Governing(); g != nil {
			fmt.Println(r.Name, r.Status, g.ID, g.Value, r.Advice)
		} else {
			fmt.Println(r.Name, r.Faults)
		}
		return true
	})
	if slices.Contains(os.Args, "--json") {
		_ = out.Close(nil)
	}
	if !slices.Contains(os.Args, "none") {
		f, _ := os.Create(strings.TrimSuffix(os.Args[2], ".csv") + "-record.pdf")
		if _, err := pdf.Write(f, pdf.Book{Records: all}); err != nil {
			fmt.Println(err)
		}
	}
	os.Exit(status)
}
