package lists

import (
	"strings"

	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/library/declare"
)

var texts = []declare.Function{
	{
		Signature: "JoinStringsWithSeparator(list [, separator])",
		Help:      "The `String` of each entry of a list, with a separator, by default a comma, between them.",
		Example:   `JoinStringsWithSeparator([1, 2], " + ")`, Output: "1 + 2",
		Run: func(c *call) value {
			separator, joined := interp.NewString(","), interp.NewString("")
			if c.Has(1) {
				separator = interp.NewString(c.String(1))
			}
			for i, item := range c.Items(0) {
				if c.Poll(); i > 0 {
					joined.Append(c.Thread, separator)
				}
				joined.Append(c.Thread, interp.NewString(interp.Format(c.Thread, interp.StringMode, item)))
			}
			return joined
		},
	},
	{
		Signature: "SplitString(string, separators [, blanks])",
		Help: "The parts of a string between any of the characters in `separators`, which may leave empty parts, " +
			"or in `blanks`, which do not.",
		Example: `SplitString("a, b,,c", ",", " ")`, Output: `[ "a", "b", "", "c" ]`,
		Run: func(c *call) value {
			text, separators, blanks := c.String(0), characters(c, 1), ""
			if c.Has(2) {
				blanks = characters(c, 2)
			}
			var parts []value
			start := 0
			for end := 0; end <= len(text); end++ {
				c.Poll()
				separates := end < len(text) && strings.IndexByte(separators, text[end]) >= 0
				if separates || end == len(text) || strings.IndexByte(blanks, text[end]) >= 0 {
					if separates || end > start {
						parts = interp.Push(c.Thread, parts, interp.NewString(text[start:end]))
					}
					start = end + 1
				}
			}
			return interp.NewList(parts)
		},
	},
	{
		Signature: "ReplacedString(string, old, new)",
		Help:      "A string with each occurrence of `old` replaced by `new`.",
		Example:   `ReplacedString("S_n", "n", "30")`, Output: "S_30",
		Run: func(c *call) value {
			text, old, replacement := c.String(0), c.String(1), c.String(2)
			if old == "" {
				c.Errorf("old must not be empty")
			}
			c.Reserve("this string", 2*float64(strings.Count(text, old))*float64(len(replacement)))
			return interp.ComputeText(c.Thread, text, func(text string) value { return interp.NewString(strings.ReplaceAll(text, old, replacement)) })
		},
	},
	{
		Signature: "LowercaseString(string)",
		Help:      "A string with the letters A to Z in lower case.",
		Example:   `LowercaseString("M24")`, Output: "m24",
		Run: func(c *call) value { return shiftLetters(c.String(0), 'A', 'a') },
	},
	{
		Signature: "UppercaseString(string)",
		Help:      "A string with the letters a to z in upper case.",
		Example:   `UppercaseString("2a")`, Output: "2A",
		Run: func(c *call) value { return shiftLetters(c.String(0), 'a', 'A') },
	},
	{
		Signature: "NormalizedWhitespace(string)",
		Help:      "A string without white space at its ends, and with single spaces for the runs inside it.",
		Example:   `Length(NormalizedWhitespace("  a \n b "))`, Output: "3",
		Run: func(c *call) value {
			var text strings.Builder
			for word := range strings.FieldsFuncSeq(c.String(0), func(r rune) bool { return r == ' ' || r == '\t' || r == '\r' || r == '\n' }) {
				if c.Poll(); text.Len() > 0 {
					text.WriteByte(' ')
				}
				text.WriteString(word)
			}
			return interp.NewString(text.String())
		},
	},
	{
		Signature: "Chomp(string)",
		Help:      "A string without its final line break.",
		Example:   `Length(Chomp("ab\n"))`, Output: "2",
		Run: func(c *call) value {
			text, found := strings.CutSuffix(c.String(0), "\r\n")
			if !found {
				text = strings.TrimSuffix(text, "\n")
			}
			return interp.NewString(text)
		},
	},
	{
		Signature: "IntChar(character)",
		Help:      "The code of a character, from 0 to 255.",
		Example:   "IntChar('a')", Output: "97",
		Run: func(c *call) value { return interp.Int(declare.Arg[interp.Char](c, 0, "a character")) },
	},
	{
		Signature: "CharInt(code)",
		Help:      "The character with a code.",
		Example:   "CharInt(97)", Output: "'a'",
		Run: func(c *call) value { return interp.Char(c.IntIn(0, 0, 255)) },
	},
}

// characters returns an argument that is a string or one character.
func characters(c *call, i int) string {
	if char, ok := c.Args[i].(interp.Char); ok {
		return string([]byte{byte(char)})
	}
	return c.String(i)
}

func shiftLetters(text string, from, to byte) value {
	shifted := []byte(text)
	for i, c := range shifted {
		if from <= c && c < from+26 {
			shifted[i] = c - from + to
		}
	}
	return interp.NewString(string(shifted))
}
