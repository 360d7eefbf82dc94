// Package readlog records which files a computation reads, so that a stored
// result can be dropped when one of them changes.
package readlog

import (
	"crypto/sha256"
	"sync"
)

var (
	mu      sync.Mutex
	current map[string][]byte
)

// Record runs body and returns the digest of each file that was read meanwhile, by path.
func Record(body func()) map[string][]byte {
	digests := map[string][]byte{}
	swap := func(next map[string][]byte) {
		mu.Lock()
		defer mu.Unlock()
		current = next
	}
	swap(digests)
	defer swap(nil)
	body()
	return digests
}

// Note records the contents of a file, or nil for one that could not be read.
func Note(path string, contents []byte) {
	mu.Lock()
	defer mu.Unlock()
	if current != nil {
		current[path] = Digest(contents)
	}
}

// Digest returns the SHA-256 of the contents of a file, and an empty digest for nil.
func Digest(contents []byte) []byte {
	if contents == nil {
		return []byte{}
	}
	sum := sha256.Sum256(contents)
	return sum[:]
}
