package syntax

import "fmt"

// Limits that keep the recursion of the parser and of its users bounded.
const (
	// MaxNesting limits brackets and blocks within one another.
	MaxNesting = 1000
	// MaxChain limits the operators and selections on any path through an expression.
	MaxChain = 100_000
	// MaxSourceBytes limits the text of a cell or script.
	MaxSourceBytes = 256 << 20
)

type parser struct {
	scanner
	current     lexeme
	previousEnd int32
	nesting     int
	chain       int
	inLoop      bool
	inFunction  bool
}

// Parse returns the commands of a source, or an *Error.
func Parse(source *Source) ([]Command, error) {
	return parseFrom(scanner{source: source, text: source.Text})
}

// ParseFunction returns the function literal that is the whole of a source, or nil.
// Pasted is that of the literal which the text was cut from.
func ParseFunction(source *Source, pasted bool) *Function {
	commands, _ := parseFrom(scanner{source: source, text: source.Text, transcript: transcript{sawPrompt: pasted}})
	if len(commands) == 1 {
		if evaluate, ok := commands[0].Stmt.(*Evaluate); ok {
			function, _ := evaluate.X.(*Function)
			return function
		}
	}
	return nil
}

func parseFrom(start scanner) (commands []Command, err error) {
	defer func() {
		switch fault := recover().(type) {
		case nil:
		case *Error:
			commands, err = nil, fault
		default:
			panic(fault)
		}
	}()
	p := &parser{scanner: start}
	if len(p.text) > MaxSourceBytes {
		p.fail(Span{}, "the code is longer than the limit of %d MiB", MaxSourceBytes>>20)
	}
	p.advance()
	for !p.at(endOfText) {
		if !p.accept(semicolon) {
			commands = append(commands, p.command())
		}
	}
	return commands, nil
}

func (p *parser) advance() lexeme {
	passed := p.current
	p.previousEnd = passed.End
	p.current = p.next()
	return passed
}

func (p *parser) at(token Token) bool { return p.current.token == token }

func (p *parser) accept(token Token) bool {
	found := p.at(token)
	if found {
		p.advance()
	}
	return found
}

func (p *parser) expect(token Token) lexeme {
	if !p.at(token) {
		p.unexpected(quoted(token))
	}
	return p.advance()
}

func quoted(token Token) string {
	if token < Plus {
		return token.String()
	}
	return "'" + token.String() + "'"
}

// unexpected fails at the current token, naming what should have been there.
func (p *parser) unexpected(wanted string) {
	span, found := p.current.Span, quoted(p.current.token)
	switch p.current.token {
	case endOfText:
		span = Span{p.previousEnd, p.previousEnd}
	case identifier:
		found = "the name " + p.current.text
	}
	panic(&Error{
		Source: p.source, Span: span, Incomplete: p.at(endOfText),
		Message: fmt.Sprintf("expected %s, found %s", wanted, found),
	})
}

// since returns the span from start to the end of the last token passed.
func (p *parser) since(start int32) Span { return Span{start, p.previousEnd} }

func (p *parser) enter() {
	if p.nesting++; p.nesting > MaxNesting {
		p.fail(p.current.Span, "the code is nested deeper than the limit of %d levels", MaxNesting)
	}
}

func (p *parser) leave() { p.nesting-- }

// lengthenChain counts one more operator on the way to the current token.
func (p *parser) lengthenChain() {
	if p.chain++; p.chain > MaxChain {
		p.fail(p.current.Span, "the expression chains more than the limit of %d operations", MaxChain)
	}
}
