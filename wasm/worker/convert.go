package worker

import (
	"github.com/queuelab/queuelab/solvers/jmva"
	"github.com/queuelab/queuelab/solvers/modelfile"
	"github.com/queuelab/queuelab/wasm/protocol"
)

// readJMVA and writeJMVA run here so that the page's module needs neither XML nor a solver.
func readJMVA(text string) protocol.Reply {
	file, err := jmva.Read([]byte(text))
	if err != nil {
		return refusal(err)
	}
	return protocol.Reply{Done: true, File: &protocol.File{Text: file.YAML()}}
}

func writeJMVA(file *modelfile.Node) protocol.Reply {
	data, warnings, err := jmva.Write(file)
	if err != nil {
		return refusal(err)
	}
	return protocol.Reply{Done: true, File: &protocol.File{Text: string(data), Warnings: warnings}}
}
