package main

import (
	"fmt"
	"io/fs"
	"os"
	"regexp"
	"slices"
	"strings"
)

// noticeFile matches the paths, within a module, of licences and notices.
var noticeFile = regexp.MustCompile(`(?i)(^|/)((licen[cs]e|copying|notice|patents|ofl)([-_.][^/]*)?|licenses/ftl\.txt)$`)

// collectNotices returns the licences of all that is built into the program: Go,
// KaTeX, and the modules that the platform's build imports.
func (r *release) collectNotices() ([]byte, error) {
	goroot, err := r.goCommand("env", "GOROOT")
	if err != nil {
		return nil, err
	}
	notices := []byte("Burnside includes the following software. FreeType is used under the FreeType License.\n")
	add := func(title string, text []byte) {
		notices = fmt.Appendf(notices, "\n%s\n%s\n\n%s", strings.Repeat("=", 79), title, text)
	}
	for _, fixed := range [][2]string{{"Go", goroot + "/LICENSE"}, {"KaTeX", "notebooks/katex/LICENSE"}} {
		text, err := os.ReadFile(fixed[1])
		if err != nil {
			return nil, err
		}
		add(fixed[0], text)
	}
	listing, err := r.goCommand("list", "-deps", "-f", "{{with .Module}}{{if not .Main}}{{.Path}} {{.Version}}\t{{.Dir}}{{end}}{{end}}", ".")
	if err != nil {
		return nil, err
	}
	for _, line := range slices.Compact(slices.Sorted(strings.SplitSeq(listing, "\n"))) {
		module, dir, _ := strings.Cut(line, "\t")
		found := false
		err := fs.WalkDir(os.DirFS(dir), ".", func(path string, entry fs.DirEntry, err error) error {
			if err != nil || entry.IsDir() || !noticeFile.MatchString(path) || strings.HasSuffix(path, ".go") {
				return err
			}
			text, err := fs.ReadFile(os.DirFS(dir), path)
			add(module+": "+path, text)
			found = true
			return err
		})
		if err != nil {
			return nil, err
		}
		if !found {
			return nil, fmt.Errorf("%s has no licence file", module)
		}
	}
	return notices, nil
}
