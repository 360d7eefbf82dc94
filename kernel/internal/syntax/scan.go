package syntax

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"
)

// A lexeme is one token of the text. Its text is a name, the digits of a
// number, or the contents of a string with the escapes resolved.
type lexeme struct {
	Span
	token Token
	text  string
}

// A scanner is copied by value to look ahead.
type scanner struct {
	source   *Source
	text     string
	offset   int
	previous Token
	transcript
}

// fail aborts the parse; Parse recovers the error.
func (s *scanner) fail(span Span, format string, args ...any) {
	panic(&Error{Source: s.source, Span: span, Message: fmt.Sprintf(format, args...)})
}

func (s *scanner) spanFrom(start int) Span {
	return Span{int32(start), int32(min(s.offset, len(s.text)))}
}

// peek returns the next byte, or 0 at the end, after passing over any backslash-newline.
func (s *scanner) peek() byte {
	for s.offset < len(s.text) {
		if c := s.text[s.offset]; c != '\\' {
			return c
		}
		if !s.skipRaw("\\\n") && !s.skipRaw("\\\r\n") {
			return '\\'
		}
	}
	return 0
}

func (s *scanner) skipRaw(prefix string) bool {
	found := strings.HasPrefix(s.text[s.offset:], prefix)
	if found {
		s.offset += len(prefix)
	}
	return found
}

// peekSecond returns the byte after the next one.
func (s *scanner) peekSecond() byte {
	if s.peek(); s.atEnd() {
		return 0
	}
	ahead := *s
	ahead.offset++
	return ahead.peek()
}

func (s *scanner) atEnd() bool { return s.offset >= len(s.text) }

func (s *scanner) restOfLine() string {
	line, _, _ := strings.Cut(s.text[s.offset:], "\n")
	return line
}

func (s *scanner) skipBlanks() {
	for {
		if s.offset == 0 || s.text[s.offset-1] == '\n' {
			s.skipTranscript()
		}
		switch c := s.peek(); {
		case c == ' ' || c == '\t' || c == '\r' || c == '\n' || c == '\f':
			s.offset++
		case c == '#':
			s.offset += len(s.restOfLine())
		case c >= utf8.RuneSelf:
			// Text copied from web pages brings no-break spaces and byte-order marks.
			r, size := utf8.DecodeRuneInString(s.text[s.offset:])
			if !unicode.IsSpace(r) && r != '\ufeff' && r != '\u200b' {
				return
			}
			s.offset += size
		default:
			return
		}
	}
}

func (s *scanner) next() lexeme {
	s.skipBlanks()
	start := s.offset
	token, text := s.scanToken()
	s.previous = token
	return lexeme{s.spanFrom(start), token, text}
}

func (s *scanner) scanToken() (Token, string) {
	switch c := s.peek(); {
	case s.atEnd():
		return endOfText, ""
	case IsNameByte(c) || c == '\\':
		return s.scanWord()
	case c == '.' && isDigit(s.peekSecond()) && !endsOperand(s.previous):
		return floatLiteral, s.scanFraction(s.offset, nil)
	case c == '"':
		return stringLiteral, s.scanString()
	case c == '\'':
		return charLiteral, s.scanChar()
	case c == '?':
		line := s.restOfLine()
		s.offset += len(line)
		return helpLine, line[1:]
	}
	return s.scanSymbol(), ""
}

func endsOperand(t Token) bool {
	switch t {
	case identifier, intLiteral, stringLiteral, charLiteral, keywordTrue, keywordFalse, keywordEnd, rightParen, rightBracket, rightBrace:
		return true
	}
	return false
}

// scanWord reads a name, a keyword or a number. As in GAP, a name may start with digits.
func (s *scanner) scanWord() (Token, string) {
	start := s.offset
	var word []byte
	digitsOnly, escaped := true, false
	for c := s.peek(); IsNameByte(c) || c == '\\'; c = s.peek() {
		if c == '\\' {
			if s.offset++; s.atEnd() {
				panic(&Error{Source: s.source, Span: s.spanFrom(start), Message: "the input ends with a backslash", Incomplete: true})
			}
			c, escaped, digitsOnly = s.text[s.offset], true, false
		}
		digitsOnly = digitsOnly && isDigit(c)
		word = append(word, c)
		s.offset++
	}
	if digitsOnly {
		if s.peek() == '.' && s.peekSecond() != '.' && s.previous != dot {
			return floatLiteral, s.scanFraction(start, word)
		}
		return intLiteral, string(word)
	}
	if token, reserved := keywords[string(word)]; reserved && !escaped {
		return token, string(word)
	}
	if !escaped && s.previous != dot && unsupportedWords[string(word)] {
		s.fail(s.spanFrom(start), "GAP's keyword %s is not supported", word)
	}
	return identifier, string(word)
}

var unsupportedWords = map[string]bool{
	"atomic": true, "readonly": true, "readwrite": true, "Info": true, "TryNextMethod": true,
}

// misspellings explains symbols of other languages, and those of GAP that lie outside the subset.
var misspellings = []struct{ symbol, advice string }{
	{"==", "== is not an operator: equality is written ="},
	{"!=", "!= is not an operator: inequality is written <>"},
	{"**", "** is not an operator: powers are written with ^"},
	{"&&", "&& is not an operator: write and"},
	{"||", "|| is not an operator: write or"},
	{"%", "% is not an operator: remainders are written with mod, and cell magics are not supported"},
	{"!.", "access to the components of objects with !. is not supported"},
	{"![", "access to the positions of objects with ![ is not supported"},
	{"!", "! is not an operator: write not, or Factorial(n)"},
	{"~", "the self-reference ~ is not supported"},
	{"“", "a string needs straight quotes (\"), not typographic ones"},
	{"−", "a minus sign must be the ASCII hyphen (-)"},
}

func (s *scanner) scanSymbol() Token {
	start := s.offset
	if c := s.text[start]; c == ',' || c == '(' || c == ')' {
		s.offset++
		return symbols[s.text[start:s.offset]]
	}
	for _, m := range misspellings {
		if s.skipRaw(m.symbol) {
			s.fail(s.spanFrom(start), "%s", m.advice)
		}
	}
	// Every prefix of a symbol is a symbol, so the longest match grows a byte at a time.
	token, spelling := endOfText, ""
	for {
		longer := spelling + string(rune(s.peek()))
		extended, ok := symbols[longer]
		if !ok {
			break
		}
		token, spelling = extended, longer
		s.offset++
	}
	if spelling == "" {
		r, size := utf8.DecodeRuneInString(s.text[start:])
		s.offset += size
		s.fail(s.spanFrom(start), "unexpected character %q", r)
	}
	return token
}
