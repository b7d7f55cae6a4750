//go:build js && wasm

package browser

import (
	"encoding/json"
	"syscall/js"

	"github.com/queuelab/queuelab/app/internal/action"
	"github.com/queuelab/queuelab/app/internal/control"
	"github.com/queuelab/queuelab/solvers/model"
)

var (
	window   = js.Global()
	document = window.Get("document")
	// glue is set by web/src before this module starts.
	glue = window.Get("queuelab")
)

// Run takes over the prerendered page. It does not return.
func Run() {
	var models []model.Description
	if err := json.Unmarshal([]byte(glue.Get("models").String()), &models); err != nil {
		panic(err) // the site builder wrote it, and the loader reports the exit
	}
	root := element("app")
	page := &page{}
	page.controller = control.Start(page, models, attribute(root, "data-model"))
	page.listen()
	glue.Call("onUpdate", js.FuncOf(func(js.Value, []js.Value) any {
		page.send(action.Event{Name: action.OfferUpdate})
		return nil
	}))
	document.Get("documentElement").Get("classList").Call("remove", "opening")
	root.Call("setAttribute", "data-ready", "true")
	select {}
}

// page is the controller's Host.
type page struct {
	controller *control.Controller
	// patching is set while the DOM is being changed. Events that this causes,
	// such as a removed control losing focus, are not the user's.
	patching bool
	title    string
}

func (p *page) send(event action.Event) bool { return !p.patching && p.controller.Handle(event) }

func element(id string) js.Value { return document.Call("getElementById", id) }

func attribute(element js.Value, name string) string {
	return textOf(element.Call("getAttribute", name))
}

// textOf returns "" for anything but a string.
func textOf(value js.Value) string {
	if value.Type() != js.TypeString {
		return ""
	}
	return value.String()
}

// once returns a JavaScript function that may be called one time.
func once(call func(args []js.Value)) js.Func {
	var f js.Func
	f = js.FuncOf(func(_ js.Value, args []js.Value) any {
		f.Release()
		call(args)
		return nil
	})
	return f
}

// await calls done with a promise's value, or with ok false if it is rejected.
func await(promise js.Value, done func(value js.Value, ok bool)) {
	window.Get("Promise").Call("allSettled", []any{promise}).Call("then", once(func(args []js.Value) {
		outcome := args[0].Index(0)
		done(outcome.Get("value"), outcome.Get("status").String() == "fulfilled")
	}))
}

// try returns the name of the exception that call throws, or "".
func try(call func()) (exception string) {
	defer func() {
		switch thrown := recover().(type) {
		case nil:
		case js.Error:
			exception = thrown.Get("name").String()
		default:
			panic(thrown)
		}
	}()
	call()
	return ""
}
