package data

import (
	"fmt"
	"math"
	"math/big"
	"os"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/burnside-kernel/burnside/algebra/work"
	"github.com/burnside-kernel/burnside/kernel/files"
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/library/data/sheet"
	"github.com/burnside-kernel/burnside/kernel/internal/library/declare"
)

// maxExponent limits the power of ten in a decimal that is read exactly.
const maxExponent = 100_000

func readCSV(c *declare.Call) interp.Value {
	path, options := c.String(0), readOptions(c)
	o := c.Opt("exact")
	exact := o != nil && o.Bool(0)
	check := func(err error) {
		if err != nil {
			c.Errorf("%s: %w", path, err)
		}
	}
	if info, err := os.Stat(path); err == nil {
		c.Reserve("reading "+path, 3*float64(min(info.Size(), files.MaxBytes)))
	}
	data, err := files.Read(path)
	c.Check(err)
	reader, err := sheet.NewReader(c.Context(), data, options)
	check(err)

	task := work.Start(c.Context(), "ReadCSV", int64(reader.Remaining()))
	defer task.Finish()
	var records []interp.Value
	shapes := shapes{}
	for {
		c.Poll()
		before := reader.Remaining()
		cells, err := reader.Next()
		if check(err); cells == nil {
			break
		}
		values := make([]interp.Value, 0, len(cells))
		for _, cell := range cells {
			if cell.Kind != sheet.Blank {
				values = append(values, cellValue(c, cell, exact))
			}
		}
		records = interp.Push(c.Thread, records, interp.RecordOf(shapes.names(reader.Names, cells, len(values)), values))
		task.Add(int64(before - reader.Remaining()))
	}
	for _, note := range reader.Notes {
		c.Host.Warn(fmt.Sprintf("ReadCSV: %s: %s\n", path, note))
	}
	return interp.NewList(records)
}

// shapes lets rows with the same blank cells share their list of names.
type shapes map[string][]string

func (s shapes) names(all []string, cells []sheet.Cell, filled int) []string {
	if filled == len(cells) {
		return all[:filled]
	}
	key := make([]byte, len(cells))
	for i, cell := range cells {
		key[i] = min(byte(cell.Kind), 1)
	}
	names, known := s[string(key)]
	if !known {
		for i, cell := range cells {
			if cell.Kind != sheet.Blank {
				names = append(names, all[i])
			}
		}
		s[string(key)] = names
	}
	return names
}

func readOptions(c *declare.Call) (options sheet.Options) {
	for i := 1; c.Has(i); i++ {
		if _, isBool := c.Args[i].(interp.Bool); i == 1 && (isBool || c.Has(2)) {
			options.NoHeader = c.Bool(i)
		} else {
			options.Separator = separator(c.Part("the separator", c.Args[i]))
		}
	}
	if o := c.Opt("separator"); o != nil {
		options.Separator = separator(o)
	}
	if o := c.Opt("header"); o != nil {
		options.NoHeader = !o.Bool(0)
	}
	if o := c.Opt("encoding"); o != nil {
		options.Encoding = o.String(0)
	}
	if o := c.Opt("skip"); o != nil {
		options.Skip, options.SkipSet = o.Natural(0), true
	}
	if o := c.Opt("decimal"); o != nil {
		mark := character(o)
		if mark != "." && mark != "," {
			o.Errorf(`the option decimal must be "." or ",", not %q`, mark)
		}
		options.Decimal = mark[0]
	}
	return options
}

func character(part *declare.Call) string {
	if char, ok := part.Args[0].(interp.Char); ok {
		return string([]byte{byte(char)})
	}
	return part.String(0)
}

func separator(part *declare.Call) string {
	s := character(part)
	if !utf8.ValidString(s) || utf8.RuneCountInString(s) != 1 || strings.ContainsAny(s, "\"\r\n") {
		part.Errorf("%s must be one character, and not a quotation mark or a line break, but is %q", part.ArgName(0), s)
	}
	return s
}

func cellValue(c *declare.Call, cell sheet.Cell, exact bool) interp.Value {
	switch cell.Kind {
	case sheet.Integer:
		return integer(c.Thread, cell.Text)
	case sheet.Fraction:
		top, bottom, _ := strings.Cut(cell.Text, "/")
		return interp.Binary(c.Thread, interp.Div, integer(c.Thread, top), integer(c.Thread, bottom))
	case sheet.Decimal:
		return decimal(c, cell.Text, exact)
	}
	return interp.NewString(cell.Text)
}

func integer(t *interp.Thread, text string) interp.Value {
	if n, err := strconv.ParseInt(text, 10, 64); err == nil && n != math.MinInt64 {
		return interp.Int(n)
	}
	if digits, negative := strings.CutPrefix(text, "-"); negative {
		n, _ := interp.AsBig(interp.ParseDigits(t, digits))
		return interp.FromBig(new(big.Int).Neg(n))
	}
	return interp.ParseDigits(t, text)
}

// decimal returns a float, or the exact value if that is asked for or beyond the range of floats.
func decimal(c *declare.Call, text string, exact bool) interp.Value {
	x, err := strconv.ParseFloat(text, 64)
	mantissa, exponent, scientific := strings.Cut(text, "e")
	vanished := x == 0 && strings.ContainsAny(mantissa, "123456789")
	if err == nil && !vanished && (!exact || math.IsInf(x, 0) || math.IsNaN(x)) {
		return interp.Float(x)
	}
	power := 0
	if scientific {
		if power, err = strconv.Atoi(exponent); err != nil || power > maxExponent || power < -maxExponent {
			return interp.NewString(text) // such as the hash 12e3456789
		}
	}
	whole, fraction, _ := strings.Cut(mantissa, ".")
	scale := interp.Binary(c.Thread, interp.Pow, interp.Int(10), interp.Int(power-len(fraction)))
	return interp.Binary(c.Thread, interp.Mul, integer(c.Thread, whole+fraction), scale)
}
