// Package templates writes input workbooks from the catalogue, and reads workbooks and CSV files into problems.
// docs/workbooks.md states what it accepts.
//
// A sheet is read as a stream of rows, as often as need be, and is never held whole.
package templates
