package modelfile

import (
	"errors"
	"fmt"
	"regexp"
	"strconv"
	"strings"
)

var (
	// leadingNumber takes digits in groups of three after a space, so that "1 200 ms" is one number.
	leadingNumber = regexp.MustCompile(`^([+-]?) ?((?:\d[\d.,_']*|[.,]\d+)(?: \d{3}\b[\d.,]*)*)([eE][+-]?\d+)?`)
	groupedDigits = regexp.MustCompile(`^[1-9]\d{0,2}(#\d{3})+$`)
	typeset       = strings.NewReplacer("−", "-", "–", "-", "\u00a0", " ", "\u202f", " ", "\u2009", " ", "’", "'", "⁄", "/", "\u200b", "",
		"\u2010", "-", "\u2011", "-", "½", " 1/2", "⅓", " 1/3", "⅔", " 2/3", "¼", " 1/4", "¾", " 3/4", "％", "%")
	powerOfTen  = regexp.MustCompile(`(\d) ?[×x·*] ?10(?:\^([+-]?\d+)|([⁻⁺]?[⁰¹²³⁴-⁹]+))`)
	lowered     = strings.NewReplacer("⁻", "-", "⁺", "+", "⁰", "0", "¹", "1", "²", "2", "³", "3", "⁴", "4", "⁵", "5", "⁶", "6", "⁷", "7", "⁸", "8", "⁹", "9")
	errNoNumber = errors.New("no number")
)

// withExponent writes "1.5 × 10⁻³" as "1.5e-3".
func withExponent(text string) string {
	if !strings.ContainsAny(text, "×x·*") {
		return text
	}
	return powerOfTen.ReplaceAllStringFunc(text, func(power string) string {
		return lowered.Replace(powerOfTen.ReplaceAllString(power, "${1}e$2$3"))
	})
}

// cutNumber reads the number that text starts with, and returns what follows it.
func cutNumber(text string) (value float64, rest string, err error) {
	parts := leadingNumber.FindStringSubmatch(text)
	if parts == nil {
		return 0, text, errNoNumber
	}
	digits, err := plainDigits(parts[2])
	if err != nil {
		return 0, text, err
	}
	value, err = strconv.ParseFloat(parts[1]+digits+parts[3], 64)
	switch {
	case errors.Is(err, strconv.ErrRange), err == nil && value == 0 && strings.ContainsAny(digits, "123456789"):
		return 0, text, fmt.Errorf("%s is too large or too small to compute with; rescale it", parts[0])
	case err != nil:
		return 0, text, errNoNumber
	}
	return value, strings.TrimSpace(text[len(parts[0]):]), nil
}

// plainDigits removes thousands separators and turns a decimal comma into a point.
func plainDigits(digits string) (string, error) {
	whole, fraction := digits, ""
	if i := strings.LastIndexAny(digits, ".,"); i >= 0 && strings.Count(digits, digits[i:i+1]) == 1 {
		whole, fraction = digits[:i], digits[i+1:]
		if digits[i] == ',' && groupedDigits.MatchString(whole+"#"+fraction) {
			return "", fmt.Errorf("%s could mean %s.%s or %s%s; write one of those", digits, whole, fraction, whole, fraction)
		}
	}
	if i := strings.IndexAny(whole, ".,_' "); i >= 0 {
		mark := whole[i : i+1]
		if !groupedDigits.MatchString(strings.ReplaceAll(whole, mark, "#")) {
			return "", errNoNumber
		}
		whole = strings.ReplaceAll(whole, mark, "")
	}
	return whole + "." + fraction, nil
}
