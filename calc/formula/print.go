package formula

import "strings"

var operators = map[Op]string{
	Add: "+", Sub: "-", Mul: "*", Div: "/", Pow: "^", Less: "<", AtMost: "<=", Greater: ">", AtLeast: ">=",
}

// Style says how Print spells a tree. The zero Style gives text that Parse reads back.
type Style struct {
	Symbol    func(n *Node) string
	Call      func(name string, args []string) string // also for "if" and "pi"
	Operators map[Op]string                           // those that differ from the usual
}

// String gives the tree as text that Parse reads back.
func (n *Node) String() string { return n.Print(Style{}) }

// Print gives the tree on one line.
func (n *Node) Print(style Style) string {
	args := make([]string, len(n.Args))
	for i, arg := range n.Args {
		if args[i] = arg.Print(style); n.Brackets(i) {
			args[i] = "(" + args[i] + ")"
		}
	}
	switch n.Op {
	case Number:
		return n.Name
	case Symbol:
		if style.Symbol != nil {
			return style.Symbol(n)
		}
		return n.Name
	case Pi:
		if style.Call != nil {
			return style.Call("pi", nil)
		}
		return "pi"
	case Neg:
		return "-" + args[0]
	case Call, If:
		if style.Call != nil {
			return style.Call(n.Name, args)
		}
		return n.Name + "(" + strings.Join(args, ", ") + ")"
	}
	operator, special := style.Operators[n.Op]
	if !special {
		operator = operators[n.Op]
	}
	return args[0] + operator + args[1]
}

// Brackets reports whether argument i needs brackets. The rule also suits Excel, which reads -a^2 as (-a)^2 and
// a^b^c as (a^b)^c.
func (n *Node) Brackets(i int) bool {
	arg := n.Args[i]
	switch {
	case n.Op == Call || n.Op == If || n.IsComparison():
		return false
	case arg.Op == Number:
		return arg.Value < 0 // a negative number that was put in
	case arg.Op == Neg:
		return i > 0 || n.Op == Pow || n.Op == Neg
	case n.Op == Neg || n.Op == Pow:
		return arg.rank() < rankAtom
	case i == 0 || n.Op == Add || n.Op == Mul:
		return arg.rank() < n.rank() || i > 0 && arg.startsWithMinus()
	}
	return arg.rank() <= n.rank() || arg.startsWithMinus()
}

func (n *Node) startsWithMinus() bool {
	return n.Op == Neg || n.Op >= Add && n.Op <= Div && n.Args[0].startsWithMinus()
}

const (
	rankSum = iota
	rankProduct
	rankPower
	rankAtom
)

func (n *Node) rank() int {
	switch n.Op {
	case Add, Sub, Neg:
		return rankSum
	case Mul, Div:
		return rankProduct
	case Pow:
		return rankPower
	}
	return rankAtom
}

var greek = map[string]string{
	"alpha": "α", "beta": "β", "gamma": "γ", "delta": "δ", "epsilon": "ε", "zeta": "ζ", "eta": "η", "theta": "θ",
	"kappa": "κ", "lambda": "λ", "mu": "μ", "nu": "ν", "xi": "ξ", "rho": "ρ", "sigma": "σ", "tau": "τ", "phi": "φ",
	"chi": "χ", "psi": "ψ", "omega": "ω", "Delta": "Δ", "Sigma": "Σ", "Phi": "Φ", "Omega": "Ω", "dia": "Ø",
}

// Spell splits a symbol into its letter and subscript as they are printed: sigma_st_max gives "σ" and "st,max".
func Spell(symbol string) (letter, subscript string) {
	parts := strings.Split(symbol, "_")
	for i, part := range parts {
		name := strings.TrimRight(part, "'")
		primes := strings.Repeat("′", len(part)-len(name))
		if sign, found := greek[name]; found {
			name = sign
		}
		parts[i] = name + primes
	}
	return parts[0], strings.Join(parts[1:], ",")
}
