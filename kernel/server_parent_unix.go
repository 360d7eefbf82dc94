//go:build unix

package kernel

import (
	"context"
	"errors"
	"os"
	"strconv"
	"syscall"
	"time"
)

// waitForParent reports true when the process that JPY_PARENT_PID names has died,
// and false when ctx ends or there is no such process to watch.
func waitForParent(ctx context.Context, parent string) bool {
	pid, err := strconv.Atoi(parent)
	if err != nil || pid <= 1 {
		return false
	}
	exists := func() bool { return !errors.Is(syscall.Kill(pid, 0), syscall.ESRCH) }
	gone := func() bool { return !exists() } // a wrapper script stands between us
	switch {
	case os.Getppid() == pid:
		// A dead parent exists until it is reaped, but its children are adopted at once.
		gone = func() bool { return os.Getppid() != pid }
	case !exists():
		// Either it has died already, or we are in a container and cannot see it.
		return os.Getppid() == 1
	}
	ticker := time.NewTicker(250 * time.Millisecond)
	defer ticker.Stop()
	for !gone() {
		select {
		case <-ticker.C:
		case <-ctx.Done():
			return false
		}
	}
	return true
}
