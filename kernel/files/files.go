// Package files reads users' text files however they were saved, and replaces files atomically.
package files

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"github.com/burnside-kernel/burnside/kernel/internal/readlog"
)

// MaxBytes is the size of the largest file that is read.
const MaxBytes = 1 << 30

// Read returns the bytes of a file of at most MaxBytes.
func Read(path string) ([]byte, error) {
	file, err := os.Open(path)
	if err != nil {
		readlog.Note(path, nil)
		return nil, describe("read", path, err)
	}
	defer func() { _ = file.Close() }()
	tooLarge := fmt.Errorf("cannot read %s: it is larger than the limit of %d MiB", path, MaxBytes>>20)
	var contents bytes.Buffer
	if info, err := file.Stat(); err == nil {
		if info.Size() > MaxBytes {
			return nil, tooLarge
		}
		contents.Grow(int(info.Size()) + bytes.MinRead)
	}
	if _, err := contents.ReadFrom(io.LimitReader(file, MaxBytes+1)); err != nil {
		return nil, describe("read", path, err)
	}
	if contents.Len() > MaxBytes {
		return nil, tooLarge
	}
	readlog.Note(path, contents.Bytes())
	return contents.Bytes(), nil
}

// ReadText returns a Unicode file as UTF-8 without a byte-order mark, with each line ending in "\n".
// A file in a legacy code page is refused, since nothing in it says which.
func ReadText(path string) (string, error) {
	data, err := Read(path)
	if err != nil {
		return "", err
	}
	if data, err = ToUTF8(data); err != nil {
		return "", describe("read", path, err)
	}
	text := strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(string(data))
	if !utf8.ValidString(text) {
		number := 0
		for line := range strings.Lines(text) {
			if number++; !utf8.ValidString(line) {
				break
			}
		}
		return "", fmt.Errorf("cannot read %s: line %d is not UTF-8, and the file does not say which code page it uses; save it as UTF-8", path, number)
	}
	return text, nil
}

// ToUTF8 removes a byte-order mark and converts UTF-16 and UTF-32, with or without
// a mark, to UTF-8. Other data is returned as it is.
func ToUTF8(data []byte) ([]byte, error) {
	if wide := wideEncoding(data); wide != nil {
		var err error
		if data, err = wide.NewDecoder().Bytes(data); err != nil {
			return nil, err
		}
	}
	return bytes.TrimLeft(data, "\ufeff"), nil
}

// wideEncoding recognises a mark, or the zero bytes that ASCII characters have in UTF-16.
func wideEncoding(data []byte) encoding.Encoding {
	var zeros [2]int
	sample := data[:min(len(data), 4096)]
	for i, c := range sample {
		if c == 0 {
			zeros[i%2]++
		}
	}
	switch {
	case bytes.HasPrefix(data, []byte{0xff, 0xfe, 0, 0}):
		return utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)
	case bytes.HasPrefix(data, []byte{0, 0, 0xfe, 0xff}):
		return utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)
	case bytes.HasPrefix(data, []byte{0xfe, 0xff}):
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	case bytes.HasPrefix(data, []byte{0xff, 0xfe}), zeros[1] > len(sample)/8 && zeros[1] > 4*zeros[0]:
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	case zeros[0] > len(sample)/8 && zeros[0] > 4*zeros[1]:
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	}
	return nil
}

// describe names the user's path, and not a temporary one, beside the cause.
func describe(verb, path string, err error) error {
	if path == "" {
		return fmt.Errorf("cannot %s a file whose name is empty: %w", verb, fs.ErrNotExist)
	}
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathErr.Err
	} else if linkErr, ok := errors.AsType[*os.LinkError](err); ok {
		err = linkErr.Err
	}
	return fmt.Errorf("cannot %s %s: %w", verb, path, err)
}
