package basics

import (
	"strconv"
	"strings"

	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/library/declare"
)

var formatting = []declare.Function{
	{
		Signature: "StringFormatted(format, values...)",
		Help: "The format with each `{}` replaced by the next value, `{2}` by the second, and `{name}` by a component of the first. " +
			"A field that ends in `!v` uses `ViewString`, and `{{` and `}}` are plain braces.",
		Example: `StringFormatted("S{} has {} classes", 5, NrPartitions(5))`, Output: "S5 has 7 classes",
		Run: formatted,
	},
	{
		Signature: "PrintFormatted(format, values...)",
		Help:      "Prints what `StringFormatted` returns.",
		Example:   `PrintFormatted("{2} < {1}\n", 7, 5);`, Output: "5 < 7",
		Run: func(c *call) value {
			interp.Print(c.Thread, c.Host, formatted(c))
			return nil
		},
	},
}

func formatted(c *call) value {
	var text strings.Builder
	automatic, named := 0, false
	for rest := c.String(0); rest != ""; c.Poll() {
		switch {
		case strings.HasPrefix(rest, "{{") || strings.HasPrefix(rest, "}}"):
			text.WriteByte(rest[0])
			rest = rest[2:]
		case rest[0] != '{' && rest[0] != '}':
			text.WriteByte(rest[0])
			rest = rest[1:]
		default:
			field, after, closed := strings.Cut(rest[1:], "}")
			if !closed || rest[0] == '}' {
				c.Errorf("the format has an unmatched brace; write {{ or }} for a plain one")
			}
			name, style, _ := strings.Cut(field, "!")
			if named = named || name != ""; name == "" {
				automatic++
				name = strconv.Itoa(automatic)
			}
			if named && automatic > 0 {
				c.Errorf("the format mixes {} with numbered or named fields")
			}
			filled := formatField(c, name, style)
			c.Reserve("the formatted string", 2*float64(len(filled)))
			text.WriteString(filled)
			rest = after
		}
	}
	return interp.NewString(text.String())
}

func formatField(c *call, name, style string) string {
	var v value
	if i, err := strconv.Atoi(name); err == nil && i > 0 && c.Has(i) {
		v = c.Args[i]
	} else if err != nil && c.Has(1) {
		v = c.Record(1).Get(name)
	}
	switch {
	case v == nil:
		c.Errorf("there is no value for the field {%s}", name)
	case style == "v":
		return interp.Format(c.Thread, interp.ViewMode, v)
	case style != "" && style != "s":
		c.Errorf("a field may end in !s or !v, not !%s", style)
	}
	return interp.Format(c.Thread, interp.StringMode, v)
}
