package modelfile

import (
	"encoding/json"
	"fmt"
	"regexp"
	"strings"
)

type jsonReader struct {
	budget
	text    string
	decoder *json.Decoder
	offset  int
	line    int
}

func parseJSON(text string) (*Node, error) {
	r := jsonReader{text: text, decoder: json.NewDecoder(strings.NewReader(text)), line: 1}
	r.decoder.UseNumber()
	return r.value(0)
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
	for r.decoder.More() {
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
	}
	_, err := r.token()
	return err
}

var jsonNumber = regexp.MustCompile(`^-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?$`)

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
	case jsonNumber.MatchString(n.Text):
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
	quoted, _ := json.Marshal(s) // a string always marshals
	return append(text, quoted...)
}
