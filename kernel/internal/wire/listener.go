package wire

import (
	"errors"
	"fmt"
	"net"
	"os"
	"slices"
	"sync"
	"time"

	"github.com/go-zeromq/zmq4"
)

const (
	// maxHandshakes is how many connections of a channel may be silent at once.
	// The oldest makes way for a new one.
	maxHandshakes = 64
	// linger is how long closing waits for peers to take what is queued for them.
	linger = time.Second
)

// A pattern is what distinguishes one type of ZeroMQ socket from another.
// Each peer calls it from its own goroutine.
type pattern interface {
	joined(*peer)
	received(*peer, [][]byte)
	left(*peer)
}

// A listener accepts the connections of one channel.
type listener struct {
	net     net.Listener
	kind    zmq4.SocketType
	pattern pattern
	report  func(error)
	running sync.WaitGroup

	mu       sync.Mutex
	greeting []net.Conn // in their handshake, oldest first
	peers    map[*peer]bool
	closed   bool
}

func listen(network, address string, kind zmq4.SocketType, p pattern, report func(error)) (*listener, error) {
	if network == "unix" {
		removeStaleSocket(address)
	}
	socket, err := net.Listen(network, address)
	if err != nil {
		return nil, err
	}
	l := &listener{net: socket, kind: kind, pattern: p, report: report, peers: map[*peer]bool{}}
	l.running.Go(l.accept)
	return l, nil
}

// removeStaleSocket removes what a killed kernel left behind, so that a restart can bind.
func removeStaleSocket(path string) {
	if info, err := os.Lstat(path); err != nil || info.Mode()&os.ModeSocket == 0 {
		return
	}
	if conn, err := net.Dial("unix", path); err == nil {
		_ = conn.Close()
		return
	}
	_ = os.Remove(path) // if it stays, Listen says so
}

func (l *listener) accept() {
	for {
		conn, err := l.net.Accept()
		if errors.Is(err, net.ErrClosed) {
			return
		}
		if err != nil {
			time.Sleep(50 * time.Millisecond) // out of file descriptors, most likely
			continue
		}
		l.mu.Lock()
		if l.closed {
			_ = conn.Close()
		}
		if len(l.greeting) == maxHandshakes {
			_ = l.greeting[0].Close()
			l.greeting = l.greeting[1:]
		}
		l.greeting = append(l.greeting, conn)
		l.mu.Unlock()
		l.running.Go(func() { l.serve(conn) })
	}
}

func (l *listener) serve(conn net.Conn) {
	hangUp := func() { _ = conn.Close() }
	defer hangUp()
	p, err := shakeHands(conn, l.kind, l.report)
	l.mu.Lock()
	l.greeting = slices.DeleteFunc(l.greeting, func(c net.Conn) bool { return c == conn })
	admitted := err == nil && !l.closed
	if admitted {
		l.peers[p] = true
	}
	l.mu.Unlock()
	if !admitted {
		return
	}
	l.running.Go(func() {
		p.write()
		hangUp()
	})
	l.pattern.joined(p)
	for {
		frames, err := p.receive()
		if errors.Is(err, errTooLarge) {
			l.report(fmt.Errorf("disconnected a frontend: %w", err))
		}
		if err != nil {
			break
		}
		l.pattern.received(p, frames)
	}
	p.finish()
	l.pattern.left(p)
	l.mu.Lock()
	delete(l.peers, p)
	l.mu.Unlock()
}

// stop accepts nothing more, and lets each peer take its queue until the deadline.
func (l *listener) stop(deadline time.Time) {
	_ = l.net.Close()
	l.mu.Lock()
	defer l.mu.Unlock()
	l.closed = true
	for _, conn := range l.greeting {
		_ = conn.Close()
	}
	for p := range l.peers {
		_ = p.conn.SetWriteDeadline(deadline)
		p.finish()
	}
}
