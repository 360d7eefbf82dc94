package kernel

import (
	"fmt"
	"strings"
	"sync"
	"unicode/utf8"

	"github.com/burnside-kernel/burnside/display"
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/library/view"
)

// Limits on what one cell shows. A browser slows down well before these; a script's text goes to a file or a pipe.
const (
	maxCellTextBytes   = 8 << 20
	maxScriptTextBytes = 256 << 20
	maxDisplayBytes    = 64 << 20
	maxDisplays        = 10_000
)

// A host passes what a thread shows to an Output, within the limits.
type host struct {
	// sending keeps progress reports, which come from another goroutine, apart from the rest.
	sending      sync.Mutex
	out          Output
	textLimit    int
	textBytes    int
	displayBytes int
	displays     int
	unfinished   []byte // the start of a UTF-8 sequence whose end has not been printed yet
}

func newHost(out Output, script bool) *host {
	if script {
		return &host{out: out, textLimit: maxScriptTextBytes}
	}
	return &host{out: out, textLimit: maxCellTextBytes}
}

// GAP's hints for line breaks and flushing are control characters that it does not print.
var dropHints = strings.NewReplacer("\x01", "", "\x02", "", "\x03", "")

// Write implements interp.Host.
func (h *host) Write(text []byte) (int, error) {
	written := len(text)
	if h.textBytes += written; h.textBytes > h.textLimit {
		return 0, interp.LimitError(fmt.Sprintf(
			"the cell has printed more than the output limit of %d MiB; write long output to a file with PrintTo", h.textLimit>>20))
	}
	if len(h.unfinished) > 0 {
		text, h.unfinished = append(h.unfinished, text...), nil
	}
	for start := len(text) - 1; start >= max(0, len(text)-utf8.UTFMax+1); start-- {
		if utf8.RuneStart(text[start]) {
			if !utf8.FullRune(text[start:]) {
				text, h.unfinished = text[:start], append([]byte(nil), text[start:]...)
			}
			break
		}
	}
	h.stream(text)
	return written, nil
}

func (h *host) stream(text []byte) {
	if clean := dropHints.Replace(strings.ToValidUTF8(string(text), "\ufffd")); clean != "" {
		h.sending.Lock()
		defer h.sending.Unlock()
		h.out.Stream("stdout", clean)
	}
}

func (h *host) flush() {
	h.stream(h.unfinished)
	h.unfinished = nil
}

// Warn implements interp.Host.
func (h *host) Warn(text string) {
	if h.textBytes += len(text); h.textBytes <= h.textLimit {
		h.sending.Lock()
		defer h.sending.Unlock()
		h.out.Stream("stderr", strings.ToValidUTF8(text, "\ufffd"))
	}
}

// Show implements interp.Host.
func (h *host) Show(t *interp.Thread, v interp.Value) { h.send(display.Render(view.Of(t, v)), false) }

func (h *host) send(bundle display.Bundle, isResult bool) {
	for _, data := range bundle {
		switch data := data.(type) {
		case string:
			h.displayBytes += len(data)
		case []byte:
			h.displayBytes += len(data)
		}
	}
	if h.textLimit == maxScriptTextBytes {
		// A script's displays end up as text, and count as such.
		text, _ := bundle["text/plain"].(string)
		h.textBytes += len(text)
		interp.Must(h.Write(nil))
	} else if h.displays++; h.displays > maxDisplays || h.displayBytes > maxDisplayBytes {
		interp.RaiseLimit("the cell has passed the output limit of %d displays or %d MiB of them", maxDisplays, maxDisplayBytes>>20)
	}
	h.sending.Lock()
	defer h.sending.Unlock()
	if isResult {
		h.out.Result(bundle)
	} else {
		h.out.Display(bundle)
	}
}

func (h *host) progress(report *Progress) {
	h.sending.Lock()
	defer h.sending.Unlock()
	h.out.Progress(report)
}

type discard struct{}

func (discard) Stream(_, _ string)     {}
func (discard) Display(display.Bundle) {}
func (discard) Result(display.Bundle)  {}
func (discard) Progress(*Progress)     {}
