package modelfile

import (
	"bytes"
	"regexp"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

// Decode returns a file's bytes as text with Unix line ends. It reads UTF-8 and
// UTF-16, with or without a byte-order mark, and takes anything else as Windows-1252.
func Decode(data []byte) string {
	if from := encodingOf(data); from != nil {
		if decoded, err := from.NewDecoder().Bytes(data); err == nil {
			data = decoded
		}
	}
	text := strings.TrimLeft(string(data), "\ufeff")
	// DOS programs end a file with Ctrl-Z, and some writers pad it with zeros.
	text = strings.TrimRight(text, "\x1a\x00")
	return lineEnds.Replace(text)
}

var lineEnds = strings.NewReplacer("\r\r\n", "\n", "\r\n", "\n", "\r", "\n")

// encodingOf returns nil for UTF-8. A model file starts with an ASCII
// character, so a zero among its first two bytes gives UTF-16 away.
func encodingOf(data []byte) encoding.Encoding {
	switch {
	case bytes.HasPrefix(data, []byte{0xff, 0xfe}), len(data) > 1 && data[0] != 0 && data[1] == 0:
		return unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)
	case bytes.HasPrefix(data, []byte{0xfe, 0xff}), len(data) > 1 && data[0] == 0 && data[1] != 0:
		return unicode.UTF16(unicode.BigEndian, unicode.UseBOM)
	case utf8.Valid(data):
		return nil
	default:
		return charmap.Windows1252
	}
}

const wideSpaces = "\u00a0\u202f\u2009\u3000"

var (
	indentation = regexp.MustCompile(`(?m)^[ \t` + wideSpaces + `]+(?:-[\t` + wideSpaces + `])?`)
	separator   = regexp.MustCompile(`([:,])[` + wideSpaces + `]`)
	blanks      = strings.NewReplacer("-\t", "-   ", "\t", "    ", "\u00a0", " ", "\u202f", " ", "\u2009", " ", "\u3000", " ")
	dash        = regexp.MustCompile(`(?m)^-[\t` + wideSpaces + `]`)
	straighten  = strings.NewReplacer("“", `"`, "”", `"`, "„", `"`)
)

// untypeset undoes what word processors and web pages do to the characters that give YAML its structure.
func untypeset(text string) string {
	if strings.ContainsAny(text, "\t"+wideSpaces) {
		text = indentation.ReplaceAllStringFunc(text, blanks.Replace)
		text = dash.ReplaceAllStringFunc(text, blanks.Replace)
		text = separator.ReplaceAllString(text, "$1 ")
	}
	if strings.HasPrefix(strings.TrimSpace(text), "{") && !strings.Contains(text, `"`) {
		text = straighten.Replace(text)
	}
	return text
}

var (
	fence   = regexp.MustCompile("(?m)^ *```\\w* *$")
	bullet  = regexp.MustCompile(`(?m)^( *)[–−•] `)
	rowGap  = regexp.MustCompile(`\](\s*)\[`)
	endMark = regexp.MustCompile(`(?m)\]; *$`)
)

// repair is for text that is not YAML as it stands, since it may change titles too. It drops a Markdown fence,
// straightens quotes, spaces and bullets, and closes up matrices as NumPy prints them and MATLAB ends them.
func repair(text string) string {
	text = fence.ReplaceAllString(blanks.Replace(text), "")
	text = bullet.ReplaceAllString(text, "$1- ")
	text = endMark.ReplaceAllString(rowGap.ReplaceAllString(text, "],$1["), "]")
	return straighten.Replace(text)
}

// unquote strips curly quotes from around a whole value.
func unquote(text string) string {
	for _, pair := range [][2]string{{"“", "”"}, {"‘", "’"}, {"„", "“"}, {"”", "”"}} {
		inner, opened := strings.CutPrefix(text, pair[0])
		inner, closed := strings.CutSuffix(inner, pair[1])
		if opened && closed && !strings.Contains(inner, pair[0]) {
			return inner
		}
	}
	return text
}
