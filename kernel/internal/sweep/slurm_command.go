package sweep

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"
)

// Slurm holds the options for sbatch. An empty one leaves the cluster's default.
type Slurm struct{ Partition, Account, Time, Memory string }

// slurmTimeout is how long a command may wait for a busy controller.
const slurmTimeout = 2 * time.Minute

// callSlurm runs one of Slurm's commands. No shell is involved, so each argument stays one argument.
func callSlurm(ctx context.Context, program string, args ...string) (string, error) {
	ctx, cancel := context.WithTimeout(ctx, slurmTimeout)
	defer cancel()
	command := exec.CommandContext(ctx, program, args...)
	// These variables would filter the jobs, ask for confirmation, or keep sbatch from returning.
	command.Env = slices.DeleteFunc(os.Environ(), func(setting string) bool {
		return strings.HasPrefix(setting, "SQUEUE_") || strings.HasPrefix(setting, "SCANCEL_") || strings.HasPrefix(setting, "SBATCH_WAIT=")
	})
	var complaints bytes.Buffer
	command.Stderr = &complaints
	output, err := command.Output()
	switch complaint := strings.TrimSpace(complaints.String()); {
	case errors.Is(err, exec.ErrNotFound):
		return "", fmt.Errorf("ParList: Slurm's %s is not on the PATH; run the kernel on a login node of the cluster", program)
	case err != nil && complaint != "":
		return "", fmt.Errorf("ParList: %s failed: %s", program, complaint)
	case err != nil:
		return "", fmt.Errorf("ParList: %s failed: %w", program, err)
	}
	return string(output), nil
}

// politeArraySize caps an array where the cluster allows more, since sites also limit a user's queued jobs.
const politeArraySize = 1000

// arrayLimit returns the most tasks that an array may have, by the output of "scontrol show config".
// Indices run from 0 to MaxArraySize - 1, and max_array_tasks may bound their number further.
func arrayLimit(config string) int {
	limit := politeArraySize
	for _, match := range regexp.MustCompile(`(?:MaxArraySize|max_array_tasks)\s*=\s*(\d+)`).FindAllStringSubmatch(config, -1) {
		if n, err := strconv.Atoi(match[1]); err == nil {
			limit = min(limit, n)
		}
	}
	return limit
}

// A taskState is what squeue says of one task of an array.
type taskState struct{ state, reason string }

// hasEnded reports whether a task is over. Slurm forgets ended tasks after a while, and has more
// states on the way than at the end, so any state that is not known to be final counts as alive.
func (t taskState) hasEnded() bool {
	return slices.Contains([]string{
		"", "BOOT_FAIL", "CANCELLED", "COMPLETED", "DEADLINE", "FAILED", "NODE_FAIL", "OUT_OF_MEMORY", "PREEMPTED", "REVOKED", "TIMEOUT",
	}, t.state)
}

// A taskID is a task of the array with a job name.
type taskID struct {
	job   string
	index int
}

// queryTasks asks once for all the tasks of the named jobs.
func queryTasks(ctx context.Context, jobs []string) (map[taskID]taskState, error) {
	listing, err := callSlurm(ctx, "squeue", "--noheader", "--array", "--all", "--states=all", "--name="+strings.Join(jobs, ","), "--format=%j|%K|%T|%r")
	states := map[taskID]taskState{}
	for line := range strings.Lines(listing) {
		if parts := strings.SplitN(strings.TrimSpace(line), "|", 4); len(parts) == 4 {
			if index, err := strconv.Atoi(parts[1]); err == nil {
				states[taskID{parts[0], index}] = taskState{parts[2], parts[3]}
			}
		}
	}
	return states, err
}

// sbatchArguments returns the arguments that submit an array of tasks for the submission in a folder.
func (s *sweep) sbatchArguments(job, folder, program string, tasks int) []string {
	array := fmt.Sprintf("--array=0-%d", tasks-1)
	if s.Workers > 0 {
		array += fmt.Sprintf("%%%d", s.Workers)
	}
	// Retries are counted here, so Slurm must not requeue. The script keeps the log,
	// since sbatch would read a % or a backslash in the folder's path as a pattern.
	args := []string{
		"--parsable", "--job-name=" + job, array, "--nodes=1", "--ntasks=1", fmt.Sprintf("--cpus-per-task=%d", max(1, s.Cores)),
		"--no-requeue", "--output=/dev/null", "--chdir=" + folder,
	}
	for _, option := range [][2]string{
		{"--partition=", s.Slurm.Partition}, {"--account=", s.Slurm.Account}, {"--time=", s.Slurm.Time}, {"--mem=", s.Slurm.Memory},
	} {
		if option[1] != "" {
			args = append(args, option[0]+option[1])
		}
	}
	return append(args, folder+"/"+scriptFile, program, workerArgument, folder)
}

// batchScript is the same for every sweep: all that varies comes as its arguments.
const batchScript = "#!/bin/sh\nexec \"$@\" >\"$3/task-$SLURM_ARRAY_TASK_ID.log\" 2>&1\n"
