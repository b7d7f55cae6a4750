// Package lists has the list builders that the standard package slices lacks.
package lists

// Map returns value(item) for each item.
func Map[Item, Value any](items []Item, value func(Item) Value) []Value {
	values := make([]Value, len(items))
	for i, item := range items {
		values[i] = value(item)
	}
	return values
}

// Make returns value(i) for i from 0 to n - 1.
func Make[Value any](n int, value func(i int) Value) []Value {
	values := make([]Value, n)
	for i := range values {
		values[i] = value(i)
	}
	return values
}

// Indexes returns 0, 1, ..., n - 1.
func Indexes(n int) []int { return Make(n, func(i int) int { return i }) }

// Where returns the indexes below n that pass a test, or nil.
func Where(n int, test func(i int) bool) (indexes []int) {
	for i := range n {
		if test(i) {
			indexes = append(indexes, i)
		}
	}
	return indexes
}
