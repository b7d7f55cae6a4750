package modelfile

import (
	"errors"
	"io"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"go.yaml.in/yaml/v3"
)

func parseYAML(text string) (*Node, error) {
	if len(text) >= longText {
		if root := parseWithTables(text); root != nil {
			return root, nil
		}
	}
	return decodeYAML(text)
}

func decodeYAML(text string) (*Node, error) {
	decoder := yaml.NewDecoder(strings.NewReader(text))
	var document, next yaml.Node
	switch err := decoder.Decode(&document); {
	case errors.Is(err, io.EOF):
		return &Node{}, nil
	case err != nil:
		return nil, explainYAML(err)
	}
	switch err := decoder.Decode(&next); {
	case err == nil && next.Content[0].Tag != "!!null":
		return nil, syntaxError(next.Line, `a second document starts here; a file holds one model, so remove the "---" or split the file`)
	case err != nil && !errors.Is(err, io.EOF):
		return nil, explainYAML(err)
	}
	if _, err := (extents{}).of(&document, 0); err != nil {
		return nil, err
	}
	reader := yamlReader{lines: strings.Split(text, "\n")}
	root, err := reader.value(document.Content[0], 0)
	if err != nil {
		return nil, err
	}
	reader.settle()
	root.layout.keepComments(&document)
	return root, nil
}

var yamlMessage = regexp.MustCompile(`^yaml: (?:line (\d+): )?(?s)(.*)$`)

// yamlCures puts the parser's commonest complaints in the user's terms.
var yamlCures = [][2]string{
	{"mapping values are not allowed", `a ":" is out of place here; check the indentation, and put quotes around text that holds ": "`},
	{"expected ',' or '}'", `a "{" at or after this line is not closed, or a comma is missing inside it`},
	{"expected ',' or ']'", `a "[" at or after this line is not closed, or a comma is missing inside it`},
	{"expected ':'", `this line needs the form "key: value", with a space after the colon`},
	{"expected key", "the indentation at or after this line does not match the lines around it"},
	{"expected '-' indicator", `an item of the list at or after this line lacks its "- " or is indented differently`},
	{"end of stream", "a quotation mark at or after this line is not closed"},
	{"expected node content", "a value is missing here, or a bracket is not closed"},
}

func explainYAML(err error) error {
	line, problem := 0, err.Error()
	if parts := yamlMessage.FindStringSubmatch(problem); parts != nil {
		line, _ = strconv.Atoi(parts[1])
		problem = parts[2]
	}
	if strings.Contains(problem, "exceeded max depth") {
		return tooDeep(line)
	}
	for _, cure := range yamlCures {
		if strings.Contains(problem, cure[0]) {
			return syntaxError(max(line, 1), "%s", cure[1])
		}
	}
	return syntaxError(line, "this is not valid YAML: %s", problem)
}

type yamlReader struct {
	budget
	flowLists
	lines []string
}

func (r *yamlReader) value(source *yaml.Node, depth int) (*Node, error) {
	if err := r.spend(depth, source.Line); err != nil {
		return nil, err
	}
	if source.Kind == yaml.AliasNode {
		return r.value(source.Alias, depth+1)
	}
	node := &Node{Line: source.Line}
	node.layout.keepComments(source)
	node.layout.block = source.Kind != yaml.ScalarNode && source.Style&yaml.FlowStyle == 0
	switch source.Kind {
	case yaml.SequenceNode:
		node.Kind = ListNode
		for _, entry := range source.Content {
			item, err := r.value(entry, depth+1)
			if err != nil {
				return nil, err
			}
			node.Items = append(node.Items, item)
		}
		r.mendFlow(node, source)
	case yaml.MappingNode:
		node.Kind = MappingNode
		return node, r.entries(node, source.Content, depth)
	default:
		node.Text = scalarText(source)
		r.sawDecimalComma = r.sawDecimalComma || source.Style == 0 && hasDecimalComma(node.Text)
	}
	return node, nil
}

