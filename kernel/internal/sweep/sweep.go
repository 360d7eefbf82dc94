// Package sweep applies a function to many items in other processes.
//
// [Map] packs the function and the items, takes what it can from the checkpoint
// (store.go), and hands the rest to local workers (local.go) or to Slurm
// (slurm*.go). worker.go is the other end of both.
package sweep

import (
	"cmp"
	"crypto/sha256"
	"encoding/binary"
	"encoding/hex"
	"fmt"
	"slices"
	"time"

	"github.com/burnside-kernel/burnside/algebra/work"
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/travel"
)

// Options say where a sweep runs and where it keeps its results.
type Options struct {
	// Checkpoint is a folder, or "" to keep nothing.
	Checkpoint string
	// Workers limits how many items are computed at once; 0 leaves it to the machine or to Slurm.
	Workers int
	// Cores is the number for each worker, or 0 for an even share here and 1 on a cluster.
	Cores int
	// Slurm is nil for local workers.
	Slurm *Slurm
	// Forward holds the options that the function sees.
	Forward *interp.Record
}

// attempts is how often an item is started before the loss of its worker counts as its failure.
const attempts = 3

// A key names the result of one function on one item.
type key travel.Digest

func (k key) String() string { return hex.EncodeToString(k[:]) }

// A task is one item, as a worker gets it.
type task struct {
	Key  key
	Item []byte
}

// An answer is what came of a task. It is also the body of a result file.
type answer struct {
	Key     key               `cbor:"key"`
	Value   []byte            `cbor:"value,omitempty"`
	Printed string            `cbor:"printed,omitempty"`
	Files   map[string][]byte `cbor:"files,omitempty"`
	// Failure is the message of an error in the function, with its Traceback.
	Failure   string   `cbor:"failure,omitempty"`
	Traceback []string `cbor:"traceback,omitempty"`
	// Fatal is why the sweep cannot go on, such as a full disk.
	Fatal string `cbor:"fatal,omitempty"`
}

type sweep struct {
	Options
	thread   *interp.Thread
	codec    *travel.Codec
	store    *store // nil without a checkpoint
	function travel.Packet
	items    []interp.Value
	results  []interp.Value
	// open holds the index of each item that has neither a result nor a failure yet.
	open     map[key]int
	tasks    []task // by index
	failures map[int]*answer
	unshown  map[int]string // what items printed, until those before them are through
	shown    int
	done     int
	progress *work.Task
}

// Map returns f(item) for each item, with nil for a hole. If some items fail
// it returns the other results, and the error of the first.
func Map(t *interp.Thread, items []interp.Value, f interp.Callable, options Options) ([]interp.Value, *interp.Error) {
	s := &sweep{
		Options: options, thread: t, codec: travel.NewCodec(t), items: items, results: interp.MakeItems(t, len(items)),
		open: map[key]int{}, failures: map[int]*answer{}, unshown: map[int]string{},
	}
	s.pack(f)
	if s.Checkpoint != "" {
		s.store = interp.Must(openStore(s.Checkpoint))
		s.resume()
	}
	s.progress = work.Start(t.Context(), "ParList", int64(len(s.open)))
	defer s.progress.Finish()
	switch {
	case len(s.open) == 0:
	case s.Slurm != nil:
		s.runOnSlurm()
	default:
		s.runLocally()
	}
	return s.results, s.firstFailure()
}

