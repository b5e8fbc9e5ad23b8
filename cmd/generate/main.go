// Command generate writes what the repository derives from its sources: the sample workbooks, the tables of inputs in
// the manual, and the archives of a release. The Makefile runs it from the repository's root.
package main

import (
	"errors"
	"log"
	"os"
)

func main() {
	err := errors.New("usage: generate samples | docs | dist VERSION SYSTEM/PROCESSOR")
	switch args := os.Args[1:]; {
	case len(args) == 1 && args[0] == "samples":
		err = writeSamples()
	case len(args) == 1 && args[0] == "docs":
		err = writeDocs()
	case len(args) > 2 && args[0] == "dist":
		err = dist(".", "dist", args[1], args[2:])
	}
	if err != nil {
		log.Fatal(err)
	}
}
