package wire

import (
	"bufio"
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"net"
)

const (
	maxMessageBytes   = 128 << 20
	maxMessageFrames  = 1024
	maxHandshakeBytes = 8 << 10

	// The layout of ZMTP 3 (https://rfc.zeromq.org/spec/23/).
	greetingBytes = 64
	flagMore      = 1
	flagLong      = 2
	flagCommand   = 4
)

var errTooLarge = errors.New("its message is too large")

// A guardedConn stands between zmq4 and the network. zmq4 allocates whatever
// length a frame claims, so it is shown a frame only when the length is within the
// limit and all of the bytes have come. Writes are buffered until flush, which
// makes a message one packet and not one for each half of each frame.
type guardedConn struct {
	net.Conn
	in  *bufio.Reader
	out *bufio.Writer

	checked     bytes.Buffer // read from the network and not yet by zmq4
	greeted     bool
	established bool   // the handshake is over
	size        uint64 // of the message so far
	frames      int
}

func newGuardedConn(conn net.Conn) *guardedConn {
	return &guardedConn{Conn: conn, in: bufio.NewReader(conn), out: bufio.NewWriter(conn)}
}

func (g *guardedConn) Write(p []byte) (int, error) {
	if !g.established {
		return g.Conn.Write(p)
	}
	return g.out.Write(p)
}

func (g *guardedConn) flush() error { return g.out.Flush() }

func (g *guardedConn) Read(p []byte) (int, error) {
	if g.checked.Len() == 0 {
		if err := g.fill(); err != nil {
			g.checked.Reset()
			return 0, err
		}
	}
	n, err := g.checked.Read(p)
	if g.checked.Len() == 0 && g.checked.Cap() > 1<<20 {
		g.checked = bytes.Buffer{}
	}
	return n, err
}

// commandIsNext waits for the next message and tells whether it is a ZMTP command.
func (g *guardedConn) commandIsNext() (bool, error) {
	head, err := g.in.Peek(1)
	return err == nil && head[0]&flagCommand != 0, err
}

// fill moves the greeting or the next frame into checked.
func (g *guardedConn) fill() error {
	if !g.greeted {
		g.greeted = true
		return g.take(greetingBytes)
	}
	head, err := g.in.Peek(2)
	if err != nil {
		return err
	}
	flags, length := head[0], uint64(head[1])
	if flags&flagLong != 0 {
		if head, err = g.in.Peek(9); err != nil {
			return err
		}
		length = binary.BigEndian.Uint64(head[1:])
	}
	limit := uint64(maxHandshakeBytes)
	if g.established {
		limit = maxMessageBytes
	}
	if length > limit-g.size || g.frames == maxMessageFrames {
		return fmt.Errorf("%w: the limit is %d bytes in %d frames", errTooLarge, limit, maxMessageFrames)
	}
	if flags&flagCommand != 0 && (g.frames > 0 || flags&flagMore != 0) {
		return errors.New("a command is part of a message")
	}
	if flags&flagMore != 0 {
		g.size, g.frames = g.size+length, g.frames+1
	} else {
		g.size, g.frames = 0, 0
	}
	return g.take(int64(len(head)) + int64(length))
}

// take lets checked grow only as fast as bytes really arrive.
func (g *guardedConn) take(n int64) error {
	_, err := io.CopyN(&g.checked, g.in, n)
	return err
}
