package kernel

import (
	"context"
	"strconv"
	"syscall"
)

// waitForParent reports true when the process that JPY_PARENT_PID names has died,
// and false when ctx ends or there is no such process to watch. On Windows the
// variable holds an inherited handle, not a process id.
func waitForParent(ctx context.Context, parent string) bool {
	handle, err := strconv.ParseUint(parent, 10, 64)
	if err != nil || handle == 0 {
		return false
	}
	const milliseconds = 250
	for ctx.Err() == nil {
		event, err := syscall.WaitForSingleObject(syscall.Handle(handle), milliseconds)
		if err != nil || event != syscall.WAIT_TIMEOUT {
			return err == nil
		}
	}
	return false
}
