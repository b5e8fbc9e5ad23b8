package calc

import (
	"errors"
	"runtime"
	"slices"
	"strings"

	"structbook/calc/record"
)

// Batch is the problems of one sheet, which may be too many to hold. Give each to Survey, and then call Run.
type Batch struct {
	Sheet string
	Each  func(visit func(Problem) bool) error // gives them in order, until visit returns false

	plain, swept int // problems without a sweep, and cases with one
	structures   []string
	varied       []string
	outputs      []string
	samples      []Problem // to learn the units of the figures from
	sampled      map[string]int
}

// Survey notes what a study needs columns for. In a table, every input that has a column counts as varied.
func (b *Batch) Survey(p Problem, inTable bool) {
	const mostOutputs, samplesEach = 1000, 3
	add := func(list *[]string, item string) bool {
		fresh := !slices.Contains(*list, item) && len(*list) < mostOutputs
		if fresh {
			*list = append(*list, item)
		}
		return fresh
	}
	if len(p.Sweeps) == 0 {
		b.plain++
	} else {
		b.swept += p.Cases()
	}
	if Find(p.Structure) == nil {
		return
	}
	for i := range p.Sweeps {
		add(&b.varied, p.Sweeps[i].Key)
	}
	if add(&b.structures, p.Structure) {
		for i := 0; inTable && i < len(p.Given); i++ {
			add(&b.varied, p.Given[i].Key)
		}
	}
	sample := b.sampled[p.Structure] < samplesEach
	for _, id := range p.Outputs {
		sample = add(&b.outputs, id) || sample
	}
	if sample && len(p.Faults) == 0 {
		if b.sampled == nil {
			b.sampled = map[string]int{}
		}
		b.sampled[p.Structure]++
		b.samples = append(b.samples, p.Case(0), p.Case(p.Cases()/2))
	}
}

// Cases gives the number of designs, with each case of a sweep as one.
func (b *Batch) Cases() int { return b.plain + b.swept }

// Options say what is wanted of a batch. Any function may be nil. All but Encode are called in the input's order, from
// one goroutine.
type Options struct {
	Details  int  // a table of more designs than this is a study
	Drawings bool //

	Begin    func(columns []record.Column, cases int) error // if the batch is a study
	Case     func(record.Case) error
	Encode   func(*record.Record) ([]byte, error) // if it is set, every case is worked in full
	Encoded  func([]byte) error
	Progress func(cases int)
}

// Outcome is what a batch came to.
type Outcome struct {
	Records []*record.Record
	Study   *record.Study  // nil if the batch is none
	Failing int            // designs that fail, without the cases of sweeps
	Faults  []record.Fault // those that belong to no one design
}

// job is one case.
type job struct {
	of    *Problem
	index int

	row     record.Case
	full    *record.Record
	encoded []byte
	err     error
}

// Run designs the batch on every core. The outcome does not depend on their number.
func (b *Batch) Run(o Options) (*Outcome, error) {
	s := newStudy(b, o)
	if s.result != nil && o.Begin != nil {
		cases := b.swept
		if s.wholeTable {
			cases = b.Cases()
		}
		if err := o.Begin(s.result.Columns, cases); err != nil {
			return nil, err
		}
	}
	workers := runtime.GOMAXPROCS(0)
	size := min(64, max(1, b.Cases()/(50*workers)))
	err := inOrder(workers, func(send func([]job) bool) error { return b.deal(size, send) }, s.work, s.take)
	if err != nil {
		return nil, err
	}
	return s.finish(), nil
}

// deal hands out the cases in lots.
func (b *Batch) deal(size int, send func([]job) bool) error {
	var lot []job
	err := b.Each(func(p Problem) bool {
		for index := range p.Cases() {
			if lot == nil {
				lot = make([]job, 0, size)
			}
			if lot = append(lot, job{of: &p, index: index}); len(lot) == size {
				if !send(lot) {
					return false
				}
				lot = nil
			}
		}
		return true
	})
	if len(lot) > 0 && len(lot) < size {
		send(lot)
	}
	return err
}

// inOrder works lots in parallel, and takes them in the order that they were dealt. Only a few are ever under way.
func inOrder(workers int, deal func(send func([]job) bool) error, work func(*job), take func(*job) error) error {
	type lot struct {
		jobs []job
		done chan struct{}
	}
	waiting, queue, stop := make(chan lot, 8*workers), make(chan lot, 8*workers), make(chan struct{})
	var dealErr, takeErr error
	go func() {
		defer close(queue)
		defer close(waiting)
		dealErr = deal(func(jobs []job) bool {
			l := lot{jobs, make(chan struct{})}
			select {
			case <-stop:
				return false
			case queue <- l:
				waiting <- l
				return true
			}
		})
	}()
	for range workers {
		go func() {
			for l := range waiting {
				for i := range l.jobs {
					work(&l.jobs[i])
				}
				close(l.done)
			}
		}()
	}
	for l := range queue {
		<-l.done
		for i := 0; i < len(l.jobs) && takeErr == nil; i++ {
			if takeErr = take(&l.jobs[i]); takeErr != nil {
				close(stop)
			}
		}
	}
	return errors.Join(dealErr, takeErr)
}

// columns gives the columns of a study: what was varied, the sizes, and the figures.
func (b *Batch) columns() (columns []record.Column) {
	add := func(id, unit string, role record.Role) {
		if !slices.ContainsFunc(columns, func(c record.Column) bool { return c.ID == id }) {
			columns = append(columns, record.Column{ID: id, Unit: unit, Role: role})
		}
	}
	units := map[string]string{}
	var sizes, figures []string
	for _, id := range b.structures {
		st := Find(id)
		for _, in := range st.Inputs {
			if in.Form != record.ChoiceForm {
				units[in.Key] = in.Unit
			}
			if in.Blank == record.Sized && !strings.HasSuffix(in.Key, "_bar_diameter") {
				sizes = append(sizes, in.Key)
			}
		}
		figures = append(figures, st.KeyFigures...)
	}
	for _, sample := range b.samples {
		for _, line := range Figures(sample).Lines {
			if line.IsFigure() {
				units[line.ID] = line.Unit
			}
		}
	}
	for role, ids := range [][]string{record.VariedRole: b.varied, record.SizeRole: sizes, record.FigureRole: append(figures, b.outputs...)} {
		for _, id := range ids {
			add(id, units[id], record.Role(role))
		}
	}
	return columns
}
