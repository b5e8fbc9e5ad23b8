package xlsx

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"

	"structbook/calc/formula"
	"structbook/calc/record"
)

// excelCalls has the functions that Excel spells otherwise. It works in radians, and rounds a quotient as formula.Up does.
var excelCalls = map[string]string{
	"sin": "SIN(RADIANS(%[1]s))", "cos": "COS(RADIANS(%[1]s))", "tan": "TAN(RADIANS(%[1]s))",
	"asin": "DEGREES(ASIN(%[1]s))", "acos": "DEGREES(ACOS(%[1]s))", "atan": "DEGREES(ATAN(%[1]s))", "log": "LOG10(%[1]s)",
	"up":      "ROUND(-INT(-ROUND((%[1]s)/(%[2]s),9))*(%[2]s),9)",
	"down":    "ROUND(INT(ROUND((%[1]s)/(%[2]s),9))*(%[2]s),9)",
	"nearest": "ROUND(ROUND(ROUND((%[1]s)/(%[2]s),9),0)*(%[2]s),9)",
}

// Formula gives a line's formula for Excel, with cell giving the address of each line that it reads. A check's
// formula is its ratio.
func Formula(l *record.Line, cell func(line int) string) string {
	if l.Lookup != nil {
		return lookup(l.Lookup, cell(l.Args[0]))
	}
	style := formula.Style{
		Symbol: func(n *formula.Node) string { return cell(l.Args[n.Index]) },
		Call: func(name string, args []string) string {
			if pattern, special := excelCalls[name]; special {
				return fmt.Sprintf(pattern, args[0], args[len(args)-1])
			}
			return strings.ToUpper(name) + "(" + strings.Join(args, ",") + ")"
		},
	}
	if l.Check == nil {
		return l.Formula.Root.Print(style)
	}
	demand, capacity := l.Formula.Root.Sides()
	side := func(n *formula.Node) string {
		if len(n.Args) == 0 {
			return n.Print(style)
		}
		return "(" + n.Print(style) + ")"
	}
	return fmt.Sprintf("IF(%[2]s>0,%[1]s/%[2]s,IF(%[1]s<=%[2]s,0,%[3]d))", side(demand), side(capacity), record.NoCapacity)
}

func literal(number float64) string { return strconv.FormatFloat(number, 'G', -1, 64) }

// lookup interpolates in the whole table, so that it follows an edit into other rows.
func lookup(t *formula.Table, at string) string {
	last := len(t.X) - 1
	xs, ys, slopes := make([]string, last+1), make([]string, last+1), make([]string, last+1)
	for i := range t.X {
		if xs[i], ys[i], slopes[i] = literal(t.X[i]), literal(t.Y[i]), "0"; i < last {
			slopes[i] = strconv.FormatFloat((t.Y[i+1]-t.Y[i])/(t.X[i+1]-t.X[i]), 'G', 14, 64)
		}
	}
	x := at
	if t.HoldsBelow {
		x = "MAX(" + at + "," + xs[0] + ")"
	}
	text := fmt.Sprintf("LOOKUP(%[1]s,{%[2]s},{%[3]s})+(%[1]s-LOOKUP(%[1]s,{%[2]s},{%[2]s}))*LOOKUP(%[1]s,{%[2]s},{%[4]s})",
		x, strings.Join(xs, ","), strings.Join(ys, ","), strings.Join(slopes, ","))
	if !t.HoldsAbove {
		return "IF(" + at + ">" + xs[last] + ",NA()," + text + ")"
	}
	return text
}

var readable = formula.Style{
	Symbol: func(n *formula.Node) string { return "$" + n.Name + "$" },
	Operators: map[formula.Op]string{formula.Add: " + ", formula.Sub: " − ", formula.Mul: " × ", formula.Div: " / ",
		formula.Less: " < ", formula.AtMost: " ≤ ", formula.Greater: " > ", formula.AtLeast: " ≥ "},
	Call: func(name string, args []string) string {
		switch name {
		case "pi":
			return "π"
		case "sqrt":
			name = "√"
		case "up", "down":
			name = "round " + name
		}
		return name + "(" + strings.Join(args, ", ") + ")"
	},
}

// typeset gives a label with its subscripts low.
func typeset(l look, label string) cell {
	c := words(l, record.Plain(label))
	if !strings.Contains(label, "_") {
		return c
	}
	add := func(text, position string) {
		if last := len(c.runs) - 1; last >= 0 && c.runs[last].Font.VertAlign == position {
			c.runs[last].Text += text
		} else if text != "" {
			c.runs = append(c.runs, excelize.RichTextRun{Text: text,
				Font: &excelize.Font{Family: fontName, Size: 10, Bold: l.bold, Italic: l.italic, Color: l.ink, VertAlign: position}})
		}
	}
	for _, span := range record.Spans(label) {
		subscript := ""
		if span.Symbol {
			span.Text, subscript = formula.Spell(span.Text)
		}
		add(span.Text, "")
		add(subscript, "subscript")
	}
	return c
}
