package cmd

import (
	"os"

	"golang.org/x/sys/windows"
)

// The old Windows console understands the progress bar's escape sequences only on request.
func init() {
	console := windows.Handle(os.Stderr.Fd())
	var mode uint32
	if windows.GetConsoleMode(console, &mode) == nil {
		_ = windows.SetConsoleMode(console, mode|windows.ENABLE_VIRTUAL_TERMINAL_PROCESSING)
	}
}
