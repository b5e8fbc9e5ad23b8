package templates

import (
	"regexp"
	"strings"
	"time"
)

const dateLayout = "2 January 2006"

var (
	dateNoise  = regexp.MustCompile(`(?i)(\d)(?:st|nd|rd|th)\b|[T ]\d{1,2}:\d\d.*$|^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? | of\b`)
	dateJoints = regexp.MustCompile(`[-/.,' ]+`)

	// Each group is tried in turn. If the layouts of one give different days, the date is ambiguous.
	dateLayouts = [][]string{
		{"2006 1 2", "20060102", "2 January 2006", "2 Jan 2006", "January 2 2006", "Jan 2 2006", "2006 Jan 2", "2Jan2006"},
		{"2 1 2006", "1 2 2006"},
		{"2 Jan 06", "2 January 06", "Jan 2 06"},
		{"2 1 06", "1 2 06"},
	}
)

// dateText spells every date alike. One that may be read two ways, such as 01/02/2026, or that is no date, is kept as
// it was typed: it is only printed, so nothing need be guessed.
func dateText(c *cell) string {
	const firstSerial, lastSerial = 20000, 80000 // 1954 to 2119
	if c.kind == numberCell && c.number > firstSerial && c.number < lastSerial {
		return serialDate(c.number, false)
	}
	text := strings.Replace(dateJoints.ReplaceAllString(dateNoise.ReplaceAllString(c.words(), "$1"), " "), "Sept ", "Sep ", 1)
	for _, group := range dateLayouts {
		var found time.Time
		for _, layout := range group {
			if day, err := time.Parse(layout, strings.TrimSpace(text)); err == nil {
				if !found.IsZero() && !found.Equal(day) {
					return c.words()
				}
				found = day
			}
		}
		if !found.IsZero() {
			return found.Format(dateLayout)
		}
	}
	return c.words()
}

func serialDate(serial float64, from1904 bool) string {
	epoch := time.Date(1899, 12, 30, 0, 0, 0, 0, time.UTC)
	if from1904 {
		epoch = time.Date(1904, 1, 1, 0, 0, 0, 0, time.UTC)
	}
	return epoch.AddDate(0, 0, int(max(0, min(serial, 3e6)))).Format(dateLayout)
}
