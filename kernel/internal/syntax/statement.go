package syntax

import "strings"

func (p *parser) command() Command {
	switch p.current.token {
	case helpLine:
		line := p.advance()
		topic, search := strings.CutPrefix(line.text, "?")
		return Command{Stmt: &Help{Span: line.Span, Topic: strings.Trim(topic, " \t\r;"), Search: search}}
	case keywordQuit:
		return p.finishCommand(&Quit{p.advance().Span})
	}
	return p.finishCommand(p.statement())
}

func (p *parser) finishCommand(stmt Stmt) Command {
	if p.at(endOfText) {
		return Command{Stmt: stmt}
	}
	p.expect(semicolon)
	return Command{Stmt: stmt, Quiet: p.accept(semicolon)}
}

// block reads statements up to, and not including, the keyword that ends them.
func (p *parser) block(closer Token) []Stmt {
	p.enter()
	defer p.leave()
	var body []Stmt
	for {
		switch p.current.token {
		case semicolon:
			p.advance()
			continue
		case keywordEnd, keywordFi, keywordElif, keywordElse, keywordOd, keywordUntil:
			return body
		case endOfText:
			p.unexpected(quoted(closer))
		}
		stmt := p.statement()
		if evaluate, ok := stmt.(*Evaluate); ok && !p.at(endOfText) {
			if _, isCall := evaluate.X.(*Call); !isCall {
				p.fail(evaluate.Span, "this value is not used: assign it with :=, return it, or show it with Print or Display")
			}
		}
		body = append(body, stmt)
		p.expect(semicolon)
	}
}

func (p *parser) loopBody(closer Token) []Stmt {
	outer := p.inLoop
	p.inLoop = true
	body := p.block(closer)
	p.inLoop = outer
	p.expect(closer)
	return body
}

func (p *parser) statement() Stmt {
	start := p.current.Start
	switch p.current.token {
	case keywordIf:
		return p.ifStatement()
	case keywordFor:
		p.advance()
		name := p.expect(identifier)
		p.expect(In)
		over := p.expression()
		p.expect(keywordDo)
		body := p.loopBody(keywordOd)
		return &For{p.since(start), &Name{name.Span, name.text}, over, body}
	case keywordWhile:
		p.advance()
		condition := p.expression()
		p.expect(keywordDo)
		body := p.loopBody(keywordOd)
		return &While{p.since(start), condition, body}
	case keywordRepeat:
		p.advance()
		body := p.loopBody(keywordUntil)
		condition := p.expression()
		return &Repeat{p.since(start), body, condition}
	case keywordBreak:
		return &Break{p.keywordInside(p.inLoop, "a loop")}
	case keywordContinue:
		return &Continue{p.keywordInside(p.inLoop, "a loop")}
	case keywordReturn:
		p.keywordInside(p.inFunction, "a function")
		var value Expr
		if !p.at(semicolon) {
			value = p.expression()
		}
		return &Return{p.since(start), value}
	case keywordUnbind:
		target := p.boundTarget()
		return &Unbind{p.since(start), target}
	case keywordAssert:
		return p.assertStatement()
	case keywordLocal:
		p.fail(p.current.Span, "local must come once, directly after a function's parameters")
	case keywordQuit:
		p.fail(p.current.Span, "%s cannot be used inside a function, loop or condition", p.current.text)
	}
	return p.simpleStatement()
}

func (p *parser) keywordInside(inside bool, place string) Span {
	if !inside {
		p.fail(p.current.Span, "%s can only be used inside %s", p.current.text, place)
	}
	return p.advance().Span
}

func (p *parser) simpleStatement() Stmt {
	start := p.current.Start
	x := p.expression()
	if !p.accept(assign) {
		return &Evaluate{p.since(start), x}
	}
	switch x.(type) {
	case *Name, *Index, *Sublist, *Select:
	default:
		p.fail(x.Extent(), "only a variable, a list entry or a record component can be assigned to")
	}
	value := p.expression()
	return &Assign{p.since(start), x, value}
}

func (p *parser) ifStatement() Stmt {
	stmt, start := &If{}, p.advance().Start
	for more := true; more; more = p.accept(keywordElif) {
		stmt.Conditions = append(stmt.Conditions, p.expression())
		p.expect(keywordThen)
		stmt.Bodies = append(stmt.Bodies, p.block(keywordFi))
	}
	if p.accept(keywordElse) {
		stmt.Else = p.block(keywordFi)
	}
	p.expect(keywordFi)
	stmt.Span = p.since(start)
	return stmt
}

func (p *parser) assertStatement() Stmt {
	stmt, start := &Assert{}, p.advance().Start
	p.expect(leftParen)
	stmt.Level = p.expression()
	if !p.accept(comma) {
		p.unexpected("',' and a condition, as in Assert(0, condition)")
	}
	stmt.Condition = p.expression()
	if p.accept(comma) {
		stmt.Message = p.expression()
	}
	p.expect(rightParen)
	stmt.Span = p.since(start)
	return stmt
}

// boundTarget reads IsBound(target) or Unbind(target).
func (p *parser) boundTarget() Expr {
	keyword := p.advance()
	p.expect(leftParen)
	target := p.expression()
	p.expect(rightParen)
	switch target := target.(type) {
	case *Name, *Select:
		return target
	case *Index:
		if target.Level == 0 {
			return target
		}
	}
	p.fail(target.Extent(), "%s needs a variable, a list entry or a record component", keyword.text)
	return nil
}