func (r *yamlReader) mendFlow(list *Node, source *yaml.Node) {
	if list.layout.block || slices.ContainsFunc(source.Content, func(entry *yaml.Node) bool { return entry.Kind != yaml.ScalarNode || entry.Style != 0 }) {
		return
	}
	commas := make([]string, len(source.Content))
	for i := 1; i < len(commas); i++ {
		if commas[i] = ", "; adjoins(source.Content[i-1], source.Content[i]) {
			commas[i] = ","
		}
	}
	r.mend(list, commas)
	if list.Len() == 1 && startsNumber(list.Items[0].Text) {
		list.Items[0].Text = r.withLineBreaks(list.Items[0].Text, source.Line)
	}
}

// withLineBreaks gives back the line breaks that end the rows of a MATLAB matrix, which YAML folds into spaces.
func (r *yamlReader) withLineBreaks(folded string, line int) string {
	var rows []string
	for i, length := line-1, 0; i < len(r.lines) && length < len(folded) && len(rows) <= len(folded); i++ {
		row := r.lines[i]
		if len(rows) == 0 {
			if strings.Contains(row, "]") {
				return folded
			}
			row = row[strings.LastIndex(row, "[")+1:]
		}
		row, _, _ = strings.Cut(row, "]")
		rows = append(rows, strings.TrimSpace(row))
		length += len(rows[len(rows)-1]) + 1
	}
	if strings.TrimSpace(strings.Join(rows, " ")) != folded {
		return folded
	}
	return strings.TrimSpace(strings.Join(rows, "\n"))
}

// adjoins reports whether just one character, a comma, stands between two scalars.
func adjoins(before, after *yaml.Node) bool {
	return after.Line == before.Line && after.Column == before.Column+utf8.RuneCountInString(before.Value)+1
}

func (r *yamlReader) entries(parent *Node, pairs []*yaml.Node, depth int) error {
	var merged []*Node
	for i := 0; i+1 < len(pairs); i += 2 {
		key, value := pairs[i], pairs[i+1]
		if i > 0 && len(parent.Items) > 0 && len(parent.Items[len(parent.Items)-1].Text) < longestNumber && continuesNumber(pairs[i-1], key, value) {
			parent.Items[len(parent.Items)-1].Text += "," + key.Value
			r.sawDecimalComma = true
			continue
		}
		item, err := r.value(value, depth+1)
		if err != nil {
			return err
		}
		if key.Tag == "!!merge" && item.Kind == MappingNode {
			merged = append(merged, item.Items...)
			continue
		}
		item.Key, item.Line = strings.TrimSpace(scalarText(key)), key.Line
		item.layout.keepComments(key)
		parent.Items = append(parent.Items, item)
	}
	if len(merged) > 0 {
		inherit(parent, merged)
	}
	return nil
}

// inherit adds the entries of a "<<" key that the mapping does not set itself.
func inherit(parent *Node, merged []*Node) {
	own := map[string]bool{}
	for _, item := range parent.Items {
		own[Fold(item.Key)] = true
	}
	for _, item := range merged {
		if !own[Fold(item.Key)] {
			parent.Items = append(parent.Items, item)
		}
	}
}

const longestNumber = 100

// continuesNumber recognises the "5" of {mean: 1,5}, which YAML takes for a key with no value.
func continuesNumber(before, key, value *yaml.Node) bool {
	return before.Kind == yaml.ScalarNode && before.Style == 0 && value.Tag == "!!null" &&
		key.Value != "" && isDigit(key.Value[0]) && before.Value != "" && isDigit(before.Value[len(before.Value)-1]) && adjoins(before, key)
}

func isDigit(c byte) bool { return '0' <= c && c <= '9' }

func scalarText(source *yaml.Node) string {
	switch {
	case source.Tag == "!!null":
		return ""
	case source.Style == 0:
		return unquote(source.Value)
	default:
		return source.Value
	}
}

func (l *layout) keepComments(source *yaml.Node) {
	l.above = joinComments(source.HeadComment, l.above, "\n")
	l.side = joinComments(source.LineComment, l.side, " ")
	l.below = joinComments(l.below, source.FootComment, "\n")
}

func joinComments(first, second, between string) string {
	if first == "" || second == "" {
		return first + second
	}
	return first + between + second
}
