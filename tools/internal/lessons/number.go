package lessons

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"html"
	"math"
	"regexp"
	"strconv"
	"strings"

	"github.com/queuelab/queuelab/solvers/model"
)

// number is a placeholder, computed.
type number struct {
	term
	text string
}

// number computes the placeholder in a stretch of the source.
func (d *draft) number(ctx context.Context, start, stop int) number {
	n, err := d.compute(ctx, string(d.source[start:stop]))
	if err != nil {
		d.fault(d.lineAt(start), "%s: %s", d.source[start:stop], describe(model.Errors(err)[0]))
		n = number{text: "???"}
	}
	d.fills = append(d.fills, fill{start, stop, n.text})
	return n
}

func (d *draft) compute(ctx context.Context, placeholder string) (n number, err error) {
	inside, closed := strings.CutSuffix(placeholder[2:], "}}")
	if !closed {
		return n, errors.New("end it with }} on the line where it starts")
	}
	arithmetic, style, _ := strings.Cut(inside, ";")
	e := expression{arithmetic, func(name, changes, path string) (term, error) { return d.quantity(ctx, name, changes, path) }}
	if n.term, err = e.whole(); err != nil {
		return n, err
	}
	if math.IsNaN(n.Value) || math.IsInf(n.Value, 0) {
		return n, errors.New("this is not a finite number")
	}
	n.text, err = format(n.Value, strings.TrimSpace(style))
	return n, err
}

var styles = regexp.MustCompile(`^(?:([1-9]|1[0-5])|\.(\d))? *(%?)$`)

// format writes x in a style such as "4" (significant digits), ".1" (decimals), "%" or ".1%".
// Without a count it gives three significant digits and drops zeros after the point.
func format(x float64, style string) (string, error) {
	parts := styles.FindStringSubmatch(style)
	if parts == nil {
		return "", errors.New("after the semicolon write 4 for four digits, .1 for one decimal, or % after either or alone")
	}
	if parts[3] == "%" {
		x *= 100
	}
	decimals, err := strconv.Atoi(parts[2])
	if err != nil {
		digits, _ := strconv.Atoi(cmp.Or(parts[1], "3"))
		mantissa, power, _ := strings.Cut(strconv.FormatFloat(x, 'e', digits-1, 64), "e")
		exponent, _ := strconv.Atoi(power)
		if exponent < -7 || exponent > 14 {
			return mantissa + "e" + strconv.Itoa(exponent) + parts[3], nil
		}
		decimals = max(0, digits-1-exponent)
	}
	units, fraction, _ := strings.Cut(strconv.FormatFloat(math.Abs(x), 'f', decimals, 64), ".")
	if parts[1]+parts[2] == "" {
		fraction = strings.TrimRight(fraction, "0")
	}
	whole, _ := strconv.ParseFloat(units, 64)
	text := strings.TrimSuffix(model.FormatCount(whole)+"."+fraction, ".")
	if x < 0 && strings.Trim(text, "0.") != "" {
		text = "−" + text
	}
	return text + parts[3], nil
}

// html returns the number. A live one links to its model, and carries what the browser needs to compute it again.
func (n number) html(live bool) string {
	recipe, err := json.Marshal(n.term)
	if !live || n.file == nil || err != nil { // an infinite operand has no JSON
		return n.text
	}
	return fmt.Sprintf(`<a href="%s" data-term="%s">%s</a>`, address(n.file), html.EscapeString(string(recipe)), n.text)
}
