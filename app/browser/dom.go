//go:build js && wasm

package browser

import (
	"strings"
	"syscall/js"
	"time"
	"unicode/utf16"
)

func (p *page) Patch(id, html string) {
	p.patching = true
	defer func() { p.patching = false }()
	glue.Call("morph", id, html)
}

func (*page) SetAttribute(id, name, value string) {
	if target := element(id); !target.IsNull() {
		target.Call("setAttribute", name, value)
	}
}

func (p *page) SetTitle(title string) {
	if title != p.title {
		p.title = title
		document.Set("title", title)
	}
}

func (*page) Focus(id string) bool {
	control := element(id)
	if control.IsNull() {
		return false
	}
	if folded := control.Call("closest", "details"); !folded.IsNull() {
		folded.Set("open", true)
	}
	control.Call("focus")
	return document.Get("activeElement").Equal(control)
}

func (*page) SelectLine(id string, line int) {
	area := element(id)
	lines := strings.SplitAfter(area.Get("value").String(), "\n")
	line = min(line, len(lines))
	units := func(text string) int { return len(utf16.Encode([]rune(text))) }
	start := units(strings.Join(lines[:line-1], ""))
	area.Call("setSelectionRange", start, start+units(strings.TrimSuffix(lines[line-1], "\n")))
	// The area is as tall as its text, and the frame around it scrolls.
	frame := area.Get("parentElement")
	frame.Set("scrollTop", area.Get("scrollHeight").Int()*(line-1)/len(lines)-frame.Get("clientHeight").Int()/2)
}

func (*page) Address() (url, kept string) {
	return window.Get("location").Get("href").String(), textOf(window.Get("history").Get("state"))
}

func (*page) SetAddress(url, kept string, push bool) {
	method := "replaceState"
	if push {
		method = "pushState"
	}
	// A browser may refuse a very long address. The model is still open, and can be saved.
	try(func() { window.Get("history").Call(method, kept, "", url) })
}

func (p *page) Download(fileName, content string) {
	url := window.Get("URL").Call("createObjectURL", window.Get("Blob").New([]any{content}, map[string]any{"type": "application/octet-stream"}))
	link := document.Call("createElement", "a")
	link.Set("href", url)
	link.Set("download", fileName)
	link.Call("click")
	p.After(time.Minute, func() { window.Get("URL").Call("revokeObjectURL", url) })
}

func (*page) ExportChart(id, format, fileName string) { glue.Call("exportChart", id, format, fileName) }

func (*page) Copy(text string, done func(copied bool)) {
	clipboard := window.Get("navigator").Get("clipboard")
	if !clipboard.Truthy() { // a plain http address has none
		done(false)
		return
	}
	await(clipboard.Call("writeText", text), func(_ js.Value, ok bool) { done(ok) })
}

func (*page) ApplyUpdate() { glue.Call("applyUpdate") }

func (*page) After(delay time.Duration, call func()) {
	window.Call("setTimeout", once(func([]js.Value) { call() }), delay.Milliseconds())
}

func (*page) PrefersStillness() bool {
	return window.Call("matchMedia", "(prefers-reduced-motion: reduce)").Get("matches").Bool()
}

func (*page) WhenVisible(call func()) {
	window.Call("requestAnimationFrame", once(func([]js.Value) { call() }))
}
