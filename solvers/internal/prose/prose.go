// Package prose has the small pieces from which the models make their sentences.
package prose

import (
	"strconv"
	"strings"

	"github.com/queuelab/queuelab/solvers/internal/lists"
	"github.com/queuelab/queuelab/solvers/model"
)

// Count returns a number with its noun: "1 job", "1,024 states", "3 classes".
func Count[N int | float64](n N, noun string) string {
	switch {
	case n == 1:
		return "1 " + noun
	case strings.HasSuffix(noun, "s"):
		return model.FormatCount(float64(n)) + " " + noun + "es"
	default:
		return model.FormatCount(float64(n)) + " " + noun + "s"
	}
}

// Percent returns a share as a percentage: "71.20%".
func Percent(share float64) string { return model.Share.Format(share, "") }

// Multiple says how a load stands to a limit, whose name follows: "125.0% of", or "1,987 times".
func Multiple(load float64) string {
	if load < 10 {
		return Percent(load) + " of"
	}
	return model.FormatCount(load) + " times"
}

// Past is [Multiple] for a load of 1 + excess, which may be too near 1 to show: "0.001000% past".
func Past(excess float64) string {
	if excess < 9 {
		return Percent(excess) + " past"
	}
	return Multiple(1 + excess)
}

// List joins one or more names for a sentence, and cuts a long list short.
func List(names []string) string {
	const shown = 3
	switch last := len(names) - 1; {
	case last == 0:
		return names[0]
	case last <= shown:
		return strings.Join(names[:last], ", ") + " and " + names[last]
	default:
		return strings.Join(names[:shown], ", ") + " and " + Count(len(names)-shown, "other")
	}
}

// Quote sets a name off from the sentence around it. One such as "disk 2" reads as a name already.
func Quote(name string) string {
	if word, number, _ := strings.Cut(name, " "); word != "" && number != "" && strings.Trim(number, "0123456789") == "" {
		return name
	}
	return "“" + name + "”"
}

// Names is [List] for names that need [Quote].
func Names(names []string) string { return List(lists.Map(names, Quote)) }

// Name returns the user's name for item i of a list, counted from 0, or else one such as "job 2".
func Name(given, noun string, i int) string {
	if given != "" {
		return given
	}
	return noun + " " + strconv.Itoa(i+1)
}

// Capital returns the project's own text with its first letter in upper case.
func Capital(text string) string {
	if text == "" || text[0] < 'a' || text[0] > 'z' {
		return text
	}
	return strings.ToUpper(text[:1]) + text[1:]
}

// Rounded keeps so many significant digits of a number that a user will read. It turns 0.30000000000000004 into 0.3.
func Rounded(x float64, digits int) float64 {
	x, _ = strconv.ParseFloat(strconv.FormatFloat(x, 'g', digits, 64), 64) // it reads its own output
	return x
}
