package linalg

import (
	"runtime"
	"sync"
)

// worthSharing reports whether so many multiplications are quicker on several cores. WebAssembly has only one.
func worthSharing(multiplications int) bool {
	return multiplications >= 1<<22 && runtime.GOMAXPROCS(0) > 1
}

// inBands shares count rows or columns among the cores. Bands start at even
// places, as the kernel's pairs do, so the result is the same however many there are.
func inBands(count int, work func(from, to int)) {
	band := 2 * (count/(2*runtime.GOMAXPROCS(0)) + 1)
	var bands sync.WaitGroup
	for from := 0; from < count; from += band {
		bands.Go(func() { work(from, min(from+band, count)) })
	}
	bands.Wait()
}
