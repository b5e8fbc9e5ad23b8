package formula

import (
	"math"
	"strconv"
	"strings"
)

// Rounded gives x as a tree that shows that many significant digits, and the worth of the last one. Whole digits
// are all kept below ten million; very large and very small numbers get a power of ten.
func Rounded(x float64, digits int) (shown *Node, lastPlace float64) {
	const noise = 1e-12
	if math.Abs(x) < noise {
		return &Node{Op: Number, Name: "0"}, noise
	}
	exponent := int(math.Floor(math.Log10(math.Abs(x))))
	if exponent >= -4 && exponent < 7 {
		decimals := max(0, digits-1-exponent)
		return decimal(x, decimals), math.Pow10(-decimals)
	}
	scale := &Node{Op: Pow, Args: []*Node{decimal(10, 0), decimal(float64(exponent), 0)}}
	return &Node{Op: Mul, Args: []*Node{decimal(x/math.Pow10(exponent), digits-1), scale}}, math.Pow10(exponent - digits + 1)
}

func decimal(x float64, decimals int) *Node {
	text := strconv.FormatFloat(x, 'f', decimals, 64)
	if decimals > 0 {
		text = strings.TrimSuffix(strings.TrimRight(text, "0"), ".")
	}
	value, _ := strconv.ParseFloat(text, 64) // it was just formatted
	return &Node{Op: Number, Value: value, Name: text}
}

// Digits is the number of significant digits that results are shown to.
const Digits = 4

// Format gives x as plain text, to the usual number of digits.
func Format(x float64) string {
	shown, _ := Rounded(x, Digits)
	if shown.Op == Number {
		return shown.Name
	}
	return strconv.FormatFloat(x, 'e', Digits-1, 64)
}
