//go:build unix

package cmd

import (
	"fmt"
	"os"
	"syscall"
)

// handOver becomes another program, which then gets our signals and gives our exit status.
func handOver(commandLine []string) error {
	return fmt.Errorf("cannot start %s: %w", commandLine[0], syscall.Exec(commandLine[0], commandLine, os.Environ()))
}
