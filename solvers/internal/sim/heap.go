package sim

// slot is where an item stands in a heap, or -1.
type slot struct{ index int }

type entry[T any] struct {
	key float64
	// tie orders equal keys.
	tie  uint64
	item T
	slot *slot
}

// heap is a binary heap, least first. container/heap would call through an interface for each comparison.
type heap[T any] []entry[T]

func (a *entry[T]) before(b *entry[T]) bool { return a.key < b.key || a.key == b.key && a.tie < b.tie }

func (h *heap[T]) push(e entry[T]) {
	*h = append(*h, e)
	h.settle(len(*h)-1, e)
}

func (h *heap[T]) remove(i int) {
	last := len(*h) - 1
	(*h)[i].slot.index = -1
	moved := (*h)[last]
	if *h = (*h)[:last]; i < last {
		h.settle(i, moved)
	}
}

// settle puts e in the hole at i, after moving the hole up or down to where e belongs.
func (h *heap[T]) settle(i int, e entry[T]) {
	items := *h
	for parent := (i - 1) / 2; i > 0 && e.before(&items[parent]); parent = (i - 1) / 2 {
		items[i] = items[parent]
		items[i].slot.index, i = i, parent
	}
	for child := 2*i + 1; child < len(items); child = 2*i + 1 {
		if child+1 < len(items) && items[child+1].before(&items[child]) {
			child++
		}
		if !items[child].before(&e) {
			break
		}
		items[i] = items[child]
		items[i].slot.index, i = i, child
	}
	items[i], e.slot.index = e, i
}
