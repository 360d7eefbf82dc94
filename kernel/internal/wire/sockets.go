package wire

import (
	"fmt"
	"time"

	"github.com/go-zeromq/zmq4"
)

// Sockets are the five channels of a kernel. The heartbeat answers by itself, and
// the stdin channel only accepts connections, since no cell asks for input.
type Sockets struct {
	Shell, Control *Router
	IOPub          *Publisher

	listeners []*listener
	closing   chan struct{}
}

// Listen binds the channels of a connection. Messages and frontends that are
// dropped are passed to report, which may be called concurrently.
func Listen(c Connection, report func(error)) (*Sockets, error) {
	codec, err := newCodec(c.SignatureScheme, c.Key)
	if err != nil {
		return nil, err
	}
	s := &Sockets{closing: make(chan struct{})}
	newRouter := func() *Router {
		return &Router{codec: codec, report: report, requests: make(chan *Request, maxWaitingRequests), closing: s.closing}
	}
	s.Shell, s.Control = newRouter(), newRouter()
	s.IOPub = &Publisher{codec: codec, report: report, topics: map[*peer][]string{}}
	for _, channel := range []struct {
		name    string
		port    int
		kind    zmq4.SocketType
		pattern pattern
	}{
		{"iopub", c.IOPubPort, zmq4.XPub, s.IOPub},
		{"shell", c.ShellPort, zmq4.Router, s.Shell},
		{"control", c.ControlPort, zmq4.Router, s.Control},
		{"stdin", c.StdinPort, zmq4.Router, sink{}},
		{"heartbeat", c.HeartbeatPort, zmq4.Rep, echo{}},
	} {
		network, address := c.Address(channel.port)
		l, err := listen(network, address, channel.kind, channel.pattern, report)
		if err != nil {
			s.Close()
			return nil, fmt.Errorf("cannot open the %s channel: %w", channel.name, err)
		}
		s.listeners = append(s.listeners, l)
	}
	return s, nil
}

// Close sends what is still queued, waiting a second at most, and closes the channels.
func (s *Sockets) Close() {
	close(s.closing)
	deadline := time.Now().Add(linger)
	for _, l := range s.listeners {
		l.stop(deadline)
	}
	for _, l := range s.listeners {
		l.running.Wait()
	}
}

// A sink ignores its peers.
type sink struct{}

func (sink) joined(*peer)             {}
func (sink) received(*peer, [][]byte) {}
func (sink) left(*peer)               {}

// An echo sends each message back.
type echo struct{ sink }

func (echo) received(p *peer, frames [][]byte) { p.send(frames) }
