package modelfile

import (
	"strings"

	"go.yaml.in/yaml/v3"
)

// checkMarks refuses too many values before a parser has spent memory on them. Each value needs one of these marks.
func checkMarks(text string) error {
	marks := max(strings.Count(text, ",")+strings.Count(text, "[")+strings.Count(text, "- "), strings.Count(text, "\n"))
	if marks > maxNodes {
		return tooManyValues(0)
	}
	return nil
}

// extent is how much a YAML value stands for, with its aliases written out.
type extent struct{ nodes, bytes int }

// extents measures each anchor once, so a small file that unfolds into a huge one is refused without unfolding it.
type extents map[*yaml.Node]extent

func (known extents) of(source *yaml.Node, depth int) (extent, error) {
	if depth > maxDepth+1 { // the document is a level too
		return extent{}, tooDeep(source.Line)
	}
	if source.Kind == yaml.AliasNode {
		if size, measured := known[source.Alias]; measured {
			return size, nil
		}
		return known.of(source.Alias, depth+1)
	}
	size := extent{1, len(source.Value) + len(source.HeadComment) + len(source.LineComment) + len(source.FootComment)}
	for i, entry := range source.Content {
		part, err := known.of(entry, depth+1)
		if source.Kind == yaml.MappingNode && i%2 == 0 {
			part.nodes-- // a key is no value
		}
		size.nodes, size.bytes = size.nodes+part.nodes, size.bytes+part.bytes
		switch {
		case err != nil:
			return size, err
		case size.nodes > maxNodes:
			return size, tooManyValues(entry.Line)
		case size.bytes > MaxBytes:
			return size, tooLarge()
		}
	}
	if source.Anchor != "" {
		known[source] = size
	}
	return size, nil
}
