package syntax

import (
	"fmt"
	"slices"
	"strings"
)

// Format lays a function out as GAP prints it. Comments and spacing do not
// affect the result, which parses back to the same tree.
func Format(function *Function) string {
	var f formatter
	f.function(function)
	return f.String()
}

// Heading returns the parameters of a function as written between its brackets.
func Heading(function *Function) string {
	heading := joinNames(function.Params)
	if function.Variadic {
		heading += "..."
	}
	return heading
}

func joinNames(names []string) string {
	escaped := make([]string, len(names))
	for i, name := range names {
		escaped[i] = escapeName(name)
	}
	return strings.Join(escaped, ", ")
}

func escapeName(name string) string {
	_, reserved := keywords[name]
	reserved = reserved || unsupportedWords[name] || strings.Trim(name, "0123456789") == ""
	var escaped []byte
	for i := range len(name) {
		if !IsNameByte(name[i]) || i == 0 && reserved {
			escaped = append(escaped, '\\')
		}
		escaped = append(escaped, name[i])
	}
	return string(escaped)
}

type formatter struct {
	strings.Builder
	indent int
}

// write writes strings as they are, expressions in full, and blocks indented on lines of their own.
func (f *formatter) write(parts ...any) {
	for _, part := range parts {
		switch part := part.(type) {
		case string:
			f.WriteString(part)
		case []Stmt:
			f.block(part)
		case []Expr:
			for i, x := range part {
				f.separate(i)
				if x != nil {
					f.expression(x, bindsOr)
				}
			}
		case Expr:
			f.expression(part, bindsOr)
		}
	}
}

func (f *formatter) separate(i int) {
	if i > 0 {
		f.WriteString(", ")
	}
}

func (f *formatter) newline() { f.write("\n", strings.Repeat("    ", f.indent)) }

func (f *formatter) block(body []Stmt) {
	f.indent++
	for _, stmt := range body {
		f.newline()
		f.statement(stmt)
		f.write(";")
	}
	f.indent--
	f.newline()
}

func (f *formatter) function(function *Function) {
	if !function.Variadic && slices.Equal(function.Params, []string{"arg"}) {
		// Only the short notation has a lone parameter of this name that is not variadic.
		f.write("(arg -> ", function.Body[0].(*Return).Value, ")")
		return
	}
	f.write("function ( ", Heading(function), " )")
	if len(function.Locals) > 0 {
		f.newline()
		f.write("    local ", joinNames(function.Locals), ";")
	}
	body, returns := function.Body, false
	if len(body) > 0 {
		_, returns = body[len(body)-1].(*Return)
	}
	if !returns {
		body = append(body[:len(body):len(body)], &Return{})
	}
	f.write(body, "end")
}

func (f *formatter) statement(stmt Stmt) {
	switch s := stmt.(type) {
	case *Assign:
		f.write(s.Target, " := ", s.Value)
	case *Evaluate:
		f.write(s.X)
	case *If:
		keyword := "if "
		for i, condition := range s.Conditions {
			f.write(keyword, condition, " then", s.Bodies[i])
			keyword = "elif "
		}
		if s.Else != nil {
			f.write("else", s.Else)
		}
		f.write("fi")
	case *For:
		f.write("for ", s.Variable, " in ", s.Over, " do", s.Body, "od")
	case *While:
		f.write("while ", s.Condition, " do", s.Body, "od")
	case *Repeat:
		f.write("repeat", s.Body, "until ", s.Condition)
	case *Return:
		if f.write("return"); s.Value != nil {
			f.write(" ", s.Value)
		}
	case *Break:
		f.write("break")
	case *Continue:
		f.write("continue")
	case *Unbind:
		f.write("Unbind( ", s.Target, " )")
	case *Assert:
		if f.write("Assert( ", s.Level, ", ", s.Condition); s.Message != nil {
			f.write(", ", s.Message)
		}
		f.write(" )")
	default:
		panic(fmt.Sprintf("syntax: cannot format %T", stmt))
	}
}

func bindingOf(x Expr) int {
	switch x := x.(type) {
	case *Binary:
		return strength(x.Op)
	case *Unary:
		if x.Op == Not {
			return bindsNot
		}
		return bindsSign
	}
	return bindsAtom
}

// expression writes x, in parentheses if it binds less tightly than weakest.
func (f *formatter) expression(x Expr, weakest int) {
	binds := bindingOf(x)
	if binds < weakest {
		f.write("(", x, ")")
		return
	}
	switch x := x.(type) {
	case *Unary:
		f.write(x.Op.String(), " ")
		f.expression(x.X, binds+1)
	case *Binary:
		left := binds
		if binds == bindsPower || binds == bindsComparison {
			left++
		}
		f.expression(x.X, left)
		f.write(" ", x.Op.String(), " ")
		f.expression(x.Y, binds+1)
	case *Call:
		f.operand(x.Callee, 0)
		if f.write("( ", x.Args); len(x.Options) > 0 {
			f.write(" : ")
			f.fields(x.Options)
		}
		f.write(" )")
	case *Index:
		f.operand(x.X, x.Level)
		if f.write("[", x.Position); x.Column != nil {
			f.write(", ", x.Column)
		}
		f.write("]")
	case *Sublist:
		f.operand(x.X, x.Level)
		f.write("{", x.Positions, "}")
	case *Select:
		f.operand(x.X, 0)
		f.write(".")
		f.key(x.Key)
	case *IsBound:
		f.write("IsBound( ", x.Target, " )")
	default:
		f.literal(x)
	}
}

// operand writes what a selection at the given level applies to. Parentheses
// keep a number or a cycle apart from what follows, and end a run of sublists.
func (f *formatter) operand(x Expr, level int) {
	enclose := false
	switch x := x.(type) {
	case *IntLiteral, *FloatLiteral, *PermLiteral:
		enclose = true
	case *Sublist:
		enclose = level == 0
	case *Index:
		enclose = level < x.Level
	}
	if enclose {
		f.write("(", x, ")")
	} else {
		f.expression(x, bindsAtom)
	}
}

func (f *formatter) literal(x Expr) {
	switch x := x.(type) {
	case *Name:
		f.write(escapeName(x.Name))
	case *IntLiteral:
		f.write(x.Digits)
	case *FloatLiteral:
		f.write(x.Text)
	case *StringLiteral:
		f.write(Quote(x.Value, '"'))
	case *CharLiteral:
		f.write(Quote(string([]byte{x.Value}), '\''))
	case *BoolLiteral:
		f.write(fmt.Sprint(x.Value))
	case *ListLiteral:
		f.write("[ ", x.Items, " ]")
	case *RangeLiteral:
		if f.write("[ ", x.First); x.Second != nil {
			f.write(", ", x.Second)
		}
		f.write(" .. ", x.Last, " ]")
	case *PermLiteral:
		if len(x.Cycles) == 0 {
			f.write("()")
		}
		for _, cycle := range x.Cycles {
			f.write("(", cycle, ")")
		}
	case *RecordLiteral:
		f.write("rec( ")
		f.fields(x.Fields)
		f.write(" )")
	case *Function:
		f.function(x)
	default:
		panic(fmt.Sprintf("syntax: cannot format %T", x))
	}
}

func (f *formatter) fields(fields []Field) {
	for i, field := range fields {
		f.separate(i)
		f.key(field.Key)
		f.write(" := ", field.Value)
	}
}

func (f *formatter) key(key Expr) {
	if name, ok := key.(*StringLiteral); ok && IsName(name.Value) && !unsupportedWords[name.Value] {
		f.write(name.Value)
	} else {
		f.write("(", key, ")")
	}
}
