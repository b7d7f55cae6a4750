package lessons

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"github.com/queuelab/queuelab/solvers/modelfile"
)

// term is a constant, a model's result, or an operation on two terms. Its JSON is Term in web/src/lessons/recompute.js.
type term struct {
	Value    float64 `json:"value"`
	Model    string  `json:"model,omitempty"`
	Metric   string  `json:"metric,omitempty"`
	Operator string  `json:"operator,omitempty"`
	Operands []term  `json:"operands,omitempty"`
	// file is the first model that the term solves, if any.
	file *modelfile.Node
}

func operate(operator string, a, b term) term {
	values := map[string]float64{"+": a.Value + b.Value, "-": a.Value - b.Value, "*": a.Value * b.Value, "/": a.Value / b.Value}
	t := term{Value: values[operator], Operator: operator, Operands: []term{a, b}, file: a.file}
	if t.file == nil {
		t.file = b.file
	}
	return t
}

var (
	constant  = regexp.MustCompile(`^\d+(\.\d+)?(e-?\d+)?`)
	reference = regexp.MustCompile(`^([a-z]\w*)(?:\(([^()]*)\))?\.([\w.]+)`)
)

// expression evaluates arithmetic on references such as "desk(servers=2).waiting_time", by recursive descent.
type expression struct {
	rest   string
	lookUp func(name, changes, path string) (term, error)
}

func (e *expression) whole() (term, error) {
	t, err := e.sum()
	if err == nil && strings.TrimSpace(e.rest) != "" {
		err = fmt.Errorf("expected +, -, * or / before %q", e.rest)
	}
	return t, err
}

func (e *expression) sum() (term, error)     { return e.chain("+-", e.product) }
func (e *expression) product() (term, error) { return e.chain("*/", e.factor) }

func (e *expression) chain(operators string, operand func() (term, error)) (term, error) {
	left, err := operand()
	for err == nil {
		operator := e.take(operators)
		if operator == "" {
			break
		}
		var right term
		right, err = operand()
		left = operate(operator, left, right)
	}
	return left, err
}

// take moves past the next character and returns it, if it is one of those given.
func (e *expression) take(characters string) (taken string) {
	if e.rest = strings.TrimSpace(e.rest); e.rest != "" && strings.Contains(characters, e.rest[:1]) {
		taken, e.rest = e.rest[:1], e.rest[1:]
	}
	return taken
}

func (e *expression) factor() (term, error) {
	if e.take("(") != "" {
		t, err := e.sum()
		if err == nil && e.take(")") == "" {
			err = fmt.Errorf("expected ) before %q", e.rest)
		}
		return t, err
	}
	if digits := constant.FindString(e.rest); digits != "" {
		e.rest = e.rest[len(digits):]
		value, err := strconv.ParseFloat(digits, 64)
		return term{Value: value}, err
	}
	parts := reference.FindStringSubmatch(e.rest)
	if parts == nil {
		return term{}, fmt.Errorf("expected a number, MODEL.RESULT or MODEL(PATH=VALUE).RESULT at %q", e.rest)
	}
	e.rest = e.rest[len(parts[0]):]
	return e.lookUp(parts[1], parts[2], parts[3])
}
