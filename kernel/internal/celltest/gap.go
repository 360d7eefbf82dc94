package celltest

import (
	"bytes"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

// gapPrelude has GAP leave long lines whole.
const gapPrelude = `SetPrintFormattingStatus("*stdout*", false);;` + "\n"

func gapCommand(tb testing.TB, code string) *exec.Cmd {
	tb.Helper()
	program, err := exec.LookPath("gap")
	if err != nil {
		tb.Skip("GAP is not installed")
	}
	// -A leaves out the optional packages; the data libraries are loaded when the code names them.
	for word, library := range map[string]string{
		"SmallGroup": "smallgrp", "IdGroup": "smallgrp", "CharacterTable": "ctbllib", "PrimitiveGroup": "primgrp",
		"SimpleGroup": "primgrp", "TransitiveGroup": "transgrp",
	} {
		if strings.Contains(code, word) {
			code = `LoadPackage("` + library + `", false);; ` + code
		}
	}
	script := writeScript(tb, code+"\n;\n")
	command := exec.CommandContext(tb.Context(), program, "-q", "-b", "-A", "-o", "12g", "--quitonbreak")
	command.Stdin = strings.NewReader(fmt.Sprintf("%sRead(%q);\nQUIT;\n", gapPrelude, script))
	return command
}

func writeScript(tb testing.TB, code string) string {
	tb.Helper()
	path := filepath.Join(tb.TempDir(), "script.g")
	if err := os.WriteFile(path, []byte(code), 0o600); err != nil {
		tb.Fatal(err)
	}
	return path
}

func output(tb testing.TB, command *exec.Cmd) string {
	tb.Helper()
	var complaints bytes.Buffer
	command.Stderr = &complaints
	printed, err := command.Output()
	if err != nil || strings.Contains(complaints.String(), "Syntax error") {
		tb.Fatalf("%s: %v\n%s\n%s", filepath.Base(command.Path), err, abridged(string(printed)), abridged(complaints.String()))
	}
	return string(printed)
}

// GAP returns what a script prints in GAP, and skips the test if GAP is not
// installed. GAP takes a second or two to start, so batch the questions.
func GAP(tb testing.TB, code string) string {
	tb.Helper()
	return output(tb, gapCommand(tb, code))
}

// SameAsGAP checks that a script prints the same in Burnside as in GAP, white space aside.
func SameAsGAP(tb testing.TB, code string) {
	tb.Helper()
	want := GAP(tb, code)
	if Squeeze(want) == "" {
		tb.Fatal("the script prints nothing")
	}
	SameText(tb, New(tb).Run(code), want)
}

// SameText checks that two outputs agree, white space aside, and shows the first lines that do not.
func SameText(tb testing.TB, got, want string) {
	tb.Helper()
	if Squeeze(got) == Squeeze(want) {
		return
	}
	gotLines, wantLines := strings.Split(got, "\n"), strings.Split(want, "\n")
	shown := 0
	for i := 0; i < min(len(gotLines), len(wantLines)) && shown < 10; i++ {
		if Squeeze(gotLines[i]) != Squeeze(wantLines[i]) {
			tb.Errorf("line %d\n got: %s\nwant: %s", i+1, abridged(gotLines[i]), abridged(wantLines[i]))
			shown++
		}
	}
	if shown == 0 {
		tb.Errorf("got %d lines, want %d", len(gotLines), len(wantLines))
	}
}

// Long reports whether the exhaustive variants of tests were asked for.
func Long() bool { return os.Getenv("BURNSIDE_LONG") != "" }
