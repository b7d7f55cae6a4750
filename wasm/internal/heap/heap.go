// Package heap tunes the garbage collector of both modules.
package heap

// ballast is never touched, so the browser gives it no real memory.
var ballast []byte

// MakeRoom lets garbage gather between collections. A module's heap is so small that
// Go would otherwise collect on every keystroke, and it has no second thread to do so on.
func MakeRoom() {
	if ballast == nil {
		ballast = make([]byte, 24<<20)
	}
}
