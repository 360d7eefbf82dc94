package interp

import "github.com/burnside-kernel/burnside/kernel/internal/syntax"

// An operand is a compiled expression. If it is a variable or an integer literal,
// peek reads it without a call, which is most of what makes plain loops fast.
type operand struct {
	ref    *Value // where the value is, or nil if it is in a slot
	slot   int
	eval   eval
	number number // set only by compiler.number, which may leave eval nil
}

// nothing is what peek finds for an expression that must be computed.
var nothing Value

func (c *compiler) operand(x syntax.Expr) operand {
	compute := c.expression(x)
	switch x := x.(type) {
	case *syntax.IntLiteral:
		literal := compute(nil)
		return operand{ref: &literal, eval: compute}
	case *syntax.Name:
		if p := c.resolve(x.Name); p.global != nil {
			return operand{ref: &p.global.value, eval: compute}
		} else if p.isPlainLocal() {
			return operand{slot: p.slot, eval: compute}
		}
	}
	return operand{ref: &nothing, eval: compute}
}

func (c *compiler) operands(list []syntax.Expr) []operand {
	compiled := make([]operand, len(list))
	for i, x := range list {
		compiled[i] = c.operand(x)
	}
	return compiled
}

// peek returns the operand's value, or nil if it has to be computed.
func (o *operand) peek(f *frame) Value {
	if o.ref != nil {
		return *o.ref
	}
	return f.slots[o.slot]
}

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

func (c *compiler) arithmetic(x *syntax.Binary) number {
	left, right, op := c.number(x.X), c.number(x.Y), x.Op
	return func(f *frame) (Int, Value) {
		var notA, notB Value
		a, small := left.peek(f).(Int)
		if !small {
			a, notA = left.number(f)
		}
		b, small := right.peek(f).(Int)
		if !small {
			b, notB = right.number(f)
		}
		if notA == nil && notB == nil {
			var result Int
			var fits bool
			switch op {
			case Add:
				result, fits = addSmall(a, b)
			case Sub:
				result, fits = subSmall(a, b)
			case Mul:
				result, fits = mulSmall(a, b)
			default:
				result, fits = divModPowSmall(op, a, b)
			}
			if fits {
				return result, nil
			}
		}
		f.at = x.Span
		return unbox(Binary(f.thread, op, f.rebox(a, notA), f.rebox(b, notB)))
	}
}

// operation compiles an operator whose result is wanted as a Value.
func (c *compiler) operation(x syntax.Expr) eval {
	if isArithmetic(x) {
		compute := c.arithmetic(x.(*syntax.Binary))
		return func(f *frame) Value { return f.rebox(compute(f)) }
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
	left, right, op := c.number(x.X), c.number(x.Y), x.Op
	less, equal, greater := outcomes(op)
	return func(f *frame) bool {
		var notA, notB Value
		a, small := left.peek(f).(Int)
		if !small {
			a, notA = left.number(f)
		}
		b, small := right.peek(f).(Int)
		if !small {
			b, notB = right.number(f)
		}
		switch {
		case notA != nil || notB != nil:
			f.at = x.Span
			return Relate(f.thread, op, f.rebox(a, notA), f.rebox(b, notB))
		case a < b:
			return less
		case a > b:
			return greater
		}
		return equal
	}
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
