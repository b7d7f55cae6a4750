//go:build js && wasm

// Command app is the WebAssembly module that runs the page.
package main

import (
	"github.com/queuelab/queuelab/app/browser"
	"github.com/queuelab/queuelab/wasm/internal/heap"
)

func main() {
	heap.MakeRoom()
	browser.Run()
}
