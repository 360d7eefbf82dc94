package sweep

import (
	"bytes"
	"cmp"
	"context"
	"fmt"
	"io"
	"os"
	"os/exec"
	"runtime"
	"strings"
	"sync"
	"sync/atomic"

	"github.com/fxamacker/cbor/v2"

	"github.com/burnside-kernel/burnside/algebra/work"
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/travel"
)

const (
	// BudgetVariable is the environment variable that sets a process's memory budget.
	BudgetVariable = "BURNSIDE_MEMORY"
	// leastWorkerBudget is the share of memory below which there are fewer workers instead.
	leastWorkerBudget = 48 << 20
)

// ownProgram returns a path that runs this very program, even if its file was replaced meanwhile.
func ownProgram() (string, error) {
	if runtime.GOOS == "linux" {
		return "/proc/self/exe", nil
	}
	return os.Executable()
}

func (s *sweep) runLocally() {
	ctx, cancel := context.WithCancel(s.thread.Context())
	var alive sync.WaitGroup
	defer alive.Wait()
	defer cancel()

	s.thread.Reserve("a worker process", leastWorkerBudget)
	todo, memory := s.openTasks(), work.Available(ctx)
	workers := cmp.Or(s.Workers, max(1, work.Workers()/max(1, s.Cores)))
	workers = min(workers, len(todo), int(max(1, memory/leastWorkerBudget)))
	environment := append(os.Environ(),
		fmt.Sprintf("GOMAXPROCS=%d", min(work.Workers(), cmp.Or(s.Cores, max(1, work.Workers()/workers)))),
		fmt.Sprintf("%s=%d", BudgetVariable, max(leastWorkerBudget, memory/int64(workers))))

	answers := make(chan *answer, workers)
	var next atomic.Int64
	for range workers {
		p := &process{briefing: s.briefing(), environment: environment}
		alive.Go(func() {
			defer p.stop()
			for i := int(next.Add(1)) - 1; i < len(todo); i = int(next.Add(1)) - 1 {
				select {
				case answers <- p.answer(ctx, todo[i]):
				case <-ctx.Done():
					return
				}
			}
		})
	}
	for len(s.open) > 0 {
		s.report(min(workers, len(s.open)), "")
		select {
		case a := <-answers:
			interp.Check(ctx.Err())
			s.accept(a)
		case <-ctx.Done():
			interp.Check(ctx.Err())
		}
	}
}

// A process is one local worker, started when it is needed and again if it ends.
type process struct {
	briefing    briefing
	environment []string

	command    *exec.Cmd
	input      io.Closer
	tasks      *cbor.Encoder
	answers    *cbor.Decoder
	complaints bytes.Buffer
}

func (p *process) answer(ctx context.Context, todo task) *answer {
	ending := ""
	for range attempts {
		if p.command == nil {
			if err := p.start(ctx); err != nil {
				return &answer{Fatal: "cannot start a worker: " + err.Error()}
			}
		}
		var a answer
		if p.tasks.Encode(todo) == nil && p.answers.Decode(&a) == nil {
			return &a
		}
		ending = p.stop()
	}
	return lost(todo.Key, ending)
}

func (p *process) start(ctx context.Context) error {
	program, err := ownProgram()
	if err != nil {
		return err
	}
	command := exec.CommandContext(ctx, program, workerArgument)
	p.complaints.Reset()
	command.Args[0], command.Env, command.Stderr = os.Args[0], p.environment, &p.complaints
	input, err := command.StdinPipe()
	if err != nil {
		return err
	}
	output, err := command.StdoutPipe()
	if err != nil {
		return err
	}
	if err := command.Start(); err != nil {
		return err
	}
	p.command, p.input = command, input
	p.tasks, p.answers = travel.Encoding.NewEncoder(input), travel.Decoding.NewDecoder(output)
	// If the worker has ended already, sending its task fails too.
	_ = p.tasks.Encode(p.briefing)
	return nil
}

// stop ends the worker, if there is one, and says how it ended.
func (p *process) stop() string {
	if p.command == nil {
		return ""
	}
	_ = p.input.Close()
	err := p.command.Wait()
	p.command = nil
	if complaint, _, _ := strings.Cut(p.complaints.String(), "\n"); complaint != "" || err == nil {
		return complaint
	}
	return err.Error()
}
