package main

import (
	"context"
	"runtime"
	"sync"

	"github.com/queuelab/queuelab/solvers/model"
)

// mostWorkers bounds the memory, since each solve may need a gigabyte.
const mostWorkers = 4

// inParallel does count pieces of work on the machine's cores, and reports progress as they end.
func inParallel(ctx context.Context, count int, progress func(ended int) model.Progress, work func(ctx context.Context, i int)) error {
	next, ended := make(chan int, count), make(chan struct{}, count)
	for i := range count {
		next <- i
	}
	close(next)
	quiet := model.WithProgress(ctx, func(model.Progress) {})
	var workers sync.WaitGroup
	defer workers.Wait()
	for range min(mostWorkers, runtime.GOMAXPROCS(0)) {
		workers.Go(func() {
			for i := range next {
				if ctx.Err() == nil {
					work(quiet, i)
				}
				ended <- struct{}{}
			}
		})
	}
	for done := range count {
		now := progress(done)
		if err := model.Advance(ctx, now.Fraction, now.Stage); err != nil {
			return err
		}
		<-ended
	}
	return ctx.Err()
}
