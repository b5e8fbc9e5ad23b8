// Command structbook designs the structures in a workbook to the Indian codes, and writes result sheets and a record.
package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"runtime"

	"github.com/spf13/pflag"

	"structbook/calc"
)

// version is set when a release is built.
var version = "0.1.0"

// The exit statuses.
const (
	allPass   = 0
	someFail  = 1
	badInput  = 2
	cancelled = 130
)

const usage = `structbook designs the structures in a workbook to the Indian codes.

  structbook new [STRUCTURE...] [-o FILE] [--table] [--blank]   write a workbook to fill in
  structbook run FILE [flags]                                   design it; FILE is .xlsx, .xlsm or .csv
  structbook FILE                                               the same as run
  structbook list                                               the structures
  structbook describe STRUCTURE [--json]                        the inputs of one
  structbook --version

structbook COMMAND --help gives a command's flags.
Exit status: 0, every design passes; 1, a design fails; 2, bad input, or a file could not be read or written.
`

// console is where a command speaks. A closed pipe is no reason to abandon a run, so write errors are let go.
type console struct{ out, err io.Writer }

func (c console) say(format string, args ...any)  { _, _ = fmt.Fprintf(c.out, format+"\n", args...) }
func (c console) warn(format string, args ...any) { _, _ = fmt.Fprintf(c.err, format+"\n", args...) }

func main() {
	// A study keeps little and discards much, so the collector would run every few megabytes. This block, which is never
	// touched, spaces the runs out. Unlike a higher GOGC, it adds only its own size to a large heap.
	ballast := make([]byte, 48<<20)
	status := dispatch(console{os.Stdout, os.Stderr}, os.Args[1:])
	runtime.KeepAlive(ballast)
	holdWindow()
	os.Exit(status)
}

func dispatch(c console, args []string) int {
	commands := map[string]func(console, []string) (int, error){"run": run, "new": newWorkbook, "list": list, "describe": describe}
	if len(args) == 0 {
		c.warn("%s", usage)
		return badInput
	}
	command := commands[args[0]]
	_, statErr := os.Stat(args[0])
	switch {
	case args[0] == "--help" || args[0] == "-h" || args[0] == "help":
		c.say("%s", usage)
		return allPass
	case args[0] == "--version" || args[0] == "version":
		c.say("structbook %s", version)
		return allPass
	case command != nil:
		args = args[1:]
	case statErr != nil && filepath.Ext(args[0]) == "" && (args[0] == "" || args[0][0] != '-'):
		nearest, _ := calc.Nearest(args[0], []string{"run", "new", "list", "describe"})
		c.warn("structbook: there is no command or file %q; the nearest command is %s", args[0], nearest)
		return badInput
	default:
		command = run
	}
	status, err := command(c, args)
	switch {
	case errors.Is(err, pflag.ErrHelp):
		return allPass
	case err != nil:
		c.warn("structbook: %v", err)
		return badInput
	}
	return status
}

func newFlags(c console, synopsis string) *pflag.FlagSet {
	flags := pflag.NewFlagSet("structbook", pflag.ContinueOnError)
	flags.SortFlags = false
	flags.SetOutput(io.Discard)
	flags.Usage = func() { c.say("structbook %s\n\n%s", synopsis, flags.FlagUsages()) }
	return flags
}
