package syntax

import (
	"strconv"
	"strings"
	"unicode/utf8"
)

// scanFraction reads a float from its decimal point on, and returns it in Go's spelling.
func (s *scanner) scanFraction(start int, text []byte) string {
	take := func() {
		text = append(text, s.peek())
		s.offset++
	}
	takeDigits := func() {
		for isDigit(s.peek()) {
			take()
		}
	}
	take()
	takeDigits()
	if strings.IndexByte("eEdDqQ", s.peek()) >= 0 {
		text = append(text, 'e')
		s.offset++
		if c := s.peek(); c == '+' || c == '-' {
			take()
		}
		if !isDigit(s.peek()) {
			s.fail(s.spanFrom(start), "the exponent of this float has no digits")
		}
		takeDigits()
	}
	if IsNameByte(s.peek()) {
		s.offset++
		s.fail(s.spanFrom(start), "floats with a letter after them are not supported")
	}
	return string(text)
}

func (s *scanner) scanString() string {
	start := s.offset
	if s.skipRaw(`"""`) {
		contents, _, closed := strings.Cut(s.text[s.offset:], `"""`)
		if !closed {
			panic(&Error{Source: s.source, Span: s.spanFrom(start), Message: `this string has no closing """`, Incomplete: true})
		}
		s.offset += len(contents) + len(`"""`)
		return strings.ReplaceAll(contents, "\r\n", "\n")
	}
	s.offset++
	var contents []byte
	for c := s.peek(); c != '"'; c = s.peek() {
		if c == '\n' || s.atEnd() {
			s.fail(s.spanFrom(start), `this string has no closing " on its line`)
		}
		contents = append(contents, s.scanByte())
	}
	s.offset++
	return string(contents)
}

func (s *scanner) scanChar() string {
	start := s.offset
	s.offset++
	if s.peek() != '\n' && !s.atEnd() {
		if c := s.scanByte(); s.skipRaw("'") {
			return string([]byte{c})
		}
	}
	s.fail(s.spanFrom(start), `a character is one byte in single quotes, like 'a'; a string needs double quotes`)
	return ""
}

var escapes = map[byte]byte{'n': '\n', 't': '\t', 'r': '\r', 'b': '\b', '>': 1, '<': 2, 'c': 3}

// scanByte reads one byte of a string or character, resolving an escape.
func (s *scanner) scanByte() byte {
	start := s.offset
	c := s.text[start]
	if s.offset++; c != '\\' || s.atEnd() {
		return c
	}
	if s.skipRaw("0x") {
		return s.scanCode(start, 2, 16)
	}
	c = s.text[s.offset]
	if '0' <= c && c <= '7' {
		return s.scanCode(start, 3, 8)
	}
	s.offset++
	if special, ok := escapes[c]; ok {
		return special
	}
	return c
}

func (s *scanner) scanCode(start, digits, base int) byte {
	end := min(s.offset+digits, len(s.text))
	code, err := strconv.ParseUint(s.text[s.offset:end], base, 8)
	if err != nil || end-s.offset < digits {
		s.fail(s.spanFrom(start), `a character code is three octal digits, like \101, or \0x and two hexadecimal digits`)
	}
	s.offset = end
	return byte(code)
}

// Quote writes text between the given quotes, escaped so that it reads back the same.
// Bytes beyond ASCII are escaped too, as GAP's Print does.
func Quote(text string, quote byte) string { return quoteBytes(text, quote, false) }

// QuoteReadable is Quote for a string that people are to read: it keeps valid UTF-8 as it is.
func QuoteReadable(text string) string { return quoteBytes(text, '"', utf8.ValidString(text)) }

func quoteBytes(text string, quote byte, keepUTF8 bool) string {
	quoted := []byte{quote}
	for i := range len(text) {
		switch c := text[i]; {
		case c == quote || c == '\\':
			quoted = append(quoted, '\\', c)
		case c >= ' ' && c != 0x7f && (c < utf8.RuneSelf || keepUTF8):
			quoted = append(quoted, c)
		default:
			quoted = append(append(quoted, '\\'), escapeOf(c)...)
		}
	}
	return string(append(quoted, quote))
}

func escapeOf(c byte) []byte {
	for letter, meaning := range escapes {
		if meaning == c {
			return []byte{letter}
		}
	}
	return []byte{'0' + c>>6, '0' + c>>3&7, '0' + c&7}
}
