package templates

import (
	"errors"
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"
)

var errNoNumber = errors.New("not a number")

var (
	// A number is digits with points, commas or spaces among them, and perhaps a power of ten. The rest is its unit.
	numberAndUnit = regexp.MustCompile(`^([+-]?) ?([.,]?\d(?:[\d.,'’]| \d)*)([eE][+-]?\d{1,3})? ?(.*)$`)
	grouped       = regexp.MustCompile(`^[1-9]\d{0,2}(?:G\d{3})+$|^[1-9]\d?(?:G\d{2})+G\d{3}$`) // Western, or Indian
	oneGroup      = regexp.MustCompile(`^[1-9]\d{0,2}[.,]\d{3}$`)
	spellings     = strings.NewReplacer("−", "-", "–", "-", "₹", "", "Rs.", "", "Rs", "", "INR ", "")
)

// parseNumber reads tidy text as a number and the unit after it. Where the point may group thousands, "1.500" is as
// ambiguous as "1,500" is everywhere.
func parseNumber(text string, commaDecimals bool) (number float64, unit string, err error) {
	if isPlainDecimal(text) && !commaDecimals {
		if number, err = strconv.ParseFloat(text, 64); err == nil {
			return number, "", nil
		}
	}
	parts := numberAndUnit.FindStringSubmatch(strings.TrimSpace(spellings.Replace(text)))
	if parts == nil {
		return 0, "", errNoNumber
	}
	digits, unit := parts[2], parts[4]
	if oneGroup.MatchString(digits) && (commaDecimals || strings.Contains(digits, ",")) {
		whole, decimal := digits[:len(digits)-4]+digits[len(digits)-3:], strings.TrimSuffix(strings.TrimRight(digits, "0"), digits[len(digits)-4:][:1])
		if !commaDecimals {
			decimal = strings.Replace(decimal, ",", ".", 1)
		}
		if len(decimal) == len(digits) {
			decimal += "0"
		}
		return 0, "", fmt.Errorf("ambiguous: write %s for the whole number, or %s for the decimal", whole, decimal)
	}
	if digits, err = ungroup(digits); err != nil {
		return 0, "", err
	}
	if number, err = strconv.ParseFloat(parts[1]+digits+parts[3], 64); err != nil || math.IsInf(number, 0) {
		return 0, "", errNoNumber
	}
	return number, unit, nil
}

func isPlainDecimal(text string) bool {
	for i := range len(text) {
		if c := text[i]; (c < '0' || c > '9') && c != '.' {
			return false
		}
	}
	return text != ""
}

// ungroup gives digits with a decimal point and no grouping. The last point or comma is the decimal sign, if it is the
// only one of its kind.
func ungroup(digits string) (string, error) {
	whole, fraction := digits, ""
	if at := strings.LastIndexAny(digits, ".,"); at >= 0 && strings.Count(digits, digits[at:at+1]) == 1 {
		whole, fraction = digits[:at], digits[at+1:]
	}
	if at := strings.IndexAny(whole, "., '’"); at >= 0 {
		sign := string([]rune(whole[at:])[0])
		if !grouped.MatchString(strings.ReplaceAll(whole, sign, "G")) {
			return "", errNoNumber
		}
		whole = strings.ReplaceAll(whole, sign, "")
	}
	return whole + "." + fraction, nil
}
