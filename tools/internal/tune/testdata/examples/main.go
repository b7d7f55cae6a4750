// This program prints the worker's whole answer, with steps, to each model's examples.
package main

import (
	"context"
	"encoding/json"
	"fmt"
	"strings"

	"github.com/queuelab/queuelab/solvers/catalog"
	"github.com/queuelab/queuelab/wasm/protocol"
	"github.com/queuelab/queuelab/wasm/worker"
)

func main() {
	for _, d := range catalog.Descriptions() {
		for _, example := range d.Examples {
			request, _ := json.Marshal(protocol.Request{Task: protocol.Steps, Text: example.Text, Budget: 0.1})
			var last string
			worker.Handle(context.Background(), string(request), func(reply string) { last = reply })
			fmt.Println(strings.Contains(last, `"metrics"`), last)
		}
	}
}
