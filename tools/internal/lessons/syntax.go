package lessons

import (
	"bytes"
	"regexp"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"
)

var (
	spanKind   = ast.NewNodeKind("LessonSpan")
	markupKind = ast.NewNodeKind("LessonMarkup")
)

// span is a placeholder or a formula, whose inside is not Markdown. start and stop take in its delimiters.
type span struct {
	ast.BaseInline
	start, stop int
	// dollars is 0 for a placeholder, 1 for a formula in a line of text and 2 for one set apart.
	dollars int
	closed  bool
}

func (*span) Kind() ast.NodeKind              { return spanKind }
func (s *span) Dump(source []byte, level int) { ast.DumpHelper(s, source, level, nil, nil) }

// markup is trusted HTML around its children.
type markup struct {
	ast.BaseBlock
	before, after string
	// plain is its text where HTML cannot stand.
	plain string
}

func (*markup) Kind() ast.NodeKind              { return markupKind }
func (m *markup) Dump(source []byte, level int) { ast.DumpHelper(m, source, level, nil, nil) }

// replace puts the markup in a node's place, around the node's children.
func replace(n ast.Node, m *markup) {
	for n.HasChildren() {
		m.AppendChild(m, n.FirstChild())
	}
	n.Parent().ReplaceChild(n.Parent(), n, m)
}

// spanParser finds spans. Each ends on the line where it starts.
type spanParser struct{}

func (spanParser) Trigger() []byte { return []byte("{$") }

func (spanParser) Parse(_ ast.Node, block text.Reader, _ parser.Context) ast.Node {
	line, segment := block.PeekLine()
	s, length := &span{start: segment.Start}, 0
	switch {
	case bytes.HasPrefix(line, []byte("{{")):
		length = placeholderLength(line)
	case line[0] == '$':
		s.dollars = min(2, len(line)-len(bytes.TrimLeft(line, "$")))
		if end := bytes.Index(line[s.dollars:], line[:s.dollars]); end > 0 {
			length = end + 2*s.dollars
		}
	default:
		return nil
	}
	s.closed = length > 0
	if !s.closed {
		length = len(bytes.TrimRight(line, "\n"))
	}
	s.stop = s.start + length
	block.Advance(length)
	return s
}

// placeholderStart tells a placeholder in a formula from LaTeX's own braces, as in \frac{{{a.b}}}{2}.
var placeholderStart = regexp.MustCompile(`\{\{[^{}\\]*[a-z]\w*[.(]`)

// placeholderLength returns the length of the placeholder that starts the text, or 0 if it does not end.
func placeholderLength(text []byte) int {
	depth := 0
	for i, c := range text {
		switch c {
		case '{':
			depth++
		case '}':
			if depth--; depth == 0 && text[i-1] == '}' {
				return i + 1
			}
		}
	}
	return 0
}
