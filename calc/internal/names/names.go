// Package names compares the names that people type with those that the program knows.
package names

import (
	"slices"
	"strings"
	"unicode"

	"github.com/agnivade/levenshtein"
)

// Fold keeps what tells names apart: "Wall thickness" and "wall_thickness" fold alike, as do "Fe-415" and "fe 415".
func Fold(name string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case r == '×':
			return 'x'
		case unicode.IsLetter(r) || unicode.IsDigit(r):
			return unicode.ToLower(r)
		}
		return -1
	}, name)
}

// Distance counts the letters that must change to turn one folded name into the other.
func Distance(a, b string) int {
	const longest = 80 // keeps the cost bounded; no known name is this long
	a, b = Fold(a), Fold(b)
	return levenshtein.ComputeDistance(a[:min(len(a), longest)], b[:min(len(b), longest)])
}

// Nearest gives up to count of the known names, the most like name first.
func Nearest(name string, known []string, count int) []string {
	score := make(map[string]int, len(known))
	folded := Fold(name)
	for _, k := range known {
		score[k] = 100 * Distance(name, k)
		if len(folded) > 3 && strings.Contains(Fold(k), folded) {
			score[k] = min(score[k], 110+len(k)) // "thickness" is nearer to "wall_thickness" than to "steel"
		}
	}
	sorted := slices.Clone(known)
	slices.SortStableFunc(sorted, func(a, b string) int { return score[a] - score[b] })
	return sorted[:min(count, len(sorted))]
}
