package formula

import "math"

// Eval gives the node's value, where values[i] is that of the symbol with index i. A comparison gives 1 or 0.
// A fault of domain gives NaN or an infinity, which every operation passes on.
func (n *Node) Eval(values []float64) float64 {
	switch n.Op {
	case Number:
		return n.Value
	case Pi:
		return math.Pi
	case Symbol:
		return values[n.Index]
	case Neg:
		return -n.Args[0].Eval(values)
	case Call:
		return n.call(values)
	case If:
		switch n.Args[0].Eval(values) {
		case 1:
			return n.Args[1].Eval(values)
		case 0:
			return n.Args[2].Eval(values)
		}
		return math.NaN()
	}
	a, b := n.Args[0].operand(values), n.Args[1].operand(values)
	switch n.Op {
	case Add:
		return a + b
	case Sub:
		return a - b
	case Mul:
		return a * b
	case Div:
		if b == 0 {
			return math.NaN() // an infinity could vanish in min() or 1/x, where Excel would show #DIV/0!
		}
		return a / b
	case Pow:
		return power(a, b)
	}
	return compare(n.Op, a, b)
}

// operand saves a call for the commonest leaf.
func (n *Node) operand(values []float64) float64 {
	if n.Op == Symbol {
		return values[n.Index]
	}
	return n.Eval(values)
}

func (n *Node) call(values []float64) float64 {
	x := n.Args[0].Eval(values)
	if n.fn.one != nil {
		return n.fn.one(x)
	}
	for _, arg := range n.Args[1:] {
		x = n.fn.two(x, arg.Eval(values))
	}
	return x
}

func power(a, b float64) float64 {
	switch {
	case b == 2:
		return a * a
	case b == 3:
		return a * a * a
	case a == 10 && b == 6:
		return 1e6
	case math.IsNaN(a) || math.IsNaN(b):
		return math.NaN()
	}
	return math.Pow(a, b)
}

func compare(op Op, a, b float64) float64 {
	if math.IsNaN(a) || math.IsNaN(b) {
		return math.NaN()
	}
	if op == Less && a < b || op == AtMost && a <= b || op == Greater && a > b || op == AtLeast && a >= b {
		return 1
	}
	return 0
}

type function struct {
	one  func(float64) float64
	two  func(a, b float64) float64
	many bool // two is folded over any number of arguments
}

const degree = math.Pi / 180

var functions = map[string]*function{
	"sin":     {one: func(x float64) float64 { return math.Sin(x * degree) }},
	"cos":     {one: func(x float64) float64 { return math.Cos(x * degree) }},
	"tan":     {one: func(x float64) float64 { return math.Tan(x * degree) }},
	"asin":    {one: func(x float64) float64 { return math.Asin(x) / degree }},
	"acos":    {one: func(x float64) float64 { return math.Acos(x) / degree }},
	"atan":    {one: func(x float64) float64 { return math.Atan(x) / degree }},
	"sinh":    {one: math.Sinh},
	"cosh":    {one: math.Cosh},
	"tanh":    {one: math.Tanh},
	"exp":     {one: math.Exp},
	"ln":      {one: math.Log},
	"log":     {one: math.Log10},
	"sqrt":    {one: math.Sqrt},
	"abs":     {one: math.Abs},
	"min":     {two: func(a, b float64) float64 { return min(a, b) }, many: true},
	"max":     {two: func(a, b float64) float64 { return max(a, b) }, many: true},
	"up":      {two: Up},
	"down":    {two: Down},
	"nearest": {two: func(x, step float64) float64 { return clean(math.Round(clean(x/step)) * step) }},
}

// Up rounds x up to a multiple of step. Binary noise does not count: Up(0.1+0.2, 0.1) is 0.3.
func Up(x, step float64) float64 { return clean(math.Ceil(clean(x/step)) * step) }

// Down rounds x down to a multiple of step, as Up rounds up.
func Down(x, step float64) float64 { return clean(math.Floor(clean(x/step)) * step) }

// clean rounds to nine decimals, as ROUND(x,9) does in the sheet.
func clean(x float64) float64 { return math.Round(x*1e9) / 1e9 }
