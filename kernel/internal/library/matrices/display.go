package matrices

import (
	"cmp"
	"context"
	"fmt"
	"strconv"
	"strings"

	"github.com/burnside-kernel/burnside/algebra/gf"
	"github.com/burnside-kernel/burnside/display"
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/library/declare"
	"github.com/burnside-kernel/burnside/kernel/internal/library/numbers"
	"github.com/burnside-kernel/burnside/kernel/internal/library/view"
)

var displaying = []declare.Function{
	{
		Signature: "Display(matrix)", When: func(args []value) bool { return smallFieldOf(args[0]) != nil },
		Help: "Shows a matrix over a finite field of up to 65536 elements. Its text has dots for zeros, " +
			"integers for the prime field, and powers of `z = Z(q)` for the rest.",
		Example: "Display([[0, 1], [2, Z(9)]] * Z(3)^0);", Output: "z = Z(9)\n   .   1\n   2 z^1",
		Run: displayOverField,
	},
}

// smallFieldOf returns the smallest field that holds a matrix, if that is small and the entries are at hand.
func smallFieldOf(v value) (field *gf.Field) {
	rows, ok := v.(*interp.List)
	if !ok || rows.Source() != nil {
		return nil
	}
	for i := range rows.Len() {
		row, ok := rows.At(nil, i).(*interp.List)
		if !ok {
			return nil
		}
		if _, compact := asCodeRow(row); row.Source() != nil && !compact {
			return nil
		}
		for j := range row.Len() {
			x, ok := numbers.AsElement(row.At(nil, j))
			if !ok || !x.Field().IsSmall() {
				return nil
			}
			if field, _ = gf.Join(context.Background(), cmp.Or(field, x.Field()), x.Field()); field == nil || !field.IsSmall() {
				return nil
			}
		}
	}
	return field
}

// Larger matrices are shown as text alone, since a typeset one would be abridged.
const maxTypesetSize = 16

func displayOverField(c *call) value {
	var text strings.Builder
	f, rows := smallFieldOf(c.Args[0]), rowsArgument(c, 0)
	width := len(f.Size().String()) + 1
	if f.Degree() > 1 {
		fmt.Fprintf(&text, "z = Z(%d)\n", f.Q())
		width += len("z^")
	}
	for _, row := range rows {
		c.Poll()
		for _, entry := range interp.Items(c.Thread, row) {
			x, _ := numbers.AsElement(entry)
			fmt.Fprintf(&text, "%*s", width, entryText(f, x))
		}
		text.WriteByte('\n')
	}
	if max(len(rows), rows.cols()) > maxTypesetSize {
		interp.Print(c.Thread, c.Host, interp.NewString(text.String()))
	} else {
		view.Show(c.Thread, display.WithPlainText(view.Of(c.Thread, c.Args[0]), strings.TrimSuffix(text.String(), "\n")))
	}
	return nil
}

func entryText(f *gf.Field, x gf.Element) string {
	switch code, _ := f.Code(x); {
	case code == 0:
		return "."
	case code < f.Characteristic():
		return strconv.FormatUint(code, 10)
	default:
		return "z^" + strconv.Itoa(f.Log(code))
	}
}
