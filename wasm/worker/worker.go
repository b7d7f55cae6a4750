// Package worker answers the page's requests. It is plain Go, so the site
// builder and the tests run the same code as a Web Worker does.
package worker

import (
	"context"
	"encoding/json"
	"time"

	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/modelfile"
	"github.com/queuelab/queuelab/wasm/protocol"
)

const (
	progressInterval = 100 * time.Millisecond
	// noticeable is the estimated time, in seconds, from which the page hears of a solve before it ends.
	noticeable = 0.05
)

// Handle answers one encoded request, posting any number of replies and then one that is Done.
func Handle(ctx context.Context, message string, post func(string)) {
	send := func(reply protocol.Reply) {
		text, err := json.Marshal(reply)
		if err != nil { // a NaN in a report
			text, _ = json.Marshal(refusal(err))
		}
		post(string(text))
	}
	var request protocol.Request
	if err := json.Unmarshal([]byte(message), &request); err != nil {
		send(refusal(err))
		return
	}
	send(answer(model.WithProgress(ctx, throttled(send)), request, send))
}

// Answer returns the last reply to a request to solve text, however long that takes.
func Answer(ctx context.Context, text string) protocol.Reply {
	return answer(ctx, protocol.Request{Text: text}, func(protocol.Reply) {})
}

func answer(ctx context.Context, request protocol.Request, send func(protocol.Reply)) protocol.Reply {
	if request.Task == protocol.ReadJMVA {
		return readJMVA(request.Text)
	}
	file, err := modelfile.Parse([]byte(request.Text))
	if err != nil {
		return refusal(err)
	}
	switch request.Task {
	case protocol.WriteJMVA:
		return writeJMVA(file)
	case protocol.Result:
		return wholeResult(ctx, file, request)
	case protocol.Sweep:
		return sweep(ctx, file, request)
	case protocol.Simulate:
		return simulate(ctx, file, request.Run)
	case protocol.Animate:
		return animate(ctx, file, request)
	case protocol.Exercise:
		return exercise(ctx, file, request)
	case protocol.Goal, protocol.Compare:
		return question(ctx, file, request, send)
	default:
		return solve(ctx, file, request, send)
	}
}

func refusal(err error) protocol.Reply {
	return protocol.Reply{Done: true, Errors: model.Errors(err)}
}

func throttled(send func(protocol.Reply)) func(model.Progress) {
	last := time.Now()
	return func(progress model.Progress) {
		if now := time.Now(); now.Sub(last) >= progressInterval && progress.Fraction >= 0 && progress.Fraction <= 1 {
			last = now
			send(protocol.Reply{Progress: &progress})
		}
	}
}
