package wire

import (
	"bytes"
	"encoding/json"
	"errors"
	"io"
	"net"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/go-zeromq/zmq4"
)

func TestSignaturesMatchRFC4231(t *testing.T) {
	parts := [][]byte{[]byte("what do ya "), []byte("want "), nil, []byte("for nothing?")}
	for scheme, want := range map[string]string{
		"hmac-sha224": "a30e01098bc6dbbf45690f3a7e9e6d0f8bbea2a39e6148008fd05e44",
		"hmac-sha256": "5bdcc146bf60754e6a042426089575c75a003f089d2739839dec58b964ec3843",
	} {
		s, err := newSigner(scheme, "Jefe")
		if err != nil || string(s.sign(parts)) != want {
			t.Errorf("%s: %s, %v", scheme, s.sign(parts), err)
		}
	}
	if _, err := newSigner("hmac-md4", "key"); err == nil {
		t.Error("an unknown scheme was accepted")
	}
}

func TestReplayMemoryIsBounded(t *testing.T) {
	s, _ := newSigner("", "key")
	verify := func(i int) error {
		parts := [][]byte{[]byte(strconv.Itoa(i))}
		return s.verify(s.sign(parts), parts)
	}
	const count = 2*replayWindow + 1
	for i := range count {
		if err := verify(i); err != nil {
			t.Fatal(i, err)
		}
	}
	if !errors.Is(verify(count-replayWindow), errReplay) || len(s.recent)+len(s.older) > 2*replayWindow {
		t.Errorf("remembers %d signatures, or the wrong ones", len(s.recent)+len(s.older))
	}
}

func TestBadConnectionFiles(t *testing.T) {
	const ports = `"shell_port":1,"control_port":2,"stdin_port":3,"iopub_port":4,"hb_port":5`
	for text, want := range map[string]string{
		``:                   "JSON",
		`{}`:                 "ip is missing",
		`{"ip":"127.0.0.1"}`: "shell_port",
		`{"ip":"127.0.0.1","transport":"udp",` + ports + `}`:     "neither tcp nor ipc",
		`{"ip":"127.0.0.1","curve_secretkey":"k",` + ports + `}`: "CurveZMQ",
	} {
		path := filepath.Join(t.TempDir(), "connection")
		if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
		if _, err := ReadConnection(path); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: %v, want %q", text, err, want)
		}
	}
}

// FuzzDecode checks that whatever is accepted can be answered with valid JSON. There
// is no key, so that the fuzzer gets past the signature.
func FuzzDecode(f *testing.F) {
	f.Add([]byte("id\n<IDS|MSG>\n\n{\"msg_type\":\"execute_request\"}\n{}\n{}\n{}\nbuffer"))
	f.Add([]byte("<IDS|MSG>\n\nnull\n\n\n"))
	f.Add([]byte("<IDS|MSG>\n<IDS|MSG>"))
	c, _ := newCodec("", "")
	f.Fuzz(func(t *testing.T, data []byte) {
		request, err := c.decode(bytes.Split(data, []byte("\n")))
		if err != nil {
			return
		}
		frames, err := c.encode(request.route, request, "reply", struct{}{})
		var parent map[string]json.RawMessage
		if err != nil || request.Type == "" || json.Unmarshal(frames[len(frames)-3], &parent) != nil || len(parent) == 0 {
			t.Fatalf("accepted %q and answered %q, %v", data, frames, err)
		}
	})
}

// A recordedConn plays bytes to its reader and ignores what is written.
type recordedConn struct {
	net.Conn
	data io.Reader
}

func (c recordedConn) Read(p []byte) (int, error) { return c.data.Read(p) }
func (recordedConn) Write(p []byte) (int, error)  { return len(p), nil }
func (recordedConn) SetDeadline(time.Time) error  { return nil }

// FuzzFrames checks that no stream of bytes causes a panic or yields more than it holds.
func FuzzFrames(f *testing.F) {
	greeting := "\xff" + strings.Repeat("\x00", 8) + "\x7f\x03\x00NULL" + strings.Repeat("\x00", 48)
	const ready = "\x04\x1c\x05READY\x0bSocket-Type\x00\x00\x00\x06DEALER"
	f.Add(ready + "\x01\x02ab\x00\x00")
	f.Add(ready + "\x04\x07\x04PING\x00\x00\x02\x00\x00\x00\x00\x00\x00\x00\x01a")
	f.Add(ready + "\x02\x7f\xff\xff\xff\xff\xff\xff\xff")
	f.Fuzz(func(t *testing.T, stream string) {
		p, err := shakeHands(recordedConn{data: strings.NewReader(greeting + stream)}, zmq4.Router, func(error) {})
		if err != nil && strings.HasPrefix(stream, ready) {
			t.Fatal(err)
		}
		for received := 0; err == nil; {
			var frames [][]byte
			frames, err = p.receive()
			if received += len(bytes.Join(frames, nil)); received > len(stream) {
				t.Fatalf("received %d bytes of %d", received, len(stream))
			}
		}
	})
}
