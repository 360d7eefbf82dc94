package kernel

import (
	"context"
	"encoding/json"
	"fmt"
	"os"
	"strings"
	"testing"
	"time"

	"github.com/go-zeromq/zmq4"

	"github.com/burnside-kernel/burnside/display"
	"github.com/burnside-kernel/burnside/kernel/internal/wire"
	"github.com/burnside-kernel/burnside/kernel/internal/wire/wiretest"
)

// A scriptedExecutor runs cells of commands such as "print a; wait; result b".
type scriptedExecutor struct {
	release chan struct{} // ends a wait
}

func (e scriptedExecutor) Execute(ctx context.Context, cell Cell, out Output) error {
	for command := range strings.SplitSeq(cell.Code, "; ") {
		switch verb, text, _ := strings.Cut(command, " "); verb {
		case "print":
			out.Stream("stdout", text)
		case "warn":
			out.Stream("stderr", text)
		case "count":
			for i := range 100000 {
				out.Stream("stdout", fmt.Sprintln(i))
			}
		case "show":
			out.Display(display.Bundle{"text/plain": text, "image/png": []byte(text)})
		case "result":
			out.Result(display.Bundle{"text/plain": text})
		case "work":
			out.Progress(&Progress{Label: "working", Done: 1, Total: 2})
		case "rest":
			out.Progress(nil)
		case "fail":
			return &CellError{Name: "Error", Message: text, Traceback: []string{text}}
		case "panic":
			panic(text)
		case "quit":
			return ErrQuit
		case "wait":
			select {
			case <-e.release:
			case <-ctx.Done():
				return &CellError{Name: "Interrupted", Message: context.Cause(ctx).Error()}
			}
		}
	}
	return nil
}

func (scriptedExecutor) Evaluate(_ context.Context, expression string) (display.Bundle, error) {
	if expression == "" {
		return nil, &CellError{Name: "Error", Message: "empty"}
	}
	return display.Bundle{"text/plain": expression}, nil
}

// Complete offers the word before the cursor.
func (scriptedExecutor) Complete(code string, cursor int) ([]string, int, int) {
	start := strings.LastIndexByte(code[:cursor], ' ') + 1
	return strings.Fields(code[start:cursor]), start, cursor
}

func (scriptedExecutor) Inspect(code string, cursor int) (display.Bundle, bool) {
	if cursor == 0 {
		return nil, false
	}
	return display.Bundle{"text/plain": code[:cursor]}, true
}

func (scriptedExecutor) IsComplete(code string) (string, string) { return code, "  " }
func (scriptedExecutor) Close()                                  {}

// A testServer is a running server on ipc sockets.
type testServer struct {
	t          *testing.T
	connection wire.Connection
	signals    chan os.Signal
	stopped    chan struct{}
}

func startServer(t *testing.T, e executor) *testServer {
	s := &testServer{t, wiretest.NewConnection(t, "ipc"), make(chan os.Signal), make(chan struct{})}
	sockets, err := wire.Listen(s.connection, func(err error) { t.Error(err) })
	if err != nil {
		t.Fatal(err)
	}
	go func() {
		defer close(s.stopped)
		defer sockets.Close()
		newServer(sockets, e).run(t.Context(), s.signals)
	}()
	t.Cleanup(s.awaitStop)
	return s
}

func (s *testServer) awaitStop() {
	select {
	case <-s.stopped:
	case <-time.After(time.Minute):
		s.t.Error("the server did not stop")
	}
}

// A frontend is one client of a testServer.
type frontend struct {
	t                     *testing.T
	shell, control, iopub *wiretest.Socket
}

// connect returns a frontend whose connections end with the server.
func (s *testServer) connect(identity string) *frontend {
	c := s.connection
	return &frontend{
		t:       s.t,
		shell:   wiretest.Dial(s.t, c, c.ShellPort, zmq4.Dealer, identity),
		control: wiretest.Dial(s.t, c, c.ControlPort, zmq4.Dealer, identity),
		iopub:   wiretest.Subscribe(s.t, c, ""),
	}
}

func (f *frontend) disconnect() {
	for _, socket := range []*wiretest.Socket{f.shell, f.control, f.iopub} {
		_ = socket.Close()
	}
}

func (f *frontend) submit(code string) string {
	return f.shell.Send("execute_request", object{"code": code})
}

// reply returns the content of the next reply, which must answer the given request.
func (f *frontend) reply(socket *wiretest.Socket, id string) object {
	f.t.Helper()
	m := socket.Receive()
	if m.ParentID != id || !strings.HasSuffix(m.Type, "_reply") {
		f.t.Fatalf("received %+v, not the reply to %s", m, id)
	}
	return m.Content
}

func (f *frontend) ask(msgType string, content any) object {
	f.t.Helper()
	return f.reply(f.shell, f.shell.Send(msgType, content))
}

// awaitPublished skips to the next message of a type that a request caused.
func (f *frontend) awaitPublished(id, msgType string) object {
	f.t.Helper()
	for {
		if m := f.iopub.Receive(); m.ParentID == id && m.Type == msgType {
			return m.Content
		}
	}
}

// published returns the messages between a request's busy and idle statuses.
func (f *frontend) published(id string) []wiretest.Message {
	f.t.Helper()
	if state := f.awaitPublished(id, "status")["execution_state"]; state != "busy" {
		f.t.Fatalf("the first status is %v", state)
	}
	var messages []wiretest.Message
	for {
		switch m := f.iopub.Receive(); {
		case m.ParentID != id:
		case m.Content["execution_state"] == "idle":
			return messages
		default:
			messages = append(messages, m)
		}
	}
}

func messageTypes(messages []wiretest.Message) string {
	var types []string
	for _, m := range messages {
		types = append(types, m.Type)
	}
	return strings.Join(types, " ")
}

func expectJSON(t *testing.T, got any, want string) {
	t.Helper()
	if data, err := json.Marshal(got); err != nil || string(data) != want {
		t.Errorf("got  %s\nwant %s", data, want)
	}
}
