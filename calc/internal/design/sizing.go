package design

import (
	"fmt"
	"math"
	"strings"

	"structbook/calc/formula"
	"structbook/calc/record"
)

// remedy names the inputs that grow when a check fails.
type remedy struct {
	keys      [3]string
	firstOnly bool
}

func newRemedy(keys []string, firstOnly bool) remedy {
	cure := remedy{firstOnly: firstOnly}
	if copy(cure.keys[:], keys) < len(keys) {
		panic("design: a check can grow three inputs at most")
	}
	return cure
}

// size is how far one input has grown.
type size struct {
	steps    int     // taken so far
	step     float64 // 0 if a rule gives the size
	declared int     // the run's clock when the design last asked for it
	pending  int     // steps to take at the end of this trial
}

// Size gives a size: the user's, or else the first of from, from+step, ... at which the checks that name it pass.
func (s *Sheet) Size(key string, from, step float64) Figure {
	r := s.run
	at := r.input(key)
	v, z := &r.values[at], &r.sizes[at]
	if v.fromUser() {
		if !r.advising {
			return s.Input(key)
		}
		from = v.given.Number
	}
	in := &r.structure.Inputs[at]
	z.step, z.declared = step, r.clock
	r.set(at, min(math.Round((max(from, in.Min)+float64(z.steps)*step)*1e9)/1e9, in.Max))
	return s.Input(key)
}

// Derive gives an input: the user's, or else the result of a rule, "symbol = expression", which is printed.
func (s *Sheet) Derive(key, label, rule string) Figure {
	r := s.run
	at := r.input(key)
	in, v, z := &r.structure.Inputs[at], &r.values[at], &r.sizes[at]
	if v.fromUser() {
		if r.advising && in.Blank == record.Sized {
			if z.declared = r.clock; z.steps > 0 {
				r.set(at, max(v.given.Number, s.Eval(rule)))
			}
		}
		return s.Input(key)
	}
	result := s.Part("rule.").Step(key, label, rule, in.Unit)
	if r.recording && in.Blank == record.Defaulted {
		r.record.Lines[at].Input.Rule = s.lineOf(result.at)
	}
	return s.Settle(key, result.Value)
}

// Settle gives an input: the user's, or else this number, which the design has found in its own way.
func (s *Sheet) Settle(key string, number float64) Figure {
	r := s.run
	if at := r.input(key); !r.values[at].fromUser() {
		if in := &r.structure.Inputs[at]; in.outOfRange(number) != "" {
			s.Refuse(key, fmt.Sprintf("is blank, and would have to be %s; this method needs %s",
				strings.TrimSpace(formula.Format(number)+" "+in.Unit), in.Allowed()))
		}
		r.set(at, number)
	}
	return s.Input(key)
}

// SettleChoice is Settle for a choice, such as a rolled section.
func (s *Sheet) SettleChoice(key, choice string) string {
	r := s.run
	if at := r.input(key); !r.values[at].fromUser() {
		chosen, known := r.structure.Inputs[at].choose(choice)
		if !known {
			r.defect(choice + " is not a choice of " + key)
		}
		r.values[at].text = chosen.text
		r.set(at, chosen.number)
	}
	return s.Choice(key)
}

// SettleList is Settle for a list.
func (s *Sheet) SettleList(key string, numbers []float64) []float64 {
	r := s.run
	if v := &r.values[r.input(key)]; !v.fromUser() {
		v.set, v.list = true, numbers
	}
	return s.List(key)
}

func (r *run) set(at int, number float64) {
	r.values[at].set, r.values[at].number, r.figures[at].value = true, number, number
	if r.listing {
		r.record.Lines[at].Value = number
	}
}

// Fit repeats a block, growing the sizes that it asks for, until its checks pass or nothing can grow. The whole
// design is fitted so; a Fit round one member spares the repeats of all the others. The block must assign, not
// append, to what lies outside it.
func (s *Sheet) Fit(block func()) {
	r := s.run
	if r.settled {
		block()
		return
	}
	start := r.mark()
	for {
		r.clock++
		began, hidden := r.clock, r.hidden
		stop := attempt(block)
		r.hidden = hidden
		// A section that has already failed may leave a later step without a value: growing it comes first.
		if !r.grow(start.checks, began) {
			if stop != nil {
				panic(*stop)
			}
			return
		}
		r.rollBack(start)
	}
}

func (r *run) grow(firstCheck, began int) (grew bool) {
	for i := firstCheck; i < len(r.checks); i++ {
		c := &r.checks[i]
		if c.ok {
			continue
		}
		for _, key := range c.remedy.keys {
			at, known := r.structure.index[key]
			if !known || !r.canGrow(at) || c.aim && r.values[at].fromUser() {
				continue
			}
			if z := &r.sizes[at]; z.declared >= began {
				z.pending, grew = max(z.pending, stride(r.values[at].number, z.step, c.ratio)), true
			}
			if c.remedy.firstOnly {
				break
			}
		}
	}
	for i := 0; grew && i < len(r.sizes); i++ {
		r.sizes[i].steps += r.sizes[i].pending
		r.sizes[i].pending = 0
	}
	return grew
}

func (r *run) canGrow(at int) bool {
	z := &r.sizes[at]
	if z.step == 0 {
		return z.declared > 0 && z.steps == 0
	}
	return r.values[at].number+z.step <= r.structure.Inputs[at].Max+1e-9
}

// stride gives the steps that can be taken without passing over a size that would do. No capacity grows faster
// than the fourth power of a size; a ratio over 3 may come from a capacity near zero, and is not trusted.
func stride(now, step, ratio float64) int {
	if step == 0 {
		return 1
	}
	return max(1, int(now*(math.Sqrt(math.Sqrt(min(ratio, 3)))-1)/step))
}

// advice sizes a failing design again with the user's sizes free to grow, and says what came of it.
func (r *run) advice() string {
	r.advising, r.settled = true, false
	clear(r.sizes)
	stop := r.work()
	var changes []string
	for i := range r.values {
		if in, v := &r.structure.Inputs[i], &r.values[i]; v.fromUser() && in.Form <= record.WholeForm && v.number != v.given.Number {
			changes = append(changes, fmt.Sprintf("%s %s in place of %.10g", in.Key, withUnit(v.number, in.Unit), v.given.Number))
		}
	}
	worst := r.worst(0, false)
	switch {
	case stop != nil:
		return "No larger size mends it: " + stop.Message + "."
	case worst != nil && !worst.ok:
		return fmt.Sprintf("No larger size within the limits mends the check %q (%s): the shape, a grade, the bars or the site data must change.",
			record.Plain(worst.sheet.fill(worst.label)), worst.sheet.qualify(worst.id))
	case len(changes) == 0:
		return ""
	}
	return "It would pass with " + strings.Join(changes, ", ") + "."
}
