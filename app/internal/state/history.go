package state

// undoDepth is how many edits can be undone.
const undoDepth = 200

// History holds the documents before and after the open one.
type History struct {
	past, future []Document
	// control is where the last edit was made. Further typing there joins that edit.
	control string
}

// Record notes the document as it was before an edit in the given control, which may be "".
func (h *History) Record(before Document, control string) {
	if control == "" || control != h.control {
		h.past = append(h.past[max(0, len(h.past)-undoDepth+1):], before)
	}
	h.future, h.control = nil, control
}

// Seal makes the next edit a step of its own.
func (h *History) Seal() { h.control = "" }

// CanUndo reports whether there is an earlier document.
func (h *History) CanUndo() bool { return len(h.past) > 0 }

// CanRedo reports whether an edit has been undone.
func (h *History) CanRedo() bool { return len(h.future) > 0 }

// Undo returns the document before current, or current if there is none.
func (h *History) Undo(current Document) Document { return h.step(&h.past, &h.future, current) }

// Redo returns the document after current, or current if there is none.
func (h *History) Redo(current Document) Document { return h.step(&h.future, &h.past, current) }

func (h *History) step(from, to *[]Document, current Document) Document {
	last := len(*from) - 1
	if last < 0 {
		return current
	}
	next := (*from)[last]
	*from, *to, h.control = (*from)[:last], append(*to, current), ""
	return next
}
