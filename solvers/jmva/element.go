package jmva

import (
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/modelfile"
)

const maxDepth = 16

// element is an XML element. Files are read as a tree of these, and not into structs, so that nothing unknown is passed over.
type element struct {
	name       string
	line       int
	attributes []xml.Attr
	text       []byte
	children   []*element
}

// parse returns the root element, without JMVA's stored answers.
func parse(text string) (*element, error) {
	decoder := xml.NewDecoder(strings.NewReader(text))
	decoder.CharsetReader = func(_ string, decoded io.Reader) (io.Reader, error) { return decoded, nil }
	open := []*element{{}}
	for {
		line, _ := decoder.InputPos()
		token, err := decoder.Token()
		inner := open[len(open)-1]
		switch token := token.(type) {
		case xml.StartElement:
			if token.Name.Local == "solutions" {
				err = decoder.Skip()
				break
			}
			child := &element{name: token.Name.Local, line: line, attributes: token.Attr}
			if len(open) > maxDepth {
				return nil, child.tooLarge("elements are nested more than %d deep, which no JMVA file is", maxDepth)
			}
			inner.children, open = append(inner.children, child), append(open, child)
		case xml.EndElement:
			open = open[:len(open)-1]
		case xml.CharData:
			inner.text = append(inner.text, token...)
		}
		if errors.Is(err, io.EOF) && len(open[0].children) == 1 {
			return open[0].children[0], nil
		}
		if err != nil {
			return nil, (&element{line: line}).fault("this is not one whole XML document (%v); save the file again from JMVA", err)
		}
	}
}

func (e *element) fault(format string, args ...any) error {
	return &model.Error{Kind: model.Invalid, Line: e.line, Message: fmt.Sprintf(format, args...)}
}

func (e *element) tooLarge(format string, args ...any) error {
	return &model.Error{Kind: model.PastLimit, Line: e.line, Message: fmt.Sprintf(format, args...)}
}

// String names the element in a message.
func (e *element) String() string {
	if name := e.attribute("name"); name != "" {
		return "<" + e.name + "> " + modelfile.Quote(name)
	}
	return "<" + e.name + ">"
}

func (e *element) attribute(name string) string {
	for _, attribute := range e.attributes {
		if attribute.Name.Local == name {
			return attribute.Value
		}
	}
	return ""
}

// child returns the child of that name, or an empty element in its place.
func (e *element) child(name string) *element {
	for _, child := range e.children {
		if child.name == name {
			return child
		}
	}
	return &element{name: name, line: e.line}
}

// holdsOnly refuses a child that is unknown or repeated.
func (e *element) holdsOnly(names ...string) error {
	for _, child := range e.children {
		if !slices.Contains(names, child.name) {
			return child.fault("%v in %v is a feature that Queuelab lacks; remove it", child, e)
		}
		if e.child(child.name) != child {
			return child.fault("%v has %v twice; remove one", e, child)
		}
	}
	return nil
}

// saysOnly refuses an attribute that is unknown.
func (e *element) saysOnly(names ...string) error {
	for _, attribute := range e.attributes {
		if !slices.Contains(names, attribute.Name.Local) {
			return e.fault("%s=%s in %v is a feature that Queuelab lacks; remove it", attribute.Name.Local, modelfile.Quote(attribute.Value), e)
		}
	}
	return nil
}

// numbers reads a list with semicolons between its entries. what names it in a message.
func (e *element) numbers(what, text string) ([]float64, error) {
	var values []float64
	for entry := range strings.SplitSeq(strings.TrimSuffix(strings.TrimSpace(text), ";"), ";") {
		value, err := e.number(what, entry)
		if err != nil {
			return nil, err
		}
		values = append(values, value)
	}
	return values, nil
}

func (e *element) number(what, text string) (float64, error) {
	value, err := strconv.ParseFloat(strings.TrimSpace(text), 64)
	if err != nil || !(value >= 0) || math.IsInf(value, 1) {
		return 0, e.fault("%s is %s; write a number of at least 0, since expressions and variables are not read", what, modelfile.Quote(text))
	}
	return value, nil
}

// node returns a new element with attributes given as pairs of name and value.
func node(name string, attributes ...string) *element {
	e := &element{name: name}
	for pair := range slices.Chunk(attributes, 2) {
		e.attributes = append(e.attributes, xml.Attr{Name: xml.Name{Local: pair[0]}, Value: pair[1]})
	}
	return e
}

func (e *element) with(children ...*element) *element {
	e.children = append(e.children, children...)
	return e
}

func (e *element) saying(text string) *element {
	e.text = []byte(text)
	return e
}

// MarshalXML implements xml.Marshaler.
func (e *element) MarshalXML(encoder *xml.Encoder, _ xml.StartElement) error {
	start := xml.StartElement{Name: xml.Name{Local: e.name}, Attr: e.attributes}
	return errors.Join(encoder.EncodeToken(start), encoder.EncodeToken(xml.CharData(e.text)), encoder.Encode(e.children), encoder.EncodeToken(start.End()))
}
