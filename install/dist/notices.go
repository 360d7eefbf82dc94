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

// collectNotices returns the licences of all that is built into the program: Go, the
// code and data of others in this repository, and the modules that the platform imports.
func (r *release) collectNotices() ([]byte, error) {
	goroot, err := r.goCommand("env", "GOROOT")
	if err != nil {
		return nil, err
	}
	goLicence, err := os.ReadFile(goroot + "/LICENSE")
	if err != nil {
		return nil, err
	}
	listing, err := r.goCommand("list", "-deps", "-f", "{{with .Module}}{{.Path}} {{.Version}}\t{{.Dir}}{{end}}", ".")
	if err != nil {
		return nil, err
	}
	notices := []byte("Burnside includes the following software and data. FreeType is used under the FreeType License.\n")
	notices = appendNotice(notices, "Go", goLicence)
	for _, line := range slices.Compact(slices.Sorted(strings.SplitSeq(listing, "\n"))) {
		module, dir, _ := strings.Cut(line, "\t")
		found, err := noticesOf(strings.TrimSpace(module), os.DirFS(dir))
		if err != nil {
			return nil, err
		}
		notices = append(notices, found...)
	}
	return notices, nil
}

func noticesOf(module string, tree fs.FS) (notices []byte, err error) {
	err = fs.WalkDir(tree, ".", func(path string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil:
			return err
		case entry.IsDir() && path != "." && (entry.Name()[0] == '.' || path == "dist"):
			return fs.SkipDir
		case entry.IsDir() || !noticeFile.MatchString(path) || strings.HasSuffix(path, ".go"):
			return nil
		}
		text, err := fs.ReadFile(tree, path)
		notices = appendNotice(notices, module+": "+path, text)
		return err
	})
	if err == nil && notices == nil {
		err = fmt.Errorf("%s has no licence file", module)
	}
	return notices, err
}

func appendNotice(notices []byte, title string, text []byte) []byte {
	return fmt.Appendf(notices, "\n%s\n%s\n\n%s", strings.Repeat("=", 79), title, text)
}
