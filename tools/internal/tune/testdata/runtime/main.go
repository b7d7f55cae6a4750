// This program leans on each thing in Go's runtime that enters a function in its middle, or reads its tables.
package main

import (
	"errors"
	"fmt"
	"iter"
	"math"
	"reflect"
	"runtime"
	"sync"
	"time"
)

type tree struct {
	left, right *tree
	value       int
}

func (t tree) Value() int { return t.value }

// grow collects garbage at depth, while only the stack points at what it has made.
func grow(depth int) *tree {
	if depth == 0 {
		runtime.GC()
		return &tree{value: 1}
	}
	own := tree{value: depth, right: &tree{value: -depth}}
	pointer := &own
	for range 3 {
		_ = make([]*tree, 100+depth)
	}
	pointer.left = grow(depth - 1)
	return &tree{left: pointer.left, right: pointer.right, value: pointer.value}
}

func (t *tree) sum() int {
	if t == nil {
		return 0
	}
	return t.value*t.value + t.left.sum() + t.right.sum()
}

func rescued(name string, fault func()) {
	kept := []*tree{{value: 7}}
	defer func() {
		reason := recover()
		runtime.GC()
		fmt.Println(name, reason, kept[0].value, grow(300).sum())
	}()
	fault()
}

func deferredInLoop() (order []int) {
	for k := range 4 {
		defer func() {
			if order = append(order, k); k == 2 {
				_ = recover()
			}
		}()
	}
	panic("stop")
}

func squares(yield func(int) bool) {
	for k := 0; yield(k * k); k++ {
	}
}

var (
	none *tree
	zero int
)

func faults() {
	rescued("nil", func() { zero = none.value })
	rescued("second nil", func() { zero = grow(1).right.left.value })
	rescued("index", func() { zero = make([]int, zero)[3] })
	rescued("slice", func() { _ = make([]int, zero)[:zero+1] })
	rescued("divide", func() { zero = 1 / zero })
	rescued("shift", func() { zero = 1 << (zero - 1) })
	rescued("make", func() { _ = make([]int, zero-1) })
	rescued("type", func() { zero = any("text").(int) })
	rescued("wrapper", func() { zero = []interface{ Value() int }{none, tree{}}[zero].Value() })
	rescued("twice", func() { defer panic("second"); panic(errors.New("first")) })
	fmt.Println(deferredInLoop())
}

func goroutines() {
	numbers, all := make(chan int), sync.WaitGroup{}
	for worker := range 5 {
		all.Go(func() {
			defer func() { numbers <- 1000 }()
			for i := range 9 {
				for j := range i {
					numbers <- worker * i * j
				}
				time.Sleep(time.Microsecond)
			}
			runtime.Goexit()
		})
	}
	go func() { all.Wait(); close(numbers) }()
	total := 0
	for n := range numbers {
		total += n
	}
	next, stop := iter.Pull(squares)
	defer stop()
	for range 50 {
		n, _ := next()
		total += n
	}
	fmt.Println(total)
}

func intrinsics() {
	edges := []float64{math.NaN(), math.Inf(-1), -1, math.Copysign(0, -1), 0, 5e-324, math.Inf(1)}
	for _, x := range edges {
		for _, y := range edges {
			fmt.Print(min(x, y), max(x, y), " ")
		}
	}
	text := []byte("overlapping copies, both ways")
	copy(text[zero+3:], text)
	copy(text, text[zero+5:])
	clear(text[zero+9 : zero+12])
	fmt.Printf("%q\n", text)
}

func main() {
	intrinsics()
	fmt.Println(grow(2000).sum())
	faults()
	goroutines()
	fmt.Println(reflect.ValueOf(grow).Call([]reflect.Value{reflect.ValueOf(500)})[0].Interface().(*tree).sum())
	for _, walk := range walks {
		fmt.Println(walk(1), walk(2), walk(3))
	}
}

// walks is filled by a file that the test generates.
var walks []func(seed uint32) uint32
