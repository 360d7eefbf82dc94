package sweep

import (
	"bytes"
	"crypto/sha256"
	"errors"
	"strings"
	"testing"
)

func withSum(data []byte) []byte {
	sum := sha256.Sum256(data)
	return append(bytes.Clone(data), sum[:]...)
}

func TestANewerFormatIsNotTakenForDamage(t *testing.T) {
	err := unseal(withSum([]byte("burnside-checkpoint 2\nanything")), &answer{})
	if err == nil || errors.Is(err, errDamaged) || !strings.Contains(err.Error(), "version 2") {
		t.Errorf("got %v", err)
	}
}

func TestArrayLimit(t *testing.T) {
	for config, want := range map[string]int{
		"MaxArraySize            = 40001\n":                                                  politeArraySize,
		"MaxArraySize            = 501\n":                                                    501,
		"MaxArraySize = 1001\nSchedulerParameters = bf_continue,max_array_tasks=200,defer\n": 200,
	} {
		if got := arrayLimit(config); got != want {
			t.Errorf("%q: got %d, want %d", config, got, want)
		}
	}
}

// FuzzUnseal checks that a file is either refused or intact, also when its sum is right.
func FuzzUnseal(f *testing.F) {
	sealed, _ := seal(answer{Value: []byte{0x81, 5}, Files: map[string][]byte{"a": {1}}})
	f.Add(sealed[:len(sealed)-sha256.Size])
	f.Fuzz(func(t *testing.T, data []byte) {
		if unseal(data, &answer{}) == nil {
			t.Fatal("accepted a file without its sum")
		}
		if unseal(withSum(data), &answer{}) == nil && !bytes.HasPrefix(data, []byte(formatName)) {
			t.Fatal("accepted a file without its first line")
		}
	})
}
