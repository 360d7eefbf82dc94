package files

import (
	"crypto/rand"
	"errors"
	"os"
	"path/filepath"
)

// WriteAtomic replaces a file so that a reader, or a crash, sees either the old
// contents or all of the new. It follows a symbolic link and keeps the
// permissions of an existing file.
func WriteAtomic(path string, data []byte) error { return write(path, data, (*os.File).Sync) }

// WriteUnsynced is WriteAtomic without the wait for the disk. A power cut can
// leave the file damaged, so it is for files that carry a checksum and are cheap to make again.
func WriteUnsynced(path string, data []byte) error {
	return write(path, data, func(*os.File) error { return nil })
}

func write(path string, data []byte, flush func(*os.File) error) error {
	target := path
	if resolved, err := filepath.EvalSymlinks(path); err == nil {
		target = resolved
	}
	if err := replace(target, data, flush); err != nil {
		return describe("write", path, err)
	}
	return nil
}

func replace(path string, data []byte, flush func(*os.File) error) error {
	existing, statErr := os.Stat(path)
	if statErr == nil && !existing.Mode().IsRegular() {
		// Renaming over a device or a pipe would remove it.
		return os.WriteFile(path, data, 0o666)
	}
	temporary := filepath.Join(filepath.Dir(path), ".burnside-"+rand.Text()+".tmp")
	file, err := os.OpenFile(temporary, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return err
	}
	if statErr == nil {
		// Some file systems have no permissions to keep.
		_ = file.Chmod(existing.Mode().Perm())
	}
	if _, err = file.Write(data); err == nil {
		err = flush(file)
	}
	if err = errors.Join(err, file.Close()); err == nil {
		err = os.Rename(temporary, path)
	}
	if err != nil {
		_ = os.Remove(temporary)
	}
	return err
}
