package wire

import (
	"crypto/hmac"
	"crypto/sha256"
	"crypto/sha512"
	"encoding/hex"
	"errors"
	"fmt"
	"hash"
	"sync"
)

// replayWindow is how many of the latest signatures are remembered, at least.
const replayWindow = 1 << 16

var (
	errSignature = errors.New("its signature is wrong")
	errReplay    = errors.New("it is a replay of an earlier message")
)

var schemes = map[string]func() hash.Hash{
	"":            sha256.New,
	"hmac-sha224": sha256.New224,
	"hmac-sha256": sha256.New,
	"hmac-sha384": sha512.New384,
	"hmac-sha512": sha512.New,
}

// A fingerprint is the start of a signature: 64 bits that only the key's holder can choose.
type fingerprint [8]byte

// A signer signs and verifies messages. With an empty key it does neither, as the
// specification asks.
type signer struct {
	hash func() hash.Hash
	key  []byte

	mu            sync.Mutex
	recent, older map[fingerprint]bool // two generations, so that forgetting is cheap
}

func newSigner(scheme, key string) (*signer, error) {
	h, ok := schemes[scheme]
	if !ok && key != "" {
		return nil, fmt.Errorf("the signature scheme %q is not supported; use hmac-sha256", scheme)
	}
	return &signer{hash: h, key: []byte(key), recent: map[fingerprint]bool{}}, nil
}

func (s *signer) sign(parts [][]byte) []byte {
	if len(s.key) == 0 {
		return nil
	}
	return hex.AppendEncode(nil, s.digest(parts))
}

func (s *signer) digest(parts [][]byte) []byte {
	mac := hmac.New(s.hash, s.key)
	for _, part := range parts {
		mac.Write(part)
	}
	return mac.Sum(nil)
}

// verify checks a signature in constant time and accepts it only once.
func (s *signer) verify(signature []byte, parts [][]byte) error {
	if len(s.key) == 0 {
		return nil
	}
	digest := s.digest(parts)
	if !hmac.Equal(signature, hex.AppendEncode(nil, digest)) {
		return errSignature
	}
	seen := fingerprint(digest)
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.recent[seen] || s.older[seen] {
		return errReplay
	}
	if len(s.recent) == replayWindow {
		s.older, s.recent = s.recent, map[fingerprint]bool{}
	}
	s.recent[seen] = true
	return nil
}
