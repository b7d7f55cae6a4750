package testkit

import (
	"math"
	"regexp"
	"strconv"
	"strings"
)

var (
	latexNoise    = strings.NewReplacer(`\left`, "", `\right`, "", `\,`, "", `\ `, "", " ", "", `\dfrac`, `\frac`, `\tfrac`, `\frac`)
	latexNumber   = regexp.MustCompile(`^[\d.]+(\\times10\^\{-?\d+\})?`)
	latexBrackets = map[byte]string{'(': ")", '{': "}", '[': "]"}
)

// Evaluate returns the value of plain arithmetic in LaTeX. ok is false for anything else, such as symbols, dots or matrices.
func Evaluate(latex string) (value float64, ok bool) {
	p := &arithmetic{rest: latexNoise.Replace(latex), ok: true}
	value = p.sum()
	return value, p.ok && p.rest == ""
}

type arithmetic struct {
	rest string
	ok   bool
}

func (p *arithmetic) take(token string) (found bool) {
	p.rest, found = strings.CutPrefix(p.rest, token)
	return found
}

func (p *arithmetic) sum() float64 {
	x := p.product()
	for {
		switch {
		case p.take("+"):
			x += p.product()
		case p.take("-"):
			x -= p.product()
		default:
			return x
		}
	}
}

func (p *arithmetic) product() float64 {
	x := p.power()
	for p.ok {
		switch {
		case p.take(`\cdot`), p.take(`\times`), strings.HasPrefix(p.rest, "("):
			x *= p.power()
		case p.take("/"):
			x /= p.power()
		default:
			return x
		}
	}
	return x
}

func (p *arithmetic) power() float64 {
	if p.take("-") {
		return -p.power()
	}
	x := p.atom()
	if p.take("!") {
		x = math.Gamma(x + 1)
	}
	if p.take("^") {
		x = math.Pow(x, p.atom())
	}
	return x
}

func (p *arithmetic) atom() float64 {
	switch number := latexNumber.FindString(p.rest); {
	case number != "":
		p.take(number)
		x, _ := strconv.ParseFloat(strings.NewReplacer(`\times10^{`, "e", "}", "").Replace(number), 64)
		return x
	case p.take(`\frac`):
		return p.atom() / p.atom()
	case p.take(`\sqrt`):
		return math.Sqrt(p.atom())
	case p.take(`\ln`):
		return math.Log(p.atom())
	case p.take("e"):
		return math.E
	case p.rest != "" && latexBrackets[p.rest[0]] != "":
		closing := latexBrackets[p.rest[0]]
		p.rest = p.rest[1:]
		x := p.sum()
		p.ok = p.take(closing) && p.ok
		return x
	default:
		p.ok = false
		return 0
	}
}
