package declare

import (
	"fmt"
	"iter"
	"math"
	"math/big"
	"strings"

	"github.com/burnside-kernel/burnside/algebra/perm"
	"github.com/burnside-kernel/burnside/algebra/work"
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
)

// A Call is one call of a cell function. Its methods return the argument at an
// index, from 0, as a Go value, and raise an error that names it if it is of the wrong sort.
type Call struct {
	*interp.Thread
	// Name is the function's name.
	Name string
	// Args may be kept and changed.
	Args []interp.Value

	names  form
	inline [3]interp.Value
}

// NewCall returns a call with a copy of args.
func NewCall(t *interp.Thread, name string, args []interp.Value) *Call {
	c := &Call{Thread: t, Name: name}
	c.Args = append(c.inline[:0], args...)
	return c
}

// Errorf raises an error that starts with the function's name.
func (c *Call) Errorf(format string, args ...any) {
	interp.Raise("%s: %w", c.Name, fmt.Errorf(format, args...))
}

// Check raises err, if there is one, with the function's name before it.
func (c *Call) Check(err error) {
	if err != nil {
		c.Errorf("%w", err)
	}
}

// ArgName returns what the signature calls an argument.
func (c *Call) ArgName(i int) string {
	if i < len(c.names) && !strings.ContainsAny(c.names[i], `."(`) {
		return c.names[i]
	}
	return fmt.Sprintf("argument %d", i+1)
}

// Reject raises the error that an argument is not what is wanted, such as "a group".
func (c *Call) Reject(i int, wanted string) {
	c.Errorf("%s must be %s, not %s", c.ArgName(i), wanted, interp.Describe(c.Args[i]))
}

// Has reports whether the call has an argument at an index.
func (c *Call) Has(i int) bool { return i < len(c.Args) }

// Arg returns an argument that must have the Go type T, which wanted describes.
func Arg[T any](c *Call, i int, wanted string) T {
	v, ok := c.Args[i].(T)
	if !ok {
		c.Reject(i, wanted)
	}
	return v
}

// IntIn returns an integer from least to most.
func (c *Call) IntIn(i, least, most int) int {
	n, ok := c.Args[i].(interp.Int)
	if ok && least <= int(n) && int(n) <= most {
		return int(n)
	}
	large, isLarge := interp.AsBig(c.Args[i])
	switch tooLarge := isLarge && large.Cmp(big.NewInt(int64(most))) > 0; {
	case most < math.MaxInt:
		c.Reject(i, fmt.Sprintf("an integer from %d to %d", least, most))
	case tooLarge || isLarge && least == math.MinInt:
		c.Reject(i, "an integer below 2^63 in size")
	case least == math.MinInt:
		c.Reject(i, "an integer")
	case least == 0:
		c.Reject(i, "a non-negative integer")
	case least == 1:
		c.Reject(i, "a positive integer")
	}
	c.Reject(i, fmt.Sprintf("an integer of at least %d", least))
	return 0
}

// Int returns an integer that fits a machine word.
func (c *Call) Int(i int) int { return c.IntIn(i, math.MinInt, math.MaxInt) }

// Natural returns a non-negative integer that fits a machine word.
func (c *Call) Natural(i int) int { return c.IntIn(i, 0, math.MaxInt) }

// Positive returns a positive integer that fits a machine word.
func (c *Call) Positive(i int) int { return c.IntIn(i, 1, math.MaxInt) }

// Big returns an integer of any size, which the caller must not change.
func (c *Call) Big(i int) *big.Int {
	n, ok := interp.AsBig(c.Args[i])
	if !ok {
		c.Reject(i, "an integer")
	}
	return n
}

// Rat returns an integer or a fraction, which the caller must not change.
func (c *Call) Rat(i int) *big.Rat {
	r, ok := interp.AsRat(c.Args[i])
	if !ok {
		c.Reject(i, "an integer or a fraction")
	}
	return r
}

// Float returns a float, or the float nearest to a rational.
func (c *Call) Float(i int) float64 {
	f, ok := interp.AsFloat(c.Args[i])
	if !ok {
		c.Reject(i, "a float or a rational number")
	}
	return f
}

// Bool returns true or false.
func (c *Call) Bool(i int) bool {
	b, ok := c.Args[i].(interp.Bool)
	if !ok || b == interp.Fail {
		c.Reject(i, "true or false")
	}
	return b == interp.True
}

