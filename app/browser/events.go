//go:build js && wasm

package browser

import (
	"strings"
	"syscall/js"

	"github.com/queuelab/queuelab/app/internal/action"
	"github.com/queuelab/queuelab/solvers/modelfile"
)

func listen(target js.Value, kind string, handle func(event js.Value)) {
	target.Call("addEventListener", kind, js.FuncOf(func(_ js.Value, args []js.Value) any {
		handle(args[0])
		return nil
	}))
}

// listen hears all events at the document, so patching never has to move a listener.
func (p *page) listen() {
	for _, kind := range []string{"click", "input", "submit", "paste", "focusin", "focusout"} {
		listen(document, kind, func(event js.Value) { p.dispatch(kind, event) })
	}
	listen(document, "change", p.changed)
	listen(document, "keydown", p.pressed)
	listen(window, "popstate", func(js.Value) { p.send(action.Event{Name: action.Navigate}) })
	listen(window, "beforeunload", func(js.Value) { p.send(action.Event{Name: action.Blur}) })
	for _, kind := range []string{"dragover", "drop"} {
		listen(document, kind, func(event js.Value) {
			if transfer := event.Get("dataTransfer"); transfer.Get("types").Call("includes", "Files").Bool() {
				event.Call("preventDefault")
				if kind == "drop" {
					p.readFile(transfer.Get("files"))
				}
			}
		})
	}
}

// closest returns the event's target or the nearest element around it that matches, or null.
func closest(event js.Value, selector string) js.Value {
	if target := event.Get("target"); target.Get("closest").Truthy() {
		return target.Call("closest", selector)
	}
	return js.Null()
}

func (p *page) dispatch(kind string, event js.Value) {
	control := closest(event, "[data-on-"+kind+"]")
	inNewTab := kind == "click" && (event.Get("ctrlKey").Truthy() || event.Get("metaKey").Truthy() || event.Get("shiftKey").Truthy())
	if control.IsNull() || inNewTab && control.Get("href").Truthy() {
		return
	}
	value := textOf(control.Get("value"))
	if kind == "paste" {
		value = event.Get("clipboardData").Call("getData", "text/plain").String()
	}
	closeMenu(control)
	handled := p.send(action.Event{
		Name: action.Name(attribute(control, "data-on-"+kind)), Control: attribute(control, "id"),
		Path: attribute(control, "data-path"), Arg: attribute(control, "data-arg"), Value: value,
	})
	if handled && event.Get("cancelable").Bool() {
		event.Call("preventDefault")
	}
}

func closeMenu(control js.Value) {
	if menu := control.Call("closest", ":popover-open"); !menu.IsNull() && control.Call("hasAttribute", "data-closes").Bool() {
		menu.Call("hidePopover")
	}
}

// changed serves file pickers, and menus that a script sets without an input event.
func (p *page) changed(event js.Value) {
	if picker := closest(event, "input[type=file]"); !picker.IsNull() {
		closeMenu(picker)
		p.readFile(picker.Get("files"))
		picker.Set("value", "") // so that the same file can be chosen again
	} else if !closest(event, "select").IsNull() {
		p.dispatch("input", event)
	}
}

func (p *page) readFile(files js.Value) {
	if files.Length() == 0 {
		return
	}
	file := files.Index(0)
	await(file.Call("slice", 0, modelfile.MaxBytes+1).Call("arrayBuffer"), func(buffer js.Value, ok bool) {
		var data []byte
		if ok {
			data = make([]byte, buffer.Get("byteLength").Int())
			js.CopyBytesToGo(data, window.Get("Uint8Array").New(buffer))
		}
		p.send(action.Event{Name: action.OpenFile, Arg: file.Get("name").String(), Value: string(data)})
	})
}

func (p *page) pressed(event js.Value) {
	key := strings.ToLower(textOf(event.Get("key")))
	command := (event.Get("ctrlKey").Truthy() || event.Get("metaKey").Truthy()) && !event.Get("altKey").Truthy()
	if tab := closest(event, "[role=tab]"); !tab.IsNull() && (key == "arrowleft" || key == "arrowright") {
		stepTab(tab, key == "arrowright")
		return
	}
	if pressable := closest(event, "svg [role=button]"); !pressable.IsNull() && (key == "enter" || key == " ") {
		p.dispatch("click", event)
		return
	}
	if key == "escape" && document.Call("querySelector", ":popover-open").IsNull() {
		p.send(action.Event{Name: action.SetView})
	}
	if !command || key != "z" && key != "y" || !closest(event, "[popover]").IsNull() {
		return
	}
	name := action.Undo
	if key == "y" || event.Get("shiftKey").Truthy() {
		name = action.Redo
	}
	event.Call("preventDefault")
	p.send(action.Event{Name: name})
}

func stepTab(tab js.Value, forward bool) {
	next, wrapped := tab.Get("previousElementSibling"), tab.Get("parentElement").Get("lastElementChild")
	if forward {
		next, wrapped = tab.Get("nextElementSibling"), tab.Get("parentElement").Get("firstElementChild")
	}
	if next.IsNull() {
		next = wrapped
	}
	next.Call("click")
	next.Call("focus")
}

// Print opens the print dialog once the present event is over, since the dialog blocks.
func (*page) Print() { window.Call("setTimeout", window.Get("print").Call("bind", window)) }
