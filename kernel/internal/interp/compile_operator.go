package interp

import (
	"cmp"

	"github.com/burnside-kernel/burnside/kernel/internal/syntax"
)

// An operand is a compiled expression. If it is a variable or a simple literal,
// peek reads it without a call, which is most of what makes plain loops fast.
type operand struct {
	ref    *variable // where the value is, or nil if it is in a slot
	slot   int
	eval   eval
	number number // set only by compiler.number, which may leave eval nil
}

// nothing is what peek finds for an expression that must be computed.
var nothing variable

func (c *compiler) operand(x syntax.Expr) operand {
	compute := c.expression(x)
	switch x := x.(type) {
	case *syntax.IntLiteral, *syntax.BoolLiteral:
		literal := &variable{boxed: compute(nil)}
		literal.small, literal.isSmall = literal.peekSmall()
		return operand{ref: literal, eval: compute}
	case *syntax.Name:
		if at := c.resolve(x.Name).operand(); at != nil {
			return operand{ref: at.ref, slot: at.slot, eval: compute}
		}
	}
	return operand{ref: &nothing, eval: compute}
}

// operand returns the variable as an operand without closures, or nil if it is in a Cell.
func (p place) operand() *operand {
	switch {
	case p.global != nil:
		return &operand{ref: &p.global.value}
	case p.shared || p.captured:
		return nil
	}
	return &operand{slot: p.slot}
}

func (c *compiler) operands(list []syntax.Expr) []operand {
	compiled := make([]operand, len(list))
	for i, x := range list {
		compiled[i] = c.operand(x)
	}
	return compiled
}

func (o *operand) variable(f *frame) *variable {
	if o.ref != nil {
		return o.ref
	}
	return &f.slots[o.slot]
}

// peek returns the operand's value, or nil if it has to be computed.
func (o *operand) peek(f *frame) Value { return o.variable(f).boxed }

func (o *operand) get(f *frame) Value {
	if v := o.peek(f); v != nil {
		return v
	}
	return o.eval(f)
}

// A number computes an expression without boxing it if it is an Int: then other is nil.
type number func(f *frame) (small Int, other Value)

func unbox(v Value) (Int, Value) {
	if n, ok := v.(Int); ok {
		return n, nil
	}
	return 0, v
}

func (f *frame) rebox(small Int, other Value) Value {
	if other != nil {
		return other
	}
	return f.thread.box(small)
}

func isArithmetic(x syntax.Expr) bool {
	binary, ok := x.(*syntax.Binary)
	return ok && Add <= binary.Op && binary.Op <= Pow
}

// number compiles an operand that is likely to be an Int.
func (c *compiler) number(x syntax.Expr) operand {
	if isArithmetic(x) {
		c.descend()
		defer c.ascend()
		return operand{ref: &nothing, number: c.arithmetic(x.(*syntax.Binary))}
	}
	compiled := c.operand(x)
	compute := compiled.eval
	compiled.number = func(f *frame) (Int, Value) { return unbox(compute(f)) }
	return compiled
}

// A pair is a compiled binary operator. Its closure captures only this, since
// Go copies all that a closure captures to the stack on each call.
type pair struct {
	left, right operand
	op          Op
	span        syntax.Span
}

func (c *compiler) pair(x *syntax.Binary) *pair {
	return &pair{c.number(x.X), c.number(x.Y), x.Op, x.Span}
}

func (c *compiler) arithmetic(x *syntax.Binary) number {
	p := c.pair(x)
	return func(f *frame) (Int, Value) {
		a, small := p.left.variable(f).peekSmall()
		if !small {
			var other Value
			if a, other = p.left.number(f); other != nil {
				return p.apply(f, other, p.right.value(f))
			}
		}
		b, small := p.right.variable(f).peekSmall()
		if !small {
			var other Value
			if b, other = p.right.number(f); other != nil {
				return p.apply(f, f.thread.box(a), other)
			}
		}
		var result Int
		var fits bool
		switch op := p.op; {
		case op == Add:
			result, fits = addSmall(a, b)
		case op == Sub:
			result, fits = subSmall(a, b)
		case op == Mul:
			result, fits = mulSmall(a, b)
		case op == Mod && b > 0:
			result, fits = modSmall(a, b), true
		default:
			result, fits = divModPowSmall(op, a, b)
		}
		if fits {
			return result, nil
		}
		return p.apply(f, a, b)
	}
}

