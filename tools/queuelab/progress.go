package main

import (
	"context"
	"fmt"
	"io"
	"os"
	"os/signal"
	"strings"
	"syscall"
	"time"

	"golang.org/x/term"

	"github.com/queuelab/queuelab/solvers/export"
	"github.com/queuelab/queuelab/solvers/model"
)

const (
	// quietSpell keeps short work from flashing a bar.
	quietSpell     = 500 * time.Millisecond
	redrawInterval = 100 * time.Millisecond
	barCells       = 24
)

// showProgress draws the progress reported under the returned context, if w is a terminal.
// The function erases the bar.
func showProgress(ctx context.Context, w io.Writer) (context.Context, func()) {
	file, ok := w.(*os.File)
	if !ok || !term.IsTerminal(int(file.Fd())) {
		return ctx, func() {}
	}
	columns, _, err := term.GetSize(int(file.Fd()))
	if err != nil || columns < 2 {
		columns = 80
	}
	bar := &progressBar{w: w, columns: columns, due: time.Now().Add(quietSpell)}
	return model.WithProgress(ctx, func(p model.Progress) { bar.update(time.Now(), p) }), bar.erase
}

// progressBar redraws one line with carriage returns alone, which every terminal understands.
type progressBar struct {
	w       io.Writer
	columns int
	due     time.Time // of the next drawing
	drawn   bool
}

func (b *progressBar) update(now time.Time, p model.Progress) {
	if now.Before(b.due) {
		return
	}
	b.due, b.drawn = now.Add(redrawInterval), true
	percent := min(100, max(0, int(100*p.Fraction)))
	line := fmt.Sprintf("[%-*s] %3d%% %s", barCells, strings.Repeat("#", percent*barCells/100), percent, export.Line(p.Stage))
	b.write(line)
}

// write fills the line but for its last column, where some terminals wrap.
func (b *progressBar) write(line string) {
	fmt.Fprintf(b.w, "\r%-*.*s\r", b.columns-1, b.columns-1, line)
}

func (b *progressBar) erase() {
	if b.drawn {
		b.write("")
	}
}

// watched runs work with a progress bar, until it ends or Ctrl-C stops it.
func watched[T any](ctx context.Context, stderr io.Writer, work func(context.Context) (T, error)) (T, error) {
	ctx, stop := interruptible(ctx)
	defer stop()
	ctx, erase := showProgress(ctx, stderr)
	defer erase()
	outcome, err := work(ctx)
	if ctx.Err() != nil {
		return outcome, ctx.Err()
	}
	return outcome, err
}

// interruptible returns a context that Ctrl-C cancels. A second Ctrl-C ends the program at once.
func interruptible(ctx context.Context) (context.Context, context.CancelFunc) {
	ctx, stop := signal.NotifyContext(ctx, os.Interrupt, syscall.SIGTERM)
	context.AfterFunc(ctx, stop)
	return ctx, stop
}
