package syntax

import "slices"

// MaxVariables limits the parameters and locals of one function.
const MaxVariables = 10_000

// parameters reads a list of parameters and its closing bracket.
func (p *parser) parameters(closer Token) *Function {
	function := &Function{}
	if !p.at(closer) {
		function.Params = p.declarations(nil)
		function.Variadic = p.accept(ellipsis) || slices.Equal(function.Params, []string{"arg"})
	}
	p.expect(closer)
	return function
}

// declarations reads names that must differ from one another and from those taken.
func (p *parser) declarations(taken []string) []string {
	var names []string
	for more := true; more; more = p.accept(comma) {
		name := p.expect(identifier)
		if slices.Contains(names, name.text) || slices.Contains(taken, name.text) {
			p.fail(name.Span, "the name %s is declared twice in this function", name.text)
		}
		if names = append(names, name.text); len(names)+len(taken) > MaxVariables {
			p.fail(name.Span, "the function has more than the limit of %d variables", MaxVariables)
		}
	}
	return names
}

func (p *parser) arrowFunction(start int32, function *Function) Expr {
	p.expect(arrow)
	value := p.expression()
	function.Body = []Stmt{&Return{value.Extent(), value}}
	function.Span, function.Pasted = p.since(start), p.sawPrompt
	return function
}

func (p *parser) function(start int32) Expr {
	p.expect(leftParen)
	function := p.parameters(rightParen)
	if p.accept(keywordLocal) {
		function.Locals = p.declarations(function.Params)
		p.expect(semicolon)
	}
	inLoop, inFunction := p.inLoop, p.inFunction
	p.inLoop, p.inFunction = false, true
	function.Body = p.block(keywordEnd)
	p.inLoop, p.inFunction = inLoop, inFunction
	p.expect(keywordEnd)
	function.Span, function.Pasted = p.since(start), p.sawPrompt
	return function
}
