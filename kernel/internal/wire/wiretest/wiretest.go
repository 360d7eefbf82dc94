// Package wiretest is a Jupyter frontend for tests. It signs and frames messages
// by its own code, so that it checks package wire and does not just mirror it.
package wiretest

import (
	"crypto/hmac"
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"net"
	"os"
	"path/filepath"
	"slices"
	"testing"
	"time"

	"github.com/go-zeromq/zmq4"
	"github.com/go-zeromq/zmq4/security/null"
	"github.com/google/uuid"

	"github.com/burnside-kernel/burnside/kernel/internal/wire"
)

// patience is how long a test waits for what should come at once.
const patience = 60 * time.Second

// NewConnection returns free loopback ports or ipc paths, and a key.
func NewConnection(t testing.TB, transport string) wire.Connection {
	t.Helper()
	c := wire.Connection{Transport: transport, IP: "127.0.0.1", Key: uuid.NewString(), SignatureScheme: "hmac-sha256"}
	if transport == "ipc" {
		dir, err := os.MkdirTemp("", "ipc") //nolint:usetesting // t.TempDir is too long for a socket's name
		if err != nil {
			t.Fatal(err)
		}
		t.Cleanup(func() { _ = os.RemoveAll(dir) })
		c.IP = filepath.Join(dir, "k")
	}
	for i, port := range []*int{&c.ShellPort, &c.ControlPort, &c.StdinPort, &c.IOPubPort, &c.HeartbeatPort} {
		*port = i + 1
		if transport == "tcp" {
			l, err := net.Listen("tcp", "127.0.0.1:0")
			if err != nil {
				t.Fatal(err)
			}
			defer l.Close()
			*port = l.Addr().(*net.TCPAddr).Port
		}
	}
	return c
}

// A Socket is a frontend's end of one channel.
type Socket struct {
	net.Conn
	ZMTP *zmq4.Conn
	t    testing.TB
	key  string
}

// DialRaw connects to a channel and says nothing. The caller closes the connection.
func DialRaw(t testing.TB, c wire.Connection, port int) net.Conn {
	t.Helper()
	for deadline := time.Now().Add(patience); ; time.Sleep(time.Millisecond) {
		conn, err := net.Dial(c.Address(port))
		if err == nil {
			_ = conn.SetDeadline(deadline)
			return conn
		}
		if time.Now().After(deadline) {
			t.Fatal(err)
		}
	}
}

// Dial connects to a channel as a socket of the given type. The caller closes it.
func Dial(t testing.TB, c wire.Connection, port int, kind zmq4.SocketType, identity string) *Socket {
	t.Helper()
	conn := DialRaw(t, c, port)
	zmtp, err := zmq4.Open(conn, null.Security(), kind, zmq4.SocketIdentity(identity), false, nil)
	if err != nil {
		t.Fatal(err)
	}
	return &Socket{Conn: conn, ZMTP: zmtp, t: t, key: c.Key}
}

// Subscribe connects to the IOPub channel and waits to be welcomed.
func Subscribe(t testing.TB, c wire.Connection, topic string) *Socket {
	t.Helper()
	s := Dial(t, c, c.IOPubPort, zmq4.Sub, "")
	s.SendFrames([][]byte{[]byte("\x01" + topic)})
	if m := s.Receive(); m.Type != "iopub_welcome" || m.Content["subscription"] != topic || m.ParentID != "" {
		t.Fatalf("the first message is %+v, not a welcome to %q", m, topic)
	}
	return s
}

// Sign returns the frames of a message, given its header, parent, metadata and content.
func Sign(key string, parts ...[]byte) [][]byte {
	var signature []byte
	if key != "" {
		mac := hmac.New(sha256.New, []byte(key))
		mac.Write(slices.Concat(parts...))
		signature = hex.AppendEncode(nil, mac.Sum(nil))
	}
	return append([][]byte{[]byte("<IDS|MSG>"), signature}, parts...)
}

// Frames returns the id and the frames of a request.
func (s *Socket) Frames(msgType string, metadata, content any) (string, [][]byte) {
	s.t.Helper()
	id := uuid.NewString()
	header := map[string]string{"msg_id": id, "msg_type": msgType, "session": "test", "username": "test", "version": "5.3"}
	var parts [][]byte
	for _, part := range []any{header, struct{}{}, metadata, content} {
		data, err := json.Marshal(part)
		if err != nil {
			s.t.Fatal(err)
		}
		parts = append(parts, data)
	}
	return id, Sign(s.key, parts...)
}

// Send sends a request and returns its id.
func (s *Socket) Send(msgType string, content any) string {
	s.t.Helper()
	id, frames := s.Frames(msgType, struct{}{}, content)
	s.SendFrames(frames)
	return id
}

// SendFrames sends any frames as one message.
func (s *Socket) SendFrames(frames [][]byte) {
	s.t.Helper()
	_ = s.SetWriteDeadline(time.Now().Add(patience))
	if err := s.ZMTP.SendMsg(zmq4.NewMsgFrom(frames...)); err != nil {
		s.t.Fatal(err)
	}
}

// ReceiveFrames waits for a message of any kind.
func (s *Socket) ReceiveFrames() [][]byte {
	s.t.Helper()
	_ = s.SetReadDeadline(time.Now().Add(patience))
	msg, err := s.ZMTP.RecvMsg()
	if err != nil {
		s.t.Fatal(err)
	}
	return msg.Frames
}

// A Message is what a kernel sent.
type Message struct {
	Type, ParentID string
	Content        map[string]any
}

// Receive waits for a message and checks its signature.
func (s *Socket) Receive() Message {
	s.t.Helper()
	frames := s.ReceiveFrames()
	frames = frames[max(0, len(frames)-6):]
	if len(frames) < 6 || !slices.EqualFunc(frames, Sign(s.key, frames[2:]...), slices.Equal) {
		s.t.Fatalf("badly signed message %q", frames)
	}
	var header, parent, metadata, content map[string]any
	for i, part := range []*map[string]any{&header, &parent, &metadata, &content} {
		if err := json.Unmarshal(frames[2+i], part); err != nil || *part == nil {
			s.t.Fatalf("%q is not a JSON object", frames[2+i])
		}
	}
	m := Message{Content: content}
	m.Type, _ = header["msg_type"].(string)
	m.ParentID, _ = parent["msg_id"].(string)
	return m
}
