package declare

import "strings"

// A form is one way to call a function: the names of its arguments. The last may end in "...".
type form []string

func (f form) accepts(count int) bool {
	if len(f) > 0 && strings.HasSuffix(f[len(f)-1], "...") {
		return count >= len(f)-1
	}
	return count == len(f)
}

// parseSignature returns a form for each line and each choice of the parts in square brackets.
func parseSignature(signature string) []form {
	var forms []form
	for line := range strings.Lines(signature) {
		_, arguments, _ := strings.Cut(line, "(")
		arguments, _, _ = strings.Cut(arguments[:max(0, strings.LastIndexByte(arguments, ')'))], ":")
		for _, choice := range expandOptional(arguments) {
			forms = append(forms, splitArguments(choice))
		}
	}
	return forms
}

func expandOptional(arguments string) []string {
	open := strings.LastIndexByte(arguments, '[')
	if open < 0 {
		return []string{arguments}
	}
	optional, rest, _ := strings.Cut(arguments[open+1:], "]")
	return append(expandOptional(arguments[:open]+rest), expandOptional(arguments[:open]+optional+rest)...)
}

// splitArguments splits at the commas that are not inside parentheses.
func splitArguments(arguments string) form {
	depth := 0
	parts := strings.FieldsFunc(arguments, func(r rune) bool {
		switch r {
		case '(':
			depth++
		case ')':
			depth--
		}
		return r == ',' && depth == 0
	})
	names := form{}
	for _, part := range parts {
		if name := strings.TrimSpace(part); name != "" {
			names = append(names, name)
		}
	}
	return names
}
