package sweep

import (
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"time"

	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/readlog"
	"github.com/burnside-kernel/burnside/kernel/internal/travel"
)

// workerArgument, as the first argument, makes a process a worker. A second is the folder of a Slurm submission.
const workerArgument = "--burnside-sweep-worker"

// IsWorker reports whether this process was started to compute for a sweep.
func IsWorker() bool { return len(os.Args) > 1 && os.Args[1] == workerArgument }

// A Runner runs body as a cell, always on the same thread. It returns what
// that printed and, if it failed, the message and the traceback.
type Runner func(body func(t *interp.Thread)) (printed, failure string, traceback []string)

// A briefing is what a worker needs before its first task.
type briefing struct {
	Function   []byte
	Checkpoint string
	// Directory is where the cell ran, and where relative paths start.
	Directory string
}

func (s *sweep) briefing() briefing {
	b := briefing{Function: s.function.Bytes}
	if s.store != nil {
		b.Checkpoint = s.store.folder
	}
	// Without a working directory, relative paths fail in the worker as they would here.
	b.Directory, _ = os.Getwd()
	return b
}

// Work does the whole of a worker's job. newRunner is called once the memory budget is in the environment.
func Work(newRunner func() (Runner, error)) error {
	if len(os.Args) > 2 {
		return workOnSlurm(os.Args[2], newRunner)
	}
	// An interrupt reaches the whole process group, and it is for the kernel to act on.
	signal.Ignore(os.Interrupt)
	in, out := travel.Decoding.NewDecoder(os.Stdin), travel.Encoding.NewEncoder(os.Stdout)
	w := &worker{}
	if err := in.Decode(&w.briefing); err != nil {
		return err
	}
	var err error
	if w.run, err = newRunner(); err != nil {
		return err
	}
	// The reading goes on during a task, since the end of the input means that the kernel is gone.
	tasks, ended := make(chan task, 1), make(chan error, 1)
	go func() {
		for t := range tasks {
			if err := out.Encode(w.answer(t)); err != nil {
				ended <- err
			}
		}
	}()
	go func() {
		for {
			var t task
			if err := in.Decode(&t); err != nil {
				ended <- err
				return
			}
			tasks <- t
		}
	}()
	if err := <-ended; !errors.Is(err, io.EOF) {
		return err
	}
	return nil
}

type worker struct {
	briefing
	run     Runner
	codec   *travel.Codec
	f       interp.Callable
	options *interp.Record
}

// answer computes a task, and stores its result if there is a checkpoint.
func (w *worker) answer(todo task) *answer {
	a := &answer{Key: todo.Key}
	if w.f == nil {
		if _, failure, _ := w.run(w.unpackFunction); failure != "" {
			a.Fatal = "a worker could not receive the function: " + failure
			return a
		}
	}
	started := time.Now()
	a.Files = readlog.Record(func() {
		a.Printed, a.Failure, a.Traceback = w.run(func(t *interp.Thread) {
			codec := w.codec.Inner()
			item := codec.Unpack(todo.Item)
			t.Seed(binary.BigEndian.Uint64(todo.Key[:]))
			result := t.CallWithOptions(w.f, w.options, []interp.Value{item})
			if result == nil {
				interp.Raise("the function returned no value")
			}
			a.Value = codec.PackResult(result)
		})
	})
	if a.Failure == "" && w.Checkpoint != "" {
		if err := (&store{w.Checkpoint}).save(a, time.Since(started)); err != nil {
			a.Fatal = fmt.Sprintf("a result could not be stored: %v", err)
		}
	}
	return a
}

func (w *worker) unpackFunction(t *interp.Thread) {
	w.codec = travel.NewCodec(t)
	parts := interp.Items(t, w.codec.Unpack(w.Function).(*interp.List))
	w.f, w.options, t.AssertionLevel = parts[0].(interp.Callable), parts[1].(*interp.Record), int(parts[2].(interp.Int))
}
