package pdf

import (
	"slices"
	"strings"

	"structbook/calc/formula"
)

var signs = map[formula.Op]string{
	formula.Add: "+", formula.Sub: "−", formula.Mul: "×", formula.Less: "<", formula.AtMost: "≤", formula.Greater: ">", formula.AtLeast: "≥",
}

var functionNames = map[string]string{"asin": "arcsin", "acos": "arccos", "atan": "arctan", "up": "round up", "down": "round down", "nearest": "round"}

// math sets a tree as a row of boxes, which may be broken into lines before an operator.
func (d *document) math(p pen, n *formula.Node) []box {
	switch n.Op {
	case formula.Number:
		return []box{d.text(p, strings.Replace(n.Name, "-", "−", 1))}
	case formula.Pi:
		return []box{d.text(p.in(italic), "π")}
	case formula.Symbol:
		return []box{d.symbol(p, n.Name)}
	case formula.Neg:
		return append([]box{d.text(p, "−")}, d.operand(p, n, 0)...)
	case formula.Div:
		return []box{d.fraction(p, n)}
	case formula.Pow:
		return d.power(p, n)
	case formula.Call:
		return d.call(p, n, box{})
	}
	sign := d.sign(p, signs[n.Op])
	if n.Op == formula.Mul && standsBeside(n) {
		sign = []box{gap(0.17 * p.size)}
	}
	return slices.Concat(d.operand(p, n, 0), sign, d.operand(p, n, 1))
}

func (d *document) sign(p pen, sign string) []box {
	return []box{{width: 0.24 * p.size, breaks: true, blank: true}, d.text(p, sign), gap(0.24 * p.size)}
}

// standsBeside reports whether a product needs no ×: its right factor starts with a letter, and its left does not end in a
// function whose argument could run on.
func standsBeside(n *formula.Node) bool {
	first, last := n.Args[1], n.Args[0]
	for first.Op == formula.Mul || first.Op == formula.Pow {
		first = first.Args[0]
	}
	if last.Op == formula.Mul {
		last = last.Args[1]
	}
	if last.Op == formula.Pow {
		last = last.Args[0]
	}
	return hasSymbol(n.Args[1]) && first.Op != formula.Number && first.Op != formula.Div && (last.Op != formula.Call || first.Op == formula.Call)
}

func hasSymbol(n *formula.Node) bool {
	return n.Op == formula.Symbol || n.Op == formula.Pi || slices.ContainsFunc(n.Args, hasSymbol)
}

func (d *document) operand(p pen, n *formula.Node, i int) []box {
	set := d.math(p, n.Args[i])
	if n.Brackets(i) && (n.Args[i].Op != formula.Div || n.Op == formula.Pow) {
		return d.brackets(p, set, false)
	}
	return set
}

// axis is the height of a fraction's bar, in ems.
const axis = 0.31

func (d *document) fraction(p pen, n *formula.Node) box {
	inner := p.times(0.94)
	above, below := overAndUnder(n)
	top, bottom := join(d.math(inner, above)...), join(d.math(inner, below)...)
	width, bar, clear := max(top.width, bottom.width)+0.35*p.size, axis*p.size, 0.1*p.size
	return box{width: width + 0.1*p.size, up: bar + clear + top.up + top.down, down: clear + bottom.up + bottom.down + 0.05*p.size - bar,
		paint: func(x, y float64) {
			x += 0.05 * p.size
			top.draw(x+(width-top.width)/2, y-bar-clear-top.down)
			bottom.draw(x+(width-bottom.width)/2, y-bar+1.5*clear+bottom.up)
			d.rule(x, y-bar, x+width, y-bar, 0.16, p.colour)
		}}
}

// overAndUnder gathers a chain of products and quotients into one fraction, as a hand would write it: a/b*c/d is
// a c over b d. under is nil if nothing divides.
func overAndUnder(n *formula.Node) (over, under *formula.Node) {
	if n.Op != formula.Mul && n.Op != formula.Div {
		return n, nil
	}
	times := func(a, b *formula.Node) *formula.Node {
		if a == nil {
			return b
		}
		return &formula.Node{Op: formula.Mul, Args: []*formula.Node{a, b}}
	}
	over, under = overAndUnder(n.Args[0])
	if n.Op == formula.Mul {
		return times(over, n.Args[1]), under
	}
	return over, times(under, n.Args[1])
}

