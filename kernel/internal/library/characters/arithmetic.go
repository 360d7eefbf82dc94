package characters

import (
	"github.com/burnside-kernel/burnside/algebra/cyclotomic"
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/library/declare"
	"github.com/burnside-kernel/burnside/kernel/internal/library/numbers"
)

// Apply implements interp.Operand. A sum with a number, and any operation with a
// plain list, is left to the arithmetic of lists, as in GAP.
func (f *ClassFunction) Apply(t *interp.Thread, op interp.Op, x, y interp.Value) interp.Value {
	left, right := asFunction(x), asFunction(y)
	other := y
	if left == nil {
		other = x
	}
	scalar, isScalar := numbers.AsCyclotomic(other)
	switch {
	case op == interp.Pow:
		return power(t, x, y)
	case left != nil && right != nil && op != interp.Mod && op != interp.Div:
		return left.combine(t, op, right)
	case isScalar && op == interp.Mul:
		return f.scaled(t, scalar)
	}
	return nil
}

func asFunction(v value) *ClassFunction {
	f, _ := v.(*ClassFunction)
	return f
}

// power returns g^chi, chi^G, chi^g or a positive power. Other powers follow from One and Inverse.
func power(t *interp.Thread, x, y value) value {
	base, exponent := asFunction(x), asFunction(y)
	switch {
	case base == nil:
		return exponent.At(t, exponent.table.classOf(t, x))
	case interp.IsInteger(y) && interp.Compare(t, y, interp.Int(0)) > 0:
		return base.mapped(t, base.sort, func(x number) number {
			result, _ := numbers.AsCyclotomic(interp.Binary(t, interp.Pow, box(x), y))
			return result
		})
	case exponent != nil || numbers.IsCyclotomic(y):
		return nil
	case isTableOrGroup(y):
		c := declare.NewCall(t, "InducedClassFunction", []value{x, y})
		return induce(c, base, TableArg(c, 1), nil)
	}
	inverse := interp.Inverse(t, y)
	return base.table.tabulate(t, base.sort, func(j int) number {
		conjugate := interp.Binary(t, interp.Pow, base.table.representative(t, j), inverse)
		if !base.table.group.Contains(t, conjugate) {
			interp.Raise("a class function can be conjugated only by an element that normalizes its group")
		}
		return base.number(t, base.table.classOf(t, conjugate))
	})
}

// operate returns x op y. Large operands go by way of the interpreter, which watches their size.
func operate(t *interp.Thread, op interp.Op, x, y number) number {
	_, smallX := x.Int64()
	_, smallY := y.Int64()
	switch small := smallX && smallY; {
	case small && op == interp.Add:
		return x.Add(y)
	case small && op == interp.Sub:
		return x.Sub(y)
	case small && op == interp.Mul:
		return x.Mul(y)
	}
	result, _ := numbers.AsCyclotomic(interp.Binary(t, op, box(x), box(y)))
	return result
}

func (f *ClassFunction) combine(t *interp.Thread, op interp.Op, g *ClassFunction) *ClassFunction {
	if !f.table.Equal(t, g.table) {
		interp.Raise("%s is not defined for class functions of different tables", op)
	}
	sort, a, b := min(f.sort, g.sort), f.Values(t), g.Values(t)
	if op == interp.Sub {
		sort = min(sort, VirtualCharacter)
	}
	return f.table.tabulate(t, sort, func(j int) number { return operate(t, op, a[j], b[j]) })
}

func (f *ClassFunction) scaled(t *interp.Thread, scalar number) *ClassFunction {
	sort := f.sort
	switch {
	case !scalar.IsRational() || !scalar.IsIntegral():
		sort = AnyFunction
	case scalar.IsZero() || isNegative(scalar):
		sort = min(sort, VirtualCharacter)
	}
	return f.mapped(t, sort, func(x number) number { return operate(t, interp.Mul, scalar, x) })
}

func (f *ClassFunction) mapped(t *interp.Thread, sort Sort, change func(number) number) *ClassFunction {
	values := f.Values(t)
	return f.table.tabulate(t, sort, func(j int) number { return change(values[j]) })
}

func (t *Table) trivial(thread *interp.Thread) *ClassFunction {
	return t.tabulate(thread, Character, func(int) number { return cyclotomic.Int(1) })
}

// One implements interp.Unital.
func (f *ClassFunction) One(t *interp.Thread) interp.Value { return f.table.trivial(t) }

// Zero implements interp.Additive.
func (f *ClassFunction) Zero(t *interp.Thread) interp.Value {
	return f.table.tabulate(t, VirtualCharacter, func(int) number { return number{} })
}

// Inverse implements interp.Invertible.
func (f *ClassFunction) Inverse(t *interp.Thread) interp.Value {
	for _, x := range f.Values(t) {
		if x.IsZero() {
			return interp.Fail
		}
	}
	sort := AnyFunction
	if f.sort == Character && f.number(t, 0).IsOne() {
		sort = Character
	}
	return f.mapped(t, sort, func(x number) number { return operate(t, interp.Div, cyclotomic.Int(1), x) })
}
