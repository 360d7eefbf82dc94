package sheet

import (
	"bytes"
	"errors"
	"fmt"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/unicode"

	"github.com/burnside-kernel/burnside/kernel/files"
)

// decode returns the text of a file, in UTF-8.
func (r *Reader) decode(data []byte) (string, error) {
	if bytes.HasPrefix(data, []byte("PK\x03\x04")) || bytes.HasPrefix(data, []byte("\xd0\xcf\x11\xe0")) {
		return "", errors.New("this is a workbook or an archive, not text: save the sheet as CSV")
	}
	unmarked, err := files.ToUTF8(data)
	if err != nil {
		return "", err
	}
	enc := unicode.UTF8
	if !bytes.Equal(unmarked, data) { // the file says that it is Unicode
		data = unmarked
	} else if enc, err = r.encodingOf(data); err != nil {
		return "", err
	}
	if enc == unicode.UTF8 {
		if i := firstInvalid(data); i >= 0 {
			return "", notUTF8(data, i)
		}
	} else if data, err = enc.NewDecoder().Bytes(data); err != nil {
		return "", err
	}
	// Old Windows programs end a file with Ctrl-Z.
	text := strings.TrimRight(strings.TrimLeft(string(data), "\ufeff"), "\x1a\x00")
	if strings.Contains(text, "\x00") {
		return "", errors.New(`this is not a text file; if it is UTF-16, give the option encoding := "utf-16le" or "utf-16be"`)
	}
	return text, nil
}

func (r *Reader) encodingOf(data []byte) (encoding.Encoding, error) {
	if r.options.Encoding != "" {
		return encodingNamed(r.options.Encoding)
	}
	i := firstInvalid(data)
	if i < 0 {
		return unicode.UTF8, nil
	}
	if !looksWestern(data) {
		return nil, notUTF8(data, i)
	}
	r.note(`line %d is not UTF-8, so the file was read as Windows-1252; the option encoding names another code page`, lineOf(data, i))
	return charmap.Windows1252, nil
}

func encodingNamed(name string) (encoding.Encoding, error) {
	switch strings.ToLower(name) {
	case "cp437", "ibm437":
		return charmap.CodePage437, nil
	case "cp850", "ibm850":
		return charmap.CodePage850, nil
	case "cp932":
		name = "shift_jis"
	case "latin-1":
		name = "latin1"
	}
	enc, err := htmlindex.Get(name)
	if err != nil || enc == encoding.Replacement {
		return nil, fmt.Errorf(`unknown encoding %q: examples are "utf-8", "utf-16le", "windows-1250", "macintosh" and "shift_jis"`, name)
	}
	return enc, nil
}

// looksWestern reports whether Windows-1252 is a likely reading. Western languages have their accents
// one or two at a time, whereas in Cyrillic, Greek and Asian code pages whole words are beyond ASCII.
func looksWestern(data []byte) bool {
	run := 0
	for i, b := range data {
		if b < utf8.RuneSelf {
			run = 0
			continue
		}
		_, size := utf8.DecodeRune(data[i:])
		if run++; run > 2 || size > 1 || charmap.Windows1252.DecodeByte(b) == utf8.RuneError {
			return false
		}
	}
	return true
}

func firstInvalid(data []byte) int {
	if utf8.Valid(data) {
		return -1
	}
	for i := 0; ; {
		r, size := utf8.DecodeRune(data[i:])
		if r == utf8.RuneError && size == 1 {
			return i
		}
		i += size
	}
}

func lineOf(data []byte, offset int) int {
	return 1 + max(bytes.Count(data[:offset], []byte("\n")), bytes.Count(data[:offset], []byte("\r")))
}

func notUTF8(data []byte, offset int) error {
	return fmt.Errorf(`line %d is not UTF-8 (byte 0x%02X), and the file does not say which code page it uses: `+
		`give the option encoding, such as encoding := "windows-1251"`, lineOf(data, offset), data[offset])
}
