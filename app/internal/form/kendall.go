package form

import (
	"cmp"
	"errors"
	"math"
	"regexp"
	"strconv"
	"strings"

	"github.com/queuelab/queuelab/solvers/modelfile"
)

// kendallCounts are the keys behind the third, fourth and fifth parts of a Kendall name.
var kendallCounts = []string{"servers", "capacity", "population"}

// HasKendall reports whether the file is one that Kendall's notation describes.
func HasKendall(tree *modelfile.Node) bool {
	return modelfile.SameWord(tree.At("model").Value(), "queue")
}

// Kendall returns the name of a queue, such as M/M/3/10. A part that cannot be read is "?".
func Kendall(tree *modelfile.Node) string {
	parts := []string{letterOf(tree.At("arrivals")), serviceLetter(tree), "1", "∞", "∞"}
	for i, key := range kendallCounts {
		if node := tree.At(key); !node.IsEmpty() {
			parts[2+i] = countName(node.Value())
		}
	}
	for len(parts) > 3 && parts[len(parts)-1] == "∞" {
		parts = parts[:len(parts)-1]
	}
	name := strings.Join(parts, "/")
	if patience := tree.At("patience"); !patience.IsEmpty() {
		name += "+" + letterOf(patience)
	}
	if sharing(tree) {
		name += "-PS"
	}
	return name
}

func sharing(tree *modelfile.Node) bool {
	return modelfile.SameWord(tree.At("discipline").Value(), "ps")
}

// servicePaths lists the queue's service time and those of its classes.
func servicePaths(tree *modelfile.Node) []string {
	paths := []string{"service"}
	for i := range tree.At("classes").Len() {
		if path := "classes." + strconv.Itoa(i+1) + ".service"; !tree.At(path).IsEmpty() {
			paths = append(paths, path)
		}
	}
	return paths
}

func serviceLetter(tree *modelfile.Node) string {
	if len(servicePaths(tree)) > 1 {
		return "G"
	}
	return letterOf(tree.At("service"))
}

func countName(text string) string {
	switch n, err := modelfile.ParseQuantity(text); {
	case err != nil, n.Value < 1, n.Value != math.Trunc(n.Value):
		return "?"
	case math.IsInf(n.Value, 1):
		return "∞"
	default:
		return strconv.FormatFloat(n.Value, 'f', 0, 64)
	}
}

const (
	kendallLetter = `(M|D|GI?|PH|E[1-9]\d{0,5}|H[1-9]\d{0,2})`
	kendallCount  = `([1-9]\d{0,14}|INF|∞)`
)

// kendallName has the groups: arrivals, service, three counts, patience and discipline.
var kendallName = regexp.MustCompile(`^(MAP|` + kendallLetter[1:] + `/` + kendallLetter + `/` + kendallCount +
	`(?:/` + kendallCount + `?)?(?:/` + kendallCount + `)?(?:\+` + kendallLetter + `)?(?:[-/](PS|FCFS|FIFO))?$`)

// WithKendall returns the tree with the laws and counts of a name. The means stay, and so does
// each law that already has its letter. The error is a hint for a name that cannot be used.
func WithKendall(tree *modelfile.Node, name string) (*modelfile.Node, error) {
	name = strings.ToUpper(strings.Join(strings.Fields(strings.ReplaceAll(name, "_", "")), ""))
	parts := kendallName.FindStringSubmatch(name)
	if parts == nil || strings.HasSuffix(name, "/") {
		return nil, errors.New("write arrivals/service/servers, then capacity and population if any, as in M/M/3/10. The laws are M, D, E2, H2, PH, G and, for arrivals, MAP")
	}
	counts, patience, discipline := parts[3:6], parts[6], parts[7]
	servers, _ := strconv.Atoi(counts[0]) // 0 if unlimited
	if capacity, err := strconv.Atoi(counts[1]); err == nil && capacity < servers {
		return nil, errors.New("the capacity counts the places in service too, so it must be at least " + counts[0])
	}
	letters := [][2]string{{"arrivals", parts[1]}}
	if service := strings.TrimSuffix(parts[2], "I"); service != serviceLetter(tree) {
		for _, path := range servicePaths(tree) {
			letters = append(letters, [2]string{path, service})
		}
	}
	if patience == "" {
		tree = tree.With("patience", nil)
	} else {
		letters = append(letters, [2]string{"patience", patience})
	}
	for _, one := range letters {
		var err error
		if tree, err = withLetter(tree, one[0], strings.TrimSuffix(one[1], "I")); err != nil {
			return nil, err
		}
	}
	if discipline == "PS" {
		tree = tree.With("discipline", modelfile.Scalar("ps"))
	} else if discipline != "" || sharing(tree) {
		tree = tree.With("discipline", nil)
	}
	return withCounts(tree, counts), nil
}

func withCounts(tree *modelfile.Node, counts []string) *modelfile.Node {
	for i, key := range kendallCounts {
		switch count := countName(cmp.Or(counts[i], "∞")); {
		case count == "∞" && key != "servers", count == "1" && key == "servers" && tree.At(key) == nil:
			tree = tree.With(key, nil)
		default:
			tree = tree.With(key, modelfile.Scalar(strings.ReplaceAll(count, "∞", "inf")))
		}
	}
	return tree
}
