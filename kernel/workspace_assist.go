package kernel

import (
	"context"
	"errors"
	"slices"
	"strings"
	"time"

	"github.com/burnside-kernel/burnside/display"
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/library"
	"github.com/burnside-kernel/burnside/kernel/internal/syntax"
)

// IsComplete returns "complete", "incomplete" or "invalid", and for incomplete code the indent of its next line.
func (w *Workspace) IsComplete(code string) (status, indent string) {
	_, err := syntax.Parse(&syntax.Source{Text: code})
	switch fault, _ := errors.AsType[*syntax.Error](err); {
	case fault == nil:
		return "complete", ""
	case !fault.Incomplete:
		return "invalid", ""
	}
	code = strings.TrimRight(code, "\n")
	line := code[strings.LastIndexByte(code, '\n')+1:]
	indent = line[:len(line)-len(strings.TrimLeft(line, " \t"))]
	if !strings.HasSuffix(strings.TrimSpace(line), ";") {
		indent += "  "
	}
	return "incomplete", indent
}

// wordStart returns where the name that ends at end begins.
func wordStart(code string, end int) int {
	for end > 0 && syntax.IsNameByte(code[end-1]) {
		end--
	}
	return end
}

// briefly gives body the thread for a look at the variables, which may not take long.
func (w *Workspace) briefly(body func(t *interp.Thread)) {
	ctx, cancel := context.WithTimeout(context.Background(), time.Second)
	defer cancel()
	// A failure leaves the caller with nothing to offer, which is answer enough.
	_ = w.run(ctx, discard{}, false, func(*host) { body(w.thread) })
}

// Complete returns the names that could replace code[start:end], for a cursor given as a byte offset.
func (w *Workspace) Complete(code string, cursor int) (matches []string, start, end int) {
	end = min(max(cursor, 0), len(code))
	start = wordStart(code, end)
	var candidates []string
	w.briefly(func(t *interp.Thread) {
		if before := code[:start]; strings.HasSuffix(before, ".") && !strings.HasSuffix(before, "..") {
			if composite, ok := lookUpPath(t, before[:start-1]).(interp.Composite); ok {
				candidates = composite.Names()
			}
			return
		}
		candidates = slices.Concat(t.Globals.Names(), library.Words(), library.OptionsOf(enclosingCall(code[:start])))
	})
	typed := code[start:end]
	for _, fold := range []func(string) string{strings.Clone, strings.ToLower} {
		for _, name := range candidates {
			if strings.HasPrefix(fold(name), fold(typed)) && (syntax.IsName(name) || slices.Contains(library.Words(), name)) {
				matches = append(matches, name)
			}
		}
		if len(matches) > 0 {
			break
		}
	}
	slices.Sort(matches)
	return slices.Compact(matches), start, end
}

// lookUpPath returns the value of the path like r.rows[2].name at the end of code, or nil. It calls no function.
func lookUpPath(t *interp.Thread, code string) interp.Value {
	if inner, isEntry := strings.CutSuffix(code, "]"); isEntry {
		start := wordStart(inner, len(inner))
		list, isIndexed := strings.CutSuffix(inner[:start], "[")
		if digits := inner[start:]; isIndexed && digits != "" && strings.Trim(digits, "0123456789") == "" {
			s, isList := lookUpPath(t, list).(interp.Sequence)
			if i, ok := interp.ParseDigits(t, digits).(interp.Int); ok && isList && i >= 1 && int(i) <= s.Len() {
				return s.At(t, int(i)-1)
			}
		}
		return nil
	}
	start := wordStart(code, len(code))
	outer, isComponent := strings.CutSuffix(code[:start], ".")
	if !isComponent || strings.HasSuffix(outer, ".") {
		return t.Globals.Get(code[start:])
	}
	t.Descend()
	defer t.Ascend()
	if composite, ok := lookUpPath(t, outer).(interp.Composite); ok {
		return composite.Component(t, code[start:])
	}
	return nil
}

// enclosingCall returns the name of the innermost function whose arguments are still open at the end of code.
func enclosingCall(code string) string {
	depth := 0
	for i := len(code) - 1; i >= 0; i-- {
		switch {
		case code[i] == ')':
			depth++
		case code[i] == '(' && depth > 0:
			depth--
		case code[i] == '(':
			if name := code[wordStart(code, i):i]; name != "" {
				return name
			}
		}
	}
	return ""
}

// Inspect returns help for the name at a cursor, given as a byte offset, or else for the call around it.
func (w *Workspace) Inspect(code string, cursor int) (bundle display.Bundle, found bool) {
	end := min(max(cursor, 0), len(code))
	for end < len(code) && syntax.IsNameByte(code[end]) {
		end++
	}
	w.briefly(func(t *interp.Thread) {
		for _, name := range []string{code[wordStart(code, end):end], enclosingCall(code[:end])} {
			if page, ok := pageFor(t, name); ok && name != "" && !found {
				bundle, found = display.Render(pageNode(page)), true
			}
		}
	})
	return bundle, found
}

func pageFor(t *interp.Thread, name string) (library.Page, bool) {
	if v := t.Globals.Get(name); v != nil && !t.Globals.Variable(name).IsBuiltin() && name != "time" && name != "last" {
		return library.HelpForValue(t, name, v), true
	}
	return library.Help(name)
}

func pageNode(page library.Page) display.Node {
	return display.WithPlainText(display.Markdown(strings.TrimSpace(page.Markdown)), strings.TrimRight(page.Text, "\n"))
}

// help answers ?Name and ??word. Like GAP, it does not mind the case of a name.
func (w *Workspace) help(request *syntax.Help) display.Node {
	names, topic := w.thread.Globals.Names(), request.Topic
	if !request.Search || topic == "" {
		if page, found := pageFor(w.thread, topic); found {
			return pageNode(page)
		}
		if i := slices.IndexFunc(names, func(name string) bool { return strings.EqualFold(name, topic) }); i >= 0 {
			page, _ := pageFor(w.thread, names[i])
			return pageNode(page)
		}
	} else if page, found := library.Search(topic); found {
		return pageNode(page)
	}
	return display.Plain("There is no help on " + topic + interp.Suggestion(topic, names) + "\n? lists the topics, and ??word searches the help.")
}