func (s *sweep) pack(f interp.Callable) {
	t := s.thread
	s.function = s.codec.Pack("the function", interp.ListOf(f, s.Forward, interp.Int(t.AssertionLevel)))
	refuseSharedState(s.function.Functions)
	// Keys seed Random. Stored results must be found again, and other sweeps should differ.
	var salt uint64
	if s.Checkpoint == "" {
		salt = t.Rand.Uint64()
	}
	const taskBytes = 300
	t.Reserve("a sweep of this many items", taskBytes*float64(len(s.items)))
	s.tasks = make([]task, len(s.items))
	repeats := map[travel.Digest]uint64{}
	for i, item := range s.items {
		if t.Poll(); item == nil {
			continue
		}
		packet := s.codec.Pack(fmt.Sprintf("item %d", i+1), item)
		refuseSharedState(packet.Functions)
		identity := binary.BigEndian.AppendUint64(slices.Concat(s.function.Digest[:], packet.Digest[:]), salt+repeats[packet.Digest])
		repeats[packet.Digest]++
		s.tasks[i] = task{sha256.Sum256(identity), packet.Bytes}
		s.open[s.tasks[i].Key] = i
	}
}

// openTasks returns the tasks that are still open, in the order of the items.
func (s *sweep) openTasks() []task {
	return slices.DeleteFunc(slices.Clone(s.tasks), func(t task) bool { return !s.isOpen(t.Key) })
}

func (s *sweep) isOpen(k key) bool {
	_, open := s.open[k]
	return open
}

// resume takes the results that the checkpoint has. One that does not unpack is computed again.
func (s *sweep) resume() {
	for _, task := range s.openTasks() {
		s.thread.Poll()
		if stored := interp.Must(s.store.load(task.Key)); stored != nil {
			stored.Printed = ""
			if failure := s.thread.Try(func() { s.accept(stored) }); failure != nil {
				s.thread.Poll()
			}
		}
	}
}

// accept closes the item of an answer, unless it is closed already.
func (s *sweep) accept(a *answer) {
	i, open := s.open[a.Key]
	switch {
	case a.Fatal != "" && s.store != nil:
		interp.Raise("ParList: %s; the results that were stored are intact, and the same call resumes from them", a.Fatal)
	case a.Fatal != "":
		interp.Raise("ParList: %s", a.Fatal)
	case !open:
		return
	case a.Failure != "":
		s.failures[i] = a
	default:
		s.results[i] = s.codec.Unpack(a.Value)
		s.done++
	}
	delete(s.open, a.Key)
	if s.progress != nil {
		s.progress.Add(1)
	}
	if a.Printed != "" {
		s.unshown[i] = a.Printed
	}
	for ; s.shown < len(s.tasks) && !s.isOpen(s.tasks[s.shown].Key); s.shown++ {
		if printed := s.unshown[s.shown]; printed != "" {
			delete(s.unshown, s.shown)
			interp.Must(s.thread.Host.Write([]byte(printed)))
		}
	}
}

func (s *sweep) report(running int, remark string) {
	s.progress.SetLabel(fmt.Sprintf("ParList: %d done, %d running, %d failed%s", s.done, running, len(s.failures), remark))
}

// pause waits, unless the thread is interrupted first.
func (s *sweep) pause(d time.Duration) {
	select {
	case <-time.After(d):
	case <-s.thread.Context().Done():
		interp.Check(s.thread.Context().Err())
	}
}

func (s *sweep) firstFailure() *interp.Error {
	var failed []int
	for i := range s.failures {
		failed = append(failed, i)
	}
	if slices.Sort(failed); len(failed) == 0 {
		return nil
	}
	first, others := s.failures[failed[0]], ""
	if len(failed) > 1 {
		others = fmt.Sprintf("; the items %s failed too", interp.Brief(s.thread, interp.Positions(failed[1:])))
	}
	return &interp.Error{
		Cause:  fmt.Errorf("ParList: item %d (%s) failed: %s%s", failed[0]+1, interp.Brief(s.thread, s.items[failed[0]]), first.Failure, others),
		Remote: first.Traceback,
	}
}

// lost returns the failure of an item whose workers kept ending, for the last time as given.
func lost(k key, how string) *answer {
	return &answer{Key: k, Failure: fmt.Sprintf("its worker ended before it did, %d times (%s)", attempts, cmp.Or(how, "for no known reason"))}
}
