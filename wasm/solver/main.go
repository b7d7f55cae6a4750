//go:build js && wasm

// Command solver is the WebAssembly module that runs in a Web Worker.
package main

import (
	"context"
	"syscall/js"

	"github.com/queuelab/queuelab/wasm/internal/heap"
	"github.com/queuelab/queuelab/wasm/worker"
)

func main() {
	heap.MakeRoom()
	js.Global().Set("queuelabHandle", js.FuncOf(func(_ js.Value, args []js.Value) any {
		worker.Handle(context.Background(), args[0].String(), func(reply string) { args[1].Invoke(reply) })
		return nil
	}))
	select {}
}
