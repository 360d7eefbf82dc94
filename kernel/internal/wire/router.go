package wire

import (
	"fmt"
	"slices"
	"sync"
)

const (
	// maxWaitingRequests is how many requests are read ahead of the one being served.
	// More wait in the network's buffers.
	maxWaitingRequests = 4096
	// maxHeldReplies is how many replies are kept for frontends that may reconnect.
	maxHeldReplies = 256
)

// A Router is a channel on which frontends make requests and get replies.
type Router struct {
	codec    *codec
	report   func(error)
	requests chan *Request
	closing  <-chan struct{}

	mu    sync.Mutex
	peers []*peer // oldest first
	held  []heldReply
}

type heldReply struct {
	identity string
	frames   [][]byte
}

// Requests returns the valid requests of all frontends, in order of arrival.
func (r *Router) Requests() <-chan *Request { return r.requests }

// Reply answers a request, without blocking. If the frontend has lost its
// connection, the reply goes to the next connection with the same identity.
func (r *Router) Reply(request *Request, msgType string, content any) {
	frames, err := r.codec.encode(request.route, request, msgType, content)
	if err != nil {
		r.report(err)
		return
	}
	r.mu.Lock()
	defer r.mu.Unlock()
	identity := request.from.identity
	if request.from.send(frames) || identity == "" {
		return
	}
	for _, p := range slices.Backward(r.peers) {
		if p.identity == identity && p.send(frames) {
			return
		}
	}
	if len(r.held) == maxHeldReplies {
		r.held = slices.Delete(r.held, 0, 1)
	}
	r.held = append(r.held, heldReply{identity, frames})
}

func (r *Router) joined(p *peer) {
	r.mu.Lock()
	defer r.mu.Unlock()
	r.peers = append(r.peers, p)
	r.held = slices.DeleteFunc(r.held, func(h heldReply) bool { return h.identity == p.identity && p.send(h.frames) })
}

func (r *Router) received(p *peer, frames [][]byte) {
	request, err := r.codec.decode(frames)
	if err != nil {
		r.report(fmt.Errorf("dropped a message: %w", err))
		return
	}
	request.from = p
	select {
	case r.requests <- request:
	case <-r.closing:
	}
}

func (r *Router) left(p *peer) {
	r.mu.Lock()
	defer r.mu.Unlock()
	r.peers = slices.DeleteFunc(r.peers, func(q *peer) bool { return q == p })
}
