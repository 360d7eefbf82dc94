package kernel

import (
	"context"
	"encoding/json"
	"fmt"
	"io"
	"log"
	"os"
	"os/signal"
	"sync"
	"syscall"
	"time"

	"github.com/burnside-kernel/burnside/display"
	"github.com/burnside-kernel/burnside/kernel/internal/sweep"
	"github.com/burnside-kernel/burnside/kernel/internal/wire"
)

// shutdownPatience is how long a shutdown waits for the running cell to notice.
const shutdownPatience = 2 * time.Second

// An executor is what the server needs of a Workspace. Calls are never concurrent.
type executor interface {
	Execute(ctx context.Context, cell Cell, out Output) error
	Evaluate(ctx context.Context, expression string) (display.Bundle, error)
	Complete(code string, cursor int) (matches []string, start, end int)
	Inspect(code string, cursor int) (display.Bundle, bool)
	IsComplete(code string) (status, indent string)
	Close()
}

// Serve runs a Jupyter kernel on the channels that a connection file names, until a
// frontend shuts it down, ctx ends, or the Jupyter process that started it dies.
// SIGINT interrupts the running cell. Dropped messages are logged to logTo.
func Serve(ctx context.Context, connectionFile string, logTo io.Writer) error {
	ctx, stop := signal.NotifyContext(ctx, syscall.SIGTERM)
	defer stop()
	interrupts := make(chan os.Signal, 1)
	signal.Notify(interrupts, os.Interrupt)
	defer signal.Stop(interrupts)

	connection, err := wire.ReadConnection(connectionFile)
	if err != nil {
		return err
	}
	// Bind before all else: a frontend that finds the ports shut retries only after 100 ms.
	logger := log.New(logTo, "burnside: ", 0)
	sockets, err := wire.Listen(connection, func(err error) { logger.Print(err) })
	if err != nil {
		return err
	}
	defer sockets.Close()
	workspace, err := NewWorkspace()
	if err != nil {
		return err
	}
	go func() {
		if waitForParent(ctx, os.Getenv("JPY_PARENT_PID")) {
			stop()
		}
	}()
	newServer(sockets, workspace).run(ctx, interrupts)
	return nil
}

// A server dispatches requests. Those of the shell channel take turns on the
// executor; those of the control channel are answered at once.
type server struct {
	sockets  *wire.Sockets
	executor executor
	shutDown func()

	// Only the shell's goroutine uses these.
	executionCount int
	history        cellHistory
	backlog        []*wire.Request // queued behind a failed cell

	mu         sync.Mutex
	cancelCell context.CancelFunc // nil between cells
}

func newServer(sockets *wire.Sockets, e executor) *server {
	return &server{sockets: sockets, executor: e}
}

func (s *server) run(outer context.Context, interrupts <-chan os.Signal) {
	// Unlike an interrupt, the kernel's end leaves a cell's cluster jobs running for the next kernel.
	ctx, leave := context.WithCancelCause(context.WithoutCancel(outer))
	s.shutDown = func() { leave(sweep.ErrLeaving) }
	defer s.shutDown()
	defer context.AfterFunc(outer, s.shutDown)()
	s.publishStatus(nil, "starting")
	shellDone := make(chan struct{})
	go func() {
		defer close(shellDone)
		defer s.executor.Close()
		s.serveShell(ctx)
	}()
	for ctx.Err() == nil {
		select {
		case request := <-s.sockets.Control.Requests():
			s.answer(s.sockets.Control, request, s.controlReply)
		case <-interrupts:
			s.interrupt()
		case <-ctx.Done():
		}
	}
	select {
	case <-shellDone:
	case <-time.After(shutdownPatience):
	}
}

func (s *server) serveShell(ctx context.Context) {
	for ctx.Err() == nil {
		select {
		case request := <-s.sockets.Shell.Requests():
			if request.Type == "execute_request" {
				s.serveExecute(ctx, request)
			} else {
				s.answer(s.sockets.Shell, request, s.shellReply)
			}
			s.abortBacklog()
		case <-ctx.Done():
		}
	}
}

// An object is the content of a message.
type object = map[string]any

// A replier returns the content of the reply to a request. Its status is ok unless it has one.
type replier func(*wire.Request) (object, error)

// answer frames a request's work with the busy and idle statuses and sends its reply.
func (s *server) answer(channel *wire.Router, request *wire.Request, reply replier) {
	s.publishStatus(request, "busy")
	defer s.publishStatus(request, "idle")
	content, err := surviving(reply, request)
	if err != nil {
		content = failureReply(err)
	}
	replyType, expected := replyTypeOf(request.Type)
	if !expected {
		return
	}
	if content["status"] == nil {
		content["status"] = "ok"
	}
	channel.Reply(request, replyType, content)
}

// surviving turns a panic into an error, since a dead kernel loses the user's variables.
func surviving[A, R any](f func(A) (R, error), argument A) (result R, err error) {
	defer func() {
		if r := recover(); r != nil {
			err = &CellError{Name: "InternalError", Message: fmt.Sprint(r)}
		}
	}()
	return f(argument)
}

func (s *server) publishStatus(request *wire.Request, state string) {
	s.sockets.IOPub.Publish(request, "status", object{"execution_state": state})
}

// interrupt cancels the running cell, if there is one.
func (s *server) interrupt() {
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.cancelCell != nil {
		s.cancelCell()
	}
}

func (s *server) setCancelCell(cancel context.CancelFunc) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.cancelCell = cancel
}

func decodeContent(request *wire.Request, content any) error {
	if err := json.Unmarshal(request.Content, content); err != nil {
		return &CellError{Name: "BadRequest", Message: fmt.Sprintf("the content of this %s is malformed: %v", request.Type, err)}
	}
	return nil
}