func (d *document) power(p pen, n *formula.Node) []box {
	tiny, power := p.times(0.72), n.Args[1]
	exponent := join(d.math(tiny, power)...)
	if power.Op == formula.Div && len(power.Args[0].Args)+len(power.Args[1].Args) == 0 {
		exponent = join(slices.Concat(d.math(tiny, power.Args[0]), []box{d.text(tiny, "/")}, d.math(tiny, power.Args[1]))...)
	}
	if base := n.Args[0]; base.Op == formula.Call && isTrigonometric(base.Name) {
		return d.call(p, base, exponent.raised(0.38*p.size))
	}
	base := d.operand(p, n, 0)
	return append(base, exponent.raised(max(0.38*p.size, join(base...).up-0.45*p.size)))
}

func isTrigonometric(name string) bool { return name == "sin" || name == "cos" || name == "tan" }

func (d *document) call(p pen, n *formula.Node, power box) []box {
	args := d.math(p, n.Args[0])
	for _, arg := range n.Args[1:] {
		args = slices.Concat(args, []box{d.text(p, ","), {width: 0.35 * p.size, breaks: true, blank: true}}, d.math(p, arg))
	}
	name := n.Name
	if usual, differs := functionNames[name]; differs {
		name = usual
	}
	switch arg := n.Args[0]; {
	case name == "sqrt":
		return []box{d.radical(p, join(args...))}
	case name == "abs":
		return d.brackets(p, args, true)
	case isTrigonometric(name) && arg.Op == formula.Number && arg.Value >= 0:
		args = []box{gap(0.15 * p.size), args[0], d.text(p, "°")}
	case isTrigonometric(name) && arg.Op == formula.Symbol:
		args = []box{gap(0.15 * p.size), args[0]}
	case isTrigonometric(name):
		args = append(d.brackets(p, args, false), d.text(p, "°"))
		if hasSymbol(arg) {
			args = args[:len(args)-1]
		}
	default:
		args = d.brackets(p, args, false)
	}
	return append([]box{d.text(p, name), power}, args...)
}

func (d *document) radical(p pen, inside box) box {
	hook, top := 0.62*p.size, inside.up+0.14*p.size
	return box{width: hook + inside.width + 0.2*p.size, up: top + 0.06*p.size, down: inside.down, paint: func(x, y float64) {
		foot := y + inside.down - 0.08*p.size
		d.stroke(0.17, p.colour)
		d.pdf.MoveTo(x+0.04*p.size, foot-0.4*p.size)
		d.pdf.LineTo(x+0.15*p.size, foot-0.48*p.size)
		d.pdf.LineTo(x+0.32*p.size, foot)
		d.pdf.LineTo(x+0.56*p.size, y-top)
		d.pdf.LineTo(x+hook+inside.width+0.1*p.size, y-top)
		d.pdf.DrawPath("D")
		inside.draw(x+hook, y)
	}}
}

// brackets puts round brackets, or upright bars, about a row. Tall ones are drawn to its height.
func (d *document) brackets(p pen, inside []box, bars bool) []box {
	whole := join(inside...)
	if whole.up+whole.down < 1.5*p.size && !bars {
		return slices.Concat([]box{d.text(p, "(")}, inside, []box{d.text(p, ")")})
	}
	width := 0.42 * p.size
	bracket := func(ends, belly float64) box {
		if bars {
			ends, belly = 0.5, 0.5
		}
		return box{width: width, up: whole.up, down: whole.down, paint: func(x, y float64) {
			d.stroke(0.19, p.colour)
			d.pdf.Curve(x+ends*width, y-whole.up, x+belly*width, y+(whole.down-whole.up)/2, x+ends*width, y+whole.down, "D")
		}}
	}
	return slices.Concat([]box{bracket(0.85, -0.35)}, inside, []box{bracket(0.15, 1.35)})
}

// quantity sets a number with its unit.
func (d *document) quantity(p pen, value float64, unit string) box {
	shown, _ := formula.Rounded(value, formula.Digits)
	return join(append(d.math(p, shown), d.text(p, unitAfter(unit)))...)
}
