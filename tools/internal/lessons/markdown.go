package lessons

import (
	"context"
	"fmt"
	"html"
	"regexp"
	"slices"
	"strings"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/extension"
	extended "github.com/yuin/goldmark/extension/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/renderer"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"
)

// newMarkdown returns CommonMark with tables, choices and spans. It has no parser for raw HTML, which so stays text.
func newMarkdown() goldmark.Markdown {
	blocks := slices.DeleteFunc(parser.DefaultBlockParsers(), func(p util.PrioritizedValue) bool { return p.Value == parser.NewHTMLBlockParser() })
	inlines := slices.DeleteFunc(parser.DefaultInlineParsers(), func(p util.PrioritizedValue) bool { return p.Value == parser.NewRawHTMLParser() })
	return goldmark.New(
		goldmark.WithParser(parser.NewParser(
			parser.WithBlockParsers(blocks...),
			parser.WithInlineParsers(append(inlines, util.Prioritized(spanParser{}, 50))...),
			parser.WithParagraphTransformers(parser.DefaultParagraphTransformers()...),
			parser.WithAutoHeadingID(),
		)),
		// The Content-Security-Policy allows no style attribute.
		goldmark.WithExtensions(extension.NewTable(extension.WithTableCellAlignMethod(extension.TableCellAlignAttribute)), extension.TaskList),
		goldmark.WithRendererOptions(renderer.WithNodeRenderers(util.Prioritized(markupRenderer{}, 1))),
	)
}

type markupRenderer struct{}

func (markupRenderer) RegisterFuncs(r renderer.NodeRendererFuncRegisterer) {
	r.Register(markupKind, func(w util.BufWriter, _ []byte, n ast.Node, entering bool) (ast.WalkStatus, error) {
		tags := n.(*markup).after
		if entering {
			tags = n.(*markup).before
		}
		_, err := w.WriteString(tags)
		return ast.WalkContinue, err
	})
}

// all lists the nodes of one type, in the order of the source.
func all[T ast.Node](root ast.Node) (found []T) {
	for child := root.FirstChild(); child != nil; child = child.NextSibling() {
		if n, ok := child.(T); ok {
			found = append(found, n)
		}
		found = append(found, all[T](child)...)
	}
	return found
}

var coursePage = regexp.MustCompile(`^lesson-[^#/]*\.html`)

func (d *draft) render(ctx context.Context) {
	markdown := newMarkdown()
	root := markdown.Parser().Parse(text.NewReader(d.source))
	d.veilAnswers(root)
	// Models come first, so that the text can quote one that stands further down.
	for _, block := range all[*ast.FencedCodeBlock](root) {
		if string(block.Language(d.source)) == "model" {
			replace(block, &markup{before: d.liveModel(ctx, block)})
		}
	}
	for _, s := range all[*span](root) {
		replace(s, d.span(ctx, s))
	}
	for _, quote := range all[*ast.Blockquote](root) {
		d.prediction(quote)
	}
	for _, box := range all[*extended.TaskCheckBox](root) {
		d.fault(d.lineAt(box.Parent().Lines().At(0).Start), "a choice belongs in a prediction: start each of its lines with >")
	}
	for i, table := range all[*extended.Table](root) {
		scroller := &markup{before: fmt.Sprintf(`<div class="wide" role="region" tabindex="0" aria-label="Table %d">`, i+1), after: "</div>\n"}
		table.Parent().ReplaceChild(table.Parent(), table, scroller)
		scroller.AppendChild(scroller, table)
	}
	for _, l := range all[*ast.Link](root) {
		if page := coursePage.Find(l.Destination); page != nil {
			d.links = append(d.links, link{string(page), d.lineAt(l.Pos())})
		}
	}
	d.opening(root)
	var page strings.Builder
	d.faults = append(d.faults, markdown.Renderer().Render(&page, d.source, root))
	d.HTML = page.String()
}

// opening reads the title and the question.
func (d *draft) opening(root ast.Node) {
	title, ok := root.FirstChild().(*ast.Heading)
	if !ok || title.Level != 1 || title.NextSibling() == nil || title.NextSibling().Kind() != ast.KindParagraph {
		d.fault(1, `start with "# Title", and under it a paragraph that asks the lesson's question`)
		return
	}
	d.Title, d.Question = d.plain(title), d.plain(title.NextSibling())
}

func (d *draft) plain(n ast.Node) (words string) {
	switch n := n.(type) {
	case *ast.Text:
		if words = html.UnescapeString(string(util.UnescapePunctuations(n.Value(d.source)))); n.SoftLineBreak() {
			words += " "
		}
	case *markup:
		words = n.plain
	}
	for child := n.FirstChild(); child != nil; child = child.NextSibling() {
		words += d.plain(child)
	}
	return words
}

func (d *draft) span(ctx context.Context, s *span) *markup {
	switch {
	case !s.closed && s.dollars > 0:
		d.fault(d.lineAt(s.start), `end the formula on the line where it starts, or write \$ for a dollar sign`)
		return &markup{}
	case s.dollars == 0:
		n := d.number(ctx, s.start, s.stop)
		return &markup{before: n.html(d.Page == papersPage), plain: n.text}
	}
	start, stop := s.start+s.dollars, s.stop-s.dollars
	for at := start; ; {
		found := placeholderStart.FindIndex(d.source[at:stop])
		if found == nil {
			break
		}
		from := at + found[0]
		at = from + max(2, placeholderLength(d.source[from:stop]))
		d.number(ctx, from, at)
		last := &d.fills[len(d.fills)-1]
		last.text = strings.NewReplacer("%", `\%`, ",", "{,}").Replace(last.text)
	}
	tex, size := d.filled(start, stop), " inline"
	if s.dollars == 2 {
		size = ""
	}
	return &markup{before: fmt.Sprintf(`<ql-math data-tex="%s"%s>%[1]s</ql-math>`, html.EscapeString(tex), size), plain: tex}
}
