package calc

import "structbook/calc/record"

// Problem is one design to be worked.
type Problem struct {
	Name      string
	Structure string // an id from the catalogue
	Source    record.Cell
	Named     record.Given // the cell that names the structure
	Frame     *record.Frame
	Given     []record.Given // in the units of the structure's inputs
	Faults    []record.Fault // found while it was read; the design is then invalid, and its other faults are added
	Details   record.Details

	Sweeps  []Sweep  // each makes the problem many cases; see Case
	Outputs []string // more figures for its row of a study
	Report  bool     // its row of a study also gets the full record

	Rates *Rates // nil for the placeholders
}

// Run sizes a design and works it in full, with its drawings.
func Run(p Problem) *record.Record { return p.record(true) }

// Figures is Run without the drawings.
func Figures(p Problem) *record.Record { return p.record(false) }

func (p Problem) record(drawings bool) *record.Record {
	rec := &record.Record{Structure: p.Structure, Source: p.Source, Status: record.Invalid}
	switch st := Find(p.Structure); {
	case st == nil || len(p.Faults) > 0:
		if rec.Faults = p.faults(st); st != nil {
			rec.Title = st.Title
		}
	default:
		if rec = st.design.Record(p.Given, p.Source, drawings); rec.Status != record.Invalid {
			rec.KeyFigures = st.KeyFigures
			rec.Estimate = p.Rates.estimate(rec.Estimate.Items, st.design.Pipework)
		}
	}
	rec.Name, rec.Named, rec.Frame, rec.Details = p.Name, p.Named, p.Frame, p.Details
	return rec
}

// Brief sizes a design without writing it down, which is many times faster than Run, and gives the same numbers.
// ids names the inputs, figures and checks whose values are wanted.
func Brief(p Problem, ids []string) record.Brief {
	st := Find(p.Structure)
	if st == nil || len(p.Faults) > 0 {
		return record.Brief{Status: record.Invalid, Faults: p.faults(st)}
	}
	return st.design.Brief(p.Given, p.Source, ids, func(items []record.Item) record.Totals { return p.Rates.totals(items, st.design.Pipework) })
}

// faults gives the reader's faults, and those of the other inputs, so that the user sees them all at once.
func (p Problem) faults(st *Structure) []record.Fault {
	if st == nil && len(p.Faults) == 0 {
		return []record.Fault{{Cell: p.Source, Message: Unknown(p.Structure)}}
	}
	faults := append([]record.Fault{}, p.Faults...)
	if st == nil {
		return faults
	}
	for _, fault := range st.design.Faults(p.Given, p.Source) {
		told := false
		for _, known := range p.Faults {
			told = told || known.Cell == fault.Cell && fault.Cell != p.Source
		}
		if !told {
			faults = append(faults, fault)
		}
	}
	return faults
}
