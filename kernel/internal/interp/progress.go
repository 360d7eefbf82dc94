package interp

import "github.com/burnside-kernel/burnside/algebra/work"

// A Progress reports how far a user's loop has come. Only the outermost loop
// reports, so that inner ones cost nothing; for those the Progress is nil.
type Progress struct {
	thread  *Thread
	task    *work.Task
	pending int64
	batch   int64
}

// Track starts a loop of so many steps, or 0 if that is unknown. Finish must follow, unless an error is raised.
func (t *Thread) Track(label string, steps int) *Progress {
	if t.progress != nil || t.depth > trackedDepth || steps == 1 {
		return nil
	}
	t.progress = &Progress{thread: t, task: work.Start(t.ctx, label, int64(steps)), batch: int64(steps) / 1000}
	return t.progress
}

// TrackIfLong is Track for a loop of the library that is mostly too short to be worth the cost.
func (t *Thread) TrackIfLong(label string, steps int) *Progress {
	if steps < 256 {
		return nil
	}
	return t.Track(label, steps)
}

// Loops deeper than this in calls belong to helpers that may be called millions of times.
const trackedDepth = 2

// Step records one step.
func (p *Progress) Step() {
	if p != nil {
		p.step()
	}
}

func (p *Progress) step() {
	if p.pending++; p.pending > min(p.batch, 1000) {
		p.task.Add(p.pending)
		p.pending = 0
	}
}

// Finish ends the loop.
func (p *Progress) Finish() {
	if p != nil {
		p.task.Finish()
		p.thread.progress = nil
	}
}
