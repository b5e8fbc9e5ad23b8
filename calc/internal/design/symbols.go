package design

import (
	"sync"
	"unsafe"

	"structbook/calc/formula"
)

// Symbols are numbered once for the whole program, and formulas are parsed once, so that a step costs little more
// than its arithmetic. Each run keeps its own copy of what it has looked up, and so takes no lock.
var shared = struct {
	sync.Mutex
	symbols  map[string]int32
	formulas map[string]*compiled
}{symbols: map[string]int32{}, formulas: map[string]*compiled{}}

type compiled struct {
	*formula.Formula
	target int32
	args   []int32
}

func intern(symbol string) int32 {
	shared.Lock()
	defer shared.Unlock()
	return internLocked(symbol)
}

func internLocked(symbol string) int32 {
	id, known := shared.symbols[symbol]
	if !known {
		id = int32(len(shared.symbols))
		shared.symbols[symbol] = id
	}
	return id
}

func compile(text string) (*compiled, error) {
	shared.Lock()
	defer shared.Unlock()
	if c := shared.formulas[text]; c != nil {
		return c, nil
	}
	parsed, err := formula.Parse(text)
	if err != nil {
		return nil, err
	}
	c := &compiled{Formula: parsed, target: internLocked(parsed.Target)}
	for _, symbol := range parsed.Symbols {
		c.args = append(c.args, internLocked(symbol))
	}
	shared.formulas[text] = c
	return c, nil
}

// recent remembers what texts stand for by where they are stored. Nearly all are literals, so this finds them without
// reading them; hashing them took a quarter of a design's time.
type recent[T any] struct {
	slots [2048]struct {
		text  string
		value T
	}
	all map[string]T
}

func (c *recent[T]) get(text string, find func(string) T) T {
	place := uint64(uintptr(unsafe.Pointer(unsafe.StringData(text)))) + uint64(len(text))<<24
	slot := &c.slots[place*0x9e3779b97f4a7c15>>53]
	if slot.text != text || text == "" {
		value, known := c.all[text]
		if !known {
			value = find(text)
			c.all[text] = value
		}
		slot.text, slot.value = text, value
	}
	return slot.value
}

func (r *run) compile(text string) *compiled {
	return r.formulas.get(text, func(text string) *compiled {
		c, err := compile(text)
		if err != nil {
			r.defect(err.Error())
		}
		return c
	})
}

func (r *run) symbol(name string) int32 { return r.symbols.get(name, intern) }

type binding struct{ symbol, figure int32 }

// undo is what it takes to withdraw one binding.
type undo struct {
	sheet    *Sheet
	symbol   int32
	previous int32 // in the root sheet
}

// bind makes the symbol mean that figure, in this sheet and its parts. The root sheet has hundreds of symbols, and
// indexes them; a part has few, and lists them.
func (s *Sheet) bind(symbol, figure int32) {
	r := s.run
	if s.parent != nil {
		s.bindings = append(s.bindings, binding{symbol, figure})
		s.mayBind[symbol>>6&3] |= 1 << (symbol & 63)
		r.undos = append(r.undos, undo{sheet: s})
		return
	}
	for int(symbol) >= len(r.rootSymbols) {
		r.rootSymbols = append(r.rootSymbols, none)
	}
	r.undos = append(r.undos, undo{s, symbol, r.rootSymbols[symbol]})
	r.rootSymbols[symbol] = figure
}

func (u undo) apply() {
	if s := u.sheet; s.parent != nil {
		s.bindings = s.bindings[:len(s.bindings)-1]
	} else {
		s.run.rootSymbols[u.symbol] = u.previous
	}
}

const none = -1

func (s *Sheet) resolve(symbol int32) int32 {
	for ; s.parent != nil; s = s.parent {
		if s.mayBind[symbol>>6&3]&(1<<(symbol&63)) == 0 {
			continue
		}
		for i := len(s.bindings) - 1; i >= 0; i-- {
			if s.bindings[i].symbol == symbol {
				return s.bindings[i].figure
			}
		}
	}
	if int(symbol) < len(s.run.rootSymbols) {
		return s.run.rootSymbols[symbol]
	}
	return none
}
