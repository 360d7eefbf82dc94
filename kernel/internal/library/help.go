package library

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/library/declare"
	"github.com/burnside-kernel/burnside/kernel/internal/syntax"
)

// A Page is a piece of help in two forms.
type Page struct{ Text, Markdown string }

func (p *Page) paragraph(markdown string) {
	p.Text += strings.ReplaceAll(markdown, "`", "") + "\n\n"
	p.Markdown += markdown + "\n\n"
}

func (p *Page) code(code string) {
	p.Text += "    " + strings.ReplaceAll(code, "\n", "\n    ") + "\n\n"
	p.Markdown += "```gap\n" + code + "\n```\n\n"
}

func (p *Page) function(f *declare.Function) {
	p.code(f.Signature)
	help := f.Help
	if len(f.Aliases) > 0 {
		help += " Also called `" + strings.Join(f.Aliases, "`, `") + "`."
	}
	if len(f.Options) > 0 {
		help += " Options: `" + strings.Join(f.Options, "`, `") + "`."
	}
	p.paragraph(help)
	example := strings.TrimSpace(f.Example)
	if output := strings.TrimSpace(f.Output); output != "" {
		example += "\n# " + strings.ReplaceAll(output, "\n", "\n# ")
	}
	p.code(example)
}

// keywordHelp covers the words that look like functions and are syntax.
var keywordHelp = map[string]string{
	"IsBound": "`IsBound(x)`, `IsBound(list[i])` and `IsBound(record.name)` tell whether a variable, an entry or a component has a value.",
	"Unbind":  "`Unbind(x)`, `Unbind(list[i])` and `Unbind(record.name)` remove the value of a variable, an entry or a component.",
	"Assert":  "`Assert(level, condition [, message])` checks the condition if the level is at most `AssertionLevel()`, which starts at 0. If it is false, the message is printed; without one the cell ends with an error.",
	"last":    "`last`, `last2` and `last3` are the values of the three latest expressions or assignments.",
	"time":    "`time` is how many milliseconds the previous statement took.",
}

// Help returns the help for a built-in name or a topic, or the index for "".
func Help(name string) (page Page, found bool) {
	if name == "" {
		return index(), true
	}
	if builtin := builtins()[name]; builtin != nil {
		cases := builtin.Cases()
		if general := len(cases) - 1; cases[general].When == nil {
			cases = slices.Concat(cases[general:], cases[:general])
		}
		for _, c := range cases {
			page.function(c.Function)
		}
	}
	if help, ok := keywordHelp[name]; ok {
		page.paragraph(help)
	}
	for _, topic := range topics {
		for _, constant := range topic.Constants {
			if constant.Name == name {
				page.paragraph("`" + name + "`: " + constant.Help)
			}
		}
		if advice, ok := topic.Unsupported[name]; ok && page.Text == "" {
			page.paragraph("GAP's `" + name + "` is not supported: " + advice + ".")
		}
		if page.Text == "" && strings.EqualFold(topic.Name, name) && builtins()[name] == nil {
			page.paragraph(topic.Intro)
			page.paragraph("`" + strings.Join(functionNames(topic), "`, `") + "`")
		}
	}
	return page, page.Text != ""
}

// HelpForValue returns what there is to say of a user's variable: a function's source, or the start of a value.
func HelpForValue(t *interp.Thread, name string, v interp.Value) (page Page) {
	if function, ok := v.(*interp.Function); ok {
		source, literal := function.Definition()
		page.code(name + " := " + source.Slice(literal.Extent()))
		return page
	}
	text, whole := interp.Abridge(t, v, 400)
	if !whole {
		text += " ..."
	}
	page.paragraph("`" + name + "` is " + v.Kind() + ":")
	page.code(strings.ReplaceAll(text, "\n", " "))
	return page
}

func functionNames(topic *declare.Topic) []string {
	var names []string
	for i := range topic.Functions {
		names = append(names, topic.Functions[i].Name())
	}
	slices.Sort(names)
	return slices.Compact(names)
}

func index() (page Page) {
	page.paragraph("`?Name` shows the help for a function, and `??word` searches all of it. The topics are:")
	for _, topic := range topics {
		page.paragraph(fmt.Sprintf("`?%s`: %s", strings.ToLower(topic.Name), firstSentence(topic.Intro)))
	}
	return page
}

func firstSentence(text string) string {
	text = strings.Join(strings.Fields(text), " ")
	if end := strings.Index(text, ". "); end >= 0 {
		return text[:end+1]
	}
	return text
}

// Search lists the functions whose name or help holds every one of the words, those with a matching name first.
func Search(words string) (page Page, found bool) {
	holdsAll := func(text string) bool {
		text = strings.ToLower(text)
		return !slices.ContainsFunc(strings.Fields(strings.ToLower(words)), func(word string) bool {
			return !strings.Contains(text, word)
		})
	}
	var byName, byHelp []string
	for _, name := range slices.Sorted(maps.Keys(builtins())) {
		for _, c := range builtins()[name].Cases() {
			line := "- `" + name + "`: " + firstSentence(c.Help)
			if holdsAll(name) {
				byName = append(byName, line)
			} else if name == c.Name() && holdsAll(name+" "+c.Help) {
				byHelp = append(byHelp, line)
			}
		}
	}
	page.paragraph(strings.Join(slices.Concat(byName, byHelp), "\n"))
	return page, len(byName)+len(byHelp) > 0
}

// Words returns the keywords worth completing.
func Words() []string {
	return slices.DeleteFunc(syntax.Keywords(), func(word string) bool { return len(word) < 4 })
}

// OptionsOf returns the options that a built-in function takes.
func OptionsOf(name string) (options []string) {
	if builtin := builtins()[name]; builtin != nil {
		for _, c := range builtin.Cases() {
			options = append(options, c.Options...)
		}
	}
	return options
}
