package syntax

import "slices"

// Binding strengths, weakest first.
const (
	bindsOr = iota + 1
	bindsAnd
	bindsNot
	bindsComparison
	bindsSum
	bindsProduct
	bindsSign
	bindsPower
	bindsAtom
)

// strength returns how tightly a binary operator binds, or 0 for any other token.
func strength(op Token) int {
	switch op {
	case Or:
		return bindsOr
	case And:
		return bindsAnd
	case Equal, NotEqual, Less, LessEqual, Greater, GreaterEqual, In:
		return bindsComparison
	case Plus, Minus:
		return bindsSum
	case Times, Divide, Mod:
		return bindsProduct
	case Power:
		return bindsPower
	}
	return 0
}

func (p *parser) expression() Expr { return p.binary(bindsOr) }

// binary reads an expression whose operators bind at least as tightly as weakest.
func (p *parser) binary(weakest int) Expr {
	p.enter()
	start, chain := p.current.Start, p.chain
	x := p.prefixed(weakest)
	for binds := strength(p.current.token); binds >= weakest; binds = strength(p.current.token) {
		p.lengthenChain()
		op := p.advance().token
		y := p.binary(binds + 1)
		x = &Binary{p.since(start), op, x, y}
		if strength(p.current.token) == binds && (binds == bindsPower || binds == bindsComparison) {
			p.fail(p.current.Span, "'%s' cannot follow '%s' without parentheses", p.current.token, op)
		}
	}
	p.chain = chain
	p.leave()
	return x
}

func (p *parser) prefixed(weakest int) Expr {
	start := p.current.Start
	switch {
	case p.at(Not) && weakest <= bindsNot:
		p.advance()
		x := p.binary(bindsNot)
		return &Unary{p.since(start), Not, x}
	case p.accept(Minus):
		x := p.binary(max(weakest, bindsSign))
		return &Unary{p.since(start), Minus, x}
	case p.accept(Plus):
		return p.binary(max(weakest, bindsSign))
	}
	return p.selections(start, p.atom())
}

// selections reads the calls, indices and components that follow x.
func (p *parser) selections(start int32, x Expr) Expr {
	for level := 0; ; p.lengthenChain() {
		switch {
		case p.accept(leftParen):
			x, level = p.call(start, x), 0
		case p.accept(leftBracket):
			index := &Index{X: x, Position: p.expression(), Level: level}
			if p.accept(comma) {
				index.Column = p.expression()
			}
			p.expect(rightBracket)
			index.Span = p.since(start)
			x = index
		case p.accept(leftBrace):
			positions := p.expression()
			p.expect(rightBrace)
			x = &Sublist{p.since(start), x, positions, level}
			level++
		case p.accept(dot):
			key := p.key()
			x, level = &Select{p.since(start), x, key}, 0
		default:
			return x
		}
	}
}

func (p *parser) call(start int32, callee Expr) Expr {
	call := &Call{Callee: callee}
	if !p.at(rightParen) && !p.at(colon) {
		call.Args = p.expressions()
	}
	if p.at(assign) {
		p.fail(p.current.Span, "options come after a colon, as in f(x : name := value)")
	}
	if p.accept(colon) {
		call.Options = p.fields(true)
	}
	p.close(rightParen)
	call.Span = p.since(start)
	return call
}

// close ends a list of things separated by commas.
func (p *parser) close(closer Token) {
	if !p.accept(closer) {
		p.unexpected("',' or " + quoted(closer))
	}
}

func (p *parser) expressions() []Expr {
	list := []Expr{p.expression()}
	for p.accept(comma) {
		list = append(list, p.expression())
	}
	return list
}

// key reads the name of a component: a word, digits, or an expression in parentheses.
func (p *parser) key() Expr {
	if p.at(identifier) || p.at(intLiteral) {
		word := p.advance()
		return &StringLiteral{word.Span, word.text}
	}
	if !p.accept(leftParen) {
		p.unexpected("the name of a component")
	}
	key := p.expression()
	p.expect(rightParen)
	return key
}

// fields reads the components of a record, or options, of which a bare name means true.
func (p *parser) fields(areOptions bool) []Field {
	var fields []Field
	for more := true; more && !p.at(rightParen); more = p.accept(comma) {
		key := p.key()
		if areOptions && !p.at(assign) {
			fields = append(fields, Field{key, &BoolLiteral{key.Extent(), true}})
			continue
		}
		p.expect(assign)
		fields = append(fields, Field{key, p.expression()})
	}
	return fields
}

func (p *parser) atom() Expr {
	first := p.current
	switch {
	case p.accept(identifier):
		if p.at(arrow) {
			return p.arrowFunction(first.Start, &Function{Params: []string{first.text}})
		}
		return &Name{first.Span, first.text}
	case p.accept(intLiteral):
		return &IntLiteral{first.Span, first.text}
	case p.accept(floatLiteral):
		return &FloatLiteral{first.Span, first.text}
	case p.accept(stringLiteral):
		return &StringLiteral{first.Span, first.text}
	case p.accept(charLiteral):
		return &CharLiteral{first.Span, first.text[0]}
	case p.accept(keywordTrue), p.accept(keywordFalse):
		return &BoolLiteral{first.Span, first.token == keywordTrue}
	case p.accept(leftParen):
		return p.parenthesized(first.Start)
	case p.accept(leftBracket):
		return p.list(first.Start)
	case p.accept(leftBrace):
		return p.arrowFunction(first.Start, p.parameters(rightBrace))
	case p.accept(keywordFunction):
		return p.function(first.Start)
	case p.accept(keywordRec):
		p.expect(leftParen)
		fields := p.fields(false)
		p.close(rightParen)
		return &RecordLiteral{p.since(first.Start), fields}
	case p.at(keywordIsBound):
		target := p.boundTarget()
		return &IsBound{p.since(first.Start), target}
	}
	p.unexpected("an expression")
	return nil
}

// parenthesized reads a permutation or an expression in parentheses.
func (p *parser) parenthesized(start int32) Expr {
	if p.accept(rightParen) {
		return &PermLiteral{Span: p.since(start)}
	}
	cycles := [][]Expr{p.expressions()}
	p.expect(rightParen)
	if len(cycles[0]) == 1 {
		return cycles[0][0]
	}
	for p.accept(leftParen) {
		cycles = append(cycles, p.expressions())
		p.close(rightParen)
	}
	if p.at(arrow) {
		p.fail(p.since(start), "several parameters go in braces, as in {a, b} -> a + b")
	}
	return &PermLiteral{p.since(start), cycles}
}

func (p *parser) list(start int32) Expr {
	var items []Expr
	for more := true; more; more = p.accept(comma) {
		if p.at(comma) || p.at(rightBracket) {
			items = append(items, nil)
		} else {
			items = append(items, p.expression())
		}
	}
	if p.at(dotDot) {
		return p.finishRange(start, items)
	}
	p.close(rightBracket)
	for len(items) > 0 && items[len(items)-1] == nil {
		items = items[:len(items)-1]
	}
	return &ListLiteral{p.since(start), items}
}

func (p *parser) finishRange(start int32, items []Expr) Expr {
	if len(items) > 2 || slices.Contains(items, nil) {
		p.fail(p.current.Span, "a range is [first .. last] or [first, second .. last]")
	}
	p.advance()
	literal := &RangeLiteral{First: items[0], Last: p.expression()}
	if len(items) == 2 {
		literal.Second = items[1]
	}
	p.expect(rightBracket)
	literal.Span = p.since(start)
	return literal
}
