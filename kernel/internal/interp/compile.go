package interp

import (
	"fmt"
	"slices"
	"strconv"

	"github.com/burnside-kernel/burnside/kernel/internal/syntax"
)

// An eval computes an expression, and never returns nil.
type eval func(f *frame) Value

type compiler struct {
	thread *Thread
	source *syntax.Source
	scope  *scope
	depth  int
}

const (
	anonymous = "function"
	// A call counts once towards MaxDepth, and once more for each so many levels of its deepest expression.
	levelsPerCall = 24
)

// Parse returns the commands of a source. It can be interrupted, however long that is.
func Parse(t *Thread, source *syntax.Source) []syntax.Command {
	const treeBytesPerByte = 30
	t.Reserve("reading "+source.Name, treeBytesPerByte*float64(len(source.Text)))
	var commands []syntax.Command
	Check(Compute(t, len(source.Text), func() (err error) {
		commands, err = syntax.Parse(source)
		return err
	}))
	return commands
}

// Run executes a top-level statement. It returns the value of an expression or
// an assignment, if there is one, and the globals that the statement mentions.
func (t *Thread) Run(source *syntax.Source, stmt syntax.Stmt) (result Value, mentioned []*Global) {
	c := &compiler{thread: t, source: source, scope: &scope{code: &code{source: source, span: stmt.Extent()}}}
	top := c.scope.code
	f := t.push(&Function{code: top})
	switch stmt := stmt.(type) {
	case *syntax.Evaluate:
		if call, ok := stmt.X.(*syntax.Call); ok {
			top.result = c.call(call, false)
		} else {
			top.result = c.expression(stmt.X)
		}
	case *syntax.Assign:
		top.result = c.assignment(stmt.Target, c.assigned(stmt))
	default:
		top.body = c.statement(stmt)
	}
	top.weight = c.scope.weight()
	t.load += top.weight
	return t.run(f), top.globals
}

// Rebuild returns the function of a literal, given the cells of the variables that it captures.
func (t *Thread) Rebuild(name string, source *syntax.Source, literal *syntax.Function, captures []string, cells []*Cell) *Function {
	c := &compiler{thread: t, source: source}
	return &Function{c.functionCode(literal, &code{name: name, captures: slices.Clip(captures)}), cells}
}

func (s *scope) weight() int { return 1 + s.height/levelsPerCall }

func (c *compiler) descend() {
	c.thread.Poll()
	c.depth++
	c.scope.height = max(c.scope.height, c.depth)
}

func (c *compiler) ascend() { c.depth-- }

func (c *compiler) functionCode(literal *syntax.Function, compiled *code) *code {
	names := slices.Concat(literal.Params, literal.Locals)
	compiled.source, compiled.literal, compiled.span = c.source, literal, literal.Span
	compiled.params, compiled.variadic = len(literal.Params), literal.Variadic
	compiled.slots, compiled.shared = len(names), sharedSlots(literal, names)
	inner := &compiler{thread: c.thread, source: c.source, scope: &scope{outer: c.scope, code: compiled, names: names}}
	if only, ok := soleStatement(literal.Body).(*syntax.Return); ok && only.Value != nil {
		compiled.result = inner.expression(only.Value)
	} else {
		compiled.body = inner.block(literal.Body)
	}
	compiled.weight = inner.scope.weight()
	return compiled
}

func soleStatement(body []syntax.Stmt) syntax.Stmt {
	if len(body) == 1 {
		return body[0]
	}
	return nil
}

func (c *compiler) function(literal *syntax.Function, name string) eval {
	compiled := c.functionCode(literal, &code{name: name})
	places := make([]place, len(compiled.captures))
	for i, captured := range compiled.captures {
		places[i] = c.resolve(captured)
	}
	return func(f *frame) Value {
		cells := make([]*Cell, len(places))
		for i, p := range places {
			cells[i] = p.cell(f)
		}
		return &Function{compiled, cells}
	}
}

func (c *compiler) resolve(name string) place { return c.scope.resolve(c.thread.Globals, name) }

func (c *compiler) expressions(list []syntax.Expr) []eval {
	evals := make([]eval, len(list))
	for i, x := range list {
		evals[i] = c.optional(x)
	}
	return evals
}

// optional compiles an expression that may be absent, and then yields nil.
func (c *compiler) optional(x syntax.Expr) eval {
	if x == nil {
		return func(*frame) Value { return nil }
	}
	return c.expression(x)
}

func constant(v Value) eval { return func(*frame) Value { return v } }

