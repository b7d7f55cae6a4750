// Package browser runs the page in a browser. It is the app's only importer of
// syscall/js, and holds no decisions: it passes events in and carries effects out.
package browser
