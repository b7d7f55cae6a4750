package modelfile

import (
	"encoding/json"
	"fmt"
	"slices"
	"strings"
)

type jsonReader struct {
	budget
	flowLists
	text    string
	decoder *json.Decoder
	offset  int
	line    int
}

func parseJSON(text string) (*Node, error) {
	r := jsonReader{text: text, decoder: json.NewDecoder(strings.NewReader(text)), line: 1}
	r.decoder.UseNumber()
	root, err := r.value(0)
	r.settle()
	return root, err
}

func (r *jsonReader) token() (json.Token, error) {
	token, err := r.decoder.Token()
	if err != nil {
		return nil, syntaxError(r.line, "this is not valid JSON: %v", err)
	}
	end := int(r.decoder.InputOffset())
	r.line += strings.Count(r.text[r.offset:end], "\n")
	r.offset = end
	return token, nil
}

func (r *jsonReader) value(depth int) (*Node, error) {
	token, err := r.token()
	if err != nil {
		return nil, err
	}
	if err := r.spend(depth, r.line); err != nil {
		return nil, err
	}
	node := &Node{Line: r.line}
	switch token {
	case nil:
		return node, nil
	case json.Delim('['):
		node.Kind = ListNode
	case json.Delim('{'):
		node.Kind = MappingNode
	default:
		node.Text = fmt.Sprint(token)
		return node, nil
	}
	return node, r.entries(node, depth)
}

func (r *jsonReader) entries(parent *Node, depth int) error {
	var commas []string
	numbers := parent.Kind == ListNode
	for start := r.offset; r.decoder.More(); start = r.offset {
		key := ""
		if parent.Kind == MappingNode {
			token, err := r.token()
			if err != nil {
				return err
			}
			key = fmt.Sprint(token)
		}
		item, err := r.value(depth + 1)
		if err != nil {
			return err
		}
		item.Key = key
		parent.Items = append(parent.Items, item)
		comma, isNumber := strings.CutSuffix(r.text[start:r.offset], item.Text)
		if numbers = numbers && isNumber && item.Text != "" && slices.Contains([]string{"", ",", ", "}, comma); numbers {
			commas = append(commas, comma)
		}
	}
	if numbers {
		r.mend(parent, commas)
	}
	_, err := r.token()
	return err
}

// isJSONNumber does without a regular expression, since it sees every value of a large file at each edit.
func isJSONNumber(text string) bool {
	text = strings.TrimPrefix(text, "-")
	rest := afterDigits(text)
	if digits := len(text) - len(rest); digits == 0 || digits > 1 && text[0] == '0' {
		return false
	}
	if fraction, found := strings.CutPrefix(rest, "."); found {
		if rest = afterDigits(fraction); len(rest) == len(fraction) {
			return false
		}
	}
	if len(rest) < 2 || rest[0] != 'e' && rest[0] != 'E' {
		return rest == ""
	}
	if rest = rest[1:]; rest[0] == '+' || rest[0] == '-' {
		rest = rest[1:]
	}
	return rest != "" && afterDigits(rest) == ""
}

// JSON returns the tree as compact JSON. Comments are left out.
func (n *Node) JSON() []byte { return n.appendJSON(nil) }

func (n *Node) appendJSON(text []byte) []byte {
	switch {
	case n.Kind == ListNode:
		return append(n.appendEntries(append(text, '[')), ']')
	case n.Kind == MappingNode:
		return append(n.appendEntries(append(text, '{')), '}')
	case n.Text == "":
		return append(text, "null"...)
	case isJSONNumber(n.Text):
		return append(text, n.Text...)
	default:
		return appendString(text, n.Text)
	}
}

func (n *Node) appendEntries(text []byte) []byte {
	for i, item := range n.Items {
		if i > 0 {
			text = append(text, ',')
		}
		if n.Kind == MappingNode {
			text = append(appendString(text, item.Key), ':')
		}
		text = item.appendJSON(text)
	}
	return text
}

func appendString(text []byte, s string) []byte {
	if isPlainWord(s) {
		return append(append(append(text, '"'), s...), '"')
	}
	quoted, _ := json.Marshal(s) // a string always marshals
	return append(text, quoted...)
}

// isPlainWord reports whether text needs no escape in JSON and no quotes in YAML.
func isPlainWord(text string) bool {
	for i := range len(text) {
		c := text[i]
		if letter := 'a' <= c|0x20 && c|0x20 <= 'z'; !letter && !isDigit(c) && (i == 0 || c != '_' && c != '/' && c != '.') {
			return false
		}
	}
	return text != "" && !strings.EqualFold(text, "null")
}
