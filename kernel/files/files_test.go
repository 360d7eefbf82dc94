package files

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
	"unicode/utf16"
)

func wide(text string, high int) string {
	var data []byte
	for _, unit := range utf16.Encode([]rune(text)) {
		pair := [2]byte{}
		pair[high], pair[1-high] = byte(unit>>8), byte(unit)
		data = append(data, pair[:]...)
	}
	return string(data)
}

func TestTextReadsTheSameHoweverItWasSaved(t *testing.T) {
	const clean = "x := 1; # χ\ny;\n"
	path := filepath.Join(t.TempDir(), "script.g")
	for _, saved := range []string{
		clean, "\ufeff" + clean, strings.ReplaceAll(clean, "\n", "\r\n"), strings.ReplaceAll(clean, "\n", "\r"),
		wide("\ufeff"+clean, 0), wide("\ufeff"+clean, 1), wide(clean, 0), wide(clean, 1),
	} {
		if err := WriteAtomic(path, []byte(saved)); err != nil {
			t.Fatal(err)
		}
		if got, err := ReadText(path); got != clean {
			t.Errorf("%q read as %q, %v", saved, got, err)
		}
	}
	_ = WriteAtomic(path, []byte("1;\n\"M\xfcller\";"))
	if _, err := ReadText(path); err == nil || !strings.Contains(err.Error(), "line 2") {
		t.Errorf("a legacy code page gave %v", err)
	}
}

func TestReplacingKeepsLinksAndPermissions(t *testing.T) {
	t.Chdir(t.TempDir())
	if err := os.WriteFile("target", []byte("old"), 0o600); err != nil {
		t.Fatal(err)
	}
	if err := os.Symlink("target", "link"); err != nil {
		t.Fatal(err)
	}
	if err := WriteAtomic("link", []byte("new")); err != nil {
		t.Fatal(err)
	}
	data, _ := os.ReadFile("target")
	info, _ := os.Stat("target")
	entries, _ := os.ReadDir(".")
	if string(data) != "new" || info.Mode().Perm() != 0o600 || len(entries) != 2 {
		t.Errorf("got %q with mode %v among %v", data, info.Mode(), entries)
	}
	if err := WriteAtomic("missing/file", nil); err == nil || strings.Contains(err.Error(), ".tmp") {
		t.Errorf("got %v", err)
	}
}
