package export

import (
	"strings"
	"unicode"
)

// plainSymbols has the commands that stand for a character, or for nothing. Any other, such as \max, stands for its own name.
var plainSymbols = map[string]string{
	"alpha": "α", "beta": "β", "gamma": "γ", "delta": "δ", "Delta": "Δ", "eta": "η", "theta": "θ", "lambda": "λ", "Lambda": "Λ", "mu": "μ", "nu": "ν",
	"pi": "π", "rho": "ρ", "sigma": "σ", "tau": "τ", "phi": "φ", "varphi": "φ", "omega": "ω", "sum": "Σ", "prod": "Π", "int": "∫", "infty": "∞",
	"cdot": "·", "times": "×", "otimes": "⊗", "oplus": "⊕", "le": "≤", "leq": "≤", "ge": "≥", "geq": "≥", "ne": "≠", "approx": "≈", "propto": "∝",
	"to": "→", "Rightarrow": "⇒", "ell": "ℓ", "sim": "~", "leftarrow": "←", "gets": "←", "mid": "|", "in": "∈", "cdots": "…", "ldots": "…", "dots": "…", "vdots": "⋮", "ddots": "⋱", "sqrt": "√",
	"quad": "  ", "qquad": "  ", ",": " ", ";": " ", "\\": ";", "!": "", "left": "", "right": "", "bigl": "", "bigr": "", "text": "", "mathrm": "",
	"mathbf": "", "boldsymbol": "", "operatorname": "", "displaystyle": "", "bar": "mean ", "overline": "mean ", "textbackslash": "\\",
}

// plainMath turns the LaTeX of a step into text that reads in a terminal.
func plainMath(latex string) string {
	var text strings.Builder
	for latex != "" {
		var part string
		part, latex = plainToken(latex)
		text.WriteString(part)
	}
	return text.String()
}

// plainToken converts the first character, command or braced group.
func plainToken(latex string) (text, rest string) {
	argument := func() string {
		text, rest = plainToken(strings.TrimLeft(rest, " "))
		if strings.ContainsAny(text, " +-·×/,=<>") && !strings.HasPrefix(text, "[") {
			return "(" + text + ")"
		}
		return text
	}
	switch {
	case latex == "":
		return "", ""
	case latex[0] == '{':
		var group strings.Builder
		for rest = latex[1:]; rest != "" && rest[0] != '}'; {
			text, rest = plainToken(rest)
			group.WriteString(text)
		}
		return group.String(), strings.TrimPrefix(rest, "}")
	case latex[0] == '^' || latex[0] == '_':
		rest = latex[1:]
		script := argument()
		return latex[:1] + script, rest
	case latex[0] == '&' || latex[0] == '$':
		return "", latex[1:]
	case latex[0] != '\\' || len(latex) == 1:
		return latex[:1], latex[1:]
	}
	length := strings.IndexFunc(latex[1:]+" ", func(r rune) bool { return r > unicode.MaxASCII || !unicode.IsLetter(r) })
	name := latex[1 : 1+max(1, length)]
	rest = latex[1+len(name):]
	switch symbol, known := plainSymbols[name]; {
	case strings.HasSuffix(name, "frac"):
		above, below := argument(), argument()
		return above + "/" + below, rest
	case name == "binom":
		above, below := argument(), argument()
		return "C(" + above + ", " + below + ")", rest
	case name == "sqrt":
		under := argument()
		return symbol + under, rest
	case name == "begin" || name == "end":
		argument()
		return map[string]string{"begin": "[", "end": "]"}[name], rest
	case known:
		return symbol, rest
	default:
		return name, rest
	}
}