func (c *compiler) expression(x syntax.Expr) eval {
	c.descend()
	defer c.ascend()
	switch x := x.(type) {
	case *syntax.Name:
		return c.variable(x)
	case *syntax.IntLiteral:
		return constant(ParseDigits(c.thread, x.Digits))
	case *syntax.FloatLiteral:
		// An exponent out of range gives an infinity or zero, as in GAP.
		nearest, _ := strconv.ParseFloat(x.Text, 64)
		return constant(Float(nearest))
	case *syntax.CharLiteral:
		return constant(Char(x.Value))
	case *syntax.BoolLiteral:
		return constant(FromBool(x.Value))
	case *syntax.StringLiteral:
		return func(*frame) Value { return NewString(x.Value) }
	case *syntax.ListLiteral:
		return c.list(x)
	case *syntax.RangeLiteral:
		bounds := c.progression(x)
		return func(f *frame) Value { return NewRange(bounds(f)) }
	case *syntax.PermLiteral:
		return c.permutation(x)
	case *syntax.RecordLiteral:
		record := c.record(x.Fields)
		return func(f *frame) Value { return record(f) }
	case *syntax.Function:
		return c.function(x, anonymous)
	case *syntax.Call:
		return c.call(x, true)
	case *syntax.Index:
		return c.index(x)
	case *syntax.Sublist:
		return c.sublist(x)
	case *syntax.Select:
		return c.component(x)
	case *syntax.Unary, *syntax.Binary, *syntax.IsBound:
		return c.operation(x)
	}
	panic(fmt.Sprintf("interp: cannot compile %T", x))
}

func (c *compiler) variable(x *syntax.Name) eval {
	p, scope := c.resolve(x.Name), c.scope
	unbound := func(f *frame) Value {
		if f.at = x.Span; p.global != nil {
			f.thread.Globals.raiseUnknown(x.Name, scope.visible())
		}
		Raise("the local variable %s has no value yet", x.Name)
		return nil
	}
	if at := p.operand(); at != nil {
		return func(f *frame) Value {
			v := at.variable(f)
			if v.boxed == nil {
				if !v.isSmall {
					return unbound(f)
				}
				v.boxed = f.thread.box(v.small)
			}
			return v.boxed
		}
	}
	return func(f *frame) Value {
		if v := p.cell(f).Value; v != nil {
			return v
		}
		return unbound(f)
	}
}

func (c *compiler) list(x *syntax.ListLiteral) eval {
	parts := c.expressions(x.Items)
	return func(f *frame) Value {
		items := make([]Value, len(parts))
		for i, part := range parts {
			items[i] = part(f)
		}
		return &List{items: items}
	}
}

func (c *compiler) progression(x *syntax.RangeLiteral) func(*frame) (first, step Int, length int) {
	first, second, last := c.expression(x.First), c.optional(x.Second), c.expression(x.Last)
	return func(f *frame) (Int, Int, int) {
		a, b, z := first(f), second(f), last(f)
		f.at = x.Span
		return progression(a, b, z)
	}
}

func (c *compiler) permutation(x *syntax.PermLiteral) eval {
	parts := make([][]eval, len(x.Cycles))
	for i, cycle := range x.Cycles {
		parts[i] = c.expressions(cycle)
	}
	return func(f *frame) Value {
		cycles := make([][]int32, len(parts))
		for i, cycle := range parts {
			for j, part := range cycle {
				point := part(f)
				f.at = x.Cycles[i][j].Extent()
				cycles[i] = append(cycles[i], PointOf(point))
			}
		}
		f.at = x.Span
		return permFromCycles(f.thread, cycles)
	}
}

func (c *compiler) record(fields []syntax.Field) func(*frame) *Record {
	keys, parts := make([]func(*frame) string, len(fields)), make([]eval, len(fields))
	fixed := NewRecord()
	for i, field := range fields {
		keys[i], parts[i] = c.key(field.Key), c.expression(field.Value)
		if name, ok := field.Key.(*syntax.StringLiteral); ok {
			fixed.Set(name.Value, True)
		}
	}
	if names := fixed.Names(); len(names) == len(fields) {
		return func(f *frame) *Record {
			values := make([]Value, len(parts))
			for i, part := range parts {
				values[i] = part(f)
			}
			return RecordOf(names, values)
		}
	}
	return func(f *frame) *Record {
		record := NewRecord()
		for i, key := range keys {
			record.Set(key(f), parts[i](f))
		}
		return record
	}
}

func (c *compiler) key(x syntax.Expr) func(*frame) string {
	if name, ok := x.(*syntax.StringLiteral); ok {
		return func(*frame) string { return name.Value }
	}
	key := c.expression(x)
	return func(f *frame) string {
		v := key(f)
		if IsInteger(v) {
			return Text(f.thread, v)
		}
		name, ok := AsString(v)
		if !ok {
			f.at = x.Extent()
			Raise("the name of a component must be a string or an integer, not %s", Describe(v))
		}
		return name
	}
}
