package cmd

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestOutputsAndExitStatuses(t *testing.T) {
	t.Chdir(t.TempDir())
	writeFile(t, "a script.g", "\ufeffx := 6;\r\nx;\r\nPrint(x * 7, \"\\n\");\r\nQUIT;\r\nPrint(0);")
	writeFile(t, "bad.g", "Print(1);\nError(\"stop\");\nPrint(2);")
	writeFile(t, "bad.ipynb", "{")
	for _, c := range []struct {
		arguments []string
		want      outcome // with a part of stderr
	}{
		{[]string{"eval", "2^70"}, outcome{"1180591620717411303424\n", "", 0}},
		{[]string{"eval", "-1/2"}, outcome{"-1/2\n", "", 0}},
		{[]string{"eval", `Print("a"); 1;; 2; 3`}, outcome{"a\n2\n3\n", "", 0}},
		{[]string{"eval", "Lenght([])"}, outcome{"", "Length", 1}},
		{[]string{"eval", "1", "+", "1"}, outcome{"", "in quotes", 2}},
		{[]string{"run", "a script.g"}, outcome{"42\n", "", 0}},
		{[]string{"run", "bad.g"}, outcome{"1", "stop", 1}},
		{[]string{"run", "missing.g"}, outcome{"", "missing.g", 1}},
		{[]string{"run", "bad.ipynb"}, outcome{"", "cut short", 1}},
		{[]string{"run", "bad.g", "--check"}, outcome{"", ".ipynb", 2}},
		{[]string{"run", "bad.ipynb", "--html", "bad.ipynb"}, outcome{"", "overwrite", 2}},
		{[]string{"run"}, outcome{"", "one file", 2}},
		{[]string{"kernel"}, outcome{"", "-f", 2}},
		{[]string{"kernel", "-f", "bad.g"}, outcome{"", "connection file", 1}},
		{[]string{"install", "--user", "--prefix", "p"}, outcome{"", "prefix", 2}},
		{[]string{"install", "--prefix", "bad.g"}, outcome{"", "cannot install", 1}},
		{[]string{"lab", "missing"}, outcome{"", "missing", 1}},
		{[]string{"instal"}, outcome{"", "install", 2}},
		{[]string{"--nonsense"}, outcome{"", "unknown flag", 2}},
	} {
		got := burnside(t, "", c.arguments...)
		if got.stdout != c.want.stdout || got.status != c.want.status || !strings.Contains(got.stderr, c.want.stderr) || (got.stderr == "") != (c.want.stderr == "") {
			t.Errorf("%q: got %+v, want %+v", c.arguments, got, c.want)
		}
	}
}

func TestPipedInput(t *testing.T) {
	const input = "f := function(n)\n\n  return n + 1;\nend;;\nf(1)\nf(2)\n  * 10;\nError(\"oops\");\nf(4)"
	if got := burnside(t, input); got.stdout != "2\n30\n5\n" || got.status != 1 || !strings.Contains(got.stderr, "oops") {
		t.Errorf("got %+v", got)
	}
}

func TestNotebookIsRunSavedAndChecked(t *testing.T) {
	t.Chdir(t.TempDir())
	if err := os.Mkdir("folder", 0o755); err != nil {
		t.Fatal(err)
	}
	writeFile(t, "folder/in.ipynb", `{"nbformat": 4, "cells": [{"cell_type": "code", "source": "6 * 7"}]}`)
	if got := burnside(t, "", "run", "folder/in.ipynb"); got != (outcome{"42\n", "", 0}) {
		t.Errorf("running: %+v", got)
	}
	if got := burnside(t, "", "run", "folder/in.ipynb", "-o", "out.ipynb"); got != (outcome{}) {
		t.Errorf("saving: %+v", got)
	}
	if got := burnside(t, "", "run", "out.ipynb", "--check"); got.status != 0 {
		t.Errorf("checking: %+v", got)
	}
	saved, _ := os.ReadFile("out.ipynb")
	writeFile(t, "out.ipynb", strings.Replace(string(saved), "6 * 7", "6 * 9", 1))
	if got := burnside(t, "", "run", "out.ipynb", "--check"); got.status != 1 || !strings.Contains(got.stderr, "-42\n+54\n") {
		t.Errorf("checking a change: %+v", got)
	}
}

func TestInstallLocations(t *testing.T) {
	root := t.TempDir()
	t.Setenv("JUPYTER_DATA_DIR", filepath.Join(root, "data dir"))
	t.Setenv("VIRTUAL_ENV", filepath.Join(root, "env"))
	for flag, dataDir := range map[string]string{
		"--user":           "data dir",
		"--sys-prefix":     "env/share/jupyter",
		"--prefix=" + root: "share/jupyter",
	} {
		for _, command := range []string{"install", "uninstall"} {
			got := burnside(t, "", command, flag)
			_, err := os.Stat(filepath.Join(root, dataDir, "kernels", "burnside", "kernel.json"))
			if got.status != 0 || (err == nil) != (command == "install") {
				t.Errorf("%s %s: %+v, %v", command, flag, got, err)
			}
		}
	}
}
