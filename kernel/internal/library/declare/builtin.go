package declare

import (
	"slices"
	"strings"
	"sync"

	"github.com/burnside-kernel/burnside/kernel/internal/interp"
)

// A Builtin is the value of a built-in name: all the declarations that share it.
type Builtin struct {
	name  string
	cases []*Case // the one without When, if any, is last
	quick func(*interp.Thread, []interp.Value) (interp.Value, bool)
}

// A Case is one declaration of a Builtin.
type Case struct {
	*Function
	Topic *Topic
	forms func() []form
}

// NewBuiltin returns a function with no declarations yet.
func NewBuiltin(name string) *Builtin { return &Builtin{name: name} }

// Declare adds a declaration.
func (b *Builtin) Declare(topic *Topic, function *Function) {
	added := &Case{function, topic, sync.OnceValue(func() []form { return parseSignature(function.Signature) })}
	at := len(b.cases)
	if general := slices.IndexFunc(b.cases, func(c *Case) bool { return c.When == nil }); general >= 0 && function.When != nil {
		at = general
	}
	b.cases = slices.Insert(b.cases, at, added)
	if function.Quick != nil {
		b.quick = function.Quick
	}
}

// Name returns the function's name.
func (b *Builtin) Name() string { return b.name }

// Cases returns the declarations in the order in which they are tried.
func (b *Builtin) Cases() []*Case { return b.cases }

// Kind implements interp.Value.
func (*Builtin) Kind() string { return "a function" }

// Print implements interp.Value.
func (b *Builtin) Print(p *interp.Printer) { p.Text("<function " + b.name + ">") }

// Call implements interp.Callable.
func (b *Builtin) Call(t *interp.Thread, args []interp.Value) interp.Value {
	if b.quick != nil {
		if result, done := b.quick(t, args); done {
			return result
		}
	}
	countFits := false
	for _, c := range b.cases {
		for _, names := range c.forms() {
			if !names.accepts(len(args)) {
				continue
			}
			if countFits = true; c.When == nil || c.When(args) {
				call := NewCall(t, b.name, args)
				call.names = names
				b.checkOptions(call, c)
				return c.Run(call)
			}
			break
		}
	}
	b.refuse(args, countFits)
	return nil
}

func (b *Builtin) checkOptions(call *Call, c *Case) {
	if len(c.Options) == 0 {
		return
	}
	for _, name := range call.OptionsGivenTo(b) {
		if !slices.Contains(c.Options, name) {
			call.Errorf("there is no option %s (the options are %s)%s", name, strings.Join(c.Options, ", "), interp.Suggestion(name, c.Options))
		}
	}
}

func (b *Builtin) refuse(args []interp.Value, countFits bool) {
	var signatures, given []string
	for _, c := range b.cases {
		signatures = append(signatures, strings.Split(c.Signature, "\n")...)
	}
	usage := strings.Join(signatures, " or ")
	if !countFits {
		interp.Raise("%s cannot take %s; it is called as %s", b.name, interp.Count(len(args), "argument"), usage)
	}
	for _, arg := range args[:min(len(args), 5)] {
		given = append(given, interp.Describe(arg))
	}
	interp.Raise("%s is not defined for %s; it is called as %s", b.name, strings.Join(given, " and "), usage)
}
