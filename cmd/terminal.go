package cmd

import (
	"bufio"
	"fmt"
	"io"
	"os"
	"strings"
	"sync"
	"time"

	"github.com/mattn/go-runewidth"
	"golang.org/x/term"

	"github.com/burnside-kernel/burnside/display"
	"github.com/burnside-kernel/burnside/kernel"
)

// flushDelay is the longest that printed text stays in the buffer.
const flushDelay = 50 * time.Millisecond

// A terminal is the kernel.Output that writes text to the standard streams.
type terminal struct {
	stderr   io.Writer
	width    func() int // of the screen that shows stderr; 0 if there is none
	onScreen bool       // stdout goes to a screen too

	mu       sync.Mutex // the timer flushes from its own goroutine
	stdout   *bufio.Writer
	timer    *time.Timer
	openLine []byte // the start of stdout's unfinished line
	barShown bool
}

func newTerminal() *terminal {
	return &terminal{
		stdout:   bufio.NewWriterSize(os.Stdout, 64<<10),
		stderr:   os.Stderr,
		onScreen: term.IsTerminal(int(os.Stdout.Fd())),
		width: func() int {
			width, _, err := term.GetSize(int(os.Stderr.Fd()))
			switch {
			case err != nil || os.Getenv("TERM") == "dumb":
				return 0
			case width == 0: // a terminal that does not know its size
				return 80
			}
			return width
		},
	}
}

func (t *terminal) Stream(name, text string) {
	t.mu.Lock()
	defer t.mu.Unlock()
	if name == "stderr" {
		t.eraseBar()
		_ = t.stdout.Flush() // the writer keeps the error for finish
		fmt.Fprint(t.stderr, text)
		return
	}
	t.print(text)
}

func (t *terminal) Display(bundle display.Bundle) {
	t.mu.Lock()
	defer t.mu.Unlock()
	text, _ := bundle["text/plain"].(string)
	t.endLine()
	t.print(text)
	t.endLine()
}

func (t *terminal) Result(bundle display.Bundle) { t.Display(bundle) }

// Progress draws the bar to the right of the cursor, and leaves the cursor in place.
func (t *terminal) Progress(progress *kernel.Progress) {
	t.mu.Lock()
	defer t.mu.Unlock()
	_ = t.stdout.Flush()
	room := t.width() - 1
	if t.onScreen {
		room -= runewidth.StringWidth(string(t.openLine))
	}
	if progress == nil || room < 10 {
		t.eraseBar()
		return
	}
	bar := runewidth.Truncate(progress.String(), room, "")
	fmt.Fprintf(t.stderr, "%s\x1b[K\x1b[%dD", bar, runewidth.StringWidth(bar))
	t.barShown = true
}

// finish writes what is buffered and returns any error in writing. If something
// will follow on the screen, an unfinished line is ended first.
func (t *terminal) finish(followed bool) error {
	t.mu.Lock()
	defer t.mu.Unlock()
	t.eraseBar()
	if followed && t.onScreen {
		t.endLine()
	}
	return t.stdout.Flush()
}

func (t *terminal) print(text string) {
	t.eraseBar()
	_, _ = t.stdout.WriteString(text)
	if end := strings.LastIndexByte(text, '\n'); end >= 0 {
		t.openLine, text = t.openLine[:0], text[end+1:]
	}
	const widerThanAnyScreen = 2048
	t.openLine = append(t.openLine, text[:min(len(text), widerThanAnyScreen-len(t.openLine))]...)
	if t.timer == nil {
		t.timer = time.AfterFunc(flushDelay, func() {
			t.mu.Lock()
			defer t.mu.Unlock()
			t.timer = nil
			_ = t.stdout.Flush()
		})
	}
}

func (t *terminal) endLine() {
	if len(t.openLine) > 0 {
		t.print("\n")
	}
}

func (t *terminal) eraseBar() {
	if t.barShown {
		fmt.Fprint(t.stderr, "\x1b[K")
		t.barShown = false
	}
}
