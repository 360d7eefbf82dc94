package basics

import (
	"errors"
	"io/fs"
	"os"
	"strings"

	"github.com/burnside-kernel/burnside/kernel/files"
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/library/declare"
)

var printing = []declare.Function{
	{
		Signature: "Print(values...)",
		Help:      "Writes values as text, one after another, with strings unquoted. Nothing is abridged, and no line is broken.",
		Example:   `Print("2^70 = ", 2^70, "\n");`, Output: "2^70 = 1180591620717411303424",
		Run: func(c *call) value {
			interp.Print(c.Thread, c.Host, c.Args...)
			return nil
		},
	},
	{
		Signature: "String(x [, width])",
		Aliases:   []string{"PrintString"},
		Help:      "The text of a value. A positive width pads it on the left, and a negative one on the right.",
		Example:   `Concatenation("S", String(5))`, Output: "S5",
		Run: func(c *call) value {
			text := interp.Format(c.Thread, interp.StringMode, c.Args[0])
			if !c.Has(1) {
				return interp.NewString(text)
			}
			width := c.IntIn(1, -1<<24, 1<<24)
			padding := strings.Repeat(" ", max(0, max(width, -width)-len(text)))
			if width < 0 {
				return interp.NewString(text + padding)
			}
			return interp.NewString(padding + text)
		},
	},
	{
		Signature: "ViewString(x)",
		Help:      "The short text of a value, with a string in quotes.",
		Example:   `ViewString("a")`, Output: `"a"`,
		Run: func(c *call) value { return interp.NewString(interp.Format(c.Thread, interp.ViewMode, c.Args[0])) },
	},
	{
		Signature: "PrintTo(path, values...)",
		Help:      "Replaces a file by what `Print` would write. If that fails, the old file is left as it was.",
		Example:   `PrintTo("x.g", "x := ", [1, 2], ";"); Read("x.g"); x`, Output: "[ 1, 2 ]",
		Run: func(c *call) value {
			c.Check(files.WriteAtomic(c.String(0), printed(c)))
			return nil
		},
	},
	{
		Signature: "AppendTo(path, values...)",
		Help:      "Adds what `Print` would write to the end of a file.",
		Example:   `PrintTo("log.txt", 1); AppendTo("log.txt", 2); StringFile("log.txt")`, Output: "12",
		Run: func(c *call) value {
			text := printed(c)
			file, err := os.OpenFile(c.String(0), os.O_WRONLY|os.O_CREATE|os.O_APPEND, 0o666)
			c.Check(err)
			_, err = file.Write(text)
			c.Check(errors.Join(err, file.Close()))
			return nil
		},
	},
	{
		Signature: "StringFile(path)",
		Help:      "The text of a file as a string, or `fail` if there is no such file.",
		Example:   `StringFile("no such file")`, Output: "fail",
		Run: func(c *call) value {
			text, err := files.ReadText(c.String(0))
			if errors.Is(err, fs.ErrNotExist) {
				return interp.Fail
			}
			c.Check(err)
			return interp.NewString(text)
		},
	},
	{
		Signature: "IsExistingFile(path)",
		Help:      "Whether there is a file or folder at a path.",
		Example:   `IsExistingFile("no such file")`, Output: "false",
		Run: func(c *call) value {
			_, err := os.Stat(c.String(0))
			return interp.FromBool(err == nil)
		},
	},
}

// printed returns what Print would write for the arguments after the first.
func printed(c *call) []byte {
	var text []byte
	for _, v := range c.Args[1:] {
		text = append(text, interp.Text(c.Thread, v)...)
	}
	return text
}
