package wire

import (
	"slices"
	"strings"
	"sync"
	"unicode/utf8"
)

// maxTopics bounds the subscriptions of one peer, which nothing authenticates.
const (
	maxTopics     = 64
	maxTopicBytes = 1024
)

// A Publisher is the IOPub channel, which broadcasts to all frontends.
type Publisher struct {
	codec  *codec
	report func(error)

	mu     sync.Mutex
	topics map[*peer][]string
}

// Publish broadcasts a message caused by the given request, which may be nil.
// It does not block. Every subscriber gets the messages in the same order.
func (b *Publisher) Publish(parent *Request, msgType string, content any) {
	topic := "kernel." + b.codec.session + "." + msgType
	frames, err := b.codec.encode([][]byte{[]byte(topic)}, parent, msgType, content)
	if err != nil {
		b.report(err)
		return
	}
	b.mu.Lock()
	defer b.mu.Unlock()
	for p, prefixes := range b.topics {
		if slices.ContainsFunc(prefixes, func(prefix string) bool { return strings.HasPrefix(topic, prefix) }) {
			p.send(frames)
		}
	}
}

func (b *Publisher) joined(*peer) {}

// received takes a subscription (1, topic) or its cancellation (0, topic).
func (b *Publisher) received(p *peer, frames [][]byte) {
	if len(frames) != 1 || len(frames[0]) == 0 || len(frames[0]) > maxTopicBytes {
		return
	}
	action, topic := frames[0][0], string(frames[0][1:])
	b.mu.Lock()
	defer b.mu.Unlock()
	switch {
	case action == 0:
		b.topics[p] = slices.DeleteFunc(b.topics[p], func(t string) bool { return t == topic })
	case action == 1 && len(b.topics[p]) < maxTopics && utf8.ValidString(topic):
		b.topics[p] = append(b.topics[p], topic)
		welcome, err := b.codec.encode([][]byte{[]byte(topic)}, nil, "iopub_welcome", map[string]string{"subscription": topic})
		if err == nil {
			p.send(welcome)
		}
	}
}

func (b *Publisher) left(p *peer) {
	b.mu.Lock()
	defer b.mu.Unlock()
	delete(b.topics, p)
}
