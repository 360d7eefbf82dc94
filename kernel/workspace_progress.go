package kernel

import (
	"fmt"
	"slices"
	"strings"
	"sync"
	"time"

	"github.com/burnside-kernel/burnside/algebra/work"
)

// Progress says how far a running cell has come.
type Progress struct {
	Label string
	// Done of Total steps are finished. Total is 0 if it is unknown.
	Done, Total int64
	Elapsed     time.Duration
	// Remaining is an estimate, or 0 if there is none.
	Remaining time.Duration
}

// String returns the progress as one line with a bar.
func (p *Progress) String() string {
	elapsed := p.Elapsed.Round(time.Second)
	if p.Total <= 0 {
		return fmt.Sprintf("%s: %s", p.Label, elapsed)
	}
	const width = 20
	share := min(1, max(0, float64(p.Done)/float64(p.Total)))
	filled := int(share * width)
	line := fmt.Sprintf("%s [%s%s] %d%%, %s", p.Label, strings.Repeat("#", filled), strings.Repeat("-", width-filled), int(100*share), elapsed)
	if p.Remaining > 0 {
		line += fmt.Sprintf(", about %s left", max(time.Second, p.Remaining.Round(time.Second)))
	}
	return line
}

const (
	watchInterval    = 10 * time.Millisecond
	progressDelay    = time.Second
	progressInterval = 250 * time.Millisecond
)

// A watcher looks after a running cell from another goroutine: it reports
// progress, and cancels the cell when memory runs short.
type watcher struct {
	started  time.Time
	done     chan struct{}
	finished sync.WaitGroup

	mu    sync.Mutex
	tasks []watchedTask // outermost first
}

type watchedTask struct {
	*work.Task
	seen time.Time // when a tick first found it, since reading the clock for each task would be slow
}

func startWatcher(h *host, budget int64, cancel func(error)) *watcher {
	w := &watcher{started: time.Now(), done: make(chan struct{})}
	w.finished.Go(func() {
		ticker := time.NewTicker(watchInterval)
		defer ticker.Stop()
		var start heapReading
		nextReport, reported := w.started.Add(progressDelay), false
		for {
			select {
			case <-w.done:
				if reported {
					h.progress(nil)
				}
				return
			case now := <-ticker.C:
				heap := readHeap()
				if start == (heapReading{}) {
					start = heap
				}
				if err := checkHeap(budget, start, heap); err != nil {
					cancel(err)
				}
				if report := w.report(now); now.After(nextReport) {
					h.progress(report)
					nextReport, reported = now.Add(progressInterval), true
				}
			}
		}
	})
	return w
}

func (w *watcher) stop() {
	close(w.done)
	w.finished.Wait()
}

func (w *watcher) observe(task *work.Task) (finished func()) {
	w.mu.Lock()
	defer w.mu.Unlock()
	w.tasks = append(w.tasks, watchedTask{Task: task})
	return func() {
		w.mu.Lock()
		defer w.mu.Unlock()
		w.tasks = slices.DeleteFunc(w.tasks, func(watched watchedTask) bool { return watched.Task == task })
	}
}

// report describes the outermost task that can give an estimate, or else the
// innermost one that has lasted, so that the bar does not flicker through short ones.
func (w *watcher) report(now time.Time) *Progress {
	w.mu.Lock()
	defer w.mu.Unlock()
	report := &Progress{Label: "running", Elapsed: now.Sub(w.started)}
	for i := range w.tasks {
		task := &w.tasks[i]
		if task.seen.IsZero() {
			task.seen = now
		}
		age := now.Sub(task.seen)
		if report.Remaining > 0 || age < progressInterval {
			continue
		}
		report.Label, report.Done, report.Total = task.Status()
		if report.Done > 0 && report.Total > report.Done {
			const century = 100 * 365 * 24 * float64(time.Hour)
			report.Remaining = time.Duration(min(century, float64(age)*float64(report.Total-report.Done)/float64(report.Done)))
		}
	}
	return report
}
