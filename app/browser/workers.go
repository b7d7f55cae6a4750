//go:build js && wasm

package browser

import (
	"syscall/js"

	"github.com/queuelab/queuelab/app/internal/pool"
)

type worker struct {
	handle             js.Value
	onMessage, onDeath js.Func
}

func (*page) Cores() int {
	if cores := window.Get("navigator").Get("hardwareConcurrency"); cores.Truthy() {
		return cores.Int()
	}
	return 1
}

func (*page) Spawn(onMessage, onDeath func(string)) pool.Worker {
	w := &worker{}
	w.onMessage = js.FuncOf(func(_ js.Value, args []js.Value) any {
		onMessage(args[0].String())
		return nil
	})
	w.onDeath = js.FuncOf(func(_ js.Value, args []js.Value) any {
		w.Terminate()
		onDeath(args[0].String())
		return nil
	})
	w.handle = glue.Call("spawn", w.onMessage, w.onDeath)
	return w
}

func (w *worker) Post(message string) { w.handle.Call("post", message) }

func (w *worker) Terminate() {
	w.handle.Call("terminate")
	w.onMessage.Release()
	w.onDeath.Release()
}
