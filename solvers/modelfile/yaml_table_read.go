package modelfile

import "strings"

// longText is the size from which plain lists are read here, so that a large file does not hold up the page.
const longText = 32 << 10

// parseWithTables reads the plain lists at the top level itself, and leaves the rest to the YAML library.
// It returns nil if there are none or anything is in doubt; the library then reads it all.
func parseWithTables(text string) *Node {
	lines := strings.Split(text, "\n")
	tables := map[int][]*Node{} // by the line of their key
	for i, line := range lines {
		if key, found := strings.CutSuffix(line, ":"); found && isPlainWord(key) {
			if rows := plainRows(lines, i+1); rows != nil {
				tables[i+1] = rows
				clear(lines[i+1 : i+1+len(rows)])
			}
		}
	}
	if len(tables) == 0 {
		return nil
	}
	root, err := decodeYAML(strings.Join(lines, "\n"))
	if err != nil || root.Kind != MappingNode || !root.layout.block || strings.Contains(text, "<<") {
		return nil
	}
	for _, item := range root.Items {
		if rows := tables[item.Line]; rows != nil && item.IsEmpty() {
			item.Kind, item.Items, item.layout.block = ListNode, rows, true
			delete(tables, item.Line)
		}
	}
	if len(tables) > 0 || root.Size() > maxNodes {
		return nil
	}
	return root
}

// plainRows returns the items from lines[first] up to the next key at the top level, or nil if any is not plain.
func plainRows(lines []string, first int) (rows []*Node) {
	if first == len(lines) {
		return nil
	}
	bullet := strings.Repeat(" ", len(lines[first])-len(strings.TrimLeft(lines[first], " "))) + "- "
	i := first
	for ; i < len(lines) && strings.HasPrefix(lines[i], bullet); i++ {
		row := plainRow(lines[i][len(bullet):], i+1)
		if row == nil {
			return nil
		}
		rows = append(rows, row)
	}
	for i < len(lines) && lines[i] == "" {
		i++
	}
	if i < len(lines) && !isPlainWord(lines[i][:1]) {
		return nil
	}
	return rows
}

// plainRow reads "[1, 2]" or "{from: a, rate: 2 per h}".
func plainRow(text string, line int) *Node {
	row := &Node{Kind: ListNode, Line: line}
	switch {
	case strings.HasPrefix(text, "{") && strings.HasSuffix(text, "}"):
		row.Kind = MappingNode
	case !strings.HasPrefix(text, "[") || !strings.HasSuffix(text, "]"):
		return nil
	}
	entries := strings.Split(text[1:len(text)-1], ", ")
	nodes := make([]Node, len(entries))
	row.Items = make([]*Node, len(entries))
	for i, entry := range entries {
		nodes[i] = Node{Text: entry, Line: line}
		plain := isJSONNumber(entry)
		if row.Kind == MappingNode {
			nodes[i].Key, nodes[i].Text, _ = strings.Cut(entry, ": ")
			plain = isPlainWord(nodes[i].Key) && arePlainWords(nodes[i].Text)
		}
		if row.Items[i] = &nodes[i]; !plain {
			return nil
		}
	}
	return row
}

func arePlainWords(text string) bool {
	for word := range strings.SplitSeq(text, " ") {
		if !isJSONNumber(word) && !isPlainWord(word) {
			return false
		}
	}
	return true
}
