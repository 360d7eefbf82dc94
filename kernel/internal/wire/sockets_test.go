package wire_test

import (
	"bytes"
	"encoding/binary"
	"errors"
	"io"
	"net"
	"os"
	"runtime"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/go-zeromq/zmq4"

	"github.com/burnside-kernel/burnside/kernel/internal/wire"
	"github.com/burnside-kernel/burnside/kernel/internal/wire/wiretest"
)

type object = map[string]any

// A fixture is a kernel's sockets with nothing behind them.
type fixture struct {
	*wire.Sockets
	t          *testing.T
	connection wire.Connection
	reports    chan error
	closed     bool
}

func listen(t *testing.T, c wire.Connection) *fixture {
	f := &fixture{t: t, connection: c, reports: make(chan error, 100)}
	var err error
	if f.Sockets, err = wire.Listen(c, func(err error) { f.reports <- err }); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() {
		if !f.closed {
			f.Close()
		}
	})
	return f
}

func listenTCP(t *testing.T) *fixture { return listen(t, wiretest.NewConnection(t, "tcp")) }

func (f *fixture) dial(port int, kind zmq4.SocketType, identity string) *wiretest.Socket {
	s := wiretest.Dial(f.t, f.connection, port, kind, identity)
	f.t.Cleanup(func() { _ = s.Close() })
	return s
}

func (f *fixture) shell(identity string) *wiretest.Socket {
	return f.dial(f.connection.ShellPort, zmq4.Dealer, identity)
}

func (f *fixture) subscribe(topic string) *wiretest.Socket {
	s := wiretest.Subscribe(f.t, f.connection, topic)
	f.t.Cleanup(func() { _ = s.Close() })
	return s
}

func await[T any](t *testing.T, c <-chan T) T {
	t.Helper()
	select {
	case value := <-c:
		return value
	case <-time.After(time.Minute):
		t.Fatal("nothing came")
		panic("unreachable")
	}
}

func (f *fixture) expectReport(words string) {
	f.t.Helper()
	if err := await(f.t, f.reports); !strings.Contains(err.Error(), words) {
		f.t.Fatalf("reported %q, want %q", err, words)
	}
}

// roundTrip checks that the next request to arrive is a new one from s, and that s gets the reply.
func (f *fixture) roundTrip(s *wiretest.Socket) {
	f.t.Helper()
	id := s.Send("fresh_request", object{"n": 1})
	request := await(f.t, f.Shell.Requests())
	if request.Type != "fresh_request" || string(request.Content) != `{"n":1}` {
		f.t.Fatalf("received %s %s", request.Type, request.Content)
	}
	f.Shell.Reply(request, "fresh_reply", object{"n": 2})
	if m := s.Receive(); m.Type != "fresh_reply" || m.ParentID != id || m.Content["n"] != 2.0 {
		f.t.Fatalf("reply %+v", m)
	}
}

func expectHangUp(t *testing.T, conn net.Conn) {
	t.Helper()
	if _, err := io.Copy(io.Discard, conn); errors.Is(err, os.ErrDeadlineExceeded) {
		t.Fatal("the connection stayed open")
	}
}

func longFrameHeader(flags byte, length uint64) []byte {
	return binary.BigEndian.AppendUint64([]byte{flags | 2}, length)
}

func greeting() []byte {
	g := make([]byte, 64)
	g[0], g[9], g[10] = 0xff, 0x7f, 3
	copy(g[12:], "NULL")
	return g
}

func TestFiveChannels(t *testing.T) {
	for _, transport := range []string{"tcp", "ipc"} {
		f := listen(t, wiretest.NewConnection(t, transport))
		f.roundTrip(f.shell(""))
		f.dial(f.connection.StdinPort, zmq4.Dealer, "").Send("input_reply", object{})
		f.dial(f.connection.ControlPort, zmq4.Dealer, "").Send("interrupt_request", object{})
		if request := await(t, f.Control.Requests()); request.Type != "interrupt_request" {
			t.Errorf("%s: control received %s", transport, request.Type)
		}
		heart, ping := f.dial(f.connection.HeartbeatPort, zmq4.Req, ""), [][]byte{{}, []byte("ping")}
		heart.SendFrames(ping)
		if echo := heart.ReceiveFrames(); !slices.EqualFunc(echo, ping, bytes.Equal) {
			t.Errorf("%s: the heartbeat answered %q", transport, echo)
		}
		sub := f.subscribe("")
		f.IOPub.Publish(nil, "status", object{})
		if m := sub.Receive(); m.Type != "status" {
			t.Errorf("%s: published %+v", transport, m)
		}
	}
}

