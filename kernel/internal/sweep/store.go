package sweep

import (
	"bytes"
	"crypto/sha256"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"time"

	"github.com/burnside-kernel/burnside/kernel/files"
	"github.com/burnside-kernel/burnside/kernel/internal/readlog"
	"github.com/burnside-kernel/burnside/kernel/internal/travel"
)

// Every file of a checkpoint is a line with the format's name and version, a
// CBOR body, and the SHA-256 of both. Later versions must keep the line and the
// sum, which tell a newer file from a damaged one.
const (
	formatName    = "burnside-checkpoint "
	formatVersion = 1
	resultSuffix  = ".result"
)

var errDamaged = errors.New("the file is damaged")

func seal(body any) ([]byte, error) {
	encoded, err := travel.Encoding.Marshal(body)
	data := append([]byte(formatName+strconv.Itoa(formatVersion)+"\n"), encoded...)
	sum := sha256.Sum256(data)
	return append(data, sum[:]...), err
}

func unseal(data []byte, body any) error {
	end := len(data) - sha256.Size
	if end < 0 || sha256.Sum256(data[:end]) != [sha256.Size]byte(data[end:]) {
		return errDamaged
	}
	line, encoded, _ := bytes.Cut(data[:end], []byte("\n"))
	number, named := strings.CutPrefix(string(line), formatName)
	version, err := strconv.Atoi(number)
	if named && err == nil && version > formatVersion {
		return fmt.Errorf("it has format version %d, and this Burnside reads up to %d; use a newer one", version, formatVersion)
	}
	if !named || version != formatVersion || travel.Decoding.Unmarshal(encoded, body) != nil {
		return errDamaged
	}
	return nil
}

func writeSealed(path string, body any) error {
	data, err := seal(body)
	if err != nil {
		return err
	}
	return files.WriteAtomic(path, data)
}

// readSealed reports false for a file that is missing or damaged.
func readSealed(path string, body any) (found bool, err error) {
	data, err := os.ReadFile(path)
	if err == nil {
		err = unseal(data, body)
	}
	switch {
	case errors.Is(err, fs.ErrNotExist) || errors.Is(err, errDamaged):
		return false, nil
	case err != nil:
		return false, fmt.Errorf("ParList: cannot use the checkpoint file %s: %w", path, err)
	}
	return true, nil
}

// A store is a checkpoint folder, by its absolute path.
type store struct{ folder string }

func openStore(folder string) (*store, error) {
	absolute, err := filepath.Abs(folder)
	if err == nil {
		err = os.MkdirAll(absolute, 0o777)
	}
	if err != nil {
		return nil, fmt.Errorf("ParList: cannot make the checkpoint folder %s: %w", folder, err)
	}
	return &store{absolute}, nil
}

func (s *store) path(k key) string { return filepath.Join(s.folder, k.String()+resultSuffix) }

// save stores a result. It waits for the disk only if computing it took longer than that does.
func (s *store) save(a *answer, took time.Duration) error {
	if took > 10*time.Millisecond {
		return writeSealed(s.path(a.Key), a)
	}
	data, err := seal(a)
	if err != nil {
		return err
	}
	return files.WriteUnsynced(s.path(a.Key), data)
}

// load returns the stored result for a key, or nil if it is missing, damaged, or came from files that have changed.
func (s *store) load(k key) (*answer, error) {
	var a answer
	if found, err := readSealed(s.path(k), &a); !found || a.Key != k || a.Value == nil {
		return nil, err
	}
	for path, digest := range a.Files {
		// An unreadable file has the digest of nil, as it had when it was noted.
		if contents, _ := files.Read(path); !bytes.Equal(readlog.Digest(contents), digest) {
			return nil, nil
		}
	}
	return &a, nil
}
