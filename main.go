// Burnside is a Jupyter kernel and a command-line tool for exact experiments in the
// representation theory of finite groups. "burnside help" lists its commands.
package main

import (
	_ "embed"
	"os"

	"github.com/burnside-kernel/burnside/cmd"
)

//go:embed kernel.json
var kernelspec []byte

func main() {
	os.Exit(cmd.Main(os.Args[1:], kernelspec))
}