func TestBadlySignedAndReplayedMessagesAreDropped(t *testing.T) {
	f := listenTCP(t)
	s := f.shell("")
	_, frames := s.Frames("old_request", object{}, object{})
	s.SendFrames(frames)
	await(t, f.Shell.Requests())

	s.SendFrames(frames)
	f.expectReport("replay")
	f.dial(f.connection.ControlPort, zmq4.Dealer, "").SendFrames(frames)
	f.expectReport("replay")
	s.SendFrames(wiretest.Sign("another key", frames[2:]...))
	f.expectReport("signature")
	s.SendFrames(wiretest.Sign("", frames[2:]...))
	f.expectReport("signature")
	s.SendFrames(append(frames[:5:5], []byte(`{"altered":1}`)))
	f.expectReport("signature")
	s.SendFrames(frames[:4])
	f.expectReport("not a Jupyter message")
	f.roundTrip(s)
}

func TestEmptyKeyTurnsSigningOff(t *testing.T) {
	c := wiretest.NewConnection(t, "ipc")
	c.Key = ""
	f := listen(t, c)
	s := f.shell("")
	f.roundTrip(s)
	f.roundTrip(s)
}

func TestOversizedMessagesAreRefusedUnread(t *testing.T) {
	f := listenTCP(t)
	for _, data := range [][]byte{
		longFrameHeader(0, 1<<40),
		longFrameHeader(0, 1<<64-1),
		bytes.Repeat([]byte{1, 0}, 2000), // endless empty frames
	} {
		s := f.shell("")
		if _, err := s.Write(data); err != nil {
			t.Fatal(err)
		}
		f.expectReport("too large")
		expectHangUp(t, s)
	}
	f.roundTrip(f.shell(""))
}

func TestClaimedLengthIsNotAllocated(t *testing.T) {
	f := listenTCP(t)
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	s := f.shell("")
	if _, err := s.Write(append(longFrameHeader(0, 100<<20), "only this"...)); err != nil {
		t.Fatal(err)
	}
	if err := s.Conn.(*net.TCPConn).CloseWrite(); err != nil {
		t.Fatal(err)
	}
	expectHangUp(t, s)
	runtime.ReadMemStats(&after)
	if allocated := after.TotalAlloc - before.TotalAlloc; allocated > 10<<20 {
		t.Errorf("allocated %d bytes for a frame that never came", allocated)
	}
}

func TestMalformedHandshakesAreSurvived(t *testing.T) {
	f := listenTCP(t)
	for _, data := range []string{
		strings.Repeat("GET / HTTP/1.1\r\n", 8),
		string(greeting()) + string(longFrameHeader(4, 1<<40)),
		string(greeting()) + "\x04\x08\x05READY\x01a", // cut short in a property
		string(greeting()) + "\x04\x06\x05READY",      // no socket type
	} {
		conn := wiretest.DialRaw(t, f.connection, f.connection.ShellPort)
		if _, err := io.WriteString(conn, data); err != nil {
			t.Fatal(err)
		}
		expectHangUp(t, conn)
		_ = conn.Close()
	}
	f.roundTrip(f.shell(""))
}

func TestSilentConnectionsBlockNobody(t *testing.T) {
	f := listenTCP(t)
	var last net.Conn
	for range 100 {
		last = wiretest.DialRaw(t, f.connection, f.connection.ShellPort)
		defer last.Close()
	}
	f.roundTrip(f.shell(""))
	_ = last.SetReadDeadline(time.Now().Add(20 * time.Millisecond))
	if _, err := io.Copy(io.Discard, last); !errors.Is(err, os.ErrDeadlineExceeded) {
		t.Errorf("the client was served only once the silent connection had ended: %v", err)
	}
}

