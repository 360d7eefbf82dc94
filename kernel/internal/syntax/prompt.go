package syntax

import "strings"

// transcript is what the scanner knows of text pasted from a GAP terminal.
type transcript struct {
	sawPrompt bool
	sawOutput bool
	codeUntil int // the unprompted lines before this offset were found to be code
}

// skipTranscript passes over a prompt at the start of a line, and over the
// answers that GAP printed between prompts.
func (s *scanner) skipTranscript() {
	if s.sawPrompt && s.previous == semicolon && s.offset >= s.codeUntil {
		s.skipAnswer()
	}
	if length := s.promptLength(s.text[s.offset:]); length > 0 {
		s.offset += length
		s.sawPrompt = true
	}
}

func (s *scanner) promptLength(text string) int {
	line := strings.TrimLeft(text, " \t")
	for _, prompt := range []string{"gap>", ">"} {
		rest, found := strings.CutPrefix(line, prompt)
		if found && (prompt != ">" || s.sawPrompt) && (rest == "" || strings.IndexByte(" \t\r\n", rest[0]) >= 0) {
			return len(text) - len(rest)
		}
	}
	return 0
}

// skipAnswer passes over the lines up to the next prompt unless they look like
// code. Lines after the last prompt count as an answer only if earlier ones did.
func (s *scanner) skipAnswer() {
	end, beforePrompt, isCode := s.offset, false, false
	for line := range strings.Lines(s.text[s.offset:]) {
		if beforePrompt = s.promptLength(line) > 0; beforePrompt {
			break
		}
		code, _, _ := strings.Cut(line, "#")
		isCode = isCode || strings.Contains(code, ";")
		end += len(line)
	}
	if isCode || !beforePrompt && !s.sawOutput {
		s.codeUntil = end
		return
	}
	s.sawOutput = s.sawOutput || strings.TrimSpace(s.text[s.offset:end]) != ""
	s.offset = end
}
