package install

import (
	"crypto/sha256"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/burnside-kernel/burnside/kernel/files"
)

// originalsFile records the digest of each example as it was copied.
const originalsFile = ".originals.json"

// CopyExamples copies the examples into a folder. It replaces an existing file only
// if that is an earlier copy which nobody has edited.
func CopyExamples(examples fs.FS, dir string) error {
	originals := map[string]string{}
	if data, err := os.ReadFile(filepath.Join(dir, originalsFile)); err == nil {
		if json.Unmarshal(data, &originals) != nil || originals == nil {
			originals = map[string]string{} // then every file counts as edited
		}
	}
	err := fs.WalkDir(examples, ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil {
			return err
		}
		target := filepath.Join(dir, filepath.FromSlash(name))
		if entry.IsDir() {
			return os.MkdirAll(target, 0o755)
		}
		data, err := fs.ReadFile(examples, name)
		if err != nil {
			return err
		}
		existing, err := os.ReadFile(target)
		outdated := err == nil && digest(existing) == originals[name] && digest(data) != originals[name]
		if !outdated && !errors.Is(err, fs.ErrNotExist) {
			return nil
		}
		originals[name] = digest(data)
		return files.WriteAtomic(target, data)
	})
	if err != nil {
		return fmt.Errorf("cannot copy the examples to %s: %w", dir, err)
	}
	record, err := json.MarshalIndent(originals, "", " ")
	if err != nil {
		return err
	}
	return files.WriteAtomic(filepath.Join(dir, originalsFile), record)
}

func digest(data []byte) string { return fmt.Sprintf("%x", sha256.Sum256(data)) }