func TestStalledSubscriberIsCutOffAndHoldsUpNobody(t *testing.T) {
	f := listen(t, wiretest.NewConnection(t, "ipc"))
	stalled, reading := f.subscribe(""), f.subscribe("")
	text := strings.Repeat("x", 4<<20)
	for range 36 {
		f.IOPub.Publish(nil, "stream", text)
		if frames := reading.ReceiveFrames(); len(frames[len(frames)-1]) != len(text)+2 {
			t.Fatal("a message was damaged")
		}
	}
	f.expectReport("unread")
	expectHangUp(t, stalled)
}

func TestBurstIsDeliveredInOrderDespiteClose(t *testing.T) {
	f := listenTCP(t)
	sub := f.subscribe("")
	const count = 3000
	for i := range count {
		f.IOPub.Publish(nil, "stream", object{"i": i})
	}
	f.closed = true
	go f.Close()
	for i := range count {
		if m := sub.Receive(); m.Content["i"] != float64(i) {
			t.Fatalf("message %d is %v", i, m.Content)
		}
	}
	expectHangUp(t, sub)
}

func TestSubscriptionsAreWelcomedAndFiltered(t *testing.T) {
	f := listenTCP(t)
	sub := f.subscribe("other")
	f.IOPub.Publish(nil, "unwanted", object{})
	sub.SendFrames([][]byte{[]byte("\x01kernel.")})
	if m := sub.Receive(); m.Type != "iopub_welcome" || m.Content["subscription"] != "kernel." {
		t.Fatalf("received %+v", m)
	}
	f.IOPub.Publish(nil, "wanted", object{})
	if m := sub.Receive(); m.Type != "wanted" {
		t.Fatalf("received %+v", m)
	}
}

func TestReplyFollowsAFrontendThatReconnects(t *testing.T) {
	for _, replyFirst := range []bool{true, false} {
		f := listenTCP(t)
		first := f.shell("session")
		id := first.Send("slow_request", object{})
		request := await(t, f.Shell.Requests())
		if err := first.Conn.(*net.TCPConn).CloseWrite(); err != nil {
			t.Fatal(err)
		}
		expectHangUp(t, first)
		if replyFirst {
			f.Shell.Reply(request, "slow_reply", object{})
		}
		f.roundTrip(f.shell("another session"))
		second := f.shell("session")
		if !replyFirst {
			f.roundTrip(second)
			f.Shell.Reply(request, "slow_reply", object{})
		}
		if m := second.Receive(); m.ParentID != id {
			t.Errorf("received %+v", m)
		}
	}
}

func TestFrontendsWithOneIdentityGetTheirOwnReplies(t *testing.T) {
	f := listenTCP(t)
	a, b := f.shell("same"), f.shell("same")
	for _, s := range []*wiretest.Socket{a, b, a, b} {
		f.roundTrip(s)
	}
}

func TestPingIsAnsweredWithItsContext(t *testing.T) {
	f := listenTCP(t)
	s := f.shell("")
	if err := s.ZMTP.SendCmd(zmq4.CmdPing, []byte("\x00\x00context")); err != nil {
		t.Fatal(err)
	}
	if pong, err := s.ZMTP.RecvCmd(); err != nil || pong.Name != zmq4.CmdPong || string(pong.Body) != "context" {
		t.Fatalf("answered %+v, %v", pong, err)
	}
	f.roundTrip(s)
}

func TestIPCReplacesOnlyAStaleSocket(t *testing.T) {
	c := wiretest.NewConnection(t, "ipc")
	stale, err := net.Listen(c.Address(c.ShellPort))
	if err != nil {
		t.Fatal(err)
	}
	if _, err := wire.Listen(c, func(error) {}); err == nil || !strings.Contains(err.Error(), "shell channel") {
		t.Fatalf("listening on a socket in use: %v", err)
	}
	stale.(*net.UnixListener).SetUnlinkOnClose(false)
	_ = stale.Close()
	f := listen(t, c)
	f.roundTrip(f.shell(""))
}
