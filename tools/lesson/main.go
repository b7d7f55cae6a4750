// Lesson checks lessons without building the site, and prints each with its numbers filled in.
//
//	go run ./tools/lesson web/lessons/03-knee.md
package main

import (
	"context"
	"fmt"
	"os"

	"github.com/queuelab/queuelab/tools/internal/lessons"
)

func main() {
	if len(os.Args) < 2 {
		fmt.Fprintln(os.Stderr, "usage: lesson FILE.md...")
		os.Exit(2)
	}
	status := 0
	for _, file := range os.Args[1:] {
		lesson, err := lessons.Read(context.Background(), file)
		fmt.Print(lesson.Filled)
		if err != nil {
			fmt.Fprintln(os.Stderr, err)
			status = 1
		}
	}
	os.Exit(status)
}
