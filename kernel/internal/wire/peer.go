package wire

import (
	"fmt"
	"net"
	"sync"
	"time"

	"github.com/go-zeromq/zmq4"
	"github.com/go-zeromq/zmq4/security/null"
)

const (
	handshakeTimeout = 10 * time.Second
	// maxQueuedBytes is how far a peer may fall behind before it is disconnected.
	maxQueuedBytes = 128 << 20
)

// A peer is one connection after its handshake. Sending to it never blocks.
type peer struct {
	conn     *guardedConn
	zmtp     *zmq4.Conn
	identity string // as the peer named itself; may be empty
	report   func(error)

	writing sync.Mutex // held while zmq4 writes a message

	mu       sync.Mutex
	changed  sync.Cond
	queue    [][][]byte
	queued   int  // bytes in queue
	finished bool // nothing more is accepted
}

func shakeHands(raw net.Conn, kind zmq4.SocketType, report func(error)) (p *peer, err error) {
	defer func() {
		// zmq4 indexes out of range on truncated metadata and panics on an unknown socket type.
		if r := recover(); r != nil {
			err = fmt.Errorf("malformed handshake: %v", r)
		}
	}()
	conn := newGuardedConn(raw)
	if err := conn.SetDeadline(time.Now().Add(handshakeTimeout)); err != nil {
		return nil, err
	}
	zmtp, err := zmq4.Open(conn, null.Security(), kind, nil, true, nil)
	if err != nil {
		return nil, err
	}
	conn.established = true
	p = &peer{conn: conn, zmtp: zmtp, identity: zmtp.Peer.Meta["Identity"], report: report}
	p.changed.L = &p.mu
	return p, conn.SetDeadline(time.Time{})
}

// receive returns the frames of the next message, answering ZMTP pings on the way.
func (p *peer) receive() ([][]byte, error) {
	for {
		command, err := p.conn.commandIsNext()
		if err != nil {
			return nil, err
		}
		if command {
			if err := p.obeyCommand(); err != nil {
				return nil, err
			}
			continue
		}
		msg, err := p.zmtp.RecvMsg()
		if err != nil {
			return nil, err
		}
		return msg.Frames, nil
	}
}

// obeyCommand consumes a command. zmq4 would answer a ping itself, in the middle of
// whatever message the writer is sending.
func (p *peer) obeyCommand() error {
	command, err := p.zmtp.RecvCmd()
	if err != nil || command.Name != zmq4.CmdPing {
		return err
	}
	const timeToLiveBytes = 2
	p.writing.Lock()
	defer p.writing.Unlock()
	if err := p.zmtp.SendCmd(zmq4.CmdPong, command.Body[min(timeToLiveBytes, len(command.Body)):]); err != nil {
		return err
	}
	return p.conn.flush()
}

// send queues a message, and reports false if the peer is gone.
func (p *peer) send(frames [][]byte) bool {
	p.mu.Lock()
	defer p.mu.Unlock()
	if p.finished {
		return false
	}
	if p.queued > maxQueuedBytes {
		p.report(fmt.Errorf("disconnected a frontend that has left more than %d bytes unread", maxQueuedBytes))
		p.finished, p.queue = true, nil
		_ = p.conn.Close()
		p.changed.Signal()
		return false
	}
	p.queue = append(p.queue, frames)
	p.queued += sizeOf(frames)
	p.changed.Signal()
	return true
}

// finish makes write return once the queue is empty.
func (p *peer) finish() {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.finished = true
	p.changed.Signal()
}

// write sends the queued messages until the peer is finished or fails.
func (p *peer) write() {
	defer p.finish()
	for {
		frames, more := p.next()
		if frames == nil {
			return
		}
		p.writing.Lock()
		err := p.zmtp.SendMsg(zmq4.NewMsgFrom(frames...))
		if err == nil && !more {
			err = p.conn.flush()
		}
		p.writing.Unlock()
		if err != nil {
			return
		}
	}
}

// next waits for a message to write, and tells whether another follows at once.
func (p *peer) next() (frames [][]byte, more bool) {
	p.mu.Lock()
	defer p.mu.Unlock()
	for len(p.queue) == 0 {
		if p.finished {
			return nil, false
		}
		p.changed.Wait()
	}
	frames, p.queue[0], p.queue = p.queue[0], nil, p.queue[1:]
	p.queued -= sizeOf(frames)
	return frames, len(p.queue) > 0
}

func sizeOf(frames [][]byte) int {
	const overhead = 32 // so that empty frames count too
	size := 0
	for _, frame := range frames {
		size += len(frame) + overhead
	}
	return size
}
