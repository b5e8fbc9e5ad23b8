package formula

// Op is the kind of a Node.
type Op uint8

// The kinds of node.
const (
	Number Op = iota
	Pi
	Symbol
	Add
	Sub
	Mul
	Div
	Pow
	Neg
	Call
	If
	Less
	AtMost
	Greater
	AtLeast
)

// Node is one operation of a formula. Trees are shared, and must not be changed.
type Node struct {
	Op    Op
	Value float64 // of a Number
	Name  string  // of a Symbol or Call; the digits of a Number
	Index int     // of a Symbol, in Formula.Symbols
	Args  []*Node

	fn *function
}

// Formula is a parsed step or check.
type Formula struct {
	Target  string   // the symbol that a step defines; empty for a check or a bare expression
	Root    *Node    // the right-hand side, or the comparison
	Symbols []string // each symbol that Root reads, once, in order of appearance
}

// IsComparison reports whether the node compares its two arguments.
func (n *Node) IsComparison() bool { return n.Op >= Less }

// Sides gives the two sides of a comparison: the one that must be the smaller, then the other.
func (n *Node) Sides() (demand, capacity *Node) {
	if n.Op == Greater || n.Op == AtLeast {
		return n.Args[1], n.Args[0]
	}
	return n.Args[0], n.Args[1]
}

// Substitute copies the tree, with each symbol replaced by the node that put gives for its index.
func (n *Node) Substitute(put func(index int) *Node) *Node {
	if n.Op == Symbol {
		return put(n.Index)
	}
	return n.mapArgs(func(arg *Node) *Node { return arg.Substitute(put) })
}

// Taken copies the tree, with each if() replaced by the branch that these values take, and without the abs() of a
// symbol that is not negative. It also gives the comparisons that hold for those branches.
func (n *Node) Taken(values []float64) (tree *Node, since []*Node) {
	var prune func(n *Node) *Node
	prune = func(n *Node) *Node {
		if n.Op == Call && n.Name == "abs" && n.Args[0].Op == Symbol && n.Args[0].Eval(values) >= 0 {
			return n.Args[0]
		}
		if n.Op != If {
			return n.mapArgs(prune)
		}
		test, branch := *prune(n.Args[0]), n.Args[1]
		if test.Eval(values) == 0 {
			test.Op, branch = opposite[test.Op], n.Args[2]
		}
		if last := len(since) - 1; last >= 0 && since[last].Op == test.Op && since[last].Args[0].String() == test.Args[0].String() {
			since = since[:last] // the inner test is the narrower: T > 4 says that T > 0.55
		}
		since = append(since, &test)
		return prune(branch)
	}
	tree = prune(n)
	return tree, since
}

var opposite = map[Op]Op{Less: AtLeast, AtMost: Greater, Greater: AtMost, AtLeast: Less}

func (n *Node) mapArgs(change func(*Node) *Node) *Node {
	if len(n.Args) == 0 {
		return n
	}
	changed := *n
	changed.Args = make([]*Node, len(n.Args))
	for i, arg := range n.Args {
		changed.Args[i] = change(arg)
	}
	return &changed
}
