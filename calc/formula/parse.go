package formula

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// maxDepth keeps hostile text from exhausting the stack.
const maxDepth = 200

// Parse reads a step, a check or a bare expression. An error gives the column of the fault.
func Parse(text string) (*Formula, error) {
	p := parser{text: text, formula: &Formula{}}
	if name := p.name(); name != "" && p.take("=") {
		p.formula.Target = name
	} else {
		p.at = 0
	}
	p.formula.Root = p.comparison()
	if p.skip(); p.at < len(text) {
		p.fail("an operator")
	}
	if p.err != nil {
		return nil, p.err
	}
	return p.formula, nil
}

type parser struct {
	text      string
	at, depth int
	formula   *Formula
	err       error
}

// fail keeps the first fault and moves to the end, so that every loop stops.
func (p *parser) fail(wanted string) *Node {
	if p.err == nil {
		p.err = fmt.Errorf("formula %q, column %d: expected %s", p.text, p.at+1, wanted)
	}
	p.at = len(p.text)
	return &Node{}
}

func (p *parser) skip() {
	for p.at < len(p.text) && p.text[p.at] == ' ' {
		p.at++
	}
}

func (p *parser) take(token string) bool {
	p.skip()
	found := strings.HasPrefix(p.text[p.at:], token)
	if found {
		p.at += len(token)
	}
	return found
}

func (p *parser) run(of func(c byte) bool) string {
	start := p.at
	for p.at < len(p.text) && of(p.text[p.at]) {
		p.at++
	}
	return p.text[start:p.at]
}

func isLetter(c byte) bool { return 'a' <= c && c <= 'z' || 'A' <= c && c <= 'Z' }
func isDigit(c byte) bool  { return '0' <= c && c <= '9' }

func (p *parser) name() string {
	if p.skip(); p.at == len(p.text) || !isLetter(p.text[p.at]) {
		return ""
	}
	return p.run(func(c byte) bool { return isLetter(c) || isDigit(c) || c == '_' || c == '\'' })
}

func (p *parser) comparison() *Node {
	left := p.sum()
	for _, op := range []Op{AtMost, AtLeast, Less, Greater} {
		if p.take(operators[op]) {
			return &Node{Op: op, Args: []*Node{left, p.sum()}}
		}
	}
	return left
}

func (p *parser) sum() *Node     { return p.chain(p.product, Add, Sub) }
func (p *parser) product() *Node { return p.chain(p.signed, Mul, Div) }

func (p *parser) chain(operand func() *Node, one, other Op) *Node {
	left := operand()
	for {
		switch {
		case p.take(operators[one]):
			left = &Node{Op: one, Args: []*Node{left, operand()}}
		case p.take(operators[other]):
			left = &Node{Op: other, Args: []*Node{left, operand()}}
		default:
			return left
		}
	}
}

func (p *parser) signed() *Node {
	if p.depth++; p.depth > maxDepth {
		return p.fail("less nesting")
	}
	defer func() { p.depth-- }()
	if p.take("-") {
		return &Node{Op: Neg, Args: []*Node{p.signed()}}
	}
	base := p.atom()
	if p.take("^") {
		return &Node{Op: Pow, Args: []*Node{base, p.signed()}}
	}
	return base
}

func (p *parser) atom() *Node {
	if p.take("(") {
		inner := p.sum()
		if !p.take(")") {
			return p.fail("a closing bracket")
		}
		return inner
	}
	switch name := p.name(); {
	case name == "":
		return p.number()
	case name == "pi":
		return &Node{Op: Pi}
	case p.take("("):
		return p.call(name)
	default:
		if !slices.Contains(p.formula.Symbols, name) {
			p.formula.Symbols = append(p.formula.Symbols, name)
		}
		return &Node{Op: Symbol, Name: name, Index: slices.Index(p.formula.Symbols, name)}
	}
}

func (p *parser) number() *Node {
	digits := p.run(func(c byte) bool { return isDigit(c) || c == '.' })
	value, err := strconv.ParseFloat(digits, 64)
	if err != nil {
		p.at -= len(digits)
		return p.fail("a number, a symbol or a bracket")
	}
	return &Node{Op: Number, Value: value, Name: digits}
}

func (p *parser) call(name string) *Node {
	n := &Node{Op: Call, Name: name, fn: functions[name]}
	switch {
	case name == "if":
		n.Op, n.Args = If, []*Node{p.comparison()}
		if !n.Args[0].IsComparison() {
			return p.fail("a comparison")
		}
	case n.fn == nil:
		return p.fail("a known function in place of " + name)
	default:
		n.Args = []*Node{p.sum()}
	}
	for p.take(",") {
		n.Args = append(n.Args, p.sum())
	}
	if !n.hasRightArgCount() {
		return p.fail("another number of arguments for " + name)
	}
	if !p.take(")") {
		return p.fail("a closing bracket")
	}
	return n
}

func (n *Node) hasRightArgCount() bool {
	switch count := len(n.Args); {
	case n.Op == If:
		return count == 3
	case n.fn.one != nil:
		return count == 1
	default:
		return count == 2 || count > 2 && n.fn.many
	}
}
