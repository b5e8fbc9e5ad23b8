// Package design is the vocabulary that designs are written in, and the engine that runs them.
//
// A design is a function of a Sheet. It runs quietly, as often as it takes to find the blank sizes, and once more
// to be recorded. So it must depend on its inputs alone, and do the same arithmetic each time: only drawings, tables
// and words may be skipped while Sheet.Recording is false. docs/adding-a-structure.md is the guide.
package design