// String returns a string.
func (c *Call) String(i int) string {
	s, ok := interp.AsString(c.Args[i])
	if !ok {
		c.Reject(i, "a string")
	}
	return s
}

// Func returns a function.
func (c *Call) Func(i int) interp.Callable { return Arg[interp.Callable](c, i, "a function") }

// Record returns a record.
func (c *Call) Record(i int) *interp.Record { return Arg[*interp.Record](c, i, "a record") }

// Perm returns a permutation, which the caller must not change.
func (c *Call) Perm(i int) perm.Perm { return Arg[*interp.Perm](c, i, "a permutation").Perm() }

// Sequence returns a list, or something that behaves as one.
func (c *Call) Sequence(i int) interp.Sequence { return Arg[interp.Sequence](c, i, "a list") }

// Mutable returns a list that may be changed.
func (c *Call) Mutable(i int) *interp.List {
	l, ok := c.Sequence(i).(*interp.List)
	if !ok || l.IsFrozen() {
		c.Errorf("%s is immutable; change a ShallowCopy of it instead", c.ArgName(i))
	}
	return l
}

// Each runs through a list, passing over holes, or through a collection. It polls for interrupts.
func (c *Call) Each(i int) iter.Seq[interp.Value] {
	return func(yield func(interp.Value) bool) {
		if s, ok := c.Args[i].(interp.Sequence); ok {
			progress := c.TrackIfLong(c.Name, s.Len())
			for j := 0; j < s.Len(); j++ {
				c.Poll()
				if item := s.At(c.Thread, j); item != nil && !yield(item) {
					break
				}
				progress.Step()
			}
			progress.Finish()
			return
		}
		c.eachElement(i, yield)
	}
}

func (c *Call) eachElement(i int, yield func(interp.Value) bool) {
	Arg[interp.Collection](c, i, "a list or a collection").Elements(c.Thread)(func(item interp.Value) bool {
		c.Poll()
		return yield(item)
	})
}

// Items returns the entries of a list without holes, or the elements of a
// collection. The caller must not change the slice.
func (c *Call) Items(i int) []interp.Value {
	s, ok := c.Args[i].(interp.Sequence)
	if !ok {
		return c.elements(i)
	}
	items := interp.Items(c.Thread, s)
	for j, item := range items {
		if item == nil {
			c.Errorf("%s has a hole at position %d", c.ArgName(i), j+1)
		}
	}
	return items
}

func (c *Call) elements(i int) []interp.Value {
	size, finite := interp.AsFloat(Arg[interp.Collection](c, i, "a list or a collection").Size(c.Thread))
	if !finite {
		c.Errorf("%s is infinite, so its elements cannot be listed", c.ArgName(i))
	}
	const elementBytes = 100
	c.Reserve("a list of "+work.FormatCount(size)+" elements", elementBytes*size)
	items := make([]interp.Value, 0, int(size))
	progress := c.TrackIfLong(c.Name, int(size))
	for item := range c.Each(i) {
		items = append(items, item)
		progress.Step()
	}
	progress.Finish()
	return items
}

// Ints returns a list of integers that fit a machine word.
func (c *Call) Ints(i int) []int {
	c.Sequence(i)
	items := c.Items(i)
	ints := make([]int, len(items))
	for j, item := range items {
		n, ok := item.(interp.Int)
		if !ok {
			c.Errorf("%s must be a list of integers below 2^63 in size, but has %s at position %d", c.ArgName(i), interp.Describe(item), j+1)
		}
		ints[j] = int(n)
	}
	return ints
}

// Part returns a call whose only argument is v, so that the methods above can
// check an entry of a list or a component of a record. Messages call it name.
func (c *Call) Part(name string, v interp.Value) *Call {
	part := NewCall(c.Thread, c.Name, []interp.Value{v})
	part.names = form{name}
	return part
}

// Opt returns an option as a Part, or nil if it was not given:
//
//	if o := c.Opt("title"); o != nil { title = o.String(0) }
func (c *Call) Opt(name string) *Call {
	if v := c.Option(name); v != nil {
		return c.Part("the option "+name, v)
	}
	return nil
}

// Invoke calls another built-in function by name, as a cell would, and returns its value.
func (c *Call) Invoke(name string, args ...interp.Value) interp.Value {
	return c.Call(c.Globals.Variable(name).Builtin().(interp.Callable), args...)
}
