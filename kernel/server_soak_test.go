package kernel

import (
	"fmt"
	"math/rand/v2"
	"os"
	"runtime"
	"testing"
	"time"
)

// TestLongSoak runs cells on a real workspace with random interrupts and
// reconnections. It is meant for the race detector too.
func TestLongSoak(t *testing.T) {
	cells := 400
	if os.Getenv("BURNSIDE_LONG") == "1" {
		cells = 10000
	}
	workspace, err := NewWorkspace()
	if err != nil {
		t.Fatal(err)
	}
	s := startServer(t, workspace)
	soak := &soak{server: s, frontend: s.connect("soak"), random: rand.New(rand.NewPCG(1, 2))}
	defer func() { soak.disconnect() }()
	soak.reply(soak.shell, soak.submit("total := 0;;"))
	var heapBefore uint64
	var goroutinesBefore int
	for i := range cells {
		if i == cells/4 { // caches and the history have filled
			heapBefore, goroutinesBefore = settledUsage()
		}
		soak.step(i)
	}
	heap, goroutines := settledUsage()
	// The signatures that are remembered against replays take some 20 bytes each.
	if allowed := heapBefore + 256<<10 + 40*uint64(cells); heap > allowed {
		t.Errorf("the heap grew from %d to %d bytes", heapBefore, heap)
	}
	for deadline := time.Now().Add(10 * time.Second); goroutines > goroutinesBefore && time.Now().Before(deadline); {
		_, goroutines = settledUsage()
	}
	if goroutines > goroutinesBefore {
		t.Errorf("the goroutines grew from %d to %d", goroutinesBefore, goroutines)
	}
	t.Logf("heap %d -> %d bytes, goroutines %d -> %d", heapBefore, heap, goroutinesBefore, goroutines)
}

type soak struct {
	*frontend
	server *testServer
	random *rand.Rand
	total  int // what the variable of that name should hold
}

func (s *soak) step(i int) {
	switch kind := s.random.IntN(100); {
	case kind < 8:
		s.interruptEndlessCell(kind < 3)
	case kind < 12:
		s.reconnect()
		s.add(i)
	case kind < 20: // an interrupt that may come before, during or after the cell
		id := s.shell.Send("execute_request", object{"code": "Sum(List([1..300], k -> k^2))", "stop_on_error": false})
		s.interrupt()
		s.reply(s.shell, id)
		s.published(id)
	default:
		s.add(i)
	}
}

// add checks that no cell has been lost or run twice, and no variable forgotten.
func (s *soak) add(i int) {
	s.total += i
	id := s.submit(fmt.Sprintf("total := total + %d;; f := x -> [x, %d];; Print(f(total)[1]);", i, i))
	reply, messages := s.reply(s.shell, id), s.published(id)
	if reply["status"] != "ok" || len(messages) != 2 || messages[1].Content["text"] != fmt.Sprint(s.total) {
		s.t.Fatalf("cell %d: %v, %v; want %d", i, reply, messages, s.total)
	}
}

func (s *soak) interruptEndlessCell(reconnecting bool) {
	id := s.shell.Send("execute_request", object{"code": "while true do l := [1..10] * 2; od;", "stop_on_error": s.random.IntN(8) == 0})
	s.awaitPublished(id, "status")
	if reconnecting {
		s.reconnect()
	}
	time.Sleep(time.Duration(s.random.IntN(1000)) * time.Microsecond)
	s.interrupt()
	if reply := s.reply(s.shell, id); reply["status"] != "error" {
		s.t.Fatalf("an interrupted cell replied %v", reply)
	}
}

func (s *soak) interrupt() {
	s.reply(s.control, s.control.Send("interrupt_request", object{}))
}

func (s *soak) reconnect() {
	s.disconnect()
	s.frontend = s.server.connect("soak")
}

func settledUsage() (heap uint64, goroutines int) {
	time.Sleep(50 * time.Millisecond)
	runtime.GC()
	runtime.GC() // empties the pools
	var stats runtime.MemStats
	runtime.ReadMemStats(&stats)
	return stats.HeapAlloc, runtime.NumGoroutine()
}
