package sweep

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/burnside-kernel/burnside/kernel/internal/interp"
)

// Results are awaited on the file system. Slurm's documentation asks programs to call
// squeue as seldom as they can, so it is asked only to notice lost tasks, less and less often.
const (
	firstQueryDelay   = 2 * time.Second
	longestQueryDelay = time.Minute
	firstScanDelay    = 100 * time.Millisecond
	longestScanDelay  = 5 * time.Second
	// queryFailures is how many failures of squeue in a row are put down to a busy controller.
	queryFailures = 10
	// cancelPatience is how long an interrupt waits for scancel, which goes on by itself after that.
	cancelPatience = 100 * time.Millisecond
)

// ErrLeaving is the cause of a cell's cancellation when the kernel is
// going away. Jobs on a cluster then run on, for the next kernel to find.
var ErrLeaving = fmt.Errorf("the kernel is shutting down: %w", context.Canceled)

type cluster struct {
	*sweep
	program     string
	limit       int
	submissions []*submission
	strikes     map[key]int
	running     int
	remark      string
	failed      int // queries in a row
	// submitting is closed when the latest sbatch has returned.
	submitting chan struct{}
}

func (s *sweep) runOnSlurm() {
	c := &cluster{sweep: s, strikes: map[key]int{}, submissions: s.earlierSubmissions()}
	defer c.leave()
	c.reconcile(true)
	queryDelay, scanDelay := firstQueryDelay, firstScanDelay
	for nextQuery := time.Now().Add(queryDelay); len(s.open) > 0; {
		s.report(min(c.running, len(s.open)), c.remark)
		s.pause(min(scanDelay, time.Until(nextQuery)))
		scanDelay = min(longestScanDelay, scanDelay*11/10)
		if c.collect(); len(s.open) > 0 && !time.Now().Before(nextQuery) {
			c.reconcile(false)
			queryDelay = min(longestQueryDelay, queryDelay*3/2)
			nextQuery = time.Now().Add(queryDelay)
		}
	}
}

// collect accepts the results and failures that have appeared.
func (c *cluster) collect() {
	present := namesIn(c.store.folder)
	for _, todo := range c.openTasks() {
		if c.thread.Poll(); present[todo.Key.String()+resultSuffix] {
			if stored := interp.Must(c.store.load(todo.Key)); stored != nil {
				c.accept(stored)
			}
		}
	}
	for _, sub := range c.submissions {
		for name := range namesIn(sub.folder) {
			var failure answer
			if strings.HasSuffix(name, failureSuffix) && interp.Must(readSealed(filepath.Join(sub.folder, name), &failure)) {
				c.accept(&failure)
			}
		}
	}
}

func namesIn(folder string) map[string]bool {
	// A shared file system may fail for a moment; the next scan tries again.
	entries, _ := os.ReadDir(folder)
	names := make(map[string]bool, len(entries))
	for _, entry := range entries {
		names[entry.Name()] = true
	}
	return names
}

// reconcile asks Slurm which tasks are alive, and submits the open items that none of them holds.
func (c *cluster) reconcile(atStart bool) {
	states, answered := c.query(atStart)
	if !answered {
		return
	}
	if atStart {
		c.dropEnded(states)
	}
	// A task may have stored its last result just before it ended.
	c.collect()
	held := map[key]bool{}
	c.running, c.remark = 0, ""
	for _, sub := range c.submissions {
		for index, keys := range sub.Tasks {
			state := states[taskID{sub.job, index}]
			if state.hasEnded() {
				c.settle(sub, index, state, atStart)
				continue
			}
			for _, k := range keys {
				held[k] = true
			}
			if state.state == "RUNNING" {
				c.running++
			} else if state.state == "PENDING" && state.reason != "None" {
				c.remark = "; others wait for " + state.reason
			}
		}
	}
	if todo := slices.DeleteFunc(c.openTasks(), func(t task) bool { return held[t.Key] }); len(todo) > 0 {
		c.submit(todo)
	}
}

func (c *cluster) query(mustAnswer bool) (states map[taskID]taskState, answered bool) {
	var jobs []string
	for _, sub := range c.submissions {
		if len(sub.settled) < len(sub.Tasks) {
			jobs = append(jobs, sub.job)
		}
	}
	if len(jobs) == 0 {
		return nil, true
	}
	states, err := queryTasks(c.thread.Context(), jobs)
	if interp.Check(c.thread.Context().Err()); err == nil {
		c.failed = 0
	} else if c.failed++; mustAnswer || c.failed >= queryFailures {
		interp.Raise("%w; the jobs were left running, and the same call finds them again", err)
	}
	return states, err == nil
}

