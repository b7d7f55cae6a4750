// Queuelab solves queueing models from the command line, and serves the page that solves them in a browser.
package main

import (
	"context"
	"fmt"
	"io"
	"os"
	"runtime/debug"

	"github.com/alecthomas/kong"
)

// commands is the whole command line. Each subcommand has a file of its own.
type commands struct {
	Version  kong.VersionFlag `help:"Print the version."`
	Solve    solveCommand     `cmd:"" help:"Solve a model and print its results."`
	Optimize optimizeCommand  `cmd:"" help:"Search for a model's best inputs, such as the best order of priority."`
	Convert  convertCommand   `cmd:"" help:"Print a model as YAML, JSON, a JMVA file or a link."`
	Sweep    sweepCommand     `cmd:"" help:"Solve a model over a range of one or two inputs."`
	Goal     goalCommand      `cmd:"" help:"Find the smallest or largest value of an input that meets a target."`
	Compare  compareCommand   `cmd:"" help:"Set scenarios, methods or the effects of the inputs side by side."`
	Simulate simulateCommand  `cmd:"" help:"Estimate a model's results by simulation, with any law anywhere."`
	Exercise exerciseCommand  `cmd:"" help:"Print the answer key or the worksheets of an exercise, for a list of students."`
	Serve    serveCommand     `cmd:"" help:"Serve the calculator's page."`
	Schema   schemaCommand    `cmd:"" help:"Print the JSON Schema of model files, for editors."`
	Licences licencesCommand  `cmd:"" aliases:"licenses" help:"Print the licences of the third-party code in this program."`
}

// streams are a command's input and output, which tests replace.
type streams struct {
	in       io.Reader
	out, err io.Writer
}

func main() {
	os.Exit(run(context.Background(), os.Args[1:], streams{in: os.Stdin, out: os.Stdout, err: os.Stderr}))
}

// run carries out a command line and returns its exit code.
func run(ctx context.Context, args []string, std streams) int {
	answered := false // by --help or --version
	parser := kong.Must(&commands{},
		kong.Name("queuelab"),
		kong.Description("A calculator for queueing models of computer systems."),
		kong.Vars{"version": "queuelab " + version(), "defaultAddress": defaultAddress},
		kong.Writers(std.out, std.err),
		kong.Exit(func(int) { answered = true }),
		kong.BindTo(ctx, (*context.Context)(nil)),
	)
	command, err := parser.Parse(args)
	switch {
	case answered:
		return exitSolved
	case err != nil:
		complain(std.err, "queuelab", err.Error())
		fmt.Fprintln(std.err, `Run "queuelab --help" for the commands and their flags.`)
		return exitInvalid
	}
	return explain(std.err, command.Run(std))
}

// version is the tag or commit that the go command stamped on the program.
func version() string {
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" {
		return info.Main.Version
	}
	return "(devel)"
}
