package modelfile

import (
	"fmt"
	"strings"

	"go.yaml.in/yaml/v3"
)

// oneLine is the width up to which a list or a mapping is written in brackets.
const oneLine = 140

// YAML returns the tree as a model file, with the comments that it was read with.
func (n *Node) YAML() string {
	frame, tables := n.withoutTables()
	text := frame.encoded()
	switch {
	case tables == nil:
		return text
	case strings.Count(text, standIn) != len(tables)/2 || strings.Count(text, ": "+standIn) != len(tables)/2: // the user's text has it too
		return n.encoded()
	}
	return strings.NewReplacer(tables...).Replace(text)
}

func (n *Node) encoded() string {
	document := yaml.Node{Kind: yaml.DocumentNode, Content: []*yaml.Node{n.yamlNode(0)}, HeadComment: n.layout.above, FootComment: n.layout.below}
	var text strings.Builder
	encoder := yaml.NewEncoder(&text)
	encoder.SetIndent(2)
	if encoder.Encode(&document) != nil || encoder.Close() != nil {
		return string(n.JSON()) // JSON is YAML too, so the values are safe
	}
	return separator.ReplaceAllStringFunc(text.String(), escapeSpace)
}

// escapeSpace protects a wide space after ":" or "," from untypeset. Such text is always in double quotes.
func escapeSpace(pair string) string {
	return fmt.Sprintf(`%c\u%04x`, pair[0], []rune(pair)[1])
}

func (n *Node) yamlNode(depth int) *yaml.Node {
	if n.Kind == ScalarNode {
		return yamlScalar(n.Text)
	}
	out := &yaml.Node{Kind: yaml.SequenceNode}
	if n.Kind == MappingNode {
		out.Kind = yaml.MappingNode
	}
	if depth > 0 && n.fitsOneLine() {
		out.Style = yaml.FlowStyle
	}
	for _, item := range n.Items {
		value := item.yamlNode(depth + 1)
		first := value
		if n.Kind == MappingNode {
			first = yamlScalar(item.Key)
			out.Content = append(out.Content, first)
		}
		first.HeadComment, first.FootComment = item.layout.above, item.layout.below
		if value.Kind == yaml.ScalarNode || value.Style == yaml.FlowStyle {
			value.LineComment = item.layout.side
		} else {
			first.LineComment = item.layout.side
		}
		out.Content = append(out.Content, value)
	}
	return out
}

// fitsOneLine holds for a row of numbers and for a short mapping with no comment or table inside.
func (n *Node) fitsOneLine() bool {
	if len(n.Items) == 0 {
		return true
	}
	for _, item := range n.Items {
		commented := item.layout.above+item.layout.side+item.layout.below != ""
		nested := item.Kind != ScalarNode && (n.Kind == ListNode || !item.fitsOneLine())
		if commented || nested {
			return false
		}
	}
	return !n.layout.block && (n.Kind == ListNode || len(n.JSON()) <= oneLine)
}

func yamlScalar(text string) *yaml.Node {
	out := &yaml.Node{Kind: yaml.ScalarNode, Value: text}
	// Unquoted, these would read back as something else.
	changed := strings.EqualFold(text, "null") || text == "~" || text == "<<" || unquote(text) != text || startsNumber(text) && strings.Contains(text, ";")
	// A block of text keeps neither leading blanks nor, through untypeset, tabs and wide spaces.
	fragile := strings.Contains(text, "\n") && strings.TrimLeft(text, " \n") != text || strings.ContainsAny(text, "\t\u2028\u2029"+wideSpaces)
	if changed || fragile {
		out.Style = yaml.DoubleQuotedStyle
	}
	return out
}