func (p *pair) apply(f *frame, x, y Value) (Int, Value) {
	f.at = p.span
	return unbox(Binary(f.thread, p.op, x, y))
}

// value returns an operand that compiler.number compiled.
func (o *operand) value(f *frame) Value {
	if v := o.peek(f); v != nil {
		return v
	}
	return f.rebox(o.number(f))
}

// operation compiles an operator whose result is wanted as a Value.
func (c *compiler) operation(x syntax.Expr) eval {
	if isArithmetic(x) {
		compute := c.arithmetic(x.(*syntax.Binary))
		return func(f *frame) Value {
			n, other := compute(f)
			if other != nil {
				return other
			}
			return f.thread.box(n)
		}
	}
	if unary, ok := x.(*syntax.Unary); ok && unary.Op == Sub {
		compute := c.number(unary.X).number
		return func(f *frame) Value {
			n, other := compute(f)
			if negated, fits := subSmall(0, n); fits && other == nil {
				return f.thread.box(negated)
			}
			f.at = unary.Span
			return Negate(f.thread, f.rebox(n, other))
		}
	}
	holds := c.condition(x)
	return func(f *frame) Value { return FromBool(holds(f)) }
}

// A test computes an expression that must be true or false.
type test func(f *frame) bool

func (c *compiler) condition(x syntax.Expr) test {
	c.descend()
	defer c.ascend()
	switch x := x.(type) {
	case *syntax.IsBound:
		return c.isBound(x.Target)
	case *syntax.Unary:
		if x.Op == syntax.Not {
			holds := c.condition(x.X)
			return func(f *frame) bool { return !holds(f) }
		}
	case *syntax.Binary:
		if !isArithmetic(x) {
			return c.relation(x)
		}
	}
	value := c.expression(x)
	return func(f *frame) bool {
		v := value(f)
		answer, ok := v.(Bool)
		if !ok || answer == Fail {
			f.at = x.Extent()
			Raise("a condition must be true or false, not %s", Describe(v))
		}
		return answer == True
	}
}

func (c *compiler) relation(x *syntax.Binary) test {
	switch x.Op {
	case syntax.And:
		left, right := c.condition(x.X), c.condition(x.Y)
		return func(f *frame) bool { return left(f) && right(f) }
	case syntax.Or:
		left, right := c.condition(x.X), c.condition(x.Y)
		return func(f *frame) bool { return left(f) || right(f) }
	case syntax.In:
		left, right := c.operand(x.X), c.operand(x.Y)
		return func(f *frame) bool {
			element, container := left.get(f), right.get(f)
			f.at = x.Span
			return Contains(f.thread, container, element)
		}
	}
	p := c.pair(x)
	var holds [3]bool
	holds[0], holds[1], holds[2] = outcomes(p.op)
	return func(f *frame) bool {
		a, small := p.left.variable(f).peekSmall()
		if !small {
			var other Value
			if a, other = p.left.number(f); other != nil {
				return p.relate(f, other, p.right.value(f))
			}
		}
		b, small := p.right.variable(f).peekSmall()
		if !small {
			var other Value
			if b, other = p.right.number(f); other != nil {
				return p.relate(f, f.thread.box(a), other)
			}
		}
		return holds[1+cmp.Compare(a, b)]
	}
}

func (p *pair) relate(f *frame, x, y Value) bool {
	f.at = p.span
	return Relate(f.thread, p.op, x, y)
}

// outcomes returns whether a comparison holds for a left side that is less, equal or greater.
func outcomes(op Op) (less, equal, greater bool) {
	return op == syntax.Less || op == syntax.LessEqual || op == syntax.NotEqual,
		op == syntax.Equal || op == syntax.LessEqual || op == syntax.GreaterEqual,
		op == syntax.Greater || op == syntax.GreaterEqual || op == syntax.NotEqual
}

// Relate reports whether x op y holds, for one of the six comparisons.
func Relate(t *Thread, op Op, x, y Value) bool {
	less, equal, greater := outcomes(op)
	if less == greater {
		return Equal(t, x, y) == equal
	}
	order := Compare(t, x, y)
	return order < 0 && less || order == 0 && equal || order > 0 && greater
}