// dropEnded removes the earlier submissions that are over, so that their failed items are tried again.
func (c *cluster) dropEnded(states map[taskID]taskState) {
	c.submissions = slices.DeleteFunc(c.submissions, func(sub *submission) bool {
		for index := range sub.Tasks {
			if !states[taskID{sub.job, index}].hasEnded() {
				return false
			}
		}
		_ = os.RemoveAll(sub.folder)
		return true
	})
}

// settle deals with the end of a task, once. If it finished no item, that counts against the one that it was on.
func (c *cluster) settle(sub *submission, index int, state taskState, forgiven bool) {
	if sub.settled[index] {
		return
	}
	sub.settled[index] = true
	keys := sub.Tasks[index]
	if forgiven || !slices.ContainsFunc(keys, c.isOpen) {
		return
	}
	log, _ := os.ReadFile(taskFile(sub.folder, index) + ".log")
	complaint, _, _ := strings.Cut(string(log), "\n")
	if _, fatal, found := strings.Cut(complaint, fatalMark); found {
		c.cancel()
		c.accept(&answer{Fatal: fatal})
	}
	if first := keys[0]; c.isOpen(first) {
		if c.strikes[first]++; c.strikes[first] >= attempts {
			c.accept(lost(first, strings.TrimSpace(state.state+" "+complaint)))
		}
	}
}

func (c *cluster) submit(todo []task) {
	ctx := c.thread.Context()
	if c.limit == 0 {
		config, err := callSlurm(ctx, "scontrol", "show", "config")
		interp.Check(errors.Join(ctx.Err(), err))
		if c.limit = arrayLimit(config); c.limit == 0 {
			interp.Raise("ParList: this cluster has job arrays turned off (MaxArraySize is 0)")
		}
	}
	sub, err := c.prepare(todo, c.limit)
	if err == nil && c.program == "" {
		c.program, err = c.shareProgram()
	}
	if err != nil {
		c.accept(&answer{Fatal: fmt.Sprintf("the job could not be written to the checkpoint folder: %v", err)})
	}
	c.submissions = append(c.submissions, sub)
	// sbatch is never cut short, or a job might be queued after the scancel that was meant for it.
	args, returned := c.sbatchArguments(sub.job, sub.folder, c.program, len(sub.Tasks)), make(chan struct{})
	c.submitting = returned
	interp.Check(interp.Detach(c.thread, func() error {
		defer close(returned)
		_, err := callSlurm(context.WithoutCancel(ctx), "sbatch", args...)
		return err
	}))
}

// leave cancels the jobs after an interrupt, and tidies up after a sweep that is complete.
func (c *cluster) leave() {
	ctx := c.thread.Context()
	switch {
	case len(c.open) == 0:
		for _, sub := range c.submissions {
			// The logs of lost tasks stay until the next call. A folder that cannot be removed does no harm.
			if len(c.failures) == 0 && c.isOurs(sub) {
				_ = os.RemoveAll(sub.folder)
			}
		}
	case ctx.Err() != nil && !errors.Is(context.Cause(ctx), ErrLeaving):
		c.cancel()
	}
}

// isOurs reports whether all the items of a submission belong to this sweep, and not only to a longer list.
func (c *cluster) isOurs(sub *submission) bool {
	ours := map[key]bool{}
	for _, t := range c.tasks {
		ours[t.Key] = true
	}
	return !slices.ContainsFunc(slices.Concat(sub.Tasks...), func(k key) bool { return !ours[k] })
}

func (c *cluster) cancel() {
	submissions, submitting, done := c.submissions, c.submitting, make(chan struct{})
	go func() {
		defer close(done)
		if submitting != nil {
			<-submitting
		}
		for _, sub := range slices.Backward(submissions) {
			// The cell has ended, so there is no one to tell; the next call finds any job that survives.
			_, _ = callSlurm(context.Background(), "scancel", "--name="+sub.job)
		}
	}()
	select {
	case <-done:
	case <-time.After(cancelPatience):
	}
}
