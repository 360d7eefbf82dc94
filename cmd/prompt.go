package cmd

import (
	"bufio"
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"path/filepath"
	"regexp"
	"strings"

	"github.com/peterh/liner"
	"golang.org/x/term"

	"github.com/burnside-kernel/burnside/kernel"
	"github.com/burnside-kernel/burnside/kernel/files"
)

const (
	firstPrompt        = "burnside> "
	continuationPrompt = "        > "
)

// A cellSource returns the next cell, or io.EOF.
type cellSource func() (string, error)

// prompt runs cells from standard input: with line editing on a terminal, and
// otherwise without prompts, failing at the end if any cell did.
func prompt(ctx context.Context, _ []string) error {
	workspace, err := kernel.NewWorkspace()
	if err != nil {
		return err
	}
	defer workspace.Close()
	if !term.IsTerminal(int(os.Stdin.Fd())) || !term.IsTerminal(int(os.Stdout.Fd())) {
		failed, err := runCells(ctx, workspace, pipedCells(workspace, os.Stdin), false)
		if err == nil && failed {
			return errReported
		}
		return err
	}
	// No Ctrl-C may end the session, not even one between two cells.
	signal.Notify(make(chan os.Signal, 1), os.Interrupt)
	editor := newEditor(workspace)
	defer editor.Close()
	fmt.Println(kernel.Banner, "Ctrl-D leaves.")
	_, err = runCells(ctx, workspace, editor.readCell, true)
	return err
}

func runCells(ctx context.Context, workspace *kernel.Workspace, next cellSource, interactive bool) (failed bool, err error) {
	out := newTerminal()
	for count := 1; ; count++ {
		code, err := next()
		if errors.Is(err, io.EOF) {
			return failed, nil
		} else if err != nil {
			return failed, err
		}
		cellCtx, stop := interruptible(ctx)
		cellErr := workspace.Execute(cellCtx, kernel.Cell{Name: kernel.CellName(count), Code: code}, out)
		interrupted := cellCtx.Err() != nil
		stop()
		if err := out.finish(interactive || cellErr != nil); err != nil || errors.Is(cellErr, kernel.ErrQuit) {
			return failed, err
		}
		if cellErr != nil {
			if interrupted && interactive {
				fmt.Println() // after the ^C that the terminal echoed
			}
			failed = true
			report(cellErr)
		}
		if interrupted && !interactive {
			return true, nil
		}
	}
}

// pipedCells cuts a stream into cells. As in GAP, a statement runs on until its
// semicolon; but a line that lacks one stands alone if the next cannot continue it.
func pipedCells(workspace *kernel.Workspace, input io.Reader) cellSource {
	reader, terminated := bufio.NewReader(input), regexp.MustCompile(`^\s*\?|;\s*(#.*)?\s*$`)
	var carried string
	return func() (string, error) {
		var code strings.Builder
		for complete := false; ; {
			line, err := carried, error(nil)
			if carried = ""; line == "" {
				line, err = reader.ReadString('\n')
			}
			line = strings.TrimPrefix(line, "\ufeff")
			if code.Len() == 0 && strings.TrimSpace(line) == "" {
				if err != nil {
					return "", err
				}
				continue
			}
			earlier := code.String()
			code.WriteString(line)
			status, ends := "incomplete", terminated.MatchString(line)
			const short = 4096 // parsing a long list again at each line would take quadratic time
			if ends || len(earlier) < short {
				status, _ = workspace.IsComplete(code.String())
			}
			switch {
			case complete && (status == "invalid" || strings.HasPrefix(line, "?")):
				carried = line
				return earlier, nil
			case err != nil, status == "invalid", status == "complete" && ends:
				return code.String(), nil
			}
			complete = status == "complete"
		}
	}
}

// An editor reads cells from a terminal, with history and completion.
type editor struct {
	*liner.State
	workspace   *kernel.Workspace
	historyFile string // empty if there is no place for one
	earlier     string // the lines of this cell that have been entered
}

func newEditor(workspace *kernel.Workspace) *editor {
	e := &editor{State: liner.NewLiner(), workspace: workspace}
	e.SetCtrlCAborts(true)
	e.SetMultiLineMode(true)
	e.SetTabCompletionStyle(liner.TabPrints)
	e.SetWordCompleter(e.complete)
	if dir, err := os.UserConfigDir(); err == nil {
		e.historyFile = filepath.Join(dir, "burnside", "history")
		if history, err := os.ReadFile(e.historyFile); err == nil {
			_, _ = e.ReadHistory(bytes.NewReader(history)) // a damaged history is no reason to stop
		}
	}
	return e
}

func (e *editor) readCell() (string, error) {
	e.earlier = ""
	for {
		text := firstPrompt
		if e.earlier != "" {
			text = continuationPrompt
		}
		line, err := e.Prompt(text)
		switch {
		case errors.Is(err, liner.ErrPromptAborted):
			e.earlier = ""
			continue
		case err != nil:
			fmt.Println()
			return "", err
		case strings.TrimSpace(line) == "" && e.earlier == "":
			continue
		}
		e.remember(line)
		e.earlier += line + "\n"
		if status, _ := e.workspace.IsComplete(e.earlier); status != "incomplete" {
			return e.earlier, nil
		}
	}
}

// remember saves the history after each line, so that a killed session keeps it.
func (e *editor) remember(line string) {
	const longestReadable = 4000 // liner stops reading a history at a longer line
	if strings.TrimSpace(line) == "" || len(line) > longestReadable {
		return
	}
	e.AppendHistory(line)
	var history bytes.Buffer
	if _, err := e.WriteHistory(&history); err == nil && e.historyFile != "" && os.MkdirAll(filepath.Dir(e.historyFile), 0o700) == nil {
		_ = files.WriteAtomic(e.historyFile, history.Bytes()) // a read-only home is no reason to stop
	}
}

func (e *editor) complete(line string, position int) (head string, matches []string, tail string) {
	before := string([]rune(line)[:position])
	if strings.TrimSpace(before) == "" { // a tab that indents, as in pasted code
		return before, []string{"  "}, line[len(before):]
	}
	offset := len(e.earlier)
	matches, start, end := e.workspace.Complete(e.earlier+line, offset+len(before))
	if len(matches) == 0 || start < offset {
		return before, nil, line[len(before):]
	}
	return line[:start-offset], matches, line[end-offset:]
}
