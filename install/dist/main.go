// Dist builds the release: for each platform an archive, and a wheel that holds the
// program and its kernelspec. Run it from the root of the repository:
//
//	go run ./install/dist [-o FOLDER] [OS/ARCH ...]
package main

import (
	"crypto/sha256"
	"flag"
	"fmt"
	"io/fs"
	"log"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"

	"github.com/burnside-kernel/burnside/install/internal/kernelspec"
	"github.com/burnside-kernel/burnside/kernel"
	"github.com/burnside-kernel/burnside/kernel/files"
)

// wheelPlatforms gives the wheel tags of each platform. The program is static, so one
// Linux wheel serves every C library; macOS 12 is the oldest that Go supports.
var wheelPlatforms = map[string][]string{
	"linux/amd64":   {"manylinux2014_x86_64", "manylinux_2_17_x86_64", "musllinux_1_1_x86_64"},
	"linux/arm64":   {"manylinux2014_aarch64", "manylinux_2_17_aarch64", "musllinux_1_1_aarch64"},
	"darwin/amd64":  {"macosx_12_0_x86_64"},
	"darwin/arm64":  {"macosx_12_0_arm64"},
	"windows/amd64": {"win_amd64"},
	"windows/arm64": {"win_arm64"},
}

func main() {
	log.SetFlags(0)
	folder := flag.String("o", "dist", "the `folder` to write to")
	flag.Parse()
	platforms := flag.Args()
	if len(platforms) == 0 {
		platforms = slices.Sorted(maps.Keys(wheelPlatforms))
	}
	if err := writeReleases(*folder, platforms); err != nil {
		log.Fatal("dist: ", err)
	}
}

func writeReleases(folder string, platforms []string) error {
	if err := os.MkdirAll(folder, 0o755); err != nil {
		return err
	}
	var sums []byte
	for _, platform := range platforms {
		r, err := build(platform)
		if err != nil {
			return fmt.Errorf("%s: %w", platform, err)
		}
		for _, pack := range []func() (member, error){r.archive, r.wheel} {
			file, err := pack()
			if err != nil {
				return err
			}
			path := filepath.Join(folder, file.name)
			if err := files.WriteAtomic(path, file.data); err != nil {
				return err
			}
			fmt.Println(path)
			sums = fmt.Appendf(sums, "%x  %s\n", sha256.Sum256(file.data), file.name)
		}
	}
	return files.WriteAtomic(filepath.Join(folder, "SHA256SUMS"), sums)
}

// A member is a file, or an entry of an archive.
type member struct {
	name       string
	data       []byte
	executable bool
}

func (m member) mode() fs.FileMode {
	if m.executable {
		return 0o755
	}
	return 0o644
}

// within returns the members moved into a folder.
func within(folder string, members ...member) []member {
	members = slices.Clone(members)
	for i := range members {
		members[i].name = folder + "/" + members[i].name
	}
	return members
}

// A release is what is shipped for one platform.
type release struct {
	goos, goarch                              string
	program, readme, licence, notices, kernel member
}

func build(platform string) (*release, error) {
	if wheelPlatforms[platform] == nil {
		return nil, fmt.Errorf("not one of %s", strings.Join(slices.Sorted(maps.Keys(wheelPlatforms)), ", "))
	}
	r := &release{}
	r.goos, r.goarch, _ = strings.Cut(platform, "/")
	scratch, err := os.MkdirTemp("", "dist")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(scratch)
	program := filepath.Join(scratch, kernelspec.ProgramName(r.goos))
	if _, err := r.goCommand("build", "-trimpath", "-ldflags=-s -w", "-o", program, "."); err != nil {
		return nil, err
	}
	for path, m := range map[string]*member{program: &r.program, "README.md": &r.readme, "LICENSE": &r.licence, "kernel.json": &r.kernel} {
		*m = member{name: filepath.Base(path), executable: path == program}
		if m.data, err = os.ReadFile(path); err != nil {
			return nil, err
		}
	}
	r.notices.name = "THIRD-PARTY-NOTICES.txt"
	r.notices.data, err = r.collectNotices()
	return r, err
}

func (r *release) goCommand(arguments ...string) (string, error) {
	command := exec.Command("go", arguments...)
	command.Env = append(os.Environ(), "CGO_ENABLED=0", "GOOS="+r.goos, "GOARCH="+r.goarch)
	command.Stderr = os.Stderr
	out, err := command.Output()
	return strings.TrimSpace(string(out)), err
}

func (r *release) archive() (member, error) {
	name := fmt.Sprintf("burnside-%s-%s-%s", kernel.Version, r.goos, r.goarch)
	members := within(name, r.program, r.readme, r.licence, r.notices)
	if r.goos == "windows" {
		return packZip(name+".zip", members)
	}
	return packTar(name+".tar.gz", members)
}
