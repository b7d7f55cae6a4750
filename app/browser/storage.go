//go:build js && wasm

package browser

import (
	"syscall/js"

	"github.com/queuelab/queuelab/app/internal/shelf"
)

// withStorage gets localStorage through Reflect.get, because merely reading it
// throws when it is blocked, and syscall/js catches exceptions only in calls.
func withStorage(use func(storage js.Value)) error {
	available := false
	exception := try(func() {
		storage := window.Get("Reflect").Call("get", window, "localStorage")
		if available = storage.Truthy(); available {
			use(storage)
		}
	})
	switch {
	case exception == "QuotaExceededError":
		return shelf.ErrFull
	case exception != "" || !available:
		return shelf.ErrBlocked
	default:
		return nil
	}
}

func (*page) Keys() (keys []string, err error) {
	err = withStorage(func(storage js.Value) {
		for i := range storage.Length() {
			keys = append(keys, textOf(storage.Call("key", i)))
		}
	})
	return keys, err
}

func (*page) Get(key string) (value string, found bool, err error) {
	err = withStorage(func(storage js.Value) {
		item := storage.Call("getItem", key)
		value, found = textOf(item), !item.IsNull()
	})
	return value, found, err
}

func (*page) Set(key, value string) error {
	return withStorage(func(storage js.Value) { storage.Call("setItem", key, value) })
}

func (*page) Remove(key string) error {
	return withStorage(func(storage js.Value) { storage.Call("removeItem", key) })
}
