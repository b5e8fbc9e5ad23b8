package design

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"sync"

	"structbook/calc/record"
)

// run is the state of one design. Runs are pooled, so that a case of a study allocates next to nothing.
type run struct {
	structure *Structure
	source    record.Cell
	root      *Sheet

	values []value // these three are by input
	sizes  []size
	used   []bool

	figures []figure // the inputs first
	checks  []check
	items   []record.Item
	undos   []undo
	sheets  []*Sheet
	inUse   int // of sheets
	clock   int // counts the trials of Fit
	copies  int // see Sheet.Repeated; 0 if there is just the one

	settled   bool // the sizes are found
	advising  bool // given sizes may grow too
	listing   bool // this run fills the record
	recording bool // and is outside any block that prints nothing
	drawing   bool
	hidden    bool // inside a Scheduled block

	record *record.Record
	ids    map[string]int
	marks  map[string]int

	rootSymbols []int32
	symbols     recent[int32]
	formulas    recent[*compiled]
	scratch     []float64
	stock       []float64
}

var runs = sync.Pool{New: func() any {
	r := &run{}
	r.symbols.all, r.formulas.all = map[string]int32{}, map[string]*compiled{}
	r.root = &Sheet{run: r}
	return r
}}

// halt ends a design early. It is thrown as a panic, so that a design need not test every step, and never leaves
// this package.
type halt record.Fault

// defect halts for a mistake in a design's code. The catalogue's tests look for its words.
func (r *run) defect(what string) {
	panic(halt{Cell: r.source, Message: "defect in structbook: " + what})
}

func attempt(block func()) (stop *halt) {
	defer func() {
		switch thrown := recover().(type) {
		case nil:
		case halt:
			stop = &thrown
		default:
			panic(thrown)
		}
	}()
	block()
	return nil
}

func (st *Structure) begin(given []record.Given, source record.Cell) (*run, []record.Fault) {
	r, _ := runs.Get().(*run)
	r.structure, r.source, r.clock = st, source, 0
	r.settled, r.advising, r.listing, r.recording, r.drawing = false, false, false, false, false
	count := len(st.Inputs)
	r.values, r.sizes, r.used = zeroed(r.values, count), zeroed(r.sizes, count), zeroed(r.used, count)
	return r, st.accept(r.values, given, source)
}

func zeroed[T any](list []T, count int) []T {
	list = slices.Grow(list[:0], count)[:count]
	clear(list)
	return list
}

// work runs the design from the top.
func (r *run) work() (stop *halt) {
	r.rollBack(mark{})
	*r.root = Sheet{run: r}
	r.hidden, r.stock, r.copies = false, r.stock[:0], 0
	clear(r.used)
	for i := range r.values {
		in, v, line := &r.structure.Inputs[i], &r.values[i], int32(none)
		if !v.fromUser() {
			v.set = in.fallback.set
		}
		if r.listing {
			line = int32(i)
		}
		r.figures = append(r.figures, figure{value: v.number, sheet: r.root, id: in.Key, symbol: in.Symbol, line: line})
		if in.Symbol != "" {
			r.root.bind(in.symbol, int32(i))
		}
	}
	defer func() { // one design's bug must not lose the rest of a workbook
		if thrown := recover(); thrown != nil {
			stop = &halt{Cell: r.source, Message: fmt.Sprint("defect in structbook: ", thrown)}
		}
	}()
	return attempt(func() { r.root.Fit(func() { r.structure.Design(r.root) }) })
}

type mark struct{ figures, checks, items, undos, sheets int }

func (r *run) mark() mark {
	return mark{len(r.figures), len(r.checks), len(r.items), len(r.undos), r.inUse}
}

func (r *run) rollBack(to mark) {
	for i := len(r.undos) - 1; i >= to.undos; i-- {
		r.undos[i].apply()
	}
	r.figures, r.checks, r.items = r.figures[:to.figures], r.checks[:to.checks], r.items[:to.items]
	r.undos, r.inUse = r.undos[:to.undos], to.sheets
}

func (r *run) newSheet() *Sheet {
	if r.inUse == len(r.sheets) {
		r.sheets = append(r.sheets, &Sheet{run: r})
	}
	s := r.sheets[r.inUse]
	r.inUse++
	s.bindings, s.mayBind = s.bindings[:0], [4]uint64{}
	return s
}

func (r *run) status() record.Status {
	if worst := r.worst(0, true); worst != nil && !worst.ok {
		return record.Fails
	}
	return record.OK
}

// Brief sizes a design without recording it, and gives the inputs and figures that have these ids. price turns its
// measured items, which it must not keep, into totals.
func (st *Structure) Brief(given []record.Given, source record.Cell, ids []string, price func([]record.Item) record.Totals) record.Brief {
	r, faults := st.begin(given, source)
	defer runs.Put(r)
	if faults == nil {
		if stop := r.work(); stop != nil {
			faults = []record.Fault{record.Fault(*stop)}
		}
	}
	if faults != nil {
		return record.Brief{Status: record.Invalid, Faults: faults}
	}
	brief := record.Brief{Status: r.status(), Values: make([]float64, len(ids)), Totals: price(r.items)}
	if worst := r.worst(0, false); worst != nil {
		brief.Governing, brief.Ratio = worst.sheet.qualify(worst.id), worst.ratio
	}
	for i, id := range ids {
		brief.Values[i], brief.Texts = r.valueOf(id), r.withText(brief.Texts, i, ids)
	}
	return brief
}

func (r *run) valueOf(id string) float64 {
	if at, isInput := r.structure.index[id]; isInput {
		if r.used[at] && r.structure.Inputs[at].Form <= record.WholeForm {
			return r.values[at].number
		}
		return math.NaN()
	}
	for i := len(r.values); i < len(r.figures); i++ {
		if f := &r.figures[i]; strings.HasSuffix(id, f.id) && !f.hidden && f.sheet.qualify(f.id) == id {
			return f.value
		}
	}
	for i := range r.checks {
		if c := &r.checks[i]; strings.HasSuffix(id, c.id) && !c.hidden && c.sheet.qualify(c.id) == id {
			return c.ratio
		}
	}
	return math.NaN()
}

// withText notes the text of ids[i], if it is a choice or a list. Most studies have none, and allocate nothing.
func (r *run) withText(texts []string, i int, ids []string) []string {
	at, isInput := r.structure.index[ids[i]]
	if !isInput || !r.used[at] || r.structure.Inputs[at].Form <= record.WholeForm {
		return texts
	}
	if texts == nil {
		texts = make([]string, len(ids))
	}
	texts[i] = r.values[at].words()
	return texts
}

func (v *value) words() string { return v.text + listText(v.list) }
