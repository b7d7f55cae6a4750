package modelfile

import (
	"bytes"
	"compress/flate"
	"encoding/base64"
	"io"
	"strings"
)

const linkMark = "#m="

// IsLink reports whether s is a page address that holds a model.
func IsLink(s string) bool { return strings.Contains(s, linkMark) }

// Link returns the DATA of the address index.html#m=DATA: the model's JSON,
// compressed with raw DEFLATE, in unpadded base64url.
func (n *Node) Link() string {
	var packed bytes.Buffer
	// The level is valid and a Buffer cannot fail, so neither can these.
	writer, _ := flate.NewWriter(&packed, flate.DefaultCompression)
	_, _ = writer.Write(n.JSON())
	_ = writer.Close()
	return base64.RawURLEncoding.EncodeToString(packed.Bytes())
}

// ParseLink reads the model in a page address.
func ParseLink(link string) (*Node, error) {
	damaged := syntaxError(0, "the link is damaged or cut short; copy the whole address again")
	_, data, _ := strings.Cut(link, linkMark)
	data, _, _ = strings.Cut(data, "&")
	// Mail programs wrap long links, and other encoders pad them.
	data = strings.TrimRight(strings.Join(strings.Fields(data), ""), "=")
	unpacker := flate.NewReader(base64.NewDecoder(base64.RawURLEncoding, strings.NewReader(data)))
	text, err := io.ReadAll(io.LimitReader(unpacker, MaxBytes+1))
	if err != nil {
		return nil, damaged
	}
	root, err := Parse(text)
	if err != nil {
		return nil, err
	}
	return root.WithoutLines(), nil
}
